"""Tuples of parts. They remember being made with `scalar_first` or `degrees`, so the way back needs no reminder."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeAlias, TypeVar, cast

import numpy as np

from ._arguments import Array, Shape, Stack, leading_shape, stack

# It reads as an array, and anything like one may be put in its place.
Part: TypeAlias = Array | Any
Kind = TypeVar("Kind", bound="Parts")


class Parts:
    """What all named tuples of parts share."""

    # The shape of one item in each field.
    _items: ClassVar[Sequence[Shape]]
    # The keyword that changes the meaning of some fields, and those fields.
    _keyword: ClassVar[str] = ""
    _governed: ClassVar[Sequence[str]] = ()
    # The values as the package made them. While a field still holds one, its convention is known for certain.
    _own: tuple[Any, ...] = ()

    @property
    def at(self: Kind) -> "Picker[Kind]":
        """``parts.at[index]`` picks items by a NumPy index of the leading axes, and keeps their convention.

        >>> from polar_decomp import decomp_trs
        >>> decomp_trs([np.eye(3), 2 * np.eye(3)], scalar_first=True).at[1].to_matrix().diagonal()
        array([2., 2., 2., 1.])
        """
        return Picker(self)

    if not TYPE_CHECKING:

        def _replace(self, /, **fields: Any) -> "Parts":
            edited = super()._replace(**fields)
            edited._own = self._own
            return edited

        __replace__ = _replace


class Picker(Generic[Kind]):
    """Takes the index of `Parts.at`."""

    def __init__(self, parts: Kind) -> None:
        self._parts: Any = parts

    def __getitem__(self, index: Any) -> Kind:
        parts = self._parts
        fields = stacks(parts, type(parts), parts._items)
        leading, index = leading_shape(fields), index if isinstance(index, tuple) else (index,)
        # This refuses an index that would reach into the items.
        np.broadcast_to(False, leading)[index]

        def pick(value: Any, field: Stack) -> Any:
            # A list or a number that serves all items stays one, and so still takes the precision of the arrays.
            if field.follows and leading and not field.leading:
                return value
            whole = field.array if field.leading == leading else np.broadcast_to(field.array, leading + field.item)
            return whole[(*index, *(slice(None),) * len(field.item))]

        picked: Any = parts._make(map(pick, parts, fields))
        picked._own = tuple(new for new, old in zip(picked, parts, strict=True) if _is_own(parts, old))
        return cast(Kind, picked)


class _Marked:
    __slots__ = ()


def markable(suffix: str, *kinds: Any) -> None:
    """Gives each kind a subclass that is the mark. It survives `_replace`, copying and pickling."""
    for kind in kinds:
        members = {"__slots__": (), "__module__": kind.__module__, "__qualname__": f"{kind.__qualname__}._marked"}
        kind._marked = type(kind.__name__ + suffix, (kind, _Marked), members)


def made(kind: type[Kind], marked: bool, values: Iterable[Any]) -> Kind:
    own = tuple(values)
    parts: Kind = (vars(kind)["_marked"] if marked else kind)(*own)
    parts._own = own
    return parts


def _is_own(parts: Parts, value: object) -> bool:
    return any(value is own for own in parts._own)


def is_marked(parts: object, told: bool | None) -> bool:
    """Whether the parts have w first, or degrees. The keyword, `told`, settles it for the caller's own values."""
    marked = isinstance(parts, _Marked)
    if told is None or bool(told) == marked:
        return marked
    if isinstance(parts, Parts) and any(_is_own(parts, getattr(parts, name)) for name in parts._governed):
        raise ValueError(f"these parts were made with {parts._keyword}={marked}, so leave that keyword out")
    return bool(told)


def stacks(parts: Any, kind: type, items: Sequence[Shape]) -> list[Stack]:
    """The first fields as arguments. Lists, numbers and integers take the precision of the others."""
    if not isinstance(parts, kind):
        raise TypeError(f"expected a {kind.__name__}, not {type(parts).__name__}")
    fields: Any = parts
    return [
        stack(name, value, [item], follows=not isinstance(value, np.ndarray | np.generic) or value.dtype.kind != "f")
        for name, value, item in zip(fields._fields, fields, items, strict=False)
    ]
