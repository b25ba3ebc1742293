"""What the fork server loads once, so that no bot process forked from it has to."""

import gc
from importlib import import_module

from dialogs.reading.places import place_names

for module in ("bot.application", "bot.runtime.serve", "bot.cli.run", "alembic.command"):
    import_module(module)
place_names()
gc.freeze()
