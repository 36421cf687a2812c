"""Measures `muster export 214` on logs of 1,000 and 10,000 invented entries.

A child starts with its parent's memory counted against it, so this process imports none of Muster.
"""

import multiprocessing
import os
import subprocess
import sys
import time
import zipfile
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from bench.figures import Figure

SHORT_ENTRIES, LONG_ENTRIES = 1_000, 10_000
MAX_TIME_RATIO = 12
MAX_PEAK_MB = 400

MUSTER = (sys.executable, "-c", "from bot.cli import main; main()")
SETTING = {
    "facility.toml": 'name = "Invented Care Center"\ntimezone = "America/Los_Angeles"\nstaff = "staff.csv"\n',
    "staff.csv": "Name,Phone,Positions\nCharge Nurse,555-0100,IC\n",
    "start.txt": "2027-01-12 02:14\nCharge Nurse in staff: /incident start fire Smoke in east wing\n",
}
SENTENCE = "Checked the east wing doors and called the alarm company about the panel. "


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_mb: float


def measure(quick: bool) -> list[Figure]:
    few, many = (each // 10 if quick else each for each in (SHORT_ENTRIES, LONG_ENTRIES))
    short, long = _export(few), _export(many)
    times = f"{long.seconds:.1f} s against {short.seconds:.1f} s"
    peaks = f"{long.peak_mb:.0f} MB for {many:,} entries, {short.peak_mb:.0f} MB for {few:,}"
    return [
        Figure(f"Export of {many:,} entries, over {few:,}", long.seconds / short.seconds, MAX_TIME_RATIO, detail=times),
        Figure("Export's peak memory", max(short.peak_mb, long.peak_mb), MAX_PEAK_MB, unit=" MB", detail=peaks),
    ]


def _export(entries: int) -> Cost:
    with TemporaryDirectory(prefix="muster-bench-") as name:
        folder = Path(name)
        url = start_incident(folder, SETTING)
        _in_child(_fill_log, url, entries)
        cost = _muster(folder, url, "export", "214", "--format", "pdf", "--out", "exported")
        (pdf,) = (folder / "exported").glob("*.pdf")
        _in_child(_check_ending, pdf, entries)
    return cost


def start_incident(folder: Path, files: dict[str, str]) -> str:
    """Returns the database's URL."""
    url = f"sqlite:///{folder / 'muster.db'}"
    for filename, text in files.items():
        (folder / filename).write_text(text, encoding="utf-8")
    _muster(folder, url, "replay", "start.txt", "--facility", "facility.toml", "--database", url)
    return url


def _muster(folder: Path, url: str, *arguments: str) -> Cost:
    # None of the caller's settings, so that the benchmark cannot reach a real database or chat.
    environment = {"DATABASE_URL": url, "PYTHONPATH": str(Path(__file__).resolve().parent.parent)}
    started = time.perf_counter()
    child = subprocess.Popen([*MUSTER, *arguments], cwd=folder, env=environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        sys.exit(f"muster {arguments[0]} failed with exit code {child.returncode}.")
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(time.perf_counter() - started, peak_bytes / 1e6)


def _in_child(job: Callable[..., None], *arguments: object) -> None:
    child = multiprocessing.get_context("spawn").Process(target=job, args=arguments)
    child.start()
    child.join()
    if child.exitcode:
        sys.exit(1)


def _fill_log(url: str, entries: int) -> None:
    """Tops the log up to `entries`, with notes of one to three lines, some recorded late."""
    from sqlalchemy import select

    from storage.database import Database
    from storage.tables import LogEntry

    database = Database(url)
    with database.write() as session:
        written = session.scalars(select(LogEntry).where(LogEntry.incident_id.is_not(None))).all()
        first = written[0]
        for number in range(len(written) + 1, entries + 1):
            at = first.happened_at + timedelta(seconds=4 * number)
            session.add(
                LogEntry(
                    facility_id=first.facility_id,
                    incident_id=first.incident_id,
                    person_id=first.person_id,
                    name="Charge Nurse",
                    positions="Incident Commander",
                    kind="note",
                    text=f"Entry{number}. {SENTENCE * (number % 3)}Done.",
                    happened_at=at,
                    recorded_at=at + timedelta(minutes=5 if number % 7 == 0 else 0),
                )
            )
    database.close()


def _check_ending(path: Path, entries: int) -> None:
    """An export that stopped short would look fast and small."""
    from pypdf import PdfReader

    if path.suffix == ".pdf":
        text = "".join(page.extract_text() for page in PdfReader(path).pages[-2:])
    else:
        with zipfile.ZipFile(path) as parts:
            text = parts.read("word/document.xml").decode()
    if f"Entry{entries}." not in text:
        sys.exit(f"{path.name} does not end with entry {entries}.")
