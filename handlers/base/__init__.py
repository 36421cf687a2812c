"""What every feature is written with. It imports no feature."""
