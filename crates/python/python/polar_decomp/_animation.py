"""Motion between transforms."""

from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _native
from ._arguments import (
    DOUBLE,
    SCALAR,
    SINGLE,
    TRANSFORM,
    Array,
    Errors,
    choice,
    follower,
    leading_shape,
    optional,
    stack,
)
from ._call import prepared, run
from ._parts import is_marked
from ._transforms import AffineParts, affine_stacks, decomp_affine


def interpolate(
    a: ArrayLike,
    b: ArrayLike,
    t: ArrayLike,
    pivot: ArrayLike | None = None,
    *,
    errors: Errors = "raise",
    workers: int = 1,
) -> Array:
    """The transforms at ``t`` on the way from ``a``, at 0, to ``b``, at 1. They are 4x4, 3x4, 3x3, or 2x3 in the plane.

    Translation and stretch move linearly, and rotation by the shortest arc. ``pivot``, (..., 3) or (..., 2), is a point
    in the object's own frame that then moves in a straight line. Many pairs at one ``t`` run as a batch. Times along
    the last leading axis share their pair's decomposition.

    Warning: a 3x3 is a linear map of space, not a homogeneous transform of the plane. For the latter, as OpenCV and
    scikit-image hold it, pass ``m[..., :2, :]``. Otherwise its translation is read as shear, and moves on a curve.

    >>> interpolate([[1, 0, 0], [0, 1, 0], [0, 0, 1]], [[3, 0, 0], [0, 1, 0], [0, 0, 1]], [0.25, 0.5])[:, 0, 0]
    array([1.5, 2. ])
    """
    start = stack("a", a, (*TRANSFORM, (2, 3)))
    if pivot is not None and start.item == (3, 3):
        raise ValueError("a pivot moves the translation, and a 3x3 has none: pass 3x4 or 4x4, or 2x3 in the plane")
    function, size = (_native.interpolate_2d, 2) if start.item == (2, 3) else (_native.interpolate, 3)
    inputs = [start, stack("b", b, [start.item]), optional("pivot", pivot, [(size,)]), follower("t", t)]
    return run(function, inputs, [start.item], errors, workers)[0]


def interpolate_css(a: ArrayLike, b: ArrayLike, t: ArrayLike, *, errors: Errors = "raise", workers: int = 1) -> Array:
    """Interpolates (..., 4, 4) as CSS transitions do. The numbers of ``matrix3d()`` are ``reshape(4, 4).T``.

    >>> interpolate_css(np.eye(4), np.diag([3, 1, 1, 1]), 0.5).diagonal()
    array([2., 1., 1., 1.])
    """
    inputs = [stack("a", a, TRANSFORM[:1]), stack("b", b, TRANSFORM[:1]), follower("t", t)]
    return run(_native.interpolate_css, inputs, TRANSFORM[:1], errors, workers)[0]


def blend(
    transforms: ArrayLike | AffineParts,
    weights: ArrayLike,
    *,
    scalar_first: bool | None = None,
    errors: Errors = "raise",
    workers: int = 1,
) -> Array:
    """The weighted averages, (..., 4, 4), of n transforms: (..., n, 4, 4), 3x4 or 3x3, or their `AffineParts`.

    ``weights``, (..., n), are divided by their sum, and may be negative. So one list of bones serves many vertices.

    >>> blend([np.eye(4), np.diag([5, 1, 1, 1])], [[3, 1], [1, 1]])[:, 0, 0]
    array([2., 3.])
    """
    parts = (
        transforms if isinstance(transforms, AffineParts) else decomp_affine(transforms, errors=errors, workers=workers)
    )
    fields = affine_stacks(parts)
    leading = leading_shape(fields)
    if not leading:
        raise ValueError("transforms must be a list of them, such as (n, 4, 4)")
    types = {each.array.dtype.char for each in fields if not each.follows}
    # As the Rust struct has them, with four numbers for each vector.
    packed = np.zeros((*leading, 17), SINGLE if types == {"f"} else DOUBLE)
    t, q, u, k, f = (each.array for each in fields)
    if parts is transforms and is_marked(parts, scalar_first):
        q, u = np.roll(q, -1, axis=-1), np.roll(u, -1, axis=-1)
    packed[..., :3], packed[..., 4:8], packed[..., 8:12], packed[..., 12:15], packed[..., 16] = t, q, u, k, f
    inputs = [stack("transforms", packed, [(leading[-1], 17)]), follower("weights", weights, [leading[-1:]])]
    return run(_native.blend, inputs, TRANSFORM[:1], errors, workers, noun="blend")[0]


class Track:
    """Transforms at increasing times, decomposed once. Call it with times, as SciPy's ``Slerp``.

    ``matrices`` is (n, 4, 4), 3x4 or 3x3. A ``"cubic"`` curve is a Catmull-Rom spline at a ``tension`` of 0, and
    rests at each key at 1. ``clamped`` keeps it from overshooting. Outside the keys, the first or the last one holds.

    >>> Track([0, 2], [np.eye(4), np.diag([5, 1, 1, 1])])([0.5, 1, 9])[:, 0, 0]
    array([2., 3., 5.])
    """

    def __init__(
        self,
        times: ArrayLike,
        matrices: ArrayLike,
        curve: Literal["step", "linear", "cubic"] = "linear",
        tension: float = 0.0,
        clamped: bool = False,
    ) -> None:
        choice("curve", curve, ("step", "linear", "cubic"))
        if curve != "cubic" and (tension or clamped):
            raise ValueError("tension and clamped need curve='cubic'")
        when, keys = stack("times", times, SCALAR), stack("matrices", matrices, TRANSFORM)
        if len(when.leading) != 1 or keys.leading != when.leading:
            raise ValueError(f"times (n,) need n matrices, not {when.leading} and {keys.leading}")
        self._dtype = SINGLE if keys.array.dtype.char == "f" else DOUBLE
        # Times may be far larger than their steps, so only float32 ones make float32 keys.
        self._keys_dtype = self._dtype if when.array.dtype.char == "f" else DOUBLE
        self._item = keys.item
        self._given = (when.array.copy(), keys.array.copy(), curve, tension, clamped)
        arrays = [prepared(each, self._keys_dtype, each.leading) for each in (when, keys)]
        try:
            self._keys = _native.Keys(
                arrays[0], arrays[1], curve == "step", tension if curve == "cubic" else None, bool(clamped)
            )
        except ValueError as error:
            raise np.linalg.LinAlgError(*error.args) from None

    def __call__(self, times: ArrayLike, *, errors: Errors = "raise", workers: int = 1) -> Array:
        """The transforms at times of any shape."""
        when = stack("times", times, SCALAR)
        if self._keys_dtype is SINGLE and when.array.dtype.kind == "f" and when.array.dtype != SINGLE:
            # A finite time beyond float32 is beyond all keys too.
            most = float(np.finfo(SINGLE).max)
            when.array = np.where(np.isfinite(when.array), when.array.clip(-most, most), when.array)
        with np.errstate(under="ignore"):
            when.array = when.array.astype(self._keys_dtype, copy=False)
        narrow = self._dtype is not self._keys_dtype
        function, item = _native.sample_track, [self._item]
        return run(function, [when], item, errors, workers, noun="time", setting=self._keys, narrow=narrow)[0]

    def __reduce__(self) -> tuple[Any, ...]:
        return Track, self._given
