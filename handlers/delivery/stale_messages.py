"""A second look at a message that was held up, so that the end of an outage brings no flood of stale ones."""

from collections.abc import Callable

from sqlalchemy import Select, select

from core.tracking import TRANSIT
from core.worklist import OPEN as TASK_OPEN
from handlers.all_staff import broadcasts, call_down, roll_call
from handlers.base.outbox import message_of_row
from handlers.base.turn import Turn
from handlers.operations import follow_ups
from handlers.planning import briefings, periods
from handlers.positions import call_out
from handlers.relief import arrivals, long_shifts
from handlers.residents import transit
from handlers.temperatures import decisions, rounds
from handlers.work import timed_duties
from storage.incidents import checklist_steps
from storage.operations import areas_of
from storage.tables import Briefing, Card, Outgoing, Person
from storage.tables.delivery import ALERT, DROPPED, PENDING
from storage.tables.operations import OPEN, Area, ResourceRequest
from storage.tables.reach import Broadcast
from storage.tracking import load_board

# Who should have the reminder now, given who it was for. Nobody, if it has been answered.
Audience = Callable[[Turn, Outgoing, Person], Person | None]


def reconsider(turn: Turn, row_id: int) -> None:
    row = turn.session.get_one(Outgoing, row_id)
    if row.state != PENDING or row.operation != "post" or row.claimed_by:  # a claimed one may have arrived
        return
    if edit := turn.session.scalar(_waiting(row).filter_by(post_id=row.id, operation="edit")):
        _bring_up_to_date(turn, row, edit)
    elif row.timer_kind and not _is_card(turn, row):
        _check_reminder(turn, row)


def _is_card(turn: Turn, row: Outgoing) -> bool:
    return bool(turn.session.scalar(select(Card.id).filter_by(incident_id=row.incident_id, post_id=row.id)))


def _check_reminder(turn: Turn, row: Outgoing) -> None:
    later = _waiting(row).filter_by(operation="post", timer_subject=row.timer_subject).where(Outgoing.id > row.id)
    later = later.where(Outgoing.created_at > row.created_at, Outgoing.facility_id == row.facility_id)
    kinds = next((each for each in _NEWEST_ONLY if row.timer_kind in each), None)
    if turn.session.scalar(later.where(Outgoing.timer_kind.in_(kinds) if kinds else Outgoing.text == row.text)):
        _drop(turn, row, "a newer one says the same")
    elif row.person_id and row.timer_kind in _AUDIENCES:
        _check_audience(turn, row, _AUDIENCES[row.timer_kind])


def _waiting(row: Outgoing) -> Select[Outgoing]:
    return select(Outgoing).filter_by(state=PENDING, platform=row.platform, chat=row.chat).limit(1)


def _drop(turn: Turn, row: Outgoing, why: str) -> None:
    row.state, row.settled_at, row.error = DROPPED, turn.outbox.now, why


def _bring_up_to_date(turn: Turn, post: Outgoing, edit: Outgoing) -> None:
    """A card arrives as it now stands. One that has been replaced does not arrive at all."""
    _drop(turn, edit, "its message had not yet gone")
    successor = _waiting(post).join(Card, Card.post_id == Outgoing.id).where(Outgoing.id > post.id)
    if _is_card(turn, post) or not post.direct:
        post.text, post.buttons = edit.text, edit.buttons
        return
    _drop(turn, post, "its card was replaced")
    if post.urgency == ALERT and (newer := turn.session.scalar(successor)):
        newer.urgency, newer.silent = ALERT, post.silent


def _check_audience(turn: Turn, row: Outgoing, audience: Audience) -> None:
    if audience is not _has_not_answered and not (turn.is_active and turn.incident.id == row.incident_id):
        return _drop(turn, row, "its incident is not running")
    was_for = turn.session.get_one(Person, row.person_id)
    if (is_for := audience(turn, row, was_for)) is was_for:
        return None
    _drop(turn, row, "it is now for someone else" if is_for else "it has been answered")
    for place in turn.outbox.person_places(is_for) if is_for else ():
        turn.outbox.post(place, message_of_row(row), urgency=row.urgency)
    return None


