"""The kinds of subject for local checks. A structure may emit them, and a project may type them under `details`."""

from typing import get_args

from .materials import CONCRETE_FACTS, Exposure
from .subjects import ULTIMATE, Fact, LimitState, SubjectKind


def _concrete(name: str, title: str, requires: str, **facts: Fact) -> SubjectKind:
    return SubjectKind(name, title, facts | CONCRETE_FACTS, (LimitState(requires, ULTIMATE),))


PARTIAL_AREA = _concrete(
    "partial_area",
    "Load on part of a concrete face",
    "bearing",
    F_Ed=Fact("force on the loaded area", "kN"),
    b_1=Fact("width of the loaded area", "mm"),
    d_1=Fact("its length", "mm"),
    b_2=Fact("width available for spreading, centred on the load and clear of its neighbours", "mm"),
    d_2=Fact("length available for spreading", "mm"),
    H=Fact("length of the strut, in the direction of the load", "mm"),
    strip=Fact("the load runs along the whole length, and spreads over the width only", sort="truth"),
    A_s_b=Fact("splitting steel in the direction of b", "mm2"),
    A_s_d=Fact("splitting steel in the direction of d", "mm2"),
)

PUNCHING = _concrete(
    "punching",
    "Concentrated load on a slab, away from its edges",
    "punching",
    V_Ed=Fact("punching force", "kN"),
    beta=Fact("factor for the eccentricity of the load"),
    d=Fact("mean effective depth", "mm"),
    u_0=Fact("perimeter of the loaded area", "mm"),
    u_1=Fact("basic control perimeter, at 2d", "mm"),
    rho_ly=Fact("ratio of tension steel in one direction"),
    rho_lz=Fact("ratio of tension steel in the other"),
    sigma_cy=Fact("axial stress in one direction, compression positive", "MPa"),
    sigma_cz=Fact("axial stress in the other", "MPa"),
    A_sw=Fact("area of the links on one perimeter", "mm2"),
    phi_w=Fact("diameter of the links", "mm"),
    s_r=Fact("radial spacing of the links", "mm"),
    s_t=Fact("spacing of the links along the perimeter", "mm"),
    alpha=Fact("angle of the links to the slab", "deg"),
    links_throughout=Fact("the links run over the whole slab", sort="truth"),
    u_out=Fact("perimeter 1.5 d outside the last links", "mm"),
)

BOLT_FACTS = {
    "bolt_class": Fact("class of the bolt", words=("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9")),
    "f_ub": Fact("tensile strength of the bolt", "MPa"),
    "f_yb": Fact("yield strength of the bolt", "MPa"),
    "d_bolt": Fact("diameter of the bolt", "mm"),
    "A_bolt": Fact("stress area of the bolt", "mm2"),
    "A_shear": Fact("area of the bolt in the shear plane", "mm2"),
    "d_m": Fact("mean width of the head or nut", "mm"),
    "t_p": Fact("thickness of the plate", "mm"),
    "f_u": Fact("tensile strength of the plate", "MPa"),
    "k_1_alpha_b": Fact("product of the factors for edge distance and pitch"),
}
BOLT = SubjectKind(
    "bolt",
    "One bolt through a steel plate",
    {"F_t_Ed": Fact("tension in the bolt, prying included", "kN"), "F_v_Ed": Fact("shear force on it", "kN")}
    | BOLT_FACTS,
    (LimitState("resistance", ULTIMATE),),
)

_B, _H, _D = Fact("width", "mm"), Fact("depth", "mm"), Fact("effective depth", "mm")
_N = Fact("axial force, compression positive", "kN")

FALLING_ANCHOR = _concrete(
    "falling_anchor",
    "Anchor that falls on the cover of a roof",
    "impact",
    F_max=Fact("peak force of the anchor in the cover layer", "kN"),
    m_anchor=Fact("mass of the anchor", "kg"),
    t_cover=Fact("thickness of the cover layer", "m"),
    penetration=Fact("depth to which the anchor enters that layer", "m"),
    V_0=Fact("other loads inside the control perimeter", "kN"),
    m_0=Fact("moment in the roof from the other loads, in the direction of rho_ly", "kNm/m"),
    m_unit=Fact("moment per metre of width under a unit point load, from a plate analysis"),
    h=Fact("thickness of the roof", "mm"),
    **{n: f for n, f in PUNCHING.facts.items() if n not in ("V_Ed", "beta", "u_out", *CONCRETE_FACTS)},
)

INTERFACE = _concrete(
    "interface",
    "Joint between concretes of different age",
    "shear",
    V_Ed=Fact("shear force", "kN"),
    beta=Fact("share of the chord force that lies in the new concrete"),
    d=_D,
    z=Fact("lever arm", "mm"),
    b_i=Fact("width of the joint", "mm"),
    roughness=Fact("surface of the joint", words=("very smooth", "smooth", "rough", "indented")),
    dynamic=Fact("the load is dynamic or causes fatigue", sort="truth"),
    sigma_n=Fact("least normal stress that acts with the shear, compression positive", "MPa"),
    A_s=Fact("area of the bars that cross the joint", "mm2"),
    A_i=Fact("area of the joint that they cross", "mm2"),
    alpha=Fact("angle of those bars to the joint", "deg"),
)

