"""The edge with the Bot API: updates in, calls out."""

from bot.telegram.lazy_models import import_aiogram

import_aiogram()
