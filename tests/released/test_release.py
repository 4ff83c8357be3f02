"""What users stored with release 0.1 still opens, and the programs that they wrote against it still run.

Everything in 0.1/ was written by commit 709f543 and is never edited: for each program a response file (`--record`), its
JSON and a saved case, and that release's Python page. They are snapshots, so they show that nothing moved, not that it
is right. A result that was wrong then is listed in corrected/PROGRAM.toml, and in docs/upgrading.md.
"""

import doctest
import json
import re
import tomllib

import pytest

from port.catalog import PROGRAMS
from tests.support import RELEASE_0_1, ROOT

RELEASED = sorted(folder.name for folder in RELEASE_0_1.iterdir() if folder.is_dir())


def documents(text):
    return [json.loads(line) for line in text.splitlines()]


def corrections(program):
    """What may differ, and `why`: keys of `summary` and `inputs`, TABLE or TABLE.COLUMN, and codes of `warnings`.

    A key under `printed` is of a summary value that is the same, and is printed with another last digit.
    """
    path = RELEASE_0_1.with_name("corrected") / f"{program}.toml"
    listed = tomllib.loads(path.read_text("utf-8")) if path.exists() else {}
    assert not listed or (listed["why"] and f"`{program}`" in (ROOT / "docs/upgrading.md").read_text("utf-8"))
    return {kind: set(listed.get(kind, [])) for kind in ("inputs", "summary", "tables", "warnings", "printed")}


def rows_of(table, columns, like):
    """The rows, cut to these columns. Rows under names that `like` lacks are new, and are left out."""
    places = [table["columns"].index(name) for name in columns]
    rows = [[row[place] for place in places] for row in table["rows"]]
    if like is table:
        return rows
    known = {names_in(row) for row in rows_of(like, columns, like)}
    return [row for row in rows if names_in(row) in known]


def names_in(row):
    return tuple(cell for cell in row if isinstance(cell, str))


def same(stored):
    """The stored value, with room for the last digits of its floats, which differ among builds of numpy."""
    if isinstance(stored, dict):
        return {name: same(value) for name, value in stored.items()}
    if isinstance(stored, list):
        return [same(value) for value in stored]
    return pytest.approx(stored, rel=1e-6, abs=1e-9) if isinstance(stored, float) else stored


def test_every_released_program_is_stored_and_still_there():
    assert len(RELEASED) == 27
    assert set(RELEASED) <= set(PROGRAMS)


@pytest.mark.parametrize("program", RELEASED)
def test_a_response_file_gives_its_json_again(cli, program):
    done = cli("run", program, "--answers", RELEASE_0_1 / program / "answers.txt", "--json", "-")
    assert done.status == 0, done.err
    assert "unused-answers" not in done.err
    stored = documents((RELEASE_0_1 / program / "result.json").read_text("utf-8"))
    moved = corrections(program)
    for old, new in zip(stored, documents(done.out), strict=True):
        assert new["program"] == old["program"]
        for part in ("inputs", "summary"):
            assert set(old[part]) <= set(new[part])
            kept = set(old[part]) - moved[part]
            assert {name: new[part][name] for name in kept} == same({name: old[part][name] for name in kept})
        codes = {warning["code"] for warning in old["warnings"]} - moved["warnings"]
        assert codes <= {warning["code"] for warning in new["warnings"]}
        assert next(iter(new["tables"])) == next(iter(old["tables"]))
        for name, table in old["tables"].items():
            now, width = new["tables"][name], len(table["columns"])
            assert (now["columns"][:width], now["units"][:width]) == (table["columns"], table["units"])
            if name not in moved["tables"]:
                kept = [column for column in table["columns"] if f"{name}.{column}" not in moved["tables"]]
                assert rows_of(now, kept, table) == same(rows_of(table, kept, table))


@pytest.mark.parametrize("program", RELEASED)
def test_a_saved_case_verifies_but_for_the_listed_corrections(cli, program):
    done, moved = cli("verify", RELEASE_0_1 / program / "case"), corrections(program)
    failures = done.out.partition("Failures:\n")[2].partition("\n\n")[0].splitlines()
    assert done.status == bool(failures), done.err
    if failures:
        assert "docs/upgrading.md" in failures.pop()
    for failure in failures:
        key, table, column = re.match(r"  case: (?:summary (\w+)|(\w+)\S* row \d+, column (.+?):)", failure).groups()
        assert key in moved["summary"] | moved["printed"] or {table, f"{table}.{column}"} & moved["tables"], failure


def test_no_flood_of_a_law_of_one_population_has_moved(cli):
    """The corrections of `frequency` excuse whole tables, since the double Gumbel's rows move in them."""
    stored = json.loads((RELEASE_0_1 / "frequency/result.json").read_text("utf-8"))
    now = cli("run", "frequency", "--answers", RELEASE_0_1 / "frequency/answers.txt", "--json", "-").json
    old, new = ({tuple(row[:3]): row[3] for row in each["tables"]["quantiles"]["rows"]} for each in (stored, now))
    kept = {name: flood for name, flood in old.items() if name[0] != "double-gumbel"}
    assert kept and {name: new[name] for name in kept} == same(kept)


def test_the_released_python_page_still_runs():
    failed, tried = doctest.testfile(str(RELEASE_0_1 / "python.md"), module_relative=False, encoding="utf-8")
    assert tried and not failed
