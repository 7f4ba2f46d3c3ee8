format: 1
ruleset: rok

parameters:
  gamma_w_doubt:
    means: unit weight of water where it is in doubt
    value: 10.25 kN/m3
    source: &uplift {document: ROK, clause: ROK-0404}
    backing: secondary
  water_weight:
    means: whether the unit weight of the water is in doubt or established
    value: in doubt
    one_of: [in doubt, established]
    set_by: project
    source: *uplift
    backing: secondary
  t_removed:
    means: thickness of cover that may be removed
    value: 0.5 m
    source: *uplift
    backing: secondary
  uplift_margin:
    means: least ratio of weight to buoyancy under the assumptions of the ROK
    valid: uplift_margin >= 1
    source: {document: ROK, clause: "ROK-0391, ROK-0399, ROK-0499"}
    backing: unconfirmed

steps:
  G_finishes: {fallback: true, value: 0 kN/m}

rules:
  - id: rok.uplift
    title: Uplift with cover or finishes removed
    note: >-
      No friction or other further resistance is counted. The cover is not removed together with the asphalt and
      installations. The weights must be mean values that are verified during construction.
    source: *uplift
    backing: secondary
    subject: uplift
    situations: [persistent]
    steps:
      gamma_w_d:
        means: unit weight of the water
        unit: kN/m3
        cases:
          in doubt: {when: water_weight == "in doubt", is: "max(gamma_w, gamma_w_doubt)"}
          established: {is: gamma_w}
      G_top:
        means: weight of the cover that may be removed
        unit: kN/m
        cases:
          with cover: {when: G_cover > 0, is: "min(G_cover, t_removed * width * gamma_cover)"}
          without cover: {is: 0}
      k_cover:
        means: share of the cover's submerged weight that is left in that water
        cases:
          with cover: {when: G_cover > 0, is: "max(1 - (gamma_w_d - gamma_w) / gamma_cover, 0)"}
          without cover: {is: 1}
      G_left:
        is: G_structure + G_ballast + k_cover * G_cover - max(k_cover * G_top, G_finishes)
        means: weight that is left
    require: uplift_margin * (gamma_w_d * V + Q_dst) <= G_left
    examples:
      - given: {V: 200 m3/m, gamma_w: 10 kN/m3, G_structure: 1900 kN/m, G_ballast: 200 kN/m, G_cover: 250 kN/m,
                width: 25 m, gamma_cover: 10 kN/m3, G_finishes: 60 kN/m, uplift_margin: 1.1}
        expect: {G_top: 125 kN/m, G_left: 2221.9 kN/m, utilisation: 1.0149, status: fail}
        source: "By hand: 1.1 × 10.25 × 200 against 2100 + 25 × 0.5 × (20 − 10.25) kN/m"
      - given: {V: 200 m3/m, gamma_w: 10 kN/m3, G_structure: 2100 kN/m, G_ballast: 200 kN/m, G_cover: 0 kN/m,
                G_finishes: 60 kN/m, uplift_margin: 1.1, water_weight: established}
        expect: {G_left: 2240 kN/m, utilisation: 0.9821, status: pass}
        source: "By hand: 1.1 × 10 × 200 against 2300 − 60 kN/m"
