"""Many episodes at once, in NumPy alone. sokosmith.env gives them Gymnasium's form."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._core import Boards, Oracle, Puzzle, State

ACTIONS = 9
Info = dict[str, NDArray[Any]]
Flags = NDArray[np.bool_]


class Episodes:
    """`count` boards, each of which plays levels that are drawn from `puzzles`.

    The actions and rewards are gym-sokoban's. With `oracle`, "moves" or "pushes", the
    info has each board's distance, deadness and best moves.
    """

    def __init__(
        self,
        puzzles: Puzzle | Sequence[Puzzle],
        count: int = 1,
        max_steps: int = 120,
        oracle: str | None = None,
        time_limit: float = 10,
    ) -> None:
        self.puzzles = [puzzles] if isinstance(puzzles, Puzzle) else list(puzzles)
        if len({puzzle.game for puzzle in self.puzzles}) != 1:
            raise ValueError("give one level or more, all of the same game")
        if count < 1 or max_steps < 1:
            raise ValueError("the boards and max_steps must each be 1 or more")
        self.max_steps = max_steps
        self._boards = Boards([puzzle.start() for puzzle in self.puzzles], count)
        self._metric = oracle
        self._time_limit = time_limit
        self._oracles: dict[int, Oracle] = {}
        self._levels = np.zeros(count, np.int64)
        self._steps = np.zeros(count, np.int64)
        self._ended = np.zeros(count, np.bool_)
        self.random = np.random.default_rng()

    def state(self, board: int = 0) -> State:
        """The position on one board."""
        return self._boards.state(board)

    def arrays(self) -> NDArray[np.uint8]:
        """Each board's State.array, filled up with wall to the largest level's size."""
        return self._boards.arrays()

    def reset(self, level: int | None = None) -> tuple[NDArray[np.uint8], Info]:
        """Starts every board, on the level with this index or on one at random."""
        if level is not None and not 0 <= level < len(self.puzzles):
            raise ValueError(f"the level must be from 0 to {len(self.puzzles) - 1}")
        self._restart(np.arange(len(self._steps)), level)
        return self.arrays(), self._info()

    def step(
        self, actions: ArrayLike, restarts: bool = True
    ) -> tuple[NDArray[np.uint8], NDArray[np.float64], Flags, Flags, Info]:
        """Gives the arrays, rewards, which are solved, which are late, and the info.

        With `restarts`, a board that ended at the last step starts again instead.
        """
        given = np.asarray(actions)
        is_whole = given.dtype.kind in "iu" and given.shape == self._steps.shape
        if not is_whole or given.min() < 0 or given.max() >= ACTIONS:
            raise ValueError("give each board an action: a whole number from 0 to 8")
        playing = ~(self._ended & restarts)
        outcomes = self._boards.step(given.astype(np.int64) * playing) * playing
        moved, pushed, placed, solved = outcomes
        self._steps += 1
        rewards = np.where(playing, placed.astype(np.float64) - 0.1 + 10 * solved, 0.0)
        is_late = playing & (self._steps >= self.max_steps) & (solved == 0)
        self._ended = is_late | (solved != 0)
        self._restart(np.flatnonzero(~playing))
        info = self._info()
        info["action.moved_player"] = moved != 0
        info["action.moved_box"] = pushed != 0
        return self.arrays(), rewards, solved != 0, is_late, info

    def _restart(self, boards: NDArray[np.intp], level: int | None = None) -> None:
        if level is None:
            self._levels[boards] = self.random.integers(
                0, len(self.puzzles), len(boards)
            )
        else:
            self._levels[boards] = level
        self._steps[boards] = 0
        self._ended[boards] = False
        self._boards.restart(boards, self._levels[boards])

    def _info(self) -> Info:
        info: Info = {"level": self._levels.copy()}
        if self._metric is None:
            return info
        levels = self._levels.tolist()
        # An oracle's table can take many MiB, so few are kept beyond those in use.
        if len(self._oracles) > len(levels) + 16:
            kept = self._oracles.keys() & levels
            self._oracles = {level: self._oracles[level] for level in kept}
        distances = np.empty(len(levels))
        best = np.zeros((len(levels), 4), np.bool_)
        for board, level in enumerate(levels):
            if level not in self._oracles:
                puzzle = self.puzzles[level]
                self._oracles[level] = Oracle(puzzle, self._metric, self._time_limit)
            oracle, state = self._oracles[level], self.state(board)
            distance = oracle.distance(state)
            distances[board] = np.nan if distance is None else distance
            moves = None if distance is None else oracle.best_moves(state)
            best[board] = [move in (moves or "") for move in "udlr"]
        info.update(distance=distances, dead=np.isinf(distances), best_moves=best)
        return info
