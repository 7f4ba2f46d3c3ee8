format: 1
ruleset: eurocode

steps:
  axial_limits:
    call: axial_resistance
    with: {shape: shape, E_h: E_h, eps_ud: eps_ud}
    gives: {N_Rd_min: N_Rd_min, N_Rd_max: N_Rd_max}
  carries_N:
    is: N_Rd_min <= N_Ed <= N_Rd_max
    means: the section can carry the axial force
  ultimate_state:
    call: bending_resistance
    with: {N: N_Ed, shape: shape, upside_down: M_Ed < 0, E_h: E_h, eps_ud: eps_ud,
           A_b: A_b, e_b: e_b, A_b2: A_b2, e_b2: e_b2}
    gives: {M_u: M_Rd, x_u: x_u}
  e_0:
    is: max(h / 30, 20[mm])
    means: least eccentricity
    source: {document: "EN 1992-1-1:2004", clause: 6.1(4)}
  M_d:
    means: design moment
    cases:
      within the tension load: {when: N_Ed >= N_Rd_min, is: "max(abs(M_Ed), N_Ed * e_0)"}
      beyond the tension load: {is: "max(abs(M_Ed), -N_Ed * e_0)"}
  radial_state:
    call: radial_resistance
    with: {N: N_Ed, M: M_d, shape: shape, upside_down: M_Ed < 0, E_h: E_h, eps_ud: eps_ud,
           A_b: A_b, e_b: e_b, A_b2: A_b2, e_b2: e_b2}
    gives: {N_Rd_radial: N_Rd, M_Rd_radial: M_Rd, UC_radial: ratio}
  # No check needs the stresses under the design forces; `calc` can show them.
  loaded_state:
    call: design_stresses
    with: {N: N_Ed, M: abs(M_Ed), shape: shape, upside_down: M_Ed < 0, E_h: E_h, eps_ud: eps_ud,
           A_b: A_b, e_b: e_b, A_b2: A_b2, e_b2: e_b2}
    gives: {sigma_s_d: sigma_s, sigma_s2_d: sigma_s2, eps_s_d: eps_s, eps_s2_d: eps_s2, N_s_d: N_s}

