"""The environments' rules, which need no Gymnasium."""

import math
import pickle
import unittest

import numpy as np
import sokosmith
from sokosmith import Episodes, drawing

ROW = sokosmith.read("########\n#@$.   #\n#  $ . #\n########\n")[0]
HALL = sokosmith.read("#####\n#@$.#\n#####\n")[0]
BONDS = sokosmith.load("levels/sokobond.bond")


class EpisodesTest(unittest.TestCase):
    def test_actions_and_rewards_are_gym_sokobans(self) -> None:
        episodes = Episodes(ROW)
        episodes.reset()
        steps = [episodes.step([action]) for action in (0, 1, 8, 4, 4, 7)]
        rewards = [round(step[1][0], 6) for step in steps]
        self.assertEqual(rewards, [-0.1, -0.1, -0.1, 0.9, -1.1, -0.1])
        moved = [step[4]["action.moved_player"][0] for step in steps]
        self.assertEqual(moved, [False, False, False, True, True, True])

    def test_an_episode_ends_and_the_next_step_starts_another(self) -> None:
        episodes = Episodes(HALL, 2, max_steps=1)
        first, _ = episodes.reset()
        _, rewards, solved, late, _ = episodes.step([4, 0])
        self.assertEqual(rewards.round(6).tolist(), [10.9, -0.1])
        self.assertEqual(
            (solved.tolist(), late.tolist()), ([True, False], [False, True])
        )
        arrays, rewards, solved, late, _ = pickle.loads(pickle.dumps(episodes)).step(
            [4, 4]
        )
        self.assertEqual(arrays.tolist(), first.tolist())
        self.assertFalse(rewards.any() or solved.any() or late.any())

    def test_a_smaller_level_is_filled_up_with_wall(self) -> None:
        arrays, _ = Episodes([ROW, HALL]).reset(1)
        filled = np.pad(HALL.start().array, ((0, 1), (0, 3)))
        self.assertEqual(arrays[0].tolist(), filled.tolist())
        self.assertEqual(drawing.pixels(arrays[0]).shape, (64, 128, 3))

    def test_the_best_moves_solve_both_games(self) -> None:
        for puzzles in (BONDS[:12], sokosmith.load("levels/sokoban.sok")[:12]):
            episodes = Episodes(puzzles, oracle="moves")
            for level in range(len(puzzles)):
                arrays, info = episodes.reset(level)
                for left in reversed(range(int(info["distance"][0]))):
                    action = info["best_moves"].argmax(1) + 1
                    arrays, rewards, solved, _, info = episodes.step(action)
                    self.assertEqual(
                        (info["distance"][0], solved[0]), (left, left == 0)
                    )
                self.assertAlmostEqual(rewards[0], 10.9)
                self.assertEqual(drawing.pixels(arrays[0]).shape[2], 3)

    def test_a_dead_position_is_named(self) -> None:
        episodes = Episodes(ROW, oracle="pushes")
        episodes.reset()
        infos = [episodes.step([4])[4] for _ in range(4)]
        self.assertEqual((infos[0]["dead"][0], infos[3]["dead"][0]), (False, True))
        self.assertEqual(infos[3]["distance"][0], math.inf)

    def test_bad_input_is_refused(self) -> None:
        for actions in ([9], [-1], [1.5], [1, 1]):
            self.assertRaisesRegex(ValueError, "0 to 8", Episodes(HALL).step, actions)
        self.assertRaisesRegex(ValueError, "same game", Episodes, [HALL, BONDS[0]])


if __name__ == "__main__":
    unittest.main()
