"""Making policies a person's own: by their Telegram contact, or by a one-time link."""

import secrets
from collections.abc import Callable
from datetime import timedelta
from hashlib import sha256
from typing import Any

from dialogs.engine import flow
from dialogs.engine.drawing import MENU
from dialogs.engine.events import Contact, Event
from dialogs.engine.forms import Ask, Field, Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Screen, Share, action_button, command_button
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from dialogs.people.consent import CONSENT
from dialogs.policies.card import policy_in_brief, policy_label
from dialogs.reading.errors import Unclear
from insurance.people import allows
from insurance.policies import changes
from insurance.policies.changes import LINK_ISSUER
from insurance.policies.policy import OneTimeLink, Policy
from insurance.policies.standing import own_standing, policies_of
from locales import translators
from locales.markup import bold, paragraphs

_, ngettext = translators("policies")

routes = Routes()

LINK_PREFIX = "policy"
LINK_LIFE = timedelta(days=3)
OWN_CARD = "policy_own"
MOST_SHOWN = 3
OPERATOR = command_button(_("💬 Write to an operator"), "operator")


async def own_policy(turn: Turn, number: str) -> Policy | None:
    """As it stands today. Someone else's number and an unknown one look the same."""
    standing = await own_standing(turn.office, turn.person.id, number)
    return standing.policy if standing else None


class _OwnContact(Field):
    share = Share("contact", _("📱 Share my number"))

    def read(self, text: str, filling: Filling) -> Any:
        raise Unclear(
            _(
                "A typed number does not prove whose policy it is. "
                "Please tap “Share my number” under the message box."
            )
        )

    async def receive(self, event: Event, filling: Filling) -> Any:
        if not isinstance(event, Contact):
            raise Unclear(_("Please tap “Share my number” under the message box."))
        if not event.own:
            raise Unclear(
                _(
                    "This is someone else's contact. Please share your own. If the policy has "
                    "another phone, an operator can send you a link: /operator"
                )
            )
        # Telegram's phones begin with the country's code but may lack the plus. Read as a local
        # number, a short foreign one would be some Ukrainian's.
        phone = "+" + "".join(filter(str.isdecimal, event.phone))
        await changes.link_phone(filling.turn.office, await filling.turn.actor(), phone)
        return phone


def own_contact(
    key: str = "phone",
    prompt: str = "",
    skip: str = "",
    when: Callable[[Answers], bool] | None = None,
) -> Ask:
    """The question that links a person's policies. Put it after `CONSENT`."""
    prompt = prompt or _("Share your phone number with the button below, and I will find them.")
    return Ask(key, prompt, _OwnContact(), skip=skip, when=when)


def _linked(turn: Turn, heading: str, policies: list[Policy]) -> Screen:
    shown = policies[:MOST_SHOWN]
    rows = [[action_button(policy_label(policy), OWN_CARD, policy.number)] for policy in shown]
    if len(policies) > MOST_SHOWN:
        rows.append([command_button(_("All my policies"), "policies")])
    text = paragraphs(
        bold(heading),
        *(policy_in_brief(turn, policy) for policy in shown),
        _("From now on the terms are at /policies, and a report takes fewer questions."),
    )
    return Screen(text, [*rows, [MENU]])


async def _finish_by_phone(filling: Filling) -> None:
    turn, phone = filling.turn, filling.answers["phone"]
    by_phone = {
        each.number
        for each in await turn.store.policies.of_user(turn.person.id)
        if each.phone == phone
    }
    own = await policies_of(turn.office, turn.person.id)
    found = [each for each in own if each.number in by_phone]
    if found:
        heading = ngettext("✅ Found {count} policy", "✅ Found {count} policies", len(found))
        turn.show(_linked(turn, heading.format(count=len(found)), found))
        return
    text = paragraphs(
        _("I found no policy with the phone {phone}.").format(phone=phone),
        _(
            "A new policy will appear here by itself once it is in our register. If yours has "
            "another phone, an operator will send you a link to it."
        ),
        _("You can report an incident without a linked policy too: /claim"),
    )
    turn.show(Screen(text, [[OPERATOR], [MENU]]))


BY_PHONE = routes.form(
    Form("policy_phone", _("Finding your policies"), [CONSENT, own_contact()], _finish_by_phone)
)


@routes.action("policy_link")
async def link_by_phone(turn: Turn) -> None:
    await flow.start(turn, BY_PHONE)


def _digest(token: str) -> str:
    return sha256(token.encode(errors="replace")).hexdigest()


async def issue_link(turn: Turn, policy: Policy) -> tuple[str, OneTimeLink]:
    """The address to give the customer. Only its hash is stored."""
    token = secrets.token_urlsafe(24)
    link = OneTimeLink(policy.number, turn.person.id, turn.now + LINK_LIFE)
    await turn.store.policies.issue_link(_digest(token), link, turn.now)
    return turn.services.deep_link(LINK_PREFIX, token), link


async def _usable_link(turn: Turn, token_hash: str) -> OneTimeLink | None:
    """A link dies with its issuer's role, so nobody can keep a few for after they leave."""
    link = await turn.store.policies.open_link(token_hash, turn.now)
    issuer = link and await turn.store.staff.member(link.issued_by)
    return link if issuer and allows(issuer.role, LINK_ISSUER) else None


def _refuse_link(turn: Turn) -> None:
    text = _("This link does not work: it has been used or has expired. Please ask for a new one.")
    mine = command_button(_("My policies"), "policies")
    turn.show(Screen(text, [[OPERATOR], [mine], [MENU]]))


@routes.link(LINK_PREFIX)
async def _open_link(turn: Turn, token: str) -> None:
    link = await _usable_link(turn, _digest(token))
    if link is None:
        _refuse_link(turn)
    elif link.issued_by == turn.person.id:
        text = _("You issued this link, so it works for the customer and not for you.")
        turn.show(Screen(text, [[MENU]]))
    else:
        await flow.start(turn, BY_LINK, {"token_hash": _digest(token)})


async def _finish_by_link(filling: Filling) -> None:
    turn, token_hash = filling.turn, filling.answers["token_hash"]
    policies, person = turn.store.policies, turn.person
    link = await _usable_link(turn, token_hash)
    if link:
        await turn.store.claims.lock_policy(link.number)
    if not (
        link
        and link.issued_by != person.id
        and await policies.redeem_link(token_hash, person.id, person.name, turn.now)
        and (policy := await own_policy(turn, link.number))
    ):
        _refuse_link(turn)
        return
    await changes.follow_link(turn.office, await turn.actor(), policy.number)
    turn.show(_linked(turn, _("✅ The policy is linked"), [policy]))
    news = _("{name} has opened your link to policy {number}.")
    card = action_button(_("Open the policy"), "policy_card", policy.number)
    text = news.format(name=person.name, number=policy.number)
    turn.notify(link.issued_by, Screen(text, [[card]], result=True), bulk=True)


BY_LINK = routes.form(Form("policy_token", _("Linking a policy"), [CONSENT], _finish_by_link))
