"""`risk` with TAIL: its late questions, and the report of few routings that are weighed under many laws."""

from collections.abc import Mapping, Sequence
from typing import Any

from hidrobas.errors import InputError, in_range
from hidrobas.figure import Figure
from hidrobas.floods.frequency_analysis import CONFIDENCES
from hidrobas.message import Message
from hidrobas.reservoir.works import Rating
from hidrobas.result import Table
from hidrobas.risk.starts import StartingLevels
from hidrobas.risk.tail.assessment import (
    FEWEST_ROUTINGS,
    MOST_ROUTINGS,
    PLAUSIBLE_LAWS,
    Assessment,
    Limit,
    Wanted,
    assess,
)
from hidrobas.risk.tail.figure import frequency_panel
from hidrobas.risk.tail.joint_floods import JointFloods, plausible_normals
from hidrobas.risk.tail.notices import notices_of
from hidrobas.tables.columns import DataFile
from hidrobas.tables.levels import starting_levels_in
from hidrobas.words import Words
from port.methods.floods import period_dialog
from port.methods.reservoir import tabular
from port.methods.risk import simulation_dialog
from port.methods.risk.report_parts import CHANCES, HIGH, LOW, limit_columns, print_floods, spread_column
from port.runtime.device import Device
from port.runtime.dialog import Late, When
from port.runtime.layout import Column, Value, print_table, print_values, titled
from port.runtime.printer import Sheet
from port.runtime.questions import Answers, Question, number, whole
from port.runtime.result import Result


def _enough_samples(TAIL: str, earlier: Mapping[str, Any]) -> None:
    if TAIL == "S" and earlier["SAMPLES"] < FEWEST_ROUTINGS:
        raise InputError(
            Message(
                f"necesita SAMPLES = {FEWEST_ROUTINGS} avenidas o más, no {earlier['SAMPLES']}",
                f"it needs SAMPLES = {FEWEST_ROUTINGS} or more, not {earlier['SAMPLES']}",
            )
        )


def _read_starts(file: DataFile, earlier: Mapping[str, Any]) -> Answers:
    starts = starting_levels_in(file)
    starts.check(*earlier["_storage"].span)
    return {"_starts": starts}


# fmt: off
LATE = Late((
    Question("TAIL", "Muestrear la cola, con la incertidumbre de la ley (S/N):",
             Message("muestrear la cola, con la incertidumbre de la ley",
                     "sample the tail, with the uncertainty of the law"), kind="yes-no", default="N",
             check=_enough_samples),
    When("TAIL", ("S",), (
        Question("STARTS", "ARCHIVO DE NIVELES INICIALES (registro o tabla de duración; en blanco, ELEVIN):",
                 Message("archivo de niveles iniciales, registro o tabla de duración; en blanco, ELEVIN",
                         "file of starting levels, a record or a duration table; empty for ELEVIN"), kind="file",
                 default="", load=_read_starts),
        whole("YEARS", "AÑOS DE REGISTRO DE LA LEY",
              Message("años de registro en que se basa la ley; en blanco, los de FLOODS",
                      "years of record behind the law; empty for those of FLOODS"), "", 3, 10_000),
        number("CONF", "NIVEL DE CONFIANZA", Message("confianza de los intervalos", "confidence of the intervals"),
               "%", "90", *CONFIDENCES),
    ), implied=True),
))
# fmt: on


def _wanted(answers: Answers) -> Wanted:
    limits = Limit("CROWN", "level", answers["CROWN"]), Limit("QCAP", "outflow", answers["QCAP"])
    return Wanted(
        return_periods=answers["TR"],
        limits=[limit for limit in limits if answers[limit.name] is not None],
        life=answers["LIFE"],
        confidence=answers["CONF"],
        routings=min(answers["SAMPLES"], MOST_ROUTINGS),
        seed=answers["SEED"],
    )


def _start_values(starts: StartingLevels) -> list[Value]:
    return [
        Value("STARTMIN", Words("MÍNIMO", "LOWEST"), starts.lowest, "m"),
        Value("STARTMED", Words("MEDIANA", "MEDIAN"), starts.median, "m"),
        Value("STARTMAX", Words("MÁXIMO", "HIGHEST"), starts.highest, "m"),
    ]


