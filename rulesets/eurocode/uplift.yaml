format: 1
ruleset: eurocode

parameters:
  gamma_G_dst:
    means: destabilising permanent actions
    value: 1.0
    source: &table {document: "EN 1997-1:2004", clause: table A.15}
    backing: unconfirmed
  gamma_G_stb:
    means: stabilising permanent actions
    value: 0.9
    source: *table
    backing: unconfirmed
  gamma_Q_dst:
    means: destabilising variable actions
    value: 1.5
    source: *table
    backing: unconfirmed

steps:
  U:
    is: gamma_w * V
    means: buoyancy
  G_stb:
    is: G_structure + G_ballast + G_cover
    means: weight that holds the body down
  Q_dst: {fallback: true, value: 0 kN/m}
  R_d: {fallback: true, value: 0 kN/m}

rules:
  - id: ec7.uplift
    title: Uplift
    note: The water on the roof is netted off the buoyancy, and the cover counts with its submerged weight.
    source: {document: "EN 1997-1:2004", clause: 2.4.7.4}
    backing: secondary
    subject: uplift
    situations: [persistent, transient, accidental]
    covers: uplift
    steps:
      V_dst_d:
        is: gamma_G_dst * U + gamma_Q_dst * Q_dst
        means: design upward load
      G_stb_d:
        is: gamma_G_stb * G_stb
        means: design weight
    require: V_dst_d <= G_stb_d + R_d
    examples:
      - given: {V: 250 m3/m, gamma_w: 10 kN/m3, G_structure: 2200 kN/m, G_ballast: 300 kN/m, G_cover: 300 kN/m}
        expect: {V_dst_d: 2500 kN/m, G_stb_d: 2520 kN/m, status: pass}
        source: "By hand: 10 × 250 against 0.9 × 2800 kN/m"
      - given: {V: 250 m3/m, gamma_w: 10 kN/m3, G_structure: 2200 kN/m, G_ballast: 300 kN/m, G_cover: 300 kN/m,
                Q_dst: 100 kN/m, R_d: 80 kN/m}
        expect: {V_dst_d: 2650 kN/m, utilisation: 1.0192, status: fail}
        source: "By hand: 2500 + 1.5 × 100 against 2520 + 80 kN/m"
