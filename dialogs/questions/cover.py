"""What a motor policy covers. Only a risk that it lists is ever called covered."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace

from calc.rules.casco import BaseRulebook, ClassicRulebook, OrskRulebook, Winter
from calc.rules.handling import Named
from dialogs.policies.card import has_lapsed, standing
from dialogs.questions.answer import (
    SUBJECT_RISKS,
    Answer,
    Contract,
    bullets,
    cited,
    duties,
    first_leads,
    inline,
    silent,
)
from dialogs.reading.text import words
from locales import formats, translators
from locales.markup import lines

_, ngettext = translators("questions")

RISK_NAMES = {
    "accident": _("road accident"),
    "theft": _("theft of the car"),
    "fire": _("fire"),
    "nature": _("natural disaster"),
    "vandalism": _("unlawful acts of others"),
    "objects": _("falling objects"),
    "animals": _("animals"),
}
# For a subject, the codes under `exclusions` or `never_paid`, where they are not its own.
_RULES = {
    "keys": "keys_left keys_handed_over keys",
    "unlocked": "left_unlocked negligence",
    "alarm": "alarm_off no_anti_theft",
    "lessons": "driving_lessons",
    "breakdown": "breakdown wear_and_tear",
    "fraud": "taken_by_fraud taken_by_passenger",
    "belongings": "cargo_only no_break_in",
    "third_party": "injuries",
    "treatment": "injuries",
    "injury": "injuries",
    "spare_car": "indirect",
    "old_damage": "earlier_damage unrelated",
    "tyres": "tyres_only",
    "inside": "damage_from_inside animals_inside smoking",
    "servicing": "servicing consumables unrelated",
    "trailer": "unlawful_towing towing_other",
    "overloaded": "unsafe_load overloaded too_many_passengers",
    "foreign_plates": "foreign_registration unlawful_import",
}
# The exclusions that most often undo a risk.
_CATCHES = {
    "accident": "intoxicated no_licence left_scene",
    "theft": "keys_left left_unlocked no_anti_theft negligence",
    "fire": "war short_circuit fire_safety",
    "nature": "hydrolock",
    "vandalism": "tyres_only war",
    "objects": "war minor_chips",
    "animals": "damage_from_inside animals_inside",
}
_STEM = 6


def cover(contract: Contract) -> Answer:
    if not contract.subjects:
        lead = _("❔ I have not found this in the rules, so I cannot say that it is covered.")
        return Answer(lead, [*_alike(contract), _risks(contract)], is_silent=True)
    answers = [_about(contract, subject) for subject in contract.subjects]
    return Answer(
        lines(_warning(contract), *dict.fromkeys(answer.lead for answer in answers)),
        list(dict.fromkeys(line for answer in answers[::-1] for line in answer.more)),
        is_silent=any(answer.is_silent for answer in answers),
    )


def exclusions(contract: Contract) -> Answer:
    rules = contract.rules
    listed = [*rules.exclusions.values(), *rules.never_paid.values()]
    listed += (rule for code, rule in rules.refusal_grounds.items() if code != "not_insured")
    told = bullets(cited(rule.name, rule.clause) for rule in listed)
    if not rules.exclusions:
        lead = _("❔ The rules that I have list no exclusions: see your contract.")
        return Answer(lead, [_("Not paid for:"), *told] if told else [], is_silent=True)
    return Answer(lines(_("Not covered, among other things:"), told[0]), told[1:])


def _about(contract: Contract, subject: str) -> Answer:
    if subject in _SPECIAL:
        return _SPECIAL[subject](contract)
    if subject in SUBJECT_RISKS:
        return _risk(contract, subject)
    return _excluded(contract, subject)


def _warning(contract: Contract) -> str:
    """Why nothing may be covered today, whatever the risk."""
    policy, rules, today = contract.policy, contract.rules, contract.today
    if policy is None:
        return ""
    if not policy.in_force(today) or has_lapsed(policy, rules, today):
        text = _("{standing}: events today are not covered")
        text = text.format(standing=standing(policy, today, rules))
        return text if policy.in_force(today) else cited(text, rules.clauses.term)
    return arrears(contract)


def arrears(contract: Contract) -> str:
    policy, rule = contract.policy, contract.rules.arrears
    state = policy.premium_state_on(contract.today) if policy else "current"
    if state == "current":
        return ""
    if rule and state in rule.not_covered:
        return cited(_("⚠️ A payment is overdue, so events are not covered now"), rule.clause)
    text = _("⚠️ A payment is overdue, so a payout may be reduced")
    return cited(text, contract.rules.clauses.unpaid_premium)


def _named(contract: Contract, codes: str) -> list[Named]:
    rules = contract.rules
    found = (rules.exclusions.get(code) or rules.never_paid.get(code) for code in codes.split())
    return [rule for rule in found if rule]


def _not_covered(contract: Contract, codes: str) -> list[str]:
    text = _("❌ Not covered: {what}")
    return [cited(text.format(what=inline(r.name)), r.clause) for r in _named(contract, codes)]


def _excluded(contract: Contract, subject: str) -> Answer:
    told = _not_covered(contract, _RULES.get(subject, subject))
    if not told:
        return silent(_("So I cannot say that it is covered."), _risks(contract))
    if subject == "keys":
        told += duties(contract.rules, "report_lost_keys", "change_locks")
    return first_leads(told)


def _alike(contract: Contract) -> Iterator[str]:
    """A rule whose name alone has one of the question's words, as an insurer's own may."""
    listed = [*contract.rules.exclusions.values(), *contract.rules.never_paid.values()]
    stems = [{word[:_STEM] for word in words(rule.name) if len(word) > _STEM} for rule in listed]
    counts = Counter(stem for each in stems for stem in each)
    asked = {word[:_STEM] for word in contract.words if counts[word[:_STEM]] == 1}
    text = _("⚠️ Mind this exclusion: {what}")
    for rule, own in zip(listed, stems, strict=True):
        if own & asked:
            yield cited(text.format(what=inline(rule.name)), rule.clause)


def _risks(contract: Contract) -> str:
    text = (
        _("The risks in your policy: {risks}")
        if contract.policy
        else _("The risks that a policy may have: {risks}")
    )
    names = ", ".join(RISK_NAMES[risk] for risk in contract.risks)
    return cited(text.format(risks=names), contract.rules.clauses.risks)


def _everything(contract: Contract) -> Answer:
    lacking = ", ".join(name for risk, name in RISK_NAMES.items() if not contract.has(risk))
    return Answer(
        _risks(contract),
        [
            lacking and _("❌ Not in your policy: {risks}.").format(risks=lacking),
            *_not_covered(contract, "war intoxicated"),
            _("Each case is decided by a specialist, under the contract and its exclusions."),
        ],
    )


def _risk(contract: Contract, subject: str) -> Answer:
    risks, clause = SUBJECT_RISKS[subject], contract.rules.clauses.risks
    held = [risk for risk in risks if contract.has(risk)]
    name = " / ".join(RISK_NAMES[risk] for risk in risks)
    if not held:
        text = _("❌ Not covered: your policy lacks the risk “{risk}”")
        return Answer(cited(text.format(risk=name), clause), [_risks(contract)])
    if len(held) < len(risks):
        text = _("❔ It depends on the risk that it counts as: {risk}. Your policy has only one")
        return Answer(cited(text.format(risk=name), clause), [_risks(contract)], is_silent=True)
    if contract.policy is None:
        text = _("This is the risk “{risk}”. It is covered if the policy lists it")
    elif _warning(contract) or contract.has_unread_words:
        text = _("The risk “{risk}” is in your policy")
    else:
        text = _("✅ Your policy covers the risk “{risk}”")
    catches = bullets(cited(r.name, r.clause) for r in _named(contract, _CATCHES[risks[0]]))
    more = [
        *_alike(contract),
        _own_fault(contract) if subject == "own_fault" else "",
        _("Except, among other things:") if catches else _("The contract's exclusions apply."),
        *catches,
    ]
    doubt = _("Whether it takes in your case depends on the circumstances.")
    return Answer(
        lines(cited(text.format(risk=name), clause), doubt * contract.has_unread_words), more
    )


def _own_fault(contract: Contract) -> str:
    policy, rules = contract.policy, contract.rules
    if isinstance(rules, OrskRulebook) and policy and policy.fault_deductible_percent:
        text = _("If the driver is at fault, the deductible is at least {rate} of the sum insured")
        rate = formats.percent(policy.fault_deductible_percent)
        return cited(text.format(rate=rate), rules.tariff.fault_deductible.clause)
    return _(
        "The driver's fault is not among the exclusions that I have, but a contract may add terms."
    )


def _part(contract: Contract) -> str:
    text = _("It is paid for if the damage comes from a risk that the policy lists")
    return cited(text, contract.rules.clauses.risks)


def _glass(contract: Contract) -> Answer:
    rules, policy = contract.rules, contract.policy
    told = []
    if isinstance(rules, ClassicRulebook):
        text = _(
            "No deductible the first time for each piece of glass; again with no "
            "certificate, at least {rate}"
        )
        rule = rules.repeated_glass
        told.append(cited(text.format(rate=formats.percent(rule.percent)), rule.clause))
    if isinstance(rules, OrskRulebook) and policy and policy.glass_waiver:
        told.append(cited(_("For glass alone there is no deductible"), rules.glass_waiver.clause))
    told += (cited(w.text, w.clause) for w in rules.waivers_for("objects", glass_only=True))
    text = _(
        "Glass, lights and mirrors are paid for if the damage comes from a risk "
        "that the policy lists"
    )
    return Answer(cited(text, rules.clauses.risks), [*told, _risks(contract)])


def _scratches(contract: Contract) -> Answer:
    return Answer(_part(contract), [*_not_covered(contract, "minor_chips"), _risks(contract)])


def _battery(contract: Contract) -> Answer:
    rules, worn = contract.rules, ""
    if isinstance(rules, BaseRulebook):
        text = _("An electric car's battery over {age} old is always paid less its wear")
        age = formats.years(rules.battery.worn_after_years)
        worn = cited(text.format(age=age), rules.battery.clause)
    return Answer(_part(contract), [worn, *_not_covered(contract, "breakdown wear_and_tear")])


def _equipment(contract: Contract) -> Answer:
    policy = contract.policy
    if policy is None:
        text = _("Extra equipment is covered only if the policy has a sum for it")
    elif policy.equipment_sum:
        text = _("The extra equipment that your contract lists is insured for {sum}")
        text = text.format(sum=formats.whole_money(policy.equipment_sum))
    else:
        text = _("❌ Not covered: your policy has no sum for extra equipment")
    return Answer(cited(text, contract.rules.clauses.equipment))


def _taxi(contract: Contract) -> Answer:
    rules, policy = contract.rules, contract.policy
    if policy and policy.taxi_declared and "taxi" in rules.exclusions:
        text = _("Your policy declares work as a taxi, so it is no exclusion")
        return Answer(cited(text, rules.exclusions["taxi"].clause), [_risks(contract)])
    answer = _excluded(contract, "taxi")
    if isinstance(rules, ClassicRulebook) and not answer.is_silent:
        text = _(
            "In a road accident, an undeclared taxi or over {km} km a month adds {rate} "
            "of the sum insured to the deductible instead"
        )
        rule = rules.heavy_use
        text = text.format(
            km=formats.number(rule.above_monthly_km), rate=formats.percent(rule.percent)
        )
        return replace(answer, more=[cited(text, rule.clause)])
    return answer


def _driver(contract: Contract) -> Answer:
    rules = contract.rules
    lead = _("Who may drive is set in the contract, and I do not have that term.")
    barred = _not_covered(contract, "no_licence")
    if not isinstance(rules, ClassicRulebook):
        return Answer(f"❔ {lead}", barred, is_silent=True)
    text = _(
        "If the driver in an accident is under {youngest}, over {oldest} or has "
        "driven for under {experience}, the deductible grows by {rate} of the sum "
        "insured"
    )
    rule = rules.driver
    text = text.format(
        youngest=rule.youngest,
        oldest=formats.years(rule.oldest),
        experience=formats.years(rule.least_experience),
        rate=formats.percent(rule.percent),
    )
    return Answer(lead, [cited(text, rule.clause), *barred])


def abroad(contract: Contract) -> Answer:
    lead = _(
        "❔ The territory is set in the contract, and I do not have that term. "
        "Please check before you go."
    )
    return Answer(lead, _not_covered(contract, "outside_territory combat_zone"), is_silent=True)


def _season(rule: Winter) -> str:
    return "–".join(".".join(day.split("-")[::-1]) for day in (rule.first, rule.last))


def _summer_tyres(contract: Contract) -> Answer:
    rules, policy = contract.rules, contract.policy
    if isinstance(rules, OrskRulebook):
        text = _("❌ Not covered: an accident at fault on summer tyres in winter, {season}")
        return Answer(
            cited(text.format(season=_season(rules.summer_tyres)), rules.summer_tyres.clause)
        )
    if not isinstance(rules, BaseRulebook):
        return silent()
    rule = rules.winter_tyres
    text = _(
        "For an accident at fault on summer tyres in winter, {season}, the payout "
        "may be cut by {rate}"
    )
    lead = cited(
        text.format(season=_season(rule), rate=formats.percent(rule.cut_percent)), rule.clause
    )
    if rule.always or (policy and policy.winter_tyre_clause):
        return Answer(lead)
    return Answer(lines(lead, _("This holds only if the contract has such a term.")))


def _explosion(contract: Contract) -> Answer:
    lead = _("❔ It depends on what exploded and why.")
    barred = _not_covered(contract, "war terrorism explosives")
    return Answer(lines(lead, *barred[:1]), [*barred[1:], _risks(contract)], is_silent=not barred)


_SPECIAL: dict[str, Callable[[Contract], Answer]] = {
    "all": _everything,
    "explosion": _explosion,
    "glass": _glass,
    "mirrors": _glass,
    "scratches": _scratches,
    "battery": _battery,
    "equipment": _equipment,
    "taxi": _taxi,
    "driver": _driver,
    "abroad": abroad,
    "summer_tyres": _summer_tyres,
}
