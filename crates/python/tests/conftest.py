import numpy as np
import pytest


@pytest.fixture
def rng():
    return np.random.default_rng(1)


@pytest.fixture(params=[np.float32, np.float64])
def dtype(request):
    return request.param


@pytest.fixture
def close(dtype):
    """Asserts that a result has the type under test, and is within so many of its epsilons."""

    def check(found, expected, epsilons=32):
        assert found.dtype == dtype and found.shape == np.shape(expected)
        np.testing.assert_allclose(
            found, expected, rtol=0, atol=epsilons * np.finfo(dtype).eps * max(1, np.abs(expected).max())
        )

    return check
