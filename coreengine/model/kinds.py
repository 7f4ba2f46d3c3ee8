"""The kinds of subject that several structures share."""

from typing import get_args

from .local_kinds import LOCAL_KINDS
from .materials import CONCRETE_FACTS as CONCRETE_FACTS
from .materials import Abrasion, Exposure, Surface
from .subjects import ULTIMATE, Fact, LimitState, SubjectKind

CONCRETE_SECTION = SubjectKind(
    "concrete_section",
    "Reinforced concrete section with its concurrent forces",
    {
        "N_Ed": Fact("axial force, compression positive", "kN"),
        "V_Ed": Fact("shear force", "kN"),
        "M_Ed": Fact("moment about mid-depth, positive where it stretches the inner face", "kNm"),
        "T_Ed": Fact("torque", "kNm"),
        "M_Ed_max": Fact("size of the moment at the peak towards which it grows, in this combination", "kNm"),
        "M_rev": Fact("quasi-permanent moment of the other sign that cracks this place deepest", "kNm"),
        "N_rev": Fact("axial force that acts with it", "kN"),
        "member_type": Fact("which detailing rules hold", words=("slab", "wall", "beam", "column")),
        "prestressed": Fact("N includes the force of bonded tendons", sort="truth"),
        "b": Fact("width", "mm"),
        "h": Fact("depth", "mm"),
        "b_w": Fact("width that carries shear", "mm"),
        "A_c": Fact("area of the concrete", "mm2"),
        "shape": Fact("outline and bars of a section that is no rectangle, inner face at the bottom", sort="shape"),
        "t_wall": Fact("wall thickness of a tube", "mm"),
        "t_ef": Fact("thickness of the wall that carries torsion", "mm"),
        "A_k": Fact("area inside the centre line of that wall", "m2"),
        "u_k": Fact("length of that centre line", "m"),
        "d": Fact("effective depth of the tension bars", "mm"),
        "z": Fact("lever arm", "mm"),
        "A_sl": Fact("area of the tension bars", "mm2"),
        "rho_l": Fact("ratio of tension steel that counts for shear"),
        "phi": Fact("diameter of the tension bars", "mm"),
        "phi_max": Fact("largest diameter of the bars at this face", "mm"),
        "gap": Fact("least clear distance between the bars", "mm"),
        "secondary_share": Fact("secondary steel as a share of the main steel"),
        "secondary_spacing": Fact("spacing of the secondary bars", "mm"),
        "spacing": Fact("spacing of the bars nearest the face", "mm"),
        "c": Fact("cover to the main bars", "mm"),
        "exposure": Fact("exposure class of this face", words=get_args(Exposure)),
        "surface": Fact("how this face is made, or what it is cast against", words=get_args(Surface)),
        "abrasion": Fact("abrasion class of this face", words=get_args(Abrasion)),
        "outer_face": Fact("this face is the outer one", sort="truth"),
        "exposure_2": Fact("exposure class of the other face", words=get_args(Exposure)),
        "d_2": Fact("depth of the bars at the other face, from that face", "mm"),
        "A_s2": Fact("area of the bars at the other face", "mm2"),
        "A_b": Fact("part of the tension bars that lies behind their first layer", "mm2"),
        "e_b": Fact("distance of that part from the first layer", "mm"),
        "A_b2": Fact("part of the bars at the other face that lies behind their first layer", "mm2"),
        "e_b2": Fact("distance of that part from its first layer", "mm"),
        "other_face": Fact("the row repeats another, for the face that M does not stretch", sort="truth"),
        "has_links": Fact("the section has shear links", sort="truth"),
        "A_sw": Fact("area of one row of links", "mm2"),
        "A_sw_t": Fact("area of those of its legs that lie in one wall", "mm2"),
        "s": Fact("spacing of the rows along the member", "mm"),
        "s_t": Fact("spacing of the legs across the member", "mm"),
        "phi_w": Fact("diameter of the links", "mm"),
        "alpha": Fact("angle of the links to the axis", "deg"),
        "l_links": Fact("length of member over which the links run", "mm"),
        "cot_theta": Fact("cotangent of the strut angle"),
        "near_support": Fact("within d of the face of a direct support, under distributed load", sort="truth"),
        "taper": Fact("growth of the depth per length, in the direction in which the moment grows"),
        "h_haunch": Fact("depth that a haunch adds here", "mm"),
        "n_haunch": Fact("slope of the haunch, 1 : n; missing in a prismatic part"),
        "V_xu": Fact("shear force at the end of the reduction length of a clamped end", "kN"),
        "M_xu": Fact("moment at the end of that length", "kNm"),
        "wet_face": Fact("the member has one wet face and one dry", sort="truth"),
        "dry": Fact("the member has no wet face", sort="truth"),
        "immersed_roof": Fact("the member is the roof of an immersed element", sort="truth"),
        "h_D": Fact("head of water on the member", "m"),
        **CONCRETE_FACTS,
    },
    (
        LimitState("bending", ULTIMATE),
        LimitState("shear", ULTIMATE, unless="near_support"),
        LimitState("crushing", ULTIMATE),
        LimitState("cracking"),
        LimitState("decompression", only_if="prestressed"),
        LimitState("tightness", unless="dry"),
        LimitState("stress"),
        LimitState("cover"),
        LimitState("detailing"),
    ),
)

UPLIFT = SubjectKind(
    "uplift",
    "Buoyant body, per metre of tunnel, with characteristic forces",
    {
        "V": Fact("volume below the water level", "m3/m"),
        "gamma_w": Fact("unit weight of the water or grout", "kN/m3"),
        "G_structure": Fact("weight of the structure", "kN/m"),
        "G_ballast": Fact("weight of the ballast", "kN/m"),
        "G_cover": Fact("submerged weight of the cover", "kN/m"),
        "G_finishes": Fact("part of G_ballast that is asphalt and installations", "kN/m"),
        "width": Fact("width of the cover that is counted", "m"),
        "gamma_cover": Fact("effective unit weight of the top of the cover", "kN/m3"),
        "Q_dst": Fact("variable upward load", "kN/m"),
        "R_d": Fact("design value of any further resistance", "kN/m"),
    },
    (LimitState("uplift", ULTIMATE),),
)

DESIGN_BASIS = SubjectKind("design_basis", "The project's design life and consequence class", {})

KINDS = (CONCRETE_SECTION, DESIGN_BASIS, UPLIFT, *LOCAL_KINDS)
