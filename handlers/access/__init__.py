"""Signing in to the built-in page."""

from handlers.access import links
from handlers.base.command import Command, TimerHandler, alone
from handlers.base.outbox import UNSEEN
from handlers.delivery import unseen_alerts

COMMANDS = {
    "link": Command(links.link, alone, needs_incident=False),
    "phones": Command(links.phones, needs_incident=False),
    "signout": Command(links.sign_out, needs_incident=False),
}
TIMERS: dict[str, TimerHandler] = {links.TIMER: links.forget_link, UNSEEN: unseen_alerts.chase}
