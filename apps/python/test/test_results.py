"""Results, conditions, and the engine's process."""

import os
import pickle
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path
from typing import Any

import pandas as pd
import pytest

import sdipy


def test_frames_hold_the_numbers_of_the_raw_result(sales: pd.DataFrame) -> None:
    result = sdipy.compare(sales, outcome="y", confidence_set=True)
    assert result.forecasts.columns.tolist()[:4] == ["name", "score", "mcb", "dsc"]
    assert result.forecasts["confidence_set_included"].dtype == bool
    pair, raw = result.pairs.iloc[0], result.raw["pairs"][0]["dsc"]
    assert pair.tolist()[:2] == ["a", "b"]
    assert pair[["dsc", "dsc_standard_error", "dsc_lower", "dsc_upper", "dsc_p_value"]].tolist() == [
        raw["estimate"],
        raw["standardError"],
        *raw["interval"],
        raw["pValue"],
    ]
    assert pair["dsc_p_value_robust"] == result.raw["robust"]["pairs"][0]["dsc"]["pValue"]


def test_figures_come_from_the_data_as_they_were(sales: pd.DataFrame, tmp_path: Path) -> None:
    result = sdipy.compare(sales, outcome="y")
    before = result.figure("mcb-dsc")
    sales.loc[:, "a"] = 0.0
    assert pickle.loads(pickle.dumps(result)).figures()["mcb-dsc"] == before
    before.save(tmp_path / "figure.svg")
    assert (tmp_path / "figure.svg").read_text("utf8").startswith("<svg")
    with pytest.raises(sdipy.SdiError, match='no figure "pie"; this result has mcb-dsc'):
        result.figure("pie")


def test_a_group_has_its_own_figures(sales: pd.DataFrame) -> None:
    result = sdipy.compare(sales.assign(shop=["01", "1"] * 60), outcome="y", by="shop")
    assert result.figure("mcb-dsc", group=1) == sdipy.compare(sales[1::2], outcome="y").figure("mcb-dsc")
    with pytest.raises(sdipy.SdiError, match='"01"'):
        result.figure(group="2")


def test_a_notebook_shows_the_answer_a_table_and_a_figure(sales: pd.DataFrame) -> None:
    html = sdipy.compare(sales, outcome="y")._repr_html_()
    assert 0 < html.index("score") < html.index(">mcb</th>") < html.index("<img")


@pytest.mark.filterwarnings("ignore::sdipy.SdiWarning")
def test_reports_are_written_whole_or_not_at_all(sales: pd.DataFrame, tmp_path: Path) -> None:
    result = sdipy.backtest(sales.assign(var=1.5), pnl="y", var="var", confidence=0.9)
    result.report(tmp_path / "desk.xlsx")
    assert "xl/workbook.xml" in zipfile.ZipFile(tmp_path / "desk.xlsx").namelist()
    page = tmp_path / "desk.html"
    page.touch(0o640)
    result.report(page)
    assert page.read_text("utf8").rstrip().endswith("</html>")
    assert page.stat().st_mode & 0o777 == 0o640
    page.chmod(0o444)
    for path, cause in (page, "read-only"), (tmp_path / "no/r.html", "No such file"), (tmp_path / "r.pdf", r"\.html"):
        with pytest.raises(sdipy.SdiError, match=cause):
            result.report(path)
    assert sorted(os.listdir(tmp_path)) == ["desk.html", "desk.xlsx"]


def test_a_warning_points_at_the_call_and_its_advice_can_be_followed(sales: pd.DataFrame) -> None:
    options: dict[str, Any] = {"outcome": "y", "method": "robust", "standardize": False}
    with pytest.warns(sdipy.SdiWarning, match="standardize=False has no effect") as caught:
        (warning,) = sdipy.compare(sales, **options).warnings
    assert caught[0].filename == __file__
    assert str(warning).endswith("Try: sdipy.compare(..., standardize=None)")
    assert warning.suggestion == {"command": "compare", "options": {"standardize": None}}
    assert sdipy.compare(sales, **{**options, **warning.suggestion["options"]}).warnings == []


def test_an_error_names_python_arguments(sales: pd.DataFrame) -> None:
    with pytest.raises(sdipy.SdiError, match=r"^`hit_lags` needs a quantile score") as caught:
        sdipy.compare(sales, outcome="y", hit_lags=2)
    assert pickle.loads(pickle.dumps(caught.value)).code == "invalid-option"


def test_a_group_that_fails_is_a_warning(sales: pd.DataFrame) -> None:
    with pytest.warns(sdipy.SdiWarning, match="tiny: not analysed"):
        result = sdipy.compare(sales.assign(name=["tiny"] * 3 + ["large"] * 117), outcome="y", by="name")
    assert result.forecasts[["group_name", "name"]].to_numpy().tolist() == [["large", "a"], ["large", "b"]]


def test_a_missing_or_old_node_says_how_to_get_one(
    sales: pd.DataFrame, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(sdipy.SdiError, match=r"there is none\. Install it from https://nodejs\.org"):
        sdipy.compare(sales, outcome="y")
    (tmp_path / "node").write_text("#!/bin/sh\necho v18.19.0\n")
    (tmp_path / "node").chmod(0o755)
    with pytest.raises(sdipy.SdiError, match=r"needs Node\.js 20 or later.*is v18\.19\.0"):
        sdipy.compare(sales, outcome="y")


@pytest.mark.skipif(sys.platform != "linux", reason="it finds the engine through /proc")
def test_an_interruption_stops_the_engine() -> None:
    program = """
import numpy, signal, sdipy
signal.signal(signal.SIGINT, signal.default_int_handler)
y = numpy.random.default_rng(1).normal(size=(41, 100_000))
try:
    sdipy.compare(outcome=y[0], forecasts=dict(enumerate(y[1:])), score="quantile:0.3", cross_calibration=True)
except KeyboardInterrupt:
    print("interrupted", flush=True)
    input()
"""

    def engines(parent: int) -> list[Path]:
        found = []
        for process in Path("/proc").glob("[0-9]*"):
            try:
                is_child = f"PPid:\t{parent}\n" in (process / "status").read_text()
                found += [process] if is_child and b"main.cjs" in (process / "cmdline").read_bytes() else []
            except OSError:
                continue
        return found

    with subprocess.Popen([sys.executable, "-c", program], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as python:
        assert python.stdout
        while not engines(python.pid):
            assert python.poll() is None
            time.sleep(0.05)
        time.sleep(0.5)
        # As in a notebook, only Python gets the signal.
        python.send_signal(signal.SIGINT)
        assert python.stdout.readline() == b"interrupted\n"
        time.sleep(0.5)
        assert engines(python.pid) == []
        python.communicate(b"\n")
