"""The only tests that mutants meet: the German scenarios, without real data.

Scenarios with a property are left out too, since they would take ten times as long as the rest.
"""

import hashlib
import mmap
import os
import resource
import signal
import sys
import time
import traceback
from collections import defaultdict

from battery_forecast.dispatch.kernel import Kernel
from battery_forecast_steps.runner import execution
from battery_forecast_steps.runner.document import REAL_DATA
from battery_forecast_steps.runner.execution import ScenarioRun, Settings
from battery_forecast_steps.runner.loading import load

_MEMORY = 4 * 2**30


def fingerprint(text):
    return hashlib.sha256(text.encode()).hexdigest()[:12]


class Scenario:
    """A scenario, or a row of an outline, with the lines of the package that it runs."""

    def __init__(self, loaded, case):
        self._loaded, self._case = loaded, case
        text = loaded.file.path.read_text("utf-8").splitlines()
        lines = [line for step in case.steps for line in step.lines]
        written = [*map(str, case.steps), *(text[line - 1] for line in lines)]
        self.key = fingerprint(repr((written, case.row and text[case.row.line - 1])))
        self.lines = defaultdict(set)
        self.path = loaded.file.path
        self.seconds = 0.0

    def complaints(self):
        result = ScenarioRun(self._loaded.file, self._case, Settings()).finish()
        return result.status.exit_status and self._loaded.messages(result.problems)

    def trace(self, files, caches):
        """Run it from empty caches, note the lines of these files, and tell whether it passes."""

        def on_call(frame, *_):
            if frame.f_code.co_filename not in files:
                return None
            caches.note_callers(frame)
            note = self.lines[frame.f_code.co_filename].add

            def on_line(frame, *_):
                note(frame.f_lineno)
                return on_line

            return on_line

        caches.clear()
        sys.settrace(on_call)
        complaints = self.complaints()
        sys.settrace(None)
        if complaints:
            print(f"left out, since it fails without a mutant: {complaints}", file=sys.stderr)
        return not complaints

    def measure(self):
        start = time.process_time()
        self.complaints()
        self.seconds = time.process_time() - start


class Caches:
    """The package's cached functions, whose stored results could hide a mutant."""

    def __init__(self, modules):
        members = (each for module in modules for each in vars(sys.modules[module.name]).values())
        self._all = {execution._unused_lines, *(m for m in members if hasattr(m, "cache_clear"))}
        self._by_code = {getattr(each.__wrapped__, "__code__", None): each for each in self._all}
        self._callers = defaultdict(set)

    def note_callers(self, frame):
        callers = self._callers[frame.f_code.co_filename]
        while frame:
            if frame.f_code in self._by_code:
                callers.add(self._by_code[frame.f_code])
            frame = frame.f_back

    def clear(self):
        for cache in self._all:
            cache.cache_clear()

    def clear_for(self, function):
        """Empty those of the function's module, and those that have called into it."""
        own = {each for each in self._all if each.__module__ == function.__module__}
        for cache in own | self._callers[function.__code__.co_filename]:
            cache.cache_clear()


def traced_scenarios(folder, modules, caches):
    """Return the scenarios that pass, each with its lines and its time."""
    Kernel.compiled = property(lambda kernel: kernel.interpreted)  # numba cannot compile a mutant
    scenarios = []
    for path in sorted(folder.rglob("*.feature")):
        loaded = load(path, str(path), Settings())
        if loaded.problems:
            sys.exit(f"{path} is refused: {loaded.messages(loaded.problems)}")
        for case in loaded.file.cases:
            random = (s.binding.sentence.random for u in case.understood for s in u.statements)
            if REAL_DATA not in case.tags and not any(random):
                scenarios.append(Scenario(loaded, case))
    files = {module.file for module in modules}
    passing = [scenario for scenario in scenarios if scenario.trace(files, caches)]
    for scenario in passing:
        scenario.measure()
    return passing


def in_turns(scenarios):
    """Order them so that a mutant soon meets the quick scenarios of every file."""
    spent, due = defaultdict(float), {}
    for scenario in sorted(scenarios, key=lambda scenario: scenario.seconds):
        spent[scenario.path] += scenario.seconds
        due[scenario] = spent[scenario.path]
    return sorted(due, key=due.get)


def first_to_fail(mutant, scenarios, caches):
    """Return the first scenario that fails or runs out of time, in a process with the mutant."""
    if not scenarios:
        return None
    with mmap.mmap(-1, 4) as started:
        if not (child := os.fork()):
            try:
                caches.clear_for(mutant.function.live)
                _meet(mutant, scenarios, started)
            except BaseException:
                traceback.print_exc()
            finally:
                os._exit(1)
        _, status = os.waitpid(child, 0)
        count = int.from_bytes(started[:])
    if not count:
        raise RuntimeError(f"cannot plant {mutant}")
    return scenarios[count - 1] if status else None


def _meet(mutant, scenarios, started):
    mutant.plant()
    resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    for count, scenario in enumerate(scenarios, 1):
        started[:] = count.to_bytes(4)
        signal.setitimer(signal.ITIMER_PROF, 2 + 5 * scenario.seconds)  # ends the process
        if scenario.complaints():
            return
    os._exit(0)
