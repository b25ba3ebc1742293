"""Who gets a message from staff. Unless that is certain, the message is held and they are asked."""

from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime, timedelta
from typing import Any

from dialogs.engine import inputs
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Contact, Event, Location, Text
from dialogs.engine.forms import Filling
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.turn import ALBUM_PAUSE, Turn
from dialogs.people import notices, relay, reply_mode
from dialogs.people.shelf import Shelf
from dialogs.reading.errors import Unclear
from dialogs.reading.intents import read_intent
from insurance.claims.claim import Claim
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
MOST_CLAIMS_OFFERED = 3
SEND_TO_CLAIM = "desk_send_held"
NOT_IN_THE_BOT = _("Not sent: this claim's customer is not in the bot.")
_BLIND_REPLY = _("I cannot tell whose message you are replying to.")
_LONGEST_REQUEST = 3
# A quote stays open under its price, and would take an answer about a trip for a new trip.
_QUOTES = ("travel", "casco")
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
    tag = turn.reply_to.about if turn.reply_to else None
    of_claim, of_customer = notices.claim_in(tag), notices.customer_in(tag)
    is_addressed = in_mode or album or of_claim or of_customer
    if not (is_addressed or is_blind_reply):
        return turn.session.active in _QUOTES and await _offer_over_quote(turn)
    if not await turn.may(Role.AGENT):
        return False
    if turn.reply_to and turn.reply_to.about == relay.FROM_OPERATOR:
        return False
    if await _is_register(turn):
        turn.session.active = None if in_mode else turn.session.active
        return False
    if in_mode and not replied and isinstance(event, Text) and inputs.is_navigation(event.text):
        return False
    if not (is_addressed or await _candidates(turn, None)):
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
    elif of_claim or of_customer:
        # A Reply to a notice may as well be a remark for oneself.
        await _ask(turn, _hold(turn, of_customer, "", of_claim))
        relay.tag_answers(turn, notices.of_claim(of_claim) if of_claim else str(tag))
    elif is_blind_reply:
        await _address(turn, in_mode, _BLIND_REPLY)
    else:
        await _address(turn, in_mode, await reply_mode.doubt(turn))
    return True


@routes.doubt
async def doubt_words_on_a_claim(filling: Filling) -> str:
    """These forms send what is typed to the claim's customer with no summary to check first."""
    turn, form, claim_id = filling.turn, filling.form, filling.answers.get("claim")
    if not (form.role and claim_id and filling.ask and filling.ask.field_for(filling).free):
        return ""
    if form.confirm:
        return ""
    if turn.reply_to:
        return _BLIND_REPLY
    since = datetime.fromtimestamp(filling.draft.touched_at, turn.now.tzinfo)
    claims = {notices.claim_in(tag) for tag in await notices.recent(turn, since)}
    has_written = await turn.store.chats.shown_to(turn.person.id, since=since, most=1)
    return reply_mode.SOMEONE_ELSE if has_written or claims - {None, claim_id} else ""


@routes.idle
async def offer_to_send(turn: Turn) -> bool:
    """Staff often just start typing when a customer's message comes."""
    return turn.session.active is None and await _offer(turn, turn.now - RECENT)


async def _offer_over_quote(turn: Turn) -> bool:
    draft = turn.session.drafts.get(turn.session.active or "")
    is_long = isinstance(turn.event, Text) and len(turn.event.text.split()) > _LONGEST_REQUEST
    if not (is_long and draft and draft.touched_at):
        return False
    touched = datetime.fromtimestamp(draft.touched_at, turn.now.tzinfo)
    return await _offer(turn, max(touched + timedelta(seconds=1), turn.now - RECENT))


async def _offer(turn: Turn, since: datetime) -> bool:
    """Hold a text if a customer has written since then."""
    if not isinstance(turn.event, Text) or turn.released:
        return False
    text = turn.event.text
    is_request = len(text.split()) <= _LONGEST_REQUEST and read_intent(text)
    if is_request or not await turn.may(Role.AGENT):
        return False
    if not (
        await turn.store.chats.shown_to(turn.person.id, since=since, most=1)
        or any(str(tag).startswith(notices.CLAIM_TAG) for tag in await notices.recent(turn, since))
    ):
        return False
    await _ask(turn, _hold(turn, None, _("You have not chosen a customer.")))
    return True


async def _is_register(turn: Turn) -> bool:
    is_sheet = isinstance(turn.event, Attachment) and turn.event.name.lower().endswith(SPREADSHEETS)
    return is_sheet and await turn.may(Role.ADMIN)


async def _address(turn: Turn, customer_id: int | None, doubt: str) -> None:
    event = turn.event
    # A recording is made on the spot, like a text, so it cannot be the wrong file.
    is_file = isinstance(event, Attachment) and event.kind not in ("voice", "video_note")
    if customer_id and not (doubt or is_file):
        await send(turn, customer_id, [event], stay=customer_id == reply_mode.customer(turn))
    else:
        await _ask(turn, _hold(turn, customer_id, doubt))


