"""Storage-indication routing from tables, laid out as the class notes do it by hand.

The notes write storage as A (hm³) and outflow as S (hm³ per step). Their three methods solve one
equation, (2A + S)ᵢ₊₁ = Eᵢ + Eᵢ₊₁ + (2A - S)ᵢ, so they give one answer and differ in what they show.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from hidrobas.errors import InputError
from hidrobas.figure import Figure
from hidrobas.message import Message
from hidrobas.reservoir.figures import routing_figure
from hidrobas.reservoir.pool import Pool, Trial
from hidrobas.reservoir.rating import Rating
from hidrobas.reservoir.rows import Row, routing_table
from hidrobas.reservoir.storage import LevelTable
from hidrobas.result import Table
from hidrobas.units import HM3
from hidrobas.words import Words
from port.methods.reservoir import free_crest, tabular
from port.methods.reservoir.graphic import four_panels
from port.reservoir.engine_totals import print_limits, print_totals
from port.runtime.device import Device
from port.runtime.dialog import AGAIN, CORRECT, NAME, Confirmed, Dialog, inputs_of
from port.runtime.files import INFLOW
from port.runtime.layout import Column, banner, print_table, titled
from port.runtime.printer import Sheet
from port.runtime.questions import Question
from port.runtime.result import Program, Result

MAX_SHOWN_STEPS = 2000  # for trial and error, and for the graphic method
_DRAWN_HEADS = 200  # so that a crest's law is drawn as a curve
_TITLE = Words("TRÁNSITO DE AVENIDAS POR UN VASO DE ALMACENAMIENTO", "FLOOD ROUTING THROUGH A RESERVOIR")
_METHODS = {"A": Words("SEMIGRÁFICO", "SEMIGRAPHIC"), "B": Words("TANTEOS", "TRIALS"), "C": Words("GRÁFICO", "GRAPHIC")}


def _short_enough(method: str, earlier: Mapping[str, Any]) -> None:
    if method == "A":
        return
    steps = earlier["_inflow"].steps(tabular.step_of(earlier, earlier["DT"]))
    if steps > MAX_SHOWN_STEPS:
        raise InputError(
            Message(
                f"este método muestra cada paso, hasta {MAX_SHOWN_STEPS}, y son {steps}; elija A",
                f"this method shows every step, up to {MAX_SHOWN_STEPS}, and there are {steps}; use A",
            )
        )


# fmt: off
DIALOG: Dialog = (
    banner(_TITLE),
    Confirmed(CORRECT, (
        NAME,
        free_crest.CURVE,
        free_crest.WORKS,
        INFLOW,
        tabular.ELEVIN,
        tabular.DT,
        tabular.CROWN,
        tabular.QCAP,
        Question("METHOD", "Qué método escoge:", Message("método", "method"), kind="choice",
                 choices=tuple(_METHODS.items()), default="A", check=_short_enough),
    )),
)
# fmt: on


def _auxiliary(sheet: Sheet, storage: LevelTable, rating: LevelTable, dt: float) -> Table:
    A = [volume / HM3 for volume in storage.values]
    S = [flow * dt / HM3 for flow in rating.values]
    columns = [
        Column("EL", "m", storage.levels, 2, "h"),
        Column("QS", "m3/s", rating.values, 2, "S"),
        Column("S", "hm3", S, heading="S*dt"),
        Column("V", "hm3", A, heading="A"),
        Column("2A", "hm3", [2 * a for a in A]),
        Column("2A+S", "hm3", [2 * a + s for a, s in zip(A, S, strict=True)]),
        Column("2A-S", "hm3", [2 * a - s for a, s in zip(A, S, strict=True)]),
    ]
    return print_table(sheet, "auxiliary", Words("CURVA AUXILIAR", "AUXILIARY CURVE"), columns)


def _working(sheet: Sheet, rows: Sequence[Row], dt: float, method: str) -> Table:
    scale = dt / HM3
    E = [row.QE * scale for row in rows]
    sums: list[float | None] = [*(a + b for a, b in zip(E, E[1:], strict=False)), None]
    columns = [
        Column("T", "h", [row.T for row in rows], 2 if dt >= 36 else 4, "t"),
        Column("QE", "m3/s", [row.QE for row in rows], 2, "E"),
        Column("E", "hm3", E, digits=6, heading="E*dt"),
        Column("E+E", "hm3", sums, digits=6, heading="Ei+Ei+1"),
        Column("2A-S", "hm3", [2 * row.V - row.QS * scale for row in rows]),
        Column("2A+S", "hm3", [2 * row.V + row.QS * scale for row in rows]),
        Column("QS", "m3/s", [row.QS for row in rows], 2, "S"),
        Column("V", "hm3", [row.V for row in rows], heading="A"),
        Column("EL", "m", [row.EL for row in rows], 2, "h"),
    ]
    shown = [column for column in columns if method == "A" or not column.name.startswith("2A")]
    return print_table(sheet, "working", Words("TRÁNSITO", "ROUTING"), shown)


def _trials(sheet: Sheet, storage: LevelTable, rating: Rating, rows: Sequence[Row], dt: float) -> Table:
    """The engine's own trials, down to the first that agrees in the digits shown."""
    trials: list[Trial] = []
    pool = Pool(storage, rating, trials.append)
    state, shown = pool.start(rows[0].EL, rows[0].QE), []
    close = 1e-7 * max(row.V for row in rows) * HM3
    for before, row in zip(rows, rows[1:], strict=False):
        trials.clear()
        state = pool.advance(state, before.QE, row.QE, dt)
        for number, (level, volume, outflow, excess) in enumerate(trials, 1):
            shown.append((row.T, number, level, outflow, volume / HM3, (volume - excess) / HM3, excess / HM3))
            if abs(excess) <= close:
                break
    T, numbers, EL, QS, V, balance, error = zip(*shown, strict=True)
    columns = [
        Column("T", "h", T, 2, "t"),
        Column("TRIAL", "", numbers, 0, Words("tanteo", "trial")),
        Column("EL", "m", EL, 4, Words("h supuesta", "h assumed")),
        Column("QS", "m3/s", QS, 2, "S"),
        Column("V", "hm3", V, heading=Words("A curva", "A curve")),
        Column("VC", "hm3", balance, heading=Words("A balance", "A balance")),
        Column("ERROR", "hm3", error, digits=6, heading=Words("diferencia", "difference")),
    ]
    return print_table(sheet, "trials", _METHODS["B"], columns)


