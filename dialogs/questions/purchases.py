"""Where a buyer's money stands."""

from collections.abc import Sequence
from datetime import date

from dialogs.policies import trips
from dialogs.questions.answer import Answer
from dialogs.travel.buying.ending import amount_of
from insurance.sales.orders import Order
from insurance.sales.refunds import Refund
from locales import formats, translators

_, ngettext = translators("questions")

_MOST_SHOWN = 2


def standing(
    today: date, sold: Sequence[Order], unpaid: Sequence[Order], refunds: Sequence[Refund]
) -> Answer | None:
    """None for someone who has bought nothing. Only a person can look a charge up at the bank."""
    told = [_refund_line(each) for each in refunds[:_MOST_SHOWN]]
    waiting = _("No payment has come for the order of {amount}, so there is no policy yet.")
    told += (waiting.format(amount=formats.money(each.amount)) for each in unpaid[:1])
    paid = _("Policy {number} is paid for: {amount}. {standing}")
    told += (
        paid.format(
            number=each.number,
            amount=formats.money(each.amount),
            standing=trips.standing(each, today),
        )
        for each in sold[:_MOST_SHOWN]
    )
    if not told:
        return None
    doubt = _("If your bank shows another charge, do not pay again: tell an operator.")
    return Answer(told[0], [*told[1:], doubt], [trips.button(each) for each in sold[:_MOST_SHOWN]])


def _refund_line(refund: Refund) -> str:
    text = _("Refund {reference} of {amount} is due to you. I will write once it is sent.")
    if refund.paid_on:
        text = _("Refund {reference} of {amount} was sent on {day}.")
    day = refund.paid_on and formats.day(refund.paid_on)
    return text.format(reference=refund.reference, amount=amount_of(refund), day=day)
