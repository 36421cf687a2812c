from datetime import datetime, timedelta

import pytest

from tests.support.drill import button

HOLDERS = ["Clerk", "Director", "Engineer", "Nurse"]


def boundaries(said):
    return said.to("staff").of("boundary").times


def test_holders_are_asked_at_sixty_and_the_silent_nudged_once_at_twenty(fire):
    asked = fire("+11h5m").of("ask")
    assert asked.recipients == HOLDERS and set(asked.times) == {"13:14"}
    fire("Engineer: status Sprinklers reset", "Director: Everyone is accounted for")
    nudged = fire("+54m").of("nudge")
    assert nudged.recipients == ["Clerk", "Nurse"] and set(nudged.times) == {"13:54"}


def test_at_the_boundary_the_chat_is_told_the_commander_gets_the_draft_and_the_next_period_opens(fire):
    said = fire("+12h")
    assert boundaries(said) == ["14:14"]
    assert [(each.to, each.files[0].name) for each in said if each.files] == [
        ("Nurse", "NHICS-200-incident-1-period-2-draft.pdf")
    ]
    assert "Period 2 ends at 02:14 on 1/13" in fire.pinned()


def test_a_nudge_goes_to_nobody_who_has_been_released(fire):
    fire("+11h5m", "Nurse: /incident release planning")
    assert not fire("+1h").to("Clerk")


def test_nothing_new_answers_once_and_cannot_overwrite_a_real_report(fire):
    asked = fire("+11h")
    fire("Engineer: status Roof is leaking", "Clerk taps Nothing new")
    assert fire.press("Engineer", button(asked.to("Engineer"), "Nothing new")).refusal
    plan = fire.plan()
    assert "Roof is leaking" in plan and plan.count("Nothing new to report") == 1


@pytest.mark.parametrize("settings", ['shift_changes = ["07:00", "19:00"]', "period_hours = 12"])
@pytest.mark.parametrize("evening", [datetime(2027, 3, 13, 19), datetime(2027, 11, 6, 19)])
def test_seven_stays_seven_across_a_clock_change(facility, settings, evening):
    drill = facility(settings=settings, start=evening)
    said = drill("Nurse in staff: /incident start fire", "+38h")
    assert boundaries(said) == ["07:00", "19:00", "07:00"]
    assert said.of("ask").times == ["06:00", "18:00", "06:00"]


def test_a_start_just_before_a_shift_change_asks_nobody_for_a_status(facility):
    drill = facility(settings='shift_changes = ["07:00", "19:00"]', start=datetime(2027, 1, 12, 6, 50))
    said = drill("Nurse in staff: /incident start fire", "+1h")
    assert boundaries(said) == ["07:00"] and not said.of("ask")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("8h", ["10:14", "18:14", "02:14"]),
        ("until 19:00", ["19:00"]),
        ("until 7am", ["07:00", "19:00"]),
        ("shifts 06:00, 14:00 and 22:00", ["06:00", "14:00", "22:00"]),
    ],
)
def test_period_moves_the_boundary_and_its_reminders(fire, typed, expected):
    said = fire(f"Clerk: /incident period {typed}", "+24h")
    assert boundaries(said) == expected
    assert len(said.to("Nurse").of("ask")) == len(expected)


def test_a_boundary_moved_to_within_the_hour_asks_at_once_but_not_twice(fire):
    assert fire("Nurse: /incident period until 03:00").of("ask").recipients == HOLDERS
    said = fire("Nurse: /incident period until 03:05", "+1h")
    assert not said.of("ask") and set(said.of("nudge").times) == {"02:45"}


@pytest.mark.parametrize(
    "typed", ["period 0h", "period 999h", "period until 25:00", "period soon", "briefing every 1m", "briefing 4"]
)
def test_a_bad_rhythm_is_refused_and_changes_nothing(fire, typed):
    before = fire.pinned()
    assert fire(f"Nurse: /incident {typed}").refusal
    assert fire.pinned() == before and boundaries(fire("+12h")) == ["14:14"]


@pytest.mark.parametrize("typed", ["period 8h", "briefing 04:00"])
def test_only_command_and_planning_set_the_rhythm(fire, typed):
    assert "Only" in fire(f"Director: /incident {typed}").refusal


def test_holders_are_reminded_ten_minutes_before_each_briefing(fire):
    fire("Nurse: /incident briefing 03:00", "Nurse: /incident briefing every 2h")
    assert "Next briefing: 03:00" in fire.pinned()
    reminders = fire("+5h").of("briefing-reminder")
    assert reminders.to("Clerk").times == ["02:50", "04:04", "06:04"] and set(reminders.recipients) == set(HOLDERS)
    assert "Next briefing: 08:14" in fire.pinned()
    assert not fire("Nurse: /incident briefing cancel", "+3h").of("briefing-reminder")


def test_after_downtime_overdue_timers_run_once_and_stale_ones_not_at_all(fire):
    fire("Nurse: /incident briefing every 2h", "+6m")
    said = fire.after_downtime(timedelta(hours=40))
    assert len(boundaries(said)) == 1 and len(said.files) == 1 and "Period 4" in fire.pinned()
    assert said.of("tasks-card").saying("phase:").recipients == HOLDERS
    assert not said.of("ask") and not said.of("nudge") and not said.of("briefing-reminder")
    assert fire("+2h").to("Clerk").of("briefing-reminder").times == ["20:04"]


def test_a_request_missed_in_downtime_is_made_late_without_a_nudge_on_its_heels(fire):
    said = fire.after_downtime(timedelta(hours=11, minutes=45))
    assert said.of("ask").recipients == HOLDERS
    assert not said.of("nudge") and not fire("+1h").of("nudge")


def test_a_briefing_can_name_its_place(fire):
    said = fire("Nurse: /incident briefing 03:00 in the dining room", "+1h")
    assert "03:00 in the dining room" in said.to("Clerk").text
