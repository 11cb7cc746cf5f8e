"""Paths and file objects as streams of bytes: compression, and atomic writes."""

import bz2
import codecs
import errno
import gzip
import io
import lzma
import os
import re
import secrets
import shutil
import zlib
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any, NamedTuple

from ..errors import EARLY_DATA_FAULT, FormatError, WrongTypeError
from ._arguments import show
from ._progress import report_progress

File = str | os.PathLike[str] | IO[Any]

CHUNK_BYTES = 1 << 19


class _Archive(NamedTuple):
    magic: re.Pattern[bytes]
    open: Callable[[Any, str], Any]


def _open_gzip(file: IO[bytes], mode: str) -> gzip.GzipFile:
    """Leave out the name and the time, so that equal graphs give equal files."""
    return gzip.GzipFile("", mode, compresslevel=6, fileobj=file, mtime=0)


_ARCHIVES = {
    ".gz": _Archive(re.compile(b"\x1f\x8b\x08"), _open_gzip),
    ".bz2": _Archive(re.compile(b"BZh[1-9](1AY&SY|\x17rE8P\x90)"), bz2.open),
    ".xz": _Archive(re.compile(b"\xfd7zXZ\x00"), lzma.open),
}


def is_path(file: object) -> bool:
    return isinstance(file, str | os.PathLike)


def is_file(file: object) -> bool:
    return is_path(file) or hasattr(file, "read")


def name_of(file: Any) -> str:
    """Return what messages call a path or a file object."""
    name = file if is_path(file) else getattr(file, "name", None)
    return os.fsdecode(name) if name and is_path(name) else "<stream>"


def suffix_of(file: File) -> str:
    """Return the name's suffix in lower case, looking past that of an archive."""
    name = Path(name_of(file).lower())
    return (name.with_suffix("") if name.suffix in _ARCHIVES else name).suffix


def _archive_named(file: File) -> _Archive | None:
    return _ARCHIVES.get(Path(name_of(file)).suffix.lower()) if is_path(file) else None


def _check(file: object, method: str) -> None:
    if not is_path(file) and not hasattr(file, method):
        raise WrongTypeError(f"path={show(file)} must be a path or an open file")


class _Rewound(io.RawIOBase):
    """A stream whose first bytes have been read already, whole again."""

    def __init__(self, head: bytes, rest: IO[bytes]) -> None:
        self._head, self._rest = io.BytesIO(head), rest

    def read(self, size: int = -1) -> bytes:
        return self._head.read(size) or self._rest.read(size)


def read_chunks(file: Any, *, sniff: bool = True) -> Generator[bytes]:
    """Yield a file's content in chunks that are not empty.

    An archive is known by its path's suffix or, with `sniff`, by its first bytes.
    What a text file object gives is encoded as UTF-8 with a byte-order mark.
    """
    _check(file, "read")
    with ExitStack() as stack:
        stream = file
        if is_path(file):
            stream = stack.enter_context(Path(name_of(file)).open("rb"))
        size = _size(stream) if is_path(file) else None
        task, done = f"reading {Path(name_of(file)).name}", 0
        try:
            for chunk in _unpack(stream, _archive_named(file), sniff):
                done = stream.tell() if size else done + len(chunk)
                report_progress(task, done, size, "B")
                yield bytes(chunk)  # a kernel reads it, so it must not change
        except UnicodeError as error:
            cause = f"the file was opened in an encoding that does not fit it: {error}"
            raise FormatError(cause, path=name_of(file)) from None
        except (EOFError, OSError, lzma.LZMAError, zlib.error) as error:
            if getattr(error, "errno", 0) or isinstance(error, io.UnsupportedOperation):
                raise
            cause = f"the archive is broken: {error}"
            raise FormatError(
                cause, path=name_of(file), code=EARLY_DATA_FAULT
            ) from None


def _size(stream: IO[bytes]) -> int | None:
    return os.fstat(stream.fileno()).st_size if stream.seekable() else None


def _unpack(stream: IO[Any], archive: _Archive | None, sniff: bool) -> Iterator[bytes]:
    head = stream.read(CHUNK_BYTES)
    if isinstance(head, str):
        yield codecs.BOM_UTF8 + head.removeprefix("\ufeff").encode()
        yield from map(str.encode, iter(lambda: stream.read(CHUNK_BYTES), ""))
        return
    while 0 < len(head) < 4096 and (more := stream.read(CHUNK_BYTES)):
        head += more  # a pipe may give too little at once to tell what it holds
    if sniff and not archive:
        archive = next((a for a in _ARCHIVES.values() if a.magic.match(head)), None)
    if archive and not head:
        raise EOFError("it is empty")
    whole = _Rewound(head, stream)
    with archive.open(whole, "rb") if archive else whole as content:
        yield from iter(lambda: content.read(CHUNK_BYTES), b"")


def write_chunks(file: Any, chunks: Iterable[bytes]) -> None:
    """Write the chunks. A path is compressed by its suffix and replaced at once."""
    _check(file, "write")
    with ExitStack() as stack:
        stream = file
        if is_path(file):
            stream = stack.enter_context(_replacing(Path(name_of(file))))
        if archive := _archive_named(file):
            stream = stack.enter_context(archive.open(stream, "wb"))
        wants_text = _wants_text(stream)
        for chunk in chunks:
            stream.write(chunk.decode() if wants_text else chunk)


def _wants_text(stream: IO[Any]) -> bool:
    try:
        stream.write(b"")
    except TypeError:
        return True
    return False


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    """Open a draft beside `path` that takes its place only when it is complete."""
    if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
        with path.open("wb") as stream:
            yield stream
        return
    target = path.resolve()
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(path))
    draft = target.with_name(f".{secrets.token_hex(8)}.tmp")
    try:
        with draft.open("xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            yield stream
        draft.replace(target)
    except OSError as error:
        if error.errno is None:
            raise
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        if draft.exists():
            draft.unlink()
