"""What each kind of timer does when it falls due."""

from handlers import access, all_staff, operations, readiness, relief, residents, review
from handlers.base.command import TimerHandler
from handlers.drills import developments, schedule
from handlers.incident import phases
from handlers.planning import briefings, periods
from handlers.positions import call_out
from handlers.work import timed_duties

TIMERS: dict[str, TimerHandler] = {
    phases.TIMER: phases.phase_due,
    timed_duties.TIMER: timed_duties.fall_due,
    call_out.TIMER: call_out.chase_unanswered,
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
    **all_staff.TIMERS,
    **review.TIMERS,
    **readiness.TIMERS,
    **access.TIMERS,
}
