"""Staff type a payee for a customer who gave theirs by phone or on paper."""

from dialogs.desk.moves import Confirmation, MoveForm
from dialogs.engine.fields import Checked, Choice, FreeText
from dialogs.engine.forms import Ask, Filling
from dialogs.engine.routes import Routes
from dialogs.engine.session import Answers
from dialogs.engine.turn import Turn
from insurance.claims import payees
from insurance.claims.claim import Claim, Payee
from insurance.claims.lifecycle import Move
from insurance.identifiers import bank_name, checked_iban, checked_tax_id
from locales import translators
from locales.markup import bold, lines, paragraphs

_, ngettext = translators("desk")

routes = Routes()


def _name(filling: Filling) -> FreeText:
    answers = filling.answers
    holder = [answers["holder"]] if answers.get("kind") == "person" and answers["holder"] else []
    return FreeText(suggestions=holder, longest=payees.LONGEST_NAME)


def _payee(answers: Answers) -> Payee:
    return Payee(**{name: answers[name] for name in ("kind", "name", "iban", "tax_id")})


async def _preview(_turn: Turn, _claim: Claim, answers: Answers) -> str:
    bank = bank_name(answers["iban"]) or _("⚠️ I do not know this bank.")
    return paragraphs(
        lines(bold(answers["name"]), answers["iban"], bank, answers["tax_id"]),
        _("The customer is told. An adjuster who types the payee cannot approve alone."),
    )


MoveForm(
    "desk_payee",
    _("The payee"),
    Move.PAYEE,
    [
        Ask(
            "kind",
            _("Who gets the money?"),
            Choice({"person": _("The customer"), "workshop": _("A workshop")}),
            _("Who"),
        ),
        Ask("name", _("The payee's full name?"), _name, _("Name")),
        Ask("iban", _("The IBAN?"), Checked(checked_iban), _("IBAN")),
        Ask("tax_id", _("The tax number or company code?"), Checked(checked_tax_id), _("Code")),
    ],
    lambda office, by, claim, answers: payees.set_payee(office, by, claim, _payee(answers)),
    _("The payee is saved."),
    Confirmation(_("🏦 Yes, save"), _preview),
).declare(routes, lambda claim: {"holder": claim.holder})
