"""Arrival times, relief and transfer of command."""

from core.arrivals import read_arrival
from handlers.base.command import Command, TimerHandler, alone
from handlers.relief import arrivals, claims, handoff, long_shifts

COMMANDS: dict[str, Command] = {
    "handoff": Command(handoff.handoff),
    "eta": Command(arrivals.eta, lambda _turn, args: read_arrival(args) is not None, needs_incident=False, wordy=True),
    # Between incidents a bare "here" may answer a roll call or a call-down test, which see it as a plain message.
    "here": Command(arrivals.here, lambda turn, args: turn.is_active and alone(turn, args), needs_incident=False),
}
TIMERS: dict[str, TimerHandler] = {
    arrivals.TIMER: arrivals.follow_up,
    claims.TIMER: claims.time_up,
    long_shifts.TIMER: long_shifts.offer_relief,
}
