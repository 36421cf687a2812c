"""`evac`, `arrived`, `returned`, `safe` and `notified`: reads the words, and finds whom they are about."""

import re
from collections.abc import Sequence

from core.rooms import Occupant, Selection
from core.tracking import (
    ARRIVED,
    AWAY,
    DEPARTED,
    NOTIFIED,
    RETRACTED,
    RETURNED,
    SAFE,
    TRANSIT,
    Board,
    Report,
    Whereabouts,
    is_place,
)
from core.wording import clip, listing
from handlers.base.kit import Refusal, Turn, always, chat_command, with_digits
from handlers.residents import questions, transit
from handlers.residents.reading import read_rooms, read_time, refusal, split_at
from handlers.residents.recording import WORDS, Recording
from handlers.residents.wording import KIND, PLACE_MAX_CHARS, list_lines, state_lines
from storage.tracking import add_events, load_board, unlisted

SHARED_ROOMS_WITH_BUTTONS = 4
CHOICES_MAX = 6
EXAMPLES = {
    DEPARTED: "evac 101A 102 to Mercy General by bus",
    ARRIVED: "arrived 101A 102, or arrived all at Mercy General",
    RETURNED: "returned 101A 102",
    SAFE: "safe 101A 102",
    NOTIFIED: "notified 101A 102",
}
_SPOKEN_RANGE = re.compile(r"(?<=[0-9])([a-z]?) to (?=[0-9]+[a-z]? to )", re.I)  # 101 to 105 to Mercy
# In "all to Mercy except 103", the exception is no part of the place.
_LATE_EXCEPTION = re.compile(
    r" (?:except|but|(?:not|without)(?= (?:room )?[0-9]))\b(?:(?! (?:to|at|by|via|from) ).)*$", re.I
)
_SECOND_LIST = re.compile(r"(?:[,;]| and) ?[0-9]+[a-z]? to ", re.I)
_FILLER = re.compile(r"\b(?:famil(?:y|ies)|notified|for)\b", re.I)


# None is wordy: what was typed may hold a name or a condition, which must stay out of the log.
@chat_command(
    "evac 101A to PLACE", "record that residents have left", afterwards=True, common=True, looks_recorded=always
)
def evac(turn: Turn, args: str) -> None:
    _run(turn, DEPARTED, args)


@chat_command("arrived ROOM", "record that they have arrived", afterwards=True, looks_recorded=with_digits)
def arrived(turn: Turn, args: str) -> None:
    _run(turn, ARRIVED, args)


@chat_command("returned ROOM", "record that they are back", afterwards=True, looks_recorded=with_digits)
def returned(turn: Turn, args: str) -> None:
    _run(turn, RETURNED, args)


@chat_command(
    "safe ROOM", "record that you have seen them in the building", afterwards=True, looks_recorded=with_digits
)
def safe(turn: Turn, args: str) -> None:
    _run(turn, SAFE, args)


@chat_command(
    "notified ROOM", "record that a family was told", also=("family",), afterwards=True, looks_recorded=with_digits
)
def notified(turn: Turn, args: str) -> None:
    _run(turn, NOTIFIED, _FILLER.sub("", args))


def _run(turn: Turn, kind: str, args: str) -> None:
    board = load_board(turn.session, turn.incident)
    if questions.is_answer(turn):
        return _take_answer(turn, board, kind)
    at, text = read_time(turn, args, board)
    exception = found[0] if (found := _LATE_EXCEPTION.search(text)) else ""
    text, place, transport, origin = _split(kind, text.removesuffix(exception))
    if _SECOND_LIST.search(f"{place} {transport}"):
        raise refusal("Send one message for each place.", EXAMPLES[kind])
    text, anyway = re.subn(r"\banyway\b", "", text + exception, flags=re.I)
    chosen = read_rooms(board, text, EXAMPLES[kind])
    if kind == DEPARTED and not place:
        raise refusal("Say where they are going.", EXAMPLES[kind])
    recording = Recording(turn, board, Report(kind, at, place, transport))
    named = [*chosen.named, *_off_census(recording, chosen.unknown, track=bool(anyway) or not board.has_census)]
    swept = _sweep(recording, chosen, origin)
    _ask_which_bed(recording, chosen.shared)
    return recording.finish([*named, *swept])


def _split(kind: str, text: str) -> tuple[str, str, str, str]:
    """The rooms, the place, the transport, and the place that they are coming from."""
    if kind in (SAFE, NOTIFIED):
        return text, "", "", ""
    text, transport = split_at("by|via", _SPOKEN_RANGE.sub(r"\1-", text))
    if kind == ARRIVED:
        text, place = split_at("at|to", text)
        return text, place, transport, place
    text, place = split_at("to", text) if kind == DEPARTED else (text, "")
    if kind == DEPARTED and not place:
        transport, place = split_at("to", transport)
    text, origin = split_at("from", text)
    return text, place, transport, origin


