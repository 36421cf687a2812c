"""The report as a PDF, drawn like any form."""

from dataclasses import replace

from core.review import Review
from forms.aar.outline import FOOTER, TITLE, edition, outline
from forms.blocks import Form
from forms.fields import incident_title
from forms.pdf import to_pdf


def as_pdf(review: Review) -> bytes:
    heading = review.log.heading
    tables = tuple(
        replace(table, label="  ·  ".join(filter(None, (section.title.upper(), table.label))))
        for section in outline(review)
        for table in section.tables
    )
    return to_pdf(
        Form(
            "AAR/IP",
            TITLE,
            heading.facility,
            incident_title(heading),
            FOOTER,
            tables,
            stamp=edition(review),
            drill=review.exercise is not None,
        )
    )
