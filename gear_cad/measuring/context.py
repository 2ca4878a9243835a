"""What a file's reader may ask of the reading as a whole."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Protocol, TypeVar

if TYPE_CHECKING:
    from gear_cad.model.features import Glimpse, Scene

# Given a first look at each solid of a large assembly, says which of them need not be measured.
Spare = Callable[[Sequence["Glimpse"]], Collection[int]]
_Parsed = TypeVar("_Parsed")


@dataclass(frozen=True, slots=True)
class Step:
    """Where the reading stands."""

    file: str
    size_bytes: int
    solid: int | None = None
    count: tuple[int, int] = field(default=(0, 0), compare=False)  # solids begun, and in all


class Context(Protocol):
    is_isolated: bool  # the process is the reading's own, so it may be ended if it hangs

    @property
    def spare(self) -> Spare | None:
        """None if every solid of this file is to be measured."""

    def parsed(self, parse: Callable[[], _Parsed]) -> _Parsed:
        """What `parse` gives; or gave, where the file is read again for solids that were spared."""

    def opening(self, size_bytes: int) -> None:
        """Says that the file is about to be parsed. Raises if that crashed the kernel before."""

    def building(self, solid: int, done: int, of: int) -> None:
        """Says that this solid is about to be built, and how far the file has got."""

    def crashes_of(self, solid: int) -> int:
        """How often building it has crashed the kernel."""

    def referred(self, reference: str) -> "Scene | str":
        """Another file that this one names; or why there is none, in words that follow "which"."""
