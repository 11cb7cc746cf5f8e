"""restore_graph and save_graph."""

import io
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

import sgbnx
from examples_of import records
from sgbnx import FormatError, core
from sgbnx.core import Anomaly
from support import gb_text, restored, saved, traced_memory

SMALL = gb_text('"g",2,2', ['"a",A0', '"b",A1'], ["V1,0,5", "V0,0,5"])
ALPHABET = (
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    "_^~&@,;.:?!%#$+-*/|\\<=>()[]{}`'\" \n"
)


def checksum_of(lines):
    total = 0
    for character in "".join(f"{line}\n" for line in lines):
        total = (2 * total + ALPHABET.index(character)) % (2**30 - 83)
    return total


def named(name):
    g = core.Graph(1)
    g.vertices[0].name = name
    return g


@given(records)
def test_restore_is_the_inverse_of_save(g):
    data = saved(g)
    assert restored(data) == g
    assert saved(restored(data)) == data


@given(records)
def test_lines_are_short_and_summed_as_gb_io_sums_them(g):
    lines = saved(g).decode().splitlines()
    assert max(map(len, lines)) <= 79
    total = checksum_of(line for line in lines if not line.startswith("*"))
    assert lines[-1] == f"* Checksum {total}"


@given(records, st.integers(1, 90))
def test_size_of_the_reads_does_not_matter(g, size):
    class Trickle(io.StringIO):
        def read(self, _=None):
            return super().read(size)

    assert core.restore_graph(Trickle(saved(g).decode())) == g


@pytest.mark.parametrize(
    ("length", "expected"),
    [
        (74, ['"' + "x" * 74 + '",0']),
        (75, ['"' + "x" * 75 + '",', "0"]),
        (76, ['"' + "x" * 76 + '",', "0"]),
        (77, ['"' + "x" * 77 + "\\", '",0']),
        (154, ['"' + "x" * 77 + "\\", "x" * 77 + '",', "0"]),
        (155, ['"' + "x" * 77 + "\\", "x" * 78 + "\\", '",0']),
    ],
)
def test_records_wrap_and_strings_break_at_78(length, expected):
    lines = saved(named("x" * length)).decode().splitlines()
    assert lines[3 : 4 + len(expected)] == [*expected, '"",0']


def test_either_sum_is_read_when_a_string_goes_on_with_a_star():
    g = named("*" * 100)
    lines = saved(g).decode().splitlines()
    records = [line for line in lines if not line.startswith("* ")]
    knuths = f"* Checksum {checksum_of(records)}"
    assert knuths != lines[-1]
    assert restored("\n".join([*lines[:-1], knuths]).encode()) == g


def test_only_a_negative_checksum_goes_unchecked():
    assert restored(SMALL).m == 2
    with pytest.raises(FormatError, match=r"checksum is 0.*check=False"):
        restored(SMALL.replace(b"-1", b"0"))
    assert restored(SMALL.replace(b"-1", b"0"), check=False) == restored(SMALL)


def test_restored_graph_saves_the_records_that_it_had():
    assert (
        saved(restored(SMALL)).split(b"* Checksum")[0] == SMALL.split(b"* Checksum")[0]
    )


def test_extreme_numbers_survive():
    g = core.Graph(1)
    g.new_arc(0, 0, -(2**63))
    g.new_arc(0, 0, 2**63 - 1)
    assert b"V0,0,-9223372036854775808\nV0,A0,9223372036854775807\n" in saved(g)
    assert restored(saved(g)) == g


