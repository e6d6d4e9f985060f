"""Runs the command of a conformance case and explains how two results differ.

vectors/README.md has the format and the pass rules. Shared by run-vectors and differential.
"""

from __future__ import annotations

import os
import re
import shutil
import signal
import subprocess
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path

EPOCH = "284835600"  # 1979-01-10 17:00 UTC, the clock of every recording
TIMED_OUT = 124  # from here up, a status is the shell's: not found, or killed by a signal
OWN_DIAGNOSTIC = re.compile(rb"^o?(?:troff|nroff|tbl|eqn|neqn|col): .*\n", re.M)
BASH = shutil.which("bash") or "/bin/bash"  # for pipefail


@dataclass(frozen=True)
class Result:
    status: int
    out: bytes
    err: bytes


@dataclass(frozen=True)
class Programs:
    """A folder of programs under their 1979 names."""

    folder: Path
    timeout: float

    def run(self, command: str, directory: Path) -> Result:
        """Nothing else is on PATH, so that no system troff can stand in."""
        environment = dict(os.environ, PATH=str(self.folder), SOURCE_DATE_EPOCH=EPOCH, LC_ALL="C")
        with subprocess.Popen(
            [BASH, "-o", "pipefail", "-c", command],
            cwd=directory,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
        ) as process:
            try:
                out, err = process.communicate(timeout=self.timeout)
            except subprocess.TimeoutExpired:
                os.killpg(process.pid, signal.SIGKILL)
                return Result(TIMED_OUT, b"", b"timed out")
        status = process.returncode
        return Result(status if status >= 0 else 128 - status, out, err)

    @property
    def galley(self) -> Path:
        """In the build tree it is one folder up from v7/."""
        return self.folder.parent / "galley"


def device_of(command: str) -> str | None:
    """The device that a command's output is for, or None if it is plain text."""
    for words in (stage.split() for stage in command.split("|")):
        if words[:1] == ["troff"]:
            return None if "-a" in words else "cat"
        if words[:1] == ["nroff"]:
            return next((word[2:] for word in words if word.startswith("-T")), "") or "37"
    return None


def first_different_line(kind: str, got: bytes, wanted: bytes) -> list[str]:
    pairs = zip_longest(got.split(b"\n"), wanted.split(b"\n"), fillvalue=b"")
    for number, pair in enumerate(pairs, 1):
        if pair[0] != pair[1]:
            ours, theirs = (repr(line.expandtabs())[2:-1][:200] or "(nothing)" for line in pair)
            return [f"{kind} {number}:", f"     got: {ours}", f"  wanted: {theirs}"]
    return []


def first_different_byte(got: bytes, wanted: bytes) -> str:
    at = len(os.path.commonprefix([got, wanted]))
    return f"at byte {at} of {len(wanted)}: got {got[at:at + 12]!r}, wanted {wanted[at:at + 12]!r}"


def first_different_mark(galley: Path, device: str, got: bytes, wanted: bytes) -> list[str]:
    def dump(stream: bytes, *options: str) -> bytes:
        command = [str(galley), "dump", "-T", device, *options]
        return subprocess.run(command, input=stream, capture_output=True, check=False).stdout

    return first_different_line(
        "page, x, y, font, size and name of mark", dump(got), dump(wanted)
    ) or first_different_line(
        "the marks are the same, but not code", dump(got, "--codes"), dump(wanted, "--codes")
    )


def explain(galley: Path, command: str, got: Result, wanted: Result, may_abort: bool) -> list[str]:
    """Why a result is not the one wanted, in a few lines; none if it is."""
    if got.status >= TIMED_OUT:
        return [f"exit status {got.status}", *got.err.decode(errors="replace").splitlines()[:20]]
    if got.out != wanted.out:
        device = device_of(command)
        if device and galley.exists():
            detail = first_different_mark(galley, device, got.out, wanted.out)
        else:
            detail = first_different_line("line", got.out, wanted.out)
        return ["standard output differs " + first_different_byte(got.out, wanted.out), *detail]
    err, wanted_err = (OWN_DIAGNOSTIC.sub(b"", result.err) for result in (got, wanted))
    if err != wanted_err:
        return [
            "standard error differs " + first_different_byte(err, wanted_err),
            *first_different_line("line", err, wanted_err),
        ]
    if got.status and not may_abort:
        return [f"exit status {got.status}", *got.err.decode(errors="replace").splitlines()[:5]]
    return []


class Tap:
    """Prints results in the Test Anything Protocol."""

    def __init__(self, quiet: bool) -> None:
        self.quiet = quiet
        self.passed = self.failed = self.skipped = 0

    @property
    def count(self) -> int:
        return self.passed + self.failed + self.skipped

    def result(self, name: str, faults: list[str]) -> None:
        if faults:
            self.failed += 1
            print(f"not ok {self.count} - {name}", *faults, sep="\n# ", flush=True)
            return
        self.passed += 1
        if not self.quiet:
            print(f"ok {self.count} - {name}")

    def skip(self, name: str, reason: str) -> None:
        self.skipped += 1
        print(f"ok {self.count} - {name} # SKIP {reason}")

    def finish(self) -> int:
        """Prints the plan and returns the exit status. To have run nothing is a failure."""
        print(f"1..{self.count}")
        print(f"# {self.passed} passed, {self.failed} failed, {self.skipped} skipped")
        return 0 if self.count and not self.failed else 1
