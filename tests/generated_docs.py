"""`python -m tests.generated_docs` rewrites the pages that come from the code and from the validation run."""

import ast
import inspect
import re
from collections import Counter
from dataclasses import is_dataclass
from pathlib import Path

from coreengine import api, hookspecs
from coreengine.model.subjects import COMMON_FACTS
from tests.validation.harness import CASES, LeftOut, deviation, read_cases, run_case, topic_of

DOCS = Path(__file__).parent.parent / "docs"
GENERATED = "`make docs` generates this page."
SOURCES = {
    "eurocode": ("Eurocodes", "Public packages, each named with the case"),
    "immersed-box": ("Immersed box tunnel", "Van Lagen (2016)"),
    "immersed-explosion": ("Explosion in an immersed tunnel", "De Jong (2009)"),
    "sft": ("Submerged floating tunnel", "Bakker (2019)"),
    "shield-lining": ("Shield lining", "Van der Waart van Gulik (2010)"),
    "urup": ("URUP underpass", "Beijer (2010)"),
}


def table(heads, rows):
    lines = [heads, ["---"] * len(heads), *rows]
    return "\n".join("| " + " | ".join(str(cell).replace("|", "\\|") for cell in line) + " |" for line in lines)


def fact_table(facts):
    def kind(fact):
        text = (
            ", ".join(fact.words)
            or {"truth": "true or false", "shape": "a `Section`"}.get(fact.sort)
            or fact.unit
            or "–"
        )
        return text + " (optional)" * fact.optional

    return table(
        ("Name", "Unit or values", "Meaning and sign"), [(f"`{name}`", kind(f), f.means) for name, f in facts.items()]
    )


def public_names():
    """Each name of the API with its module, as `api.pyi` lists them."""
    stub = ast.parse(Path(api.__file__).with_suffix(".pyi").read_text("utf-8"))
    return [
        (alias.name, node.module or "")
        for node in stub.body
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
    ]


def summary_of(name):
    """The first paragraph of what we wrote about it, if anything."""
    thing = getattr(api, name)
    own = getattr(thing, "__module__", "").startswith("coreengine") and (inspect.isclass(thing) or callable(thing))
    text = inspect.cleandoc(thing.__doc__ or "") if own and not hasattr(thing, "__origin__") else ""
    return "" if text.startswith(f"{name}(") else " ".join(text.split("\n\n")[0].split())


def usage_of(name):
    """How it is called, or what it holds."""
    thing = getattr(api, name)
    if quantity := next((m for m in getattr(thing, "__metadata__", ()) if isinstance(m, api.Quantity)), None):
        return (
            f"`{name}`",
            f"A field of a model: {api.parse_unit(quantity.unit).dimension if name != 'Angle' else 'an angle'}.",
        )
    if inspect.isclass(thing) and issubclass(thing, api.Model):
        return f"`{name}`", summary_of(
            name
        ) or f"A block with {', '.join(f.alias or n for n, f in thing.model_fields.items())}."
    if inspect.isfunction(thing) or (inspect.isclass(thing) and is_dataclass(thing)):
        required = [p.name for p in inspect.signature(thing).parameters.values() if p.default is p.empty]
        more = len(required) < len(inspect.signature(thing).parameters)
        return f"`{name}({', '.join(required + ['…'] * more)})`", summary_of(name)
    return f"`{name}`", summary_of(name)


