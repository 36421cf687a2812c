"""The After-Action Report and Improvement Plan. `outline` says what is in it, for both the PDF and the Word file."""
