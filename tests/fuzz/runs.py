"""Runs of the fuzzer. An input follows from its parser and its seed alone."""

import random
import time
import traceback
import warnings
from itertools import count
from pathlib import Path

import click

from fuzz.mutations import mutated, rescaled
from fuzz.targets import TARGETS, samples

SLOW = 3.0
"""The seconds of processor time that no small input should take."""


def input_of(parser, seed):
    rng = random.Random(seed)
    sample = rng.choice(samples(parser))
    return rescaled(rng, sample) if parser == "design" else mutated(rng, sample, samples(parser))


def attempt(parser, seed):
    """Give one input to a parser. Raises whatever is amiss."""
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        TARGETS[parser][0](input_of(parser, seed))


@click.command("fuzz")
@click.argument("parser", type=click.Choice(list(TARGETS)))
@click.argument("seconds", type=float)
@click.option("--seed", "first", type=int, help="The first seed; by default a random one.")
def main(parser, seconds, first):
    """Feed a parser mutated samples. The first input of each kind of fault is kept in build/fuzz/."""
    first = random.randrange(10**12) if first is None else first
    deadline, kinds = time.monotonic() + seconds, set()
    for seed in count(first):
        started = time.process_time()
        try:
            attempt(parser, seed)
            if seed > first + 50 and time.process_time() - started > SLOW:
                raise TimeoutError(f"more than {SLOW} s")
        except Exception as error:
            frame = traceback.extract_tb(error.__traceback__)[-1]
            if (kind := (type(error), frame.filename, frame.lineno)) not in kinds:
                kinds.add(kind)
                kept = Path("build/fuzz", f"{parser}-{seed}")
                kept.parent.mkdir(parents=True, exist_ok=True)
                kept.write_bytes(input_of(parser, seed))
                click.echo(f"{kept}\n{''.join(traceback.format_exception(error, limit=-4))}")
        if time.monotonic() > deadline:
            break
    click.echo(f"{parser}: {seed - first + 1} inputs from seed {first}, {len(kinds)} kinds of fault")
    raise SystemExit(bool(kinds))


if __name__ == "__main__":
    main()
