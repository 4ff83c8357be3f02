"""A recording that has a decimal comma, and a point that may part thousands."""

from pathlib import Path

import pytest

from console.main import main
from tests.support import answers_of, piped


@pytest.mark.parametrize(
    ("heading", "C", "is_warned"),
    [
        ("# hidrobas run puls-free", "2,1", True),
        ("# hidrobas run puls-free", "2.1", False),
        ("# by hand", "2,1", False),
    ],
)
def test_it_is_warned_of_only_where_the_keyboard_read_it_another_way(heading, C, is_warned, capsys):
    answers = [answer.replace(".", ",") if "," in C else answer for answer in answers_of("el-tunal-puls")]
    answers[4], answers[15] = C, "10.000"  # the second is the return period
    Path("a.txt").write_text(piped([heading, *answers]), "utf-8")
    assert main(["run", "puls-free", "--answers", "a.txt"]) == 0
    assert ("[decimal-mark]: a.txt, line 17: 10.000 is read as 10000" in capsys.readouterr().err) == is_warned
