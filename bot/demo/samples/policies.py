"""The sample register, moved in time so that it never expires."""

from datetime import date
from pathlib import Path

from calc.dates import months_begun, months_later, term_end
from insurance.policies.policy import Policy

REGISTER = Path(__file__).parent / "policies.csv"
# In this month every sample is well into its term, so that last week's accident is covered.
_WRITTEN_FOR = date(2027, 3, 1)


def in_force_on(today: date, policy: Policy) -> Policy:
    """Move a policy by whole months, and its car with it, so that neither grows older."""
    months = (today.year - _WRITTEN_FOR.year) * 12 + today.month - _WRITTEN_FOR.month
    moved = {
        field: months_later(value, months) for field, value in policy if isinstance(value, date)
    }
    moved["end"] = term_end(moved["start"], months_begun(policy.start, policy.end))
    years = moved["registered"].year - policy.registered.year if policy.registered else 0
    return policy.model_copy(update={**moved, "year": policy.year + years})
