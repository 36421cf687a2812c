import pytest

from core.tracking import ARRIVED, SAFE, UNACCOUNTED, UNREPORTED
from tests.support.drill import button

EVERYONE = ["101A", "101B", "102", "103", "201", "202"]


def test_a_fire_opens_a_count_and_the_commander_is_asked_to_begin_it(home):
    assert "6 not accounted for" in home.pinned()
    asked = home("+5m").of("uncounted")
    assert asked.recipients == ["Nurse"] and all(room in asked.text for room in EVERYONE)
    assert home("Nurse taps Count residents").of("count-card").labels[:6] == EVERYONE


def test_a_count_that_nobody_begins_goes_up_the_line_and_never_stops(home):
    assert home("+30m").of("uncounted").to("Boss").times == ["02:43"]
    home("+9h")
    assert home("+1h").of("uncounted").to("Nurse")


def test_a_count_is_left_alone_while_it_moves_and_when_it_is_done(home):
    home("Aide: count")
    for room in EVERYONE:
        assert not home(f"Aide taps {room}", "+9m").of("uncounted")
    assert not home("+6h").of("uncounted", "left-behind") and "0 not accounted for" in home.pinned()


def test_other_hazards_call_nobody_unaccounted_for_even_after_a_transfer(make_home):
    home = make_home(hazard="heat")
    home.type("evac 102 to Mercy by ambulance", "arrived 102", "+2h", "residents", "residents 103", "status")
    home.type("end", by="Nurse")
    assert "not accounted for" not in home.all.text.lower() and len(home.having(UNREPORTED)) == 5
    assert not home.rows("unaccounted") and "count.unaccounted" not in home.gathered()[0]


def test_several_leaving_at_once_open_a_count_of_their_wing(make_home):
    home = make_home(hazard="heat")
    home.type("evac 101A 101B 102 to Oak Manor")
    assert home.having(UNACCOUNTED) == ["103"] and "103" in home("+10m").of("left-behind").text


def test_people_count_at_once_and_see_each_others_ticks_with_no_button_moving(home):
    home("Aide: count east", "Cook: count east wing")
    before = home.latest("Cook", "count-card")
    said = home("Aide taps 101B")
    assert not said.sounding and home.having(SAFE) == ["101B"]
    card = home.latest("Cook", "count-card")
    assert card.labels[:4] == ["101A", "✓", "102", "103"] and "Aide: 101B" in card.text
    home.press("Cook", button(before, "101B"))
    assert len(home.board().events) == 1 and "5 not accounted for" in home.pinned()


def test_undo_takes_back_ones_own_last_tick_once(home):
    home("Aide: count", "Aide taps 101A", "Aide taps 102", "Cook: /incident safe 201")
    undo = button(home.latest("Aide", "count-card"), "Undo")
    home.press("Aide", undo)
    assert home.press("Aide", undo).kinds == ["refusal"] and home.having(SAFE) == ["101A", "201"]


def test_a_late_tap_does_not_close_someone_who_has_left_or_gone_missing_since(home):
    card = home("Aide: count")
    home.type("missing 102", "evac 103 to Mercy", by="Cook")
    for room in ("102", "103"):
        home.press("Aide", button(card, room))
    assert not home.having(SAFE)


def test_a_count_at_a_place_records_arrivals_there_with_those_expected_first(home):
    home.type("evac 201 202 to Mercy General by bus", "safe 101A")
    assert home("Cook: count at mercy").labels[:3] == ["201", "202", "101A"]
    home("Cook taps 202", "Cook taps 101A")
    assert {each.place for each in home.board().having(ARRIVED)} == {"Mercy General"}
    assert home.having(ARRIVED) == ["101A", "202"]


def test_a_long_count_is_paged_and_totalled(large_home):
    first = large_home("Aide: count")
    assert first.labels[0] == "100A" and len(first.labels) == 25
    large_home("Aide taps More rooms")
    assert large_home.latest("Aide", "count-card").labels[0] == "112A"
    large_home("Aide: /incident count more")
    assert large_home.latest("Aide", "count-card").labels[0] == "124A"
    asked = large_home("+5m").of("uncounted").text
    assert "Wing E: 400" in asked and "100A" not in asked


def test_only_the_commander_limits_a_count_or_calls_it_off(home):
    assert home.type("count only west").kinds == ["refusal"]
    home("+5m", "Nurse taps Not every wing", "Nurse taps Only Wing W")
    assert home.having(UNACCOUNTED) == ["201", "202"] and "2 not accounted for" in home.pinned()
    home.type("count none", by="Nurse")
    assert not home.having(UNACCOUNTED) and not home("+2h").of("uncounted")


@pytest.mark.parametrize("again", ["count again", "add earthquake"])
def test_an_old_sighting_does_not_answer_a_new_count(home, again):
    home.type("safe 101A 101B 102 103 201 202", "+3h")
    home.type(again, by="Nurse")
    assert home.having(UNACCOUNTED) == EVERYONE and home("+10m").of("uncounted")


def test_a_sentence_that_begins_with_count_is_a_note(home):
    assert home("Aide: count of oxygen tanks is low").kinds == ["note"]


def test_the_end_leaves_no_room_to_tap(home):
    home("Aide: count", "Nurse: /incident end", "Nurse taps End incident")
    assert not home.latest("Aide", "count-card").labels
