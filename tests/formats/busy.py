"""A busy insurer's database of format 1, and what the first release showed of it.

The .json holds its people, claims, /stats and buttons, and the .csv is its export.
"""

import json
from datetime import datetime

from tests.formats.dumps import FOLDER, as_it_is, loaded

SHOWN = json.loads((FOLDER / "format-1-busy.json").read_text(encoding="utf-8"))
EXPORT = (FOLDER / "format-1-busy.csv").read_bytes()
CLAIMS = SHOWN["claims"]
NOW = datetime(2027, 3, 15, 12, 4)


async def old_database(folder, url):
    return await as_it_is(loaded("format-1-busy.sql", folder / "format-1.db"), url)


async def upgraded(world, url):
    """Start this release on the database, and give its people's chats by name."""
    world.database_url = url
    world.clock.set(NOW)
    chats = {name: await world.chat(id=person) for name, person in SHOWN["people"].items()}
    await world.restart()
    await world.settle()
    return chats
