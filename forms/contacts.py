"""The succession list and the contact lists, which the paper fallback and the survey packet share."""

from core.binders import Contact, Roster
from forms.blocks import Block, Cell, Column, Form, Room, Row, Table, Text
from forms.fields import absent, noted, plain, row, strong, table
from forms.times import date_and_time


def standing_form(roster: Roster, number: str, title: str, *blocks: Block, routing: str = "") -> Form:
    """A page that belongs to no incident."""
    printed = f"As of {date_and_time(roster.prepared.at, roster.zone)}"
    return Form(number, title, roster.facility, printed, routing, blocks)


def succession_table(roster: Roster) -> Table:
    """Of a large chart, only the positions that are called or have a designee."""
    rows = (
        row(strong(position.title), _names(line[:1]) or absent("Nobody designated"), _names(line[1:]))
        for position in roster.pack.positions.values()
        if (line := roster.succession.get(position.id, ())) or position.called or not position.reports_to
    )
    shares = {"POSITION": 34, "FIRST IN LINE": 33, "THEN, IN THIS ORDER": 33}
    return table("LINES OF SUCCESSION", shares, rows, "An unfilled position falls to the one above it")


def staff_table(roster: Roster) -> Table:
    rows = (_contact(each, noted(each.name, each.role)) for each in roster.staff)
    return table("STAFF", {"NAME": 38, "PHONE": 26, "OTHER WAYS": 36}, rows, empty="Nobody is listed")


def agency_table(roster: Roster) -> Table:
    rows = tuple(_contact(each, noted(each.role or each.name, each.role and each.name)) for each in roster.agencies)
    columns = (Column("AGENCY OR COMPANY", 38), Column("PHONE", 26), Column("OTHER WAYS", 36))
    return Table("OUTSIDE CONTACTS", columns, rows, "If lives are at risk, call 9-1-1")


def _names(line: tuple[Contact, ...]) -> Cell:
    return tuple(text for each in line for text in (*plain(each.name), *plain(each.phone)))


def _contact(contact: Contact, who: Cell) -> Row:
    phone = strong(contact.phone) if contact.phone else (Text("None on record", "note"), Room(1))
    return row(who, phone, tuple(map(Text, contact.other_ways)))
