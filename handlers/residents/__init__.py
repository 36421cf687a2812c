"""Accounting for every resident, and for those who arrive or are hurt."""
