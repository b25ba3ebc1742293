"""Asking for the PDF, which a background job makes."""

from collections.abc import Sequence

from dialogs.engine.turn import Turn
from dialogs.travel.quote import Quote
from locales import translators

_, ngettext = translators("travel")

JOB = "travel_offer"
BURST = 6
SECONDS_EACH = 20


def send_offer(turn: Turn, quote: Quote, names: Sequence[str] = (), number: str = "") -> None:
    at = turn.now.timestamp()
    if turn.session.within_limit(JOB, at, burst=BURST, seconds_each=SECONDS_EACH):
        turn.start_job(JOB, {"quote": quote.as_document(), "names": names, "number": number})
        turn.toast(_("Making the PDF…"))
    else:
        turn.toast(_("That is many files in a row. Please try again in a minute."))
