"""Private. The queueing models: arrays in, arrays out."""
