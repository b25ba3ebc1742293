"""Requests for a casco price or a payout, against batches of model-written messages."""

from datetime import date
from pathlib import Path

import pytest

from dialogs.reading.motor import is_another_need, read_loss, read_vehicle, read_wish

TODAY = date(2027, 3, 15)


def reading(text):
    wish = read_wish(text, TODAY)
    said = {"quote": read_vehicle, "estimate": read_loss}[wish](text, TODAY) if wish else {}
    facts = (f"{k}={'+'.join(v) if isinstance(v, list) else v}" for k, v in said.items())
    return {wish or "none", *facts}


@pytest.mark.parametrize(
    "batch", sorted(Path(__file__).with_name("motor").iterdir()), ids=lambda file: file.stem
)
def test_every_fact_is_read_and_none_is_guessed(batch):
    rows = [line.split(" | ") for line in batch.read_text("utf-8").splitlines()[1:]]
    wrong = {
        text: (
            sorted(set(facts.split()) - reading(text)),
            sorted(reading(text) - set(facts.split())),
        )
        for text, facts in rows
        if reading(text) != set(facts.split())
    }
    assert rows
    assert wrong == {}


@pytest.mark.parametrize(
    "text",
    ["", "каско " + "9" * 600, "ремонт " + "1 000 " * 700, "каско ²³ ٣ 1e9", "з 99.99 каско"],
)
def test_odd_text_gives_no_figure(text):
    assert read_vehicle(text, TODAY) == read_loss(text, TODAY) == {}


@pytest.mark.parametrize(
    ("text", "form", "is_other"),
    [
        ("вчора в мою октавію в'їхали", "quote", True),
        ("їду в польщу на 10 днів", "quote", True),
        ("чи покриває каско таксі", "quote", True),
        ("скільки виплатять, якщо ремонт 60 тис", "quote", True),
        ("скільки коштує каско на камрі 2020", "estimate", True),
        ("давайте на 6 місяців", "quote", False),
        ("а можна з завтра", "quote", False),
        ("з сьогодні", "quote", False),
        ("перепрошую, помилився, стаж 12 років", "quote", False),
        ("давайте без викрадення", "quote", False),
        ("вчора було дтп", "estimate", False),
    ],
)
def test_another_need_is_not_mined_for_the_open_forms_facts(text, form, is_other):
    assert is_another_need(text, TODAY, form) is is_other
