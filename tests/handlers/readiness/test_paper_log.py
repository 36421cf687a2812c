from datetime import timedelta

import pytest

from bot.rehearsal.script import Say
from tests.support.drill import pdf_text


def say(name, *lines):
    return Say(name=name, in_staff=False, text="\n".join(lines))


def from_paper(drill, reader="Nurse"):
    return [
        (row["happened"], row["name"], row["text"].partition("\n(From paper")[0])
        for row in drill.log(reader)
        if "(From paper" in row["text"]
    ]


def test_a_sheet_typed_for_another_keeps_both_times_and_both_names(fire):
    fire.after_downtime(timedelta(hours=30))
    said = fire(
        say("Aide", "/incident paper for Engineer", "1/12 23:50 Shut off the gas", "at the meter", "0010 Relit")
    )
    assert "Added 2 entries to Engineer's log" in said.text
    assert from_paper(fire) == [
        ("01/12/2027 23:50", "Engineer", "Shut off the gas\nat the meter"),
        ("01/13/2027 00:10", "Engineer", "Relit"),
    ]
    form = fire.plan("export 214", "Engineer")
    assert "01/12/2027 23:50 recorded 01/13/2027 08:14 Shut off the gas" in form and "typed in by Aide" in form


def test_a_sheet_typed_twice_goes_in_once(fire):
    fire("+1h", "Aide: /incident paper for Clerk 02:20 Called the county")
    assert "added nothing" in fire("Clerk: /incident paper 02:20 Called the county").text
    assert len(from_paper(fire)) == 1


def test_a_writer_off_the_staff_list_needs_quotes(fire):
    assert (
        "quotes"
        in fire("+1h", "Aide: /incident paper for Agency Temp 02:20 Closed the doors").to("Aide").of("refusal").text
    )
    fire('Aide: /incident paper for "Agency Temp" 02:20 Closed the doors')
    assert from_paper(fire) == [("01/12/2027 02:20", "Agency Temp", "Closed the doors")]


@pytest.mark.parametrize("bad", ["25:61 Odd", "1/12 09:00 Still to come", "2/30 02:10 Odd", "02:11", "1/2 02:00 Old"])
def test_one_bad_line_adds_no_entry_and_loses_no_words(fire, bad):
    assert fire(say("Aide", "/incident paper", "02:05 Smelled smoke", bad)).refusal
    assert from_paper(fire) == [] and bad in fire.log_text("Aide")


def test_log_takes_several_timed_lines_and_dates_as_forms_print_them(fire):
    fire("+1h", say("Aide", "log 02:20 Doors shut", "02:30 Oxygen moved"), "Aide: log 01/12/2027 02:40 Counted")
    fire(say("Aide", "log 02:50 Tank checked", "1200 gallons left"))
    assert [(row["happened"][-5:], row["text"]) for row in fire.log("Aide")] == [
        ("02:20", "Doors shut"),
        ("02:30", "Oxygen moved"),
        ("02:40", "Counted"),
        ("02:50", "Tank checked\n1200 gallons left"),
    ]


def test_an_incident_begun_on_paper_takes_its_true_start_and_the_phases_follow(fire):
    sheet = "Nurse: /incident paper 1/11 13:00 Power failed"
    assert "paper began" in fire(sheet).refusal
    assert "Only" in fire("Aide: /incident paper began 1/11 13:00").refusal
    assert "Extended" in fire("Nurse: /incident paper began 1/11 13:00").text
    fire(sheet)
    assert from_paper(fire) == [("01/11/2027 13:00", "Nurse", "Power failed")]
    assert "From 01/11/2027 13:00" in fire.plan()


def test_weeks_after_the_end_a_sheet_still_goes_to_its_own_incident(fire):
    fire("+2h", "Nurse: /incident end confirm", "+400h", "Nurse: /incident start flood")
    assert "incident 1" in fire("Aide: /incident paper 1/12 03:00 Moved the cart").text
    assert from_paper(fire) == []


def test_an_incident_run_wholly_on_paper_alerts_nobody_and_has_its_forms(drill):
    excused = "real activation of 1/2/2027 stands in"
    enter = "/incident paper incident 1/2 22:00 to 03:30 Power outage, led by Nurse"
    assert "Only" in drill(f"Aide: {enter}").refusal
    assert drill(f"Boss: {enter}").recipients == ["Boss"]
    assert "incident 1" in drill(f"Boss: {enter}").refusal
    assert excused not in drill("Boss: /incident exercise").text
    drill("Boss: /incident paper for Nurse 1/3 01:00 Generator refuelled")
    assert excused in drill("Boss: /incident exercise").text
    forms = pdf_text(drill("Boss: /incident export all").files[0].read_bytes())
    assert "01/03/2027 01:00 recorded 01/12/2027 02:14 Nurse Incident Commander Generator refuelled" in forms
    assert excused not in drill("Boss: /incident paper withdraw 1", "Boss: /incident exercise").text
    assert drill("Nurse: /incident start fire").of("incident-card")


def test_only_an_incident_entered_from_paper_can_be_withdrawn(fire):
    assert "paper" in fire("Boss: /incident paper withdraw 1").refusal
    assert "FIRE" in fire("Boss: status").of("status").text
