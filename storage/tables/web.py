"""Who is signed in to the built-in page."""
