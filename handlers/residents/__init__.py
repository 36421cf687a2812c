"""Accounting for every resident, and for those who arrive or are hurt."""

from handlers.base.command import Command, TimerHandler, alone
from handlers.residents import admissions, casualties, moves, overview, retracting, transit, volunteers

# None is wordy: what was typed may hold a name or a condition, which must stay out of the log.
COMMANDS: dict[str, Command] = {
    "evac": Command(moves.evac, afterwards=True),
    "arrived": Command(moves.arrived, afterwards=True),
    "returned": Command(moves.returned, afterwards=True),
    "safe": Command(moves.safe, afterwards=True),
    "notified": Command(moves.notified, afterwards=True),
    "family": Command(moves.notified, afterwards=True),
    "retract": Command(retracting.retract, afterwards=True),
    "residents": Command(overview.residents, alone, needs_incident=False),
    "admit": Command(admissions.admit),
    "casualty": Command(casualties.casualty, afterwards=True),
    "volunteer": Command(volunteers.volunteer, afterwards=True),
}
TIMERS: dict[str, TimerHandler] = {transit.TIMER: transit.raise_overdue}
