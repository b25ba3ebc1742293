"""Reading a rulebook's file, and saying where it is wrong."""

from pathlib import Path
from typing import Any

import yaml

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULL = "tag:yaml.org,2002:null"
MAX_FILE_BYTES = 1_000_000
# Aliases let a small file stand for an endless one.
_MAX_VALUES = 200_000
_NO_VALUE = (
    "there is no value; write decimals with a point, put text with commas in quotes, "
    "and write null to remove a field"
)


class RulebookError(Exception):
    """One or more mistakes in rulebooks, one a line: `file: field: what is wrong`."""

    def __init__(self, file: Path, *mistakes: str) -> None:
        super().__init__("\n".join(f"{file}: {mistake}" for mistake in mistakes))


def read_rulebook(file: Path) -> dict[str, Any]:
    """The file's data with every scalar as text.

    YAML's own typing would turn 0.24 into a float, clause 13.10 into 13.1 and Norway into false.
    """
    try:
        if file.stat().st_size > MAX_FILE_BYTES:
            raise RulebookError(file, f"the file is larger than {MAX_FILE_BYTES} bytes")
        root = yaml.compose(file.read_bytes(), _Loader)
        if not isinstance(root, yaml.MappingNode):
            raise RulebookError(file, "the file must hold 'field: value' lines")
        data: dict[str, Any] = _Walk(file).plain(root, "")
    except OSError as error:
        raise RulebookError(file, error.strerror or str(error)) from None
    except RecursionError:
        raise RulebookError(file, "the file is nested too deeply") from None
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        raise RulebookError(file, f"{line}not valid YAML: {error.problem}") from None
    except yaml.YAMLError:
        raise RulebookError(file, "the file is not plain text in UTF-8; save it as UTF-8") from None
    return data


class _Walk:
    def __init__(self, file: Path) -> None:
        self._file = file
        self._values = 0

    def plain(self, node: yaml.Node, field: str) -> Any:
        self._values += 1
        if self._values > _MAX_VALUES:
            raise RulebookError(self._file, f"the file holds more than {_MAX_VALUES} values")
        if isinstance(node, yaml.ScalarNode):
            if node.tag != _NULL:
                return node.value
            # `{5: 1,10}` is read as `{5: 1, 10: }`, and must not remove the option 10 unseen.
            if not node.value:
                raise RulebookError(self._file, f"{field}: {_NO_VALUE}")
            return None
        if isinstance(node, yaml.SequenceNode):
            return [self.plain(item, f"{field}[{at}]") for at, item in enumerate(node.value)]
        mapping = {}
        for key, value in node.value:
            line = f"line {key.start_mark.line + 1}"
            if not isinstance(key, yaml.ScalarNode):
                raise RulebookError(self._file, f"{line}: a field's name must be plain text")
            inner = f"{field}.{key.value}" if field else key.value
            if key.value in mapping:
                raise RulebookError(self._file, f"{inner}: given a second time on {line}")
            mapping[key.value] = self.plain(value, inner)
        return mapping


def overlaid(base: dict[str, Any], changes: dict[str, Any]) -> dict[str, Any]:
    """Mappings merge key by key, null removes a key, and anything else replaces what was there."""
    merged = dict(base)
    for key, value in changes.items():
        if value is None and key in base:
            del merged[key]
        elif isinstance(value, dict) and isinstance(base.get(key), dict):
            merged[key] = overlaid(base[key], value)
        else:
            merged[key] = value
    return merged
