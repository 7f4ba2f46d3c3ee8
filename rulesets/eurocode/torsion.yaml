format: 1
ruleset: eurocode

steps:
  T_Ed: {fallback: true, value: 0 kNm}
  a_bar:
    is: max(h - d, d_2)
    means: distance from the face to the axis of the bars
  t_ef:
    fallback: true
    cases:
      solid rectangle: {when: not given(shape), is: "max(b * h / (2 * (b + h)), 2 * a_bar)"}
  A_k:
    fallback: true
    cases:
      solid rectangle: {when: not given(shape), is: (b - t_ef) * (h - t_ef)}
  u_k:
    fallback: true
    cases:
      solid rectangle: {when: not given(shape), is: 2 * (b + h - 2 * t_ef)}
  A_sw_t: {fallback: true, is: pi * phi_w**2 / 4}
  T_Rd_c:
    is: 2 * A_k * t_ef * f_ctd
    means: cracking torque
  a_sw_torsion:
    is: abs(T_Ed) / (2 * A_k * f_ywd * cot_theta)
    means: links that torsion needs in each wall
    unit: mm2/m
  T_Rd_s:
    is: 2 * A_k * A_sw_t / s * f_ywd * cot_theta
    means: torque that the links could carry alone
  T_Rd_max:
    is: 2 * nu * alpha_cw * f_cd * A_k * t_ef * cot_theta / (1 + cot_theta**2)
    means: torque that crushes the struts
    equation: "6.30"
  A_sl_torsion:
    is: abs(T_Ed) * u_k * cot_theta / (2 * A_k * f_yd)
    means: longitudinal steel that torsion needs
    unit: mm2
    equation: "6.28"
  UC_6_31:
    means: use of the concrete by torsion and shear
    equation: "6.31"
    cases:
      hollow section: {when: given(t_wall), is: abs(T_Ed) / T_Rd_c + abs(V_Ed) / V_Rd_c, backing: ruling}
      solid section: {is: abs(T_Ed) / T_Rd_c + abs(V_Ed) / V_Rd_c}
  UC_6_29:
    is: abs(T_Ed) / T_Rd_max + abs(V_Ed) / V_Rd_max
    means: use of the struts by torsion and shear
    equation: "6.29"

