"""Handing claims on: one or all of them to a colleague, or one to another customer."""

from contextlib import suppress

from dialogs.desk import card
from dialogs.desk.moves import MoveForm, declined, ready_for, reason_question
from dialogs.engine import flow
from dialogs.engine.fields import Choice
from dialogs.engine.forms import Ask, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen
from dialogs.engine.turn import Turn
from insurance.claims import access, hands
from insurance.claims.lifecycle import Move
from insurance.claims.lists import Queue, Viewer
from insurance.office import Refused
from insurance.people import Member, Role
from locales import translators
from locales.markup import lines, shorten

_, ngettext = translators("desk")

routes = Routes()

AT_ONCE = 500
MOST_OFFERED = 60
NO_COLLEAGUE = _("There is no colleague who could take it. An admin invites them in /staff.")


def _people(filling: Filling) -> Choice:
    return Choice(filling.answers["people"], per_row=2)


def _named(members: list[Member], besides: int | None) -> dict[str, str]:
    others = [member for member in members if member.id != besides]
    return {str(member.id): shorten(hands.name_of(member), 30) for member in others[:MOST_OFFERED]}


_TO_COLLEAGUE = (
    Ask("to", _("To whom?"), _people, _("To")),
    reason_question(usual=(_("The adjuster is on leave"), _("To speed up the review"))),
)
HANDING_OVER = MoveForm(
    "desk_hand_over",
    _("Handing the claim over"),
    Move.HAND_OVER,
    _TO_COLLEAGUE,
    lambda office, by, claim, answers: hands.hand_over(
        office, by, claim, int(answers["to"]), answers["reason"]
    ),
    _("The claim is handed over."),
)
routes.form(HANDING_OVER.form)


@routes.action("desk_hand_over", Role.ADJUSTER)
async def hand_over(turn: Turn, claim_id: int) -> None:
    if (claim := await ready_for(turn, claim_id, Move.HAND_OVER)) is None:
        return
    if people := _named(await access.impartial(turn.store, claim), claim.assignee_id):
        await HANDING_OVER.open(turn, claim, {"people": people})
    else:
        turn.show(await declined(turn, claim, NO_COLLEAGUE))


async def _hand_over_all(filling: Filling) -> None:
    turn, answers, moved = filling.turn, filling.answers, 0
    by, viewer = await turn.actor(), Viewer(turn.person.id, (), turn.now)
    for claim in await turn.store.claim_lists.queue(Queue.MINE, viewer, 0, AT_ONCE):
        # The colleague may have an interest in one of them.
        with suppress(Refused):
            await hands.hand_over(turn.office, by, claim.id, int(answers["to"]), answers["reason"])
            moved += 1
    left = (await turn.store.claim_lists.counts(viewer))[Queue.MINE]
    text = lines(
        _("✓ Claims handed over: {count}").format(count=moved),
        _("⚠️ Still yours: {count}. Hand them to someone else.").format(count=left) if left else "",
    )
    turn.show(Screen(text, [[card.QUEUE]]))


HANDING_OVER_ALL = routes.form(
    Form(
        "desk_hand_over_all",
        _("Handing all my claims over"),
        _TO_COLLEAGUE,
        _hand_over_all,
        confirm=_("🤝 Yes, hand them over"),
        origin=lambda _filling: card.QUEUE,
        role=Role.ADJUSTER,
        fleeting=True,
    )
)


@routes.action("desk_hand_over_all", Role.ADJUSTER)
async def hand_over_all(turn: Turn) -> None:
    if people := _named(await turn.store.staff.members(Role.ADJUSTER), turn.person.id):
        await flow.start(turn, HANDING_OVER_ALL, {"people": people})
    else:
        turn.show(Screen(NO_COLLEAGUE, [[card.QUEUE]]))


TRANSFERRING = MoveForm(
    "desk_transfer",
    _("Handing the claim to another customer"),
    Move.TRANSFER,
    [Ask("to", _("To whom?"), _people, _("To")), reason_question()],
    lambda office, by, claim, answers: hands.transfer(
        office, by, claim, int(answers["to"]), answers["reason"]
    ),
    _("The claim is handed over."),
)
routes.form(TRANSFERRING.form)


@routes.action("desk_transfer", Role.ADJUSTER)
async def transfer(turn: Turn, claim_id: int) -> None:
    if (claim := await ready_for(turn, claim_id, Move.TRANSFER)) is None:
        return
    policies, number, people = turn.store.policies, claim.policy_number or "", {}
    for user_id in (await policies.users_of(number))[:MOST_OFFERED]:
        if user_id != claim.owner_id:
            links = await policies.links_of(user_id)
            people[str(user_id)] = shorten(links.invited_to.get(number) or links.phone or "—", 30)
    if people:
        await TRANSFERRING.open(turn, claim, {"people": people})
    else:
        text = _("Nobody else has this policy in the bot. Send them a one-time link to it first.")
        turn.show(await declined(turn, claim, text))
