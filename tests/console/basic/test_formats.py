"""Programs in the forms that old disks hold. PC-BASIC tokenises ours; the .PRG files follow their format."""

import random
import subprocess
from contextlib import suppress
from pathlib import Path

import pytest

from console.basic.dialects import GW
from console.basic.listing import Listing, program_in, shipped
from console.basic.syntax.layout import Layout
from hidrobas.errors import InputError
from tests.legacy_bas import pcbasic
from tests.support import answers_of, piped

HEARS_NOTES = True
EXTRA = "COM EXTERR LCOPY CALLS OFF TAB( SPC( FNA USR0 > = < + - * / ^ \\"
WORDS = [*sorted(GW.words - {"TAB", "SPC", "REM", "DATA"}), *EXTRA.split()]
EVERYTHING = [
    "0 PRINT 0;9;10;255;256;32767;32768!;-5;.5;1.5E-10;1E+20;123456.7;&HFF;&O17",
    "1 PRINT 1#;.1#;1234567.891#;1.2D+23;1D-20;.0001;1.701411E+38",
    "2 IF A THEN 65529 ELSE WHILE B:WEND ' GOTO 10",
    '3 DATA PRINT,"a:b", 1.0:REM print 1.0',
    '4 PRINT "┌──┐ Presión":PRINT "open',
    *(f"{number} {word} A" for number, word in enumerate(WORDS, 10)),
]


@pytest.fixture(scope="module")
def tokenised(tmp_path_factory):
    """The files as PC-BASIC saves them: T for tokens, A for their text, and P for protected."""
    folder = tmp_path_factory.mktemp("pcbasic")
    (folder / "ALL.BAS").write_bytes("\r\n".join(EVERYTHING).encode("cp437"))
    (folder / "PULS.BAS").write_bytes(Path(shipped()["PULS-FREE.BAS"]).read_text("utf-8").encode("cp437"))
    keys = [key for n in ("PULS", "ALL") for key in (f'LOAD "{n}"', f'SAVE "T{n}"', f'SAVE "A{n}",A')]
    pcbasic.converse([*keys, 'SAVE "PALL",P', "SYSTEM"], folder)
    return folder


def test_every_word_and_number_lists_as_in_pc_basic(cli, tokenised):
    Path("T.BAS").write_bytes((tokenised / "TALL.BAS").read_bytes())
    run = cli("basic", stdin=piped(['LOAD "T"', "LIST", 'SAVE "A"']))
    theirs = (tokenised / "AALL.BAS").read_text("cp437").removesuffix("\x1a")
    assert Path("T.BAS").read_bytes()[0] == 0xFF and len(theirs.splitlines()) == len(EVERYTHING)
    assert run == (0, f"Ok\nOk\n{theirs}Ok\nOk\n", "")
    assert Path("A.BAS").read_text("utf-8") == theirs


def test_a_tokenised_program_prints_what_its_text_prints(cli, tokenised):
    answers = piped(answers_of("el-tunal-puls"))
    for name, source in (("tokens", tokenised / "TPULS.BAS"), ("text", "PULS-FREE")):
        run = cli("basic", source, "--printer", f"{name}.txt", stdin=answers)
        assert run.status == 0 and "note" not in run.err
    assert Path("tokens.txt").read_text() == Path("text.txt").read_text() != ""


def test_convert_makes_a_file_that_runs(cli):
    Path("A.BAS").write_text("10 LOOP=2:PRINT LOOP*.25\n")
    words, env = pcbasic.command([], Path(), "--convert=B", "A.BAS", "B.BAS")
    without_redirections = words[: words.index("B.BAS") + 1]
    subprocess.run(without_redirections, env=env, stdin=subprocess.DEVNULL, check=True, timeout=120)
    assert Path("B.BAS").read_bytes()[0] == 0xFF and cli("basic", "B") == (0, " .5 \n", "")


def test_a_pointer_that_looks_like_a_byte_order_mark():
    assert program_in(b"\xff\xfe\x12\x0a\x00\x91 \x12\x00\x00\x00\x1a", "p") == ["10 PRINT 1"]


