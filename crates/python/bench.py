"""Times the installed package beside NumPy and SciPy: on one thread, from arrays to arrays, in float64."""

import sys
import timeit
from collections.abc import Callable

import numpy as np
import polar_decomp as pd
import scipy.linalg
from scipy.spatial.transform import Rotation, Slerp

Call = Callable[[], object]
COUNTS = (1000, 200_000)


def contests(count: int) -> dict[str, tuple[Call, Call]]:
    rng = np.random.default_rng(1)
    a, b, points = rng.normal(size=(count, 3, 3)), rng.normal(size=(count, 2, 2)), rng.normal(size=(2, count, 3))
    q, v, times = Rotation.random(count, rng).as_quat(), rng.normal(size=(count, 3)), rng.uniform(0, 9, count)
    turned, trs, keys, single = pd.quat_to_matrix(q), pd.Trs(v, q, v), np.arange(10), a.astype(np.float32)
    return {
        "`svd`": (lambda: pd.svd(a), lambda: np.linalg.svd(a)),
        "`svd`, in float32": (lambda: pd.svd(single), lambda: np.linalg.svd(single)),
        "`svdvals`": (lambda: pd.svdvals(a), lambda: np.linalg.svd(a, compute_uv=False)),
        "`eigh`": (lambda: pd.eigh(a), lambda: np.linalg.eigh(a)),
        "`eigvalsh`": (lambda: pd.eigvalsh(a), lambda: np.linalg.eigvalsh(a)),
        "`polar`": (lambda: pd.polar(a), lambda: scipy.linalg.polar(a)),
        "`svd`, 2×2": (lambda: pd.svd(b), lambda: np.linalg.svd(b)),
        "`svdvals`, 2×2": (lambda: pd.svdvals(b), lambda: np.linalg.svd(b, compute_uv=False)),
        "`eigh`, 2×2": (lambda: pd.eigh(b), lambda: np.linalg.eigh(b)),
        "`eigvalsh`, 2×2": (lambda: pd.eigvalsh(b), lambda: np.linalg.eigvalsh(b)),
        "`nearest_rotation`": (lambda: pd.nearest_rotation(turned), lambda: Rotation.from_matrix(turned).as_quat()),
        "`quat_to_matrix`": (lambda: pd.quat_to_matrix(q), lambda: Rotation.from_quat(q).as_matrix()),
        "`Trs.to_matrix`": (trs.to_matrix, lambda: Rotation.from_quat(q).as_matrix() * v[:, None]),
        "`to_euler`": (lambda: pd.to_euler(q, "xyz"), lambda: Rotation.from_quat(q).as_euler("xyz")),
        "`from_euler`": (lambda: pd.from_euler(v, "xyz"), lambda: Rotation.from_euler("xyz", v).as_quat()),
        "`to_rotation_vector`": (lambda: pd.to_rotation_vector(q), lambda: Rotation.from_quat(q).as_rotvec()),
        "`from_rotation_vector`": (lambda: pd.from_rotation_vector(v), lambda: Rotation.from_rotvec(v).as_quat()),
        "`Track`": (
            lambda: pd.Track(keys, turned[:10])(times),
            lambda: Slerp(keys, Rotation.from_matrix(turned[:10]))(times).as_matrix(),
        ),
        "`fit_directions`": (lambda: pd.fit_directions(points[0], points[1]), lambda: Rotation.align_vectors(*points)),
        "left `polar`, against our right": (lambda: pd.polar(a, "left"), lambda: pd.polar(a)),
    }


def least_times(calls: tuple[Call, Call]) -> list[float]:
    """Each takes its turn in every round, for a fiftieth of a second or one call."""
    repeats = [max(1, int(0.02 / timeit.timeit(call, number=1))) for call in calls]
    rounds = [
        [min(timeit.repeat(call, number=1, repeat=repeat)) for call, repeat in zip(calls, repeats, strict=True)]
        for _ in range(3 if min(repeats) == 1 else 9)
    ]
    return list(np.min(rounds, axis=0))


def main() -> None:
    print(f"NumPy {np.__version__}, SciPy {scipy.__version__}\n")
    print("| function | ns an item | times as fast on 1,000 | on 200,000 |\n| --- | --- | --- | --- |")
    tables = [contests(count) for count in COUNTS]
    for name in (name for name in tables[0] if all(word in name for word in sys.argv[1:])):
        (few, few_theirs), (many, many_theirs) = (least_times(table[name]) for table in tables)
        print(f"| {name} | {many * 1e9 / COUNTS[1]:.0f} | {few_theirs / few:.1f} | {many_theirs / many:.1f} |")


if __name__ == "__main__":
    main()
