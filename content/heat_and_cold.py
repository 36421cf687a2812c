"""The hazards and failed systems that can leave a building too hot or too cold."""

from functools import cache
from pathlib import Path

from content.loader import read_yaml
from content.schema import Model, Slug


class Cause(Model):
    id: Slug
    title: str  # to finish "because of"
    system: str  # the key of a row on the status report
    weather: bool = False  # so it is no failure of that system, though it ends when that is mended
    checklists: tuple[str, ...] = ()  # as GUIDE/CHECKLIST
    names: tuple[str, ...] = ()
    equipment: tuple[str, ...] = ()


class HeatAndCold(Model):
    causes: tuple[Cause, ...]
    lost_before: tuple[str, ...]
    lost_after: tuple[str, ...]


@cache
def heat_and_cold() -> HeatAndCold:
    return read_yaml(Path(__file__).with_suffix(".yaml"), HeatAndCold)
