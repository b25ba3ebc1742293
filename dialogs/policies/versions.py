"""A policy's versions for staff: what each import changed, and from when."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from dialogs.engine.drawing import BACK
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.policies.names import field_names, kind_names, risk_names, state_names
from insurance.people import Role
from insurance.policies.history import terms_of
from insurance.policies.policy import Instalment, Policy, Version
from locales import formats, translators
from locales.formats import KYIV
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("policies")

routes = Routes()


@routes.action("policy_versions", Role.AGENT)
async def show_versions(turn: Turn, page: int, number: str) -> None:
    """One to a page, the newest first."""
    terms = terms_of(await turn.store.policies.versions(number))
    ordered = [(version, term) for term in terms for version in term.versions]
    if not ordered:
        turn.toast(_("The register has no such policy."))
        return
    page, pages = nearest_page(page, len(ordered), 1)
    place = pages - page
    version, term = ordered[place - 1]
    policy, is_first = version.policy, version is term.versions[0]
    title = _("Policy {number}: version {place} of {count}")
    if place == 1:
        changes = [
            _("The first version. Sum insured: {sum}").format(sum=_shown(policy.sum_insured))
        ]
    else:
        changes = _changes(ordered[place - 2][0].policy, policy) or [_("The terms are the same.")]
    text = paragraphs(
        lines(
            bold(title.format(number=policy.number, place=place, count=pages)),
            _("🔄 A new term") if is_first and place > 1 else "",
            _("Term: {period}").format(period=formats.period(policy.start, policy.end)),
            _("Holds from: {moment}").format(moment=_start(version, is_first=is_first)),
            _recorded(version),
        ),
        lines(*changes),
    )
    turning = pager(lambda label, to: show_versions.button(label, to, policy.number), page, pages)
    turn.show(Screen(text, [turning, [action_button(BACK, "policy_card", policy.number)]]))


def _start(version: Version, *, is_first: bool) -> str:
    day = version.policy.start if is_first else version.effective_from
    return formats.day(day) if day else formats.moment(version.recorded_at)


def _recorded(version: Version) -> str:
    # One stored with no moment is read as recorded when its term began.
    if version.recorded_at == datetime.combine(version.policy.start, time.min, KYIV):
        return ""
    return _("Imported: {moment}").format(moment=formats.moment(version.recorded_at))


def _changes(old: Policy, new: Policy) -> list[str]:
    found = [
        f"• {name}: {_shown(before, field)} → {_shown(after, field)}"
        for field, name in field_names().items()
        if (before := getattr(old, field)) != (after := getattr(new, field))
    ]
    was, now = ({each.due: each for each in policy.instalments} for policy in (old, new))
    for due in sorted(was | now):
        if was.get(due) != now.get(due):
            name = _("Instalment by {day}").format(day=formats.day(due))
            found.append(f"• {name}: {_shown(was.get(due))} → {_shown(now.get(due))}")
    return found


def _shown(value: Any, field: str = "") -> str:
    match value:
        case None:
            return _("all") if field == "risks" else "—"
        case bool():
            return _("yes") if value else _("no")
        case Decimal():
            return (formats.percent if field.endswith("_percent") else formats.whole_money)(value)
        case date():
            return formats.day(value)
        case tuple():
            return ", ".join(risk_names()[risk] for risk in value)
        case Instalment():
            text = _("paid {paid} of {sum}").format(
                paid=_shown(value.paid), sum=_shown(value.amount)
            )
            return f"{text} ({formats.day(value.paid_on)})" if value.paid_on else text
    names = {"kind": kind_names(), "premium_state": state_names()}.get(field, {})
    return names.get(value) or shorten(str(value), 60)