rules:
  - id: ec2.torsion
    title: Torsion with shear
    note: Links must be closed. Those for torsion add to those for shear, at the same strut angle.
    source: {document: "EN 1992-1-1:2004", clause: 6.3.2}
    backing: secondary
    subject: concrete_section
    situations: &ultimate [persistent, transient, accidental]
    when: T_Ed != 0
    valid: &range
      - 12[MPa] <= f_ck <= f_ck_max_shear
      - 2 * t_ef <= min(b, h) or given(shape)
      - not prestressed or r_cp < 1
      - not has_links or (alpha == 90[deg] and 1 <= cot_theta <= cot_theta_max)
    steps:
      UC_links:
        is: abs(T_Ed) / T_Rd_s + abs(V_Ed) / V_Rd_s
        means: use of the links by torsion and shear
      UC:
        means: use of the stronger of concrete and links
        cases:
          without links: {when: not has_links, is: UC_6_31}
          with links: {when: V_Rd_c > 0, is: "min(UC_6_31, UC_links)"}
          links alone: {is: UC_links}
    require: UC <= 1
    examples:
      - given: {b: 1 m, h: 1 m, a_bar: 60 mm, f_ck: 30 MPa, f_ctd: 1.2 MPa, V_Rd_c: 500 kN, T_Ed: 135 kNm, V_Ed: 250 kN}
        expect: {t_ef: 250 mm, T_Rd_c: 337.5 kNm, utilisation: 0.9, status: pass}
        source: "By hand: 2 × 0.75² × 0.25 × 1200 kNm; 0.4 + 0.5"
      - given: {b: 1 m, h: 1600 mm, z: 1350 mm, a_bar: 85 mm, cot_theta: 1.5, f_ck: 40 MPa, f_yk: 500 MPa, T_Ed: 1500 kNm,
                V_Ed: 0 kN, V_Rd_c: 0 kN, A_sw: 628 mm2, A_sw_t: 314 mm2, s: 250 mm}
        expect: {a_sw_torsion: 1285.38 mm2/m, A_sl_torsion: 11479.5 mm2, utilisation: 1.0234, status: fail}
        source: eurocodepy 2027.0.12; 1285.38 over 1256 mm²/m
      - given: {b: 1600 mm, h: 12.6 m, t_wall: 800 mm, t_ef: 800 mm, A_k: 109.22 m2, f_ck: 45 MPa, T_Ed: 154761 kNm,
                V_Ed: 0 kN, V_Rd_c: 21466 kN, has_links: true, cot_theta: 1, T_Rd_s: 100000 kNm, V_Rd_s: 9000 kN}
        expect: {T_Rd_c: 309522 kNm, utilisation: 0.5}
        source: "By hand: 2 × 109.22 × 0.8 × 0.7 × 3795.4/1.5 kNm"

  - id: ec2.torsion-crushing
    title: Crushing of the struts by torsion with shear
    source: {document: "EN 1992-1-1:2004", clause: 6.3.2(4)}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    irreplaceable: true
    when: T_Ed != 0 and has_links
    valid: *range
    require: UC_6_29 <= 1
    examples:
      - given: {b: 1 m, h: 1600 mm, z: 1350 mm, a_bar: 85 mm, cot_theta: 1.5, f_ck: 40 MPa, T_Ed: 1500 kNm,
                V_Ed: 3000 kN, has_links: true}
        expect: {t_ef: 307.69 mm, T_Rd_max: 3415.22 kNm, utilisation: 0.79746, status: pass}
        source: eurocodepy 2027.0.12 and blue-prints 0.8.0
      - given: {b: 400 mm, h: 400 mm, z: 300 mm, a_bar: 60 mm, cot_theta: 1, f_ck: 30 MPa, T_Ed: -100 kNm, V_Ed: 0 kN,
                has_links: true}
        expect: {t_ef: 120 mm, T_Rd_max: 99.35 kNm, status: fail}
        source: "By hand: 0.528 × 20 × 280² × 120 Nmm"

  - id: ec2.truss-tension
    title: Bending with the longitudinal tension of the truss
    note: >-
      Where links carry torsion, or the shear of a tube, the struts push the section apart. That force is taken off N,
      so that bars and prestress carry it together with the moment.
    source: {document: "EN 1992-1-1:2004", clause: "6.2.3(7), 6.3.2(3)"}
    backing: ruling
    subject: concrete_section
    situations: *ultimate
    when: (T_Ed != 0 or given(t_wall)) and has_links and (V_Rd_c == 0 or UC_6_31 > 1)
    valid: *range
    steps:
      N_truss:
        means: longitudinal tension of the truss
        cases:
          tube: {when: given(t_wall), is: A_sl_torsion * f_yd + abs(V_Ed) * cot_theta}
          solid section: {is: A_sl_torsion * f_yd}
      truss_state:
        call: radial_resistance
        with: {N: N_Ed - N_truss, M: abs(M_Ed), shape: shape, upside_down: M_Ed < 0, E_h: E_h, eps_ud: eps_ud,
               A_b: A_b, e_b: e_b, A_b2: A_b2, e_b2: e_b2}
        gives: {UC: ratio}
    require: UC <= 1
    examples:
      - given: {b: 1 m, h: 1600 mm, d: 1515 mm, d_2: 85 mm, A_sl: 5000 mm2, A_s2: 5000 mm2, cot_theta: 1.5, f_ck: 40 MPa,
                f_yk: 500 MPa, T_Ed: 1500 kNm, V_Ed: 0 kN, N_Ed: 0 kN, M_Ed: 0 kNm, has_links: true}
        expect: {utilisation: 1.148, status: fail}
        source: 11 479.5 mm² of eurocodepy 2027.0.12 over 10 000 mm²
      - given: {b: 1 m, h: 1600 mm, t_wall: 400 mm, d: 1515 mm, d_2: 85 mm, A_sl: 5000 mm2, A_s2: 5000 mm2, cot_theta: 2,
                f_ck: 40 MPa, f_yk: 500 MPa, V_Ed: 2000 kN, N_Ed: 0 kN, M_Ed: 0 kNm, has_links: true, situation: accidental}
        expect: {N_truss: 4000 kN, utilisation: 0.8}
        source: "By hand: 2000 × 2 kN over 10 000 × 500 N"
