"""Peak flows side by side, and the gamma, unit-hydrograph and SCS floods: the report and the figure."""

from hidrobas.basin.names import method_name
from hidrobas.basin.peak_flows import Storm
from hidrobas.errors import in_range
from hidrobas.figure import Figure, Panel, Series
from hidrobas.labels import FLOW, TIME
from hidrobas.message import Message
from hidrobas.words import Words
from port.methods.basin.peak_flow_dialog import DIALOG, TITLE
from port.methods.basin.peak_flow_methods import ChosenEstimates
from port.methods.floods.result_files import hydrograph_file
from port.runtime.device import Device
from port.runtime.dialog import AGAIN
from port.runtime.layout import Column, Value, print_table, print_values, titled
from port.runtime.printer import Sheet
from port.runtime.result import Program, Result

_FLOODS = {
    "gamma": Words("HIDROGRAMA GAMMA", "GAMMA HYDROGRAPH"),
    "unit": Words("CONVOLUCIÓN", "CONVOLUTION"),
    "scs": Words("HIDROGRAMA SCS", "SCS HYDROGRAPH"),
}


def _label(storm: Storm) -> str:
    return f"Tr = {storm.return_period:g}" + f", D = {storm.duration:g} h" * bool(storm.duration)


def _curves(chosen: ChosenEstimates) -> list[Series]:
    named = [(_FLOODS[name].capitalized, flood) for name, flood in chosen.floods.items() if name != "scs"]
    for storm, flood in zip(chosen.storms, chosen.triangles, strict=False):
        named.append((Words(*[f"SCS, {_label(storm)}"] * 2), flood))
    return [Series(name, flood.hours, flood.flows) for name, flood in named]


def _print_assumed_durations(sheet: Sheet, durations: dict[str, float]) -> None:
    for method, hours in durations.items():
        how = Message(f"en {hours:.3g} h", f"in {hours:.3g} h") if hours else Message("de golpe", "all at once")
        sheet.lprint(
            Message(
                "  El método {name} supone que P cae {how}",
                "  {name} takes P to fall {how}",
                name=method_name(method),
                how=how,
            )
        )


def _figure(chosen: ChosenEstimates, title: str, lang: str) -> Figure:
    shown = [estimate for estimate in chosen.estimates.values() if estimate.in_range and any(estimate.flows)]
    groups = {Words("Sin Tr", "No Tr"): [(e.flows[0], row) for row, e in enumerate(shown) if e.timeless]}
    for column, storm in enumerate(chosen.storms):
        label = _label(storm)
        points = [(e.flows[column], row) for row, e in enumerate(shown) if not e.timeless]
        groups.setdefault(Words(label, label), []).extend(points)
    series = [
        Series(name, [x for x, _ in points if x], [y for x, y in points if x], "points")
        for name, points in groups.items()
    ]
    peak = Words("Gasto de pico (m³/s)", "Peak flow (m³/s)")
    curves = _curves(chosen)
    peaks = Panel(peak, Words("", ""), series, rows=[estimate.name.of(lang) for estimate in shown])
    return Figure(title, [*[Panel(TIME, FLOW, curves)] * bool(curves), peaks])


def run(device: Device) -> Result:
    answers, lang = device.interview(DIALOG), device.lang
    with in_range():
        chosen = ChosenEstimates(answers)
        warnings = list(chosen.notices())
    sheet, storms, estimates = titled(lang, TITLE, answers["NAME"]), chosen.storms, list(chosen.estimates.values())
    alike = len({storm.return_period for storm in storms}) < len(storms)
    outside = Words("FUERA DE RANGO: ", "OUT OF RANGE: ").of(lang)
    columns = [
        Column("METHOD", "", [estimate.name for estimate in estimates], heading=Words("método", "method")),
        *(
            Column(
                f"Q{i + 1}",
                "m3/s",
                [estimate.flows[i] for estimate in estimates],
                2,
                f"Tr={storm.return_period:g}" + f" #{i + 1}" * alike,
            )
            for i, storm in enumerate(storms)
        ),
        Column(
            "SCOPE",
            "",
            [outside * (not e.in_range) + e.scope.of(lang) for e in estimates],
            heading=Words("ámbito", "scope"),
        ),
    ]
    tables = {"peaks": print_table(sheet, "peaks", Words("GASTOS DE PICO", "PEAK FLOWS"), columns, fold=True)}
    _print_assumed_durations(sheet, chosen.assumed_durations)
    if answers["P"]:
        columns = [
            Column("TR", "", [storm.return_period for storm in storms], 2),
            Column("P", "mm", [storm.rain for storm in storms], 2),
        ]
        if answers["D"]:
            columns.append(Column("D", "h", [storm.duration for storm in storms], 2))
        if chosen.inputs["CN"]:
            columns.append(Column("PE", "mm", [storm.excess for storm in storms], 2))
        tables["storms"] = print_table(
            sheet, "storms", Words("TORMENTAS; PE, EN EXCESO", "STORMS; PE IS THE EXCESS"), columns
        )
    values = list(chosen.steps)
    for name, flood in chosen.floods.items():
        columns = [Column("T", "h", flood.hours, 2), Column("QE", "m3/s", flood.flows, 2)]
        es, en = _FLOODS[name]
        which = f" ({_label(storms[chosen.triangles.index(flood)])})" if name == "scs" else ""
        tables[name] = print_table(sheet, name, Words(es + which, en + which), columns)
        values.append(Value(f"V{name.upper()}", Words(f"VOLUMEN, {es}", f"VOLUME, {en}"), flood.volume, "hm3", 3))
    total = print_values(sheet, Words("PASOS INTERMEDIOS", "STEPS"), values) if values else {}
    device.lprint(sheet.text)
    files = [hydrograph_file(name, flood) for name, flood in chosen.floods.items()]
    if len(chosen.triangles) > 1:
        files += [hydrograph_file(f"scs-{storm}", flood) for storm, flood in enumerate(chosen.triangles, 1)]
    title = answers["NAME"] or TITLE.of(lang)
    return Result(chosen.inputs, tables, total, warnings, sheet, lambda: _figure(chosen, title, lang), files)


PROGRAM = Program(DIALOG, run, AGAIN)
