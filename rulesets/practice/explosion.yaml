format: 1
ruleset: practice

documents:
  De Jong (2009): D.J. de Jong, Explosion loads in immersed tunnels. Thesis, TU Delft, 2009.

parameters:
  P_bleve_326:
    means: peak pressure of TNO's BLEVE of 50 m³ of LPG at 326 K, within 20 m
    value: 1300 kPa
    source: {document: De Jong (2009), clause: "4.5.1"}
    backing: secondary
  I_bleve_326:
    means: its impulse
    value: 52 kPa s
    source: {document: De Jong (2009), clause: "4.5.1"}
    backing: secondary
  P_bleve_326_far:
    means: peak pressure of TNO's BLEVE of 50 m³ of LPG at 326 K, beyond 20 m
    value: 150 kPa
    source: {document: De Jong (2009), clause: "4.5.1"}
    backing: secondary
  I_bleve_326_far:
    means: its impulse
    value: 18 kPa s
    source: {document: De Jong (2009), clause: "4.5.1"}
    backing: secondary
  P_bleve_340:
    means: peak pressure of TNO's BLEVE of 50 m³ of LPG at 340 K, within 20 m
    value: 1680 kPa
    source: {document: De Jong (2009), clause: "4.5.1"}
    backing: secondary
  I_bleve_340:
    means: its impulse
    value: 63.5 kPa s
    source: {document: De Jong (2009), clause: "4.5.1"}
    backing: secondary
  P_bleve_caland:
    means: peak pressure of TNO's BLEVE of the Caland benchmark
    value: 500 kPa
    source: {document: De Jong (2009), clause: "4.2.3"}
    backing: secondary
  I_bleve_caland:
    means: its impulse
    value: 12.5 kPa s
    source: {document: De Jong (2009), clause: "4.2.3"}
    backing: secondary
  A_bleve_tube:
    means: cross-section of the tube for which TNO's pressures hold
    value: 72 m2
    source: {document: De Jong (2009), clause: "4.5.1"}
    backing: secondary
  p_oosterweel:
    means: static pressure required for the Oosterweel tunnel
    value: 500 kPa
    source: {document: De Jong (2009), clause: "2.4.2"}
    backing: secondary
  p_suction_oosterweel:
    means: static suction required for it
    value: 300 kPa
    source: {document: De Jong (2009), clause: "2.4.2"}
    backing: secondary
  rho_screening:
    means: steel ratio at the tension face, for screening
    value: 1.5 %
    set_by: project
    valid: 0 < rho_screening <= 0.04
    source: {document: De Jong (2009), clause: "4.5.2"}
    backing: secondary
  f_y_screening:
    means: strength of the steel, for screening
    value: 435 MPa
    set_by: project
    source: {document: De Jong (2009), clause: "4.5.2"}
    backing: secondary
  f_c_screening:
    means: strength of the concrete, for screening
    value: 21 MPa
    set_by: project
    source: {document: De Jong (2009), clause: "4.5.2"}
    backing: secondary
  c_screening:
    means: depth of the bars below the face, for screening
    value: 50 mm
    set_by: project
    source: {document: De Jong (2009), clause: "4.5.2"}
    backing: secondary
  theta_blast_max:
    means: rotation at a support at which TNO deems a member to fail
    value: 2 deg
    source: {document: De Jong (2009), clause: "4.1.3"}
    backing: secondary
  x_d_blast_max:
    means: deepest neutral axis of a ductile hinge
    value: 0.25
    source: {document: "EN 1992-1-1:2004", clause: 5.6.2(2)}
    backing: unconfirmed

steps:
  theta_blast:
    is: atan(max(u_max, -u_min) / (L / 2))
    means: rotation at the support
    unit: deg
    source: {document: De Jong (2009), clause: 4.1.3}
    backing: ruling