def _print_quantiles(sheet: Sheet, found: Assessment) -> Table:
    outflow, level = zip(*((rare.outflow, rare.level) for rare in found.rare), strict=True)
    columns = [
        period_dialog.period_column(found.wanted.return_periods),
        Column("QSMAX", "m3/s", [each.fitted for each in outflow], 2),
        Column("ELMAX", "m", [each.fitted for each in level], 2),
        spread_column("QSLOW", "m3/s", [each.low for each in outflow]),
        spread_column("QSHIGH", "m3/s", [each.high for each in outflow]),
        spread_column("ELLOW", "m", [each.low for each in level]),
        spread_column("ELHIGH", "m", [each.high for each in level]),
        spread_column("QSEXP", "m3/s", [each.expected for each in outflow]),
        spread_column("ELEXP", "m", [each.expected for each in level]),
        spread_column("ELERR", "m", [rare.level_error for rare in found.rare], 3),
    ]
    share = f"{found.wanted.confidence:g} %"
    title = Words(
        f"MÁXIMOS, CON INTERVALOS DEL {share} POR LA INCERTIDUMBRE DE LA LEY",
        f"MAXIMA, WITH {share} INTERVALS FOR THE UNCERTAINTY OF THE LAW",
    )
    bare = Words(
        "MÁXIMOS; PARA SUS INTERVALOS, INDIQUE LOS AÑOS DE REGISTRO", "MAXIMA; FOR THEIR INTERVALS, GIVE YEARS"
    )
    return print_table(sheet, "quantiles", title if found.is_uncertain else bare, columns, fold=True)


def _print_chances(sheet: Sheet, found: Assessment) -> Table:
    limits, yearly, life = zip(*found.passing, strict=True)
    years = found.wanted.life
    columns = [
        *limit_columns([limit.name for limit in limits], [limit.value for limit in limits]),
        Column("COUNT", "", [None] * len(limits), heading=" "),  # weighed floods are not counted
        Column("YEARLY", "", [each.fitted for each in yearly], 7, Words("anual", "yearly")),
        Column("LOW", "", [each.low for each in yearly], 7, LOW),
        Column("HIGH", "", [each.high for each in yearly], 7, HIGH),
        Column("LIFE", "", [each.fitted for each in life], 4, Words(f"{years} años", f"{years} years")),
        Column("LIFELOW", "", [each.low for each in life], 4, LOW),
        Column("LIFEHIGH", "", [each.high for each in life], 4, HIGH),
        Column("LIFEEXP", "", [each.expected for each in life], 4, Words("esperada", "expected")),
        Column("YEARLYEXP", "", [each.expected for each in yearly], 7, Words("anual esp.", "yearly exp.")),
    ]
    return print_table(sheet, "chances", CHANCES, columns, fold=True)


def run(device: Device, answers: Answers, inputs: Answers, works: Rating, title: Words) -> Result:
    simulation, wanted = simulation_dialog.simulation_of(answers), _wanted(answers)
    starts = answers.get("_starts") or StartingLevels.fixed(answers["ELEVIN"])
    recorded: Sequence[float] = answers["_floods"].peaks if "_floods" in answers else ()
    years = answers["YEARS"] or len(recorded)
    plausible = plausible_normals(years, PLAUSIBLE_LAWS, wanted.seed) if years else None
    with in_range(), device.progress(wanted.routings) as advance:
        floods = JointFloods(simulation.law, simulation.shaping, plausible)
        found = assess(answers["_storage"], works, floods, starts, wanted, advance)

    sheet = titled(device.lang, title, answers["NAME"])
    record = [Value("YEARS", Words("AÑOS DE REGISTRO", "YEARS OF RECORD"), years, "", 0)] if years else []
    total = print_floods(sheet, answers, found.routings, record) | {"POFFCURVE": found.off_curve}
    if answers["STARTS"]:
        heading = Words("NIVELES INICIALES, EN LUGAR DE ELEVIN", "STARTING LEVELS, IN PLACE OF ELEVIN")
        total |= print_values(sheet, heading, _start_values(starts))
    tables = {"quantiles": _print_quantiles(sheet, found)}
    if found.passing:
        tables["chances"] = _print_chances(sheet, found)
    for limit, yearly, life in found.passing:
        total |= {f"P{limit.name}": yearly.fitted or 0.0, f"P{limit.name}LIFE": life.fitted or 0.0}
    device.lprint(sheet.text)

    def figure() -> Figure:
        crown, capacity = tabular.limit_lines(answers)
        panels = [frequency_panel(found, "outflow", capacity), frequency_panel(found, "level", crown)]
        return Figure(answers["NAME"] or title.of(device.lang), panels)

    warnings = [*notices_of(found, starts), *simulation_dialog.step_notices(simulation.shaping, found.doubts)]
    return Result(inputs | {"YEARS": years or None}, tables, total, warnings, sheet, figure)
