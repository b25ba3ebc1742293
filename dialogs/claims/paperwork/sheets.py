"""What a claim's PDF says, as plain data. It is fixed when the document is asked for."""

from datetime import date
from hashlib import sha256

from pydantic import BaseModel, Field

from dialogs.engine.turn import Turn
from insurance.claims.claim import Claim, Payee
from insurance.claims.rulebook import rules_of
from insurance.identifiers import bank_name
from locales import formats, translators

_, ngettext = translators("paperwork")

# The job takes {"papers": [{key, name, caption, sheet}], "to": chats, "then": [signal, payload]}.
DRAW = "claim_documents"


class Section(BaseModel):
    """Drawn in the order of these fields. The first of `rows` is the header."""

    heading: str
    facts: dict[str, str] = Field(default_factory=dict)
    rows: list[tuple[str, str, str]] = Field(default_factory=list)
    has_total: bool = False
    text: list[str] = Field(default_factory=list)
    note: str = ""


class Sheet(BaseModel):
    title: str
    details: list[str]
    sections: list[Section]
    footer: str

    @property
    def fingerprint(self) -> str:
        return sha256(self.model_dump_json().encode()).hexdigest()[:16]


def sheet_of(
    turn: Turn,
    claim: Claim,
    title: str,
    *sections: Section,
    clause: str = "",
    day: date | None = None,
) -> Sheet:
    number = _("Claim No. {number}").format(number=claim.number)
    basis = clause and _("under {clause} of the contract").format(clause=formats.clause(clause))
    details = [number, formats.day(day or turn.today), basis]
    return Sheet(title=title, details=details, sections=list(sections), footer=number)


def contract_facts(turn: Turn, claim: Claim) -> dict[str, str]:
    rules, terms = rules_of(turn.office, claim), claim.terms
    start, end = terms.get("policy.start"), terms.get("policy.end")
    hint, estimate = claim.report.policy_hint, claim.estimate
    return {
        _("Policyholder"): claim.holder or claim.name,
        _("Contract No."): claim.policy_number
        or (hint and _("{number} (as the customer gave it)").format(number=hint)),
        _("Product"): rules.name if rules else estimate.product_name if estimate else "",
        _("Term"): formats.period(start, end) if start and end else "",
        _("Vehicle"): "" if claim.vehicle == claim.policy_number else claim.vehicle,
    }


def payee_facts(payee: Payee) -> dict[str, str]:
    kinds = {"workshop": _("Payee (workshop)"), "beneficiary": _("Payee (beneficiary)")}
    tax = _("Company code") if len(payee.tax_id) == 8 else _("Tax number")
    return {
        kinds.get(payee.kind, _("Payee")): payee.name,
        tax: payee.tax_id,
        "IBAN": payee.iban,
        _("Bank"): payee.iban and bank_name(payee.iban),
    }
