import pytest

from bench.figures import Figure


@pytest.mark.parametrize(
    ("value", "fault", "verdict"),
    [(1.05, "", "stretch met"), (1.25, "", "must met"), (1.26, "", "MISSED"), (1.0, "a 429", "MISSED (a 429)")],
)
def test_a_figure_misses_above_its_must_or_with_a_fault(value, fault, verdict):
    figure = Figure("First alerts", value, 1.25, 1.05, fault=fault)
    assert str(figure).endswith(verdict) and figure.holds == ("met" in verdict)
