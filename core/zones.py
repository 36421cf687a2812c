"""Finds the IANA time zone that a person means."""

from functools import cache
from importlib.resources import files

from core.matching import Match, fold, match

# "EST" and "MST" are also IANA zones that never change their clocks, which is not what people mean by them.
_REGIONS = {
    "America/New_York": ("eastern", "et", "est", "edt"),
    "America/Chicago": ("central", "ct", "cst", "cdt"),
    "America/Denver": ("mountain", "mt", "mst", "mdt"),
    "America/Los_Angeles": ("pacific", "pt", "pst", "pdt"),
    "America/Anchorage": ("alaska", "alaskan", "akt", "akst", "akdt"),
    "Pacific/Honolulu": ("hawaii", "hawaiian", "ht", "hst"),
    "America/Adak": ("aleutian", "hdt"),
    "America/Phoenix": ("arizona",),
}
# Large cities that have no zone of their own name.
_CITIES = {
    "America/New_York": ("new york city", "nyc", "atlanta", "boston", "miami", "philadelphia", "washington dc"),
    "America/Chicago": ("dallas", "houston", "minneapolis", "new orleans", "san antonio", "st louis"),
    "America/Denver": ("albuquerque", "salt lake city"),
    "America/Los_Angeles": ("las vegas", "sacramento", "san diego", "san francisco", "seattle"),
    "America/Phoenix": ("tucson",),
    "America/Puerto_Rico": ("san juan",),
}
_FILLER = {"time", "zone", "timezone", "standard", "daylight", "saving", "savings", "us", "usa", "canada"}


def find_zone(typed: str) -> Match[str]:
    """A misspelling is only ever offered, because a wrong zone puts a wrong time on every record."""
    if zone := _iana_names().get(typed.strip().casefold()):
        return Match(sure=_place_names().get(fold(typed), zone))
    wanted = " ".join(word for word in fold(typed).split() if word not in _FILLER)
    if zone := _place_names().get(wanted):
        return Match(sure=zone)
    if zone := _place_names().get(fold(typed.rpartition("/")[2])):  # America/Seattle
        return Match(maybe=(zone,))
    names: dict[str, list[str]] = {}
    for name, zone in _place_names().items():
        names.setdefault(zone, []).append(name)
    return Match(maybe=match(wanted, names).readings[:3])


@cache
def _iana_names() -> dict[str, str]:
    """From the tzdata package, so that every machine knows the same zones."""
    zones = files("tzdata").joinpath("zones").read_text(encoding="utf-8").split()
    return {zone.casefold(): zone for zone in zones if zone != "Factory"}


@cache
def _place_names() -> dict[str, str]:
    """Leaves out offsets such as Etc/GMT+8, whose sign is the reverse of what people write."""
    table = files("tzdata.zoneinfo").joinpath("zone.tab").read_text(encoding="utf-8")
    zones = [line.split("\t")[2] for line in table.splitlines() if line and not line.startswith("#")]
    places = {fold(name): zone for zone in zones for name in (zone, zone.rpartition("/")[2])}
    return places | {name: zone for known in (_CITIES, _REGIONS) for zone, own in known.items() for name in own}
