"""Telegram Payments: invoices, the bot's last word before a charge, and the charge."""

from dataclasses import dataclass
from datetime import datetime
from secrets import randbelow, token_hex

from bot.demo.telegram.chats import Chat, Message
from bot.demo.telegram.protocol import Clock, Json, Params, bad_request
from bot.demo.telegram.updates import CHECKOUT_LIFETIME, Updates

# In kopiykas: about 1 and 10 000 dollars.
_LEAST, _MOST = 41_00, 412_000_00


def invoice(sender: Json, params: Params) -> Message:
    for name, longest in (("title", 32), ("description", 255)):
        if not 1 <= len(params.text(name).strip()) <= longest:
            raise bad_request(f"{name.upper()}_INVALID")
    if not 1 <= len(params.text("payload").encode()) <= 128:
        raise bad_request("INVOICE_PAYLOAD_INVALID")
    if not params.text("provider_token"):
        raise bad_request("PAYMENT_PROVIDER_INVALID")
    if params.text("currency") != "UAH":
        raise bad_request("CURRENCY_INVALID")
    total = sum(price["amount"] for price in params.array("prices") or [])
    if not _LEAST <= total <= _MOST:
        raise bad_request("CURRENCY_TOTAL_AMOUNT_INVALID")
    shown: Json = {
        name: params.text(name) for name in ("title", "description", "start_parameter", "currency")
    }
    extra = {"invoice": shown | {"total_amount": total}}
    return Message(sender, extra=extra, payload=params.text("payload"))


@dataclass(slots=True)
class Checkout:
    payer: Json
    chat: Chat
    bill: Json
    charges: bool
    opened_at: datetime
    # None until the bot has answered.
    allowed: bool | None = None


class Payments:
    """`charges` lists the money taken, whether or not the bot has heard of it."""

    def __init__(self, clock: Clock, updates: Updates) -> None:
        self._clock = clock
        self._updates = updates
        self.checkouts: dict[str, Checkout] = {}
        self.charges: list[Json] = []

    def open(self, payer: Json, chat: Chat, message: Message, charges: bool) -> Json:
        """The query for the bot."""
        shown = message.extra["invoice"]
        bill = {name: shown[name] for name in ("currency", "total_amount")}
        bill["invoice_payload"] = message.payload
        query_id = str(randbelow(2**62))
        self.checkouts[query_id] = Checkout(payer, chat, bill, charges, self._clock())
        return {"id": query_id, "from": payer, **bill}

    def answer(self, params: Params) -> bool:
        checkout = self.checkouts.get(params.text("pre_checkout_query_id"))
        if (
            checkout is None
            or checkout.allowed is not None
            or (self._clock() - checkout.opened_at).total_seconds() > CHECKOUT_LIFETIME
        ):
            raise bad_request(
                "query is too old and response timeout expired or query ID is invalid"
            )
        if not params.flag("ok") and not params.text("error_message"):
            raise bad_request('parameter "error_message" is required')
        checkout.allowed = params.flag("ok")
        if not checkout.allowed:
            checkout.chat.toast(params.text("error_message"), alert=True)
        elif checkout.charges:
            self.charge(checkout)
        return True

    def charge(self, checkout: Checkout) -> Json:
        payment = checkout.bill | {
            "telegram_payment_charge_id": token_hex(12),
            "provider_payment_charge_id": token_hex(8),
        }
        self.charges.append(payment)
        message = checkout.chat.add(Message(checkout.payer, extra={"successful_payment": payment}))
        return self._updates.add("message", message, checkout.chat.id)
