"""The public chat language, each command by its effect, on every adapter.

Every other declared word is played on the rehearsal stage, in tests/handlers/test_every_command.py.
"""

import pytest
from sqlalchemy import select

from storage.tables import Outgoing
from tests.support.drill import csv_rows, pdf_text

STAFF = """\
Name,Slack,Telegram,Positions
Nurse,U0NURSE,8000000001,
Boss,U0BOSS,8000000002,IC
Engineer,U0ENGINEER,8000000004,Safety
Aide,U0AIDE,8000000007,
"""
# Who types what, who then gets a new message, and words that it holds.
PLAY = (
    ("Nurse", "/incident", "Nurse", "No incident is running"),
    ("Aide", "/incident join", "Aide", "Aide"),
    ("Nurse", "/incident drill fire", "Engineer", "DRILL · "),
    ("Nurse", "/incident start fire Laundry", "Engineer", "NOT A DRILL"),
    ("Nurse", "help", "Nurse", "You are Incident Commander"),
    ("Engineer", "decline", "Engineer", "you will not be Safety Officer"),
    ("Nurse", "/incident add flood", "Nurse", "Flood"),
    ("Nurse", "/incident assign logistics Aide", "Aide", "needed as Logistics Section Chief"),
    ("Aide", "accept", "Aide", "You are Logistics Section Chief"),
    ("Aide", "tasks", "Aide", "1. "),
    ("Aide", "done 1 3-4", "Aide", "Done: 4."),
    ("Aide", "skip 2 no stock", "Aide", "Skipped"),
    ("Aide", "undo 3", "Aide", "Reopened"),
    ("Aide", "status Vans are ready", "Aide", "in the action plan"),
    ("Aide", "status", "Aide", "Logistics Section Chief: Aide"),
    ("Aide", "log Alarm sounded", "Aide", "activity log"),
    ("Nurse", "/incident summary Dryer fire", "Nurse", "plan"),
    ("Nurse", "/incident weather Dry and windy", "Nurse", "plan"),
    ("Nurse", "/incident objective Clear the laundry", "Nurse", "Clear the laundry"),
    ("Aide", "/incident hazard Wet floor", "Nurse", "Wet floor"),
    ("Nurse", "/incident period 8h", "Nurse", "last 8 h"),
    ("Nurse", "/incident period until 19:00", "Nurse", "ends at 19:00"),
    ("Nurse", "/incident briefing 14:00", "Nurse", "Briefing at 14:00"),
    ("Nurse", "/incident briefing every 2h", "Nurse", "then every 2 h"),
    ("Nurse", "/incident iap", "Nurse", "draft"),
    ("Nurse", "/incident iap approve", "Aide", "approved"),
    ("Aide", "/incident system power down On generator", "Nurse", "Not functional"),
    ("Aide", "/incident temp laundry 92", "Aide", "92"),
    ("Aide", "/incident evac 101 102 to Hill House by van", "Aide", "Hill House"),
    ("Aide", "/incident arrived 101 102", "Aide", "Arrived"),
    ("Aide", "/incident returned 101", "Aide", "Returned"),
    ("Nurse", "/incident residents", "Nurse", "1 arrived, 1 returned"),
    ("Nurse", "/incident request 20 cots", "Aide", "20 cots"),
    ("Nurse", "/incident message logistics Bring water", "Aide", "Bring water"),
    ("Aide", "in", "Aide", "Signed in"),
    ("Aide", "out", "Aide", "Signed out"),
    ("Nurse", "/incident form 206", "Nurse", "206"),
    ("Nurse", "/incident announce Use the north door", "Engineer", "Use the north door"),
    ("Nurse", "/incident rollcall", "Engineer", "safe"),
    ("Nurse", "/incident quiet on", "Nurse", "is on"),
    ("Nurse", "/incident quiet off", "Nurse", "is off"),
    ("Nurse", "/incident release logistics", "Aide", "released you"),
    ("Nurse", "/incident handoff IC Boss", "Boss", "Incident Commander"),
    ("Boss", "accept", "Nurse", "Boss has taken over"),
    ("Boss", "/incident demobilize", "Boss", "Demobilization has begun"),
    ("Boss", "/incident end", "Boss", "cannot be undone"),
)


@pytest.mark.parametrize("platform", ["slack", "telegram", "web"])
async def test_every_command_works(deploy, platform):
    site = await deploy(platform, staff=STAFF)
    phones = {name: phone for (name, _), phone in site.phones.items()}
    for writer, typed, reader, words in PLAY:
        before = len(phones[reader].inbox)
        await phones[writer].say(typed)
        answers = "\n".join(each.text for each in phones[reader].inbox[before:])
        assert words.lower() in answers.lower(), f"{typed} gave {reader}: {answers}"

    boss = phones["Boss"]
    await boss.tap("End incident")
    plan = pdf_text(phones["Aide"].file("approved-v1"))
    assert all(words in plan for words in ("Dryer fire", "Dry and windy", "Vans are ready", "Wet floor"))
    await boss.say("/incident export 214 csv")
    assert "Alarm sounded" in [row["text"] for row in csv_rows(boss.file(".csv"))]
    await boss.say("/incident aar")
    assert "Clear the laundry" in pdf_text(boss.file("aar"))
    with site.read() as session:
        failures = select(Outgoing.text).where(Outgoing.kind.in_(("refusal", "fault", "unknown", "note")))
        assert session.scalars(failures).all() == []
