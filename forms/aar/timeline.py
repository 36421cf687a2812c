"""The timeline: first its turning points, and then every entry."""

from collections import deque
from collections.abc import Iterator

from core.records import LogLine
from core.review import Review
from core.wording import count
from forms.aar.cells import stamp
from forms.activity_log import LATE_SECONDS, beginning
from forms.blocks import Cell, Divider, Row, Table, Text
from forms.fields import noted, plain, row, table

_SHARES = {"DATE/TIME": 20, "NAME AND POSITION": 23, "ENTRY": 57}
_LABELS = {"decision": "Decision", "handover": "Handover", "development": "Development", "status": "Status report"}
_TURNING_POINTS = ("incident", "drill", "decision", "handover", "phase")


def turning_points(review: Review) -> Table:
    """Of the many entries about residents, the first of each sort: the first departure, the first return."""
    rows, sorts = [], {"count", "asked"}  # Muster's own prompting is no turning point
    for line in review.log.lines:
        if line.kind == "residents" and line.event not in sorts:
            sorts.add(line.event)
            rows.append(_entry(review, line))
        elif line.kind in _TURNING_POINTS:
            rows.append(_entry(review, line))
    return table("Key events, decisions and handovers", _SHARES, rows, _clock_hint(review))


def whole_log(review: Review) -> Table:
    return table("Every log entry", _SHARES, _by_period(review), _clock_hint(review))


def developments(review: Review) -> Iterator[Table]:
    if review.exercise and review.exercise.injects:
        rows = (
            row(stamp(review, each.at), noted(each.position, each.to), each.text, each.expected)
            for each in review.exercise.injects
        )
        shares = {"DATE/TIME": 17, "SENT TO": 19, "DEVELOPMENT": 32, "EXPECTED RESPONSE": 32}
        hint = "Answers are in the timeline"
        if review.clock.paces:
            hint = f"On the drill's clock. {hint}"
        yield table("Scenario developments", shares, rows, hint)


def _clock_hint(review: Review) -> str:
    return "On the drill's clock, with real time beneath" if review.clock.paces else ""


def _by_period(review: Review) -> Iterator[Row | Divider]:
    coming = deque(review.log.periods)
    for line in review.log.lines:
        while coming and coming[0].starts_at <= line.happened_at:
            yield beginning(coming.popleft(), review.log.heading.zone)
        yield _entry(review, line)


def _entry(review: Review, line: LogLine) -> Row:
    label = (Text(_LABELS[line.kind], "strong"),) if line.kind in _LABELS else ()
    # A photo, or even a file's name, may identify a resident, and this report goes to outsiders.
    files = (Text(f"{count(len(line.enclosures), 'file')} in the activity log", "note"),) if line.enclosures else ()
    return row(_when(review, line), noted(line.name, line.positions), (*label, *plain(line.text), *files))


def _when(review: Review, line: LogLine) -> Cell:
    shown, real = stamp(review, line.happened_at), stamp(review, review.real(line.happened_at))
    notes = [] if real == shown else [f"real {real}"]
    if abs((line.recorded_at - line.happened_at).total_seconds()) >= LATE_SECONDS:
        notes.append(f"recorded {stamp(review, line.recorded_at)}")
    return noted(shown, "\n".join(notes))
