"""Reads the `positions` section, and keeps the chart a tree under the commander."""

from typing import Any

from content.customs import PositionChanges
from content.pack import Pack
from storage.files.customs.roster import Roster
from storage.files.customs.values import Fields, Value

CHART_MAX_LEVELS = 10

_KEYS = ("reports_to", "called")


def position_roster(pack: Pack, section: Value) -> Roster:
    roster = Roster("position", pack.positions, section, rewordable=_KEYS, addable=(*_KEYS, "tasks"))
    if value := roster.dropped.get(pack.commander):
        raise value.fault(f"the {pack.positions[pack.commander].title} cannot be dropped; every incident has one")
    for key, fields in roster.added.items():
        if key in roster.dropped:
            raise fields.need("id").fault(f"'{key}' is also dropped; reword that position, or choose another id")
    return roster


def position_changes(pack: Pack, roster: Roster) -> PositionChanges:
    supervisors = _supervisors(pack, roster)

    def settings(key: str, fields: Fields) -> dict[str, Any]:
        return {"reports_to": supervisors.get(key), **fields.read(called=Value.flag)}

    return PositionChanges.model_validate(roster.changes(settings))


def _supervisors(pack: Pack, roster: Roster) -> dict[str, str]:
    """The reporting lines that the file draws."""
    values = {key: value for key, fields in roster.reworded.items() if (value := fields.get("reports_to"))}
    values |= {key: fields.need("reports_to") for key, fields in roster.added.items()}
    if value := values.get(pack.commander):
        raise value.fault(f"the {pack.positions[pack.commander].title} reports to nobody")
    drawn = {key: roster.find(value) for key, value in values.items()}
    chart = {each.id: each.reports_to for each in pack.positions.values()} | drawn
    for key, value in values.items():
        chain = [key]
        while (above := chart[chain[-1]]) and above not in chain:
            chain.append(above)
        if above == key:
            raise value.fault(f"this makes a loop: {' reports to '.join([*chain, key])}")
        if len(chain) > CHART_MAX_LEVELS and not above:
            raise value.fault(f"this makes the chart more than {CHART_MAX_LEVELS} levels deep")
    return drawn
