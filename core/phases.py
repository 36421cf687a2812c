"""Phases: how long since onset decides which tasks are due."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from content.pack import DEMOBILIZATION, Guide, Pack, Task

GENERAL_SHARE = 1 / 4


def schedule(pack: Pack, guide: Guide | None) -> dict[str, timedelta]:
    """When each timed phase opens, in order. Without a guide, on the Job Action Sheets' clock."""
    own = guide.phase_starts if guide else {}
    starts = {phase.id: own.get(phase.id, phase.starts) for phase in pack.phases.values()}
    return {phase: start for phase, start in starts.items() if start is not None}


def phase_title(pack: Pack, phase: str) -> str:
    """Every incident can demobilize, even under a doctrine that has no tasks for it."""
    return "Demobilization" if phase == DEMOBILIZATION and phase not in pack.phases else pack.phases[phase].title


def next_due(onset: datetime, after: Sequence[timedelta], every: timedelta | None, since: datetime) -> datetime | None:
    """When a timed duty next falls due, later than `since`."""
    beats = [onset + every * (max(since - onset, timedelta()) // every + 1)] if every else []
    return min((at for at in (*beats, *(onset + span for span in after)) if at > since), default=None)


def general_tasks(pack: Pack, phase: str) -> list[Task]:
    """For a doctrine with no sheets, facing a hazard with no guide: what many of its guides ask of a position."""
    asked: dict[tuple[str, str | None], list[Task]] = defaultdict(list)
    guides = pack.published_guides
    for task in (task for guide in guides for task in guide.tasks if task.phase == phase):
        asked[task.duty, task.position].append(task)
    return [replace(same[0], guide=None) for same in asked.values() if len(same) >= len(guides) * GENERAL_SHARE]


def needs_general_tasks(running: Sequence[Guide]) -> bool:
    """Whether the guides in use, if any, bring first steps but no full set of duties."""
    return all(not guide.tasks or (guide.supplement and not guide.duties_of) for guide in running)


def needed_positions(pack: Pack, guide: Guide | None, opened: Sequence[str]) -> list[str]:
    """Whom to call in the latest of the phases `opened`, supervisors first."""
    if guide and guide.activation:
        needed = {position for position, phases in guide.activation.items() if opened[-1] in phases}
    elif opened[-1] == DEMOBILIZATION:
        needed = set()
    else:
        needed = {task.position for task in guide.tasks if task.position} if guide else set()
        if not guide or guide.supplement:  # naming the hazard never brings less help
            needed |= {position.id for position in pack.positions.values() if position.called}
    return [position for position in pack.positions if position in needed and position != pack.commander]
