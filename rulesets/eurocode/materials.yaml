format: 1
ruleset: eurocode

parameters:
  gamma_c:
    means: partial factor for concrete
    cases:
      accidental: {when: situation == "accidental", is: 1.2}
      persistent or transient: {is: 1.5}
    source: &factors {document: "EN 1992-1-1:2004", clause: 2.4.2.4}
    backing: secondary
  gamma_s:
    means: partial factor for reinforcement
    cases:
      accidental: {when: situation == "accidental", is: 1.0}
      persistent or transient: {is: 1.15}
    source: *factors
    backing: secondary
  alpha_cc:
    means: long-term factor on the compressive strength
    value: 1.0
    source: {document: "EN 1992-1-1:2004", clause: 3.1.6(1)}
    backing: secondary
  alpha_ct:
    means: long-term factor on the tensile strength
    value: 1.0
    source: {document: "EN 1992-1-1:2004", clause: 3.1.6(2)}
    backing: secondary
  f_ck_max:
    means: highest strength class
    value: 90 MPa
    source: {document: "EN 1992-1-1:2004", clause: 3.1.2(2)}
    backing: secondary
  concrete_law:
    means: design law of the concrete
    value: parabola
    one_of: [parabola, bilinear]
    set_by: project
    source: {document: "EN 1992-1-1:2004", clause: 3.1.7}
    backing: secondary
  steel_branch:
    means: top branch of the design law of the steel
    value: level
    one_of: [level, rising]
    set_by: project
    source: &branch {document: "EN 1992-1-1:2004", clause: 3.2.7(2)}
    backing: secondary
  k_ud:
    means: share of the strain at maximum force that the rising branch may use
    value: 0.9
    source: *branch
    backing: secondary

steps:
  f_cd:
    is: alpha_cc * f_ck / gamma_c
    means: design compressive strength
    equation: "3.15"
  f_cm:
    is: f_ck + 8[MPa]
    means: mean compressive strength
  f_ctm:
    fallback: true
    cases:
      up to C50/60: {when: "f_ck <= 50[MPa]", is: "0.30[MPa] * (f_ck / 1[MPa])**(2 / 3)"}
      high strength: {is: "2.12[MPa] * ln(1 + f_cm / 10[MPa])"}
    equation: table 3.1
  f_ctk_005:
    is: 0.7 * f_ctm
    means: lower characteristic tensile strength
    equation: table 3.1
  f_ctk_095:
    is: 1.3 * f_ctm
    means: upper characteristic tensile strength
    equation: table 3.1
  f_ctd:
    is: alpha_ct * f_ctk_005 / gamma_c
    means: design tensile strength
    equation: "3.16"
  E_cm:
    fallback: true
    is: 22000[MPa] * (f_cm / 10[MPa])**0.3
    equation: table 3.1
  eps_c:
    means: strain at which f_cd is reached
    unit: ‰
    cases:
      parabola: {when: 'concrete_law == "parabola" and f_ck <= 50[MPa]', is: "2.0[‰]"}
      parabola, high strength: {when: concrete_law == "parabola", is: "2.0[‰] + 0.085[‰] * (f_ck / 1[MPa] - 50)**0.53"}
      bilinear: {when: "f_ck <= 50[MPa]", is: "1.75[‰]"}
      bilinear, high strength: {is: "1.75[‰] + 0.55[‰] * (f_ck - 50[MPa]) / 40[MPa]"}
    equation: table 3.1
  eps_cu:
    means: ultimate strain of the concrete
    unit: ‰
    cases:
      up to C50/60: {when: "f_ck <= 50[MPa]", is: "3.5[‰]"}
      high strength: {is: "2.6[‰] + 35[‰] * ((90[MPa] - f_ck) / 100[MPa])**4"}
    equation: table 3.1
  n:
    means: exponent of the concrete law
    cases:
      bilinear: {when: concrete_law == "bilinear", is: 1, backing: unconfirmed}
      parabola: {when: "f_ck <= 50[MPa]", is: 2}
      parabola, high strength: {is: "1.4 + 23.4 * ((90[MPa] - f_ck) / 100[MPa])**4"}
    equation: table 3.1
  # No check uses the rectangular block; `calc` can show its factors.
  lambda_block:
    is: 0.8 - max(f_ck - 50[MPa], 0) / 400[MPa]
    means: depth factor of the rectangular block
    equation: 3.19, 3.20
  eta_block:
    is: 1.0 - max(f_ck - 50[MPa], 0) / 200[MPa]
    means: strength factor of the rectangular block
    equation: 3.21, 3.22
  f_yd:
    is: f_yk / gamma_s
    means: design yield strength
  k_hardening:
    means: tensile strength of the steel over its yield strength
    table: {by: ductility, rows: {A: 1.05, B: 1.08, C: 1.15}}
    source: &ductility {document: "EN 1992-1-1:2004", clause: table C.1}
    backing: unconfirmed
  eps_uk:
    means: strain of the steel at maximum force
    unit: ‰
    table: {by: ductility, rows: {A: "25[‰]", B: "50[‰]", C: "75[‰]"}}
    source: *ductility
    backing: unconfirmed
  eps_ud:
    means: strain limit of the steel; the level branch has none
    unit: ‰
    cases:
      rising branch: {when: steel_branch == "rising", is: k_ud * eps_uk, backing: unconfirmed}
  E_h:
    means: slope of the top branch
    unit: MPa
    cases:
      rising branch: {when: steel_branch == "rising", is: (k_hardening - 1) * f_yd / (eps_uk - f_yd / E_s), backing: unconfirmed}
  sigma_s_max:
    means: largest design stress of the steel
    cases:
      rising branch: {when: steel_branch == "rising", is: f_yd + E_h * (eps_ud - f_yd / E_s)}
      level branch: {is: f_yd}
  member_type: {fallback: true, value: slab, one_of: [slab, wall, beam, column]}
  prestressed: {fallback: true, value: false}
  E_s: {fallback: true, value: 200000 MPa}
  A_c: {fallback: true, is: b * h}
  b_w: {fallback: true, is: b}
  other_face: {fallback: true, value: false}
  upside_down:
    means: the tension bars lie at the outer face
    cases:
      other face: {when: other_face, is: M_Ed >= 0}
      stretched face: {is: M_Ed < 0}
