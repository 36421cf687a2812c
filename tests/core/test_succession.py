import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.succession import join_line, next_in_line

NAMES = st.sampled_from("ABCDEF")
LINES = st.lists(NAMES, unique=True)


@pytest.mark.parametrize(
    ("tried", "unreachable", "expected"),
    [
        ("", "", ("A", [])),
        ("A", "", ("B", [])),
        ("B", "", ("A", [])),
        ("", "AB", ("C", ["A", "B"])),
        ("", "BC", ("A", [])),
        ("A", "AB", ("C", ["B"])),
        ("A", "BC", (None, ["B", "C"])),
        ("ABC", "", (None, [])),
    ],
)
def test_the_next_is_the_first_untried_who_can_be_messaged(tried, unreachable, expected):
    assert next_in_line("ABC", tried, lambda person: person not in unreachable) == expected


@given(LINES, st.sets(NAMES))
def test_going_down_a_line_accounts_for_everyone_once_and_in_order(line, unreachable):
    tried, asked = [], []
    for _ in range(len(line) + 1):
        person, passed_over = next_in_line(line, tried, lambda each: each not in unreachable)
        tried += passed_over
        if person:
            tried.append(person)
            asked.append(person)
    assert tried == line and asked == [each for each in line if each not in unreachable]


@pytest.mark.parametrize(
    ("person", "place", "expected"),
    [
        ("C", None, {"A": 1, "B": 2, "C": 3}),
        ("C", 1, {"C": 1, "A": 2, "B": 3}),
        ("C", 2, {"A": 1, "C": 2, "B": 3}),
        ("B", 1, {"B": 1, "A": 2}),
        ("B", None, {"A": 1, "B": 2}),
    ],
)
def test_joining_a_line_moves_back_those_from_that_place_on(person, place, expected):
    assert join_line({"A": 1, "B": 2}, person, place) == expected


@given(LINES, NAMES, st.none() | st.integers(1, 8))
def test_joining_a_line_loses_nobody_shares_no_place_and_keeps_the_others_in_order(line, person, place):
    places = join_line({each: own for own, each in enumerate(line, 1)}, person, place)
    others = [each for each in line if each != person]
    assert places.keys() == {*line, person} and len(set(places.values())) == len(places)
    assert sorted(others, key=places.get) == others
    assert places[person] == (place or max(places.values()))
