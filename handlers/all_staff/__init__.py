"""Reaching all staff: announcements, the roll call and the call-down test."""
