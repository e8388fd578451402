"""Whether the mark in "1,234" or "1.234" parts decimals or thousands, from a table's numbers."""

import re
from collections.abc import Mapping, Sequence

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import DecimalMark, decimal_mark, quoted, reads_both_ways

_GROUPED = re.compile(r"[.,][0-9]{3}[.,]")
_UNGROUPED = re.compile(r"[-+]?[0-9]{4}")


class Marks:
    def __init__(self, numerals: Mapping[int, Sequence[str]], delimiter: str | None) -> None:
        """`numerals` holds the texts in each column of numbers."""
        self._numerals = numerals
        self._delimiter = delimiter
        self.inferred: dict[int, str] = {}
        """A number of each column whose thousands only the other columns show to be such."""

    def of(self, index: int, text: str) -> DecimalMark:
        """The decimal mark with which to read a number that reads both ways."""
        own: DecimalMark = "," if "," in text else "."
        proved = self._proofs[index] or set().union(*self._proofs.values())
        if proved == {own} or (not proved and (own == "." or self._commas_only)):
            return own
        if len(proved) == 1 and (self._groups_thousands or index in self._always_grouped):
            if not self._groups_thousands:
                self.inferred.setdefault(index, text)
            return "." if own == "," else ","
        raise InvalidError(
            f"{quoted(text)} is ambiguous: {quoted(own)} may mark decimals or thousands. "
            "Write numbers with one decimal mark and no thousands, or state the decimal mark."
        )

    @lazy
    def _proofs(self) -> dict[int, set[DecimalMark]]:
        return {
            index: {mark for text in texts if (mark := decimal_mark(text))}
            for index, texts in self._numerals.items()
        }

    @lazy
    def _groups_thousands(self) -> bool:
        return any(_GROUPED.search(text) for texts in self._numerals.values() for text in texts)

    @lazy
    def _always_grouped(self) -> set[int]:
        """The columns that group all their thousands. One such number alone may be a slip."""
        return {
            index
            for index, texts in self._numerals.items()
            if sum(map(reads_both_ways, texts)) > 1 and not any(map(_UNGROUPED.match, texts))
        }

    @lazy
    def _commas_only(self) -> bool:
        """Spreadsheets separate cells with semicolons where the comma marks decimals."""
        points = any("." in text for texts in self._numerals.values() for text in texts)
        return self._delimiter == ";" and not points
