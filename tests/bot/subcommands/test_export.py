from pathlib import Path

import pytest

START = "2027-01-12 02:14\nNurse in staff: /incident start fire\n"


def replay(muster, script, *options):
    Path("script.txt").write_bytes(script if isinstance(script, bytes) else script.encode())
    return muster("replay", "script.txt", "--facility", "facility.toml", "--json", *options)


@pytest.mark.parametrize(
    ("args", "complaint"),
    [
        ("999", "no form '999'"),
        ("200 --format csv", "comes as pdf"),
        ("214 --incident 2", "no incident 2"),
        ("200 --period 2", "no period 2"),
    ],
)
def test_export_says_what_does_not_exist(muster, args, complaint):
    replay(muster, START, "--database", "sqlite:///muster.db")
    status, _, err = muster("export", *args.split(), "--out", "x")
    assert status == 1 and complaint in err and not Path("x").exists()
