"""Several forms as one PDF behind an index, and the index of a folder of forms."""

import io
from collections.abc import Sequence

from content.form_schema import Blank
from core.dossier import Dossier
from core.records import LogRecord, PeriodSpan
from forms.blocks import Block, Cell, Column, Field, FieldRow, Form, Row, Table, TextBox
from forms.characters import for_page
from forms.fields import incident_title, noted, period_span, plain, preparer
from forms.pdf import page_count, to_pdf
from forms.times import date_and_time

Part = tuple[Blank, Dossier | LogRecord, Sequence[Form]]


def bundle(title: str, parts: Sequence[Part], left_out: Sequence[Blank]) -> bytes:
    """Each form keeps its own page numbers, and its footer adds the page of the packet that the index gives."""
    from pypdf import PdfWriter

    # Numbers do not change the index's length, so one without them says where the first form starts.
    page = page_count(to_pdf(_contents(title, parts, [0] * len(parts), left_out))) + 1
    files, starts = [], []
    for _, _, copies in parts:
        files.append(to_pdf(*copies, packet_page=page))
        starts.append(page)
        page += page_count(files[-1])
    writer = PdfWriter()
    writer.append(io.BytesIO(to_pdf(_contents(title, parts, starts, left_out))), "Index")
    for (form, source, _), file in zip(parts, files, strict=True):
        writer.append(io.BytesIO(file), for_page(", ".join(filter(None, (_name(form), _scope(source))))))
    writer.add_metadata({"/Title": for_page(title)})
    writer.page_mode = "/UseOutlines"
    out = io.BytesIO()
    writer.write(out)
    return out.getvalue()


def folder_index(dossier: Dossier, files: Sequence[tuple[Blank, str]]) -> Form:
    care = "Holds personal details: keep it out of chat."
    rows = tuple(
        Row((plain(form.code), noted(form.title, care * form.restricted), plain(name))) for form, name in files
    )
    table = Table("FILES", (Column("FORM", 15), Column("TITLE", 40), Column("FILE", 45)), rows)
    return _index("Incident Forms", dossier, (dossier.plan.content.period,), table)


def _contents(title: str, parts: Sequence[Part], starts: Sequence[int], left_out: Sequence[Blank]) -> Form:
    rows = tuple(
        Row((plain(form.code), noted(form.title, _scope(source)), plain(str(start))))
        for (form, source, _), start in zip(parts, starts, strict=True)
    )
    table = Table("CONTENTS", (Column("FORM", 18), Column("TITLE", 66), Column("PACKET PAGE", 16)), rows)
    missing = (TextBox("LEFT OUT", tuple(map(_left_out, left_out))),) if left_out else ()
    periods = {period.number: period for _, source, _ in parts for period in _periods(source)}
    return _index(title, parts[0][1], [periods[number] for number in sorted(periods)], table, *missing)


def _index(title: str, source: Dossier | LogRecord, periods: Sequence[PeriodSpan], *blocks: Block) -> Form:
    heading = source.heading if isinstance(source, LogRecord) else source.plan.content.heading
    signed = preparer(source)
    prepared = Field("PREPARED", noted(date_and_time(signed.at, heading.zone), signed.name), 0.55)
    incident = Field("INCIDENT NAME", noted(incident_title(heading), heading.facility))
    top = FieldRow((incident, Field("OPERATIONAL PERIOD", period_span(periods, heading.zone)), prepared))
    return Form("Index", title, heading.facility, incident_title(heading), "", (top, *blocks), drill=heading.drill)


def _left_out(form: Blank) -> Cell:
    why = "It holds personal details. " * form.restricted
    return noted(_name(form), f"{why}On the computer that runs Muster: muster export {form.id} --out FOLDER")


def _name(form: Blank) -> str:
    return f"{form.code} {form.title}"


def _periods(source: Dossier | LogRecord) -> Sequence[PeriodSpan]:
    return source.periods if isinstance(source, LogRecord) else (source.plan.content.period,)


def _scope(source: Dossier | LogRecord) -> str:
    """Tells apart two copies of one form."""
    if isinstance(source, LogRecord):
        return source.name or "All staff"
    return f"Period {source.plan.content.period.number}"
