"""Run the benchmarks: `python -m tests.benchmarks [TOPIC ...]`. Prints a Markdown table."""

import importlib
import sys
from pathlib import Path


def main(topics):
    known = sorted(
        path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*")
    )
    if unknown := set(topics) - set(known):
        sys.exit(f"unknown topic {', '.join(sorted(unknown))}; there are {', '.join(known)}")
    print("| Figure | Measured | Target | Verdict | From |\n| --- | --- | --- | --- | --- |")
    missed = False
    for topic in topics or known:
        for ratio in importlib.import_module(f".bench_{topic}", __package__).measure():
            bounds = (("≥", ratio.at_least), ("≤", ratio.at_most))
            target = " ".join(f"{sign} {x:g} {ratio.unit}" for sign, x in bounds if x is not None)
            verdict = ("met" if ratio.met else "**missed**") if target else ""
            measured = f"{ratio.value:,.{1 if ratio.value < 100 else 0}f} {ratio.unit}"
            print(
                f"| {ratio.what} | {measured} | {target} | {verdict} | {ratio.detail} |", flush=True
            )
            missed |= not ratio.met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
