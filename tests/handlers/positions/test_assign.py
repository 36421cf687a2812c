import pytest

from tests.support.drill import UNDER_WAY, button

RESIDENT_CARE = "Check each resident's condition"


def has(tasks, words):
    return any(words in text for text in tasks.values())


def test_an_unfilled_positions_duties_go_to_the_nearest_filled_one_above(drill):
    drill("Nurse in staff: /incident start fire")
    assert has(drill.open_tasks("Nurse"), RESIDENT_CARE)
    drill("Director: accept")
    assert has(drill.open_tasks("Director"), RESIDENT_CARE) and not has(drill.open_tasks("Nurse"), RESIDENT_CARE)
    drill("Director: /incident assign resident services Aide", "Aide taps Accept")
    assert has(drill.open_tasks("Aide"), RESIDENT_CARE) and not has(drill.open_tasks("Director"), RESIDENT_CARE)
    assert "now yours" in drill("Aide: /incident release resident services").to("Director").text
    assert has(drill.open_tasks("Director"), RESIDENT_CARE)


@pytest.mark.parametrize(
    "typed",
    ["PIO Aide", "liaison officer to aide", "Aide as pio", "liason AIDE.", "Liaison/Public Information Officer Aide"],
)
def test_assign_forgives_nicknames_order_and_typos(fire, typed):
    said = fire(f"Nurse: /incident assign {typed}")
    assert "needed as Liaison/Public Information Officer" in said.to("Aide").text


def test_two_readings_get_buttons_and_no_guess(fire):
    said = fire("Nurse: /incident assign branch director Aide")
    assert said.labels == ["Resident Services Branch Director: Aide", "Infrastructure Branch Director: Aide"]
    assert not said.to("Aide")
    assert "needed as Resident Services" in fire("Nurse taps Resident Services").to("Aide").text


def test_assigning_can_be_done_with_buttons_alone(fire):
    assert (
        "needed as Scribe/Runner"
        in fire("Nurse: /incident assign", "Nurse taps Scribe", "Nurse taps Aide").to("Aide").text
    )


def test_unknown_positions_and_people_are_named(fire):
    assert "astronaut" in fire("Nurse: /incident assign astronaut Aide").refusal
    assert "Zebulon" in fire("Nurse: /incident assign pio Zebulon").refusal


@pytest.mark.parametrize(
    ("who", "typed"),
    [
        ("Director", "assign safety Aide"),
        ("Clerk", "assign IC Aide"),
        ("Director", "assign ops Aide"),
        ("Director", "release planning"),
        ("Aide", "assign scribe me"),
        ("Cook", "assign resident services Aide"),
    ],
)
def test_nobody_staffs_a_position_that_is_not_below_them(fire, who, typed):
    before = fire.pinned()
    said = fire(f"{who}: /incident {typed}")
    assert said.recipients == [who] and said.text.startswith("Only") and fire.pinned() == before


def test_command_passes_only_on_acceptance_and_is_announced(fire):
    fire("Nurse: /incident assign IC Boss")
    assert "Incident Commander: Nurse (asked Boss)" in fire.pinned()
    said = fire("Boss taps Accept")
    assert "Boss is now Incident Commander" in said.to("staff").text and "taken over" in said.to("Nurse").text
    assert "Boss" in fire("Nurse: /incident end").refusal


def test_the_commander_cannot_be_released(fire):
    assert "always" in fire("Nurse: /incident release IC").refusal


def test_a_decline_calls_the_next_in_line_and_tells_the_commander(drill):
    drill("Nurse in staff: /incident start fire")
    said = drill("Engineer taps Can't")
    assert "Safety Officer" in said.to("Cook").text
    assert (
        said.to("Nurse").of("unanswered").saying("can't be Safety Officer").saying("Safety Officer: I have asked Cook")
    )
    assert "Infrastructure Branch Director: Nobody is left in line" in said.to("Nurse").text


def test_one_of_two_offers_can_be_accepted(drill):
    drill("Nurse in staff: /incident start fire", "Engineer: accept safety")
    assert "Safety Officer: Engineer" in drill.pinned() and "Branch Director: asked Engineer" in drill.pinned()


def test_silence_is_raised_once_and_the_first_yes_wins(drill):
    drill("Nurse in staff: /incident start fire", *UNDER_WAY, "Director: accept", "Clerk: accept")
    first_offer = button(drill.all.to("Engineer"), "Accept")
    (digest,) = drill("+5m").to("Nurse")
    assert "Engineer (555-0103), Safety Officer" in digest.text and "Safety Officer: I have asked Cook" in digest.text
    assert "Cook has taken Safety Officer" in drill("Cook: accept").to("Engineer").text
    drill.press("Engineer", first_offer)
    assert "Safety Officer: Cook" in drill.pinned() and "Infrastructure Branch Director: Engineer" in drill.pinned()
    assert not drill("+1h")


def test_an_accept_button_answers_only_the_offer_it_came_with(fire):
    old = button(fire("Nurse: /incident assign pio Aide").to("Aide"), "Accept")
    fire("Nurse: /incident release pio", "Nurse: /incident assign IC Aide")
    assert "waiting" in fire.press("Aide", old).refusal
    assert "waiting" in fire.press("Cook", old).refusal
    assert "Incident Commander: Nurse" in fire.pinned() and "asked Cook" in fire.pinned()


def test_an_old_choice_of_person_does_not_unseat_a_holder(fire):
    choices = fire("Nurse: /incident assign pio")
    fire("Nurse taps Aide", "Aide: accept")
    assert fire.press("Nurse", button(choices, "Boss")).refusal


def test_a_relief_inherits_the_open_tasks_and_not_the_finished(fire):
    finished = fire.card("Clerk").tasks[1]
    fire("Clerk: done 1", "Nurse: /incident assign planning Aide")
    assert "Planning Section Chief: Clerk" in fire.pinned()
    fire("Aide: accept")
    assert finished not in fire.open_tasks("Aide").values()
    assert "position" in fire("Clerk: done 2").refusal


def test_a_cant_tapped_by_mistake_can_be_taken_back_while_the_position_is_empty(drill):
    drill("Nurse in staff: /incident start fire", "Engineer taps Can't", "Cook: accept", "Engineer: accept")
    assert "Safety Officer: Cook" in drill.pinned() and "Infrastructure Branch Director: Engineer" in drill.pinned()
