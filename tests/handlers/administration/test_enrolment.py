import re
import uuid
from datetime import timedelta

import pytest
from sqlalchemy import select

from handlers.base.messages import Request
from handlers.commands import COMMANDS
from storage.codes import issue_code
from storage.tables import LogEntry
from tests.support.drill import STAFF, Said


def code_in(said):
    return re.search(r"/incident (?:join|setup) ([A-Z0-9]{12})", said.text)[1]


def send(drill, user, text, *, name=None, chat=None, kind="typed", **fields):
    """Writes from an account of any id and display name, in any chat."""
    request = Request(
        "rehearsal", uuid.uuid4().hex, kind, f"1:{user}", name or user, chat or f"1:{user}", not chat, text, **fields
    )
    drill.stage.desk.handle(request)
    return Said(drill.stage.deliver())


@pytest.mark.parametrize("word", COMMANDS)
@pytest.mark.usefixtures("sqlite_url")  # every word meets the same refusal before any query of its own
def test_a_stranger_learns_nothing_and_changes_nothing(fire, database, word):
    said = fire(f"Passer-by: /incident {word}", f"Passer-by: /incident {word} 1", f"Passer-by: {word}")
    assert set(said.recipients) == {"Passer-by"} and not said.files and not said.labels
    assert not re.search("Test Home|Nurse|Smoke|FIRE", said.text)
    with database.read() as session:
        assert set(said.kinds) == {"refusal"} and "Passer-by" not in str(
            session.execute(select(LogEntry.__table__)).all()
        )


def test_an_outsiders_press_in_the_staff_chat_does_nothing(fire):
    assert fire("Passer-by taps ☐ 1").refusal
    assert "Smoke" not in send(fire, "Vendor", "/incident status", chat="1:", outsider=True).text


@pytest.mark.parametrize(
    "data", ["", "end confirm", "1|1a||", "9|1a||status", "1|1a|x|nonsense", "1|1a||end confirm", "1|1a|1|assign IC me"]
)
def test_forged_button_data_has_no_more_power_than_typing(fire, data):
    before = fire.log()
    assert [sent.to for sent in fire.stage.act("Aide", "pressed", data, direct=True)] == ["Aide"]
    assert fire.log() == before


def test_anyone_in_the_staff_chat_may_start_look_and_log_until_they_leave(drill):
    drill("Agency Nurse in staff: /incident start fire", "Visiting Aide in staff: /incident status")
    drill("Visiting Aide: Checked room 4")
    assert "Incident Commander: Agency Nurse" in drill.pinned() and "Checked room 4" in drill.log_text("Agency Nurse")
    for name in ("Visiting Aide", "Agency Nurse"):
        send(drill, name, "", chat="1:", kind="left")
    assert "know" in drill("Visiting Aide: status").refusal
    assert "End incident" in drill("Agency Nurse: /incident end").labels


def test_neither_a_typed_name_nor_a_display_name_claims_a_record(drill):
    assert "invitation" in drill("Impostor in staff: /incident join Director").refusal
    assert "linked as Director (unverified)" in send(drill, "other", "/incident join", name="Director", chat="1:").text
    said = drill("Nurse in staff: /incident start fire")
    assert said.to("Director") and not said.to("Impostor") and not said.to("other")


def test_being_commander_gives_no_right_to_invite(drill):
    drill("Impostor in staff: /incident start")
    assert "Only" in drill("Impostor: /incident invite Boss").refusal


def test_an_invitation_links_one_account_once_and_is_never_shown_to_the_chat(drill):
    said = drill("Boss in staff: /incident invite Engineer")
    assert not said.to("staff")
    code = code_in(said)
    assert "Cook" in drill(f"Cook: /incident join {code}").refusal
    assert "linked as Engineer" in drill(f"New Phone: /incident join {code}").text
    assert "expired" in drill(f"Thief: /incident join {code}").refusal
    said = drill("Nurse in staff: /incident start fire")
    assert said.to("New Phone").text == said.to("Engineer").text != ""
    drill("Engineer: accept", "New Phone: done 1")
    said = drill("+2h")
    assert said.to("New Phone") and not said.to("Engineer")


def test_an_invitation_expires(drill):
    code = code_in(drill("Engineer: /incident invite me"))
    assert "expired" in drill(timedelta(days=8), f"New Phone: /incident join {code}").refusal


