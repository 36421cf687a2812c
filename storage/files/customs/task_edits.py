"""Reads which of the pack's tasks a facility rewords or drops."""

from collections import defaultdict
from dataclasses import replace
from typing import cast, get_args

from content.customs import TaskChoice, TaskRewording
from content.pack import Pack, Task
from content.schema import Priority
from core.matching import match
from storage.files.customs.roster import Roster
from storage.files.customs.values import Fields, Value, first_few
from storage.files.faults import quoted, suggest
from storage.files.outline import Pairs

_CHOICE = ("id", "position", "guide")
_WORDING = ("text", "details", "priority")


class TaskEdits:
    def __init__(self, pack: Pack, positions: Roster, guides: Roster) -> None:
        self._pack, self._positions, self._guides = pack, positions, guides
        self._places: dict[str, list[Task]] = defaultdict(list)
        for task in pack.all_tasks():
            self._places[task.duty].append(task)

    def read(self, reword: Value, drop: Value) -> tuple[tuple[TaskRewording, ...], tuple[TaskChoice, ...]]:
        drops: dict[str, dict[TaskChoice, int]] = defaultdict(dict)
        for entry in drop.entries():
            choice = self._choice(entry.fields(_CHOICE, short_for="id"))
            drops[choice.id].setdefault(choice, entry.line)
        lines: dict[TaskChoice, int] = {}
        rewordings = []
        for fields in (each for entry in reword.entries() for each in _spelled_out(entry)):
            choice = self._choice(fields)
            if choice in lines:
                raise fields.whole.fault(f"'{choice.id}' is also reworded on line {lines[choice]}; keep one")
            lines[choice] = fields.whole.line
            self._refuse_if_dropped(fields.whole, choice, drops[choice.id])
            rewordings.append(_rewording(choice, fields))
        dropped = (choice for own in drops.values() for choice in own)
        return tuple(sorted(rewordings, key=_order)), tuple(sorted(dropped, key=_order))

    def _choice(self, fields: Fields) -> TaskChoice:
        duty = self._duty(fields.need("id"))
        position, guide = fields.get("position"), fields.get("guide")
        choice = TaskChoice(
            id=duty,
            position=self._positions.find_any(position) if position else None,
            guide=self._guides.find_any(guide) if guide else None,
        )
        places = self._places[duty]
        if guide and not any(task.guide == choice.guide for task in places):
            raise guide.fault(f"'{duty}' is not in the guide '{choice.guide}'; {_found([t.guide for t in places])}")
        if position and not any(choice.covers(task.guide, task.position) for task in places):
            holders = [task.position for task in places if choice.guide in (None, task.guide)]
            raise position.fault(f"'{duty}' is not a task of '{choice.position}' there; {_found(holders)}")
        return choice

    def _duty(self, value: Value) -> str:
        if (typed := value.word().lower()) in self._places:
            return typed
        found = match(typed, {duty: (duty, places[0].text) for duty, places in self._places.items()})
        listing = f"muster content tasks --pack {self._pack.id} --json lists the ids"
        advice = suggest(found.readings, otherwise=listing)
        raise value.fault(f"{quoted(value.word())} is not a task of {self._pack.id}; {advice}")

    def _refuse_if_dropped(self, entry: Value, choice: TaskChoice, drops: dict[TaskChoice, int]) -> None:
        def dropped_on(task: Task) -> int | None:
            if task.guide in self._guides.dropped:
                return self._guides.dropped[task.guide].line
            return next((line for drop, line in drops.items() if drop.covers(task.guide, task.position)), None)

        lines = [dropped_on(task) for task in self._places[choice.id] if choice.covers(task.guide, task.position)]
        if all(lines):
            raise entry.fault(f"'{choice.id}' is dropped by line {lines[0]}; keep one of the two entries")


def priority(value: Value) -> Priority:
    return cast(Priority, value.choice("a priority", {each: [each] for each in get_args(Priority)}))


def _spelled_out(entry: Value) -> list[Fields]:
    """`ID: new text` is short for an entry with those two. Every task id has a dot, and no key has one."""
    if not isinstance(entry.node, Pairs) or not any("." in key.text for key, _ in entry.node.pairs):
        return [entry.fields((*_CHOICE, *_WORDING))]
    for key, _ in entry.node.pairs:
        if key.text in (*_CHOICE, *_WORDING):
            raise replace(entry, node=key).fault(f"to give '{key.text}', write the task as id: … and text: …")
    pairs = [(replace(entry, node=key), replace(entry, node=text)) for key, text in entry.node.pairs]
    return [Fields(key, {"id": key, "text": text}) for key, text in pairs]


def _rewording(choice: TaskChoice, fields: Fields) -> TaskRewording:
    if not (changes := fields.read(text=Value.text, details=Value.sentences, priority=priority)):
        raise fields.whole.fault("this entry changes nothing; give it text, details or a priority")
    return TaskRewording(**choice.model_dump(), **changes)


def _found(owners: list[str | None]) -> str:
    named = list(dict.fromkeys(filter(None, owners)))
    return f"it is under {first_few(named, 6)}" if named else "remove this line"


def _order(choice: TaskChoice) -> tuple[str, str, str]:
    return choice.id, choice.guide or "", choice.position or ""
