"""Numbers against what the real interpreters printed."""

from pathlib import Path

import pytest

from console.basic.run.numbers import NUMBERS
from tests.console.basic.seeded_numbers import outputs, program
from tests.support import piped


@pytest.fixture
def basic(cli):
    def run(dialect, *lines, stdin=""):
        Path("p.bas").write_text(piped(f"{10 * number} {line}" for number, line in enumerate(lines, 1)))
        return cli("basic", "p.bas", "--dialect", dialect, stdin=stdin)

    return run


@pytest.mark.parametrize(
    ("dialect", "line", "printed"),
    [
        ("gw", 'X#=VAL("1234567.891"):PRINT X#;VAL("1.2D23")', "1234567.891 1.2D+23"),
        ("gw", 'PRINT VAL("1")/3;VAL(".1")*3;VAL("1.2.3");VAL("1 E 2")', ".3333333333333333 .3 1.2 100"),
        ("gw", "READ A#:PRINT A#:DATA .1", ".1"),
        ("gw", "PRINT 1.2345600E+5/7", "17636.57142857143"),
        ("gw", "PRINT 1.0000000/3;1.000000/3;.00000001/3", ".3333333333333333 .3333334 3.333334E-09"),
        ("gw", "PRINT SIN(1);COS(1.5);ATN(1)", ".841471 7.073721E-02 .7853983"),
        ("gw", "PRINT TAN(1.5707964);SIN(1E20);SIN(1E8)", "-2.287733E+07 0 .9316391"),
        ("gw", "PRINT 1#/7;2#/3", ".1428571428571429 .6666666666666667"),
        ("gw", "PRINT .999988^958576", "9.978568E-06"),
        ("gw", "PRINT 2#^.5;SQR(2#);1.1#^2;(-1)^40001;EXP(88)", "1.414213 1.414214 1.21 -1 1.651633E+38"),
        ("gw", 'PRINT USING "#.###^^^^";1234.5', "0.123E+04"),
        ("gw", 'PRINT USING "##,###.##^^^^^";1234.5', "12345.00E-01^"),
        ("gw", 'PRINT USING "##.##";1E16;1D17', "% 1E+16% 1D+17"),
        ("gw", "FOR I=1TO&HA:NEXT:PRINT I;1E+;1D;1.5%;&H", "11 1 1 1.5 0"),
        ("gw", "A=RND(-2.5):RANDOMIZE 5:PRINT RND;:RANDOMIZE -5:PRINT RND", ".4491323 .9293894"),
        ("gw", "A%=-32768!:PRINT A%\\-1;-A%;ABS(A%);A% MOD -1", "32768 32768 32768 0"),
        ("qb", "PRINT .01234567; .001234567; 1.234567E-5", ".01234567 .001234567 1.234567E-05"),
        ("qb", "PRINT .1234567/7; 0.1234567/7; 0.000001/3", "1.763667E-02 1.763667142857143D-02 3.333333E-07"),
        ("qb", 'PRINT USING "#.##^^^^"; .00000046#', "0.46D-06"),
        ("qb", 'PRINT USING "#.## "; 2.675#; 1.005#; 1.005; .125', "2.68 1.01 1.00 0.13"),
        ("qb", 'PRINT USING "#.####################"; .1', "0.10000000149011610000"),
        ("qb", 'PRINT USING "## "; 123456; 1234567; -123456', "%123456 % 1E+06 %-1E+05"),
        ("qb", 'PRINT USING "##,###.##^^^^^"; 1234.5', "12345.00E-001"),
        ("qb", "RANDOMIZE 5: PRINT RND; RND(-1); RND(0); RND", ".3257257 .224007 .224007 3.584582E-02"),
        ("qb", 'PRINT &HFFFF; &HFFFF&; &HFFFFFFFF; VAL("&H10000"); 1AND&H3', "-1 65535 -1 65536 1"),
        ("c128", "FOR X=0 TO 1 STEP .1:K=K+1:NEXT:PRINT K", "10"),
        ("c128", "FOR I=1 TO 1000:S=S+.1:NEXT:PRINT S", "99.9999963"),
        ("c128", "PRINT .1+.2-.3;100.1-100;(.1*3=.3)", "0 .099999994 -1"),
        ("c128", "PRINT INT(.29*100);INT(1.15*100);INT(1.005*100+.5)", "29 114 101"),
        ("c128", "PRINT 7^2;3^4;ATN(1)*4", "49.0000001 81.0000001 3.14159266"),
        ("c128", "PRINT RND(1);RND(1);1 000", ".185564016 .0468986348 1000"),
    ],
)  # fmt: skip
def test_a_line_prints_what_the_real_interpreter_printed(basic, dialect, line, printed):
    run = basic(dialect, line)
    assert (run.status, run.out.split(), run.err) == (0, printed.split(), "")


def test_only_qbasic_takes_tab_among_the_values_of_print_using(basic):
    assert basic("qb", 'PRINT USING "#.##"; TAB(5); 1.5') == (0, "    1.50\n", "")
    assert basic("qb", 'PRINT USING "a# b#"; 1; SPC(2); 2; 3; TAB(14);: PRINT "c"') == (0, "a1 b  2a3 b  c\n", "")
    assert basic("gw", 'PRINT USING "#.##"; TAB(5); 1.5') == (1, "", "Syntax error in 10\n")


