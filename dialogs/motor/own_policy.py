"""Opening a calculation from a button that names a policy."""

from collections.abc import Awaitable, Callable

from dialogs.engine.drawing import MENU
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from dialogs.motor.names import OPERATOR
from dialogs.policies.card import rules_of
from dialogs.policies.linking import own_policy
from insurance.policies.policy import Policy
from locales import translators

_, ngettext = translators("motor")

_OPERATOR_HELPS = _("An operator will help you.")


def ask_an_operator(turn: Turn, reason: str) -> None:
    turn.show(Screen(f"{reason} {_OPERATOR_HELPS}", [[OPERATOR], [MENU]]))


def with_own_policy(
    handler: Callable[[Turn, Policy], Awaitable[None]],
) -> Callable[[Turn, str], Awaitable[None]]:
    """The handler runs only for a policy that is the person's own and still has its rulebook."""

    async def checked(turn: Turn, number: str) -> None:
        policy = await own_policy(turn, number)
        if policy is None:
            turn.toast(_("This policy is not linked to you. Yours are in /policies."))
        elif rules_of(turn, policy) is None:
            ask_an_operator(turn, _("I do not have this policy's rules."))
        else:
            await handler(turn, policy)

    return checked
