"""The sample register, moved in time so that it never expires."""

from datetime import date
from pathlib import Path

from dialogs.records.policies import Policy

REGISTER = Path(__file__).parent / "policies.csv"


def in_force_on(today: date, policy: Policy) -> Policy:
    """Move a one-year policy by whole years, and its car too, so that its wear stays the same."""
    before_anniversary = (today.month, today.day) < (policy.start.month, policy.start.day)
    years = today.year - policy.start.year - before_anniversary
    moved = {
        field: value.replace(year=value.year + years)
        for field, value in policy
        if isinstance(value, date)
    }
    return policy.model_copy(update={**moved, "year": policy.year + years})
