from pathlib import Path
from zipfile import ZipFile

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parents[2]
PACKAGES = ("bot", "calc", "dialogs", "insurance", "locales")


def test_the_wheel_carries_every_file_of_the_packages(tmp_path):
    """Hatchling obeys .gitignore, so a careless pattern there would drop data without a word."""
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with ZipFile(wheel) as archive:
        carried = {name for name in archive.namelist() if ".dist-info/" not in name}
    on_disk = {
        path.relative_to(ROOT).as_posix()
        for package in PACKAGES
        for path in (ROOT / package).rglob("[!.]*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    assert carried == on_disk
    assert carried >= {
        "calc/rulebooks/travel.yaml",
        "locales/uk/calc.po",
        "bot/storage/migrations/env.py",
        "bot/demo/page/index.html",
        "bot/demo/samples/policies.csv",
    }
    assert any(name.startswith("bot/storage/migrations/versions/") for name in carried)
