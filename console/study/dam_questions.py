"""What `study --new dam` asks. No question offers a figure that does not follow from the user's own answers."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from console.study.interview import Interview
from console.study.questions import amount, file, level
from console.terminal.data_files import WORKBOOKS
from hidrobas.errors import InputError
from hidrobas.message import Message
from hidrobas.reservoir.storage import LevelTable
from hidrobas.study.template import Own
from hidrobas.tables.columns import DataFile
from hidrobas.tables.curves import curve_in, rating_in
from hidrobas.tables.hydrographs import hydrograph_in
from hidrobas.tables.maxima import check_maxima
from hidrobas.tables.refusals import UnclearTable
from hidrobas.tables.sources import open_table
from hidrobas.words import Words
from port.runtime.questions import Question

_OPENING = Words(
    "Sus tablas pueden estar en CSV o en una hoja de cálculo.\n"
    "Deje la primera en blanco para obtener un estudio de ejemplo.",
    "Your tables may be in CSV or in a spreadsheet.\nLeave the first one empty to get an example study.",
)
_HAS_DISCHARGES = Words(
    "La tabla trae las descargas, así que no se pregunta por las obras.",
    "The table has the discharges, so the works are not asked for.",
)
_LIMITS = Words("Los límites por revisar; deje en blanco los que no tenga.", "The limits to check; any may be empty.")


_CURVE = file(
    "CURVE",
    "Archivo de elevaciones y capacidades",
    Message("archivo de elevaciones y capacidades", "file of elevations and storage"),
)
_FLOOD = file(
    "FLOOD",
    "Archivo del hidrograma (en blanco, no lo tengo)",
    Message("archivo del hidrograma; en blanco si no lo tiene", "file of the hydrograph; empty for none"),
)
_MAXIMA = file(
    "MAXIMA",
    "Archivo de máximos anuales (en blanco, no lo tengo)",
    Message("archivo de gastos máximos anuales; en blanco si no lo tiene", "file of annual peaks; empty for none"),
)
_RATING = file(
    "RATING",
    "Archivo de elevaciones y descargas",
    Message("archivo de elevaciones y descargas", "file of elevations and discharges"),
)
_PERIOD = Question(
    "PERIOD", "Periodo de retorno (años)=", Message("periodo de retorno", "return period"), "years", low=1.01, high=1e7
)
_PEAK = amount("PEAK", "Gasto de pico", Message("gasto de pico", "peak flow"), "m3/s")
_TIME_TO_PEAK = amount("TIME", "Tiempo de pico", Message("tiempo de pico", "time to the peak"), "h")
_SPILLWAY = Question(
    "SPILLWAY",
    "Tipo de vertedor:",
    Message("tipo de vertedor", "kind of spillway"),
    kind="choice",
    choices=(
        ("1", Words("Cresta libre", "Free crest")),
        ("2", Words("Compuertas", "Gates")),
        ("3", Words("Tabla de descargas", "Table of discharges")),
        ("4", Words("Ninguno", "None")),
    ),
)
_LENGTH = amount(
    "LENGTH",
    "Longitud neta de la cresta",
    Message("longitud neta de la cresta, sin las pilas", "net length of the crest"),
    "m",
)
_COEFFICIENT = Question(
    "C",
    "Coeficiente C de Q = C L H^1.5=",
    Message("coeficiente C de Q = C L H^1.5", "coefficient C of Q = C L H^1.5"),
    "m^0.5/s",
    low=0.5,
    high=4,
)
_COUNT = Question(
    "GATES", "Número de compuertas=", Message("número de compuertas", "number of gates"), kind="whole", low=1, high=1000
)
_WIDTH = amount("WIDTH", "Ancho de cada una", Message("ancho de cada compuerta", "width of each"), "m")
_OUTLET = Question(
    "OUTLET",
    "Gasto por la obra de toma (m3/s; en blanco, nada)=",
    Message("gasto por la obra de toma; en blanco si no hay", "flow through the outlet; empty for none"),
    "m3/s",
    low=0,
    high=1e9,
    default="",
)
_FREEBOARD = Question(
    "FREEBOARD",
    "Bordo libre requerido (m)=",
    Message("bordo libre requerido bajo la corona", "required freeboard"),
    "m",
    low=0,
    high=100,
    default="",
)
_RIVER = amount(
    "RIVER",
    "Capacidad del cauce aguas abajo",
    Message("capacidad del cauce aguas abajo", "capacity of the river below"),
    "m3/s",
    "",
)


def questions(interview: Interview) -> Own | None:
    """None if the user has no curve, and so gets the example."""
    interview.tell(_OPENING)
    curve = interview.table(_CURVE, curve_in)
    if curve is None:
        return None
    storage = curve.content.storage
    floods = _floods(interview, curve.path)
    if curve.content.rating:
        interview.tell(_HAS_DISCHARGES)
    works = {} if curve.content.rating else _works(interview, storage)
    spills = works.get("crest", {}).get("level_m", works.get("gates", {}).get("opens_m"))
    start = interview.ask(
        level(
            "START",
            "Nivel del vaso al llegar la avenida",
            Message("nivel del vaso al llegar la avenida", "the lake's level when the flood arrives"),
            *storage.span,
        ),
        "" if spills is None or spills < storage.span[0] else f"{spills:.10g}",
    )
    lake = {"curve": curve.in_study, "start_m": start}
    head = {"name": Path(interview.study).stem}
    return {"head": head, "lake": lake, "limits": _limits(interview, storage), **works, **floods}


def _may_hold_a_flood(path: str) -> bool:
    try:
        hydrograph_in(open_table(path, path, []))
    except InputError as error:
        return isinstance(error, UnclearTable) and path.lower().endswith(WORKBOOKS)
    return True


def _peaks_in(table: DataFile) -> None:
    from hidrobas.study.dam.river import peaks_in  # loads scipy

    check_maxima(peaks_in(table).values)


def _floods(interview: Interview, curve: str) -> Own:
    if flood := interview.table(_FLOOD, hydrograph_in, curve if _may_hold_a_flood(curve) else ""):
        return {"flood": {"file": flood.in_study}}
    if maxima := interview.table(_MAXIMA, _peaks_in):
        period = interview.ask(_PERIOD)
        gamma = {"name": f"Tr {period:,.10g}", "return_period": period, "time_to_peak_h": interview.ask(_TIME_TO_PEAK)}
        return {"record": {"maxima": maxima.in_study}, "gamma": gamma}
    return {"gamma": {"peak_m3s": interview.ask(_PEAK), "time_to_peak_h": interview.ask(_TIME_TO_PEAK)}}


def _under_the_top(name: str, label: str, meaning: str, low: float, top: float) -> Question:
    def check(given: float, earlier: Mapping[str, Any]) -> None:
        if given == top:
            raise InputError(
                Message(
                    f"debe quedar bajo el final de la curva del vaso, {top:.10g} m",
                    f"it must be under the top of the lake's curve, {top:.10g} m",
                )
            )

    return level(name, label, meaning, low, top)._replace(check=check)


def _works(interview: Interview, storage: LevelTable) -> Own:
    ask, (bottom, top) = interview.ask, storage.span
    works: dict[str, Mapping[str, Any]] = {}
    kind = ask(_SPILLWAY)
    if kind == "1":
        crest = ask(
            _under_the_top(
                "CREST", "Elevación de la cresta", Message("elevación de la cresta", "level of the crest"), bottom, top
            )
        )
        works["crest"] = {"level_m": crest, "length_m": ask(_LENGTH), "coefficient": ask(_COEFFICIENT)}
    elif kind == "2":
        sill = ask(
            _under_the_top(
                "SILL",
                "Elevación del umbral",
                Message("elevación del umbral de las compuertas", "level of their sill"),
                -1e4,
                top,
            )
        )
        bays = {"level_m": sill, "count": ask(_COUNT), "width_m": ask(_WIDTH), "coefficient": ask(_COEFFICIENT)}
        opens = _under_the_top(
            "OPENS",
            "Nivel al que se abren del todo",
            Message("nivel al que las compuertas se abren del todo", "level at which they open fully"),
            sill,
            top,
        )
        works["gates"] = bays | {"share": 1, "opens_m": ask(opens)}
    elif kind == "3" and (rating := interview.table(_RATING._replace(default=None), rating_in)):
        works["rating"] = {"file": rating.in_study}
    if flow := ask(_OUTLET):
        works["outlet"] = {"flow_m3s": flow}
    return works


def _limits(interview: Interview, storage: LevelTable) -> dict[str, float]:
    interview.tell(_LIMITS)
    ask, bottom = interview.ask, storage.span[0]
    highest = ask(
        level(
            "LEVEL",
            "Nivel máximo permitido, NAME",
            Message("nivel máximo permitido", "highest allowed level"),
            bottom,
            default="",
        )
    )
    crown = ask(
        level(
            "CROWN",
            "Elevación de la corona",
            Message("elevación de la corona", "level of the crown"),
            bottom if highest is None else highest,
            default="",
        )
    )
    freeboard = None if crown is None else ask(_FREEBOARD)
    limits = {"level_m": highest, "crown_m": crown, "freeboard_m": freeboard, "outflow_m3s": ask(_RIVER)}
    return {key: value for key, value in limits.items() if value is not None}
