"""`hidrobas basic --plot`: where things stand in the file, and when it is written."""

import os
import re
from math import hypot
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.image import imread

from console.basic.graphics import shapes
from console.basic.graphics.canvas import Area
from tests.console.svg import texts
from tests.terminal import Terminal

WHITE, RED, YELLOW = (255, 255, 255), (170, 0, 0), (255, 255, 85)


@pytest.fixture
def plot(cli):
    def run(text, name="p.png", dialect="gw"):
        Path("p.bas").write_text("".join(f"{10 * n} {line}\n" for n, line in enumerate(text.split("|"), 1)), "utf-8")
        return cli("basic", "p.bas", "--dialect", dialect, *(("--plot", name) if name else ()))

    return run


def picture():
    return (imread("p.png")[..., :3] * 255).round()


def extent(colour):
    """Left, top, right and bottom of all that has that colour, as shares of the picture."""
    rows, columns = np.nonzero((picture() == colour).all(axis=2))
    return np.array([columns.min(), rows.min(), columns.max() + 1, rows.max() + 1]) / ([1280, 960] * 2)


def test_a_hydrograph_stands_where_view_and_window_put_it(plot):
    run = plot(
        "SCREEN 12:VIEW (160,120)-(480,360):WINDOW (0,0)-(24,1000)|LINE (6,0)-(12,750),4:LINE -(24,0),4", dialect="qb"
    )
    assert (run.status, run.err) == (0, "")
    assert extent(RED) == pytest.approx([240 / 640, 180 / 480, 481 / 640, 361 / 480], abs=0.001)


@pytest.mark.parametrize("mode", [7, 8, 9])
def test_a_circle_is_round_in_every_mode(plot, mode):
    plot(f"SCREEN {mode}:CIRCLE (150,100),80,14")
    left, top, right, bottom = extent(YELLOW)
    assert 4 * (right - left) == pytest.approx(3 * (bottom - top), rel=0.02)


def test_a_label_stands_in_its_cells_and_is_text(plot):
    plot('SCREEN 9:PSET (0,0):COLOR 14:LOCATE 13,41:PRINT "HHHH"')
    left, top, right, bottom = extent(YELLOW) * [80, 25, 80, 25]
    assert 40 <= left < 40.3 and 43.7 < right <= 44 and 12 <= top < bottom <= 13
    plot('SCREEN 2:PSET (0,0):PRINT "XXXXXXXXX":LOCATE 1,1:PRINT "$a$ <b>&"+CHR$(27)', "p.svg")
    assert texts("p.svg") == ["$a$", "<b>&←"]


@pytest.mark.parametrize("wipe", ["CLS", "SCREEN 0:SCREEN 2", "FOR I=1 TO 30:PRINT:NEXT", "LINE (0,0)-(639,199),0,BF"])
def test_what_erases_a_drawing_starts_another_picture(plot, wipe):
    draw = 'LOCATE 1,1:PRINT "{}":LINE (0,50)-(99,99)'
    assert plot(f"SCREEN 2:CLS|{draw.format('UNO')}|{wipe}|{draw.format('DOS')}|CLS:CLS", "p.svg").status == 0
    assert sorted(texts("p.svg")) == ["DOS", "UNO"] and Path("p.svg").read_text().count("<image") == 2


def test_the_pictures_are_bounded(plot):
    run = plot("SCREEN 2:FOR I=1 TO 50:CLS:PRINT I:PSET (99,99):NEXT", "p.svg")
    assert "made 50 pictures" in run.err and sorted(map(int, texts("p.svg"))) == [*range(1, 20), 50]


def test_a_pdf_has_a_page_for_each_picture(plot):
    plot("SCREEN 1:PSET (1,1):CLS:PSET (2,2)", "p.pdf")
    assert len(re.findall(rb"/Type /Page\b", Path("p.pdf").read_bytes())) == 2


