"""Runs `template.typ`. Typst is large, so it is imported at the first render and not with this module."""

import hashlib
import json
import logging
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, is_dataclass, replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, cast

from forms.blocks import Form
from forms.characters import for_page, for_plainest_page

if TYPE_CHECKING:
    import typst

logger = logging.getLogger(__name__)

TEMPLATE = Path(__file__).with_name("template.typ")
# Typst drops a cached layout once this many compilations have not used it, and offers no other way to free one.
CACHE_LIFE = 11
_PAGES_AND_ROWS = (
    "(query(<end>).first().location().page(), query(<row>).map(row => (row.location().page(), row.value)))"
)


class TypesettingError(Exception):
    """Typst could not produce the document."""


@dataclass(frozen=True)
class Part:
    """`rows` has, for each row of the divided table, the page it starts on and whether it is sure to end there."""

    pdf: bytes
    pages: int
    rows: list[tuple[int, bool]]


def typeset(copies: Sequence[Form], packet_page: int = 0) -> bytes:
    with _workplace() as folder:
        return _compile({"copies": copies, "packet_page": packet_page}, folder, tagged=True)[0]


def typeset_part(form: Form, divided: int) -> Part:
    """Pages without header or footer. `divided` is the place, among the blocks, of the table that runs on."""
    with _workplace() as folder:
        pdf, job = _compile({"copies": [form], "divided": divided}, folder)
        with _compiling(job, folder) as compiler:  # finds the layout in Typst's cache
            pages, rows = json.loads(compiler.eval(_PAGES_AND_ROWS))
    return Part(pdf, pages, [(page, whole) for page, whole in rows])


def bind(form: Form, parts: Iterable[tuple[bytes, int]], packet_page: int = 0) -> bytes:
    """So many pages from the start of each part, under the form's header and footer."""
    with _workplace() as folder:
        files = []
        for number, (pdf, pages) in enumerate(parts):
            (folder / f"{number}.pdf").write_bytes(pdf)
            files.append({"file": f"{number}.pdf", "pages": pages})
        return _compile({"copies": [replace(form, blocks=())], "parts": files, "packet_page": packet_page}, folder)[0]


def typeset_layout(template: Path, values: dict[str, object]) -> bytes:
    """For a page that is no form, and holds nothing that a person typed."""
    with _workplace() as folder, _compiling(json.dumps(values), folder, template) as compiler:
        return cast(bytes, compiler.compile(pdf_tags=False))


@contextmanager
def _workplace() -> Iterator[Path]:
    """A folder, since Typst takes a photo or a PDF only from a file. Afterwards Typst's cache is freed."""
    import typst

    with TemporaryDirectory(prefix="muster-form-") as folder:
        yield Path(folder)
    compiler = typst.Compiler(font_paths=_fonts())
    for _ in range(CACHE_LIFE):
        compiler.compile(b"")


def _compile(values: dict[str, object], folder: Path, *, tagged: bool = False) -> tuple[bytes, str]:
    """The PDF, and the job that made it."""

    def attempt(clean: Callable[[str], str]) -> tuple[bytes, str]:
        job = json.dumps(_data(values, clean, folder))
        with _compiling(job, folder) as compiler:
            return cast(bytes, compiler.compile(pdf_tags=tagged)), job

    try:
        return attempt(for_page)
    except TypesettingError as error:
        # Some mixes of script and font crash Typst. The log is append-only, so one entry would block it for good.
        logger.warning("%s. Trying again with other scripts written as codes.", error)
        return attempt(for_plainest_page)


@contextmanager
def _compiling(job: str, folder: Path, template: Path = TEMPLATE) -> Iterator["typst.Compiler"]:
    import typst

    try:
        yield typst.Compiler(template.read_bytes(), root=folder, font_paths=_fonts(), sys_inputs={"job": job})
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in Typst is not an Exception, and would pass every error handler.
        raise TypesettingError(f"The PDF could not be made: {error}") from error


@cache
def _fonts() -> "typst.Fonts":
    import typst

    return typst.Fonts()


def _data(value: object, clean: Callable[[str], str], folder: Path) -> object:
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, bytes):
        photo = folder / f"{hashlib.sha256(value).hexdigest()}.jpg"
        photo.write_bytes(value)
        return photo.name
    if isinstance(value, tuple | list):
        return [_data(item, clean, folder) for item in value]
    if isinstance(value, dict):
        return {key: _data(item, clean, folder) for key, item in value.items()}
    if is_dataclass(value):
        return _data({"type": type(value).__name__, **vars(value)}, clean, folder)
    return value
