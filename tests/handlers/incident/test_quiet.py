import pytest

from tests.support.drill import STAFF

STAFF_OF_ANY_PACK = "Name,Positions\nNurse,\nDirector,ops\nClerk,planning\n"


@pytest.mark.parametrize(
    ("pack", "hazard"),
    [
        ("nhics-2017", "active shooter"),
        ("hics-2014", "hostage"),
        ("hics-2014", "lockdown"),
        ("heics-1998", "man with a gun in the lobby"),
    ],
)
def test_after_one_alert_each_nothing_sounds_and_nobody_is_nudged(facility, pack, hazard):
    drill = facility(settings=f'pack = "{pack}"', staff=STAFF_OF_ANY_PACK)
    assert drill(f"Nurse in staff: /incident start {hazard}").sounding.recipients == ["Clerk", "Director", "staff"]
    later = drill("Director: accept", "Nurse: /incident briefing 03:00", "+13h", "Nurse: /incident end confirm")
    assert later.of("ask") and later.files
    assert not later.sounding and not later.of("nudge") and "phone them" not in later.text.lower()


def test_anyone_turns_quiet_on_and_only_the_commander_turns_it_off(fire):
    assert not fire("Aide: /incident quiet on", "+2h").sounding and "Quiet mode" in fire.pinned()
    assert "Only" in fire("Aide: /incident quiet off").refusal
    fire("Nurse: /incident quiet off")
    assert fire("+10h").sounding.of("nudge") and "Quiet mode" not in fire.pinned()


@pytest.mark.parametrize(
    "typed", ["Nurse: /incident add active shooter", "Aide in staff: /incident start active shooter"]
)
def test_a_shooter_during_another_incident_turns_quiet_on(fire, typed):
    sounded = fire(typed).sounding.recipients
    assert {"Clerk", "Director", "Engineer", "staff"} <= set(sounded) and len(set(sounded)) == len(sounded)
    assert not fire("+3h").sounding


def test_the_next_incident_is_not_quiet(facility):
    drill = facility(staff=STAFF)
    drill("Nurse in staff: /incident start shooter", "Nurse: /incident end confirm")
    assert not [each for each in drill("Nurse in staff: /incident start fire", "+3h") if each.silent]


@pytest.mark.parametrize("typed", ["/incident add shooter", "/incident hazard man with a gun in the lobby"])
def test_anyones_report_of_violence_reaches_the_commander_and_turns_quiet_on(fire, typed):
    assert typed.split(maxsplit=2)[2] in fire(f"Aide: {typed}").to("Nurse").text and "Quiet mode" in fire.pinned()


def test_a_note_of_violence_is_passed_on_and_quiet_is_one_tap_away(fire):
    assert "man with a gun" in fire("Aide: there is a man with a gun in the lobby").to("Nurse").text
    fire("Aide taps Quiet on")
    assert "Quiet mode" in fire.pinned()


def test_a_pack_with_no_guides_still_tells_everyone_of_a_shooter(facility):
    drill = facility(settings='pack = "heics-1998"', staff=STAFF_OF_ANY_PACK)
    drill("Nurse in staff: /incident start")
    sounding = drill("Nurse: /incident add active shooter").sounding
    assert sounding.recipients == ["Clerk", "Director", "staff"]
    assert all("shooter" in each.text.lower() for each in sounding)


@pytest.mark.parametrize(
    "words", ["covid lockdown", "fire, nail gun hit a gas line", "elopement, building on lockdown"]
)
def test_harmless_words_silence_nothing(drill, words):
    assert not [each for each in drill(f"Nurse in staff: /incident start {words}", "+3h") if each.silent]
