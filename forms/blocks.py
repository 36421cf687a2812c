"""The layout blocks that every form is described in. `template.typ` draws each one by its class name."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Text:
    """A paragraph. A `note` is small print, such as who said it and when; `absent` stands where nothing was said."""

    text: str
    style: Literal["plain", "strong", "note", "absent"] = "plain"


@dataclass(frozen=True)
class Tick:
    """A choice with its box. Neighbouring ones share a line while they fit."""

    text: str
    ticked: bool = False


@dataclass(frozen=True)
class Photo:
    jpeg: bytes
    aspect: float  # width over height


@dataclass(frozen=True)
class Room:
    """Space for so many lines of handwriting."""

    lines: float


Cell = tuple[Text | Tick | Photo | Room, ...]


@dataclass(frozen=True)
class Field:
    """`share` is the field's width relative to its neighbours."""

    label: str
    value: Cell
    share: float = 1


@dataclass(frozen=True)
class FieldRow:
    fields: tuple[Field, ...]


@dataclass(frozen=True)
class FieldGroup:
    """Lines of fields under one label."""

    label: str
    rows: tuple[FieldRow, ...]


@dataclass(frozen=True)
class TextBox:
    label: str
    entries: tuple[Cell, ...]
    hint: str = ""
    numbered: bool = False


@dataclass(frozen=True)
class Column:
    """It is widened beyond its share to keep whole the words of its label, and `words`."""

    label: str
    share: float = 1
    words: tuple[str, ...] = ()


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Divider:
    """A line across a table that heads the rows after it."""

    text: str


@dataclass(frozen=True)
class Table:
    """The label and the column heads repeat on every page. A row with a single cell spans the table."""

    label: str
    columns: tuple[Column, ...]
    rows: tuple[Row | Divider, ...]
    hint: str = ""


@dataclass(frozen=True)
class Box:
    """A box of a chart, with the boxes under it. One that is not `filled` has a dashed outline."""

    title: str
    value: Cell
    filled: bool
    below: tuple["Box", ...] = ()


@dataclass(frozen=True)
class Tree:
    """Each tier is a group of boxes directly under `head`, and starts on a line of its own."""

    head: Box
    tiers: tuple[tuple[Box, ...], ...]


@dataclass(frozen=True)
class Chart:
    label: str
    trees: tuple[Tree, ...]
    hint: str = ""


@dataclass(frozen=True)
class Band:
    """A supervisor, and beside them those who supervise nobody.

    `rails` has an item for each level above `head`: whether that level's wire runs on to a later band.
    """

    head: Box
    members: tuple[Box, ...]
    rails: tuple[bool, ...]
    leads: bool  # whether the next band hangs from this one


@dataclass(frozen=True)
class BandChart:
    """A chart for a large team. A page may end between bands, but not within one."""

    label: str
    bands: tuple[Band, ...]
    hint: str = ""


@dataclass(frozen=True)
class TickBoxes:
    label: str
    choices: tuple[Tick, ...]
    hint: str = ""


@dataclass(frozen=True)
class SignatureBlock:
    """The signature line itself is always left for a pen."""

    label: str
    name: str
    at: str
    facility: str


Block = FieldRow | FieldGroup | TextBox | Table | Chart | BandChart | TickBoxes | SignatureBlock


@dataclass(frozen=True)
class Form:
    """Everything but `blocks` is printed on every page. `stamp` is a word or two, such as DRAFT."""

    number: str
    title: str
    facility: str
    incident: str
    routing: str
    blocks: tuple[Block, ...]
    stamp: str = ""
    landscape: bool = False
    dense: bool = False  # set closer, to save a page
    large: bool = False  # big black type, for reading by flashlight
    drill: bool = False  # every page then says DRILL
    real_times: bool = False  # a drill's form whose times are real, except where a table says otherwise
