"""Asking where a payout is to go, and the forms that follow from it."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from dialogs.claims import wording
from dialogs.claims.paperwork import signing
from dialogs.claims.screens import customer, open_button, own_claim, show_refusal
from dialogs.engine import flow
from dialogs.engine.events import Event, Text
from dialogs.engine.fields import Checked, Choice
from dialogs.engine.forms import Ask, Field, Filling, Form, Several
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, action_button
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.motor.estimate_texts import headline
from dialogs.reading.bank import read_bank_details
from insurance.claims import access, forms, payees
from insurance.claims.checklist import NOTICE
from insurance.claims.claim import OPEN, Claim, Payee
from insurance.claims.lifecycle import Move
from insurance.claims.repairs import Split
from insurance.estimates.estimate import Estimate
from insurance.identifiers import bank_name, checked_iban, checked_tax_id
from insurance.office import Refused
from locales import formats, translators
from locales.markup import bold, copyable, lines, paragraphs, shorten

_, ngettext = translators("paperwork")

routes = Routes()

TITLE = _("Where to pay")
WORKSHOP, ACCOUNT, LATER, KEPT = "workshop", "account", "later", "kept"
# The choices that come with their details.
INVOICE, EARLIER = "invoice", "earlier"
_CHECKS: dict[str, Callable[[str], str]] = {
    "iban": checked_iban,
    "tax_id": checked_tax_id,
    "name": payees.checked_name,
}
MOST_CLAIMS = 8
SHOWN_NAME = 70


def bank_line(iban: str) -> str:
    if name := bank_name(iban):
        return f"🏦 {shorten(name, SHOWN_NAME)}"
    return _("⚠️ I do not know this IBAN's bank. Its digits add up, but please check it.")


def payee_lines(payee: Payee) -> str:
    return lines(
        shorten(payee.name, SHOWN_NAME),
        *((copyable(payee.iban), bank_line(payee.iban)) if payee.iban else ()),
    )


def _paid_as(estimate: Estimate) -> str:
    schedule = estimate.result.schedule if estimate.result else ()
    if estimate.highest or len(schedule) != 2:
        return bold(headline(estimate))
    text = _("{amount}: {first} at once, and the rest after the repair")
    return text.format(amount=bold(headline(estimate)), first=formats.money(schedule[0].amount))


async def _effect(turn: Turn, claim: Claim) -> str:
    """With no figures yet, a small repair shows whether the product tells the two ways apart."""
    has_figures = bool(claim.estimate and claim.estimate.result)
    tenth = Decimal(int(claim.terms.get("policy.sum_insured", 0)) // 10)
    probe = {} if has_figures else Split(tenth, Decimal(0), Decimal(0), has_vat=True).facts
    estimates = await payees.estimates_by_way(turn.office, claim, probe)
    if not estimates:
        return ""
    workshop, account = estimates[WORKSHOP], estimates[ACCOUNT]
    if _paid_as(workshop) == _paid_as(account):
        return _("The amount is the same either way.")
    if not has_figures:
        return _("An account gets less at first: the rest comes once the repair is proved.")
    return lines(
        _("🔧 To a workshop: {amount}").format(amount=_paid_as(workshop)),
        _("💳 To an account: {amount}").format(amount=_paid_as(account)),
        _("VAT is paid once the repair is proved.") if account.amount != workshop.amount else "",
    )


async def _offers(turn: Turn, claim: Claim, *, has_details: bool) -> dict[str, list[Any]]:
    """Each choice's label, and the details that it brings."""
    store, person_id = turn.store, turn.person.id
    offers: dict[str, list[Any]] = {}
    fields = set(_CHECKS)
    if payees.pays_for_repair(claim):
        if claim.workshop and claim.workshop.iban and not has_details:
            label = _("🔧 To the workshop in the invoice")
            offers[INVOICE] = [label, claim.workshop.model_dump(include=fields)]
        another = _("To another workshop") if offers else _("🔧 To a workshop")
        known = claim.workshop.model_dump(include=fields) if claim.workshop and not offers else {}
        offers[WORKSHOP] = [another, {} if has_details else known]
    if await payees.acts_for_holder(store, claim, person_id):
        if not has_details and (earlier := await payees.earlier_payee(store, claim, person_id)):
            label = _("💳 To my account …{digits}").format(digits=earlier.iban[-4:])
            offers[EARLIER] = [label, earlier.model_dump(include=fields)]
        another = _("To another account") if EARLIER in offers else _("💳 To my account")
        # The policy may have changed hands since the event.
        is_holder = await access.holder_of(store, claim) == person_id
        holder = await store.policies.get(claim.policy_number or "") if is_holder else None
        offers[ACCOUNT] = [another, {"name": holder.holder if holder else claim.holder}]
    return offers


