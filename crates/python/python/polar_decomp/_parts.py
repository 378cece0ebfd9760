"""Tuples of parts. They remember being made with `scalar_first` or `degrees`, so the way back needs no reminder."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias, TypeVar

import numpy as np

from ._arguments import Array, Shape, Stack, stack

# It reads as an array, and anything like one may be put in its place.
Part: TypeAlias = Array | Any
Parts = TypeVar("Parts")


class _Marked:
    __slots__ = ()


def markable(suffix: str, *kinds: Any) -> None:
    """Gives each kind a subclass that is the mark. It survives `_replace`, copying and pickling."""
    for kind in kinds:
        members = {"__slots__": (), "__module__": kind.__module__, "__qualname__": f"{kind.__qualname__}._marked"}
        kind._marked = type(kind.__name__ + suffix, (kind, _Marked), members)


def made(kind: type[Parts], marked: bool, values: Iterable[Any]) -> Parts:
    chosen: type[Parts] = vars(kind)["_marked"] if marked else kind
    return chosen(*values)


def is_marked(parts: object, told: bool | None) -> bool:
    return isinstance(parts, _Marked) if told is None else told


def stacks(parts: Any, kind: type, items: Sequence[Shape]) -> list[Stack]:
    """The first fields as arguments. Lists, numbers and integers take the precision of the others."""
    if not isinstance(parts, kind):
        raise TypeError(f"expected a {kind.__name__}, not {type(parts).__name__}")
    fields: Any = parts
    return [
        stack(name, value, [item], follows=not isinstance(value, np.ndarray | np.generic) or value.dtype.kind != "f")
        for name, value, item in zip(fields._fields, fields, items, strict=False)
    ]
