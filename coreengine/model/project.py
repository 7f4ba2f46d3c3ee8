"""What every project file holds. A structure's model adds its own blocks to `Project`."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from ..errors import FieldError
from .dates import Date
from .details import Detail
from .quantities import Model, Quantity
from .value_ranges import parse_range

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Chapter = Literal["summary", "basis", "inputs", "actions", "analysis", "checks", "studies"]


def _format(given: object) -> int:
    if str(given) != "1":
        raise ValueError(f"this version of tunnelcheck reads format 1, not '{given}'")
    return 1


Format = Annotated[Literal[1], BeforeValidator(_format)]


class Person(Model):
    name: Text
    qualification: str = ""
    organisation: str = ""

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, given: Any) -> Any:
        return {"name": given} if isinstance(given, str) else given


class TitleBlock(Model):
    name: Text
    subject: str = ""
    client: str = ""
    contract: str = ""
    document: str = ""
    revision: Text
    date: Date
    author: Person
    checker: Person
    approver: Person | None = None
    drawings: tuple[str, ...] = ()
    illustration: bool = Field(False, description="The data are partly assumed, so the report assesses no real tunnel")

    @model_validator(mode="after")
    def _two_people(self) -> Self:
        if self.author.name.casefold() == self.checker.name.casefold():
            raise FieldError("checker", "expected someone other than the author")
        return self


class Departure(Model):
    """A parameter given another value than the code's, or a rule replaced by another."""

    parameter: Text | None = None
    value: Text | None = None
    rule: Text | None = None
    replaced_by: Text | None = None
    reason: Text

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        given = {name for name in ("parameter", "value", "rule", "replaced_by") if getattr(self, name)}
        if given not in ({"parameter", "value"}, {"rule", "replaced_by"}):
            raise ValueError("expected 'parameter' with 'value', or 'rule' with 'replaced_by'")
        return self


class Exclusion(Model):
    rule: Text
    member: Text | None = None
    reason: Text


class Codes(Model):
    """The rule sets that apply, and how the project adapts them."""

    codes: tuple[Text, ...] = Field(min_length=1)
    annex: Text | None = None
    governing: tuple[Text, ...] = Field((), description="Codes whose alternative rules decide the verdict")
    design_life: Annotated[float, Quantity("year", above=0)] | None = None
    consequence_class: Literal["CC1", "CC2", "CC3"] | None = None
    parameters: dict[str, Text] = Field({}, description="Values that the codes leave to the project")
    departures: tuple[Departure, ...] = ()
    exclusions: tuple[Exclusion, ...] = ()
    rule_folders: tuple[Text, ...] = Field((), description="Folders of the project's own rule sets")
    check_category: str = ""
    agreed: Date | None = Field(None, description="The date on which the basis of design was agreed")


class OwnParagraph(Model):
    chapter: Chapter = "basis"
    title: str = ""
    text: Text


class ReportOptions(Model):
    detail: Literal["summary", "full"] = "summary"
    paragraphs: tuple[OwnParagraph, ...] = ()


def _values(given: Any) -> Any:
    return parse_range(given) if isinstance(given, str) else given


class Study(Model):
    """Fields of the project, each with a range (`0.3:0.6:0.05 m`) or a list of values."""

    name: Text
    vary: dict[Text, Annotated[tuple[Text, ...], Field(min_length=1), BeforeValidator(_values, str | list[str])]] = (
        Field(min_length=1)
    )
    together: bool = Field(False, description="Step the fields together instead of making a grid")
    results: tuple[Text, ...] = Field((), description="The key results to plot; by default the first that vary")
    in_report: bool = Field(True, description="Make it a chapter of the report")

    @model_validator(mode="after")
    def _equal_lengths(self) -> Self:
        if self.together and len({len(values) for values in self.vary.values()}) > 1:
            raise ValueError("fields that step together need the same number of values")
        return self


class Project(Model):
    """The blocks common to all structures."""

    format: Format
    structure: str
    project: TitleBlock
    basis: Codes
    details: tuple[Detail, ...] = ()
    report: ReportOptions = ReportOptions()
    studies: tuple[Study, ...] = ()
