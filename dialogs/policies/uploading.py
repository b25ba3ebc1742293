"""An admin sends the register as a file, sees what would change, and confirms."""

from typing import Any

from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.effects import Say, SendDocument
from dialogs.engine.events import Event, Press, Text
from dialogs.engine.forms import Filling, Form, Stay
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from dialogs.people.replying import SPREADSHEETS
from dialogs.policies.import_summary import ImportSummary
from dialogs.reading.answers import read_yes_no
from dialogs.reading.errors import Unclear
from insurance.files import DOWNLOAD_LIMIT_MB, Attachment
from insurance.people import Actor, Role
from insurance.policies import changes
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("register")

routes = Routes()
IMPORT, TEMPLATE = "import_register", "register_template"
READ, REFUSED = "register_read", "register_refused"

PROBLEMS_SHOWN = 6
BAR_WIDTH = 10


@routes.action("policy_template", Role.ADMIN)
async def send_template(turn: Turn) -> None:
    turn.start_job(TEMPLATE, {})


TEMPLATE_BUTTON = send_template.button(_("📄 Get the template")).keeping_message()


@routes.action("policy_register", Role.ADMIN)
async def explain_upload(turn: Turn) -> None:
    turn.session.active = None
    text = _(
        "Send an XLSX, XLS, ODS or CSV file of up to {limit} MB here. I will show what would "
        "change, and apply it only when you confirm.\n\nA known number gets a new version. "
        "Claims keep their terms, and policies that are not in the file stay."
    )
    heading = bold(_("Policy register"))
    screen = Screen(
        lines(heading, text.format(limit=DOWNLOAD_LIMIT_MB)), [[TEMPLATE_BUTTON], [MENU]]
    )
    turn.show(screen)


REGISTER_BUTTON = explain_upload.button(_("📥 Upload the register"))


@routes.idle
async def take_file(turn: Turn) -> bool:
    file = turn.event
    if not (
        isinstance(file, Attachment)
        and file.name.lower().endswith(SPREADSHEETS)
        and await turn.may(Role.ADMIN)
    ):
        return False
    if file.too_large:
        text = _(
            "Telegram lets a bot download only {limit} MB. Save the register as XLSX, which is "
            "smaller, split it, or have it imported on the server."
        )
        turn.send(Screen(text.format(limit=DOWNLOAD_LIMIT_MB), [[MENU]]))
        return True
    # An earlier preview must not be confirmed in the belief that it is this file's.
    turn.session.drafts.pop(CONFIRMATION.name, None)
    turn.session.active = None
    name = shorten(file.name, 60)
    turn.send(Screen(_("Checking “{name}”. A large file takes up to a minute.").format(name=name)))
    turn.start_job(IMPORT, {"file": file.telegram_id, "name": name, "apply": False})
    return True


def _importing(name: str) -> str:
    return _("Importing “{name}”…").format(name=name)


def progress(name: str, done: int, total: int) -> Screen:
    filled = BAR_WIDTH * done // total
    bar = f"{'▰' * filled}{'▱' * (BAR_WIDTH - filled)} {formats.percent(100 * done // total)}"
    return Screen(lines(_importing(name), bar))


async def _preview(filling: Filling) -> Screen:
    heading = _("“{name}” has no mistakes")
    if filling.answers.get("has_doubts"):
        heading = _("“{name}”: check these values first")
    text = paragraphs(
        bold(heading.format(name=filling.answers["name"])),
        filling.answers["details"],
        _("Nothing has changed yet. Apply it?"),
    )
    decide = [filling.finish_button(_("✅ Apply")), filling.button(_("Cancel"), "cancel")]
    return Screen(text, [decide, [TEMPLATE_BUTTON]])


async def _apply(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    tapped = turn.event.message_id if isinstance(turn.event, Press) else None
    # Only a tapped message can be found again to move its bar.
    turn.show(progress(answers["name"], 0, 1) if tapped else Screen(_importing(answers["name"])))
    upload = {"file": answers["file"], "name": answers["name"], "message": tapped}
    turn.start_job(IMPORT, upload | {"apply": True, "by": turn.person.name})


async def _take_yes_or_no(event: Event, filling: Filling) -> Stay | None:
    if not isinstance(event, Text):
        return None
    try:
        agreed = read_yes_no(event.text)
    except Unclear:
        return None
    if agreed:
        await flow.finish(filling)
    else:
        flow.cancel(filling)
    return Stay(quiet=True)


CONFIRMATION = routes.form(
    Form(
        "policy_import",
        _("Importing the register"),
        [],
        _apply,
        review=_preview,
        absorb=_take_yes_or_no,
        role=Role.ADMIN,
        fleeting=True,
    )
)


def _conclude(turn: Turn, upload: dict[str, Any], screen: Screen) -> None:
    """In place of the progress bar, if there is one."""
    turn.effects.append(Say(turn.person.id, screen, upload.get("message")))


@routes.signal(READ)
async def _read(turn: Turn, upload: dict[str, Any]) -> None:
    if not await turn.may(Role.ADMIN):
        return
    name, summary = upload["name"], ImportSummary.model_validate(upload["summary"])
    if upload["apply"]:
        heading = bold(_("✅ “{name}” is imported").format(name=name))
        _conclude(
            turn, upload, Screen(paragraphs(heading, summary.counts()), [[MENU]], result=True)
        )
    elif summary.added or summary.changed or summary.renewed:
        given = {"file": upload["file"], "name": name, "details": summary.details()}
        await flow.start(turn, CONFIRMATION, given | {"has_doubts": bool(summary.doubts)})
    else:
        heading = bold(_("The register already has everything in “{name}”").format(name=name))
        turn.send(Screen(paragraphs(heading, summary.details()), [[MENU]]))


@routes.signal(changes.FOLLOW_UP)
async def _follow_up(turn: Turn, batch: dict[str, Any]) -> None:
    person_id, name, role = batch["by"]
    by = Actor(person_id, name, role and Role(role))
    for number, earlier_users in batch["policies"].items():
        await changes.follow_version(turn.office, by, number, earlier_users)


@routes.signal(REFUSED)
async def _refused(turn: Turn, upload: dict[str, Any]) -> None:
    if not await turn.may(Role.ADMIN):
        return
    problems = upload["problems"]
    text = paragraphs(
        bold(_("⚠️ “{name}” is not imported").format(name=upload["name"])),
        *problems[:PROBLEMS_SHOWN],
        _("The register has not changed. Correct the file and send it again."),
    )
    _conclude(turn, upload, Screen(text, [[TEMPLATE_BUTTON], [MENU]], result=True))
    if len(problems) > PROBLEMS_SHOWN:
        caption = (
            _("The first {count} mistakes; there may be more.")
            if upload["more"]
            else _("All the mistakes: {count}.")
        )
        content = "\r\n".join(problems).encode("utf-8-sig")
        turn.effects.append(
            SendDocument(
                turn.person.id, _("mistakes.txt"), content, caption.format(count=len(problems))
            )
        )
