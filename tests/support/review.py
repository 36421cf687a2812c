"""Ends an incident, and reads its after-action report."""

from unittest.mock import patch

import docx


def end(drill, by="Nurse"):
    """The closing plan and logs come as empty files: setting them is most of a test's time, and none is read here."""
    with patch("handlers.paperwork.render.render", return_value=b""):
        return drill(f"{by}: /incident end", f"{by} taps End")


def word_file(drill, by="Nurse", number=""):
    return docx.Document(drill(f"{by}: /incident aar {number} docx").files[0])


def report(drill, by="Nurse", number=""):
    """Each table's rows, under the heading above it."""
    tables, heading = {}, ""
    for block in word_file(drill, by, number).iter_inner_content():
        if hasattr(block, "rows"):
            tables[heading] = [[cell.text.strip() for cell in row.cells] for row in block.rows[1:]]
        elif block.style.name.startswith("Heading"):
            heading = block.text
    return tables
