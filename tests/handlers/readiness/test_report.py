from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from sqlalchemy import select, update

from content.loader import load_pack
from core.errors import InputError
from handlers.base.messages import Request
from handlers.readiness.findings import findings, key_positions
from storage.codes import issue_code
from storage.directory import KEY_AGENCIES
from storage.tables import Account, Facility
from tests.support.drill import STAFF

NAMES = ("Nurse", "Boss", "Director", "Engineer", "Clerk", "Cook", "Aide")


@pytest.fixture
def home(facility, tmp_path):
    (tmp_path / "census.csv").write_text("Name,Room\nResident One,101\nResident Two,102\n")
    return facility(settings='residents = "../census.csv"')


def found(drill, topic, platforms=None):
    with drill.stage.database.read() as session:
        every = findings(session, session.scalars(select(Facility)).one(), drill.stage.now, platforms)
    return next(each for each in every if each.topic == topic)


def test_readiness_fits_one_message_worst_first_and_says_when_an_exercise_is_due(drill):
    (said,) = drill("Aide: readiness")
    assert said.text.index("Nobody is designated") < said.text.index("Census") < said.text.index("No successor")
    assert "Due by 12/31/2027" in said.text
    assert "/incident contact fire" in drill("Aide: /incident readiness mend").text


def test_positions_without_a_designee_or_a_successor_are_named(drill):
    assert "Finance" in found(drill, "Designees").sentence and "Planning" not in found(drill, "Designees").sentence
    assert "Planning" in found(drill, "Successors").sentence and "Safety" not in found(drill, "Successors").sentence


def test_people_are_unreachable_without_a_working_account_on_a_platform_in_use(drill, database):
    assert found(drill, "Reaching people").well
    assert "No chat account: Boss and Clerk" in found(drill, "Reaching people", ["telegram"]).sentence
    assert not found(drill, "Staff chat", ["telegram"]).well
    with database.write() as session:
        session.execute(update(Account).filter_by(user_id="U0CLERK").values(unreachable=True))
    assert found(drill, "Reaching people").well
    assert "fail for Clerk" in found(drill, "Reaching people", ["slack", "telegram"]).sentence


def test_a_census_goes_stale_in_a_week_until_an_administrator_confirms_it(home):
    home("+168h")
    assert found(home, "Census").well
    home("+24h", "Aide: /incident readiness census")
    assert "8 days ago" in found(home, "Census").sentence
    home("Boss: /incident readiness census")
    assert found(home, "Census").well


def test_a_restart_does_not_make_an_unchanged_census_fresh(home, facility):
    later = facility(settings='residents = "../census.csv"', start=home.stage.now + timedelta(days=10))
    assert "10 days ago" in found(later, "Census").sentence


def test_contacts_come_from_the_file_or_from_chat_before_any_incident(facility):
    drill = facility(settings='[[directory]]\nkind = "Ombudsman"\nname = "County office"\nphone = "555-0190"')
    assert "file" in drill("Boss: /incident contact ombudsman 555-0191").refusal
    for word in ("fire", "police", "ambulance", "emergency management"):
        drill(f"Boss: /incident contact {word} 555-0180")
    drill("Aide: /incident contact licensing 555-0000")
    assert found(drill, "Contacts").sentence == "No phone number for State Licensing Agency."
    drill("Boss: /incident contact licensing (312) 555-0185 District 4", "Nurse: /incident start")
    assert found(drill, "Contacts").well
    assert "State Licensing Agency District 4 (312)" in drill.plan("export 258")


def test_the_first_in_line_for_command_gets_it_on_each_months_first_weekday_morning(drill):
    said = drill("+2700h").of("readiness")
    assert [(each.to, f"{each.at:%m/%d %H:%M}") for each in said] == [
        ("Boss", f"{day} 10:00") for day in ("02/01", "03/01", "04/01", "05/03")
    ]


def test_with_nobody_designated_for_command_it_goes_to_the_staff_chat(facility):
    drill = facility(staff=STAFF.replace("; IC 2", "").replace(",IC", ","))
    assert drill("+500h").of("readiness").recipients == ["staff"]


def test_the_monthly_check_waits_out_an_incident_and_the_night(drill):
    assert not drill("+487h", "Nurse: /incident start", "+2h", "Nurse: /incident end confirm").of("readiness")
    assert drill("+24h").of("readiness").times == ["10:00"]
    assert not drill.after_downtime(timedelta(days=30, hours=15)).of("readiness")
    assert drill("+24h").of("readiness").times == ["10:00"]


def test_a_restart_sets_no_second_monthly_check(drill):
    drill.stage.desk.catch_up()
    assert len(drill("+500h").of("readiness")) == 1


