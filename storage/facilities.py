"""Makes the database agree with facility files and staff lists. Applying one twice changes nothing."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import asdict
from datetime import datetime
from pathlib import Path

from sqlalchemy import select
from sqlalchemy.orm import Session, selectinload

from core.errors import InputError
from core.facility import CensusEntry, FacilityProfile, StaffMember
from core.matching import fold, match
from core.wording import listing
from storage.census import Changes, apply_census
from storage.drills import set_scenarios
from storage.incidents import active_incident
from storage.people import link, unclaimed_name
from storage.tables import Designation, Facility, Person, StaffChat
from storage.upkeep import set_cycle

_DETAILS = ("title", "phone", "email")


def all_facilities(session: Session) -> list[Facility]:
    return list(session.scalars(select(Facility).order_by(Facility.id)))


def find_facility(session: Session, typed: str | None) -> Facility:
    """By name or by its file. With one facility, none need be named."""
    facilities = all_facilities(session)
    if not facilities:
        raise InputError("No facility is set up yet; start with muster run.")
    if typed is None and len(facilities) == 1:
        return facilities[0]
    by_file = next((each for each in facilities if typed and each.source == str(Path(typed).resolve())), None)
    if found := by_file or match(typed or "", {each: (each.label,) for each in facilities}).sure:
        return found
    raise InputError(f"Name one facility with --facility: {listing((each.label for each in facilities), 12, 'or')}.")


def lock_facility(session: Session, facility_id: int) -> Facility:
    """One facility's changes take turns. On SQLite, all writers already do."""
    if session.get_bind().dialect.name != "sqlite" and facility_id not in session.info.setdefault("locked", set()):
        session.execute(select(Facility.id).filter_by(id=facility_id).with_for_update(key_share=True))
        session.info["locked"].add(facility_id)
        session.flush()
        session.expire_all()  # what was read before the lock may have changed while this waited for it
    return session.get_one(Facility, facility_id)


def staff_chat(session: Session, platform: str, chat: str) -> StaffChat | None:
    return session.scalar(select(StaffChat).filter_by(platform=platform, chat=chat))


def apply_profiles(session: Session, profiles: Sequence[FacilityProfile], at: datetime | None = None) -> list[Facility]:
    """`at` is for a simulated clock."""
    applied = []
    for profile, known in zip(profiles, match_profiles(session, profiles), strict=True):
        facility = known or Facility(pack=profile.pack)
        session.add(facility)
        facility.name, facility.timezone, facility.pack = profile.name, profile.timezone, profile.pack
        facility.source = profile.source
        facility.customs = profile.customs
        facility.period_minutes = profile.period_minutes
        facility.shift_changes = [f"{clock:%H:%M}" for clock in profile.shift_changes]
        facility.accept_minutes = profile.accept_minutes
        facility.resident_details_in_chat = profile.resident_details_in_chat
        facility.temp_low, facility.temp_high = profile.temp_low, profile.temp_high
        facility.temp_minutes, facility.transit_minutes = profile.temp_minutes, profile.transit_minutes
        facility.facts = dict(profile.facts)
        facility.lists = {table: [dict(row) for row in rows] for table, rows in profile.lists.items()}
        # Freed first, so that two facilities can swap chats.
        facility.chats = [each for each in facility.chats if not _is_outdated(each, profile)]
        session.flush()
        applied.append(facility)
    for profile, facility in zip(profiles, applied, strict=True):
        _apply_chats(session, facility, profile)
        _apply_lists(session, facility, profile, at)
        set_cycle(session, facility, profile.cycle_start, from_file=True)
        set_scenarios(session, facility.id, profile.scenarios)
    return applied


def match_profiles(session: Session, profiles: Sequence[FacilityProfile]) -> list[Facility | None]:
    """Knows a facility by its name, or after a renaming by its staff chat."""
    free = all_facilities(session)
    found: dict[int, Facility] = {}
    for same in (_same_name, _same_chat):
        for index, profile in enumerate(profiles):
            # Facilities set up from chat choose their own names, so a name alone never hands one to a file.
            if index not in found and (facility := next((each for each in free if same(each, profile)), None)):
                found[index] = facility
                free.remove(facility)
    return [found.get(index) for index in range(len(profiles))]


def _same_name(facility: Facility, profile: FacilityProfile) -> bool:
    return facility.source is not None and fold(facility.name) == fold(profile.name)


def _same_chat(facility: Facility, profile: FacilityProfile) -> bool:
    if any(profile.chats.get(each.platform, "") in (each.chat, each.file_chat) for each in facility.chats):
        return True
    return not profile.chats and facility.source == profile.source


def _is_outdated(bound: StaffChat, profile: FacilityProfile) -> bool:
    named = profile.chats.get(bound.platform)
    return named not in (bound.chat, bound.file_chat) if named else bound.file_chat is not None


def _apply_chats(session: Session, facility: Facility, profile: FacilityProfile) -> None:
    for platform, chat in profile.chats.items():
        if bound := next((each for each in facility.chats if each.platform == platform), None):
            bound.file_chat = chat
        elif other := staff_chat(session, platform, chat):
            raise InputError(
                f"{profile.source}, [{platform}]: {chat} is already the staff chat of {other.facility.label}."
            )
        else:
            facility.chats.append(StaffChat(platform=platform, chat=chat, file_chat=chat))


