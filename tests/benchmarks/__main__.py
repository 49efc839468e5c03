"""Measure each speed target as a ratio within this run. Name groups to run only those: chain, check, cold, sweep."""

import compileall
import itertools
import math
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import wallcheck
from tests.benchmarks import chain, straight_line
from tests.support import DESIGNS, ROOT, design, utilisation

FENCE = str(DESIGNS / "us-block-fence.toml")
WALLCHECK = str(Path(sys.executable).with_name("wallcheck"))


def paired(first, second, rounds=101):
    """The median time of each, taken in turn so that a drifting machine slows both."""
    timers = [timeit.Timer(function) for function in (first, second)]
    counts = [max(1, int(0.02 / min(timer.repeat(3, 1)))) for timer in timers]
    times = [[timer.timeit(count) / count for timer, count in zip(timers, counts, strict=True)] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def process(*command):
    """Seconds and peak memory in bytes of a whole process."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    assert child.returncode in (0, 1), command
    return time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def seconds(value):
    return f"{value * 1e6:.3g} µs" if value < 0.9995e-3 else f"{value * 1e3:.3g} ms" if value < 1 else f"{value:.3g} s"


def faster(what, ours, theirs, target):
    return (
        what,
        seconds(ours),
        seconds(theirs),
        f"{theirs / ours:.2f} times faster",
        f"{target}",
        theirs / ours >= target,
    )


def within(what, ours, theirs, target, unit=seconds):
    return what, unit(ours), unit(theirs), f"{ours / theirs:.2f} times", f"at most {target}", ours / theirs <= target


def formulas():
    blueprints, (efficalc, efficalc_html) = chain.blueprints(), chain.efficalc()
    assert math.isclose(chain.ours(), blueprints())
    assert math.isclose(chain.ours(), efficalc())
    yield faster("20 formulas, untraced, against Blueprints", *paired(chain.ours, blueprints), 5)
    yield faster("The same, traced, against efficalc", *paired(chain.ours_traced, efficalc), 5)
    yield faster("Its HTML report, against efficalc's", *paired(chain.ours_as_html, efficalc_html, 21), 5)


def whole_check():
    """No height comes twice, so nothing that depends on it can be remembered from an earlier call."""
    fence = design("us-block-fence")
    heights = (6 + step * 1e-6 for step in itertools.count())

    def report(height):
        return wallcheck.check(fence.replace({"wall.height": f"{height:.6f} ft"}))

    def ours():
        return [check.utilisation for check in report(next(heights)).checks]

    for height in (6, 6.5):
        theirs, found = straight_line.check(height), report(height)
        assert set(theirs) == {check.mode for check in found.checks}
        assert all(math.isclose(utilisation(found, mode), each[0], rel_tol=0.001) for mode, each in theirs.items())
    yield within("`replace` and a whole check, against a plain script", *paired(ours, straight_line.check), 5)


def cold_start():
    """pip compiles what it installs, pint included, but not an editable checkout."""
    for root in ("core", "standards", "plugins"):
        compileall.compile_dir(ROOT / root, quiet=1)
    commands = (WALLCHECK, "check", FENCE), (sys.executable, "-c", "import pint; pint.UnitRegistry()")
    times = [[process(*command)[0] for command in commands] for _ in range(10)][1:]
    yield within("Cold `wallcheck check`, against loading pint", *map(statistics.median, zip(*times, strict=True)), 1.5)


def sweeps():
    def sweep(widths, jobs):
        with tempfile.TemporaryDirectory() as folder:
            grid = "--vary", "wall.height=41in:80.6in:0.4in", "--vary", f"foundation.width=41in:{40 + widths}in:1in"
            return process(WALLCHECK, "sweep", FENCE, *grid, "--jobs", str(jobs), "--output", f"{folder}/rows.csv")

    small, large, shared = sweep(10, 1), sweep(100, 1), sweep(100, 2)
    yield within("A sweep of 10,000 walls against 1,000: time", large[0], small[0], 11)
    yield within("The same: peak memory", large[1], small[1], 1.2, lambda size: f"{size / 1e6:.0f} MB")
    yield faster("10,000 walls with `--jobs 2`, against `--jobs 1`", shared[0], large[0], 1.7)


GROUPS = {"chain": formulas, "check": whole_check, "cold": cold_start, "sweep": sweeps}

if __name__ == "__main__":
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print("| What | Ours | Other | Ratio | Target | Met |\n|---|--:|--:|---|---|---|")
    missed = 0
    for name in sys.argv[1:] or GROUPS:
        for *cells, met in GROUPS[name]():
            missed += not met
            print(f"| {' | '.join(cells)} | {'yes' if met else 'no'} |", flush=True)
    sys.exit(bool(missed))
