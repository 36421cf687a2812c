"""`announce`: to the staff chats, and to each person directly."""

from datetime import timedelta

from core.wording import count, listing
from handlers.all_staff import broadcasts
from handlers.base.kit import ALERT, InDrill, Message, Refusal, Turn, chat_command, contact, phone_them
from handlers.base.permissions import require_leader
from storage.tables import Person
from storage.tables.reach import ANNOUNCEMENT
from storage.tables.web import WEB

TEXT_MAX_CHARS = 1200


@chat_command(
    "announce TEXT",
    "announce to all staff",
    needs_incident=False,
    wordy=True,
    right=require_leader,
    common=True,
    in_drill=InDrill.SPEECH,
)
def announce(turn: Turn, args: str) -> None:
    if not args:
        raise Refusal("Type what all staff should know, like this: /incident announce Use the west door only")
    if len(args) > TEXT_MAX_CHARS:
        raise Refusal(
            f"Nothing was sent: an announcement can have {TEXT_MAX_CHARS} characters, and that has {len(args)}."
        )
    broadcast = broadcasts.begin(turn, ANNOUNCEMENT, args, timedelta())
    text = f"To all staff, from {turn.person.name}: {args}\n({turn.facility.label}, {turn.time(turn.now)})"
    turn.announce(text, urgency=ALERT)
    broadcasts.send(turn, broadcast.recipients, Message(text))
    turn.log("announcement", f"Announced to all staff: {args}")
    reached = [each.person for each in broadcast.recipients if not each.unreachable]
    lines = [f"Sending to {count(len(reached), 'staff member')}. I will name anyone it fails to reach."]
    if unlinked := [f"• {contact(each.person)}" for each in broadcast.recipients if each.unreachable]:
        lines += [f"I cannot message these people. {phone_them(turn)}:", *unlinked]
    turn.reply("\n".join([*lines, *_not_alerted(turn, reached)]))


def _not_alerted(turn: Turn, people: list[Person]) -> list[str]:
    platforms = {person: {account.platform for account in turn.outbox.accounts(person)} for person in people}
    on_page = [contact(person) for person, own in platforms.items() if own == {WEB}]
    waiting = [person.name for person, own in platforms.items() if all(map(turn.outbox.would_ring, own))]
    lines = [f"They see it only on the built-in page: {listing(on_page, most=20)}."] if on_page else []
    if turn.is_active and turn.incident.quiet:
        lines.append("Quiet mode is on, so no phone sounds.")
    if waiting:
        lines.append(f"They see it only on their card or the pinned one: {listing(waiting, most=20)}.")
    return lines
