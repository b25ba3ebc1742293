"""The report as a form: what it takes at any question, its summary, and filing it."""

from contextlib import suppress

from dialogs.claims.report import attachments, hearing
from dialogs.claims.report.fields import MYSELF, Place, is_assumed
from dialogs.claims.report.guiding import PAUSE
from dialogs.claims.report.questions import QUESTIONS, is_linked
from dialogs.claims.report.receipt import show_receipt
from dialogs.claims.screens import customer
from dialogs.engine import drawing, flow, inputs
from dialogs.engine.events import Event, Location, Text
from dialogs.engine.fitting import WIDTH, spare_lines
from dialogs.engine.forms import Filling, Form, Several, Stay
from dialogs.engine.position import changeable
from dialogs.engine.screens import Screen
from dialogs.policies.linking import own_policy
from dialogs.reading.answers import is_unknown, read_yes_no
from dialogs.reading.errors import Unclear
from dialogs.reading.text import fold
from insurance.claims import filing
from insurance.claims.claim import Claim, Report
from insurance.files import Attachment
from locales import translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("report")

TITLE = _("Reporting an incident")
SEND = _("📨 Send the report")
_GO_ON = "go_on"


async def absorb(event: Event, filling: Filling) -> Several | Stay | None:
    was_paused = filling.draft.answers.pop(PAUSE, None) is not None
    if isinstance(event, Attachment):
        return await take_file(event, filling)
    if isinstance(event, Location) and not (filling.ask and filling.ask.key == "place"):
        return Several({"place": await Place().receive(event, filling)})
    outcome = None
    if isinstance(event, Text) and not await inputs.names_button(filling, event.text):
        outcome = await hearing.hear_text(filling, event.text)
    # Nothing is sent before its summary was seen: at the advice, a "yes" only goes on to it.
    return outcome or (Stay() if was_paused else None)


async def take_file(file: Attachment, filling: Filling, *, is_new: bool = False) -> Several | Stay:
    await attachments.keep(file, filling)
    if heard := await hearing.hear_caption(filling, file.caption, is_new=is_new):
        return Stay(lines(heard.note, attachments.added_line(filling)))
    return attachments.acknowledge(file, filling)


async def _review(filling: Filling) -> Screen:
    if advice := filling.draft.answers.get(PAUSE):
        return Screen(advice, [[filling.act_button(_("Next: check and send ›"), _GO_ON)]])
    rows = [[filling.finish_button(SEND)], [filling.changes_button()], drawing.navigation(filling)]
    return Screen(_summary(filling), rows)


async def _go_on(filling: Filling) -> None:
    filling.draft.answers.pop(PAUSE, None)
    await flow.draw(filling)


def _summary(filling: Filling) -> str:
    """Every fact is shown whole. Only the description, which they wrote themselves, is cut."""
    *facts, description = (ask.describe(filling) for ask in changeable(filling))
    heading = _("{title} · please check").format(title=bold(TITLE))
    hint = _("You can write a correction or send photos right here.")

    def text(length: int, closing: str) -> str:
        told = lines(*facts, shorten(description, length), attachments.count_line(filling))
        return paragraphs(heading, told, closing)

    choices = (text(length, closing) for closing in (hint, "") for length in (200, 130, 65))
    return next((each for each in choices if spare_lines(each) >= 0), text(WIDTH, ""))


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
        evidence=None if is_assumed(filling) else answers.get("evidence"),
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
        stated={"event.glass_only": True} if answers.get("glass_only") else {},
    )
    if is_assumed(filling):
        claim.stated["event.evidence"] = "none"
    policy = None
    if is_linked(answers):
        # Staff may have unlinked it while the draft lay waiting.
        policy = await own_policy(turn, answers["policy"])
        claim.report.policy_hint = "" if policy else answers["policy"]
    file_ids = [file_id for file_id, _kind in filling.draft.answers.get(attachments.FILES, ())]
    await filing.file(turn.office, customer(turn), claim, policy, file_ids)
    show_receipt(turn, claim)


REPORT = Form(
    "claim",
    TITLE,
    QUESTIONS,
    _file,
    confirm=SEND,
    review=_review,
    actions={_GO_ON: _go_on},
    absorb=absorb,
    precious=True,
)
