"""A doctrine's forms left open for a pen. What outlasts an incident, such as the directory, is filled in."""

from dataclasses import replace

from content.form_schema import Blank
from core.binders import Roster
from core.dossier import Dossier, Entry
from core.records import Heading, LogRecord, PeriodSpan, PlanContent, PlanRecord, Seat
from forms.activity_log import activity_log
from forms.blocks import Block, Field, FieldRow, Form, Room, Row, SignatureBlock, Table, TextBox
from forms.described import described
from forms.fields import NO_REPORT, incident_and_period, plain
from forms.quick_start import quick_start

PEN_LINE = "_" * 14
LOG_ROWS = 12
# Rows of a form's only table, which fill its page, by whether that is landscape.
PAGE_ROWS = {False: 13, True: 8}


def blank_form(form: Blank, roster: Roster) -> Form:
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
    alone = sum(isinstance(each, Table | TextBox) for each in filled.blocks) == 1 and not form.each
    rows = LOG_ROWS if form.layout == "activity-log" else PAGE_ROWS[form.landscape] if alone else 4
    blocks = tuple(_OPEN_HEADING if each == top else _opened(each, rows, form) for each in filled.blocks)
    return replace(filled, blocks=blocks, incident=f"Incident: {PEN_LINE * 2}", stamp="")


def seats(roster: Roster, *, named: bool) -> tuple[Seat, ...]:
    """Each box has a line for a name. If `named`, the designee stands above it."""
    positions = roster.pack.positions
    return tuple(
        Seat(
            each.title,
            positions[each.reports_to].title if each.reports_to else None,
            "\n".join([*(first.name for first in roster.succession.get(each.id, ())[:named]), "", PEN_LINE]),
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
            return replace(block, rows=(last,) * rows)
    return block
