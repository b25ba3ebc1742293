"""A holder's written request: making it, and its way to the staff and back."""

from calendar import SATURDAY
from datetime import date, datetime, timedelta
from typing import Any

from dialogs.engine import flow
from dialogs.engine.drawing import BACK, MENU
from dialogs.engine.fields import Checked, FreeText
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import (
    Button,
    Screen,
    action_button,
    command_button,
    nearest_page,
    pager,
)
from dialogs.engine.turn import SYSTEM_CHAT, Turn
from dialogs.policies.card import duty_text, rules_of
from dialogs.policies.linking import OPERATOR, OWN_CARD, own_policy
from insurance.events import Event
from insurance.hours import MORNING
from insurance.identifiers import checked_iban
from insurance.office import Refused
from insurance.people import Role
from insurance.policies import requesting
from insurance.policies.requests import Request, Wish
from locales import formats, translators
from locales.formats import KYIV
from locales.markup import bold, copyable, lines, paragraphs, shorten

_, ngettext = translators("policies")

routes = Routes()

REMINDER = "policy_request_due"
PAGE = 6
# With its heading, this much fits a phone's screen.
LONGEST_TEXT = 400
WISHES = {
    Wish.AMENDMENT: _("Change of the contract"),
    Wish.PREMIUM_RETURN: _("Return of the premium"),
}


def _title(request: Request) -> str:
    name = _("Request No. {id}: {wish}").format(id=request.id, wish=WISHES[request.wish].lower())
    return lines(bold(name), _("Policy {number}").format(number=request.number))


def _deadline(request: Request, now: datetime) -> str:
    if request.due_at is None:
        return ""
    text = (
        _("🔴 Was due by {day} ({clause})")
        if request.due_at < now
        else _("Due by {day} ({clause})")
    )
    return text.format(day=formats.day(request.due_at), clause=formats.clause(request.clause))


def _to_card(number: str) -> Button:
    return action_button(_("📄 To the policy"), OWN_CARD, number)


def _is_for_money(answers: dict[str, Any]) -> bool:
    return bool(answers.get("wish") == Wish.PREMIUM_RETURN)


def _what(filling: Filling) -> str:
    if _is_for_money(filling.answers):
        return _("Why should the premium be returned?")
    return _("What should change in the contract, and from which day?")


