"""Offers of a position: who is still awaited, when silence counts, and who hears of a no."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta

from core.team import DECLINED, OFFERED, A, P, Team

# Offers made moments apart, as after a failed delivery, run out together.
SAME_DIGEST = timedelta(seconds=15)
RECONSIDER_WITHIN = timedelta(minutes=30)


def awaited(team: Team[A, P], position: str, now: datetime) -> list[A]:
    """The offers of those who still have time to answer, or are on the way."""
    offers = team.offers(position=position)
    return [each for each in offers if each.answer_by or (each.arrives_at and each.arrives_at >= now)]


def run_out(team: Team[A, P], now: datetime) -> list[A] | None:
    """The offers whose time is up. None while another is about to be, which then takes these with it."""
    times = [each.answer_by for each in team.offers() if each.answer_by]
    if any(now < each <= min(now, *times) + SAME_DIGEST for each in times):
        return None
    return [each for each in team.offers() if each.answer_by and each.answer_by <= now]


def no_can_wait(team: Team[A, P], declined: Sequence[A], lines: Mapping[str, Sequence[P]], *, in_time: bool) -> bool:
    """Whether a no that follows another may wait for the next digest.

    Not if they were asked by name or to relieve a holder, since someone is waiting for them; nor if it is the last
    answer that was due.
    """
    routine = all(each.person in lines.get(each.position, ()) and not team.seat(each.position) for each in declined)
    return routine and (not in_time or any(each.answer_by for each in team.offers()))


def who_hears(team: Team[A, P], offer: A) -> list[P]:
    """Of silence, the commander and a holder who waits for relief. Of a no, also whoever keeps or oversees the post."""
    keeper = team.owners()[offer.position]
    if offer.state != OFFERED:
        concerned = [keeper, team.supervisor(offer.position)]
    else:
        concerned = [keeper] if team.seat(offer.position) else []
    return [each for each in dict.fromkeys([*concerned, team.commander]) if each is not offer.person]


def may_reconsider(team: Team[A, P], last: A, now: datetime) -> bool:
    """A Can't tapped by mistake can be taken back, while the position is still empty."""
    recent = last.ended_at is not None and now - last.ended_at <= RECONSIDER_WITHIN
    return last.state == DECLINED and recent and not team.seat(last.position)
