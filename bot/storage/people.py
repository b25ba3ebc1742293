"""Staff, their invitations, and customers' consent."""

from datetime import datetime
from hashlib import sha256

from sqlalchemy import BigInteger, Column, Table, Text, bindparam, delete, insert, select

from bot.storage.schema import Moment, metadata
from bot.storage.work import Repository, Work
from insurance.people import Member, Role, allows

staff = Table(
    "staff",
    metadata,
    Column("id", BigInteger, primary_key=True, autoincrement=False),
    Column("name", Text, nullable=False),
    # Empty for an admin from the settings, who loses the role when the settings drop them.
    Column("role", Text),
)

invitations = Table(
    "invitations",
    metadata,
    Column("token_hash", Text, primary_key=True),
    Column("role", Text, nullable=False),
    Column("issued_by", BigInteger, nullable=False),
    Column("expires_at", Moment, nullable=False),
)

consents = Table(
    "consents",
    metadata,
    Column("person_id", BigInteger, primary_key=True, autoincrement=False),
    Column("given_at", Moment, nullable=False),
)

_MEMBER = select(staff).where(staff.c.id == bindparam("person"))
_CONSENT = select(consents.c.given_at).where(consents.c.person_id == bindparam("person"))


class SqlStaff(Repository):
    def __init__(self, work: Work, admin_ids: frozenset[int]) -> None:
        super().__init__(work)
        self._admin_ids = admin_ids

    def _member(self, person_id: int, name: str, role: str | None) -> Member | None:
        if person_id in self._admin_ids:
            return Member(person_id, name or str(person_id), Role.ADMIN, from_settings=True)
        return Member(person_id, name, Role(role)) if role else None

    async def member(self, person_id: int) -> Member | None:
        row = (await self.work.execute(_MEMBER, {"person": person_id})).first()
        return self._member(*row) if row else self._member(person_id, "", None)

    async def members(self, at_least: Role = Role.AGENT) -> list[Member]:
        known: dict[int, tuple[str, str | None]] = dict.fromkeys(self._admin_ids, ("", None))
        known |= {row.id: (row.name, row.role) for row in await self.work.execute(select(staff))}
        found = (self._member(person_id, *known[person_id]) for person_id in sorted(known))
        return [member for member in found if member and allows(member.role, at_least)]

    async def save(self, person_id: int, name: str, role: Role) -> None:
        values = {"name": name, "role": None if person_id in self._admin_ids else role.value}
        statement = self.work.upsert(staff).values(id=person_id, **values)
        await self.work.execute(statement.on_conflict_do_update(index_elements=["id"], set_=values))

    async def remove(self, person_id: int) -> None:
        await self.work.execute(delete(staff).where(staff.c.id == person_id))

    async def invite(self, token: str, role: Role, by: int, expires_at: datetime) -> None:
        await self.work.execute(
            insert(invitations).values(
                token_hash=_digest(token), role=role.value, issued_by=by, expires_at=expires_at
            )
        )

    async def redeem(self, token: str, now: datetime) -> Role | None:
        spend = delete(invitations).where(invitations.c.token_hash == _digest(token))
        row = (await self.work.execute(spend.returning(invitations))).first()
        if row is None or row.expires_at <= now:
            return None
        issuer = await self.member(row.issued_by)
        return Role(row.role) if issuer and issuer.role is Role.ADMIN else None


def _digest(token: str) -> str:
    return sha256(token.encode()).hexdigest()


class SqlConsents(Repository):
    async def given_at(self, person_id: int) -> datetime | None:
        found = await self.work.execute(_CONSENT, {"person": person_id})
        given_at: datetime | None = found.scalar()
        return given_at

    async def give(self, person_id: int, now: datetime) -> None:
        statement = self.work.upsert(consents).values(person_id=person_id, given_at=now)
        await self.work.execute(statement.on_conflict_do_nothing())

    async def withdraw(self, person_id: int) -> None:
        await self.work.execute(delete(consents).where(consents.c.person_id == person_id))
