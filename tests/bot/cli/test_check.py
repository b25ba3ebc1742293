import pytest
from click.testing import CliRunner

from bot.cli import main
from tests.dialogs.travel.buying.steps import own_terms

EDITION = "product: travel\nedition: '2027'\nvalid_from: 2027-01-01\nextends: travel\n"


@pytest.fixture
def check(tmp_path, monkeypatch):
    def check(rulebook=EDITION, **settings):
        (tmp_path / "rules/summer.yaml").write_text(rulebook)
        environment = {f"PARASOLKA_{name.upper()}": value for name, value in settings.items()}
        return CliRunner().invoke(main, ["check"], env=environment)

    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PARASOLKA_RULEBOOKS", "rules")
    (tmp_path / "rules").mkdir()
    return check


def test_it_lists_the_editions_and_what_is_not_set(check):
    run = check(products="travel,casco-classic", insurer_name="Приклад")
    assert run.exit_code == 0
    assert {
        "casco-classic, edition 1: the bundled example",
        "casco-orsk, edition 1: the bundled example; not on offer",
        "travel, edition 2027 from 2027-01-01: rules/summer.yaml",
        "Not set yet: PARASOLKA_BOT_TOKEN",
    } <= set(run.stdout.splitlines())
    assert "INSURER_NAME" not in run.stdout


def test_it_names_every_mistake_of_a_file(check):
    run = check(EDITION + "regular_customer: 0,9\nprogams: {}\n")
    assert run.exit_code == 1
    assert run.stderr.splitlines() == [
        "Error: rules/summer.yaml: regular_customer: '0,9' is not a number written as 1200.50",
        "rules/summer.yaml: progams: there is no such field",
    ]


@pytest.mark.parametrize(("setting", "value"), [("products", "casco"), ("admin_ids", "@olena")])
def test_it_names_a_wrong_setting(check, setting, value):
    run = check(**{setting: value})
    assert run.exit_code == 1
    assert run.stderr.startswith(f"Error: PARASOLKA_{setting.upper()} ")


def test_a_live_payment_token_needs_the_insurers_own_terms(check):
    run = check(payment_token="1:LIVE:secret")
    assert run.exit_code == 1
    for field in ("assistance_phone", "programs.options.E.description", "sale.general_terms"):
        assert field in run.stderr
    assert "secret" not in run.output
    assert check(payment_token="1:TEST:secret").exit_code == 0
    assert check(own_terms(), payment_token="1:LIVE:secret").exit_code == 0
    copied = own_terms().replace("12345678", "00000000")
    assert "sale.insurer.edrpou" in check(copied, payment_token="1:LIVE:secret").stderr


def test_it_counts_the_insurers_own_answers_or_names_their_mistake(check):
    run = check("questions:\n  - {ask: Parking?, answer: Free.}\n")
    assert "The insurer's own questions and answers: 1" in run.output
    run = check("questions:\n  - {ask: Parking?}\n")
    assert run.exit_code != 0
    assert "summer.yaml: questions[0].answer: this field is missing" in run.output
