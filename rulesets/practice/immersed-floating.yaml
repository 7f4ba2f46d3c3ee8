format: 1
ruleset: practice
documents:
  De Jong (2009): D.J. de Jong, Explosion loads in immersed tunnels. Thesis, TU Delft, 2009.

parameters:
  freeboard_sea:
    means: least freeboard for a tow at sea
    value: 0.5 m
    source: &floating {document: De Jong (2009), clause: 5.2.2}
    backing: secondary
  freeboard_sheltered:
    means: least freeboard in sheltered water, over the height
    value: 1 %
    source: *floating
    backing: secondary
  S_uplift_required:
    means: required safety of the ballasted element against uplift
    value: 1.10
    valid: S_uplift_required >= 1
    set_by: project
    source: *floating
    backing: ruling

steps:
  V_element:
    is: B * H + A_e
    means: volume of the element
    unit: m2
  U_submerged:
    is: gamma_w * V_element
    means: buoyancy under water
  W_afloat:
    is: gamma_concrete * A_concrete + G_e + gamma_w * A_w
    means: weight afloat
  f_afloat:
    is: (U_submerged - W_afloat) / (gamma_w * B)
    means: mean freeboard
    unit: m
  D_afloat:
    is: H - f_afloat
    means: draught
    unit: m
  KG_afloat:
    is: (gamma_concrete * A_concrete * z_c + G_e * H / 2 + gamma_w * A_w * z_w) / W_afloat
    means: centre of gravity above the keel
    unit: m
  KM_afloat:
    is: gamma_w * (B * D_afloat**2 / 2 + (B**3 - b_tank**3) / 12) / W_afloat
    means: metacentre above the keel, less the effect of the free surface
    unit: m
  GM_afloat:
    is: KM_afloat - KG_afloat
    means: metacentric height
    unit: m
  M_heel:
    is: gamma_concrete * A_concrete * (x_c - B / 2) + gamma_w * A_w * (x_w - B / 2)
    means: heeling moment
    unit: kNm/m
  tan_heel:
    means: tangent of the heel
    cases:
      stable: {when: GM_afloat > 0, is: M_heel / (W_afloat * GM_afloat)}
  phi_heel:
    is: atan(tan_heel)
    means: heel
    unit: deg
  dip_heel:
    is: B / 2 * abs(tan_heel)
    means: dip of the low edge
    unit: m
  f_low_edge:
    is: f_afloat - dip_heel
    means: freeboard at the low edge
    unit: m
  W_ballasted:
    is: gamma_concrete * A_concrete + gamma_ballast * A_b
    means: weight in place
  S_uplift:
    is: W_ballasted / U_submerged
    means: safety against uplift
  A_b_required:
    is: max(S_uplift_required * U_submerged - gamma_concrete * A_concrete, 0) / gamma_ballast
    means: required ballast
    unit: m2

