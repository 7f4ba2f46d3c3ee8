format: 1
ruleset: eurocode

parameters:
  gamma_M2:
    means: partial factor for bolts and plates in bearing
    value: 1.25
    source: {document: "EN 1993-1-8:2005", clause: table 2.1}
    backing: secondary

steps:
  f_ub:
    fallback: true
    table:
      by: bolt_class
      rows: {"4.6, 4.8": "400[MPa]", "5.6, 5.8": "500[MPa]", "6.8": "600[MPa]", "8.8": "800[MPa]", "10.9": "1000[MPa]"}
    source: &classes {document: "EN 1993-1-8:2005", clause: table 3.1}
  f_yb:
    fallback: true
    table: {by: bolt_class, rows: {"4.6, 5.6": 0.6 * f_ub, "4.8, 5.8, 6.8, 8.8": 0.8 * f_ub, "10.9": 0.9 * f_ub}}
    source: *classes
  A_shear: {fallback: true, is: A_bolt}
  alpha_v:
    means: shear strength of the bolt over its tensile strength
    table: {by: bolt_class, rows: {"4.6, 5.6, 8.8": 0.6, "4.8, 5.8, 6.8, 10.9": 0.5}}
  F_t_Rd:
    is: 0.9 * f_ub * A_bolt / gamma_M2
    means: tension resistance of the bolt
    source: &table {document: "EN 1993-1-8:2005", clause: table 3.4}
  B_p_Rd:
    is: 0.6 * pi * d_m * t_p * f_u / gamma_M2
    means: punching resistance of the plate
    source: *table
  F_v_Rd:
    is: alpha_v * f_ub * A_shear / gamma_M2
    means: shear resistance of the bolt
    source: *table
  F_b_Rd:
    is: min(k_1_alpha_b, 2.5) * d_bolt * t_p * f_u / gamma_M2
    means: bearing resistance of the plate
    source: *table
  F_tension_Rd:
    is: min(F_t_Rd, B_p_Rd)
    means: tension resistance of bolt and plate
  F_shear_Rd:
    is: min(F_v_Rd, F_b_Rd)
    means: shear resistance of bolt and plate

rules:
  - id: ec3.bolt-tension
    title: Bolt in tension, and punching of the plate
    source: *table
    backing: secondary
    subject: bolt
    situations: &ultimate [persistent, transient, accidental]
    covers: resistance
    valid: F_t_Ed >= 0
    require: F_t_Ed <= F_tension_Rd
    examples:
      - given: &mild {bolt_class: "4.6", A_bolt: 561 mm2, d_bolt: 30 mm, d_m: 30 mm, t_p: 20 mm, f_u: 435 MPa,
                      k_1_alpha_b: 1, F_t_Ed: 150 kN, F_v_Ed: 50 kN}
        expect: {F_tension_Rd: 161.57 kN, f_yb: 240 MPa, status: pass}
        source: "By hand: 0.9 × 400 × 561/1.25 N"
      - given: &thin {bolt_class: "10.9", A_bolt: 561 mm2, d_bolt: 30 mm, d_m: 30 mm, t_p: 10 mm, f_u: 360 MPa,
                      k_1_alpha_b: 1, F_t_Ed: 200 kN, F_v_Ed: -100 kN}
        expect: {F_tension_Rd: 162.86 kN, status: fail}
        source: "By hand: 0.6 π × 30 × 10 × 360/1.25 N"

  - id: ec3.bolt-shear
    title: Bolt in shear, and bearing of the plate
    source: *table
    backing: secondary
    subject: bolt
    situations: *ultimate
    covers: resistance
    require: abs(F_v_Ed) <= F_shear_Rd
    examples:
      - {given: *mild, expect: {F_shear_Rd: 107.71 kN, status: pass}, source: "By hand: 0.6 × 400 × 561/1.25 N"}
      - {given: *thin, expect: {F_shear_Rd: 86.4 kN, status: fail}, source: "By hand: 30 × 10 × 360/1.25 N"}

  - id: ec3.bolt-interaction
    title: Bolt in shear and tension
    source: *table
    backing: secondary
    subject: bolt
    situations: *ultimate
    valid: F_t_Ed >= 0
    require: abs(F_v_Ed) / F_v_Rd + F_t_Ed / (1.4 * F_t_Rd) <= 1
    examples:
      - {given: *mild, expect: {utilisation: 1.127}, source: "By hand: 50/107.71 + 150/(1.4 × 161.57)"}
      - {given: *thin, expect: {utilisation: 0.7993}, source: "By hand: 100/224.4 + 200/(1.4 × 403.92)"}
