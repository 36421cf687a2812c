import pytest

from content.loader import load_pack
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
    drill("Nurse in staff: /incident start fire")
    card = drill.card("Nurse")
    number = next(number for number, text in card.tasks.items() if text in duties({"operations"}, "immediate"))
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
    assert "\n• " in fire("Nurse taps Details").to("Nurse").text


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
    assert "1 of 12 done" in fire("Cook in staff: /incident tick 1", "Cook: untick 1").edits("staff")[-1].text
    assert fire.log_text().count("Ticked on the checklist: Call 9-1-1") == 1


@pytest.mark.parametrize("hazard", ["fire", "wildfire", "flood"])
def test_every_step_of_a_checklist_can_be_reached_and_ticked_by_button(drill, hazard):
    card = drill(f"Nurse in staff: /incident start {hazard}").of("checklist-card")
    while ticks := [label for label in card.labels if label.startswith("☐")]:
        card = drill(f"Aide taps {ticks[-1]}").edits("staff")
    done, _, total = card.text.split("\n")[1].split()[:3]
    assert done == total != "0"
