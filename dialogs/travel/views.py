"""An application's card, for its customer and for staff."""

from dialogs.engine.drawing import MENU
from dialogs.engine.fitting import first_that_fits
from dialogs.engine.screens import Button, Screen, action_button, arrange, command_button
from dialogs.engine.turn import Turn
from dialogs.travel import names, statuses, wording
from dialogs.travel.quote import terms_today
from insurance.sales.applications import UNFINISHED, Application, Change, Status
from insurance.sales.applying import BY_STAFF
from insurance.sales.quote import Quote
from locales import formats, translators
from locales.markup import bold, copyable, italic, lines, paragraphs, shorten

_, ngettext = translators("applications")

LONGEST_COMMENT = 300
# An application adds names and a history to the trip, and all must fit one message.
LONGEST_TRIP = 1200
WHAT_NEXT = {
    Status.REFERRED: _("A specialist will look at the trip. The answer will come to this chat."),
    Status.PRICED: _("If the price suits you, go on. The sum in hryvnias follows the day's rate."),
    Status.SUBMITTED: _(
        "An operator will call you about the contract and the payment. "
        "This is not a policy yet: the cover starts only under a contract."
    ),
    Status.IN_PROGRESS: _("An operator has taken the application and will call you."),
    Status.PROCESSED: _(
        "The operator has finished with the application. "
        "The application itself is not a policy: ask the operator about the contract."
    ),
    Status.DECLINED: _("We are sorry. You can change the terms or ask an operator."),
    Status.WITHDRAWN: _("The application is closed. You can get a new quote at any time."),
    Status.SOLD: _("Your policy is in /policies."),
}


def _prices(application: Application, quote: Quote, *, brief: bool) -> str:
    if not quote.prices:
        return wording.remarks(quote.referrals, "•", 1 if brief else wording.LISTED_REMARKS)
    frozen = _("The price as fixed on {day}:").format(day=formats.day(quote.day))
    return lines(
        frozen if application.names else None,
        wording.price_lines(quote, described=not brief),
        italic(wording.rate_note(quote)),
        None if brief else wording.remarks(wording.price_notes(quote), "ℹ️"),
    )


def _body(application: Application, quote: Quote, shown: int, *, brief: bool = False) -> str:
    return paragraphs(
        wording.brief_trip(quote) if brief else wording.trip_lines(quote, longest=LONGEST_TRIP),
        lines(
            names.short_roster(quote.trip, application.names, shown),
            application.phone and f"📱 {application.phone}",
        ),
        _prices(application, quote, brief=brief),
    )


def _heading(application: Application) -> str:
    return lines(bold(statuses.title(application)), statuses.status_line(application))


def _papers(application: Application, quote: Quote, text: str) -> list[Button]:
    """These two actions serve the customer and staff alike."""
    buttons = []
    if quote.prices:
        buttons.append(action_button(_("📄 PDF"), "application_pdf", application.id))
    if application.names and names.roster(quote.trip, application.names)[-1] not in text:
        buttons.append(action_button(_("👥 All names"), "application_names", application.id, 0))
    return [button.keeping_message() for button in buttons]


def for_customer(turn: Turn, application: Application) -> Screen:
    quote, status = Quote.from_document(application.quote), application.status
    reason = application.history[-1].comment if status == Status.DECLINED else ""
    text = first_that_fits(
        paragraphs(
            _heading(application),
            reason and _("The reason: {reason}").format(reason=reason),
            _body(application, quote, shown, brief=brief) if not (reason and brief) else None,
            WHAT_NEXT[status],
        )
        for shown, brief in names.DETAIL
    )
    buttons = _papers(application, quote, text)
    if status in UNFINISHED:
        buttons.append(action_button(_("↩️ Withdraw"), "application_leave", application.id))
    else:
        buttons.append(command_button(_("✈️ A new quote"), "travel"))
    rows = arrange([*buttons, command_button(_("💬 Operator"), "operator"), MENU], 2)
    if status == Status.PRICED:
        label = _("🛒 Buy") if terms_today(turn) else _("✅ Apply")
        rows.insert(0, [action_button(label, "application_apply", application.id)])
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
        for status in BY_STAFF.get(application.status, ())
    ]


def for_staff(application: Application, note: str = "") -> Screen:
    quote = Quote.from_document(application.quote)
    agreed = quote.underwriter_factor
    factors = agreed and wording.factors(agreed if isinstance(agreed, list) else [agreed])
    text = paragraphs(
        note,
        lines(
            _heading(application),
            _("Customer: {name}").format(name=copyable(shorten(application.person_name, 60))),
        ),
        _body(application, quote, names.SHOWN_NAMES),
        _("Underwriter's factor: {factor}").format(factor=factors) if factors else "",
        lines(*map(_history_line, application.history)),
    )
    others = [
        *_papers(application, quote, text),
        action_button(_("💬 Write"), "chat_with", application.person_id).keeping_message(),
        action_button(_("📋 Applications"), "applications_queue", 0),
    ]
    return Screen(text, [*arrange(_moves(application), 2), *arrange(others, 2)])
