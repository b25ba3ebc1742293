"""Errors, as RFC 9457 problem details."""

from collections.abc import Container, Mapping, Sequence
from http import HTTPStatus

from pydantic import BaseModel, Field

from calc.result import FieldError
from insurance.office import Refused

MEDIA_TYPE = "application/problem+json"
BODY = "body"

_STATUSES = {"not_found": HTTPStatus.NOT_FOUND, "forbidden": HTTPStatus.FORBIDDEN}
# Refusals that blame a value, and the fields that may hold it. All others are conflicts.
_BLAMED = {
    "clause_needed": ("clause",),
    "future_event": ("happened_at",),
    "invalid_amount": ("amount",),
    "invalid_facts": ("facts",),
    "invalid_iban": ("iban",),
    "invalid_name": ("name",),
    "invalid_tax_id": ("tax_id",),
    "invalid_text": ("text", "place"),
    "no_such_policy": ("policy_number",),
    "reason_needed": ("reason",),
    "reason_too_long": ("reason",),
    "wrong_date": ("paid_on", "received_on", "met_on", "opened_on", "at"),
    "wrong_total": ("total",),
}


class Fault(BaseModel):
    field: str
    text: str


class ProblemDetails(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    code: str = Field(description="Stable, for programs.")
    detail: str = Field(description="In Ukrainian, for people.")
    field: str | None = Field(None, description="With 422: the first field at fault.")
    errors: list[Fault] | None = Field(None, description="With 422: all of them.")


class Problem(Exception):
    def __init__(
        self,
        status: int,
        code: str,
        detail: str,
        errors: Sequence[FieldError] = (),
        headers: Mapping[str, str] | None = None,
    ) -> None:
        super().__init__(code)
        self.status = status
        self.headers = headers or {}
        self.details = ProblemDetails(
            title=HTTPStatus(status).phrase,
            status=status,
            code=code,
            detail=detail,
            field=errors[0].field if errors else None,
            errors=[Fault(field=field, text=text) for field, text in errors] or None,
        )

    @property
    def body(self) -> bytes:
        return self.details.model_dump_json(exclude_none=True).encode()


def invalid_fields(errors: Sequence[FieldError], code: str = "invalid_request") -> Problem:
    return Problem(HTTPStatus.UNPROCESSABLE_ENTITY, code, errors[0].text, errors)


def invalid(field: str, text: str, code: str = "invalid_request") -> Problem:
    return invalid_fields([FieldError(field, text)], code)


def of_refusal(refused: Refused, fields: Container[str]) -> Problem:
    """`fields` are those of the request's body."""
    for field in _BLAMED.get(refused.code, ()):
        if field in fields:
            return invalid(field, refused.reason, refused.code)
    return Problem(_STATUSES.get(refused.code, HTTPStatus.CONFLICT), refused.code, refused.reason)
