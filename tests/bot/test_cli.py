import io
import json
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from bot.cli import main
from bot.rehearsal.terminal import SAMPLE
from bot.wiring import open_database
from storage.chains import members_of
from tests.support.drill import Drill, csv_rows, pdf_text, write_facility

SCRIPT = SAMPLE.with_name("fire.txt")
START = "2027-01-12 02:14\nNurse in staff: /incident start fire\n"


@pytest.fixture
def muster(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write_facility(tmp_path)

    def run(*args, typing=""):
        monkeypatch.setattr("sys.stdin", io.StringIO(typing))
        try:
            main(list(map(str, args)))
            status = 0
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


def replay(muster, script, *options):
    Path("script.txt").write_bytes(script if isinstance(script, bytes) else script.encode())
    return muster("replay", "script.txt", "--facility", "facility.toml", "--json", *options)


def test_the_sample_plays_through_and_its_record_exports(muster):
    status, out, _ = muster(
        "replay", SCRIPT, "--facility", SAMPLE, "--json", "--out", "chat", "--database", "sqlite:///muster.db"
    )
    messages = [json.loads(line) for line in out.splitlines()]
    assert status == 0 and all(
        list(each) == ["at", "to", "text", "buttons", "files", "edit", "silent"] for each in messages
    )
    assert (messages[0]["at"], messages[0]["to"]) == ("2027-03-02T02:14:00-06:00", "staff")
    files = {path for each in messages for path in each["files"]}
    assert files and files == {str(path) for path in Path("chat").iterdir()}

    written = [Path(path).name for path in muster("export", "all", "--out", "all")[1].split()]
    assert written[:2] == ["NHICS-200-incident-1-period-1-draft.pdf", "NHICS-200-incident-1-period-2-approved-v1.pdf"]
    index = pdf_text(Path("all/index.pdf").read_bytes())
    assert len(written) == 21 and all(name in index.replace(" ", "") for name in written[:-1])
    assert len(muster("export", "all", "--out", "sheets", "--format", "xlsx")[1].split()) > 10
    assert "Caterer is booked" in pdf_text(Path(muster("export", "200", "--out", "one")[1].strip()).read_bytes())
    second = muster("export", "214", "--out", "csv", "--format", "csv", "--incident", "1", "--period", "2")[1]
    rows = csv_rows(Path(second.strip()).read_bytes())
    assert {row["period"] for row in rows} == {"2"} and rows[-1]["text"] == "Ended the incident"


def test_a_replay_leaves_no_database_unless_one_is_named(muster):
    assert replay(muster, START)[0] == 0 and not list(Path().glob("*.db"))


def test_a_named_database_carries_an_incident_and_its_buttons_into_the_next_script(muster):
    replay(muster, START, "--database", "sqlite:///kept.db")
    _, out, _ = replay(muster, "2027-01-12 05:00\nClerk taps Accept\n", "--database", "sqlite:///kept.db")
    assert "Intermediate phase:" in out and "Planning Section Chief: Clerk" in out


def test_a_script_as_windows_saves_it_plays_the_same(muster):
    script = START + "+1h30m\nEngineer taps Can’t\nAide: water taps are dry: café\n"
    clean = replay(muster, script)
    assert clean[0] == 0 and "can't be Safety Officer" in clean[1] and "Added to your activity log at 03:44" in clean[1]
    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        assert replay(muster, script.replace("\n", " \r\n\r\n").encode(encoding)) == clean


@pytest.mark.parametrize(
    ("script", "complaint"),
    [
        ("# nothing\n", "script.txt: the script is empty"),
        ("Nurse: hello\n", "script.txt, line 1: 'Nurse: hello' should be the start time"),
        ("2027-02-30 02:14\n", "line 1: '2027-02-30 02:14' is not a real date"),
        (START + "\n+2 weeks\n", "line 4: '+2 weeks' should be a wait"),
        (START + "just words\n", "line 3: 'just words' should be NAME: TEXT"),
        (START + "+999999h\n", "line 3: a script may span at most 366 days"),
        (START + "Aide taps Accept\n", "line 3: Aide can see no button with 'Accept'"),
    ],
)
def test_a_bad_script_gets_one_sentence_with_file_place_and_cause(muster, script, complaint):
    status, _, err = replay(muster, script)
    assert status == 1 and complaint in err and len(err.splitlines()) == 1


@pytest.mark.parametrize(
    ("args", "env", "complaint"),
    [
        ("export 214 --out x", {}, "no database"),
        ("export 214", {}, "--out"),
        ("content tasks --pack nope", {}, "no pack 'nope'"),
        ("run --facility missing.toml", {}, "missing.toml"),
        ("run", {"PORT": "eighty"}, "PORT"),
        ("run", {"SLACK_APP_TOKEN": "xapp-1", "SLACK_API_URL": "http://127.0.0.1:1/"}, "SLACK_BOT_TOKEN"),
        ("migrate", {"DATABASE_URL": "mysql://x/y"}, "'mysql'"),
        ("migrate", {"DATABASE_URL": "sqlite:///no/such/folder.db"}, "DATABASE_URL"),
        ("migrate", {"DATABASE_URL": "sqlite:///staff.csv"}, "not a database"),
        ("stat", {}, "No such command"),
    ],
)
def test_a_failure_is_one_sentence(muster, monkeypatch, args, env, complaint):
    for name, value in env.items():
        monkeypatch.setenv(name, value)
    status, _, err = muster(*args.split())
    assert status and complaint in err and len(err.splitlines()) == 1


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


def test_content_tasks_lists_sheets_guides_and_checklists(muster):
    tasks = json.loads(muster("content", "tasks", "--pack", "nhics-2017", "--json")[1])
    assert len({task["position"] for task in tasks if task["guide"] is None}) == 11
    assert {"Fire", "Flood"} <= {task["guide"] for task in tasks}
    assert all((task["position"] is None) == (task["phase"] == "rapid") for task in tasks)
    assert all(isinstance(task["details"], list) for task in tasks)


def test_the_terminal_chat_plays_anyone_presses_buttons_and_moves_the_clock(muster):
    typing = (
        "/incident start fire\nas maintenance\ntap Accept\ndone 1\n+2h\ntap Nope\n+soon\nNight Aide: Hello\nwho\nquit\n"
    )
    status, out, _ = muster("demo", typing=typing)
    assert status == 0 and not list(Path().glob("*.db"))
    for words in (
        "Safety Officer: Maintenance Lead",
        "Done: 1.",
        "Intermediate phase:",
        "can see no button",
        "Night Aide>",
    ):
        assert words in out


def test_sqlite_on_a_host_that_wipes_its_disk_is_warned_of(muster, monkeypatch):
    monkeypatch.setenv("DYNO", "release.1")
    assert "LOSE EVERY INCIDENT" in muster("migrate")[1]


@pytest.mark.parametrize(
    ("args", "packs", "unused"),
    [
        (["--help"], [], "sqlalchemy"),
        (["replay", str(SCRIPT), "--facility", str(SAMPLE)], ["nhics-2017"], "slack_bolt"),
    ],
)
def test_nothing_is_loaded_that_is_not_in_use(tmp_path, args, packs, unused):
    probe = f"""
import sys
opened = []
sys.addaudithook(lambda event, details: event == "open" and opened.append(str(details[0])))
from bot.cli import main
main({args})
packs = {{path.split("/packs/")[1].split("/")[0] for path in opened if "/packs/" in path}}
print(sorted(packs), "{unused}" in sys.modules)
"""
    result = subprocess.run([sys.executable, "-c", probe], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert result.stdout.splitlines()[-1] == f"{packs} False"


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
