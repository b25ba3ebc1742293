"""A result's working in words: its money lines, factors and notes, each with its clause."""

from calc import Result
from calc.result import Note
from locales import formats, translators
from locales.markup import bold, italic, lines

_, ngettext = translators("motor")


def cited(text: str, clause: str) -> str:
    if not clause:
        return text
    return f"{text.removesuffix('.')} {italic(f'({formats.clause(clause)})')}"


def money_lines(result: Result, *, brief: bool = False) -> str:
    """Every addition and deduction, then their total. `brief` drops the clauses and the total."""
    steps = (
        cited(
            f"{'+' if step.value > 0 else ''}{step.shown} · {step.label}",
            "" if brief else step.clause,
        )
        for step in result.lines
    )
    return lines(*steps, "" if brief else bold(f"= {formats.money(result.amount or 0)}"))


def factor_lines(result: Result) -> str:
    return lines(*(cited(f"• {step.label}: {step.shown}", step.clause) for step in result.factors))


def note_line(note: Note) -> str:
    return cited(f"{'🚩' if note.for_staff else 'ℹ️'} {note.text}", note.clause)


def note_lines(*results: Result, for_staff: bool = False) -> str:
    notes = dict.fromkeys(note for result in results for note in result.notes)
    return lines(*(note_line(note) for note in notes if for_staff or not note.for_staff))