def _owes_status(turn: Turn, _row: Outgoing, person: Person) -> Person | None:
    return person if person.status_asked_at and turn.team.held(person) else None


def _attends_briefing(turn: Turn, row: Outgoing, person: Person) -> Person | None:
    return person if turn.session.get(Briefing, row.timer_subject) and turn.team.held(person) else None


def _chases_offers(turn: Turn, row: Outgoing, person: Person) -> Person | None:
    if not call_out.is_still_news(turn, row.text):
        return None
    if any(offer.position in turn.team.held(person) for offer in turn.team.offers()):  # they wait to be relieved
        return person
    return turn.team.commander


def _is_expected(turn: Turn, _row: Outgoing, person: Person) -> Person | None:
    return person if any(each.person is person and each.arrives_at for each in turn.team.assignments) else None


def _may_want_relief(turn: Turn, _row: Outgoing, person: Person) -> Person | None:
    return person if long_shifts.awaits_answer(turn, person) else None


def _has_not_answered(turn: Turn, row: Outgoing, person: Person) -> Person | None:
    """Whoever leads is sent the list of the silent, which stands while there are any."""
    asked = turn.session.get_one(Broadcast, row.timer_subject)
    silent = [each.person for each in broadcasts.silent(asked)]
    leads = person is asked.by or (turn.is_active and person is turn.team.commander)
    return person if broadcasts.is_open(turn, asked) and (person in silent or (leads and silent)) else None


def _has_step_due(turn: Turn, row: Outgoing, _person: Person) -> Person | None:
    steps = checklist_steps(turn.session, turn.incident).values()
    return turn.team.commander if any(step.state == TASK_OPEN and step.text in row.text for step in steps) else None


def _awaits_arrivals(turn: Turn, _row: Outgoing, _person: Person) -> Person | None:
    return turn.team.commander if load_board(turn.session, turn.incident).having(TRANSIT) else None


def _owes_reading(turn: Turn, _row: Outgoing, person: Person) -> Person | None:
    return person if any(area.asks for area in areas_of(turn.session, turn.incident)) else None


def _owes_decision(turn: Turn, row: Outgoing, _person: Person) -> Person | None:
    return turn.team.commander if turn.session.get_one(Area, row.timer_subject).questions else None


def _owns_request(turn: Turn, row: Outgoing, person: Person) -> Person | None:
    wanted = turn.session.get_one(ResourceRequest, row.timer_subject)
    if wanted.state != OPEN or not wanted.follow_ups:
        return None
    raised = wanted.follow_ups > follow_ups.OWNER_ASKS_MAX or wanted.missed > 1
    return person if raised and person is turn.team.commander else follow_ups.owner_of(turn, wanted)


_AUDIENCES: dict[str, Audience] = {
    periods.ASK: _owes_status,
    periods.NUDGE: _owes_status,
    briefings.REMIND: _attends_briefing,
    call_out.TIMER: _chases_offers,
    arrivals.TIMER: _is_expected,
    long_shifts.TIMER: _may_want_relief,
    roll_call.TIMER: _has_not_answered,
    call_down.REMIND: _has_not_answered,
    timed_duties.TIMER: _has_step_due,
    transit.TIMER: _awaits_arrivals,
    rounds.TIMER: _owes_reading,
    decisions.TIMER: _owes_decision,
    follow_ups.TIMER: _owns_request,
}
# Each of these says all that the one before it said. Of any other kind, only exact repeats are dropped.
_NEWEST_ONLY = (
    (periods.ASK, periods.NUDGE),
    (long_shifts.TIMER,),
    *((kind,) for kind in (periods.BOUNDARY, transit.TIMER, rounds.TIMER, decisions.TIMER, follow_ups.TIMER)),
)
