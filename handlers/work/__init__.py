"""Task lists and checklists."""
