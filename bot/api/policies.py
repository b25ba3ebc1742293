"""Reading a policy, and importing one."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import Annotated, Any, get_args

from pydantic import Field, PlainSerializer, WithJsonSchema, create_model

from bot.api.problems import BODY, invalid, invalid_fields
from bot.api.table import Call, Table
from bot.api.values import Money, View
from bot.register.cells import CellError, Column, read_date, read_percent, tidy
from bot.register.columns import (
    EFFECTIVE_FROM,
    INSTALMENT_PARTS,
    MAX_INSTALMENTS,
    REQUIRED,
    instalment_field,
    register_columns,
)
from bot.register.merging import merge
from bot.register.problems import Problems, RegisterError
from bot.register.products import Products, motor_products
from bot.register.table import Entry
from bot.register.terms import version_for, with_contacts
from calc.requests.fields import Date, Fields
from calc.result import FieldError
from insurance.keys import number_key
from insurance.office import Refused
from insurance.people import Role
from insurance.policies import changes
from insurance.policies.history import holds_from, terms_of
from insurance.policies.policy import Policy, Version
from locales import translators

_, ngettext = translators("api")

table = Table()

# A number may hold slashes.
POLICY = "/policies/{number:.+}"
_Percent = Annotated[
    Decimal, PlainSerializer(lambda points: f"{points:f}"), WithJsonSchema({"type": "string"})
]


class InstalmentView(View):
    due: date
    amount: Money
    paid: Money
    paid_on: date | None


def _shown_as(name: str, annotation: Any) -> Any:
    if name == "instalments":
        return list[InstalmentView]
    if Decimal not in (annotation, *get_args(annotation)):
        return annotation
    exact: Any = _Percent if name.endswith("_percent") else Money
    return exact if annotation is Decimal else exact | None


_SHOWN: dict[str, Any] = {
    name: _shown_as(name, each.annotation) for name, each in Policy.model_fields.items()
}
_Terms: Any = create_model("Terms", __base__=View, **_SHOWN)


class VersionView(_Terms):
    version: int
    recorded_at: datetime
    effective_from: date | None
    holds_from: date = Field(description="The first version of a term holds from its start.")


class PolicyView(_Terms):
    """A motor policy's last term, as last imported. Null leaves a term to the product's default."""

    versions: list[VersionView] = Field(description="Oldest first.")


class TravelPolicyView(View, extra="allow"):
    """A travel policy that the bot sold. Its terms never change."""

    number: str
    product: str
    status: str
    start: date
    end: date
    sum_insured: Money
    currency: str
    premium: Money
    holder: dict[str, str | None]
    travellers: list[dict[str, str]]
    versions: list[VersionView] = Field([], max_length=0)


def _view(versions: list[Version]) -> PolicyView:
    terms = terms_of(versions)
    firsts = {term.versions[0].number for term in terms}
    shown = [
        VersionView(
            **vars(each.policy),
            version=each.number,
            recorded_at=each.recorded_at,
            effective_from=each.effective_from,
            holds_from=each.policy.start if each.number in firsts else holds_from(each).date(),
        )
        for each in versions
    ]
    return PolicyView(**vars(terms[-1].latest), versions=shown)


@table.route("GET", POLICY, Role.AGENT)
async def get_policy(call: Call) -> PolicyView | TravelPolicyView:
    """A policy and its versions."""
    number = call.path["number"]
    if versions := await call.store.policies.versions(number):
        return _view(versions)
    if order := await call.store.orders.policy(number):
        return TravelPolicyView(**order.to_json())
    raise Refused("not_found", _("There is no such policy."))


def _given_as(column: Column) -> Any:
    """A value is left for the register's own reader to check."""
    if column.kind.read is read_date:
        return Date | None, None
    types = ["string", "number", "null"]
    if column.field == "risks":
        return Annotated[Any, WithJsonSchema({"type": ["array", "string", "null"]})], None
    if column.field in _SHOWN and bool in get_args(_SHOWN[column.field]):
        types[1] = "boolean"
    return Annotated[Any, WithJsonSchema({"type": types})], None


