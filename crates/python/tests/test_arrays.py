"""Any array goes in, and a bad one is named."""

import multiprocessing
import subprocess
import sys
import threading
import tracemalloc

import numpy as np
import polar_decomp as pd
import pytest

FUNCTIONS = {
    "svd": pd.svd,
    "eigh": pd.eigh,
    "polar": pd.polar,
    "left polar": lambda a, **options: pd.polar(a, "left", **options),
    "decomp_affine": pd.decomp_affine,
    "decomp_trs": pd.decomp_trs,
    "nearest_rotation": lambda a, **options: [pd.nearest_rotation(a, **options)],
    "interpolate": lambda a, **options: [pd.interpolate(a, a.swapaxes(-1, -2), 0.3, **options)],
    "fit_rigid": lambda a, **options: pd.fit_rigid(a, a.swapaxes(-1, -2), **options),
    "svdvals": lambda a, **options: [pd.svdvals(a, **options)],
    "svd, 2x2": lambda a, **options: pd.svd(a[..., :2, :2], **options),
    "eigh, 2x2": lambda a, **options: pd.eigh(a[..., :2, :2], **options),
    "unmatrix_2d": lambda a, **options: pd.unmatrix_2d(a[..., :2, :] + 3 * np.eye(2, 3, dtype="f4"), **options),
    "decomp_trs_from": lambda a, **options: pd.decomp_trs_from(a, axis=None, **options),
    "nearest_rotation_matrix": lambda a, **options: [pd.nearest_rotation_matrix(a, **options)],
    "nearest_rotation_from": lambda a, **options: [pd.nearest_rotation_from(a, [1, 2, 3, 4], **options)],
    "to_euler": lambda a, **options: [pd.to_euler(a[..., [0, 0, 0, 1], [0, 1, 2, 0]], "ZXZ", **options)],
    "from_rotation_vector": lambda a, **options: [pd.from_rotation_vector(a[..., 0], **options)],
    "from_euler": lambda a, **options: [pd.from_euler(a[..., 0], "zyz", **options)],
}


def misaligned(a):
    packed = np.zeros(a.shape, [("flag", "u1"), ("number", a.dtype)])
    packed["number"] = a
    return packed["number"]


LAYOUTS = {
    "sliced": lambda a: a[::2, 1::3],
    "reversed": lambda a: a[::-1, :, ::-1, ::-1],
    "transposed": lambda a: a.transpose(1, 0, 3, 2),
    "fortran": np.asfortranarray,
    "broadcast": lambda a: np.broadcast_to(a[:1, :, :1], a.shape),
    "read-only": lambda a: np.frombuffer(a.tobytes(), a.dtype).reshape(a.shape),
    "byte-swapped": lambda a: a.astype(a.dtype.newbyteorder()),
    "byte-swapped broadcast": lambda a: np.broadcast_to(a[0].astype(a.dtype.newbyteorder()), a.shape),
    "corner": lambda a: np.pad(a, [(0, 0), (0, 0), (0, 1), (0, 1)])[..., :3, :3],
    "misaligned": misaligned,
}


@pytest.fixture(params=FUNCTIONS)
def function(request):
    return FUNCTIONS[request.param]


def assert_same(found, expected):
    for a, b in zip(found, expected, strict=True):
        np.testing.assert_array_equal(a, b, strict=True)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout(rng, dtype, function, layout):
    a = LAYOUTS[layout](rng.normal(size=(3, 1100, 3, 3)).astype(dtype))
    assert_same(function(a), function(np.ascontiguousarray(a, dtype)))


@pytest.mark.parametrize("leading", [(), (1,), (0,), (2, 0, 5), (4, 1, 2)])
def test_any_leading_shape(rng, dtype, function, leading):
    a = rng.normal(size=(*leading, 3, 3)).astype(dtype)
    results = function(a)
    assert all(result.shape[: len(leading)] == leading and result.dtype == dtype for result in results)
    for index in np.ndindex(leading):
        assert_same([result[index] for result in results], function(a[index]))


@pytest.mark.parametrize("kind", [int, bool, np.float16, np.longdouble, list])
def test_other_real_input_becomes_float64(kind):
    a = np.eye(3).tolist() if kind is list else np.eye(3).astype(kind)
    assert_same(pd.svd(a), pd.svd(np.eye(3)))


