"""The labels at the peaks of a routing's figure."""

import re

from pytest import approx

from hidrobas import run_study
from tests.hidrobas.study.sauz import saved


def test_a_peak_between_whole_hours_is_timed_to_two_decimals_as_in_the_report():
    marks = [mark for panel in run_study(saved()).figures()[0].panels for mark in panel.marks]
    assert any(mark.x != round(mark.x, 2) for mark in marks)
    for mark in marks:
        assert float(re.fullmatch(r".*, (\d+(\.\d\d?)?) h", mark.text)[1]) == approx(mark.x, abs=0.005)
