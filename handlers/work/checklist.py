"""A guide's rapid-response checklist, which anyone can tick. Steps are numbered across the incident."""

from collections.abc import Iterable

from content.pack import Checklist, Guide
from core.matching import fold, match
from core.times import say_time
from core.wording import clip, fit, page
from core.worklist import DONE, OPEN, SKIPPED, say_numbers, split_numbers
from handlers.base.cards import cards_of, edit_card, post_cards, retire_card
from handlers.base.command import Late, alone, chat_command, only_numbers
from handlers.base.kit import MESSAGE_MAX_CHARS, Button, Message, Place, Refusal, Turn, rows
from handlers.temperatures import causes
from handlers.work import timed_duties
from handlers.work.worklists import release_tasks, settle
from storage.incidents import checklist_steps, phase_clocks
from storage.tables import Task

KIND = "checklist"
SCREEN_STEPS = 18
TICKED_MAX_CHARS = 420


def open_checklist(turn: Turn, guide: Guide, chosen: Checklist) -> None:
    key = f"{guide.id}/{chosen.id}"
    timed_duties.start_timing(turn, release_tasks(turn, chosen.tasks, checklist=key))
    causes.note_checklist(turn, guide, key)
    _post(turn, key, turn.outbox.staff_places(turn.facility) or turn.outbox.person_places(turn.team.commander))
    turn.stale_cards.add(KIND)


def post_open(turn: Turn, places: list[Place]) -> None:
    for key in dict.fromkeys(step.checklist or "" for step in checklist_steps(turn.session, turn.incident).values()):
        _post(turn, key, places)


@chat_command("checklist", "see the first steps", bare=alone)
def checklist(turn: Turn, args: str) -> None:
    """Shows the checklists again, turns one's page (`more N`), or opens another of the guide's by name."""
    steps = checklist_steps(turn.session, turn.incident)
    word, _, start = fold(args).partition(" ")
    if word == "more" and start.isdecimal() and len(start) < 5 and (step := steps.get(int(start))):
        return _turn_page(turn, step.checklist or "", int(start))
    known = _known(turn)
    opened = list(dict.fromkeys(step.checklist or "" for step in steps.values()))
    if not known:
        raise Refusal("This incident has no checklist.")
    names = {key: (key, each.id, each.title, *each.nicknames) for key, (_, each) in known.items()}
    found = match(args, names).sure
    if not found and (args or not opened):
        raise Refusal(
            "Which checklist?", [turn.button(each.title, f"checklist {key}") for key, (_, each) in known.items()]
        )
    for key in [found] if found else opened:
        if key in opened:
            _post(turn, key, [_shared(turn.here)])
        else:
            open_checklist(turn, *known[key])
            turn.log("checklist", f"Opened the checklist: {known[key][1].title}")
            if not turn.in_staff_chat:
                _post(turn, key, [turn.here])
    return None


@chat_command("tick 1", "tick a step of the checklist", bare=only_numbers, common=True, late=Late.RECORD)
def tick(turn: Turn, args: str) -> None:
    _work(turn, args, DONE)


@chat_command("untick 1", "reopen a step", bare=only_numbers)
def untick(turn: Turn, args: str) -> None:
    _work(turn, args, OPEN)


@chat_command("waive 1", "mark a step as not needed")
def waive(turn: Turn, args: str) -> None:
    _work(turn, args, SKIPPED)


def choices(turn: Turn, guide: Guide) -> list[Button]:
    return [turn.button(f"Checklist: {each.title}", f"checklist {guide.id}/{each.id}") for each in guide.checklists]


def refresh(turn: Turn) -> None:
    steps = checklist_steps(turn.session, turn.incident)
    for card in cards_of(turn, KIND):
        if any(step.checklist == card.subject for step in steps.values()):
            edit_card(turn, card, _compose(turn, card.subject, steps, card.view.get("from", 0)))
        else:
            retire_card(turn, card, "This checklist was withdrawn.")


def _work(turn: Turn, args: str, state: str) -> None:
    steps = checklist_steps(turn.session, turn.incident)
    numbers, remark = split_numbers(args)
    if not (named := {number: steps[number] for number in numbers if number in steps}):
        raise Refusal("Give a step's number from the checklist, like this: /incident tick 1")
    changed = {
        number: step
        for number, step in named.items()
        if step.state != state and (not turn.pressed or turn.guard == str(step.revision))
    }
    if not changed:
        number, step = next(iter(named.items()))
        now = f"ticked by {step.settled_by.name}" if step.state != OPEN and step.settled_by else "open"
        raise Refusal(f"Nothing changed: step {number} is {now}.")
    verb = {DONE: "Ticked", OPEN: "Unticked", SKIPPED: "Marked as not needed"}[state]
    for step in changed.values():
        settle(turn, [step], state)
        turn.log("checklist", f"{verb} on the checklist: {step.text}{f'. Remark: {remark}' if remark else ''}")
    turn.stale_cards.add(KIND)
    (turn.confirm if turn.in_staff_chat else turn.reply)(f"{verb}: step {clip(say_numbers(changed), 200)}.")


