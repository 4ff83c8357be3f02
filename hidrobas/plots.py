"""Figures drawn with matplotlib, for a file or for a notebook."""

import io
from collections.abc import Sequence
from itertools import cycle, pairwise
from textwrap import fill
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.backend_bases import RendererBase
from matplotlib.figure import Figure as Page
from matplotlib.figure import SubFigure
from matplotlib.patches import ConnectionPatch
from matplotlib.ticker import LogLocator, NullFormatter

from hidrobas.figure import Figure, Panel
from hidrobas.message import spoken
from hidrobas.picture_files import picture_file
from hidrobas.words import Words, check_language

_SETTINGS: Any = {
    "text.parse_math": False,  # a user's $x$ is text
    "text.usetex": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "hidrobas",
    "pdf.fonttype": 42,
    "font.size": 9,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-5, 7),
    "axes.grid": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.ymargin": 0.12,
    "grid.alpha": 0.3,
}
# Okabe and Ito's colours, which stay apart for colour-blind readers.
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999")
_STYLES: dict[str, dict[str, Any]] = {
    "line": {"linewidth": 1.8},
    "thin": {"linewidth": 0.7},
    "over": {"linewidth": 1.3, "linestyle": ":", "color": "black"},  # shows on top of another curve
    "ground": {"linewidth": 2.5, "color": "#6b4f2a", "linestyle": "-"},
    "bank": {"linewidth": 1.2, "color": "#6b4f2a", "linestyle": "--"},
    "steps": {"linewidth": 1.8, "drawstyle": "steps-post"},
    "dust": {"linestyle": "none", "marker": ".", "markersize": 1.5, "color": "#999999"},
    "points": {"linestyle": "none", "marker": "o", "markersize": 3.5},
}
_PATCH = {"facecolor": "white", "alpha": 0.75, "edgecolor": "none", "pad": 1}  # behind a label
_LETTERS_ACROSS = 110  # of a plan's labels, that fit the page
_INTERVAL = Words("Intervalo", "Interval")
_NOTHING = Words("Con estos datos no hay nada que dibujar.", "These data give nothing to draw.")
_WIDTH, _DPI, _SCREEN_DPI, _MOST_PIXELS = 8.0, 150, 100, 30_000


def _legend_columns(panel: Panel) -> int:
    return 4 if all(len(series.label.es) < 24 for series in panel.series) else 3


def _in_legend(name: str) -> str:
    """matplotlib leaves out a label that starts with an underscore, so a space of no width goes before it."""
    return "\u200b" * name.startswith("_") + name


def _draw_panel(axes: Axes, panel: Panel, lang: str) -> None:
    for index, series in enumerate(panel.series):
        dashes = {"linestyle": "-."} if index >= len(_COLOURS) else {}
        style: dict[str, Any] = {"color": _COLOURS[index % len(_COLOURS)]} | dashes | _STYLES[series.style]
        axes.plot(series.x, series.y, label=_in_legend(series.label.of(lang)), **style)
    for level, line in zip(panel.levels, cycle(("--", ":", "-.")), strict=False):
        axes.axhline(level.y, color="#555555", linestyle=line, linewidth=1, label=f"{level.label.of(lang)} {level.y:g}")
    for index, (x, *ends) in enumerate(panel.bars):
        label = _INTERVAL.of(lang) * (not index)
        axes.plot([x, x], ends, color=_COLOURS[0], linewidth=0.9, marker="_", markersize=8, label=label)
    axes.set(**{f"{axis}scale": "log" for axis in panel.log})
    for axis in panel.log:
        scale = getattr(axes, f"{axis}axis")
        scale.set(major_locator=LogLocator(subs=(1, 2, 5)), major_formatter="{x:.10g}", minor_formatter=NullFormatter())
    if panel.ceiling is not None and panel.ceiling < axes.dataLim.ymax:
        _cut_at(axes, panel, panel.ceiling)
    if panel.xticks:
        axes.set_xticks(*zip(*panel.xticks, strict=True))
    if panel.rows:
        axes.set_yticks(range(len(panel.rows)), panel.rows)
        axes.set_ylim(len(panel.rows) - 0.5, -0.5)
    _draw_marks(axes, panel)
    _draw_posts(axes, panel)
    if panel.is_plan:
        _draw_plan(axes, panel)
    axes.set(xlabel=panel.xlabel.of(lang), ylabel=panel.ylabel.of(lang))
    axes.legend(
        loc="lower left",
        bbox_to_anchor=(0, 1),
        ncols=_legend_columns(panel),
        frameon=False,
        borderaxespad=0.1,
        fontsize=8,
    )


def _cut_at(axes: Axes, panel: Panel, ceiling: float) -> None:
    lowest = min(min(series.y) for series in panel.series)
    axes.set_ylim(lowest / 1.5 if "y" in panel.log else lowest - 0.05 * (ceiling - lowest), ceiling)
    for bar in (bar for bar in panel.bars if bar.high > ceiling):
        axes.annotate(
            f"{bar.high:.0f} ↑", (bar.x, ceiling), xytext=(-2, -2), textcoords="offset points", ha="right", va="top",
            fontsize=8, color=_COLOURS[0],
        )  # fmt: skip