def test_a_commander_linked_mid_incident_keeps_command_tasks_and_log(drill):
    drill("Unknown Phone in staff: /incident start fire", "Unknown Phone: Before linking")
    drill("Unknown Phone: tasks", "Unknown Phone: done 1")
    meant = drill.card("Unknown Phone").tasks
    drill(f"Unknown Phone: /incident join {code_in(drill('Boss: /incident invite Aide'))}")
    assert "Incident Commander: Aide" in drill.pinned() and drill.card("Unknown Phone").tasks == meant
    drill("Aide: /incident assign IC Boss", "Boss: accept")
    assert "Before linking" in drill.log_text("Aide")


def test_a_code_founds_a_facility_from_chat_alone(drill, database):
    with database.write() as session:
        code = issue_code(session, drill.stage.now, None)

    def type(user, text):
        return send(drill, user, text, chat="1:new").text

    assert "wrong, used or expired" in type("Founder", "/incident setup AAAAAAAAAAAA")
    assert "still good" in send(drill, "Founder", f"/incident setup {code}").text
    assert "facility's name" in type("Founder", f"/incident setup {code.lower()}")
    assert "wrong, used or expired" in send(drill, "Rival", f"/incident setup {code}", chat="1:rival").text
    assert type("Helper", "Is this thing on?") == ""
    assert "time zone is Hill House in" in type("Founder", "Hill House")
    assert "no time zone" in type("Founder", "/incident setup zone Narnia")
    assert "It is 05:14 there (America/New_York)" in type("Founder", "Eastern")
    assert "linked as Helper at Hill House" in type("Helper", "/incident join")
    assert type("Helper", "/incident designate safety me").startswith("Only")
    type("Founder", "/incident designate safety me")
    assert type("Founder", "/incident designate safety Helper 1") == "Safety Officer: Helper then Founder"
    said = send(drill, "Founder", "/incident start fire", chat="1:new")
    assert "needed as Safety Officer" in said.to("Helper").text and "started 05:14" in said.text
    assert not said.to("staff") and not said.to("Engineer")


def test_facilities_never_see_each_other(facility):
    north, south = facility("North"), facility("South", staff=STAFF + "Southerner,,,,\n")
    north("Nurse in staff: /incident start fire Northern secret", "Aide: Northern note")
    assert "No incident is running" in south("Nurse: status").text
    said = south("Nurse in staff: /incident start flood")
    assert "Northern" not in said.text + south.log_text() + south.plan()
    assert "Southerner" in north("Nurse: /incident assign pio Southerner").refusal
    tick = next(each for sent in north.all for each in sent.buttons if each.label == "☐ 1")
    assert south.press("Nurse", tick, direct=False).refusal
    assert not [row for row in north.log() + south.log() if row["kind"] == "checklist" and row["name"] == "Nurse"]


def test_someone_at_two_facilities_is_heard_by_the_one_with_the_incident(facility):
    north, south = facility("North"), facility("South")
    send(north, "Aide", "/incident join", chat="2:")
    assert "facility" in north("Aide: /incident start fire").refusal
    south("Nurse in staff: /incident start flood")
    north("Aide in staff: /incident status")
    assert "(South)" in north("Aide: Water at the door").text
    assert "Water at the door" in south.log_text()


def test_a_new_staff_list_removes_people_but_never_the_commander(facility):
    facility()("Nurse in staff: /incident start fire")
    without = "".join(line for line in STAFF.splitlines(keepends=True) if not line.startswith(("Nurse", "Aide")))
    drill = facility(staff=without)
    assert "know" in drill("Aide: status").refusal
    assert "End incident" in drill("Nurse: /incident end").labels


def test_an_answer_goes_to_the_facility_that_asked(facility):
    north, south = facility("North"), facility("South", staff="Name\nNurse\n")
    send(north, "Aide", "/incident join", chat="2:")
    north("Nurse in staff: /incident start fire", "Aide in staff: /incident status")
    south("Nurse in staff: /incident start flood", "Nurse: /incident assign safety Aide")
    assert "You are Safety Officer.\n(South)" in north("Aide: accept").text


def test_leaving_one_platform_is_not_leaving_the_facility(drill):
    code = code_in(drill("Guest in staff: /incident invite me"))
    drill(f"Other Phone: /incident join {code}")
    send(drill, "Guest", "", chat="1:", kind="left")
    assert drill("Other Phone: status").kinds == ["status"] and drill("Guest: status").refusal


def test_nobody_can_pass_for_the_bot(drill):
    assert "Muster (unverified)" in drill("Muster in staff: /incident join").text


def test_a_change_of_pack_leaves_a_running_incident_its_succession(facility):
    facility()("Nurse in staff: /incident start fire")
    drill = facility(settings='pack = "heics-1998"')
    assert "Infrastructure Branch Director: Engineer" in drill("Nurse: /incident staff").text
