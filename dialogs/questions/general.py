"""Answers that need no policy: the insurer, its products, and a person's travel applications."""

from calc.rules.library import TRAVEL
from dialogs.engine.screens import Button, action_button, command_button
from dialogs.engine.turn import Turn
from dialogs.people import waiting
from dialogs.questions.answer import REPORT, Answer, bullets, cited
from dialogs.travel import statuses, views
from insurance.sales.applications import Application, Status
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("questions")

_QUOTES = {"casco": _("🚗 Casco price"), "travel": _("✈️ Travel price")}


def quotes(turn: Turn, *commands: str) -> list[Button]:
    on_offer = dict(turn.services.menu(None))
    return [command_button(_QUOTES[name], name) for name in commands if name in on_offer]


def phone_line(turn: Turn) -> str:
    insurer = turn.services.insurer
    return insurer.phone and f"☎️ {insurer.name}: {insurer.phone}"


def contacts(turn: Turn) -> Answer:
    details = turn.services.calculator.travel(turn.today).sale.insurer
    told = (
        [details.address.uk, details.contacts]
        if details
        else [_("I do not have the offices' addresses.")]
    )
    write = _("You can write to an operator right here.")
    return Answer(lines(phone_line(turn), write), [waiting.expectation(turn), *told])


def products(turn: Turn) -> Answer:
    calculator, offered = turn.services.calculator, turn.services.insurer.products
    names = [calculator.editions(product)[-1].name for product in offered if product != TRAVEL]
    names += [calculator.travel(turn.today).name] if TRAVEL in offered else []
    other = _("For any other insurance, please ask an operator.")
    return Answer(_("Here I can help with:"), [*bullets(names), other], quotes(turn, *_QUOTES))


def buying(turn: Turn) -> Answer:
    text = _("Start with the price: I will ask a few questions, and you can apply right there.")
    return Answer(text, buttons=quotes(turn, *_QUOTES))


def motor_price(turn: Turn) -> Answer:
    buttons = quotes(turn, "casco")
    if not buttons:
        return Answer(_("An operator will tell you the price of casco."), is_silent=True)
    text = _(
        "The price of casco depends on the sum insured, the risks, the car's kind "
        "and age, the driver's experience, the anti-theft device and the term"
    )
    clause = turn.services.calculator.motor_tariff(turn.today).tariff.clause
    return Answer(cited(text, clause), buttons=buttons)


def motor_discount(turn: Turn) -> Answer:
    answer = motor_price(turn)
    if answer.is_silent:
        return answer
    tariff = turn.services.calculator.motor_tariff(turn.today).tariff
    text = _(
        "Casco costs less with fewer risks, an anti-theft device, or a deductible "
        "for an accident at fault"
    )
    return Answer(cited(text, tariff.clause), buttons=answer.buttons)


def payment(turn: Turn) -> Answer:
    text = _("I see no payment of yours in this chat. If money was taken, tell an operator.")
    return Answer(text, [phone_line(turn)], is_silent=True)


def no_claims(_turn: Turn) -> Answer:
    text = _(
        "You have no claims in this chat. If you reported an event another way, an "
        "operator will find it."
    )
    return Answer(text, buttons=[REPORT])


def complaint(turn: Turn) -> Answer:
    text = _(
        "Write what you disagree with, and an operator will take it up. You may "
        "also turn to the National Bank or to a court."
    )
    details = turn.services.calculator.travel(turn.today).sale.insurer
    return Answer(text, [details.complaints.uk if details else "", phone_line(turn)])


def licence(turn: Turn) -> Answer:
    details = turn.services.calculator.travel(turn.today).sale.insurer
    check = _("Any insurer's licence can be checked in the National Bank's register.")
    if details is None:
        lead = _("I do not have the licence's details: they are in your contract.")
        return Answer(lead, [check], is_silent=True)
    code = _("EDRPOU code: {code}").format(code=details.edrpou)
    return Answer(lines(details.name.uk, details.licence.uk), [code, check])


def no_applications(turn: Turn) -> Answer:
    return Answer(_("You have no travel applications yet."), buttons=quotes(turn, "travel"))


def application(own: Application) -> Answer:
    last = own.history[-1]
    reason = last.comment if own.status == Status.DECLINED else ""
    lead = f"{statuses.status_line(own)}, {formats.day(last.at)}"
    button = action_button(_("🧳 Open the application"), "application_open", own.id)
    return Answer(lead, [reason, views.WHAT_NEXT[own.status]], [button])
