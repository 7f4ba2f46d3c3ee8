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
  w_max_XC1:
    means: limit of the crack width in X0 and XC1
    value: 0.4 mm
    source: &limits {document: "EN 1992-1-1:2004", clause: table 7.1N}
    backing: secondary
  w_max_XC:
    means: limit of the crack width in XC2 to XC4
    value: 0.3 mm
    source: *limits
    backing: secondary
  w_max_XD_XS:
    means: limit of the crack width under chlorides
    value: 0.3 mm
    source: *limits
    backing: secondary
  w_max_XD3:
    means: limit of the crack width in XD3
    is: w_max_XD_XS
    source: *limits
    backing: unconfirmed

steps:
  face_cracked:
    is: sigma_s > 0 and (not other_face or eps_far < 0)
    means: the face and its bars are in tension
  h_c_eff:
    means: depth of the concrete that works with the bars
    cases:
      wall of a tube: {when: given(t_wall), is: "min(2.5 * (c + phi / 2), t_wall / 2)", backing: ruling}
      with a compression zone: {when: eps_near > 0, is: "min(2.5 * (h - d), (h - x) / 3, h / 2)"}
      tension at both faces: {is: "min(2.5 * (h - d), h / 2)"}
  rho_p_eff:
    cases:
      wall of a tube: {when: given(t_wall), is: pi * phi**2 / (4 * spacing * h_c_eff)}
      solid section: {is: A_sl / (b * h_c_eff)}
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
      wall of a tube: {when: given(t_wall), is: 1, backing: ruling}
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
      wide bars in a tube: {when: given(t_wall), is: 1.3 * t_wall, equation: "7.14"}
      wide bars: {is: 1.3 * (h - x), equation: "7.14"}
  w_k:
    means: crack width
    unit: mm
    cases:
      uncracked prestressed tube: {when: given(t_wall) and stays_uncracked, is: 0, backing: ruling}
      bars in tension: {when: face_cracked, is: s_r_max * Delta_eps, equation: "7.8"}
      bars not in tension: {is: 0}
  w_max:
    means: limit of the crack width
    table:
      by: exposure
      rows: {"X0, XC1": w_max_XC1, "XC2, XC3, XC4": w_max_XC, "XD1, XD2, XS1, XS2, XS3": w_max_XD_XS, XD3: w_max_XD3}
    equation: table 7.1N
  M_cr:
    is: f_ctm * b * h**2 / 6
    means: cracking moment of a rectangle in pure bending
  k_x:
    value: 1
    means: factor on that limit for extra cover
  crack_situation:
    is: situation == crack_combination
    means: the crack width is limited under this combination
  sigma_mean:
    is: N_Ed / A_c
    means: mean axial stress
  k_depth:
    means: effect of uneven self-balancing stresses
    is: min(max(1 - 0.35 * (h_tight - 300[mm]) / 500[mm], 0.65), 1)
    source: &minimum {document: "EN 1992-1-1:2004", clause: 7.3.2(2)}

