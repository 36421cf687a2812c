"""`export survey` and `export fallback`."""

from core.days import say_day
from core.errors import InputError
from handlers.base.kit import Refusal, Turn
from handlers.base.permissions import require_administrator
from handlers.paperwork.documents import SURVEY
from handlers.planning.iap import upload
from handlers.readiness.render import facility_paper, named_cycle


def send_paper(turn: Turn, kind: str, cycle_name: str = "") -> None:
    now, cycle = turn.outbox.now, None
    caption = "The paper fallback. Print it now, and keep it where the night staff can reach it without a key."
    if kind == SURVEY:
        require_administrator(turn, "export the survey packet")
        try:
            cycle = named_cycle(turn.session, turn.facility, now, cycle_name)
        except InputError as error:
            raise Refusal(str(error)) from error
        caption = f"The survey packet for {say_day(cycle.first)} to {say_day(cycle.last)}."
        if not cycle_name:
            caption += " For the cycle before: /incident export survey previous"
    upload(turn, [turn.own_chat], caption, facility_paper(kind, turn.facility, now, turn.person.name, cycle))
    turn.point_to_own_chat("I am sending it to you directly.")
