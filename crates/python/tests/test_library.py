"""The rest of the library: against SciPy where it has a counterpart, and else by the way back."""

import inspect
import pickle

import numpy as np
import polar_decomp as pd
import pytest
import scipy.linalg
from scipy.spatial.transform import Rotation, Slerp


def transforms(rng, *leading):
    m = np.zeros((*leading, 4, 4)) + np.eye(4)
    m[..., :3, :] += 0.2 * rng.normal(size=(*leading, 3, 4))
    return m


def test_the_plane(rng, dtype, close):
    plain = [np.zeros((2, 2)), 2 * np.eye(2), np.diag([1, -1]), [[0, 1], [1, 0]], np.ones((2, 2))]
    a = np.concatenate([rng.normal(size=(300, 2, 2)), plain]).astype(dtype)
    u, s, vh = pd.svd(a)
    close(s, np.linalg.svd(a).S)
    close(u * s[:, None] @ vh, a)
    u, s, v = pd.svd_2d(a)
    close(u * s[:, None] @ v.swapaxes(1, 2), a)
    w, v = pd.eigh(a)
    close(w, np.linalg.eigvalsh(a))
    close(np.tril(v * w[:, None] @ v.swapaxes(1, 2)), np.tril(a))
    assert np.array_equal(pd.eigvalsh(a), w)
    for side in ("left", "right"):
        close(np.stack(pd.polar(a[:99], side), 1), [scipy.linalg.polar(m.astype(float), side) for m in a[:99]], 200)


def test_each_way_back(rng, dtype, close):
    m = transforms(rng, 4, 50).astype(dtype)
    close(pd.invert_affine(pd.decomp_affine(m)).to_matrix(), np.linalg.inv(m), 100)
    close(pd.unmatrix_2d(m[..., :2, :3], degrees=True).to_matrix(), m[..., :2, :3])
    close(pd.decomp_camera(m[..., :3, :]).to_matrix(), m[..., :3, :])
    m[..., 3, :3] = 0.1
    close(pd.unmatrix(m, degrees=True).to_matrix(), m)
    close(pd.decomp_perspective(m).to_matrix(), m)
    volumes = pd.Frustum(-1, rng.uniform(1, 2, 2).astype(dtype), -1, 1, 1, 4, -1, [False, True])
    found = pd.decomp_projection(volumes.to_matrix(0, 1), 0, 1)
    close(np.stack(found[:7]), np.broadcast_arrays(*volumes)[:7])
    assert found.orthographic.tolist() == [False, True]


def test_rotation_vectors_and_joints(rng, dtype, close):
    q = Rotation.random(200, rng).as_quat().astype(dtype)
    vectors = pd.to_rotation_vector(q, degrees=True)
    close(vectors, Rotation.from_quat(q).as_rotvec(degrees=True))
    close(pd.from_rotation_vector(vectors, degrees=True), Rotation.from_rotvec(vectors, degrees=True).as_quat())
    swing, twist = pd.swing_twist(q, [0, 0, 2])
    close(pd.quat_to_matrix(swing) @ pd.quat_to_matrix(twist), pd.quat_to_matrix(q))
    assert not twist[:, :2].any()


def test_a_curve_is_baked_along_any_axis(rng, dtype, close):
    scale = np.stack(np.broadcast_arrays(np.linspace(1, -1, 9), np.linspace(2, -2, 9), 1), axis=-1)
    rotation = pd.from_rotation_vector(np.linspace(0, 6, 9)[:, None] * [0, 0, 1])
    frames = np.broadcast_to(pd.Trs([0, 0, 0], rotation, scale).to_matrix(), (2, 9, 4, 4)).astype(dtype)
    scale[4] = scale[3]
    frames[:, 4] = pd.Trs([0, 0, 0], rotation[4], scale[4]).to_matrix()
    for found in (pd.decomp_trs_from(frames, axis=-1), pd.decomp_trs_from(frames, axis=1, workers=2)):
        close(found.to_matrix(), frames)
        assert ((found.rotation[:, 1:] * found.rotation[:, :-1]).sum(axis=-1) > 0).all()
    assert np.array_equal(pd.decomp_trs_from(frames.swapaxes(0, 1)).scale, found.scale.swapaxes(0, 1))
    start = pd.Trs([0, 0, 0], [[0, 0, 0, 1], [0, 0, 0, -1]], [1, 1, 1])
    assert pd.decomp_trs_from(frames[0], start).rotation[:, 0, 3].tolist() == [1, -1]
    frames[1, 2, 0, 0] = np.nan
    with pytest.raises(ValueError, match=r"matrix \[2, 1\]"):
        pd.decomp_trs_from(frames.swapaxes(0, 1))
    assert np.isnan(pd.decomp_trs_from(frames, axis=1, errors="nan").residual).sum() == 1


