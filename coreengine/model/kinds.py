"""The kinds of subject that several structures share."""

from typing import get_args

from .materials import Exposure
from .subjects import ULTIMATE, Fact, LimitState, SubjectKind

CONCRETE_FACTS = {
    "f_ck": Fact("characteristic cylinder strength", "MPa"),
    "f_ck_cube": Fact("characteristic cube strength", "MPa"),
    "f_cm_cube": Fact("mean cube strength", "MPa"),
    "f_ctm": Fact("mean tensile strength", "MPa"),
    "E_cm": Fact("modulus of the concrete", "MPa"),
    "phi_creep": Fact("creep coefficient"),
    "d_g": Fact("largest aggregate size", "mm"),
    "f_yk": Fact("characteristic yield strength", "MPa"),
    "E_s": Fact("modulus of the steel", "MPa"),
    "ductility": Fact("ductility class of the steel", words=("A", "B", "C")),
}

CONCRETE_SECTION = SubjectKind(
    "concrete_section",
    "Reinforced concrete section with its concurrent forces",
    {
        "N_Ed": Fact("axial force, compression positive", "kN"),
        "V_Ed": Fact("shear force", "kN"),
        "M_Ed": Fact("moment about mid-depth, positive where it stretches the inner face", "kNm"),
        "b": Fact("width", "mm"),
        "h": Fact("depth", "mm"),
        "b_w": Fact("width that carries shear", "mm"),
        "A_c": Fact("area of the concrete", "mm2"),
        "shape": Fact("outline and bars of a section that is no rectangle, inner face at the bottom", sort="shape"),
        "d": Fact("effective depth of the tension bars", "mm"),
        "z": Fact("lever arm", "mm"),
        "A_sl": Fact("area of the tension bars", "mm2"),
        "phi": Fact("their diameter", "mm"),
        "spacing": Fact("spacing of those nearest the face", "mm"),
        "c": Fact("cover to them", "mm"),
        "exposure": Fact("exposure class of that face", words=get_args(Exposure)),
        "d_2": Fact("depth of the bars at the other face, from that face", "mm"),
        "A_s2": Fact("area of the bars at the other face", "mm2"),
        "other_face": Fact("the row repeats one in net tension, for the face that M does not stretch", sort="truth"),
        "has_links": Fact("the section has shear links", sort="truth"),
        "A_sw": Fact("area of one row of links", "mm2"),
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
        "h_D": Fact("head of water on the member", "m"),
        **CONCRETE_FACTS,
    },
    (
        LimitState("bending", ULTIMATE),
        LimitState("shear", ULTIMATE, unless="near_support"),
        LimitState("crushing", ULTIMATE),
        LimitState("cracking"),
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
        "Q_dst": Fact("variable upward load", "kN/m"),
        "R_d": Fact("design value of any further resistance", "kN/m"),
    },
    (LimitState("uplift", ULTIMATE),),
)

DESIGN_BASIS = SubjectKind("design_basis", "The project's design life and consequence class", {})

KINDS = (CONCRETE_SECTION, DESIGN_BASIS, UPLIFT)
