import pytest

from core.feedback import may_be_emergency


@pytest.mark.parametrize(
    "text",
    [
        "fire in kitchen come quick",
        "the alarm went off",
        "power went out",
        "smoke in laundry should I pull it",
        "the doors held but smoke is coming under",
        "need more oxygen in room 104",
        "it went well but she fell",
        "better hurry, water in the hall",
    ],
)
def test_news_of_danger_is_never_feedback_whatever_else_it_says(text):
    assert may_be_emergency(text)


@pytest.mark.parametrize(
    "text",
    [
        "Teamwork",
        "the generator worked",
        "the alarm was too quiet",
        "we need more flashlights for the smoke",
        "Next time check room 12 first",
        "nights should practice with the fire panel",
    ],
)
def test_words_that_look_back_may_name_the_hazard(text):
    assert not may_be_emergency(text)
