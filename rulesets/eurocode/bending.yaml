format: 1
ruleset: eurocode

steps:
  axial_limits:
    call: axial_resistance
    with: {shape: shape}
    gives: {N_Rd_min: N_Rd_min, N_Rd_max: N_Rd_max}
  carries_N:
    is: N_Rd_min <= N_Ed <= N_Rd_max
    means: the section can carry the axial force
  ultimate_state:
    call: bending_resistance
    with: {N: N_Ed, shape: shape, upside_down: M_Ed < 0}
    gives: {M_u: M_Rd, x_u: x_u}
  e_0:
    is: max(h / 30, 20[mm])
    means: least eccentricity
    source: {document: "EN 1992-1-1:2004", clause: 6.1(4)}
  M_d:
    is: max(abs(M_Ed), N_Ed * e_0)
    means: design moment

rules:
  - id: ec2.bending
    title: Bending with axial force
    source: {document: "EN 1992-1-1:2004", clause: "6.1"}
    backing: secondary
    subject: concrete_section
    situations: &ultimate [persistent, transient, accidental]
    covers: bending
    valid: &strengths 12[MPa] <= f_ck <= f_ck_max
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

  - id: ec2.bending-reversed
    title: Bending towards the other face
    note: >-
      The least eccentricity may act either way, and with unequal layers near an axial limit the moment must lie
      between two resistances of the same sign.
    source: {document: "EN 1992-1-1:2004", clause: 6.1(4)}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    when: carries_N and (abs(M_Ed) < N_Ed * e_0 or M_Rd_2 < 0)
    valid: *strengths
    steps:
      reversed_state:
        call: bending_resistance
        with: {N: N_Ed, d: h - d_2, A_sl: A_s2, d_2: h - d, A_s2: A_sl, shape: shape, upside_down: M_Ed >= 0}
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
