"""An explicit Saint-Venant solver for networks that stay wet. It shares no scheme with the product.

It takes the product's `Canals` as its data, and their schedules' values; all the hydraulics is its own.

Area and flow are means over finite volumes. Levels and flows are reconstructed with van Leer's limiter, the fluxes are
those of Harten, Lax and van Leer, and time advances by Heun's method within the Courant limit. The reaches that meet at
a node share its level, and each gives its flow there by the wave that runs from the node into it.
"""

from collections import deque
from typing import NamedTuple

import numpy as np
from scipy.interpolate import make_interp_spline

from hidrobas.canal.engine.parts import Gate

G = 9.81


def area_and_radius(width, side, depth):
    area = depth * (width + side * depth)
    return area, area / (width + 2 * depth * np.sqrt(1 + side * side))


class Sections:
    """Trapezoids at some distances along each reach, one reach after another."""

    def __init__(self, reaches, distances):
        columns = []
        for reach, places in zip(reaches, distances, strict=True):
            known, *values, roughness = np.array([(s.distance, s.bed, *s.shape, s.roughness) for s in reach.stations]).T
            before = np.searchsorted(known, places, side="right") - 1
            columns.append([*(np.interp(places, known, each) for each in values), roughness[before]])
        self.bed, self.width, self.side, self.roughness = np.hstack(columns)

    def depth(self, area):
        return 2 * area / (self.width + np.sqrt(self.width * self.width + 4 * self.side * area))


class Side(NamedTuple):
    """The water at one edge of every cell."""

    level: np.ndarray
    flow: np.ndarray
    area: np.ndarray
    top: np.ndarray
    thrust: np.ndarray  # of the pressure
    momentum: np.ndarray  # its flux
    slower: np.ndarray  # the speeds of the two waves
    faster: np.ndarray

    @classmethod
    def of(cls, sections, level, flow):
        depth = level - sections.bed
        flare = sections.side * depth
        area, top = depth * (sections.width + flare), sections.width + 2 * flare
        speed, celerity = flow / area, np.sqrt(G * area / top)
        thrust = G * depth * depth * (sections.width / 2 + flare / 3)
        return cls(level, flow, area, top, thrust, flow * speed + thrust, speed - celerity, speed + celerity)


def _through_orifice(conveyance, head, give):
    """The root of Q = conveyance·√(head - give·Q)."""
    half = conveyance * give / 2
    return conveyance * (np.sqrt(half * half + head) - half)


