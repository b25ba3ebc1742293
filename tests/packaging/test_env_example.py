import re
from pathlib import Path

from bot.settings import PREFIX, Settings

EXAMPLE = Path(__file__).parents[2] / ".env.example"


def test_it_names_every_setting_and_no_other():
    named = re.findall(rf"^#?{PREFIX}(\w+)=", EXAMPLE.read_text(), re.MULTILINE)
    assert sorted(named) == sorted(name.upper() for name in Settings.model_fields)


def test_copied_as_it_is_it_changes_nothing():
    assert Settings(_env_file=EXAMPLE) == Settings(_env_file=None)


def test_its_sample_values_are_valid(tmp_path):
    uncommented = tmp_path / ".env"
    uncommented.write_text(EXAMPLE.read_text().replace(f"#{PREFIX}", PREFIX))
    assert Settings(_env_file=uncommented).products == ("travel", "casco-classic", "casco-orsk")