def _draw_marks(axes: Axes, panel: Panel) -> None:
    """Each label goes on the side that has room, and under its point if a higher label is near."""
    (left, right), (bottom, top) = axes.get_xlim(), axes.get_ylim()
    last = None
    for mark in sorted(panel.marks, key=lambda mark: -mark.y):
        x, y = (mark.x - left) / (right - left), (mark.y - bottom) / (top - bottom)
        crowded = last is not None and abs(x - last[0]) < 0.5 and last[1] - y < 0.08
        axes.plot(mark.x, mark.y, "o", color="black", markersize=4)
        axes.annotate(
            mark.text, (mark.x, mark.y), xytext=(-5 if x > 0.6 else 5, -13 if crowded else 5),
            textcoords="offset points", ha="right" if x > 0.6 else "left", fontsize=8,
            bbox=_PATCH,
        )  # fmt: skip
        last = x, y


def _draw_posts(axes: Axes, panel: Panel) -> None:
    """Those at one place share a label."""
    (left, right), top = axes.get_xlim(), axes.get_ylim()[1]
    for x in dict.fromkeys(post.x for post in panel.posts):
        here = [post for post in panel.posts if post.x == x]
        axes.plot([x] * len(here), [post.y for post in here], "^", color="black", markersize=5)
        axes.vlines(x, min(post.y for post in here), top, color="black", linewidth=0.7)
        is_near_the_left = x - left < 0.1 * (right - left)
        axes.annotate(
            "\n".join(post.text for post in here), (x, top), xytext=(3 if is_near_the_left else -3, 0),
            textcoords="offset points", rotation=90, ha="left" if is_near_the_left else "right", va="top", fontsize=8,
            bbox=_PATCH,
        )  # fmt: skip
    if panel.posts:
        axes.set_ylim(top=top)


def _draw_plan(axes: Axes, panel: Panel) -> None:
    axes.set_axis_off()
    axes.set(xlim=np.add(axes.dataLim.intervalx, (-0.4, 0.4)), ylim=np.add(axes.dataLim.intervaly, (-0.5, 0.5)))
    letters = max(round(_LETTERS_ACROSS / (axes.dataLim.width + 1)), 8)
    for marks, rise, side, slant in ((panel.over, 3, "bottom", "italic"), (panel.under, -5, "top", "normal")):
        for text, x, y in marks:
            axes.annotate(
                fill(text, letters, max_lines=3, placeholder="…"), (x, y), xytext=(0, rise), textcoords="offset points",
                ha="center", va=side, fontsize=7.5, fontstyle=slant, bbox=_PATCH,
            )  # fmt: skip


def _linked_axes(page: SubFigure) -> list[Axes]:
    """Four in a square. Each row shares its height, and the left column its width."""
    axes = list(page.subplots(2, 2, sharey="row", squeeze=False).flat)
    axes[0].sharex(axes[2])
    for panel in axes:
        panel.tick_params(labelleft=True)
    return axes


def _draw(page: SubFigure, figure: Figure, lang: str) -> None:
    page.suptitle(fill(spoken(figure.title, lang), 80), fontweight="bold")
    if not figure.panels:
        page.text(0.5, 0.5, _NOTHING.of(lang), ha="center")
        return
    shared = len({panel.xlabel for panel in figure.panels}) == 1
    axes = (
        _linked_axes(page)
        if figure.reading
        else list(page.subplots(len(figure.panels), sharex=shared, squeeze=False).flat)
    )
    for place, panel in zip(axes, figure.panels, strict=True):
        _draw_panel(place, panel, lang)
        if shared:
            place.label_outer()
    for (a, *start), (b, *end) in pairwise(figure.reading):
        link = ConnectionPatch(
            (start[0], start[1]), (end[0], end[1]), axes[a].transData, axes[b].transData,
            arrowstyle="->", linestyle="--", linewidth=0.9,
        )  # fmt: skip
        link.set_in_layout(False)
        page.add_artist(link)


class _Page(Page):
    """A matplotlib figure that keeps our settings whenever it is drawn, and that a notebook shows without pyplot."""

    def draw(self, renderer: RendererBase) -> None:
        with matplotlib.rc_context(_SETTINGS):  # tick labels are made only now
            super().draw(renderer)

    def _repr_png_(self) -> bytes:
        data = io.BytesIO()
        self.savefig(data, format="png", dpi=_SCREEN_DPI)
        return data.getvalue()


def _page(figures: Sequence[Figure], lang: str) -> Page:
    heights = [
        7.5 if figure.reading else 2.4 + sum(2.2 + len(p.rows) / 12 for p in figure.panels) for figure in figures
    ]
    page = _Page((_WIDTH, sum(heights)), dpi=min(_DPI, _MOST_PIXELS / sum(heights)), layout="constrained")
    for part, figure in zip(
        page.subfigures(len(figures), squeeze=False, height_ratios=heights).flat, figures, strict=True
    ):
        _draw(part, figure, lang)
    return page


def drawn(figure: Figure, lang: str) -> Page:
    """One figure, as an object that its user can go on drawing in."""
    check_language(lang)
    with matplotlib.rc_context(_SETTINGS):
        return _page([figure], lang)


def render(figures: Sequence[Figure], lang: str, form: str) -> bytes:
    """One file for the runs of a dialog: a page each in a PDF, one under another in a PNG or SVG."""
    return picture_file(figures, lambda some: _page(some, lang), form, _SETTINGS)
