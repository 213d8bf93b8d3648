"""Solve, generate and play Sokoban and Sokobond levels.

Start with load(), read() or generate(). sokosmith.env has the Gymnasium environments.
"""

from ._core import (
    Oracle,
    Puzzle,
    ReadError,
    State,
    __version__,
    generate,
    load,
    read,
    solve_all,
    write,
)
from .episodes import Episodes
from .results import Answer, Replay

__all__ = [
    "Answer",
    "Episodes",
    "Oracle",
    "Puzzle",
    "ReadError",
    "Replay",
    "State",
    "__version__",
    "generate",
    "load",
    "read",
    "solve_all",
    "write",
]
