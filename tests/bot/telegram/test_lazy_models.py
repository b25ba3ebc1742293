from importlib import import_module

from pydantic import BaseModel


def test_aiograms_models_still_build_when_they_are_used():
    import_module("bot.telegram")
    methods, types = import_module("aiogram.methods"), import_module("aiogram.types")
    keyboard = {"inline_keyboard": [[{"text": "Так", "callback_data": "yes"}]]}
    call = methods.SendMessage(chat_id=1, text="x", reply_markup=keyboard)
    assert isinstance(call.reply_markup, types.InlineKeyboardMarkup)
    assert BaseModel.model_rebuild.__module__ == "pydantic.main"
