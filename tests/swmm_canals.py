"""A network of canals in EPA SWMM's dynamic wave: prismatic reaches as chains of conduits, and gates as orifices."""

from itertools import pairwise
from math import ceil
from time import process_time
from typing import NamedTuple

import numpy as np
from swmm.toolkit import solver
from swmm.toolkit.shared_enum import LinkResult, NodeResult, ObjectType

from hidrobas.canal.engine.parts import Gate, Node, floors_of
from tests import swmm

TALL = 6  # m: no conduit runs full
# Every term of the momentum equation, and iterations that converge. They stop on the levels alone, so at a tolerance
# of 1e-6 m the flows still lag, and shorter steps do not mend that.
THOROUGH = {"INERTIAL_DAMPING": "NONE", "NORMAL_FLOW_LIMITED": "FROUDE", "HEAD_TOLERANCE": 1e-9, "MAX_TRIALS": 50}


class Run(NamedTuple):
    times: np.ndarray
    levels: np.ndarray  # by time and node
    flows: np.ndarray  # by time and link: through a gate, or halfway along a reach
    seconds: float  # of processor time, from time 0 on


class Model:
    """`start` gives the level and flow at a link's share of its length. SWMM settles from there for `warm_up` s."""

    def __init__(self, canals, spacing, start, warm_up):
        self.canals, self.warm_up, self.sections, self.middles, self.gates = canals, warm_up, {}, [], {}
        self.nodes = {name: f"n{number}" for number, name in enumerate(canals.nodes)}
        self.floors, self.levels = dict.fromkeys(self.nodes.values(), np.inf), {}
        for number, link in enumerate(canals.links):
            for name, floor, share in zip((link.upper, link.lower), floors_of(link), (0, 1), strict=True):
                node = self.nodes[name]
                self.floors[node], self.levels[node] = min(self.floors[node], floor), start(link, share)[0]
            if isinstance(link, Gate):
                self._gate(f"g{number}", link)
            else:
                self._reach(f"r{number}", link, spacing, start)
        conditions = {self.nodes[name]: node for name, node in canals.conditions.items()}
        for name, floor in self.floors.items():
            self._node(name, floor, conditions.get(name, Node()))

    def _add(self, section, *words):
        self.sections.setdefault(section, []).append(" ".join(map(str, words)))

    def _series(self, name, times, values):
        for time, value in zip([-self.warm_up - 1, *times, 1e7], [values[0], *values, values[-1]], strict=True):
            self._add("TIMESERIES", name, max(time + self.warm_up, 0) / 3600, value)

    def _gate(self, name, gate):
        widest = gate.opening.values.max()
        self._add("ORIFICES", name, self.nodes[gate.upper], self.nodes[gate.lower], "SIDE", gate.sill, gate.coefficient)
        self._add("XSECTIONS", name, "RECT_CLOSED", widest, gate.width, 0, 0)
        self._series(name, gate.opening.times, gate.opening.values / widest)
        self._add("CONTROLS", f"RULE {name}\nIF SIMULATION TIME >= 0\nTHEN ORIFICE {name} SETTING = TIMESERIES {name}")
        self.middles.append([name])

    def _reach(self, name, reach, spacing, start):
        head, tail = reach.stations[0], reach.stations[-1]
        length, (width, side) = tail.distance - head.distance, head.shape
        count = ceil(length / spacing)
        nodes = [self.nodes[reach.upper], *(f"{name}j{number}" for number in range(1, count)), self.nodes[reach.lower]]
        beds = np.linspace(head.bed, tail.bed, count + 1)
        for number in range(1, count):
            self.floors[nodes[number]], self.levels[nodes[number]] = beds[number], start(reach, number / count)[0]
        for number, (ends, floors) in enumerate(zip(pairwise(nodes), pairwise(beds), strict=True)):
            flow = start(reach, (number + 0.5) / count)[1]
            self._add("CONDUITS", f"{name}c{number}", *ends, length / count, head.roughness, *floors, flow)
            self._add("XSECTIONS", f"{name}c{number}", "TRAPEZOIDAL", TALL, width, side, side)
        self.middles.append([f"{name}c{number}" for number in {(count - 1) // 2, count // 2}])

    def _node(self, name, floor, node):
        if node.level:
            self._add("OUTFALLS", name, floor, "FIXED", node.level(0))
        else:
            self._add("JUNCTIONS", name, floor, TALL + 1, self.levels[name] - floor)
        if schedule := node.inflow or node.offtake:
            self._series(name, schedule.times, schedule.values * (1 if node.inflow else -1))
            self._add("INFLOWS", name, "FLOW", name, "FLOW", 1, 1)

    def run(self, duration, step, every, options, folder):
        """With a fixed `step`, and a row for `every` s, which must hold whole steps."""
        settings = {"LINK_OFFSETS": "ELEVATION", "MIN_SURFAREA": 0.01, "THREADS": 1} | options
        order = sorted(self.sections, key=lambda name: name not in ("JUNCTIONS", "OUTFALLS"))
        text = (
            swmm.options("DYNWAVE", self.warm_up + duration + every, step)
            + "".join(f"{name} {value}\n" for name, value in settings.items())
            + "".join(f"[{name}]\n" + "\n".join(self.sections[name]) + "\n" for name in order)
        )
        with swmm.started(text, folder):
            nodes = [solver.project_get_index(ObjectType.NODE, name) for name in self.nodes.values()]
            links = [[solver.project_get_index(ObjectType.LINK, name) for name in each] for each in self.middles]
            times, levels, flows, seconds = np.arange(0, duration + 1, every), [], [], 0.0
            for time in times:
                before = process_time()
                solver.swmm_stride(every if time else self.warm_up)
                seconds += process_time() - before if time else 0
                levels.append([solver.node_get_result(node, NodeResult.HEAD) for node in nodes])
                flows.append(
                    [sum(solver.link_get_result(i, LinkResult.FLOW) for i in each) / len(each) for each in links]
                )
        return Run(times, np.array(levels), np.array(flows), seconds)


def start_of(history):
    """The engine's first state, as a guess for a Model."""
    grid, first = history.grid, history.first
    levels, places = grid.floor + first.depth, {link.name: place for place, link in enumerate(grid.canals.links)}
    flows = history.head_flows[0]

    def start(link, share):
        if isinstance(link, Gate):
            return levels[grid.node_index[link.lower if share else link.upper]], 0
        distances, own = grid.distance[grid.spans[link.name]], levels[grid.node_count :][grid.spans[link.name]]
        return np.interp(share, (distances - distances[0]) / np.ptp(distances), own), flows[places[link.name]]

    return start


def as_run(history, times, seconds=0.0):
    """The engine's results at SWMM's places. It must have kept its stations, and each reach have one halfway."""
    flows, stations, passed = history.head_flows.copy(), history.station_flows, 0
    for place, link in enumerate(history.grid.canals.links):
        if not isinstance(link, Gate):
            assert len(link.stations) % 2
            flows[:, place] = stations[:, passed + len(link.stations) // 2]
            passed += len(link.stations)
    return Run(times, history.at(times, history.levels), history.at(times, flows), seconds)


def apart(run, right):
    """The greatest difference of a level (m), and of a flow as a share of that link's greatest."""
    return abs(run.levels - right.levels).max(), (abs(run.flows - right.flows) / abs(right.flows).max(axis=0)).max()
