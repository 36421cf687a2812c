"""What each kind of timer does when it falls due."""

from handlers import (
    access,
    briefings,
    calling,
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
from handlers.drills import developments, schedule

TIMERS: dict[str, TimerHandler] = {
    phases.TIMER: phases.phase_due,
    duties.TIMER: duties.fall_due,
    calling.TIMER: calling.chase_unanswered,
    periods.ASK: periods.ask_for_status,
    periods.NUDGE: periods.nudge,
    periods.BOUNDARY: periods.cross_boundary,
    briefings.REMIND: briefings.remind,
    briefings.HELD: briefings.move_on,
    developments.TIMER: developments.fall_due,
    schedule.TIMER: schedule.fall_due,
    **residents.TIMERS,
    **operations.TIMERS,
    **relief.TIMERS,
    **reach.TIMERS,
    **review.TIMERS,
    **readiness.TIMERS,
    **access.TIMERS,
}
