"""The report as a form: its ways in, its summary, and filing it."""

from contextlib import suppress

from dialogs.claims import filing
from dialogs.claims.report import attachments
from dialogs.claims.report.questions import MYSELF, QUESTIONS, event_named_in, is_linked, own_cars
from dialogs.claims.report.receipt import show_receipt
from dialogs.engine import drawing, flow
from dialogs.engine.events import Event, Text
from dialogs.engine.forms import Filling, Form, Several, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from dialogs.policies.linking import own_policy
from dialogs.reading.answers import is_unknown, read_yes_no
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from dialogs.reading.text import fold
from insurance.claims.claim import Claim, Report
from insurance.files import Attachment
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("report")

routes = Routes()

TITLE = _("Reporting an incident")
SEND = _("📨 Send the report")
# At the summary, anything shorter is taken for the name of a button.
SHORTEST_REMARK_WORDS = 4


async def _absorb(event: Event, filling: Filling) -> Several | Stay | None:
    if isinstance(event, Text) and filling.ask is None and _is_remark(event.text):
        return attachments.described(filling, event.text)
    return await attachments.take(event, filling)


def _is_remark(text: str) -> bool:
    with suppress(Unclear):
        read_yes_no(text)
        return False
    return len(text.split()) >= SHORTEST_REMARK_WORDS and read_intent(text) in (None, "claim")


async def _review(filling: Filling) -> Screen:
    text = paragraphs(
        _("{title} · please check").format(title=bold(TITLE)),
        lines(drawing.answer_lines(filling), attachments.count_line(filling)),
        _("You can still send photos, a voice message or more details right here."),
    )
    rows = [[filling.finish_button(SEND)], [filling.changes_button()], drawing.navigation(filling)]
    return Screen(text, rows)


def _names_someone(text: str | None) -> bool:
    with suppress(Unclear):
        return text is not None and read_yes_no(text)
    return not is_unknown(text or "")


def _report(filling: Filling) -> Report:
    answers = filling.answers
    (at, timed), (place, point) = answers["when"], answers["place"] or ("", None)
    driver, other_party = answers.get("driver", ""), answers.get("other_party")
    return Report(
        risk=answers["event"],
        happened_at=at,
        time_known=timed,
        injured=answers["injured"],
        place=place,
        coordinates=point,
        evidence=answers.get("evidence"),
        driver=_("the person who reported it") if fold(driver) == fold(MYSELF) else driver,
        other_party=other_party if _names_someone(other_party) else "",
        description=answers["description"] or "",
        policy_hint=answers.get("policy_hint") or "",
    )


async def _file(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    await attachments.save_held(filling)
    links = await turn.store.policies.links_of(turn.person.id)
    claim = Claim(
        owner_id=turn.person.id,
        name=answers.get("name", turn.person.name),
        phone=answers.get("phone") or links.phone or "",
        reported_at=turn.now,
        report=_report(filling),
    )
    policy = None
    if is_linked(answers):
        # Staff may have unlinked it while the draft lay waiting.
        policy = await own_policy(turn, answers["policy"])
        claim.report.policy_hint = "" if policy else answers["policy"]
    file_ids = [file_id for file_id, _kind in filling.draft.answers.get(attachments.FILES, ())]
    await filing.file(turn, claim, policy, file_ids)
    show_receipt(turn, claim)


REPORT = routes.form(
    Form(
        "claim",
        TITLE,
        QUESTIONS,
        _file,
        confirm=SEND,
        review=_review,
        absorb=_absorb,
        precious=True,
    )
)


@routes.command("claim", _("Report an incident"))
async def report(turn: Turn, _argument: str) -> None:
    event = event_named_in(turn.event.text) if isinstance(turn.event, Text) else None
    said = {"event": event} if event else {}
    await flow.start(turn, REPORT, {"cars": await own_cars(turn)}, said=said)


@routes.action("claim_for")
async def report_for(turn: Turn, number: str) -> None:
    policy = await own_policy(turn, number)
    chosen = {"policy": policy.number} if policy else {}
    await flow.start(turn, REPORT, {"cars": await own_cars(turn), **chosen})


@routes.idle
async def add_to_draft(turn: Turn) -> bool:
    """A photo sent after a detour belongs to the unfinished report."""
    draft, event = turn.session.drafts.get(REPORT.name), turn.event
    if not (draft and draft.trail and not draft.cancelled and isinstance(event, Attachment)):
        return False
    filling = flow.activate(turn, REPORT, draft)
    try:
        await flow.accept(filling, await attachments.take(event, filling))
    except Unclear as problem:
        await flow.respond(filling, problem=problem)
    return True
