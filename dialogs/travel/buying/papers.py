"""Asking for a sale's PDFs, which background jobs draw, keep and send."""

from dialogs.engine.effects import Schedule
from dialogs.engine.turn import Turn
from insurance.sales.orders import Order
from insurance.sales.terms import Terms

GENERAL_JOB, OFFER_JOB, POLICY_JOB = "sale_terms", "sale_offer", "sale_policy"
GENERAL_SENT, OFFER_SENT = "sale_terms_sent", "sale_offer_sent"


def send_general(turn: Turn, terms: Terms) -> None:
    """The product information document and the general terms."""
    turn.start_job(GENERAL_JOB, {"terms": terms.model_dump(mode="json")})


def send_offer(turn: Turn, order: Order, *, with_general: bool) -> None:
    turn.start_job(OFFER_JOB, {"order": order.id, "with_general": with_general})


def send_policy(turn: Turn, order: Order, chat_id: int) -> None:
    turn.effects.append(Schedule(chat_id, POLICY_JOB, {"order": order.id}, turn.now, is_job=True))
