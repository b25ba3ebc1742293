"""Requests from a stream: JSON Lines, or objects that are each laid out over several lines."""

import codecs
import io
import json
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, BinaryIO, TextIO, cast

from calc.calculator import Calculator
from calc.requests.errors import field_path
from calc.requests.fields import Refusal
from calc.result import Result
from locales import formats, translators

_, ngettext = translators("calc")

MAX_REQUEST_LENGTH = 1_000_000  # characters
_BYTE_ORDER_MARK = "\N{ZERO WIDTH NO-BREAK SPACE}"
_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?')


def answers(stream: BinaryIO, calculator: Calculator) -> Iterator[Result]:
    """One result for each request, as soon as the request has been read."""
    for group in _groups(_lines(_decoded(stream))):
        for text in ["\n".join(group)] if _is_one_request(group) else group:
            try:
                yield calculator.calculate(_parsed(text))
            except Refusal as refusal:
                yield refusal.result()


def _decoded(stream: BinaryIO) -> TextIO:
    buffered = cast(io.BufferedReader, stream)
    if not hasattr(stream, "peek"):
        buffered = io.BufferedReader(cast(io.RawIOBase, stream))
    wide = buffered.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    return io.TextIOWrapper(buffered, "utf-16" if wide else "utf-8", errors="replace")


def _lines(text: TextIO) -> Iterator[str]:
    """The lines that are not blank. Of one past the limit, only enough is kept to tell so."""
    while line := text.readline(MAX_REQUEST_LENGTH + 1):
        rest = line
        while rest and not rest.endswith("\n"):
            rest = text.readline(MAX_REQUEST_LENGTH)
        line = line.removesuffix("\n")
        if len(line) <= MAX_REQUEST_LENGTH:
            line = line.removeprefix(_BYTE_ORDER_MARK).rstrip()
        if line:
            yield line


def _groups(lines: Iterator[str]) -> Iterator[list[str]]:
    """Each line alone, except that an object left open takes the lines up to its end."""
    group: list[str] = []
    depth = length = 0
    for line in lines:
        starts_anew = line.startswith("{") and group and not group[-1].endswith(("[", ":", "},"))
        if starts_anew or (group and length + len(line) > MAX_REQUEST_LENGTH):
            yield group
            group, depth, length = [], 0, 0
        group.append(line)
        bare = _STRING.sub("", line)
        depth += bare.count("{") + bare.count("[") - bare.count("}") - bare.count("]")
        length += len(line) + 1
        if depth <= 0 or length > MAX_REQUEST_LENGTH:
            yield group
            group, depth, length = [], 0, 0
    if group:
        yield group


def _is_one_request(group: list[str]) -> bool:
    """Otherwise it began with a line cut short, which must not swallow the lines after it."""
    laid_out = group[0] in ("{", "[") and all(line[0] in " \t}]" for line in group[1:])
    if len(group) == 1 or laid_out:
        return True
    try:
        _parsed("\n".join(group))
    except Refusal:
        return False
    return True


def _parsed(text: str) -> Any:
    if len(text) > MAX_REQUEST_LENGTH:
        reason = _("A request can be at most {limit} characters long.")
        raise Refusal("request", reason.format(limit=formats.number(MAX_REQUEST_LENGTH)))
    try:
        # Fractions stay text until their field reads them, so none passes through a float.
        return json.loads(
            text, parse_int=Decimal, parse_float=str, parse_constant=str, object_pairs_hook=_object
        )
    except json.JSONDecodeError as error:
        reason = _("This is not valid JSON: see line {line}, character {column} of the request.")
        raise Refusal("request", reason.format(line=error.lineno, column=error.colno)) from None
    except RecursionError:
        raise Refusal("request", _("The request is nested too deeply.")) from None


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = {}
    for name, value in pairs:
        if name in fields:
            raise Refusal(field_path([name]), _("This field is given twice."))
        fields[name] = value
    return fields
