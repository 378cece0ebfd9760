"""Answers at the edges: items that stay independent, conventions that stay attached, and calls that stop."""

import copy
import pickle
import signal
import tracemalloc

import numpy as np
import polar_decomp as pd
import pytest


@pytest.mark.parametrize("odd", [np.exp(-100), 1e50])
def test_no_item_depends_on_another(rng, odd):
    # Nearly collinear points leave the roll to rounding, so float64 would give another.
    source = np.float32(rng.normal(size=(40, 6, 1)) * rng.normal(size=(40, 1, 3)))
    target, weights = np.float32(source @ pd.quat_to_matrix([1, 2, 3, 4])), np.ones((40, 6))
    weights[7, 2] = odd
    together = pd.fit_rigid(source, target, weights)
    for i in range(40):
        assert np.array_equal(together.rotation[i], pd.fit_rigid(source[i], target[i], weights[i]).rotation)
    a, b = np.float32(rng.normal(size=(2, 40, 3, 3)))
    t = np.where(np.arange(40) == 7, odd, 0.3)
    assert np.array_equal(pd.interpolate(a, b, t, errors="nan")[8:], pd.interpolate(a[8:], b[8:], t[8:]))
    a[[3, 20]] = np.nan
    with pytest.raises(ValueError, match=r"\[3\]"):
        pd.interpolate(a, b, t)


def test_one_tiny_weight_takes_little_memory():
    points, weights = np.ones((100_000, 20, 3), np.float32), np.ones(20)
    weights[0] = np.exp(-100)
    tracemalloc.start()
    pd.fit_rigid(points, points, weights)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < points.nbytes / 2


def all_parts(rng, value):
    m = np.tile(np.eye(4), (3, 5, 1, 1))
    m[..., :3, :] += 0.3 * rng.normal(size=(3, 5, 3, 4))
    first, degrees = {"scalar_first": value}, {"degrees": value}
    source, target = rng.normal(size=(2, 3, 5, 6, 3))
    return [
        (pd.decomp_trs(m, **first), "scalar_first"),
        (pd.decomp_affine(m, **first), "scalar_first"),
        (pd.decomp_camera(m[..., :3, :], **first), "scalar_first"),
        (pd.decomp_perspective(m, **first), "scalar_first"),
        (pd.fit_rigid(source, target, **first), "scalar_first"),
        (pd.fit_rigid(source[..., :2], target[..., :2], **degrees), "degrees"),
        (pd.unmatrix(m, **degrees), "degrees"),
        (pd.unmatrix_2d(m[..., :2, :3], **degrees), "degrees"),
    ]


@pytest.mark.parametrize("index", [0, (1, 2), (..., 4), (slice(1, 3), [0, 0]), np.eye(3, 5, dtype=bool), None])
def test_picked_items_keep_their_convention(rng, index):
    for parts, _ in all_parts(rng, value=True):
        whole = parts.to_matrix()
        chosen = np.arange(15).reshape(3, 5)[index]
        assert np.array_equal(parts.at[index].to_matrix(), whole.reshape(15, *whole.shape[2:])[chosen])
        with pytest.raises(IndexError):
            parts.at[0, 0, 0]


def test_picking_keeps_a_shared_field_and_the_type():
    parts = pd.decomp_trs(np.float32([np.eye(4)] * 2))._replace(scale=[1.5, 2, 3])
    assert parts.at[1].to_matrix().dtype == np.float32 and parts.at[1].to_matrix()[0, 0] == 1.5
    assert pd.decomp_projection([np.eye(4)] * 2, -1, 1).at[0].orthographic


@pytest.mark.parametrize("value", [False, True])
def test_a_keyword_cannot_contradict_the_package(rng, value):
    for parts, keyword in all_parts(rng, value=value):
        for kept in (parts, parts.at[0], parts._replace(), copy.deepcopy(parts), pickle.loads(pickle.dumps(parts))):
            assert np.array_equal(kept.to_matrix(**{keyword: value}), kept.to_matrix())
            with pytest.raises(ValueError, match=f"made with {keyword}={value}"):
                kept.to_matrix(**{keyword: not value})
    with pytest.raises(ValueError, match="made with"):
        pd.invert_affine(pd.decomp_affine(np.eye(4), scalar_first=value), scalar_first=not value)


