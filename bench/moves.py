"""The time to record one resident's move at 1,200 residents, over that at 120."""

import sys
import time
from contextlib import ExitStack, closing
from datetime import UTC, datetime
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from bench.figures import Figure
from bot.rehearsal.stage import Stage
from bot.wiring import open_database
from storage.files.facility import read_facilities

SMALL, LARGE = 120, 1200
SAMPLES, QUICK_SAMPLES = 30, 10
WINGS = "ABCD"


def measure(quick: bool) -> list[Figure]:
    samples = QUICK_SAMPLES if quick else SAMPLES
    with ExitStack() as stack:
        stages = {size: _half_evacuated(stack, size) for size in (SMALL, LARGE)}
        times: dict[int, list[float]] = {size: [] for size in stages}
        for number in range(samples):
            for size, stage in stages.items():  # by turns, so that the machine's noise falls on both
                room = _room(size - 1 - number, size)
                for command in (f"evac {room} to Oak Manor by van", f"arrived {room}"):
                    times[size].append(_timed(stage, command, room))
    small, large = median(times[SMALL]), median(times[LARGE])
    detail = f"{large * 1000:.1f} ms against {small * 1000:.1f} ms, medians of {2 * samples}"
    return [Figure(f"Recording a move at {LARGE:,} residents, over {SMALL}", large / small, 2, detail=detail)]


def _room(number: int, size: int) -> str:
    return str(1000 * (1 + number * len(WINGS) // size) + number % (size // len(WINGS)))


def _half_evacuated(stack: ExitStack, size: int) -> Stage:
    """One wing has arrived and one is in transit, with a count open and on a phone. The residents are invented."""
    folder = Path(stack.enter_context(TemporaryDirectory()))
    letters = str.maketrans("0123456789", "abcdefghij")
    rows = [
        f"Sample R{str(n).translate(letters)},{_room(n, size)},{WINGS[n * len(WINGS) // size]}" for n in range(size)
    ]
    (folder / "residents.csv").write_text("\n".join(["Name,Room,Wing", *rows]))
    (folder / "staff.csv").write_text("Name,Positions\nNurse,\nAide,\n")
    lists = 'staff = "staff.csv"\nresidents = "residents.csv"\n'
    (folder / "facility.toml").write_text(f'name = "Sample Home"\ntimezone = "America/Chicago"\n{lists}')
    database = stack.enter_context(closing(open_database(f"sqlite:///{folder / 'muster.db'}")))
    stage = Stage(database, read_facilities(folder / "facility.toml")[0], datetime.now(UTC), folder)
    moves = ("evac wing A to Mercy by bus", "arrived wing A", "evac wing B to Elm House by bus")
    for command in ("start evacuation", *moves, "count wing D"):
        list(stage.act("Nurse", "typed", f"/incident {command}", direct=True))
    return stage


def _timed(stage: Stage, command: str, room: str) -> float:
    started = time.perf_counter()
    said = list(stage.act("Aide", "typed", f"/incident {command}", direct=True))
    seconds = time.perf_counter() - started
    if not any(button.label == "Undo" and room in each.text for each in said for button in each.buttons):
        sys.exit(f"{command} was not recorded.")
    return seconds
