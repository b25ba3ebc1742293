"""/privacy: seeing, exporting and erasing what is stored about oneself."""

from dialogs.engine.drawing import BACK, MENU
from dialogs.engine.effects import SendDocument
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, command_button
from dialogs.engine.turn import Turn
from dialogs.privacy import personal_data
from dialogs.privacy.personal_data import PersonalData
from dialogs.travel.buying import privacy as purchases
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("people")

routes = Routes()

EXPORT_NAME = "my-data.json"
CONFIRMATION_SECONDS = 120


def _inventory(data: PersonalData) -> str:
    facts = {
        _("Consent given"): data.consented_at and formats.moment(data.consented_at),
        _("Your phone"): data.links.phone,
        _("Linked policies"): len(data.policies),
        _("Requests about policies"): len(data.requests),
        _("Claims"): len(data.claims),
        _("Travel applications"): len(data.applications),
        **purchases.counts(data.purchases),
        _("Messages with operators"): len(data.chat),
        _("Photos and files"): len(data.files),
        _("Drafts and calculations"): len(data.drafts),
    }
    return lines(*(f"• {name}: {value}" for name, value in facts.items() if value))


def _what_stays(data: PersonalData) -> str:
    return lines(
        _("The insurer must keep each filed claim, with its files and history.")
        if data.claims
        else None,
        _("Your policies stay in force and in the insurer's register.") if data.policies else None,
        _("Your written requests about policies stay too.") if data.requests else None,
        purchases.what_stays(data.purchases),
    )


@routes.command("privacy", _("My data"))
async def show_data(turn: Turn, _argument: str) -> None:
    data = await personal_data.gather(turn)
    inventory = _inventory(data)
    purging = _("An abandoned draft is erased by itself after {days}.")
    text = paragraphs(
        bold(_("🔒 Your data in this bot")),
        inventory or _("Nothing is stored about you."),
        purging.format(days=formats.days(turn.services.draft_days)),
        turn.services.insurer.privacy_url,
    )
    rows = [
        [export.button(_("📥 Get a copy")).keeping_message()],
        [ask_to_erase.button(_("🗑 Erase my data"))],
    ]
    turn.show(Screen(text, [*rows, [MENU]] if inventory else [[MENU]]))


@routes.action("privacy_export")
async def export(turn: Turn) -> None:
    data = await personal_data.gather(turn)
    turn.effects.append(SendDocument(turn.person.id, EXPORT_NAME, data.as_json()))
    rows = [[send_files.button(_("📎 My photos and files"))]] if data.files else []
    text = _("This file holds all that the bot stores about you. Keep it private.")
    turn.send(Screen(text, [*rows, [MENU]], result=True))


@routes.action("privacy_files")
async def send_files(turn: Turn) -> None:
    files = await turn.store.files.of_owner(turn.person.id)
    await turn.send_files(turn.person.id, [file.id for file in files])
    text = _("Photos and files: {count}").format(count=len(files))
    turn.send(Screen(text, [[MENU]]))


@routes.action("privacy_ask")
async def ask_to_erase(turn: Turn) -> None:
    text = paragraphs(
        bold(_("Erase your data?")),
        _(
            "Your consent, drafts, travel applications, chats with operators and the link to "
            "your policies will be gone for good."
        ),
        _what_stays(await personal_data.gather(turn)),
    )
    # The moment keeps an old confirmation from erasing what was entered after it.
    confirm = erase.button(_("🗑 Yes, erase"), int(turn.now.timestamp()))
    turn.show(Screen(text, [[confirm], [command_button(BACK, "privacy")]]))


@routes.action("privacy_erase")
async def erase(turn: Turn, asked_at: int) -> None:
    if not 0 <= turn.now.timestamp() - asked_at <= CONFIRMATION_SECONDS:
        await ask_to_erase.handler(turn)
        return
    stays = _what_stays(await personal_data.gather(turn))
    await personal_data.erase(turn)
    text = paragraphs(
        bold(_("✅ Your data is erased.")),
        stays,
        _("The messages in this chat are kept by Telegram: you can clear them yourself."),
    )
    turn.show(Screen(text, [[MENU]]))
