"""The kinds of subject that the explosion rules judge."""

from typing import Literal, get_args

from coreengine.api import CONCRETE_FACTS, CONCRETE_SECTION, Fact, LimitState, SubjectKind

Support = Literal["simple", "propped", "clamped"]

KINDS = [
    SubjectKind(
        "blast_member",
        "Slab or wall as an elastic beam under a pulse, without permanent load",
        {
            "support": Fact("how the ends are held", words=get_args(Support)),
            "L": Fact("clear span", "m"),
            "b": Fact("width", "mm"),
            "h": Fact("thickness", "mm"),
            "q_out": Fact("static equivalent of the outward swing", "kPa"),
            "q_in": Fact("static equivalent of the rebound", "kPa"),
            "p_static": Fact("static pressure for which the tube is designed", "kPa"),
            "p_suction": Fact("static suction for which the tube is designed", "kPa"),
            **CONCRETE_FACTS,
        },
    ),
    SubjectKind(
        "yielding_member",
        "Slab or wall as an elasto-plastic beam under a pulse and its permanent load",
        {
            "L": Fact("clear span", "m"),
            "u_max": Fact("largest outward deflection", "mm"),
            "u_min": Fact("largest inward deflection, negative", "mm"),
            "x_d": Fact("largest x/d at a hinge; 0 if none forms"),
            "for_information": Fact("the design does not rely on yielding under this load", sort="truth"),
        },
        (LimitState("rotation", unless="for_information"),),
    ),
    SubjectKind(
        "yielding_section",
        "Section of a member that may yield, under the resistance that the member reaches",
        CONCRETE_SECTION.facts,
        (LimitState("shear", ("accidental",)), LimitState("axial force", ("accidental",))),
    ),
    SubjectKind(
        "circular_tube",
        "Circular tube under internal pressure",
        {
            "p_inside": Fact("dynamic equivalent of the pressure inside", "kPa"),
            "p_outside": Fact("pressure outside", "kPa"),
            "D": Fact("inner diameter", "m"),
            "h": Fact("thickness", "mm"),
            "a_hoop": Fact("hoop bars", "mm2/m"),
            **CONCRETE_FACTS,
        },
    ),
]
