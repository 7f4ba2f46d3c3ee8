"""`tunnelcheck calc`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

import typer

from ..errors import Fault, InputError, unknown
from ..hookspecs import Command
from ..registry import installed
from .common import JsonOption, print_json

if TYPE_CHECKING:
    from ..rules.basis import Basis


def calc(
    rule: Annotated[str, typer.Argument(help="A rule id, such as ec2.shear-no-links.")],
    values: Annotated[list[str] | None, typer.Argument(metavar="NAME=VALUE...", help="Such as d=1100mm.")] = None,
    annex: Annotated[str | None, typer.Option(help="A national annex; by default the recommended values.")] = None,
    code: Annotated[list[str] | None, typer.Option(help="A further rule set to lay over the rule's own.")] = None,
    as_json: JsonOption = False,
) -> None:
    """Work out one rule on typed values."""
    from ..rules.calculation import calculate
    from ..rules.working_text import working_as_dict, working_as_text

    given: dict[str, str] = {}
    for entry in values or []:
        name, equals, text = (part.strip() for part in entry.partition("="))
        if not equals or name in given:
            raise InputError(Fault("is given twice" if equals else "expected NAME=VALUE, such as d=1100mm", field=name))
        given[name] = text
    working = calculate(basis_with(rule, annex, code or []), rule, given)
    if as_json:
        print_json(working_as_dict(working))
    else:
        print(working_as_text(working))
    raise typer.Exit(0 if working.status in ("pass", "not-applicable") else 1)


def basis_with(rule: str, annex: str | None, codes: list[str]) -> Basis:
    """The basis of the lowest installed set that has the rule, under `annex` and `codes`."""
    from ..engine import basis_for
    from ..rules.selection import written_lineage

    sets = installed().rule_sets
    homes: dict[str, str] = {}
    for name in sorted(sets, key=lambda name: len(written_lineage(name, sets))):
        for file in sets[name].files:
            rules = file.data.get("rules")
            for entry in rules if isinstance(rules, list) else []:
                homes.setdefault(str(entry.get("id")) if isinstance(entry, dict) else "", name)
    if rule not in homes:
        raise InputError(unknown("rule", rule, homes))
    return basis_for([homes[rule], *codes], annex)


COMMANDS = [Command("calc", calc)]
