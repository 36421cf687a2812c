from datetime import timedelta

import pytest

from storage.tables import Facility
from tests.support.drill import button

DECISION, ROUND = "temperature-decision", "temperature-round"


def test_one_hot_reading_and_then_silence_still_puts_the_decision_to_the_commander(fire):
    assert "hot" in fire("Aide: /incident temp East Wing 85").to("Nurse").of("temp").text
    said = fire("+4h").of(DECISION)
    assert (said.recipients, said.times) == (["Nurse"], ["06:14"])
    assert said.labels == ["Evacuate", "Move residents", "Stay and watch", "The area is empty now"]


def test_later_readings_in_any_letter_case_keep_the_clock_and_warn_once(fire):
    fire("Aide: /incident temp East Wing 65", "+2h")
    assert not fire("Engineer: /incident temp EAST wing 60").to("Nurse")
    assert fire("+2h").of(DECISION).times == ["06:14"]


def test_a_reading_in_range_resets_only_its_own_area(fire):
    fire("Aide: /incident temp room 12 90", "Aide: /incident temp room 13 90", "+3h")
    assert "Back in range" in fire("Aide: /incident temp room 12 84.9").to("Nurse").text
    fire("Aide: /incident temp room 12 90")
    said = fire("+4h").to("Nurse")
    assert said.of(DECISION).saying("room 12").times == ["09:14"]
    assert said.of(DECISION).saying("room 13").times[0] == "06:14"


def test_the_limits_are_the_facilitys(drill, database):
    with database.write() as session:
        home = session.get_one(Facility, 1)
        home.temp_high, home.temp_minutes = 81, 30
    drill("Nurse in staff: /incident start", "Aide: /incident temp lobby 81")
    assert drill("+45m").of(DECISION).times == ["02:44"]


def test_an_undecided_question_comes_again_less_often_and_the_staff_are_told_once(fire):
    said = fire("Aide: /incident temp east 90", "+10h")
    assert said.to("Nurse").of(DECISION).times == ["06:14", "06:44", "07:14", "08:14", "10:14", "12:14"]
    assert said.to("staff").of(DECISION).times == ["07:14"]


def test_staying_is_logged_and_grows_old(fire):
    fire("Aide: /incident temp east 90", "+4h", "Nurse taps Stay and watch")
    assert fire("+2h").of(DECISION).times == ["08:14"]
    assert [row["text"] for row in fire.log() if row["kind"] == "decision"] == [
        "Decided: Stay and watch. east: 90 °F at 02:14, too hot since 02:14."
    ]


def test_staying_early_does_not_put_off_the_question(fire):
    fire("Aide: /incident temp east 90", "+3h50m", "Nurse: /incident temp stay")
    assert fire("+20m").of(DECISION).times == ["06:14"]


def test_evacuating_tells_the_staff_offers_the_guide_and_ends_the_question(fire):
    asked = fire("Aide: /incident temp east 90", "+4h")
    assert "Evacuate" in fire("Nurse taps Evacuate").to("staff").text
    assert fire("Nurse taps Open the Evacuation guide").of("checklist-card") and "EVACUATION" in fire.pinned()
    assert fire.press("Nurse", button(asked, "Stay")).refusal
    assert not fire("Aide: /incident temp east 91", "+6h").of(DECISION)


def test_only_the_commander_of_the_moment_decides_or_stops_a_hot_areas_watch(fire):
    fire("Aide: /incident temp east 90", "Nurse: /incident assign IC Boss", "Boss: accept")
    for choice in ("move", "stop"):
        assert "Only" in fire(f"Nurse: /incident temp {choice} east").refusal
    assert fire("+3h55m", "Boss: status", "+5m").of(DECISION).recipients == ["Boss"]
    assert not fire("Boss: /incident temp stop east", "+6h").of(DECISION)


def test_readings_are_asked_for_together_twice_and_then_the_commander_is_told(fire):
    fire("Nurse: /incident assign infrastructure Engineer", "Engineer: accept")
    fire("Aide: /incident temp east 75", "+3m", "Aide: /incident temp west 75")
    said = fire("+12h")
    assert [(each.to, f"{each.at:%H:%M}") for each in said.of(ROUND)] == [
        ("Aide", "03:14"),
        ("Aide", "03:34"),
        ("Engineer", "03:34"),
        ("Nurse", "03:54"),
    ]
    assert "Nobody" in said.to("Nurse").of(ROUND).text


def test_an_area_out_of_range_is_read_sooner_and_the_answer_needs_no_slash(fire, record):
    assert fire("Aide: /incident temp east 88", "+30m").of(ROUND).times == ["02:44"]
    fire("Aide: temp east 29 C", "Aide: temp 101A 102")
    assert list(record("temperatures").values()) == [
        {"area": "east", "degrees": "88 °F", "by": "Aide", "at": "02:14"},
        {"area": "east", "degrees": "84.2 °F", "by": "Aide", "at": "02:44"},
    ]


@pytest.mark.parametrize("leaving", ["Clerk: out", "Nurse: /incident release planning"])
def test_someone_who_has_gone_is_not_asked(fire, leaving):
    fire("Clerk: /incident temp east 75", "+5m", "Nurse: /incident assign planning Aide", "Aide: accept")
    reader = "Clerk" if "out" in leaving else "Aide"
    said = fire(f"{reader}: /incident temp east 75", leaving, "+3h").of(ROUND)
    assert len(said) == 3 and reader not in said.recipients


def test_quiet_mode_holds_the_nudges_until_it_ends(fire):
    said = fire("Aide: /incident temp east 90", "Nurse: quiet on", "+6h")
    assert not said.of(ROUND) and len(said.of(DECISION)) == 1 and not said.of(DECISION).sounding
    said = fire("Nurse: quiet off", "+5m")
    assert said.of(ROUND).sounding and said.of(DECISION).sounding


def test_a_late_entry_counts_from_when_it_was_read_and_never_hides_a_newer_one(fire):
    fire("+3h", "Aide: /incident temp east 90", "Aide: /incident temp east 88 at 03:00")
    fire("Aide: /incident temp east 70 at 02:30")
    assert fire("+2h").of(DECISION).times == ["07:00"]


def test_after_downtime_the_question_comes_once(fire):
    fire("Aide: /incident temp east 90")
    assert len(fire.after_downtime(timedelta(hours=20)).of(DECISION)) == 1


@pytest.mark.parametrize("typed", ["east 850", "east 84 C", "east hot", "room 101", "84", "100 hall", "x" * 70 + " 80"])
def test_what_is_implausible_or_unclear_is_logged_but_not_recorded(fire, record, typed):
    assert fire(f"Aide: /incident temp {typed}").refusal
    assert not record("temperatures") and typed in fire.log_text()


def test_a_guess_is_offered_and_a_second_press_records_nothing(fire, record):
    offer = button(fire("Aide: /incident temp east wing 88 and rising"), "east wing: 88")
    fire.press("Aide", offer)
    fire.press("Aide", offer)
    assert [row["degrees"] for row in record("temperatures").values()] == ["88 °F"]
    assert "too hot since 02:14" in fire("Aide: /incident temp").text
