"""An incident's team, as it is stored."""

from sqlalchemy.orm import Session

from core import team
from storage.incidents import live_assignments
from storage.tables import Assignment, Incident, Person


class Team(team.Team[Assignment, Person]):
    @classmethod
    def of(cls, session: Session, incident: Incident) -> "Team":
        return cls(incident.doctrine, live_assignments(session, incident))
