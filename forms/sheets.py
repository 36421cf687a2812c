"""Rows of text as a file for a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice, zip_longest
from typing import Any

from forms.characters import for_file

_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
CELL_MAX_UNITS = 32_767  # of UTF-16, which is how Excel counts
CONTINUED = "(continued)"
# Excel reads _x0041_ as "A", unless it is parted between two runs of text.
_INSIDE_ESCAPE = re.compile(r"(?<=_)(?=x[0-9A-Fa-f]{4}_)")
_WIDTH_SAMPLE_ROWS = 200


def to_csv(header: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    out = io.StringIO()
    # Quoting every cell keeps it whole in a spreadsheet that also splits at semicolons or tabs.
    writer = csv.writer(out, quoting=csv.QUOTE_ALL)
    writer.writerow(header)
    writer.writerows([_as_text(cell) for cell in row] for row in rows)
    # Without the byte order mark Excel reads the file in the local code page.
    return out.getvalue().encode("utf-8-sig")


def to_xlsx(name: str, header: Sequence[str], rows: Iterable[Sequence[str]], about: Mapping[str, str]) -> bytes:
    """The table, and a second sheet that says whose it is even when it has no rows."""
    from openpyxl import Workbook  # slow to import, and seldom needed

    book = Workbook(write_only=True)
    book.properties.creator = "Muster"
    sheet = book.create_sheet(name)
    sheet.freeze_panes = "A2"
    sheet.print_title_rows = "1:1"
    _fill(sheet, header, rows)
    _fill(book.create_sheet("About"), list(about), [list(about.values())])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _fill(sheet: Any, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.rich_text import CellRichText
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    wrapped, bold = Alignment(wrap_text=True, vertical="top"), Font(bold=True)

    def cell(text: str, heads: bool = False) -> object:
        runs = _INSIDE_ESCAPE.split(text)
        made: Any = WriteOnlyCell(sheet)
        made.value = CellRichText(runs) if len(runs) > 1 else text
        made.data_type = "s"  # openpyxl takes "=…" for a formula and "#N/A" for an error
        made.alignment = wrapped
        if heads:
            made.font = bold
        if text.lstrip().startswith(_FORMULA_STARTS):
            made.quotePrefix = True  # so that it stays text when someone edits the cell
        return made

    rest = iter(rows)
    sample = list(islice(rest, _WIDTH_SAMPLE_ROWS))
    for place, (label, *texts) in enumerate(zip(header, *sample, strict=True), 1):
        widest = max([min(len(label), 20), *map(len, texts)])
        sheet.column_dimensions[get_column_letter(place)].width = min(widest, 60) + 4
    sheet.append([cell(label, heads=True) for label in header])
    for row in chain(sample, rest):
        for line in _continued(row):
            sheet.append([cell(text) if text else None for text in line])


def _continued(row: Sequence[str]) -> Iterator[list[str]]:
    """The row, and below it the rest of any cell that holds more than Excel allows."""
    for number, pieces in enumerate(zip_longest(*(_pieces(for_file(text)) for text in row), fillvalue="")):
        line = list(pieces)
        if number and "" in line:
            line[line.index("")] = CONTINUED
        yield line


def _pieces(text: str) -> list[str]:
    safe = text.isascii() or len(text.encode("utf-16-le")) <= 2 * CELL_MAX_UNITS
    size = CELL_MAX_UNITS if safe else CELL_MAX_UNITS // 2
    return [text[start : start + size] for start in range(0, len(text), size)] or [""]


def _as_text(cell: str) -> str:
    could_run = cell.startswith(("\t", "\r")) or cell.lstrip().startswith(_FORMULA_STARTS)
    return for_file(f"'{cell}" if could_run else cell)
