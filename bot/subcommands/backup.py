"""`muster backup` and `muster restore`. Like the other subcommands, they import what they need only when they run."""

from contextlib import closing
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

import click

from core.wording import count

if TYPE_CHECKING:
    from storage.database import Database

file_argument = click.argument("file", type=click.Path(path_type=Path))


@click.command()
@file_argument
def backup(file: Path) -> None:
    """Save everything to FILE. Muster may be running."""
    from storage.backup.saving import save

    with closing(_database()) as database:
        rows = save(database, file, _now()).rows
    click.echo(f"Saved {count(rows['incident'], 'incident')}, {count(sum(rows.values()), 'row')} in all, to {file}.")


@click.command()
@file_argument
@click.option("--replace", is_flag=True, help="Erase what the database holds. Stop Muster first.")
@click.option("--add", "adding", is_flag=True, help="Put the backup's facilities beside those in the database.")
@click.option("--resume", is_flag=True, help="An old backup's incident is still going on: keep its reminders.")
@click.option("--silence", is_flag=True, help="Drop waiting messages, and a running incident's reminders.")
def restore(file: Path, replace: bool, adding: bool, resume: bool, silence: bool) -> None:
    """Load a backup FILE into SQLite or PostgreSQL."""
    from storage.backup import restoring
    from storage.backup.adding import add
    from storage.backup.archive import Archive

    if adding and (replace or resume or silence):
        raise click.UsageError("--add goes with no other option.")
    if resume and silence:
        raise click.UsageError("Choose one of --resume and --silence.")
    reminders: restoring.Reminders | None = "resume" if resume else "silence" if silence else None
    with closing(Archive(file)) as archive, closing(_database()) as database:
        is_new = database.is_missing
        try:
            if adding:
                lines = add(database, archive)
            else:
                lines = restoring.restore(database, archive, _now(), replace=replace, reminders=reminders)
        except BaseException:
            if is_new:
                _remove_if_unused(database)
            raise
    click.echo("\n".join(lines))


def _remove_if_unused(database: "Database") -> None:
    """An empty file left by a failed restore would pass for the facility's database."""
    from sqlalchemy import inspect

    if not database.is_missing and not inspect(database.engine).get_table_names():
        database.close()
        Path(database.url.database or "").unlink()


def _database() -> "Database":
    from bot.settings import load_settings
    from storage.database import Database

    return Database(load_settings().database_url)


def _now() -> datetime:
    from bot.wiring import system_clock

    return (click.get_current_context().find_root().obj or system_clock)()
