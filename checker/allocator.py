"""A word to the memory allocator, for code that makes and drops many arrays."""

import numpy as np


def keep_freed_memory() -> None:
    """Have glibc keep freed memory, instead of handing it back to the system and taking it again page by page.

    It does so once it has seen a block this large freed. The block is never touched, so it costs nothing; without it
    the circle search runs at half its rate.
    """
    np.empty(30_000_000, np.uint8)
