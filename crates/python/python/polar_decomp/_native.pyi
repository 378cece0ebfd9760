from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

__all__ = ["__version__", "run"]
__version__: str

def run(
    job: str,
    inputs: Sequence[NDArray[np.floating[Any]] | None],
    leading: Sequence[int],
    shapes: Sequence[Sequence[int]],
    sequence: str,
    workers: int,
) -> tuple[list[NDArray[np.floating[Any]]], tuple[int, str] | None]: ...
