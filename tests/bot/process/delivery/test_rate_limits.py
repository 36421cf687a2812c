from hypothesis import given
from hypothesis import strategies as st

from bot.platforms.adapter import Limit
from bot.process.delivery.rate_limits import NEVER, Pacer
from storage.tables.delivery import ALERT, BACKGROUND, NORMAL


def fill(pacer, limits, urgency, now=0):
    calls = 0
    while pacer.free_at(limits, urgency) <= now:
        pacer.start(limits)
        pacer.end(limits, now)
        calls += 1
    return calls


def test_edits_leave_room_for_messages_and_messages_for_an_alert():
    pacer, group = Pacer(), [Limit("group", 20, 60)]
    assert [fill(pacer, group, urgency) for urgency in (BACKGROUND, NORMAL, ALERT)] == [14, 4, 2]
    assert pacer.free_at(group, ALERT) == 60
    assert fill(pacer, [Limit("another chat", 3, 3)], BACKGROUND) == 2


def test_a_call_that_was_not_made_costs_nothing():
    pacer, limits = Pacer(), [Limit("all", 1, 1)]
    pacer.start(limits)
    assert pacer.free_at(limits, ALERT) == NEVER
    pacer.end(limits, None)
    assert fill(pacer, limits, ALERT) == 1


@given(st.lists(st.tuples(st.integers(0, 30), st.integers(0, 30)), min_size=4, max_size=40))
def test_the_platform_sees_no_more_than_its_limit_however_unevenly_calls_travel(journeys):
    pacer, limits, now, running, arrivals = Pacer(), [Limit("all", 3, 10)], 0, [], []
    for there, back in journeys:
        while pacer.free_at(limits, ALERT) > now:
            now += 1
            for ended in [each for each in running if each <= now]:
                running.remove(ended)
                pacer.end(limits, ended)
        pacer.start(limits)
        arrivals.append(now + there)
        running.append(now + there + back)
    arrivals.sort()
    assert all(fourth - first >= 10 for first, fourth in zip(arrivals, arrivals[3:], strict=False))
