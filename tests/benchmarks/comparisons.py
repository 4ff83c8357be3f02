"""The timed comparisons. Each yields its lines of the report."""

import io
import math
import os
import shutil
import subprocess
import sys
import tarfile
import time
from compileall import compile_dir
from functools import partial
from math import log
from pathlib import Path

from tests.benchmarks.measure import best, by_turns, once
from tests.legacy_bas import pcbasic
from tests.support import ROOT, answers_of, piped

COMMAND = Path(sys.executable).with_name("hidrobas")
RELEASE = "709f543"  # the commit of 0.1
LONG = 100_000  # instants or steps


def ratio(what, first, second):
    return f"{what}: {first.seconds / second.seconds:.1f}x ({first.seconds:.3f} s, {second.seconds:.3f} s)"


def processor_ratio(what, first, second):
    return f"{what}: {first / second:.1f}x ({first:.3f} s, {second:.3f} s of processor time)"


def growth(what, command, size):
    small, large = best(command(size)), best(command(10 * size), 2)
    memory = f"; {large.megabytes:.0f} MB, {small.megabytes:.0f} MB"
    return processor_ratio(f"{what}, {10 * size} against {size}", large.processor, small.processor) + memory


def waves(count):
    return [round(600 + 500 * math.sin(step / 40), 2) for step in range(count)]


def replaying():
    return once([COMMAND, "run", "puls-free"], piped(answers_of("el-tunal-puls")).encode())


def replay():
    times = by_turns(replaying, partial(once, [sys.executable, "-c", "pass"]), repeats=40)
    yield processor_ratio("replay of El Tunal against python -c pass", *times)


def replay_in_pc_basic():
    ours = min(replaying() for _ in range(30))
    shutil.copy(ROOT / "legacy_bas" / "gwbasic" / "PULS-FREE.BAS", "PULS.BAS")
    theirs = in_pc_basic("PULS.BAS", answers_of("el-tunal-puls"), "PRINTER.TXT", "ELEVACION MAXIMA")
    yield ratio("PC-BASIC against replay of El Tunal", theirs, ours)


def in_pc_basic(name, keys, output, ending):
    words, env = pcbasic.command([*keys, "SYSTEM"], Path(), name)
    cost = best(words, 2, env=env)
    assert ending in Path(output).read_text("cp437")  # it exits 0 even after an error
    return cost


def interpreter():
    for what, formula in (("four operations", "S+I*1.5/(I+2)-.25"), ("a root and a power", "S+SQR(I)*I^1.5/(I+2)")):
        Path("LOOP.BAS").write_text(f'10 FOR I=1 TO 20000\n20 S={formula}\n30 NEXT I\n40 PRINT "S=";S\n')
        theirs, ours = in_pc_basic("LOOP.BAS", [], "SCREEN.TXT", "S="), best([COMMAND, "basic", "LOOP.BAS"], 7)
        yield ratio(f"PC-BASIC against hidrobas basic, 20,000 passes of {what}", theirs, ours)


def one_flood(count):
    """It peaks a fifth of the way along."""
    shares = (5 * step / count for step in range(count))
    return [round(20 + 1400 * (share * math.exp(1 - share)) ** 3, 3) for share in shares]


def puls(count, flows=waves, dt=1080):
    Path("q.txt").write_text(piped(flows(count)))
    values = ("DECISION=B", "HID=q.txt", f"NUINST={count}", f"DT={dt}")
    return [COMMAND, "example", "el-tunal-puls", *(f"--set={value}" for value in values)]


def semigraphic(count):
    rows = (f"{step},{flow}" for step, flow in enumerate(waves(count + 1)))
    Path("q.csv").write_text(piped(["time_h,flow_m3s", *rows]))
    return [COMMAND, "example", "tortugas", "--set=INFLOW=q.csv"]


