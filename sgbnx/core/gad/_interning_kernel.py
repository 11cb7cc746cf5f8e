"""Number spelled ids 0, 1, 2, ... as they first appear, and keep their bytes."""

import cython
from cython.cimports.libc.stdint import int32_t, int64_t, uint8_t, uint32_t, uint64_t
from cython.cimports.libc.string import memcmp, memcpy
from cython.cimports.sgbnx.core.base.prefetch import prefetch

Bytes = cython.typedef(cython.pointer[cython.const[uint8_t]])
# An id, and the cell from which to search for it.
Key = cython.struct(text=Bytes, length=int64_t, at=int64_t, mark=uint32_t)

KIND_BITS = cython.declare(cython.const[uint32_t], 7)
LAG = cython.declare(cython.const[int64_t], 8)  # ids, between a fetch and its use


@cython.final
@cython.cclass
class InternTable:
    """A hash table with linear probing, beside the `count` ids as in SpelledIds.

    A cell is 0, or has an id's number plus 1 in its low half. The high half is the id's
    mark: some bits of its hash, and its kind. Only the first `entered` ids have cells.
    """

    cells: uint64_t[::1]
    data: uint8_t[::1]
    offsets: int64_t[::1]
    kinds: uint8_t[::1]
    salt: uint64_t  # odd
    entered: int64_t
    count = cython.declare(int64_t, visibility="readonly")

    def __init__(self, salt: uint64_t) -> None:
        self.salt = salt

    def use_ids(
        self, data: uint8_t[::1], offsets: int64_t[::1], kinds: uint8_t[::1]
    ) -> None:
        """Work on these arrays from now on."""
        self.data, self.offsets, self.kinds = data, offsets, kinds

    def release_ids(self) -> None:
        """Let go of the arrays, so that they can grow."""
        self.data = self.offsets = self.kinds = None

    def use_cells(self, cells: uint64_t[::1]) -> None:
        """Take an empty table, which `catch_up` must fill."""
        self.cells, self.entered = cells, 0

    def catch_up(self, steps: int64_t) -> bool:
        """Give about so many more ids their cells, and say whether all have one."""
        keys = cython.declare(Key[64])
        i: int64_t
        with cython.nogil:
            while self.entered < self.count and steps > 0:
                size: int64_t = min(64, self.count - self.entered)
                for i in range(size):
                    keys[i] = self.key_of(
                        cython.address(self.data[self.offsets[self.entered + i]]),
                        self.length_of(self.entered + i),
                        self.kinds[self.entered + i],
                    )
                for i in range(size):
                    self.enter(keys[i], self.cell_of(keys[i]))
                steps -= size
        return self.entered == self.count

    def look_up(
        self,
        data: cython.const[uint8_t][::1],
        offsets: cython.const[int64_t][::1],
        kinds: cython.const[uint8_t][::1],
        out: int32_t[::1],
        admit: cython.bint,
    ) -> None:
        """Put each id's number in `out`. A new one gets the next with `admit`, or -1.

        To admit, the cells and the arrays must have room for all of the ids.
        """
        keys = cython.declare(Key[64])  # of the ids that are under way
        total: int64_t = out.shape[0]
        i: int64_t
        with cython.nogil:
            # A cell leads to an offset, and that to the bytes. Each is fetched while
            # other ids are at the other steps.
            for i in range(-3 * LAG, total):
                ahead: int64_t = i + 3 * LAG
                if ahead < total:
                    keys[ahead & 63] = self.key_of(
                        cython.address(data[offsets[ahead]]),
                        offsets[ahead + 1] - offsets[ahead],
                        kinds[ahead],
                    )
                if 0 <= i + 2 * LAG < total:
                    self.fetch_offsets(cython.address(keys[i + 2 * LAG & 63]))
                if 0 <= i + LAG < total:
                    self.fetch_bytes(keys[i + LAG & 63])
                if i >= 0:
                    out[i] = self.number_of(keys[i & 63], admit)

    def find(self, text: bytes, kind: uint8_t) -> int:
        """Return one id's number, or -1."""
        return self.number_of(self.key_of(text, len(text), kind), False)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def number_of(self, key: Key, admit: cython.bint) -> int32_t:
        at: int64_t = self.cell_of(key)
        if admit and not self.cells[at]:
            self.store(key)
            self.enter(key, at)
        return number_in(self.cells[at])

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def length_of(self, number: int64_t) -> int64_t:
        return self.offsets[number + 1] - self.offsets[number]

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def key_of(self, text: Bytes, length: int64_t, kind: uint8_t) -> Key:
        """Hash an id, and start to fetch the cell where its search begins."""
        code: uint64_t = hash_of(text, length, kind, self.salt)
        home: int64_t = (code >> 32) * self.cells.shape[0] >> 32
        prefetch(cython.address(self.cells[home]))
        return Key(text, length, home, cython.cast(uint32_t, code) & ~KIND_BITS | kind)

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def fetch_offsets(self, key: cython.pointer[Key]) -> cython.void:
        """Go to the cell that is most likely the id's."""
        key.at = self.marked_cell(key.mark, key.at)
        likely: int32_t = number_in(self.cells[key.at])
        if likely >= 0:
            prefetch(cython.address(self.offsets[likely]))
            prefetch(cython.address(self.offsets[likely + 1]))

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def fetch_bytes(self, key: Key) -> cython.void:
        likely: int32_t = number_in(self.cells[key.at])
        if likely >= 0:
            prefetch(cython.address(self.data[self.offsets[likely]]))
            prefetch(cython.address(self.data[self.offsets[likely + 1]]))

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def cell_of(self, key: Key) -> int64_t:
        """Return the id's cell, or the empty one where it belongs."""
        at: int64_t = self.marked_cell(key.mark, key.at)
        while self.cells[at] and not self.is_spelled(number_in(self.cells[at]), key):
            at = self.marked_cell(key.mark, self.after(at))
        return at

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def marked_cell(self, mark: uint32_t, at: int64_t) -> int64_t:
        """Go on to a cell that has this mark, or is empty."""
        while self.cells[at] and self.cells[at] >> 32 != mark:
            at = self.after(at)
        return at

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def after(self, at: int64_t) -> int64_t:
        return at + 1 if at + 1 < self.cells.shape[0] else 0

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def is_spelled(self, number: int32_t, key: Key) -> cython.bint:
        text: Bytes = cython.address(self.data[self.offsets[number]])
        return self.length_of(number) == key.length and are_equal(
            text, key.text, key.length
        )

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def store(self, key: Key) -> cython.void:
        start: int64_t = self.offsets[self.count]
        memcpy(cython.address(self.data[start]), key.text, key.length)
        self.kinds[self.count] = key.mark & KIND_BITS
        self.count += 1
        self.offsets[self.count] = start + key.length

    @cython.cfunc
    @cython.inline
    @cython.nogil
    def enter(self, key: Key, at: int64_t) -> cython.void:
        self.entered += 1
        self.cells[at] = cython.cast(uint64_t, key.mark) << 32 | self.entered


