import pytest

from tests.support.drill import button


def test_a_system_that_is_down_fills_its_row_and_the_commander_is_told(fire, record):
    said = fire("Aide in staff: /incident system Electricity is DOWN - on generator since 02:00")
    row = record("systems")["power"]
    assert (row["status"], row["comment"]) == ("Not functional", "on generator since 02:00")
    assert (row["by"], row["at"]) == ("Aide", "02:14")
    assert "Not functional" in said.to("Nurse").text and "on generator" in fire.log_text()


def test_good_news_reaches_the_commander_only_after_bad(fire, record):
    assert not fire("Aide: /incident system fax ok").to("Nurse")
    assert fire("Aide: /incident system fax partial").to("Nurse")
    assert "Fully functional" in fire("Aide: /incident system fax ok").to("Nurse").text
    assert [row["status"] for row in record("systems").values()] == ["Fully functional"]


def test_an_unknown_system_is_kept_under_the_name_typed(fire, record):
    fire("Aide: /incident system Koi pond pump n/a")
    assert [(row["name"], row["status"]) for row in record("systems").values()] == [("Koi pond pump", "Not applicable")]


def test_a_doubtful_name_warns_at_once_and_can_be_filed_under_its_row(fire, record):
    said = fire("Aide: /incident system fex down No dial tone")
    assert said.to("Nurse") and "fax" not in record("systems")
    fire("Aide taps Fax")
    assert {key: row["comment"] for key, row in record("systems").items()} == {"fax": "No dial tone"}
    assert fire.press("Aide", button(said, "Fax")).refusal


@pytest.mark.parametrize("typed", ["fax not ok", "fax"])
def test_a_missing_or_negated_status_is_asked_for(fire, record, typed):
    said = fire(f"Aide: /incident system {typed}")
    assert not record("systems")
    fire("Aide taps Not functional")
    fire.press("Aide", button(said, "Fully functional"))
    assert record("systems")["fax"]["status"] == "Not functional"


def test_the_list_puts_the_worst_first(fire):
    assert "No system" in fire("Aide: /incident system").text
    fire("Aide: /incident system fax ok", "Aide: /incident system power down")
    assert "Not functional" in fire("Aide: /incident system").text.splitlines()[0]


@pytest.mark.parametrize("pack", ["nhics-2017", "nhics-florida-2008", "hics-2014", "heics-1998"])
def test_every_doctrine_takes_reports_readings_and_requests(facility, record, pack):
    drill = facility(settings=f'pack = "{pack}"', staff="Name\nNurse\nAide\n")
    drill("Nurse in staff: /incident start", "Aide: /incident system power down", "Aide: /incident request cots")
    drill("Aide: /incident temp east 90", "+4h")
    assert "Open the Evacuation guide" in drill("Nurse taps Evacuate").labels
    assert list(record("systems")) == ["power"] and record("requests")["1"]["owner"] == "Nurse"
