"""`calldown`: a test, between incidents, that everyone can be reached and how fast they answer."""

from datetime import timedelta

from core.matching import fold
from core.times import say_span
from handlers.messages import Message, Refusal
from handlers.reach import broadcasts, tally
from handlers.setup import require_administrator
from handlers.turn import Turn
from storage.tables.reach import CALL_DOWN, Broadcast

REMIND, CLOSE = "call-down-reminder", "call-down-close"
REMIND_AFTER, LASTS = timedelta(minutes=10), timedelta(minutes=30)
ANSWERED = "ok"
_NAME = "call-down test"
_ANSWERS = (ANSWERED, "okay", "yes", "got it", "i got it", "here", "received")


def calldown(turn: Turn, args: str) -> None:
    word = fold(args[:20])
    if word in _ANSWERS:
        return _answer(turn, broadcasts.require_running(turn, CALL_DOWN, _NAME))
    if args and word not in ("list", "end", "close", "status"):
        raise Refusal("Type /incident calldown to start a test. After calldown you can put: ok, list or end.")
    require_administrator(turn, f"run a {_NAME}")
    if word in ("end", "close"):
        _finish(turn, broadcasts.require_running(turn, CALL_DOWN, _NAME))
        return turn.reply(f"The {_NAME} is closed.")
    if not (word or broadcasts.running(turn, CALL_DOWN)):
        return _begin(turn)
    if not (last := broadcasts.latest(turn, CALL_DOWN)):
        raise Refusal(f"There has been no {_NAME}. To start one, type /incident calldown.")
    return turn.reply_privately(tally.full_list(turn, last)) if word == "list" else tally.show(turn, last)


def take_answer(turn: Turn, text: str) -> bool:
    if turn.is_active or fold(text[:40]) not in _ANSWERS or not (test := broadcasts.running(turn, CALL_DOWN)):
        return False
    _answer(turn, test)
    return True


def remind(turn: Turn, subject: int | None) -> None:
    test = turn.session.get_one(Broadcast, subject)
    if broadcasts.is_open(turn, test) and not turn.is_active:
        silent = [each for each in broadcasts.silent(test) if not each.unreachable]
        broadcasts.send(
            turn, silent, _question(turn, test, "I have not heard from you yet."), expires_at=test.closes_at
        )


def close(turn: Turn, subject: int | None) -> None:
    test = turn.session.get_one(Broadcast, subject)
    if test.closes_at == test.started_at + LASTS:  # otherwise it closed early, and was reported then
        _finish(turn, test)


def _begin(turn: Turn) -> None:
    if turn.is_active:
        raise Refusal(
            f"{turn.what_runs} is running, so I will not send a test. To account for staff: /incident rollcall"
        )
    today = turn.now.astimezone(turn.facility.zone)
    title = f"TEST · Call-down of {today.month}/{today.day} at {today:%H:%M} · {turn.facility.label}"
    test = broadcasts.begin(turn, CALL_DOWN, title, LASTS)
    lead = f"{turn.person.name} is checking that {turn.facility.label} can reach you."
    broadcasts.send(turn, test.recipients, _question(turn, test, lead), expires_at=test.closes_at)
    turn.set_standing_timer(REMIND, test.started_at + REMIND_AFTER, test.id)
    turn.set_standing_timer(CLOSE, test.closes_at, test.id)
    tally.show(turn, test)
    turn.reply(f"TEST sent. You get the result in {say_span(LASTS)}, or as soon as everyone has answered.")


def _question(turn: Turn, test: Broadcast, lead: str) -> Message:
    text = f"TEST ONLY, there is no emergency. {lead}\nTap below now, or send me: ok"
    return Message(text, ((turn.button("Got it", f"calldown {ANSWERED}", test.id),),))


def _answer(turn: Turn, test: Broadcast) -> None:
    recipient = broadcasts.recipient_of(test, turn.person)
    turn.reply("Thank you. That was only a test, and there is nothing more to do.")
    if recipient.answer:
        return
    recipient.answer, recipient.answered_at = ANSWERED, turn.outbox.now
    if all(each.unreachable for each in broadcasts.silent(test)):
        _finish(turn, test)
    else:
        tally.refresh(turn, test)


def _finish(turn: Turn, test: Broadcast) -> None:
    broadcasts.keep_real(turn, test)
    test.closes_at = min(test.closes_at, turn.outbox.now)
    tally.refresh(turn, test)
    if not turn.is_active:  # a real incident has their attention, and the result keeps
        result = tally.card_of(turn, test)
        turn.tell(test.by, result.text, result.buttons[0])
