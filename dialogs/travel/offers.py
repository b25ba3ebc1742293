"""Asking for the PDF, which a background job makes."""

from collections.abc import Sequence

from dialogs.engine.turn import Turn
from insurance.sales.quote import Quote
from locales import translators

_, ngettext = translators("travel")

JOB = "travel_offer"
BURST = 6
SECONDS_EACH = 20


def is_within_limit(turn: Turn) -> bool:
    at = turn.now.timestamp()
    return turn.session.within_limit(JOB, at, burst=BURST, seconds_each=SECONDS_EACH)


def may_ask(turn: Turn) -> bool:
    """Says either that the file is coming or why it is not."""
    if is_within_limit(turn):
        turn.toast(_("Making the PDF…"))
        return True
    turn.toast(_("That is many files in a row. Please try again in a minute."))
    return False


def send_offer(turn: Turn, quote: Quote, names: Sequence[str] = (), number: str = "") -> None:
    if may_ask(turn):
        turn.start_job(JOB, {"quote": quote.as_document(), "names": names, "number": number})
