"""The calculator."""

from typing import Annotated, Any, Literal, NotRequired, cast

from pydantic import GetPydanticSchema
from pydantic_core import core_schema
from typing_extensions import TypedDict

from bot.api.problems import invalid_fields
from bot.api.table import Call, Table
from calc import Result
from calc.requests import Request
from calc.result import Kind, Unit
from insurance.people import Role

table = Table()

# Described by the calculator's models, and left to the calculator to check.
CalculatorRequest = Annotated[
    Any,
    GetPydanticSchema(
        lambda _source, handler: core_schema.no_info_plain_validator_function(
            dict, json_schema_input_schema=handler.generate_schema(Request)
        )
    ),
]


class ResultStep(TypedDict):
    code: str
    clause: str
    value: str
    label: str
    unit: Unit
    traveller: int | None


class ResultNote(TypedDict):
    code: str
    clause: str
    text: str
    for_staff: bool


class ResultPart(TypedDict):
    code: str
    clause: str
    amount: str
    condition: str


class TravellerPrice(TypedDict):
    medical: str
    accident: str


class ResultView(TypedDict):
    """As `parasolka calc` prints it."""

    status: Literal["ok", "referred", "not_covered"]
    amount: str | None
    # Null for a travel claim, which no request of the calculator describes.
    type: str | None
    edition: str | None
    travellers: NotRequired[list[TravellerPrice]]
    kind: NotRequired[Kind | None]
    loss: NotRequired[str | None]
    deductible: NotRequired[str | None]
    upper_bound: NotRequired[bool | None]
    schedule: NotRequired[list[ResultPart]]
    steps: list[ResultStep]
    notes: list[ResultNote]
    errors: list[dict[str, str]]


def result_view(result: Result) -> ResultView:
    return cast(ResultView, result.as_json())


@table.route("POST", "/calc", Role.AGENT, writes=False)
async def calculate(call: Call, given: CalculatorRequest) -> ResultView:
    """Calculate a premium, a payout, a refund or a penalty."""
    result = call.office.calculator.calculate(given)
    if result.status == "invalid":
        raise invalid_fields(result.errors)
    return result_view(result)
