from datetime import datetime

import pytest

from tests.support.drill import button


@pytest.fixture
def times(record):
    return lambda: [(row.get("in"), row.get("out"), row.get("hours")) for row in record("shifts").values()]


def test_each_shift_has_its_hours_and_an_open_one_has_no_end(fire, times):
    fire("Aide: in 7pm", "+1h", "Aide: Out.", "+2h", "Aide in staff: /incident in", "Nurse: /incident end confirm")
    assert times() == [("19:00", "03:14", "8.23"), ("05:14", None, None)]


@pytest.mark.parametrize("text", ["in the east wing", "out of gloves", "in 204", "in 101A", "out 2"])
def test_other_words_are_a_log_entry(fire, times, text):
    assert "activity log" in fire(f"Aide: {text}").text and not times()


def test_repeats_change_nothing(fire, times):
    fire("Aide: in", "+1h", "Aide: in", "+1h", "Aide: out", "+1h", "Aide: out")
    assert times() == [("02:14", "04:14", "2.00")]


def test_an_out_with_no_in_is_kept_and_its_start_can_follow(fire, times):
    assert "no start" in fire("Aide: out").text and times() == [(None, "02:14", None)]
    fire("Aide: in 1/11 22:14")
    assert times() == [("22:14", "02:14", "4.00")]


def test_a_second_time_is_a_correction_only_if_they_say_so(fire, times):
    asked = fire("Aide: in", "+1h", "Aide: in 02:30")
    assert times() == [("02:14", None, None)]
    fire("Aide taps Correct it")
    fire.press("Aide", button(asked, "new shift"))
    assert times() == [("02:30", None, None)] and "correcting 02:14" in fire.log_text()


def test_a_forgotten_out_stays_blank_when_the_next_shift_begins(fire, times):
    fire("Aide: in", "+24h", "Aide: in", "Aide taps new shift", "+8h", "Aide: out")
    assert times() == [("02:14", None, None), ("02:14", "10:14", "8.00")]


@pytest.mark.parametrize("typed", ["out 01:00", "out 02:30", "out 13/45 02:00", "out whenever", "in new 01:00"])
def test_an_impossible_time_is_refused(fire, times, typed):
    fire("Aide: in 02:00", f"Aide: /incident {typed}")
    assert times() == [("02:00", None, None)]


def test_hours_are_real_ones_when_the_clocks_change(facility, times):
    drill = facility(start=datetime(2027, 3, 14, 7, 0))
    drill("Nurse in staff: /incident start", "Aide: in 23:00", "Aide: out")
    assert times() == [("23:00", "07:00", "7.00")]


def test_a_shift_names_the_position_held_in_it_and_its_section(fire, record):
    fire("Aide: in", "Nurse: in", "Clerk: in", "Boss: in", "+1h")
    fire("Nurse: /incident assign resident services Aide", "Aide: accept")
    assert "still Resident Services" in fire("Aide: out").to("Nurse").text
    assert [(row["name"], row.get("section")) for row in record("shifts").values()] == [
        ("Aide", "Operations Section Chief"),
        ("Nurse", "Incident Commander"),
        ("Clerk", "Planning Section Chief"),
        ("Boss", None),
    ]


def test_someone_on_the_staff_list_is_an_employee(fire, record):
    fire("Aide: in")
    assert [row["worker"] for row in record("shifts").values()] == ["E"]