def _take_answer(turn: Turn, board: Board, kind: str) -> None:
    question, choice = questions.answer(turn, WORDS[kind])
    people = [board.people[key].occupant for key in choice["residents"] if key in board.people]
    people += [unlisted(room) for room in choice["rooms"]]
    changed = {event.resident for event in board.events if event.id > question.last_seen}
    if len(people) < len(choice["residents"]) + len(choice["rooms"]) or changed & {each.key for each in people}:
        raise Refusal(questions.STALE)
    if typed := choice.get("instead_of"):
        rooms = ", ".join(board.rooms.labels[each.key] for each in people)
        turn.log(KIND, f"Corrected the place “{typed}” to “{choice['place']}”: {rooms}", event="corrected")
        add_events(turn.session, turn.incident, people, Report(RETRACTED, turn.happened_at), turn.person, turn.now)
        board = load_board(turn.session, turn.incident)
        transit.set_timer(turn, board)
    Recording(turn, board, Report(kind, question.happened_at, choice["place"], choice["transport"])).finish(people)


def _off_census(recording: Recording, rooms: Sequence[str], *, track: bool) -> list[Occupant]:
    report = recording.report
    can_start = report.kind == SAFE or bool(report.place)
    if not rooms or (track and can_start):
        return [unlisted(room) for room in rooms]
    title = "Not on the census" if recording.board.has_census else "Not tracked yet"
    recording.notes += list_lines(f"{title}, so NOT recorded", list(rooms))
    if can_start:
        recording.notes.append("Check the number. If it is right, tap below, or type it again with anyway after it.")
        recording.offer(f"Track {listing(rooms, most=3)} anyway", rooms=rooms)
    return []


def _sweep(recording: Recording, chosen: Selection, origin: str) -> list[Occupant]:
    """Those whom a wing, a range or `all` takes in."""
    turn, board, kind = recording.turn, recording.board, recording.report.kind
    people = [board.people[each.key] for each in chosen.swept]
    if origin and people:
        return _at_place(kind, people, origin)
    taken = [each for each in people if each.is_swept_by(kind)]
    if kind in (DEPARTED, SAFE) and (away := [each for each in people if each.state in AWAY]):
        recording.notes += ["Already away, so left as they were:", *state_lines(turn, board, away)]
    places = list(dict.fromkeys(each.place for each in taken))
    if kind == ARRIVED and chosen.everyone and len(places) > 1:
        recording.notes += ["Arrived where? Tap below, or add at and the place.", *state_lines(turn, board, taken)]
        for place in places[:CHOICES_MAX]:
            recording.offer(f"At {clip(place, 30)}", [each.occupant for each in taken if each.place == place])
        recording.offer("At every place", [each.occupant for each in taken])
        return []
    return [each.occupant for each in taken]


def _at_place(kind: str, people: list[Whereabouts], typed: str) -> list[Occupant]:
    places = {each.occupant: each.place for each in people if each.state in ((TRANSIT,) if kind == ARRIVED else AWAY)}
    fitting = {place for place in places.values() if is_place(typed, place)}
    meant = {place for place in fitting if is_place(place, typed)} or fitting
    if not meant or not all(is_place(one, other) for one in meant for other in meant):
        known = listing(sorted(clip(place, PLACE_MAX_CHARS) for place in meant or set(places.values())), last="or")
        verb = "in transit to" if kind == ARRIVED else "away at"
        why = "That could be more than one place." if meant else f"None of them is {verb} that place."
        raise Refusal(f"{why} Nothing was recorded. Name the rooms{f', or the place: {known}' if known else ''}.")
    return [occupant for occupant, place in places.items() if place in meant]


def _ask_which_bed(recording: Recording, shared: dict[str, list[Occupant]]) -> None:
    if not shared:
        return
    labels = recording.board.rooms.labels
    sharing = [each for people in shared.values() for each in people]
    recording.notes += list_lines(
        "NOT recorded yet. Which of these",
        [f"{labels[each.key]} ({each.remark})" if each.remark else labels[each.key] for each in sharing],
    )
    recording.notes.append("Tap below, or type it again with the bed.")
    for room, people in list(shared.items())[:SHARED_ROOMS_WITH_BUTTONS]:
        if len(people) > 1:
            recording.offer(f"{'Both' if len(people) == 2 else f'All {len(people)}'} in {room}", people)
        for each in people[:CHOICES_MAX]:
            recording.offer(labels[each.key], [each])
    if len(shared) > 1:
        recording.offer(f"All {len(sharing)} of them", sharing)
