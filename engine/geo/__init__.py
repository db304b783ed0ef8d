"""Private. Atoms, units, roads and travel times."""