rules:
  - id: immersed.freeboard
    title: Freeboard afloat
    source: *floating
    backing: secondary
    subject: element_afloat
    situations: [transient]
    covers: freeboard
    steps: &least_freeboard
      f_min:
        means: least freeboard
        unit: m
        table: {by: tow, rows: {sea: freeboard_sea, sheltered: freeboard_sheltered * H}}
    require: D_afloat + f_min <= H
    unit: m
    examples:
      - given: &base {B: 29.6 m, H: 7.9 m, A_e: 0.5 m2, A_concrete: 78.875 m2, G_e: 30 kN/m, A_w: 0 m2, tow: sea,
                      gamma_concrete: 25 kN/m3, gamma_w: 10 kN/m3}
        expect: {W_afloat: 2002 kN/m, f_afloat: 1.154 m, utilisation: 0.9172, status: pass}
        source: De Jong (2009), appendix B, recomputed
      - given: &special {<<: *base, B: 37.75 m, H: 8.3 m, A_e: 0 m2, A_concrete: 113.86 m2, A_w: 8 m2}
        expect: {f_afloat: 0.468 m, utilisation: 1.004, status: fail}
        source: De Jong (2009), K.1, recomputed with the equipment
      - given: {<<: *special, tow: sheltered}
        expect: {f_min: 0.083 m, status: pass}
        source: "By hand: 1 % of 8.3 m"

  - id: immersed.stability
    title: Stability afloat
    note: The metacentre must lie above the centre of gravity.
    source: &hydrostatics {document: De Jong (2009), clause: "K.1, with small-angle hydrostatics added"}
    backing: unconfirmed
    subject: element_afloat
    situations: [transient]
    covers: stability
    valid: f_afloat > 0
    require: KG_afloat < KM_afloat
    unit: m
    examples:
      - given: &pontoon {B: 12 m, H: 8 m, A_e: 0 m2, A_concrete: 24 m2, x_c: 6 m, z_c: 4 m, G_e: 0 kN/m, A_w: 0 m2, x_w: 0 m,
                         z_w: 0 m, b_tank: 0 m, tow: sea, gamma_concrete: 25 kN/m3, gamma_w: 10 kN/m3}
        expect: {D_afloat: 5 m, KM_afloat: 4.9 m, GM_afloat: 0.9 m, status: pass}
        source: "By hand: 5/2 + 12²/(12 × 5) − 4 m"
      - given: &slack {<<: *pontoon, A_w: 12 m2, x_w: 6 m, z_w: 1.6 m, b_tank: 11.5 m}
        expect: {KG_afloat: 3.6 m, KM_afloat: 3.2397 m, status: fail}
        source: "By hand: (2400 + 192)/720 m against 3 + (1728 − 1520.9)/(12 × 72) m"
      - given: {<<: *pontoon, A_concrete: 40 m2}
        expect: {status: out-of-range}
        source: "By hand: 1000 kN/m sinks a box of 960 kN/m"

  - id: immersed.heel
    title: Heel afloat
    note: The low edge must keep the least freeboard, and the high edge of the floor must stay under water.
    source: *hydrostatics
    backing: unconfirmed
    subject: element_afloat
    situations: [transient]
    covers: heel
    valid: GM_afloat > 0
    steps: *least_freeboard
    require: dip_heel + max(D_afloat + f_min, f_afloat) <= H
    unit: m
    examples:
      - given: {<<: *pontoon, x_c: 6.09 m}
        expect: {M_heel: 54 kNm/m, phi_heel: 5.711 deg, f_low_edge: 2.4 m, utilisation: 0.7625, status: pass}
        source: "By hand: tan φ = 0.09/0.9, and 3 − 6 × 0.1 m; (0.6 + 5 + 0.5)/8"
      - given: {<<: *pontoon, x_c: 6.405 m}
        expect: {f_low_edge: 0.3 m, status: fail}
        source: "By hand: 3 − 6 × 0.45 m is dry, but short of 0.5 m"
      - given: {<<: *pontoon, x_c: 5.46 m}
        expect: {f_low_edge: -0.6 m, status: fail}
        source: "By hand: tan φ = −0.54/0.9, and 3 − 6 × 0.6 m"
      - given: *slack
        expect: {status: out-of-range}
        source: "By hand: the metacentric height is negative"

  - id: immersed.uplift-safety
    title: Safety of the ballasted element against uplift
    note: Cover, friction and equipment do not count.
    source: *floating
    backing: secondary
    subject: element_in_place
    situations: [persistent]
    covers: uplift
    require: S_uplift_required <= S_uplift
    examples:
      - given: &ballasted {B: 29.6 m, H: 7.9 m, A_e: 0.5 m2, A_concrete: 78.875 m2, A_b: 34.255 m2, gamma_concrete: 24 kN/m3,
                           gamma_ballast: 22.5 kN/m3, gamma_w: 10.35 kN/m3}
        expect: {S_uplift: 1.098, A_b_required: 34.44 m2, status: fail}
        source: De Jong (2009), appendix B, recomputed
      - given: {<<: *ballasted, gamma_w: 10 kN/m3}
        expect: {S_uplift: 1.137, status: pass}
        source: De Jong (2009), appendix B, which prints 1.14 for this water
