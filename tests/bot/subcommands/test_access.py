from contextlib import closing
from pathlib import Path

from bot.wiring import open_database
from storage.chains import members_of
from tests.support.drill import Drill, write_facility


def test_a_chain_holds_exactly_the_facilities_last_named(muster):
    for name in ("North Home", "South Home"):
        with closing(open_database("sqlite:///muster.db")) as database:
            Drill(database, write_facility(Path(name), name))

    def members():
        with closing(open_database("sqlite:///muster.db")) as database, database.read() as session:
            return members_of(session, "Group")

    assert muster("chain", "Group", "--all")[0] == 0 and members() == [1, 2]
    assert muster("chain", "Group", "South Home")[1] == "Group: South Home.\n" and members() == [2]
    for mistaken in ((), ("Nowhere",), ("North Home", "--dissolve")):
        assert muster("chain", "Group", *mistaken)[0] == 1 and members() == [2]
    assert muster("chain", "Group", "--dissolve")[0] == 0 and members() == []