rules:
  - id: ec2.bending
    title: Bending with axial force
    source: {document: "EN 1992-1-1:2004", clause: "6.1"}
    backing: secondary
    subject: concrete_section
    situations: &ultimate [persistent, transient, accidental]
    covers: bending
    valid: [&strengths "12[MPa] <= f_ck <= f_ck_max", steel_branch == "level" or eps_ud > 0]
    steps:
      M_Rd:
        means: moment of resistance at N_Ed
        cases:
          within the axial limits: {when: carries_N, is: M_u}
          beyond the axial limits: {is: "0[kNm]"}
    require: M_d <= M_Rd
    examples:
      - given: {b: 1 m, h: 1200 mm, d: 1100 mm, A_sl: 8042 mm2, d_2: 90 mm, A_s2: 2454 mm2, f_ck: 35 MPa,
                f_yk: 500 MPa, N_Ed: 0 kN, M_Ed: 3000 kNm}
        expect: {M_Rd: 3610.3 kNm, x_u: 149.07 mm, status: pass}
        source: structuralcodes 0.7.2
      - given: {b: 1 m, h: 400 mm, d: 345 mm, A_sl: 1340 mm2, d_2: 55 mm, A_s2: 1340 mm2, f_ck: 70 MPa,
                f_yk: 500 MPa, N_Ed: 10000 kN, M_Ed: -900 kNm}
        expect: {M_Rd: 882.15 kNm, x_u: 323.55 mm, n: 1.43744, lambda_block: 0.75, eta_block: 0.9, f_ctk_095: 5.9936 MPa,
                 status: fail}
        tolerance: 0.0005
        source: structuralcodes 0.7.2, which integrates this curve in pieces
      - given: {b: 1 m, h: 500 mm, d: 440 mm, A_sl: 2000 mm2, d_2: 60 mm, A_s2: 2000 mm2, f_ck: 45 MPa,
                f_yk: 500 MPa, N_Ed: -1800 kN, M_Ed: 0 kNm}
        expect: {N_Rd_min: -1739.1 kN, M_Rd: 0 kNm, status: fail}
        source: "By hand: the bars carry 4000 × 434.8 N"
      - given: {b: 1 m, h: 500 mm, d: 440 mm, A_sl: 2000 mm2, d_2: 60 mm, A_s2: 2000 mm2, f_ck: 70 MPa,
                f_yk: 500 MPa, ductility: B, steel_branch: rising, concrete_law: bilinear, N_Ed: -1800 kN, M_Ed: 0 kNm}
        expect: {sigma_s_max: 465.9 MPa, N_Rd_min: -1863.7 kN, eps_c: 2.025 ‰, status: pass}
        source: "By hand: 434.8 × (1 + 0.08 × (45 − 2.17)/(50 − 2.17)) MPa on 4000 mm²"
      - given: {b: 1 m, h: 500 mm, d: 440 mm, A_sl: 2000 mm2, d_2: 60 mm, A_s2: 2000 mm2, f_ck: 45 MPa,
                f_yk: 500 MPa, N_Ed: -1000 kN, M_Ed: 76 kNm}
        expect: {sigma_s_d: 350 MPa, sigma_s2_d: 150 MPa, eps_s_d: 1.75 ‰, eps_s2_d: 0.75 ‰, N_s_d: -1000 kN}
        source: "By hand: the bars alone carry 500 ± 76/0.38 kN"
      - given: {b: 1 m, h: 600 mm, d: 450 mm, A_sl: 12000 mm2, A_b: 6000 mm2, e_b: 200 mm, d_2: 0 mm, A_s2: 0 mm2,
                f_ck: 30 MPa, f_cd: 20 MPa, f_yd: 400 MPa, concrete_law: bilinear, N_Ed: -330 kN, M_Ed: 1000 kNm}
        expect: {x_u: 250 mm, M_Rd: 1444.4 kNm}
        source: >-
          By hand: the layers at 550 and 350 mm have 400 and 280 MPa, so 2400 and 1680 kN, against 3750 kN in the
          concrete; 3750 × (0.3 − 0.0972) + 2400 × 0.25 + 1680 × 0.05

  - id: ec2.bending-radial
    title: Bending and axial force scaled together
    note: >-
      It passes and fails with the check at constant N. Scaling a prestress flatters the section, so both
      utilisations are given and the larger governs.
    source: {document: "EN 1992-1-1:2004", clause: "6.1"}
    backing: ruling
    subject: concrete_section
    situations: *ultimate
    when: prestressed or given(shape)
    valid: *strengths
    require: UC_radial <= 1
    examples:
      - given: {b: 1 m, h: 400 mm, d: 345 mm, A_sl: 1340 mm2, d_2: 55 mm, A_s2: 1340 mm2, f_ck: 70 MPa,
                f_yk: 500 MPa, N_Ed: 5000 kN, M_Ed: 441.074 kNm, prestressed: true}
        expect: {N_Rd_radial: 10000 kN, M_Rd_radial: 882.15 kNm, utilisation: 0.5}
        tolerance: 0.0005
        source: Half of the point (10 000 kN, 882.148 kNm) of structuralcodes 0.7.2
      - given: {b: 1 m, h: 1000 mm, d: 910 mm, A_sl: 6434 mm2, d_2: 90 mm, A_s2: 3272 mm2, f_ck: 35 MPa,
                f_yk: 500 MPa, N_Ed: -5000 kN, M_Ed: 3420.62 kNm, prestressed: true, situation: accidental}
        expect: {utilisation: 2, status: fail}
        source: Twice the point (−2500 kN, 1710.31 kNm) of structuralcodes 0.7.2

  - id: ec2.axial-force
    title: Axial force within the squash and tension loads
    source: {document: "EN 1992-1-1:2004", clause: 6.1(5)}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    valid: *strengths
    steps:
      N_Rd:
        means: axial resistance
        cases:
          compression: {when: N_Ed >= 0, is: N_Rd_max}
          tension: {is: -N_Rd_min}
    require: abs(N_Ed) <= N_Rd
    examples:
      - given: {b: 1 m, h: 500 mm, d: 440 mm, A_sl: 2000 mm2, d_2: 60 mm, A_s2: 2000 mm2, f_ck: 45 MPa,
                f_yk: 500 MPa, N_Ed: 17000 kN}
        expect: {N_Rd: 16600 kN, status: fail}
        source: "By hand: 30 × 500 000 + 4000 × 400 N"
      - given: {b: 1 m, h: 500 mm, d: 440 mm, A_sl: 2000 mm2, d_2: 60 mm, A_s2: 2000 mm2, f_ck: 45 MPa,
                f_yk: 500 MPa, N_Ed: -1000 kN}
        expect: {N_Rd: 1739.1 kN, status: pass}
        source: "By hand: 4000 × 500/1.15 N"

  - id: ec2.bending-reversed
    title: Bending towards the other face
    note: >-
      The least eccentricity may act either way, and with unequal layers near an axial limit the moment must lie
      between two resistances of the same sign.
    source: {document: "EN 1992-1-1:2004", clause: 6.1(4)}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    when: carries_N and M_d >= 0 and given(N_2) and (abs(M_Ed) < N_Ed * e_0 or M_Rd_2 < 0)
    valid: *strengths
    steps:
      N_2:
        means: axial force, unless it is a thrust too small to need a moment
        cases:
          small moment or large force:
            when: abs(M_Ed) < N_Ed * e_0 or N_Ed < 0 or N_Ed > 0.25 * A_c * f_cd or given(shape) or d < h / 2 or d_2 > h / 2
            is: N_Ed
      reversed_state:
        call: bending_resistance
        with: {N: N_2, d: h - d_2, A_sl: A_s2, d_2: h - d, A_s2: A_sl, shape: shape, upside_down: M_Ed >= 0,
               E_h: E_h, eps_ud: eps_ud, A_b: A_b2, e_b: e_b2, A_b2: A_b, e_b2: e_b}
        gives: {M_Rd_2: M_Rd}
      M_2:
        means: moment that stretches the other face, or that is needed to keep it from failing
        cases:
          least eccentricity: {when: abs(M_Ed) < N_Ed * e_0, is: N_Ed * e_0}
          least moment needed: {is: -M_Rd_2}
      M_2_max:
        means: resistance to it, or the moment that is present
        cases:
          least eccentricity: {when: abs(M_Ed) < N_Ed * e_0, is: M_Rd_2}
          least moment needed: {is: abs(M_Ed)}
    require: M_2 <= M_2_max
    examples:
      - given: {b: 1 m, h: 500 mm, d: 440 mm, A_sl: 2094 mm2, d_2: 60 mm, A_s2: 2094 mm2, f_ck: 45 MPa,
                f_yk: 500 MPa, N_Ed: 15000 kN, M_Ed: 0 kNm}
        expect: {M_2: 300 kNm, M_2_max: 331.09 kNm, status: pass}
        source: structuralcodes 0.7.2, integrating the plane about the inner pivot
      - given: {b: 1 m, h: 500 mm, d: 450 mm, A_sl: 4000 mm2, d_2: 50 mm, A_s2: 0 mm2, f_ck: 45 MPa,
                f_yk: 500 MPa, N_Ed: -1999.9 kN, M_Ed: 100 kNm, situation: accidental}
        expect: {M_2: 400 kNm, status: fail}
        source: "By hand: the one layer carries all of the 2000 kN, at 200 mm from mid-depth"

  - id: ec2.yield-limit
    title: Tension bars yield before the concrete crushes
    note: Asked of members in bending; one with a thrust above a tenth of A_c f_cd counts as a column.
    source: {document: "EN 1992-1-1:2004", clause: "6.1, figure 6.1"}
    backing: ruling
    subject: concrete_section
    situations: *ultimate
    when: N_Ed <= 0.1 * A_c * f_cd and carries_N
    valid: *strengths
    steps:
      x_u_max:
        is: d * eps_cu / (eps_cu + f_yd / E_s)
        means: deepest neutral axis at which the bars yield
    require: x_u <= x_u_max
    examples:
      - given: {b: 1 m, h: 1000 mm, d: 900 mm, A_sl: 25900 mm2, d_2: 0 mm, A_s2: 0 mm2, f_ck: 40 MPa, f_yd: 435 MPa,
                N_Ed: 0 kN, M_Ed: 4400 kNm, concrete_law: bilinear}
        expect: {x_u: 557.3 mm, x_u_max: 555.07 mm, status: fail}
        tolerance: 0.001
        source: "Van Lagen (2016), A3.1.2, recomputed; by hand: 900 × 700/(700 + 435) mm"
      - given: {b: 1 m, h: 1200 mm, d: 1100 mm, A_sl: 8042 mm2, d_2: 90 mm, A_s2: 2454 mm2, f_ck: 35 MPa,
                f_yk: 500 MPa, N_Ed: 0 kN, M_Ed: 3000 kNm}
        expect: {x_u: 149.07 mm, status: pass}
        source: structuralcodes 0.7.2

  - id: ec2.chord-tension
    title: Bending with the extra chord tension from shear
    note: The moment line is shifted by a_l, up to its peak. It applies where the analysis gives that peak.
    source: {document: "EN 1992-1-1:2004", clause: "6.2.3(7), 9.2.1.3(2)"}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    when: given(M_Ed_max) and carries_N
    valid: *strengths
    steps:
      a_l:
        means: shift of the moment line
        cases:
          links carry the shear: {when: has_links and abs(V_Ed) > V_Rd_c, is: z * (cot_theta - cot_alpha) / 2, equation: "9.2"}
          links not needed: {when: has_links, is: "min(d, z * (cot_theta - cot_alpha) / 2)"}
          without links: {is: d}
      M_shifted:
        is: min(abs(M_Ed) + abs(V_Ed) * max(a_l, 0), max(M_Ed_max, abs(M_Ed)))
        means: moment for which the tension bars are needed
    require: M_shifted <= M_u
    examples:
      - given: {carries_N: true, M_u: 3610 kNm, f_ck: 35 MPa, d: 1100 mm, M_Ed: 2000 kNm, V_Ed: 500 kN, M_Ed_max: 3000 kNm}
        expect: {M_shifted: 2550 kNm, status: pass}
        source: "By hand: 2000 + 500 × 1.1"
      - given: {carries_N: true, M_u: 2900 kNm, f_ck: 35 MPa, d: 1000 mm, M_Ed: 2000 kNm, V_Ed: 1000 kN, M_Ed_max: 3000 kNm,
                has_links: true, V_Rd_c: 500 kN, cot_theta: 2.5}
        expect: {a_l: 1125 mm, M_shifted: 3000 kNm, status: fail}
        source: "By hand: 900 × 2.5/2 mm; 2000 + 1125 passes the peak"
      - given: {carries_N: true, M_u: 2900 kNm, f_ck: 35 MPa, d: 1000 mm, M_Ed: 2000 kNm, V_Ed: 400 kN, M_Ed_max: 3000 kNm,
                has_links: true, V_Rd_c: 500 kN, cot_theta: 2.5}
        expect: {M_shifted: 2400 kNm}
        source: "By hand: 2000 + 400 × 1.0"
