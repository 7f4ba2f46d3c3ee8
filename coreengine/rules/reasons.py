"""Saying in plain words which part of a condition does not hold."""

from collections.abc import Callable

from .expression import COMPARISONS, Apply, Expression, Name, names_in
from .printing import as_text, in_numbers, in_symbols, is_chain
from .trace import Formula

Holds = Callable[[Expression], bool]


def why_not_applicable(condition: Formula, holds: Holds) -> str:
    needed, found = _in_words(condition, holds)
    return f"applies only where {needed}" + (f"; here {found}" if found else "")


def why_out_of_range(condition: Formula, holds: Holds) -> str:
    """What comes before ", but has" is the same for all members that miss the same limit."""
    tree = condition.tree
    compares = isinstance(tree, Apply) and (
        tree.operator in COMPARISONS or (tree.operator == "and" and is_chain(*tree.operands))
    )
    if compares and any(isinstance(operand.value, float) for operand in condition.operands.values()):
        return f"needs {as_text(in_symbols(tree))}, but has {as_text(in_numbers(condition))}"
    needed, found = _in_words(condition, holds)
    return f"needs that {needed}" + (f", but has {found}" if found else "")


def _unmet(tree: Expression, wanted: bool, holds: Holds) -> list[tuple[Expression, bool]]:
    """Parts of which at least one would have to be otherwise, each with the truth that is wanted of it."""
    match tree:
        case Apply("not", (operand,)):
            return _unmet(operand, not wanted, holds)
        case Apply("and" | "or" as connective, (first, second)):
            if (connective == "and") == wanted:
                return _unmet(second if holds(first) == wanted else first, wanted, holds)
            return _unmet(first, wanted, holds) + _unmet(second, wanted, holds)
    return [(tree, wanted)]


def _in_words(condition: Formula, holds: Holds) -> tuple[str, str]:
    """What is needed, and the values that stand in its way."""
    readings, needed, found = condition.operands, list[str](), list[str]()

    def named(name: str) -> str:
        return f"{name} ({readings[name].means})" if readings[name].means else name

    for part, wanted in _unmet(condition.tree, True, holds):
        match part:
            case Name(name):
                needed.append(f"{named(name)} is {'true' if wanted else 'false'}")
            case Apply("given", (Name(name),)):
                needed.append(f"{named(name)} is {'given' if wanted else 'not given'}")
            case _:
                needed.append(as_text(in_symbols(part if wanted else Apply("not", (part,)))))
                found += [f"{name} = {readings[name]}" for name in names_in(part) if name in readings]
    return " or ".join(dict.fromkeys(needed)), " and ".join(dict.fromkeys(found))
