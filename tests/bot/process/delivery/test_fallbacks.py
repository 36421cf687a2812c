import pytest

from bot.process.delivery.fallbacks import without_buttons
from handlers.base.messages import Button, Message


def shown(guard, command):
    message = without_buttons(Message("Well?", ((Button("Go", f"1|1|{guard}|{command}"),),)), "PAGE")
    assert not message.buttons
    return message.text


@pytest.mark.parametrize(
    ("guard", "command"), [("", "export 214"), ("7", "accept"), ("7", "accept 15m"), ("7", "done 3")]
)
def test_a_button_that_means_the_same_when_typed_is_spelled_out(guard, command):
    assert shown(guard, command) == f"Well?\n\nYou can type:\nGo: /incident {command}"


@pytest.mark.parametrize(
    "command", ["end confirm", "iap approve", "accept incident-commander", "rollcall end", "retract"]
)
def test_a_button_that_relies_on_its_guard_is_left_to_the_page(command):
    assert shown("7", command) == "Well?\n\nOn Muster's page (PAGE) you can tap: Go"
