"""The median time to answer a status report, over a bare echo bot's."""

import asyncio
import sys
import time
from statistics import median

from bench.figures import Figure
from bench.rig import BARE, MUSTER, Rig, running

SAMPLES, QUICK_SAMPLES = 66, 15
# Lets one bot finish its bookkeeping and poll again before the other is timed, and keeps both under the limits.
PAUSE_SECONDS = 0.15


def measure(quick: bool) -> list[Figure]:
    return [asyncio.run(_compare(each, QUICK_SAMPLES if quick else SAMPLES)) for each in ("slack", "telegram")]


async def _compare(platform: str, samples: int) -> Figure:
    async with running(MUSTER, platform) as muster, running(BARE, platform) as bare:
        await muster.activate(platform)
        await asyncio.sleep(3)  # for each chat's allowance to come back
        ours, theirs = await race(muster, bare, platform, samples)
    detail = f"{ours * 1000:.1f} ms against {theirs * 1000:.1f} ms, medians of {samples}"
    return Figure(f"Answer to a status report, {platform.capitalize()}", ours / theirs, 1.5, 1.1, detail=detail)


async def race(muster: Rig, other: Rig, platform: str, samples: int) -> tuple[float, float]:
    """The median of each. Their samples alternate, so that the machine's noise falls on both."""
    times: dict[Rig, list[float]] = {muster: [], other: []}
    for number in range(samples):
        for rig in (muster, other) if number % 2 else (other, muster):
            times[rig].append(await _report(rig, platform, number))
            await asyncio.sleep(PAUSE_SECONDS)
    if muster.count("log_entry WHERE kind = 'status'") != samples:
        sys.exit("Muster did not record every status report.")
    return median(times[muster]), median(times[other])


async def _report(rig: Rig, platform: str, number: int) -> float:
    """From when the platform has the report until it has the answer, which is one round trip and the bot's work."""
    people = rig.homes[platform][0].people
    sent = time.monotonic()
    answer = await rig.answer(platform, people[number % len(people)], f"status Wing {number} is clear, two aides here")
    if "status" not in answer.text:
        sys.exit(f"A status report was answered with: {answer.text}")
    return float(answer.at - sent)
