"""What a declaration promises holds for every command, timer, watch and question, present or future."""

import pkgutil
from collections import Counter
from dataclasses import replace
from importlib import import_module

import pytest
from sqlalchemy import select

import handlers
from handlers.base.command import Command
from handlers.base.kit import Question, Refusal, TimerKind, Watch
from handlers.commands import COMMANDS, DECLARED
from handlers.features import QUESTIONS, TIMERS
from storage.tables import LogEntry
from tests.support.delivery import typed

GUARDED = {word: each for word, each in COMMANDS.items() if each.right}
PRIVATE = [word for word, each in COMMANDS.items() if each.private]


def declared_anywhere(kind):
    modules = [import_module(each.name) for each in pkgutil.walk_packages(handlers.__path__, "handlers.")]
    values = [each for module in modules for each in vars(module).values()]
    values += [getattr(each, "command", None) for each in values if callable(each)]
    found = [each for each in values if isinstance(each, kind)]
    assert found
    return found


def test_everything_declared_is_listed_in_features_under_a_name_of_its_own():
    timers = [*declared_anywhere(TimerKind), *(each.timer for each in declared_anywhere(Watch))]
    assert [each.word for each in declared_anywhere(Command) if COMMANDS.get(each.word) is not each] == []
    assert [each.name for each in timers if TIMERS.get(each.name) is not each] == []
    assert [each.name for each in declared_anywhere(Question) if QUESTIONS.get(each.name) is not each] == []


def test_no_word_has_two_meanings():
    words = Counter(word for each in DECLARED for word in (each.word, *each.also, *each.lookalikes))
    assert [word for word, times in words.items() if times > 1] == []


def test_a_timer_gives_way_only_to_kinds_that_exist():
    assert {kind for each in TIMERS.values() for kind in each.replaced_by} <= TIMERS.keys()


def test_a_right_is_enforced_under_every_word_typed_or_pressed(fire, turn_of):
    assert {"end", "cancel", "demobilize", "announce", "designate", "setup", "done", "form"} <= GUARDED.keys()
    for word, command in GUARDED.items():
        with turn_of("Aide") as turn, pytest.raises(Refusal) as reason:
            button = turn.button("", f"{word} pack")
            command.right(turn, command.does)
        for said in (fire(f"Aide: /incident {word} pack"), fire.press("Aide", button)):
            assert said.recipients == ["Aide"] and said.refusal.startswith(str(reason.value)), word
        looking = fire(f"Aide: /incident {word}")
        assert looking.kinds == [command.word if command.anyone_may_look else "refusal"], word


def test_a_right_is_enforced_when_one_feature_calls_anothers_command(fire, turn_of):
    with turn_of("Aide") as turn, pytest.raises(Refusal, match="Nurse"):
        import_module("handlers.planning.briefings").briefing(turn, "14:00")


@pytest.mark.parametrize("opening", ["+1m", "Nurse: /incident start fire", "Boss: /incident drill fire"])
def test_a_private_commands_words_never_reach_the_log(drill, database, opening):
    assert {"admit", "casualty", "volunteer", "form"} <= set(PRIVATE)
    drill(opening, "Nurse: Plain words")
    for word in PRIVATE:
        for words in (f"{word} Quince", f"{word} Quince to 110", f"{word}{word[-1]} Quince"):
            drill(f"Nurse: /incident {words}", f"Aide in staff: /incident {words}")
        edited = replace(typed(drill, "Nurse", f"/incident {word} Quince", word), kind="edited", message=word)
        drill.stage.desk.handle(edited)
    with database.read() as session:
        logged = str(session.execute(select(LogEntry.text, LogEntry.data)).all())
    assert "Plain words" in logged and "Quince" not in logged
