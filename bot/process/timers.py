"""Timers are rows. APScheduler wakes the code that runs the due ones."""

import asyncio
import logging
from datetime import UTC, datetime, timedelta

from apscheduler.executors.debug import DebugExecutor
from apscheduler.schedulers.asyncio import AsyncIOScheduler

from bot.process.runtime import Runtime
from bot.process.transactions import describe
from handlers.desk import DATABASE_TROUBLE
from storage.queues import forget_arrivals

logger = logging.getLogger(__name__)

# Catches what an alarm cannot: a suspended laptop, a corrected clock, rows written by another process.
SWEEP_SECONDS = 5
# After a commit its reply goes first, and several commits share one look at the timers.
PAUSE_SECONDS = 0.02
# Far longer than either platform goes on redelivering.
REMEMBER_ARRIVALS = timedelta(days=14)


class Timers:
    def __init__(self, runtime: Runtime) -> None:
        self._runtime, self._desk = runtime, runtime.desk
        self._woken = asyncio.Event()
        # By default a job that is a second late is dropped.
        self._scheduler = AsyncIOScheduler(timezone=UTC, job_defaults={"misfire_grace_time": None, "coalesce": True})
        # The jobs only set flags. Run in place, none is left half done at a shutdown.
        self._scheduler.add_executor(DebugExecutor())
        self._alarm_for: datetime | None = None
        self._untidy = asyncio.Event()

    def wake(self) -> None:
        self._woken.set()

    async def run(self) -> None:
        self._scheduler.add_job(self._sweep, "interval", seconds=SWEEP_SECONDS)
        self._scheduler.add_job(self._untidy.set, "interval", hours=6)
        self._scheduler.start()
        self.wake()
        try:
            while await self._woken.wait():
                await asyncio.sleep(PAUSE_SECONDS)
                self._woken.clear()
                try:
                    await self._run_due()
                    if self._untidy.is_set():
                        await self._runtime.writer.run(self._forget_old_arrivals)
                        self._untidy.clear()
                except DATABASE_TROUBLE as trouble:
                    logger.warning("The database is unavailable, and timers wait for it (%s)", describe(trouble))
        finally:
            self._scheduler.shutdown(wait=False)

    async def _run_due(self) -> None:
        while (due_at := await asyncio.to_thread(self._desk.next_due)) and due_at <= self._desk.clock():
            if not await self._runtime.write(self._desk.run_due_timer):  # another process has its facility
                await asyncio.sleep(5 * PAUSE_SECONDS)
        if due_at and due_at != self._alarm_for:
            self._alarm_for = due_at
            # The scheduler runs on the system's clock, and the desk on the one it was given.
            run_date = datetime.now(UTC) + (due_at - self._desk.clock())
            self._scheduler.add_job(self._ring, "date", run_date=run_date, id="alarm", replace_existing=True)

    def _sweep(self) -> None:
        self._runtime.sender.wake()
        self._ring()

    def _ring(self) -> None:
        self._alarm_for = None
        self.wake()

    def _forget_old_arrivals(self) -> None:
        with self._desk.database.write(announce=False) as session:
            forget_arrivals(session, self._desk.clock() - REMEMBER_ARRIVALS)