def _apply_lists(session: Session, facility: Facility, profile: FacilityProfile, at: datetime | None) -> None:
    """Only a list that has changed, so that a restart does not undo an import."""
    if (digest := _digest(profile.staff)) != facility.staff_digest:
        facility.staff_digest, facility.has_staff_list = digest, False
        if profile.staff is not None:
            apply_staff(session, facility, profile.staff)
    if (digest := _digest(profile.residents)) != facility.census_digest:
        facility.census_digest = digest
        if profile.residents is not None:
            apply_census(session, facility, profile.residents, at)


def _digest(people: Sequence[StaffMember | CensusEntry] | None) -> str:
    """Of what was read and not of the file's bytes, which change each time a workbook is saved."""
    if people is None:
        return ""
    filled = [{key: value for key, value in asdict(person).items() if value} for person in people]
    return hashlib.sha256(json.dumps(filled, sort_keys=True).encode()).hexdigest()


def apply_staff(session: Session, facility: Facility, staff: Sequence[StaffMember]) -> Changes:
    """What the list gives for nobody stays as it is, so a payroll export wipes no account or designation."""
    query = select(Person).filter_by(facility_id=facility.id, merged_into_id=None).order_by(Person.id)
    people = list(session.scalars(query.options(selectinload(Person.accounts), selectinload(Person.designations))))
    before = {person: _state(person) for person in people if person.active}
    records = _match_staff([person for person in people if person.listed], staff)
    facility.has_staff_list = any(member.designations for member in staff)
    given = [detail for detail in _DETAILS if any(getattr(member, detail) for member in staff)]
    for index, member in enumerate(staff):
        person = records.setdefault(index, Person(facility_id=facility.id, accounts=[], designations=[]))
        person.name, person.listed, person.active = member.name, True, True
        for detail in given:
            setattr(person, detail, getattr(member, detail))
        session.add(person)
    session.flush()
    for index, member in enumerate(staff):
        for platform, user_id in member.accounts.items():
            link(session, records[index], platform, user_id).from_file = True
    # A running incident keeps the pack it began with, and needs that pack's lines of succession to its end.
    running = active_incident(session, facility.id)
    outgoing = running.doctrine.positions.keys() - facility.doctrine.positions.keys() if running else set()
    platforms = {platform for member in staff for platform in member.accounts}
    for index, member in enumerate(staff):
        if platforms:
            _drop_unlisted_accounts(session, records[index], member, platforms)
        if facility.has_staff_list:
            _designate(records[index], member, outgoing)
    kept = set(records.values())
    changes = _settle_unlisted(session, facility, [person for person in people if person not in kept])
    for _, person in sorted(records.items()):
        if person not in before:
            changes.added.append(person.name)
        elif _state(person) != before[person]:
            changes.changed.append(person.name)
    return changes


def _settle_unlisted(session: Session, facility: Facility, people: Sequence[Person]) -> Changes:
    """Those who were on the last list leave. Those known only from chat stay, but not under a listed name."""
    changes = Changes(removed=[person.name for person in people if person.listed and person.active])
    relieved = [person for person in people if person.listed or facility.has_staff_list]
    if designated := listing((person.name for person in relieved if person.designations), 12):
        changes.notes.append(f"No longer designated for any position: {designated}.")
    for person in relieved:
        person.designations = []
        person.active &= not person.listed
    for person in people:
        if person.active and (name := unclaimed_name(session, facility, person.name, person)) != person.name:
            changes.notes.append(
                f"A chat account called {person.name} is now {name}, since a name alone links nobody. "
                f'To link it, give them the code from: muster invite "{person.name}"'
            )
            person.name = name
    return changes


def _state(person: Person) -> tuple[object, ...]:
    accounts = {(each.platform, each.user_id) for each in person.accounts}
    places = {each.position: each.place for each in person.designations}
    return person.name, person.title, person.phone, person.email, accounts, places


def _match_staff(listed: list[Person], staff: Sequence[StaffMember]) -> dict[int, Person]:
    """Knows a person by name, or after a change of name by an account."""
    by_name = {fold(person.name): person for person in listed}
    found = {index: person for index, member in enumerate(staff) if (person := by_name.pop(fold(member.name), None))}
    by_account = {(each.platform, each.user_id): person for person in by_name.values() for each in person.accounts}
    for index, member in enumerate(staff):
        for account in member.accounts.items():
            if index not in found and (person := by_account.get(account)) and person not in found.values():
                found[index] = person
    return found


def _drop_unlisted_accounts(session: Session, person: Person, member: StaffMember, platforms: set[str]) -> None:
    for account in person.accounts:
        is_listed = member.accounts.get(account.platform) == account.user_id
        if account.from_file and account.platform in platforms and not is_listed:
            session.delete(account)
    session.flush()
    session.expire(person, ["accounts"])


def _designate(person: Person, member: StaffMember, keep: set[str]) -> None:
    current = {each.position: each for each in person.designations}
    person.designations = [
        current.get(position) or Designation(facility_id=person.facility_id, position=position, place=place)
        for position, place in member.designations.items()
    ]
    for designation in person.designations:
        designation.place = member.designations[designation.position]
    person.designations += [each for position, each in current.items() if position in keep]
