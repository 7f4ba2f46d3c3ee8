format: 1
ruleset: practice

parameters:
  box_bolt_rows:
    means: share of the second row of bolts; plastic needs a joint that is shown to be ductile
    value: linear
    one_of: [linear, plastic]
    source: {document: "EN 1993-1-8:2005", clause: 6.2.7.2}
    backing: unconfirmed
  gamma_gasket_head:
    means: factor on the head of water at the gasket
    value: 1.2
    source: &gasket {document: Beijer (2010), clause: 5.5.2}
    backing: secondary

rules:
  - id: urup.joint-sagging
    title: Bolted joint opening at the inner face
    note: >-
      Bolts count with their stress area, and depths run from the compressed face. With linear rows the second row
      takes a share in proportion to its distance from the centre of compression.
    source: &joint {document: Beijer (2010), clause: "5.5.3, corrected"}
    backing: ruling
    subject: urup_joint
    situations: &ultimate [persistent, transient, accidental]
    covers: bending
    when: M_Ed >= 0
    valid: &range
      - x <= r_1 / 2
      - box_bolt_rows == "linear" or x <= r_2
      - -N_Ed * h <= F_1 * min(d_inner, h - d_outer)
    steps:
      r_1: {is: d_inner, means: depth of the far row}
      r_2: {is: d_outer, means: depth of the near row}
      F_1: &F_1 {is: n_box * F_tension_Rd, means: force in the far row}
      n_c: &n_c {is: 0.75 * b * f_cd, means: force per depth of the compression zone}
      r_0: &r_0 {is: r_1 - 0.389 * (2 * F_1 + N_Ed) / n_c, means: lever arm of the far row if both rows were at full load}
      z_1: &z_1
        is: (r_0 + sqrt(r_0**2 + 4 * 0.389 * F_1 * (r_1 - r_2) / n_c)) / 2
        means: lever arm of the far row with linear rows
      F_2: &F_2
        means: force in the near row
        cases:
          plastic rows: {when: box_bolt_rows == "plastic", is: F_1}
          linear rows: {is: "F_1 * max(1 - (r_1 - r_2) / z_1, 0)"}
      x: &x {is: (F_1 + F_2 + N_Ed) / n_c, means: depth of the compression zone}
      a_c: &a_c {is: 0.389 * x, means: depth of its centre}
      M_Rd: &M_Rd {is: F_1 * (r_1 - a_c) + F_2 * (r_2 - a_c) + N_Ed * (h / 2 - a_c), means: moment of resistance at N_Ed}
    require: M_Ed <= M_Rd
    examples:
      - given: &goes {F_tension_Rd: 161.57 kN, F_shear_Rd: 107.71 kN, n_box: 2, d_inner: 335 mm, d_outer: 170 mm,
                      h: 400 mm, b: 1 m, f_cd: 39 MPa, M_Ed: 206 kNm, V_Ed: 92 kN, N_Ed: 42 kN}
        expect: {M_Rd: 140.3 kNm, status: fail}
        source: Beijer (2010), 5.5.3, joint A, recomputed by iteration with the stress area and wall pressure at rest
      - given: &ductile {F_tension_Rd: 161.57 kN, F_shear_Rd: 107.71 kN, n_box: 2, d_inner: 335 mm, d_outer: 170 mm,
                         h: 400 mm, b: 1 m, f_cd: 39 MPa, M_Ed: 141 kNm, V_Ed: 92 kN, N_Ed: 0 kN, box_bolt_rows: plastic}
        expect: {M_Rd: 157.6 kNm, status: pass}
        source: "By hand: 323.1 × (335 + 170 − 2 × 8.6) kNmm"

  - id: urup.joint-hogging
    title: Bolted joint opening at the outer face
    note: The boxes lie towards the inner face, so the joint is weaker this way.
    source: *joint
    backing: ruling
    subject: urup_joint
    situations: *ultimate
    covers: bending
    when: M_Ed < 0
    valid: *range
    steps:
      r_1: {is: h - d_outer, means: depth of the far row}
      r_2: {is: h - d_inner, means: depth of the near row}
      F_1: *F_1
      n_c: *n_c
      r_0: *r_0
      z_1: *z_1
      F_2: *F_2
      x: *x
      a_c: *a_c
      M_Rd: *M_Rd
    require: abs(M_Ed) <= M_Rd
    examples:
      - given: &wall {F_tension_Rd: 161.57 kN, F_shear_Rd: 107.71 kN, n_box: 2, d_inner: 335 mm, d_outer: 170 mm,
                      h: 400 mm, b: 1 m, f_cd: 39 MPa, M_Ed: -196 kNm, V_Ed: 30 kN, N_Ed: 322 kN}
        expect: {M_Rd: 137.0 kNm, status: fail}
        source: Beijer (2010), 5.5.3, joint D, recomputed by iteration with the stress area and wall pressure at rest
      - given: {F_tension_Rd: 161.57 kN, n_box: 2, d_inner: 335 mm, d_outer: 170 mm, h: 400 mm, b: 1 m, f_cd: 39 MPa,
                M_Ed: -80 kNm, N_Ed: 0 kN, box_bolt_rows: plastic}
        expect: {M_Rd: 89.77 kNm, status: pass}
        source: "By hand: 323.1 × (230 + 65 − 2 × 8.6) kNmm"

  - id: urup.joint-shear
    title: Bolted joint in shear
    note: Friction between the segments is not counted.
    source: *joint
    backing: secondary
    subject: urup_joint
    situations: *ultimate
    covers: shear
    steps:
      V_Rd: &shear {is: 2 * n_box * F_shear_Rd, means: shear resistance of all bolts}
    require: abs(V_Ed) <= V_Rd
    examples:
      - {given: {F_shear_Rd: 135.72 kN, n_box: 2, V_Ed: 92 kN}, expect: {V_Rd: 543 kN, status: pass}, source: "Beijer (2010), 5.5.3"}
      - {given: {F_shear_Rd: 107.71 kN, n_box: 2, V_Ed: -480 kN}, expect: {utilisation: 1.114, status: fail}, source: "By hand: 480/430.8"}

  - id: urup.joint-interaction
    title: Bolted joint in shear and bending
    source: *joint
    backing: secondary
    subject: urup_joint
    situations: *ultimate
    covers: interaction
    valid: [x <= r_1 / 2, M_Rd > 0]
    steps:
      r_1:
        means: depth of the far row
        cases:
          sagging: {when: M_Ed >= 0, is: d_inner}
          hogging: {is: h - d_outer}
      r_2:
        means: depth of the near row
        cases:
          sagging: {when: M_Ed >= 0, is: d_outer}
          hogging: {is: h - d_inner}
      F_1: *F_1
      n_c: *n_c
      r_0: *r_0
      z_1: *z_1
      F_2: *F_2
      x: *x
      a_c: *a_c
      M_Rd: *M_Rd
      V_Rd: *shear
      U_M: {is: abs(M_Ed) / M_Rd, means: utilisation in bending}
      U_V: {is: abs(V_Ed) / V_Rd, means: utilisation in shear}
      U_MV: {is: U_V + U_M / 1.4, means: the two together}
    require: U_MV <= 1
    examples:
      - {given: *goes, expect: {U_MV: 1.2625, status: fail}, source: "By hand: 92/430.84 + 206/(1.4 × 140.28)"}
      - {given: *ductile, expect: {U_MV: 0.8525, status: pass}, source: "By hand: 92/430.8 + 141/(1.4 × 157.6)"}
      - {given: *wall, expect: {U_MV: 1.092, status: fail}, source: "By hand: 30/430.8 + 196/(1.4 × 137.0)"}

  - id: urup.gasket-gap
    title: Gap at the gasket
    note: The joint is taken to open over the whole thickness. In a monolithic model it does not open.
    source: *gasket
    backing: ruling
    subject: urup_joint
    situations: [characteristic]
    covers: gap
    steps:
      gap:
        means: gap in service
        cases:
          joint springs: {when: given(k_joint), is: gap_built + abs(M_Ed) / k_joint * h}
          monolithic: {is: gap_built}
    require: gap <= gap_allowed
    examples:
      - given: {gap_built: 4 mm, M_Ed: 150 kNm, k_joint: 50000 kNm/rad, h: 400 mm, gap_allowed: 11.5 mm}
        expect: {gap: 5.2 mm, status: pass}
        source: "By hand: 4 + 0.003 × 400 mm"
      - {given: {gap_built: 12 mm, gap_allowed: 11.5 mm}, expect: {status: fail}, source: "By hand: 12 against 11.5 mm"}

  - id: urup.gasket-head
    title: Head of water on the gasket
    source: {document: Beijer (2010), clause: "5.5.2, corrected"}
    backing: secondary
    subject: urup_gasket
    covers: head
    steps:
      h_water: {is: "max(level_water - level_underside, 0)", unit: m, means: head at the underside}
      h_design: {is: gamma_gasket_head * h_water / stress_left, unit: m, means: design head with relaxation}
    require: h_design <= h_rated
    examples:
      - given: {level_water: 0.8 m, level_underside: -4.15 m, stress_left: 0.5, h_rated: 9 m}
        expect: {h_design: 11.88 m, status: fail}
        source: "By hand: 1.2 × 4.95/0.5 m"
      - given: {level_water: 0 m, level_underside: -4 m, stress_left: 0.6, h_rated: 10 m}
        expect: {utilisation: 0.8, status: pass}
        source: "By hand: 1.2 × 4/0.6 m against 10 m"

  - id: urup.gasket-clamp
    title: Bolts keep the gasket closed
    note: A fifth of the preload is lost. EN 1993-1-8 allows preload to be relied on in classes 8.8 and 10.9 only.
    source: {document: Beijer (2010), clause: "5.5.3, corrected"}
    backing: ruling
    subject: urup_gasket
    covers: clamp
    steps:
      F_clamp: {is: "n_bolts * 0.8 * min(0.7 * f_ub, f_yb) * A_bolt", means: lasting clamping force}
    require: f_closing * l_gasket <= F_clamp
    examples:
      - given: {n_bolts: 4, bolt_class: "4.6", A_bolt: 561 mm2, f_closing: 9.5 kN/m, l_gasket: 1 m}
        expect: {F_clamp: 430.8 kN, status: pass}
        source: "By hand: 4 × 0.8 × 240 × 561 N"
      - given: {n_bolts: 2, bolt_class: "8.8", A_bolt: 157 mm2, f_closing: 9.5 kN/m, l_gasket: 20.5 m}
        expect: {F_clamp: 140.7 kN, status: fail}
        source: "By hand: 2 × 0.8 × 560 × 157 N against 194.8 kN"
