"""Saving a made-up table, and reading it as the programs do."""

from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

import openpyxl

from hidrobas.canal.section_table import read_sections
from hidrobas.floods.daily import record_in
from hidrobas.tables.curves import curve_in, rating_in
from hidrobas.tables.hydrographs import hydrograph_in
from hidrobas.tables.maxima import maxima_in
from hidrobas.tables.sources import open_table


class Read(NamedTuple):
    values: Any
    codes: set[str]
    reading: Any


def _flood(file):
    hydrograph = hydrograph_in(file)
    return [(time - hydrograph.times[0]) / 3600 for time in hydrograph.times] + list(hydrograph.flows)


def _curve(file):
    storage, rating = curve_in(file)
    return [*storage.levels, *(volume / 1e6 for volume in storage.values), *(rating.values if rating else ())]


def _daily(file):
    record = record_in(file)
    days = enumerate(record.flows, record.first)
    return {date.fromordinal(day).isoformat(): float(flow) for day, flow in days if flow >= 0}


def _canal(file):
    return [each for section in read_sections(file) for each in (section.length, section.bed, section.side_slope)]


KINDS = {
    "flood": _flood,
    "curve": _curve,
    "rating": rating_in,
    "maxima": lambda file: maxima_in(file).values,
    "daily": _daily,
    "canal": _canal,
}


def read(kind, content, tail=""):
    """`content` is a text, bytes, or a sheet's rows. Times come in hours, and volumes in hm³."""
    path = "t.xlsx" if isinstance(content, list) else "t.csv"
    if isinstance(content, list):
        book = openpyxl.Workbook()
        for row in content:
            book.active.append(row)
        book.save(path)
    else:
        Path(path).write_bytes(content if isinstance(content, bytes) else content.encode())
    notices = []
    file = open_table(path + tail, "table", notices)
    return Read(KINDS[kind](file), {notice.code for notice in notices}, file.reading)
