"""Applies a facility's changes to a pack.

Nothing is refused here. The facility's file was checked when it was read, perhaps against an earlier
edition of the pack, so a change whose target has gone since is passed over.
"""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from content.customize_tasks import add_tasks, edit_tasks, hand_up, with_supplements
from content.customs import Customs, GuideChanges, NewGuide, PositionChanges, Rewording
from content.pack import Guide, Pack, Position

Named = TypeVar("Named", Position, Guide)


def customize(pack: Pack, customs: Customs) -> Pack:
    # Tasks are edited first, while each is still under the position that the file names.
    tasks = with_supplements(pack, customs.tasks, replaced={new.id for new in customs.guides.add})
    pack = edit_tasks(pack, tasks)
    pack = _change_positions(pack, customs.positions)
    pack = _change_guides(pack, customs.guides)
    pack = add_tasks(pack, tasks.add)
    return _drop_positions(pack, set(customs.positions.drop) - {pack.commander})


def _change_guides(pack: Pack, changes: GuideChanges) -> Pack:
    guides = {guide.id: guide for guide in pack.guides.values() if guide.id not in changes.drop}
    for change in changes.reword:
        if guide := guides.get(change.id):
            given = change.model_dump(include={"objectives", "quiet", "leads_to"}, exclude_none=True)
            checklists = _unnamed(guide, change.drop_nicknames).checklists
            guides[guide.id] = replace(_reworded(guide, change), checklists=checklists, **given)
    guides = _give_way(guides, changes) | {new.id: _new_guide(pack, new) for new in changes.add}
    for guide in guides.values():
        guides[guide.id] = replace(guide, leads_to=tuple(each for each in guide.leads_to if each in guides))
    return replace(pack, guides=guides)


def _give_way(guides: Mapping[str, Guide], changes: GuideChanges) -> dict[str, Guide]:
    """What fills a gap in the doctrine yields its names to a facility that has filled that gap itself."""
    entries: tuple[Rewording | NewGuide, ...] = (*changes.reword, *changes.add)
    claims = {_plain(name): each.id for each in entries for name in (each.id, each.title or each.id, *each.nicknames)}
    kept = {}
    for guide in guides.values():
        lost = [name for name in guide.names if claims.get(_plain(name), guide.id) != guide.id]
        if not (guide.supplement and (guide.id in lost or guide.title in lost)):
            kept[guide.id] = _unnamed(guide, lost)
    return kept


def _plain(name: str) -> str:
    return " ".join(re.findall(r"\w+", name.casefold()))


def _unnamed(guide: Guide, names: Collection[str]) -> Guide:
    checklists = tuple(replace(each, nicknames=_without(each.nicknames, names)) for each in guide.checklists)
    return replace(guide, nicknames=_without(guide.nicknames, names), checklists=checklists)


def _new_guide(pack: Pack, new: NewGuide) -> Guide:
    """It calls the team that a start with no guide would, so that naming the hazard never brings less help."""
    first = next(iter(pack.phases))
    team = {each.id: (first,) for each in pack.positions.values() if each.called or each.id == pack.commander}
    guide = Guide(**new.model_dump(), documents=(), phase_starts={}, activation=team, checklists=(), tasks=())
    # In place of one of the pack's, it is still that hazard.
    names = set(map(_plain, guide.names))
    if old := next((each for each in pack.guides.values() if names & {_plain(each.id), _plain(each.title)}), None):
        return replace(guide, counts_residents=old.counts_residents, search=old.search, unrelated=old.unrelated)
    return guide


def _change_positions(pack: Pack, changes: PositionChanges) -> Pack:
    positions = dict(pack.positions)
    for new in changes.add:
        positions.setdefault(new.id, Position(**new.model_dump(), documents=(), tasks=()))
    for change in changes.reword:
        if position := positions.get(change.id):
            moves = change.reports_to in positions and position.id != pack.commander
            positions[position.id] = replace(
                _reworded(position, change),
                reports_to=change.reports_to if moves else position.reports_to,
                called=position.called if change.called is None else change.called,
            )
    return replace(pack, positions=_chart(positions, pack.commander))


def _reworded(named: Named, change: Rewording) -> Named:
    """The pack's title lives on as a nickname, because other tasks and the staff list still use it."""
    title: str = change.title or named.title
    names: tuple[str, ...] = (*named.nicknames, named.title)
    return replace(
        named,
        title=title,
        nicknames=tuple(dict.fromkeys((*_without(names, (*change.drop_nicknames, title)), *change.nicknames))),
        mission=change.mission or named.mission,
    )


def _without(names: Sequence[str], dropped: Collection[str]) -> tuple[str, ...]:
    return tuple(name for name in names if name not in dropped)


def _chart(positions: Mapping[str, Position], commander: str) -> dict[str, Position]:
    """Each position followed by those under it. One that no line joins to the commander is put directly below."""
    listed: dict[str, Position] = {}

    def visit(position: Position) -> None:
        listed[position.id] = position
        for other in positions.values():
            if other.reports_to == position.id and other.id not in listed:
                visit(other)

    visit(positions[commander])
    for position in sorted(positions.values(), key=lambda each: each.reports_to in positions):
        if position.id not in listed:
            visit(replace(position, reports_to=commander))
    return listed


def _drop_positions(pack: Pack, dropped: Collection[str]) -> Pack:
    heirs: dict[str, str] = {}
    for position in pack.positions.values():
        if position.id in dropped and position.reports_to:
            heirs[position.id] = heirs.get(position.reports_to, position.reports_to)
    if not heirs:
        return pack
    pack = hand_up(pack, heirs)
    return replace(
        pack,
        planning=pack.commander if pack.planning in heirs else pack.planning,
        positions={
            position.id: replace(position, reports_to=heirs.get(position.reports_to or "", position.reports_to))
            for position in pack.positions.values()
            if position.id not in heirs
        },
        equivalents={title: _without(own, heirs) for title, own in pack.equivalents.items()},
        dropped_positions=tuple(pack.positions[each] for each in heirs),
    )
