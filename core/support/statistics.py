"""How far a measured share can be trusted."""

import math

_Z_95 = 1.959964


def wilson_interval(count: int, total: int) -> tuple[float, float]:
    """The 95% interval of the share `count / total`."""
    if total == 0:
        return 0.0, 1.0
    centre = count + _Z_95**2 / 2
    spread = _Z_95 * math.sqrt(count * (total - count) / total + _Z_95**2 / 4)
    scale = total + _Z_95**2
    return max(0.0, (centre - spread) / scale), min(1.0, (centre + spread) / scale)
