"""What searches and replays give. The names are those of the command line's JSON."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Answer:
    """The end of a search. Only "solved" and "unsolvable" say anything of the level."""

    status: str
    solution: str | None
    moves: int | None
    pushes: int | None
    cost: int | None
    optimal: str | None
    lower_bound: int | None
    upper_bound: int | None
    best_solution: str | None
    contested: bool
    seconds: float
    expanded: int
    generated: int
    peak_mib: float
    message: str


@dataclass(frozen=True)
class Replay:
    """What moves did, up to the first illegal one. `played` has the legal ones."""

    solved: bool
    played: str
    moves: int
    pushes: int
    cost: int
    box_lines: int
    box_changes: int
    pushing_sessions: int
    player_lines: int
    contested: bool
    illegal_step: int | None
    message: str
    board: str
