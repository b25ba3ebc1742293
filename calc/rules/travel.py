"""The travel rulebook."""

import re
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from calc.rules.sale import Sale
from calc.rules.tables import (
    Bands,
    Count,
    Factor,
    Factors,
    Percent,
    Rule,
    Rulebook,
    Section,
    Text,
    require_all,
)

Country = Annotated[str, Field(pattern=r"^[A-Z]{2}$")]
PriceBySum = Annotated[dict[Count, Factor], Field(min_length=1)]


class SingleTrip(Section):
    medical: Bands[PriceBySum]
    accident_percent: Bands[Percent]

    @model_validator(mode="after")
    def _every_trip_has_a_price(self) -> Self:
        if self.medical.last is None:
            raise ValueError("the last band of medical needs a 'to': the longest trip")
        self.medical.require_span("medical", 1, self.medical.last)
        self.accident_percent.require_span("accident_percent", 1, self.medical.last)
        sums = {insured for band in self.medical.bands for insured in band.value}
        for band in self.medical.bands:
            require_all(f"the medical band from {band.first}", band.value, sums)
        return self

    @property
    def sums(self) -> tuple[int, ...]:
        return tuple(self.medical.bands[0].value)

    @property
    def longest(self) -> int:
        return self.medical.last or 0


class Plan(Section):
    medical: PriceBySum
    accident_percent: Percent


class MultiTrip(Section):
    medical_clause: Text
    accident_clause: Text
    plans: dict[str, Plan]

    @field_validator("plans")
    @classmethod
    def _named_by_days(cls, plans: dict[str, Plan]) -> dict[str, Plan]:
        for name in plans:
            days = re.fullmatch(r"([1-9][0-9]{0,3})/([1-9][0-9]{0,3})", name)
            if not days or int(days[1]) > int(days[2]):
                raise ValueError(f"'{name}' is not days abroad / days of the contract, as in 30/90")
        return plans


class Accident(Rule):
    sums: tuple[Count, ...]


class Program(Section):
    name: Text
    factor: Factor
    description: Text | None = None
    description_en: Text | None = None


class Programs(Rule):
    options: Annotated[dict[str, Program], Field(min_length=1)]


class Territory(Section):
    name: Text
    name_en: Text | None = None
    factor: Factor
    countries: frozenset[Country] = frozenset()


class Territories(Rule):
    options: dict[str, Territory]

    @field_validator("options")
    @classmethod
    def _disjoint(cls, options: dict[str, Territory]) -> dict[str, Territory]:
        listed = Counter(country for option in options.values() for country in option.countries)
        if twice := sorted(country for country, times in listed.items() if times > 1):
            raise ValueError(f"{', '.join(twice)} must be in one territory only")
        return options


class Countries(Section):
    elsewhere: str
    not_covered: frozenset[Country]
    referred: frozenset[Country]
    schengen: frozenset[Country]
    schengen_minimum: Count


class WorkGroup(Section):
    factor: Factor
    names: tuple[Text, ...]


class Work(Rule):
    groups: dict[Count, WorkGroup]


class SportGroup(Section):
    leisure: Factor | None = None
    amateur: Factor
    competition: Factor
    competition_referred: bool = False
    names: tuple[Text, ...]


class Sport(Rule):
    leisure: Factor
    groups: dict[Count, SportGroup]


class TravelRulebook(Rulebook):
    formula: Literal["travel"]
    clause: Text
    single_trip: SingleTrip
    multi_trip: MultiTrip
    accident: Accident
    programs: Programs
    deductible: Factors
    territories: Territories
    countries: Countries
    age: Bands[Factor]
    group_size: Bands[Factor]
    regular_customer: Factor
    commission: Factors
    work: Work
    sport: Sport
    assistance_phone: Text | None = None
    sale: Sale = Field(default_factory=Sale)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self.group_size.require_span("group_size", 1, None)
        require_all("territories.options", self.territories.options, [self.countries.elsewhere])
        return self

    def territory_of(self, countries: Iterable[str]) -> str:
        """The dearest territory among those of one or more ISO country codes."""
        options = self.territories.options
        listed = {country: code for code, option in options.items() for country in option.countries}
        visited = (listed.get(country, self.countries.elsewhere) for country in countries)
        return max(visited, key=lambda code: options[code].factor)

    def covers_all(self, territory: str, countries: Iterable[str]) -> bool:
        """A territory takes in every cheaper one."""
        options = self.territories.options
        return options[self.territory_of(countries)].factor <= options[territory].factor

    @property
    def jobs(self) -> dict[str, int]:
        """Each job's `work_group`; the riskier one for a job that is listed twice."""
        groups = self.work.groups.items()
        return _riskiest((group.factor, number, group.names) for number, group in groups)

    @property
    def sports(self) -> dict[str, int]:
        """Each sport's `sport_group`; the riskier one for a sport that is listed twice."""
        groups = self.sport.groups.items()
        return _riskiest((group.amateur, number, group.names) for number, group in groups)


def _riskiest(groups: Iterable[tuple[Decimal, int, tuple[str, ...]]]) -> dict[str, int]:
    return {name: number for _factor, number, names in sorted(groups) for name in names}
