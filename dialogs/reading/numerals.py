"""Joining numbers in words, and digits with their "тис" or "млн", into one number."""

from decimal import Decimal

from dialogs.reading.sentence import Found, Sentence, Token, joined, pattern

_RUN = pattern(
    """
    number and_half (scale | short_scale)?
    | [number year unsure dotted commas] (scale | short_scale) (number (scale | short_scale))?
      (numeral | scale)*
    | half (scale | (?= percent))
    | (numeral | scale) (numeral | scale | and_half | short_scale)* (count | ordinal)?
    """
)
_MILLION = 1_000_000
_HALF = Decimal("0.5")


def join_numerals(sentence: Sentence) -> None:
    sentence.rewrite(_RUN, _numbers)


def _numbers(found: Found) -> list[Token]:
    """One number for "тридцять п’ять", but two for "тридцять сорок"."""
    numbers, tokens = [], found.tokens()
    if tokens[0].tag == "commas" and len(tokens[0].value) > 2:
        return tokens
    while tokens:
        value, size = _leading(tokens)
        tag = tokens[size - 1].tag
        numbers.append(
            joined(tokens[:size], tag if tag in ("ordinal", "count") else "number", value)
        )
        tokens = tokens[size:]
    return numbers


def _leading(tokens: list[Token]) -> tuple[Decimal, int]:
    total = group = Decimal(0)
    room = last_scale = Decimal("Infinity")
    for at, token in enumerate(tokens):
        if token.tag in ("scale", "short_scale"):
            if token.value >= last_scale:
                return total + group, at
            if token.value == 100:
                group = (group or 1) * token.value
            else:
                total, group = total + (group if at else 1) * token.value, Decimal(0)
                last_scale = token.value
            room = token.value
            continue
        value = _value(token)
        if at and not 0 < value < room:
            return total + group, at
        group += value
        room = Decimal(100 if value >= 100 else 10 if value >= 20 else 1)
    # "Мільйон двісті" is usually 1 200 000 and literally 1 000 200: it stays two numbers.
    if group and total >= _MILLION and last_scale >= _MILLION:
        return total, max(at for at, token in enumerate(tokens) if token.value == last_scale) + 1
    return total + group, len(tokens)


def _value(token: Token) -> Decimal:
    if token.tag in ("half", "and_half"):
        return _HALF
    if token.tag in ("unsure", "dotted", "commas"):
        return Decimal(token.text.replace(",", ".").replace("/", "."))
    return Decimal(token.value)
