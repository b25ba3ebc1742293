"""Reading a returned file in a process of its own, so that no file can stall the bot."""

import os
import sys

from pydantic import BaseModel

from bot import child
from bot.payouts.reading import is_the_list, read_list
from bot.register.problems import RegisterError
from insurance.payouts.rows import Returned
from locales import translators

_, ngettext = translators("payouts")

MAX_SECONDS = 120


class Reading(BaseModel):
    """A file that is not the list has `problems` only if it could not be opened."""

    is_list: bool = False
    returned: Returned | None = None
    problems: list[str] = []


def read(content: bytes) -> Reading:
    reading = Reading()
    try:
        reading.is_list = is_the_list(content)
        if reading.is_list:
            reading.returned = read_list(content)
    except RegisterError as refused:
        reading.problems = [str(problem) for problem in refused.problems]
    return reading


async def read_apart(content: bytes) -> Reading:
    """Cancelling it stops the process."""
    try:
        status, output = await child.answer(__name__, content, MAX_SECONDS)
    except TimeoutError:
        return Reading(problems=[_("The file takes too long to read. Split it into several.")])
    if status:
        raise RuntimeError(f"the reader of payments ended with status {status}")
    return Reading.model_validate_json(output)


if __name__ == "__main__":
    os.nice(5)
    sys.stdout.buffer.write(read(sys.stdin.buffer.read()).model_dump_json().encode())
