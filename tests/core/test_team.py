import pytest
from hypothesis import given, settings

from core.team import ACCEPTED
from tests.support.teams import AIDE, COOK, DIRECTOR, ENGINEER, NURSE, PACK, at, declined, offer, seat, team_of, teams


def test_an_offer_fills_nothing_until_it_is_accepted():
    asked = offer("operations", DIRECTOR)
    team = team_of(asked, declined("safety", ENGINEER))
    assert set(team.owners().values()) == {NURSE} and team.held(DIRECTOR) == []
    assert (team.members(), team.members(with_asked=True)) == ([NURSE], [NURSE, DIRECTOR])
    assert team.owners(supposing=[asked])["infrastructure"] is DIRECTOR
    asked.state = ACCEPTED
    assert team.owners()["infrastructure"] is DIRECTOR and team.owners()["logistics"] is NURSE


def test_someone_with_two_positions_is_one_member_and_holds_them_in_the_charts_order():
    team = team_of(seat("infrastructure", ENGINEER), seat("safety", ENGINEER), offer("logistics", ENGINEER))
    assert team.held(ENGINEER) == ["safety", "infrastructure"] and team.members(with_asked=True) == [NURSE, ENGINEER]


def test_offers_are_found_by_position_and_by_person():
    first, second, third = offer("safety", ENGINEER), offer("safety", COOK), offer("logistics", COOK)
    team = team_of(first, second, third)
    assert team.offers(position="safety") == [first, second] and team.offers(person=COOK) == [second, third]
    assert team.offers(position="logistics", person=ENGINEER) == []


def test_a_chief_staffs_only_what_is_below_and_only_command_and_planning_plan():
    team = team_of(seat("operations", DIRECTOR), seat("planning", AIDE), offer("logistics", COOK))
    assert [team.may_staff(DIRECTOR, each) for each in ("infrastructure", "operations", "safety")] == [
        True,
        False,
        False,
    ]
    assert [each for each in (NURSE, DIRECTOR, AIDE, COOK) if team.plans(each)] == [NURSE, AIDE]


def test_a_guard_changes_whenever_its_own_position_is_offered_or_taken():
    team, asked = team_of(), offer("safety", ENGINEER)
    guards = [team.state("safety")]
    team.assignments.append(offer("logistics", COOK))
    assert team.state("safety") == guards[0]
    team.assignments.append(asked)
    guards.append(team.state("safety"))
    asked.state = ACCEPTED
    guards.append(team.state("safety"))
    team.assignments.append(offer("safety", COOK))
    assert len({*guards, team.state("safety")}) == 4


@pytest.mark.parametrize(
    ("assignments", "expected"),
    [
        ([], ""),
        ([offer("safety", ENGINEER)], "asked Engineer"),
        ([offer("safety", ENGINEER, arrives_at=at(minutes=20))], "Engineer due 10:34 (Nurse covers)"),
        ([seat("safety", ENGINEER)], "Engineer"),
        ([seat("safety", ENGINEER, arrives_at=at(minutes=20))], "Engineer (due 10:34)"),
        ([seat("safety", ENGINEER), offer("safety", COOK)], "Engineer (asked Cook)"),
    ],
)
def test_a_positions_standing_is_the_line_that_status_prints(assignments, expected):
    assert team_of(*assignments).standing("safety", "{:%H:%M}".format) == expected


@settings(max_examples=40)
@given(teams())
def test_every_duty_is_its_holders_or_else_that_of_whoever_has_the_position_above(team):
    owners, holders = team.owners(), team.holders()
    assert owners.keys() == PACK.positions.keys()
    for name, position in PACK.positions.items():
        assert owners[name] is (holders.get(name) or owners[position.reports_to])
        if position.reports_to:
            assert team.supervisor(name) is owners[position.reports_to]
            assert team.may_staff(team.supervisor(name), name)
