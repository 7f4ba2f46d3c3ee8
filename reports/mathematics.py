"""Mathematics as HTML and CSS, so that it stays searchable text."""

import re

from markupsafe import Markup, escape

from coreengine.api import Box, pretty_unit

_GREEK = dict(
    zip(
        ("alpha", "beta", "gamma", "delta", "eps", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi",
         "pi", "rho", "sigma", "tau", "phi", "chi", "psi", "omega", "Delta", "Sigma", "Phi", "Omega"),
        "αβγδεεζηθκλμνξπρστφχψωΔΣΦΩ",
        strict=True,
    )
)  # fmt: skip
_PREFIXES = {"Delta": "Δ", "sum": "Σ", "cot": "cot\u2009", "tan": "tan\u2009"}
_IN_TEXT = re.compile(rf"\b(?:[A-Za-z]|{'|'.join(_GREEK)})(?:_[A-Za-z0-9]+)+\b")


def symbol(name: str) -> Markup:
    """`sigma_cp` as σ with a subscript; a name made of words, such as `has_links`, as those words."""
    head, *rest = name.split("_")
    if head in _PREFIXES and rest:
        return escape(_PREFIXES[head]) + symbol("_".join(rest))
    if head not in _GREEK and len(head) > 1 and not (len(head) <= 3 and head.isupper()):
        return Markup('<span class="name">{}</span>').format(name.replace("_", " "))
    letter = Markup("<i>{}</i>").format(_GREEK.get(head, head))
    return (
        letter + Markup("<sub>{}</sub>").format(",".join(_GREEK.get(part, part) for part in rest)) if rest else letter
    )


def with_symbols(text: str) -> Markup:
    """A rule's prose, with names such as `f_cd` set as symbols. Everything else stays text."""
    pieces = _IN_TEXT.split(text)
    names = [*map(symbol, _IN_TEXT.findall(text)), Markup()]
    return Markup().join(escape(piece) + name for piece, name in zip(pieces, names, strict=True))


def _height(box: Box) -> float:
    """In lines of text."""
    heights = [_height(part) for part in box.parts] or [1.0]
    return sum(heights) if box.form == "fraction" else max(heights) + (0.15 if box.form == "root" else 0.0)


def width(box: Box) -> float:
    """Roughly, in figures."""
    parts = [width(part) for part in box.parts]
    if box.form in ("fraction", "power"):
        return max(parts) + 1 if box.form == "fraction" else parts[0] + 0.7 * parts[1]
    extra = {"row": 0, "operator": 0.6, "number": 0.5 * bool(box.unit)}.get(box.form, 1.5 if parts else 0)
    return len(box.text) + 1.3 * len(box.unit) + sum(parts) + extra


def _stretched(sign: str, height: float) -> Markup:
    if height < 1.5:
        return escape(sign)
    return Markup('<span class="tall" style="transform: scaleY({:.2f})">{}</span>').format(1.25 * height, sign)


def _number(box: Box) -> Markup:
    mantissa, _, exponent = box.text.replace("-", "−").partition("e")
    text = escape(mantissa) + (Markup("×10<sup>{}</sup>").format(exponent) if exponent else "")
    unit = pretty_unit(box.unit)
    text += ("" if unit in ("", "°") else "\u00a0") + unit
    return Markup('<span class="number">{}</span>').format(text)


def typeset(box: Box, *, small: bool = False) -> Markup:
    """`small` is for an exponent, in which a fraction is written on one line."""
    if box.form == "power":
        base, exponent = typeset(box.parts[0], small=small), typeset(box.parts[1], small=True)
        if box.parts[0].form == "symbol" and box.parts[0].text.split("_")[0] in _PREFIXES:
            base = Markup("({})").format(base)  # cot θ² would square the angle
        lift = (
            Markup(' style="top: -{:.2f}em"').format(0.62 * (_height(box.parts[0]) - 1))
            if _height(box.parts[0]) >= 1.5
            else ""
        )
        return Markup('{}<sup class="power"{}>{}</sup>').format(base, lift, exponent)
    parts = [typeset(part, small=small) for part in box.parts]
    height = 1.0 if small else _height(box)
    match box.form:
        case "symbol":
            return symbol(box.text)
        case "number":
            return _number(box)
        case "word":
            return Markup('<span class="word">{}</span>').format(box.text)
        case "operator":
            return escape({";": "; ", "not": "not ", "is given": " is given"}.get(box.text, f"\u00a0{box.text} "))
        case "fraction" if small:
            plain = [part.form == "symbol" or (part.form == "number" and not part.unit) for part in box.parts]
            return Markup("/").join(
                p if bare else Markup("({})").format(p) for p, bare in zip(parts, plain, strict=True)
            )
        case "fraction":
            return Markup(
                '<span class="fraction"><span class="over">{}</span><span class="under">{}</span></span>'
            ).format(*parts)
        case "root":
            radical = _stretched("√", 0.84 * height if height >= 1.8 else 1.0)
            return Markup('<span class="root">{}<span class="radicand">{}</span></span>').format(radical, parts[0])
        case "brackets":
            return _stretched("(", height) + parts[0] + _stretched(")", height)
        case "bars":
            return Markup('<span class="bars">{0}{1}{0}</span>').format(_stretched("|", height), parts[0])
    return escape(box.text) + Markup().join(parts)
