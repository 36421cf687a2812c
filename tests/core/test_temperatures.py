from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from content.form_catalog import load_forms
from content.form_schema import TableSection
from content.heat_and_cold import heat_and_cold
from content.loader import load_pack, pack_ids
from core.heat_and_cold import causes_named
from core.temperatures import Limits, area_key, current_spell, read_temperature


@pytest.mark.parametrize(
    ("text", "area", "degrees"),
    [
        ("east wing 84F", "east wing", 84),
        ("east wing: 84.5°", "east wing", 84.5),
        ("east 29 C", "east", 84.2),
        ("east 29°C.", "east", 84.2),
        ("room 12 84", "room 12", 84),
        ("room 12 C 84", "room 12 C", 84),
        ("room 12F 84", "room 12F", 84),
        ("101A 70 degrees", "101A", 70),
        ("in the lobby is 60", "lobby", 60),
        ("dock -5", "dock", -5),
        ("east - 84", "east", 84),
        ("84°F east wing", "east wing", 84),
        ("2 west 88° with 3 fans on", "2 west", 88),
        ("east 84 at 01:30", "east", 84),
    ],
)
def test_a_reading_is_understood_as_people_type_it(text, area, degrees):
    typed = read_temperature(text)
    assert (typed.area, typed.degrees, typed.sure) == (area, degrees, True)


@pytest.mark.parametrize(
    "text", ["100 hall", "east 88 and rising", "east 84,5", "east 80-90", "east nan", "12F is hot"]
)
def test_a_number_that_may_not_be_the_degrees_is_not_taken_for_sure(text):
    typed = read_temperature(text)
    assert typed is None or not typed.sure


def test_spacing_and_case_make_no_new_area_but_numbers_do():
    assert area_key("Room 12-A") == area_key("room12a") and area_key("1 12") != area_key("11 2")


@given(st.lists(st.sampled_from([50, 65, 66, 84, 85, 99]), min_size=1))
def test_only_a_reading_in_range_ends_a_spell(degrees):
    start, limits = datetime(2027, 1, 1, tzinfo=UTC), Limits(65, 85, timedelta(hours=4))
    spell = current_spell([(start + timedelta(hours=hour), each) for hour, each in enumerate(degrees)], limits)
    assert (spell is None) == (65 < degrees[-1] < 85)
    if spell:
        first = (spell.since - start) // timedelta(hours=1)
        sides = [limits.side(each) for each in degrees]
        after_last_in_range = max((hour + 1 for hour, side in enumerate(sides) if side is None), default=0)
        assert (spell.side, first) == (sides[-1], sides.index(sides[-1], after_last_in_range))


@pytest.mark.parametrize(
    ("low", "high", "near", "far"),
    [(65, 85, (55.5, 94.9), (55, 95)), (71, 81, (62, 90), (61, 91)), (60, 90, (56, 94), (55, 95))],
)
def test_far_past_a_limit_follows_the_limit_but_is_never_beyond_95_or_55(low, high, near, far):
    limits = Limits(low, high, timedelta(hours=4))
    assert [limits.severity(each) for each in (*near, *far)] == [0, 0, 1, 1]


@pytest.mark.parametrize(
    ("typed", "causes"),
    [
        ("Heat", ["heat"]),
        ("heat AC is out", ["heat", "hvac"]),
        ("heat is out", ["hvac"]),
        ("hurricane, A/C not working and no power", ["hvac", "power"]),
        ("winter storm", ["cold"]),
        ("fire heat in the hall", []),
        ("outbreak common cold", []),
        ("water outage", []),
    ],
)
def test_a_hazards_words_tell_of_heat_or_cold(typed, causes):
    assert [each.id for each in causes_named(heat_and_cold(), typed)] == causes


def test_each_cause_names_a_system_of_every_doctrine_and_checklists_that_exist():
    packs, causes = [load_pack(each) for each in pack_ids()], heat_and_cold().causes
    for pack in packs:
        sections = (section for form in load_forms(pack.doctrine).values() for section in form.sections)
        tables = (each for each in sections if isinstance(each, TableSection) and each.table == "systems")
        assert {each.system for each in causes} <= {row.key for table in tables for row in table.rows}
    known = {f"{guide.id}/{each.id}" for pack in packs for guide in pack.guides.values() for each in guide.checklists}
    assert {key for each in causes for key in each.checklists} <= known
