"""Registering a claim that came by phone."""

from dialogs.claims import wording
from dialogs.claims.report.fields import When
from dialogs.desk import card
from dialogs.desk.attaching import POLICY_QUESTIONS, chosen_number
from dialogs.desk.moves import show_done
from dialogs.engine import drawing, flow
from dialogs.engine.fields import Choice, FreeText, YesNo
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from insurance.claims import filing
from insurance.claims.claim import TRAVEL, Report
from insurance.office import Refused
from insurance.people import Role
from locales import translators
from locales.markup import bold, paragraphs

_, ngettext = translators("desk")

routes = Routes()

TITLE = _("A claim by phone")
REGISTER = _("📨 Register the claim")
SKIP = _("Not known")
_RISKS = {risk: name for risk, name in wording.RISKS.items() if risk != TRAVEL}
_EVIDENCE = {code: name[0].upper() + name[1:] for code, name in wording.EVIDENCE.items()}


async def _review(filling: Filling) -> Screen:
    answers = filling.answers
    policy = answers["found"][int(answers.get("choice", 0))][1]
    text = paragraphs(bold(TITLE), policy, drawing.answer_lines(filling))
    rows = [[filling.finish_button(REGISTER)], [filling.changes_button()]]
    return Screen(text, [*rows, drawing.navigation(filling)])


async def _register(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    at, is_timed = answers["when"]
    report = Report(
        risk=answers["event"],
        happened_at=at,
        time_known=is_timed,
        injured=answers["injured"],
        place=answers["place"] or "",
        evidence=answers["evidence"],
        description=answers["description"] or "",
    )
    try:
        claim = await filing.register(
            turn.office, await turn.actor(), chosen_number(answers), report
        )
    except Refused as refusal:
        turn.show(Screen(f"⚠️ {refusal.reason}", [[card.QUEUE]]))
    else:
        await show_done(turn, claim, _("The claim is registered."))


PHONED = routes.form(
    Form(
        "desk_phoned",
        TITLE,
        [
            *POLICY_QUESTIONS,
            Ask("event", _("What happened?"), Choice(_RISKS, per_row=2), _("Event")),
            Ask("when", _("When did it happen?"), When(), _("When")),
            Ask("injured", _("Is anyone hurt?"), YesNo(), _("Anyone hurt")),
            Ask(
                "evidence",
                _("How was it recorded?"),
                Choice(_EVIDENCE, per_row=1),
                _("Recorded by"),
            ),
            Ask("place", _("Where?"), FreeText(longest=300), _("The place"), skip=SKIP),
            Ask(
                "description",
                _("What does the caller say?"),
                FreeText(longest=2000),
                _("Description"),
                skip=SKIP,
            ),
        ],
        _register,
        confirm=REGISTER,
        review=_review,
        origin=lambda _filling: card.QUEUE,
        role=Role.ADJUSTER,
        precious=True,
    )
)


@routes.action("desk_phoned", Role.ADJUSTER)
async def start_registering(turn: Turn) -> None:
    await flow.start(turn, PHONED, {"hints": []})
