"""`tunnelcheck plugins`."""

import typer

from ..hookspecs import Command
from ..registry import installed
from .common import JsonOption, print_json, print_table


def plugins(as_json: JsonOption = False) -> None:
    """List the installed plugins, what they provide, and any faults."""
    registry = installed()
    examples = {name: sorted(structure.examples) for name, structure in registry.structures.items()}
    # Asking for each kind of definition is what brings a plugin's faults to light.
    for definitions in ("kinds", "functions", "rule_sets", "formats"):
        getattr(registry, definitions)
    entries = []
    for plugin in registry.plugins:
        provides: dict[str, list[str]] = {}
        for (what, name), provider in sorted(registry.providers.items()):
            if provider == plugin.name and not plugin.fault:
                provides.setdefault(what, []).append(name)
                if what == "structure" and examples[name]:
                    provides.setdefault("example", []).extend(examples[name])
        entries.append((plugin, provides))
    if as_json:
        print_json({"format": 1, "plugins": [vars(plugin) | {"provides": provides} for plugin, provides in entries]})
    else:
        rows = [
            (
                p.name,
                f"{p.package} {p.version}",
                f"FAULT: {p.fault}"
                if p.fault
                else "\n".join(f"{what}: {', '.join(names)}" for what, names in provides.items()),
            )
            for p, provides in entries
        ]
        print_table(("Plugin", "Package", "Provides"), rows)
    raise typer.Exit(1 if registry.faulty else 0)


COMMANDS = [Command("plugins", plugins)]
