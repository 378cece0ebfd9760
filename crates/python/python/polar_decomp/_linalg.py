"""What NumPy and SciPy offer, for 3x3 and 2x2 matrices."""

from typing import Literal, NamedTuple, overload

from numpy.typing import ArrayLike

from . import _native
from ._arguments import Array, Errors, choice, stack
from ._call import run

SQUARE = ((3, 3), (2, 2))


class SVDResult(NamedTuple):
    """``a = U @ diag(S) @ Vh``."""

    U: Array
    S: Array
    Vh: Array


class Svd2d(NamedTuple):
    """``a = u @ diag(sigma) @ v.T``."""

    u: Array
    sigma: Array
    v: Array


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
    """The singular value decomposition of (..., 3, 3) or (..., 2, 2), as from ``numpy.linalg.svd``.

    ``S`` descends, and is never negative. With ``signed``, ``U`` and ``Vh`` are both rotations, and the last value is
    negative for a matrix that mirrors. Without ``compute_uv``, the result is ``S`` alone. With ``hermitian``, only
    the lower triangle is read. ``full_matrices`` changes nothing. A pair of vectors may have the opposite sign to
    NumPy's, and those of equal or zero values may be another basis of their space.

    >>> svd([[1, 0, 0], [0, -3, 0], [0, 0, 2]]).S
    array([3., 2., 1.])
    >>> svd([[1, 0, 0], [0, -3, 0], [0, 0, 2]], signed=True).S
    array([ 3.,  2., -1.])
    """
    matrices = stack("a", a, SQUARE)
    item = matrices.item
    functions = (_native.svd, _native.signed_svd) if item[0] == 3 else (_native.unsigned_svd_2d, _native.svd_2d)
    outputs = (item[:1], item, item) if compute_uv else (item[:1],)
    s, *vectors = run(functions[bool(signed)], [matrices], outputs, errors, workers, setting="L" if hermitian else None)
    return SVDResult(vectors[0], s, vectors[1]) if compute_uv else s


def svdvals(x: ArrayLike, *, errors: Errors = "raise", workers: int = 1) -> Array:
    """The descending singular values of (..., 3, 3) or (..., 2, 2), as from ``numpy.linalg.svdvals``.

    >>> svdvals([[0, -3], [2, 0]])
    array([3., 2.])
    """
    return svd(x, compute_uv=False, errors=errors, workers=workers)


def svd_2d(a: ArrayLike, *, errors: Errors = "raise", workers: int = 1) -> Svd2d:
    """The signed `svd` of (..., 2, 2), with ``v`` not transposed, as in the Rust and C libraries.

    >>> svd_2d([[1, 0], [0, -1]]).sigma
    array([ 1., -1.])
    """
    sigma, u, vh = run(_native.svd_2d, [stack("a", a, SQUARE[1:])], ((2,), (2, 2), (2, 2)), errors, workers)
    return Svd2d(u, sigma, vh.swapaxes(-1, -2))


def _eigen(a: ArrayLike, triangle: str, count: int, errors: Errors, workers: int) -> list[Array]:
    choice("UPLO", triangle, ("L", "U", "l", "u"))
    matrices = stack("a", a, SQUARE)
    if triangle in "Uu":
        matrices.array = matrices.array.swapaxes(-1, -2)
    function = _native.eigh if matrices.item[0] == 3 else _native.eigh_2d
    return run(function, [matrices], (matrices.item[:1], matrices.item)[:count], errors, workers)


def eigh(
    a: ArrayLike, UPLO: Literal["L", "U", "l", "u"] = "L", *, errors: Errors = "raise", workers: int = 1
) -> EighResult:
    """Ascending eigenvalues and their vectors of symmetric (..., 3, 3) or (..., 2, 2), as ``numpy.linalg.eigh``.

    It reads the lower triangle, or the upper one for ``UPLO="U"``. The vectors make a rotation, so one may have the
    opposite sign to NumPy's. Those of equal values may be another basis of their space.

    >>> eigh([[2, 1, 0], [1, 2, 0], [0, 0, -5]]).eigenvalues
    array([-5.,  1.,  3.])
    """
    return EighResult(*_eigen(a, UPLO, 2, errors, workers))


def eigvalsh(
    a: ArrayLike, UPLO: Literal["L", "U", "l", "u"] = "L", *, errors: Errors = "raise", workers: int = 1
) -> Array:
    """The eigenvalues of `eigh` alone.

    >>> eigvalsh([[2, 1], [1, 2]])
    array([1., 3.])
    """
    return _eigen(a, UPLO, 1, errors, workers)[0]


def polar(
    a: ArrayLike, side: Literal["right", "left"] = "right", *, errors: Errors = "raise", workers: int = 1
) -> PolarResult:
    """The polar factors of (..., 3, 3) or (..., 2, 2), as ``scipy.linalg.polar``: ``u @ p``, or on the left ``p @ u``.

    ``u`` is a reflection if the matrix mirrors, and else a rotation, even for a singular matrix.

    >>> polar([[0, -3, 0], [2, 0, 0], [0, 0, 0]]).p.diagonal()
    array([2., 3., 0.])
    """
    choice("side", side, ("right", "left"))
    matrices = stack("a", a, SQUARE)
    if matrices.item[0] == 3:
        function = _native.polar if side == "right" else _native.left_polar
        return PolarResult(*run(function, [matrices], ((3, 3), (3, 3)), errors, workers))
    if side == "left":
        matrices.array = matrices.array.swapaxes(-1, -2)
    u, p = run(_native.polar_2d, [matrices], ((2, 2), (2, 2)), errors, workers)
    return PolarResult(u if side == "right" else u.swapaxes(-1, -2), p)
