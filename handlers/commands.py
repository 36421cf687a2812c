"""The chat language: which words are commands, and what becomes of everything else."""

from core.matching import match
from core.wording import clip
from core.worklist import split_numbers
from handlers import access, all_staff, operations, readiness, relief, residents, review
from handlers.administration import chat_setup, enrolment
from handlers.all_staff import roll_call
from handlers.base.command import PRIVATE, Command, alone
from handlers.base.grammar import Press, Typed, first_word
from handlers.base.lookup import is_position
from handlers.base.messages import PRESS_MAX_BYTES, Button, Refusal
from handlers.base.turn import Turn
from handlers.drills import alarm, controls, practice
from handlers.guidance import reference
from handlers.guidance.help import show_help
from handlers.incident import end, guides, phases, quiet, start
from handlers.log import activity, late_messages
from handlers.paperwork import exports, filling
from handlers.planning import briefings, iap, periods, plan
from handlers.positions import assign
from handlers.readiness import assessment
from handlers.work import checklist, tasks


def _numbers(_turn: Turn, args: str) -> bool:
    return tasks.is_numbers(args)


def _no_sentence(_turn: Turn, args: str) -> bool:
    """In "status of room 12 unknown" and "log book is in the office", the first word is part of what is said."""
    return first_word(args)[0] not in ("of", "is", "was", "book")


def _answer(turn: Turn, args: str) -> bool:
    return not args or is_position(turn.pack, args)


COMMANDS = {
    "help": Command(show_help, alone, needs_incident=False),
    "setup": Command(chat_setup.setup, needs_incident=False),
    "join": Command(enrolment.join, alone, needs_incident=False),
    "invite": Command(enrolment.invite, needs_incident=False),
    "designate": Command(enrolment.designate, needs_incident=False),
    "undesignate": Command(enrolment.undesignate, needs_incident=False),
    "staff": Command(enrolment.staff, needs_incident=False),
    "facility": Command(enrolment.facility, needs_incident=False),
    "start": Command(start.start, needs_incident=False, wordy=True),
    "drill": Command(controls.drill, needs_incident=False),
    "add": Command(guides.add, wordy=True),
    "remove": Command(guides.remove),
    "phase": Command(phases.phase),
    "quiet": Command(quiet.quiet, lambda _turn, args: args.lower().strip(" .!") in ("on", "off")),
    "practice": Command(practice.practice, alone, needs_incident=False),
    "waive": Command(checklist.waive),
    "define": Command(reference.define, needs_incident=False),
    "sheet": Command(reference.sheet, needs_incident=False),
    "guide": Command(reference.guide, needs_incident=False),
    "assess": Command(assessment.assess, needs_incident=False),
    "name": Command(start.name, wordy=True),
    "assign": Command(assign.assign),
    "release": Command(assign.release),
    "accept": Command(assign.accept, assign.is_acceptance),
    "decline": Command(assign.decline, _answer),
    "tasks": Command(tasks.tasks, lambda _turn, args: args.lower().strip(" .!") in tasks.VIEWS),
    "task": Command(tasks.give_task, alone, wordy=True),
    "done": Command(tasks.done, _numbers),
    "skip": Command(tasks.skip, lambda _turn, args: bool(split_numbers(args)[0]), wordy=True),
    "undo": Command(tasks.undo, _numbers),
    "details": Command(tasks.details, _numbers),
    "checklist": Command(checklist.checklist, alone),
    "tick": Command(checklist.tick, _numbers),
    "untick": Command(checklist.untick, _numbers),
    "status": Command(activity.status, _no_sentence, needs_incident=False, wordy=True),
    "log": Command(
        activity.log, lambda turn, args: bool(args) and _no_sentence(turn, args), needs_incident=False, wordy=True
    ),
    "summary": Command(plan.summary, wordy=True),
    "weather": Command(plan.weather, wordy=True),
    "objective": Command(plan.objective, wordy=True),
    "hazard": Command(plan.hazard, wordy=True),
    "period": Command(periods.period),
    "briefing": Command(briefings.briefing),
    "iap": Command(iap.iap, needs_incident=False),
    "export": Command(exports.export, needs_incident=False),
    "form": Command(filling.form, needs_incident=False),
    "demobilize": Command(phases.demobilize),
    "end": Command(end.end, wordy=True),
    "cancel": Command(end.cancel, wordy=True),
    **residents.COMMANDS,
    **operations.COMMANDS,
    **relief.COMMANDS,
    **all_staff.COMMANDS,
    **review.COMMANDS,
    **readiness.COMMANDS,
    **access.COMMANDS,
}
SYNONYMS = {
    "assessment": "assess",
    "forms": "form",
    "practise": "practice",
    "cant": "decline",
    "objectives": "objective",
    "hazards": "hazard",
    "plan": "iap",
    "demob": "demobilize",
    "demobilise": "demobilize",
}
# Offered as suggestions only: a wrong guess at one of these would start or end an incident.
LOOKALIKES = {
    "start": ("begin", "activate", "declare", "new", "open"),
    "end": ("stop", "close", "finish"),
    "phase": ("advance", "next"),
    "handoff": ("handover", "transfer", "relieve", "take"),
    "rollcall": ("roll",),
}
# Typed without /incident, these would look recorded and not be. True where the word alone is telling enough.
_RECORDING = dict.fromkeys(("evac", "casualty", "admit", "volunteer", "request", "system"), True) | dict.fromkeys(
    ("arrived", "returned", "safe", "notified", "temp"), False
)


