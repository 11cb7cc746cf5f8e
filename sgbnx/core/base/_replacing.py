"""A path opened for writing, so that it holds the old file or the new, but whole."""

import errno
import os
import re
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path
from typing import IO

from ..errors import warn

_MOST_LINKS = 40  # as in Linux
_BY_EFFECTIVE_IDS = os.access in os.supports_effective_ids


def is_replaceable(name: str) -> bool:
    """Say whether a draft can take this path's place. One cannot that of a stream."""
    path = Path(name)
    return (path.is_file() or not path.exists()) and _descriptor_behind(path) is None


@contextmanager
def opened_for_writing(name: str) -> Iterator[IO[bytes]]:
    """Give a buffered stream. An error of the system names the path."""
    try:
        with _open_destination(name) as stream:
            yield stream
    except OSError as error:
        if error.errno is None:
            raise
        raise OSError(error.errno, error.strerror, name) from None


def _open_destination(name: str) -> AbstractContextManager[IO[bytes]]:
    path = Path(name)
    if not name:
        raise OSError(errno.ENOENT, "The name of the file is empty")
    if name.replace(os.sep, "/").endswith(("/", "/.")):  # which Path would drop
        raise OSError(errno.EISDIR, "This is the name of a folder, not of a file")
    if (descriptor := _descriptor_behind(path)) is not None:
        for stream in filter(None, (sys.stdout, sys.stderr)):
            with suppress(ValueError):  # it may be closed
                stream.flush()
        return os.fdopen(os.dup(descriptor), "wb")
    return _replacing(path) if is_replaceable(name) else path.open("wb")


def _descriptor_behind(path: Path) -> int | None:
    """Return the open file that a path such as /dev/stdout leads to.

    To open that path anew would lose the file's position, and that it is appended to.
    """
    for _ in range(_MOST_LINKS):
        folder = os.path.realpath(path.parent)
        is_ours = re.fullmatch(rf"(/dev|/proc/{os.getpid()}(/task/\d+)?)/fd", folder)
        if is_ours and re.fullmatch("[0-9]{1,9}", path.name):
            return int(path.name)
        if not path.is_symlink():
            break
        path = folder / path.readlink()
    return None


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    """Open a draft beside `path` that takes its place only when it is on the disk."""
    try:
        old = path.stat()  # which refuses a loop of links
    except FileNotFoundError:
        old = None
    target = path.resolve()
    if old and not os.access(target, os.W_OK, effective_ids=_BY_EFFECTIVE_IDS):
        raise OSError(errno.EACCES, os.strerror(errno.EACCES))
    draft = target.with_name(f".{secrets.token_hex(8)}.tmp")
    stream = _new_file(draft, 0o600 if old else 0o666)
    try:
        with stream:
            if old:
                _copy_metadata(draft, target, old)
            yield stream
            stream.flush()
            _sync(stream.fileno())
        _move_into_place(draft, target)
    finally:
        draft.unlink(missing_ok=True)
    with suppress(OSError):  # not every system opens a folder
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _move_into_place(draft: Path, target: Path) -> None:
    try:
        draft.replace(target)
    except PermissionError as error:
        if os.name != "nt":
            raise
        cause = "The file cannot be replaced; close it wherever it is open"
        raise OSError(error.errno, cause) from None


def _new_file(draft: Path, mode: int) -> IO[bytes]:
    try:
        return open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode))
    except PermissionError as error:
        raise OSError(
            error.errno,
            f"The folder {draft.parent} cannot be written to, and the file is first "
            "written there as a draft",
        ) from None


def _copy_metadata(draft: Path, target: Path, old: os.stat_result) -> None:
    """Give the draft the old file's owner, group, mode and extended attributes."""
    new = draft.stat()
    try:
        if old.st_gid != new.st_gid:
            os.chown(draft, -1, old.st_gid)
    except OSError as error:
        if old.st_mode >> 3 & 0o7 != old.st_mode & 0o7:  # else the group is no matter
            cause = "A new file cannot get this one's group; write to another name"
            raise OSError(error.errno, cause) from None
    try:
        if old.st_uid != new.st_uid:
            os.chown(draft, old.st_uid, -1)
    except OSError as error:
        warn(f"{target} cannot keep its owner: {error.strerror}")
    shutil.copymode(target, draft)
    with suppress(OSError):  # not every file system has the rest
        shutil.copystat(target, draft)
        os.utime(draft)


def _sync(descriptor: int) -> None:
    try:
        os.fsync(descriptor)
    except OSError as error:
        if error.errno not in (errno.EINVAL, errno.ENOTSUP):  # it has no such thing
            raise
