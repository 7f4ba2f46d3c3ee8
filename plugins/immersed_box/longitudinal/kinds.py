"""The kinds of subject along the tunnel."""

from typing import get_args

from coreengine.api import CONCRETE_FACTS, Fact, LimitState, SubjectKind

from .model import Omega, Waterstop

JOINT = SubjectKind(
    "tunnel_joint",
    "Joint between elements or segments, with the largest forces and rotations under a load",
    {
        "immersion": Fact("joint between elements", sort="truth"),
        "V_v": Fact("vertical shear", "kN"),
        "V_h": Fact("shear in plan", "kN"),
        "V_Rd_v": Fact("sum of the vertical keys", "kN"),
        "V_Rd_h": Fact("sum of the keys in plan", "kN"),
        "theta_v": Fact("whole kink in elevation", "mrad"),
        "theta_h": Fact("whole kink in plan", "mrad"),
        "z_v": Fact("lever of the seal in elevation", "m"),
        "z_h": Fact("lever of the seal in plan", "m"),
        "u_0": Fact("opening from other causes", "mm"),
        "seal": Fact("type of the seal", words=(*get_args(Omega), *get_args(Waterstop))),
        "u_seal": Fact("elongation that the seal is allowed", "mm"),
        "r_omega": Fact("radius of the Omega's arc", "mm"),
        "c_0": Fact("compression of the Gina after immersion", "mm"),
        "F_open": Fact("force in the Gina at the least compression, from its curve", "kN/m"),
        "F_closed": Fact("force in the Gina at the greatest compression, from its curve", "kN/m"),
        "F_Rd_gina": Fact("capacity of the clamp or the rubber", "kN/m"),
        "b_contact": Fact("contact width of the Gina", "mm"),
        "relaxation": Fact("share of the Gina's force that is lost in time"),
        "p_water": Fact("water pressure under the floor", "kPa"),
    },
    tuple(LimitState(name, ("persistent", "accidental")) for name in ("shear", "rotation", "watertightness")),
)

BEAM = SubjectKind(
    "tunnel_beam",
    "Element or segment in bending along the tunnel",
    {
        "M_v": Fact("moment in elevation, sagging positive", "kNm"),
        "M_h": Fact("moment in plan", "kNm"),
        "W_bottom": Fact("section modulus of the floor", "m3"),
        "W_top": Fact("section modulus of the roof", "m3"),
        "W_side": Fact("least section modulus in plan", "m3"),
        **CONCRETE_FACTS,
    },
    (LimitState("cracking", ("persistent", "accidental")),),
)

FLOODED_TUBE = SubjectKind(
    "flooded_tube",
    "Tube that floods through a failed joint",
    {
        "Delta_p": Fact("water pressure on the gap", "kPa"),
        "w_gap": Fact("width of the gap", "mm"),
        "l_gap": Fact("length of the gap", "m"),
        "A_floor": Fact("floor over which the water spreads", "m2"),
        "V_tube": Fact("volume of the flooded part", "m3"),
        "l_escape": Fact("distance to safety", "m"),
    },
    (LimitState("escape"),),
)

KINDS = (JOINT, BEAM, FLOODED_TUBE)
