"""The menu, help, and the contacts of the insurer."""

from dialogs.engine.drawing import MENU
from dialogs.engine.effects import SetMenu
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button, arrange, command_button
from dialogs.engine.turn import Turn
from insurance.people import Role
from insurance.sales.applications import Status
from locales import translators
from locales.markup import bold, copyable, italic, lines, paragraphs

_, ngettext = translators("people")

routes = Routes()

STAFF_MENU = {"queue": _("📋 Queue"), "find": _("🔎 Find"), "stats": _("📊 Figures")}
CUSTOMER_MENU = (
    {"claim": _("🚨 Report an incident")},
    {"travel": _("✈️ Travel insurance")},
    {"casco": _("🚗 Casco price"), "estimate": _("🧮 Payout")},
    {"claims": _("📂 My claims"), "policies": _("📄 My policies")},
    {"operator": _("💬 Operator"), "help": _("ℹ️ Help")},
)


@routes.command("start", _("Main menu"))
async def show_menu(turn: Turn, _argument: str) -> None:
    member = await turn.store.staff.member(turn.person.id)
    role = member.role if member else None
    commands = {name for name, _description in turn.services.menu(role)}
    if member:
        # An admin from the settings has no name, and no chat for a menu, until they write.
        await turn.store.staff.save(member.id, turn.person.name, member.role)
        turn.effects.append(SetMenu(member.id, turn.services.menu(role)))
    rows = [
        row
        for group in (STAFF_MENU, *CUSTOMER_MENU)
        for row in arrange(
            command_button(label, name) for name, label in group.items() if name in commands
        )
    ]
    if role is Role.ADMIN:
        rows.insert(1, [action_button(_("📥 Policy register"), "policy_register")])
    if await turn.store.applications.count_of_person(turn.person.id, list(Status)):
        rows.insert(-1, [action_button(_("🧳 My applications"), "applications_mine")])
    greeting = _("☂️ Welcome! This is the bot of {insurer}.")
    trip_hint = lines(
        _("For a travel price, just write where, when and who is going:"),
        italic(_("Poland 10–20 July, two adults 35 and 33 and a child of 2")),
    )
    for_customers = paragraphs(
        _("Something happened to your car? Tap the first button, and I will tell you what to do."),
        trip_hint if "travel" in commands else None,
    )
    for_staff = _("Your work is in the queue. Below it are the buttons that customers have.")
    text = paragraphs(
        bold(greeting.format(insurer=turn.services.insurer.name)),
        for_staff if member else for_customers,
    )
    turn.show(Screen(text, rows))


@routes.command("help", _("Help and contacts"))
async def show_help(turn: Turn, _argument: str) -> None:
    insurer = turn.services.insurer
    menu = turn.services.menu(await turn.role())
    text = paragraphs(
        bold(_("What I can do")),
        lines(*(f"/{name} — {description}" for name, description in menu if name != "help")),
        _("Answer with a tap or in your own words."),
        lines(
            _("If someone is hurt, call 112."),
            insurer.phone and f"☎️ {insurer.name}: {insurer.phone}",
            _("Your Telegram id: {id}").format(id=copyable(str(turn.person.id))),
        ),
    )
    turn.show(Screen(text, [[command_button(_("💬 Write to an operator"), "operator")], [MENU]]))


@routes.command("cancel", _("Leave the dialog"))
async def nothing_to_cancel(turn: Turn, _argument: str) -> None:
    """With a form open, the engine cancels it and this is never reached."""
    turn.show(Screen(_("There is no open dialog to leave."), [[MENU]]))
