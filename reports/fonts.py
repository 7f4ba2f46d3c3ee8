"""The fonts that come with matplotlib, so that a report looks the same everywhere."""

from importlib.util import find_spec
from pathlib import Path

# (family in the style sheet, weight, style): file
FONTS = {
    ("Report Serif", "normal", "normal"): "STIXGeneral.ttf",
    ("Report Serif", "bold", "normal"): "STIXGeneralBol.ttf",
    ("Report Serif", "normal", "italic"): "STIXGeneralItalic.ttf",
    ("Report Sans", "normal", "normal"): "DejaVuSans.ttf",
    ("Report Sans", "bold", "normal"): "DejaVuSans-Bold.ttf",
    ("Report Mono", "normal", "normal"): "DejaVuSansMono.ttf",
}


def font_file(name: str) -> Path:
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / name


def font_faces() -> str:
    """Style rules that name each font by a `font:` address, the only kind that rendering opens."""
    return "".join(
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style}; src: url("font:{name}") }}'
        for (family, weight, style), name in FONTS.items()
    )
