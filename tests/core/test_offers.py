import pytest
from hypothesis import given, settings

from core.offers import awaited, may_reconsider, no_can_wait, run_out, who_hears
from tests.support.teams import AIDE, COOK, DIRECTOR, ENGINEER, NOW, NURSE, at, declined, offer, seat, team_of, teams

LINES = {"safety": [ENGINEER, COOK]}


@pytest.mark.parametrize(
    ("times", "expected"),
    [
        ({"answer_by": at(minutes=5)}, True),
        ({"arrives_at": at(minutes=20)}, True),
        ({"arrives_at": NOW}, True),
        ({"arrives_at": at(seconds=-1)}, False),
        ({}, False),
    ],
)
def test_someone_is_awaited_while_they_have_time_to_answer_or_to_arrive(times, expected):
    asked = offer("safety", ENGINEER, **times)
    team = team_of(asked, offer("logistics", COOK, answer_by=at(minutes=5)))
    assert awaited(team, "safety", NOW) == ([asked] if expected else [])


def test_offers_made_moments_apart_run_out_together_and_a_later_one_by_itself():
    first, second, third = (offer("safety", COOK, answer_by=at(seconds=each)) for each in (0, 15, 16))
    team = team_of(first, second, third)
    assert run_out(team, at(seconds=-60)) == []
    assert run_out(team, NOW) is None
    assert run_out(team, at(seconds=15)) == [first, second]


@settings(max_examples=40)
@given(teams())
def test_only_what_is_due_runs_out_and_none_is_put_off_for_long(team):
    due = [each for each in team.offers() if each.answer_by and each.answer_by <= NOW]
    assert run_out(team, NOW) in (None, due)
    if any(each.answer_by <= at(seconds=-15) for each in due):
        assert run_out(team, NOW) == due


@pytest.mark.parametrize(
    ("who", "others", "in_time", "expected"),
    [
        pytest.param(ENGINEER, [offer("logistics", COOK, answer_by=at(minutes=1))], True, True, id="more are due"),
        pytest.param(ENGINEER, [offer("logistics", COOK)], True, False, id="the last that was due"),
        pytest.param(ENGINEER, [], False, True, id="late"),
        pytest.param(AIDE, [], False, False, id="asked by name"),
        pytest.param(ENGINEER, [seat("safety", COOK)], False, False, id="asked to relieve"),
    ],
)
def test_a_no_waits_for_the_digest_only_if_nobody_is_waiting_for_it(who, others, in_time, expected):
    assert no_can_wait(team_of(*others), [declined("safety", who)], LINES, in_time=in_time) is expected


@pytest.mark.parametrize(
    ("answer", "holder", "expected"),
    [
        (offer, None, [NURSE]),
        (offer, ENGINEER, [ENGINEER, NURSE]),
        (declined, None, [DIRECTOR, NURSE]),
        (declined, ENGINEER, [ENGINEER, DIRECTOR, NURSE]),
    ],
)
def test_who_hears_of_silence_and_of_a_no(answer, holder, expected):
    seats = [seat("infrastructure", holder)] if holder else []
    assert who_hears(team_of(seat("operations", DIRECTOR), *seats), answer("infrastructure", AIDE)) == expected


@settings(max_examples=40)
@given(teams())
def test_the_commander_hears_of_everyone_else_and_nobody_hears_twice_or_of_themselves(team):
    for asked in team.offers():
        for each in (asked, declined(asked.position, asked.person)):
            told = who_hears(team, each)
            assert len(set(told)) == len(told) and each.person not in told
            assert NURSE in told or each.person is NURSE


@pytest.mark.parametrize(
    ("last", "others", "expected"),
    [
        (declined("safety", ENGINEER, ended_at=at(minutes=-30)), [offer("safety", COOK)], True),
        (declined("safety", ENGINEER, ended_at=at(minutes=-31)), [], False),
        (declined("safety", ENGINEER, ended_at=NOW), [seat("safety", COOK)], False),
        (offer("safety", ENGINEER, ended_at=NOW), [], False),
    ],
)
def test_a_no_can_be_taken_back_for_half_an_hour_while_the_position_is_empty(last, others, expected):
    assert may_reconsider(team_of(*others), last, NOW) is expected
