"""Finding the installed plugins and collecting their definitions. A faulty plugin is named and left out."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, partial
from importlib.metadata import entry_points, version
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pluggy

from .errors import unknown
from .hookspecs import API_VERSION, Command, Hooks, ReportFormat

if TYPE_CHECKING:
    from .model.structure import Structure
    from .model.subjects import RuleFunction, SubjectKind
    from .rules.rule_sets import RuleSet

PROGRAM = "tunnelcheck"
_HOOKS = [name for name in vars(Hooks) if name.startswith(f"{PROGRAM}_")]


@dataclass
class Plugin:
    name: str
    package: str
    version: str
    fault: str = ""


def program_version() -> str:
    return version(PROGRAM)


class Registry:
    """All that is installed. `extra` adds plugin objects by name, as tests and notebooks need."""

    def __init__(self, extra: Mapping[str, object] | None = None) -> None:
        self._manager = pluggy.PluginManager(PROGRAM)
        self._manager.add_hookspecs(Hooks)
        self.plugins: list[Plugin] = []
        self.providers: dict[tuple[str, str], str] = {}
        found: list[tuple[Plugin, Callable[[], object]]] = [
            (
                Plugin(point.name, point.dist.name if point.dist else "", point.dist.version if point.dist else ""),
                point.load,
            )
            for point in entry_points(group=PROGRAM)
        ]
        found += [(Plugin(name, "", ""), partial(lambda p: p, plugin)) for name, plugin in (extra or {}).items()]
        # The built-in plugins go first, so that an outside one cannot take their ids.
        for plugin, load in sorted(found, key=lambda pair: (pair[0].package != PROGRAM, pair[0].name, pair[0].package)):
            self.plugins.append(plugin)
            try:
                self._register(plugin, load())
            except (Exception, SystemExit) as error:
                plugin.fault = str(error) if isinstance(error, _Refused) else f"cannot be loaded: {error!r}"

    def _register(self, plugin: Plugin, module: object) -> None:
        if (wanted := getattr(module, "TUNNELCHECK_API", API_VERSION)) != API_VERSION:
            raise _Refused(f"needs plugin API {wanted}, and this version of {PROGRAM} has {API_VERSION}")
        if self._manager.has_plugin(plugin.name):
            raise _Refused(f"the plugin name '{plugin.name}' is taken")
        for name in dir(module):
            options = self._manager.parse_hookimpl_opts(module, name)
            if (options is not None or name.startswith(f"{PROGRAM}_")) and callable(getattr(module, name)):
                hook = (options.get("specname") if options else None) or name
                if hook not in _HOOKS:
                    raise _Refused(unknown("hook", str(hook), _HOOKS))
                if options is None:
                    raise _Refused(f"'{name}' is not marked with @hookimpl")
        self._manager.register(module, plugin.name)

    def _collect(
        self, hook: str, what: str, own: Iterable[Any] = (), read: Callable[[Any], Mapping[str, Any]] | None = None
    ) -> dict[str, Any]:
        found = {item.name: item for item in own}
        implementations = getattr(self._manager.hook, f"{PROGRAM}_{hook}").get_hookimpls()
        for plugin in self.plugins:
            for implementation in implementations:
                if plugin.fault or implementation.plugin_name != plugin.name:
                    continue
                try:
                    answer = implementation.function()
                    if isinstance(answer, str) or not isinstance(answer, Iterable):
                        raise _Refused(f"must return a list from {PROGRAM}_{hook}")
                    items = list(answer)
                    new = read(items) if read else {item.name: item for item in items}
                    if not read and len(new) < len(items):
                        raise _Refused(f"gives two {what}s the same name")
                    if taken := sorted(new.keys() & found.keys()):
                        owner = self.providers.get((what, taken[0]), "the core")
                        raise _Refused(f"claims the {what} '{taken[0]}', which is taken by {owner}")
                except (Exception, SystemExit) as error:
                    plugin.fault = str(error) if isinstance(error, _Refused) else f"{PROGRAM}_{hook} failed: {error}"
                    continue
                found |= new
                self.providers |= {(what, name): plugin.name for name in new}
        return dict(sorted(found.items()))

    @cached_property
    def structures(self) -> dict[str, Structure[Any]]:
        return self._collect("structures", "structure")

    @cached_property
    def kinds(self) -> dict[str, SubjectKind]:
        from .model.kinds import KINDS

        return self._collect("subject_kinds", "subject kind", KINDS)

    @cached_property
    def functions(self) -> dict[str, RuleFunction]:
        from .mechanics.section_functions import FUNCTIONS

        return self._collect("rule_functions", "rule function", FUNCTIONS)

    @cached_property
    def rule_sets(self) -> dict[str, RuleSet]:
        from .rules.rule_sets import read_rule_folders
        from .rules.selection import annex_keys, written_lineage

        known: dict[str, RuleSet] = {}

        def read(folders: Iterable[Any]) -> dict[str, RuleSet]:
            sets = read_rule_folders(map(Path, folders))
            for rule_set in sets.values():
                # A file with a misspelt `ruleset` would form a set that no project chooses, and its rules would be lost.
                rule_set.titled_file()
            if not sets.keys() & known.keys():
                every, owners = known | sets, dict[tuple[str, str], str]()
                for name, rule_set in every.items():
                    for key in annex_keys(rule_set):
                        if (owner := owners.setdefault((written_lineage(name, every)[0], key), name)) != name:
                            raise _Refused(f"claims the annex '{key}', which is taken by {owner}")
                known.update(sets)
            return sets

        return self._collect("rule_sets", "rule set", read=read)

    @cached_property
    def formats(self) -> dict[str, ReportFormat]:
        return self._collect("report_formats", "report format")

    @cached_property
    def commands(self) -> dict[str, Command]:
        from .cli import own_commands

        return self._collect("commands", "command", own_commands())

    def provider(self, what: str, name: str) -> Plugin | None:
        return next((plugin for plugin in self.plugins if plugin.name == self.providers.get((what, name))), None)

    @property
    def faulty(self) -> list[Plugin]:
        return [plugin for plugin in self.plugins if plugin.fault]

    @property
    def absent(self) -> str:
        """What to add to the message about a structure or code that is not there."""
        faults = "".join(f"; the plugin '{plugin.name}' {plugin.fault}" for plugin in self.faulty)
        return faults or " (if it comes from a plugin, install that plugin)"


class _Refused(Exception):
    pass


@cache
def installed() -> Registry:
    return Registry()


def built_in_rules(name: str) -> Path:
    """The folder of one of the rule sets that come with the program."""
    return Path(str(files("coreengine.rulesets"))) / name
