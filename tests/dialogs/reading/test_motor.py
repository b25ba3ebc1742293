"""Requests for a casco price or a payout, against batches of model-written messages."""

from datetime import date
from pathlib import Path

import pytest

from dialogs.reading.motor import read_loss, read_vehicle, read_wish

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
