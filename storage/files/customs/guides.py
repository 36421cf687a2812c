"""Reads the `guides` section."""

from functools import partial
from typing import Any

from content.customs import GuideChanges
from content.pack import Pack
from storage.files.customs.roster import Roster
from storage.files.customs.values import Fields, Value

_KEYS = ("objectives", "quiet", "leads_to")


def guide_roster(pack: Pack, section: Value) -> Roster:
    return Roster("guide", pack.guides, section, rewordable=_KEYS, addable=(*_KEYS, "checklist", "tasks"))


def guide_changes(roster: Roster) -> GuideChanges:
    def settings(guide: str, fields: Fields) -> dict[str, Any]:
        return fields.read(objectives=Value.sentences, quiet=Value.flag, leads_to=partial(_leads_to, roster, guide))

    return GuideChanges.model_validate(roster.changes(settings))


def _leads_to(roster: Roster, guide: str, listed: Value) -> tuple[str, ...]:
    found = {roster.find(each): each for each in listed.names()}
    if guide in found:
        raise found[guide].fault("a guide cannot lead to itself")
    return tuple(found)
