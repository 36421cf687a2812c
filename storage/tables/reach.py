"""Roll calls and call-down tests."""
