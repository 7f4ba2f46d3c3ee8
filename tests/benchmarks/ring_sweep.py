"""A seeded sweep of realistic rings: how each ends, and whether eight times shorter steps find the same limit."""

from collections import Counter

from coreengine.plugins.shield_lining.mechanics.path import STEP, follow, follow_to_limit

from tests.plugins.shield_lining.rings import realistic_rings

from .timing import Measurement, best_of


def run():
    rings = realistic_rings(300, seed=2)
    usual, paths = best_of(lambda: [follow_to_limit(ring) for ring in rings], 1)
    short, finer = best_of(lambda: [follow(ring, step=STEP / 40) for ring in rings], 1)
    errors = [a.limit.sigma_2 / b.limit.sigma_2 - 1 for a, b in zip(paths, finer, strict=True) if a.limit and b.limit]
    print(dict(Counter(path.ending for path in paths)), f"limits differ by {min(errors):+.2%} to {max(errors):+.2%}")
    assert max(errors) < 0.01
    return [Measurement("ring-steps", usual, short, 1.0, "steps eight times shorter")]
