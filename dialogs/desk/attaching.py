"""Putting a claim that came with no linked policy under a policy of the register."""

from dialogs.desk.moves import Confirmation, MoveForm, ready_for
from dialogs.engine.fields import Choice, FreeText
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.routes import Routes
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from insurance.claims import handling
from insurance.claims.claim import Claim
from insurance.claims.lifecycle import Move
from insurance.office import Refused
from insurance.people import Role
from insurance.policies.policy import Policy
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("desk")

routes = Routes()

MOST_OFFERED = 6


def _described(policy: Policy) -> str:
    return lines(
        f"{bold(policy.number)} · {shorten(policy.holder, 80)}",
        f"{shorten(policy.vehicle_name, 60)} · {formats.period(policy.start, policy.end)}",
    )


def _query_field(filling: Filling) -> FreeText:
    return FreeText(suggestions=filling.answers["hints"], longest=100)


async def _look_up(filling: Filling) -> None:
    answers = filling.draft.answers
    found = await filling.turn.store.policies.search(answers["query"], MOST_OFFERED)
    if not found:
        raise Unclear(_("The register has no such policy."))
    answers["found"] = [[policy.number, _described(policy)] for policy in found]
    answers.pop("choice", None)


def _choices(filling: Filling) -> Choice:
    return Choice({str(place): each[0] for place, each in enumerate(filling.answers["found"])})


def _which(filling: Filling) -> str:
    return paragraphs(_("Which of these?"), *(text for _number, text in filling.answers["found"]))


def chosen_number(answers: Answers) -> str:
    return str(answers["found"][int(answers.get("choice", 0))][0])


async def _attachment(turn: Turn, claim: Claim, answers: Answers) -> str:
    policy = await turn.store.policies.get(chosen_number(answers))
    if policy is None:
        raise Refused("no_such_policy", _("The register has no such policy."))
    doubts = {
        _("⚠️ The policy was not in force on the day of the event."): not policy.in_force(
            claim.event_date
        ),
        _("⚠️ The report came from another phone than the policy's."): claim.phone != policy.phone,
    }
    return paragraphs(
        _described(policy),
        lines(*(text for text, applies in doubts.items() if applies)),
        _(
            "The estimate will follow this policy's terms, and whoever reported will see them. "
            "Make sure that they are entitled to."
        ),
    )


# The form is opened with `hints` to offer as searches.
POLICY_QUESTIONS = [
    Ask(
        "query",
        _("Write the policy's number, the plate, a phone or a surname."),
        _query_field,
        _("Search"),
        after=_look_up,
    ),
    Ask(
        "choice",
        _which,
        _choices,
        _("Policy"),
        when=lambda answers: len(answers.get("found", ())) > 1,
    ),
]
ATTACHING = MoveForm(
    "desk_attach",
    _("Attaching a policy"),
    Move.ATTACH_POLICY,
    POLICY_QUESTIONS,
    lambda office, by, claim, answers: handling.attach_policy(
        office, by, claim, chosen_number(answers)
    ),
    _("The policy is attached."),
    Confirmation(_("🔗 Yes, attach"), _attachment),
)
routes.form(ATTACHING.form)


@routes.action("desk_attach", Role.ADJUSTER)
async def start_attaching(turn: Turn, claim_id: int) -> None:
    if claim := await ready_for(turn, claim_id, Move.ATTACH_POLICY):
        hints = [shorten(hint, 40) for hint in (claim.report.policy_hint, claim.phone) if hint]
        await ATTACHING.open(turn, claim, {"hints": hints})
