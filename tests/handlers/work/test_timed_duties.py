from datetime import timedelta

import pytest

from tests.support.drill import Said


def due(said, name, words=""):
    """A checklist's prompt, or a card with the duties that have come due and no others."""
    prompts = (each for each in said.to(name).of("duties", "tasks-card") if each.kind == "duties" or "Due" in each.text)
    return Said(each for each in prompts if words in each.text)


def test_the_commander_of_the_moment_is_prompted_to_call_9_1_1_at_thirty_minutes(drill):
    drill("Nurse in staff: /incident start elopement", "Nurse: /incident assign IC Boss", "Boss: accept")
    said = drill("+3h")
    assert due(said, "Boss", "9-1-1").times == ["02:44"] and not due(said, "Nurse")
    drill("Boss taps Done")
    assert any(row["kind"] == "checklist" and "9-1-1" in row["text"] for row in drill.log("Boss"))


@pytest.mark.parametrize(
    "found",
    [
        "Aide taps is not needed",
        "Nurse: /incident demobilize",
        "Nurse: /incident remove elopement",
        "Nurse: /incident end confirm",
    ],
)
def test_there_is_no_prompt_once_it_is_not_needed(drill, found):
    assert not drill("Nurse in staff: /incident start elopement", "+20m", found, "+1h").of("duties")


def test_a_resident_who_goes_missing_during_a_fire_has_a_clock_of_their_own(fire):
    assert due(fire("+1h", "Nurse: /incident add missing resident", "+1h"), "Nurse").times == ["03:44"]


def test_a_deadline_that_passed_before_the_hazard_was_chosen_is_raised_at_once(drill):
    assert due(drill("Nurse in staff: /incident start", "+40m", "Nurse taps Missing Resident"), "Nurse").times == [
        "02:54"
    ]


def test_projections_come_at_their_hours_and_reopen_when_done(fire):
    (number,) = due(fire("+4h"), "Nurse", "projection").tasks
    fire(f"Nurse: done {number}")
    said = fire("+60h")
    assert due(said, "Nurse", "projection").times == ["10:14", "14:14", "02:14", "02:14"]
    assert due(said, "Clerk").times == ["10:14", "02:14", "02:14"]
    assert number in due(said, "Nurse", "projection").tasks


def test_a_recurring_duty_goes_to_whoever_has_it_until_skipped(facility):
    drill = facility(settings='pack = "nhics-florida-2008"', staff="Name,Positions\nNurse,\nClerk,planning\nAide,\n")
    drill("Nurse in staff: /incident start", "Clerk: accept")
    assert due(drill("+5h"), "Clerk", "every 4 hours").times == ["06:14"]
    drill("Clerk: /incident assign situation Aide", "Aide: accept")
    said = drill("+8h")
    assert due(said, "Aide").times == ["10:14", "14:14"] and not due(said, "Clerk", "every 4 hours")
    drill(f"Aide: skip {next(iter(due(said, 'Aide').tasks))} Staff have gone home")
    assert not due(drill("+24h"), "Aide")


def test_after_downtime_a_recurring_duty_comes_once(fire):
    fire("Cook: accept", "+3h")
    assert len(due(fire.after_downtime(timedelta(hours=30)), "Cook")) == 1
    assert due(fire("+8h"), "Cook").times == ["18:14"]


def test_calling_off_demobilization_brings_back_the_clocks(drill):
    drill("Nurse in staff: /incident start elopement", "Nurse: /incident demob", "+40m")
    assert due(drill("Nurse taps Call off"), "Nurse", "9-1-1").times == ["02:54"]
    assert drill("+2h").of("tasks-card").saying("Intermediate") and "Intermediate phase" in drill.pinned()
