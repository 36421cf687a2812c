"""The command board, the residents' page, and a chain's list of incidents."""
