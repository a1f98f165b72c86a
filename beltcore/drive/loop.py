"""The pulleys as the belt meets them: two, or many."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from beltcore.drive.path import Path
from beltcore.sheet import Symbol

# In degrees. The makers rate a pulley from the first; under the second the belt hardly bends.
RATED_WRAP, LIGHT_WRAP = 120, 30


class Contact(NamedTuple):
    """The belt on one pulley, or on `count_alike` of one kind.

    Attributes:
        name: Suits a sentence, such as “the small pulley”.
        is_roller: It is driven with under `RATED_WRAP`, so friction alone judges its grip; or it
            presses the belt on such rollers.
    """

    name: str
    diameter: Symbol
    wrap: Symbol
    back: bool = False
    is_roller: bool = False
    count_alike: int = 1

    @property
    def is_grazed(self) -> bool:
        """Whether it bends the belt too little for the makers' rules on bending to apply."""
        return self.is_roller and self.wrap.value < LIGHT_WRAP


@dataclass(frozen=True, eq=False)
class Loop:
    """One belt round its pulleys. Only a drive with two working pulleys has a `path`."""

    contacts: tuple[Contact, ...]
    length: Symbol
    path: Path | None = None

    @classmethod
    def of_pair(cls, path: Path) -> "Loop":
        """The driver, the driven pulley, and then any guide pulleys."""
        pulleys = path.pulleys
        small = Contact("the small pulley", pulleys.small, path.wrap_small)
        large = Contact("the large pulley", pulleys.large, path.wrap_large)
        contacts = [small, large] if pulleys.small is pulleys.d1 else [large, small]
        if pulleys.arrangement == "perpendicular" and pulleys.d3 is not None:
            quarter = Symbol("β_3", 90, "°", "derived")
            contacts += 2 * [Contact("the guide pulleys", pulleys.d3, quarter)]
        return cls(tuple(contacts), path.length, path)

    def rated_at(self, working: Sequence[int]) -> Sequence[int]:
        """Those of the working pulleys that can limit the pull. Of a pair, the small one does."""
        return working if self.path is None else [self.smallest(working)]

    def wrapped(self, among: Sequence[int]) -> list[int]:
        """Those that are no rollers. The driver is always one of them."""
        return [index for index in among if not self.contacts[index].is_roller]

    def smallest(self, among: Sequence[int]) -> int:
        if (found := self._smallest.get(key := tuple(among))) is None:
            found = min(self.wrapped(among), key=lambda index: self.contacts[index].diameter.value)
            self._smallest[key] = found
        return found

    @cached_property
    def _smallest(self) -> dict[tuple[int, ...], int]:
        """`select` asks several times for each belt."""
        return {}

    @cached_property
    def bends(self) -> int:
        """On each lap."""
        return sum(each.count_alike for each in self.contacts if not each.is_grazed)

    def least_wrapped(self, working: Sequence[int]) -> Contact:
        contacts = (self.contacts[index] for index in self.wrapped(self.rated_at(working)))
        return min(contacts, key=lambda contact: contact.wrap.value)