@pytest.mark.parametrize("dialect", NUMBERS)
def test_seeded_statements_print_what_was_recorded(cli, dialect):
    _, *lines = (Path(__file__).with_name("recorded") / f"{dialect}.txt").read_text().splitlines()
    rows = [line.split(" | ") for line in lines]
    Path("p.bas").write_text(piped(program([row[0] for row in rows], traps=dialect != "c128")))
    ours = outputs(cli("basic", "p.bas", "--dialect", dialect).out)
    differing = [row for row, printed in zip(rows, ours, strict=True) if printed != row[1]]
    assert differing == [row for row in rows if len(row) == 3]


@pytest.mark.parametrize(
    ("formula", "message", "value"),
    [
        ("1/0", "Division by zero", " 1.701412E+38"),
        ("-1#/0", "Division by zero", "-1.701411834604692D+38"),
        ("-1\\0", "Division by zero", "-1.701412E+38"),
        ("0^-.5", "Division by zero", " 1.701412E+38"),
        ("EXP(100)", "Overflow", " 1.701412E+38"),
        ("1.701412E+38", "Overflow", " 1.701412E+38"),
        ("1D39", "Overflow", " 1.701411834604692D+38"),
        ("(-10)^51", "Overflow", "-1.701412E+38"),
        ("10^-50", "Overflow", " 5.877472E-39"),
        ("CSNG(1.701411834604692D+38)", "Overflow", " 1.701412E+38"),
        ('VAL("-1E99999")', "Overflow", "-1.701411834604692D+38"),
    ],
)
def test_gw_basic_goes_on_with_its_largest_number(basic, formula, message, value):
    run = basic("gw", f"PRINT {formula}", f'PRINT {formula}:PRINT "ON"')
    assert (run.status, run.out) == (0, f"{message}\n{value} \n" * 2 + "ON\n")
    (warning,) = run.err.splitlines()
    assert warning.startswith(f"warning [largest-number]: {message} in 10")


def test_the_message_goes_to_the_screen_and_not_to_the_file(basic):
    assert basic("gw", 'OPEN "O",1,"X":PRINT#1,1/0:CLOSE').out == "Division by zero\n"
    assert Path("X").read_text().split()[0] == "1.701412E+38"


def test_on_error_takes_an_overflow_but_not_a_literal_s(basic):
    run = basic("gw", "ON ERROR GOTO 40", "PRINT 1E39", "A=5:A=1E38*10:PRINT A:END", "PRINT ERR;ERL:RESUME NEXT")
    assert run.out == "Overflow\n 1.701412E+38 \n 6  30 \n 5 \n"


def test_the_largest_number_does_not_fit_an_integer(basic):
    assert basic("gw", "A%=1\\0").refused("Overflow in 10", status=1)


def test_an_answer_that_overflows_is_refused(basic):
    run = basic("gw", "INPUT A:PRINT A", stdin="1E39\n")
    assert run.refused("INPUT A in 10", "Overflow") and "1.701412" not in run.out


@pytest.mark.parametrize(
    ("dialect", "line", "message"),
    [
        ("qb", "PRINT 1/0", "Division by zero"),
        ("qb", "PRINT 1E30*1E30", "Overflow"),
        ("qb", "PRINT 0^-1", "Illegal function call"),
        ("qb", "A%=-32768:B%=-A%", "Overflow"),
        ("gw", "PRINT (-1)^2E+7", "Illegal function call"),
        ("gw", 'PRINT VAL("&H10000")', "Overflow"),
        ("c128", "PRINT 1/0", "?DIVISION BY ZERO ERROR"),
        ("c128", "PRINT EXP(100)", "?OVERFLOW ERROR"),
        ("c128", "PRINT 1E39", "?OVERFLOW ERROR"),
        ("c128", "PRINT SQR(-1)", "?ILLEGAL QUANTITY ERROR"),
        ("c128", "PRINT LOG(0)", "?ILLEGAL QUANTITY ERROR"),
        ("c128", "A%=32768", "?ILLEGAL QUANTITY ERROR"),
    ],
)
def test_these_stop_the_run(basic, dialect, line, message):
    assert basic(dialect, line).refused(message, status=1)


@pytest.mark.parametrize(
    ("line", "printed"),
    [
        ('PRINT USING "##.##";-1E20', "%-1E+20"),
        ('PRINT USING "#.#########^^^^";-7.1', "-.710000000E+01"),
        ('PRINT USING "+$$##.####";77290', "%+$77290.0000"),
    ],
)
def test_print_using_keeps_the_sign_that_gw_basic_lost(basic, line, printed):
    assert basic("gw", line).out == printed + "\n"


@pytest.mark.parametrize(
    ("dialect", "kind", "numeral", "stored"),
    [
        ("gw", "%", "-2", "feff"),
        ("gw", "!", "1", "00000081"),
        ("gw", "!", "-.1", "cdcccc7d"),
        ("gw", "!", "0", "00000000"),
        ("gw", "#", ".1", "cdcccccccccc4c7d"),
        ("qb", "&", "-2", "feffffff"),
        ("qb", "!", "-.1", "cdccccbd"),
        ("qb", "#", ".1", "9a9999999999b93f"),
    ],
)
def test_stored_bytes(dialect, kind, numeral, stored):
    numbers = NUMBERS[dialect]()
    value = numbers.store(kind)(numbers.leading(numeral)[0])
    assert numbers.to_bytes(kind, value).hex() == stored
    assert numbers.from_bytes(kind, bytes.fromhex(stored)) == value
