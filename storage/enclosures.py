"""Queries on the files kept with log entries, and on the messages that entries came from."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence

from sqlalchemy import Select, select, update
from sqlalchemy.orm import Session

from storage.tables import Incident, LogEntry, Origin, SentFile

NAME_MAX_BYTES = 150
_RESERVED = '<>:"/\\|?*'


def files_of(session: Session, incident: Incident) -> Iterator[tuple[str, bytes]]:
    """Each kept file as it was sent, under the name that the log lists. One is in memory at a time."""
    for file in session.scalars(_of_incident(incident)).all():
        if (content := session.scalar(select(SentFile.content).filter_by(id=file.id))) is not None:
            yield file_name(file), content


def file_name(file: SentFile) -> str:
    """Safe on any disk. The number makes it unique, and rules out hidden files and Windows's device names."""
    safe = "".join("_" if each in _RESERVED or unicodedata.category(each)[0] == "C" else each for each in file.name)
    stem, _, ending = safe.strip(". ").rpartition(".")
    stem, ending = (stem, f".{ending}") if stem and len(ending) <= 10 else (safe.strip(". "), "")
    stem = stem.encode()[:NAME_MAX_BYTES].decode(errors="ignore").rstrip(". ")
    return f"{file.id:04}-{stem or file.kind}{ending}"


def files_by_entry(session: Session, incident: Incident) -> dict[int, list[SentFile]]:
    found = defaultdict(list)
    for file in session.scalars(_of_incident(incident)):
        found[file.entry_id].append(file)
    return dict(found)


def files_of_message(session: Session, message: str) -> Sequence[SentFile]:
    return session.scalars(select(SentFile).filter_by(message=message).order_by(SentFile.id)).all()


def not_kept(file: SentFile) -> str:
    named = f" “{file.name}”" if file.name else ""
    return f"The {file.kind}{named} was not kept: {file.trouble or 'it has not arrived'}."


def wordings(session: Session, message: str) -> Sequence[Origin]:
    """The message as first sent, then each edit of it."""
    return session.scalars(select(Origin).filter_by(message=message).order_by(Origin.id)).all()


def report_text(session: Session, entry: LogEntry) -> str:
    """A status report as last edited."""
    edits = select(Origin.report).filter_by(corrects_id=entry.id).where(Origin.report.is_not(None))
    return session.scalar(edits.order_by(Origin.id.desc()).limit(1)) or entry.text


def pass_on(session: Session, entry: LogEntry, copy: LogEntry) -> None:
    """The entry's files and edits now belong to its copy."""
    session.add(copy)
    session.flush()
    session.execute(update(SentFile).filter_by(entry_id=entry.id).values(entry_id=copy.id))
    session.execute(update(Origin).filter_by(entry_id=entry.id).values(entry_id=copy.id))
    session.execute(update(Origin).filter_by(corrects_id=entry.id).values(corrects_id=copy.id))


def _of_incident(incident: Incident) -> Select[SentFile]:
    return select(SentFile).join(LogEntry).where(LogEntry.incident_id == incident.id).order_by(SentFile.id)
