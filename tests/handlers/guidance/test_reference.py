import pytest

from content.loader import load_pack, pack_ids
from content.reference import load_assessment, load_glossary
from tests.support.drill import button, csv_rows, pdf_text


def read_all(drill, command):
    pages = [drill(f"Aide: /incident {command}")]
    while "More" in pages[-1].labels:
        pages.append(drill("Aide taps More"))
    assert all(len(each) == 1 for each in pages)
    return "\n".join(each.text for each in pages)


@pytest.mark.parametrize("pack_id", pack_ids())
def test_a_sheet_and_a_guide_can_be_read_whole_with_nothing_active(facility, pack_id):
    pack, drill = load_pack(pack_id), facility(settings=f'pack = "{pack_id}"', staff="Name\nAide\n")
    for command, unit in (("sheet IC", pack.positions["commander"]), ("guide quake", pack.guides.get("earthquake"))):
        text = read_all(drill, command)
        if unit is None:
            assert "no hazard guides" in text
        else:
            assert unit.mission in text and all(
                each in text for task in unit.tasks for each in (task.text, *task.details)
            )


def test_reading_does_not_crowd_the_staff_chat(drill):
    assert set(drill("Aide in staff: /incident guide fire").recipients) == {"Aide"}


def test_define_knows_every_term_its_acronyms_and_the_positions(drill):
    for term in load_glossary().terms:
        assert term.meaning in drill(f"Aide: /incident define {term.term}").text
    assert drill("Aide: /incident define aar").text.startswith("After Action Report")
    assert drill("Aide: /incident define operatonal period?").text.startswith("Operational Period")
    assert "Read the sheet" in drill("Aide: /incident define ops").labels
    assert "zeppelin" in drill("Aide: /incident define zeppelin").refusal


def test_the_assessment_is_answered_over_time_and_exported_with_its_open_items(drill):
    first, second, third, *_ = load_assessment().topics[0].questions
    assert "Only" in drill("Aide: /incident assess").refusal
    stale = button(drill("Boss: /incident assess"), "No")
    assert second.text in drill("Boss taps Yes").text
    assert "since" in drill.press("Boss", stale).refusal
    drill("+400h", "Director: /incident assess 2 no =Ask the county")
    assert third.text in drill("Boss: /incident assess").text
    listed = drill("Boss: /incident assess open").text
    assert second.text in listed and first.text not in listed

    rows = csv_rows(drill("Boss: /incident export assessment csv").files[0].read_bytes())
    assert [(row["answer"], row["open"], row["note"], row["answered by"]) for row in rows[:3]] == [
        ("Yes", "no", "", "Boss"),
        ("No", "yes", "'=Ask the county", "Director"),
        ("Not answered", "yes", "", ""),
    ]
    open_items = pdf_text(drill("Boss taps Export").files[0].read_bytes()).partition("ALL QUESTIONS")[0]
    assert "Ask the county" in open_items and first.text not in open_items
