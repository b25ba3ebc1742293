"""What a buyer is given before the contract: the product information, and the general terms."""

from collections.abc import Iterator

from reportlab.platypus import Flowable

from bot.documents import typesetting
from bot.documents.policy import UKRAINIAN, general_facts, insurer_facts, risk_facts
from bot.documents.typesetting import facts, paragraph, section
from insurance.sales.terms import Terms
from locales import translators
from locales.markup import lines

_, ngettext = translators("documents")


def _document(terms: Terms, title: str, chapters: dict[str, str]) -> bytes:
    insurer = terms.insurer

    def story() -> Iterator[Flowable]:
        yield from typesetting.letterhead(insurer.name.uk, [insurer.contacts], title)
        yield from section(_("Insurer"), facts(insurer_facts(insurer, UKRAINIAN)))
        programs = {_("Programmes"): lines(*(f"{c}: {t.uk}" for c, t in terms.programs.items()))}
        yield from section(
            _("Risks and exclusions"), facts(risk_facts(terms, UKRAINIAN) | programs)
        )
        for heading, text in chapters.items():
            yield from section(heading, paragraph(text))
        yield from section(_("After an event"), facts(_claims(terms)))
        yield from section(_("Conditions"), facts(general_facts(terms, UKRAINIAN) | _withdrawal()))

    return typesetting.pdf(story(), title=title, author=insurer.name.uk, sample=terms.sample)


def _claims(terms: Terms) -> dict[str, str]:
    claims = terms.claims
    days = {"event": _("the day of the event"), "report": _("the day of the report")}
    return {
        _("Assistance"): terms.assistance_phone,
        _("Time to report"): _("{period} after the contract's last day").format(
            period=claims.file_within.shown
        ),
        _("Papers"): lines(*(f"• {paper}" for paper in claims.papers)),
        _("Foreign bills"): _("At the NBU's rate on {day}").format(day=days[claims.rate_day]),
    }


def _withdrawal() -> dict[str, str]:
    return {
        _("Withdrawal"): _(
            "Within 30 days the policyholder may withdraw and get the whole premium back, unless "
            "the contract is for under 30 days or an event has been reported."
        )
    }


def product_information(terms: Terms) -> bytes:
    title = _("Information document on a standard insurance product")
    return _document(terms, title, terms.product_information)


def general_terms(terms: Terms) -> bytes:
    return _document(terms, terms.general_terms.name.uk, terms.general_terms.chapters)
