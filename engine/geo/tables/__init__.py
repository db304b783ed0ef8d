"""Tables as people save them: their text, their numbers, their dates and their coordinates."""
