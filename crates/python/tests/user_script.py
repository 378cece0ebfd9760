"""What a user writes. CI has mypy check it, with the examples of the docs."""

import numpy as np
import polar_decomp as pd

p = np.eye(3)
print(
    pd.fit_rigid(p, p).rotation.shape, pd.fit_similarity(p[:, :2], p[:, :2]).angle, pd.fit_rms(pd.fit_rigid(p, p), p, p)
)
print(pd.decomp_trs(p).residual.max(), pd.Trs([7, 8, 9], [0, 0, 0, 1], [2, 1, 1]).to_matrix()[0])
print(pd.svd(p).S.sum(), pd.svd(p, compute_uv=False).sum(), pd.Track([0], [p])(0.5).T)
