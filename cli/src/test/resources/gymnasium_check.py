"""Checks the installed Python package. Takes a file of cars that is not solved in 40 cycles, and a folder for traces."""

import sys
import warnings
from pathlib import Path

import gymnasium
import numpy as np
from gymnasium.utils.env_checker import check_env

import antcp

cars, folder = sys.argv[1], Path(sys.argv[2])
options = ["--preset", "paper", "--threads", 1, "--colonies", 2, "--ants", 3, "--cycles", 40]
warnings.simplefilter("error")
# Actions are in the units of α and ρ, on purpose.
warnings.filterwarnings("ignore", message=".*symmetric and normalized.*")

with gymnasium.make("AntCp-v0", file=cars, options=options, step=10) as env:
    check_env(env.unwrapped)

with gymnasium.make("AntCp-v0", file=cars, options=[*options, "--trace", folder / "run.csv"], step=10) as env:
    for episode in range(2):
        observation, info = env.reset(seed=5)
        total, truncated = info["observation"]["assigned"], False
        while not truncated:
            rho = info["observation"]["cycle"] / 100
            observation, reward, terminated, truncated, info = env.step(np.float32([3, rho, 99, 0.5]))
            total += reward
            assert observation in env.observation_space and not terminated
        assert total == info["result"]["assigned"]
        assert [colony["cycle"] for colony in info["observation"]["colonies"]] == [40, 40]
        assert np.allclose(observation.reshape(2, len(antcp.FEATURES))[:, :2], [[3, 0.3], [20, 0.5]])
assert sorted(trace.name for trace in folder.glob("run*.csv")) == ["run-1.csv", "run.csv"]
print("checked")