@pytest.mark.parametrize(
    ("old", "new", "line", "code", "message"),
    [
        (b"* GraphBase", b"GraphBase", 1, 20, "not a .gb file"),
        (b"ZZZZ,", b"ZZZG,", 1, 20, "14 of the letters"),
        (b"2V,", b"2,", 1, 20, "header must end"),
        (b"2V,", b"3000000000V,", 1, 2, "more than 2147483000"),
        (b'"g"', b'g"', 2, 21, "expected a quoted string in field id"),
        (b'"g"', b'"g', 2, 22, "no closing quote"),
        (b'"g",2', b'"g",3', 2, 20, "n is 3, but the header declares 2"),
        (b'"g",2', b'"g",-1', 2, 20, "n is -1"),
        (b"* Vertices", b"* Nodes", 3, 23, "expected '. Vertices'"),
        (b'"b",A1\n', b'"b",A1\n"c",0\n', 6, 24, "after the 2 vertices"),
        (b'"b",A1\n', b"", 5, 14, "declares 2 vertices, but the file has only 1"),
        (b"V0,0,5\n", b"", 8, 17, "declares 2 arcs, but the file has only 1"),
        (b"* Checksum -1", b"0,0,0", 9, 25, "after the 2 arcs"),
        (b"Checksum -1", b"Checksum 7", 9, 11, "checksum is 7"),
        (b'"a",A0', b'"a";A0', 4, 19, "expected a comma after field name"),
        (b"V1,0,5", b"V2,0,5", 7, 18, "vertex V2 does not exist; .* 2 vertices"),
        (b"V1,0,5", b"2,0,5", 7, 17, "pointer such as V0"),
        (b"V1,0,5", b"V,0,5", 7, 19, "pointer such as V0"),
        (b"V1,0,5", b"V1,A2,5", 7, 16, "arc A2 does not exist; .* 2 arcs"),
        (b"V1,0,5", b"V1,A" + b"9" * 25 + b",5", 7, 16, "does not exist"),
        (b"V1,0,5", b"V1,1,5", 7, 15, "pointer such as A0"),
        (b'"a"', b"a", 4, 14, "expected a quoted string"),
        (b'"a"', b'"a', 4, 13, "no closing quote"),
        (b'"a"', b'"a\0"', 4, 13, "null character"),
        (b'"a"', b'"' + b"a" * 65536 + b'"', 4, 13, "longer than 65535"),
        (b'"b"', b'"\xe9"', 5, 20, "0xe9"),
        (b"V1,0,5", b"V1,0,5.5", 7, 12, "expected the end of the record"),
        (b"V1,0,5", b"V1,0,x", 7, 12, "expected a number in field len"),
        (b"V1,0,5", b"V1,0,9223372036854775808", 7, 20, "past 64 bits"),
        (b"V1,0,5", b"V1,0,-9223372036854775809", 7, 20, "past 64 bits"),
        (b"V1,0,5", b"V1,0,18446744073709551621", 7, 20, "past 64 bits"),
        (b"V0,0,5", b"V0,A1,5", 8, 20, "V1 is circular"),
        (b'"b",A1', b'"b",A0', 5, 20, "V1 shares arc A0"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_fault_is_reported_with_its_line_and_code(
    tmp_path, old, new, line, code, message
):
    path = tmp_path / "bad.gb"
    path.write_bytes(SMALL.replace(old, new))
    with pytest.raises(FormatError, match=message) as caught:
        core.restore_graph(path)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.path, error.line, error.code) == (str(path), line, code)
    assert str(error).startswith(f"{path}, line {line}: ")


def test_file_cut_at_any_byte_is_refused():
    g = core.random_graph(3, 3, seed=0)
    g.vertices[0].name = "x" * 200
    data = saved(g)
    for size in range(len(data) - 1):
        with pytest.raises(FormatError) as error:
            restored(data[:size])
        assert 0 <= error.value.line - data[:size].count(b"\n") - 1 <= 1


def test_header_that_claims_two_billion_records_costs_no_memory():
    for claim in b"2000000000V,2A", b"2V,2000000000A":
        with traced_memory() as memory:
            with pytest.raises(FormatError, match="declares 2000000000"):
                restored(SMALL.replace(b"2V,2A", claim))
            assert memory()[1] < 4_000_000


def with_field(kind, value):
    g = core.Graph(1)
    g.util_types = kind + "Z" * 13
    g.vertices[0].u = value(g) if callable(value) else value
    return g


@pytest.mark.parametrize(
    ("g", "value", "record", "note"),
    [
        (with_field("G", None), 0x1, '"",0', "util_types had to be corrected"),
        (with_field("S", "q" * 4096), 0x2, "q" * 40 + '"', "had to be truncated"),
        (with_field("V", core.Graph(1).vertices[0]), 0x4, '"",0,0', "out of the data"),
        (with_field("V", lambda g: g.new_arc(0, 0)), 0x8, '"",A0,0', "illegal mixture"),
        (named('é"\\\n\t'), 0x10, '"?????",0', "changed to '?'"),
        (with_field("Z", 7), 0x20, '"",0', "suppressed by Z format"),
    ],
)
def test_anomaly_is_refused_or_else_returned_and_noted(g, value, record, note):
    file, before = io.StringIO(), g.copy()
    if value != Anomaly.BAD_TYPE_CODE:
        with pytest.raises(sgbnx.SGBError, match=r"field (u|name).*extras=False"):
            core.save_graph(g, file)
    assert not file.getvalue()
    assert core.save_graph(g, file, extras=False) == Anomaly(value)
    text = file.getvalue()
    assert f"{record}\n" in text
    assert note in text.split("> WARNING")[1]
    assert ("changed to 0.)" in text) == (value in (0x4, 0x8))
    assert restored(text.encode()).n == 1
    assert g == before


@pytest.mark.parametrize(("length", "kept"), [(154, 154), (155, 154)])
def test_id_keeps_154_characters(length, kept):
    g, file = core.Graph(0), io.BytesIO()
    g.id = "i" * length
    assert bool(core.save_graph(g, file, extras=False)) == (length > kept)
    assert restored(file.getvalue()).id == "i" * kept


def test_fields_may_be_declared_after_they_are_filled():
    g = core.Graph(2)
    g.vertices[0].u, g.vertices[1].u = 1, g.vertices[0]
    g.util_types = "V" + "Z" * 13
    assert b'"",0,1\n"",0,V0\n' in saved(g)
