"""Correcting the day, traveller, country and bills of a claim under a sold travel policy."""

from dialogs.claims import trips
from dialogs.desk import card
from dialogs.desk.moves import done_note, made
from dialogs.engine import flow
from dialogs.engine.fields import Day
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.turn import Turn
from insurance.claims import trip_bills
from insurance.claims.claim import Claim
from insurance.people import Role
from locales import translators

_, ngettext = translators("trips")

routes = Routes()


async def _save(filling: Filling) -> None:
    turn, claim_id = filling.turn, filling.answers["claim"]
    details, by = trips.details_in(filling.answers), await turn.actor()
    move = trip_bills.correct(turn.office, by, claim_id, details, turn.services.rates.on)
    if claim := await made(turn, claim_id, move):
        saved = await done_note(turn, claim, _("The correction is saved."))
        turn.show(await card.screen(turn, claim, saved))


CORRECTING = routes.form(
    Form(
        "desk_trip",
        _("Correcting the claim"),
        [
            Ask("day", _("On which day did it happen?"), Day(future=False), _("Date")),
            *trips.QUESTIONS,
        ],
        _save,
        confirm=_("💾 Save to the claim"),
        origin=lambda filling: card.back_button(filling.answers["claim"]),
        role=Role.ADJUSTER,
        fleeting=True,
    )
)


async def start_correcting(turn: Turn, claim: Claim) -> None:
    given = await trips.known_details(turn, claim)
    await flow.start(turn, CORRECTING, given | {"day": claim.event_date})
