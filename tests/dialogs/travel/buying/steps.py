"""A purchase, step by step. People are invented, and their tax numbers only pass the check sum."""

import re
from io import BytesIO
from pathlib import Path
from secrets import token_bytes

import pytest
from pypdf import PdfReader

from tests.harness.chat import readable

TEST_TOKEN = "1:TEST:token"
FAMILY = "Польща 10–20 липня, двоє дорослих 35 і 33 та дитина 2 роки"
# 0.32 × 11 × 50 × 0.95 = 167.20 for an adult, and × 1.5 = 250.80 for the child.
FAMILY_PRICE = "585,20 грн"
PEOPLE = (
    "Шевченко Олена 14.05.1992 FA123456\n"
    "Shevchenko Ivan 02.03.1994 FA654321\n"
    "Шевченко Мар’я 01.06.2025 FB111222"
)
ALONE = "Польща 10–20 липня, 35 років"
OLENA = "Shevchenko Olena 14.05.1992 FA123456"
TAX_ID = "3373700006"
HOLDER = ("067 123 45 67", TAX_ID, "Київ, вул. Польова, 5")


@pytest.fixture(autouse=True)
async def selling(world):
    await world.restart(payment_token=TEST_TOKEN)


@pytest.fixture(autouse=True)
def blank_pdfs(monkeypatch):
    """For tests that never open them. Each drawing differs, so a second one would be noticed."""
    for name in ("_draw_general", "_draw_contract"):
        monkeypatch.setattr(f"bot.documents.jobs.{name}", lambda *_what: b"%PDF" + token_bytes())


def own_terms():
    """The manual's example of a rulebook that is fit to sell by."""
    manual = Path(__file__).parents[4] / "docs/selling.md"
    return re.search(r"```yaml\n(.*?)```", manual.read_text(encoding="utf-8"), re.DOTALL)[1]


async def to_summary(chat, trip=ALONE, people=OLENA):
    await chat.says(trip)
    await chat.taps("Купити", "Standart", "✅")
    await chat.says(people, *HOLDER)


async def sign(chat):
    await chat.taps("підписати")
    await chat.says(re.search(r"код: (\d{6})", chat.screen)[1])


async def to_invoice(chat, trip=ALONE, people=OLENA):
    await to_summary(chat, trip, people)
    await sign(chat)


async def buy(chat, trip=ALONE, people=OLENA):
    await to_invoice(chat, trip, people)
    await chat.pays()


async def outcome(world, *chats):
    """The numbers of the policies sold, and the refunds due."""
    async with world.store() as store:
        sold = [each.number for chat in chats for each in await store.orders.policies_of(chat.id)]
        return sold, [(each.cause.value, str(each.amount)) for each in await store.refunds.due()]


def pages(file):
    return [readable(page.extract_text()) for page in PdfReader(BytesIO(file.content)).pages]


def words(file):
    return " ".join(" ".join(pages(file)).split())
