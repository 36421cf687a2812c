def lock_screens(slack, telegram):
    """Slack notifies with a message's `text`, not its blocks. Telegram shows the message or the caption."""
    posted = [call["text"] for call in slack.called("chat.postMessage")]
    return posted, [each.text for each in telegram.messages]


async def test_a_lock_screen_tells_a_drill_from_the_real_thing_on_either_platform(deploy):
    site = await deploy("slack", "telegram")
    nurse, engineer = site.phones["Nurse", "slack"], site.phones["Engineer", "telegram"]
    await nurse.say("/incident drill fire East wing", in_staff=True)
    await engineer.tap("Accept")
    for phone in (nurse, engineer):
        await phone.say("/incident iap")
        assert phone.file("DRILL")
    drilled = lock_screens(*site.standins)
    assert all(texts and all(text.startswith("DRILL · ") for text in texts) for texts in drilled)
    assert all(each.text.startswith("DRILL · ") for standin in site.standins for each in standin.messages)

    await engineer.say("/incident start flood")
    for before, texts in zip(drilled, lock_screens(*site.standins), strict=True):
        real = texts[len(before) :]
        assert any("This is not a drill" in text for text in real)
        assert all(text.startswith("REAL EMERGENCY · ") for text in real)
    assert "SUSPENDED" in engineer.inbox[0].text and not engineer.inbox[0].buttons
