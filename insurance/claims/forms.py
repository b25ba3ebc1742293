"""The papers that the bot draws up itself: those that a customer signs, and the decisions."""

from dataclasses import dataclass

from insurance.claims import access, filing, payees
from insurance.claims.checklist import APPLICATION, NOTICE
from insurance.claims.claim import NOBODY, Claim, Issued, Payee
from insurance.claims.lifecycle import Move, begin
from insurance.files import Attachment
from insurance.office import Office
from insurance.people import Actor
from insurance.signing import Signature
from insurance.store import Records

ACT, REFUSAL = "act", "refusal"
SIGNED = (NOTICE, APPLICATION)


@dataclass(frozen=True)
class Wanted:
    """What this person can sign now, and whether naming the payee would add the application."""

    kinds: tuple[str, ...]
    lacks_payee: bool


def _is_missing(claim: Claim, code: str) -> bool:
    return any(paper.code == code for paper in claim.missing_papers)


async def wanted(records: Records, claim: Claim, person_id: int) -> Wanted:
    """The application is the holder's to make, while a driver may give the notice."""
    kinds = [NOTICE] if _is_missing(claim, NOTICE) else []
    if not await payees.acts_for_holder(records, claim, person_id):
        return Wanted(tuple(kinds), lacks_payee=False)
    has_payee = await payees.payee_of(records, claim) is not None
    if has_payee and _is_missing(claim, APPLICATION):
        kinds.append(APPLICATION)
    return Wanted(tuple(kinds), lacks_payee=not has_payee)


async def offer(office: Office, by: Actor, claim_id: int, keys: list[str]) -> None:
    """Note the documents that are drawn to be signed, and erase those that they replace."""
    claim = await begin(office, by, claim_id, Move.SEND_FILES)
    for key in set(claim.unsigned) - set(keys):
        await office.records.documents.erase(key)
    claim.unsigned = keys
    await office.records.claims.save(claim)


async def take_signed(
    office: Office, by: Actor, claim_id: int, signature: Signature, caption: str
) -> Claim:
    """Each signed document becomes its paper's file, byte for byte. Follow with a receipt."""
    records = office.records
    for key in signature.documents:
        document = await records.documents.get(key)
        assert document, "it was hashed for the signature"
        made = Attachment("document", "", len(document.content), document.name, caption)
        file_id = await records.files.add(by.id, made, office.now)
        await records.files.save_content(file_id, document.content)
        await filing.add_files(office, by, claim_id, kind_of(key), [file_id])
    claim = await begin(office, by, claim_id, Move.SEND_FILES)
    claim.unsigned = []
    claim.issued += [
        Issued(kind=kind_of(key), key=signed_copy(key), at=office.now, signed_by=by.id)
        for key in signature.documents
    ]
    await records.claims.save(claim)
    return claim


def key_of(claim: Claim, kind: str, mark: str | int) -> str:
    return f"claim:{claim.id}:{kind}:{mark}"


def kind_of(key: str) -> str:
    return key.split(":")[2]


def signed_copy(key: str) -> str:
    """The same document with the proof of its signature printed on it."""
    return f"{key}:signed"


async def add_decision(
    office: Office, claim_id: int, kind: str, payee: Payee | None = None
) -> tuple[Issued, int]:
    """The claim's next act or refusal, and its place among those of its kind."""
    claim = await office.records.claims.lock(claim_id)
    assert claim
    place = 1 + sum(each.kind == kind for each in claim.issued)
    key, has_account = key_of(claim, kind, place), bool(payee and payee.kind == "person")
    claim.issued.append(Issued(kind=kind, key=key, at=office.now, has_account=has_account))
    await office.records.claims.save(claim)
    return claim.issued[-1], place


def is_in_force(claim: Claim, issued: Issued) -> bool:
    """False once a later one has replaced it, or its decision is undone."""
    alike = (ACT, REFUSAL) if issued.kind in (ACT, REFUSAL) else (issued.kind,)
    if issued != [each for each in claim.issued if each.kind in alike][-1]:
        return False
    if issued.kind == ACT:
        return claim.is_approved
    if issued.kind == REFUSAL:
        return claim.decided_at is not None
    return not _is_missing(claim, issued.kind)


async def may_read(records: Records, claim: Claim, issued: Issued, person_id: int) -> bool:
    """A driver gets none that has the holder's phone or bank details."""
    if await access.holder_of(records, claim) == person_id:
        return True
    if issued.signed_by != NOBODY:
        return issued.signed_by == person_id
    return not issued.has_account or await payees.may_see_payee(records, claim, person_id)


async def shown_to(records: Records, claim: Claim, person_id: int) -> list[Issued]:
    return [each for each in claim.issued if await may_read(records, claim, each, person_id)]
