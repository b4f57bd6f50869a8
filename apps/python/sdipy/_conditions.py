"""The error and the warning."""

from typing import TypedDict


class Suggestion(TypedDict):
    """A change to a call: the function to call, and the arguments to replace. None unsets an argument."""

    command: str
    options: dict[str, object]


class _Condition(Exception):
    def __init__(self, message: str, code: str = "", suggestion: Suggestion | None = None) -> None:
        super().__init__(message)
        self.code = code
        self.suggestion = suggestion


class SdiError(_Condition):
    """Why a call failed. The message is for people, `code` for programs, and `suggestion` gets past it."""


class SdiWarning(_Condition, UserWarning):
    """A caveat on a result, with its `code`, and a `suggestion` if it advises another call."""
