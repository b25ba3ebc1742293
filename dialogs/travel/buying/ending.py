"""Giving a policy up, and the refunds that a customer is owed."""

from decimal import Decimal
from typing import Any

from dialogs.engine import drawing, flow, small_talk
from dialogs.engine.fields import Checked, FreeText
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, command_button
from dialogs.engine.turn import Turn
from dialogs.people.consent import CONSENT
from dialogs.travel.buying import holder, policies
from insurance.identifiers import bank_name, checked_iban
from insurance.office import Refused
from insurance.sales import refunding
from insurance.sales.orders import CURRENCY
from insurance.sales.refunding import Ending
from insurance.sales.refunds import CAUSES, Account, Cause, Refund
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("buying")

routes = Routes()

OPERATOR = command_button(_("💬 Operator"), "operator")


class _Iban(Checked):
    def describe(self, answer: Any, filling: Filling) -> str:
        return lines(answer, bank_name(answer) or _("I do not know this bank: check the number."))


def _working(ending: Ending) -> str:
    refund = bold(_("You get back {amount}.").format(amount=formats.money(ending.refund)))
    if ending.cause is Cause.WITHDRAWAL:
        return lines(refund, _("That is the whole premium. The policy then gives no cover at all."))
    parts = {
        _("For the {days} left").format(days=formats.days(ending.days_left)): ending.unexpired,
        _("The insurer's expenses"): -ending.expenses,
        _("Payouts"): -ending.payouts,
    }
    why = _(
        "The law returns the whole premium only in the first 30 days, for a contract of 30 days "
        "or more, with no event reported."
    )
    return paragraphs(
        lines(refund, *(f"{name}: {formats.money(part)}" for name, part in parts.items() if part)),
        why,
        _("From tomorrow the policy gives no cover."),
    )


@routes.action("trip_end")
async def offer_to_end(turn: Turn, order_id: int) -> None:
    order = await policies.sold_policy(turn, order_id)
    if order is None:
        return
    back = policies.open_card.button(drawing.BACK, order_id)
    try:
        ending = await refunding.ending_today(turn.office, order)
    except Refused as refusal:
        turn.show(Screen(refusal.reason, [[back, OPERATOR]]))
        return
    text = paragraphs(_("Give up policy {number}?").format(number=order.number), _working(ending))
    confirm = end.button(_("Yes, give it up"), order_id, int(ending.refund * 100))
    small_talk.ask_yes_no(turn, text, confirm, back)


@routes.action("trip_end_now")
async def end(turn: Turn, order_id: int, kopiykas: int) -> None:
    if await policies.sold_policy(turn, order_id) is None:
        return
    try:
        await refunding.end_policy(
            turn.office, await turn.actor(), order_id, Decimal(kopiykas) / 100
        )
    except Refused as refusal:
        turn.toast(refusal.reason)
        await offer_to_end.handler(turn, order_id)
    else:
        await policies.open_card.handler(turn, order_id)


def amount_of(refund: Refund) -> str:
    if refund.currency == CURRENCY:
        return formats.money(refund.amount)
    return f"{formats.figure(refund.amount)}{formats.NBSP}{refund.currency}"


def refund_card(refund: Refund) -> Screen:
    heading = _("💸 Refund {reference}: {amount}").format(
        reference=refund.reference, amount=amount_of(refund)
    )
    where = _("It goes back to the card that paid.")
    if refund.account:
        where = _("It goes to the account {iban}.").format(iban=refund.account.iban)
    if refund.paid_on:
        state, rows = _("Sent on {day}.").format(day=formats.day(refund.paid_on)), []
    else:
        state = _("I will write once it is sent.")
        rows = [[name_account.button(_("🏦 To a bank account"), refund.reference)]]
    text = lines(
        bold(heading),
        _("The reason: {reason}").format(reason=CAUSES[refund.cause]),
        where,
        state,
        _("This is a trial: no real money is taken.") if refund.sample else None,
    )
    return Screen(text, [*rows, [OPERATOR, drawing.MENU]], result=True)


@routes.action("trip_refunds")
async def show_refunds(turn: Turn, order_id: int) -> None:
    if order := await policies.sold_policy(turn, order_id):
        owed = await turn.store.refunds.of_person(turn.person.id)
        owed = [each for each in owed if each.policy_number == order.number]
        for refund in owed:
            turn.send(refund_card(refund))
        if not owed:
            turn.toast(_("Nothing was left to return."))


@routes.action("refund_account")
async def name_account(turn: Turn, reference: str) -> None:
    owed = await turn.store.refunds.of_person(turn.person.id)
    refund = next((each for each in owed if each.reference == reference), None)
    if refund is None or refund.paid_on:
        turn.toast(_("This refund no longer waits for an account."))
        return
    given = {"reference": reference}
    if order := await turn.store.orders.policy(refund.policy_number or ""):
        given |= {"name": order.holder.name}
        given |= {"tax_id": order.holder.tax_id} if order.holder.tax_id else {}
    await flow.start(turn, ACCOUNT, given)


async def _save_account(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    account = Account(answers["name"], answers["iban"], answers["tax_id"])
    try:
        await refunding.give_account(turn.office, await turn.actor(), answers["reference"], account)
    except Refused as refusal:
        turn.show(Screen(refusal.reason, [[OPERATOR, drawing.MENU]]))
    else:
        turn.show(Screen(_("✓ The account is saved.")))


ACCOUNT = routes.form(
    Form(
        "refund_account",
        _("An account for the refund"),
        [
            CONSENT,
            Ask(
                "iban", _("Your account's IBAN: UA and 27 digits."), _Iban(checked_iban), _("IBAN")
            ),
            Ask("name", _("The account holder's full name."), FreeText(longest=100), _("Payee")),
            Ask(
                "tax_id",
                _("The account holder's tax number."),
                holder.TAX_ID,
                _("Tax number"),
                skip=_("I have no tax number"),
            ),
        ],
        _save_account,
        confirm=_("✅ Save"),
        absorb=holder.insist_on_tax_id,
    )
)
