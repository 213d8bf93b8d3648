"""An example for --heuristic-program: each box's distance to its nearest goal."""

import sys
from functools import cache

Cell = tuple[int, int]


def cells_with(marks: str, rows: list[str]) -> tuple[Cell, ...]:
    return tuple(
        (row, column)
        for row, text in enumerate(rows)
        for column, mark in enumerate(text)
        if mark in marks
    )


def main() -> None:
    goals: tuple[Cell, ...] = ()

    # Most rows are the same from one board to the next.
    @cache
    def distances_in(row: int, text: str) -> int:
        return sum(
            min(abs(row - goal[0]) + abs(column - goal[1]) for goal in goals)
            for _, column in cells_with("$", [text])
        )

    rows: list[str] = []
    for line in sys.stdin:
        if line != "\n":
            rows.append(line)
            continue
        goals = goals or cells_with(".*+", rows)
        total = sum(distances_in(row, text) for row, text in enumerate(rows))
        print(total, flush=True)
        rows.clear()


if __name__ == "__main__":
    main()
