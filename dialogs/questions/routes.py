"""A typed question gets its answer, and any other text gets suggestions and a person."""

from dataclasses import replace

from calc.rules.library import TRAVEL
from calc.rules.questions import OwnAnswer
from dialogs.claims.report.openings import offer_report
from dialogs.engine.drawing import MENU
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, command_button
from dialogs.engine.turn import Turn
from dialogs.people import handover
from dialogs.questions import general, remarks, screens
from dialogs.questions.answer import REPORT, Answer, cited
from dialogs.questions.finding import Finder, Holdings, Target, key_of, likely_line, named_in
from dialogs.questions.topics import TOPICS, UNKNOWN
from dialogs.reading.asking import Asking, asking
from dialogs.reading.danger import denies_danger
from dialogs.reading.intents import read_intent
from dialogs.reading.own_questions import own_questions
from dialogs.reading.questions import (
    Line,
    Question,
    analyse,
    line_of,
    subject_names,
    weightiest,
)
from dialogs.reading.suggestions import MOST, likeliest_question, likely_needs, other_topics
from insurance.claims.claim import Claim
from locales import translators
from locales.markup import italic, shorten

_, ngettext = translators("questions")

routes = Routes()

_LINES: dict[str, Line] = {"m": "motor", "t": "travel"}
_LABEL_LENGTH = 31
_MOST_HANDLERS = 2
_OPERATOR = command_button(_("💬 Write to an operator"), "operator")


@routes.question
async def answer(turn: Turn, text: str) -> Screen | None:
    question = likeliest_question(text, in_form=turn.session.active is not None)
    own = own_questions(turn.services.calculator).matching(text)
    if not (question or own):
        return None
    held = await Holdings.of(turn)
    if own := _for_this_person(turn, held, text, own):
        return _own_screen(turn, own[0], handover.offer(turn, text))
    if question is None:
        return None
    finder = Finder(turn, held, question, text)
    targets = finder.targets()
    if all(target.answer.is_silent for target in targets):
        kind = "/".join((question.topic, *question.subjects[:1]))
        await turn.store.unanswered.add(kind, turn.now)
    claims = [target.claim for target in targets if target.claim]
    if finder.topic.is_handlers:
        claims = _claims_meant(held, text)
    person = (
        remarks.offer(turn, text, claims[0]) if len(claims) == 1 else handover.offer(turn, text)
    )
    screen = _screen(finder, targets, person)
    if question.tells and not held.open_claims:
        kept = ([each for each in row if each != REPORT] for row in screen.buttons)
        report = offer_report(turn, REPORT.label, text)
        screen = replace(screen, buttons=[[report], *filter(None, kept)])
    others = _own_buttons(turn, held, text)
    others += (_topic_button(topic, text) for topic in other_topics(text, question.topic))
    *rows, menu = screen.buttons
    return replace(screen, buttons=[*rows, *([each] for each in others[: MOST - 1]), menu])


@routes.action("answer")
async def open_answer(
    turn: Turn, topic: str, subjects: str, line: str, key: str, page: int
) -> None:
    named = tuple(filter(None, subjects.split(",")))
    if topic not in TOPICS or not {*named} <= {*subject_names(), "all"}:
        turn.toast(_("This button is not available."))
        return
    question = Question(topic, named, _LINES.get(line))
    finder = Finder(turn, await Holdings.of(turn), question, key=key)
    turn.show(_screen(finder, finder.targets(), _OPERATOR, page))


def _button(label: str, question: Question, key: str = "", page: int = 0) -> Button:
    line = (question.line or "")[:1]
    return open_answer.button(label, question.topic, ",".join(question.subjects), line, key, page)


def _topic_button(topic: str, text: str) -> Button:
    said = analyse(text)
    subjects = weightiest(said.subjects) or ("all",) * (topic == "cover")
    return _button(f"❔ {TOPICS[topic].name}", Question(topic, subjects, line_of(said.tags)))


def _screen(finder: Finder, targets: list[Target], person: Button, page: int = 0) -> Screen:
    question = finder.question
    if question.topic == "towing" and (phone := general.phone_line(finder.turn)):
        targets = [_with_line(target, phone) for target in targets]
    if line := targets[0].line:
        # The next page must be of this answer, even once the form that decided it is closed.
        question = replace(question, line=line)
    return screens.draw(
        targets, lambda label, key, to: _button(label, question, key, to), person, page
    )


def _with_line(target: Target, line: str) -> Target:
    return target._replace(answer=replace(target.answer, lead=f"{target.answer.lead}\n{line}"))