def command_for(word: str) -> Command | None:
    return COMMANDS.get(SYNONYMS.get(word, word))


def run_typed(turn: Turn, typed: Typed, text: str) -> None:
    command = command_for(typed.word)
    whole = command and (typed.slash or (turn.request and turn.request.direct and command.bare(turn, typed.args)))
    if typed.slash and not typed.word and not typed.args:
        show_help(turn, "")
    elif any(each(turn, typed, text, is_command=bool(whole)) for each in (practice.take_typed, alarm.holds_back)):
        return
    elif typed.slash and _answers_roll_call(turn, typed):
        return  # as "/incident on site" does, and "/incident safe" with no room named
    elif command and whole:
        if not late_messages.holds_back(turn, typed.word, typed.args, text):
            _run(turn, command, typed.args)
            alarm.check_report(turn, typed)
            if typed.word == "help" and not typed.slash:
                roll_call.offer_help(turn)
    elif typed.slash:
        _unknown(turn, typed, text)
    elif late_messages.is_stale(turn):
        late_messages.note(turn, text)
    elif chat_setup.take_answer(turn, text) or not (turn.request and turn.request.direct):
        return
    elif not (
        any(asker.take_answer(turn, text) for asker in (all_staff, filling, review))
        or roll_call.take_remark(turn, text)
    ):
        activity.note(turn, text, *_hint(turn, typed))


def _answers_roll_call(turn: Turn, typed: Typed) -> bool:
    if command_for(typed.word) and typed.word not in ("safe", "cant"):
        return False
    return not late_messages.is_stale(turn) and roll_call.take_answer(turn, f"{typed.word} {typed.args}")


def run_pressed(turn: Turn, press: Press) -> None:
    command = command_for(press.typed.word or "help")
    ends_drill = press.typed.word == "start" and turn.in_drill  # any Start button does, however old
    if command is None or (press.scope != turn.scope and not command.lasting and not ends_drill):
        now = f"{turn.what_runs} is running now." if turn.is_active else "No incident is running."
        raise Refusal(f"That button is out of date, so nothing changed. {now}")
    turn.guard = press.guard
    _run(turn, command, press.typed.args)


def keeps_words(typed: Typed) -> bool:
    """Whether the text of a refused request still belongs in the log."""
    command = command_for(typed.word)
    return bool(typed.args) and command is not None and (command.wordy or not typed.slash)


def _run(turn: Turn, command: Command, args: str) -> None:
    turn.writing_up = command.afterwards and turn.ended_within(activity.LOG_AFTER_END)
    if command.needs_incident and not (turn.is_active or turn.writing_up):
        raise Refusal("No incident is running.", [turn.button("Start an incident", "start")])
    command.run(turn, args)


