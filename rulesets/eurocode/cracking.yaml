format: 1
ruleset: eurocode

parameters:
  crack_combination:
    means: combination under which the crack width is limited
    value: quasi-permanent
    one_of: [frequent, quasi-permanent]
    source: {document: "EN 1992-1-1:2004", clause: table 7.1N}
    backing: secondary
  k_t:
    means: "duration of the load: 0.4 long-term, 0.6 short-term"
    value: 0.4
    source: {document: "EN 1992-1-1:2004", clause: 7.3.4(2)}
    backing: secondary
  k_3:
    means: share of the cover in the crack spacing
    value: 3.4
    source: &spacing {document: "EN 1992-1-1:2004", clause: 7.3.4(3)}
    backing: secondary
  k_4:
    means: share of the bond length in the crack spacing
    value: 0.425
    source: *spacing
    backing: secondary
  tightness_class:
    means: tightness class of members with a wet face
    value: 2
    valid: tightness_class in (0, 1, 2, 3)
    set_by: project
    source: {document: "EN 1992-3:2006", clause: table 7.105}
    backing: ruling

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
  h_c_eff:
    means: depth of the concrete that works with the bars
    cases:
      with a compression zone: {when: eps_near > 0, is: "min(2.5 * (h - d), (h - x) / 3, h / 2)"}
      tension at both faces: {is: "min(2.5 * (h - d), h / 2)"}
  rho_p_eff:
    is: A_sl / (b * h_c_eff)
    means: steel ratio in that concrete
    equation: "7.10"
  alpha_e:
    is: E_s / E_cm
    means: modular ratio
  Delta_eps:
    is: max(sigma_s - k_t * f_ctm * (1 + alpha_e * rho_p_eff) / rho_p_eff, 0.6 * sigma_s) / E_s
    means: mean strain of the bars less that of the concrete
    unit: ‰
    equation: "7.9"
  k_2:
    means: distribution of the strain
    cases:
      with a compression zone: {when: x > 0, is: 0.5}
      wholly in tension: {is: "(eps_near + eps_far) / (2 * min(eps_near, eps_far))", equation: "7.13"}
  s_r_bond:
    is: k_3 * c + 0.8 * k_2 * k_4 * phi / rho_p_eff
    means: crack spacing set by the bond of ribbed bars
    equation: "7.11"
  s_r_close:
    is: s_r_bond
    means: crack spacing for close bars
  s_r_max:
    means: largest crack spacing
    cases:
      close bars: {when: spacing <= 5 * (c + phi / 2), is: s_r_close}
      wide bars: {is: 1.3 * (h - x), equation: "7.14"}
  w_k:
    means: crack width
    unit: mm
    cases:
      bars in tension: {when: sigma_s > 0, is: s_r_max * Delta_eps, equation: "7.8"}
      bars not in tension: {is: 0}
  w_max:
    means: limit of the crack width
    table:
      by: exposure
      rows: {"X0, XC1": "0.4[mm]", "XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3": "0.3[mm]"}
    equation: table 7.1N
  x_min:
    is: min(50[mm], 0.2 * h)
    means: least compression zone that stops a through crack
    source: {document: "EN 1992-3:2006", clause: 7.3.1(112)}
    backing: unconfirmed
  phi_creep: {fallback: true, value: 0}

rules:
  - id: ec2.crack-width
    title: Crack width
    source: {document: "EN 1992-1-1:2004", clause: 7.3.4}
    backing: secondary
    subject: concrete_section
    situations: [quasi-permanent, frequent]
    covers: cracking
    when: situation == crack_combination
    valid: &range ["12[MPa] <= f_ck <= f_ck_max", sigma_s <= f_yk]
    require: w_k <= w_max
    examples:
      - given: {b: 1 m, h: 1200 mm, d: 1124 mm, A_sl: 8042.5 mm2, d_2: 80 mm, A_s2: 2454 mm2, c: 60 mm, phi: 32 mm,
                spacing: 100 mm, f_ck: 35 MPa, f_yk: 500 MPa, M_Ed: 2000 kNm, N_Ed: 0 kN, exposure: XS2}
        expect: {x: 273.37 mm, sigma_s: 240.58 MPa, s_r_max: 332.52 mm, w_k: 0.33703 mm, status: fail}
        source: structuralcodes 0.7.2

  - id: ec2-3.compression-zone
    title: Compression zone against through cracks
    source: {document: "EN 1992-3:2006", clause: 7.3.1(112)}
    backing: unconfirmed
    subject: concrete_section
    situations: [quasi-permanent]
    when: wet_face and tightness_class >= 2
    valid: tightness_class <= 2
    require: x_min <= x
    examples:
      - given: {b: 1 m, h: 1000 mm, d: 900 mm, A_sl: 25900 mm2, d_2: 0 mm, A_s2: 0 mm2, E_cm: 30000 MPa,
                E_s: 210000 MPa, M_Ed: 4400 kNm, N_Ed: 0 kN, wet_face: true}
        expect: {x: 418 mm, utilisation: 0.1196}
        source: Van Lagen (2016), A3.1.2, recomputed

  - id: ec2-3.through-crack
    title: Width of a through crack
    source: {document: "EN 1992-3:2006", clause: 7.3.1(111)}
    backing: secondary
    subject: concrete_section
    situations: [quasi-permanent]
    when: wet_face and tightness_class == 1 and x < x_min
    valid: *range
    steps:
      w_k1:
        is: min(max(0.2[mm] - 0.15[mm] * (h_D / h - 5) / 30, 0.05[mm]), 0.2[mm])
        means: limit for the gradient of the water
    require: w_k <= w_k1
    examples:
      - given: {h: 300 mm, h_D: 6 m, x: 0 mm, w_k: 0.1 mm, sigma_s: 100 MPa, f_ck: 35 MPa, f_yk: 500 MPa,
                wet_face: true, tightness_class: 1}
        expect: {w_k1: 0.125 mm, utilisation: 0.8}
        source: "By hand: 0.20 − 0.15 × (20 − 5)/30 mm"