def _for_this_person(
    turn: Turn, held: Holdings, text: str, own: list[OwnAnswer]
) -> list[OwnAnswer]:
    """An answer about one product is never given for a policy of another."""
    line = line_of(analyse(text).tags)
    products = {policy.product for policy in held.policies} or {*turn.services.insurer.products}
    products = {"motor": products - {TRAVEL}, "travel": {TRAVEL}, None: products | {TRAVEL}}[line]
    is_trip = (line or likely_line(turn, held)) == "travel"
    fitting = [each for each in own if not each.products or products & {*each.products}]
    return sorted(
        fitting, key=lambda each: bool(each.products) and (TRAVEL in each.products) != is_trip
    )


def _own_buttons(turn: Turn, held: Holdings, text: str) -> list[Button]:
    own = _for_this_person(turn, held, text, own_questions(turn.services.calculator).alike(text))
    return [
        open_own.button(f"❔ {shorten(each.ask[0], _LABEL_LENGTH)}", key_of(each.answer), 0)
        for each in own[:1]
    ]


def _own_screen(turn: Turn, own: OwnAnswer, person: Button, page: int = 0) -> Screen:
    editions = turn.services.calculator.editions
    names = ", ".join(editions(product)[-1].name for product in own.products)
    told = Answer(cited(own.answer, own.clause) if own.clause else own.answer)
    key = key_of(own.answer)
    # The question is shown, so that an answer to a merely similar one misleads nobody.
    target = Target(shorten(own.ask[0], 100), replace(told, more=[names and italic(names)]), key)
    return screens.draw([target], open_own.button, person, page)


@routes.action("answer_own")
async def open_own(turn: Turn, key: str, page: int) -> None:
    for own in own_questions(turn.services.calculator).answers:
        if key_of(own.answer) == key:
            turn.show(_own_screen(turn, own, _OPERATOR, page))
            return
    turn.toast(_("This answer has changed. Please ask again."))


def _claims_meant(held: Holdings, text: str) -> list[Claim]:
    claims = held.open_claims
    return named_in(text, claims, lambda each: (each.number, each.plate, each.vehicle)) or claims


@routes.fallback
async def suggest(turn: Turn, text: str) -> Screen:
    held, is_asked = await Holdings.of(turn), asking(text) is not Asking.NO
    if not (turn.session.active or is_asked) and denies_danger(text):
        glad = _("I am glad that it was no worse. If anything is damaged, report it here.")
        rows = [[button] for button in (REPORT, *_people(turn, held, text), MENU)]
        return Screen(glad, rows, result=True)
    # Inside a form, a text that asks nothing is a slip in an answer, whatever it resembles.
    is_slip = turn.session.active is not None and not is_asked
    needs = [] if is_slip else likely_needs(text)
    buttons = [] if is_slip else _own_buttons(turn, held, text)
    commands = dict(turn.services.menu(None))
    intent = read_intent(text)
    for need in dict.fromkeys([f"/{intent}"] * (intent in commands) + needs):
        if need in TOPICS:
            buttons.append(_topic_button(need, text))
        elif need[1:] in commands and not (turn.session.active or "").startswith(need[1:]):
            label = commands[need[1:]]
            is_report = need == "/claim"
            buttons.append(
                offer_report(turn, label, text) if is_report else command_button(label, need[1:])
            )
    if not is_slip:
        await turn.store.unanswered.add(
            next((need for need in needs if need in TOPICS), UNKNOWN), turn.now
        )
    if buttons:
        told = _(
            "I am not sure that I understood. Perhaps one of these? Or I can pass your "
            "message to a person."
        )
    else:
        told = _(
            "I did not understand that. I answer about insurance, policies and claims, "
            "and I can pass your message to a person."
        )
        if turn.session.active is None:
            buttons = [
                command_button(commands[name], name)
                for name in ("claim", "claims", "travel")
                if name in commands
            ]
    rows = [[button] for button in (*buttons[:MOST], *_people(turn, held, text))]
    return Screen(told, [*rows, [MENU]], result=True)


def _people(turn: Turn, held: Holdings, text: str) -> list[Button]:
    claims = _claims_meant(held, text)[:_MOST_HANDLERS]
    handlers = [remarks.offer(turn, text, claim, numbered=True) for claim in claims]
    label = _("💬 Not about a claim: an operator") if claims else handover.PASS_ON
    return [*handlers, handover.offer(turn, text, label=label)]


ROUTES = Routes.joining(routes, remarks.routes)
