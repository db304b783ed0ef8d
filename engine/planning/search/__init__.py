"""Searches for better plans: where units wait, their districts, and how many there are."""
