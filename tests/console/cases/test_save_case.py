"""`--save-case`."""

import shutil
from pathlib import Path

from tests.support import ROOT


def test_a_saved_case_stands_alone_and_can_fail(cli):
    shutil.copy(ROOT / "golden/tortugas/inflow.csv", "q.csv")
    assert cli("example", "tortugas", "--save-case", "mine", INFLOW="q.csv", DT=1800).status == 0
    Path("q.csv").unlink()
    assert "0 failed" in cli("verify", "mine").out and "snapshot" in Path("mine/case.json").read_text()
    assert cli("example", "tortugas", "--save-case", "mine").refused("new or an empty")
    copy = Path("mine/data-2-q.csv")
    copy.write_text(copy.read_text().replace("3355.94", "3356.94"))
    assert cli("verify", "mine").status == 1


def test_a_saved_case_remembers_its_mode_and_every_run(cli):
    cli("example", "el-tunal-euler", "--corrected", "--save-case", "a")
    cli("example", "infiernillo-table-v1", "--save-case", "b")
    assert cli("verify", "a", "b").status == 0
    assert Path("b/fit-3.csv").exists()
