"""The register's columns: their titles, and how each kind of value is read and written."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date
from decimal import Decimal

from bot.register import cells
from bot.register.cells import CellError, Choice, Column, Kind
from bot.register.header import Layout
from bot.register.products import Products
from bot.register.sheet import Cell
from bot.register.vocabulary import WORDS, phrases, word_key
from dialogs.policies.names import field_names, kind_names, risk_names, state_names
from insurance.identifiers import checked_iban, checked_tax_id
from insurance.office import Refused
from locales import translators

_, ngettext = translators("register")

MAX_INSTALMENTS = 12
# A number travels in a button, whose data Telegram limits to 64 bytes.
MAX_NUMBER_BYTES = 40
REQUIRED = ("number", "product", "holder", "start", "end", "sum_insured", "kind", "year")
INSTALMENT_PARTS = ("due", "amount", "paid", "paid_on")
# It belongs to one row of one import, and not to the policy.
EFFECTIVE_FROM = "effective_from"
_DITTO = phrases("ditto")
_DITTO_MARK = re.compile(r"""[-–—_ ]*(?:[/\\|"'«»“”„″〃] ?|,,)+[-–—_ ]*""")
_FILLER = re.compile(r"[-–—−_.*× ]+")


def instalment_field(part: str, place: int) -> str:
    return f"{part}_{place}"


def _or_nothing(read: Callable[[Cell], str], *kinds: str) -> Callable[[Cell], str | None]:
    """Any text would pass for a name, so what people write in place of one is told first."""
    nothing = phrases("nothing", *kinds)

    def read_filled(cell: Cell) -> str | None:
        key = word_key(text := cells.shown(cell))
        if nothing.fullmatch(key) or _FILLER.fullmatch(text):
            return None
        # Rows get sorted, so the one above may not be the one that was meant.
        if _DITTO.fullmatch(key) or _DITTO_MARK.fullmatch(text):
            raise CellError(_("points to another row. Write the value in full."))
        return read(cell)

    return read_filled


def _policy_number(cell: Cell) -> str:
    number = cells.read_text(cell).lstrip("№ ")
    if len(number.encode()) > MAX_NUMBER_BYTES or not any(map(str.isalnum, number)):
        raise CellError(
            _(
                "is not a policy number: up to {limit} characters fit, "
                "a Cyrillic one counting as two."
            ).format(limit=MAX_NUMBER_BYTES)
        )
    return number


def _identifier(check: Callable[[str], str], text: str) -> str:
    try:
        return check(text)
    except Refused as refused:
        raise CellError(_("does not fit. {reason}").format(reason=refused.reason)) from None


def _iban(cell: Cell) -> str:
    return _identifier(checked_iban, cells.read_text(cell))


def _tax_id(cell: Cell) -> str:
    # A spreadsheet drops a company code's leading zeros. The check digit still has to match.
    return _identifier(checked_tax_id, cells.read_text(cell).zfill(8))


def _percent_text(points: Decimal) -> str:
    return f"{points:f}%" if cells.looks_like_share(points) else f"{points:f}"


def _one_of(names: Mapping[str, str], others: Mapping[str, list[str]]) -> Kind:
    choices = tuple(names.values())
    return Kind(
        Choice(names, others).read,
        lambda code: cells.inert(names.get(code, code)),
        ", ".join(choices),
        choices,
    )


def _yes_or_no(yes: list[str], no: list[str]) -> Kind:
    names = {"yes": _("yes"), "no": _("no")}
    choice = Choice(names, {"yes": WORDS["yes"] + yes, "no": WORDS["no"] + no})
    return Kind(
        lambda cell: choice.read(cell) == "yes",
        lambda flag: names["yes" if flag else "no"],
        _("yes or no"),
        tuple(names.values()),
        dash_is_blank=False,
    )


def _risks() -> Kind:
    names = risk_names()
    choice = Choice(names, WORDS["risks"])
    everything = {word_key(word) for word in WORDS["all_risks"]}

    def read(cell: Cell) -> tuple[str, ...] | None:
        text = cells.shown(cell)
        if word_key(text) in everything:
            return None
        listed = {choice.read(part) for part in re.split("[,;+/|]", text) if part.strip()}
        return tuple(code for code in names if code in listed) or (choice.read(text),)

    return Kind(
        read,
        lambda codes: ", ".join(names[code] for code in codes),
        _("with commas between: {risks}").format(risks=", ".join(names.values())),
        dash_is_blank=False,
    )


def register_columns(products: Products) -> list[Column]:
    """In the order of the export."""
    text = Kind(_or_nothing(cells.read_text), cells.inert, _("text"))
    plate = replace(text, read=_or_nothing(cells.read_text, "no_plate"))
    beneficiary = replace(text, read=_or_nothing(cells.read_text, "nobody"))
    day = Kind(cells.read_date, date.isoformat, _("date"))
    money = Kind(cells.read_money, "{:.2f}".format, _("sum in hryvnias"))
    percent = Kind(cells.read_percent, _percent_text, _("percentage"), dash_is_blank=False)
    flag = _yes_or_no([], [])
    product = _one_of(
        {code: code for code in products},
        {code: [each.name, code.removeprefix("casco-")] for code, each in products.items()},
    )
    state = _one_of(state_names(), WORDS["premium_states"])
    number = Kind(_policy_number, cells.inert, text.hint)
    phone = Kind(_or_nothing(cells.read_phone), str, _("one number, such as 067 123 45 67"))
    iban = Kind(_or_nothing(_iban, "nobody"), str, _("UA and 27 digits"))
    tax_id = Kind(_or_nothing(_tax_id, "nobody"), str, _("10 digits for a person, 8 for a company"))
    wear = _yes_or_no(WORDS["with_wear"], WORDS["without_wear"])
    deductible = _("Of the sum insured with equipment. Empty: the product's own.")
    no_schedule = _("Only for a policy with no instalments listed.")
    titles = field_names()

    def column(field: str, kind: Kind, note: str = "") -> Column:
        return Column(field, titles[field], kind, note)

    columns = [
        Column("number", _("Policy number"), number, _("A known number updates that policy.")),
        column("product", product),
        column("holder", text, _("A full name or a company's name.")),
        column("phone", phone, _("Whoever has this phone sees the policy.")),
        column("start", day),
        column("end", day, _("The last day of cover.")),
        column("sum_insured", money),
        column("premium", money, _("The whole premium, paid or not.")),
        column("unpaid_premium", money, no_schedule),
        column("damage_deductible_percent", percent, deductible),
        column("theft_deductible_percent", percent, deductible),
        column("total_loss_deductible_percent", percent, deductible),
        column("with_wear", wear, _("Wear is taken off replaced parts. Empty: yes.")),
        column("kind", _one_of(kind_names(), WORDS["kinds"])),
        column("make_model", text),
        column("plate", plate),
        column("year", Kind(cells.read_year, str, _("year"))),
        column("registered", day, _("The first registration.")),
        column("invoice_date", day),
        column("electric", flag),
        column("value", money, _("Empty: the sum insured.")),
        column("new_price", money),
        column("signed", day, _("Empty: the day that cover starts.")),
        column("equipment_sum", money),
        column("risks", _risks(), _("Empty: all of them.")),
        column("winter_tyre_clause", flag),
        column("taxi_declared", flag, _("Use as a taxi is declared in the policy.")),
        column("conditional_deductible", money),
        column("fault_deductible_percent", percent),
        column("glass_waiver", flag),
        column("extra_costs_covered", flag, _("Rescue and certificates.")),
        column(
            "proportion_waiver_percent",
            percent,
            _("A sum insured above this share of the value does not cut a payout."),
        ),
        column("premium_state", state, no_schedule),
        column("beneficiary", beneficiary, _("Whom payouts go to, such as a bank.")),
        column("beneficiary_iban", iban),
        column("beneficiary_tax_id", tax_id),
        Column(
            EFFECTIVE_FROM,
            _("Changes hold from"),
            day,
            _("For this row's changes alone. Empty: from the moment of the import."),
        ),
    ]
    for place in range(1, MAX_INSTALMENTS + 1):
        for part, title, kind, note in (
            ("due", _("Instalment {n} date"), day, _("The last day to pay.")),
            ("amount", _("Instalment {n} sum"), money, ""),
            ("paid", _("Instalment {n} paid"), money, _("Empty with a date of payment: in full.")),
            ("paid_on", _("Instalment {n} paid on"), day, _("Empty: it was paid in time.")),
        ):
            columns.append(Column(instalment_field(part, place), title.format(n=place), kind, note))
    return columns


def register_layout(products: Products) -> Layout:
    columns = register_columns(products)
    titles = WORDS["columns"] | {
        instalment_field(part, place): [title.format(n=place) for title in others]
        for part, others in WORDS["instalments"].items()
        for place in range(1, MAX_INSTALMENTS + 1)
    }
    # Many registers keep these apart; they are joined once read.
    whole = next(column for column in columns if column.field == "make_model")
    columns += [replace(whole, field=part, title=titles[part][0]) for part in ("make", "model")]
    return Layout(columns, "number", ("start", "end", "product", "phone"), titles, WORDS["weighty"])


def with_instalments(columns: list[Column], count: int) -> list[Column]:
    """Without the columns of instalments after the first `count`."""
    return columns[: len(columns) - (MAX_INSTALMENTS - count) * len(INSTALMENT_PARTS)]
