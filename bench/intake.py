"""The time to take in a long incident, over one a tenth as long."""

import asyncio
import sys
import time
from statistics import mean

from bench.figures import Figure
from bench.rig import MUSTER, running

ENTRIES, QUICK_ENTRIES = 300, 100
# No other entry of the incident holds the word "Entry".
WORDINGS = (
    "Entry {}: checked the east wing doors and called the alarm company",
    "log Entry {}: the generator has fuel for nine hours",
    "Entry {}: two aides moved to the west wing",
    "status Entry {}: my wing is clear and everyone is accounted for",
)


def measure(quick: bool) -> list[Figure]:
    entries = QUICK_ENTRIES if quick else ENTRIES
    # A short run on either side of the long one, so that a machine that is speeding up or slowing down cancels out.
    before, long, after = (asyncio.run(_take_in(count)) for count in (entries, 10 * entries, entries))
    name = f"Taking in {10 * entries:,} entries, over {entries}"
    detail = f"{long:.2f} s against {before:.2f} s and {after:.2f} s"
    return [Figure(name, long / mean((before, after)), 12, 10, detail=detail)]


async def _take_in(entries: int) -> float:
    """The answers cannot keep up under the rate limits, so the outbox grows along with the log."""
    # With no latency, which would add the same to every entry and hide growth.
    async with running(MUSTER, "telegram", round_trip=0) as rig:
        await rig.activate("telegram")
        telegram, people = rig.standins["telegram"], rig.homes["telegram"][0].people
        messages = [
            telegram.compose(people[number % len(people)], WORDINGS[number % len(WORDINGS)].format(number))
            for number in range(entries)
        ]
        started = time.monotonic()
        for message in messages:
            telegram.push(message=message)
        await rig.until(lambda: not telegram.pending, every=0.005)
        seconds = time.monotonic() - started
        if (logged := rig.count("log_entry WHERE text LIKE 'Entry %'")) != entries:
            sys.exit(f"Muster logged {logged} of {entries} entries.")
    return seconds
