"""What the reader and the writer of .gb files agree on."""

import re
import string

from . import _checksum_kernel as kernel

MAX_STRING = 4095
MAX_ID = 154

UTIL_TYPES = re.compile("[ZISVA]{14}")

VERTICES_LINE = b"* Vertices"
ARCS_LINE = b"* Arcs"
CHECKSUM_LINE = b"* Checksum"
MARK = b"(sgbnx extras follow)"  # after its digits, where Knuth's reader does not look

# A character's code is its place here. The rest all have the code 127.
_ALPHABET = (
    string.digits
    + string.ascii_uppercase
    + string.ascii_lowercase
    + "_^~&@,;.:?!%#$+-*/|\\<=>()[]{}`'\" \n"
)
CODES = bytes(_ALPHABET.find(chr(byte)) % 128 for byte in range(256))
_STARRED_LINE = re.compile(rb"^\*.*\n", re.MULTILINE)

UNSAVABLE = re.compile(r"[^ !#-\[\]-~]")  # all but printable ASCII; and " and \
_SAVED_AS = UNSAVABLE.sub("?", bytes(range(256)).decode("latin-1")).encode()


def without_padding(block: bytes) -> bytes:
    """Remove the blanks and tabs at the ends of lines, which do not count."""
    if b"\t" in block or (b" " in block and kernel.has_blank_at_an_end(block)):
        return b"\n".join([line.rstrip(b" \t") for line in block.split(b"\n")])
    return block


def sum_all(total: int, lines: bytes) -> int:
    """Return the checksum after all of `lines`."""
    return int(kernel.extend(total, lines, CODES))


def sum_unstarred(total: int, lines: bytes) -> int:
    """Return the checksum after those `lines` that do not begin with a star."""
    unstarred = _STARRED_LINE.sub(b"", lines) if b"*" in lines else lines
    return int(kernel.extend(total, unstarred, CODES))


def make_savable(texts: list[str], limit: int = MAX_STRING) -> list[str]:
    """Return strings as a file can hold them."""
    texts = [text[:limit] for text in texts]  # which also makes a subclass a plain str
    if not UNSAVABLE.search("".join(texts)):
        return texts
    saved = {  # once for each text, which may stand for a category
        text: text.encode("ascii", "replace").translate(_SAVED_AS).decode()
        for text in set(texts)
    }
    return list(map(saved.__getitem__, texts))
