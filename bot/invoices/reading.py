"""A PDF to an invoice. A stranger's file may do anything to PDFium, so see `worker`."""

from dataclasses import replace
from decimal import Decimal
from itertools import takewhile

from bot.invoices.balancing import balanced
from bot.invoices.body import Body
from bot.invoices.figures import Role, role_of
from bot.invoices.pages import Line, NotRead, lines_of
from bot.invoices.titles import is_titles
from bot.invoices.words import WORDS, says
from bot.invoices.workshop import workshop_of
from insurance.claims.invoices import Cost, Invoice, Unread

_MAX_LINES = 2000
_ADDED = ("labour", "materials", "parts", "vat", "total", "lines", "discount", "prepaid")


def read_invoice(content: bytes) -> Invoice | Unread:
    try:
        lines = lines_of(content)
    except NotRead as error:
        return error.reason
    if len(lines) > _MAX_LINES:
        return Unread.TOO_SLOW
    if not any(says("title", line.text) for line in lines):
        return Unread.NOT_AN_INVOICE
    outcome = _read(lines)
    if outcome is Unread.DOES_NOT_ADD_UP:
        outcome = _read_several(lines) or outcome
    if isinstance(outcome, Unread):
        return outcome
    name, iban, tax_id = workshop_of(lines)
    return replace(outcome, workshop=name, iban=iban, tax_id=tax_id)


def _read(lines: list[Line]) -> Invoice | Unread:
    body, text = Body(lines), "\n".join(line.text for line in lines)
    text = WORDS["broken_phrase"].sub(r"\1 ", text)
    if _is_foreign(lines, body, text):
        return Unread.FOREIGN_CURRENCY
    if invoice := balanced(body, text):
        return invoice
    return Unread.DOES_NOT_ADD_UP if body.items else Unread.NOT_AN_INVOICE


def _read_several(lines: list[Line]) -> Invoice | None:
    """Copies that agree, such as an invoice and its act, or invoices that complete each other."""
    starts = [place for place, line in enumerate(lines) if says("own_title", line.text)]
    if len(starts) < 2:
        return None
    ends = [*starts[1:], len(lines)]
    papers = [lines[start:end] for start, end in zip([0, *starts[1:]], ends, strict=True)]
    read = [each for each in map(_read, papers) if isinstance(each, Invoice)]
    if len(read) < len(papers):
        return None
    fullest = max(read, key=lambda each: len(each.lines))
    is_one_kind = len({lines[start].text.split()[0].lower() for start in starts}) == 1
    # An invoice may say in one line what its work order lists.
    if all(
        (each.total, each.vat) == (fullest.total, fullest.vat)
        and (_rows(each) == _rows(fullest) or (len(each.lines) == 1 and not is_one_kind))
        for each in read
    ):
        return fullest
    parties = {_parties(lines[start:end]) for start, end in zip(starts, ends, strict=True)}
    return _joined(read) if is_one_kind and len(parties) == 1 and all(parties) else None


def _rows(invoice: Invoice) -> list[tuple[str, Decimal]]:
    """Without their kinds, which an act and an invoice may head differently."""
    return [(line.name, line.amount) for line in invoice.lines]


def _parties(paper: list[Line]) -> tuple[str, ...]:
    """The text between the title and the table, if it names the seller."""
    head = [x.text for x in takewhile(lambda line: not is_titles(line), paper[1:])]
    return tuple(head) if any(says("seller", text) for text in head) else ()


def _joined(read: list[Invoice]) -> Invoice | None:
    """One for the work and one for the goods. Any other two may be rival offers."""
    works = sorted(tuple({x.kind is Cost.LABOUR for x in each.lines}) for each in read)
    if works != [(False,), (True,)]:
        return None
    one, other = read
    if one.vat and other.vat and one.vat_included != other.vat_included:
        return None
    return Invoice(
        **{name: getattr(one, name) + getattr(other, name) for name in _ADDED},
        vat_included=one.vat_included or other.vat_included,
    )


def _is_foreign(lines: list[Line], body: Body, text: str) -> bool:
    """A rate or an equivalent beside sums in hryvnias is harmless."""
    for line in lines:
        if not says("foreign", line.text) or role_of(line.text) is Role.ASIDE:
            continue
        in_hryvnias = says("hryvnia", line.text)
        by_a_sum = any(
            line.text[max(0, found.start() - 2) : found.end() + 2].strip()[edge].isdigit()
            for found in WORDS["foreign"].finditer(line.text)
            for edge in (0, -1)
        )
        stated = says("currency_note", line.text) or any(line.text in each for each in body.titles)
        if not says("hryvnia", text) or (
            not in_hryvnias and (by_a_sum or stated or says("sum_title", line.text))
        ):
            return True
    return False
