"""Score decomposition inference: why one forecast beats another, and whether the difference is real.

>>> result = sdipy.compare(frame, outcome="y")  # a pandas, polars or pyarrow table
>>> result.answer, result.forecasts, result.pairs
"""

from ._commands import __version__, backtest, compare, rank, recalibrate
from ._conditions import SdiError, SdiWarning, Suggestion
from ._result import Figure, Result

__all__ = [
    "Figure",
    "Result",
    "SdiError",
    "SdiWarning",
    "Suggestion",
    "__version__",
    "backtest",
    "compare",
    "rank",
    "recalibrate",
]
