"""Registering claims, and reading them."""

import re
from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import Field, StrictBool

from bot.api.claim_view import ClaimView, GroundView, claim_view
from bot.api.table import Call, Download, Table
from bot.api.values import Between, Code, DayOrMoment, Id, Line, Text, View, in_kyiv
from calc.requests.fields import Fields
from calc.requests.payout import Evidence, Risk
from dialogs.claims import story
from dialogs.claims.paperwork import issued
from insurance.claims import decisions, filing
from insurance.claims.claim import Claim, Report, Status
from insurance.claims.lifecycle import no_such_claim
from insurance.office import Refused
from insurance.people import Role
from locales import translators
from locales.markup import plain

_, ngettext = translators("api")

table = Table()

CLAIM = "/claims/{number}"
PAGE, LARGEST_PAGE = 20, 200
_NUMBER = re.compile(r"[0-9]{4}-([0-9]{6,15})")
_StatusCode: Any = Literal[tuple(status.value for status in Status)]


async def claim_numbered(call: Call, number: str) -> Claim | None:
    found = _NUMBER.fullmatch(number)
    claim = await call.store.claims.get(int(found[1])) if found else None
    return claim if claim and claim.number == number else None


async def claim_of(call: Call) -> Claim:
    """The one that the path names. A move locks it and reads it afresh."""
    if claim := await claim_numbered(call, call.path["number"]):
        return claim
    raise no_such_claim()


class NewClaim(Fields):
    policy_number: Code
    risk: Literal[Risk, "war", "other"]
    happened_at: DayOrMoment
    evidence: Evidence = "police"
    place: Line = ""
    description: Text = ""
    injured: StrictBool = False
    driver: Line = ""
    other_party: Line = ""


@table.route("POST", "/claims", Role.ADJUSTER, status=201)
async def register_claim(call: Call, given: NewClaim) -> ClaimView:
    """Register a claim that came by phone. The holder gets it in the chat, now or on linking."""
    told = given.model_dump(exclude={"policy_number", "happened_at"}) | {
        "happened_at": in_kyiv(given.happened_at),
        "time_known": isinstance(given.happened_at, datetime),
    }
    claim = await filing.register(call.office, call.by, given.policy_number, Report(**told))
    return await claim_view(call.store, claim)


class ClaimQuery(Fields):
    status: _StatusCode | None = None
    policy: Code | None = None
    changed_since: DayOrMoment | None = None
    cursor: Id | None = Field(None, description="`next_cursor` of the page before.")
    limit: Annotated[int, Between(1, LARGEST_PAGE)] = PAGE


class ClaimPage(View):
    claims: list[ClaimView]
    next_cursor: str | None = Field(description="Null on the last page.")


@table.route("GET", "/claims", Role.AGENT)
async def list_claims(call: Call, given: ClaimQuery) -> ClaimPage:
    """Claims, oldest first."""
    found = await call.store.claim_lists.after(
        given.cursor or 0,
        given.limit + 1,
        status=given.status,
        policy=given.policy,
        changed_since=in_kyiv(given.changed_since) if given.changed_since else None,
    )
    page = found[: given.limit]
    cursor = str(page[-1].id) if len(found) > len(page) else None
    await call.store.policies.read_ahead(each.policy_number or "" for each in page)
    return ClaimPage(
        claims=[await claim_view(call.store, each) for each in page], next_cursor=cursor
    )


@table.route("GET", CLAIM, Role.AGENT)
async def get_claim(call: Call) -> ClaimView:
    """One claim."""
    return await claim_view(call.store, await claim_of(call))


class Grounds(View):
    refuse: list[GroundView]
    postpone: list[GroundView]


@table.route("GET", f"{CLAIM}/grounds", Role.AGENT)
async def get_grounds(call: Call) -> Grounds:
    """The rulebook's grounds for refusing this claim, and for postponing its decision."""
    claim, office = await claim_of(call), call.office
    refuse = decisions.refusal_grounds(office, claim).values()
    postpone = decisions.postponement_grounds(office, claim).values()
    return Grounds.model_validate({"refuse": [*refuse], "postpone": [*postpone]})


class LogLine(View):
    at: datetime
    by: str
    move: str
    status: Status
    text: str


class ClaimLog(View):
    log: list[LogLine]


@table.route("GET", f"{CLAIM}/log", Role.AGENT)
async def get_log(call: Call) -> ClaimLog:
    """The claim's history as staff read it, with messages and notes. Oldest first."""
    claim = await claim_of(call)
    log = [
        LogLine(
            at=each.at,
            by=each.actor_name,
            move=each.move,
            status=each.status,
            text=plain(story.for_staff(each, claim)),
        )
        for each in await call.store.claims.log(claim.id)
    ]
    return ClaimLog(log=log)


@table.route("GET", f"{CLAIM}/files/{{file}}", Role.AGENT)
async def get_file(call: Call) -> Download:
    """One of the claim's files, as it was sent."""
    claim, files = await claim_of(call), call.store.files
    wanted = [each.id for each in claim.files if str(each.id) == call.path["file"]]
    for file in await files.get(wanted):
        if (content := await files.content(file.id)) is None:
            raise Refused("file_not_ready", _("Telegram has not handed this file over yet."))
        return Download(file.name or f"{file.kind}-{file.id}", content)
    raise Refused("not_found", _("The claim has no such file."))


@table.route("GET", f"{CLAIM}/documents/{{document}}", Role.AGENT)
async def get_document(call: Call) -> Download:
    """A PDF that the bot drew up: a signed form, an insurance act or a refusal."""
    keys = {str(place): each.key for place, each in enumerate((await claim_of(call)).issued, 1)}
    if (key := keys.get(call.path["document"])) is None:
        raise Refused("not_found", _("The claim has no such file."))
    if (document := await call.store.documents.get(key)) is None:
        raise Refused("file_not_ready", issued.NOT_READY)
    return Download(document.name, document.content)
