"""EPA SWMM as an independent program: input files written from plain data, and the peak flow of one link."""

from contextlib import contextmanager
from datetime import datetime, timedelta
from pathlib import Path
from time import perf_counter

from swmm.toolkit import shared_enum, solver


def options(routing, seconds, step):
    end = datetime(2000, 1, 1) + timedelta(seconds=seconds)
    return (
        f"[OPTIONS]\nFLOW_UNITS CMS\nFLOW_ROUTING {routing}\nSTART_DATE 01/01/2000\nSTART_TIME 00:00:00\n"
        f"END_DATE {end:%m/%d/%Y}\nEND_TIME {end:%H:%M:%S}\nROUTING_STEP {step}\nVARIABLE_STEP 0\n"
        "REPORT_STEP 24:00:00\nWET_STEP 24:00:00\nDRY_STEP 24:00:00\n"
    )


def inflows(node, flows, dt):
    series = "".join(f"flood {step * dt / 3600:.9f} {flow:.6f}\n" for step, flow in enumerate(flows))
    return f"[INFLOWS]\n{node} FLOW flood FLOW 1 1\n[TIMESERIES]\n{series}"


def reservoir(area, depth, start, structure, flows, dt, step, routing="DYNWAVE"):
    """`area` is SWMM's a, b, c of A = a·depth^b + c. `structure` declares a link `out` from `lake` to `river`."""
    return (
        options(routing, (len(flows) - 1) * dt, step)
        + f"[STORAGE]\nlake 10 {depth} {start} FUNCTIONAL {' '.join(map(str, area))} 0 0\n"
        + f"[OUTFALLS]\nriver 0 FREE NO\n{structure}\n"
        + inflows("lake", flows, dt)
    )


@contextmanager
def started(text, folder):
    """Within it, `solver` holds this model at time 0. Its files go in the folder."""
    paths = [str(Path(folder, f"model.{ending}")) for ending in ("inp", "rpt", "out")]
    Path(paths[0]).write_text(text)
    solver.swmm_open(*paths)
    try:
        solver.swmm_start(False)
        yield
        solver.swmm_end()
    finally:
        solver.swmm_close()


def peak_flow(text, link="out", folder=Path(), stepping=None):
    """A list given as `stepping` gains the seconds that the solver took, without reading its input."""
    with started(text, folder):
        start = perf_counter()
        while solver.swmm_stride(86400):
            pass
        if stepping is not None:
            stepping.append(perf_counter() - start)
        return solver.link_get_stats(solver.project_get_index(shared_enum.ObjectType.LINK, link)).maxFlow
