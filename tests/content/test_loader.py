import pytest

from content.loader import PackError, read_pack

PACK = """
title: Invented
doctrine: HICS
planning: chief
phases: [{id: immediate, title: Now, starts: 0m}]
positions: [{id: chief, title: Chief}, {id: aide, title: Aide, reports_to: chief}]
"""
SHEET = "mission: Lead.\ntasks: {immediate: [{id: look, text: Look around, line: 1, priority: life}]}"


def pack_with(folder, **files):
    for name, text in {"pack": PACK, "sheets/chief": SHEET, **files}.items():
        path = folder / f"{name}.yaml"
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
    return read_pack(folder)


def test_a_reference_shares_the_duty_and_keeps_its_own_place(tmp_path):
    pack = pack_with(tmp_path, **{"sheets/aide": "mission: Help.\ntasks: {immediate: [{use: chief.look, line: 9}]}"})
    assert [(task.duty, task.position, task.text, task.priority, task.line) for task in pack.all_tasks()] == [
        ("chief.look", "chief", "Look around", "life", 1),
        ("chief.look", "aide", "Look around", "life", 9),
    ]


@pytest.mark.parametrize(
    ("name", "text", "complaint"),
    [
        ("sheets/aide", "mission: x\ntasks: {immediate: [{use: chief.lok, line: 9}]}", "no duty is called 'chief.lok'"),
        ("sheets/cook", SHEET, "'cook' is not a position"),
        ("sheets/chief", SHEET.replace("immediate", "extended"), "'extended' is not a phase"),
        ("sheets/chief", SHEET.replace("Look around", "x" * 161), "at most 160 characters"),
        ("sheets/chief", "mission: [", "chief.yaml"),
        ("pack", PACK + "equivalents: {Cook: [chef]}", "'Cook': 'chef' is not a position"),
        ("pack", PACK + "borrows: {checklists: {fire: [nhics-2017/fier]}}", "'fier', which is not there"),
        ("pack", PACK + "borrows: {checklists: {fire: [nhics-2017/fire/attic]}}", "attic', which is not there"),
        ("pack", PACK + "repeats: [[chief.look, chief.lok]]", "in repeats: no duty is called 'chief.lok'"),
        ("pack", PACK.replace("reports_to: chief", "reports_to: aide"), "after the position it reports to"),
    ],
)
def test_a_malformed_pack_is_refused_with_the_place(tmp_path, name, text, complaint):
    with pytest.raises(PackError, match=complaint):
        pack_with(tmp_path, **{name: text})
