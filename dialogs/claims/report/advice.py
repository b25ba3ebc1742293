"""What to do right now, with the times that the policy's rules set."""

from datetime import datetime, timedelta
from decimal import Decimal
from typing import cast

from calc.requests.payout import Evidence, Risk
from calc.rules.casco import CascoRulebook
from calc.rules.handling import Duty, Waiver
from dialogs.claims import wording
from dialogs.engine.fitting import spare_lines
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.claims.claim import TRAVEL, WAR, insured_risk
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("report")

# After this long nobody is at the scene any more.
AT_SCENE = timedelta(hours=12)
HEADING = _("What to do now")
CALL_102 = _("Call the police (102) now, if you have not")

# The events after which small damage is common, so that what is waived is said first.
_OFTEN_SMALL = ("objects", "vandalism", "nature", "animals")
_CALL_POLICE, _CALL_RESCUERS, _CALL_US = "call_police", "call_rescuers", "call_insurer"
_POLICE = _("Call the police (102) at once")
_RESCUERS = _("Call the rescuers (101) at once")
_PHOTOS = _("Photograph the car, the damage and the place")
_NO_REPAIR = _("Do not repair the car until the insurer has seen it")
_MAKE_SAFE = _("Hazard lights on, warning triangle out")
_KEEP_AWAY = _("Keep away from debris and do not touch it")
_KEEP_KEYS = _("Keep all the keys and the car's documents")
_CERTIFICATE = _("If nobody has recorded the event yet, go to the police for a certificate")
# For when the policy is unknown or its rules name no steps at the scene.
_USUAL = {
    "accident": (_POLICE, _("Do not move the car or leave the scene"), _PHOTOS),
    "fire": (_RESCUERS, _PHOTOS),
    "nature": (_PHOTOS, _("Report it to the rescuers (101): you may need their certificate")),
    WAR: (_KEEP_AWAY, _RESCUERS, _POLICE, _PHOTOS),
}


def is_fresh(turn: Turn, answers: Answers) -> bool:
    at, timed = answers["when"]
    return bool(turn.now - at < AT_SCENE if timed else at.date() == turn.today)


def is_urgent(turn: Turn, answers: Answers) -> bool:
    return answers["event"] in ("theft", TRAVEL) or is_fresh(turn, answers)


def waivers(
    rules: CascoRulebook | None, answers: Answers, sum_insured: Decimal | None = None
) -> list[Waiver]:
    """What the policy pays for with nobody called."""
    event, glass_only = answers.get("event"), answers.get("glass_only")
    if rules is None or answers.get("injured") or event in (None, WAR, TRAVEL):
        return []
    if event not in _OFTEN_SMALL and not glass_only:
        return []
    if glass_only is None and event in ("nature", "animals"):
        # These seldom harm the glass alone, and the advice has no room for both waivers.
        glass_only = False
    return rules.waivers_for(_risk(answers), glass_only=glass_only, sum_insured=sum_insured)


def what_to_do(
    turn: Turn,
    rules: CascoRulebook | None,
    answers: Answers,
    sum_insured: Decimal | None,
    heading: str = HEADING,
) -> str:
    waived = waivers(rules, answers, sum_insured)
    if answers["event"] == TRAVEL:
        steps = _on_a_trip(turn, answers.get("assistance"))
    elif answers["event"] == "theft":
        steps = _after_a_theft(rules, answers)
    elif is_urgent(turn, answers):
        steps = _at_the_scene(turn, rules, answers, has_waivers=bool(waived))
    else:
        is_recorded = answers.get("evidence") in ("police", "europrotocol")
        needs_none = is_recorded or (waived and answers.get("glass_only"))
        certificate = _otherwise(_CERTIFICATE) if waived else _CERTIFICATE
        steps = [*([] if needs_none else [certificate]), _PHOTOS, _NO_REPAIR]
    phone = turn.services.insurer.phone

    def text(shown: list[Waiver]) -> str:
        return lines(
            bold(heading),
            *(wording.cited(f"✅ {waiver.text}", waiver.clause) for waiver in shown),
            *(f"{place}. {step}" for place, step in enumerate(steps, 1)),
            phone and _("☎️ Our line: {phone}").format(phone=phone),
        )

    # A duty that is left out may cost the payout, and a second waiver only a needless call.
    return text(waived if spare_lines(text(waived)) >= 0 else waived[:1])


