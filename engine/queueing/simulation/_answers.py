"""What became of some calls."""

from typing import NamedTuple

from ..._arrays import Array


class Answers(NamedTuple):
    #: These three are by call, in any one shape, or broadcast to it.
    copy: Array
    atom: Array
    real: Array
    #: The rest have a first axis of slots, one for each unit that a call can need.
    unit: Array
    wait: Array
    #: The trip's mean time, and its time after scatter.
    travel: Array
    trip: Array
    busy: Array
    #: What multiplied the mean service time.
    luck: Array