def test_other_binary_files_are_refused_as_what_they_are(cli, tokenised):
    assert cli("basic", tokenised / "PALL.BAS").refused("PALL.BAS is protected")
    for data, cause in (
        ((tokenised / "TALL.BAS").read_bytes()[:30], "cut short in line 0"),
        (b"\xfc\x00\x01\x00\x0c\x00", "QuickBASIC"),
        (b"\xfd\x00\xb8\x00\x00\x00\x80" + bytes(50), "BSAVE"),
        (b"MZ\x90\x00\x03", "not a text file"),
        (b"\xff\x00\x00\x1a", "empty"),
    ):
        Path("p.bas").write_bytes(data)
        assert cli("basic", "p.bas").refused("p.bas", cause)
        assert cli("basic", stdin='LOAD "P"\n').refused("Bad file mode", cause, status=1)


def prg(start, *lines):
    data = start.to_bytes(2, "little")
    for number, statements in enumerate(lines, 1):
        following = start + len(data) - 2 + 5 + len(statements)
        data += following.to_bytes(2, "little") + (10 * number).to_bytes(2, "little") + statements + b"\0"
    return data + b"\0\0"


SEVEN = prg(
    0x1C01,
    b'\xfe\x25:\x99"\x93\xc7ASTO \\^";\xc6("\x93")',
    b"\xeb:I\xb2I\xaa1:\xec\xfcI\xb22:\x8bI\xb22\xa7\xfe\x18",
    b"\x99\xb5(\xff\xae2):\xfe\x19:\x8f \xb0\xc0",
    b"\x87A$:\x99A$:\x83\xb0+1:\x80:\x99\xce\x08(1,2)",
)


def test_a_commodore_program_lists_runs_and_saves_as_text(cli):
    Path("SEVEN.PRG").write_bytes(SEVEN)
    listing = [
        '10 FAST:PRINT"{CLR}gASTO £↑";ASC("{CLR}")',
        "20 DO:I=I+1:LOOPUNTILI=2:IFI=2THENBEGIN",
        "30 PRINTINT(π^2):BEND:REM ┌─",
        "40 READA$:PRINTA$:DATA┌+1:END:PRINTXOR(1,2)",
    ]
    assert cli("basic", stdin=piped(['LOAD "seven",8', "LIST", 'SAVE "TEXT"'])).out.splitlines()[2:6] == listing
    assert cli("basic", "SEVEN.PRG") == cli("basic", "TEXT.BAS") == (0, "gASTO £↑ 147 \n 9 \n┌+1\n", "")


@pytest.mark.parametrize("start", [0x0401, 0x0801, 0x1001, 0x1201, 0x2401])
def test_basic_2_may_name_a_variable_after_a_later_word(cli, start):
    Path("two.prg").write_bytes(prg(start, b"VOL\xb22:DO\xb23:\x99VOL\xacDO"))
    assert cli("basic", "two.prg") == (0, " 6 \n", "")


def test_text_that_no_longer_shows_its_dialect_is_pointed_out(cli):
    Path("two.prg").write_bytes(prg(0x0801, b"\x99 1"))
    assert "run it with --dialect c128" in cli("basic", stdin='LOAD "TWO"\nSAVE "TWO"\n').err


def test_commodore_files_that_are_not_basic(cli):
    for data, cause in (
        (b"\x10\xc0\xa9\x01\x8d\x20\xd0\x60", "machine code"),
        (SEVEN[:12], "cut short in line 10"),
    ):
        Path("p.prg").write_bytes(data)
        assert cli("basic", "p.prg").refused("p.prg", cause)
    Path("p.prg").write_bytes(prg(0x0801, b"\x9e2061") + b"\xa9\x00\x60")
    assert cli("basic", "p.prg").refused("SYS is not supported", status=1)
    Path("p.prg").write_bytes(prg(0x1C01, b"\xfe\x09A"))
    assert cli("basic", "p.prg").refused("RREG is not supported", status=1)


