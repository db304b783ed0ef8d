"""How the papers print their answers."""

import numpy as np
import pytest

#: The papers list 000, 001, 010, 100, 011, 101, 110, 111, with unit 1 rightmost.
LISTED = [0, 1, 2, 4, 3, 5, 6, 7]
RING = np.array([[0, 2, 1], [1, 0, 2], [2, 1, 0]])


def printed(text):
    """To one unit in the last digit."""
    values = text.split()
    digits = max(len(value.partition(".")[2]) for value in values)
    numbers = [float(value) for value in values]
    return pytest.approx(numbers if len(numbers) > 1 else numbers[0], abs=10.0**-digits)
