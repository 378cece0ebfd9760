"""What NumPy and SciPy offer, for 3x3 matrices."""

from typing import Literal, NamedTuple, overload

from numpy.typing import ArrayLike

from ._call import LINEAR, Array, Errors, choice, run, stack


class SVDResult(NamedTuple):
    """``a = U @ diag(S) @ Vh``."""

    U: Array
    S: Array
    Vh: Array


class EighResult(NamedTuple):
    """``eigenvectors[..., :, i]`` belongs to ``eigenvalues[..., i]``."""

    eigenvalues: Array
    eigenvectors: Array


class PolarResult(NamedTuple):
    """An orthogonal ``u`` and a symmetric, positive semi-definite ``p``."""

    u: Array
    p: Array


@overload
def svd(
    a: ArrayLike,
    full_matrices: bool = ...,
    compute_uv: Literal[True] = ...,
    hermitian: bool = ...,
    *,
    signed: bool = ...,
    errors: Errors = ...,
    workers: int = ...,
) -> SVDResult: ...
@overload
def svd(
    a: ArrayLike,
    full_matrices: bool = ...,
    *,
    compute_uv: Literal[False],
    hermitian: bool = ...,
    signed: bool = ...,
    errors: Errors = ...,
    workers: int = ...,
) -> Array: ...
def svd(
    a: ArrayLike,
    full_matrices: bool = True,
    compute_uv: bool = True,
    hermitian: bool = False,
    *,
    signed: bool = False,
    errors: Errors = "raise",
    workers: int = 1,
) -> SVDResult | Array:
    """The singular value decomposition of (..., 3, 3), as from ``numpy.linalg.svd``.

    ``S`` descends, and is never negative. With ``signed``, ``U`` and ``Vh`` are both rotations, and the last value is
    negative for a matrix that mirrors. Without ``compute_uv``, the result is ``S`` alone. ``full_matrices`` and
    ``hermitian`` change nothing. A pair of vectors may have the opposite sign to NumPy's.

    >>> svd([[1, 0, 0], [0, -3, 0], [0, 0, 2]]).S
    array([3., 2., 1.])
    >>> svd([[1, 0, 0], [0, -3, 0], [0, 0, 2]], signed=True).S
    array([ 3.,  2., -1.])
    """
    outputs = ((3,), (3, 3), (3, 3)) if compute_uv else ((3,),)
    s, *vectors = run("signed_svd" if signed else "svd", [stack("a", a, LINEAR)], outputs, errors, workers)
    return SVDResult(vectors[0], s, vectors[1]) if compute_uv else s


def eigh(
    a: ArrayLike, UPLO: Literal["L", "U", "l", "u"] = "L", *, errors: Errors = "raise", workers: int = 1
) -> EighResult:
    """Ascending eigenvalues and their vectors of symmetric (..., 3, 3), as from ``numpy.linalg.eigh``.

    It uses the lower triangle, or the upper one for ``UPLO="U"``; the rest need only be finite. The vectors make a
    rotation, so one may have the opposite sign to NumPy's.

    >>> eigh([[2, 1, 0], [1, 2, 0], [0, 0, -5]]).eigenvalues
    array([-5.,  1.,  3.])
    """
    choice("UPLO", UPLO, ("L", "U", "l", "u"))
    matrices = stack("a", a, LINEAR)
    if UPLO in "Uu":
        matrices.array = matrices.array.swapaxes(-1, -2)
    return EighResult(*run("eigh", [matrices], ((3,), (3, 3)), errors, workers))


def polar(
    a: ArrayLike, side: Literal["right", "left"] = "right", *, errors: Errors = "raise", workers: int = 1
) -> PolarResult:
    """The polar decomposition of (..., 3, 3), as from ``scipy.linalg.polar``: ``u @ p``, or on the left ``p @ u``.

    ``u`` is a reflection if the matrix mirrors, and else a rotation, even for a singular matrix.

    >>> polar([[0, -3, 0], [2, 0, 0], [0, 0, 0]]).p.diagonal()
    array([2., 3., 0.])
    """
    choice("side", side, ("right", "left"))
    return PolarResult(*run(f"{side}_polar", [stack("a", a, LINEAR)], ((3, 3), (3, 3)), errors, workers))