_COLUMNS = {column.field: column for column in register_columns({})}
_PARTS: dict[str, Any] = {
    part: _given_as(_COLUMNS[instalment_field(part, 1)]) for part in INSTALMENT_PARTS
}
_Instalment: Any = create_model("Instalment", __base__=Fields, **_PARTS)
_GIVEN: dict[str, Any] = {name: _given_as(column) for name, column in _COLUMNS.items()} | {
    "instalments": (
        Annotated[tuple[_Instalment, ...], Field(max_length=MAX_INSTALMENTS)] | None,
        Field(None, description="Replaces the whole schedule, in place of `due_1` and the rest."),
    ),
}
RegisterRow: Any = create_model(
    "RegisterRow",
    __base__=Fields,
    __doc__="A field that is left out keeps its value, and null clears it.",
    **_GIVEN,
)


@dataclass
class _OneRow:
    products: Products
    titles: dict[str, str] = field(default_factory=lambda: {name: name for name in _COLUMNS})
    problems: Problems = field(default_factory=Problems)


def _cells(given: Any) -> Iterator[tuple[str, Any]]:
    told = given.model_fields_set
    yield from ((name, getattr(given, name)) for name in _COLUMNS if name in told)
    if "instalments" not in told:
        return
    schedule = dict(enumerate(given.instalments or (), 1))
    for place in range(1, MAX_INSTALMENTS + 1):
        for part in INSTALMENT_PARTS:
            if (name := instalment_field(part, place)) in told:
                raise invalid(name, _("This field is given twice."))
            yield name, getattr(schedule.get(place), part, None)


def _read(column: Column, value: Any) -> Any:
    if value is None or isinstance(value, date):
        return value and column.kind.read(value)
    if isinstance(value, bool) and bool in get_args(_SHOWN.get(column.field)):
        return value
    if column.field == "risks" and value and isinstance(value, list):
        value = ",".join(map(str, value))
    if isinstance(value, bool) or not isinstance(value, str | int | Decimal):
        raise CellError(_("is not a value that this field takes."))
    if not (text := tidy(str(value))):
        return None
    # JSON has no cell format to lose, so 0.05 is never a share.
    is_bare = column.kind.read is read_percent and not text.endswith("%")
    return column.kind.read(f"{text}%" if is_bare else text)


def _values(number: str, given: Any, products: Products) -> dict[str, Any]:
    columns = {column.field: column for column in register_columns(products)}
    values: dict[str, Any] = {}
    errors = []
    for name, value in [*_cells(given), ("number", number)]:
        if name == "number" and number_key(str(value)) != number_key(number):
            errors.append(FieldError(name, _("The path has another number.")))
        try:
            values[name] = _read(columns[name], value)
        except CellError as error:
            errors.append(FieldError(name, _("The value {fault}").format(fault=error)))
    if errors:
        raise invalid_fields(errors)
    if values["number"] is None:
        raise invalid("number", _("This field cannot be empty."))
    return values


def _merged(values: dict[str, Any], stored: Policy | None, products: Products) -> Policy:
    if stored is None and (absent := [name for name in REQUIRED if name not in values]):
        text = _("A policy that is new to the register needs this field.")
        raise invalid_fields([FieldError(name, text) for name in absent])
    row = _OneRow(products)
    try:
        policy = merge(row, Entry(1, values), stored)
        row.problems.raise_any()
    except RegisterError as refused:
        errors = [FieldError(each.column or BODY, each.text) for each in refused.problems]
        raise invalid_fields(errors) from None
    assert policy
    return policy


@table.route("PUT", POLICY, Role.ADMIN)
async def put_policy(call: Call, given: RegisterRow) -> PolicyView:
    """Add or change a motor policy, as an import of one row does."""
    office, policies = call.office, call.store.policies
    products = motor_products(office.calculator)
    values = _values(call.path["number"], given, products)
    number = values["number"]
    await call.store.claims.lock_policy(number)
    before = await policies.versions(number)
    base = version_for(before, values, office.today)
    policy = _merged(values, base.policy if base else None, products)
    await changes.revise(office, call.by, policy, values.get(EFFECTIVE_FROM))
    if base and (renewal := with_contacts(before[-1].policy, base.policy, values)):
        await changes.revise(office, call.by, renewal)
    versions = await policies.versions(number)
    if len(versions) > len(before):
        data = {"what": policy.number, "changed" if before else "added": 1}
        await office.publish("audit.import", call.by, data)
    return _view(versions)