def run(device: Device) -> Result:
    answers = device.interview(DIALOG)
    storage, method, has_crest = answers["_storage"], answers["METHOD"], answers["_rating"] is None
    rating = free_crest.rating_of(answers) if has_crest else answers["_rating"]
    dt, limits = tabular.step_of(answers, answers["DT"]), (answers["CROWN"], answers["QCAP"])
    rows, total, warnings = tabular.route_hydrograph(
        storage, rating, answers["_inflow"], answers["ELEVIN"], dt, *limits
    )

    sheet = titled(device.lang, _TITLE, answers["NAME"])
    sheet.lprint(Words("E: entrada. S: salida. A: almacenamiento.", "E: inflow. S: outflow. A: storage."))
    curves = storage, answers["_rating"]
    if has_crest:
        sheet.lprint(free_crest.formula(answers))
        curves = free_crest.tabulated(storage, rating, answers["CRESTA"], total["ELMAX"])
        warnings = [*free_crest.notices(answers), *warnings]
    tables = {"routing": routing_table(rows)}
    if method == "B":
        tables["trials"] = _trials(sheet, storage, rating, rows, dt)
    else:
        tables["auxiliary"] = _auxiliary(sheet, *curves, dt)
    tables["working"] = _working(sheet, rows, dt, method)
    sheet.skip()
    print_totals(sheet, total)
    print_limits(sheet, total, *limits)
    if method == "C":
        with sheet.printing():  # a document has the figure
            sheet.lprint(
                Words("Los cuatro paneles se dibujan con --plot ARCHIVO.", "--plot FILE draws the four panels.")
            )
    device.lprint(sheet.text)

    def figure() -> Figure:
        title = " · ".join(filter(None, [answers["NAME"], _METHODS[method].of(device.lang).title()]))
        if method == "C":
            volumes, flows = storage, answers["_rating"]
            if has_crest:
                volumes, flows = free_crest.tabulated(storage, rating, answers["CRESTA"], storage.span[1], _DRAWN_HEADS)
            return four_panels(title, volumes, flows, rows, dt)
        return routing_figure(title, rows, *tabular.limit_lines(answers))

    return Result(inputs_of(answers) | {"DT": dt}, tables, total, warnings, sheet, figure)


PROGRAM = Program(DIALOG, run, AGAIN)
