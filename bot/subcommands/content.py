"""`muster content`."""

import json
from pathlib import Path

import click

from bot.platforms.registry import id_formats
from content.listing import list_tasks
from content.loader import load_pack
from storage.files.facility import read_facilities


def tasks(pack_id: str, facility: Path | None, as_json: bool) -> None:
    profile = read_facilities(facility, id_formats())[0] if facility else None
    listed = list_tasks(load_pack(profile.pack, profile.customs) if profile else load_pack(pack_id))
    columns = ("id", "guide", "position", "phase", "text")
    lines = (" | ".join(str(task[key] or "-") for key in columns) for task in listed)
    click.echo(json.dumps(listed, indent=1) if as_json else "\n".join(lines))
