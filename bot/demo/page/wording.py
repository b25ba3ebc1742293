"""Everything that the page says."""

from collections.abc import Mapping
from decimal import Decimal

from bot.demo.telegram.protocol import Json
from locales import translators
from locales.formats import money

_, ngettext = translators("demo")

CUSTOMER_NAME = _("Olena Zrazkova")
STAFF_NAME = _("Andrii Vzirtsevyi")
UNINSURED = _("A number with no policy")
TOO_LARGE = _("The demo takes up to 50 MB at a time.")
EMPTY_FILE = _("Telegram does not send empty files.")

WORDS = {
    "product": _("Parasolka"),
    "demo": _("demo"),
    "tagline": _("An insurer in Telegram: from a price to a payout"),
    "step_quote": _("Price a trip"),
    "step_quote_how": _("Write where, when and who is going, all in one message."),
    "step_claim": _("Report an accident"),
    "step_claim_how": _("Send /claim and share the phone of one of the sample policies."),
    "step_desk": _("Settle the claim"),
    "step_desk_how": _("It appears in the staff chat, and the customer is told of each decision."),
    "disclaimer": _(
        "This is the real bot with a stand-in for Telegram. The people and policies are "
        "invented, and everything is erased when the demo stops."
    ),
    "offline": _("No connection to the demo. Is it still running?"),
    "chats": _("Chats"),
    "bot": _("bot"),
    "you": _("You"),
    "messages": _("Messages"),
    "message": _("Message"),
    "send": _("Send"),
    "menu": _("Menu"),
    "examples": _("Try this"),
    "attach": _("Attach"),
    "own_photos": _("Photos from this device"),
    "own_file": _("A file from this device"),
    "sample_photo": _("A sample photo"),
    "sample_album": _("A sample album"),
    "voice": _("A voice note"),
    "contact": _("My phone number"),
    "which_contact": _("Which number is yours?"),
    "location": _("Location"),
    "which_location": _("Where are you?"),
    "whose_link": _("Who opens the link?"),
    "photo": _("Photo"),
    "play": _("Play or pause"),
    "reply": _("A reply to this message"),
    "drop_reply": _("Cancel the reply"),
    "pay": _("Pay"),
    "paid": _("Paid"),
    "test_payment": _("A test payment: no money is taken"),
    "copied": _("Copied"),
    "ok": _("OK"),
    "kilobytes": _("KB"),
    "megabytes": _("MB"),
}

PLACES = [
    {"name": _("Kyiv, Khreshchatyk"), "latitude": 50.4474, "longitude": 30.5225},
    {"name": _("Lviv, Svobody Avenue"), "latitude": 49.8419, "longitude": 24.0274},
    {"name": _("The Kyiv to Odesa road, near Uman"), "latitude": 48.7582, "longitude": 30.2578},
]

SEATS: dict[str, Json] = {
    "customer": {
        "title": _("Customer"),
        "examples": [
            _("Poland 10–20 July, two adults 35 and 33 and a child of 2"),
            _("I have had an accident"),
            "/policies",
        ],
    },
    "staff": {
        "title": _("Staff member"),
        "examples": ["/queue", "/find AA1234BC", "/stats"],
    },
}


def sample_rate_notice(rates: Mapping[str, Decimal]) -> str:
    return _(
        "The NBU does not answer, so prices use a sample rate: {euro} for a euro, "
        "{dollar} for a dollar."
    ).format(euro=money(rates["EUR"]), dollar=money(rates["USD"]))
