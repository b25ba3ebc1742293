"""/find: claims, policies and applications, by whatever is known of them."""

import re

from dialogs.desk import card, listing
from dialogs.engine import flow
from dialogs.engine.fields import FreeText
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button, command_button
from dialogs.engine.turn import Turn
from dialogs.policies import trips
from dialogs.policies.card import policy_label
from dialogs.travel.statuses import list_label
from insurance.people import Role
from insurance.policies.policy import Policy
from insurance.sales.orders import Order
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("desk")

routes = Routes()

PAGE = 4
LAST_PAGE = 49
_PLATE_DIGITS = 4
LONGEST_QUERY = 100
# The query travels in the buttons that turn the pages, so a longer one gets a single page.
QUERY_BYTES = 48
HINT = _("A claim, policy or application number, a plate, a phone or part of a surname.")


@routes.command("find", _("Find a claim or a policy"), Role.AGENT)
async def find_command(turn: Turn, query: str) -> None:
    if query.strip():
        await show_found.handler(turn, 0, query)
    else:
        await flow.start(turn, QUESTION)


async def _answered(filling: Filling) -> None:
    await show_found.handler(filling.turn, 0, filling.answers["query"])


QUESTION = routes.form(
    Form(
        "desk_find",
        _("Search"),
        [Ask("query", lines(_("What shall I look for?"), HINT), FreeText(shortest=1))],
        _answered,
        role=Role.AGENT,
        fleeting=True,
    )
)


@routes.action("desk_find", Role.AGENT)
async def show_found(turn: Turn, page: int, query: str) -> None:
    query = shorten(query, LONGEST_QUERY)
    page = min(max(page, 0), LAST_PAGE)
    store, skip = turn.store, page * PAGE
    wanted = _unbroken(query)
    # One more than a page shows whether there is another.
    claims = await store.claim_lists.search(wanted, skip, PAGE + 1)
    # So few digits are a claim's own number, and only by chance a part of a policy's.
    is_short_number = query.isdecimal() and len(query) < _PLATE_DIGITS and len(claims) == 1
    if is_short_number or [claim.number for claim in claims] == [query]:
        turn.show(await card.screen(turn, claims[0]))
        return
    sold = await store.orders.find(wanted, skip + PAGE + 1)
    every: list[Policy | Order] = [*sold, *await store.policies.search(wanted, skip + PAGE + 1)]
    policies = every[skip:]
    applications = (await store.applications.find(wanted, skip + PAGE + 1))[skip:]
    if not (page or claims or policies or applications):
        nothing = _("Nothing was found for “{query}”.").format(query=query)
        await flow.start(turn, QUESTION, note=nothing)
        return
    if not page and len(claims) == 1 and not policies and not applications:
        turn.show(await card.screen(turn, claims[0]))
        return

    turning = [show_found.button(_("‹ Previous"), page - 1, query)] if page else []
    has_more = max(len(claims), len(policies), len(applications)) > PAGE
    can_turn = page < LAST_PAGE and len(query.encode()) <= QUERY_BYTES
    if has_more and can_turn:
        turning.append(show_found.button(_("More ›"), page + 1, query))
    claims, policies, applications = claims[:PAGE], policies[:PAGE], applications[:PAGE]
    text = paragraphs(
        _("🔎 Found for “{query}”").format(query=bold(query)),
        _section(_("📂 Claims"), [listing.entry(claim, turn.now) for claim in claims]),
        _section(_("📄 Policies"), [_policy_entry(policy) for policy in policies]),
        _section(
            _("✈️ Applications"),
            [f"{bold(each.number)} · {shorten(each.person_name, 32)}" for each in applications],
        ),
        _("There are more. Try one rare word, or a number.") if has_more and not can_turn else None,
    )
    rows = [
        *listing.open_buttons(claims),
        *map(_policy_row, policies),
        *(_row(list_label(each), "application_card", each.id) for each in applications),
        turning,
        [command_button(_("🔎 New search"), "find"), card.QUEUE],
    ]
    turn.show(Screen(text, rows))


def _unbroken(query: str) -> str:
    """A number or a plate as one word, or its pieces would each match in some other one."""
    is_code = any(map(str.isdecimal, query)) and not re.search(r"[^\W\d_]{4}", query)
    return re.sub(r"[^\w+]", "", query) if is_code else query


def _section(title: str, entries: list[str]) -> str:
    return lines(title, paragraphs(*entries)) if entries else ""


def _row(label: str, action: str, argument: str | int) -> list[Button]:
    return [action_button(label, action, argument).keeping_message()]


def _policy_row(policy: Policy | Order) -> list[Button]:
    if isinstance(policy, Order):
        return [trips.button(policy).keeping_message()]
    return _row(f"📄 {policy_label(policy)}", "policy_card", policy.number)


def _policy_entry(policy: Policy | Order) -> str:
    if isinstance(policy, Order):
        return lines(
            f"{bold(policy.number)} · {shorten(policy.holder.name, listing.NAME_LENGTH)}",
            f"✈️ {formats.period(policy.trip.start, policy.trip.last_covered_day)}",
        )
    return lines(
        f"{bold(policy.number)} · {shorten(policy.holder, listing.NAME_LENGTH)}",
        f"{shorten(policy.vehicle_name, 40)} · {formats.period(policy.start, policy.end)}",
    )
