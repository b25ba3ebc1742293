"""The list's columns, and those of them that are read back."""

from pathlib import Path

import yaml

from bot.register.cells import Column, Kind, read_date, read_money, read_text
from bot.register.header import Layout
from locales import translators

_, ngettext = translators("payouts")

CODE = Column("code", _("Row id"), Kind(read_text))
AMOUNT = Column("amount", _("Amount, UAH"), Kind(read_money))
IBAN = Column("iban", "IBAN", Kind(read_text))
TAX_ID = Column("tax_id", _("Tax number"), Kind(read_text))
PAID_ON = Column("paid_on", _("Date paid"), Kind(read_date))
REFERENCE = Column("reference", _("Payment order No."), Kind(read_text))

LAYOUT = Layout(
    [CODE, PAID_ON, AMOUNT, IBAN, TAX_ID, REFERENCE],
    key=CODE.field,
    telling=[PAID_ON.field],
    other_titles=yaml.safe_load(Path(__file__).with_name("titles.yaml").read_bytes()),
)
