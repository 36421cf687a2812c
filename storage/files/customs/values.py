"""Reads the values of a customize file. Each knows its place, so that any complaint can name it."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from content.schema import SENTENCE_MAX_CHARS
from core.errors import InputError
from core.matching import exact, fold, match
from core.wording import count, listing
from storage.files.faults import fault, quoted, suggest
from storage.files.outline import USE_QUOTES, Items, Node, Pairs, Scalar
from storage.files.text import tidy

ID_MAX_CHARS = 24  # ids travel in buttons, which hold 64 bytes on Telegram
TITLE_MAX_CHARS = 70
LIST_MAX_ITEMS = 30

_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


@dataclass(frozen=True)
class Value:
    path: Path
    node: Node
    at: str = ""

    @property
    def line(self) -> int:
        return self.node.line

    def fault(self, cause: str) -> InputError:
        return fault(self.path, cause, line=self.line, at=self.at)

    def text(self, max_chars: int = SENTENCE_MAX_CHARS) -> str:
        """Words for people to read."""
        text = self.word()
        if isinstance(self.node, Scalar) and self.node.cut:
            raise self.fault(f"the # after {quoted(text)} starts a comment; {USE_QUOTES}")
        if len(text) > max_chars:
            raise self.fault(f"this has {count(len(text), 'character')}, and the limit is {max_chars}")
        return text

    def word(self) -> str:
        """An id, or one of a few choices."""
        if not isinstance(self.node, Scalar):
            raise self.fault(f"one value belongs here; if it has a colon or brackets, {USE_QUOTES}")
        if self._is_empty() or not (text := tidy(self.node.text)):
            raise self.fault("the value is empty")
        if re.search("[\ud800-\udfff]", text):
            raise self.fault("a \\u code here is not a character; type the character itself")
        return text

    def name(self) -> str:
        if not fold(name := self.text(TITLE_MAX_CHARS)):
            raise self.fault(f"{quoted(name)} has no letter or digit, so nobody could type it")
        return name

    def new_id(self) -> str:
        typed = self.word().lower()
        if len(typed) > ID_MAX_CHARS:
            raise self.fault(f"this id has {count(len(typed), 'character')}, and the limit is {ID_MAX_CHARS}")
        if not re.fullmatch("[a-z0-9]+(-[a-z0-9]+)*", typed):
            mended = "-".join(re.findall("[a-z0-9]+", fold(typed)))
            advice = suggest(filter(None, [mended]), otherwise="write one such as 'east-wing'")
            raise self.fault(f"an id has only the letters a to z, digits and hyphens; {advice}")
        return typed

    def flag(self) -> bool:
        if (flag := _FLAGS.get(self.word().lower())) is None:
            raise self.fault(f"{quoted(self.word())} is not true or false")
        return flag

    def choice(self, what: str, names: Mapping[str, Iterable[str]]) -> str:
        """A near miss is offered and never taken, because nobody reads the result before an emergency."""
        typed = self.word()
        if found := [typed] if typed in names else exact(typed, names):
            return found[0]
        raise self.fault(f"{quoted(typed)} is not {what}; {advise(typed, names)}")

    def items(self, most: int | None = LIST_MAX_ITEMS) -> list["Value"]:
        """One item may stand without its dash."""
        nodes = self.node.items if isinstance(self.node, Items) else [] if self._is_empty() else [self.node]
        if most and len(nodes) > most:
            raise self.fault(f"this lists {count(len(nodes), 'item')}, and the limit is {most}")
        return [replace(self, node=node) for node in nodes]

    def names(self) -> list["Value"]:
        """A list of short items, which commas alone may separate."""
        if isinstance(self.node, Scalar) and not self._is_empty():
            parts: list[Node] = [replace(self.node, text=part) for part in self.node.text.split(",") if part.strip()]
            return replace(self, node=Items(self.line, parts)).items()
        return self.items()

    def sentences(self) -> tuple[str, ...]:
        return tuple(item.text() for item in self.items())

    def entries(self, most: int | None = None) -> list["Value"]:
        return [replace(item, at=f"{self.at}, entry {n}") for n, item in enumerate(self.items(most), 1)]

    def fields(self, keys: Sequence[str], *, short_for: str | None = None) -> "Fields":
        """With `short_for`, text alone stands for that one key."""
        if short_for and isinstance(self.node, Scalar):
            return Fields(self, {short_for: self})
        if self._is_empty():
            return Fields(self, {})
        if not isinstance(self.node, Pairs):
            raise self.fault(f"write key: value lines here, with no dash before them; the keys are {', '.join(keys)}")
        values: dict[str, Value] = {}
        lines: dict[str, int] = {}
        for typed, node in self.node.pairs:
            key = "_".join(fold(typed.text).split())
            if key not in keys:
                advice = advise(typed.text, {each: [each] for each in keys})
                if " " in typed.text and node == Scalar(node.line, "", bare=True):
                    advice = f"if it follows a comma in some text, {USE_QUOTES}"
                raise replace(self, node=typed).fault(f"there is no key {quoted(typed.text)} here; {advice}")
            if key in values:
                cause = f"'{key}' is also on line {lines[key]}; keep one, or begin a new entry with a dash"
                raise replace(self, node=typed).fault(cause)
            values[key], lines[key] = Value(self.path, node, f"{self.at}, {key}".removeprefix(", ")), typed.line
        return Fields(self, values)

    def _is_empty(self) -> bool:
        return isinstance(self.node, Scalar) and self.node.bare and self.node.text in ("", "~", "null")


@dataclass(frozen=True)
class Fields:
    whole: Value
    values: Mapping[str, Value]

    def get(self, key: str) -> Value | None:
        return self.values.get(key)

    def read(self, **readers: Callable[[Value], object]) -> dict[str, Any]:
        """Each of these keys that is given, as its reader reads it."""
        return {key: reader(self.values[key]) for key, reader in readers.items() if key in self.values}

    def need(self, key: str) -> Value:
        if key not in self.values:
            raise self.whole.fault(f"'{key}' is missing")
        return self.values[key]

    def optional(self, key: str) -> Value:
        """A list or section that is left out reads as an empty one."""
        return self.get(key) or replace(self.whole, node=Scalar(self.whole.line, "", bare=True))


def advise(typed: str, names: Mapping[str, Iterable[str]]) -> str:
    otherwise = f"choose from {first_few(list(names), 12)}" if names else "there are none"
    return suggest(match(typed, names).readings, otherwise=otherwise)


def first_few(names: Sequence[str], most: int) -> str:
    shown = ", ".join(names[:most])
    return listing((shown, "others")) if len(names) > most else shown
