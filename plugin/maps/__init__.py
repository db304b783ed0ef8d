"""How a plan looks in QGIS."""
