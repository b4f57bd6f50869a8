"""What goes in arrives unchanged. A recalibration's table shows it, since that repeats its input."""

import datetime as dt
from decimal import Decimal
from typing import Any

import narwhals as nw
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import sdipy

pytestmark = pytest.mark.filterwarnings("ignore::sdipy.SdiWarning")
LIBRARIES = {
    "pandas": lambda frame: frame,
    "pandas-nullable": lambda frame: frame.convert_dtypes(),
    "pandas-arrow": lambda frame: pa.table(frame).to_pandas(types_mapper=pd.ArrowDtype),
    "polars": pl.from_pandas,
    "pyarrow": pa.table,
}
each_library = pytest.mark.parametrize("convert", LIBRARIES.values(), ids=LIBRARIES)


def column(frame: Any, name: str) -> list[Any]:
    return list(nw.from_native(frame)[name].to_list())


@each_library
def test_numbers_cross_exactly_and_frames_come_back_in_kind(sales: pd.DataFrame, convert: Any) -> None:
    frame = convert(sales)
    result = sdipy.recalibrate(frame, outcome="y", train=20)
    assert column(result.table, "y") == sales["y"].tolist()[20:]
    assert type(result.table) is type(result.forecasts) is type(result.pairs) is type(frame)


@each_library
def test_missing_values_are_dropped_and_counted(sales: pd.DataFrame, convert: Any) -> None:
    sales["count"] = pd.array([None, *range(119)], dtype="Int64")
    sales.loc[[5, 9], "a"] = np.nan
    with pytest.warns(sdipy.SdiWarning, match="3 "):
        result = sdipy.compare(convert(sales), outcome="y", forecasts=["a", "count"])
    assert column(result.forecasts, "score")[0] == pytest.approx(((sales.y - sales.a) ** 2)[1:].mean(), rel=1e-12)


@each_library
def test_zoned_times_keep_their_instant_and_local_day(sales: pd.DataFrame, convert: Any) -> None:
    # The clocks go back on 27 October, so 02:00 occurs twice.
    sales["when"] = pd.date_range("2024-10-25", periods=120, freq="h", tz="Europe/Berlin")
    frame = convert(sales[::-1].reset_index(drop=True))
    table = sdipy.recalibrate(frame, outcome="y", train=20).table
    assert column(table, "when") == sales["when"].tolist()[20:]
    assert nw.from_native(table).schema["when"] == nw.from_native(frame).schema["when"]
    assert sdipy.compare(frame, outcome="y", from_=dt.date(2024, 10, 27), to="2024-10-27").raw["n"] == 25


@each_library
def test_dates_order_the_rows_and_may_be_missing(sales: pd.DataFrame, convert: Any) -> None:
    days = [dt.date(1969, 11, 1) + dt.timedelta(days=i) for i in range(120)]
    for times in days, [dt.datetime.combine(day, dt.time(9, 30)) for day in days]:
        frame = convert(sales.assign(day=[*times[:-1], None])[::-1].reset_index(drop=True))
        assert column(sdipy.recalibrate(frame, outcome="y", train=20).table, "day") == times[20:-1]


@pytest.mark.parametrize("frequency", ["Y", "Q", "M", "W", "D"])
def test_periods_in_an_index_are_the_time(sales: pd.DataFrame, frequency: str) -> None:
    sales.index = pd.period_range("1901-01-01", periods=120, freq=frequency, name="period")
    table = sdipy.recalibrate(sales[::-1], outcome="y", train=20).table
    assert table["y"].tolist() == sales["y"].tolist()[20:]
    assert table["period"].tolist() == sales.index.tolist()[20:]


def test_an_index_is_read_unless_it_only_counts(sales: pd.DataFrame) -> None:
    def names(frame: pd.DataFrame, **options: Any) -> list[str]:
        return [column["name"] for column in sdipy.compare(frame, outcome="y", **options).raw["columns"]]

    days = pd.date_range("2024-01-01", periods=120)
    assert names(sales[sales.a > 0]) == ["y", "a", "b"]
    assert names(sales.set_index(days)) == ["index", "y", "a", "b"]
    assert names(sales.assign(day=days).set_index("day", drop=False)) == ["y", "a", "b", "day"]
    panel = sales.set_index(pd.MultiIndex.from_product([["p", "q"], days[:60]], names=["shop", "day"]))
    assert names(panel, pool="shop") == ["shop", "day", "y", "a", "b"]


@pytest.mark.parametrize("convert", [pd.DataFrame, pl.from_pandas, pa.table], ids=["pandas", "polars", "pyarrow"])
@pytest.mark.parametrize("keys", [["01", "1"], ["NA", "Korea, South"], [2**60, 2**60 + 1], [7, 8], [False, True]])
def test_keys_stay_apart_and_come_back_as_they_were(sales: pd.DataFrame, convert: Any, keys: list[Any]) -> None:
    result = sdipy.compare(convert(sales.assign(key=keys * 60)), outcome="y", forecasts="a", by="key")
    found = dict(zip(column(result.forecasts, "key"), column(result.forecasts, "score"), strict=True))
    assert found == {key: pytest.approx(((sales.y - sales.a) ** 2)[i::2].mean()) for i, key in enumerate(keys)}


