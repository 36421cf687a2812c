import pytest

from content.loader import load_pack
from tests.support.drill import button, pdf_text


def test_what_people_type_fills_the_plan(fire):
    fire(
        "Nurse: /incident summary First guess",
        "Nurse: /incident summary Dryer fire, now out",
        "Clerk: /incident weather Rain until noon",
        "Aide: /incident hazard Wet floor",
        "Director: /incident objective Clear the wing; tactics: By room; resources: Four aides; owner: ops",
        "Director: /incident objective Feed all | Cold meal | Pantry | Cook",
        "Director: /incident objective Reopen",
        "Director: /incident objective 3 tactics Air it",
        "+7m",
        "Engineer: status Power is off",
    )
    plan = fire.plan()
    for words in ("Dryer fire, now out", "Rain until noon", "Wet floor", "Power is off", "02:21", "No report", "DRAFT"):
        assert words in plan
    assert "Clear the wing By room Four aides Operations Section Chief" in plan
    assert "Feed all Cold meal Pantry Cook" in plan and "Reopen Air it" in plan
    assert "First guess" not in plan and "First guess" in fire.log_text()


def test_an_item_can_be_dropped_but_a_sentence_beginning_with_drop_is_kept(fire):
    fire(
        "Nurse: /incident hazard Ice",
        "Nurse: /incident hazard drop 3 feet at the dock",
        "Nurse: /incident hazard drop 1",
    )
    plan = fire.plan()
    assert "Ice" not in plan and "drop 3 feet at the dock" in plan


def test_someone_without_a_position_cannot_change_the_plan_and_their_words_are_logged(fire):
    assert "Only" in fire("Aide: /incident summary All is well").refusal
    assert "All is well" not in fire.plan() and "All is well" in fire.log_text()


def test_the_guides_objectives_are_offered_and_not_assumed(fire):
    first, second, *_ = load_pack("nhics-2017").guides["fire"].objectives
    assert first in fire("Nurse taps My tasks", "Nurse taps Set objectives").text and first not in fire.plan()
    fire("Nurse taps Use 1")
    assert first in fire.plan() and second not in fire.plan()


def test_reports_carry_into_the_next_periods_draft(fire):
    fire("+11h30m", "Engineer: status First", "+1m", "Engineer: status Sprinklers reset")
    draft = pdf_text(fire("+1h").files[0].read_bytes())
    assert "Sprinklers reset" in draft and "13:45" in draft and "First" not in draft


def test_approval_freezes_a_version_and_sends_it_to_the_team(fire):
    fire("Nurse: /incident summary As approved")
    assert "Only" in fire("Clerk: /incident iap approve").refusal
    said = fire("Nurse: /incident iap approve")
    assert sorted(each.to for each in said if each.files) == ["Clerk", "Director", "Engineer", "Nurse"]
    frozen = pdf_text(said.files[0].read_bytes())
    assert "DRAFT" not in frozen and fire.plan() == frozen
    assert "already" in fire("Nurse: /incident iap approve").refusal
    fire("+1h", "Nurse: /incident summary Changed since", "Nurse: /incident release planning")
    assert "Changed since" in fire.plan() and fire.plan("iap approved") == frozen
    assert "Version 2" in fire("Nurse: /incident iap approve").text


def test_an_approve_button_approves_only_the_draft_it_came_with(fire):
    approve = button(fire("Nurse: /incident iap"), "Approve")
    fire("Clerk: /incident objective Something unseen")
    assert fire.press("Nurse", approve).refusal
    assert fire("Nurse: /incident iap", "Nurse taps Approve").to("Engineer").files


def test_a_closed_periods_plan_stays_as_it_was(fire):
    fire("Nurse: /incident summary Night", "+13h", "Nurse: /incident summary Day")
    assert "Night" in fire.plan("iap period 1") and "Night" not in fire.plan()
    assert "period 3" in fire("Nurse: /incident iap 3").refusal


@pytest.mark.parametrize(("name", "whole"), [("Nurse", True), ("Clerk", True), ("Director", False), ("Aide", False)])
def test_everybodys_log_is_for_command_and_planning_alone(fire, name, whole):
    fire("Engineer: Private worry", f"{name}: My own note")
    said = fire(f"{name} in staff: /incident export 214")
    (sent,) = [each for each in said if each.files]
    text = pdf_text(sent.files[0].read_bytes())
    assert sent.to == name and "My own note" in text and ("Private worry" in text) == whole


def test_papers_can_be_had_after_the_end(fire):
    fire("Aide: Last words", "Nurse: /incident end confirm", "+1h")
    assert "Last words" in fire.log_text() and "Smoke in east wing" in fire.plan()


def test_an_unknown_form_or_format_names_what_there_is(fire):
    assert "214 Activity Log" in fire("Nurse: /incident export 999").refusal
    assert "PDF" in fire("Nurse: /incident export 200 csv").refusal
