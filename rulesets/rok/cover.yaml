format: 1
ruleset: rok

parameters:
  waterway:
    means: "class of the waterway above an immersed roof: none, up to CEMT IV, or above CEMT IV"
    one_of: [none, up to CEMT IV, above CEMT IV]
    valid: waterway != "none" or shipping == "none"
    source: &roof {document: ROK, clause: ROK-0095}
    backing: secondary

steps:
  immersed_roof: {fallback: true, value: false}
  Delta_c_inspection:
    means: addition for a critical face that is hard to inspect
    unit: mm
    cases:
      outside of the tunnel: {when: outer_face and wet_face, is: "5[mm]"}
      other faces: {is: 0}
    source: &general {document: ROK, clause: ROK-0091}
    backing: secondary
  Delta_c_surface:
    table: {by: surface, rows: {formed: 0, "unformed, uneven, prepared ground, soil": "5[mm]"}}
    source: *general
    backing: secondary
  Delta_c_roof:
    means: addition against anchors on the roof
    unit: mm
    cases:
      waterway up to CEMT IV: {when: immersed_roof and outer_face and waterway == "up to CEMT IV", is: "50[mm]"}
      no roof under such a waterway: {is: 0}
    source: *roof
    backing: secondary
  Delta_c:
    is: Delta_c_surface + Delta_c_abrasion + Delta_c_inspection + Delta_c_roof
    source: {document: ROK, clause: "ROK-0091, ROK-0095"}
    backing: secondary
