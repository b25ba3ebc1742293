"""The admins' log: who changed roles, imported, exported and made tokens."""

from datetime import date, datetime
from typing import Any

from dialogs.engine.drawing import BACK
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from dialogs.people.staff import ROLE_NAMES, list_staff
from insurance.events import AUDIT, Event
from insurance.people import Role
from locales import formats, translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("people")

routes = Routes()

PAGE = 6
_LAST_PAGE = 10**9
_LONGEST_DETAILS = 400
_TITLES = {
    "staff_invited": _("Invitation made"),
    "staff_joined": _("Joined the staff"),
    "role_changed": _("Role changed"),
    "staff_removed": _("Removed from the staff"),
    "import": _("Data imported"),
    "export": _("Data exported"),
    "token_created": _("API token made"),
    "token_revoked": _("API token revoked"),
}
_WHAT = {"claims": _("the claims"), "policies": _("the policies"), "payments": _("the payments")}
_LABELS = {
    "member": _("member"),
    "member_id": "Telegram id",
    "was": _("former role"),
    "role": _("role"),
    "name": _("name"),
    "file": _("file"),
    "what": _("what"),
    "format": _("format"),
    "count": _("count"),
    "rows": _("rows"),
    "claims": _("claims"),
    "added": _("added"),
    "changed": _("changed"),
    "renewed": _("renewed"),
    "unchanged": _("unchanged"),
    "scopes": _("rights"),
}


@routes.action("audit_log", Role.ADMIN)
async def show_log(turn: Turn, page: int) -> None:
    page = min(max(page, 0), _LAST_PAGE)
    events = await turn.store.events.audit(page * PAGE, PAGE + 1)
    turning = [show_log.button(_("‹ Newer"), page - 1)] if page else []
    if len(events) > PAGE:
        turning.append(show_log.button(_("Older ›"), page + 1))
    entries = [_entry(event) for event in events[:PAGE]] or [_("There is nothing here yet.")]
    text = paragraphs(bold(_("📜 Log of actions")), *entries)
    turn.show(Screen(text, [turning, [list_staff.button(BACK, 0)]]))


def _entry(event: Event) -> str:
    kind = event.type.removeprefix(AUDIT)
    who = shorten(event.by.name, 40) or (str(event.by.id) if event.by.id else _("on the server"))
    details = "; ".join(
        f"{_LABELS.get(key, key)}: {_shown(key, value)}"
        for key, value in event.data.items()
        if value is not None
    )
    return lines(
        bold(_TITLES.get(kind, kind)),
        f"{formats.moment(event.at)} · {who}",
        shorten(details, _LONGEST_DETAILS),
    )


def _shown(key: str, value: Any) -> str:
    match value:
        case datetime():
            return formats.moment(value)
        case date():
            return formats.day(value)
        case list():
            return ", ".join(map(str, value))
        case str() if key in ("role", "was") and value in ROLE_NAMES:
            return ROLE_NAMES[Role(value)]
        case str() if key == "what":
            return _WHAT.get(value, value)
    return str(value)