@cython.cfunc
@cython.inline
@cython.nogil
def number_in(cell: uint64_t) -> int32_t:
    return cython.cast(int32_t, cython.cast(uint32_t, cell)) - 1


@cython.cfunc
@cython.inline
@cython.nogil
def word_at(text: Bytes) -> uint64_t:
    word: uint64_t = 0
    memcpy(cython.address(word), text, 8)
    return word


@cython.cfunc
@cython.inline
@cython.nogil
def are_equal(a: Bytes, b: Bytes, length: int64_t) -> cython.bint:
    """Two words that may overlap cover most ids, and save a call."""
    if not 8 <= length <= 16:
        return not memcmp(a, b, length)
    last: int64_t = length - 8
    return (word_at(a) == word_at(b)) & (word_at(a + last) == word_at(b + last))


@cython.cfunc
@cython.inline
@cython.nogil
def hash_of(text: Bytes, length: int64_t, kind: uint8_t, salt: uint64_t) -> uint64_t:
    """Mix in eight bytes at a time. The last eight may overlap those before them."""
    code: uint64_t = (length << 3 | kind) * salt
    word: uint64_t = 0
    at: int64_t = 0
    if length < 8:
        for at in range(length):
            word = word << 8 | text[at]
        return mixed(code ^ word, salt)
    while at < length - 8:
        code = mixed(code ^ word_at(text + at), salt)
        at += 8
    return mixed(code ^ word_at(text + length - 8), salt)


@cython.cfunc
@cython.inline
@cython.nogil
def mixed(word: uint64_t, salt: uint64_t) -> uint64_t:
    """After one product, a change in the top bit would not depend on the salt."""
    word *= salt
    word = (word ^ word >> 32) * salt
    return word ^ word >> 32
