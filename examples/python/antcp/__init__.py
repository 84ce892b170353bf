"""Ant-CP as a Gymnasium environment, in which an agent sets each colony's α and ρ. Importing this registers `AntCp-v0`."""

import gymnasium

from antcp.control import FEATURES, ControlEnv
from antcp_env import AntCpEnv, AntCpError

__all__ = ["FEATURES", "AntCpEnv", "AntCpError", "ControlEnv"]

gymnasium.register(id="AntCp-v0", entry_point="antcp.control:ControlEnv")
