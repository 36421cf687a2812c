import pytest

from content.loader import load_pack
from core.hazards import read_hazard
from tests.support.drill import button

PACK = load_pack("nhics-2017")


def duties(positions, phase):
    tasks = [task for task in PACK.all_tasks() if task.guide in (None, "fire") and task.phase == phase]
    return {task.text for task in tasks if task.position in positions}


def ticked(drill):
    return [row for row in drill.log() if row["kind"] == "done"]


def test_two_positions_make_one_list_with_every_duty_once_and_life_safety_first(fire):
    listed = fire.open_tasks("Engineer")
    assert list(listed) == list(range(1, len(listed) + 1))
    assert sorted(listed.values()) == sorted(duties({"safety", "infrastructure"}, "immediate"))
    life = {task.text for task in PACK.all_tasks() if task.priority == "life"}
    assert listed[1] in life and not life & set(list(listed.values())[20:])


def test_done_skip_and_undo_are_logged_with_who_and_when(fire):
    shown = fire.card("Engineer").tasks
    fire("+1m", "Engineer: done 1 3-4", "+1m", "Engineer: skip 2 nobody is hurt", "+1m", "Engineer: undo 3")
    entries = [
        (row["happened"][-5:], row["name"], row["text"])
        for row in fire.log()
        if row["kind"] in ("done", "skipped", "undo")
    ]
    assert entries == [
        *(("02:15", "Engineer", f"Done: {shown[number]}") for number in (1, 3, 4)),
        ("02:16", "Engineer", f"Skipped: {shown[2]}. Reason: nobody is hurt"),
        ("02:17", "Engineer", f"Reopened: {shown[3]}"),
    ]
    assert list(fire.card("Engineer").tasks)[:3] == [3, 5, 6]


def test_each_can_be_done_by_button_and_only_edits_the_card(fire):
    said = fire("Engineer taps ✓2")
    assert not said.to("Engineer") and 2 not in fire.card("Engineer").tasks
    fire("Engineer taps Undo 2", "Engineer taps Skip…", "Engineer taps Skip 1")
    assert list(fire.card("Engineer").tasks)[:2] == [2, 3]
    fire("Engineer: tasks done", "Engineer taps ↩1")
    assert 1 in fire.open_tasks("Engineer")


def test_a_number_never_changes_meaning(fire):
    meant = fire.open_tasks("Director")
    fire("Director: done 1 2", "Director: /incident assign resident services Aide", "Aide: accept", "+2h")
    fire("Aide: /incident release resident services")
    later = fire.open_tasks("Director")
    assert len(later) > len(meant) and all(later[number] == text for number, text in meant.items() if number > 2)
    assert len(set(later.values())) == len(later)


def test_a_task_never_shown_cannot_be_ticked_by_a_slip(fire):
    assert "task 12" in fire("Engineer: done 12").refusal
    assert not ticked(fire)


def test_a_huge_range_ticks_only_what_was_shown(fire):
    fire("Engineer: done 1-9999")
    assert len(ticked(fire)) == 7


def test_a_late_press_neither_repeats_nor_reopens_work(fire):
    tick = button(fire.card("Engineer"), "✓1")
    fire.press("Engineer", tick)
    undo = button(fire.card("Engineer"), "Undo 1")
    assert "already" in fire.press("Engineer", tick).refusal
    fire("Engineer: undo 1", "Engineer: done 1")
    assert fire.press("Engineer", undo).refusal
    assert 1 not in fire.open_tasks("Engineer")


def test_a_button_from_someone_elses_list_does_nothing(fire):
    assert "else's" in fire.press("Clerk", button(fire.card("Engineer"), "✓1")).refusal
    assert not ticked(fire)


def test_a_task_handed_on_cannot_be_ticked_from_the_old_card(drill):
    drill("Nurse in staff: /incident start fire", "Nurse: tasks")
    card = drill.card("Nurse")
    number = next(number for number, text in card.tasks.items() if text.startswith("Check each resident"))
    drill("Director: accept")
    refusal = drill.press("Nurse", button(card, f"✓{number}")).refusal
    assert f"Task {number}" in refusal and "Director" in refusal


def test_working_an_offered_task_accepts_the_position(fire):
    fire("Cook: done 1")
    assert "Logistics Section Chief: Cook" in fire.pinned()


def test_asking_for_tasks_leaves_one_live_card(fire):
    old = fire.card("Engineer")[0].message
    said = fire("Engineer: tasks")
    assert [(each.message, each.buttons) for each in said.edits("Engineer")] == [(old, ())]