def long_floods():
    yield growth("puls-free instants", puls, LONG // 10)
    yield growth("semigraphic steps", semigraphic, LONG // 10)


def puls_against_the_release():
    """The release is taken from the repository's history."""
    archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASE], capture_output=True)
    if archive.returncode:
        yield f"puls-free against release 0.1: not measured, since this copy lacks commit {RELEASE}"
        return
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall("release", filter="data")
    compile_dir("release", quiet=1)
    released = os.environ | {"PYTHONPATH": str(Path("release").resolve())}
    for flows, dt in ((waves, 1080), (waves, 120), (one_flood, 1)):
        command = puls(LONG, flows, dt)
        times = by_turns(partial(once, command, env=released), partial(once, command), repeats=2)
        yield processor_ratio(f"release 0.1 against today's puls-free, {LONG} instants of {dt} s", *times)


def semigraphic_against_swmm():
    """SWMM reads the same inflows, routes them in the same steps through a like lake, and saves every step."""
    from tests import swmm

    weir = "[WEIRS]\nout lake river TRANSVERSE 0 2 NO 0 0\n[XSECTIONS]\nout RECT_OPEN 40 45 0 0"
    model = swmm.reservoir((0, 0, 14e6), 40, 0, weir, waves(LONG + 1), 3600, 3600)
    model = model.replace("REPORT_STEP 24:00:00", "REPORT_STEP 01:00:00") + "[REPORT]\nNODES ALL\nLINKS ALL\n"
    Path("lake.inp").write_text(model)
    script = "from swmm.toolkit import solver; solver.swmm_run('lake.inp', 'lake.rpt', 'lake.out')"
    ours, theirs = [*semigraphic(LONG), "--csv", "routed.csv"], [sys.executable, "-c", script]
    Path("lake.csv").write_text("elevation_m,volume_hm3\n0,0\n40,560\n")
    crest = [*ours, *(f"--set={value}" for value in ("CURVE=lake.csv", "CRESTA=0", "L=45", "ELEVIN=0"))]
    *times, swmm_time = by_turns(*(partial(once, command) for command in (ours, crest, theirs)), repeats=7)
    for rating, seconds in zip(("a table of discharges", "a crest's formula"), times, strict=True):
        yield processor_ratio(f"semigraphic with {rating}, against SWMM's whole run, {LONG} steps", seconds, swmm_time)


def long_canals():
    def canal(program, sections, steps, *mode):
        rows = (f"{100 * i},{0.03 * (sections - i):.2f},6,1" for i in range(sections))
        Path("c.csv").write_text(piped(["station_m,bed_m,width_m,side_slope", *rows]))
        values = ("SECTIONS=c.csv", "YF=1.8", "IC=0", f"NJ={steps}", "TIMES=0")
        return [COMMAND, "run", program, *mode, *(f"--set={value}" for value in values)]

    for run in (("canal-sanchez-fuentes",), ("canal-preissmann", "--corrected")):
        name, (program, *mode) = " ".join(run), run
        large = once(canal(program, 1000, 1000, *mode))
        yield ratio(f"{name}, 1000 sections against 100", large, once(canal(program, 100, 1000, *mode)))
        yield ratio(f"{name}, 1000 steps against 100", large, once(canal(program, 1000, 100, *mode)))


LAW = {"MX": 6.7, "SX": 0.7, "MY": 4.5, "SY": 0.8, "XY": 0.8, "NG": 4, "QBAS": 0, "STEPS": 500, "SEED": 1}
AREA, DEPTH, LENGTH = 20e6, 40, 60  # of a lake with upright sides, and its crest


def risk_command(count):
    Path("lake.csv").write_text(f"elevation_m,volume_m3\n0,0\n{DEPTH},{AREA * DEPTH}\n")
    values = LAW | {"CURVE": "lake.csv", "CRESTA": 0, "L": LENGTH, "ELEVIN": 0, "SAMPLES": count}
    return [COMMAND, "run", "risk", *(f"--set={name}={value}" for name, value in values.items())]


