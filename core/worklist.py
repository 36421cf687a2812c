"""One person's blended list: the tasks of every position they cover, without repeats, most urgent first."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, Protocol, TypeVar

from content.pack import Pack

OPEN, DONE, SKIPPED, WITHDRAWN = "open", "done", "skipped", "withdrawn"
ORDERED = "ordered"  # the priority of a task that a person gave during the incident
NUMBERS_MAX = 500
_URGENCY = {"life": 0, ORDERED: 1, "normal": 2, "routine": 3}
_NUMBER = r"#?(\d{1,4})(?:\s*(?:-|–|—|to|thru|through)\s*#?(\d{1,4}))?"
_NUMBERS = re.compile(rf"{_NUMBER}(?:(?:\s*[,;&+]\s*(?:and\s+)?|\s+and\s+|\s+){_NUMBER})*(?=[.,;:!]*(?:\s|$))", re.I)


class Listed(Protocol):
    """What blending reads of a task. The types are loose because an ORM's columns are descriptors."""

    id: Any
    duty: Any
    position: Any
    guide: Any
    priority: Any
    state: Any


T = TypeVar("T", bound=Listed)


@dataclass
class Item(Generic[T]):
    """A line of the list. It has a number once its owner has been shown it."""

    number: int | None
    tasks: list[T] = field(default_factory=list)

    @property
    def is_open(self) -> bool:
        return any(task.state == OPEN for task in self.tasks)


def blend(
    tasks: Iterable[T],
    own: Collection[str],
    numbers: Mapping[int, int],
    repeats: Mapping[str, str] | None = None,
    unsuited: Collection[str] = (),
) -> list[Item[T]]:
    """`tasks` are those of the positions covered, `own` those held, and `numbers` maps task id to number.

    A position's personal routine (wear the vest, read the sheet) does not roll up. Duties that `repeats` maps to one
    make one line, and a sheet's `unsuited` duties come after all that suit the hazard.
    """

    def same(task: T) -> str:
        return str((repeats or {}).get(task.duty, task.duty))

    def rank(task: T) -> tuple[bool, bool, int, bool, bool, int]:
        from_sheet = task.guide is None
        last = from_sheet and task.duty in unsuited
        return task.priority == "routine", last, _URGENCY[task.priority], from_sheet, task.position not in own, task.id

    listed = sorted((task for task in tasks if task.position in own or task.priority != "routine"), key=rank)
    open_number = {same(task): numbers[task.id] for task in listed if task.id in numbers and task.state == OPEN}
    items: dict[object, Item[T]] = {}
    for task in listed:
        number = numbers.get(task.id) or (open_number.get(same(task)) if task.state == OPEN else None)
        items.setdefault(number or (same(task), task.state == OPEN), Item(number)).tasks.append(task)
    return list(items.values())


def unsuited_duties(pack: Pack, running: Collection[str]) -> set[str]:
    """Those about something that none of the `running` guides raises. With no guide, any duty may be needed."""
    guides = [pack.guides[each] for each in running]
    return {duty for duty, name in pack.concerns.items() if guides and all(name in each.unrelated for each in guides)}


def split_numbers(text: str) -> tuple[list[int], str]:
    """Reads "1, 3-5 no power" as [1, 3, 4, 5] and the words after them."""
    if not (found := _NUMBERS.match(text)):
        return [], text
    numbers: dict[int, None] = {}
    for first, last in re.findall(_NUMBER, found[0], re.I):
        low, high = sorted((int(first), int(last or first)))
        numbers.update(dict.fromkeys(range(low, min(high, low + NUMBERS_MAX) + 1)))
        if len(numbers) > NUMBERS_MAX:
            break
    return list(numbers), text[found.end() :].lstrip(".,;:!-–— \n")


def say_numbers(numbers: Iterable[int]) -> str:
    runs: list[list[int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    return ", ".join(f"{run[0]}-{run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
