"""/estimate: what a policy would pay, without filing anything."""

from functools import partial

from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Event, Text
from dialogs.engine.fields import Choice
from dialogs.engine.forms import Ask, Filling, Form, Several
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Rows, action_button, command_button
from dialogs.engine.turn import Turn
from dialogs.motor.estimate_form import estimate_form, open_estimate
from dialogs.motor.estimate_invoice import taking_invoices
from dialogs.motor.own_policy import with_own_policy
from dialogs.policies.card import policy_label
from dialogs.reading.motor import asks_for_payout, read_wish
from insurance.claims.history import policy_facts
from insurance.estimates.facts import POLICY_NUMBER, Facts, is_from_register
from insurance.keys import number_key, plate_key
from insurance.policies.policy import Policy
from insurance.policies.standing import policies_of
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("motor")

routes = Routes()

TITLE = _("Payout estimate")
REPORT = _("🚨 Report the event")
TYPED = "typed"
MOST_BUTTONS = 8


def _next_steps(filling: Filling) -> Rows:
    number = filling.draft.answers.get(POLICY_NUMBER)
    report = (
        action_button(REPORT, "claim_for", number) if number else command_button(REPORT, "claim")
    )
    return [[report], [MENU]]


async def _terms_on(filling: Filling, policy: Policy) -> Facts:
    facts = await policy_facts(filling.turn.store, policy, filling.draft.answers["event.date"])
    return {key: value for key, value in facts.items() if is_from_register(key, facts)}


ESTIMATE = taking_invoices(
    routes, estimate_form("estimate", TITLE, next_steps=_next_steps, on_day=_terms_on)
)


@routes.action("estimate_for")
@with_own_policy
async def estimate_for(turn: Turn, policy: Policy) -> None:
    await _open_for(turn, policy)


async def _open_for(turn: Turn, policy: Policy, text: str = "") -> None:
    facts = await policy_facts(turn.store, policy, turn.today)
    del facts["event.date"]
    note = _("🚗 {vehicle}: I take the terms from the policy.").format(vehicle=policy.vehicle_name)
    await open_estimate(turn, ESTIMATE, facts, note=note, text=text)


def _choices(filling: Filling) -> Choice:
    labels = {str(index): label for index, (_number, label) in enumerate(filling.answers["own"])}
    return Choice(labels | {TYPED: _("⌨️ Type the terms in")}, per_row=1)


def _which_policy(filling: Filling) -> str:
    has_more = len(filling.answers["own"]) == MOST_BUTTONS
    hint = _("If it is not here, type the plate or the policy's number.") if has_more else None
    return lines(_("Which policy shall I use?"), hint)


async def _named_policy(event: Event, filling: Filling) -> Several | None:
    if not isinstance(event, Text):
        return None
    turn, text = filling.turn, event.text
    for policy in await policies_of(turn.office, turn.person.id):
        by_plate = policy.plate and plate_key(text) == plate_key(policy.plate)
        if by_plate or number_key(text) == number_key(policy.number):
            return Several({"own": [[policy.number, policy_label(policy)]], "which": "0"})
    return None


async def _picked(filling: Filling) -> None:
    turn, which, text = filling.turn, filling.answers["which"], filling.answers.get("text", "")
    if which == TYPED:
        await open_estimate(turn, ESTIMATE, {}, text=text)
    else:
        number = filling.answers["own"][int(which)][0]
        await with_own_policy(partial(_open_for, text=text))(turn, number)


WHICH_POLICY = routes.form(
    Form(
        "estimate_policy",
        TITLE,
        [Ask("which", _which_policy, _choices)],
        finish=_picked,
        absorb=_named_policy,
    )
)


def _label(policy: Policy, turn: Turn) -> str:
    """A renewal has the same vehicle, so a policy that is not in force shows its start."""
    if policy.in_force(turn.today):
        return policy_label(policy)
    return f"{policy.plate or policy.number} · {formats.day(policy.start)}"


@routes.command("estimate", _("Estimate a payout"))
async def estimate(turn: Turn, text: str) -> None:
    policies = await policies_of(turn.office, turn.person.id)
    if policies:
        own = [[policy.number, _label(policy, turn)] for policy in policies[:MOST_BUTTONS]]
        await flow.start(turn, WHICH_POLICY, {"own": own, "text": text})
    else:
        note = _("Keep the policy at hand. Or link it in /policies, and I will fill in its terms.")
        await open_estimate(turn, ESTIMATE, {}, note=note, text=text)


@routes.need
async def estimate_in_one_message(turn: Turn, text: str) -> bool:
    if read_wish(text, turn.today) != "estimate":
        return False
    active = turn.session.active
    if active == ESTIMATE.name and ESTIMATE.absorb:
        filling = flow.activate(turn, ESTIMATE, turn.session.drafts[active])
        if told := await ESTIMATE.absorb(turn.event, filling):
            await flow.accept(filling, told)
        return told is not None
    # Bare figures typed into another form are more likely meant for it.
    if active and not asks_for_payout(text):
        return False
    await estimate(turn, text)
    return True
