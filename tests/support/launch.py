"""The real `muster` command, with a clock that the test moves and rate limits that pass a hundred times faster.

TEST_REAL_PACE keeps the limits as they are. With TEST_POISON, logging those words meets a fault that quotes them.
"""

import os
from datetime import UTC, datetime, timedelta
from pathlib import Path

import bot.pacing
import bot.timers

from bot.cli import main
from handlers.base.turn import Turn

bot.process.timers.SWEEP_SECONDS = 0.1
if "TEST_REAL_PACE" not in os.environ:
    bot.process.delivery.rate_limits.MARGIN = 0.01
if poison := os.environ.get("TEST_POISON"):
    log = Turn.log
    Turn.log = lambda turn, kind, text, **how: float(text) if poison in text else log(turn, kind, text, **how)
main(clock=lambda: datetime.now(UTC) + timedelta(seconds=float(Path(os.environ["TEST_CLOCK_OFFSET"]).read_text())))
