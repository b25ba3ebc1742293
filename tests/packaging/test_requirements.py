import tomllib
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
EXTRAS = PROJECT["optional-dependencies"]


def pins(*names):
    texts = [(ROOT / "requirements" / name).read_text() for name in names]
    lines = [line for text in texts for line in text.splitlines()]
    return dict(line.split("==") for line in lines if not line.startswith(("#", "-r ")))


@pytest.mark.parametrize(
    ("declared", "files"),
    [
        (PROJECT["dependencies"] + EXTRAS["postgres"], ["runtime.txt"]),
        (EXTRAS["dev"], ["runtime.txt", "dev.txt"]),
    ],
    ids=["runtime", "dev"],
)
def test_every_dependency_is_pinned_within_its_range(declared, files):
    pinned = pins(*files) | {"parasolka": PROJECT["version"]}
    for requirement in map(Requirement, declared):
        assert pinned[canonicalize_name(requirement.name)] in requirement.specifier
