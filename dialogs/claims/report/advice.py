"""What to do right now, with the times that the policy's rules set."""

from datetime import datetime, timedelta

from calc.requests.payout import RISKS
from calc.rules.casco import CascoRulebook
from calc.rules.handling import Duty
from dialogs.claims import wording
from dialogs.claims.flags import NOTICE_DUTIES
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.claims.claim import TRAVEL, WAR, insured_risk
from locales import formats, translators
from locales.markup import bold, lines

_, ngettext = translators("report")

# After this long nobody is at the scene any more.
AT_SCENE = timedelta(hours=12)

_POLICE = _("Call the police (102) at once")
_RESCUERS = _("Call the rescuers (101) at once")
_PHOTOS = _("Photograph the car, the damage and the place")
_NO_REPAIR = _("Do not repair the car until the insurer has seen it")
_MAKE_SAFE = _("Turn on the hazard lights and put out the warning triangle")
_KEEP_AWAY = _("Keep away from debris and do not touch it")
# For when the policy is unknown or its rules name no steps at the scene.
_USUAL = {
    "accident": (
        _POLICE,
        _("Do not move the car or leave the scene"),
        _PHOTOS,
    ),
    "theft": (_POLICE, _("Keep all the keys and the car's documents")),
    "fire": (_RESCUERS, _PHOTOS),
    "nature": (_PHOTOS, _("Report it to the rescuers (101): you may need their certificate")),
    WAR: (_KEEP_AWAY, _RESCUERS, _POLICE, _PHOTOS),
    TRAVEL: (
        _("Call the assistance line on your policy before you pay for treatment"),
        _("Keep the doctor's reports, prescriptions and receipts"),
    ),
}


def what_to_do(turn: Turn, rules: CascoRulebook | None, answers: Answers) -> str:
    event = answers["event"]
    if event == TRAVEL or _is_fresh(turn, answers):
        usual = [
            step + _police_exception(rules, answers) if step == _POLICE else step
            for step in _USUAL.get(event, (_POLICE, _PHOTOS))
        ]
        steps = _rulebook_steps(turn, rules, answers) or usual
        steps = [_MAKE_SAFE, *steps] if event == "accident" else steps
    else:
        steps = [_("If nobody has recorded the event yet, go to the police for a certificate")]
        steps += [] if event == "theft" else [_PHOTOS, _NO_REPAIR]
    phone = turn.services.insurer.phone
    return lines(
        bold(_("What to do now")),
        *(f"{place}. {step}" for place, step in enumerate(steps, 1)),
        phone and _("☎️ Our line: {phone}").format(phone=phone),
    )


def policy_deadlines(turn: Turn, rules: CascoRulebook | None, answers: Answers) -> str:
    """For someone who had the usual advice before their policy was found."""
    steps = _rulebook_steps(turn, rules, answers, only_timed=True)
    if not (steps and _is_fresh(turn, answers)):
        return ""
    return lines(bold(_("Under your policy")), *(f"• {step}" for step in steps))


def _is_fresh(turn: Turn, answers: Answers) -> bool:
    at, timed = answers["when"]
    return bool(turn.now - at < AT_SCENE if timed else at.date() == turn.today)


def _rulebook_steps(
    turn: Turn, rules: CascoRulebook | None, answers: Answers, *, only_timed: bool = False
) -> list[str]:
    risk, (at, timed) = insured_risk(answers["event"]), answers["when"]
    if rules is None or risk not in RISKS or answers["event"] == WAR:
        return []
    steps = {
        code: _step(turn, code, duty, at if timed else None)
        for code, duty in rules.duties_for(risk).items()
        if duty.at_scene and (duty.within or not only_timed)
    }
    if "call_police" in steps:
        steps["call_police"] += _police_exception(rules, answers)
    return list(steps.values())


def _police_exception(rules: CascoRulebook | None, answers: Answers) -> str:
    is_accepted = rules is None or bool(rules.europrotocol_conditions)
    if is_accepted and answers["event"] == "accident" and not answers.get("injured"):
        return _(", unless a Europrotocol will do")
    return ""


def _step(turn: Turn, code: str, duty: Duty, at: datetime | None) -> str:
    text = duty.text
    if duty.within and at is None:
        text = _("{what}: you have {period} from the event").format(
            what=text, period=duty.within.shown
        )
    elif at and (due := duty.deadline(at)):
        when = formats.time_of_day(due) if due.date() == turn.today else formats.moment(due)
        if due > turn.now:
            text = _("{what}: by {when}").format(what=text, when=bold(when))
        elif code in NOTICE_DUTIES:
            text = _("{what} as soon as you can: it was due by {when}").format(what=text, when=when)
        else:
            text = _("{what} now, if you have not: it was due by {when}").format(
                what=text, when=when
            )
    return wording.cited(text, duty.clause)
