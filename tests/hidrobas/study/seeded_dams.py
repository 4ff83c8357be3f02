"""Invented dams with a crest, an outlet and gates together, written as study files."""

import json
from datetime import date, timedelta
from math import exp
from random import Random

import hidrobas

RULES = ("stages", "share", "linear")


def written(study, folder):
    """`study` has a study file's keys, with rows under `curve`, `rows` and `hydrograph` in the place of files."""

    def csv(name, header, rows):
        (folder / name).write_text("\n".join([header, *(",".join(map(repr, row)) for row in rows)]))
        return name

    def table(header, keys):
        keys = dict(keys)
        if "curve" in keys:
            keys["curve"] = csv("lake.csv", "elevation_m,volume_m3", keys["curve"])
        if "rows" in keys:
            keys["file"] = csv("rating.csv", "elevation_m,discharge_m3s", keys.pop("rows"))
        if "hydrograph" in keys:
            keys["file"] = csv(f"{keys['name']}.csv", "time_s,flow_m3s", keys.pop("hydrograph"))
        return [header, *(f"{key} = {json.dumps(value)}" for key, value in keys.items())]

    lines = ["format = 1", 'kind = "dam"']
    for name, content in study.items():
        for keys in content if isinstance(content, list) else [content]:
            lines += table(f"[[{name}]]" if isinstance(content, list) else f"[{name}]", keys)
    (folder / "study.toml").write_text("\n".join(lines))
    return folder / "study.toml"


def run(study, folder):
    return hidrobas.run_study(written(study, folder))


def _gates(random, rule, normal, peak):
    count, sill = random.randint(2, 5), normal - random.randint(2, 6)
    width = round(peak * random.uniform(0.4, 1.2) / (2 * count * (normal + 2 - sill) ** 1.5), 2)
    gates = {
        "kind": "gates",
        "level_m": sill,
        "count": count,
        "width_m": width,
        "coefficient": random.choice([1.9, 2.1]),
    }
    levels = [normal + step / 10 for step in sorted(random.sample(range(20), 3))]
    if rule == "linear":
        flows = sorted(round(peak * random.uniform(0, 0.6), 1) for _ in levels)
        return gates | {"linear": list(zip(levels, flows, strict=True))}
    if random.random() < 0.5:
        gates["gate_coefficient"] = round(random.uniform(0.55, 0.8), 2)
    if random.random() < 0.5:
        gates["fully_open_m"] = round(levels[-1] + random.uniform(0.2, 1.5), 2)
    if rule == "share":
        return gates | {"share": round(random.uniform(0.1, 0.8), 2), "opens_m": levels[0]}
    counts = sorted(random.randint(1, count) for _ in levels)
    openings = sorted(round(random.uniform(0.3, 6), 1) for _ in levels)
    return gates | {"stages": list(zip(levels, counts, openings, strict=True))}


def _flood(random, peak, rise):
    """One wave or two on a base flow, in rows that may be as far apart as half the time to the peak."""
    rows, second, base = (
        random.choice([2, 4, 12]),
        random.choice([0, random.uniform(0.3, 0.9)]),
        random.uniform(0, 0.03),
    )

    def wave(time):
        return (time * exp(1 - time)) ** 4 if time > 0 else 0

    times = [row / rows for row in range(7 * rows + 1)]
    return [(round(time * rise), round(peak * (base + wave(time) + second * wave(time - 2)), 3)) for time in times]


def dam(seed):
    """Floods of 30 to 10,000 m³/s that would raise the shut lake by 2 to 12 m. The seeds take the rules in turn."""
    random = Random(seed)
    peak, rise, normal = 10 ** random.uniform(1.5, 4), 3600 * random.choice([2, 4, 8]), random.randint(50, 2500)
    area, power = 1.3 * peak * rise / random.uniform(2, 12), random.uniform(1.5, 3)
    curve = [(normal - 30 + depth, round(area * 30 / power * (depth / 30) ** power)) for depth in range(0, 51, 2)]
    crest = {"kind": "crest", "level_m": normal + random.choice([0, 0.5, 1.5]), "coefficient": 2.0}
    crest["length_m"] = round(max(peak * random.uniform(0.01, 0.06), 1), 1)
    if crest["length_m"] > 10 and random.random() < 0.6:
        crest |= {"piers": random.randint(1, 4), "pier_coefficient": 0.02, "abutment_coefficient": 0.1}
    outlet = {"kind": "outlet", "level_m": normal - random.choice([1, 10, 20])}
    flow = peak * random.uniform(0.01, 0.08)
    orifice = {"area_m2": round(flow / 10, 3), "coefficient": 0.6}
    works = [crest, outlet | random.choice([orifice, orifice, {"flow_m3s": round(flow, 2)}])]
    works.append(_gates(random, RULES[seed % 3], normal, peak))
    if random.random() < 0.3:
        rows = [(normal + head, round(peak * 0.01 * head**1.5, 2)) for head in (0, 1, 3, 20)]
        works.append({"kind": "rating", "rows": rows})
    return {
        "lake": {"curve": curve, "start_m": normal - random.choice([0, 0, 0.5])},
        "work": works,
        "flood": [{"name": "design", "hydrograph": _flood(random, peak, rise)}],
        "scenario": [
            {"name": "stuck", "gates_stuck": random.randint(1, works[2]["count"])},
            {"name": "other start", "start_m": normal + random.choice([-1.5, 0.75])},
        ],
    }


def daily_record(path, is_dry=lambda year: False):
    """Forty years of a river with summer storms."""
    random, flow, lines = Random(1), 0, ["date,flow_m3s"]
    for day in (date(1970, 1, 1) + timedelta(days) for days in range(14_610)):
        storm = random.random() < (0.15 if 6 <= day.month <= 10 else 0.01)
        flow = 0.7 * flow + (random.expovariate(1 / 60) if storm else 0)
        lines.append(f"{day},{0 if is_dry(day.year) else flow + 2:.2f}")
    path.write_text("\n".join(lines))


def el_sauz():
    """A typical study. It reads a `daily_record` from daily.csv."""
    recorded = [(3600 * hour, round(5 + 900 * (hour / 12 * exp(1 - hour / 12)) ** 4, 1)) for hour in range(73)]
    gates = {"kind": "gates", "level_m": 1515, "count": 3, "width_m": 8, "coefficient": 2}
    return {
        "lake": {"curve": [(1490 + depth, round(2e4 * depth**2.3)) for depth in range(41)], "start_m": 1520},
        "work": [
            {"kind": "crest", "level_m": 1520, "length_m": 40, "coefficient": 2},
            {"kind": "outlet", "level_m": 1500, "area_m2": 3, "coefficient": 0.6},
            gates | {"stages": [(1520, 1, 1), (1521, 3, 2.5)]},
        ],
        "record": {"daily": "daily.csv"},
        "flood": [
            {"name": "1976", "hydrograph": recorded},
            {"name": "design", "method": "volumes", "return_period": 10_000},
        ],
        "scenario": [{"name": "stuck", "gates_stuck": 1}],
    }
