"""A home with a fire in it. Nurse commands."""

import pytest

from tests.support.home import CENSUS, Home


@pytest.fixture
def make_home(database, tmp_path, openings):
    def make(census=CENSUS, settings="", hazard="fire"):
        home = Home(database, tmp_path / "home", census, settings)
        return openings.play(home, f"Nurse in staff: /incident start {hazard}")

    return make


@pytest.fixture
def home(make_home):
    return make_home()


@pytest.fixture
def large_home(make_home):
    """Rooms 100A to 299B."""
    letters = str.maketrans("0123456789", "abcdefghij")
    beds = [(room, bed) for room in range(100, 300) for bed in "AB"]
    return make_home({f"Tree{str(room).translate(letters)}{bed}": f"1 E {room} {bed}" for room, bed in beds})
