"""What an instalment that came late, or never, did to the cover."""

from dataclasses import dataclass
from datetime import date

from calc.rules.casco import CascoRulebook
from insurance.policies.policy import Policy


@dataclass(frozen=True)
class Lapsed:
    """The contract `ended_on` a day, or else its cover resumes only after an inspection."""

    due: date
    clause: str
    ended_on: date | None = None


def lapse_by(policy: Policy, rules: CascoRulebook | None, day: date) -> Lapsed | None:
    if rules is None or (rule := rules.lapse) is None:
        return None
    found = None
    for each in policy.instalments:
        settled_on = (each.paid_on or each.due) if each.paid >= each.amount else date.max
        last_day = rule.last_day(each.due)
        if last_day and last_day < min(settled_on, day):
            return Lapsed(each.due, rule.clause, last_day)
        if each.due < settled_on <= day and rule.inspection:
            found = Lapsed(each.due, rule.inspection.clause)
    return found
