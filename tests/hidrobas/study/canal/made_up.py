"""Studies of made-up canals, as mappings."""

import hidrobas


def reach(name="canal", upper="head", lower="end", **keys):
    usual = {"length_m": 1000, "bed_m": [10.5, 10.0], "width_m": 3, "side_slope": 0, "manning": 0.015}
    return {"name": name, "from": upper, "to": lower} | usual | keys


def tabulated(**keys):
    return reach(length_m=None, bed_m=None, width_m=None, side_slope=None, **keys)


def gate(name="gate", upper="end", lower="out", **keys):
    return {"name": name, "from": upper, "to": lower, "sill_m": 10.0, "width_m": 2, "opening_m": 0.5} | keys


def nodes(**conditions):
    return [{"name": name} | keys for name, keys in conditions.items()]


def run(**keys):
    usual = {"reach": [reach()], "node": nodes(head={"inflow_m3s": 4}, end={"outfall": "normal"})}
    return hidrobas.run_study({"format": 1, "kind": "canal", "duration_min": 0} | usual | keys)
