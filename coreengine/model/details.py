"""A local check that a project describes itself: a kind of subject and its facts, typed with their units."""

from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from .quantities import Model

_Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class Detail(Model):
    """One local check under one set of design forces. The project's materials hold unless a fact replaces them."""

    name: _Text
    kind: _Text = Field(description="Such as punching, partial_area, interface, corbel or anchorage")
    situation: Literal["persistent", "transient", "accidental"] = "persistent"
    facts: dict[str, _Text] = Field(min_length=1)
