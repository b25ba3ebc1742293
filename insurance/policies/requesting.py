"""Asking in writing for a change of the contract or for the premium back, and answering."""

from insurance.claims.lifecycle import ensure_role
from insurance.claims.rulebook import rules_for
from insurance.identifiers import checked_iban
from insurance.office import Office, Refused
from insurance.people import Actor, Member, Role
from insurance.policies.requests import Request, Wish
from insurance.policies.standing import own_standing
from locales import translators

_, ngettext = translators("policies")

ANSWERER = Role.ADJUSTER


async def waiting(office: Office, author_id: int, number: str, wish: Wish) -> Request | None:
    own = await office.records.policy_requests.of_author(author_id)
    alike = (each for each in own if (each.number, each.wish) == (number, wish))
    return next((each for each in alike if not each.answered_at), None)


async def ask(
    office: Office, by: Actor, number: str, wish: Wish, text: str, iban: str = ""
) -> Request:
    """The time for returning a premium runs only from a request that names the account."""
    standing = await own_standing(office, by.id, number)
    if standing is None or await office.records.policies.holder_of(number) != by.id:
        raise Refused("not_holder", _("Only the policyholder can ask for this."))
    policy = standing.policy
    limit = wish.limit_in(rules_for(office, policy.product, policy.signed or policy.start))
    if limit is None:
        raise Refused("not_provided", _("For this policy, please ask an operator: /operator"))
    if await waiting(office, by.id, policy.number, wish):
        raise Refused("already_asked", _("Your earlier request still awaits its answer."))
    iban = checked_iban(iban) if wish is Wish.PREMIUM_RETURN else ""
    due_at = limit.deadline(office.now)
    request = Request(
        policy.number, wish, by.id, by.name, text, iban, office.now, limit.clause, due_at
    )
    await office.records.policy_requests.add(request)
    await _publish(office, "policy.requested", Actor(by.id, ""), request)
    return request


async def _has_interest(office: Office, request: Request, person_id: int) -> bool:
    return person_id == request.author_id or await office.records.policies.was_ever_linked(
        request.number, person_id
    )


async def answerers(office: Office, request: Request) -> list[Member]:
    members = await office.records.staff.members(ANSWERER)
    return [each for each in members if not await _has_interest(office, request, each.id)]


async def answerable(office: Office, by: Actor, request_id: int) -> Request:
    ensure_role(by, ANSWERER)
    request = await office.records.policy_requests.get(request_id)
    if request is None or request.answered_at:
        raise _answered()
    if await _has_interest(office, request, by.id):
        raise Refused("own_policy", _("This policy is or was yours. A colleague must do this."))
    return request


async def answer(office: Office, by: Actor, request_id: int, text: str) -> Request:
    request = await answerable(office, by, request_id)
    request.answer, request.answered_by, request.answered_at = text, by.name, office.now
    if not await office.records.policy_requests.close(request):
        raise _answered()
    await _publish(office, "policy.answered", by, request)
    return request


def _answered() -> Refused:
    return Refused("already_answered", _("This request has already been answered."))


async def _publish(office: Office, kind: str, by: Actor, request: Request) -> None:
    data = {"number": request.number, "request": request.id, "wish": request.wish.value}
    await office.publish(kind, by, data, request)
