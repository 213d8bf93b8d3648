"""Gymnasium environments for both games. Importing this registers "Sokosmith-v0"."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import drawing
from ._core import Puzzle, State
from .episodes import ACTIONS, Episodes, Flags

try:
    import gymnasium
except ModuleNotFoundError as error:
    raise ModuleNotFoundError("sokosmith.env needs the package gymnasium") from error

Array = NDArray[np.uint8]
Info = dict[str, Any]
RENDERING = {"render_modes": ["ansi", "rgb_array"], "render_fps": 8}


def _observation_space(episodes: Episodes, render_mode: str | None) -> Any:
    if render_mode not in (None, "ansi", "rgb_array"):
        raise ValueError("render_mode must be 'ansi', 'rgb_array' or None")
    shape = episodes.arrays().shape[1:]
    return gymnasium.spaces.Box(0, 6 if len(shape) == 2 else 19, shape, np.uint8)


def _rendered(episodes: Episodes, render_mode: str | None) -> tuple[Any, ...]:
    if render_mode == "rgb_array":
        return tuple(map(drawing.pixels, episodes.arrays()))
    boards = range(len(episodes.arrays()))
    return tuple(render_mode and episodes.state(each).board for each in boards)


class Env(gymnasium.Env):
    """One board. The options are those of sokosmith.Episodes."""

    metadata = RENDERING

    def __init__(
        self,
        puzzles: Puzzle | Sequence[Puzzle],
        render_mode: str | None = None,
        **options: Any,
    ) -> None:
        self.episodes = Episodes(puzzles, 1, **options)
        self.render_mode = render_mode
        self.observation_space = _observation_space(self.episodes, render_mode)
        self.action_space = gymnasium.spaces.Discrete(ACTIONS)

    @property
    def state(self) -> State:
        """The present position."""
        return self.episodes.state()

    def reset(
        self, *, seed: int | None = None, options: Info | None = None
    ) -> tuple[Array, Info]:
        """`options={"level": index}` chooses the level."""
        super().reset(seed=seed)
        self.episodes.random = self.np_random
        arrays, info = self.episodes.reset((options or {}).get("level"))
        return arrays[0], {key: values[0] for key, values in info.items()}

    def step(self, action: int) -> tuple[Array, float, bool, bool, Info]:
        arrays, rewards, solved, late, info = self.episodes.step([action], False)
        own = {key: values[0] for key, values in info.items()}
        return arrays[0], float(rewards[0]), bool(solved[0]), bool(late[0]), own

    def render(self) -> Any:
        return _rendered(self.episodes, self.render_mode)[0]


class VectorEnv(gymnasium.vector.VectorEnv):
    """Many boards in one call. One that has ended starts again at its next step."""

    metadata = {**RENDERING, "autoreset_mode": gymnasium.vector.AutoresetMode.NEXT_STEP}

    def __init__(
        self,
        puzzles: Puzzle | Sequence[Puzzle],
        num_envs: int,
        render_mode: str | None = None,
        **options: Any,
    ) -> None:
        self.episodes = Episodes(puzzles, num_envs, **options)
        self.num_envs = num_envs
        self.render_mode = render_mode
        self.single_observation_space = _observation_space(self.episodes, render_mode)
        self.single_action_space = gymnasium.spaces.Discrete(ACTIONS)
        batched = gymnasium.vector.utils.batch_space
        self.observation_space = batched(self.single_observation_space, num_envs)
        self.action_space = batched(self.single_action_space, num_envs)

    def reset(
        self, *, seed: int | None = None, options: Info | None = None
    ) -> tuple[Array, Info]:
        """`options={"level": index}` chooses the level of all."""
        super().reset(seed=seed)
        self.episodes.random = self.np_random
        arrays, info = self.episodes.reset((options or {}).get("level"))
        return arrays, self._masked(info)

    def step(
        self, actions: ArrayLike
    ) -> tuple[Array, NDArray[np.float64], Flags, Flags, Info]:
        arrays, rewards, solved, late, info = self.episodes.step(actions)
        return arrays, rewards, solved, late, self._masked(info)

    def render(self) -> tuple[Any, ...]:
        return _rendered(self.episodes, self.render_mode)

    def _masked(self, info: Info) -> Info:
        """Gymnasium's wrappers want to be told which boards have each key."""
        return info | {"_" + key: np.ones(self.num_envs, np.bool_) for key in info}


gymnasium.register(
    "Sokosmith-v0", "sokosmith.env:Env", vector_entry_point="sokosmith.env:VectorEnv"
)
