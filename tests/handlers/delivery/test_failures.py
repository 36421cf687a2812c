"""Faults that users of other incident bots report when a send fails."""

import pytest

from handlers.delivery import outcomes
from tests.support.delivery import delivered, typed, waiting, with_blocked


def test_a_deactivated_user_does_not_break_activation_for_the_others(drill):
    said = with_blocked(drill, ["Engineer"], "Nurse", "/incident start fire")
    assert {"Director", "Clerk", "Cook"} <= set(said.of("tasks-card").recipients)
    assert "Safety Officer" in said.to("Cook").text and "Engineer (555-0103)" in said.to("Nurse").text


@pytest.mark.parametrize(
    ("kind", "first", "second", "shown"),
    [
        ("incident-card", "Nurse: /incident name Laundry", "Cook: accept", "Logistics Section Chief: Cook"),
        ("tasks-card", "Clerk: done 1", "Clerk: done 2", "Just now: 2"),
        ("rollcall-card", "Aide: safe", "Cook: safe", "2 of 6 answered"),
    ],
)
def test_a_deleted_card_is_posted_again_and_goes_on_being_updated(fire, kind, first, second, shown):
    fire("Nurse: /incident rollcall")
    fire.stage.desk.handle(typed(fire, *first.split(": ", 1), key="first"))
    edit = next(row for row in waiting(fire) if row.operation == "edit" and row.kind == kind)
    outcomes.failed(fire.stage.desk, edit, "message not found", gone=True)
    (again,) = delivered(fire).of(kind)
    assert any(each.edit and each.message == again.message and shown in each.text for each in fire(second))


def test_a_card_that_is_not_pinned_goes_on_being_updated(drill):
    drill.stage.desk.handle(typed(drill, "Nurse", "/incident start fire", key="start"))
    outcomes.failed(drill.stage.desk, next(row for row in waiting(drill) if row.operation == "pin"), "no rights")
    drill("Director: accept")
    assert "Operations Section Chief: Director" in drill.pinned()
