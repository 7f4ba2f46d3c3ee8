"""The kinds of subject for local checks. A structure may emit them, and a project may type them under `details`."""

from .materials import CONCRETE_FACTS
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

LOCAL_KINDS = (PARTIAL_AREA, PUNCHING, BOLT)
