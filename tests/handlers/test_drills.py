from tests.support.drill import pdf_text


def test_everything_that_a_drill_sends_says_so(drill):
    said = drill(
        "Nurse in staff: /incident drill fire East wing",
        "Engineer taps Accept",
        "Nurse: done 1",
        "+13h",
        "Nurse: /incident end",
        "Nurse taps End incident",
    )
    assert all(each.text.startswith("DRILL · ") for each in said)
    assert said.files
    assert all("DRILL" in path.name and "DRILL" in pdf_text(path.read_bytes()) for path in said.files)


def test_a_real_start_suspends_the_drill(drill):
    drill("Nurse in staff: /incident drill fire", "Engineer taps Accept")
    said = drill("Aide in staff: /incident start flood")
    assert {"staff", "Nurse", "Engineer", "Boss"} <= set(said.saying("not a drill").recipients)
    assert "SUSPENDED" in said.edits("staff").text
    assert "DRILL" not in said.to("staff").text + drill("+13h").text
