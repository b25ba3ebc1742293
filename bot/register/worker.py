"""An import in a process of its own, so that the bot keeps its core and its memory."""

import asyncio
import json
import os
import pickle
import sys
from collections.abc import Awaitable, Callable
from dataclasses import astuple, dataclass
from datetime import datetime

from bot import child
from bot.register.importing import import_register
from bot.register.problems import Problem, RegisterError
from bot.register.products import Products
from bot.storage.database import Database, is_outage
from dialogs.policies.import_summary import ImportSummary
from insurance.people import Actor


@dataclass(frozen=True)
class Order:
    database_url: str
    content: bytes
    products: Products
    apply: bool
    now: datetime
    by: Actor


async def import_apart(
    order: Order, progress: Callable[[int, int], Awaitable[None]]
) -> ImportSummary:
    """Raises `RegisterError` as `import_register` does. Cancelling it stops the process."""
    async with child.running(__name__, quiet=False) as process:
        assert process.stdin and process.stdout
        # Through a pipe, so that neither the password nor the register is left for others to read.
        process.stdin.write(pickle.dumps(order))
        process.stdin.close()
        async for line in process.stdout:
            match json.loads(line):
                case ["progress", done, total]:
                    await progress(done, total)
                case ["done", summary]:
                    return ImportSummary.model_validate(summary)
                case ["refused", *problems]:
                    raise RegisterError(*(Problem(*problem) for problem in problems))
                case ["failed", kind, outage]:
                    raise (OSError if outage else RuntimeError)(f"the import failed with {kind}")
        raise RuntimeError(f"the import ended with status {await process.wait()}")


def _report(*message: object) -> None:
    print(json.dumps(message), flush=True)


async def _work(order: Order) -> None:
    database = Database(order.database_url)
    try:
        summary = await import_register(
            database,
            order.content,
            order.products,
            lambda done, total: _report("progress", done, total),
            apply=order.apply,
            now=order.now,
            by=order.by,
        )
    finally:
        await database.close()
    _report("done", summary.model_dump(mode="json"))


if __name__ == "__main__":
    os.nice(5)
    try:
        asyncio.run(_work(pickle.load(sys.stdin.buffer)))
    except RegisterError as refused:
        _report("refused", *map(astuple, refused.problems))
    except Exception as error:
        # Only its kind: a traceback would put customers' details in the log.
        _report("failed", type(error).__name__, is_outage(error))
