import inspect
import subprocess
import sys
from pkgutil import resolve_name

import pytest

from bot import cli
from bot.rehearsal.terminal import SAMPLE

SCRIPT = SAMPLE.with_name("fire.txt")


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


@pytest.mark.slow
@pytest.mark.parametrize(
    ("args", "packs", "unused"),
    [
        (["--help"], [], "sqlalchemy"),
        (["replay", str(SCRIPT), "--facility", str(SAMPLE)], ["hics-2014", "nhics-2017"], "slack_bolt"),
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


def test_every_subcommand_has_a_body_that_takes_its_arguments():
    commands = {**cli.muster.commands, **cli.content.commands}
    del commands["content"]
    for command in commands.values():
        body = resolve_name(f"bot.subcommands.{inspect.getclosurevars(command.callback).nonlocals['body']}")
        assert set(inspect.signature(body).parameters) == {each.name for each in command.params}
