format: 1
ruleset: eurocode

parameters:
  k_1_stress:
    means: share of f_ck allowed under the characteristic combination
    value: 0.6
    valid: 0 < k_1_stress <= 1
    source: &characteristic {document: "EN 1992-1-1:2004", clause: 7.2(2)}
    backing: secondary
  frost:
    means: the concrete may be exposed to frost (XF), so its stress is limited even without chlorides
    value: true
    set_by: project
    source: *characteristic
    backing: ruling
  k_2_stress:
    means: share of f_ck up to which creep is linear
    value: 0.45
    valid: 0 < k_2_stress <= 1
    source: &creep {document: "EN 1992-1-1:2004", clause: 7.2(3)}
    backing: secondary
  k_3_stress:
    means: share of f_yk allowed under the characteristic combination
    value: 0.8
    valid: 0 < k_3_stress <= 1
    source: &steel {document: "EN 1992-1-1:2004", clause: 7.2(5)}
    backing: secondary

steps:
  M_t:
    means: moment that stretches the face under check
    cases:
      other face: {when: other_face, is: -abs(M_Ed)}
      stretched face: {is: abs(M_Ed)}
  E_c_eff:
    is: E_cm / (1 + phi_creep)
    means: modulus of the concrete with creep
  service_state:
    call: cracked_stresses
    with: {E_c: E_c_eff, N: N_Ed, M: M_t, shape: shape, upside_down: upside_down}
    gives: {x: x, sigma_c: sigma_c, sigma_s: sigma_s, eps_near: eps_near, eps_far: eps_far}
  short_term_state:
    call: cracked_stresses
    with: {E_c: E_cm, N: N_Ed, M: M_t, shape: shape, upside_down: upside_down}
    gives: {sigma_c_0: sigma_c, sigma_s_0: sigma_s}
  uncracked_state:
    call: uncracked_stresses
    with: {E_c: E_cm, N: N_Ed, M: M_t, shape: shape, upside_down: upside_down}
    gives: {sigma_c_uncracked: sigma_c, sigma_ct: sigma_ct}
  uncracked_crept_state:
    call: uncracked_stresses
    with: {E_c: E_c_eff, N: N_Ed, M: M_t, shape: shape, upside_down: upside_down}
    gives: {sigma_c_crept: sigma_c}
  stays_uncracked:
    is: prestressed and sigma_ct <= f_ctm
    means: the section counts as uncracked; one without prestress never does
    source: {document: "EN 1992-1-1:2004", clause: 7.1(2)}
  sigma_c_short:
    means: concrete stress before creep
    cases:
      uncracked: {when: stays_uncracked, is: sigma_c_uncracked}
      cracked, no creep: {when: phi_creep == 0, is: sigma_c}
      cracked: {is: sigma_c_0}
  sigma_c_long:
    means: concrete stress after creep
    cases:
      uncracked: {when: stays_uncracked, is: sigma_c_crept}
      cracked: {is: sigma_c}