class Network:
    """Trapezoidal reaches, and gates that are free or well drowned, as orifices. A node may have one gate."""

    def __init__(self, canals, spacing):
        self.canals, self.nodes, reaches = canals, canals.nodes, canals.reaches
        self.edges = []
        for reach in reaches:
            head, tail = reach.stations[0].distance, reach.stations[-1].distance
            self.edges.append(np.linspace(head, tail, max(round((tail - head) / spacing), 4) + 1))
        self.centres = [(each[1:] + each[:-1]) / 2 for each in self.edges]
        self.lengths = np.concatenate([np.diff(each) for each in self.edges])
        self.middle = Sections(reaches, self.centres)
        self.upper = Sections(reaches, [each[:-1] for each in self.edges])
        self.lower = Sections(reaches, [each[1:] for each in self.edges])
        counts = np.array([len(each) for each in self.centres])
        self.firsts, self.lasts = counts.cumsum() - counts, counts.cumsum() - 1
        self.heads = np.array([self.nodes.index(reach.upper) for reach in reaches])
        self.tails = np.array([self.nodes.index(reach.lower) for reach in reaches])
        self.conditions = [(self.nodes.index(name), node) for name, node in canals.conditions.items()]
        self.gates = [link for link in canals.links if isinstance(link, Gate)]

    def _half_rises(self, values):
        steps = np.diff(values)
        product, rises = np.maximum(steps[1:] * steps[:-1], 0), np.empty_like(values)
        rises[1:-1] = product / np.where(product > 0, steps[1:] + steps[:-1], 1)
        rises[self.firsts], rises[self.lasts] = rises[self.firsts + 1], rises[self.lasts - 1]
        return rises

    def _node_levels(self, time, surplus, draw):
        """But for its conditions and gates, a node would gain `surplus` - `draw`·level."""
        give = np.divide(1, draw, out=np.zeros_like(draw), where=draw > 0)
        levels = surplus * give
        for index, node in self.conditions:
            if node.level:
                levels[index], give[index] = node.level(time), 0
            for schedule, sign in ((node.inflow, 1), (node.offtake, -1)):
                if schedule:
                    levels[index] += sign * schedule(time) * give[index]
        for gate in self.gates:
            ends = self.nodes.index(gate.upper), self.nodes.index(gate.lower)
            high, low = ends if levels[ends[0]] > levels[ends[1]] else ends[::-1]
            opening = gate.opening(time)
            conveyance = gate.coefficient * gate.width * opening * np.sqrt(2 * G)
            drowned = _through_orifice(conveyance, levels[high] - levels[low], give[high] + give[low])
            flow = min(drowned, _through_orifice(conveyance, levels[high] - gate.sill - opening / 2, give[high]))
            levels[high] -= flow * give[high]
            levels[low] += flow * give[low]
        return levels

    def _ends(self, time, upper, lower):
        """The levels of the nodes, and the flows at the reaches' heads and tails."""
        firsts, lasts, count = self.firsts, self.lasts, len(self.nodes)
        head_gain, tail_gain = upper.faster[firsts] * upper.top[firsts], lower.slower[lasts] * lower.top[lasts]
        head_base = upper.flow[firsts] - head_gain * upper.level[firsts]
        tail_base = lower.flow[lasts] - tail_gain * lower.level[lasts]
        surplus = np.bincount(self.tails, tail_base, count) - np.bincount(self.heads, head_base, count)
        draw = np.bincount(self.heads, head_gain, count) - np.bincount(self.tails, tail_gain, count)
        levels = self._node_levels(time, surplus, draw)
        return levels, head_base + head_gain * levels[self.heads], tail_base + tail_gain * levels[self.tails]

    def rates(self, time, area, flow):
        """How fast area and flow change, the longest stable step, and the water at the cells' two edges."""
        middle, firsts, lasts = self.middle, self.firsts, self.lasts
        depth = middle.depth(area)
        level = middle.bed + depth
        rise, gain = self._half_rises(level), self._half_rises(flow)
        upper, lower = Side.of(self.upper, level - rise, flow - gain), Side.of(self.lower, level + rise, flow + gain)
        slow = np.minimum(np.minimum(lower.slower[:-1], upper.slower[1:]), 0)
        fast = np.maximum(np.maximum(lower.faster[:-1], upper.faster[1:]), 0)

        def fluxes(kept, carried, at_heads, at_tails):
            jump = getattr(upper, kept)[1:] - getattr(lower, kept)[:-1]
            mixed = fast * getattr(lower, carried)[:-1] - slow * getattr(upper, carried)[1:]
            entering, leaving = np.empty((2, len(area)))
            entering[1:] = leaving[:-1] = (mixed + slow * fast * jump) / (fast - slow)
            entering[firsts], leaving[lasts] = at_heads, at_tails
            return entering, leaving

        levels, head_flows, tail_flows = self._ends(time, upper, lower)
        head_levels, tail_levels = upper.level.copy(), lower.level.copy()
        head_levels[1:] = tail_levels[:-1] = (upper.level[1:] + lower.level[:-1]) / 2
        head_levels[firsts], tail_levels[lasts] = levels[self.heads], levels[self.tails]

        def momentum_at(sections, cells, level, flow):
            depth, width, side = level - sections.bed[cells], sections.width[cells], sections.side[cells]
            return flow * flow / (depth * (width + side * depth)) + G * depth * depth * (width / 2 + side * depth / 3)

        water_in, water_out = fluxes("area", "flow", head_flows, tail_flows)
        push_in, push_out = fluxes(
            "flow",
            "momentum",
            momentum_at(self.upper, firsts, levels[self.heads], head_flows),
            momentum_at(self.lower, lasts, levels[self.tails], tail_flows),
        )
        walls = lower.thrust - upper.thrust - 2 * G * area * rise  # and bed, so that still water stays still
        radius = area_and_radius(middle.width, middle.side, depth)[1]
        braking = G * middle.roughness**2 * abs(flow) / (area * radius ** (4 / 3))
        crossing = (self.lengths / np.maximum(upper.faster, -upper.slower)).min()
        return Rates(
            (water_in - water_out) / self.lengths,
            (push_in - push_out + walls) / self.lengths - braking * flow,
            min(0.8 * crossing, 0.5 / (braking.max() + 1e-9)),
            Water(head_levels, tail_levels, water_in, water_out),
            ((upper.faster + upper.slower) / (upper.faster - upper.slower)).max(),
        )

    def march(self, area, flow, end, clock=lambda time: time):
        """Yields the time, the areas, the flows and their `Rates`, from 0 to `end` (s). A lost solution ends it."""
        time = 0.0
        while True:
            first = self.rates(clock(time), area, flow)
            yield time, area, flow, first
            if time >= end or not first.step > 1e-3:
                return
            step = min(first.step, end - time)
            second = self.rates(clock(time + step), area + step * first.area, flow + step * first.flow)
            area, flow = area + step * (first.area + second.area) / 2, flow + step * (first.flow + second.flow) / 2
            time += step

    def at_rest(self, depth):
        return area_and_radius(self.middle.width, self.middle.side, depth)[0], np.zeros_like(self.lengths)

    def _settled(self):
        for _, area, flow, rates in self.march(*self.at_rest(1.5), 4 * 86400, clock=lambda time: 0):
            if max(abs(rates.area).max(), abs(rates.flow).max()) < 1e-7:
                return area, flow
        raise ArithmeticError("the reference found no steady flow")

    def steady(self):
        """The areas and flows to which the conditions of time 0 lead. Long cells do the slow part of the settling."""
        rough = Network(self.canals, 50)
        area, flow = rough._settled()

        def carried(values):
            reaches = zip(self.centres, rough.centres, np.split(values, rough.firsts[1:]), strict=True)
            return np.concatenate([make_interp_spline(old, own, k=1)(new) for new, old, own in reaches])

        area, _ = self.at_rest(carried(rough.middle.bed + rough.middle.depth(area)) - self.middle.bed)
        [(_, area, flow, _)] = deque(self.march(area, carried(flow), 1800, clock=lambda time: 0), maxlen=1)
        return area, flow


