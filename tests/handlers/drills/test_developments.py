import pytest

from content.loader import load_pack, pack_ids
from content.scenario import published_scenarios
from core.errors import InputError
from core.simulation import SIMULATED, as_drilled
from storage.drills import drill_record
from storage.files.facility import read_facilities
from storage.tables import Incident
from tests.support.drill import button, write_facility

OWN = """\
title: Burst main
hazard: flood
developments:
  - minute: 2
    to: Safety Officer
    text: Water is coming under the kitchen door.
    expect: Shuts the main valve.
"""
STAFF = "Name,Slack,Positions\nNurse,U0NURSE,\nBoss,U0BOSS,\n"


@pytest.mark.parametrize("pack", pack_ids())
def test_a_scenario_plays_through_with_nobody_but_the_commander(facility, pack):
    drill = facility(settings=f'pack = "{pack}"', staff=STAFF)
    scenario = next(each for each in published_scenarios() if each.title == "Mass-casualty surge")
    said = drill("Boss: /incident drill scenario mass casualty, commander Nurse", "+46m")
    for step in scenario.developments:
        assert step.text in said.to("Nurse").text
        assert said.of("development").saying(step.expect).recipients == ["Boss"]


@pytest.mark.parametrize("pack", pack_ids())
def test_every_published_development_names_a_position_of_every_pack(pack):
    positions = load_pack(pack).positions.keys()
    assert len(published_scenarios()) == 6
    assert all(positions & set(step.to) for each in published_scenarios() for step in each.developments)


@pytest.mark.parametrize("pack", pack_ids())
def test_every_task_that_names_an_emergency_service_or_agency_is_simulated(pack):
    words = ("9-1-1", "agency", "agencies", "police", "fire department", "authorities", "health department")
    tasks = [task for task in load_pack(pack).all_tasks() if any(word in task.text.lower() for word in words)]
    assert tasks
    assert all(as_drilled(task.text, task.details).startswith(SIMULATED) for task in tasks)


@pytest.mark.parametrize("task", ["Close all fire doors", "Prepare the first status report", "Check the air outside"])
def test_work_inside_the_building_is_not_simulated(task):
    assert as_drilled(task) == task


def test_a_development_by_hand_reaches_the_holder_and_the_report(drill, database):
    drill("Boss: /incident drill fire commander Nurse", "Engineer: accept")
    said = drill("Boss: /incident drill send safety The east door is blocked. expect: Clears it")
    assert "The east door is blocked." in said.to("Engineer").text
    assert said.of("drill").saying("Clears it").recipients == ["Boss"]
    assert "Clears it" not in drill.log_text()
    with database.read() as session:
        record = drill_record(session, session.get_one(Incident, 1))
    assert (record.kind, record.controller) == ("drill", "Boss")
    assert [(each.position, each.to, each.expected) for each in record.developments] == [
        ("Safety Officer", "Engineer", "Clears it")
    ]


def test_a_development_sent_early_is_sent_once(drill):
    early = button(drill("Boss: /incident drill scenario night fire commander Nurse", "+1m"), "Send next now")
    assert drill.press("Boss", early).to("Nurse").saying("linen cart")
    assert "already" in drill.press("Boss", early).refusal
    assert not drill("+5m").of("development")


def test_a_facility_plays_its_own_scenario(facility, tmp_path):
    (tmp_path / "main.yaml").write_text(OWN)
    drill = facility(settings='scenarios = "../main.yaml"')
    (tmp_path / "main.yaml").unlink()
    drill("Nurse: /incident drill scenarios", "Nurse taps Burst main", "Engineer: accept")
    assert drill("+3m").to("Engineer").saying("kitchen door").times == ["02:16"]


@pytest.mark.parametrize(
    ("right", "wrong", "place"),
    [
        ("minute: 2", "minute: soon", "line 4, developments, entry 1, minute"),
        ("Safety Officer", "Safty Officer", "line 5, developments, entry 1, to"),
        ("    expect: Shuts the main valve.\n", "", "line 4, developments, entry 1: 'expect' is missing"),
        ("hazard:", "hazrd:", "line 2: there is no key 'hazrd'"),
    ],
)
def test_a_malformed_scenario_is_reported_with_its_place(tmp_path, right, wrong, place):
    (tmp_path / "main.yaml").write_text(OWN.replace(right, wrong))
    with pytest.raises(InputError, match=f"main.yaml, {place}"):
        read_facilities(write_facility(tmp_path, settings='scenarios = ["main.yaml"]'))
