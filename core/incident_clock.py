"""An incident's clock. It keeps real time, unless a drill's controller pauses it or runs it faster."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

NEVER = datetime(2999, 1, 1, tzinfo=UTC)  # where a timer waits while its clock is stopped
FASTEST = 60
REMINDER_GAP = timedelta(minutes=5)


@dataclass(frozen=True)
class IncidentClock:
    paces: tuple[tuple[datetime, int], ...] = ()  # from each real instant on, a speed; 0 is paused

    @property
    def speed(self) -> int:
        """The speed it runs at, or will resume at."""
        return next((speed for _, speed in reversed(self.paces) if speed), 1)

    @property
    def is_paused(self) -> bool:
        return bool(self.paces) and not self.paces[-1][1]

    def shown_at(self, real: datetime) -> datetime:
        since, shown, speed = real, real, 1
        for start, pace in (each for each in self.paces if each[0] <= real):
            since, shown, speed = start, shown + (start - since) * speed, pace
        return shown + (real - since) * speed

    def real_at(self, shown: datetime) -> datetime | None:
        """When it first shows that time. None if it is paused short of it."""
        since, reading, speed = shown, shown, 1
        for start, pace in self.paces:
            if (then := self.shown_at(start)) >= shown:
                break
            since, reading, speed = start, then, pace
        # Rounded up, so that what is due by the real clock is due by this one.
        return since - (reading - shown) // speed if speed else None

    def wake_at(self, shown: datetime, *, reminder: bool = False) -> datetime:
        """When a timer really runs. On a fast clock reminders wait for a beat of real time, or phones would flood."""
        if (real := self.real_at(shown)) is None:
            return NEVER
        return real + (self.paces[-1][0] - real) % REMINDER_GAP if reminder and self.speed > 1 else real
