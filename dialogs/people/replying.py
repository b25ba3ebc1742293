"""Who gets a message from staff. Unless that is certain, the message is held and they are asked."""

from collections.abc import Sequence
from dataclasses import asdict
from datetime import timedelta
from typing import Any

from dialogs.engine import inputs
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Contact, Event, Location, Text
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.turn import ALBUM_PAUSE, Turn
from dialogs.people import relay, reply_mode
from dialogs.people.shelf import Shelf
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from insurance.files import Attachment
from insurance.people import Role
from locales import translators
from locales.markup import bold, lines, paragraphs, shorten

_, ngettext = translators("people")

routes = Routes()

# An admin's file of these kinds may be the register, so it is never offered to a customer.
SPREADSHEETS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
# For this long after a customer was shown, words that nothing takes may be an answer to them.
RECENT = timedelta(minutes=30)
MOST_OFFERED = 6
_LONGEST_REQUEST = 3
_ALBUM_ENDED = "chat_album_held"
_HELD = Shelf("operator_held", holds=20)
_Part = Text | Attachment | Contact | Location
_PARTS: dict[str, type[_Part]] = {
    "text": Text,
    "file": Attachment,
    "contact": Contact,
    "place": Location,
}


@routes.early
async def route_message(turn: Turn) -> bool:
    event, in_mode = turn.event, reply_mode.customer(turn)
    replied, album = relay.replied_customer(turn), _album_being_held(turn)
    # In another dialog, a Reply to anything but a customer is an answer to that dialog.
    is_blind_reply = bool(turn.reply_to and not replied and (in_mode or not turn.session.active))
    if not (in_mode or replied or album or is_blind_reply) or not await turn.may(Role.AGENT):
        return False
    if turn.reply_to and turn.reply_to.about == relay.FROM_OPERATOR:
        return False
    if await _is_register(turn):
        turn.session.active = None if in_mode else turn.session.active
        return False
    if in_mode and not replied and isinstance(event, Text) and inputs.is_navigation(event.text):
        return False
    if not (in_mode or replied or album or await _candidates(turn, None)):
        return False
    try:
        relay.describe(event)
    except Unclear as problem:
        turn.send(Screen(f"⚠️ {problem.reason}"))
        return True
    if album:
        _HELD.items(turn)[album]["parts"].append(_dump(event))
        _ask_after_album(turn, album)
    elif replied:
        await _address(turn, replied, "")
    elif is_blind_reply:
        await _address(turn, in_mode, _("I cannot tell whose message you are replying to."))
    else:
        await _address(turn, in_mode, await reply_mode.doubt(turn))
    return True


@routes.question
async def offer_to_send(turn: Turn, text: str) -> Screen | None:
    """Staff often just start typing when a customer's message comes."""
    is_request = read_intent(text) and len(text.split()) <= _LONGEST_REQUEST
    if turn.session.active or is_request or not await turn.may(Role.AGENT):
        return None
    if not await turn.store.chats.shown_to(turn.person.id, since=turn.now - RECENT, most=1):
        return None
    return await _question(turn, _hold(turn, None, _("You have not chosen a customer.")))


async def _is_register(turn: Turn) -> bool:
    is_sheet = isinstance(turn.event, Attachment) and turn.event.name.lower().endswith(SPREADSHEETS)
    return is_sheet and await turn.may(Role.ADMIN)


async def _address(turn: Turn, customer_id: int | None, doubt: str) -> None:
    event = turn.event
    # A recording is made on the spot, like a text, so it cannot be the wrong file.
    is_file = isinstance(event, Attachment) and event.kind not in ("voice", "video_note")
    if customer_id and not (doubt or is_file):
        await _send(turn, customer_id, [event], stay=customer_id == reply_mode.customer(turn))
        return
    key = _hold(turn, customer_id, doubt)
    if isinstance(event, Attachment) and event.album:
        _HELD.items(turn)[key]["album"] = event.album
        _ask_after_album(turn, key)
    else:
        turn.send(await _question(turn, key))


async def _send(turn: Turn, customer_id: int, parts: Sequence[Event], *, stay: bool) -> None:
    is_news = stay and reply_mode.customer(turn) != customer_id
    await relay.to_customer(turn, customer_id, parts)
    if stay:
        await reply_mode.renew(turn, customer_id)
    text = lines(
        _("✓ Sent: {name}").format(name=bold(await relay.known_name(turn, customer_id))),
        _("What you write next goes to this customer too.") if is_news else None,
    )
    turn.show(Screen(text, [[action_button(relay.END, "chat_close", customer_id)]]))
    relay.tag_answers(turn, relay.about(customer_id))