def test_an_outside_exercise_is_entered_listed_corrected_and_removed(drill):
    add = "/incident exercise add 1/5/2027 tabletop County flood"
    assert "Only" in drill(f"Aide: {add}").refusal
    assert drill(f"Boss: {add}", f"Boss: {add}").kinds == ["exercise", "refusal"]
    assert "drill or tabletop" not in found(drill, "Exercises").sentence
    drill("Boss: /incident exercise 1 kind full scale", "Boss: /incident exercise 1 date Jan 6")
    assert "1/6/2027 Full-scale exercise: County flood" in drill("Aide: /incident exercise").text
    assert "full-scale" not in found(drill, "Exercises").sentence
    assert "None on record" in drill("Boss: /incident exercise 1 remove", "Boss: /incident exercise").text


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ("add 2/30/2026 drill", "could not read the date"),
        ("add 3/14/2027 drill", "still to come"),
        ("add 1/5/2027 picnic", "which kind"),
        (f"add 1/5/2027 drill {'x' * 151}", "up to 150"),
        ("7 name Flood", "No exercise 7"),
        ("cycle 2/29", "every year"),
        ("fire", "/incident drill"),
    ],
)
def test_a_faulty_entry_is_refused_with_its_cause(drill, typed, why):
    assert why in drill(f"Boss: /incident exercise {typed}").refusal
    assert "None on record" in drill("Boss: /incident exercise").text


def test_the_cycle_set_in_chat_outlasts_a_restart_until_the_file_sets_one(drill, facility):
    drill("Boss: /incident exercise cycle March")
    due = found(facility(), "Exercises")
    assert "Due by 2/28/2027" in due.sentence and not due.well
    drill = facility(settings='cycle_start = "July 15"')
    assert "file" in drill("Boss: /incident exercise cycle March").refusal
    assert "Due by 7/14/2027" in found(drill, "Exercises").sentence
    with pytest.raises(InputError, match=r"cycle_start.*every year"):
        facility(settings='cycle_start = "spring"')


def test_whoever_missed_the_last_finished_call_down_is_named(drill):
    drill("Boss: /incident calldown", *(f"{name}: /incident calldown ok" for name in NAMES[:-1]))
    assert "Aide" not in found(drill, "Call-down").sentence
    drill("+1h")
    assert found(drill, "Call-down").sentence == "No answer on 1/12/2027 from Aide."


def test_no_monthly_message_comes_when_all_is_well(facility, tmp_path):
    (tmp_path / "census.csv").write_text("Name,Room\nResident One,101\n")
    every = "; ".join(key_positions(load_pack("nhics-2017")))
    staff = f"Name,Phone,Positions\nBoss,555-0101,{every}\nAide,555-0102,{every}\n"
    drill = facility(staff=staff, settings='residents = "../census.csv"', start=datetime(2027, 1, 30, 9))
    drill(*(f"Boss: /incident contact {word} 555-0180" for word in KEY_AGENCIES))
    drill("Boss: /incident calldown", "Boss: /incident calldown ok", "Aide: /incident calldown ok")
    assert "nothing to mend" in drill("Boss: readiness").text
    assert not drill("+100h").of("readiness")
    assert "Census" in drill("+700h").of("readiness").text


def test_a_facility_set_up_in_chat_gets_its_check_by_day_without_a_restart(drill, database):
    with database.write() as session:
        code = issue_code(session, drill.stage.now, None)
    for key, text in enumerate((f"setup {code}", "setup name Hill House", "setup zone Hawaii")):
        request = Request("rehearsal", str(key), "typed", "1:Founder", "Founder", "1:new", False, f"/incident {text}")
        drill.stage.desk.handle(request)
    (said,) = drill("+500h").of("readiness").saying("Hill House")
    assert said.to == "Founder" and said.at.astimezone(ZoneInfo("Pacific/Honolulu")).hour == 10


def test_an_improvement_is_overdue_from_the_day_after_its_date_until_it_is_done(fire):
    fire("Nurse: /incident end confirm", "Boss: /incident improve Buy flashlights; owner: Cook; due: 1/13", "+24h")
    assert found(fire, "Improvements").well
    fire("+24h")
    assert "Buy flashlights" in found(fire, "Improvements").sentence
    fire("Cook: /incident improvement 1 done")
    assert found(fire, "Improvements").well


def test_a_scenario_played_in_chat_is_a_tabletop_and_leaves_the_full_scale_exercise_due(drill):
    drill("Boss: /incident drill scenario night fire", "+5m", "Boss: /incident end confirm")
    assert "Tabletop exercise" in drill("Boss: /incident exercise").text
    assert found(drill, "Exercises").sentence.endswith("left): a full-scale or functional exercise.")


def test_an_outside_exercise_that_counts_is_wrong_until_it_has_a_report(drill):
    drill("Boss: /incident exercise add 1/5/2027 full-scale Flood", "Boss: /incident exercise add 1/6/2027 drill Fire")
    drill("Boss: /incident exercise 1 report In the red binder")
    bare = found(drill, "Exercises")
    assert not bare.well and "No report is entered for exercise 2" in bare.sentence and "exercise 2 report" in bare.mend
    drill("Boss: /incident exercise 2 report In the red binder")
    assert found(drill, "Exercises").well


def test_an_excused_exercise_is_not_said_to_be_on_record(drill):
    for number, kind in enumerate(("real", "drill"), start=1):
        drill(f"Boss: /incident exercise add 1/5/2027 {kind} Flood", f"Boss: /incident exercise {number} report Filed")
    assert found(drill, "Exercises").sentence.startswith("A drill or tabletop is on record for this cycle. The real")
