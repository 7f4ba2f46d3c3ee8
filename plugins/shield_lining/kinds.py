"""The kinds of subject that only a segmental lining has. Forces are per metre of tunnel."""

from typing import get_args

from coreengine.api import ULTIMATE, Fact, LimitState, SubjectKind

from .model import AnalysisLevel, Restraint

_CONTACT = {
    "N_Ed": Fact("hoop force, compression positive", "kN/m"),
    "M_Ed": Fact("moment, positive where it opens the inner side", "kNm/m"),
    "l_t": Fact("height of the contact", "mm"),
    "b_j": Fact("width of the contact over that of the ring"),
}
_LOAD = {
    "sigma_2": Fact("ovalising pressure, as a magnitude", "kPa"),
    "sigma_2_st": Fact("ovalising pressure at which the ring loses its stability", "kPa"),
}
_LEVEL = {"level": Fact("level of the analysis that gave the forces", words=get_args(AnalysisLevel))}

JOINT = SubjectKind(
    "lining_joint",
    "Longitudinal joint of a segmental lining, with its concurrent forces",
    {
        **_CONTACT,
        "V_Ed": Fact("shear force", "kN/m"),
        "mu": Fact("coefficient of friction"),
        "e_a": Fact("misalignment", "mm"),
        "f_j": Fact("bearing strength of the contact when it crushes under this hoop force", "MPa"),
        "must_stay_closed": Fact("the project demands a closed joint in service", sort="truth"),
    },
    (LimitState("friction", ULTIMATE), LimitState("crushing", ULTIMATE)),
)

GASKET = SubjectKind(
    "lining_gasket",
    "Gasket in a longitudinal joint",
    {
        **_CONTACT,
        "theta": Fact("rotation of the joint, as a magnitude", "mrad"),
        "E_c": Fact("modulus of the concrete", "MPa"),
        "y_g": Fact("distance of the gasket outward from the middle of the contact", "mm"),
        "gap_0": Fact("gap that building leaves", "mm"),
        "gap_R": Fact("gap for which the gasket is rated", "mm"),
        "offset": Fact("step that building leaves", "mm"),
        "offset_R": Fact("step for which the gasket is rated", "mm"),
        "p_w": Fact("highest water pressure", "kPa"),
        "p_R": Fact("pressure for which the gasket is rated", "kPa"),
    },
    (LimitState("gap"), LimitState("offset"), LimitState("pressure")),
)

RING = SubjectKind(
    "lining_ring",
    "Ring of a segmental lining under one combination",
    {
        **_LOAD,
        "snaps": Fact("the ring loses its stability before this load is reached", sort="truth"),
        "delta_D": Fact("largest change of a diameter", "mm"),
        "delta_D_0": Fact("deviation of the diameter as built", "mm"),
        "delta_D_lim": Fact("allowed deviation of the diameter", "mm"),
        "sigma_r": Fact("radial pressure where the contact pressure is least", "kPa"),
        "p_pull": Fact("tension in the soil springs there", "kPa"),
    },
    (LimitState("ovalisation"), LimitState("contact")),
)

STABILITY = SubjectKind(
    "lining_stability",
    "Stability of a ring under characteristic pressures",
    {
        **_LOAD,
        **_LEVEL,
        "sigma_0": Fact("uniform pressure", "kPa"),
        "p_cr": Fact("uniform pressure that buckles the ring with closed joints", "kPa"),
        "restraint": Fact("vertical restraint of the ring", words=get_args(Restraint)),
        "sigma_2_fl": Fact("ovalising pressure at which the floating ring loses its stability", "kPa"),
    },
    (LimitState("snap-through"), LimitState("buckling")),
)

RESERVE = SubjectKind(
    "lining_reserve",
    "Cross-checks on the ring that has the least margin against snap-through",
    {
        **_LOAD,
        **_LEVEL,
        "sigma_0": Fact("uniform pressure", "kPa"),
        "gamma": Fact("reserve factor: below 1 the ring snaps before any section yields"),
        "sigma_2_linear": Fact("ovalising pressure at which the linear analysis reaches M_p", "kPa"),
        "sigma_2_janssen": Fact("the same with Janssen joints", "kPa"),
        "sigma_2_joint": Fact("capacity of the one-bar procedure for joint failure", "kPa"),
        "sigma_2_segment": Fact("capacity of the one-bar procedure for segment failure", "kPa"),
        "D_i": Fact("inner diameter", "m"),
        "d": Fact("thickness", "m"),
        "n_seg": Fact("number of segments"),
        "E_s_ring": Fact("stiffness of the ground against the ring, alpha_s E_oed", "MPa"),
        "crown_joint": Fact("a joint lies at the crown", sort="truth"),
        "restraint": STABILITY.facts["restraint"],
    },
)

KINDS = (GASKET, JOINT, RESERVE, RING, STABILITY)