def _risk(answers: Answers) -> Risk:
    return cast(Risk, insured_risk(answers["event"]))


def _otherwise(step: str) -> str:
    return _("Otherwise {step}").format(step=step[0].lower() + step[1:])


def _duties(rules: CascoRulebook | None, answers: Answers, *, is_waived: bool) -> dict[str, Duty]:
    if rules is None:
        return {}
    evidence = cast(Evidence, answers.get("evidence") or "police")
    return rules.duties_shown(
        "scene",
        _risk(answers),
        "police" if answers.get("injured") else evidence,
        glass_only=is_waived,
    )


def _on_a_trip(turn: Turn, phone: str | None) -> list[str]:
    phone = phone or turn.services.calculator.travel(turn.today).assistance_phone
    call = _("Call the assistance line on your policy before you pay for treatment")
    return [
        f"{call}: {bold(phone)}" if phone else call,
        _("Keep the doctor's reports, prescriptions and receipts"),
        _("For lost luggage or a theft, get a certificate from the carrier or the police"),
    ]


def _after_a_theft(rules: CascoRulebook | None, answers: Answers) -> list[str]:
    """Nobody knows when a theft was found out, and the time limits run from then."""
    duties = _duties(rules, answers, is_waived=False)
    police = duties.pop(_CALL_POLICE, None)
    return [
        wording.cited(bold(CALL_102), police.clause if police else ""),
        *(wording.cited(duty.text, duty.clause) for duty in duties.values()),
        _KEEP_KEYS,
    ]


def _at_the_scene(
    turn: Turn, rules: CascoRulebook | None, answers: Answers, *, has_waivers: bool
) -> list[str]:
    event, (at, timed) = answers["event"], answers["when"]
    is_waived = has_waivers and bool(answers.get("glass_only"))
    duties = _duties(rules, answers, is_waived=is_waived)
    steps = {code: _step(turn, duty, at if timed else None) for code, duty in duties.items()}
    if event == WAR:
        # The rules for a fallen object would send a person close to the debris.
        return [*_USUAL[WAR], *filter(None, [steps.get(_CALL_US)])]
    if not steps:
        usual = _USUAL.get(event, (_POLICE, _PHOTOS))
        steps = {_CALL_POLICE if step == _POLICE else step: step for step in usual}
    if rules is None and answers.get("evidence") == "europrotocol" and not answers.get("injured"):
        steps.pop(_CALL_POLICE, None)
    for code in steps.keys() & {_CALL_POLICE, _CALL_RESCUERS}:
        if answers.get("evidence") == "police":
            steps[code] = _("Wait for those whom you called, and get their certificate")
        elif has_waivers:
            steps[code] = _otherwise(steps[code])
        elif code == _CALL_POLICE:
            steps[code] += _police_exception(rules, answers)
    # Whom to call comes first, next to what is waived.
    ordered = sorted(steps, key=lambda code: not code.startswith((_CALL_POLICE, _CALL_RESCUERS)))
    return [*([_MAKE_SAFE] if event == "accident" else []), *(steps[code] for code in ordered)]


def _police_exception(rules: CascoRulebook | None, answers: Answers) -> str:
    if answers.get("injured"):
        return ""
    if answers["event"] == "accident" and (rules is None or rules.europrotocol_conditions):
        return _(", unless a Europrotocol will do")
    if rules is None and answers["event"] in _OFTEN_SMALL:
        return _(", unless your policy waives that for glass or small damage")
    return ""


def _step(turn: Turn, duty: Duty, at: datetime | None) -> str:
    """A time counted from the event is safe even where it runs from learning of it."""
    if duty.within is None:
        return duty.text
    due = duty.deadline(at) if at else None
    when = due and (formats.time_of_day if due.date() == turn.today else formats.moment)(due)
    if due and due > turn.now:
        text = _("{what}: by {when}").format(what=duty.text, when=bold(when or ""))
    elif due and duty.after == "event":
        text = _("{what} now, if you have not: it was due by {when}")
        text = text.format(what=duty.text, when=when)
    else:
        text = _("{what} now, if you have not").format(what=duty.text)
    return wording.cited(text, duty.clause)