async def ask(turn: Turn, claim: Claim, note: str = "", text: str = "") -> None:
    """`text` is a message that has some of the details."""
    if beneficiary := await payees.beneficiary_of(turn.store, claim):
        reason = payees.beneficiary_first(turn.office, claim, beneficiary).reason
        write = action_button(_("💬 Write"), "claim_write", claim.id)
        told = paragraphs(note, lines(wording.title(claim), reason))
        turn.show(Screen(told, [[write], [open_button(claim)]]))
        return
    said, remark = _details_in(text)
    offers = await _offers(turn, claim, has_details=bool(text))
    if not offers:
        show_refusal(turn, _("Only the policyholder can name an account for the payout."))
        return
    given: Answers = {"claim": claim.id, "reporter": claim.name}
    facts = [await _effect(turn, claim) if {WORKSHOP, ACCOUNT} <= offers.keys() else ""]
    if claim.payee and await payees.may_see_payee(turn.store, claim, turn.person.id):
        now = _("Now: {name}, …{digits}")
        facts.append(now.format(name=shorten(claim.payee.name, 36), digits=claim.payee.iban[-4:]))
        offers[KEPT] = [_("Leave it as it is"), {}]
    elif NOTICE in (await forms.wanted(turn.store, claim, turn.person.id)).kinds and not text:
        offers[LATER] = [_("Later: only the notice now"), {}]
    if INVOICE in offers and claim.workshop:
        facts.append(
            _("In the invoice: {name}").format(name=shorten(claim.workshop.name, 60) or "—")
        )
    given |= {"offers": offers, "prompt": paragraphs(*facts), "heading": wording.title(claim)}
    if list(offers) == [ACCOUNT]:
        given["way"] = ACCOUNT
    await flow.start(turn, PAYEE, given, note=lines(note, remark), said=said)


def _details_in(text: str) -> tuple[Answers, str]:
    """Those that pass their checks, and a word on the bank or on what does not pass."""
    details, sound, remarks = read_bank_details(text), {}, []
    for key, check in _CHECKS.items():
        if typed := getattr(details, key):
            try:
                sound[key] = check(typed)
            except Refused as refusal:
                remarks.append(f"⚠️ {refusal.reason}")
    return sound, lines(bank_line(sound["iban"]) if "iban" in sound else "", *remarks)


async def _absorb(event: Event, filling: Filling) -> Several | None:
    if not isinstance(event, Text):
        return None
    sound, remark = _details_in(event.text)
    is_named = filling.ask and filling.ask.key == "name"
    if not (sound or remark) or (is_named and not sound):
        return None
    return Several(sound, remark)


def _brought(answers: Answers) -> dict[str, str]:
    """What the choice brings, unless another account than its own was typed."""
    brought: dict[str, str] = answers["offers"][answers["way"]][1] if "way" in answers else {}
    iban = brought.get("iban")
    return {} if iban and answers.get("iban", iban) != iban else brought


def _lacks(key: str) -> Callable[[Answers], bool]:
    def applies(answers: Answers) -> bool:
        if answers.get("way") in (LATER, KEPT):
            return False
        return key in answers or not _brought(answers).get(key)

    return applies


def _is_workshop(answers: Answers) -> bool:
    return answers["way"] in (WORKSHOP, INVOICE)


def _ways(filling: Filling) -> Choice:
    labels = {key: label for key, (label, _details) in filling.answers["offers"].items()}
    words = {
        WORKSHOP: _("workshop, garage, dealer").split(", "),
        ACCOUNT: _("to me, my card, own account").split(", "),
        LATER: _("later, I do not know").split(", "),
    }
    if INVOICE in labels:
        words[INVOICE] = words.pop(WORKSHOP)
    return Choice(labels, words, per_row=1)


def _way_prompt(filling: Filling) -> str:
    answers = filling.answers
    return lines(answers["heading"], answers["prompt"] or _("Where shall we send the payout?"))


