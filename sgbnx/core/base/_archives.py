"""gzip, bzip2 and xz, read to their very end."""

import bz2
import gzip
import lzma
import re
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, Any, NamedTuple

CHUNK_BYTES = 1 << 19

BROKEN_ARCHIVE = (EOFError, OSError, lzma.LZMAError, zlib.error)


class Archive(NamedTuple):
    magic: re.Pattern[bytes]
    unpack: Callable[[Any], Iterator[bytes]]  # from an open file to its chunks
    pack: Callable[[Any], Any]  # from an open file to one that compresses into it


def _unpack_gzip(file: IO[bytes]) -> Iterator[bytes]:
    with gzip.GzipFile(fileobj=file, mode="rb") as content:
        yield from iter(partial(content.read, CHUNK_BYTES), b"")


def _pack_gzip(file: IO[bytes]) -> gzip.GzipFile:
    """Leave out the name and the time, so that equal graphs give equal files."""
    return gzip.GzipFile("", "wb", compresslevel=6, fileobj=file, mtime=0)


def _unpack_streams(new_decompressor: Any, file: IO[bytes]) -> Iterator[bytes]:
    """Unpack one stream after another, with any null bytes between them.

    Python's own files end without a word at the first thing that is no good stream.
    """
    stream, waiting = new_decompressor(), bytearray()
    for data in iter(partial(file.read, CHUNK_BYTES), b""):
        while data or not (stream.eof or stream.needs_input):
            if stream.eof:
                if not (data := data.lstrip(b"\0")):
                    break
                stream = new_decompressor()
            waiting += stream.decompress(data, CHUNK_BYTES - len(waiting))
            data = stream.unused_data
            if len(waiting) == CHUNK_BYTES:
                yield bytes(waiting)
                waiting.clear()
    if not stream.eof:
        raise EOFError("it ends within a stream")
    if waiting:
        yield bytes(waiting)


ARCHIVES = {
    ".gz": Archive(re.compile(b"\x1f\x8b\x08"), _unpack_gzip, _pack_gzip),
    ".bz2": Archive(
        re.compile(b"BZh[1-9](1AY&SY|\x17rE8P\x90)"),
        partial(_unpack_streams, bz2.BZ2Decompressor),
        partial(bz2.open, mode="wb"),
    ),
    ".xz": Archive(
        re.compile(b"\xfd7zXZ\x00"),
        partial(_unpack_streams, lzma.LZMADecompressor),
        partial(lzma.open, mode="wb"),
    ),
}
