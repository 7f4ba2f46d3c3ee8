"""One rule on typed values: for `calc`, for a rule's worked examples and for validation."""

import math
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from ..errors import Fault, FieldError, InputError, unknown
from ..model.kinds import CONCRETE_SECTION
from ..model.materials import Concrete
from ..model.numbers import in_unit, parse_quantity, split_quantity
from ..model.units import ANGLES
from .basis import Basis
from .evaluate import Scope
from .linking import LinkedRule, Term
from .schema import Example
from .trace import Working, work_out

_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


def find_rule(basis: Basis, rule: str) -> LinkedRule:
    if rule not in basis.rules:
        raise InputError(unknown("rule", rule, basis.rules))
    return basis.rules[rule]


def calculate(basis: Basis, rule: str, given: Mapping[str, Any]) -> Working:
    """Work out one rule. `given` sets any of its facts, parameters or steps, as text with a unit or in SI units."""
    linked = find_rule(basis, rule)
    values: dict[str, Any] = basis.common | {"situation": linked.text.situations[0]}
    faults = []
    for name, text in given.items():
        try:
            if name == "situation":
                if text not in linked.text.situations:
                    raise ValueError(f"the rule holds for: {', '.join(linked.text.situations)}")
                values[name] = text
            else:
                values[name] = _read(linked.term(name), text)
        except ValueError as error:
            faults.append(Fault(str(error), field=name))
    if faults:
        raise InputError(*faults)
    return work_out(linked, Scope(values, pinned=True))


def _read(term: Term, text: Any) -> Any:
    if not isinstance(text, str):
        return text
    if term.type.sort == "word":
        if text not in term.type.words:
            raise ValueError(unknown("value", text, term.type.words))
        return text
    if term.type.sort == "truth":
        if text.lower() not in _TRUTHS:
            raise ValueError(f"expected true or false, got '{text}'")
        return _TRUTHS[text.lower()]
    if term.type.sort != "number":
        raise ValueError(f"is {term.type}, which cannot be typed")
    return parse_quantity(text, term.unit)


def run_example(basis: Basis, rule: str, example: Example) -> tuple[Working, list[str]]:
    """The working of a rule's example, and each way in which it differs from what the example expects."""
    working = calculate(basis, rule, example.given)
    differences = []
    for name, text in example.expect.items():
        try:
            found, unit = _outcome(working, name)
            if isinstance(found, float):
                agrees = _agrees(found, text, unit, example.tolerance)
                found = found if text == "inf" else f"{in_unit(found, split_quantity(text)[1]):.7g}"
            else:
                agrees = found == (_TRUTHS.get(text.lower()) if isinstance(found, bool) else text)
        except ValueError as error:
            raise InputError(Fault(str(error), field=name)) from None
        if not agrees:
            differences.append(
                f"{name}: expected {text}, got {(working.reason or 'nothing') if found is None else found}"
            )
    return working, differences


def _outcome(working: Working, name: str) -> tuple[Any, str]:
    if name == "status":
        return working.status.value, ""
    return (working.utilisation, "") if name == "utilisation" else (working[name], working.rule.term(name).unit)


def _agrees(found: float, text: str, unit: str, tolerance: float | None) -> bool:
    """Within the tolerance, or else to the last digit given and at least to 0.1 %."""
    if text == "inf":
        return math.isinf(found)
    number, typed = split_quantity(text)
    parse_quantity(text, typed if typed in ANGLES and not unit else unit)
    error = abs(in_unit(found, typed) - number)
    if tolerance:
        return error <= tolerance * abs(number)
    last_digit = 10.0 ** int(Decimal(repr(number)).normalize().as_tuple().exponent)
    return error <= min(0.5000001 * min(last_digit, 1.0), 1e-3 * abs(number))


def concrete_modulus(concrete: Concrete, basis: Basis) -> float:
    """E_cm for an analysis: as the project gives it, or as the chosen codes derive it."""
    if concrete.E_cm is not None:
        return concrete.E_cm
    for names in basis.definitions.values():
        if "E_cm" in names:
            term = basis.linker(CONCRETE_SECTION.name, CONCRETE_SECTION.facts).term(names["E_cm"])
            value = float(Scope(basis.common | concrete.facts() | {"situation": "persistent"}).value(term))
            if math.isfinite(value):
                return value
    raise FieldError("materials.concrete.E_cm", "is missing, and the chosen codes do not derive it")
