"""The answers are NumPy's and SciPy's."""

import ctypes
import doctest
import inspect
import itertools
import os
import re
from pathlib import Path

import numpy as np
import polar_decomp as pd
import pytest
import scipy.linalg
from scipy.spatial.transform import Rotation, Slerp

ROOT = Path(__file__).parents[3]
SEQUENCES = ["".join(axes) for axes in itertools.product("xyz", repeat=3) if axes[0] != axes[1] != axes[2]]


def trs(rng, count):
    rotation, m = Rotation.from_quat(rng.normal(size=(count, 4))), np.tile(np.eye(4), (count, 1, 1))
    scale = rng.uniform(0.5, 2, (count, 3))
    m[:, :3, :3], m[:, :3, 3] = rotation.as_matrix() * scale[:, None], rng.normal(size=(count, 3))
    return m, rotation, scale


def test_svd(rng, dtype, close):
    a = rng.normal(size=(3000, 3, 3)).astype(dtype)
    a[::7, 2] = a[::7, 0]
    u, s, vh = pd.svd(a)
    close(s, np.linalg.svd(a).S)
    close(u * s[:, None] @ vh, a)
    assert not np.signbit(s).any() and np.array_equal(pd.svd(a, compute_uv=False), s)
    u, s, vh = pd.svd(a, signed=True)
    close(u * s[:, None] @ vh, a)
    close(np.linalg.det([u, vh]), np.ones((2, 3000)))


@pytest.mark.parametrize("triangle", "LU")
def test_eigh(rng, dtype, close, triangle):
    a = rng.normal(size=(500, 3, 3)).astype(dtype)
    (w, v), expected = pd.eigh(a, triangle), np.linalg.eigh(a, triangle)
    close(w, expected.eigenvalues)
    close(abs((v * expected.eigenvectors).sum(axis=1)), np.ones((500, 3)))


@pytest.mark.parametrize("side", ["right", "left"])
def test_polar(rng, dtype, close, side):
    a = rng.normal(size=(200, 3, 3)).astype(dtype)
    close(np.stack(pd.polar(a, side), axis=1), [scipy.linalg.polar(m.astype(float), side) for m in a], 200)


def test_parts_and_the_way_back(rng, dtype, close):
    m, rotation, scale = trs(rng, 2000)
    parts = pd.decomp_trs(m.astype(dtype))
    close(parts.scale, scale)
    close(pd.quat_to_matrix(parts.rotation), rotation.as_matrix())
    close(pd.quat_to_matrix(pd.nearest_rotation(m.astype(dtype))), rotation.as_matrix())
    close(parts.to_matrix(), m)
    close(pd.decomp_trs(m[:, :3].astype(dtype), [-1, -1, 1]).scale, scale * [-1, -1, 1])
    m[:, :3] = rng.normal(size=(2000, 3, 4))
    close(pd.decomp_affine(m.astype(dtype)).to_matrix(), m)


def test_interpolate(rng, dtype, close):
    m, rotation, scale = trs(rng, 2)
    (a, b), t = m.astype(dtype), np.linspace(0, 1, 9)
    found = pd.interpolate(a, b, t)
    close(found[:, :3, :3], Slerp([0, 1], rotation)(t).as_matrix() * np.linspace(*scale, 9)[:, None])
    for corner in (np.s_[..., :, :], np.s_[..., :3, :], np.s_[..., :3, :3]):
        assert np.array_equal(pd.interpolate([a[corner]] * 100, b[corner], 0.25), [found[2][corner]] * 100)
    pivot = np.array([1, 2, 3, 1], dtype)
    close(pd.interpolate(a, b, t, pivot[:3]) @ pivot, np.linspace(a @ pivot, b @ pivot, 9))


@pytest.mark.parametrize("sequence", SEQUENCES + [name.upper() for name in SEQUENCES])
def test_euler(rng, dtype, close, sequence):
    angles = rng.uniform([-3, 0.2, -3], [3, 1.4, 3], (100, 3)).astype(dtype)
    q = pd.from_euler(angles, sequence)
    close(q, Rotation.from_euler(sequence, angles).as_quat())
    close(pd.to_euler(q, sequence), Rotation.from_quat(q).as_euler(sequence))
    close(pd.to_euler(q, sequence, near=angles + 6), angles + 2 * np.pi)


def test_fits(rng, dtype, close):
    source, weights = rng.normal(size=(5, 20, 3)).astype(dtype), rng.uniform(1, 2, 20)
    m = Rotation.from_quat(rng.normal(size=(5, 4))).as_matrix()
    target = (2 * source @ m.swapaxes(1, 2) + [7, 8, 9]).astype(dtype)
    close(pd.fit_similarity(source, target, weights).to_matrix()[:, :3], np.dstack([2 * m, np.tile([7, 8, 9], (5, 1))]))
    close(pd.fit_similarity(source, -target, mirror=True).scale, np.full(5, -2.0))
    close(pd.fit_rms(pd.fit_rigid(source, target), source, target), np.sqrt(source.var(axis=1).sum(axis=1)))
    expected = Rotation.align_vectors(target[0], source[0], weights)[0].as_matrix()
    close(pd.quat_to_matrix(pd.fit_directions(source[0], target[0], weights)), expected)

    flat = source[..., :2]
    turned = flat[..., ::-1] * np.array([-3, 3], dtype)
    fit = pd.fit_similarity(flat, turned)
    close(fit.to_matrix(), np.tile([[0, -3, 0], [3, 0, 0]], (5, 1, 1)))
    close(pd.fit_rms(fit, flat, turned), np.zeros(5))


def test_the_bits_are_the_c_librarys(rng, dtype):
    if "DECOMPOSE_LIBRARY" not in os.environ:
        assert "POLAR_DECOMP_NO_SKIPS" not in os.environ
        pytest.skip("DECOMPOSE_LIBRARY names the shared C library")
    call = getattr(ctypes.CDLL(os.environ["DECOMPOSE_LIBRARY"]), f"pdec_svd_f{np.finfo(dtype).bits}")
    a, (u, s, v) = rng.normal(size=(100, 3, 3)).astype(dtype), (np.zeros(shape, dtype) for shape in [(3, 3), 3, (3, 3)])
    for m, *found in zip(a, *pd.svd(a, signed=True), strict=True):
        assert call(m.ctypes, 4, u.ctypes, s.ctypes, v.ctypes) == 0
        assert [x.tobytes() for x in found] == [x.tobytes() for x in (u, s, v.T)]


def test_each_function_has_an_example_that_holds():
    public = [getattr(pd, name) for name in pd.__all__]
    functions = [
        *filter(inspect.isfunction, public),
        *(each.to_matrix for each in public if hasattr(each, "to_matrix")),
        pd.Frustum.fields_of_view,
        pd.Track,
    ]
    assert len(functions) > 10
    for function in functions:
        [test] = doctest.DocTestFinder(recurse=False).find(function, globs={"np": np, **vars(pd)})
        result = doctest.DocTestRunner().run(test)
        assert result.attempted > 0 and result.failed == 0, function


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "crates/python/README.md"])
def test_the_docs_run(page):
    snippets = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)
    assert snippets
    exec("\n".join(snippets), {})
