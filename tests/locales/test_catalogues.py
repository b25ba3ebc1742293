"""The `uk` catalogues are complete, and no text gets round them."""

import ast
import re
from string import Formatter

import pytest

from locales import CATALOGUES, sync

DOMAINS = sync.files_by_domain()
CYRILLIC = re.compile("[а-яґєії]", re.IGNORECASE)
# These read what people type, so Ukrainian words are their data.
READERS = ("dialogs/reading/", "insurance/keys.py")
SHOWN = {"Screen", "Button", "Unclear", "Stay", "button", "action_button", "command_button"}
SHOWN |= {"toast", "bold", "italic", "lines", "paragraphs", "edit_button", "act_button"}


def placeholders(text):
    return {name for _text, name, _spec, _conversion in Formatter().parse(text) if name}


def listed(value):
    return [value] if isinstance(value, str) else list(value)


@pytest.mark.parametrize("domain", DOMAINS)
def test_every_string_is_translated_with_the_same_placeholders(domain):
    current = [message for message in sync.current_catalogue(domain, DOMAINS[domain]) if message.id]
    for message in current:
        for translation in listed(message.string):
            assert translation, f"untranslated: {message.id}"
            assert placeholders(translation) == placeholders(listed(message.id)[-1]), message.id
    assert len(sync.stored_catalogue(domain)) == len(current), "run `make catalogues`"


def test_every_catalogue_is_used():
    assert {path.stem for path in CATALOGUES.glob("*.po")} == set(DOMAINS)


def called(node):
    return getattr(node.func, "id", None) or getattr(node.func, "attr", None)


def literals(node):
    if isinstance(node, ast.JoinedStr):
        return [part.value for part in node.values if isinstance(part, ast.Constant)]
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def bypasses(source):
    """Ukrainian literals, English words handed to a screen, and lookups that Babel cannot see."""
    tree = ast.parse(source)
    docstrings = {node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    sources = {
        argument
        for node in ast.walk(tree)
        if isinstance(node, ast.Call) and called(node) in ("_", "ngettext")
        for argument in node.args
    }
    for node in ast.walk(tree):
        if isinstance(node, ast.Constant) and node not in docstrings | sources:
            yield from filter(CYRILLIC.search, literals(node))
        elif isinstance(node, ast.JoinedStr):
            calls = (each for each in ast.walk(node) if isinstance(each, ast.Call))
            yield from (ast.unparse(call) for call in calls if called(call) in ("_", "ngettext"))
        elif isinstance(node, ast.Call) and called(node) in ("_", "ngettext"):
            if not isinstance(node.args[0], ast.Constant):
                yield ast.unparse(node)
        elif isinstance(node, ast.Call) and called(node) in SHOWN:
            texts = node.args if called(node) in ("lines", "paragraphs") else node.args[:1]
            words = (text for argument in texts for text in literals(argument))
            yield from (text for text in words if re.search("[a-z]{3}", text))


def test_no_text_bypasses_the_catalogues():
    found = {}
    for path in sync.source_files():
        name = path.relative_to(sync.ROOT).as_posix()
        texts = list(bypasses(path.read_text(encoding="utf-8")))
        if name.startswith(READERS):
            texts = [text for text in texts if not CYRILLIC.search(text)]
        if texts:
            found[name] = texts
    assert found == {}


@pytest.mark.parametrize(
    "source", ['x = "Привіт"', 'Screen(f"Hello {x}")', "_(name)", "f\"{_('Hi')}!\""]
)
def test_the_search_for_bypasses_finds_each_kind(source):
    assert list(bypasses(source))