STRUT = _concrete(
    "strut",
    "Strut of a strut-and-tie model",
    "strength",
    F_Ed=Fact("force in the strut", "kN"),
    A=Fact("least area of its section", "mm2"),
    cracked=Fact("there is tension across the strut", sort="truth"),
)
TIE = _concrete(
    "tie",
    "Tie of a strut-and-tie model",
    "strength",
    F_Ed=Fact("force in the tie", "kN"),
    A_s=Fact("area of its bars", "mm2"),
)
NODE = _concrete(
    "node",
    "Face of a node of a strut-and-tie model",
    "strength",
    F_Ed=Fact("force on the face", "kN"),
    A=Fact("area of the face", "mm2"),
    node_type=Fact("no tie (CCC), ties in one direction (CCT) or in more (CTT)", words=("CCC", "CCT", "CTT")),
)

CORBEL = _concrete(
    "corbel",
    "Corbel or shear key",
    "strength",
    F_Ed=Fact("force on the bearing", "kN"),
    N_Ed=Fact("horizontal force on the bearing; negative where it pulls away from the face", "kN"),
    a_c=Fact("distance of the load from the face", "mm"),
    a_H=Fact("height of the bearing above the tie", "mm"),
    b=_B,
    h=Fact("depth at the face", "mm"),
    d=_D,
    A_sl=Fact("area of the tie", "mm2"),
    A_bearing=Fact("area of the bearing", "mm2"),
    A_s_horizontal=Fact("area of the closed horizontal links", "mm2"),
    A_s_vertical=Fact("area of the closed vertical links", "mm2"),
)

_BOND = {
    "phi": Fact("diameter of the bar", "mm"),
    "sigma_sd": Fact("design tension in the bar", "MPa"),
    "bond": Fact("bond conditions", words=("good", "poor")),
    "alpha_bond": Fact("product of the factors for shape, cover, confinement and pressure"),
    "l_provided": Fact("length that is present", "mm"),
}
ANCHORAGE = _concrete("anchorage", "Anchorage of a ribbed bar in tension", "bond", **_BOND)
LAP = _concrete("lap", "Lap of ribbed bars in tension", "bond", **_BOND, rho_1=Fact("share of the bars lapped", "%"))

SHORT_SPAN = _concrete(
    "short_span",
    "Member without links, with a load on its top face near a support",
    "shear",
    V_Ed=Fact("shear force", "kN"),
    V_near=Fact("part of it that comes from that load", "kN"),
    a_v=Fact("distance of the load from the edge of the support", "mm"),
    N_Ed=_N,
    b=_B,
    h=_H,
    d=_D,
    A_sl=Fact("area of the tension bars, fully anchored at the support", "mm2"),
)

UNCRACKED_WEB = _concrete(
    "uncracked_web",
    "Web of a prestressed member without links, uncracked in bending",
    "shear",
    V_Ed=Fact("shear force", "kN"),
    N_Ed=_N,
    A_gross=Fact("area of the concrete", "mm2"),
    I_c=Fact("its second moment of area", "m4"),
    S_c=Fact("first moment of the area above the centroid", "m3"),
    b_web=Fact("width at the centroid", "mm"),
    alpha_l=Fact("share of the prestress that has been transmitted"),
    sigma_bending=Fact("largest design tension from bending", "MPa"),
)

_THICKNESS = {"h": Fact("thickness", "mm"), "t_wall": Fact("wall thickness of a tube, in place of h", "mm")}
END_RESTRAINT = _concrete(
    "end_restraint",
    "Slab or wall held at its ends while it shrinks or cools, with the same bars at both faces",
    "cracking",
    **_THICKNESS,
    phi=Fact("diameter of the bars", "mm"),
    spacing=Fact("their spacing", "mm"),
    c=Fact("cover to them", "mm"),
    exposure=Fact("exposure class", words=get_args(Exposure)),
    w_limit=Fact("limit of the crack width, where tightness asks for less than the exposure", "mm"),
)
FLANGE = _concrete(
    "flange",
    "Tension flange of a box",
    "cracking",
    **_THICKNESS,
    A_ct=Fact("area of the flange in tension just before cracking", "mm2"),
    F_cr=Fact("tension in the flange under the cracking moment", "kN"),
    A_s=Fact("area of its bars", "mm2"),
)

EQUILIBRIUM = SubjectKind(
    "equilibrium",
    "Rigid body that may tip, with characteristic moments about its edge",
    {
        "M_G_dst": Fact("moment of the permanent actions that tip it", "kNm"),
        "M_Q_dst": Fact("moment of the variable actions that tip it", "kNm"),
        "M_G_stb": Fact("moment of the permanent actions that hold it", "kNm"),
    },
    (LimitState("equilibrium", ULTIMATE),),
)

LEAKAGE = SubjectKind(
    "leakage",
    "Leakage of a tunnel in service",
    {
        "Q_leak": Fact("water that enters", "litre/month"),
        "A_wet": Fact("surface below the mean highest groundwater level", "m2"),
    },
    (LimitState("leakage"),),
)

JOINT_STEP = SubjectKind(
    "joint_step",
    "Joint between elements that are not coupled",
    {"step": Fact("difference in settlement across the joint", "mm")},
    (LimitState("step"),),
)

LOCAL_KINDS = (
    PARTIAL_AREA, PUNCHING, FALLING_ANCHOR, INTERFACE, STRUT, TIE, NODE, CORBEL, ANCHORAGE, LAP, SHORT_SPAN,
    UNCRACKED_WEB, END_RESTRAINT, FLANGE, BOLT, EQUILIBRIUM, LEAKAGE, JOINT_STEP,
)  # fmt: skip

# The facts of these kinds that may be negative.
SIGNED = frozenset({"N_Ed", "V_Ed", "F_v_Ed", "sigma_n", "sigma_cy", "sigma_cz", "sigma_bending"})
