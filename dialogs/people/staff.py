"""/staff: who works here, invitations, roles and removal."""

import secrets
from datetime import timedelta

from dialogs.engine.drawing import BACK, MENU
from dialogs.engine.effects import SetMenu
from dialogs.engine.routes import Routes
from dialogs.engine.screens import (
    Button,
    Screen,
    action_button,
    arrange,
    command_button,
    nearest_page,
    pager,
)
from dialogs.engine.turn import Turn
from insurance.people import Actor, Member, Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("people")

routes = Routes()

PAGE = 10
INVITATION_LASTS = timedelta(days=2)
ROLE_NAMES = {Role.AGENT: _("agent"), Role.ADJUSTER: _("adjuster"), Role.ADMIN: _("administrator")}
ROLE_DUTIES = {
    Role.AGENT: _("applications, chats, reading claims"),
    Role.ADJUSTER: _("the same, and settling claims"),
    Role.ADMIN: _("everything, with staff, the register and exports"),
}


def _back() -> list[Button]:
    return [list_staff.button(BACK, 0)]


@routes.command("staff", _("Staff and invitations"), Role.ADMIN)
async def staff_command(turn: Turn, _argument: str) -> None:
    await list_staff.handler(turn, 0)


@routes.action("staff_list", Role.ADMIN)
async def list_staff(turn: Turn, page: int) -> None:
    members = sorted(await turn.store.staff.members(), key=lambda member: member.name)
    page, pages = nearest_page(page, len(members), PAGE)
    rows = [
        [show_member.button(f"{shorten(member.name, 16)} · {ROLE_NAMES[member.role]}", member.id)]
        for member in members[page * PAGE : (page + 1) * PAGE]
    ]
    invite = choose_role.button(_("➕ Invite a colleague"))
    text = bold(_("Staff: {count}").format(count=len(members)))
    log = action_button(_("📜 Log of actions"), "audit_log", 0)
    turn.show(Screen(text, [*rows, pager(list_staff.button, page, pages), [invite], [log, MENU]]))


@routes.action("staff_role_menu", Role.ADMIN)
async def choose_role(turn: Turn) -> None:
    duties = (f"{bold(ROLE_NAMES[role].capitalize())}: {ROLE_DUTIES[role]}" for role in Role)
    rows = arrange(issue_invitation.button(ROLE_NAMES[role].capitalize(), role) for role in Role)
    turn.show(Screen(paragraphs(_("Which role will they have?"), lines(*duties)), [*rows, _back()]))


@routes.action("staff_invite", Role.ADMIN)
async def issue_invitation(turn: Turn, role: str) -> None:
    if role not in ROLE_NAMES:
        await choose_role.handler(turn)
        return
    token, expires_at = secrets.token_urlsafe(18), turn.now + INVITATION_LASTS
    await turn.store.staff.invite(token, Role(role), turn.person.id, expires_at)
    await turn.office.publish("audit.staff_invited", await turn.actor(), {"role": role})
    text = paragraphs(
        bold(_("Invitation: {role}").format(role=ROLE_NAMES[Role(role)])),
        turn.services.deep_link("staff", token),
        _("Send this link to your colleague only. It works once, until {moment}.").format(
            moment=formats.moment(expires_at)
        ),
    )
    turn.show(Screen(text, [_back()], result=True))


@routes.link("staff")
async def join(turn: Turn, token: str) -> None:
    staff, person = turn.store.staff, turn.person
    if await staff.member(person.id):
        # An admin who taps the link to see what it does must not spend it.
        turn.send(Screen(_("You are already on the staff. The invitation is unused."), [[MENU]]))
        return
    role = await staff.redeem(token, turn.now)
    if role is None:
        invalid = _("This invitation is used or has expired. Please ask for a new one.")
        turn.send(Screen(invalid, [[MENU]]))
        return
    joined = _("{name} has joined the staff: {role}.")
    news = joined.format(name=person.name, role=ROLE_NAMES[role])
    await turn.notify_staff(Role.ADMIN, Screen(news, [[show_member.button(_("Open"), person.id)]]))
    await _give_role(turn, person.id, person.name, role)
    newcomer = Actor(person.id, person.name, role)
    await turn.office.publish("audit.staff_joined", newcomer, {"role": role.value})


async def _give_role(turn: Turn, person_id: int, name: str, role: Role) -> None:
    await turn.store.staff.save(person_id, name, role)
    turn.effects.append(SetMenu(person_id, turn.services.menu(role)))
    text = _("Your role on the staff: {role}.").format(role=bold(ROLE_NAMES[role]))
    turn.notify(person_id, Screen(text, [[command_button(_("📋 Queue"), "queue")], [MENU]]))


async def _log(turn: Turn, kind: str, member: Member, **more: str) -> None:
    data = {"member": member.name, "member_id": member.id, "was": member.role.value, **more}
    await turn.office.publish(kind, await turn.actor(), data)


async def _changeable(turn: Turn, person_id: int) -> Member | None:
    """The member, or None once the admin has been shown why nothing can be changed."""
    member = await turn.store.staff.member(person_id)
    if member is None:
        reason = _("This person is no longer on the staff.")
    elif member.from_settings:
        reason = _("This administrator is named in the bot's settings, and is changed only there.")
    elif member.id == turn.person.id:
        reason = _("Only another administrator can change your role.")
    else:
        return member
    turn.show(Screen(lines(bold(member.name) if member else None, reason), [_back()]))
    return None


@routes.action("staff_member", Role.ADMIN)
async def show_member(turn: Turn, person_id: int) -> None:
    if member := await _changeable(turn, person_id):
        rows = [
            [change_role.button(_("New role: {role}").format(role=name), person_id, role)]
            for role, name in ROLE_NAMES.items()
            if role is not member.role
        ]
        rows.append([ask_to_remove.button(_("🚫 Remove from the staff"), person_id)])
        role = _("Role: {role}").format(role=ROLE_NAMES[member.role])
        turn.show(Screen(lines(bold(member.name), role), [*rows, _back()]))


@routes.action("staff_role", Role.ADMIN)
async def change_role(turn: Turn, person_id: int, role: str) -> None:
    if member := await _changeable(turn, person_id):
        if role in ROLE_NAMES and role != member.role:
            await _give_role(turn, person_id, member.name, Role(role))
            await _log(turn, "audit.role_changed", member, role=role)
        await show_member.handler(turn, person_id)


@routes.action("staff_remove_ask", Role.ADMIN)
async def ask_to_remove(turn: Turn, person_id: int) -> None:
    if member := await _changeable(turn, person_id):
        question = _("Remove {name}? Their access ends at once.").format(name=bold(member.name))
        rows = [[remove.button(_("🚫 Yes, remove"), person_id)]]
        turn.show(Screen(question, [*rows, [show_member.button(BACK, person_id)]]))


@routes.action("staff_remove", Role.ADMIN)
async def remove(turn: Turn, person_id: int) -> None:
    if member := await _changeable(turn, person_id):
        await turn.store.staff.remove(person_id)
        await _log(turn, "audit.staff_removed", member)
        turn.effects.append(SetMenu(person_id, turn.services.menu(None)))
        turn.notify(person_id, Screen(_("Your staff access has ended."), [[MENU]]))
        turn.show(Screen(_("Removed: {name}.").format(name=member.name), [_back()]))
