"""Parameter studies as tables, plots and a chapter of the report."""

from coreengine.api import Command, hookimpl


@hookimpl
def tunnelcheck_commands() -> list[Command]:
    from .commands import size, sweep

    return [Command("sweep", sweep), Command("size", size)]
