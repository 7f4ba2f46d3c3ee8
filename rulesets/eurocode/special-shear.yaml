format: 1
ruleset: eurocode

rules:
  - id: ec2.short-span-shear
    title: Shear from a load near a support
    source: &near {document: "EN 1992-1-1:2004", clause: 6.2.2(6)}
    backing: unconfirmed
    subject: short_span
    situations: &ultimate [persistent, transient, accidental]
    covers: shear
    valid: [&strengths "12[MPa] <= f_ck <= f_ck_max_shear", 0 <= V_near <= abs(V_Ed)]
    steps:
      beta_v:
        is: min(max(a_v, 0.5 * d) / (2 * d), 1)
        means: share of that load that counts
    require: abs(V_Ed) - (1 - beta_v) * V_near <= V_Rd_c
    examples:
      - given: {h: 1200 mm, d: 1100 mm, b: 1 m, A_sl: 8042 mm2, f_ck: 35 MPa, N_Ed: 1500 kN, V_Ed: 1200 kN,
                       V_near: 800 kN, a_v: 300 mm}
        expect: {beta_v: 0.25, utilisation: 0.7884}
        source: 600 kN by hand, over 761.08 kN of structuralcodes 0.7.2
      - given: {h: 1200 mm, d: 1100 mm, b: 1 m, A_sl: 8042 mm2, f_ck: 35 MPa, N_Ed: 1500 kN, V_Ed: 7000 kN,
                     V_near: 800 kN, a_v: 3 m}
        expect: {beta_v: 1, status: fail}
        source: "By hand: the load lies beyond 2d"

  - id: ec2.short-span-crushing
    title: Crushing under a load near a support
    source: *near
    backing: secondary
    subject: short_span
    situations: *ultimate
    irreplaceable: true
    valid: *strengths
    require: abs(V_Ed) <= V_Rd_6_5
    examples:
      - {given: {d: 1100 mm, b: 1 m, f_ck: 35 MPa, V_Ed: 1200 kN}, expect: {V_Rd_6_5: 6622 kN, status: pass}, source: structuralcodes 0.7.2}
      - {given: {d: 1100 mm, b: 1 m, f_ck: 35 MPa, V_Ed: 7000 kN}, expect: {status: fail}, source: structuralcodes 0.7.2 gives 6622 kN}

  - id: ec2.uncracked-shear
    title: Shear in a prestressed web that is uncracked in bending
    source: {document: "EN 1992-1-1:2004", clause: 6.2.2(2)}
    backing: secondary
    subject: uncracked_web
    situations: *ultimate
    covers: shear
    valid: [*strengths, sigma_bending < f_ctd, 0 <= alpha_l <= 1, 0 < N_Ed / A_gross < f_cd]
    steps:
      V_Rd_web:
        is: I_c * b_web / S_c * sqrt(f_ctd**2 + alpha_l * N_Ed / A_gross * f_ctd)
        means: shear at which the principal tension reaches f_ctd
        equation: "6.4"
    require: abs(V_Ed) <= V_Rd_web
    examples:
      - given: {I_c: 0.1 m4, S_c: 0.125 m3, b_web: 1 m, A_gross: 1 m2, N_Ed: 6000 kN, alpha_l: 1, f_ck: 60 MPa, f_ctd: 2 MPa,
                sigma_bending: 0 MPa, V_Ed: 1600 kN}
        expect: {V_Rd_web: 3200 kN, status: pass}
        source: "By hand: 0.8 m² × √(4 + 12) MPa"
      - given: {I_c: 0.1 m4, S_c: 0.125 m3, b_web: 1 m, A_gross: 1 m2, N_Ed: 5000 kN, alpha_l: 0.5, f_ck: 60 MPa, f_ctd: 2 MPa,
                sigma_bending: 0 MPa, V_Ed: 3000 kN}
        expect: {V_Rd_web: 2400 kN, status: fail}
        source: "By hand: 0.8 m² × √(4 + 5) MPa"
