"""Private. All that knows QGIS. Scripts reach it through the Processing algorithms."""
