"""No byte is lost on its way into a stream, or out of an archive."""

import bz2
import gzip
import io
import lzma
import os
import random
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import sgbnx
from sgbnx import core
from sgbnx.core.base import read_chunks
from support import needs_posix, saved

g = core.random_graph(2000, 20_000, seed=0)
ARCHIVES = {"gz": gzip, "bz2": bz2, "xz": lzma}


class Sipping(io.RawIOBase):
    def __init__(self, most, room=10**9):
        self.most, self.room, self.data = most, room, bytearray()

    def writable(self):
        return True

    def write(self, data):
        if len(self.data) >= self.room:
            return None
        self.data += (part := data[: self.most])
        return len(part)


@pytest.mark.parametrize("encoding", [None, "ascii", "utf-16"])
def test_raw_stream_that_takes_a_part_gets_all(encoding):
    raw = Sipping(1000)
    file = io.TextIOWrapper(raw, encoding, write_through=True) if encoding else raw
    sgbnx.write_gb(g, file)
    assert raw.data.decode(encoding or "ascii") == saved(g).decode()


@pytest.mark.parametrize("raw", [Sipping(1000, room=5000), Sipping(0)])
def test_raw_stream_that_takes_no_more_is_an_error(raw):
    with pytest.raises(BlockingIOError):
        sgbnx.write_gb(g, raw)


def test_writer_that_returns_nothing_is_given_each_byte_once():
    class Collecting(list):
        write = list.append

    sgbnx.write_gb(g, chunks := Collecting())
    assert b"".join(chunks) == saved(g)


def test_unbuffered_socket_gets_all():
    ours, theirs = socket.socketpair()
    ours.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 4096)
    ours.settimeout(60)  # with which a send returns early
    with theirs, theirs.makefile("rb") as reader, ThreadPoolExecutor() as pool:
        received = pool.submit(reader.read)
        with ours, ours.makefile("wb", buffering=0) as file:
            sgbnx.write_gb(g, file)
        assert received.result() == saved(g)


@needs_posix
def test_pipe_that_has_no_data_yet_is_not_taken_for_its_end():
    ours, theirs = os.pipe()
    os.set_blocking(ours, False)
    os.write(theirs, b"1 2\n" * 2000)
    file, open_end = io.FileIO(ours), io.FileIO(theirs, "w")
    with file, open_end, pytest.raises(BlockingIOError):
        sgbnx.decompose(file)


def command(*arguments, **options):
    program = [sys.executable, "-u", "-m", "sgbnx", *map(str, arguments)]
    return subprocess.run(program, stderr=subprocess.PIPE, timeout=120, **options)


@needs_posix
@pytest.mark.parametrize(
    "arguments",
    [
        ("convert", "multi.gb", "-", "--to", "json"),
        ("trees", "multi.gb"),
        ("info", "multi.gb", "--json"),
    ],
)
def test_unbuffered_command_that_runs_out_of_room_fails(multi, arguments):
    import resource

    size = len(command(*arguments, stdout=subprocess.PIPE).stdout) - 1
    # The limit holds for any file, so neither Python nor coverage may write one.
    env = {name: value for name, value in os.environ.items() if "COVERAGE" not in name}
    with Path("out").open("wb") as file:
        result = command(
            *arguments,
            stdout=file,
            env=env | {"PYTHONDONTWRITEBYTECODE": "1"},
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size)),
        )
    assert (result.returncode, result.stderr.count(b"\n")) == (1, 1)


@needs_posix
@pytest.mark.parametrize(
    ("name", "mode"), [("/dev/stdout", "ab"), ("/dev/fd/1", "r+b"), ("link", "ab")]
)
def test_standard_output_by_name_goes_on_where_it_was(multi, name, mode):
    Path("link").symlink_to("/dev/stdout")
    (log := Path("log")).write_bytes(b"before\n")
    with log.open(mode) as file:
        file.seek(0, os.SEEK_END)
        assert command("convert", multi, name, stdout=file).returncode == 0
        os.write(file.fileno(), b"after\n")
    assert log.read_bytes() == b"before\n" + Path(multi).read_bytes() + b"after\n"


def unpacked(suffix, data):
    (path := Path(f"data.{suffix}")).write_bytes(data)
    return b"".join(read_chunks(path))


@pytest.mark.parametrize("padding", [0, 4, 1 << 20])
@pytest.mark.parametrize("suffix", ARCHIVES)
def test_every_stream_of_an_archive_is_read(suffix, padding):
    parts = [b"1 2\n", b"", b"\0" * (1 << 20), random.Random(1).randbytes(600_000)]
    streams = (ARCHIVES[suffix].compress(part) + b"\0" * padding for part in parts)
    assert unpacked(suffix, b"".join(streams)) == b"".join(parts)


@pytest.mark.parametrize("suffix", ARCHIVES)
def test_damaged_second_stream_is_a_format_error(suffix):
    first, second = (ARCHIVES[suffix].compress(x) for x in (b"1 2\n", b"3 4\n" * 9))
    flipped = [second[:i] + bytes([second[i] ^ 255]) + second[i + 1 :] for i in (0, 15)]
    for rest in [*flipped, b"5 6\n", *(second[:i] for i in range(1, len(second)))]:
        Path(f"edges.{suffix}").write_bytes(first + rest)
        with pytest.raises(sgbnx.FormatError, match="archive is broken"):
            sgbnx.decompose(f"edges.{suffix}")


def test_command_ends_in_silence_when_its_pipe_closes():
    core.save_graph(core.random_graph(30, 435, seed=0), "k30.gb")
    program = [sys.executable, "-m", "sgbnx", "trees", "k30.gb"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(program, **pipes) as process:
        assert process.stdout.readline().count(b"--") == 29
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 1)


@pytest.mark.parametrize("command", ["trees", "verify"])
def test_output_left_in_the_buffer_is_dropped_in_silence(command, multi):
    reader, writer = os.pipe()
    os.close(reader)
    # Before Python 3.13, only -X dev reports a stream that fails as it is discarded.
    program = [sys.executable, "-u", "-X", "dev", "-m", "sgbnx", command, multi]
    with os.fdopen(writer, "wb") as pipe:
        done = subprocess.run(program, stdout=pipe, stderr=subprocess.PIPE, check=False)
    assert (done.stderr, done.returncode) == (b"", 1)
