from datetime import date

import pytest

from core.improvements import read_coming_day
from tests.support.review import end, report

ADD = "Nurse: /incident improve Start a key log; owner: Engineer; due: 2/1"


@pytest.fixture
def morning(fire):
    """10:14 on the day of the fire."""
    end(fire)
    fire("+8h")
    return fire


def days(said):
    return [f"{each.at:%m/%d %H:%M}" for each in said]


def test_the_owner_is_told_and_reminded_four_times_at_most(morning):
    assert "Start a key log" in morning(ADD).to("Engineer").text
    said = morning("+2000h").of("improvements")
    assert days(said.to("Engineer")) == ["01/25 09:00", "02/01 09:00", "02/08 09:00", "02/15 09:00"]
    assert days(said.to("Nurse")) == ["02/15 09:00"]


def test_nobody_hears_of_one_at_night_or_in_an_emergency(fire):
    end(fire)
    assert not fire(ADD).to("Engineer")
    fire("Nurse in staff: /incident start flood")
    assert not fire("+10h").of("improvements")
    end(fire)
    assert days(fire("+24h").of("improvements")) == ["01/13 09:00"]


def test_the_owner_marks_it_done_and_the_reminders_stop(morning):
    morning(ADD)
    assert "only" in morning("Aide: /incident improvement 1 done").refusal
    assert "only" in morning("Engineer: /incident improvement 1 due 6/1").refusal
    morning("Engineer: /incident improvement 1 done Log is at the desk")
    assert "already" in morning("Engineer taps 1 is done").refusal
    assert not morning("+1000h").of("improvements")
    assert report(morning)["Appendix A. Improvement Plan"] == [
        [
            "1",
            "Start a key log",
            "Engineer",
            "1/12/2027",
            "2/1/2027",
            "Done\nEngineer, 01/12/2027 10:14\nLog is at the desk",
        ]
    ]


def test_a_plain_done_from_the_owner_offers_their_own_and_closes_nothing(morning):
    morning(ADD, "Nurse: /incident improve Buy radios", "+400h")
    for words in ("Done!", "1 is done", "it's finished"):
        assert morning(f"Engineer: {words}").labels == ["1 is done"]
    assert "No incident is running" in morning("Aide: done").text
    assert "Improvement 1 is done" in morning("Engineer taps 1 is done").text


def test_an_owner_and_a_date_are_read_from_everyday_wording(morning):
    meant = {
        "Fix the door, owner Engineer, due Feb 1": "Fix the door (Engineer, due 2/1/2027)",
        "Retrain nights by March 1.": "Retrain nights (Nurse, due 3/1/2027)",
        "Buy radios; owner Cook due by 3/15": "Buy radios (Cook, due 3/15/2027)",
        "Buy lamps; due by 3/16": "Buy lamps (Nurse, due 3/16/2027)",
        "Move the carts, due to the door": "Move the carts, due to the door (Nurse, due 2/11/2027)",
        "Call Acme, owner of the lot": "Call Acme, owner of the lot (Nurse, due 2/11/2027)",
        "Put a lamp by room 12": "Put a lamp by room 12 (Nurse, due 2/11/2027)",
        "Cut the wait by 2 weeks": "Cut the wait by 2 weeks (Nurse, due 2/11/2027)",
    }
    for typed, line in meant.items():
        assert line in morning(f"Nurse: /incident improve {typed}").to("Nurse").text


def test_one_is_never_without_an_owner_and_a_date(morning):
    assert "(Nurse, due 2/11/2027)" in morning("Nurse: /incident improve Buy radios").text
    assert morning("Nurse: /incident improvement 1 owner Cook").to("Cook")
    morning("Nurse: /incident improvement 1 due 2 weeks")
    assert "1. Buy radios (Cook, due 1/26/2027)" in morning("Aide: improvements").text
    assert "OVERDUE" in morning("+400h", "Aide: improvements").to("Aide").text


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ("owner: Zzyzx", "nobody called"),
        ("due: soon", "not a date"),
        ("due: 1/1/2027", "has passed"),
        ("start: 3/1; due: 2/1", "before its start"),
        ("x" * 2000, "over 1,000"),
    ],
)
def test_a_bad_one_is_refused_with_its_cause(morning, parts, cause):
    assert cause in morning(f"Nurse: /incident improve Buy radios; {parts}").refusal
    assert "No improvement" in morning("Nurse: improvements").text


def test_a_long_list_comes_a_screen_at_a_time(morning):
    morning(*(f"Nurse: /incident improve Mend door {number}" for number in range(9)))
    assert len(morning("Aide: improvements").tasks) == 7
    assert list(morning("Aide taps More").tasks) == [8, 9]


def test_it_comes_back_at_the_next_drill_of_that_hazard_only(morning):
    morning(ADD, "Engineer: improvement 1 done", "Nurse: /incident improve Buy radios", "+1h")
    assert not morning("Boss in staff: /incident drill flood").saying("key log")
    shown = morning("Boss in staff: /incident add fire").to("staff").saying("key log")
    assert len(shown) == 1 and "Buy radios" in shown.text
    end(morning, "Boss")
    again = morning("Boss in staff: /incident drill fire").text
    assert "Buy radios" in again and "key log" not in again


def test_one_from_an_incident_run_on_paper_comes_back_at_a_drill_of_what_it_is_named_for(drill):
    drill("Boss: /incident paper incident 1/2 22:00 to 03:30 Power outage, led by Nurse")
    drill("Boss: /incident improve Test the generator")
    assert not drill("Boss in staff: /incident drill flood").saying("Test the generator")
    assert drill("Boss in staff: /incident add utility failure").to("staff").saying("Test the generator")


@pytest.mark.parametrize(
    ("typed", "today", "day"),
    [
        ("1/12", date(2027, 1, 12), date(2027, 1, 12)),
        ("Jan 11", date(2027, 1, 12), date(2028, 1, 11)),
        ("1/1", date(2027, 1, 1), date(2027, 1, 1)),
        ("3/1", date(2028, 2, 29), date(2028, 3, 1)),
        ("2/30", date(2027, 1, 12), None),
    ],
)
def test_a_day_with_no_year_is_the_next_such_day(typed, today, day):
    assert read_coming_day(typed, today) == day
