"""What a payer is told when the dialogs fail them."""

from dialogs.engine.effects import AnswerCheckout, Say
from dialogs.engine.screens import Screen, command_button
from locales import translators

_, ngettext = translators("money")


def refused_checkout(chat_id: int, query_id: str) -> AnswerCheckout:
    text = _("We cannot take this payment now, and no money was taken. Please try again later.")
    return AnswerCheckout(chat_id, query_id, text)


def payment_held_up(chat_id: int) -> Say:
    text = _(
        "We have your payment, but a fault on our side has held up your policy. "
        "Please do not pay again. Write to an operator, who will sort it out."
    )
    return Say(chat_id, Screen(text, [[command_button(_("Write to an operator"), "operator")]]))
