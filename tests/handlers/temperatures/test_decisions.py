import pytest

from tests.support.drill import Drill, button, write_facility

DECISION, FIRST, ROUND = "temperature-decision", "first-temperature", "temperature-round"
# Invented.
CENSUS = "Name,Room,Wing\nAnn Alder,101,East\nBob Birch,102,East\nEve Elder,201,West\n"


@pytest.fixture
def home(database, tmp_path):
    (tmp_path / "residents.csv").write_text(CENSUS)
    drill = Drill(database, write_facility(tmp_path, settings='residents = "residents.csv"'))
    drill("Nurse: /incident start")
    return drill


def at_work(minutes):
    """The commander uses her phone, and answers nothing."""
    return ["+5m", "Nurse: status"] * (minutes // 5)


@pytest.mark.parametrize("degrees", [95, 55])
def test_a_reading_far_past_the_limit_puts_the_decision_at_once_in_one_message(fire, degrees):
    told = fire(f"Aide: temp second floor {degrees}").to("Nurse")
    assert told.kinds == [DECISION] and f"{degrees} °F" in told.text and "Evacuate" in told.labels


def test_unanswered_for_half_an_hour_it_goes_to_the_next_in_line_who_can_decide(fire):
    fire("Aide: temp east 96")
    assert fire("Boss: /incident temp evacuate east").refusal
    asked = fire(*at_work(30)).of(DECISION)
    assert (asked.recipients, asked.times) == (["Boss", "Nurse"], ["02:44", "02:44"])
    assert "Take command" in asked.to("Boss").labels and "Take command" not in asked.to("Nurse").labels
    assert fire("Director: /incident temp stay east").refusal
    said = fire("Boss taps Evacuate")
    assert "Boss" in said.to("staff").text and "Open the Evacuation guide" in said.to("Nurse").labels
    assert fire.press("Nurse", button(asked, "Stay")).refusal and not fire("+3h").of(DECISION)


def test_with_nobody_in_line_the_staff_chat_is_the_next_step(facility):
    drill = facility(staff="Name,Telegram\nNurse,8000000001\nAide,8000000007\n")
    said = drill("Nurse: /incident start", "Aide: temp lobby 99", *at_work(30))
    assert said.to("staff").of(DECISION).times == ["02:44"]


def test_it_does_not_wait_on_a_commander_who_has_signed_out(fire):
    assert fire("Nurse: out", "Aide: temp east 99").of(DECISION).recipients == ["Boss", "Nurse"]


def test_a_new_commander_is_asked_at_once_and_alone(fire):
    fire("Aide: temp east 99", "+2h30m", "Nurse: /incident handoff IC Cook")
    assert fire("Cook: accept IC").of(DECISION).recipients == ["Cook"]


def test_staying_holds_until_it_is_much_worse(fire):
    fire("Aide: temp east 88", "Nurse taps Stay and watch", "+10m")
    assert fire("Aide: temp east 95").to("Nurse").kinds == [DECISION]
    assert not fire("Nurse taps Stay and watch", "+10m", "Aide: temp east 97").of(DECISION)
    assert fire("+10m", "Aide: temp east 101").to("Nurse").kinds == [DECISION]


def test_areas_read_on_one_walk_share_a_message_and_can_be_decided_together_or_apart(fire):
    said = fire("Aide: temp east 96", "+30s", "Aide: temp west 99", "Aide: temp north 97", "+2m").of(DECISION)
    assert said.recipients == ["Nurse", "Nurse"] and all(each in said[1].text for each in ("east", "west", "north"))
    fire("Nurse taps Only west", "Nurse taps Evacuate")
    assert "west" not in fire.press("Nurse", button(said, "Stay and watch (all)")).refusal
    fire("Nurse taps Stay and watch (all)")
    assert [row["text"].split(":")[1] for row in fire.log() if row["kind"] == "decision"] == [
        " Evacuate. west",
        " Stay and watch. north",
        " Stay and watch. east",
    ]


def test_a_fast_drill_puts_it_at_once_too(drill):
    drill("Nurse: /incident drill heat", "Nurse: /incident drill speed 24", "+1m")
    (asked,) = drill("Aide: /incident temp east 99").of(DECISION)
    assert asked.text.startswith("DRILL") and "simulated" in asked.text


@pytest.mark.parametrize(("leaving", "area"), [("east", "east wing"), ("101", "room 101"), ("all", "second floor")])
def test_an_area_whose_residents_are_away_raises_no_question_until_one_returns(home, leaving, area):
    home(f"Aide: /incident evac {leaving} to Oak Manor", f"Aide: /incident arrived {leaving}")
    assert not home(f"Engineer: /incident temp {area} 99", "+5h").of(DECISION, ROUND)
    assert home("Aide: /incident returned 101").to("Nurse").of(DECISION)


@pytest.mark.parametrize(
    ("leaving", "area"),
    [("101 to Mercy", "east"), ("east to Mercy", "lobby"), ("all to Mercy by bus", "bus"), ("all to the gym", "gym")],
)
def test_an_area_where_anyone_may_be_is_not_empty(home, leaving, area):
    assert home(f"Aide: /incident evac {leaving}", f"Engineer: /incident temp {area} 99").of(DECISION)


def test_with_no_census_nowhere_is_empty(fire):
    assert fire("Aide: /incident evac 101 to Mercy", "Engineer: /incident temp room 101 99").of(DECISION)


def test_anyone_can_say_that_residents_are_where_the_record_has_none(home):
    home("Aide: /incident evac east to Mercy", "Engineer: temp east wing 99")
    assert home("Engineer taps Residents are there").of(DECISION).recipients == ["Nurse"]


def test_an_empty_building_needs_no_first_reading(home):
    home("Aide: /incident system power down", "Aide: /incident evac all to Mercy")
    assert not home("+1h").of(FIRST)
    assert home("Aide: /incident returned 201", "+15m").of(FIRST)


def test_a_tap_empties_an_area_until_a_resident_returns(home):
    home("Aide: /incident evac 101 to Mercy", "Engineer: temp east 99")
    assert home("Aide: /incident temp empty east").refusal
    home("Nurse taps Move residents", "Aide: /incident temp empty east")
    assert not home("Engineer: temp east 104", "+3h").of(DECISION, ROUND)
    assert home("Aide: /incident returned 101").to("Nurse").of(DECISION)


def test_a_decision_to_evacuate_does_not_cover_those_who_come_back(home):
    home("Engineer: temp east 99", "Nurse taps Evacuate", "Aide: /incident evac east to Mercy", "+1h")
    assert home("Aide: /incident returned east").to("Nurse").of(DECISION)
    assert not home("Nurse taps Evacuate", "+1h").of(DECISION)
