"""The ways into a report: the command, a policy's button, a story and a photo."""

from contextlib import suppress

from dialogs.claims.report import attachments, hearing
from dialogs.claims.report.form import REPORT, absorb, take_file
from dialogs.claims.report.guiding import PAUSE, own_cars
from dialogs.engine import drawing, flow, keeping
from dialogs.engine.events import Text
from dialogs.engine.forms import Filling, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button
from dialogs.engine.session import Draft
from dialogs.engine.turn import Turn
from dialogs.people.shelf import Shelf
from dialogs.policies.linking import own_policy
from dialogs.reading.danger import is_someone_in_danger
from dialogs.reading.errors import Unclear
from dialogs.reading.story import read_story
from insurance.claims.access import claims_of
from insurance.claims.claim import OPEN, TRAVEL
from insurance.files import Attachment
from locales import translators

_, ngettext = translators("report")

routes = Routes()
routes.form(REPORT)

_TOLD = Shelf("told_events", holds=2)
_PICTURES = (".jpg", ".jpeg", ".png", ".heic", ".heif", ".webp", ".mp4", ".mov")


def _unfinished(turn: Turn) -> Draft | None:
    draft = turn.session.drafts.get(REPORT.name)
    return draft if draft and draft.trail and not draft.cancelled else None


async def _fresh(turn: Turn) -> Filling:
    filling = await flow.fresh(turn, REPORT, {"cars": await own_cars(turn)})
    await attachments.adopt_unsorted(filling)
    return filling


async def _open_with(turn: Turn, text: str) -> None:
    draft = _unfinished(turn)
    filling = flow.activate(turn, REPORT, draft) if draft else await _fresh(turn)
    if hearing.is_of_another_event(filling, text, is_new=True):
        hearing.ask_which_event(filling, text)
    else:
        await _go_on_with(filling, text)


async def _go_on_with(filling: Filling, text: str) -> None:
    filling.draft.answers.pop(PAUSE, None)
    try:
        heard = await hearing.hear(filling, text, is_new=True) or Stay()
    except Unclear as problem:
        await flow.draw(filling, problem=problem)
    else:
        await flow.draw(filling, heard.note)


@routes.command("claim", _("Report an incident"))
async def report(turn: Turn, argument: str) -> None:
    typed = turn.event.text if isinstance(turn.event, Text) else "/"
    text = argument if typed.startswith("/") else typed
    if text and (argument or read_story(text, turn.now).is_report):
        await _open_with(turn, text)
    elif draft := _unfinished(turn):
        draft.answers.pop(hearing.UNPLACED, None)
        await flow.start(turn, REPORT, {"cars": await own_cars(turn)})
    else:
        filling = await _fresh(turn)
        await flow.draw(filling, attachments.count_line(filling))


def offer_report(turn: Turn, label: str, text: str) -> Button:
    """A button that opens a report with what this message has already told."""
    return _report_told.button(label, _TOLD.put(turn, text)).keeping_message()


@routes.action("claim_told")
async def _report_told(turn: Turn, key: str) -> None:
    await report(turn, _TOLD.take(turn, key) or "")


@routes.action("claim_for")
async def report_for(turn: Turn, number: str) -> None:
    policy = await own_policy(turn, number)
    chosen = {"policy": policy.number} if policy else {}
    await flow.start(turn, REPORT, {"cars": await own_cars(turn), **chosen})


@routes.action(hearing.WHICH_EVENT)
async def settle_which_event(turn: Turn, draft_id: str, choice: str) -> None:
    draft = _unfinished(turn)
    if not (draft and draft.id == draft_id and (text := draft.answers.pop(hearing.UNPLACED, ""))):
        turn.toast(_("This button no longer works."))
    elif choice == hearing.ANOTHER:
        await _go_on_with(await _fresh(turn), text)
    elif choice == hearing.SAME:
        await _go_on_with(flow.activate(turn, REPORT, draft), text)
    else:
        await flow.draw(flow.activate(turn, REPORT, draft))


def _tells_of_an_event(turn: Turn, text: str) -> bool:
    story = read_story(text, turn.now)
    is_offered = story.event != TRAVEL or TRAVEL in turn.services.insurer.products
    return story.is_report and is_offered


@routes.need
async def report_in_one_message(turn: Turn, text: str) -> bool:
    active = turn.session.active
    if not _tells_of_an_event(turn, text):
        return False
    story = read_story(text, turn.now)
    is_told = story.when or story.place or story.injured is not None or story.evidence
    if active == REPORT.name:
        return False
    if active and not (is_told or len(text.split()) > 2):
        # In another form, «розбите скло» is likelier a botched answer.
        return False
    await _open_with(turn, text)
    return True


@routes.early
async def note_injuries(turn: Turn) -> bool:
    """The engine keeps a cry for help from a free-text question, but it is a fact of the report."""
    draft = _unfinished(turn)
    if not (draft and turn.danger and turn.session.active == REPORT.name):
        return False
    filling = flow.activate(turn, REPORT, draft)
    if not isinstance(turn.event, Text) or keeping.is_idle(filling):
        return False
    outcome = None
    with suppress(Unclear):
        outcome = await absorb(turn.event, filling)
    if outcome:
        await flow.accept(filling, outcome)
    elif is_someone_in_danger(turn.event.text) and not draft.answers.get("injured"):
        await flow.record(filling, {"injured": True})
        await flow.draw(filling, drawing.echo(filling, ["injured"]))
        return True
    return outcome is not None


@routes.idle
async def report_from_a_file(turn: Turn) -> bool:
    """A file belongs to the unfinished report. With none, a photo or a caption starts one."""
    file, draft = turn.event, _unfinished(turn)
    if not isinstance(file, Attachment) or not (draft or await _starts_a_report(turn, file)):
        return False
    filling = flow.activate(turn, REPORT, draft) if draft else await _fresh(turn)
    try:
        await flow.accept(filling, await take_file(file, filling, is_new=draft is None))
    except Unclear as problem:
        await flow.respond(filling, problem=problem)
    return True


async def _starts_a_report(turn: Turn, file: Attachment) -> bool:
    """Otherwise the file is offered to the sender's open claims."""
    claims = await claims_of(turn.store, turn.person.id)
    reported = [claim for claim in claims if claim.status in OPEN]
    if _tells_of_an_event(turn, file.caption):
        story = read_story(file.caption, turn.now)
        day = story.when and story.when.at.date()
        return not reported or bool(
            day and not any((each.event_date, each.risk) == (day, story.event) for each in reported)
        )
    is_picture = file.kind in ("photo", "video") or file.name.lower().endswith(_PICTURES)
    chat = await turn.store.chats.get(turn.person.id)
    return is_picture and not (reported or (chat and chat.is_open) or await turn.role())