async def _ask(turn: Turn, key: str) -> None:
    event = turn.event
    if isinstance(event, Attachment) and event.album:
        _HELD.items(turn)[key]["album"] = event.album
        _ask_after_album(turn, key)
    else:
        turn.send(await _question(turn, key))


async def send(turn: Turn, customer_id: int, parts: Sequence[Event], *, stay: bool) -> None:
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


def _hold(turn: Turn, customer_id: int | None, doubt: str, claim_id: int | None = None) -> str:
    held = {"parts": [_dump(turn.event)], "customer": customer_id, "claim": claim_id}
    return _HELD.put(turn, held | {"doubt": doubt})


def take_held(turn: Turn, key: str) -> list[_Part]:
    """Empty, and the person is told so, if it is gone already."""
    if held := _HELD.take(turn, key):
        return _parts(held)
    _say_it_is_gone(turn)
    return []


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
    claims = await _claims(turn, held.get("claim"))
    if held.get("claim") and claims and not held["doubt"]:
        text = _("Send this to the customer {name}?").format(name=bold(_addressee(claims[0])))
        label = _("✅ Send: {name}").format(name=shorten(claims[0].name, 22))
        agree = action_button(label, SEND_TO_CLAIM, key, claims[0].id)
        other = _choose.button(_("To another customer"), key)
        return Screen(paragraphs(text, what), [[agree], [other, drop]])
    if held["customer"] and not held["doubt"]:
        name = await relay.known_name(turn, held["customer"])
        text = paragraphs(_("Send this to the customer {name}?").format(name=bold(name)), what)
        agree = _send_held.button(
            _("✅ Send: {name}").format(name=shorten(name, 22)), key, held["customer"]
        )
        return Screen(text, [[agree], [_choose.button(_("To another customer"), key), drop]])
    people, rows = [], []
    for number, customer_id in enumerate(await _candidates(turn, held["customer"]), 1):
        name = f"{number}. {shorten(await relay.known_name(turn, customer_id), 28)}"
        recent = await turn.store.chats.lines(customer_id, MOST_OFFERED)
        # Two customers may share a name, but hardly their last words.
        said = [f"«{shorten(each.text, 50)}»" for each in recent if each.author_id == customer_id]
        people.append(": ".join([name, *said[-1:]]))
        rows.append([_send_held.button(name, key, customer_id)])
    for number, claim in enumerate(claims, len(rows) + 1):
        people.append(name := f"{number}. {_addressee(claim)}")
        rows.append([action_button(name, SEND_TO_CLAIM, key, claim.id)])
    if held["parts"][0]["is"] == "text":
        rows.append([_release.button(_("🤖 It is for the bot"), key)])
    text = paragraphs(
        lines(bold(_("Who is this for?")), held["doubt"], _("I have not sent it yet.")),
        what,
        lines(*people),
    )
    return Screen(text, [*rows, [drop]])


def _addressee(claim: Claim) -> str:
    return _("{name}, claim {number}").format(name=shorten(claim.name, 22), number=claim.number)


async def _claims(turn: Turn, likeliest: int | None) -> list[Claim]:
    """Those that the member has lately had news of."""
    tags = await notices.recent(turn, turn.now - RECENT)
    ids = list(dict.fromkeys(filter(None, (likeliest, *map(notices.claim_in, tags)))))
    claims = [await turn.store.claims.get(each) for each in ids[:MOST_CLAIMS_OFFERED]]
    return [claim for claim in claims if claim]


def _shown(part: _Part) -> str:
    if not isinstance(part, Attachment):
        return f"«{shorten(relay.describe(part), 300)}»"
    caption = f" «{shorten(part.caption, 100)}»" if part.caption else ""
    return f"📎 {shorten(relay.file_name(part), 100)}{caption}"


async def _candidates(turn: Turn, likeliest: int | None) -> list[int]:
    chats = turn.store.chats
    shown = await chats.shown_to(turn.person.id, since=turn.now - RECENT, most=MOST_OFFERED)
    people = (
        likeliest,
        *(chat.customer_id for chat in shown),
        *map(notices.customer_in, await notices.recent(turn, turn.now - RECENT)),
        *(chat.customer_id for chat in await chats.open_ones(0, MOST_OFFERED)),
    )
    return list(dict.fromkeys(filter(None, people)))[:MOST_OFFERED]


def _chats_button() -> Button:
    return action_button(_("💬 Open chats"), "chats_queue", 0)


def _say_it_is_gone(turn: Turn) -> None:
    turn.toast(_("That message is already sent or dropped."))


@routes.action("chat_send", Role.AGENT)
async def _send_held(turn: Turn, key: str, customer_id: int) -> None:
    if parts := take_held(turn, key):
        await send(turn, customer_id, parts, stay=turn.session.active is None)


@routes.action("chat_release", Role.AGENT)
async def _release(turn: Turn, key: str) -> None:
    if parts := take_held(turn, key):
        turn.show(Screen(_("Not sent to anyone.")))
        turn.released = parts[0]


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