rules:
  - id: ec2.concrete-stress
    title: Concrete stress in service
    source: *characteristic
    backing: secondary
    subject: concrete_section
    situations: [characteristic]
    covers: stress
    when: >-
      frost or exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3")
      or exposure_2 in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3")
    valid: &strengths 12[MPa] <= f_ck <= f_ck_max
    require: max(sigma_c_short, sigma_c_long) <= k_1_stress * f_ck
    examples:
      - given: &slab {b: 1 m, h: 1200 mm, d: 1124 mm, A_sl: 8042.5 mm2, d_2: 80 mm, A_s2: 2454 mm2, f_ck: 35 MPa,
                      f_yk: 500 MPa, M_Ed: 2000 kNm, N_Ed: 0 kN}
        expect: {sigma_c_short: 13.174 MPa, status: pass}
        source: structuralcodes 0.7.2
      - given: &plain {b: 1 m, h: 600 mm, d: 550 mm, A_sl: 0 mm2, d_2: 50 mm, A_s2: 0 mm2, f_ck: 35 MPa, phi_creep: 1,
                       prestressed: true, N_Ed: 6000 kN, M_Ed: 720 kNm}
        expect: {sigma_ct: 2 MPa, sigma_c_short: 22 MPa, sigma_c_long: 22 MPa, status: fail}
        source: "By hand: 10 ± 12 MPa, against 21 MPa"
      - given: {b: 1 m, h: 600 mm, d: 550 mm, A_sl: 0 mm2, d_2: 50 mm, A_s2: 0 mm2, f_ck: 35 MPa, phi_creep: 1,
                prestressed: true, N_Ed: 3000 kN, M_Ed: 600 kNm}
        expect: {sigma_c_short: 20 MPa}
        source: "By hand: 5 MPa of tension cracks it; a triangle 3 × 100 mm deep carries N"
      - {given: {frost: false, exposure: XC3, exposure_2: XC2}, expect: {status: not-applicable}, source: The clause}
      - {given: {frost: false, exposure: XC3, exposure_2: XS2, sigma_c_short: 24 MPa, sigma_c_long: 20 MPa, f_ck: 32 MPa},
         expect: {utilisation: 1.25}, source: "By hand: 24 MPa over 19.2 MPa"}

  - id: ec2.creep-stress
    title: Concrete stress low enough for linear creep
    note: Above the limit creep is larger than the coefficient says. That is a warning and no failure.
    source: *creep
    backing: secondary
    subject: concrete_section
    situations: [quasi-permanent]
    purpose: advice
    valid: *strengths
    require: max(sigma_c_short, sigma_c_long) <= k_2_stress * f_ck
    examples:
      - {given: *slab, expect: {utilisation: 0.8364}, source: 13.174 MPa of structuralcodes 0.7.2 over 15.75 MPa}
      - {given: *plain, expect: {utilisation: 1.397}, source: "By hand: 22 MPa over 15.75 MPa"}
      - given: {f_ck: 35 MPa, RH: 80 %, t_0: 7 day, cement: R, h_0: 300 mm, design_life: 100 year}
        expect: {phi_creep: 1.75887}
        source: structuralcodes 0.7.2
      - given: {f_ck: 25 MPa, RH: 50 %, t_0: 28 day, cement: S, h_0: 1200 mm, design_life: 100 year}
        expect: {phi_creep: 2.13446, beta_H: 1500}
        source: structuralcodes 0.7.2

  - id: ec2.steel-stress
    title: Steel stress in service
    note: The limit for loads is applied to all stress; the code allows f_yk where imposed deformation causes it.
    source: *steel
    backing: secondary
    subject: concrete_section
    situations: [characteristic]
    covers: stress
    valid: *strengths
    steps:
      sigma_s_k:
        means: stress in the bars of the cracked section
        cases:
          no creep: {when: phi_creep == 0, is: sigma_s}
          before and after creep: {is: "max(sigma_s_0, sigma_s)"}
      Delta_sigma_s:
        means: what the first layer has more than the centroid of the bars
        unit: MPa
        cases:
          several layers: {when: given(A_b), is: "E_s * max(eps_near - eps_far, 0) / h * e_b * A_b / A_sl"}
          one layer: {is: 0}
    require: sigma_s_k + Delta_sigma_s <= k_3_stress * f_yk
    examples:
      - {given: *slab, expect: {sigma_s_k: 240.58 MPa, status: pass}, source: structuralcodes 0.7.2}
      - given: {b: 1 m, h: 500 mm, d: 440 mm, A_sl: 1000 mm2, d_2: 60 mm, A_s2: 1000 mm2, f_ck: 35 MPa, f_yk: 500 MPa,
                phi_creep: 2, N_Ed: -900 kN, M_Ed: 0 kNm}
        expect: {sigma_s_k: 450 MPa, status: fail}
        source: "By hand: 900 kN on 2000 mm²"
      - given: {sigma_s: 360 MPa, eps_near: 0.5 ‰, eps_far: -2 ‰, h: 1 m, A_sl: 8000 mm2, A_b: 4000 mm2, e_b: 200 mm,
                f_ck: 35 MPa, f_yk: 500 MPa}
        expect: {Delta_sigma_s: 50 MPa, status: fail}
        source: "By hand: 2.5 ‰ per metre over 100 mm"
