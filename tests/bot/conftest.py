import io

import pytest

from bot.cli import main
from tests.support.drill import write_facility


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
