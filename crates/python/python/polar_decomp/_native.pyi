from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

__version__: str

class Keys:
    def __new__(
        cls, times: NDArray[Any], matrices: NDArray[Any], steps: bool, tension: float | None, clamped: bool
    ) -> Keys: ...

class Function:
    def __call__(
        self,
        inputs: Sequence[NDArray[np.floating[Any]] | None],
        leading: Sequence[int],
        shapes: Sequence[Sequence[int]],
        workers: int,
        scalar_first: bool,
        setting: int | str | Keys | None,
    ) -> tuple[list[NDArray[np.floating[Any]]], tuple[int, str] | None]: ...

def processors() -> int: ...

# Each function of src/functions.
def __getattr__(name: str) -> Function: ...