async def _send(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    number, wish = answers["number"], Wish(answers["wish"])
    try:
        request = await requesting.ask(
            turn.office, await turn.actor(), number, wish, answers["text"], answers.get("iban", "")
        )
    except Refused as refused:
        turn.show(Screen(refused.reason, [[MENU]]))
        return
    _show_own(turn, request, _("✅ We have your request. The answer will come here."))


def _show_own(turn: Turn, request: Request, note: str) -> None:
    text = paragraphs(note, lines(_title(request), _deadline(request, turn.now)), request.text)
    turn.show(Screen(text, [[_to_card(request.number), MENU]], result=True))


REQUEST = routes.form(
    Form(
        "policy_request",
        _("A written request"),
        [
            Ask("text", _what, FreeText(shortest=5, longest=LONGEST_TEXT), _("Request")),
            Ask(
                "iban",
                _("To which account? Write your IBAN."),
                Checked(checked_iban),
                "IBAN",
                _is_for_money,
            ),
        ],
        _send,
        confirm=_("📨 Send"),
        origin=lambda filling: _to_card(filling.answers["number"]),
    )
)


# A short name, to leave room in the button for a wish and a number.
@routes.action("p_ask")
async def start_request(turn: Turn, name: str, number: str) -> None:
    policy = await own_policy(turn, number)
    if not policy or await turn.store.policies.holder_of(number) != turn.person.id:
        turn.toast(_("Only the policyholder can ask for this."))
    elif name not in WISHES or not (limit := Wish(name).limit_in(rules_of(turn, policy))):
        turn.toast(_("For this policy, please ask an operator: /operator"))
    elif earlier := await requesting.waiting(
        turn.office, turn.person.id, policy.number, Wish(name)
    ):
        _show_own(turn, earlier, _("Your earlier request still awaits its answer."))
    else:
        await flow.start(
            turn, REQUEST, {"number": policy.number, "wish": name}, note=duty_text(limit)
        )


def _for_staff(request: Request, now: datetime) -> Screen:
    made = f"{shorten(request.author_name, 40)} · {formats.moment(request.made_at)}"
    closed = f"✅ {request.answered_by}: {request.answer}"
    text = paragraphs(
        lines(_title(request), made),
        lines(request.text, request.iban and copyable(request.iban)),
        closed if request.answered_at else _deadline(request, now),
    )
    answering = [] if request.answered_at else [_answer.button(_("✍️ Answer"), request.id)]
    card = action_button(_("Open the policy"), "policy_card", request.number)
    rows = [answering, [card.keeping_message()], [list_requests.button(_("✉️ All requests"), 0)]]
    return Screen(text, rows, result=True)


@routes.action("policy_requests", Role.AGENT)
async def list_requests(turn: Turn, page: int) -> None:
    count = await turn.store.policy_requests.count_open()
    page, pages = nearest_page(page, count, PAGE)
    shown = await turn.store.policy_requests.open(page * PAGE, PAGE)
    text = paragraphs(
        bold(_("Requests about policies: {count}").format(count=formats.number(count))),
        *(lines(_title(each), _deadline(each, turn.now)) for each in shown),
    )
    rows = [[_open.button(f"№ {each.id} · {shorten(each.number, 22)}", each.id)] for each in shown]
    turning = pager(list_requests.button, page, pages)
    turn.show(Screen(text, [*rows, turning, [command_button(BACK, "queue")]]))


@routes.action("policy_request", Role.AGENT)
async def _open(turn: Turn, request_id: int) -> None:
    if request := await turn.store.policy_requests.get(request_id):
        turn.show(_for_staff(request, turn.now))
    else:
        turn.toast(_("There is no such request."))


@routes.action("policy_answer", requesting.ANSWERER)
async def _answer(turn: Turn, request_id: int) -> None:
    try:
        request = await requesting.answerable(turn.office, await turn.actor(), request_id)
    except Refused as refused:
        turn.toast(refused.reason)
    else:
        await flow.start(turn, ANSWER, {"request": request.id}, note=_title(request))


async def _close(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    try:
        request = await requesting.answer(
            turn.office, await turn.actor(), answers["request"], answers["answer"]
        )
    except Refused as refused:
        turn.show(Screen(refused.reason, [[list_requests.button(_("✉️ All requests"), 0)]]))
    else:
        turn.show(_for_staff(request, turn.now))


_ANSWER_PROMPT = _("Write what was done or decided. The customer gets it, and the request closes.")
ANSWER = routes.form(
    Form(
        "policy_answer",
        _("Answer to a request"),
        [Ask("answer", _ANSWER_PROMPT, FreeText(longest=LONGEST_TEXT), _("Answer"))],
        _close,
        confirm=_("📨 Send"),
        role=requesting.ANSWERER,
        fleeting=True,
    )
)


def _weekday_beside(day: date, step: int) -> date:
    day += timedelta(days=step)
    return day if day.weekday() < SATURDAY else _weekday_beside(day, step)


async def _tell_staff(turn: Turn, request: Request, heading: str) -> None:
    card = _for_staff(request, turn.now)
    screen = Screen(paragraphs(heading, card.text), card.buttons, result=True)
    for member in await requesting.answerers(turn.office, request):
        turn.notify(member.id, screen, bulk=True)
    if request.due_at:
        # On the eve of the deadline, and then each working morning until it is answered.
        day = max(_weekday_beside(request.due_at.date(), -1), _weekday_beside(turn.today, 1))
        at, key = datetime.combine(day, MORNING, KYIV), f"{REMINDER}:{request.id}"
        turn.schedule(REMINDER, {"request": request.id}, at, chat_id=SYSTEM_CHAT, key=key)


@routes.reaction("policy.requested")
async def _announce(turn: Turn, event: Event) -> None:
    await _tell_staff(turn, event.subject, _("✉️ A policyholder has sent a request"))


@routes.signal(REMINDER)
async def _remind(turn: Turn, payload: dict[str, Any]) -> None:
    request = await turn.store.policy_requests.get(payload["request"])
    if request and not request.answered_at:
        await _tell_staff(turn, request, _("⏰ A request awaits its answer"))


@routes.reaction("policy.answered")
async def _deliver(turn: Turn, event: Event) -> None:
    request: Request = event.subject
    turn.unschedule(f"{REMINDER}:{request.id}")
    text = paragraphs(_title(request), lines(_("The insurer's answer:"), request.answer))
    turn.notify(request.author_id, Screen(text, [[OPERATOR]], result=True))
