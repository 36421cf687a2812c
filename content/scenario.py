"""Tabletop scenarios: developments that reach positions at set times."""

from functools import cache
from pathlib import Path

from content.loader import read_yaml
from content.pack import Pack
from content.schema import Model

SCENARIOS = Path(__file__).parent / "scenarios"


class Step(Model):
    minute: int  # after the start, on the drill's clock
    to: tuple[str, ...]  # doctrines name their positions differently
    text: str
    expect: str

    def position(self, pack: Pack) -> str:
        return next((each for each in self.to if each in pack.positions), pack.commander)


class Scenario(Model):
    title: str
    hazard: str = ""  # as it would be typed after `start`
    speed: int = 1
    developments: tuple[Step, ...]


@cache
def published_scenarios() -> tuple[Scenario, ...]:
    return tuple(read_yaml(path, Scenario) for path in sorted(SCENARIOS.glob("*.yaml")))
