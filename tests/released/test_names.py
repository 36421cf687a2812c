"""A program written against a release keeps working. Each .txt file here lists what one release offered."""

import subprocess
import sys
from pathlib import Path
from pkgutil import resolve_name

import pytest

from old_names.modules import MOVED
from tests.released.snapshot import arguments, other_names

ROOT = Path(__file__).parents[2]
RELEASED = [line for path in Path(__file__).parent.glob("*.txt") for line in path.read_text().splitlines()]


def still_fits(then, now):
    """Whether every call that fitted the arguments `then` fits them `now`."""

    def bare(words):
        return [word.strip("*?") for word in words]

    in_order = bare(word for word in then if not word.startswith("*"))
    needed_then, needed_now = ({*bare(word for word in each if not word.endswith("?"))} for each in (then, now))
    same_order = bare(word for word in now if not word.startswith("*"))[: len(in_order)] == in_order
    return same_order and {*bare(then)} <= {*bare(now)} and needed_now <= needed_then


@pytest.mark.parametrize(
    ("now", "fits"),
    [("a b? c?", True), ("a b? *c?", True), ("b? a", False), ("a b", False), ("a *b?", False), ("a b? *c", False)],
)
def test_the_check_of_arguments_can_fail(now, fits):
    assert still_fits(["a", "b?"], now.split()) is fits


def test_every_released_python_name_takes_the_arguments_that_it_took():
    broken = []
    for _, name, *then in (line.split() for line in RELEASED if line.startswith("python ")):
        try:
            now = arguments(resolve_name(name))
        except (ImportError, AttributeError) as error:
            broken.append(f"{name}: {error}")
            continue
        if then and not still_fits(then, now):
            broken.append(f"{name} took {then}, and takes {now}")
    assert len(RELEASED) > 2000 and not broken, "\n".join(broken)


def test_every_released_flag_route_and_chat_word_is_still_offered():
    assert {line for line in RELEASED if not line.startswith("python ")} <= set(other_names())


def test_an_old_path_gives_the_very_module_that_muster_runs():
    for old, new in MOVED.items():
        assert resolve_name(f"{old}:") is resolve_name(f"{new}:")
        assert not (ROOT / f"{old.replace('.', '/')}.py").exists()
        assert not (ROOT / old.replace(".", "/") / "__init__.py").exists()


def test_a_program_that_knows_only_old_names_starts_cold():
    program = "from handlers.reach import tally; from handlers import seating; import bot.pacing; bot.pacing.Pacer"
    subprocess.run([sys.executable, "-c", program], cwd=ROOT, check=True)
