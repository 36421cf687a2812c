"""A form as a PDF.

Typst needs memory for every table row that it holds. So a long table is set in parts, without headers or
footers, and a last pass binds the parts' pages together and numbers them. Copies of a form are set a few at a time.
"""

import io
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import Any

from forms.blocks import Divider, Form, Photo, Row, Table, Text
from forms.characters import for_page
from forms.typesetter import Part, bind, typeset, typeset_part

# Size is counted in characters. A cell with its rules, a tick box and a photo each cost about as much as this many.
CELL_SIZE = 67
PHOTO_SIZE = 4_000
BLOCK_SIZE = 600
ROW_SIZE = 200
PART_SIZE = 100_000


def to_pdf(*copies: Form, packet_page: int = 0) -> bytes:
    """Each copy starts on a new page. In a packet of forms, `packet_page` is the number of the first page there."""
    files = []
    for batch in _batches(copies):
        sizes = _table_sizes(batch[0])
        if sum(sizes.values()) <= PART_SIZE:
            files.append(typeset(batch, packet_page))
        else:
            files.append(bind(batch[0], _long_tables(batch[0], sizes), packet_page))
        packet_page = packet_page and packet_page + page_count(files[-1])
    if len(files) == 1:
        return files[0]
    return joined(f"{copies[0].number} {copies[0].title}", ((None, file) for file in files))


def joined(title: str, files: Iterable[tuple[str | None, bytes]], finish: Callable[[Any], None] | None = None) -> bytes:
    """`files` are PDFs, each with its bookmark if it gets one. `finish` may still change the pages."""
    from pypdf import PdfWriter

    writer = PdfWriter()
    for bookmark, file in files:
        writer.append(io.BytesIO(file), bookmark and for_page(bookmark), import_outline=False)
        if bookmark:
            writer.page_mode = "/UseOutlines"
    if finish:
        finish(writer)
    writer.add_metadata({"/Title": for_page(title)})
    out = io.BytesIO()
    writer.write(out)
    return out.getvalue()


def page_count(pdf: bytes) -> int:
    from pypdf import PdfReader

    return len(PdfReader(io.BytesIO(pdf)).pages)


def _batches(copies: Sequence[Form]) -> Iterator[list[Form]]:
    batch: list[Form] = []
    filled = 0
    for form in copies:
        size = BLOCK_SIZE * len(form.blocks) + sum(_table_sizes(form).values())
        if batch and filled + size > PART_SIZE:
            yield batch
            batch, filled = [], 0
        batch.append(form)
        filled += size
    yield batch


def _long_tables(form: Form, sizes: dict[int, int]) -> Iterator[tuple[bytes, int]]:
    """The longest table is divided, and so is any other that is too long. Each after the first starts a new page."""
    places = [place for place, size in sizes.items() if size > PART_SIZE or size == max(sizes.values())]
    cuts = [0, *places[1:], len(form.blocks)]
    for place, start, end in zip(places, cuts, cuts[1:], strict=False):
        yield from _parts(replace(form, blocks=form.blocks[start:end]), place - start)


def _parts(form: Form, place: int) -> Iterator[tuple[bytes, int]]:
    """Each part, with how many of its pages to use."""
    before, table, after = form.blocks[:place], form.blocks[place], form.blocks[place + 1 :]
    assert isinstance(table, Table)
    totals = [0, *accumulate(map(_size, table.rows))]
    start, last = 0, False
    while not last:
        end = bisect_left(totals, totals[start] + PART_SIZE)
        last = end >= len(table.rows)
        blocks = (*before, replace(table, rows=table.rows[start:end]), *(after if last else ()))
        part = typeset_part(replace(form, blocks=blocks), len(before))
        rows, pages = (len(part.rows), part.pages) if last else _seam(part)
        yield part.pdf, pages
        start, before = start + rows, ()


def _seam(part: Part) -> tuple[int, int]:
    """How many rows and pages to keep: up to the last page that opens with a new row, so none is left half empty."""
    for index in range(len(part.rows) - 1, 0, -1):
        (earlier_page, whole), (page, _) = part.rows[index - 1 : index + 1]
        if whole and earlier_page < page:
            return index, page - 1
    return len(part.rows), part.pages


def _table_sizes(form: Form) -> dict[int, int]:
    return {place: sum(map(_size, block.rows)) for place, block in enumerate(form.blocks) if isinstance(block, Table)}


def _size(row: Row | Divider) -> int:
    if isinstance(row, Divider):
        return ROW_SIZE
    held = sum(
        len(each.text) if isinstance(each, Text) else PHOTO_SIZE if isinstance(each, Photo) else CELL_SIZE
        for cell in row.cells
        for each in cell
    )
    return max(ROW_SIZE, CELL_SIZE * len(row.cells)) + held