def test_a_bad_item_is_named_or_nan(rng, function):
    a = rng.normal(size=(3, 2000, 3, 3))
    good = function(a)
    a[2, 7, 0, 0] = a[1, 1500, 0, 0] = np.nan
    with pytest.raises(ValueError, match=r"\[1, 1500\]: an input is NaN or infinite"):
        function(a, workers=2)
    for result in good:
        result[2, 7] = result[1, 1500] = np.nan
    assert_same(function(a, errors="nan"), good)


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: pd.svd(np.eye(4)), ValueError, r"shape \(\.\.\., 3, 3\) or \(\.\.\., 2, 2\), not \(4, 4\)"),
        (lambda: pd.decomp_trs(1.0), ValueError, r"4, 4\) or"),
        (lambda: pd.svd([[1, 2, 3], [4]]), ValueError, "rectangular"),
        (lambda: pd.svd(np.eye(3) * 1j), TypeError, "real numbers"),
        (lambda: pd.svd(np.ma.masked_equal(np.eye(3), 0)), TypeError, "masked array"),
        (lambda: pd.svd([np.eye(3), np.ma.masked_equal(np.eye(3), 0)]), TypeError, "masked array"),
        (lambda: pd.interpolate(np.eye(3), np.eye(3), 0.5, [1, 0, 0]), ValueError, "a 3x3 has none"),
        (lambda: pd.quat_to_matrix([[0, 0, 0, 1], [0] * 4], errors="raise"), ValueError, r"\[1\]: .*quaternion"),
        (lambda: pd.Track([0, 0], [np.eye(4)] * 2), ValueError, "times"),
        (lambda: pd.decomp_trs_from([np.eye(4)] * 2, axis=1), ValueError, "leading axes"),
        (lambda: pd.invert_affine(np.eye(4)), TypeError, "AffineParts"),
        (lambda: pd.interpolate(*np.float32([np.eye(3), 2 * np.eye(3)]), 1e50), ValueError, "too large"),
        (lambda: pd.svd(None), TypeError, "real numbers"),
        (lambda: pd.svd(np.eye(3), workers=0), ValueError, "workers"),
        (lambda: pd.svd(np.eye(3), workers=1.5), TypeError, "workers"),
        (lambda: pd.svd(np.eye(3), errors="ignore"), ValueError, "'raise' or 'nan'"),
        (lambda: pd.polar(np.eye(3), "up"), ValueError, "'right' or 'left'"),
        (lambda: pd.decomp_trs(np.tril(np.ones((4, 4)))), ValueError, "transposed"),
        (lambda: pd.to_euler(np.ones((0, 4)), "xxy", errors="nan"), ValueError, "Euler sequence"),
        (lambda: pd.interpolate(np.ones((2, 3, 3)), np.ones((3, 3, 3)), 0.5), ValueError, r"a \(2,\), b \(3,\)"),
        (
            lambda: pd.fit_rigid(np.ones((5, 3)), np.ones((4, 3))),
            ValueError,
            r"target must have shape \(\.\.\., 5, 3\)",
        ),
        (lambda: pd.fit_rigid(np.ones((0, 3)), np.ones((0, 3))), ValueError, "no keys, points"),
        (lambda: pd.svd(np.broadcast_to(np.eye(3), (1 << 50, 3, 3))), MemoryError, "allocate"),
    ],
)
def test_a_wrong_argument_says_what_was_expected(call, kind, message):
    with pytest.raises(kind, match=message):
        call()


def test_memory_is_the_output(rng):
    a = np.asfortranarray(rng.normal(size=(100, 1000, 3, 3)))[::-1]
    tracemalloc.start()
    output = sum(result.nbytes for result in pd.svd(a))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert output <= peak < output + 20_000


@pytest.mark.parametrize("workers", [2, 7, -1])
def test_workers_change_nothing(rng, function, workers):
    a = rng.normal(size=(20_001, 3, 3))
    assert_same(function(a, workers=workers), function(a))


def in_threads(a):
    return pd.svd(a, workers=2)