def _unknown(turn: Turn, typed: Typed, text: str) -> None:
    meant = _suggest(turn, typed)
    if (word := meant.partition(" ")[0]) in PRIVATE:
        raise Refusal(
            f"I have no command “{clip(typed.word, 30)}”, so nothing was recorded. Did you mean /incident {word}?"
        )
    turn.log("note", text)
    if turn.in_drill and word == "start":
        alarm.check_hazard(turn, first_word(meant)[1])
        return
    lines = [f"I have no command “{clip(typed.word or typed.args, 30)}”, so nothing was done."]
    lines += [f"Did you mean /incident {clip(meant, 200)}?"] * bool(meant)
    lines += ["What you typed is in your activity log."] * turn.is_active
    turn.reply(" ".join(lines), [*_try_button(turn, meant), turn.button("What can I do?", "help")], width=1)


def _suggest(turn: Turn, typed: Typed) -> str:
    found = match(typed.word, {word: (word, *LOOKALIKES.get(word, ())) for word in COMMANDS})
    whole = f"{typed.word} {typed.args}".strip()
    if start.names_hazard(turn, whole):
        return f"start {whole}"
    word = found.sure or next(iter(found.maybe), None)
    return f"{word} {typed.args}".strip() if word else ""


def _try_button(turn: Turn, meant: str) -> list[Button]:
    """A button holds few bytes. A start may lose the end of its name, but nothing else may lose words."""
    button = turn.button(clip(meant[:1].upper() + meant[1:], 40), meant)
    while len(button.press.encode()) > PRESS_MAX_BYTES and meant.startswith("start "):
        meant = meant.rsplit(maxsplit=1)[0]
        button = turn.button(button.label, meant)
    return [button] if meant and len(button.press.encode()) <= PRESS_MAX_BYTES else []


def _hint(turn: Turn, typed: Typed) -> tuple[str, list[Button]]:
    """What to add to the receipt for a note that looks like a try at a command."""
    word = SYNONYMS.get(typed.word, typed.word)
    if not turn.is_active:
        whole = typed.args if word == "start" else f"{typed.word} {typed.args}"
        return "", _try_button(turn, f"start {whole.strip()}") if start.names_hazard(turn, whole) else []
    if word in ("done", "skip", "undo") and typed.args.lower() in ("", "all"):
        return f"For a task, add its number: {word} 1", []
    if not word and len(typed.args) < 20 and tasks.is_numbers(numbers := typed.args.lstrip("✓✔ ")):
        return f"To tick a task, type done {numbers}", []
    if word == "more" and not typed.args:
        return "For more tasks, type tasks more.", []
    if (word in COMMANDS and not typed.args) or (word in ("define", "sheet", "guide") and len(typed.args) < 30):
        return f"If you meant the command, type /incident {clip(f'{word} {typed.args}', 50)}.", []
    if word in _RECORDING and (_RECORDING[word] or any(map(str.isdigit, typed.args[:40]))):
        again = [] if word in PRIVATE else _try_button(turn, f"{word} {typed.args}")
        return (
            f"It is only a note, and on no form or list. To record it, put /incident in front: /incident {word} …",
            again,
        )
    if word in ("yes", "ok", "okay", "no") and not typed.args and turn.team.offers(person=turn.person):
        return "To answer your assignment, type accept or decline.", []
    if not typed.args or tasks.is_numbers(typed.args):
        near = match(word, {each: (each,) for each in COMMANDS}, partial=False)
        for meant in [near.sure] if near.sure else near.maybe:
            alike = meant != word and 2 < len(word) <= len(meant) + bool(near.sure)
            if alike and COMMANDS[meant].bare(turn, typed.args):
                question = f"Did you mean {meant} {clip(typed.args, 40)}".strip() + "?"
                return question, _try_button(turn, f"{meant} {typed.args}".strip())
    return assign.hint(turn, typed)