def risk_against_swmm():
    """SWMM routes 100 of the same floods with the same steps, in this process, against our whole process."""
    # Imported late: a child's peak memory counts its parent's.
    from hidrobas.reservoir.ensemble import Lake
    from hidrobas.reservoir.storage import LevelTable
    from hidrobas.reservoir.works import FreeCrest
    from port.methods.risk.simulation_dialog import simulation_of
    from tests import swmm

    count, simulation = 100_000, simulation_of(LAW | {"SAMPLES": 100_000})
    floods = next(simulation.floods()).select(slice(100))
    peaks, (steps, shape) = floods.peaks, simulation.shaping.hydrographs(floods)
    lake = Lake(LevelTable([0, DEPTH], [0, AREA * DEPTH]), FreeCrest(0, LENGTH), 0)
    weir = f"[WEIRS]\nout lake river TRANSVERSE 0 2 NO 0 0\n[XSECTIONS]\nout RECT_OPEN {DEPTH} {LENGTH} 0 0"
    stepping, whole, worst = [], 0, 0
    for peak, step, ours in zip(peaks, steps, simulation.shaping.route(lake, floods).outflow, strict=True):
        text = swmm.reservoir((0, 0, AREA), DEPTH, 0, weir, [peak * share for share in shape], step, f"{step:.3f}")
        start = time.perf_counter()
        worst = max(worst, abs(swmm.peak_flow(text, stepping=stepping) / ours - 1))
        whole += time.perf_counter() - start
    each = best(risk_command(count), 2).seconds / count
    for what, seconds in (("whole runs", whole / len(peaks)), ("stepping alone", sum(stepping) / len(peaks))):
        yield f"SWMM's {what} against risk, a flood: {seconds / each:.1f}x ({1e6 * seconds:.0f}, {1e6 * each:.0f} µs)"
    yield f"their peak outflows differ by up to {100 * worst:.2f} %"


def many_floods():
    yield growth("risk floods", risk_command, 100_000)


def frequency():
    rows = (f"{1960 + year},{300 - 100 * log(-log((year * 17 % 40 + 0.5) / 40)):.1f}" for year in range(40))
    Path("peaks.csv").write_text(piped(["year,peak_m3s", *rows]))
    command = [COMMAND, "run", "frequency", "--set=SERIES=peaks.csv"]
    yield ratio("frequency, against BOOT=0", best(command), best([*command, "--set=BOOT=0"]))


def dam_study():
    """Three works, two floods and two scenarios, with 40 years of daily flows."""
    from tests.hidrobas.study.seeded_dams import daily_record, el_sauz, written

    def command(limits, *flags):
        return [COMMAND, "study", written(el_sauz() | {"limits": limits}, Path()), *flags]

    daily_record(Path("daily.csv"))
    passing, failing = {"level_m": 1524.5}, {"level_m": 1524.5, "outflow_m3s": 400}
    plain, scipy = by_turns(
        partial(once, command(passing)), partial(once, [sys.executable, "-c", "import scipy.optimize"])
    )
    yield processor_ratio("a dam study, against importing scipy.optimize", plain, scipy)
    remedied, reported = by_turns(
        partial(once, command(failing)), partial(once, command(failing, "--report", "r.html"))
    )
    yield processor_ratio("with remedies for a failed limit, against none", remedied, plain)
    yield processor_ratio("with remedies and a report, against neither", reported, plain)


def canal_network_against_swmm():
    from tests.benchmarks.canal_networks import against_swmm

    yield from against_swmm()


def large_canal_network():
    from tests.benchmarks.canal_networks import at_ten_times_the_size

    yield from at_ten_times_the_size()


ALL = [dam_study, frequency, replay, replay_in_pc_basic, interpreter, many_floods, long_floods, long_canals]
ALL += [puls_against_the_release, semigraphic_against_swmm, risk_against_swmm]
ALL += [canal_network_against_swmm, large_canal_network]  # last, since they swell this process
