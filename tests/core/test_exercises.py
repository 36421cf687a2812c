from dataclasses import replace
from datetime import date, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.days import read_anniversary, split_day
from core.exercises import (
    ACTIVATION,
    DRILL,
    FALSE_START,
    FULL_SCALE,
    MAJOR,
    OF_CHOICE,
    TITLES,
    UNFINISHED,
    Cycle,
    Event,
    cycle_on,
    kind_in_chat,
    tally,
)

CYCLE = Cycle(date(2026, 7, 1))
CYCLES = [CYCLE.shifted(years) for years in range(-2, 4)]
days = st.dates(date(2025, 1, 1), date(2028, 6, 30))


def events(kinds=tuple(TITLES), first=0):
    drawn = st.lists(st.tuples(days, st.sampled_from(kinds), st.booleans()), max_size=8)
    return drawn.map(lambda all: [Event(n, day, kind, documented=doc) for n, (day, kind, doc) in enumerate(all, first)])


@given(days, st.dates(date(2001, 1, 1), date(2001, 12, 31)))
def test_every_day_is_in_exactly_one_cycle(day, start):
    cycle = cycle_on(day, start.month, start.day)
    assert [day in cycle.shifted(years) for years in (-1, 0, 1)] == [False, True, False]
    assert cycle.last + timedelta(days=1) == cycle.shifted(1).first


@given(st.booleans(), st.booleans(), st.booleans(), st.booleans())
def test_nothing_run_in_chat_is_full_scale_and_no_drill_is_an_activation(drill, scripted, cancelled, ended):
    kind = kind_in_chat(drill=drill, scripted=scripted, cancelled=cancelled, ended=ended)
    assert kind not in MAJOR
    assert (kind == ACTIVATION) == (ended and not drill and not cancelled)


@given(events(), events((FALSE_START, UNFINISHED), first=100))
def test_false_starts_and_unfinished_incidents_change_nothing(record, extra):
    assert tally(record + extra, CYCLE) == tally(record, CYCLE)


@given(events(), events((ACTIVATION,), first=100))
def test_an_activation_never_excuses_the_exercise_of_choice(record, extra):
    assert tally(record + extra, CYCLE).choice == tally(record, CYCLE).choice


@given(events(), events((ACTIVATION,), first=100))
def test_an_undocumented_activation_excuses_nothing(record, extra):
    assert tally(record + [replace(each, documented=False) for each in extra], CYCLE) == tally(record, CYCLE)


@given(events(), events(OF_CHOICE, first=100))
def test_no_number_of_drills_stands_for_the_full_scale_exercise(record, extra):
    assert tally(record + extra, CYCLE).major == tally(record, CYCLE).major


@given(events())
def test_a_record_counts_once_and_never_for_an_earlier_cycle(record):
    used = [
        (each, cycle) for cycle in CYCLES for each in vars(tally(record, cycle)).values() if isinstance(each, Event)
    ]
    assert len({each for each, _ in used}) == len(used)
    assert all(each.day in cycle or (each.kind == ACTIVATION and each.day in cycle.shifted(-1)) for each, cycle in used)


@given(events(), st.randoms())
def test_the_order_of_entry_does_not_matter(record, random):
    assert tally(random.sample(record, len(record)), CYCLE) == tally(record, CYCLE)


def test_an_activation_excuses_the_following_cycle_only_after_its_own_exercise_was_held():
    held, flood = Event(1, date(2026, 9, 1), FULL_SCALE), Event(2, date(2026, 10, 1), ACTIVATION)
    assert [tally([flood], cycle).major for cycle in CYCLES[2:5]] == [flood, None, None]
    assert [tally([held, flood], cycle).major for cycle in CYCLES[2:5]] == [held, flood, None]
    assert tally([replace(held, day=date(2026, 11, 1)), flood], CYCLE.shifted(1)).major is None


def test_a_drill_counts_in_its_own_cycle_alone():
    drill = Event(1, CYCLE.last, DRILL)
    assert [tally([drill], cycle).choice for cycle in CYCLES[1:4]] == [None, drill, None]


@pytest.mark.parametrize("typed", ["3/14/2026", "3/14/26", "2026-03-14", "March 14, 2026", "mar 14th", "3/14"])
def test_a_day_is_read_month_first_and_in_the_past(typed):
    assert split_day(f"{typed} drill", date(2027, 1, 12)) == (date(2026, 3, 14), "drill")


@pytest.mark.parametrize(
    ("typed", "start"), [("July", (7, 1)), ("7/15", (7, 15)), ("2/29", None), ("2/29/2028", None), ("13/1", None)]
)
def test_a_cycle_begins_on_a_day_that_every_year_has(typed, start):
    assert read_anniversary(typed) == start
