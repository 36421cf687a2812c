"""The planning self-assessment: its open items first, then every question."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from core.records import AssessedQuestion, AssessmentRecord
from forms.blocks import Divider, Field, FieldRow, Form, Row, SignatureBlock, Text
from forms.fields import absent, noted, plain, row, table
from forms.times import date_and_time

SHEET_HEADER = (
    "Number",
    "Topic",
    "Question",
    "Details",
    "Answer",
    "Open",
    "Note",
    "Answered by",
    "Answered",
    "Facility",
)
_SHARES = {"NO.": 6, "QUESTION": 54, "ANSWER": 13, "NOTE": 27}


def self_assessment(record: AssessmentRecord) -> Form:
    gaps = [each for each in record.questions if each.is_open and each.answer]
    unanswered = sum(each.answer is None for each in record.questions)
    in_place = len(record.questions) - len(gaps) - unanswered
    counts = {"IN PLACE OR NOT APPLICABLE": in_place, "OPEN ITEMS": len(gaps), "NOT ANSWERED": unanswered}
    at = date_and_time(record.prepared_at, record.zone)
    blocks = (
        FieldRow(tuple(Field(label, plain(str(number))) for label, number in counts.items())),
        table("OPEN ITEMS", _SHARES, _rows(record, gaps), "Answered No or Partly", empty="None so far"),
        table("ALL QUESTIONS", _SHARES, _rows(record, record.questions)),
        SignatureBlock("PREPARED BY", record.prepared_by or "", at, record.facility),
    )
    routing = "The facility's own answers. They are not a finding of compliance."
    return Form("NHICS", "Planning Self-Assessment", record.facility, record.title, routing, blocks)


def sheet_rows(record: AssessmentRecord) -> Iterator[tuple[str, ...]]:
    for each in record.questions:
        by, at = (each.answered.name, date_and_time(each.answered.at, record.zone)) if each.answered else ("", "")
        question = str(each.number), each.topic, each.text, "; ".join(each.details)
        yield *question, each.answer_label, "yes" if each.is_open else "no", each.note, by, at, record.facility


def _rows(record: AssessmentRecord, questions: Sequence[AssessedQuestion]) -> Iterator[Row | Divider]:
    for topic, own in groupby(questions, lambda each: each.topic):
        yield Divider(topic)
        for each in own:
            signed = f"{each.answered.name}, {date_and_time(each.answered.at, record.zone)}" if each.answered else ""
            question = (Text(each.text), *(Text(f"• {detail}", "note") for detail in each.details))
            answer = each.answer_label if each.answer else absent(each.answer_label)
            note = noted(each.note, signed) if each.note else (Text(signed, "note"),)
            yield row(str(each.number), question, answer, note)
