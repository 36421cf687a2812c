"""The Incident Management Team as a chart."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import filterfalse

from core.records import Seat
from forms.blocks import Band, BandChart, Box, Cell, Chart, Text, Tree

LARGEST_TREE = 16  # seats
BAND_MEMBERS = 12


def team_chart(label: str, team: Sequence[Seat], hint: str = "") -> Chart | BandChart:
    trees = _trees(team)
    if len(team) <= LARGEST_TREE:
        return Chart(label, trees, hint)
    heads = (replace(tree.head, below=tuple(box for tier in tree.tiers for box in tier)) for tree in trees)
    return BandChart(label, tuple(band for head in heads for band in _bands(head, "", ())), hint)


def _bands(box: Box, supervisor: str, rails: tuple[bool, ...]) -> Iterator[Band]:
    """Each band names its supervisor, who may be on the page before."""
    members = [each for each in box.below if not _heads(each)]
    heads = [each for each in box.below if _heads(each)]
    # Members beyond one band's worth go under a box that repeats only the title.
    for start in range(BAND_MEMBERS, len(members), BAND_MEMBERS):
        heads.append(Box(f"Also under {box.title}", (), False, tuple(members[start : start + BAND_MEMBERS])))
    note = (Text(f"reports to {supervisor}", "note"),) if supervisor and box.value else ()
    yield Band(Box(box.title, (*box.value, *note), box.filled), tuple(members[:BAND_MEMBERS]), rails, bool(heads))
    for place, head in enumerate(heads, 1):
        yield from _bands(head, box.title, (*rails, place < len(heads)))


def _heads(box: Box) -> bool:
    return bool(box.below) or box.title.endswith("Chief")


def _trees(team: Sequence[Seat]) -> tuple[Tree, ...]:
    """A seat whose supervisor is not listed before it heads a tree of its own, so that nobody is left out."""
    places: dict[str | None, int] = {}
    under: defaultdict[int | None, list[int]] = defaultdict(list)
    for place, seat in enumerate(team):
        under[places.get(seat.reports_to)].append(place)
        places[seat.title] = place

    def box(place: int) -> Box:
        seat = team[place]
        return Box(seat.title, _staffing(seat), seat.holder is not None, tuple(map(box, under[place])))

    return tuple(Tree(replace(head, below=()), _tiers(head.below)) for head in map(box, under[None]))


def _tiers(boxes: Sequence[Box]) -> tuple[tuple[Box, ...], ...]:
    """An ICS chart has the Command Staff above the sections, and keeps the title Chief for the head of a section."""
    staff, sections = tuple(filterfalse(_heads, boxes)), tuple(filter(_heads, boxes))
    return tuple(tier for tier in (staff, sections) if tier)


def _staffing(seat: Seat) -> Cell:
    lines = []
    if seat.holder is not None:
        lines.append(Text(seat.holder, "strong"))
    elif not seat.asked:
        lines.append(Text("Unfilled", "absent"))
    if seat.asked:
        lines += [Text(seat.asked, "note" if seat.holder else "plain"), Text("asked, no answer yet", "note")]
    if seat.holder is None and seat.covered_by:
        lines.append(Text(f"covered by {seat.covered_by}", "note"))
    return tuple(lines)
