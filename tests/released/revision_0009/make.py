"""Makes the database, the backup and `expected/`, from the invented facilities and scripts in this folder.

Only the release may make them. With commit fbb700e checked out in RELEASE:

    PYTHONPATH=RELEASE .venv/bin/python tests/released/revision_0009/make.py
"""

import lzma
import os
import shutil
import sqlite3
from contextlib import chdir, closing
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

from sequels import LEFT_AT, PLAYS, Sequel, records

from bot.cli import main
from bot.wiring import open_database
from storage.schema import revisions

HERE = Path(__file__).resolve().parent
URL = "sqlite:///muster.db"
OUTAGE = timedelta(minutes=7)  # since the scripts' end


def make_database():
    for name in ("alder", "birch", "cedar"):
        main(["replay", f"{HERE / name}.txt", "--facility", f"{HERE / name}.toml", "--database", URL])
    # A replay delivers everything. Timers that fall due while the platform is down leave messages waiting.
    with closing(open_database(URL)) as database:
        list(Sequel(database, LEFT_AT - OUTAGE).run_timers(LEFT_AT))
    with closing(sqlite3.connect("muster.db", isolation_level=None)) as connection:
        connection.execute("UPDATE facility SET source = replace(source, ?, '/invented')", [str(HERE)])
        connection.execute("VACUUM")


def make_expected():
    with closing(open_database(URL)) as database:
        texts = records(database)
    for name, lines in PLAYS.items():
        with closing(open_database(f"sqlite:///{shutil.copy('muster.db', name)}")) as database:
            texts[f"{name}.txt"] = Sequel(database).play(lines)
    (HERE / "expected").mkdir(exist_ok=True)
    for name, text in texts.items():
        (HERE / "expected" / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    assert revisions()[-1] == "0009", "Put the release on PYTHONPATH."
    os.environ["DATABASE_URL"] = URL
    with TemporaryDirectory() as scratch, chdir(scratch):
        make_database()
        (HERE / "muster.db.xz").write_bytes(lzma.compress(Path("muster.db").read_bytes()))
        main(["backup", str(HERE / "backup.zip")], clock=lambda: LEFT_AT)
        make_expected()
