"""A doctrine's forms left open for a pen. What outlasts an incident, such as the directory, is filled in."""

from bisect import bisect_right
from dataclasses import replace
from functools import cache

from content.form_schema import Blank
from core.binders import Roster
from core.dossier import Dossier, Entry
from core.records import Heading, LogRecord, PeriodSpan, PlanContent, PlanRecord, Seat
from forms.activity_log import activity_log
from forms.blocks import Block, Field, FieldRow, Form, Room, Row, SignatureBlock, Table, TextBox
from forms.described import described
from forms.fields import NO_REPORT, incident_and_period, plain
from forms.pdf import page_count, to_pdf
from forms.quick_start import quick_start

PEN_LINE = "_" * 14
PEN_ROWS = (3, 4, 6, 8, 10, 12, 15, 18)


def blank_pdf(form: Blank, roster: Roster) -> bytes:
    """Its empty tables get as many rows as fit without adding a page."""
    rendered = cache(to_pdf)

    def pages(rows: int) -> int:
        return page_count(rendered(_blank(form, roster, rows)))

    fitting = bisect_right(PEN_ROWS, pages(PEN_ROWS[0]), lo=1, key=pages)
    return rendered(_blank(form, roster, PEN_ROWS[fitting - 1]))


def _blank(form: Blank, roster: Roster, rows: int) -> Form:
    at = roster.prepared.at
    heading = Heading(roster.facility, roster.zone, 0, "", form.doctrine)
    period = PeriodSpan(1, at, at)
    if form.layout == "activity-log":
        filled = activity_log(form, LogRecord(heading, (period,), "", "", (), at))
    else:
        plan = PlanRecord(PlanContent(heading, period, team=seats(roster, named=False)), at)
        team = tuple(Entry(each.id, each.title, {"position": each.title}) for each in roster.pack.positions.values())
        dossier = Dossier(plan, {**roster.facts, "facility.name": roster.facility}, {**roster.tables, "team": team})
        filled = quick_start(form, dossier) if form.layout else described(form, dossier)[0]
    top = incident_and_period(heading, (period,))
    blocks = tuple(_OPEN_HEADING if each == top else _opened(each, rows, form) for each in filled.blocks)
    return replace(filled, blocks=blocks, incident=f"Incident: {PEN_LINE * 2}", stamp="", dense=True)


def seats(roster: Roster, *, named: bool) -> tuple[Seat, ...]:
    """Each box has a line for a name. If `named`, the designee stands above it."""
    positions = roster.pack.positions
    return tuple(
        Seat(
            each.title,
            positions[each.reports_to].title if each.reports_to else None,
            "\n".join([*(first.name for first in roster.succession.get(each.id, ())[:1] if named), "", PEN_LINE]),
        )
        for each in positions.values()
    )


_OPEN_HEADING = FieldRow(
    (Field("1. INCIDENT NAME", (Room(1.5),)), Field("2. OPERATIONAL PERIOD", plain("From:\n\nTo:")))
)


def _opened(block: Block, rows: int, form: Blank) -> Block:
    if isinstance(block, SignatureBlock):
        return replace(block, name="", at="\n")
    if isinstance(block, TextBox) and block.entries == (NO_REPORT,):
        return replace(block, entries=((Room(4),),))
    if isinstance(block, FieldRow) and form.layout == "activity-log":
        return FieldRow(tuple(replace(each, value=(Room(1.2),)) for each in block.fields))
    if isinstance(block, Table) and isinstance(last := block.rows[-1], Row):
        if last.cells == (NO_REPORT,):
            return replace(block, rows=(Row(((Room(1.3),),) * len(block.columns)),) * rows)
        if len(block.rows) > 1 and len(set(block.rows)) == 1:
            taller = tuple((Room(1.4),) if cell == (Room(1),) else cell for cell in last.cells)
            return replace(block, rows=(Row(taller),) * rows)
    return block
