"""Seeded texts for the parsers: strung together from pieces, or a sound text with a few slips."""

import random

ODD = [
    *"0123456789.,+-eE /*^()[]{}:;'\"\\\t\n#&!%@x",
    "\0",
    "\u00a0",
    "−",
    "²",
    "٣",
    "１",
    "ø",
    "nan",
    "inf",
    "1e999",
    "9" * 400,
]


def texts(seed, count, samples, pieces=()):
    chance, pieces = random.Random(seed), [*ODD, *pieces, *pieces]
    for n in range(count):
        if n % 4 == 0:
            yield "".join(chance.choices(pieces, k=chance.randrange(9)))
            continue
        text = chance.choice(samples)
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(text) + 1)
            text = text[:at] + chance.choice(["", chance.choice(pieces)]) + text[at + chance.choice([0, 1, 1, 4]) :]
        yield text
