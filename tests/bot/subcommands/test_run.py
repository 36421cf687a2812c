def test_sqlite_on_a_host_that_wipes_its_disk_is_warned_of(muster, monkeypatch):
    monkeypatch.setenv("DYNO", "release.1")
    assert "LOSE EVERY INCIDENT" in muster("migrate")[1]
