"""Reading in a process of its own, so that no file can stall or crash the bot."""

import json
import os
import resource
import signal
import sys
from contextlib import suppress

from bot import child
from insurance.claims.invoices import Invoice, Unread, outcome_json, outcome_of

MAX_SECONDS = 20
MAX_CPU_SECONDS = 8
MAX_MEMORY = 512 * 2**20


async def read_apart(content: bytes) -> Invoice | Unread:
    """Cancelling it stops the process."""
    try:
        status, output = await child.answer(__name__, content, MAX_SECONDS)
    except TimeoutError:
        return Unread.TOO_SLOW
    if status > 0:
        raise RuntimeError(f"the invoice reader ended with status {status}")
    if status < 0:
        # PDFium aborts when it is refused memory.
        return Unread.DAMAGED if -status in (signal.SIGSEGV, signal.SIGBUS) else Unread.TOO_SLOW
    return outcome_of(json.loads(output))


def _work() -> Invoice | Unread:
    from bot.invoices.reading import read_invoice  # PDFium stays out of the bot's own process

    for limit, most in (
        (resource.RLIMIT_CORE, 0),
        (resource.RLIMIT_CPU, MAX_CPU_SECONDS),
        (resource.RLIMIT_AS, MAX_MEMORY),
    ):
        # The limit may be lower already, and macOS refuses one on memory.
        with suppress(ValueError):
            resource.setrlimit(limit, (most, most))
    try:
        return read_invoice(sys.stdin.buffer.read())
    except MemoryError:
        return Unread.TOO_SLOW


if __name__ == "__main__":
    os.nice(5)
    print(json.dumps(outcome_json(_work())))