@each_library
def test_categories_cross_as_their_labels(sales: pd.DataFrame, convert: Any) -> None:
    shop = pd.Categorical(["z", "m"] * 60, categories=["unused", "z", "m"])
    result = sdipy.compare(convert(sales.assign(shop=shop)), outcome="y", by="shop", where={"shop": ["m"]})
    assert column(result.forecasts, "shop") == ["m", "m"]
    assert column(result.forecasts, "score")[0] == pytest.approx(((sales.y - sales.a) ** 2)[1::2].mean())


@pytest.mark.parametrize("dtype", ["int32", "category", "str"])
def test_a_panel_comes_back_with_its_own_keys(sales: pd.DataFrame, dtype: str) -> None:
    panel = sales.assign(shop=pd.Series([7, 8] * 60).astype(dtype), year=np.repeat(range(1950, 2010), 2))
    table = sdipy.recalibrate(panel, outcome="y", pool="shop", train=20).table
    keys = ["year", "shop", "y"]
    pd.testing.assert_frame_equal(table[keys], panel[keys][40:].reset_index(drop=True))


def test_names_in_any_script_keep_their_order(sales: pd.DataFrame) -> None:
    frame = sales.set_axis(["売上", "прогноз <b>", 2020], axis=1).assign(**{"1": sales.a + 1})
    result = sdipy.compare(frame, outcome="売上", baseline=2020)
    assert result.forecasts["name"].tolist() == ["прогноз <b>", "2020", "1"]
    assert "прогноз &lt;b&gt;" in result._repr_html_()
    assert "<b>" not in result._repr_html_()


@each_library
def test_other_types_do_no_harm(sales: pd.DataFrame, convert: Any) -> None:
    cents = [Decimal(f"{value:.2f}") for value in sales.a]
    frame = sales.assign(a=cents, tags=[["x"]] * 120, lead=pd.to_timedelta([1] * 120, "D"), empty=None)
    result = sdipy.compare(convert(frame), outcome="y")
    assert column(result.forecasts, "name") == ["a", "b"]
    assert column(result.forecasts, "score")[0] == pytest.approx(((sales.y - sales.a.round(2)) ** 2).mean())


def test_arrays_need_no_frame(sales: pd.DataFrame) -> None:
    expected = sdipy.compare(sales, outcome="y").raw["pairs"]
    y, a, b = (sales[name].to_numpy() for name in "yab")
    assert sdipy.compare(outcome=y, forecasts={"a": a.tolist(), "b": b}).raw["pairs"] == expected
    assert sdipy.compare(outcome=sales.y, forecasts=sales[["a", "b"]]).raw["pairs"] == expected
    assert sdipy.compare({"y": y, "a": a, "b": b}, outcome="y").raw["pairs"] == expected
    assert sdipy.compare(pl.from_pandas(sales).lazy(), outcome="y").raw["pairs"] == expected
    days = np.arange(120).astype("datetime64[D]")
    backwards = sdipy.compare(outcome=y[::-1], forecasts={"a": a[::-1], "b": b[::-1]}, time=days[::-1])
    assert backwards.raw["pairs"] == expected
    assert sdipy.compare(outcome=np.ma.masked_greater(y, 2), forecasts=[None, *a[1:]]).raw["n"] == sum(y[1:] <= 2)


def test_a_second_frame_is_joined(sales: pd.DataFrame) -> None:
    dated = sales.assign(day=pd.date_range("2024-01-01", periods=120))
    joined = sdipy.compare(dated[["day", "a", "b"]], join=pl.from_pandas(dated[["day", "y"]][::-1]), outcome="y")
    assert joined.raw["pairs"] == sdipy.compare(sales, outcome="y").raw["pairs"]


def test_what_cannot_be_lined_up_is_refused(sales: pd.DataFrame) -> None:
    calls: dict[str, dict[str, Any]] = {
        "different indexes": {"outcome": sales.y, "forecasts": sales.a[::-1]},
        "differ in length": {"outcome": [1.0, 2.0], "forecasts": [1.0]},
        "one value for each row": {"outcome": sales.y, "forecasts": sales.to_numpy()},
        'share the name "a"': {"data": sales.set_axis(["y", "a", "a"], axis=1), "outcome": "y"},
        "must be a pandas, polars or pyarrow table": {"data": "sales.csv", "outcome": "y"},
        "there are no data": {"outcome": "y"},
        "`level` holds a missing value": {"data": sales, "outcome": "y", "level": np.nan},
    }
    for message, arguments in calls.items():
        with pytest.raises(sdipy.SdiError, match=message):
            sdipy.compare(**arguments)