def _known(turn: Turn) -> dict[str, tuple[Guide, Checklist]]:
    guides = [turn.team.pack.guides[clock.guide] for clock in phase_clocks(turn.session, turn.incident) if clock.guide]
    return {f"{guide.id}/{each.id}": (guide, each) for guide in guides for each in guide.checklists}


def _shared(place: Place) -> Place:
    """A card must be an ordinary message: one that a single person sees cannot be edited."""
    return Place(place.platform, place.chat, place.direct, place.person_id)


def _post(turn: Turn, key: str, places: Iterable[Place]) -> None:
    places = list(places)
    if turn.request and turn.outbox.would_ring(turn.here.platform) and _shared(turn.here) in places:
        places.remove(_shared(turn.here))
        turn.answer(_compose(turn, key, checklist_steps(turn.session, turn.incident), 0))
    for card in cards_of(turn, KIND, key):
        if any((card.post.platform, card.post.chat) == (place.platform, place.chat) for place in places):
            retire_card(turn, card, "The checklist has moved to a newer message.")
    post_cards(turn, KIND, key, places, _compose(turn, key, checklist_steps(turn.session, turn.incident), 0))


def _turn_page(turn: Turn, key: str, start: int) -> None:
    if not turn.pressed:
        _post(turn, key, [_shared(turn.here)])
    for card in cards_of(turn, KIND, key):
        own = turn.here.direct and card.post.person_id == turn.person.id  # the page shows it, wherever it was sent
        if own or (card.post.platform, card.post.chat) == (turn.here.platform, turn.here.chat):
            card.view = {"from": start}
    turn.stale_cards.add(KIND)


def _compose(turn: Turn, key: str, all_steps: dict[int, Task], start: int) -> Message:
    known = _known(turn)
    steps = {number: step for number, step in all_steps.items() if step.checklist == key}
    still_open = [number for number, step in steps.items() if step.state == OPEN]
    ticked = sorted(set(steps) - set(still_open), key=lambda number: (steps[number].settled_at, number), reverse=True)
    invitation = "Anyone can tick a step." if turn.is_active else "The incident is over."
    head = f"Do now: {known[key][1].title}\n{len(ticked)} of {len(steps)} done. {invitation}"
    done = fit([_ticked_line(turn, number, steps[number]) for number in ticked], TICKED_MAX_CHARS)
    tail = ["", *done] if done else []
    lines = [
        "\n".join([f"{n}. {steps[n].text}", *(f"   • {detail}" for detail in steps[n].details)]) for n in still_open
    ]
    first = sum(number < start for number in still_open)
    screen = page(lines, first, MESSAGE_MAX_CHARS - len("\n".join([head, *tail])), SCREEN_STEPS)
    text = "\n".join([head, *lines[screen.start : screen.stop], *tail])
    if not turn.is_active:
        return Message(text)
    ticks = [turn.button(f"☐ {n}", f"tick {n}", steps[n].revision) for n in still_open[screen.start : screen.stop]]
    moves = [turn.button(f"Untick {n}", f"untick {n}", steps[n].revision) for n in ticked[:1]]
    moves += [turn.button(f"{n} is not needed", f"waive {n}", steps[n].revision) for n in still_open if steps[n].due_at]
    if len(screen) < len(lines):
        moves.insert(0, turn.button("Other steps", f"checklist more {still_open[screen.stop % len(lines)]}"))
    opened = {step.checklist for step in all_steps.values()}
    siblings = [
        turn.button(each.title, f"checklist {other}")
        for other, (guide, each) in known.items()
        if guide is known[key][0] and other not in opened
    ]
    return Message(text, (*rows(ticks, 6), tuple(moves), tuple(siblings)))


def _ticked_line(turn: Turn, number: int, step: Task) -> str:
    at = say_time(step.settled_at or turn.now, turn.incident.started_at, turn.facility.zone)
    mark, name = "✓" if step.state == DONE else "Not needed:", step.settled_by.name if step.settled_by else ""
    return f"{mark} {number}. {clip(step.text, 40)} ({clip(name, 24)}, {at})"
