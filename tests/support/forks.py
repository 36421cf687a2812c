"""Starts `muster` as a fork of a process that has already loaded it, which saves seconds of imports each time."""

import asyncio
import multiprocessing
import os
import sys
from functools import cache
from multiprocessing import forkserver
from pathlib import Path
from unittest.mock import patch

ROOT = Path(__file__).parents[2]


@cache
def _context():
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["tests.support.warm_up"])
    with patch.dict(os.environ, PYTHONPATH=str(ROOT)):  # the server does not take our sys.path
        forkserver.ensure_running()
    return context


def _run(args, folder, env, out, err):
    assert "tests.support.warm_up" in sys.modules, "The fork server hides an ImportError: import warm_up to see it."
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(env)
    for number, path in ((1, out), (2, err)):
        os.dup2(os.open(path, os.O_WRONLY | os.O_APPEND), number)
    sys.modules["tests.support.launch"].launch(args)


class Fork:
    """As much of an asyncio process as a deployment needs. Its output goes to the files `out` and `err`."""

    def __init__(self, args, folder, env, out, err):
        self._process = _context().Process(target=_run, args=(args, folder, env, out, err))
        self._process.start()
        self.pid, self.kill, self.terminate = self._process.pid, self._process.kill, self._process.terminate

    @property
    def returncode(self):
        return self._process.exitcode

    async def wait(self):
        try:
            while self.returncode is None:
                await asyncio.sleep(0.01)
        finally:
            self.kill()  # one that a test has given up on would keep the run from ending
        return self.returncode
