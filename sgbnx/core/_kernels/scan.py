"""Read edges from lines of text, as long as the lines are plain.

A plain line has integers of at most 18 digits, written as Python writes them, in the
two columns of ids, and no odd byte anywhere. The scanner stops at any other line and
leaves it to the general reader. The text ends with a newline, which stops every loop.
"""

import cython
from cython.cimports.libc.stdint import int64_t, uint8_t, uint64_t

# The kinds of byte. A newline is odd.
ODD = cython.declare(cython.const[uint8_t], 0)
ORDINARY = cython.declare(cython.const[uint8_t], 1)
BLANK = cython.declare(cython.const[uint8_t], 2)
DELIMITER = cython.declare(cython.const[uint8_t], 3)
KINDS = {"odd": ODD, "ordinary": ORDINARY, "blank": BLANK, "delimiter": DELIMITER}
NOT_PLAIN = cython.declare(cython.const[int64_t], -1)


@cython.final
@cython.cclass
class Scanner:
    """`kinds` has the kind of each of the 256 bytes.

    With `by_blanks`, any run of blanks is a delimiter. With `has_attributes`, only the
    dict of NetworkX's write_edgelist may follow the ids.

    Each step takes a place in the text, and returns the place after it or NOT_PLAIN.
    """

    kinds: cython.const[uint8_t][::1]
    source: int64_t
    target: int64_t
    by_blanks: cython.bint
    has_attributes: cython.bint
    data: cython.const[uint8_t][::1]
    out: int64_t[:, ::1]

    def __init__(
        self,
        kinds: cython.const[uint8_t][::1],
        columns: tuple[int, int],
        by_blanks: cython.bint,
        has_attributes: cython.bint,
    ) -> None:
        self.kinds, self.by_blanks = kinds, by_blanks
        self.has_attributes = has_attributes
        self.source, self.target = columns

    def scan(
        self,
        data: cython.const[uint8_t][::1],
        start: int64_t,
        out: int64_t[:, ::1],
    ) -> tuple[int, int]:
        """Fill rows of `out`; return their number and the start of the next line."""
        count: int64_t = 0
        self.data, self.out = data, out
        with cython.nogil:
            while start < data.shape[0] and count < out.shape[0]:
                following: int64_t = self.read_line(start, count)
                if following == NOT_PLAIN:
                    break
                count, start = count + 1, following
        return count, start

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def read_line(self, at: int64_t, row: int64_t) -> int64_t:
        column: int64_t = 0
        last: int64_t = max(self.source, self.target)
        at = self.skip_blanks(at)
        while True:
            if column == self.source or column == self.target:
                at = self.read_id(at, row, column == self.target)
            else:
                at = self.skip_cell(at)
            if at != NOT_PLAIN and column == last:
                return self.skip_rest(at)
            if at != NOT_PLAIN:
                at = self.skip_delimiter(at)
            if at == NOT_PLAIN:
                return at
            column += 1

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def read_id(self, at: int64_t, row: int64_t, side: int64_t) -> int64_t:
        negative: cython.bint = self.data[at] == ord("-")
        start: int64_t = at + negative
        stop: int64_t = start
        number: uint64_t = 0
        digit: uint64_t = cython.cast(uint64_t, self.data[stop]) - ord("0")
        while digit < 10:
            number = 10 * number + digit
            stop += 1
            digit = cython.cast(uint64_t, self.data[stop]) - ord("0")
        if self.data[start] == ord("0") and stop > at + 1:  # such as 07 and -0
            return NOT_PLAIN
        self.out[row, side] = cython.cast(int64_t, -number if negative else number)
        return stop if 0 < stop - start <= 18 else NOT_PLAIN

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def skip_cell(self, at: int64_t) -> int64_t:
        while self.kind(at) == ORDINARY or (
            self.kind(at) == BLANK and not self.by_blanks
        ):
            at += 1
        return at

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def skip_delimiter(self, start: int64_t) -> int64_t:
        """Step over a delimiter and the blanks around it."""
        at: int64_t = self.skip_blanks(start)
        if self.kind(at) == DELIMITER:
            return self.skip_blanks(at + 1)
        return at if self.by_blanks and at > start else NOT_PLAIN

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def skip_blanks(self, at: int64_t) -> int64_t:
        while self.kind(at) == BLANK:
            at += 1
        return at

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def skip_rest(self, at: int64_t) -> int64_t:
        """Go from the end of the later id to the next line."""
        if self.data[at] == ord("\n"):
            return at + 1
        if self.data[self.skip_blanks(at)] != ord("\n"):
            at = self.skip_delimiter(at)
            if at != NOT_PLAIN and self.has_attributes:
                at = self.open_attributes(at)
            if at == NOT_PLAIN:
                return at
        while self.kind(at) != ODD:
            at += 1
        return at + 1 if self.data[at] == ord("\n") else NOT_PLAIN

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def open_attributes(self, at: int64_t) -> int64_t:
        if self.data[at] == ord("{") and self.data[at + 1] in b"'}":
            return at + 1
        return NOT_PLAIN

    @cython.cfunc
    @cython.inline
    @cython.nogil
    @cython.exceptval(check=False)
    def kind(self, at: int64_t) -> uint8_t:
        return self.kinds[self.data[at]]
