END = "Nurse: /incident end confirm"


def test_a_shift_can_be_completed_after_the_end(fire, record):
    fire("Nurse: in", "+1h", END, "+10m")
    said = fire("Nurse: out")
    assert said.kinds == ["out"] and "Incident Commander" not in said.text
    fire("Aide: in 02:30", "Aide: /incident out 03:00")
    assert [row["hours"] for row in record("shifts").values()] == ["1.17", "0.50"]


def test_long_after_the_end_a_shift_needs_its_time(fire, record):
    fire("Aide: in", "+1h", END, "+24h")
    assert "out 1/12 03:14" in fire("Aide: out").refusal and fire("Cook: in").refusal
    fire("Aide: out 1/12 03:14")
    assert [row["hours"] for row in record("shifts").values()] == ["1.00"]


def test_requests_are_completed_after_the_end_and_nobody_is_chased(fire, record):
    fire("Aide: /incident request cots", END)
    typed = ("1 owner Cook", "1 cost $40", "1 received", "ice, $5")
    said = fire(*(f"Aide: /incident request {text}" for text in typed), "+2h")
    assert said.recipients == ["Aide"] * 4 and set(said.kinds) == {"request"}
    assert "follow" not in said.text and "When will" not in said.text
    assert (record("requests")["1"]["state"], record()) == ("Received", {"requests.total": "$45.00"})


def test_a_system_and_a_reply_are_recorded_after_the_end_with_no_alarm(fire, record):
    fire("Aide: /incident message ops Is 3 west clear?", END)
    assert fire("Aide: /incident system power down").recipients == ["Aide"]
    assert "Yes" in fire("Director: reply Yes").to("Aide").text
    assert len(record("systems")) == 1 and record("messages")["1"]["reply"] == "Yes"


def test_the_record_closes_three_days_after_the_end(fire, record):
    assert "No incident" in fire(END, "+73h", "Aide: /incident request cots").of("refusal").text
    assert not record("requests")
