"""Staff and their roles."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Protocol


class Role(StrEnum):
    """Each role may do all that the ones before it may."""

    AGENT = "agent"
    ADJUSTER = "adjuster"
    ADMIN = "admin"


def allows(role: Role | None, needed: Role | None) -> bool:
    if needed is None:
        return True
    ranks = list(Role)
    return role is not None and ranks.index(role) >= ranks.index(needed)


@dataclass(frozen=True, slots=True)
class Member:
    id: int
    name: str
    role: Role
    from_settings: bool = False


class Staff(Protocol):
    async def member(self, person_id: int) -> Member | None: ...

    async def members(self, at_least: Role = Role.AGENT) -> list[Member]: ...

    async def save(self, person_id: int, name: str, role: Role) -> None: ...

    async def remove(self, person_id: int) -> None: ...

    async def invite(self, token: str, role: Role, by: int, expires_at: datetime) -> None: ...

    async def redeem(self, token: str, now: datetime) -> Role | None:
        """The invitation's role: once, and only while whoever issued it is still an admin."""


@dataclass(frozen=True, slots=True)
class Actor:
    """Whoever makes a move: a person by their Telegram id, or an API token by an id below zero."""

    id: int
    name: str
    role: Role | None = None

    def may(self, needed: Role) -> bool:
        return allows(self.role, needed)


# Timers, and the operator at the command line.
SYSTEM = Actor(0, "")
