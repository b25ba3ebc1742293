"""Databases as SQL text. `python -m tests.formats.dumps bot.db` prints a new dump."""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path

from bot.storage.copying import copy_database
from bot.storage.migrate import format_of, open_database

FOLDER = Path(__file__).parent


def loaded(name, file):
    with closing(sqlite3.connect(file)) as connection:
        connection.executescript((FOLDER / name).read_text(encoding="utf-8"))
    return file


async def as_it_is(file, url):
    """The URL of the file's data in its own format: the file itself, or on PostgreSQL a copy."""
    if url.startswith("sqlite"):
        return f"sqlite:///{file}"
    async with (
        open_database(f"sqlite:///{file}", create=False, or_earlier=True) as source,
        open_database(url, revision=await format_of(source)) as target,
    ):
        await copy_database(source, target)
    return url


def dump(file):
    """The index of parts of words is filled anew, since its own tables cannot be dumped."""
    with closing(sqlite3.connect(file)) as stored, closing(sqlite3.connect(":memory:")) as copy:
        stored.backup(copy)
        made = copy.execute(
            "SELECT type, name, sql FROM sqlite_master "
            "WHERE name = 'trgm_claims' OR type = 'trigger' AND name LIKE 'trgm%' ORDER BY type"
        ).fetchall()
        for kind, name, _sql in made:
            copy.execute(f"DROP {kind} {name}")
        *lines, commit = copy.iterdump()
    lines += (f"{sql};" for _kind, _name, sql in made)
    lines += "INSERT INTO trgm_claims (rowid, words) SELECT id, words FROM claims;", commit
    return "\n".join(lines)


if __name__ == "__main__":
    print(dump(sys.argv[1]))
