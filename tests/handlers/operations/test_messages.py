from tests.support.drill import button


def test_a_message_reaches_the_holder_and_the_reply_comes_back(fire, record):
    assert "Is 3 west clear?" in fire("Aide in staff: /incident message ops: Is 3 west clear?").to("Director").text
    assert "/incident reply 1" in fire("Director taps Reply").text
    assert "Yes, all clear" in fire("+5m", "Director: /incident reply 1 Yes, all clear").to("Aide").text
    chief = "Director, Operations Section Chief"
    assert record("messages")["1"] == {
        **{"to": chief, "from": "Aide", "at": "02:14", "text": "Is 3 west clear?"},
        **{"reply": "Yes, all clear", "replied_by": chief, "replied": "02:19"},
    }


def test_an_unfilled_positions_message_goes_up_and_both_are_told_why(fire):
    said = fire("Aide: /incident message to resident services Need hands")
    assert "unfilled" in said.to("Director").text and "unfilled" in said.to("Aide").text


def test_a_long_message_and_its_reply_arrive_whole(fire):
    text = "é😀*_" * 900
    assert text in fire(f"Aide: /incident message ops {text}").to("Director").text.replace("\n", "")
    assert text in fire(f"Director: reply {text}").to("Aide").text.replace("\n", "")


def test_a_reply_needs_a_number_only_when_several_are_waiting(fire, record):
    fire("Aide: /incident message ops One", "Clerk: /incident message ops Two")
    assert fire("Director: /incident reply Yes").labels == ["Reply to 1", "Reply to 2"]
    fire("Director: reply 1 No")
    assert fire("Director: reply 1 cot is coming").refusal
    fire("Director: reply 12 cots are coming")
    assert [row["reply"] for row in record("messages").values()] == ["No", "12 cots are coming"]


def test_an_acknowledgement_goes_once_and_an_answer_may_follow(fire, record):
    sent = fire("Aide: /incident message ops Need hands")
    assert fire("Director taps Got it").to("Aide")
    assert not fire.press("Director", button(sent, "Got it")).to("Aide")
    fire("Director: reply Two are coming")
    assert record("messages")["1"]["reply"] == "Acknowledged\nTwo are coming"


def test_only_the_recipient_or_their_relief_may_answer(fire, record):
    fire("Aide: /incident message ops Need hands", "Clerk: /incident reply 1 No", "Clerk: reply from county: none")
    assert "reply" not in record("messages")["1"]
    fire("Nurse: /incident release ops", "Nurse: /incident reply Coming")
    assert record("messages")["1"]["replied_by"] == "Nurse, Incident Commander"


def test_a_doubtful_position_is_asked_about_and_the_words_wait(fire, record):
    asked = fire("Aide: /incident message chief Need hands")
    assert asked.recipients == ["Aide"] and not record("messages")
    assert "Need hands" in fire("Aide taps Planning").to("Clerk").text
    assert not fire.press("Aide", button(asked, "Operations")).to("Director")


def test_with_no_position_or_no_words_nothing_is_sent(fire, record):
    said = fire("Aide: /incident message", "Aide: /incident message ops", "Aide: /incident message zzz Need hands")
    assert set(said.recipients) == {"Aide"} and not record("messages") and "zzz Need hands" in fire.log_text()