@pytest.mark.skipif(sys.platform == "win32", reason="there is no fork")
def test_workers_after_a_fork(rng):
    a = rng.normal(size=(20_000, 3, 3))
    expected = in_threads(a)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert_same(pool.apply_async(in_threads, [a]).get(60), expected)


def test_a_long_call_releases_the_gil(rng):
    a, finished, interval = rng.normal(size=(500_000, 3, 3)), [], sys.getswitchinterval()
    pd.svd(a[:1])
    # This thread now gets its turn only if the other gives way.
    sys.setswitchinterval(1000)
    try:
        thread = threading.Thread(target=lambda: finished.append(pd.polar(a, "left")))
        thread.start()
        assert not finished
        thread.join()
    finally:
        sys.setswitchinterval(interval)


def within_limit(setup, megabytes, work):
    """Runs in a process that may take only so much more memory."""
    limit = f"int(open('/proc/self/statm').read().split()[0]) * 4096 + ({megabytes} << 20)"
    lines = ["import resource, numpy as np, polar_decomp as pd", setup, f"limit = {limit}"]
    lines += ["resource.setrlimit(resource.RLIMIT_AS, (limit, limit))", work]
    subprocess.run([sys.executable, "-c", "\n".join(lines)], check=True, env={"RUST_MIN_STACK": str(1 << 30)})


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_a_fit_copies_no_points():
    setup = "a = np.random.default_rng(1).random((5_000_000, 4)); b = a + 1"
    within_limit(setup, 20, "assert np.allclose(pd.fit_rigid(a[:, :3], b[:, :3], a[:, 3]).translation, 1)")


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
def test_workers_where_no_thread_can_start():
    setup = "a = np.random.default_rng(1).random((50_000, 3, 3)); s = pd.svdvals(a)"
    within_limit(setup, 100, "assert (pd.svdvals(a, workers=8) == s).all()")


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_a_numpy_matrix_stays_one(rng):
    a = np.matrix(rng.normal(size=(3, 3)))
    u, p = pd.polar(a)
    assert np.allclose(u * p, a) and type(pd.svd(a).S) is np.ndarray


def test_what_is_not_read_may_be_nan(rng):
    a = rng.normal(size=(50, 3, 3))
    for m in (a, a[:, :2, :2]):
        holed = np.where(np.tri(m.shape[-1]), m, np.nan)
        assert_same(pd.eigh(holed), pd.eigh(m))
        assert_same(pd.eigh(holed.swapaxes(1, 2), "U"), pd.eigh(m))
        np.testing.assert_allclose(pd.svd(holed, hermitian=True).S, np.linalg.svd(m, hermitian=True).S, atol=1e-14)
    source, target = a[:, 0], a[:, 1].copy()
    target[7] = np.nan
    found, seen = pd.fit_similarity(source, target, np.arange(50) != 7), np.delete([source, target], 7, axis=1)
    np.testing.assert_allclose(found.to_matrix(), pd.fit_similarity(*seen).to_matrix(), atol=1e-14)
    np.testing.assert_allclose(pd.fit_rms(found, source, target, np.arange(50) != 7), pd.fit_rms(found, *seen))


@pytest.mark.parametrize("weight", [1e-50, 1e50])
def test_weights_beyond_float32(rng, weight):
    source, target = rng.normal(size=(2, 9, 3)).astype(np.float32)
    found = pd.fit_rigid(source, target, np.full(9, weight)).to_matrix()
    assert found.dtype == np.float32 and np.allclose(found, pd.fit_rigid(source, target).to_matrix(), atol=1e-5)


def test_a_list_among_parts_keeps_their_type(dtype):
    m, points = np.eye(4, dtype=dtype), np.eye(3, dtype=dtype)
    edited = [
        pd.decomp_trs(m)._replace(scale=[1, 1, 1]),
        pd.decomp_affine(m)._replace(k=[1, 1, 1], f=1),
        pd.unmatrix(m, degrees=True)._replace(angles=[0, 0, 90]),
        pd.decomp_perspective(m),
        pd.fit_rigid(points, points)._replace(scale=2),
        pd.fit_rigid(points[:, :2], points[:, :2], degrees=True)._replace(scale=2),
    ]
    assert all(parts.to_matrix().dtype == dtype for parts in edited)
