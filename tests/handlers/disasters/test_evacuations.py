"""The outlines of real evacuations, with invented people. Each asserts when Muster first spoke up."""

from tests.support.home import Home

LETTERS = str.maketrans("0123456789", "abcdefghij")
ROOMS = {"E": range(101, 131), "W": range(201, 231)}
CENSUS = {f"Tree{str(room).translate(LETTERS)}": f"1 {wing} {room} A" for wing in ROOMS for room in ROOMS[wing]}


def test_eaton_fire_everyone_is_reported_out_and_one_is_not(database, tmp_path):
    home = Home(database, tmp_path, CENSUS, "")
    home("Nurse in staff: /incident start evacuation Wildfire", "Director: accept", "+3m")
    home.type("safe east wing", "safe west wing", "count 30", "+12m", by="Director")
    home.type("evac east wing to Civic Center by bus", "+6m", "evac 201-226 228-230 to Civic Center by bus")
    assert not home.all.of("left-behind")

    alarm = home("+10m").of("left-behind")  # the last bus was recorded at 02:35
    assert alarm.to("Nurse").times == alarm.to("staff").times == ["02:43"] and "(1): 227" in alarm.text
    assert "227" in home("Director: status Building is empty").of("left-behind").to("Director").text
    assert home("+20m").of("left-behind").to("Boss").times == ["02:58"]

    home.type("arrived all", "count 59", "+3h")
    assert "227" in home("+15m").of("left-behind").to("staff").text
    home.type("evac 227 to Civic Center by patrol car")
    assert not home("+1h").of("left-behind")


def test_a_hurried_evacuation_in_whatever_cars_there_are(database, tmp_path):
    home = Home(database, tmp_path, CENSUS, "")
    home("Nurse in staff: /incident start fire Wildfire on the ridge")
    assert home("+5m").of("uncounted").times == ["02:18"]
    assert home.type("evac 101 102 in a doctor's car").of("where-to")
    home.type("evac 103", "evac all to High School by bus", "+25m")

    home.type("arrived all")
    assert not home.having("arrived")
    assert home("Aide taps High School").of("how-many").times == ["02:44"]
    assert home("Aide: 56").to("Nurse").times == ["02:44"] and len(home.having("unaccounted")) == 57
    while len(home.having("unaccounted")) > 1:
        card = home.latest("Aide", "count-card")
        rooms = [each for each in card[0].buttons if each.label.isdigit() and each.label != "219"]
        for each in rooms or [each for each in card[0].buttons if "More" in each.label]:
            home.press("Aide", each)
    assert "219" in home("+10m").of("uncounted").to("Nurse").text

    overdue = home("+30m").of("transit")
    assert overdue.times == ["03:19"] and all(room in overdue.text for room in ("101", "102", "103"))
