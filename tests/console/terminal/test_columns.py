"""A terminal asks which column is which, and records the answer."""

from pathlib import Path

from tests.terminal import Terminal


def test_an_unclear_table_is_shown_asked_about_and_recorded(cli):
    Path("lake.csv").write_text("elevation_m,volume_hm3,discharge_m3s\n500,1,0\n502,1.6,60\n")
    Path("odd.csv").write_text("reloj,Sonda1,Sonda3\n0,9,5000\n60,9,40000\n120,9,25000\n180,9,1000\n")
    term = Terminal("run", "semigraphic", "--lang", "en", "--record", "a.txt")
    term.answer("El Sauz", "odd.csv", "1", "")  # the wrong file, given up at its unit
    term.answer("lake.csv").shows('volume: column 2 "volume_hm3", hm3')
    term.answer("odd.csv").shows("Sonda3").shows("40000")
    term.answer("1", "min", "4").shows("not the number of one of these columns")
    term.answer("3", "l/s").shows('inflow: column 3 "Sonda3", l/s (as you said)')
    term.answer("500", "", "", "", "", "")
    term.shows("PEAK INFLOW                  = 40.00")
    term.asks().send("\x03").status()
    assert "odd.csv#time=1:min,inflow=3:l/s" in Path("a.txt").read_text("utf-8").splitlines()
    source = cli("run", "semigraphic", "--answers", "a.txt", "--json", "-").json["sources"][1]
    assert (source["input"], source["first_line"], source["rows"], source["ignored"]) == ("INFLOW", 2, 4, ["Sonda1"])


def test_a_file_s_name_that_is_refused_for_another_cause_is_just_asked_again():
    term = Terminal("run", "semigraphic", "--lang", "en").answer("El Sauz", "lake.csv").shows("there is no file")
    term.answer("x" * 256).shows("the limit is 255").until(lambda: term.text.count("optional:? x") == 2)
    assert term.text.count("?Redo from start") == 2 and term.send("\x03").status() == 130
