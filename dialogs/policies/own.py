"""/policies: the customer's list, and each policy's card."""

from dialogs.engine.drawing import BACK, MENU
from dialogs.engine.fitting import in_pages
from dialogs.engine.routes import Action, Routes
from dialogs.engine.screens import Button, Screen, action_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.policies import trips
from dialogs.policies.access import access_button
from dialogs.policies.card import (
    all_terms,
    duty_text,
    has_lapsed,
    policy_card,
    policy_in_brief,
    policy_label,
    rules_of,
)
from dialogs.policies.linking import OPERATOR, OWN_CARD, link_by_phone
from dialogs.policies.requests import WISHES, start_request
from dialogs.policies.uploading import REGISTER_BUTTON
from insurance.people import Role
from insurance.policies.requests import Wish
from insurance.policies.standing import Standing, own_standing, standings_of
from insurance.sales.orders import Order
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("policies")

routes = Routes()

PAGE_SIZE = 4


@routes.command("policies", _("My policies"))
async def _policies(turn: Turn, _argument: str) -> None:
    await _list(turn, 0)


async def _list(turn: Turn, page: int) -> None:
    policies = await standings_of(turn.office, turn.person.id)
    last_rows = [[REGISTER_BUTTON], [MENU]] if await turn.may(Role.ADMIN) else [[MENU]]
    sold = await turn.store.orders.policies_of(turn.person.id)
    if not (policies or sold):
        turn.show(await _none_yet(turn, last_rows))
        return
    every: list[Standing | Order] = [*sold, *policies]
    every.sort(key=lambda each: not _is_current(turn, each))
    page, pages = nearest_page(page, len(every), PAGE_SIZE)
    shown = [
        _entry(turn, *each) for each in list(enumerate(every, 1))[page * PAGE_SIZE :][:PAGE_SIZE]
    ]
    entries, rows = [text for text, _button in shown], [[button] for _text, button in shown]
    if pages > 1:
        rows.append(list(pager(list_policies.button, page, pages)))
    rows.append([link_by_phone.button(_("🔎 Find by my phone number"))])
    turn.show(Screen(paragraphs(bold(_("Your policies")), *entries), [*rows, *last_rows]))


def _is_current(turn: Turn, held: Standing | Order) -> bool:
    if isinstance(held, Order):
        return held.covers(max(turn.today, held.trip.start))
    policy = held.policy
    return policy.in_force(turn.today) and not has_lapsed(
        policy, rules_of(turn, policy), turn.today
    )


def _entry(turn: Turn, place: int, held: Standing | Order) -> tuple[str, Button]:
    if isinstance(held, Order):
        return f"{place}. {trips.in_brief(held, turn.today)}", trips.button(held, f"{place}. ")
    button = open_policy.button(f"{place}. {policy_label(held.policy)}", held.policy.number)
    return f"{place}. {policy_in_brief(turn, held.policy, held.renewal)}", button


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


async def _own(turn: Turn, number: str) -> Standing | None:
    held = await own_standing(turn.office, turn.person.id, number)
    if held is None:
        turn.toast(_("This policy is not among yours."))
    return held


@routes.action(OWN_CARD)
async def open_policy(turn: Turn, number: str) -> None:
    if not (held := await _own(turn, number)):
        return
    policy, rules = held.policy, rules_of(turn, held.policy)
    is_running = turn.today <= policy.end and not has_lapsed(policy, rules, turn.today)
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
    more = [_show_terms.button(_("📋 All terms"), 0, policy.number)]
    if rules and rules.duties_shown("policy"):
        more.append(_show_duties.button(_("📌 Duties"), 0, policy.number))
    rows.insert(2, more)
    if await turn.store.policies.holder_of(number) == turn.person.id:
        wishes = [each for each in Wish if each.limit_in(rules)]
        rows += [
            [start_request.button(f"✉️ {WISHES[each]}", each, policy.number)] for each in wishes
        ]
        rows.append([access_button(policy.number)])
    text = policy_card(held, rules, turn.today)
    turn.show(Screen(text, [*rows, [list_policies.button(BACK, 0), MENU]]))


def _show_page(
    turn: Turn, action: Action[[int, str]], number: str, texts: list[str], page: int
) -> None:
    page, pages = nearest_page(page, len(texts), 1)
    turning = pager(lambda label, to: action.button(label, to, number), page, pages)
    turn.show(Screen(texts[page], [turning, [open_policy.button(BACK, number), MENU]]))


@routes.action("policy_terms")
async def _show_terms(turn: Turn, page: int, number: str) -> None:
    if held := await _own(turn, number):
        policy = held.policy
        heading = bold(_("Policy {number}").format(number=policy.number))
        texts = in_pages(heading, all_terms(held, rules_of(turn, policy), turn.today))
        if renewal := held.renewal:
            next_terms = all_terms(Standing(renewal), rules_of(turn, renewal), turn.today)
            texts += in_pages(bold(_("🔄 The next term")), next_terms)
        _show_page(turn, _show_terms, policy.number, texts, page)


@routes.action("policy_duties")
async def _show_duties(turn: Turn, page: int, number: str) -> None:
    if held := await _own(turn, number):
        rules = rules_of(turn, held.policy)
        duties = rules.duties_shown("policy").values() if rules else ()
        heading = bold(_("Your duties under the contract"))
        texts = in_pages(heading, (f"• {duty_text(duty)}" for duty in duties))
        _show_page(turn, _show_duties, held.policy.number, texts, page)
