"""The kinds of subject of an element afloat and in place, per metre of tunnel."""

from coreengine.api import Fact, LimitState, SubjectKind

_BOX = {
    "B": Fact("width of the box", "m"),
    "H": Fact("height of the box", "m"),
    "A_e": Fact("area of the ears", "m2"),
    "A_concrete": Fact("area of the concrete, ears included", "m2"),
    "gamma_concrete": Fact("unit weight of the concrete", "kN/m3"),
    "gamma_w": Fact("unit weight of the water", "kN/m3"),
}

AFLOAT = SubjectKind(
    "element_afloat",
    "Tunnel element afloat, per metre",
    {
        **_BOX,
        "tow": Fact("waters through which the element is towed", words=("sea", "sheltered")),
        "x_c": Fact("centroid of the concrete, from the left face", "m"),
        "z_c": Fact("centroid of the concrete, above the keel", "m"),
        "G_e": Fact("weight of the equipment", "kN/m"),
        "A_w": Fact("area of the trim water", "m2"),
        "x_w": Fact("centroid of the trim water, from the left face", "m"),
        "z_w": Fact("centroid of the trim water, above the keel", "m"),
        "b_tank": Fact("width of the free surface; of several tanks, the cube root of the sum of cubes", "m"),
    },
    (LimitState("freeboard"), LimitState("stability"), LimitState("heel")),
)

IN_PLACE = SubjectKind(
    "element_in_place",
    "Ballasted tunnel element, per metre",
    {**_BOX, "A_b": Fact("area of the ballast", "m2"), "gamma_ballast": Fact("unit weight of the ballast", "kN/m3")},
    (LimitState("uplift"),),
)

KINDS = (AFLOAT, IN_PLACE)
