"""What an after-action report is made from. Instants are real time unless a field says otherwise."""

from dataclasses import dataclass
from datetime import date, datetime, timedelta

from core.binders import Attendee
from core.incident_clock import IncidentClock
from core.records import LogRecord, Objective, Signature

# Kinds of remark: a participant's, and then a reviewer's.
WELL, CHANGE = "well", "change"
OBJECTIVE, RATING, STRENGTH, AREA, CONCLUSION = "objective", "rating", "strength", "area", "conclusion"
RATINGS = {
    "P": "Performed without challenges",
    "S": "Performed with some challenges",
    "M": "Performed with major challenges",
    "U": "Unable to be performed",
}
ON_TIME, LATE, MISSING, NOT_DUE = "On time", "Late", "No report", "Not yet due"


@dataclass(frozen=True)
class Said:
    kind: str
    objective: int | None
    text: str
    by: Signature


@dataclass(frozen=True)
class Aim:
    """An objective. `note` says if it was dropped from the plan, or was never in it."""

    number: int
    objective: Objective
    note: str = ""


@dataclass(frozen=True)
class Stint:
    name: str
    since: datetime
    until: datetime | None


@dataclass(frozen=True)
class Post:
    """A position that someone was asked to fill."""

    title: str
    called_at: datetime
    stints: tuple[Stint, ...]

    @property
    def time_to_fill(self) -> timedelta | None:
        return self.stints[0].since - self.called_at if self.stints else None


@dataclass(frozen=True)
class Workload:
    """The tasks of a position, or the steps of the checklists."""

    title: str
    done: int
    skipped: int
    left: int
    vital_left: tuple[str, ...]  # the life-safety ones among those left


@dataclass(frozen=True)
class StatusRequest:
    period: int
    name: str
    outcome: str
    answered_after: timedelta | None


@dataclass(frozen=True)
class Headcount:
    residents: int
    never_seen: int
    open_at_end: int
    has_census: bool
    complete_at: datetime | None  # when the last of them was first seen safe, here or elsewhere
    wanted: bool = True  # whether a count was open


@dataclass(frozen=True)
class Action:
    number: int
    text: str
    owner: str
    starts_on: date
    due_on: date
    done: Signature | None
    outcome: str


@dataclass(frozen=True)
class Inject:
    """A development of a drill."""

    at: datetime  # on the drill's clock
    position: str  # its title
    to: str  # who had its duties
    text: str
    expected: str  # empty for one sent by hand without any


@dataclass(frozen=True)
class Exercise:
    kind: str  # "tabletop" if it followed a scenario, or else "drill"
    scenario: str
    controller: str
    injects: tuple[Inject, ...]


@dataclass(frozen=True)
class Review:
    log: LogRecord  # on the incident's clock
    clock: IncidentClock
    exercise: Exercise | None
    state: str
    on_paper: bool  # run wholly on paper, and typed in afterwards
    hazard: str
    summary: str
    started_at: datetime
    ended_at: datetime | None
    prepared: Signature
    commanders: tuple[str, ...]
    participants: tuple[Attendee, ...]
    aims: tuple[Aim, ...]
    posts: tuple[Post, ...]
    workloads: tuple[Workload, ...]
    status_requests: tuple[StatusRequest, ...]
    headcount: Headcount
    remarks: tuple[Said, ...]
    actions: tuple[Action, ...]

    @property
    def until(self) -> datetime:
        return self.ended_at or self.prepared.at

    def real(self, shown: datetime) -> datetime:
        return self.clock.real_at(shown) or shown

    def said(self, kind: str, objective: int | None = None) -> list[Said]:
        return [each for each in self.remarks if (each.kind, each.objective) == (kind, objective)]
