"""A result, and its figures."""

import os
from base64 import b64encode
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Any

from ._columns import plain
from ._conditions import SdiError, SdiWarning
from ._engine import ask

TABLES = {"forecasts": "", "pairs": ": first minus second"}
MOST_ROWS_SHOWN = 20
CELL = "padding: 0.2em 0.6em; text-align: right"


@dataclass(frozen=True)
class Figure:
    """A figure, which a notebook shows as it is."""

    name: str
    title: str
    description: str = field(repr=False)
    svg: str = field(repr=False)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write it to an .svg file."""
        if Path(path).suffix.lower() != ".svg":
            raise SdiError(f'a figure is saved as .svg, got "{path}"', "invalid-option")
        _write(path, self.svg.encode())

    def _repr_svg_(self) -> str:
        return self.svg


class Result:
    """What a command found. Print it for the full text.

    It keeps a copy of the data that it was made from. Figures and reports run the same request on that copy, so a
    later change to the frame does not reach them.

    Attributes:
        answer: The finding, in one to three sentences.
        forecasts: A frame with a row for each forecast, in each group if there are groups.
        pairs: A frame with a row for each pair. Differences are first minus second.
        table: From `recalibrate`, a frame of the recalibrated forecasts. Otherwise None.
        warnings: The warnings that the call gave.
        raw: Everything, as `sdi run` prints it in JSON.
    """

    def __init__(
        self,
        reply: dict[str, Any],
        frames: dict[str, Any],
        warnings: list[SdiWarning],
        request: dict[str, object],
        numbers: bytes,
    ) -> None:
        self.raw: dict[str, Any] = reply["result"]
        if table := reply["frames"].get("table"):
            names = [column["name"] for column in table]
            self.raw["rows"] = [dict(zip(names, row, strict=True)) for row in _rows(table)]
        self.answer: str = self.raw["answer"]
        self.forecasts: Any = frames["forecasts"]
        self.pairs: Any = frames["pairs"]
        self.table: Any = frames.get("table")
        self.warnings = warnings
        self._text: str = reply["text"]
        self._main = [[column for column in reply["frames"][name] if column.get("isMain")] for name in TABLES]
        self._request = request
        self._numbers = numbers

    def figures(self, *, group: object = None, width: int | None = None) -> dict[str, Figure]:
        """All the figures by name: of the whole result, or of the group whose key has this value or these.

        The width is in pixels, 640 by default.
        """
        reply, _ = self._ask(want="figures", group=group, width=width)
        return {figure["name"]: Figure(**figure) for figure in reply["figures"]}

    def figure(self, name: str | None = None, *, group: object = None, width: int | None = None) -> Figure:
        """One of the `figures`, such as "mcb-dsc". With no name, the first."""
        reply, _ = self._ask(want="figures", figure=name, group=group, width=width)
        return Figure(**reply["figures"][0])

    def report(self, path: str | os.PathLike[str]) -> None:
        """Write the whole report to an .html file, or that of a backtest to an .xlsx file."""
        _, content = self._ask(want="report", file=Path(path).name)
        _write(path, content)

    def _ask(self, **question: object) -> tuple[Any, bytes]:
        given = {key: plain(key, value) for key, value in question.items() if value is not None}
        return ask({**self._request, **given}, self._numbers)

    def __repr__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        parts = [f"<p><strong>{escape(self.answer)}</strong></p>"]
        parts += [_html_table(name, columns) for name, columns in zip(TABLES, self._main, strict=True)]
        # Some results have no figure of the whole, such as a recalibration.
        with suppress(SdiError):
            figure = self.figure()
            image = f"data:image/svg+xml;base64,{b64encode(figure.svg.encode()).decode()}"
            parts.append(f'<p><img src="{image}" alt="{escape(figure.title)}"></p>')
            parts.append(f"<p><small>{escape(figure.description)}</small></p>")
        parts.append(f"<details><summary>The full text</summary><pre>{escape(self._text)}</pre></details>")
        return "\n".join(parts)


def _rows(columns: list[dict[str, Any]]) -> Iterator[tuple[object, ...]]:
    return zip(*(column["values"] for column in columns), strict=True)


def _html_table(name: str, columns: list[dict[str, Any]]) -> str:
    rows = list(_rows(columns))
    if not rows:
        return ""
    labels = (column["name"].replace("p_value", "p").replace("_", " ") for column in columns)
    head = "".join(f'<th style="{CELL}">{escape(label)}</th>' for label in labels)
    body = "".join(f"<tr>{''.join(map(_html_cell, row))}</tr>" for row in rows[:MOST_ROWS_SHOWN])
    shown = f", the first {MOST_ROWS_SHOWN} of {len(rows)} rows" if len(rows) > MOST_ROWS_SHOWN else ""
    caption = f"<p><code>{name}</code>{TABLES[name]}{shown}</p>"
    return f"{caption}<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"


def _html_cell(value: object) -> str:
    text = "n/a" if value is None else f"{value:.4g}" if isinstance(value, float) else str(value)
    return f'<td style="{CELL}; white-space: nowrap">{escape(text)}</td>'


def _write(path: str | os.PathLike[str], content: bytes) -> None:
    """Replace a file only once the new one is whole. It keeps its mode, and a read-only one is refused."""
    target = Path(path).resolve()
    draft = target.with_name(f".{target.name}.{os.getpid()}.tmp")
    try:
        mode = target.stat().st_mode if target.exists() else None
        if mode is not None and not mode & 0o222:
            raise SdiError(f'cannot write "{path}": it is read-only', "unwritable-file")
        try:
            draft.touch(0o666 if mode is None else 0o600)
            draft.write_bytes(content)
            if mode is not None:
                draft.chmod(mode)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise SdiError(f'cannot write "{path}": {error.strerror}', "unwritable-file") from None
