"""Runs a function whose frames each depend on the one before."""

import math
import operator
from collections.abc import Sequence
from typing import Any

import numpy as np

from . import _native
from ._arguments import Array, Errors, Shape, Stack, stack
from ._call import run


def run_along(
    function: _native.Function,
    given: Stack,
    axis: int | None,
    starts: Sequence[Stack | None],
    outputs: Sequence[Shape],
    errors: Errors,
    workers: int,
    **options: Any,
) -> list[Array]:
    """`run` over the curves along a leading `axis` of `given`. `starts` have an item for each curve, not each frame.

    With no axis, each item of `given` is a curve of one frame.
    """
    is_step, split = axis is None or not given.leading, len(given.leading)
    frames = np.expand_dims(given.array, split) if is_step else given.array
    axes = split + is_step
    position = -1 if axis is None or is_step else operator.index(axis)
    if not -axes <= position < axes:
        raise ValueError(f"axis must be one of the {split} leading axes, not {axis}")
    position %= axes
    frames = np.moveaxis(frames, position, axes - 1)
    count, width = frames.shape[axes - 1], math.prod(given.item)
    curves = stack(given.name, frames.reshape(*frames.shape[:axes], width), [(count, width)])

    def place(leading: Shape) -> int:
        """`starts` may add axes in front."""
        return position + len(leading) - len(curves.leading)

    def locate(index: int, leading: Shape) -> list[Any]:
        *others, frame = np.unravel_index(index, (*leading, count))
        return others if is_step else [*others[: place(leading)], frame, *others[place(leading) :]]

    shapes = [(count, *item) for item in outputs]
    results: list[Any] = run(
        function, [curves, *starts], shapes, errors, workers, locate=locate, frames=(count,), **options
    )
    outer = results[0].shape[: -len(shapes[0])]
    if is_step:
        return [result.take(0, axis=len(outer)) for result in results]
    return [np.moveaxis(result, len(outer), place(outer)) for result in results]
