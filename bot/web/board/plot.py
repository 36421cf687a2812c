"""Lays temperature readings out for the board's plot."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from core.temperatures import Limits, current_spell, say_degrees
from handlers.base.turn import Turn
from handlers.temperatures.areas import limits
from storage.operations import areas_of, readings_of

WIDTH, HEIGHT, LEFT, EDGE = 400, 130, 46, 10
LINES_MAX = 4  # each has its own dash and letter, and more could not be told apart
SHOWN = timedelta(hours=24)
Readings = Sequence[tuple[datetime, float]]


@dataclass(frozen=True)
class Line:
    area: str
    latest: str
    trouble: str
    points: list[tuple[float, float]]


@dataclass(frozen=True)
class Plot:
    lines: list[Line]
    others: list[Line]
    limits: list[tuple[str, float]]
    first: str
    last: str


def draw_plot(turn: Turn) -> Plot | None:
    """The area furthest out of range comes first."""
    bounds = limits(turn)
    areas = {
        area.name: readings
        for area in areas_of(turn.session, turn.incident)
        if (readings := [(each.at, each.degrees) for each in readings_of(turn.session, area)])
    }
    if not areas:
        return None
    names = sorted(areas, key=lambda name: -bounds.excess(areas[name][-1][1]))
    last = max(readings[-1][0] for readings in areas.values())
    recent = {name: [each for each in areas[name] if each[0] >= last - SHOWN] for name in names[:LINES_MAX]}
    every = [each for readings in recent.values() for each in readings]
    first = min([last - timedelta(minutes=30), *(at for at, _ in every)])
    degrees = [bounds.low, bounds.high, *(value for _, value in every)]
    low, high = min(degrees) - 2, max(degrees) + 2

    def y(value: float) -> float:
        return round(HEIGHT - EDGE - (value - low) / (high - low) * (HEIGHT - 2 * EDGE), 1)

    def x(at: datetime) -> float:
        return round(LEFT + (at - first) / (last - first) * (WIDTH - LEFT - 2 * EDGE), 1)

    lines = [
        _line(turn, name, areas[name], bounds, [(x(at), y(value)) for at, value in recent.get(name, ())])
        for name in names
    ]
    marks = [(say_degrees(each).replace(" ", ""), y(each)) for each in (bounds.high, bounds.low)]
    return Plot(lines[:LINES_MAX], lines[LINES_MAX:], marks, turn.time(first), turn.time(last))


def _line(turn: Turn, name: str, readings: Readings, bounds: Limits, points: list[tuple[float, float]]) -> Line:
    spell, (at, degrees) = current_spell(readings, bounds), readings[-1]
    trouble = f"Too {spell.side} since {turn.time(spell.since)}" if spell else ""
    return Line(name, f"{say_degrees(degrees)} at {turn.time(at)}", trouble, points)
