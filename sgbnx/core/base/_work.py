"""How work is cut into pieces, so that every kernel call returns soon."""

from collections.abc import Iterator

STEPS = 1 << 20  # of a kernel's loop in one call: a tenth of a second at the most


def pieces(total: int, size: int = STEPS) -> Iterator[slice]:
    """Cut ``range(total)`` into slices of at most `size`."""
    return (slice(at, min(at + size, total)) for at in range(0, total, size))
