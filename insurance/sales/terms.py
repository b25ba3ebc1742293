"""What a policy is sold on: the insurer's own terms or, for a trial, the samples."""

from datetime import date
from functools import cache
from hashlib import sha256
from pathlib import Path

from calc.deadlines import deadline
from calc.rules.files import read_rulebook
from calc.rules.sale import (
    Chapters,
    ClaimTerms,
    GeneralTerms,
    InsurerDetails,
    Wording,
    Wordings,
)
from calc.rules.tables import Section
from calc.rules.travel import TravelRulebook
from insurance.identifiers import checked_tax_id
from insurance.office import Refused
from insurance.sales.orders import Order

SAMPLES = Path(__file__).parent / "sample_terms.yaml"


class Terms(Section):
    """An order keeps its own copy, so a later rulebook never changes a contract."""

    sample: bool
    assistance_phone: str
    insurer: InsurerDetails
    risks: Wordings
    exclusions: Wordings
    general_terms: GeneralTerms
    product_information: Chapters
    claims: ClaimTerms
    programs: dict[str, Wording]

    @property
    def fingerprint(self) -> str:
        return sha256(self.model_dump_json().encode()).hexdigest()[:16]

    def last_day_to_file(self, order: Order) -> date:
        return deadline(self.claims.file_within, order.last_day).date()


@cache
def _samples() -> Terms:
    return Terms.model_validate(read_rulebook(SAMPLES))


def missing_terms(rules: TravelRulebook) -> list[str]:
    """The fields that this rulebook must gain before it sells for real money."""
    missing = [] if rules.assistance_phone else ["assistance_phone"]
    missing += (
        f"programs.options.{code}.{field}"
        for code, program in rules.programs.options.items()
        for field in ("description", "description_en")
        if getattr(program, field) is None
    )
    missing += (
        f"territories.options.{code}.name_en"
        for code, territory in rules.territories.options.items()
        if territory.name_en is None
    )
    missing += (f"sale.{part}" for part, given in rules.sale if given is None)
    if rules.sale.insurer:
        try:
            checked_tax_id(rules.sale.insurer.edrpou)
        except Refused:
            missing.append("sale.insurer.edrpou (not a valid code)")
    return missing


def terms_of(rules: TravelRulebook, *, trial: bool) -> Terms | None:
    """None if the rulebook is not fit to sell by. In a trial, samples fill its gaps."""
    if not trial and missing_terms(rules):
        return None
    own = {"assistance_phone": rules.assistance_phone, **dict(rules.sale)}
    parts = (dict(_samples()) if trial else {}) | {name: own[name] for name in own if own[name]}
    programs = {}
    for code, program in rules.programs.options.items():
        if uk := program.description:
            programs[code] = Wording(uk=uk, en=program.description_en or uk)
        else:
            programs[code] = _samples().programs.get(code) or _samples().programs["A"]
    return Terms.model_validate(parts | {"sample": trial, "programs": programs})
