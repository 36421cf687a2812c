"""Raises with the commander anyone who left and has not been reported as arrived."""

from collections import Counter
from datetime import datetime, timedelta

from sqlalchemy import select

from core.times import say_span
from core.tracking import TRANSIT, Board, Whereabouts
from handlers.base.incident_card import headline
from handlers.base.turn import Turn
from handlers.residents.wording import KIND, state_lines
from storage.tables.delivery import ALERT
from storage.tables.tracking import TransitAlarm
from storage.tracking import load_board

TIMER = "transit"
ALARMS_MAX = 3  # that one departure causes
REPEAT_AFTER = timedelta(minutes=30)
# Rooms typed a minute apart share a digest. Quiet mode is checked again as often.
GAP = timedelta(minutes=10)


def set_timer(turn: Turn, board: Board) -> None:
    turn.stop_timers(TIMER)
    if due_at := _next_due(turn, board):
        turn.set_timer(TIMER, max(due_at, turn.now))


def raise_overdue(turn: Turn, _subject: int | None) -> None:
    board = load_board(turn.session, turn.incident)
    due_at = _next_due(turn, board)
    if due_at and due_at <= turn.now:
        if turn.incident.quiet:
            return turn.set_timer(TIMER, turn.now + GAP)
        _tell_commander(turn, board, [each for each in board.having(TRANSIT) if each.since + _limit(turn) <= turn.now])
    return set_timer(turn, board)


def _tell_commander(turn: Turn, board: Board, overdue: list[Whereabouts]) -> None:
    turn.session.add(TransitAlarm(incident_id=turn.incident.id, departures=list(map(_departure, overdue)), at=turn.now))
    title = f"No arrival reported after {say_span(_limit(turn))}"
    turn.log(KIND, f"{title}, raised with {turn.team.commander.name}: {', '.join(map(board.label, overdue))}")
    lines = [
        f"{title}. Call the driver or the receiving site{' (simulated)' * turn.in_drill}.",
        *state_lines(turn, board, overdue),
        "Then type /incident arrived and the rooms, or returned if they turned back.",
        headline(turn),
    ]
    buttons = [turn.button("Residents", "residents")]
    turn.tell(turn.team.commander, "\n".join(lines), buttons, urgency=ALERT, expires_at=turn.now + 24 * REPEAT_AFTER)


def _next_due(turn: Turn, board: Board) -> datetime | None:
    query = select(TransitAlarm).filter_by(incident_id=turn.incident.id).order_by(TransitAlarm.id)
    alarms = turn.session.scalars(query).all()
    raised = Counter(departure for alarm in alarms for departure in alarm.departures)
    dues = [
        alarms[-1].at + REPEAT_AFTER if raised[_departure(each)] else each.since + _limit(turn)
        for each in board.having(TRANSIT)
        if raised[_departure(each)] < ALARMS_MAX
    ]
    return max([min(dues), *(alarm.at + GAP for alarm in alarms[-1:])]) if dues else None


def _limit(turn: Turn) -> timedelta:
    return timedelta(minutes=turn.facility.transit_minutes)


def _departure(person: Whereabouts) -> int:
    return person.moves[-1].event.id
