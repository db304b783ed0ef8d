"""Trying changes to a plan, comparing two, and what a map of one needs."""
