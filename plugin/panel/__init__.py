"""The planning desk: a dock, and its tools on the map."""
