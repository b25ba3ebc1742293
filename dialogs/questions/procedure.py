"""How a motor claim goes by the rules, for someone who may not have one."""

from calc.rules.casco import AskoRulebook, BaseRulebook, ClassicRulebook, OrskRulebook
from dialogs.engine.screens import action_button, command_button
from dialogs.questions.answer import (
    REPORT,
    Answer,
    Contract,
    bullets,
    cited,
    duties,
    first_leads,
    inline,
    silent,
    timed,
)
from dialogs.questions.cover import RISK_NAMES
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("questions")


def _is_glass(contract: Contract) -> bool:
    return not {"glass", "mirrors"}.isdisjoint(contract.subjects)


def papers(contract: Contract) -> Answer:
    listed = contract.rules.papers_for(contract.risk, glass_only=_is_glass(contract)).values()
    needed = [paper for paper in listed if not paper.only_if]
    if not needed:
        return silent()
    heading = _("Documents for the risk “{risk}”:").format(risk=RISK_NAMES[contract.risk])
    told = bullets(cited(paper.name, paper.clause) for paper in needed)
    told += (
        "◦ " + cited(f"{paper.name}, {paper.only_if}", paper.clause)
        for paper in listed
        if paper.only_if
    )
    return Answer(lines(heading, told[0]), told[1:])


def sending(_contract: Contract) -> Answer:
    text = _(
        "Report the event first. Then send photos or files of the documents here, in this chat."
    )
    return Answer(text, buttons=[REPORT])


def blank(_contract: Contract) -> Answer:
    text = _("Report the event first. Then I fill in the application for you, and you sign it.")
    return Answer(text, buttons=[REPORT])


def found(contract: Contract) -> Answer:
    told = duties(contract.rules, "report_found", "found_after_payout")
    return first_leads(told, REPORT)


def notice_time(contract: Contract) -> Answer:
    told = duties(contract.rules, "written_notice", "notify_insurer", "call_insurer", "send_papers")
    if not told:
        return silent(_("Report it as soon as you can."), buttons=[REPORT])
    late = _("If you are late, report it all the same: we will take the report.")
    return first_leads([*told, late], REPORT)


def what_to_do(contract: Contract) -> Answer:
    own = contract.rules.duties_for(contract.risk, glass_only=_is_glass(contract)).values()
    urgent = sorted(
        (duty for duty in own if duty.shown in ("scene", "receipt")),
        key=lambda duty: not duty.at_scene,
    )
    lead = _("Report the event here, and I will take you through it step by step.")
    return Answer(lead, bullets(map(timed, urgent)), [REPORT])


def europrotocol(contract: Contract) -> Answer:
    rules = contract.rules
    if not rules.europrotocol_conditions:
        lead = _("❔ These rules do not provide for a Europrotocol.")
        return Answer(
            lead, duties(rules, "call_police") or [_certificate(contract)], is_silent=True
        )
    lead = _("A Europrotocol is accepted on conditions")
    conditions = list(rules.europrotocol_conditions.values())
    clause = conditions[0].clause
    if isinstance(rules, ClassicRulebook):
        limit = formats.whole_money(rules.europrotocol.limit_on(contract.today))
        lead = _("A Europrotocol is accepted on conditions, and the payout is then up to {sum}")
        lead, clause = lead.format(sum=bold(limit)), rules.europrotocol.clause
    return Answer(cited(lead, clause), bullets(each.name for each in conditions))


def _certificate(contract: Contract) -> str:
    paper = contract.rules.papers.get("certificate")
    if paper is None or paper.only_if:
        return ""
    return cited(_("You will need: {paper}").format(paper=inline(paper.name)), paper.clause)


def police(contract: Contract) -> Answer:
    rules, policy, risk = contract.rules, contract.policy, contract.risk
    is_glass = _is_glass(contract)
    waivers = rules.waivers_for(
        risk, glass_only=is_glass or None, sum_insured=policy.sum_insured if policy else None
    )
    waived = [cited(waiver.text, waiver.clause) for waiver in waivers]
    calls = [
        timed(duty)
        for code, duty in rules.duties_for(risk).items()
        if code.startswith(("call_police", "call_rescuers"))
    ]
    told = [*waived, *calls] if is_glass else [*calls, _certificate(contract), *waived]
    if risk == "accident" and rules.europrotocol_conditions and not is_glass:
        told.append(europrotocol(contract).lead)
    return first_leads([*told, _certificate(contract) if not any(told) else ""])


def repair(contract: Contract) -> Answer:
    rules = contract.rules
    told = duties(rules, "agree_repair", "agree_expert")
    if not told:
        return silent()
    no_list = _("I have no list of workshops: a specialist agrees yours.")
    return first_leads(
        [*told, no_list, timed(rules.time_limits.repair_approval), *duties(rules, "show_repaired")]
    )


