"""What the rules for a floating tunnel can judge, besides its concrete sections."""

from coreengine.api import CONCRETE_FACTS, ULTIMATE, Fact, LimitState, SubjectKind

from .joints import DIRECTIONS

_MOVEMENTS = {
    "Ux": Fact("movement along the tunnel", "mm"),
    "Uy": Fact("sideways movement", "mm"),
    "Uz": Fact("vertical movement", "mm"),
    "Rx": Fact("roll", "mrad"),
    "Ry": Fact("rotation in the vertical plane", "mrad"),
    "Rz": Fact("rotation in plan", "mrad"),
}
_ROAD_GRADIENT = {"i_road": Fact("gradient of the road in the unloaded tube", "%")}
_RESULTANTS = {
    "N_Ed": Fact("axial force from the frame, compression positive", "MN"),
    "M_Ed": Fact("resultant moment", "MNm"),
}

KINDS = (
    SubjectKind(
        "sft_tube",
        "Prestressed tube, uncracked",
        {
            **_RESULTANTS,
            "P_k": Fact("prestress, at its upper or lower value", "MN"),
            "A_ring": Fact("area of the ring", "m2"),
            "W_ring": Fact("section modulus of the same ring", "m3"),
            "f_ck": CONCRETE_FACTS["f_ck"],
        },
        (LimitState("decompression"), LimitState("crushing", ULTIMATE)),
    ),
    SubjectKind(
        "sft_wall",
        "Wall of a tube under the pressure of the water",
        {
            "p_w": Fact("water pressure at the invert, at high water", "kPa"),
            "D_ring": Fact("outer diameter", "m"),
            "t_ring": Fact("thickness of the wall", "m"),
            "f_ck": CONCRETE_FACTS["f_ck"],
            "E_ring": Fact("modulus of the concrete", "MPa"),
        },
        (LimitState("hoop stress", ULTIMATE),),
    ),
    SubjectKind(
        "sft_omission",
        "Action that the analysis leaves out",
        {"q_omitted": Fact("size of the action, as a load on the tube", "kN/m")},
        (LimitState("absence"),),
    ),
    SubjectKind(
        "sft_span",
        "Spans of a floating tube",
        {
            "l_span": Fact("span", "m"),
            "w_rel": Fact("vertical movement from the line between the adjacent supports", "mm"),
        },
        (LimitState("deflection"),),
    ),
    SubjectKind(
        "sft_road",
        "Road in a floating tube",
        {"i_w": Fact("slope of the deflected tube", "%"), **_ROAD_GRADIENT},
        (LimitState("gradient"),),
    ),
    SubjectKind(
        "sft_tether",
        "Tethers of one tube at one station",
        {
            "F_Ed": Fact("reaction of the group", "MN"),
            "n_t": Fact("number of tethers in the group"),
            "A_t": Fact("area of one tether", "m2"),
            "f_y": Fact("yield strength", "MPa"),
        },
        (LimitState("strength", ULTIMATE),),
    ),
    SubjectKind(
        "sft_tether_uplift",
        "Characteristic forces on a group of tethers",
        {
            "F_B": Fact("pull from the least buoyancy", "MN"),
            "F_W": Fact("relief from the greatest weight, with marine growth", "MN"),
            "F_Q": Fact("relief from the leading and the accompanying variable actions", "MN"),
        },
        (LimitState("slack", ULTIMATE),),
    ),
    SubjectKind(
        "sft_frame",
        "Linear frame on tethers",
        {
            "F_up": Fact("pull from buoyancy on the tethers that are nearest to slack", "MN"),
            "F_down": Fact("relief from all other actions, with traffic at its worst", "MN"),
        },
        (LimitState("taut tethers", ("persistent",)),),
    ),
    SubjectKind(
        "sft_pontoon",
        "Pontoon",
        {
            "F_Ed": Fact("load from the tubes, downwards positive", "MN"),
            "k_wp": Fact("spring of the water plane", "MN/m"),
            "draught": Fact("draught without load", "m"),
            "freeboard": Fact("freeboard without load", "m"),
        },
        (LimitState("flotation", ULTIMATE),),
    ),
    SubjectKind(
        "sft_heave",
        "One tube heaving on the spring of one station",
        {
            "m_tube": Fact("mass of the tube", "t/m"),
            "rho_sea": Fact("density of the water", "kg/m3"),
            "D_w": Fact("diameter in the water", "m"),
            "C_a": Fact("added mass coefficient"),
            "l_span": Fact("length of tube that the station carries", "m"),
            "k_z": Fact("vertical spring", "MN/m"),
            "T_short": Fact("shortest period of the sea state", "s"),
            "T_long": Fact("longest period of the sea state", "s"),
        },
        (LimitState("resonance"),),
    ),
    SubjectKind(
        "sft_wave",
        "Sea state",
        {
            "L_w": Fact("length of the longest wave", "m"),
            "L_load": Fact("length of the wave that loads the tube most", "m"),
            "h_sea": Fact("depth at low water", "m"),
            "D_w": Fact("diameter in the water", "m"),
        },
        (LimitState("wave theory"),),
    ),
    SubjectKind(
        "sft_gasket",
        "Gasket ring between two segments",
        {
            **_RESULTANTS,
            "P_k": Fact("prestress that crosses the joint", "MN"),
            "N_w": Fact("water thrust that crosses the joint", "MN"),
            "k_phi": Fact("rotational stiffness of the joint", "MNm/rad"),
            "R_g": Fact("radius of the ring", "m"),
            "k_0": Fact("slope of the gasket's curve", "kN/m2"),
            "F_0": Fact("preload", "kN/m"),
            "F_least": Fact("least line load that seals", "kN/m"),
            "F_greatest": Fact("greatest line load of the profile", "kN/m"),
            "Delta_u": Fact("allowed opening within the straight part of the curve", "mm"),
            "Delta_u_full": Fact("allowed opening on the whole curve", "mm"),
        },
        (LimitState("rotation"), LimitState("sealing", ULTIMATE), LimitState("line load", ULTIMATE)),
    ),
    SubjectKind(
        "sft_joint_movement",
        "Movements of an end joint, as sizes",
        {
            **_MOVEMENTS,
            **{
                f"frees_{name}": Fact(f"the joint lets {name} happen at some stage", sort="truth")
                for name in DIRECTIONS
            },
            "locked": Fact("the joint is fixed in every direction when in use", sort="truth"),
            "r_seal": Fact("radius of the seal", "m"),
            "u_seal": Fact("stroke of the seal, each way", "mm"),
            "l_plate": Fact("length of the transition plate", "m"),
            "v_road": Fact("design speed", "km/h"),
            "l_sight": Fact("sight distance", "m"),
            "a_wall": Fact("clearance between lane and wall", "m"),
            **_ROAD_GRADIENT,
        },
        (LimitState("movement"), LimitState("seal", unless="locked")),
    ),
    SubjectKind(
        "sft_joint_bearings",
        "Bearings and shear keys of a partly free end joint, for one tube",
        {
            **_RESULTANTS,
            "V_Ed": Fact("resultant shear force", "MN"),
            "T_Ed": Fact("torsion", "MNm"),
            "n_b": Fact("number of bearings or rams"),
            "r_b": Fact("radius of their ring", "m"),
            "F_Rd_b": Fact("resistance of one", "MN"),
            "r_key": Fact("radius of the shear keys", "m"),
            "V_Rd_key": Fact("resistance of the shear keys", "MN"),
            "bears": Fact("the joint holds the tube along its axis or in bending", sort="truth"),
        },
        (LimitState("shear keys", ULTIMATE),),
    ),
    SubjectKind(
        "sft_caisson",
        "Gravity caisson, with the forces of all tubes about the centre of its base",
        {
            "H_Ed": Fact("resultant horizontal force", "MN"),
            "U_Ed": Fact("upward force", "MN"),
            "M_x": Fact("moment about the axis along the tunnel", "MNm"),
            "M_y": Fact("moment about the axis across the tunnel", "MNm"),
            "M_z": Fact("moment about the vertical", "MNm"),
            "G_k": Fact("least submerged weight", "MN"),
            "mu_d": Fact("design coefficient of friction"),
            "l_base": Fact("length of the base", "m"),
            "b_base": Fact("width of the base", "m"),
        },
        (LimitState("sliding", ULTIMATE), LimitState("overturning", ULTIMATE)),
    ),
)