def test_tracks_and_blends(rng, dtype, close):
    rotations, times, when = Rotation.random(5, rng), np.arange(5) + 1.7e9, rng.uniform(0, 4, 50) + 1.7e9
    track = pickle.loads(pickle.dumps(pd.Track(times, rotations.as_matrix().astype(dtype))))
    close(track(when), Slerp(times, rotations)(when).as_matrix())
    m = transforms(rng, 5).astype(dtype)
    close(pd.Track(np.arange(5, dtype=dtype), m, "cubic", clamped=True)(np.arange(5)), m)
    close(pd.Track(times, m, "step")(times + 0.9), m)
    close(pd.blend(m, np.eye(5)), m)
    close(pd.blend(pd.decomp_affine(m, scalar_first=True), np.ones(5)), pd.blend(m, np.ones(5)))
    close(pd.interpolate_css(m[0], m[1], [0, 1]), m[:2])


def test_pairs_at_many_times(rng, dtype, close):
    (a, b), t = transforms(rng, 2, 3, 1).astype(dtype), np.linspace(0, 1, 700)
    assert np.array_equal(pd.interpolate(a, b, t)[:, 350], pd.interpolate(a[:, 0], b[:, 0], t[350]))
    (a, b), pivot = (m[0, 0, :2, :3] for m in (a, b)), np.array([1, 2, 1], dtype)
    close(pd.interpolate(a, b, t, pivot[:2]) @ pivot, np.linspace(a @ pivot, b @ pivot, 700))


def test_extraction(rng, dtype, close):
    a = transforms(rng, 100).astype(dtype)
    found = pd.extract_rotation(a, max_iterations=200)
    close(pd.quat_to_matrix(found.rotation), pd.nearest_rotation_matrix(a))
    assert found.converged.all() and pd.extract_rotation(a, [0, 0, 0, 1], 1).iterations.tolist() == [1] * 100


@pytest.mark.parametrize("values", [(1, 1, 1), (2, 1, 1), (2, 1, 0), (3, 2, -1)])
def test_the_backward_pass(rng, values):
    left, right = Rotation.random(2, rng).as_matrix()
    a, upstream, steps = left * values @ right, rng.normal(size=(3, 3)), 1e-6 * np.eye(9).reshape(9, 3, 3)
    changes = pd.nearest_rotation_matrix(a + steps) - pd.nearest_rotation_matrix(a - steps)
    expected = (changes * upstream).sum(axis=(1, 2)).reshape(3, 3) / 2e-6
    np.testing.assert_allclose(pd.rotation_derivative(a, upstream), expected, atol=1e-8)


def test_scalar_first_moves_each_quaternion_and_parts_remember_it(rng):
    m, points, q = transforms(rng, 7), rng.normal(size=(2, 7, 5, 3)), rng.normal(size=(7, 4))
    calls = {
        "decomp_trs": [m],
        "decomp_trs_from": [m],
        "decomp_affine": [m],
        "decomp_perspective": [m],
        "decomp_camera": [m[:, :3]],
        "nearest_rotation": [m],
        "nearest_rotation_from": [m, q],
        "extract_rotation": [m, q],
        "fit_rigid": points,
        "fit_similarity": points,
        "fit_directions": points,
        "from_euler": [q[:, :3], "xyz"],
        "from_rotation_vector": [q[:, :3]],
        "quat_to_matrix": [q],
        "to_euler": [q, "xyz"],
        "to_euler_within": [q, "xyz", None, 0],
        "to_rotation_vector": [q],
        "swing_twist": [q, [1, 2, 3]],
    }
    functions = {name: each for name, each in vars(pd).items() if inspect.isfunction(each)}
    takers = {name for name, each in functions.items() if "scalar_first" in inspect.signature(each).parameters}
    assert takers == {*calls, "invert_affine", "blend", "fit_rms"}
    assert all({"errors", "workers"} <= set(inspect.signature(each).parameters) for each in functions.values())
    for name, arguments in calls.items():
        usual = functions[name](*arguments)
        first = functions[name](*(np.roll(x, 1, -1) if x is q else x for x in arguments), scalar_first=True)
        for field, a, b in (
            zip(usual._fields, usual, first, strict=True) if isinstance(usual, tuple) else [("", usual, first)]
        ):
            assert np.array_equal(np.roll(a, 1, -1) if a.shape == (7, 4) and field != "p" else a, b), name
        if hasattr(usual, "to_matrix"):
            assert np.array_equal(pickle.loads(pickle.dumps(first._replace())).to_matrix(), usual.to_matrix())
            assert np.array_equal(type(usual)(*first).to_matrix(scalar_first=True), usual.to_matrix())
    fit, parts = pd.fit_rigid(*points, scalar_first=True), pd.decomp_affine(m, scalar_first=True)
    assert np.array_equal(pd.fit_rms(fit, *points), pd.fit_rms(pd.fit_rigid(*points), *points))
    assert np.allclose(pd.invert_affine(parts).to_matrix(), np.linalg.inv(m))
