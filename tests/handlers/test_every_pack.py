"""Every guide of every pack, and every pack without guides, played through all its phases."""

import pytest
from sqlalchemy import select

from content.loader import load_pack, pack_ids
from core.hazards import read_hazard
from handlers.base.lookup import find_position
from storage.tables import Task
from tests.support.drill import csv_rows, pdf_text

PACKS = [load_pack(each) for each in pack_ids()]
QUICK = ("fire", "flood", "evacuation")  # which every pack has between them
# Guides that bring only first steps all run on the same duties, so one stands for them.
RUNS = [
    pytest.param(pack, guide, id=f"{pack.id}-{guide}", marks=[] if guide in QUICK else pytest.mark.slow)
    for pack in PACKS
    for guide in [each.id for each in pack.guides.values() if each.tasks] or ["flood"]
]
CHIEFS = "Name,Positions\nNurse,\nDirector,ops\nClerk,planning\nCook,logistics\nAide,\n"


def everyone(pack):
    """One designee for each position, named after it."""
    return "Name,Positions\nNurse,\n" + "".join(f"Holder {each},{each}\n" for each in list(pack.positions)[1:])


def is_offer(card):
    return any(button.press.endswith("|accept") for button in card.buttons)


def called(said):
    return {each.to.removeprefix("Holder ") for each in said.of("tasks-card") if is_offer(each)}


def test_there_are_four_packs_with_all_their_positions_and_guides():
    assert {pack.id: (len(pack.positions), len(pack.published_guides)) for pack in PACKS} == {
        "heics-1998": (49, 0),
        "hics-2014": (31, 16),
        "nhics-2017": (11, 11),
        "nhics-florida-2008": (36, 0),
    }


@pytest.mark.parametrize("pack", PACKS, ids=pack_ids())
def test_every_name_finds_its_own_position_or_guide(pack):
    for position in pack.positions.values():
        assert position.mission and position.nicknames
        assert {find_position(pack, name).sure for name in position.names} == {position.id}
    for guide in pack.guides.values():
        assert guide.mission and guide.nicknames and set(guide.leads_to) <= set(pack.guides)
        assert {read_hazard(pack, name).guide.id for name in guide.names} == {guide.id}


@pytest.mark.parametrize(("pack", "hazard"), RUNS)
@pytest.mark.usefixtures("sqlite_url")  # it goes through the content, and the same queries run in other tests
def test_it_plays_from_start_to_papers_and_releases_every_task(facility, database, pack, hazard):
    drill = facility(settings=f'pack = "{pack.id}"', staff=CHIEFS)
    said = drill(f"Nurse in staff: /incident start {hazard}", "Nurse: tasks")
    assert said.of("tasks-card").to("Nurse").tasks and "Accept" in said.to("Director").labels
    drill("Director: accept", "Nurse: done 1", "+11h30m", "Director: status Holding steady", "+1h")
    drill("Nurse: /incident demobilize", "Nurse: /incident export 214 csv")
    assert any(row["kind"] == "done" for row in csv_rows(drill.all.files[-1].read_bytes()))
    assert "Holding steady" in pdf_text(drill.all.files[0].read_bytes())
    with database.read() as session:
        released = set(session.execute(select(Task.position, Task.phase, Task.text).where(Task.position.is_not(None))))
    wanted = (task for task in pack.all_tasks() if task.guide in (None, hazard) and task.position)
    assert released == {(task.position, task.phase, task.text) for task in wanted}


@pytest.mark.parametrize("pack_id", ["nhics-florida-2008", "heics-1998"])
def test_a_large_team_starts_with_its_command_staff_and_chiefs(facility, pack_id):
    drill = facility(settings=f'pack = "{pack_id}"', staff=everyone(load_pack(pack_id)))
    said = drill("Nurse in staff: /incident start anything at all", "+13h")
    assert called(said) == {"liaison", "information", "safety", "operations", "planning", "logistics", "finance"}


def test_duties_roll_up_a_deep_tree_and_back_down(facility):
    pack = load_pack("heics-1998")
    triage = next(each for each in pack.positions.values() if each.title == "Triage Unit Leader")
    duty = next(task.text for task in triage.tasks if task.priority == "life" and task.duty.startswith(triage.id))
    drill = facility(settings='pack = "heics-1998"', staff=CHIEFS)
    drill("Nurse in staff: /incident start", "Director: accept")
    assert duty in drill.open_tasks("Director").values()
    drill("Director: /incident assign medical care director Cook", "Cook: accept")
    drill("Cook: /incident assign treatment areas supervisor Aide", "Aide: accept")
    assert duty in drill.open_tasks("Aide").values() and duty not in drill.open_tasks("Cook").values()


@pytest.mark.parametrize("hazard", ["wildland-fire", "mass-casualty"])
def test_the_activation_table_decides_who_is_called_in_which_phase(facility, hazard):
    pack = load_pack("hics-2014")
    drill = facility(settings='pack = "hics-2014"', staff=everyone(pack))
    first = {
        position: phases[0] for position, phases in pack.guides[hazard].activation.items() if position != "commander"
    }
    steps = [f"Nurse in staff: /incident start {hazard}", "+2h", "+10h", "Nurse: /incident demobilize"]
    for phase, step in zip(pack.phases, steps, strict=True):
        assert called(drill(step)) == {position for position in first if first[position] == phase}
    assert len(set(first.values())) > 1


@pytest.mark.parametrize(
    ("pack_id", "hazard", "opens"),
    [
        ("hics-2014", "active shooter", {"Intermediate": "02:24", "Extended": "04:14", "Demobilization": "10:14"}),
        ("hics-2014", "ransomware", {"Intermediate": "04:14"}),
        ("hics-2014", "hurricane", {"Intermediate": "04:14"}),
        ("nhics-florida-2008", "fire", {"Ongoing": "04:14"}),
        ("heics-1998", "fire", {"Intermediate": "04:14", "Extended": "14:14"}),
    ],
)
def test_each_doctrines_phase_bounds_hold(facility, pack_id, hazard, opens):
    drill = facility(settings=f'pack = "{pack_id}"', staff=CHIEFS)
    cards = drill(f"Nurse in staff: /incident start {hazard}", "+14h").to("Nurse").of("tasks-card").saying(" phase: ")
    assert {each.text.partition(" phase: ")[0].split()[-1]: f"{each.at:%H:%M}" for each in cards} == opens


def test_a_hospital_with_no_guide_for_its_hazard_gets_the_tasks_its_guides_share(facility):
    drill = facility(settings='pack = "hics-2014"', staff=CHIEFS)
    said = drill("Nurse in staff: /incident start bats in the kitchen", "Nurse: tasks")
    assert (
        said.to("Nurse").tasks
        and said.to("Director").tasks
        and said.to("Nurse").of("start").labels[0].startswith("Evacuation")
    )
    drill("Director: accept", "Nurse taps Choose a hazard")
    assert drill("Nurse taps Tornado").to("Director").tasks
