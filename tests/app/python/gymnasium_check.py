"""The environments against Gymnasium and gym-sokoban; check_outside.sh runs it."""

import importlib
import sys
import unittest
import warnings
from typing import Any

import gymnasium
import numpy as np
import sokosmith
from gymnasium.utils.env_checker import check_env
from sokosmith.env import Env, VectorEnv

GAMES = [
    sokosmith.load(f"levels/{name}")[:12] for name in ("sokoban.sok", "sokobond.bond")
]


def their_env(state: sokosmith.State) -> Any:
    """gym-sokoban's own class, in this position. Gymnasium stands in for Gym."""
    for part in (
        "",
        ".utils",
        ".spaces",
        ".spaces.discrete",
        ".envs",
        ".envs.registration",
    ):
        sys.modules["gym" + part] = importlib.import_module("gymnasium" + part)
    from gym_sokoban.envs.sokoban_env import SokobanEnv

    env = SokobanEnv(state.array.shape, num_boxes=len(state.pieces), reset=False)
    env.room_state = np.minimum(state.array, 5).astype(int)
    env.room_fixed = np.array([0, 1, 2, 2, 1, 1, 2])[state.array]
    env.player_position = np.array(state.player)
    env.num_env_steps, env.boxes_on_target = 0, state.placed
    env.render = lambda mode: env.room_state
    return env


class GymnasiumCheck(unittest.TestCase):
    def test_check_env_has_nothing_to_say(self) -> None:
        for puzzles in GAMES:
            for oracle in (None, "moves"):
                with warnings.catch_warnings():
                    warnings.simplefilter("error")
                    env = gymnasium.make("Sokosmith-v0", puzzles=puzzles, oracle=oracle)
                    check_env(env.unwrapped)
                    self.assertIn(env.reset()[0], env.observation_space)

    def test_the_vector_form_steps_as_gymnasiums_own_would(self) -> None:
        for puzzles in GAMES:
            options = {"puzzles": puzzles[1], "max_steps": 30}
            ours = gymnasium.make_vec("Sokosmith-v0", 8, **options)
            self.assertIsInstance(ours, VectorEnv)
            ours = gymnasium.wrappers.vector.RecordEpisodeStatistics(ours)
            theirs = gymnasium.make_vec("Sokosmith-v0", 8, "sync", **options)
            np.testing.assert_equal(ours.reset(seed=1)[0], theirs.reset(seed=1)[0])
            for actions in np.random.default_rng(1).integers(0, 9, (300, 8)):
                np.testing.assert_equal(
                    ours.step(actions)[:4], theirs.step(actions)[:4]
                )

    def test_seeded_walks_match_gym_sokobans(self) -> None:
        puzzles = sokosmith.generate(300, length=(3, 40), size=(7, 8), pieces=2)
        random, rewards = np.random.default_rng(1), set()
        for puzzle in puzzles + sokosmith.generate(200, length=(20, 60)):
            ours, theirs = Env(puzzle), their_env(puzzle.start())
            ours.reset()
            # Half the walks start along the solution, so that some finish.
            lead = puzzle.solutions[0].lower()[: random.choice([0, 99])]
            actions = ["udlr".index(move) + 1 for move in lead]
            for action in actions + random.integers(0, 9, 120).tolist():
                array, reward, solved, late, info = ours.step(action)
                state, their_reward, done, their_info = theirs.step(action)
                np.testing.assert_equal(np.minimum(array, 5), state)
                self.assertEqual((reward, solved or late), (their_reward, done))
                for key in ("action.moved_player", "action.moved_box"):
                    self.assertEqual(info[key], their_info[key])
                rewards.add(round(reward, 1))
                if done:
                    break
        self.assertEqual(rewards, {-1.1, -0.1, 0.9, 10.9})


if __name__ == "__main__":
    unittest.main()
