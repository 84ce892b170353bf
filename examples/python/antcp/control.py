"""Gymnasium's spaces and arrays, around the plain client."""

from __future__ import annotations

import os
from typing import Any, Callable, Sequence

import gymnasium
import numpy as np
from numpy.typing import NDArray

from antcp_env import AntCpEnv, Json

Array = NDArray[np.float32]

_HIGHEST_ALPHA = 20
_READERS: dict[str, Callable[[Json], float]] = {
    "alpha": lambda seen: seen["alpha"],
    "rho": lambda seen: seen["rho"],
    "similarity": lambda seen: seen["similarity"],
    "resampling": lambda seen: seen["resampling"],
    "recent_resampling": lambda seen: seen["recentResampling"],
    "entropy": lambda seen: seen["entropy"],
    "best_share": lambda seen: seen["bestSize"] / max(1, seen["variables"]),
    "mean_share": lambda seen: seen["meanSize"] / max(1, seen["variables"]),
    "stagnant_share": lambda seen: seen["stagnantCycles"] / max(1, seen["cycle"]),
    "daemon_share": lambda seen: seen["daemon"]["share"] if seen["daemon"] else 0,
    "daemon_progress": lambda seen: seen["daemon"]["progress"] if seen["daemon"] else 0,
}

#: The numbers that an observation has for each colony, in their order. All but α are from 0 to 1.
FEATURES = tuple(_READERS)


class ControlEnv(gymnasium.Env[Array, Array]):
    """Runs of the solver on a file. `options` are those of `antcp solve`, and `step` is the cycles between two observations.

    An observation has the `FEATURES` of one colony after another, and an action their α and ρ. The info has the whole
    "observation" as a dictionary, and at the end the "result". Rewards and ends are those of `AntCpEnv`.
    """

    metadata: dict[str, Any] = {"render_modes": []}

    def __init__(self, file: str | os.PathLike[str], options: Sequence[object] = (), step: int = 1) -> None:
        if isinstance(options, str):
            raise TypeError(f"the options are the text {options!r}, but must be a list, such as ['--cycles', 200]")
        self._client = AntCpEnv(file, *options, step=step)
        self._colonies = self._client.colonies()
        highest = [_HIGHEST_ALPHA] + [1] * (len(FEATURES) - 1)
        self.observation_space = gymnasium.spaces.Box(0, np.tile(np.float32(highest), self._colonies), dtype=np.float32)
        self.action_space = gymnasium.spaces.Box(0, np.tile(np.float32(highest[:2]), self._colonies), dtype=np.float32)

    def reset(self, *, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[Array, Json]:
        """Starts an episode. `options` may name another "file", and an "instance" in it."""
        super().reset(seed=seed)
        solver_seed = self.np_random.integers(2**31) if seed is None else seed % 2**63
        seen, info = self._client.reset(seed=int(solver_seed), options=options)
        return self._array(seen), {"observation": seen, **info}

    def step(self, action: Array) -> tuple[Array, float, bool, bool, Json]:
        """Goes on with α and ρ for each colony, or with one pair for all. Values outside the action space are clipped."""
        values = np.asarray(action, dtype=np.float64).ravel()
        if values.size not in (2, 2 * self._colonies) or np.isnan(values).any():
            raise ValueError(f"the action is {action}, but must be α and ρ, once or for each of {self._colonies} colonies")
        pairs = np.clip(np.resize(values, (self._colonies, 2)), 0, [_HIGHEST_ALPHA, 1])
        seen, reward, terminated, truncated, info = self._client.step([{"alpha": alpha, "rho": rho} for alpha, rho in pairs])
        return self._array(seen), reward, terminated, truncated, {"observation": seen, **info}

    def close(self) -> None:
        """Ends the solver's process."""
        self._client.close()

    def _array(self, seen: Json) -> Array:
        """A run that has ended before its first cycle has only zeros."""
        rows = np.zeros((self._colonies, len(FEATURES)), dtype=np.float32)
        for colony in seen["colonies"]:
            rows[colony["colony"]] = [read(colony) for read in _READERS.values()]
        return rows.ravel()
