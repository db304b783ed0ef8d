"""The flow from one colour of states into the other, without a matrix.

This is the exact solver's inner loop. What makes it fast:

- A station's transitions are a strided view of the state array, so no index is stored.
- numpy pays about 50 ns for each contiguous run of a view, so a station is handled only in a
  layout where it is among the most significant. There are four: rows or columns, each with its
  leading or its trailing stations first.
- Work goes in tiles that stay in cache, in buffers and views that are made once. Large chains
  share the tiles between threads.
- The vector is not the probabilities but the probabilities times the service rates of the busy
  single-unit stations. Such a unit's return then has coefficient 1 and needs no multiplication.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from .._arrays import Array
from ._lattice import Side, aligned
from ._rates import DispatchRates, Tile
from ._threads import Workers

_PAD = 16

Step = Callable[[], Any]


class _Job(NamedTuple):
    """One tile: copy its states to ``part``, take a colour's steps, and read ``total``."""

    span: slice
    part: Array
    total: Array
    #: Padded buffers for the transposes in and out. Rows a power of two apart share a cache set,
    #: so going through these makes a transpose three times as fast.
    staging: tuple[Array, Array]
    steps: tuple[list[Step], list[Step]]


class Sweep:
    """Inflow into the states of one colour, for given service rates, in one precision."""

    def __init__(
        self, rates: DispatchRates, service_rates: Array, dtype: type, workers: Workers
    ) -> None:
        lattice = rates.lattice
        self._workers = workers
        single = lattice.counts == 1
        #: Rates are divided by this, which keeps the scaled vector within single precision.
        self.unit = unit = float(np.exp(np.log(service_rates[single]).mean()))
        relative = service_rates / unit
        self.scales = np.where(single, relative, 1.0)
        self._returns = [
            None if count == 1 else (rate * np.arange(1, count + 1)[:, None]).astype(dtype)
            for count, rate in zip(lattice.counts, relative, strict=True)
        ]
        factors = self.scales / unit
        self._factors: Array | None = factors
        tiles = rates.tiles
        if dtype != rates.block.dtype:  # a copy is needed anyway, so scale it once
            block = aligned(len(rates.block), dtype)

            def convert(station: int) -> None:
                part = rates.parts[station - 1]
                block[part] = rates.block[part]
                block[part] *= float(factors[station])

            workers.run(convert, range(1, len(factors)))
            tiles, self._factors = rates.tile(block), None
        upward = (rates.pivot * factors[0]).astype(dtype, copy=False)
        self._pivot = lattice.recolour((upward, np.ones((), dtype)))

        sides = (lattice.rows, lattice.columns)
        room = max(
            (side.size + _PAD) * (own[0].span.stop + _PAD)
            for side, own in zip(sides, tiles, strict=True)
        )
        self._lanes: tuple[list[list[_Job]], list[list[_Job]]] = ([], [])
        for lane in range(workers.lanes):
            buffers = [aligned(room, dtype) for _ in range(4)]
            for lanes, side, own in zip(self._lanes, sides, tiles, strict=True):
                lanes.append([self._job(side, t, buffers) for t in own[lane :: workers.lanes]])

    def __call__(self, source: Array, colour: int, inflow: Array) -> None:
        """Write the flow from ``source``, which has ``colour``, into the other colour."""

        def across_columns(jobs: list[_Job]) -> None:
            for span, part, total, (way_in, way_out), steps in jobs:
                way_in[...] = source[span]
                part[...] = way_in.T
                for step in steps[colour]:
                    step()
                way_out[...] = total
                target = inflow[span]
                target[...] = way_out.T
                pivot = part.reshape(target.shape)
                target += np.multiply(source[span], self._pivot[colour][span], out=pivot)

        def down_rows(jobs: list[_Job]) -> None:
            for span, part, total, _, steps in jobs:
                part[...] = source[:, span]
                for step in steps[colour]:
                    step()
                part[...] = inflow[:, span]
                total += part
                inflow[:, span] = total

        self._workers.run(across_columns, self._lanes[1])
        self._workers.run(down_rows, self._lanes[0])

    def _job(self, side: Side, tile: Tile, buffers: list[Array]) -> _Job:
        width = tile.span.stop - tile.span.start
        part, total, first, second = (buffer[: side.size * width] for buffer in buffers)
        natural = (side.leading_size, -1, width)
        swapped = (-1, side.leading_size, width)
        steps: tuple[list[Step], list[Step]] = ([], [])
        for colour, own in enumerate(steps):
            own.append(
                partial(np.copyto, first.reshape(swapped), part.reshape(natural).swapaxes(0, 1))
            )
            own.append(partial(second.view(np.uint8).fill, 0))
            for axis in range(side.leading, len(side.sizes)):
                rates = tile.rates[axis][colour]
                own += self._steps(side.stations[axis], rates, first, second, total)
            own.append(
                partial(np.copyto, total.reshape(natural), second.reshape(swapped).swapaxes(0, 1))
            )
            for axis in range(side.leading):
                rates = tile.rates[axis][colour]
                own += self._steps(side.stations[axis], rates, part, total, second)
        staging = _padded(buffers[3], width, side.size), _padded(buffers[3], side.size, width)
        return _Job(tile.span, part.reshape(-1, width), total.reshape(-1, width), staging, steps)

    def _steps(
        self, station: int, rates: Array, source: Array, target: Array, scratch: Array
    ) -> list[Step]:
        """Add one station's dispatches and returns to ``target``."""
        shape = (len(rates), -1, rates.shape[2])
        source, target = source.reshape(shape), target.reshape(shape)
        freer, busier = target[:, :-1], target[:, 1:]
        flow = scratch[: rates.size].reshape(rates.shape)
        steps: list[Step] = [partial(np.multiply, rates, source[:, :-1], flow)]
        if self._factors is not None:
            steps.append(partial(np.multiply, flow, self._factors[station], flow))
        steps.append(partial(np.add, busier, flow, busier))
        returning, returns = source[:, 1:], self._returns[station]
        if returns is not None:
            steps.append(partial(np.multiply, returning, returns, flow))
            returning = flow
        return [*steps, partial(np.add, freer, returning, freer)]


def _padded(buffer: Array, height: int, width: int) -> Array:
    return buffer[: height * (width + _PAD)].reshape(height, -1)[:, :width]
