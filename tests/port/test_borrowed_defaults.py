"""A default that is a figure of a thesis is derived anew, or named, once the case is someone else's."""

import pytest

from hidrobas.figure import Figure
from hidrobas.message import Message
from port import api
from port.catalog import PROGRAMS
from port.runtime.dialog import AGAIN, inputs_of
from port.runtime.printer import Sheet
from port.runtime.questions import borrowed, number
from port.runtime.result import Program, Result
from tests.console.weir import ENTRY


class Gate(type(ENTRY)):
    """A thesis's gate: 18 m high under a head of 20 m, on a river at 85 m."""

    def load(self):
        head, height, river = borrowed(
            number("H", "CARGA", "head", "m", "20", 0, 99),
            number("HC", "ALTURA", "height", "m", "18", 0, 99)._replace(derive=lambda earlier: 0.9 * earlier["H"]),
            number("ZR", "RIO", Message("nivel del río", "river level"), "m", "85", 0, 9999),
        )
        dialog = (number("G", "GRAVEDAD", "gravity", "", "9.81", 9, 10), head, height, river)
        return Program(
            dialog, lambda device: Result(inputs_of(device.interview(dialog)), {}, {}, [], Sheet(), Figure), AGAIN
        )


@pytest.fixture
def gate(monkeypatch):
    monkeypatch.setitem(PROGRAMS, "weir", Gate(*ENTRY))


@pytest.mark.parametrize(
    ("given", "height", "warned"),
    [
        ({}, 18, False),
        ({"G": 9.8}, 18, False),
        ({"H": 20}, 18, False),
        ({"H": 7}, 6.3, True),
        ({"H": 7, "ZR": 85}, 6.3, False),
    ],
)
def test_a_thesis_figure_is_derived_or_named_once_the_case_is_someone_else_s(cli, gate, given, height, warned):
    done = cli("run", "weir", "--json", "-", "--record", "a.txt", **given)
    assert done.json["inputs"]["HC"] == pytest.approx(height)
    assert set(done.json["defaults"]) == {"G", "H", "HC", "ZR"} - set(given)
    message = done.warnings.get("borrowed-default", "")
    assert ("ZR = 85 m (river level)" in message, "HC" in message) == (warned, False)
    assert cli("run", "weir", "--answers", "a.txt", "--json", "-").json == done.json
    assert dict(api.run("weir", **given).warnings) == done.warnings


def test_a_refusal_names_the_thesis_figures_among_the_data(cli):
    river = {"MX": 3.6, "SX": 0.5, "MY": 1.5, "SY": 0.5, "XY": 0.8, "R": 8}
    assert cli("run", "damehidq", TR=100, **river).refused("the thesis's own: FA, CTB, CTP", status=1)
    dam = {"Q": 90, "H0": 1.5, "CRESTA": 1218, "NB": 2, "L1": 30, "S1": 0.05, "ANG2": 30, "ZB": 1201, "ZR": 1197}
    done = cli("run", "spillway-design", **dam)
    assert done.refused("drowns the lip", "radius RC", status=1)
    assert "RC" in done.err.partition("the thesis's own: ")[2]


def test_a_chute_with_no_aerator_borrows_no_ramp(cli):
    dam = {"Q": 90, "H0": 1.5, "CRESTA": 1218, "NB": 2, "L1": 30, "S1": 0.05, "ANG2": 30, "ZB": 1201, "ZR": 1193}
    assert "ANGR" not in cli("run", "spillway-design", "--json", "-", **dam).warnings["borrowed-default"]
    assert "ANGR" in cli("run", "spillway-design", "--json", "-", AERATORS=20, **dam).warnings["borrowed-default"]