class Water(NamedTuple):
    """At the two edges of every cell."""

    upper_level: np.ndarray
    lower_level: np.ndarray
    upper_flow: np.ndarray
    lower_flow: np.ndarray


class Rates(NamedTuple):
    area: np.ndarray
    flow: np.ndarray
    step: float
    water: Water
    froude: float  # the greatest


class Routed(NamedTuple):
    times: np.ndarray
    depths: np.ndarray  # by time and station, one reach after another
    flows: np.ndarray
    froude: float  # the greatest

    def at(self, times):
        depths, flows = (make_interp_spline(self.times, rows, k=1)(times) for rows in (self.depths, self.flows))
        return Routed(times, depths, flows, self.froude)


def at_stations(network, area, flow, end):
    """Marches to `end`, or until the flow is far from subcritical."""
    places, beds = [], []  # a place counts cells, and the two edges of a cell lie a hair inside it
    for reach, edges, first in zip(network.canals.reaches, network.edges, network.firsts, strict=True):
        counted = np.interp([each.distance for each in reach.stations], edges, first + np.arange(len(edges)))
        places.extend(np.clip(counted, first + 1e-9, first + len(edges) - 1 - 1e-9))
        beds.extend(each.bed for each in reach.stations)
    cells, shares = np.array(places).astype(int), np.array(places) % 1
    kept, froude = [], 0.0
    for time, _, _, rates in network.march(area, flow, end):
        upper_level, lower_level, upper_flow, lower_flow = (each[cells] for each in rates.water)
        level = upper_level + shares * (lower_level - upper_level)
        kept.append((time, level - beds, upper_flow + shares * (lower_flow - upper_flow)))
        froude = np.maximum(froude, rates.froude)
        if not froude < 1.5:
            break
    return Routed(*map(np.array, zip(*kept, strict=True)), float(froude))


def from_steady_flow(canals, end, spacing):
    network = Network(canals, spacing)
    return at_stations(network, *network.steady(), end)
