"""What a measure finds, and how it stands against its targets."""

from dataclasses import dataclass
from importlib import import_module


@dataclass(frozen=True)
class Figure:
    """Lower is better. `fault` is what makes the figure a miss whatever its value."""

    name: str
    value: float
    must: float
    stretch: float | None = None
    unit: str = "×"
    detail: str = ""
    fault: str = ""

    @property
    def holds(self) -> bool:
        return self.value <= self.must and not self.fault

    def __str__(self) -> str:
        if not self.holds:
            verdict = f"MISSED{f' ({self.fault})' if self.fault else ''}"
        else:
            verdict = "stretch met" if self.stretch and self.value <= self.stretch else "must met"
        targets = f"must {self.must:g}{self.unit}" + (f", stretch {self.stretch:g}{self.unit}" if self.stretch else "")
        return f"{self.name}: {self.value:.2f}{self.unit} ({targets}): {verdict}\n    {self.detail}".rstrip()


def take(measure: str, quick: bool) -> list[Figure]:
    """A measure is a module of this package with a function `measure(quick)`."""
    figures: list[Figure] = import_module(f"bench.{measure}").measure(quick)
    return figures
