format: 1
ruleset: eurocode

parameters:
  C_Rd_c:
    means: coefficient of the concrete's shear resistance
    is: 0.18 / gamma_c
    source: &no_links {document: "EN 1992-1-1:2004", clause: 6.2.2(1)}
    backing: secondary
  k_1:
    means: share of the axial stress in the shear resistance
    value: 0.15
    source: *no_links
    backing: secondary
  cot_theta_max:
    means: flattest strut
    value: 2.5
    source: {document: "EN 1992-1-1:2004", clause: "6.2.3(2), (6.7N)"}
    backing: secondary

steps:
  k:
    is: min(1 + sqrt(200[mm] / d), 2.0)
    means: size factor
  rho_l:
    is: min(A_sl / (b_w * d), 0.02)
    means: ratio of tension steel
  sigma_cp:
    is: min(N_Ed / A_c, 0.2 * f_cd)
    means: axial stress that counts
  v_min:
    is: 0.035[MPa] * k**1.5 * sqrt(f_ck / 1[MPa])
    means: least shear strength
    equation: 6.3N
  v_c:
    is: C_Rd_c * k * (100 * rho_l * f_ck / 1[MPa])**(1 / 3) * 1[MPa]
    means: shear strength without axial force
    equation: 6.2a
  V_Rd_c:
    is: max(max(v_c, v_min) + k_1 * sigma_cp, 0) * b_w * d
    means: shear resistance of the concrete
    equation: 6.2a, 6.2b
  nu:
    is: 0.6 * (1 - f_ck / 250[MPa])
    means: strength factor for concrete cracked in shear
    equation: 6.6N
  f_ywd:
    is: f_yd
    means: design yield strength of the links
  cot_theta_best:
    is: sqrt(max(nu * f_cd * b_w * s / (A_sw * f_ywd) - 1, 1))
    means: strut angle at which links and struts are equally strong
  cot_theta:
    fallback: true
    cases:
      links over a limited length:
        when: given(l_links)
        is: max(min(cot_theta_best, cot_theta_max, l_links / z), 1)
      links throughout: {is: "min(cot_theta_best, cot_theta_max)"}
  V_Rd_s:
    means: shear resistance of the links
    equation: "6.8"
    cases:
      links shorter than the crack: {when: given(l_links) and l_links / z < cot_theta, is: A_sw / s * l_links * f_ywd, backing: ruling}
      links over the whole crack: {is: A_sw / s * z * f_ywd * cot_theta}
  V_Rd_max:
    is: b_w * z * nu * f_cd * cot_theta / (1 + cot_theta**2)
    means: crushing resistance of the struts
    equation: "6.9"
  V_ccd:
    is: abs(M_Ed) / z * taper
    means: shear carried by an inclined chord
    source: {document: "EN 1992-1-1:2004", clause: 6.2.1(2)}
    backing: unconfirmed
  V_Rd:
    means: shear resistance with links
    cases:
      inclined chord: {when: taper != 0, is: "max(V_Rd_c, min(V_Rd_s, V_Rd_max) + V_ccd)"}
      parallel chords: {is: "max(V_Rd_c, min(V_Rd_s, V_Rd_max))"}
  z: {fallback: true, is: 0.9 * d}
  has_links: {fallback: true, is: given(A_sw)}
  near_support: {fallback: true, value: false}
  taper: {fallback: true, value: 0}

rules:
  - id: ec2.shear-no-links
    title: Shear without links
    source: *no_links
    backing: secondary
    subject: concrete_section
    situations: &ultimate [persistent, transient, accidental]
    covers: shear
    when: not has_links and not near_support
    valid: &strengths 12[MPa] <= f_ck <= f_ck_max
    require: abs(V_Ed) <= V_Rd_c
    examples:
      - given: {h: 1200 mm, d: 1100 mm, b: 1 m, A_sl: 8042 mm2, f_ck: 35 MPa, N_Ed: 1500 kN, V_Ed: 700 kN}
        expect: {V_Rd_c: 761.08 kN, status: pass}
        source: structuralcodes 0.7.2

  - id: ec2.shear-links
    title: Shear with links
    note: Concrete and links are never added, and a member with links is never weaker than one without.
    source: {document: "EN 1992-1-1:2004", clause: 6.2.3(3)}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    covers: shear
    when: has_links and not near_support
    valid: [*strengths, 1 <= cot_theta <= cot_theta_max]
    require: abs(V_Ed) <= V_Rd
    examples:
      - given: {h: 1200 mm, d: 1100 mm, b: 1 m, A_sl: 8042 mm2, A_sw: 804 mm2, s: 300 mm, f_ck: 35 MPa,
                f_yk: 500 MPa, N_Ed: 3000 kN, V_Ed: 3000 kN}
        expect: {cot_theta: 2.5, V_Rd_s: 2883.91 kN, V_Rd_max: 4110.21 kN, status: fail}
        source: structuralcodes 0.7.2

  - id: ec2.shear-links-45
    title: Shear with links and struts at 45°
    source: {document: "EN 1992-1-1:2004", clause: 6.2.3(3)}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    purpose: comparison
    when: has_links and not near_support
    valid: *strengths
    steps:
      V_Rd_45:
        is: max(V_Rd_c, min(V_Rd_s / cot_theta, V_Rd_max * (1 + cot_theta**2) / (2 * cot_theta)) + V_ccd)
        means: the resistances at the chosen angle, scaled to 45°
    require: abs(V_Ed) <= V_Rd_45
    examples:
      - given: {h: 1100 mm, d: 1000 mm, b: 1 m, A_sl: 10000 mm2, A_sw: 894 mm2, s: 1 m, f_ck: 28 MPa, f_yk: 500 MPa,
                N_Ed: 1100 kN, V_Ed: 1000 kN, M_Ed: 0 kNm, situation: accidental}
        expect: {V_Rd_45: 809.2 kN, utilisation: 1.236}
        source: Van Lagen (2016), 7.4.1.1.3, recomputed

  - id: ec2.strut-crushing
    title: Crushing of the compression struts
    source: {document: "EN 1992-1-1:2004", clause: "6.2.2(6), 6.2.3(3)"}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    covers: crushing
    irreplaceable: true
    valid: [*strengths, not has_links or 1 <= cot_theta <= cot_theta_max]
    steps:
      V_Rd_crush:
        means: crushing limit
        cases:
          with links: {when: has_links, is: V_Rd_max}
          without links: {is: 0.5 * b_w * d * nu * f_cd, equation: "6.5"}
    require: abs(V_Ed) <= V_Rd_crush
    examples:
      - given: {d: 1100 mm, b: 1 m, f_ck: 35 MPa, V_Ed: 700 kN}
        expect: {V_Rd_crush: 6622 kN, status: pass}
        source: structuralcodes 0.7.2
