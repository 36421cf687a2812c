"""The part of a facility's changes that rewords, drops, adds and moves tasks."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import get_args

from content.customs import OWN_CHECKLIST, NewTask, TaskChanges, TaskChoice, TaskRewording
from content.pack import Checklist, Guide, Pack, Position, Task
from content.schema import Priority

_urgency: Callable[[Priority], int] = get_args(Priority).index


def with_supplements(pack: Pack, changes: TaskChanges, replaced: Collection[str]) -> TaskChanges:
    """A change to a guide's duties reaches the supplements that run on them."""
    followers = [guide for guide in pack.guides.values() if guide.duties_of and guide.id not in replaced]

    def heirs(guide_id: str | None) -> list[dict[str, str]]:
        return [{"guide": guide.id} for guide in followers if guide.duties_of == guide_id]

    return TaskChanges(
        reword=(*(each.model_copy(update=to) for each in changes.reword for to in heirs(each.guide)), *changes.reword),
        add=(
            *(each.model_copy(update=to) for each in changes.add if each.position for to in heirs(each.guide)),
            *changes.add,
        ),
        drop=(*(each.model_copy(update=to) for each in changes.drop for to in heirs(each.guide)), *changes.drop),
    )


def edit_tasks(pack: Pack, changes: TaskChanges) -> Pack:
    drops: dict[str, list[TaskChoice]] = defaultdict(list)
    rewordings: dict[str, list[TaskRewording]] = defaultdict(list)
    for drop in changes.drop:
        drops[drop.id].append(drop)
    # The narrowest is applied last, and so wins.
    for rewording in sorted(changes.reword, key=lambda each: (bool(each.guide), bool(each.position))):
        rewordings[rewording.id].append(rewording)

    def edit(tasks: Iterable[Task]) -> tuple[Task, ...]:
        return tuple(
            _reworded(task, rewordings[task.duty])
            for task in tasks
            if not any(drop.covers(task.guide, task.position) for drop in drops[task.duty])
        )

    def edit_guide(guide: Guide) -> Guide:
        checklists = tuple(replace(each, tasks=edit(each.tasks)) for each in guide.checklists)
        return replace(guide, tasks=edit(guide.tasks), checklists=checklists)

    # What a facility has put in its own words is neither folded into another duty nor put last.
    own = {each.id for each in changes.reword}
    return replace(
        _changed(pack, lambda position: edit(position.tasks), edit_guide),
        repeats={duty: same for duty, same in pack.repeats.items() if not {duty, same} & own},
        concerns={duty: name for duty, name in pack.concerns.items() if duty not in own},
    )


def _changed(pack: Pack, sheet: Callable[[Position], Iterable[Task]], guide: Callable[[Guide], Guide]) -> Pack:
    positions = {each.id: replace(each, tasks=tuple(sheet(each))) for each in pack.positions.values()}
    return replace(pack, positions=positions, guides={each.id: guide(each) for each in pack.guides.values()})


def _reworded(task: Task, rewordings: Iterable[TaskRewording]) -> Task:
    for each in rewordings:
        if each.covers(task.guide, task.position):
            task = replace(task, **each.model_dump(include={"text", "details", "priority"}, exclude_none=True))
            if (each.guide or each.position) and (each.text or each.details is not None):
                # A blended list shows one line for a duty, which would hide one of its two wordings.
                task = replace(task, duty="/".join(filter(None, (each.id, each.guide, each.position))))
    return task


def add_tasks(pack: Pack, added: Iterable[NewTask]) -> Pack:
    sheets: dict[str, list[Task]] = defaultdict(list)
    duties: dict[str | None, list[Task]] = defaultdict(list)
    steps: dict[str | None, dict[str, list[Task]]] = defaultdict(lambda: defaultdict(list))
    for new in added:
        task = Task(new.id, new.guide, new.position, new.phase, new.text, new.details, 0, new.priority, (), new.timing)
        if new.checklist:
            steps[new.guide][new.checklist].append(task)
        elif new.position and new.position in pack.positions and new.phase in pack.phases:
            (duties[new.guide] if new.guide else sheets[new.position]).append(task)

    def extend(guide: Guide) -> Guide:
        calls = ((task.position, task.phase) for task in duties[guide.id] if task.position)
        return replace(
            guide,
            tasks=_by_phase(pack, (*guide.tasks, *duties[guide.id])),
            # A guide with no table calls whoever has a task in it, and a table of one line would end that.
            activation=_activation(pack, (*_calls(guide), *calls)) if guide.activation else {},
            checklists=_with_steps(guide, steps[guide.id]),
        )

    return _changed(pack, lambda position: _by_phase(pack, (*position.tasks, *sheets[position.id])), extend)


def _with_steps(guide: Guide, steps: Mapping[str, Sequence[Task]]) -> tuple[Checklist, ...]:
    """A checklist is shown in order, so a step goes after the last one that is at least as urgent.

    A step given to no checklist in particular joins each of the guide's, or else starts one.
    """
    checklists = []
    for checklist in guide.checklists or [Checklist(OWN_CHECKLIST, guide.title, (), ())]:
        tasks = list(checklist.tasks)
        for step in (step for key, own in steps.items() if key in (checklist.id, OWN_CHECKLIST) for step in own):
            place = len(tasks)
            while place and _urgency(tasks[place - 1].priority) > _urgency(step.priority):
                place -= 1
            tasks.insert(place, step)
        if tasks:
            checklists.append(replace(checklist, tasks=tuple(tasks)))
    return tuple(checklists)


def hand_up(pack: Pack, heirs: Mapping[str, str]) -> Pack:
    """`heirs` maps each dropped position to the one that takes its duties and is called in its place."""

    def inherit(tasks: Sequence[Task]) -> tuple[Task, ...]:
        """A position's personal routine goes with it, and a duty that the heir already has is not doubled."""
        kept = [task for task in tasks if task.position not in heirs]
        places = {(task.duty, task.position, task.phase): place for place, task in enumerate(kept)}
        for task in tasks:
            if (heir := heirs.get(task.position or "")) and task.priority != "routine":
                place = places.setdefault((task.duty, heir, task.phase), len(kept))
                if place == len(kept):
                    kept.append(replace(task, position=heir))
                kept[place] = replace(kept[place], priority=min(kept[place].priority, task.priority, key=_urgency))
        return _by_phase(pack, kept)

    def hand_up_guide(guide: Guide) -> Guide:
        calls = ((heirs.get(position, position), phase) for position, phase in _calls(guide))
        return replace(guide, tasks=inherit(guide.tasks), activation=_activation(pack, calls))

    sheets = inherit([task for position in pack.positions.values() for task in position.tasks])
    return _changed(pack, lambda position: (task for task in sheets if task.position == position.id), hand_up_guide)


def _by_phase(pack: Pack, tasks: Iterable[Task]) -> tuple[Task, ...]:
    phases = list(pack.phases)
    return tuple(sorted(tasks, key=lambda task: phases.index(task.phase)))


def _calls(guide: Guide) -> list[tuple[str, str]]:
    return [(position, phase) for position, phases in guide.activation.items() for phase in phases]


def _activation(pack: Pack, calls: Iterable[tuple[str, str]]) -> dict[str, tuple[str, ...]]:
    phases: dict[str, set[str]] = defaultdict(set)
    for position, phase in calls:
        phases[position].add(phase)
    return {position: tuple(each for each in pack.phases if each in own) for position, own in phases.items()}
