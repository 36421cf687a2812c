"""Learning afterwards: feedback, the after-action report and its improvements."""
