"""Bytes that grow without being copied, for tables that are read in random order."""

import mmap
from contextlib import suppress

Buffer = bytearray | mmap.mmap

_HUGE_PAGE = 1 << 21


def grow_buffer(buffer: Buffer, size: int) -> Buffer:
    """Return the buffer or its successor, with zeros up to at least `size`.

    On Linux a large one is mapped. Its spare pages then take no memory, the heap keeps
    nothing of it afterwards, and it gets huge pages, which are faster to look up.
    """
    if size <= len(buffer):
        return buffer
    is_mapped = size >= _HUGE_PAGE and hasattr(mmap, "MADV_HUGEPAGE")
    try:
        if is_mapped or isinstance(buffer, mmap.mmap):
            return _map_huge_pages(buffer, size)
        buffer.extend(bytes(size - len(buffer)))
        return buffer
    except BufferError:  # a free-threaded Python lets go of another thread's view late
        return grow_buffer(bytearray(buffer), size)
    except OSError as error:
        raise MemoryError(error) from None


def _map_huge_pages(buffer: Buffer, size: int) -> mmap.mmap:
    size += -size % _HUGE_PAGE  # or else the mapping is not aligned for huge pages
    if isinstance(buffer, mmap.mmap):
        buffer.resize(2 * size)
        return buffer
    pages = mmap.mmap(-1, size, mmap.MAP_PRIVATE)
    with suppress(OSError):  # the system may have none
        pages.madvise(mmap.MADV_HUGEPAGE)
    pages.write(buffer)
    return pages
