"""The format of a rule file."""

from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from ..model.project import Format, Text
from ..model.quantities import Model
from ..model.subjects import SITUATIONS, Situation

Backing: TypeAlias = Literal["standard", "secondary", "ruling", "unconfirmed"]
Identifier = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]*$")]
SymbolName = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]


def _as_list(given: Any) -> Any:
    return [given] if isinstance(given, str) else given


Texts = Annotated[tuple[Text, ...], BeforeValidator(_as_list, json_schema_input_type=str | list[str])]


class Source(Model):
    document: Text
    clause: Text

    def __str__(self) -> str:
        return f"{self.document}, {self.clause}"


class Case(Model):
    """A named branch. The first whose `when` holds is taken; the last may have none."""

    when: Text | None = None
    formula: Text = Field(alias="is")
    equation: str = ""
    backing: Backing | None = None


class Lookup(Model):
    """A row for each word, or list of words, that `by` can be."""

    by: SymbolName
    rows: dict[str, Text]


class Step(Model):
    formula: Text | None = Field(None, alias="is")
    value: Text | None = None
    cases: dict[str, Case] | None = None
    table: Lookup | None = None
    call: Text | None = None
    arguments: dict[str, Text] = Field({}, alias="with", description="An argument left out is the name itself")
    gives: dict[SymbolName, Text] = Field({}, description="The name for each result of the call that is used")
    means: str = ""
    unit: str | None = None
    one_of: tuple[Text, ...] = ()
    fallback: bool = Field(False, description="Holds only where the subject does not give a fact of this name")
    equation: str = ""
    source: Source | None = None
    backing: Backing | None = None
    note: str = ""

    @property
    def forms(self) -> int:
        return sum(form is not None for form in (self.formula, self.value, self.cases, self.table, self.call))

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if self.forms > 1 or (self.forms == 0 and not isinstance(self, Parameter)):
            raise ValueError("expected one of 'is', 'value', 'cases', 'table' and 'call'")
        if bool(self.call) != bool(self.gives) or (self.arguments and not self.call):
            raise ValueError("expected 'call' together with 'gives', and 'with' only beside them")
        if self.cases is not None and any(case.when is None for case in list(self.cases.values())[:-1]):
            raise ValueError("only the last case may be without 'when'")
        if self.cases == {} or (self.table and not self.table.rows):
            raise ValueError("expected at least one case or row")
        return self


class Parameter(Step):
    """A value of the code. Without a value it is asked of the project."""

    set_by: Literal["code", "project"] | None = Field(None, description="project: setting it is no departure")
    valid: Text | None = Field(None, description="A condition that a project's value must meet")
    source: Source
    backing: Backing


class Example(Model):
    given: dict[str, Text]
    expect: dict[str, Text] = Field(min_length=1, description="Steps, and 'status' or 'utilisation'")
    source: Text
    tolerance: float | None = Field(None, gt=0, le=0.05, description="Relative; by default the digits given")


class Rule(Model):
    id: Identifier
    title: Text
    source: Source
    backing: Backing
    subject: Text
    situations: tuple[Situation, ...] = Field(SITUATIONS, min_length=1)
    covers: Texts = Field((), description="The limit states of the subject's kind that this rule checks")
    purpose: Literal["check", "advice", "comparison"] = Field("check", description="Only a check can govern")
    alternative_to: Texts = ()
    irreplaceable: bool = False
    when: Text | None = None
    valid: Texts = ()
    steps: dict[SymbolName, Step] = {}
    require: Text
    unit: str | None = Field(None, description="For printing demand and capacity")
    note: str = ""
    examples: tuple[Example, ...] = ()


class Scheme(Model):
    """One combination formula. Each factor is an expression of parameters and psi_0, psi_1, psi_2."""

    id: Text
    title: Text
    source: Source
    backing: Backing
    situation: Situation
    when: Text | None = None
    unfavourable: Text
    favourable: Text
    water: Text | None = Field(None, description="In place of 'unfavourable', for permanent water pressure")
    prestress: Text = "1"
    leading: Text
    accompanying: Text
    accidental: Text | None = None


class Coverage(Model):
    """A clause that is not, or only partly, covered by the rules."""

    source: Source
    subject: Text
    covered: Literal["partly", "no"] = "no"
    note: str = ""


class RuleFile(Model):
    """Files that name the same `ruleset` form one set. One of them gives its title."""

    format: Format
    ruleset: Identifier
    title: str = ""
    version: str = ""
    extends: Identifier | None = Field(None, description="The set that this one overlays")
    annex: Text | None = Field(None, description="The name by which a project selects this set as its annex")
    uses: Texts = Field((), description="Sets whose parameters and steps these rules may read")
    statement: str = Field("", description="Printed in every report that uses the set")
    documents: dict[str, Text] = Field({}, description="The full reference of each document that is cited")
    parameters: dict[SymbolName, Parameter] = {}
    steps: dict[SymbolName, Step] = {}
    combinations: tuple[Scheme, ...] = ()
    rules: tuple[Rule, ...] = ()
    coverage: tuple[Coverage, ...] = ()
