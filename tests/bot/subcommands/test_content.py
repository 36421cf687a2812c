import json


def test_content_tasks_lists_sheets_guides_and_checklists(muster):
    tasks = json.loads(muster("content", "tasks", "--pack", "nhics-2017", "--json")[1])
    assert len({task["position"] for task in tasks if task["guide"] is None}) == 11
    assert {"Fire", "Flood"} <= {task["guide"] for task in tasks}
    assert all((task["position"] is None) == (task["phase"] == "rapid") for task in tasks)
    assert all(isinstance(task["details"], list) for task in tasks)
