"""Drawing up the notice and the application, showing them, and signing both with one code."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from dialogs.claims import files, wording
from dialogs.claims.paperwork import issued, statements
from dialogs.claims.paperwork.sheets import Sheet
from dialogs.claims.screens import (
    customer,
    figures_rows,
    missing_count,
    open_button,
    own_claim,
    send_rows,
)
from dialogs.engine import flow
from dialogs.engine.forms import Filling, Form
from dialogs.engine.routes import Routes
from dialogs.engine.screens import Button, Screen, action_button
from dialogs.engine.turn import Turn
from dialogs.people.signing import Signable, code_question
from insurance.claims import forms
from insurance.claims.checklist import APPLICATION
from insurance.claims.claim import Claim
from insurance.claims.lifecycle import Move
from locales import formats, translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("paperwork")

routes = Routes()

DRAWN = "claim_forms_drawn"


async def _sheets(turn: Turn, claim: Claim, kinds: Sequence[str], day: date) -> dict[str, Sheet]:
    """By key. Whatever changes a document's words changes its key."""
    sheets = {}
    for kind in kinds:
        sheet = await statements.statement(turn, claim, kind, day)
        signed = sum(each.kind == kind for each in claim.issued)
        sheets[forms.key_of(claim, kind, f"{signed + 1}-{sheet.fingerprint}")] = sheet
    return sheets


async def offer(turn: Turn, claim: Claim, note: str = "") -> None:
    """Draw whatever this person can sign now. With nothing, say where the papers stand."""
    wanted = await forms.wanted(turn.store, claim, turn.person.id)
    if not wanted.kinds:
        await _show_standing(turn, claim, note)
        return
    sheets = await _sheets(turn, claim, wanted.kinds, turn.today)
    await forms.offer(turn.office, customer(turn), claim.id, list(sheets))
    papers = [issued.paper(claim, key, sheet) for key, sheet in sheets.items()]
    drawn = {"claim": claim.id, "keys": list(sheets), "day": turn.today}
    issued.draw(turn, papers, to=[turn.person.id], then=(DRAWN, drawn))
    turn.show(Screen(paragraphs(note, _("📝 I am drawing up the documents from your report…"))))


async def _show_standing(turn: Turn, claim: Claim, note: str) -> None:
    wanted = await forms.wanted(turn.store, claim, turn.person.id)
    left = missing_count(claim) or _("No document is missing.")
    if not wanted.lacks_payee and any(each.code == APPLICATION for each in claim.missing_papers):
        left = lines(left, _("The application for the payout is the policyholder's to sign."))
    rows = [*send_rows(claim), *figures_rows(claim), [open_button(claim)]]
    turn.show(Screen(paragraphs(note, lines(wording.title(claim), left)), rows, result=True))


@routes.signal(DRAWN)
async def ask_to_sign(turn: Turn, drawn: dict[str, Any]) -> None:
    claim = await own_claim(turn, drawn["claim"], Move.SEND_FILES)
    if claim is None or claim.unsigned != drawn["keys"]:
        return
    if statements.needs_ink(turn, claim):
        _ask_to_print(turn, claim)
        return
    _name, phone = await statements.signer(turn, claim)
    await flow.start(turn, SIGNING, drawn | {"phone": phone})


def _ask_to_print(turn: Turn, claim: Claim) -> None:
    kinds = [forms.kind_of(key) for key in claim.unsigned]
    text = _(
        "This contract needs a signature by hand. Print what is above, sign it, and send me a "
        "photo of each signed document."
    )
    rows = [
        [action_button(f"📷 {issued.NAMES[kind]}", "claim_send", claim.id, kind)] for kind in kinds
    ]
    turn.send(Screen(lines(wording.title(claim), text), [*rows, [open_button(claim)]], result=True))


def _kinds(filling: Filling) -> list[str]:
    return [forms.kind_of(key) for key in filling.answers["keys"]]


def _what(filling: Filling) -> str:
    names = (f"• {issued.NAMES[kind]}" for kind in _kinds(filling))
    return lines(_("Please read what is above:"), *names, _("No printer is needed."))


def _signable(filling: Filling) -> Signable:
    keys = filling.answers["keys"]
    return Signable("+".join(keys), filling.answers["phone"], keys)


_CODE = code_question(_what, _signable)


async def _current(filling: Filling) -> dict[str, Sheet] | None:
    """The sheets that were shown, unless the claim has changed under them."""
    turn, answers = filling.turn, filling.answers
    claim = await turn.store.claims.lock(answers["claim"])
    if claim is None or claim.unsigned != answers["keys"]:
        return None
    wanted = await forms.wanted(turn.store, claim, turn.person.id)
    kinds = [kind for kind in _kinds(filling) if kind in wanted.kinds]
    # A document keeps the date on which it was drawn. The signature has its own.
    sheets = await _sheets(turn, claim, kinds, answers.get("day", turn.today))
    return sheets if list(sheets) == answers["keys"] else None


async def _sign(filling: Filling) -> None:
    turn, answers = filling.turn, filling.answers
    if (claim := await own_claim(turn, answers["claim"], Move.SEND_FILES)) is None:
        return
    if (sheets := await _current(filling)) is None:
        await offer(turn, claim, _("⚠️ The claim has changed since, so nothing is signed yet."))
        return
    assert _CODE.after
    await _CODE.after(filling)
    signature = await turn.store.signatures.get(_signable(filling).subject)
    assert signature
    caption = _("Signed with a one-time code on {when}").format(when=formats.moment(turn.now))
    claim = await forms.take_signed(turn.office, customer(turn), claim.id, signature, caption)
    copies = [
        issued.paper(
            claim, forms.signed_copy(key), statements.with_signature(sheet, signature, key)
        )
        for key, sheet in sheets.items()
    ]
    issued.draw(turn, copies, to=[])
    rows = [[issued.send_own.button(_("📄 Signed copies"), claim.id)], *figures_rows(claim)]
    await files.give_receipt(turn, claim, rows, lead=bold(_("✅ Signed and sent")))


def _origin(filling: Filling) -> Button:
    action = "claim_payee" if APPLICATION in _kinds(filling) else "claim_papers"
    return action_button(_("‹ Back"), action, filling.answers["claim"])


# The signature is recorded on finishing, once the documents are known to be still the right ones.
SIGNING = routes.form(
    Form(
        "claim_signing",
        _("Signing"),
        [replace(_CODE, after=None)],
        _sign,
        origin=_origin,
        fleeting=True,
    )
)


@routes.action("claim_sign")
async def sign_now(turn: Turn, claim_id: int) -> None:
    if claim := await own_claim(turn, claim_id, Move.SEND_FILES):
        await offer(turn, claim)
