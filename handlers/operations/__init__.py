"""The rest of the record: systems, requests, the time sheet and messages."""
