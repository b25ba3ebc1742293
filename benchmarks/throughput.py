"""Parasolka beside stock aiogram: `python -m benchmarks.throughput [speed] [latency] [memory]`."""

import asyncio
import gc
import sys
from statistics import median, quantiles
from time import perf_counter

import uvloop

from benchmarks.stage import DIALOG, Stage, running

PARASOLKA = ("-m", "bot.cli", "run")
YARDSTICK = "aiogram, memory"
BOTS = {
    YARDSTICK: ("-m", "benchmarks.stock_bot", "memory"),
    "aiogram, SQL": ("-m", "benchmarks.stock_bot", "sql"),
    "Parasolka": PARASOLKA,
}
CHATS_AT_ONCE = 200
ROUNDS = 3
WARM_UP_SECONDS, MEASURED_SECONDS = 3, 10
STEADY_RATE, STEADY_SECONDS = 30, 60
ALL_CHATS, CHATS_BETWEEN_READINGS = 100_000, 10_000


async def _under_load(stage: Stage) -> tuple[float, float]:
    """Updates a second, and the bot's processor seconds for each."""

    async def one_after_another() -> None:
        while True:
            await stage.traveller()

    async with asyncio.TaskGroup() as group:
        chats = [group.create_task(one_after_another()) for _ in range(CHATS_AT_ONCE)]
        await asyncio.sleep(WARM_UP_SECONDS)
        started, before, used = perf_counter(), stage.answered, stage.usage()
        await asyncio.sleep(MEASURED_SECONDS)
        updates, seconds = stage.answered - before, perf_counter() - started
        cpu_seconds = stage.usage().cpu_seconds - used.cpu_seconds
        for chat in chats:
            chat.cancel()
    return updates / seconds, cpu_seconds / updates


async def speed() -> None:
    print(f"{CHATS_AT_ONCE} chats at once, median of {ROUNDS} alternating rounds")
    rounds: dict[str, list[tuple[float, float]]] = {name: [] for name in BOTS}
    for _ in range(ROUNDS):
        for name, arguments in BOTS.items():
            async with running(arguments) as stage:
                rounds[name].append(await _under_load(stage))
    yardstick = median(rate for rate, _cpu in rounds[YARDSTICK])
    for name, results in rounds.items():
        rates, cpu = zip(*results, strict=True)
        print(
            f"  {name:16} {median(rates):5.0f} updates/s ({min(rates):.0f} to {max(rates):.0f}),"
            f" {median(rates) / yardstick:.2f}x, {median(cpu) * 1000:.2f} ms of CPU each"
        )


async def latency() -> None:
    print(f"{STEADY_RATE} updates/s for {STEADY_SECONDS} s, from update to reply")
    async with running(PARASOLKA) as stage, asyncio.TaskGroup() as group:
        travellers = []
        for _ in range(STEADY_RATE * STEADY_SECONDS // len(DIALOG)):
            travellers.append(group.create_task(stage.traveller(pause=1.1)))
            await asyncio.sleep(len(DIALOG) / STEADY_RATE)
    taken = [seconds * 1000 for traveller in travellers for seconds in traveller.result()]
    p99 = quantiles(taken, n=100)[98]
    print(f"  Parasolka: median {median(taken):.1f} ms, p99 {p99:.1f} ms, most {max(taken):.1f} ms")


async def memory() -> None:
    print("Parasolka's resident memory, by chats served")

    async def several(stage: Stage) -> None:
        for _ in range(CHATS_BETWEEN_READINGS // CHATS_AT_ONCE):
            await stage.traveller()

    async with running(PARASOLKA) as stage:
        for served in range(CHATS_BETWEEN_READINGS, ALL_CHATS + 1, CHATS_BETWEEN_READINGS):
            await asyncio.gather(*(several(stage) for _ in range(CHATS_AT_ONCE)))
            print(f"  {served:7} {stage.usage().megabytes:4.0f} MB", flush=True)


def main(wanted: list[str]) -> None:
    parts = {part.__name__: part for part in (speed, latency, memory)}
    if not set(wanted) <= set(parts):
        sys.exit(f"choose among: {', '.join(parts)}")
    # The driver's own collections would be counted as the bot's delay.
    gc.freeze()
    for name in wanted or parts:
        uvloop.run(parts[name]())


if __name__ == "__main__":
    main(sys.argv[1:])
