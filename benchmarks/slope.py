"""The circle search against pyslope 1.4, on the same slopes, with the same number of slices, in one run.

    pip install pyslope==1.4.0 && python benchmarks/slope.py

Times are CPU times, the best of three, and cover a whole search. The exit status is 1 if a target is missed.
"""

import os

os.environ["TQDM_DISABLE"] = "1"

import sys
from importlib.metadata import version

import pyslope
from harness import best, head, row, timed

from assise.rules.ground.model import Ground, Layer
from assise.rules.ground.strata import Strata
from assise.rules.stability.search import critical_slip
from assise.rules.stability.section import Deposit, Section, Strip

SLICES = 50
LEAST_SPEED_UP = 20
MOST_EXCESS = 0.005

# Height, run, surcharge behind the crest, and each layer's γ, φ, c and depth of underside.
SLOPES = {
    "ACADS 1(a)": (10, 20, 0, [(20, 19.6, 3, 50)]),
    "Fredlund and Krahn": (12.192, 24.384, 0, [(18.85, 20, 28.73, 50)]),
    "Steep, with a surcharge": (6, 4, 20, [(19, 30, 15, 50)]),
    "Three layers": (8, 14, 0, [(19, 32, 4, 3), (18, 20, 10, 10), (21, 36, 20, 50)]),
}


def theirs(height, run, q, layers):
    slope = pyslope.Slope(height=height, angle=None, length=run)
    slope.set_materials(*(pyslope.Material(*layer) for layer in layers))
    if q:
        slope.set_udls(pyslope.Udl(magnitude=q, offset=1, length=6))
    slope.update_analysis_options(slices=SLICES, iterations=2500)
    slope.analyse_slope()
    return slope.get_min_FOS(), len(slope._search)


def ours(height, run, q, layers):
    tops = [0, *(layer[3] for layer in layers)]
    described = tuple(
        Layer.model_construct(name="layer", thickness=bottom - top, gamma=gamma, phi=phi, c=c)
        for top, (gamma, phi, c, bottom) in zip(tops, layers, strict=False)
    )
    ground = Strata("site", Ground.model_construct(water_depth=float("inf"), layers=described), 9.81)
    strips = (Strip(-7, -1, q),) if q else ()
    slip = critical_slip(Section(((0, height), (run, 0)), (Deposit(ground, height),), strips=strips, slices=SLICES))
    return slip.Fs, slip.tried


def rated(search, slope):
    """The least factor, and the circles tried per second."""
    found, costs = zip(*(timed(lambda: search(*slope)) for _ in range(3)), strict=True)
    Fs, circles = found[0]
    return Fs, circles / best(costs).cpu


def main():
    print(f"pyslope {version('pyslope')}, {SLICES} slices")
    head("Slope", "Assise, circles/s", "pyslope, circles/s", "Ratio", "Assise, Fs", "pyslope, Fs", "Difference")
    met = True
    for name, slope in SLOPES.items():
        (Fs, rate), (their_Fs, their_rate) = rated(ours, slope), rated(theirs, slope)
        ratio, excess = rate / their_rate, Fs / their_Fs - 1
        row(
            name, f"{rate:,.0f}", f"{their_rate:,.0f}", f"{ratio:.0f}", f"{Fs:.4f}", f"{their_Fs:.4f}", f"{excess:+.2%}"
        )
        met &= ratio >= LEAST_SPEED_UP and excess <= MOST_EXCESS
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
