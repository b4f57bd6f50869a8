"""The user's data as named columns, and the engine's tables as the user's kind of frame."""

from collections import Counter
from collections.abc import Iterable, Mapping
from importlib.util import find_spec
from typing import Any, NamedTuple

import narwhals as nw
import numpy as np
from narwhals.dependencies import is_pandas_dataframe, is_pandas_index, is_pandas_series

from ._columns import encode
from ._conditions import SdiError


class Table(NamedTuple):
    """Columns by name, as narwhals series, arrays or lists, and the library whose frames the user gets back."""

    columns: dict[str, Any]
    library: Any

    def encode(self) -> tuple[list[dict[str, object]], bytes]:
        encoded = {name: encode(name, column) for name, column in self.columns.items()}
        about = [{"name": name, "rows": len(column.arrays[0]), **column.about} for name, column in encoded.items()]
        arrays = (array for column in encoded.values() for array in column.arrays)
        return about, b"".join(np.ascontiguousarray(array).data for array in arrays)

    def frame(self, columns: list[dict[str, Any]]) -> Any:
        """A table from the engine. A column with `rows` is taken from the user's own, so that it keeps its type."""
        made = {column["name"]: self._column(column) for column in columns}
        return nw.from_dict(made, backend=self.library).to_native() if self.library else made

    def _column(self, column: dict[str, Any]) -> Any:
        if "rows" in column:
            source, rows = self.columns[column["source"]], column["rows"]
            if not isinstance(source, nw.Series):
                return source[rows] if isinstance(source, np.ndarray) else [source[row] for row in rows]
            is_pandas = source.implementation.is_pandas()
            if source.implementation != nw.Implementation.from_backend(self.library):
                return source[rows].to_list()
            # narwhals' own indexing loses the zone of pandas' times.
            return source.to_native().iloc[rows].reset_index(drop=True) if is_pandas else source[rows]
        if column["type"] != "number":
            return column["values"]
        values = [None if value is None else float(value) for value in column["values"]]
        return nw.new_series(column["name"], values, nw.Float64, backend=self.library) if self.library else values


def is_frame(value: Any) -> bool:
    # narwhals refuses a pandas frame whose columns share a name, for which there is a clearer error here.
    if is_pandas_dataframe(nw.to_native(value, pass_through=True)):
        return True
    return isinstance(nw.from_native(value, pass_through=True), nw.DataFrame | nw.LazyFrame)


def named_columns(data: Any) -> list[tuple[str, Any]]:
    """The columns of a frame or a mapping, without a pandas index."""
    data = nw.to_native(data, pass_through=True)
    if is_pandas_dataframe(data) or isinstance(data, Mapping):
        return [(_name(key), column) for key, column in data.items()]
    frame = nw.from_native(data)
    eager = frame.collect() if isinstance(frame, nw.LazyFrame) else frame
    return [(column.name, column) for column in eager.iter_columns()]


def from_data(data: object, argument: str) -> Table:
    if not (is_frame(data) or isinstance(data, Mapping)):
        raise SdiError(
            f"{argument} must be a pandas, polars or pyarrow table, or a dict of columns, got {type(data).__name__}",
            "invalid-data",
        )
    return from_columns(named_columns(data))


def from_columns(columns: list[tuple[str, Any]]) -> Table:
    for name, count in Counter(name for name, _ in columns).items():
        if count > 1:
            raise SdiError(f'{count} columns share the name "{name}": rename all but one', "ambiguous-data")
    wrapped = {name: _wrap(column) for name, column in [*_index_columns(columns), *columns]}
    libraries = [column.implementation for column in wrapped.values() if isinstance(column, nw.Series)]
    installed = (name for name in ("pandas", "polars", "pyarrow") if find_spec(name))
    return Table(wrapped, libraries[0] if libraries else next(installed, None))


def _name(key: object) -> str:
    return " ".join(map(str, key)).strip() if isinstance(key, tuple) else str(key)


def _wrap(column: Any) -> Any:
    native = nw.to_native(column, pass_through=True)
    native = native.to_series() if is_pandas_index(native) else native
    wrapped = nw.from_native(native, series_only=True, pass_through=True)
    is_plain = isinstance(wrapped, Iterable) and not isinstance(wrapped, nw.Series | np.ndarray | str | set | Mapping)
    return list(wrapped) if is_plain else wrapped


def _index_columns(columns: list[tuple[str, Any]]) -> list[tuple[str, Any]]:
    """The levels of the pandas index as columns, but for unnamed numbers, which only count the rows."""
    natives = [(name, nw.to_native(column, pass_through=True)) for name, column in columns]
    indexed = [(name, column.index) for name, column in natives if is_pandas_series(column)]
    if not indexed:
        return []
    first, index = indexed[0]
    for name, other in indexed:
        if not other.equals(index):
            raise SdiError(
                f'"{first}" and "{name}" have different indexes; line them up with pandas.concat(..., axis=1), '
                "or give arrays to match them by position",
                "invalid-data",
            )
    levels = [index.get_level_values(i) for i in range(index.nlevels)]
    unnamed = ["index"] if len(levels) == 1 else [f"level_{i}" for i in range(len(levels))]
    named = [
        (unnamed[i] if level.name is None else _name(level.name), level)
        for i, level in enumerate(levels)
        if level.name is not None or level.dtype.kind not in "iuf"
    ]
    return [(name, level) for name, level in named if name not in dict(columns)]