def _iban_prompt(filling: Filling) -> str:
    if _is_workshop(filling.answers):
        return _(
            "Send the workshop's IBAN, code and name: they are in its invoice. "
            "One message will do for all three."
        )
    name = filling.answers.get("name") or _brought(filling.answers).get("name")
    whose = _("The payee is {name}. If it is someone else, add their name.")
    return lines(
        _("Send your IBAN and tax number. One message will do for both."),
        name and whose.format(name=shorten(name, SHOWN_NAME)),
    )


def _tax_prompt(filling: Filling) -> str:
    if _is_workshop(filling.answers):
        return _("What is the workshop's code? It has 8 digits, or 10 for a sole trader.")
    return _("What is the payee's tax number?")


def _name_prompt(filling: Filling) -> str:
    if _is_workshop(filling.answers):
        return _("What is the workshop's name, as in its invoice?")
    return _("What is the payee's full name?")


def _name_field(filling: Filling) -> Field:
    answers = filling.answers
    is_own = "way" in answers and not _is_workshop(answers)
    return Checked(_CHECKS["name"], suggestions=(answers["reporter"],) if is_own else ())


async def _save(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    if (claim := await own_claim(turn, answers["claim"], Move.NAME_PAYEE)) is None:
        return
    if answers["way"] in (LATER, KEPT):
        await signing.offer(turn, claim)
        return
    details = _brought(answers) | {key: answers[key] for key in _CHECKS if key in answers}
    payee = Payee.model_validate(
        details | {"kind": "workshop" if _is_workshop(answers) else "person"}
    )
    try:
        claim = await payees.choose_payee(turn.office, customer(turn), claim.id, payee)
    except Refused as refusal:
        show_refusal(turn, refusal.reason)
        return
    is_priced = claim.estimate and claim.estimate.result
    note = lines(
        bold(_("✅ The payee is saved")),
        payee_lines(payee),
        wording.estimate_line(claim) if is_priced else "",
        _("The adjuster will look at the new way of paying.")
        if payees.WAY in claim.proposed
        else "",
    )
    await signing.offer(turn, claim, note)


PAYEE = routes.form(
    Form(
        "claim_payee",
        TITLE,
        [
            Ask("way", _way_prompt, _ways),
            Ask("iban", _iban_prompt, Checked(checked_iban), "IBAN", when=_lacks("iban")),
            Ask(
                "tax_id", _tax_prompt, Checked(checked_tax_id), _("Tax code"), when=_lacks("tax_id")
            ),
            Ask("name", _name_prompt, _name_field, _("Payee"), when=_lacks("name")),
        ],
        _save,
        absorb=_absorb,
        origin=lambda filling: action_button(
            _("📂 Open the claim"), "claim_open", filling.answers["claim"]
        ),
    )
)


@routes.action("claim_payee")
async def name_payee(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id, Move.NAME_PAYEE):
        await ask(turn, claim)


async def go_to_forms(turn: Turn, claim: Claim, note: str = "") -> None:
    """The payee if one is needed, and then whatever is to be signed."""
    if (await forms.wanted(turn.store, claim, turn.person.id)).lacks_payee:
        await ask(turn, claim, note)
        return
    if beneficiary := await payees.beneficiary_of(turn.store, claim):
        reason = payees.beneficiary_first(turn.office, claim, beneficiary).reason
        note = paragraphs(note, reason)
    await signing.offer(turn, claim, note)


@routes.action("claim_forms")
async def make_forms(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id, Move.NAME_PAYEE):
        await go_to_forms(turn, claim)


async def _picked(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    if claim := await own_claim(turn, int(answers["claim"]), Move.NAME_PAYEE):
        await ask(turn, claim, text=answers["text"])


WHICH = routes.form(
    Form(
        "claim_payee_of",
        TITLE,
        [
            Ask(
                "claim",
                _("Which claim are these details for?"),
                lambda filling: Choice(filling.answers["labels"], per_row=1),
            )
        ],
        _picked,
        fleeting=True,
    )
)


@routes.need
async def details_in_one_message(turn: Turn, text: str) -> bool:
    if turn.session.active == PAYEE.name or not read_bank_details(text).has_iban:
        return False
    claims = [
        each for each in await access.claims_of(turn.store, turn.person.id) if each.status in OPEN
    ]
    if len(claims) == 1:
        await ask(turn, claims[0], text=text)
    elif claims:
        labels = {str(each.id): wording.short_label(each) for each in claims[:MOST_CLAIMS]}
        await flow.start(turn, WHICH, {"labels": labels, "text": text})
    return bool(claims)
