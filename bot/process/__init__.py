"""The running process: it listens, keeps time and delivers."""
