"""What the rules of an underpass are told."""

import math
from typing import Any

import numpy as np

from coreengine.api import BOLT_FACTS, CONCRETE_FACTS, ULTIMATE, Fact, Floats, LimitState, RuleFunction, SubjectKind


def _truth(means: str) -> Fact:
    return Fact(means, sort="truth")


def _states(*names: str) -> tuple[LimitState, ...]:
    return tuple(LimitState(name) for name in names)


_COVER = Fact("least cover under the crossed route", "m")
_H = Fact("thickness of the lining", "mm")
_H_M = Fact("height of the shield", "m")
_U = Fact("pore pressure", "kPa")

KINDS = (
    SubjectKind(
        "urup_alignment",
        "Clearance and alignment of an underpass",
        {
            "two_way": _truth("cyclists ride both ways"),
            "b_footpath": Fact("width of the footpath; 0 if there is none", "m"),
            "b_clear": Fact("clear width at the level of the path", "m"),
            "grade": Fact("steepest grade of the path", "%"),
            "cover": _COVER,
            "route_closed": _truth("the route is closed while the shield passes"),
            "L_enclosed": Fact("length between the portals", "m"),
            "L_needed": Fact("length between the ends at ground level", "m"),
            "L_available": Fact("length that the site allows", "m"),
        },
        _states("width", "grade", "cover", "length"),
    ),
    SubjectKind(
        "urup_path",
        "The path within the box, by chainage",
        {
            "open_air": _truth("the box has no roof here"),
            "h_clear": Fact("clear height over the path", "m"),
            "cut": Fact("depth by which the path lies below the paved floor of the box", "mm"),
        },
        (LimitState("headroom", unless="open_air"), LimitState("fit")),
    ),
    SubjectKind(
        "urup_uplift",
        "Vertical forces on an underpass, as total weights per metre",
        {
            "F_1": Fact("soil, water and fill on the roof", "kN/m"),
            "F_2": Fact("lining and ballast", "kN/m"),
            "F_3": Fact("friction on the walls", "kN/m"),
            "F_6": Fact("water or grout under the floor", "kN/m"),
            "F_held": Fact("design hold-down of rings in fresh grout", "kN/m"),
        },
    ),
    SubjectKind(
        "urup_contact",
        "The ring on its bed, per metre, under factored loads",
        {"F_up": Fact("water under the floor", "kN/m"), "F_down": Fact("all loads downward", "kN/m")},
        _states("contact"),
    ),
    SubjectKind(
        "urup_pressures",
        "Pressures on the ring that the project enters itself",
        {
            "p_entered": Fact("wall pressure as entered", "kPa"),
            "p_at_rest": Fact("highest characteristic pressure at rest, with traffic", "kPa"),
            "q_under": Fact("pressure under the floor as entered", "kPa"),
            "q_down": Fact("roof load and weight, over the span", "kPa"),
        },
    ),
    SubjectKind(
        "urup_span",
        "Deflection of the roof, floor or walls of an underpass, per metre of tunnel",
        {
            "part": Fact("part of the ring", words=("roof", "floor", "wall")),
            "w": Fact("long-term deflection of the cracked ring, from the chord between the corners", "mm"),
            "span": Fact("length between the axes", "m"),
            "l_clear": Fact("length between the faces", "m"),
            "q": Fact("mean load towards the inside, without the reaction of the bed", "kPa"),
            "EI": Fact("long-term cracked stiffness with the bars of the span", "kNm2"),
            "b": Fact("width", "mm"),
            "h": _H,
            "d": Fact("effective depth in the span", "mm"),
            "A_sl": Fact("area of the tension bars in the span", "mm2"),
            **CONCRETE_FACTS,
        },
        _states("deflection"),
    ),
    SubjectKind(
        "urup_joint",
        "Segment joint of steel boxes with two bolts each, over the length of one ring",
        {
            "N_Ed": Fact("axial force, compression positive", "kN"),
            "V_Ed": Fact("shear force", "kN"),
            "M_Ed": Fact("moment, positive where it opens the inner face", "kNm"),
            "b": Fact("length of the ring", "mm"),
            "h": _H,
            "n_box": Fact("boxes in the joint"),
            "d_inner": Fact("depth of the inner bolts from the outer face", "mm"),
            "d_outer": Fact("depth of the outer bolts from the outer face", "mm"),
            "k_joint": Fact("rotational stiffness", "kNm/rad"),
            "gap_built": Fact("gap at the gasket as built", "mm"),
            "gap_allowed": Fact("gap at which the gasket is rated", "mm"),
            **BOLT_FACTS,
            **CONCRETE_FACTS,
        },
        (*(LimitState(name, ULTIMATE) for name in ("bending", "shear", "interaction")), LimitState("gap")),
    ),
    SubjectKind(
        "urup_gasket",
        "Gasket in one direction of joint, with the bolts that close it",
        {
            "level_water": Fact("highest water level", "m"),
            "level_underside": Fact("level of the underside", "m"),
            "stress_left": Fact("share of the gasket's stress left at the end of its life"),
            "h_rated": Fact("head for which the gasket is rated", "m"),
            "f_closing": Fact("force that closes the gasket", "kN/m"),
            "l_gasket": Fact("length of gasket in the joint", "m"),
            "n_bolts": Fact("bolts in the joint"),
            **BOLT_FACTS,
        },
        _states("head", "clamp"),
    ),
    SubjectKind(
        "urup_layout",
        "Layout of joints and jacks in the two mirrored rings",
        {
            "a_jack": Fact("least distance from a jack to a joint of either ring", "m"),
            "e_jacks": Fact("furthest that a jack lies from the mirror image of another", "mm"),
            "stagger": Fact("least shift between the joints of adjacent rings", "m"),
            "l_longest": Fact("longest segment, on the centre line", "m"),
            "l_shortest": Fact("shortest segment", "m"),
            "gamma_heaviest": Fact("highest unit weight of lining or ballast counted against uplift", "kN/m3"),
        },
        _states("jacks", "stagger"),
    ),
    SubjectKind(
        "urup_segment",
        "One precast segment, by face",
        {
            "l": Fact("length on the centre line", "m"),
            "l_long": Fact("longer outer size", "m"),
            "l_short": Fact("shorter outer size", "m"),
            "b": Fact("length of the ring", "mm"),
            "h": _H,
            "d": Fact("effective depth", "mm"),
            "rho_s": Fact("ratio of the bars at this face", "%"),
            "g": Fact("own weight", "kN/m"),
            "lift": Fact("where the segment is held", words=("centre", "end")),
            "f_dynamic": Fact("dynamic factor"),
            "b_inner": Fact("inner width of the ring", "m"),
            "h_inner": Fact("inner height of the ring, without ballast", "m"),
            **CONCRETE_FACTS,
            "f_ck": Fact("cylinder strength at the first lift", "MPa"),
        },
        _states("handling", "size"),
    ),
    SubjectKind(
        "urup_jack",
        "One jack shoe on the ring",
        {
            "W": Fact("thrust, as if all jacks pushed like this one", "kN"),
            "n_jacks": Fact("number of jacks"),
            "a_shoe": Fact("side of the shoe", "mm"),
            "e_shoe": Fact("its eccentricity", "mm"),
            "pitch": Fact("least distance between jacks", "mm"),
            "h": _H,
            "A_split": Fact("splitting steel behind the shoe, along the ring", "mm2"),
            **CONCRETE_FACTS,
        },
        _states("fit"),
    ),
    SubjectKind(
        "urup_shield",
        "The shield at launch and at depth",
        {
            "W_1": Fact("friction on the skin", "kN"),
            "W_2": Fact("friction on the lining", "kN"),
            "W_3": Fact("force on the cutting wheels", "kN"),
            "W_4": Fact("cutting resistance", "kN"),
            "W_5": Fact("support of the face", "kN"),
            "W_installed": Fact("installed thrust", "kN"),
            "at_launch": _truth("the shield is on its cradle"),
            "R_cradle": Fact("design resistance of the cradle", "kN"),
            "p_shield": Fact("weight of the shield over its plan", "kPa"),
            "p_allowed": Fact("allowable ground pressure", "kPa"),
        },
        _states("thrust"),
    ),
    SubjectKind(
        "urup_face",
        "The face of the shield, by chainage and depth",
        {
            "dz": Fact("depth below the crown of the face", "m"),
            "sigma_v_eff": Fact("effective vertical stress there", "kPa"),
            "u": _U,
            "phi_soil": Fact("effective friction angle", "deg"),
            "sigma_v_crown": Fact("total vertical stress at the crown", "kPa"),
            "p_margin": Fact("margin for the control of the pressure", "kPa"),
            "gamma_muck": Fact("unit weight of the muck", "kN/m3"),
            "H_m": _H_M,
            "p_mean": Fact("planned mean pressure", "kPa"),
        },
        _states("support"),
    ),
    SubjectKind(
        "urup_grout",
        "Grout in the tail void, at the roof",
        {"p_grout": Fact("grout pressure", "kPa"), "u": _U, "sigma_v": Fact("total vertical stress", "kPa")},
        _states("filling", "heave"),
    ),
    SubjectKind(
        "urup_crossing",
        "The road or railway over an underpass",
        {
            "route": Fact("kind of route", words=("road", "rail")),
            "b_route": Fact("its width", "m"),
            "alpha_rail": Fact("class factor of load model 71"),
            "cover": _COVER,
            "L": Fact("span of the roof", "m"),
            "H_c": Fact("height between the axes of roof and floor", "m"),
            "B_m": Fact("width of the shield", "m"),
            "H_m": _H_M,
            "z_axis": Fact("depth of its axis", "m"),
            "V_loss": Fact("volume loss", "%"),
            "K_trough": Fact("trough factor"),
            "s_owner": Fact("the owner's limit of settlement", "mm"),
        },
        _states("settlement", "load model"),
    ),
    SubjectKind(
        "urup_drainage",
        "Rainwater of one open ramp",
        {
            "A_ramp": Fact("area that drains to one reservoir", "m2"),
            "q_pump": Fact("capacity of the pump over that area", "mm/min"),
            "V_storage": Fact("storage of that reservoir", "m3"),
            "V_sump": Fact("storage at the low point", "m3"),
        },
        _states("storage"),
    ),
)


def _erf(**values: Any) -> dict[str, Floats]:
    return {"erf": np.vectorize(math.erf, otypes=[float])(values["x"])}


ERROR_FUNCTION = RuleFunction(
    "urup_erf", "Gauss error function", _erf, {"x": Fact("argument")}, {"erf": Fact("error function of x")}
)
