"""/sales: the payments that staff must look up, and the refunds that they must send."""

from dataclasses import replace
from hashlib import sha256

from dialogs.engine import drawing, flow
from dialogs.engine.drawing import MENU
from dialogs.engine.fields import Day, FreeText
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button, nearest_page, pager
from dialogs.engine.turn import Turn
from dialogs.reading.errors import Unclear
from dialogs.travel.buying.ending import amount_of
from insurance.office import Refused
from insurance.people import Role
from insurance.sales import paying, refunding
from insurance.sales.orders import number_of
from insurance.sales.payments import CHECKOUT_HOLDS, Checkout
from insurance.sales.refunds import Refund
from locales import formats, translators
from locales.markup import bold, copyable, lines, paragraphs

_, ngettext = translators("buying")

routes = Routes()

PAGE = 8


@routes.command("sales", _("Payments and refunds"), Role.AGENT)
async def show_till(turn: Turn, _argument: str) -> None:
    await show_page.handler(turn, 0)


@routes.action("sales_page", Role.AGENT)
async def show_page(turn: Turn, page: int) -> None:
    checkouts = await turn.store.payments.unconfirmed(turn.now - CHECKOUT_HOLDS)
    refunds = await turn.store.refunds.due()
    buttons = [
        open_checkout.button(
            f"❓ {number_of(each.order_id)} · {formats.money(each.amount)}", each.id
        )
        for each in checkouts
    ] + [
        open_refund.button(f"💸 {each.reference} · {amount_of(each)}", each.reference)
        for each in refunds
    ]
    page, pages = nearest_page(page, len(buttons), PAGE)
    text = lines(
        bold(_("Payments and refunds")),
        _("❓ Payments not confirmed: {count}").format(count=len(checkouts)),
        _("💸 Refunds due: {count}").format(count=len(refunds)),
    )
    rows = [[button] for button in buttons[page * PAGE :][:PAGE]]
    turn.show(Screen(text, [*rows, pager(show_page.button, page, pages), [MENU]]))


BACK = show_page.button(_("Payments and refunds"), 0)


def checkout_card(checkout: Checkout) -> Screen:
    heading = _("❓ Order {number}: a payment is not confirmed")
    text = lines(
        bold(heading.format(number=number_of(checkout.order_id))),
        f"{formats.moment(checkout.allowed_at)} · {formats.money(checkout.amount)}",
        _(
            "The card was most likely declined, but Telegram's message may have been lost. "
            "Look the payment up in the provider's account."
        ),
    )
    rows = [
        [record_charge.button(_("✅ The money came"), checkout.id)],
        [record_no_charge.button(_("There was no payment"), checkout.id)],
        [action_button(_("💬 Write"), "chat_with", checkout.person_id), BACK],
    ]
    return Screen(text, rows, result=True)


def _destination(refund: Refund) -> str:
    if account := refund.account:
        return lines(account.name, copyable(account.iban), account.tax_id)
    text = _("To the card, by the provider's payment {reference}")
    return text.format(reference=copyable(refund.provider_id))


def _particulars(refund: Refund) -> str:
    return paragraphs(lines(bold(f"💸 {amount_of(refund)}"), refund.purpose), _destination(refund))


def refund_card(refund: Refund) -> Screen:
    paid = _("Sent on {day}.").format(day=formats.day(refund.paid_on)) if refund.paid_on else None
    text = paragraphs(_particulars(refund), paid)
    rows = [] if paid else [[record_refund.button(_("✅ Record as sent"), refund.reference)]]
    write = action_button(_("💬 Write"), "chat_with", refund.person_id)
    return Screen(text, [*rows, [write, BACK]], result=True)


@routes.action("checkout_open", Role.AGENT)
async def open_checkout(turn: Turn, checkout_id: int) -> None:
    checkout = await turn.store.payments.checkout(checkout_id)
    if checkout and checkout.outcome is None:
        turn.show(checkout_card(checkout))
    else:
        await show_page.handler(turn, 0)


@routes.action("refund_open", Role.AGENT)
async def open_refund(turn: Turn, reference: str) -> None:
    try:
        turn.show(refund_card(await refunding.refund_named(turn.office, reference)))
    except Refused as refusal:
        turn.toast(refusal.reason)


@routes.action("checkout_paid", Role.ADJUSTER)
async def record_charge(turn: Turn, checkout_id: int) -> None:
    await flow.start(turn, CHARGE, {"checkout": checkout_id})


@routes.action("checkout_unpaid", Role.ADJUSTER)
async def record_no_charge(turn: Turn, checkout_id: int) -> None:
    await _settle(turn, checkout_id, None)


async def _settle(turn: Turn, checkout_id: int, reference: str | None) -> None:
    try:
        await paying.settle(turn.office, await turn.actor(), checkout_id, reference)
    except Refused as refusal:
        turn.show(Screen(f"⚠️ {refusal.reason}", [[BACK]]))
    else:
        turn.show(Screen(_("✓ Recorded."), [[BACK]]))


async def _save_charge(filling: Filling) -> None:
    await _settle(filling.turn, filling.answers["checkout"], filling.answers["reference"])


def _reference(prompt: str) -> Ask:
    return Ask("reference", prompt, FreeText(shortest=1, longest=100), _("Payment's number"))


CHARGE = routes.form(
    Form(
        "checkout_paid",
        _("A payment that came"),
        [_reference(_("The payment's number in the provider's account."))],
        _save_charge,
        confirm=_("✅ Record"),
        role=Role.ADJUSTER,
        fleeting=True,
    )
)


@routes.action("refund_paid", Role.ADJUSTER)
async def record_refund(turn: Turn, reference: str) -> None:
    try:
        refund = await refunding.refund_named(turn.office, reference)
    except Refused as refusal:
        turn.toast(refusal.reason)
        return
    if refund.paid_on:
        turn.send(refund_card(refund))
    else:
        given = {"refund": reference, "seen": _fingerprint(refund)}
        await flow.start(turn, REFUND, given, note=_particulars(refund))


def _fingerprint(refund: Refund) -> str:
    """So that a draft of staff holds no customer's account."""
    return sha256(_particulars(refund).encode()).hexdigest()


async def _review_refund(filling: Filling) -> Screen:
    refund = await refunding.refund_named(filling.turn.office, filling.answers["refund"])
    summary = drawing.summary(filling)
    return replace(summary, text=paragraphs(summary.text, _particulars(refund)))


async def _save_refund(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    paid = (answers["refund"], answers["day"], answers["reference"])
    try:
        refund = await refunding.refund_named(turn.office, answers["refund"])
        if not refund.paid_on and answers.get("seen") != _fingerprint(refund):
            changed = _(
                "The customer has just changed where this refund goes. "
                "Record it only if the money went there."
            )
            again = answers | {"seen": _fingerprint(refund)}
            await flow.start(turn, REFUND, again, problem=Unclear(changed))
            return
        turn.show(refund_card(await refunding.record_paid(turn.office, await turn.actor(), *paid)))
    except Refused as refusal:
        turn.show(Screen(f"⚠️ {refusal.reason}", [[BACK]]))


REFUND = routes.form(
    Form(
        "refund_paid",
        _("A refund that was sent"),
        [
            Ask("day", _("When was it sent?"), Day("", [_("Today")], future=False), _("Date")),
            _reference(_("The number of the payment order, or of the provider's refund.")),
        ],
        _save_refund,
        confirm=_("✅ Record"),
        review=_review_refund,
        role=Role.ADJUSTER,
        fleeting=True,
    )
)
