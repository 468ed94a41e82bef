"""Alphabetical order, as a dictionary has it in English and in French."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from itertools import groupby
from typing import TypeVar

_Item = TypeVar("_Item")


def sort_key(phrase: str) -> list[str]:
    """Word by word, whatever the case, accents and ligatures."""
    letters = unicodedata.normalize("NFD", phrase.casefold().replace("œ", "oe"))
    return re.findall(r"\w+", "".join(c for c in letters if not unicodedata.combining(c)))


def by_initial(items: Iterable[_Item], name: Callable[[_Item], str]) -> dict[str, list[_Item]]:
    """The items in alphabetical order, under their capital initials."""
    ordered = sorted(items, key=lambda item: sort_key(name(item)))
    groups = groupby(ordered, key=lambda item: sort_key(name(item))[0][0].upper())
    return {initial: list(group) for initial, group in groups}
