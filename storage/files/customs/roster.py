"""What positions and guides have in common: which ones a facility ends up with, and what each is called."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from content.customs import Rewording
from content.pack import Guide, Position
from content.schema import MISSION_MAX_CHARS
from core.matching import fold
from storage.files.customs.values import Fields, Value
from storage.files.faults import quoted

ADDED_MAX = 100
VERBS = ("reword", "add", "drop")

_WORDING = ("id", "title", "nicknames", "mission")


class Roster:
    """`rewordable` and `addable` are the keys that an entry may have beyond its wording."""

    def __init__(
        self,
        noun: str,
        published: Mapping[str, Position] | Mapping[str, Guide],
        section: Value,
        *,
        rewordable: Sequence[str],
        addable: Sequence[str],
    ) -> None:
        self._noun = noun
        self._published = published
        self._published_names = {each.id: each.names for each in published.values()}
        self.dropped: dict[str, Value] = {}
        self.reworded: dict[str, Fields] = {}
        self.added: dict[str, Fields] = {}
        verbs = section.fields(VERBS)
        for entry in verbs.optional("drop").entries():
            value = entry.fields(("id",), short_for="id").need("id")
            self.dropped.setdefault(value.choice(f"a {noun} of the pack", self._published_names), value)
        for entry in verbs.optional("reword").entries():
            self._reword(entry.fields((*_WORDING, "drop_nicknames", *rewordable)))
        for entry in verbs.optional("add").entries(ADDED_MAX):
            self._add(entry.fields((*_WORDING, *addable)))
        self._owners = self._claim_names()

    def find(self, value: Value) -> str:
        """One that the facility will have."""
        found = self.find_any(value)
        if found in self.dropped and found not in self.added:
            raise value.fault(f"the {self._noun} '{found}' is dropped on line {self.dropped[found].line}")
        return found

    def find_any(self, value: Value) -> str:
        """One that the facility will have, or has dropped."""
        names = self._published_names | {key: (key, own.need("title").name()) for key, own in self.added.items()}
        return self._owners.get(fold(value.word())) or value.choice(f"a {self._noun}", names)

    def changes(self, settings: Callable[[str, Fields], dict[str, Any]]) -> dict[str, object]:
        """The section as it is stored. `settings` reads what an entry has beyond its wording."""
        reworded = sorted(self.reworded.items())
        return {
            "reword": [self.rewording(key).model_dump() | settings(key, fields) for key, fields in reworded],
            "add": [{"id": key} | wording(fields) | settings(key, fields) for key, fields in self.added.items()],
            "drop": sorted(self.dropped),
        }

    def rewording(self, key: str) -> Rewording:
        fields, published = self.reworded[key], self._published[key]
        # The old title is kept as a nickname, unless it has been given to another.
        taken = [published.title] if self._owners.get(fold(published.title)) != key else []
        return Rewording(
            id=key,
            title=title.name() if (title := fields.get("title")) else None,
            nicknames=nicknames(fields),
            drop_nicknames=tuple(sorted({*self._dropped_nicknames(key), *taken})),
            mission=mission(fields) or None,
        )

    def _reword(self, fields: Fields) -> None:
        value = fields.need("id")
        key = value.choice(f"a {self._noun} of the pack", self._published_names)
        if key in self.dropped:
            raise value.fault(f"'{key}' is dropped on line {self.dropped[key].line}; keep one of the two entries")
        if key in self.reworded:
            raise value.fault(f"'{key}' is also reworded on line {self.reworded[key].whole.line}; join the two entries")
        if len(fields.values) == 1:
            raise value.fault("this entry changes nothing; give it a title, nicknames or a mission")
        self.reworded[key] = fields

    def _add(self, fields: Fields) -> None:
        value = fields.need("id")
        key = value.new_id()
        if key in self.added:
            raise value.fault(f"'{key}' is also added on line {self.added[key].whole.line}; give each its own id")
        if key in self._published and key not in self.dropped and not _is_supplement(self._published[key]):
            raise value.fault(f"the pack already has the {self._noun} '{key}'; reword that, or choose another id")
        self.added[key] = fields

    def _dropped_nicknames(self, key: str) -> set[str]:
        if key not in self.reworded:
            return set()
        published = self._published[key]
        own = {name: [name] for name in published.names if fold(name) not in (fold(key), fold(published.title))}
        # A name that a supplement has is already not this one's.
        moved = {fold(name) for each in self._published.values() if _is_supplement(each) for name in each.names}
        moved -= set(map(fold, published.names))
        listed = self.reworded[key].optional("drop_nicknames").names()
        listed = [each for each in listed if fold(each.name()) not in moved]
        chosen = {fold(each.choice(f"a nickname of '{key}'", own)) for each in listed}
        return {name for name in own if fold(name) in chosen}

    def _claim_names(self) -> dict[str, str]:
        """Each folded name, and the one id it points to."""
        owners: dict[str, str] = {}
        old_titles: dict[str, str] = {}
        for each in self._published.values():
            if each.id in self.dropped:
                continue
            names = _firm_names(each) - self._dropped_nicknames(each.id)
            if each.id in self.reworded and self.reworded[each.id].get("title"):
                old_titles[fold(each.title)] = each.id
                names = {each.id, *names - {each.title}}
            owners |= dict.fromkeys(map(fold, names), each.id)
        lines: dict[str, int] = {}
        for key, value in sorted(self._new_names(), key=lambda claim: claim[1].line):
            name = fold(value.name())
            if (owner := owners.setdefault(name, key)) != key:
                advice = self._how_to_free(name, owner, lines.get(name))
                raise value.fault(f"{quoted(value.name())} already names the {self._noun} '{owner}'{advice}")
            lines.setdefault(name, value.line)
        return old_titles | owners

    def _new_names(self) -> Iterator[tuple[str, Value]]:
        for key, fields in self.added.items():
            yield from ((key, fields.need("id")), (key, fields.need("title")))
        for key, fields in self.reworded.items():
            if title := fields.get("title"):
                yield key, title
        for key, fields in (self.reworded | self.added).items():
            yield from ((key, each) for each in fields.optional("nicknames").names())

    def _how_to_free(self, name: str, owner: str, line: int | None) -> str:
        if line:
            return f" (line {line}); choose another name"
        if name in (fold(owner), fold(self._published[owner].title)):
            return "; choose another name"
        return f"; choose another name, or reword '{owner}' with this one under drop_nicknames"


def _is_supplement(named: Position | Guide) -> bool:
    return isinstance(named, Guide) and named.supplement


def _firm_names(named: Position | Guide) -> set[str]:
    """A facility may take the names of a supplement, or of a borrowed checklist, without asking."""
    if isinstance(named, Position):
        return set(named.names)
    own = (name for each in named.checklists if not each.borrowed_from for name in each.nicknames)
    return set() if named.supplement else {named.title, named.id, *named.nicknames, *own}


def wording(fields: Fields) -> dict[str, Any]:
    """Of one that is added."""
    return {"title": fields.need("title").name(), "nicknames": nicknames(fields), "mission": mission(fields)}


def nicknames(fields: Fields) -> tuple[str, ...]:
    return tuple(dict.fromkeys(each.name() for each in fields.optional("nicknames").names()))


def mission(fields: Fields) -> str:
    return value.text(MISSION_MAX_CHARS) if (value := fields.get("mission")) else ""
