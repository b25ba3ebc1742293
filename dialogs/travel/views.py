"""An application's card, for its customer and for staff."""

from dialogs.engine.drawing import MENU
from dialogs.engine.screens import Button, Screen, action_button, arrange, command_button
from dialogs.travel import names, statuses, wording
from dialogs.travel.quote import Quote
from insurance.sales.applications import UNFINISHED, Application, Change, Status
from locales import formats, translators
from locales.markup import bold, copyable, italic, lines, paragraphs, shorten

_, ngettext = translators("applications")

LONGEST_COMMENT = 300
# An application adds names and a history to the trip, and all must fit one message.
LONGEST_TRIP = 1200
WHAT_NEXT = {
    Status.REFERRED: _("A specialist will look at the trip. The answer will come to this chat."),
    Status.PRICED: _("If the price suits you, apply. The sum in hryvnias follows the day's rate."),
    Status.SUBMITTED: _(
        "A manager will call you about the contract and the payment. "
        "This is not a policy yet: the cover starts only under a contract."
    ),
    Status.IN_PROGRESS: _("A manager has taken the application and will call you."),
    Status.PROCESSED: _(
        "The manager has finished with the application. "
        "The application itself is not a policy: ask the manager about the contract."
    ),
    Status.DECLINED: _("We are sorry. You can change the terms or ask an operator."),
    Status.WITHDRAWN: _("The application is closed. You can get a new quote at any time."),
}


def _prices(application: Application, quote: Quote) -> str:
    if not quote.prices:
        return wording.remarks(quote.referrals, "•")
    frozen = _("The price as fixed on {day}:").format(day=formats.day(quote.day))
    return lines(
        frozen if application.names else None,
        wording.price_lines(quote),
        italic(wording.rate_note(quote)),
        wording.remarks(wording.price_notes(quote), "ℹ️"),
    )


def _body(application: Application, quote: Quote) -> str:
    return paragraphs(
        wording.trip_lines(quote, longest=LONGEST_TRIP),
        lines(
            names.short_roster(quote.trip, application.names),
            application.phone and f"📱 {application.phone}",
        ),
        _prices(application, quote),
    )


def _heading(application: Application) -> str:
    return lines(bold(statuses.title(application)), statuses.status_line(application))


def _papers(application: Application, quote: Quote) -> list[Button]:
    """These two actions serve the customer and staff alike."""
    buttons = []
    if quote.prices:
        buttons.append(action_button(_("📄 PDF"), "application_pdf", application.id))
    if len(application.names) > names.SHOWN_NAMES:
        buttons.append(action_button(_("👥 All names"), "application_names", application.id, 0))
    return [button.keeping_message() for button in buttons]


def for_customer(application: Application) -> Screen:
    quote, status = Quote.from_document(application.quote), application.status
    reason = application.history[-1].comment if status == Status.DECLINED else ""
    text = paragraphs(
        _heading(application),
        reason and _("The reason: {reason}").format(reason=reason),
        _body(application, quote),
        WHAT_NEXT[status],
    )
    buttons = _papers(application, quote)
    if status in UNFINISHED:
        buttons.append(action_button(_("↩️ Withdraw"), "application_leave", application.id))
    else:
        buttons.append(command_button(_("✈️ A new quote"), "travel"))
    rows = arrange([*buttons, command_button(_("💬 Operator"), "operator"), MENU], 2)
    if status == Status.PRICED:
        rows.insert(0, [action_button(_("✅ Apply"), "application_apply", application.id)])
    return Screen(text, rows, result=True)


def _history_line(change: Change) -> str:
    when, who = formats.moment(change.at), shorten(change.by_name, 30)
    line = f"{when} · {statuses.NAMES[change.status]} · {who}"
    return lines(line, change.comment and italic(change.comment))


def _moves(application: Application) -> list[Button]:
    labels = {
        Status.PRICED: _("💰 Set the price"),
        Status.IN_PROGRESS: _("✋ Take it"),
        Status.PROCESSED: _("✅ Processed"),
        Status.DECLINED: _("⛔ Decline"),
    }
    version = len(application.history)
    return [
        action_button(labels[status], "application_move", application.id, version, status)
        for status in statuses.MOVES.get(application.status, ())
        if status in labels
    ]


def for_staff(application: Application, note: str = "") -> Screen:
    quote = Quote.from_document(application.quote)
    factor = quote.underwriter_factor
    text = paragraphs(
        note,
        lines(
            _heading(application),
            _("Customer: {name}").format(name=copyable(shorten(application.person_name, 60))),
        ),
        _body(application, quote),
        _("Underwriter's factor: {factor}").format(factor=formats.number(factor)) if factor else "",
        lines(*map(_history_line, application.history)),
    )
    others = [
        *_papers(application, quote),
        action_button(_("💬 Write"), "chat_with", application.person_id).keeping_message(),
        action_button(_("📋 Applications"), "applications_queue", 0),
    ]
    return Screen(text, [*arrange(_moves(application), 2), *arrange(others, 2)])
