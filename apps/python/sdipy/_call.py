"""One call: from a frame and arguments to a request, and from the reply to a result."""

import warnings
from collections.abc import Collection, Mapping
from typing import Any, Protocol, TypeAlias

from ._columns import plain
from ._conditions import SdiError, SdiWarning
from ._engine import ask
from ._result import Result
from ._table import Table, from_columns, from_data, is_frame, named_columns


class Array(Protocol):
    """A list, a numpy array, or a series or frame of any library."""

    def __len__(self) -> int: ...


Column: TypeAlias = str | int | Array
Columns: TypeAlias = Column | Mapping[str, Array]


def call(command: str, arguments: dict[str, Any], column_options: Collection[str]) -> Result:
    """Run a command. `column_options` are those that name columns, and may hold them if there is no `data`."""
    options = {name: value for name, value in arguments.items() if value is not None}
    data, join = options.pop("data", None), options.pop("join", None)
    if data is None:
        table, options = _from_arrays(options, column_options)
    else:
        table = from_data(data, "data")
    about, numbers = table.encode()
    arguments = {name: plain(name, value) for name, value in options.items()}
    request: dict[str, object] = {"command": command, "options": arguments, "data": about}
    if join is not None:
        request["join"], joined = from_data(join, "join").encode()
        numbers += joined
    reply, _ = ask({**request, "want": "result"}, numbers)
    frames = {name: table.frame(columns) for name, columns in reply["frames"].items()}
    caveats = [SdiWarning(**warning) for warning in reply["warnings"]]
    for caveat in caveats:
        warnings.warn(caveat, stacklevel=3)
    return Result(reply, frames, caveats, request, numbers)


def _from_arrays(options: dict[str, Any], column_options: Collection[str]) -> tuple[Table, dict[str, Any]]:
    """A table of the arrays among the options, and the options with the names of those columns in their place."""
    columns: list[tuple[str, Any]] = []
    names: dict[str, object] = {}
    for option, value in options.items():
        if option not in column_options or isinstance(value, str | int | float):
            continue
        own = named_columns(value) if isinstance(value, Mapping) or is_frame(value) else [(option, value)]
        columns += own
        names[option] = own[0][0] if len(own) == 1 else [name for name, _ in own]
    if not columns:
        raise SdiError(
            'there are no data: give a data frame first, or arrays, as in compare(outcome=y, forecasts={"a": a})',
            "invalid-data",
        )
    return from_columns(columns), {**options, **names}
