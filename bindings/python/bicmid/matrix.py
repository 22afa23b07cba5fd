"""Parity-check matrices."""
import os

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Bits, optional, shaped
from ._call import OUT, Getter, call, copy_of, long_call
from ._convert import whole
from ._handle import Handle
from .errors import ArgumentError


class Matrix(Handle):
    """A parity-check matrix from a dense array of 0 and 1. `punctured` flags the columns that are not sent.

    >>> Matrix([[1, 1, 0], [0, 1, 1]]).entries
    4
    """

    rows = Getter("matrix_rows", int, "The checks.")
    columns = Getter("matrix_columns", int, "The length of a codeword, with its punctured bits.")
    entries = Getter("matrix_entries", int, "The ones.")

    def __init__(self, dense: ArrayLike, punctured: ArrayLike | None = None) -> None:
        given = shaped("dense", dense, np.uint8, None, None)
        if given.max() > 1:
            raise ArgumentError("dense must hold only 0 and 1")
        row, column = np.nonzero(given)
        self._pointer = self.from_entries(given.shape[0], given.shape[1], row, column, punctured)._pointer

    @classmethod
    def from_entries(cls, rows: int, columns: int, row_of_entry: ArrayLike, column_of_entry: ArrayLike,
                     punctured: ArrayLike | None = None) -> "Matrix":
        """Takes the places of the ones, as a sparse matrix's nonzero() gives them."""
        row = shaped("row_of_entry", row_of_entry, np.uint32, None)
        column = shaped("column_of_entry", column_of_entry, np.uint32, row.size)
        flags = optional("punctured", punctured, np.uint8, whole("columns", columns))
        return cls._adopt(call("matrix_create", OUT, rows, columns, row, column, row.size, flags))

    @classmethod
    def from_file(cls, path: str | os.PathLike[str]) -> "Matrix":
        """Reads an alist or a quasi-cyclic file."""
        return cls._adopt(call("matrix_create_from_file", OUT, path))

    @classmethod
    def quasi_cyclic(cls, shifts: ArrayLike, lifting: int, punctured: ArrayLike | None = None) -> "Matrix":
        """Expands each shift to a rotated identity, and -1 to zeros. `punctured` flags block columns."""
        base = shaped("shifts", shifts, np.int32, None, None)
        flags = optional("punctured", punctured, np.uint8, base.shape[1])
        return cls._adopt(call("matrix_create_quasi_cyclic", OUT, base.shape[0], base.shape[1], lifting, base, flags))

    @classmethod
    def peg(cls, rows: int, columns: int, degrees: ArrayLike, shares: ArrayLike | None = None,
            seed: int = 1) -> "Matrix":
        """Grows a matrix whose columns have these degrees in these shares."""
        given = shaped("degrees", degrees, np.uintc, None)
        return cls._adopt(long_call("matrix_create_peg", OUT, rows, columns, given,
                                    optional("shares", shares, np.float64, given.size), given.size, seed))

    @property
    def punctured(self) -> Bits:
        """One flag a column: 1 where the bit is not sent."""
        return copy_of("matrix_punctured", self, np.uint8, self.columns)

    def nonzero(self) -> tuple[NDArray[np.uint32], NDArray[np.uint32]]:
        """Gives the row and the column of each one."""
        starts = copy_of("matrix_row_starts", self, np.uint32, self.rows + 1)
        return (np.repeat(np.arange(self.rows, dtype=np.uint32), np.diff(starts)),
                copy_of("matrix_entry_columns", self, np.uint32, self.entries))
