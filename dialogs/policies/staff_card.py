"""A policy as staff see it, with who has it in the bot."""

from dialogs.engine.drawing import BACK, MENU
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.policies.card import policy_text, rules_of
from dialogs.policies.linking import issue_link
from dialogs.policies.versions import show_versions
from insurance.office import Refused
from insurance.people import Role
from insurance.policies import changes
from insurance.policies.changes import LINK_ISSUER
from insurance.policies.policy import Policy
from insurance.policies.standing import standing_of
from locales import formats, translators
from locales.markup import bold, copyable, lines, paragraphs, shorten

_, ngettext = translators("policies")

routes = Routes()

MOST_USERS_SHOWN = 20


async def _found(turn: Turn, number: str) -> Policy | None:
    policy = await turn.store.policies.get(number)
    if policy is None:
        turn.toast(_("The register has no such policy."))
    return policy


async def _anothers(turn: Turn, number: str) -> Policy | None:
    try:
        await changes.ensure_impartial(turn.office, await turn.actor(), number)
    except Refused as refused:
        turn.toast(refused.reason)
        return None
    return await _found(turn, number)


async def _users(turn: Turn, policy: Policy) -> dict[int, str]:
    """Each linked person by id, with how to tell them from the others."""
    users = {}
    for user_id in (await turn.store.policies.users_of(policy.number))[:MOST_USERS_SHOWN]:
        links = await turn.store.policies.links_of(user_id)
        users[user_id] = links.invited_to.get(policy.number) or links.phone or str(user_id)
    return users


async def _show_card(turn: Turn, policy: Policy, note: str = "") -> None:
    users = await _users(turn, policy)
    phone = copyable(policy.phone) if policy.phone else _("not given")
    access = lines(
        _("Phone in the register: {phone}").format(phone=phone),
        _("In the bot: {users}").format(users=", ".join(users.values()) or _("nobody yet")),
    )
    rows = [
        [action_button(f"💬 {shorten(name, 28)}", "chat_with", user_id)]
        for user_id, name in users.items()
    ][:3]
    if await turn.may(LINK_ISSUER):
        issue = _issue.button(_("🔗 Issue a one-time link"), policy.number)
        rows.append([issue.keeping_message()])
        if users:
            rows.append([_choose_user.button(_("🚫 Take access away"), policy.number)])
    versions = await turn.store.policies.versions(policy.number)
    if len(versions) > 1:
        label = _("🕘 Versions: {count}").format(count=len(versions))
        rows.append([show_versions.button(label, 0, policy.number)])
    held = await standing_of(turn.office, versions)
    terms = policy_text(held, rules_of(turn, held.policy), turn.today)
    turn.show(Screen(paragraphs(note, terms, access), [*rows, [MENU]]))


@routes.action("policy_card", Role.AGENT)
async def open_staff_card(turn: Turn, number: str) -> None:
    if policy := await _found(turn, number):
        await _show_card(turn, policy)


def _back(policy: Policy) -> Button:
    return open_staff_card.button(BACK, policy.number)


@routes.action("policy_issue", LINK_ISSUER)
async def _issue(turn: Turn, number: str) -> None:
    if policy := await _anothers(turn, number):
        address, link = await issue_link(turn, policy)
        advice = _(
            "It works once, until {moment}. Whoever opens it will see the policy and can report "
            "under it, so send it only to a person whom you have identified."
        )
        text = paragraphs(
            bold(_("A link to policy {number}").format(number=policy.number)),
            copyable(address),
            advice.format(moment=formats.moment(link.expires_at)),
        )
        void = _void.button(_("Cancel the unused links"), policy.number)
        turn.show(Screen(text, [[void], [_back(policy).keeping_message()]]))


@routes.action("policy_void", LINK_ISSUER)
async def _void(turn: Turn, number: str) -> None:
    if policy := await _found(turn, number):
        await turn.store.policies.void_links(policy.number)
        await _show_card(turn, policy, _("✅ The unused links no longer work."))


@routes.action("policy_users", LINK_ISSUER)
async def _choose_user(turn: Turn, number: str) -> None:
    if policy := await _anothers(turn, number):
        rows = [
            [_unlink.button(f"🚫 {shorten(name, 28)}", user_id, policy.number)]
            for user_id, name in (await _users(turn, policy)).items()
        ]
        text = _(
            "Who should no longer see policy {number}? They will be told. A driver's claims pass "
            "to the holder, and a one-time link gives the access back."
        )
        turn.show(Screen(text.format(number=policy.number), [*rows, [_back(policy)]]))


# A short name, to leave room in the button for an id and a number.
@routes.action("p_off", LINK_ISSUER)
async def _unlink(turn: Turn, user_id: int, number: str) -> None:
    if policy := await _anothers(turn, number):
        await changes.take_access(turn.office, await turn.actor(), policy.number, user_id)
        await _show_card(turn, policy, _("✅ The access is taken away."))
