"""A stage that typesets a form when a test first opens it. Most are never opened, and Typst is slow.

What the form says is still gathered and laid out when it is sent. On PostgreSQL nothing is put off, so a whole run
typesets every document that any test sends.
"""

from contextvars import ContextVar
from functools import partial
from pathlib import Path

import forms.render
from bot.rehearsal.stage import Stage
from forms.pdf import to_pdf
from handlers.paperwork import render

_putting_off = ContextVar("putting_off", default=False)  # so that the sender's and the page's threads get real files
_unset = {}  # by path, what makes each file that has not been opened


def _to_pdf_or_later(*copies, **options):
    make = partial(to_pdf, *copies, **options)
    return make if _putting_off.get() else make()


forms.render.to_pdf = _to_pdf_or_later


class LazyPath(type(Path())):
    def __fspath__(self):
        if make := _unset.pop(str(self), None):
            Path(str(self)).write_bytes(make())
        return str(self)


class LazyStage(Stage):
    def _write(self, path, source):
        token = _putting_off.set(self.database.is_sqlite)
        try:
            content = render.render(self.database, source)
        finally:
            _putting_off.reset(token)
        _unset.pop(str(path), None)
        if callable(content):
            _unset[str(path)] = content
            return LazyPath(path)
        path.write_bytes(content)
        return path
