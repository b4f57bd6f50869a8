"""Turns a column of any library into 64-bit numbers, in the form that @sdi/bridge describes."""

import datetime as dt
import math
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any, NamedTuple

import narwhals as nw
import numpy as np
from numpy.typing import NDArray

from ._conditions import SdiError

# Whole numbers beyond this lose digits as floats. They are identifiers, and cross as text.
LARGEST_EXACT = 2**53


class Encoded(NamedTuple):
    """What the numbers stand for, and one array of them: two for zoned times."""

    about: dict[str, object]
    arrays: list[NDArray[np.float64]]


def encode(name: str, column: Any) -> Encoded:
    """Encode a narwhals series, a numpy array or a list."""
    if isinstance(column, nw.Series):
        return _from_series(column)
    try:
        array = np.asarray(column)
    except ValueError:
        return _coded(column)
    if array.ndim != 1:
        raise SdiError(
            f'"{name}" must have one value for each row, got the shape {array.shape}; '
            'give several columns by name, as in {"a": a, "b": b}',
            "invalid-data",
        )
    kind = array.dtype.kind
    if np.ma.is_masked(column):
        return _coded(column.tolist())
    if kind == "f" or (kind in "iu" and not np.any(np.abs(array) > LARGEST_EXACT)):
        return Encoded({"kind": "number"}, [array.astype(np.float64)])
    if kind == "M":
        return Encoded({"kind": "time"}, [(array - np.datetime64(0, "us")) / np.timedelta64(1, "us")])
    if kind == "m":
        return Encoded({"kind": "duration"}, [array / np.timedelta64(1, "us")])
    return _coded(column)


def _from_series(series: "nw.Series[Any]") -> Encoded:
    dtype = series.dtype
    if dtype.is_numeric():
        numbers = _floats(series)
        if not (dtype.is_integer() and np.any(np.abs(numbers) >= LARGEST_EXACT)):
            return Encoded({"kind": "number"}, [numbers])
    if isinstance(dtype, nw.Datetime) and dtype.time_zone:
        local = _floats(series.dt.replace_time_zone(None).dt.timestamp("us"))
        return Encoded({"kind": "zoned"}, [local, local - _floats(series.dt.timestamp("us"))])
    if isinstance(dtype, nw.Datetime | nw.Date):
        return Encoded({"kind": "time"}, [_floats(series.dt.timestamp("us"))])
    if isinstance(dtype, nw.Duration):
        return Encoded({"kind": "duration"}, [_floats(series.dt.total_microseconds())])
    if series.implementation.is_pandas():
        try:
            # This spares making an object of each period, which takes seconds for a million.
            codes, levels = series.to_native().factorize()
        except (TypeError, NotImplementedError):
            return _coded(series.to_list())
        return _with_levels(codes, levels.tolist())
    return _coded(series.to_list())


def _floats(series: "nw.Series[Any]") -> NDArray[np.float64]:
    # Arrow refuses to cast a whole number that would lose digits, so numpy does that.
    castable = series if series.dtype.is_integer() else series.cast(nw.Float64)
    return np.asarray(castable.to_numpy(), dtype=np.float64)


def _coded(values: Iterable[object]) -> Encoded:
    positions: dict[object, int] = {}
    cells = (value if type(value) is str else to_cell(value) for value in values)
    codes = [positions.setdefault(cell, len(positions)) for cell in cells]
    return _with_levels(codes, positions)


def _with_levels(codes: Any, levels: Iterable[object]) -> Encoded:
    cells = [level if type(level) is str else _to_level(level) for level in levels]
    return Encoded({"kind": "coded", "levels": cells}, [np.asarray(codes, np.float64)])


def _to_level(value: object) -> str | float | None:
    cell = to_cell(value)
    return str(cell).upper() if isinstance(cell, bool) else cell


def to_cell(value: object) -> str | float | bool | None:
    """One value as JSON can hold it. A pandas period becomes its own text, such as 2001Q1."""
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return None
    if isinstance(value, np.datetime64):
        return None if np.isnat(value) else str(value)
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, int):
        return value if abs(value) <= LARGEST_EXACT else str(value)
    if isinstance(value, float | Decimal):
        return None if math.isnan(value) else float(value) if math.isfinite(value) else str(value)
    return value.isoformat() if isinstance(value, dt.date | dt.time) else str(value)


def plain(option: str, value: object) -> object:
    """An argument as JSON can hold it."""
    if isinstance(value, Mapping):
        return {str(key): plain(option, item) for key, item in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [plain(option, item) for item in value]
    cell = to_cell(value)
    if cell is None:
        raise SdiError(f"`{option}` holds a missing value, {value!r}", "invalid-option")
    return cell
