"""A dam of a study as an EPA SWMM model, built of SWMM's own weirs, orifices and control rules.

SWMM's orifice takes the head at its centre, which is within 0.2 % of the large orifice's law only while the opening is
under a third of the head. It has no gate that follows the head, so a `share` is a weir of the same flow, and a `linear`
rule is a rating curve.
"""

from collections import defaultdict
from itertools import chain, pairwise, repeat

from swmm.toolkit import shared_enum, solver

from tests import swmm
from tests.hidrobas.study.fine_steps import ROOT_2G, Peaks

STEP = 2  # s
SLOT = 0.02  # m, the height of the orifice that stands for an outlet
FAR = 1e4  # m, a depth that no lake reaches


class Model:
    def __init__(self, bottom):
        self.bottom, self.sections, self.links = bottom, defaultdict(list), 0

    def link(self, section, words, shape="", between=None):
        """`between` are the levels outside which control rules shut it."""
        self.links += 1
        name = f"link{self.links}"
        self.sections["OUTFALLS"].append(f"river{self.links} 0 FREE NO")
        self.sections[section].append(f"{name} lake river{self.links} {words}")
        if shape:
            self.sections["XSECTIONS"].append(f"{name} {shape} 0 0")
        if between:
            low, high = (min(level - self.bottom, FAR) for level in between)
            setting = f"{section[:-1]} {name} SETTING ="
            self.sections["CONTROLS"].append(
                f"RULE {name}\nIF NODE lake DEPTH >= {low}\nAND NODE lake DEPTH < {high}\n"
                f"THEN {setting} 1\nELSE {setting} 0\n"
            )

    def weir(self, level, length, coefficient, contraction=0, between=None):
        """SWMM takes a tenth of the head off the length for each end contraction."""
        words = f"TRANSVERSE {level - self.bottom} {coefficient} NO {20 * contraction} 0"
        self.link("WEIRS", words, f"RECT_OPEN 40 {length}", between)

    def orifice(self, sill, height, width, coefficient, between=None):
        self.link("ORIFICES", f"SIDE {sill - self.bottom} {coefficient} NO 0", f"RECT_CLOSED {height} {width}", between)

    def rating(self, rows, between=None):
        first, name = rows[0][0], f"rating{self.links}"
        self.sections["CURVES"].append(f"{name} RATING " + " ".join(f"{level - first} {flow}" for level, flow in rows))
        self.link("OUTLETS", f"{first - self.bottom} TABULAR/DEPTH {name} NO", between=between)

    def gates(self, work):
        sill, width, coefficient = work["level_m"], work["width_m"], work["coefficient"]
        working, clear_from = work["count"] - work.get("stuck", 0), work.get("fully_open_m", 1e9)
        covered = work.get("gate_coefficient", coefficient / (2 / 3 * ROOT_2G))
        if not working:
            return
        if "share" in work:
            passing = min(2 / 3 * ROOT_2G * covered * (1 - (1 - work["share"]) ** 1.5), coefficient)
            self.weir(sill, working * width, passing, between=(work["opens_m"], clear_from))
        elif "linear" in work:
            clear_from = work["linear"][-1][0]
            self.rating(work["linear"], (work["linear"][0][0], clear_from))
        else:
            for (level, count, opening), (until, *_) in pairwise([*work["stages"], [clear_from]]):
                self.orifice(sill, opening, min(count, working) * width, covered, (level, until))
        self.weir(sill, working * width, coefficient, between=(clear_from, 1e9))

    def add(self, work):
        if work["kind"] == "crest":
            contraction = work.get("piers", 0) * work.get("pier_coefficient", 0) + work.get("abutment_coefficient", 0)
            self.weir(work["level_m"], work["length_m"], work["coefficient"], contraction)
        elif work["kind"] == "gates":
            self.gates(work)
        elif work["kind"] == "rating":
            self.rating(work["rows"])
        elif "flow_m3s" in work:
            self.rating([(work["level_m"], work["flow_m3s"]), (work["level_m"] + 1, work["flow_m3s"])])
        else:
            self.orifice(work["level_m"] - SLOT / 2, SLOT, work["area_m2"] / SLOT, work["coefficient"])


def _text(curve, works, start, flood):
    bottom, model = curve[0][0], Model(curve[0][0])
    model.sections["STORAGE"].append(f"lake 10 {curve[-1][0] - bottom} {start - bottom} TABULAR areas 0 0")
    for (low, under), (high, over) in pairwise(curve):
        area, kind = (over - under) / (high - low), "STORAGE" if low == bottom else ""
        model.sections["CURVES"].append(f"areas {kind} {low - bottom} {area} {high - bottom - 1e-4} {area}")
    for work in works:
        model.add(work)
    order = ("STORAGE", "OUTFALLS", "WEIRS", "ORIFICES", "OUTLETS", "XSECTIONS", "CURVES", "CONTROLS")
    body = "".join("\n".join([f"[{name}]", *model.sections[name], ""]) for name in order)
    inflow = swmm.inflows("lake", [flow for _, flow in flood], flood[1][0])
    return swmm.options("DYNWAVE", flood[-1][0], STEP) + body + inflow, model.links


def route(curve, works, start, flood, folder):
    """As `fine_steps.route`, for a flood at even times."""
    text, links = _text(curve, works, start, flood)
    with swmm.started(text, folder):
        lake, depth, outflow = solver.project_get_index(shared_enum.ObjectType.NODE, "lake"), start - curve[0][0], 0
        strides = chain([STEP] * 5, repeat(15 * STEP))  # a lake that starts high has its peaks at once
        while solver.swmm_stride(next(strides)):
            flows = (solver.link_get_result(link, shared_enum.LinkResult.FLOW) for link in range(links))
            depth = max(depth, solver.node_get_result(lake, shared_enum.NodeResult.DEPTH))
            outflow = max(outflow, sum(flows))
    return Peaks(curve[0][0] + depth, outflow)
