"""The cases to NEN 6720, through the rule file of the example plugin."""

import math
from functools import cache
from pathlib import Path

from coreengine.api import basis_for, calculate, installed
from coreengine.rules.rule_sets import read_rule_folders
from tests.validation.rules import work

PLUGIN = Path(__file__).parents[4] / "docs/example-plugin/tunnelcheck_nen6720"


@cache
def nen6720():
    return basis_for(["nen6720"], rule_sets=installed().rule_sets | read_rule_folders([PLUGIN]))


def section(inputs):
    bars = inputs.si("n") * math.pi / 4 * inputs.si("dia") ** 2
    return {"b": inputs.si("b"), "h": inputs.si("h"), "d": inputs.si("d"), "A_sl": bars, "N_Ed": inputs.si("N", 0.0)}


def bending(inputs):
    given = section(inputs) | {"M_Ed": inputs.si("M")}
    old = calculate(nen6720(), "nen6720.bending", given | {"f_s": inputs.si("fs")})
    new = work(
        "ec2.bending", f_ck=inputs.si("fck"), gamma_c=inputs.si("gamma_c", None), f_yd=inputs.si("fs"),
        concrete_law=inputs.get("law"), d_2=0.0, A_s2=0.0, **given,
    )  # fmt: skip
    # The cases give no cube strength and ask for the bare ratio, whatever the rule's range.
    values = {"As_req": old["A_s_req"], "omega": old["omega"], "U": old["A_s_req"] / old["A_sl"]}
    return values | {"M_Rd_ec2": new["M_Rd"], "U_ec2": new.utilisation}


def shear_nen(inputs):
    given = section(inputs) | {"V_Ed": inputs.si("V"), "f_b": inputs.si("fb"), "f_s": inputs.si("fs")}
    plain = calculate(nen6720(), "nen6720.shear", given)
    links = calculate(
        nen6720(), "nen6720.shear", given | {"A_sw": inputs.si("Asw", math.nan), "s": inputs.si("spacing", math.nan)}
    )
    values = {"tau1": plain["tau_1"], "V_b": plain["V_b"], "U_concrete": plain.utilisation, "U": links.utilisation}
    return values | {"V_s": plain["V_s_req"], "spacing": links["s_req"]}


CALCS = {"bending": bending, "shear_nen": shear_nen}
