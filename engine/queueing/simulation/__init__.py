"""A simulation that steps many independent copies of a system together, a call at a time."""
