import subprocess
import sys
from importlib import import_module

import pytest
from pydantic import BaseModel


def test_aiograms_models_still_build_when_they_are_used():
    import_module("bot.telegram")
    methods, types = import_module("aiogram.methods"), import_module("aiogram.types")
    keyboard = {"inline_keyboard": [[{"text": "Так", "callback_data": "yes"}]]}
    call = methods.SendMessage(chat_id=1, text="x", reply_markup=keyboard)
    assert isinstance(call.reply_markup, types.InlineKeyboardMarkup)
    assert BaseModel.model_rebuild.__module__ == "pydantic.main"


@pytest.mark.slow
@pytest.mark.parametrize(
    "change", ["assert Button.__pydantic_complete__", "vars(button).pop('Key', None)"]
)
def test_an_aiogram_that_the_patch_does_not_suit_is_imported_plainly(tmp_path, change):
    """One such needs a model built at import; another takes back a name that its models need."""
    (tmp_path / "aiogram/types").mkdir(parents=True)
    (tmp_path / "aiogram/__init__.py").write_text("from aiogram import types")
    (tmp_path / "aiogram/types/button.py").write_text(
        "from pydantic import BaseModel\nclass Button(BaseModel):\n    inline_keyboard: 'Key'\n"
    )
    (tmp_path / "aiogram/types/__init__.py").write_text(
        "from aiogram.types import button\nInlineKeyboardMarkup = Button = button.Button\n"
        "Button.model_rebuild(_types_namespace={'Key': list})\n" + change
    )
    program = (
        f"import sys; sys.path.insert(0, {str(tmp_path)!r}); import bot.telegram, aiogram; "
        "print(aiogram.types.Button(inline_keyboard=[1]))"
    )
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert run.stdout == "inline_keyboard=[1]\n", run.stderr
