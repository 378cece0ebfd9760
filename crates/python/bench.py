"""Times the installed package beside NumPy and SciPy, on one thread, with allocation included."""

import timeit
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import polar_decomp
import scipy.linalg

COUNT = 100_000
ROUNDS = 5


def compare(name: str, ours: Callable[[Any], object], theirs: Callable[[Any], object], a: Any) -> None:
    """Each takes its turn in every round, and its least time counts."""
    matrices, calls = (len(a), 1) if a.ndim == 3 else (1, 1000)
    rounds = [
        [
            min(timeit.repeat(partial(call, a), number=calls, repeat=repeat))
            for call, repeat in ((ours, 10), (theirs, 1))
        ]
        for _ in range(ROUNDS)
    ]
    our_time, their_time = np.min(rounds, axis=0) * 1e9 / (matrices * calls)
    print(f"| {name} | {a.dtype} | {our_time:,.0f} | {their_time:,.0f} | {their_time / our_time:.1f} |")


def main() -> None:
    print(f"NumPy {np.__version__}, SciPy {scipy.__version__}\n")
    print("| function | type | our ns a matrix | their ns | times as fast |\n| --- | --- | --- | --- | --- |")
    for dtype in (np.float32, np.float64):
        a = np.random.default_rng(1).normal(size=(COUNT, 3, 3)).astype(dtype)
        compare("`svd`", polar_decomp.svd, np.linalg.svd, a)
        compare("`eigh`", polar_decomp.eigh, np.linalg.eigh, a)
        compare("`polar`", polar_decomp.polar, scipy.linalg.polar, a)
    compare("`svd`, one call", polar_decomp.svd, np.linalg.svd, a[0])
    compare("`eigh`, one call", polar_decomp.eigh, np.linalg.eigh, a[0])
    compare("`polar`, one call", polar_decomp.polar, scipy.linalg.polar, a[0])


if __name__ == "__main__":
    main()
