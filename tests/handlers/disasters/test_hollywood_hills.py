"""On the outline of Hollywood Hills, 2017: a hurricane took the cooling, repairs never came, and nobody decided.

The home reached 99 °F against Florida's limit of 81 °F. The people, times and other readings here are invented.
"""

from collections import Counter
from datetime import datetime

import pytest
from sqlalchemy import select

from content.loader import pack_ids
from storage.tables import Facility

FIRST, DECISION, ABSENT = "first-temperature", "temperature-decision", "commander-absent"
AT_FIRST = {"first floor": 78, "second floor": 80, "dining room": 76}


@pytest.fixture
def storm(facility, database):
    def begin(pack="nhics-2017"):
        drill = facility(settings=f'pack = "{pack}"', start=datetime(2027, 9, 12, 15, 0))
        with database.write() as session:
            session.scalars(select(Facility)).one().temp_high = 81
        drill("Boss in staff: /incident start hurricane", "Boss: /incident assign operations Director")
        drill("Director: accept", "Engineer: /incident system air conditioning down Transformer fuse")
        return drill

    return begin


@pytest.mark.parametrize("pack", pack_ids())
def test_muster_asks_for_a_temperature_ten_minutes_after_the_cooling_fails(storm, pack):
    assert storm(pack)("+15m").of(FIRST).times == ["15:10"]


def test_each_silence_is_met_within_minutes_and_someone_decides_the_first_night(storm):
    home = storm()
    home("Boss: /incident request Utility to restore the chiller's power by 17:00")
    unread = home("+1h").of(FIRST)
    assert (unread.to("Director").times[0], unread.to("Boss").times[0]) == ("15:10", "15:25")

    assert home("Aide: temp second floor 84").to("Boss").times == ["16:00"]
    said = home("+4h")
    assert said.of("request-follow-up").times[0] == "17:00"
    assert said.of("temperature-round").times[0] == "16:30"
    assert said.to("Boss").of(DECISION).times == ["20:00"]

    # The administrator chooses to wait for the repair, and goes to bed.
    home("Boss taps Stay and watch", "+1h")
    assert home("Aide: temp second floor 99").of(DECISION).times == ["21:00"]
    said = home("+30m")
    assert said.to("Director").of(ABSENT).times[0] == "21:10"
    assert said.to("Director").of(DECISION).times == ["21:30"]

    said = home("Director taps Take command", "+2m", "Director taps Evacuate")
    assert "Incident Commander: Director" in home.pinned() and "Evacuate" in said.to("staff").text


@pytest.mark.slow
@pytest.mark.usefixtures("sqlite_url")
def test_where_people_answer_the_commanders_phone_sounds_at_most_six_times_an_hour(storm):
    home = storm()
    for half_hour in range(24):
        walk = [f"Engineer: temp {area} {degrees + half_hour}" for area, degrees in AT_FIRST.items()]
        for lines in ([*walk, "+6m"], *[["+6m"]] * 4):
            if home(*lines).to("Boss").of(DECISION):
                home("Boss: /incident temp stay all")
    hours = Counter(each.at.hour for each in home.all.to("Boss").sounding if each.at.hour != 15)
    assert not home.all.of(ABSENT) and 0 < max(hours.values()) <= 6