@pytest.mark.parametrize(
    ("page", "text"),
    [
        *((page, "Presión máxima, año, m²") for page in ("cp437", "cp850", "cp1252", "utf-8", "utf-8-sig", "utf-16")),
        ("cp437", "╒══╕ Σ Q ≥ 20°"),
        ("cp850", "╔══╗ ELEVACIÓN, ÁREA, m³/s"),
        ("cp850", "Vazão"),
        ("cp1252", "ELEVACIÓN “NAME” ¿Cuál?"),
    ],
)
def test_a_listing_is_read_in_its_code_page(page, text):
    lines = program_in(f'10 PRINT "{text}"\r\n'.encode(page), "p")
    assert (lines, lines.doubt) == ([f'10 PRINT "{text}"'], "")


def test_a_doubtful_code_page_is_told(cli):
    Path("p.bas").write_bytes(b'10 PRINT "\xcf"')
    assert cli("basic", "p.bas", "--dialect", "gw") == (
        0, "╧\n", "warning [code-page]: p.bas was read as code page 437; in code page 850, its ╧ would be ¤\n",
    )  # fmt: skip


@pytest.mark.parametrize(
    "data",
    [
        b"10 IF 1\n\r THEN PRINT\n\r1\r\n20 PRINT 2\r\n",
        b"10 IF 1\n THEN PRINT\n\r1\n20 PRINT 2\r\n",
        b"\xff\x01\x12\x0a\x00\x8b \x12\n \xcd \x91\n\x12\x00\x01\x12\x14\x00\x91 \x13\x00\x00\x00",
    ],
)
def test_a_line_feed_goes_on_with_the_same_line(cli, data):
    Path("p.bas").write_bytes(data)
    run = cli("basic", stdin=piped(['LOAD "P"', 'SAVE "Q"', 'RUN "Q"', "LIST 10"]))
    assert run.out.replace("Ok\n", "") == " 1 \n 2 \n10 IF 1\n THEN PRINT\n1\n"


def test_an_underscore_joins_lines_of_qbasic(cli):
    Path("p.bas").write_text("PRINT 1 + _\n  2;_\n 3 ' a remark _\nERROR 5\n")
    assert cli("basic", "p.bas", "--dialect", "qb") == (1, " 3  3 \n", "Illegal function call in line 4\n")


def test_list_shows_a_control_code_as_its_sign(cli):
    Path("p.bas").write_bytes(b'10 LPRINT "\x1b[2J\x0f"\r\n')
    assert '10 LPRINT "←[2J☼"' in cli("basic", stdin='LOAD "P"\nLIST\n').out


def test_a_listing_that_could_be_qbasic_says_once_how_it_was_taken(cli):
    note = "note [dialect]: taken for GW-BASIC; if it is QBasic, add --dialect qb\n"
    Path("p.bas").write_text("10 PRINT 1\n")
    assert cli("basic", "p.bas") == (0, " 1 \n", note)
    assert cli("basic", stdin='LOAD "P"\nRUN "P"\n').err == note
    assert cli("basic", "p.bas", "--dialect", "gw").err == cli("basic", stdin='LOAD "PULS-FREE"\n').err == ""
    for text in ("10 REM for GW-BASIC\n", "10 DO\n20 LOOP UNTIL 1\n", "10 FAST\n"):
        Path("p.bas").write_text(text)
        assert cli("basic", "p.bas") == (0, "", "")


def test_a_damaged_file_loads_or_is_refused(tokenised):
    rng, loaded = random.Random(18), 0
    text = "\r\n".join(EVERYTHING[:5])
    samples = [(tokenised / "TALL.BAS").read_bytes()[:400] + bytes(9), SEVEN, *map(text.encode, ("cp437", "utf-16"))]
    for _ in range(800):
        data = bytearray(rng.choice(samples))
        for _ in range(rng.choice([1, 1, 3, 30])):
            place = rng.randrange(len(data) + 1)
            data[place : place + rng.choice([0, 1, 1, 5, 999])] = rng.randbytes(rng.randint(0, 2))
        with suppress(InputError):
            lines = program_in(bytes(data), rng.choice(["p.bas", "p.prg"]))
            listing, dialect = Listing(lines), lines.dialect or GW
            assert listing.saved.decode() or not lines
            Layout(listing.lines(dialect), dialect)
            loaded += 1
    assert 100 < loaded < 750