def reference():
    registry = api.Registry()
    parts = ["# Reference", f"Hooks, subject kinds, rule functions and the names of `coreengine.api`. {GENERATED}"]
    hooks = [(name, hook) for name, hook in vars(hookspecs.Hooks).items() if name.startswith("tunnelcheck_")]
    rows = [(f"`{name}()`", f"`{hook.__annotations__['return']}`", inspect.getdoc(hook)) for name, hook in hooks]
    parts += ["## Hooks", inspect.getdoc(hookspecs.Hooks), table(("Hook", "Returns", "Gives"), rows)]
    parts += ["## Subject kinds", "Facts are held in SI units; the unit here is the one in which they are printed. Compression is "
              "positive, a positive moment stretches the inner face, and levels point up. Every kind also has:",
              fact_table(COMMON_FACTS)]  # fmt: skip
    for kind in registry.kinds.values():
        states = ", ".join(state.name for state in kind.requires) or "none"
        provider = registry.providers.get(("subject kind", kind.name), "the core")
        parts += [f"### `{kind.name}`", f"{kind.title}. From {provider}. Limit states that it requires: {states}."]
        parts += [fact_table(kind.facts)] if kind.facts else []
    parts.append("## Rule functions")
    for function in registry.functions.values():
        parts += [
            f"### `{function.name}`",
            f"The {function.title}. It takes:",
            fact_table(function.takes),
            "It gives:",
            fact_table(function.gives),
        ]
    rows = [usage_of(name) for name, _ in sorted(public_names(), key=lambda pair: (pair[1], pair[0]))]
    parts += ["## Names", "All are typed, so an editor shows their signatures.", table(("Name", "Purpose"), rows)]
    return "\n\n".join(parts) + "\n"


def section_of(source):
    """A case's source without the line numbers of one edition of the text."""
    text = re.sub(r",? ?\(?\b(lines? |L)\d[\d\s,L–-]*(and \d[\d-]*)?\)?", "", str(source))
    return re.sub(r"\s+", " ", text.replace(" ;", ";")).strip(" ,;") or "–"


def validation():
    details, totals = [], []
    for path in sorted(CASES.glob("*.yaml")):
        title, source = SOURCES[path.stem]
        rows, left, count = [], [], Counter()
        for case in read_cases(path):
            values = run_case(topic_of(path), case)
            errors = [deviation(v, case["expected"][n]) for n, v in values.items() if not isinstance(v, LeftOut)]
            for reason in dict.fromkeys(v.reason for v in values.values() if isinstance(v, LeftOut)):
                names = [f"`{n}`" for n, v in values.items() if v == LeftOut(reason)]
                left.append(f"- {case['id']}, {', '.join(names) if errors else 'all values'}: {reason}")
            outcome = "left out" if not errors else "agrees" if max(errors) <= float(case["tolerance"]) else "DIFFERS"
            count.update({outcome: 1, "values": len(errors), "values left out": len(values) - len(errors)})
            largest = f"{100 * max(errors):.2f} %" if errors else "–"
            rows.append(
                (
                    case["id"],
                    case["what"],
                    section_of(case["source"]),
                    len(errors),
                    largest,
                    f"{100 * float(case['tolerance']):g} %",
                    outcome,
                )
            )
        totals.append(
            (
                title,
                len(rows),
                count["agrees"],
                count["DIFFERS"],
                count["left out"],
                count["values"],
                count["values left out"],
            )
        )
        heads = ("Case", "What", "Section", "Values", "Largest deviation", "Tolerance", "Outcome")
        details += [
            f"## {title}",
            f"Source: {source}.",
            table(heads, rows),
            *(["Left out:", "\n".join(left)] if left else []),
        ]
    opening = (
        "Each reference case runs through the code and the rule sets that a project runs through. The expected values "
        "were recomputed by separate programs from five TU Delft theses, with their slips corrected, and by public "
        "Eurocode packages. They are no comparison with the text of the standards, and no engineer has reviewed them. "
        f"`python -m tests.validation FILE` runs any file of cases and prints the computed values as JSON. {GENERATED}"
    )
    heads = ("Topic", "Cases", "Agree", "Differ", "Left out", "Values compared", "Values left out")
    return "\n\n".join(["# Validation", opening, table(heads, totals), *details]) + "\n"


if __name__ == "__main__":
    (DOCS / "reference.md").write_text(reference(), "utf-8")
    (DOCS / "validation.md").write_text(validation(), "utf-8")
