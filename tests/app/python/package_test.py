"""The package as its users call it."""

import ast
import math
import multiprocessing
import os
import pickle
import signal
import threading
import unittest
from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import sokosmith
from sokosmith import Oracle, Puzzle, State, _core

HALL = sokosmith.read("Hall\n\n#######\n#@ $ .#\n#######\n")[0]
YARD = sokosmith.read("#######\n#     #\n# $$  #\n#@ .. #\n#######\n")[0]
ENDLESS = sokosmith.read("14#|#@11-#|3(#12-#|#-5($-)-#|)3(#-5(.-)-#|)14#")[0]
INVALID = sokosmith.read("#####\n#@$ #\n#####\n")[0]
SAMPLES = sokosmith.load("levels/sokoban.sok") + sokosmith.load(
    Path("levels/sokobond.bond")
)


def fewest_moves(puzzle: Puzzle) -> int | None:
    return puzzle.solve(optimal="moves").moves


def reachable(puzzle: Puzzle) -> list[State]:
    states = [puzzle.start()]
    seen = set(states)
    for state in states:
        fresh = {state.step(move) for move in state.legal_moves} - seen
        states += fresh
        seen |= fresh
    return states


class PackageTest(unittest.TestCase):
    def test_a_state_steps_and_never_changes(self) -> None:
        start = HALL.start()
        self.assertEqual((start.player, start.pieces), ((1, 1), {(1, 3): ""}))
        self.assertEqual(start.array[1].tolist(), [0, 5, 1, 4, 1, 2, 0])
        self.assertEqual(start.legal_moves, "r")
        self.assertTrue(start.step("Right, Right, Right").solved)
        self.assertEqual({start, start.step("rl")}, {HALL.start()})
        self.assertTrue(YARD.start().step("rU").deadlocked)
        self.assertFalse(YARD.start().deadlocked)
        self.assertIn((1, 1), YARD.dead_cells)

    def test_solutions_replay_in_both_games(self) -> None:
        for puzzle in SAMPLES:
            moves = puzzle.solutions[0]
            self.assertTrue(puzzle.replay(moves).solved)
            end = puzzle.start().step(moves)
            self.assertTrue(end.solved)
            self.assertEqual(State(puzzle, end.array), end)
        self.assertEqual(HALL.replay("rRu").illegal_step, 3)
        self.assertEqual(HALL.optimize("rlrRR").solution, "rRR")

    def test_errors_name_their_cause(self) -> None:
        rows: list[tuple[Callable[[], object], type[Exception], str]] = [
            (lambda: sokosmith.load("missing.sok"), sokosmith.ReadError, "missing.sok"),
            (lambda: HALL.start().step("l"), ValueError, "wall"),
            (lambda: HALL.replay("rx"), ValueError, "x"),
            (INVALID.start, ValueError, "goal"),
            (INVALID.solve, ValueError, "goal"),
            (lambda: HALL.solve(optimal="jumps"), ValueError, "jumps"),
            (lambda: HALL.solve(pruning="some"), ValueError, "taboo"),
            (lambda: HALL.solve(heuristic=lambda _: -1), ValueError, "#@"),
            (lambda: HALL.solve(heuristic=lambda _: 1 / 0), ZeroDivisionError, "zero"),
            (lambda: sokosmith.solve_all([HALL], algorithm="best"), ValueError, "best"),
            (lambda: Oracle(SAMPLES[-1], "pushes"), ValueError, "moves"),
            (lambda: Oracle(HALL).distance(YARD.start()), ValueError, "level"),
            (
                lambda: Oracle(HALL).distances(np.ones((2, 3, 7), int)),
                ValueError,
                "level",
            ),
            (lambda: State(HALL, YARD.start().array), ValueError, "shape"),
            (lambda: State(HALL, HALL.start().array + 0.5), ValueError, "values"),
            (lambda: sokosmith.write(SAMPLES, "ragen"), ValueError, "ragen"),
            (lambda: sokosmith.generate(length=(9, 3)), ValueError, "length"),
        ]
        for call, kind, word in rows:
            with self.subTest(word), self.assertRaisesRegex(kind, word):
                call()
        for name, value in (("timelimit", 1), ("time_limit", "long")):
            with self.assertRaisesRegex(TypeError, name):
                HALL.solve(**{name: value})  # type: ignore[arg-type]

    def test_one_invalid_level_does_not_cost_a_batch(self) -> None:
        answers = sokosmith.solve_all([HALL, INVALID, YARD], optimal="moves")
        self.assertEqual(
            [each.status for each in answers], ["solved", "invalid", "solved"]
        )

    def test_a_function_expands_the_same_nodes_as_our_heuristic(self) -> None:
        def manhattan(state: State) -> int:
            return sum(
                min(abs(row - 3) + abs(column - goal) for goal in (3, 4))
                for row, column in state.pieces
            )

        ours = YARD.solve(algorithm="astar", heuristic="manhattan")
        given = YARD.solve(heuristic=manhattan)
        self.assertEqual((given.expanded, given.optimal), (ours.expanded, None))

    def test_dialects_and_legends_are_written_and_read(self) -> None:
        for legend in ("ragen", "gym-sokoban", "wall=X,box=B,goal=o,player=P,floor=_"):
            text = sokosmith.write([YARD], legend)
            self.assertNotIn("$", text)
            self.assertEqual(sokosmith.read(text, legend)[0].id, YARD.id)

    def test_everything_pickles(self) -> None:
        things = [*SAMPLES, INVALID, HALL.solve(), HALL.replay("r")]
        things += [each.start().step(each.solutions[0][:3]) for each in SAMPLES]
        self.assertEqual(pickle.loads(pickle.dumps(things)), things)
        oracle = pickle.loads(pickle.dumps(Oracle(HALL, "pushes")))
        self.assertEqual(oracle.distance(HALL.start()), 2)
        with multiprocessing.get_context("spawn").Pool(2) as pool:
            self.assertEqual(pool.map(fewest_moves, [HALL, HALL]), [3, 3])

    def test_ctrl_c_ends_a_search_while_other_threads_run(self) -> None:
        # The timer could not run if the search held the interpreter's lock.
        for search in (
            lambda: ENDLESS.solve(algorithm="bfs", step="move", time_limit=1e6),
            lambda: Oracle(ENDLESS, time_limit=1e6).distance(ENDLESS.start()),
            lambda: sokosmith.generate(10_000, difficulty="hard"),
        ):
            threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
            self.assertRaises(KeyboardInterrupt, search)

    def test_a_limit_gives_no_number(self) -> None:
        oracle, start = Oracle(ENDLESS, time_limit=0.01), ENDLESS.start()
        self.assertIsNone(oracle.distance(start))
        self.assertIsNone(oracle.best_moves(start))
        self.assertTrue(math.isnan(oracle.distances([start.array])[0]))

    def test_a_batch_agrees_with_single_answers(self) -> None:
        for puzzle in (YARD, SAMPLES[-20]):
            states, single = reachable(puzzle), Oracle(puzzle)
            self.assertTrue(single.table())
            distances = Oracle(puzzle).distances(np.stack([s.array for s in states]))
            self.assertEqual(distances.tolist(), [single.distance(s) for s in states])
            self.assertEqual(distances[0], fewest_moves(puzzle))

    def test_a_short_data_set_warns(self) -> None:
        with self.assertWarnsRegex(RuntimeWarning, "every one was tried"):
            made = sokosmith.generate(9999, size=(5, 5), pieces=1, length=(1, 1))
        self.assertEqual({fewest_moves(puzzle) for puzzle in made}, {1})

    def test_a_level_draws_itself(self) -> None:
        for puzzle in SAMPLES:
            picture = ElementTree.fromstring(puzzle._repr_svg_() or "")
            self.assertGreater(len(picture), len(puzzle.start().pieces))

    def test_the_stubs_name_what_is_there_and_all_of_it_is_documented(self) -> None:
        stubs = ast.parse(Path(_core.__file__).with_name("_core.pyi").read_text())
        kinds = (ast.ClassDef, ast.FunctionDef)

        def check(node: ast.Module | ast.ClassDef, real: object) -> None:
            typed = {each.name: each for each in node.body if isinstance(each, kinds)}
            public = {name for name in vars(real) if name[0] != "_"}
            self.assertEqual({name for name in typed if name[0] != "_"}, public)
            for name in public - {"ReadError", "Boards"}:
                self.assertRegex(getattr(real, name).__doc__.strip(), r"\.$")
                if isinstance(inner := typed[name], ast.ClassDef):
                    check(inner, getattr(real, name))

        check(stubs, _core)


if __name__ == "__main__":
    unittest.main()
