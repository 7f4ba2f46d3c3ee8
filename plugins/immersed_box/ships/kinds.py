"""The kinds of subject of sunken ships and of the risk."""

from coreengine.api import Fact, LimitState, SubjectKind

SHIP = SubjectKind(
    "sunken_ship",
    "Sunken ship with its bow on the roof",
    {
        "L": Fact("length of the ship", "m"),
        "B": Fact("beam of the ship", "m"),
        "T": Fact("draught of the ship", "m"),
        "Delta": Fact("displacement of the ship", "t"),
        "M_own": Fact("moment capacity of the hull, where the project gives it", "kNm"),
        "Q_own": Fact("shear capacity of the hull, where the project gives it", "kN"),
        "at_limit": Fact("some flooded length brings the hull to its limit", sort="truth"),
        "R": Fact("reaction on the roof", "kN"),
        "Q": Fact("shear in the hull at the edge of the support", "kN"),
        "sigma": Fact("contact pressure under the bow", "kPa"),
        "L_s": Fact("length of ship that rests on the roof", "m"),
        "L_segment": Fact("length of a segment", "m"),
        "k_impact": Fact("factor for the impact"),
        "p_level": Fact("pressure of the ship sunk level", "kPa"),
        "p_prescribed": Fact("ship pressure that a code prescribes", "kPa"),
    },
    (LimitState("ship load", ("accidental",)),),
)

HAZARD = SubjectKind(
    "hazard",
    "Accident that may cost the tunnel, with the data for its frequency",
    {
        "hazard": Fact("kind of accident", words=("ship", "fire", "BLEVE")),
        "f_target": Fact("frequency that the project accepts", "1/year"),
        "n_sinkings": Fact("sinkings in the casualty record", "1/year"),
        "s_region": Fact("share of sinkings in the region"),
        "s_local": Fact("share of the region's sinkings in this waterway"),
        "d_crit": Fact("length of waterway in which a ship hits the tunnel", "m"),
        "l_reach": Fact("length of the waterway", "m"),
        "f_reference": Fact("frequency of a sunken ship at a reference tunnel", "1/year"),
        "n_reference": Fact("passages at the reference tunnel", "1/year"),
        "n_ships": Fact("passages at this tunnel", "1/year"),
        "s_ore": Fact("share of ships with ore"),
        "s_bulk": Fact("share of bulk carriers among the ore ships"),
        "s_critical": Fact("share of the other ore ships that is too heavy"),
        "s_bow": Fact("share that sinks bow down"),
        "n_vehicles": Fact("road traffic", "1/h"),
        "l_closed": Fact("closed length of the tunnel", "km"),
        "r_fire": Fact("large fires per vehicle and length", "1/km"),
        "s_lorry": Fact("share of lorries"),
        "s_tanker": Fact("share of gas tankers among the lorries"),
        "r_lorry_fire": Fact("fires per lorry and length", "1/km"),
        "p_BLEVE": Fact("chance that a burning tanker explodes"),
    },
)

KINDS = (SHIP, HAZARD)
