"""Pressures of a sunken ship that other projects and studies have used, after Van Lagen (2016), 5.1 to 5.5."""

from typing import NamedTuple


class Published(NamedTuple):
    pressure: float
    beam: float | None
    on_half: float = 0.0  # a higher pressure that acts on half of the roof's width instead


PUBLISHED = {
    "Piet Hein": Published(45e3, 20),
    "River Lee": Published(75e3, 20),
    "Medway": Published(45e3, 14),
    "Øresund": Published(50e3, 30),
    "Western Harbour": Published(50e3, None),
    "HSL": Published(70e3, None),
    "Maliakos": Published(100e3, 30, on_half=150e3),
    "Gent level": Published(320e3, 28),
    "Gent bow down": Published(340e3, 28),
    "ITA level": Published(100e3, 32),
    "ITA bow down": Published(200e3, 32),
}
