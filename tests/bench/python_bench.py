"""Times the Python package. The argument is a file of Boxoban levels."""

import sys
import time
from collections.abc import Callable

import numpy as np
import sokosmith


def report(what: str, count: int, work: Callable[[], object]) -> None:
    rates = []
    for _ in range(5):
        start = time.perf_counter()
        work()
        rates.append(count / (time.perf_counter() - start))
    print(f"{what} a second: median {np.median(rates):,.0f}, least {min(rates):,.0f}")


def prove(puzzles: list[sokosmith.Puzzle]) -> None:
    answers = sokosmith.solve_all(puzzles, optimal="moves")
    assert all(answer.optimal == "moves" for answer in answers)


def time_play(puzzles: list[sokosmith.Puzzle]) -> None:
    game = puzzles[0].game
    actions = np.random.default_rng(1).integers(0, 9, (250, 1024))
    episodes = sokosmith.Episodes(puzzles, 1024)
    episodes.reset()
    report(f"{game}: steps", actions.size, lambda: all(map(episodes.step, actions)))

    episodes = sokosmith.Episodes(puzzles[0], 1024)
    arrays = np.concatenate([episodes.step(each)[0] for each in actions])
    oracle = sokosmith.Oracle(puzzles[0])
    assert oracle.table()
    report(f"{game}: oracle answers", len(arrays), lambda: oracle.distances(arrays))


def main(path: str) -> None:
    puzzles = sokosmith.load(path)
    report("Levels proved", len(puzzles), lambda: prove(puzzles))
    report("Levels made", 2000, lambda: sokosmith.generate(2000, length=(20, 60)))
    time_play(puzzles)
    time_play(sokosmith.generate(100, game="sokobond", size=(8, 8), length=(8, 30)))


if __name__ == "__main__":
    main(sys.argv[1])
