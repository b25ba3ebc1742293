"""The calculator's speed and memory: `python -m benchmarks.calc`."""

import json
import os
import subprocess
import sys
import tempfile
import time
import timeit
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

from calc import Calculator

CLAIM: dict[str, Any] = {
    "type": "casco_payout",
    "product": "casco-classic",
    "policy": {
        "start": "2026-03-01",
        "end": "2027-02-28",
        "sum_insured": 700000,
        "deductible_percent": {"damage": "0.5", "theft": 5, "total_loss": 5},
    },
    "vehicle": {"kind": "car", "year": 2022, "registered": "2022-05-10", "value": 850000},
    "event": {
        "date": "2026-08-28",
        "risk": "accident",
        "repair": {"labour": 18000, "materials": 6000, "parts": "60000.50"},
        "wear_percent": 35,
        "costs": {"towing": 1500},
    },
}
TRIP: dict[str, Any] = {
    "type": "travel_quote",
    "start": "2027-07-10",
    "end": "2027-07-20",
    "territory": "europe",
    "exchange_rate": "50.00",
}
COMMAND = [sys.executable, "-m", "bot.cli", "calc"]


def microseconds(call: Callable[[], object]) -> float:
    """The median of 15 batches of 500 calls, in this process's own CPU time."""
    call()
    return median(timeit.repeat(call, timer=time.process_time, number=500, repeat=15)) / 500 * 1e6


def run_command(requests: int) -> tuple[float, float]:
    """Seconds, and peak megabytes, of `parasolka calc` on a file of so many payouts."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "requests.jsonl"
        with path.open("w") as file:
            file.writelines(json.dumps(CLAIM) + "\n" for _ in range(requests))
        started = time.perf_counter()
        process = subprocess.Popen([*COMMAND, str(path)], stdout=subprocess.DEVNULL)
        _pid, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
    if status:
        raise SystemExit("parasolka calc failed")
    return seconds, usage.ru_maxrss / 1024


def time_payout(calculator: Calculator, product: str) -> None:
    request = CLAIM | {"product": product}
    if calculator.calculate(request).status != "ok":
        raise SystemExit(f"the sample claim is not paid under {product}")
    bare = microseconds(lambda: calculator.calculate(request))
    stored = microseconds(lambda: calculator.calculate(request).as_json())
    print(f"{product}: {bare:.0f} µs a payout with its working, {stored:.0f} µs as JSON data")


def time_trip(calculator: Calculator, people: int) -> None:
    request = TRIP | {"travellers": [{"age": 35}] * people}
    if calculator.calculate(request).status != "ok":
        raise SystemExit("the sample trip has no price")
    spent = microseconds(lambda: calculator.calculate(request))
    print(f"travel: {spent:.0f} µs a quote for {people} with its working")


def main() -> None:
    # First, because a child's peak memory is never reported below its parent's.
    print(f"start-up and one payout: {median(run_command(1)[0] for _ in range(9)):.2f} s")
    for requests in (1_000, 50_000):
        seconds, megabytes = run_command(requests)
        print(f"{requests} requests: {seconds:.1f} s, peak {megabytes:.0f} MB")
    calculator = Calculator()
    for product in calculator.casco_products:
        time_payout(calculator, product)
    for people in (1, 3):
        time_trip(calculator, people)


if __name__ == "__main__":
    main()