rules:
  - id: ec2.crack-width
    title: Crack width
    source: {document: "EN 1992-1-1:2004", clause: 7.3.4}
    backing: secondary
    subject: concrete_section
    situations: [quasi-permanent, frequent]
    covers: cracking
    when: crack_situation
    valid: ["12[MPa] <= f_ck <= f_ck_max", sigma_s <= f_yk]
    require: w_k <= k_x * w_max
    examples:
      - given: {b: 1 m, h: 1200 mm, d: 1124 mm, A_sl: 8042.5 mm2, d_2: 80 mm, A_s2: 2454 mm2, c: 60 mm, phi: 32 mm,
                spacing: 100 mm, f_ck: 35 MPa, f_yk: 500 MPa, M_Ed: 2000 kNm, N_Ed: 0 kN, exposure: XS2}
        expect: {x: 273.37 mm, sigma_s: 240.58 MPa, s_r_max: 332.52 mm, w_k: 0.33703 mm, M_cr: 770.4 kNm, status: fail}
        source: structuralcodes 0.7.2; M_cr by hand, 3.21 MPa × 0.24 m³
      - given: {b: 1 m, h: 400 mm, d: 347 mm, A_sl: 1340.4 mm2, d_2: 53 mm, A_s2: 1340 mm2, c: 45 mm, phi: 16 mm,
                spacing: 150 mm, f_ck: 55 MPa, f_yk: 500 MPa, phi_creep: 1.5, M_Ed: 210 kNm, N_Ed: 1200 kN, exposure: XC3}
        expect: {x: 196.4 mm, h_c_eff: 67.87 mm, s_r_max: 290.7 mm, w_k: 0.1077 mm, status: pass}
        source: structuralcodes 0.7.2
      - given: {b: 1 m, h: 600 mm, d: 547.5 mm, A_sl: 1636.25 mm2, d_2: 50 mm, A_s2: 1000 mm2, c: 40 mm, phi: 25 mm,
                spacing: 300 mm, f_ck: 30 MPa, f_yk: 500 MPa, k_t: 0.6, M_Ed: 200 kNm, N_Ed: 0 kN, exposure: XC1}
        expect: {s_r_max: 659.8 mm, w_k: 0.46925 mm, w_max: 0.4 mm}
        source: structuralcodes 0.7.2
      - given: {b: 1 m, h: 800 mm, d: 737.5 mm, A_sl: 4908.7 mm2, d_2: 62.5 mm, A_s2: 4908.7 mm2, c: 50 mm, phi: 25 mm,
                spacing: 100 mm, f_ck: 35 MPa, f_yk: 500 MPa, M_Ed: 0 kNm, N_Ed: -2159.83 kN, exposure: XS2, other_face: true}
        expect: {sigma_s: 220 MPa, k_2: 1, h_c_eff: 156.25 mm, w_k: 0.378 mm}
        source: structuralcodes 0.7.2
      - given: {b: 1 m, h: 500 mm, d: 440 mm, A_sl: 2000 mm2, d_2: 60 mm, A_s2: 2000 mm2, f_ck: 35 MPa, f_yk: 500 MPa,
                M_Ed: 100 kNm, N_Ed: 3000 kN, exposure: XS2}
        expect: {x: 500 mm, w_k: 0 mm}
        source: "By hand: the eccentricity of 33 mm lies within h/6"
      - given: {t_wall: 800 mm, c: 70 mm, phi: 20 mm, spacing: 100 mm, sigma_s: 100 MPa, f_ck: 45 MPa, f_yk: 500 MPa, exposure: XS2}
        expect: {h_c_eff: 200 mm, s_r_max: 670.9 mm, w_k: 0.2013 mm}
        source: "By hand: ρ = 314.2/20 000; 238 + 0.34 × 20/ρ mm; the floor 0.6 × 100/200 000"
      - given: {t_wall: 300 mm, c: 30 mm, phi: 20 mm, spacing: 250 mm, sigma_s: 100 MPa, f_ck: 45 MPa, f_yk: 500 MPa, exposure: XS2}
        expect: {s_r_max: 390 mm, w_k: 0.117 mm}
        source: "By hand: 1.3 × 300 mm × 0.3 ‰"
      - given: {t_wall: 800 mm, prestressed: true, sigma_ct: 3 MPa, sigma_s: 20 MPa, f_ck: 45 MPa, f_yk: 500 MPa, exposure: XS2}
        expect: {w_k: 0 mm}
        source: "By hand: 3 MPa is less than f_ctm, 3.8 MPa"

  - id: ec2.decompression
    title: Decompression of a prestressed section
    note: >-
      The code asks this of bonded tendons under chlorides. It is applied in every exposure, and to the whole section,
      since the place of the tendons is not known.
    source: *limits
    backing: unconfirmed
    subject: concrete_section
    situations: [frequent]
    covers: decompression
    when: prestressed
    steps:
      sigma_N:
        is: (sigma_c_uncracked - sigma_ct) / 2
        means: compression midway between the faces
      sigma_M:
        is: (sigma_c_uncracked + sigma_ct) / 2
        means: tension that bending adds at the face
    require: sigma_M <= sigma_N
    examples:
      - given: {b: 1 m, h: 600 mm, d: 550 mm, A_sl: 0 mm2, d_2: 50 mm, A_s2: 0 mm2, f_ck: 45 MPa, prestressed: true,
                N_Ed: 3000 kN, M_Ed: 240 kNm}
        expect: {sigma_N: 5 MPa, sigma_M: 4 MPa, status: pass}
        source: "By hand: N/A and M/W, with W = 0.06 m³"
      - given: {b: 1 m, h: 600 mm, d: 550 mm, A_sl: 0 mm2, d_2: 50 mm, A_s2: 0 mm2, f_ck: 45 MPa, prestressed: true,
                N_Ed: 3000 kN, M_Ed: -360 kNm}
        expect: {utilisation: 1.2, status: fail}
        source: "By hand: 6 MPa against 5 MPa"

  - id: ec2.minimum-crack-steel
    title: Least steel for crack control
    note: The steel may work at f_yk, so this keeps it from yielding at the first crack; the width is checked apart.
    source: *minimum
    backing: secondary
    subject: concrete_section
    situations: [characteristic]
    when: face_cracked
    valid: 12[MPa] <= f_ck <= f_ck_max
    steps:
      is_tie:
        is: given(t_wall) or x == 0
        means: the whole thickness is in tension
      h_star:
        is: min(h, 1000[mm])
        means: depth that counts
      k_c:
        means: distribution of the stress before cracking
        cases:
          tie: {when: is_tie, is: 1}
          compression: {when: N_Ed >= 0, is: "max(0.4 * (1 - sigma_mean / (1.5 * h / h_star * f_ctm)), 0)", equation: "7.2"}
          tension: {is: "min(0.4 * (1 - sigma_mean / (2 / 3 * f_ctm)), 1)", equation: "7.2"}
      A_ct:
        means: area in tension just before cracking
        backing: unconfirmed
        cases:
          tie: {when: is_tie or sigma_mean <= -f_ctm / 2, is: A_c}
          bending: {is: A_c * f_ctm / (2 * (f_ctm + sigma_mean))}
      sigma_s_crack:
        is: f_yk
        means: stress allowed in the steel just after cracking
      A_s_min:
        is: k_c * k_depth * f_ctm * A_ct / sigma_s_crack
        means: least area of steel in the tension zone
        equation: "7.1"
      A_s_ct:
        means: steel in that zone
        cases:
          both faces: {when: A_ct >= A_c, is: "2 * min(A_sl, (A_sl + A_s2) / 2)", backing: ruling}
          one face: {is: A_sl}
    require: A_s_min <= A_s_ct
    examples:
      - given: {b: 1 m, h: 1400 mm, A_ct: 500000 mm2, f_ck: 35 MPa, sigma_s_crack: 250 MPa, N_Ed: 2000 kN, A_sl: 2000 mm2,
                sigma_s: 100 MPa, x: 500 mm}
        expect: {k_depth: 0.65, k_c: 0.31523, A_s_min: 1315.44 mm2, status: pass}
        source: structuralcodes 0.7.2
      - given: {b: 1 m, h: 500 mm, f_ck: 20 MPa, sigma_s_crack: 200 MPa, N_Ed: -1500 kN, A_sl: 2000 mm2, A_s2: 2000 mm2,
                sigma_s: 100 MPa, x: 10 mm}
        expect: {k_depth: 0.86, k_c: 1, A_s_min: 4752.4 mm2, status: fail}
        source: structuralcodes 0.7.2
      - given: {b: 1 m, h: 250 mm, f_ck: 30 MPa, f_ctm: 3 MPa, f_yk: 500 MPa, N_Ed: 0 kN, A_sl: 600 mm2, sigma_s: 100 MPa, x: 40 mm}
        expect: {A_ct: 125000 mm2, A_s_min: 300 mm2}
        source: "By hand: 0.4 × 1 × 3 × 125 000/500"
      - given: {b: 1 m, h: 250 mm, f_ck: 30 MPa, f_ctm: 3 MPa, f_yk: 500 MPa, N_Ed: -10 kN, A_sl: 600 mm2, A_s2: 2000 mm2,
                sigma_s: 100 MPa, x: 0 mm}
        expect: {A_s_min: 1500 mm2, A_s_ct: 1200 mm2}
        source: "By hand: 3 × 250 000/500, half of it at each face"
