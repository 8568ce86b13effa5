"""Mohr's circle of a plane state of stress, compression being positive."""

import math
from typing import NamedTuple


class Circle(NamedTuple):
    """Its centre is s and its radius t."""

    centre: float
    radius: float

    @classmethod
    def of(cls, sigma_a: float, sigma_b: float, tau: float = 0.0) -> "Circle":
        """From the normal stresses on two perpendicular planes, and the shear stress on them."""
        return cls((sigma_a + sigma_b) / 2, math.hypot((sigma_a - sigma_b) / 2, tau))

    def on_plane(self, angle: float) -> tuple[float, float]:
        """σ and τ on the plane at so many degrees from that of the major principal stress."""
        turn = math.radians(2 * angle)
        return self.centre + self.radius * math.cos(turn), self.radius * math.sin(turn)
