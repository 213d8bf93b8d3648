from collections.abc import Callable, Sequence
from os import PathLike

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .results import Answer, Replay

__version__: str

class ReadError(ValueError): ...

class State:
    def __init__(self, puzzle: Puzzle, array: ArrayLike) -> None: ...
    @property
    def puzzle(self) -> Puzzle: ...
    @property
    def board(self) -> str: ...
    @property
    def array(self) -> NDArray[np.uint8]: ...
    @property
    def player(self) -> tuple[int, int]: ...
    @property
    def pieces(self) -> dict[tuple[int, int], str]: ...
    @property
    def placed(self) -> int: ...
    @property
    def solved(self) -> bool: ...
    @property
    def deadlocked(self) -> bool: ...
    @property
    def legal_moves(self) -> str: ...
    def step(self, moves: str) -> State: ...
    def _repr_svg_(self) -> str: ...

class Puzzle:
    @property
    def title(self) -> str: ...
    @property
    def game(self) -> str: ...
    @property
    def board(self) -> str: ...
    @property
    def id(self) -> str: ...
    @property
    def problem(self) -> str: ...
    @property
    def guesses(self) -> list[str]: ...
    @property
    def solutions(self) -> list[str]: ...
    @property
    def dead_cells(self) -> list[tuple[int, int]]: ...
    def start(self) -> State: ...
    def solve(
        self,
        *,
        algorithm: str = ...,
        heuristic: str | Callable[[State], float] = ...,
        optimal: str | None = ...,
        time_limit: float = ...,
        memory_limit: int = ...,
        threads: int = ...,
        step: str = ...,
        pruning: str = ...,
        weight: float = ...,
        beam_width: int = ...,
        placed_bonus: float = ...,
        recheck: int = ...,
        table_size: int = ...,
        seed: int = ...,
        avoid_contested: bool = ...,
    ) -> Answer: ...
    def optimize(
        self,
        moves: str,
        metric: str = ...,
        *,
        time_limit: float = ...,
        memory_limit: int = ...,
        threads: int = ...,
        seed: int = ...,
    ) -> Answer: ...
    def replay(self, moves: str) -> Replay: ...
    def _repr_svg_(self) -> str | None: ...

class Oracle:
    def __init__(
        self,
        puzzle: Puzzle,
        metric: str = ...,
        time_limit: float = ...,
        memory_limit: int = ...,
    ) -> None: ...
    def distance(self, state: State) -> float | None: ...
    def is_dead(self, state: State) -> bool | None: ...
    def best_moves(self, state: State) -> str | None: ...
    def distances(self, arrays: ArrayLike) -> NDArray[np.float64]: ...
    def table(self) -> bool: ...

class Boards:
    def __init__(self, starts: Sequence[State], count: int, /) -> None: ...
    def state(self, board: int, /) -> State: ...
    def restart(self, boards: ArrayLike, levels: ArrayLike, /) -> None: ...
    def step(self, actions: ArrayLike, /) -> NDArray[np.int8]: ...
    def arrays(self) -> NDArray[np.uint8]: ...

def read(text: str | bytes, legend: str | None = ...) -> list[Puzzle]: ...
def load(path: str | PathLike[str], legend: str | None = ...) -> list[Puzzle]: ...
def write(puzzles: Sequence[Puzzle], format: str | None = ...) -> str: ...
def solve_all(
    puzzles: Sequence[Puzzle],
    *,
    algorithm: str = ...,
    heuristic: str | Callable[[State], float] = ...,
    optimal: str | None = ...,
    time_limit: float = ...,
    memory_limit: int = ...,
    threads: int = ...,
    step: str = ...,
    pruning: str = ...,
    weight: float = ...,
    beam_width: int = ...,
    placed_bonus: float = ...,
    recheck: int = ...,
    table_size: int = ...,
    seed: int = ...,
    avoid_contested: bool = ...,
) -> list[Answer]: ...
def generate(
    count: int = ...,
    *,
    game: str = ...,
    seed: int = ...,
    size: tuple[int, int] = ...,
    pieces: int = ...,
    difficulty: str = ...,
    length: tuple[int, int] = ...,
    optimal: str = ...,
    exclude: Sequence[Puzzle] = ...,
    shard: tuple[int, int] = ...,
    time_limit: float = ...,
    threads: int = ...,
) -> list[Puzzle]: ...
