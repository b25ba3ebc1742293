"""The terms that a travel policy is sold on. A tariff alone has none of them."""

from typing import Annotated, Literal

from pydantic import Field

from calc.deadlines import Period
from calc.rules.tables import Percent, Section, Text


class Wording(Section):
    """A policy is issued in both languages."""

    uk: Text
    en: Text


Wordings = Annotated[tuple[Wording, ...], Field(min_length=1)]
# Headings and their texts, in Ukrainian.
Chapters = Annotated[dict[Text, Text], Field(min_length=1)]


class InsurerDetails(Section):
    name: Wording
    address: Wording
    place: Wording  # where contracts are made
    edrpou: Text
    licence: Wording
    contacts: Text
    complaints: Wording


class GeneralTerms(Section):
    name: Wording
    payout: Wording
    refusal: Wording
    termination: Wording
    disputes: Wording
    chapters: dict[Text, Text] = Field(default_factory=dict)
    # Kept from the premium when the policyholder ends the contract early.
    expenses_percent: Percent
    # By law cover starts on the day after payment, unless the contract says otherwise.
    cover_from_payment: bool = False
    # Every programme covers repatriation, urgent care and death, as the Visa Code asks.
    meets_visa_code: bool = False


class ClaimTerms(Section):
    papers: Annotated[tuple[Text, ...], Field(min_length=1)]
    # Counted from the policy's last day.
    file_within: Period
    # Whose NBU rate turns a foreign bill into hryvnias.
    rate_day: Literal["event", "report"]


class Sale(Section):
    """Each part may be missing, so that the bot can name all that is."""

    insurer: InsurerDetails | None = None
    risks: Wordings | None = None
    exclusions: Wordings | None = None
    general_terms: GeneralTerms | None = None
    product_information: Chapters | None = None
    claims: ClaimTerms | None = None
