"""The line that comes before everything else when someone is in danger."""

from contextlib import suppress

from dialogs.engine.effects import Say
from dialogs.engine.events import Text
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from dialogs.reading.countries import HOME, near_places, take_route
from dialogs.reading.danger import mentions_travel, read_danger
from dialogs.reading.errors import Unclear
from dialogs.reading.places import place_names
from dialogs.reading.tokens import tokenize
from insurance.files import Attachment
from insurance.sales.orders import Order
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("engine")

# Enough of a long message to find a country in.
_OPENING = 600
_FLOOD_WARNINGS = 3


def typed(turn: Turn) -> str:
    """The message's text or caption."""
    event = turn.event
    if isinstance(event, Attachment):
        return event.caption
    return event.text if isinstance(event, Text) else ""


def is_reported(turn: Turn) -> bool:
    return read_danger(typed(turn))


async def warn(turn: Turn) -> None:
    """Goes ahead of whatever the step has already answered."""
    call = lines(
        bold(_("🚑 Call 112 now.")),
        _("Say where you are and what has happened. Insurance can wait."),
    )
    bought = await turn.store.orders.policies_of(turn.person.id)
    policy = next((each for each in bought if each.covers(turn.today)), None)
    is_abroad = policy or await _may_be_abroad(turn)
    text = paragraphs(call, _assistance(turn, policy) if is_abroad else "")
    turn.effects.insert(0, Say(turn.person.id, Screen(text)))


async def warn_despite_flood(turn: Turn) -> None:
    """Someone in a panic may well send more messages than a chat is allowed."""
    if is_reported(turn) and turn.session.within_limit(
        "danger", turn.now.timestamp(), burst=_FLOOD_WARNINGS, seconds_each=60
    ):
        await warn(turn)


def _assistance(turn: Turn, policy: Order | None) -> str:
    services, phone = turn.services, None
    if policy:
        phone = policy.terms["assistance_phone"]
    elif "travel" in services.insurer.products:
        phone = services.calculator.travel(turn.today).assistance_phone
    if phone := phone or services.insurer.phone:
        whom = _("Abroad, then call assistance: {phone}").format(phone=bold(phone))
    else:
        whom = _("Abroad, then call the assistance number on your policy.")
    return lines(
        whom,
        _(
            "Tell them your name, the policy's number, where you are, what has happened "
            "and a phone to call back."
        ),
        _("If 112 does not connect, dial the local emergency number."),
    )


async def _may_be_abroad(turn: Turn) -> bool:
    text = typed(turn)
    if mentions_travel(text) or _names_foreign_place(text):
        return True
    if any(name.startswith("travel") for name in turn.session.drafts):
        return True
    return bool(await turn.store.applications.of_person(turn.person.id))


def _names_foreign_place(text: str) -> bool:
    with suppress(Unclear):
        sentence = tokenize(text[:_OPENING], place_names())
        named = {*take_route(sentence).countries}
        named.update(code for token in sentence.tokens for code in near_places(token))
        return bool(named - {HOME})
    return False
