"""Ant-CP as a step-wise environment for parameter control. It needs only the standard library.

    with AntCpEnv("examples/planted-200.txt", "--preset", "paper", "--cycles", 200, step=10) as env:
        observation, info = env.reset(seed=1)
        done = False
        while not done:
            observation, reward, terminated, truncated, info = env.step({"rho": 0.05})
            done = terminated or truncated
        print(info["result"]["status"])

One Java process serves all episodes. The package `antcp` wraps this in a Gymnasium environment.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any, Mapping, Sequence, Union

Json = dict[str, Any]
Action = Union[None, Mapping[str, float], Sequence[Mapping[str, float]]]


class AntCpError(RuntimeError):
    """Ant-CP has refused a file, an option or an action. The next `reset` starts it again."""


def launcher() -> str:
    """Returns the command: that of the variable ANTCP, else that of this copy of Ant-CP, else the one on the path."""
    here = Path(__file__).resolve().parent.parent.parent / "bin" / "antcp"
    found = os.environ.get("ANTCP") or (str(here) if here.exists() else shutil.which("antcp"))
    if not found:
        raise AntCpError("antcp is not on the path; set ANTCP to its bin/antcp")
    return found


class AntCpEnv:
    """Runs of `antcp control`. `options` are those of `antcp solve`, and `step` is the cycles between two observations."""

    def __init__(self, file: str | os.PathLike[str], *options: object, step: int = 1) -> None:
        self._file = os.path.abspath(file)
        self._options = [*map(str, options), "--step", str(step), "--episodes", "--quiet"]
        self._instance: str | None = None
        self._seed = 0
        self._process: subprocess.Popen[str] | None = None
        self._observation: Json = {}
        self._result: Json | None = None
        self._running = False

    def reset(self, *, seed: int | None = None, options: Mapping[str, Any] | None = None) -> tuple[Json, Json]:
        """Starts an episode, and returns its first observation and an info.

        Without a seed it takes the last one plus 1. `options` may name another "file", and an "instance" in it. If the
        run ends before its first observation, the info has the "result", and the first `step` ends the episode.
        """
        options = options or {}
        if set(options) - {"file", "instance"}:
            raise ValueError(f"the options are {list(options)}, but only file and instance can be set")
        if "file" in options:
            self._file, self._instance = os.path.abspath(options["file"]), None
        self._instance = options.get("instance", self._instance)
        self._seed = self._seed + 1 if seed is None else int(seed)
        if self._process is None:
            self._start()
        else:
            self._write({"reset": {"file": self._file, "instance": self._instance, "seed": self._seed}})
            if self._result is None:
                self._read()  # the result of the episode that is cut short
        self._observation, self._result, self._running = {"colonies": []}, None, True
        self._advance()
        return self._observation, self._info()

    def step(self, action: Action = None) -> tuple[Json, float, bool, bool, Json]:
        """Sets "alpha", "rho" or both, and returns (observation, reward, terminated, truncated, info).

        The action is one mapping for all colonies, a list with one for each, or None to change nothing. The reward is the
        number of variables that the run's best assignment has gained, plus what its objective has improved by. An episode
        is truncated if a limit has ended it. The last info has the "result".
        """
        if not self._running:
            raise AntCpError("no episode is under way; call reset")
        before = self._observation
        if self._result is None:
            self._write(_floats(action or {}) if action is None or isinstance(action, Mapping)
                        else {"colonies": [_floats(own) for own in action]})
            self._advance()
        self._running = self._result is None
        truncated = self._result is not None and self._result["stoppedBy"] in ("CYCLES", "TIME", "CANCELLED")
        return self._observation, _gain(before, self._observation), not (self._running or truncated), truncated, self._info()

    def colonies(self) -> int:
        """Returns the number of colonies of a run. It depends on the options and on the machine, so the solver is asked."""
        command = [launcher(), "control", self._file, *_without_files(self._options), "--seed=1"]
        asked = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
        lines = asked.stdout.splitlines()
        if not lines:
            raise AntCpError(asked.stderr.strip() or "antcp has ended")
        return int(json.loads(lines[-1])["result"]["settings"]["colonies"])

    def close(self) -> None:
        """Ends the process."""
        if self._process is not None:
            self._end()

    def __enter__(self) -> AntCpEnv:
        return self

    def __exit__(self, *unused: object) -> None:
        self.close()

    def _start(self) -> None:
        named = [] if self._instance is None else [f"--instance={self._instance}"]
        command = [launcher(), "control", self._file, *self._options, *named, f"--seed={self._seed}"]
        # A pipe that nobody reads could fill up and block the solver.
        self._errors = tempfile.TemporaryFile("w+", encoding="utf-8")
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._errors, encoding="utf-8")

    def _end(self) -> str:
        assert self._process is not None
        process, self._process, self._running = self._process, None, False
        process.communicate()
        with self._errors:
            self._errors.seek(0)
            return self._errors.read().strip()

    def _write(self, reply: Json) -> None:
        assert self._process is not None and self._process.stdin is not None
        try:
            print(json.dumps(reply), file=self._process.stdin, flush=True)
        except BrokenPipeError:
            raise AntCpError(self._end() or "antcp has ended") from None

    def _read(self) -> Json:
        assert self._process is not None and self._process.stdout is not None
        line = self._process.stdout.readline()
        if not line:
            raise AntCpError(self._end() or "antcp has ended")
        message: Json = json.loads(line)
        return message

    def _advance(self) -> None:
        message = self._read()
        if "result" not in message:
            self._observation = message
            return
        result = self._result = message["result"]
        if result["stoppedBy"] == "CANCELLED":  # we have not asked for that, so the action was refused
            raise AntCpError(self._end() or "antcp was stopped")
        last = {name: result[name] for name in ("goal", "objective", "bound", "assigned", "variables", "ants")}
        self._observation = {**message.get("observation", self._observation), **last, "cycle": result["cycles"]}

    def _info(self) -> Json:
        return {} if self._result is None else {"result": self._result}


def _without_files(options: Sequence[str]) -> list[str]:
    """Leaves out the options that write a file."""
    writing = ("--trace", "--report", "--output")
    return [one for before, one in zip(["", *options], options) if before not in writing and one.split("=")[0] not in writing]


def _floats(action: Mapping[str, float]) -> Json:
    """NumPy's numbers are no JSON."""
    return {name: float(value) for name, value in action.items()}


def _gain(before: Json, after: Json) -> float:
    gain = after["assigned"] - before["assigned"]
    if before["objective"] is not None and after["objective"] is not None:
        gain += (after["objective"] - before["objective"]) * (1 if after["goal"] == "maximise" else -1)
    return float(gain)
