"""What each kind of timer does when it falls due."""

from handlers import (
    access,
    briefings,
    calling,
    drills,
    duties,
    operations,
    periods,
    phases,
    reach,
    readiness,
    relief,
    residents,
    review,
)
from handlers.command import TimerHandler

TIMERS: dict[str, TimerHandler] = {
    phases.TIMER: phases.phase_due,
    duties.TIMER: duties.fall_due,
    calling.TIMER: calling.chase_unanswered,
    periods.ASK: periods.ask_for_status,
    periods.NUDGE: periods.nudge,
    periods.BOUNDARY: periods.cross_boundary,
    briefings.REMIND: briefings.remind,
    briefings.HELD: briefings.move_on,
    **residents.TIMERS,
    **operations.TIMERS,
    **relief.TIMERS,
    **reach.TIMERS,
    **drills.TIMERS,
    **review.TIMERS,
    **readiness.TIMERS,
    **access.TIMERS,
}