def test_one_warning_offers_plot_and_one_names_what_was_skipped(plot):
    run = plot("SCREEN 1:FOR I=1 TO 3|PSET (I,1):SOUND 99,1|LINE -(9,9):GET (0,0)-(1,1),A:SOUND 99,1:NEXT", None)
    assert run.err.splitlines() == [
        "warning [graphics]: the drawing is not shown, from PSET in 20 on; --plot FILE would keep it",
        "warning [graphics]: these were skipped: SOUND in 20, GET in 30",
    ]


@pytest.mark.parametrize(
    ("text", "name", "status", "cause"),
    [
        ("SCREEN 1:PSET (1,1):ERROR 5", "p.png", 1, "the run did not finish"),
        ("SCREEN 1:PRINT 1", "p.png", 0, "nothing was drawn"),
        ("SCREEN 1:PSET (1,1)", "p.jpg", 2, "must end in .png, .svg or .pdf"),
        ("SCREEN 1:PSET (1,1)", "no/p.png", 2, "folder does not exist"),
        ('SCREEN 1:A$="XA$;":DRAW A$', "p.png", 1, "Out of memory in 10"),
    ],
)
def test_an_older_file_is_spared(plot, text, name, status, cause):
    Path("p.png").write_text("older")
    run = plot(text, name)
    assert run.status == status and cause in run.err
    assert Path("p.png").read_text() == "older" and not {"p.jpg", "no"} & set(os.listdir())


def test_ctrl_c_keeps_a_picture_that_a_program_holds_on_the_screen():
    Path("p.bas").write_text('10 SCREEN 2:PSET (99,99):PRINT "LISTO"\n20 GOTO 20\n')
    terminal = Terminal("basic", "p.bas", "--plot", "p.svg").shows("LISTO").send("\x03")
    assert terminal.status() == 130 and "as it stood" in terminal.text and texts("p.svg") == ["LISTO"]


@pytest.mark.parametrize(
    ("statement", "points"),
    [
        ("BOX 1,10,20,109,69", (10, 20, 110, 70)),
        ("BOX 1,100,80,200,120,90,1", (130, 50, 171, 151)),
        ("CIRCLE 1,160,100,60,40,0,90", (160, 60, 221, 101)),  # from the top, clockwise
        ("LOCATE 10,10:DRAW TO +20,+5 TO 30;180", (10, 10, 31, 46)),
        ("SCALE 1,1000,1000:DRAW 1,0,0 TO 1000,1000", (0, 0, 320, 200)),
        ("COLOR 1,3:BOX 1,9,9,20,20:COLOR 1,2:PAINT 1,15,15", (10, 10, 20, 20)),
    ],
)
def test_a_figure_of_the_commodore_has_the_extent_of_its_geometry(plot, statement, points):
    assert plot(f"COLOR 0,1:COLOR 1,2:GRAPHIC 1,1|{statement}|GRAPHIC 0:SCNCLR", dialect="c128").status == 0
    assert extent(WHITE) * ([320, 200] * 2) == pytest.approx(points, abs=0.3)


def test_the_commodore_needs_its_bitmap_and_writes_on_it_only_with_char(plot):
    assert plot("DRAW 1,1,1", None, "c128").err == "No graphics area in 10\n"
    run = plot('GRAPHIC 1,1:PRINT "A":CHAR 1,2,2,"B":GRAPHIC 0:CHAR ,3,1,"C"', "p.svg", "c128")
    assert (run.out, texts("p.svg")) == ("A\n   C\n", ["B"])


far = st.tuples(st.integers(-32767, 32767), st.integers(-32767, 32767))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(far, st.tuples(st.integers(0, 639), st.integers(0, 199)))
def test_a_line_from_far_outside_keeps_its_direction(start, end):
    points = list(shapes.line(start, end, Area(0, 0, 639, 199)))
    right, down = end[0] - start[0], end[1] - start[1]
    assert end in points and len(points) <= 640
    assert all(abs((x - end[0]) * down - (y - end[1]) * right) <= hypot(right, down) / 2 for x, y in points)