def inspection(contract: Contract) -> Answer:
    rules = contract.rules
    told = duties(rules, "show_vehicle", "agree_expert")
    if clause := rules.clauses.independent_expert:
        told.append(cited(_("The loss may also be assessed by an independent expert"), clause))
    return Answer(_("A specialist agrees the time and place of the inspection with you."), told)


def towing(contract: Contract) -> Answer:
    rules = contract.rules
    receipt = _("Keep the receipt. I cannot send a tow truck myself.")
    if isinstance(rules, BaseRulebook | AskoRulebook):
        text = _("After an insured event, towing is repaid up to {sum}; times a term: {times}")
        rule = rules.towing
        text = text.format(sum=bold(formats.whole_money(rule.limit)), times=rule.times_per_term)
        return Answer(cited(text, rule.clause), [receipt])
    if not isinstance(rules, OrskRulebook):
        return silent()
    text = _("After an insured event, towing to the repair counts as part of the loss")
    other = _("After a total loss it is repaid only if the contract says so")
    return Answer(cited(text, rules.clauses.damage), [cited(other, rules.towing.clause), receipt])


def vat(contract: Contract) -> Answer:
    if not isinstance(rules := contract.rules, BaseRulebook):
        return silent()
    text = _("VAT of {rate} is paid only for a repair at a workshop that pays VAT")
    later = _("A payout to your account is without VAT until you prove such a repair.")
    return Answer(
        cited(text.format(rate=formats.percent(rules.vat.percent)), rules.vat.clause), [later]
    )


def total_loss(contract: Contract) -> Answer:
    rules = contract.rules
    text = _("It is a total loss when the repair costs over {rate} of the car's value")
    lead = cited(
        text.format(rate=formats.percent(rules.total_loss.above_percent)), rules.total_loss.clause
    )
    told = [
        _(
            "The payout then starts from the car's value, within the sum insured, less "
            "the wreck's value and the deductible."
        ),
        *duties(rules, "hand_over_wreck", "keep_wreck"),
    ]
    return Answer(lead, told)


def payout_way(contract: Contract) -> Answer:
    rules = contract.rules
    payee = ""
    if clause := rules.clauses.beneficiary:
        payee = cited(
            _("If the contract names a beneficiary, such as a bank, the payout is theirs"), clause
        )
    if not isinstance(rules, BaseRulebook):
        return silent(payee)
    text = _("The payout goes to the workshop or, by agreement, to your account")
    parts = _("To your account, {rate} comes first, and the rest once you prove the repair")
    parts = parts.format(rate=formats.percent(rules.first_part_percent.account))
    clauses = dict.fromkeys(rules.schedule[code].clause for code in ("workshop", "account"))
    return Answer(
        cited(text, ", ".join(clauses)),
        [cited(parts, rules.schedule["account_rest"].clause), payee],
    )


def payout_time(contract: Contract) -> Answer:
    rules = contract.rules
    codes = ("theft_first", "theft_rest") if contract.risk == "theft" else ("workshop", "account")
    payments = [rules.schedule[code] for code in codes if code in rules.schedule]
    paying = _("Payout: {when}")
    told = [
        paying.format(when=inline(timed(each))) for each in payments or [rules.schedule["single"]]
    ]
    return first_leads([timed(rules.time_limits.decision), *told])


def amount(contract: Contract) -> Answer:
    text = _("A payout is the loss less the deductible, any wear and any unpaid premium")
    label, policy = _("🧮 Estimate a payout"), contract.policy
    button = (
        action_button(label, "estimate_for", policy.number)
        if policy
        else command_button(label, "estimate")
    )
    return Answer(cited(text, contract.rules.clauses.amount), buttons=[button])


def penalty(contract: Contract) -> Answer:
    if (rule := contract.rules.penalty) is None:
        return silent()
    text = _(
        "For a late payout the insurer pays {rate} of it a day, at most {times} × "
        "the NBU's discount rate"
    )
    text = text.format(
        rate=formats.percent(rule.daily_percent), times=formats.number(rule.nbu_rates)
    )
    return Answer(cited(text, rule.clause))


def culprit(contract: Contract) -> Answer:
    rules = contract.rules
    text = _("Whatever the party at fault has paid you is taken off the payout")
    told = [cited(text, rules.clauses.recovered)]
    if clause := rules.clauses.recourse:
        told.append(cited(_("Once it has paid, the insurer claims from them itself"), clause))
    return first_leads([*told, *duties(rules, "keep_recourse", "report_recovery")])
