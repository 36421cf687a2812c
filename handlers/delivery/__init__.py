"""What follows a send: its outcome, a failure, or a second look at one that was held up."""
