"""Arrival times, relief and transfer of command."""
