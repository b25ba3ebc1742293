"""/policies: the customer's list, and each policy's card."""

from datetime import date

from dialogs.engine.drawing import BACK, MENU
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.policies import trips
from dialogs.policies.card import policy_in_brief, policy_label, policy_text, rules_of
from dialogs.policies.linking import OPERATOR, OWN_CARD, link_by_phone, own_policy
from dialogs.policies.uploading import REGISTER_BUTTON
from insurance.people import Role
from insurance.policies.policy import Policy
from insurance.sales.orders import Order
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("policies")

routes = Routes()

PAGE_SIZE = 6


@routes.command("policies", _("My policies"))
async def _policies(turn: Turn, _argument: str) -> None:
    await _list(turn, 0)


async def _list(turn: Turn, page: int) -> None:
    policies = await turn.store.policies.of_user(turn.person.id)
    last_rows = [[REGISTER_BUTTON], [MENU]] if await turn.may(Role.ADMIN) else [[MENU]]
    sold = await turn.store.orders.policies_of(turn.person.id)
    if not (policies or sold):
        turn.show(await _none_yet(turn, last_rows))
        return
    held = sorted([*sold, *policies], key=lambda each: not _is_current(each, turn.today))
    page, pages = nearest_page(page, len(held), PAGE_SIZE)
    shown = [_entry(*each, turn.today) for each in enumerate(held, 1)]
    shown = shown[page * PAGE_SIZE :][:PAGE_SIZE]
    entries, rows = [text for text, _button in shown], [[button] for _text, button in shown]
    if pages > 1:
        rows.append(list(pager(list_policies.button, page, pages)))
    rows.append([link_by_phone.button(_("🔎 Find by my phone number"))])
    turn.show(Screen(paragraphs(bold(_("Your policies")), *entries), [*rows, *last_rows]))


def _is_current(policy: Policy | Order, today: date) -> bool:
    if isinstance(policy, Order):
        return policy.covers(max(today, policy.trip.start))
    return policy.in_force(today)


def _entry(place: int, policy: Policy | Order, today: date) -> tuple[str, Button]:
    if isinstance(policy, Order):
        return f"{place}. {trips.in_brief(policy, today)}", trips.button(policy, f"{place}. ")
    button = open_policy.button(f"{place}. {policy_label(policy)}", policy.number)
    return f"{place}. {policy_in_brief(policy, today)}", button


@routes.action("policy_list")
async def list_policies(turn: Turn, page: int) -> None:
    await _list(turn, page)


async def _none_yet(turn: Turn, last_rows: list[list[Button]]) -> Screen:
    find = [[link_by_phone.button(_("🔎 Find by my phone number"))]]
    if phone := (await turn.store.policies.links_of(turn.person.id)).phone:
        text = _(
            "There is no policy with the phone {phone} yet. If yours has another phone, "
            "an operator will send you a link to it."
        ).format(phone=phone)
        find.append([OPERATOR])
    else:
        text = _("I can find your motor policies by the phone number that is written in them.")
    estimates = [
        [action_button(_("Refund on ending a policy"), "refund")],
        [action_button(_("Top-up on changing terms"), "top_up")],
    ]
    without = _("A refund or a top-up can be estimated without a policy too.")
    return Screen(
        paragraphs(lines(bold(_("Your policies")), text), without), [*find, *estimates, *last_rows]
    )


@routes.action(OWN_CARD)
async def open_policy(turn: Turn, number: str) -> None:
    if policy := await own_policy(turn, number):
        turn.show(_card(turn, policy))
    else:
        turn.toast(_("This policy is not among yours."))


def _card(turn: Turn, policy: Policy) -> Screen:
    rules = rules_of(turn, policy)
    is_running = turn.today <= policy.end
    offers = (
        (_("🚨 Report an incident"), "claim_for", turn.today >= policy.start),
        (_("🧮 Estimate a payout"), "estimate_for", rules),
        (_("Refund on ending a policy"), "refund_for", is_running and rules and rules.refund),
        (_("Top-up on changing terms"), "top_up_for", is_running and rules and rules.top_up),
    )
    rows = [
        [action_button(label, action, policy.number)]
        for label, action, offered in offers
        if offered
    ]
    text = policy_text(policy, rules, turn.today)
    if policy.in_force(turn.today) and policy.premium_state_on(turn.today) != "current":
        text = lines(text, _("If you have already paid, tell us: /operator"))
    return Screen(text, [*rows, [list_policies.button(BACK, 0), MENU]])