def test_a_keyword_describes_the_callers_own_values():
    assert type(pd.decomp_trs(np.eye(4))) is pd.Trs
    edited = pd.decomp_trs(np.eye(4))._replace(rotation=[1, 0, 0, 0])
    assert np.array_equal(edited.to_matrix(scalar_first=True), np.eye(4))
    assert np.isclose(pd.unmatrix(np.eye(4))._replace(angles=[0, 0, 90]).to_matrix(degrees=True)[1, 0], 1)


def test_a_track_names_what_overflows_and_the_key_at_fault():
    keys = np.float32([np.diag([x, 1, 1]) for x in (1, 3.3e38, 3.3e38, 1)])
    track = pd.Track([0, 1, 2, 3], keys, "cubic")
    with pytest.raises(np.linalg.LinAlgError, match=r"time \[1\]: .*too large"):
        track([0, 1.5])
    assert np.isnan(track(1.5, errors="nan")).all()
    assert np.array_equal(pd.Track(np.float32([0, 1, 2, 3]), keys)(1e50), keys[3])
    with pytest.raises(np.linalg.LinAlgError, match=r"key \[2\]: .*times"):
        pd.Track([0, 1, 1, 2], keys)
    keys[3, 0, 0] = np.nan
    with pytest.raises(np.linalg.LinAlgError, match=r"key \[3\]: .*NaN"):
        pd.Track([0, 1, 2, 3], keys)


def test_an_overflow_is_called_one():
    parts = pd.UnmatrixParts([1e300] * 3, [1e300] * 3, [0] * 3, [0] * 3, [0] * 4)
    with pytest.raises(np.linalg.LinAlgError, match="overflows"):
        parts.to_matrix(errors="raise")


@pytest.mark.parametrize("axis", [0, 1, -1])
def test_euler_curves_are_those_of_a_loop(rng, axis):
    q = pd.from_euler(np.cumsum(rng.normal(size=(30, 30, 3)), axis=axis % 2), "ZYX", scalar_first=True)
    q[4, 4] = np.nan
    last, frames, options = np.full((30, 3), 6.0), [], {"scalar_first": True, "errors": "nan"}
    found = pd.to_euler(q, "ZYX", last, axis=axis, **options)
    for frame in np.moveaxis(q, axis % 2, 0):
        frames.append(pd.to_euler(frame, "ZYX", last, **options))
        last = np.where(np.isnan(frames[-1]), last, frames[-1])
    np.testing.assert_array_equal(found, np.stack(frames, axis % 2))
    with pytest.raises(np.linalg.LinAlgError, match=r"rotation \[4, 4\]"):
        pd.to_euler_within(q, "ZYX", tolerance=1e-6, axis=axis)


def test_the_inverse_of_a_projections_inverse_is_taken(rng, dtype):
    near = 10 ** rng.uniform(-3, 1, 2000)
    sides = [near * (side + rng.uniform(-0.5, 0.5, 2000)) for side in (-1, 1, -1, 1)]
    m = pd.Frustum(*sides, near, near * 10 ** rng.uniform(1, 4, 2000), -1, False).to_matrix(-1, 1).astype(dtype)
    found = pd.decomp_projection(np.linalg.inv(np.linalg.inv(m)), -1, 1)
    np.testing.assert_allclose(found.near_plane, near, rtol=1e-5)


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="this system has no interval timer")
@pytest.mark.parametrize("workers", [1, 2])
def test_a_signal_stops_a_long_call(rng, workers):
    """Uninterrupted, this call would take days."""
    points = np.broadcast_to(rng.normal(size=(10_000_000, 3)), (10_000_000, 10_000_000, 3))
    before = signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 0.3)
    with pytest.raises(KeyboardInterrupt):
        pd.fit_rigid(points, points, workers=workers)
    signal.signal(signal.SIGALRM, before)