def test_details_give_a_tasks_sub_points(fire):
    assert "\n• " in fire("Nurse: tasks", "Nurse taps Details").of("details").text


def test_each_holder_gets_each_new_phase_once_and_unfinished_tasks_stay(fire):
    first = fire.open_tasks("Clerk")
    said = fire("+13h")
    for phase, time in (("Intermediate", "04:14"), ("Extended", "14:14")):
        sent = said.of("tasks-card").saying(f"{phase} phase")
        assert sent.recipients == ["Clerk", "Director", "Engineer", "Nurse"] and set(sent.times) == {time}
        assert set(sent.to("Clerk").tasks.values()) <= duties({"planning"}, phase.lower())
    assert first.items() <= fire.open_tasks("Clerk").items()


def test_demobilize_releases_the_last_phase_and_no_other_follows(fire):
    assert "Only" in fire("Clerk: /incident demobilize").refusal
    said = fire("Nurse: /incident demobilize")
    assert set(said.to("Clerk").tasks.values()) <= duties({"planning"}, "demobilization") and said.to("Clerk").tasks
    assert not fire("+3h").of("tasks-card")
    assert "already" in fire("Nurse: /incident demobilize").refusal


def test_anyone_ticks_the_checklist_and_a_second_tick_changes_nothing(fire):
    step = button(fire.all.to("staff"), "☐ 3")
    assert "(Aide, 02:14)" in fire.press("Aide", step, direct=False).edits("staff").text
    assert "Aide" in fire.press("Cook", step, direct=False).refusal
    text = fire("Cook in staff: /incident tick 1", "Cook: untick 1").edits("staff")[-1].text
    assert "\n1. Rescue" in text and "✓ 3." in text and "✓ 1." not in text
    assert fire.log_text().count("Ticked on the checklist: Call 9-1-1") == 1


@pytest.mark.parametrize("hazard", ["fire", "wildfire", "flood"])
def test_every_step_of_a_checklist_can_be_reached_and_ticked_by_button(drill, hazard):
    card = drill(f"Nurse in staff: /incident start {hazard}").to("staff").of("checklist-card")
    while ticks := [label for label in card.labels if label.startswith("☐")]:
        card = drill(f"Aide taps {ticks[-1]}").edits("staff")
    assert drill.log_text().count("Ticked on the checklist") == len(read_hazard(PACK, hazard).checklist.tasks)


def every_page(drill, name, command):
    pages = [drill(f"{name}: {command}").to(name)]
    while "More" in drill.card(name).labels:
        drill(f"{name} taps More")
        if drill.card(name).tasks == pages[0].tasks:
            break
        pages.append(drill.card(name))
    return "\n".join(page.text for page in pages)


def test_near_repeats_are_one_line_and_one_tick_and_tasks_all_spells_them_out(drill):
    drill("Nurse: /incident start fire")
    advice = next(task.text for task in PACK.all_tasks() if task.duty == "infrastructure.advise-evacuation")
    assert advice not in every_page(drill, "Nurse", "tasks")
    whole = every_page(drill, "Nurse", "tasks all")
    wanted = (task for task in PACK.all_tasks() if task.guide in (None, "fire") and task.phase == "immediate")
    assert all(task.text in whole for task in wanted if task.priority != "routine")
    assert advice in drill("Nurse: details 1").text
    drill("Nurse: done 1", "Engineer: accept")
    assert advice not in drill.open_tasks("Engineer").values()


def test_a_duty_that_does_not_suit_the_hazard_comes_last_until_a_hazard_raises_it(drill):
    drill("Nurse: /incident start missing resident", "Nurse: tasks")
    assert "search" in drill.card("Nurse").tasks[1]
    listed = list(drill.open_tasks("Nurse").values())
    assert min(place for place, text in enumerate(listed) if "damage" in text) > 21
    oxygen = next(text for text in listed if "oxygen or dialysis" in text)
    drill("Nurse: /incident add power outage")
    assert list(drill.open_tasks("Nurse").values()).index(oxygen) < 21 < listed.index(oxygen)


def test_guides_added_minutes_apart_open_their_later_phases_on_one_card(fire):
    fire("+10m", "Nurse: /incident add evacuation")
    (card,) = fire("+3h").to("Director").of("tasks-card")
    assert "Intermediate phase of Fire" in card.text and "Intermediate phase of Evacuation" in card.text


def test_a_timed_duty_shares_the_card_of_a_phase_that_opens_with_it_and_leads(fire):
    fire("+11h59m")
    (card,) = fire("+1m").to("Nurse").of("tasks-card")
    assert "Extended phase" in card.text and "projection" in next(iter(fire.card("Nurse").tasks.values()))