def _dump(event: Event) -> dict[str, Any]:
    return {"is": next(name for name in _PARTS if isinstance(event, _PARTS[name])), **asdict(event)}


def _parts(held: dict[str, Any]) -> list[_Part]:
    return [_PARTS[part.pop("is")](**part) for part in map(dict, held["parts"])]


def _hold(turn: Turn, customer_id: int | None, doubt: str) -> str:
    return _HELD.put(turn, {"parts": [_dump(turn.event)], "customer": customer_id, "doubt": doubt})


def _album_being_held(turn: Turn) -> str | None:
    album = turn.event.album if isinstance(turn.event, Attachment) else None
    held = _HELD.items(turn).items() if album else ()
    return next((key for key, each in held if each.get("album") == album), None)


def _ask_after_album(turn: Turn, key: str) -> None:
    timer = f"{_ALBUM_ENDED}:{turn.person.id}:{key}"
    turn.schedule(_ALBUM_ENDED, {"key": key}, turn.now + ALBUM_PAUSE, key=timer)


@routes.signal(_ALBUM_ENDED)
async def _ask_about_album(turn: Turn, payload: dict[str, Any]) -> None:
    if (held := _HELD.items(turn).get(payload["key"])) and await turn.may(Role.AGENT):
        # A part that comes later is not on this screen, so it must not go with this tap.
        held.pop("album", None)
        turn.send(await _question(turn, payload["key"]))


async def _question(turn: Turn, key: str) -> Screen:
    held = _HELD.items(turn)[key]
    what, drop = lines(*map(_shown, _parts(held))), _drop.button(_("✕ Do not send"), key)
    if held["customer"] and not held["doubt"]:
        name = await relay.known_name(turn, held["customer"])
        text = paragraphs(_("Send this to the customer {name}?").format(name=bold(name)), what)
        send = _send_held.button(
            _("✅ Send: {name}").format(name=shorten(name, 22)), key, held["customer"]
        )
        return Screen(text, [[send], [_choose.button(_("To another customer"), key), drop]])
    people, rows = [], []
    for number, customer_id in enumerate(await _candidates(turn, held["customer"]), 1):
        name = f"{number}. {shorten(await relay.known_name(turn, customer_id), 28)}"
        recent = await turn.store.chats.lines(customer_id, MOST_OFFERED)
        # Two customers may share a name, but hardly their last words.
        said = [f"«{shorten(each.text, 50)}»" for each in recent if each.author_id == customer_id]
        people.append(": ".join([name, *said[-1:]]))
        rows.append([_send_held.button(name, key, customer_id)])
    text = paragraphs(
        lines(bold(_("Who is this for?")), held["doubt"], _("I have not sent it yet.")),
        what,
        lines(*people),
    )
    return Screen(text, [*rows, [drop]])


def _shown(part: _Part) -> str:
    if not isinstance(part, Attachment):
        return f"«{shorten(relay.describe(part), 300)}»"
    caption = f" «{shorten(part.caption, 100)}»" if part.caption else ""
    return f"📎 {shorten(relay.file_name(part), 100)}{caption}"


async def _candidates(turn: Turn, likeliest: int | None) -> list[int]:
    chats = turn.store.chats
    shown = await chats.shown_to(turn.person.id, since=turn.now - RECENT, most=MOST_OFFERED)
    others = [chat.customer_id for chat in (*shown, *await chats.open_ones(0, MOST_OFFERED))]
    return list(dict.fromkeys([likeliest, *others] if likeliest else others))[:MOST_OFFERED]


def _chats_button() -> Button:
    return action_button(_("💬 Open chats"), "chats_queue", 0)


def _say_it_is_gone(turn: Turn) -> None:
    turn.toast(_("That message is already sent or dropped."))


@routes.action("chat_send", Role.AGENT)
async def _send_held(turn: Turn, key: str, customer_id: int) -> None:
    if held := _HELD.take(turn, key):
        await _send(turn, customer_id, _parts(held), stay=turn.session.active is None)
    else:
        _say_it_is_gone(turn)


@routes.action("chat_choose", Role.AGENT)
async def _choose(turn: Turn, key: str) -> None:
    if held := _HELD.items(turn).get(key):
        held["doubt"] = _("If they are not listed, use Reply on their message.")
        turn.show(await _question(turn, key))
    else:
        _say_it_is_gone(turn)


@routes.action("chat_drop", Role.AGENT)
async def _drop(turn: Turn, key: str) -> None:
    if _HELD.take(turn, key):
        turn.show(Screen(_("Not sent to anyone."), [[_chats_button(), MENU]]))
    else:
        _say_it_is_gone(turn)