rules:
  - id: explosion.first-yield
    title: "Explosion screening: first yield"
    note: >-
      A sizing estimate with a nominal steel ratio, and without axial force or permanent load. M_p is no bending
      resistance. Above 1 the elastic deflections do not hold.
    source: {document: De Jong (2009), clause: "4.3, 4.5.2"}
    backing: secondary
    subject: blast_member
    situations: [accidental]
    purpose: advice
    steps:
      N_p: {is: rho_screening * b * h * f_y_screening, means: yield force of the steel, unit: kN}
      x_p: {is: N_p / (b * f_c_screening), means: depth of the concrete that balances it}
      M_p: {is: N_p * (h - c_screening - x_p / 2), means: sizing moment}
      q_p:
        means: load at first yield
        unit: kPa
        cases:
          both ends clamped: {when: support == "clamped", is: 12 * M_p / (b * L**2)}
          an end free to turn: {is: 8 * M_p / (b * L**2), backing: ruling}
      UC_out: {is: q_out / q_p, means: outward swing over first yield}
      UC_in: {is: q_in / q_p, means: rebound over first yield}
    valid: M_p > 0
    require: max(UC_out, UC_in) <= 1
    examples:
      - given: {support: clamped, b: 1 m, h: 1.5 m, L: 16 m, q_out: 2240 kPa, q_in: 1425 kPa}
        expect: {M_p: 11911 kNm, q_p: 558.3 kPa, utilisation: 4.012, status: fail}
        source: De Jong (2009), 4.5.2, recomputed
      - given: {support: simple, b: 1 m, h: 1.5 m, L: 16 m, q_out: 286 kPa, q_in: 147 kPa}
        expect: {q_p: 372.2 kPa, status: pass}
        source: "By hand: 8 × 11 911/16² kPa"

  - id: explosion.strut
    title: "Explosion screening: compression strut"
    note: A sizing estimate with struts at 45°, and without relief from the permanent load.
    source: {document: "EN 1992-1-1:2004", clause: 6.2.3(3)}
    backing: ruling
    subject: blast_member
    situations: [accidental]
    purpose: advice
    steps:
      V_blast:
        means: shear force at the face
        cases:
          propped: {when: support == "propped", is: "5 / 8 * max(q_out, q_in) * b * L"}
          equal ends: {is: "max(q_out, q_in) * b * L / 2"}
      V_strut: {is: b * 0.9 * (h - c_screening) * nu * f_c_screening / 2, means: crushing resistance}
    require: V_blast <= V_strut
    examples:
      - given: &special {support: clamped, b: 1 m, h: 1.5 m, L: 7 m, q_out: 2528 kPa, q_in: 1300 kPa, f_ck: 35 MPa}
        expect: {V_blast: 8848 kN, utilisation: 1.251, status: fail}
        source: De Jong (2009), K.1, recomputed
      - given: {<<: *special, support: propped, q_out: 1600 kPa}
        expect: {V_blast: 7000 kN, V_strut: 7070 kN, status: pass}
        source: "By hand: 5/8 × 1600 × 7 against 0.9 × 1450 × 0.516 × 21/2 kN"

  - id: explosion.static-pressure
    title: Pulse against the static design pressure
    source: &static {document: De Jong (2009), clause: "4.5.2, 5.4"}
    backing: secondary
    subject: blast_member
    situations: [accidental]
    purpose: comparison
    when: given(p_static)
    unit: kPa
    require: q_out <= p_static
    examples:
      - given: {q_out: 286 kPa, p_static: 500 kPa}
        expect: {utilisation: 0.572, status: pass}
        source: "By hand: the far zone of a BLEVE against the Oosterweel requirement"
      - given: {q_out: 2240 kPa, p_static: 500 kPa}
        expect: {utilisation: 4.48, status: fail}
        source: "By hand: the near zone against the same"

  - id: explosion.static-suction
    title: Rebound against the static design suction
    source: *static
    backing: secondary
    subject: blast_member
    situations: [accidental]
    purpose: comparison
    when: given(p_suction)
    unit: kPa
    require: q_in <= p_suction
    examples:
      - given: {q_in: 147 kPa, p_suction: 300 kPa}
        expect: {utilisation: 0.49, status: pass}
        source: "By hand: the far zone of a BLEVE against the Oosterweel requirement"
      - given: {q_in: 58 kPa, p_suction: 0 kPa}
        expect: {status: fail}
        source: A deflagration on the Caland roof against the customary 100 kPa, which has no suction

  - id: explosion.rotation
    title: Rotation of a member under an explosion
    note: The limit is TNO's level of failure. The elasto-plastic model is a supplement that the thesis does not have.
    source: &damage {document: De Jong (2009), clause: 4.1.3}
    backing: ruling
    subject: yielding_member
    situations: [accidental]
    covers: rotation
    when: not for_information
    valid: x_d <= x_d_blast_max
    unit: deg
    require: theta_blast <= theta_blast_max
    examples:
      - given: &roof {L: 16 m, u_max: 200.4 mm, u_min: -9.7 mm, x_d: 0.2, for_information: false}
        expect: {theta_blast: 1.435 deg, status: pass}
        source: "By hand: atan(0.2004/8)"
      - given: {<<: *roof, u_min: -300 mm}
        expect: {theta_blast: 2.148 deg, status: fail}
        source: "By hand: atan(0.3/8), on the rebound"
      - given: {<<: *roof, x_d: 0.3}
        expect: {status: out-of-range}
        source: The hinge is not ductile

  - id: explosion.rotation-compared
    title: Rotation under an explosion, for information
    note: The design does not rely on it, and shear failure before yielding is not looked at.
    source: *damage
    backing: ruling
    subject: yielding_member
    situations: [accidental]
    purpose: comparison
    when: for_information
    valid: x_d <= x_d_blast_max
    unit: deg
    require: theta_blast <= theta_blast_max
    examples:
      - given: {<<: *roof, for_information: true}
        expect: {utilisation: 0.7175, status: pass}
        source: "By hand: 1.435/2"
      - given: {<<: *roof, for_information: true, u_max: 300 mm}
        expect: {status: fail}
        source: "By hand: atan(0.3/8) = 2.15°"

  - id: explosion.shear-at-yield
    title: Shear in a member that yields
    note: The member must reach its bending resistance before it fails in shear. No section is exempt.
    source: {document: "EN 1992-1-1:2004", clause: "6.2"}
    backing: ruling
    subject: yielding_section
    situations: [accidental]
    covers: shear
    valid:
      - 12[MPa] <= f_ck <= f_ck_max
      - not has_links or 1 <= cot_theta <= cot_theta_max
      - not has_links or abs(V_Ed) <= V_Rd_c or (s <= 0.75 * d and s_t <= 1.5 * d)
    steps:
      V_Rd_yield:
        means: shear resistance
        cases:
          with links: {when: has_links, is: "min(V_Rd, V_Rd_max)"}
          without links: {is: V_Rd_c}
    require: abs(V_Ed) <= V_Rd_yield
    examples:
      - given: &slab {h: 1200 mm, d: 1100 mm, b: 1 m, A_sl: 8042 mm2, f_ck: 35 MPa, f_yk: 500 MPa, N_Ed: 1500 kN,
                      V_Ed: 800 kN, gamma_c: 1.5, gamma_s: 1.15}
        expect: {V_Rd_yield: 761.08 kN, status: fail}
        source: structuralcodes 0.7.2
      - given: {<<: *slab, A_sw: 804 mm2, s: 300 mm, s_t: 250 mm}
        expect: {V_Rd_yield: 2883.91 kN, status: pass}
        source: structuralcodes 0.7.2
      - given: {<<: *slab, A_sw: 2412 mm2, s: 900 mm, s_t: 250 mm}
        expect: {status: out-of-range}
        source: "By hand: links further apart than 0.75 × 1100 mm form no truss"

  - id: explosion.axial-force-at-yield
    title: Axial force in a member that yields
    note: M_hinge and x_d_hinge are what the elasto-plastic model takes for a hinge at this section.
    source: {document: "EN 1992-1-1:2004", clause: "6.1"}
    backing: ruling
    subject: yielding_section
    situations: [accidental]
    covers: axial force
    valid: 12[MPa] <= f_ck <= f_ck_max
    steps:
      M_hinge: {is: M_u, means: moment of a hinge at N_Ed}
      x_d_hinge: {is: x_u / d, means: relative depth of its neutral axis}
      UC_N: {is: "max(N_Ed / N_Rd_min, N_Ed / N_Rd_max)", means: axial force over the tension or the squash load}
    require: UC_N <= 1
    examples:
      - given: &wall {b: 1 m, h: 500 mm, d: 440 mm, A_sl: 2000 mm2, d_2: 60 mm, A_s2: 2000 mm2, f_ck: 45 MPa,
                      f_yk: 500 MPa, N_Ed: -2500 kN}
        expect: {utilisation: 1.25, status: fail}
        source: "By hand: 2500 kN against 4000 mm² at 500 MPa"
      - given: {<<: *wall, N_Ed: 10175 kN}
        expect: {utilisation: 0.5, status: pass}
        source: "By hand: the squash load is 37.5 × 500 000 + 4000 × 400 N"

  - id: explosion.hoop
    title: Hoop steel of a circular variant
    source: {document: De Jong (2009), clause: 6.2.3}
    backing: ruling
    subject: circular_tube
    situations: [accidental]
    purpose: comparison
    steps:
      n_hoop: {is: "max(p_inside - p_outside, 0) * D / 2", means: hoop tension, unit: kN/m}
      sigma_hoop: {is: n_hoop / h, means: the same as a stress in the uncracked wall}
    unit: MPa
    require: sigma_hoop <= a_hoop * f_yd / h
    examples:
      - given: &ring {p_inside: 1300 kPa, p_outside: 0 kPa, D: 10 m, h: 0.5 m, a_hoop: 10000 mm2/m, f_yk: 500 MPa}
        expect: {sigma_hoop: 13 MPa, utilisation: 1.3, status: fail}
        source: De Jong (2009), 6.2.3, with its factor repaired; by hand, 6500 against 5000 kN/m
      - given: {<<: *ring, p_outside: 400 kPa}
        expect: {utilisation: 0.9, status: pass}
        source: "By hand: 900 × 5 against 5000 kN/m"
