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
  f_ck_max_shear:
    means: highest strength class for shear
    is: f_ck_max
    source: {document: "EN 1992-1-1:2004", clause: 3.1.2(2)}
    backing: secondary
  links_at_80_percent:
    means: the links work at no more than 0.8 f_yk, which allows a higher strut strength
    value: false
    set_by: project
    source: {document: "EN 1992-1-1:2004", clause: "6.2.3(3), note 2"}
    backing: secondary

steps:
  k:
    is: min(1 + sqrt(200[mm] / d), 2.0)
    means: size factor
  rho_l:
    fallback: true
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
  nu_1:
    means: strength factor of the struts
    cases:
      links at full strength: {when: not links_at_80_percent, is: nu}
      links at 80 %: {when: "f_ck <= 60[MPa]", is: 0.6, equation: 6.10aN}
      links at 80 %, high strength: {is: "max(0.9 - f_ck / 200[MPa], 0.5)", equation: 6.10bN}
  r_cp:
    is: N_Ed / (A_c * f_cd)
    means: mean axial stress over the design strength
  alpha_cw:
    means: effect of prestress on the struts
    cases:
      no prestress: {when: not prestressed or r_cp <= 0, is: 1}
      light prestress: {when: r_cp <= 0.25, is: 1 + r_cp, equation: 6.11aN}
      moderate prestress: {when: r_cp <= 0.5, is: 1.25, equation: 6.11bN}
      heavy prestress: {when: r_cp < 1, is: 2.5 * (1 - r_cp), equation: 6.11cN}
  f_ywd:
    means: design yield strength of the links
    cases:
      links at 80 %: {when: links_at_80_percent, is: "min(0.8 * f_yk, f_yd)", backing: unconfirmed}
      links at full strength: {is: f_yd}
  cot_alpha:
    means: cotangent of the angle of the links
    cases:
      vertical links: {when: "alpha == 90[deg]", is: 0}
      inclined links: {is: 1 / tan(alpha)}
  cot_theta_best:
    is: sqrt(max(alpha_cw * nu_1 * f_cd * b_w * s / (A_sw * f_ywd * sin(alpha)) - 1, 1))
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
    cases:
      links shorter than the crack:
        when: given(l_links) and l_links / z < cot_theta + cot_alpha
        is: A_sw / s * l_links * f_ywd * sin(alpha)
        backing: ruling
      vertical links: {when: "alpha == 90[deg]", is: A_sw / s * z * f_ywd * cot_theta, equation: "6.8"}
      inclined links: {is: A_sw / s * z * f_ywd * (cot_theta + cot_alpha) * sin(alpha), equation: "6.13"}
  V_Rd_max:
    means: crushing resistance of the struts
    cases:
      vertical links:
        when: alpha == 90[deg]
        is: alpha_cw * b_w * z * nu_1 * f_cd * cot_theta / (1 + cot_theta**2)
        equation: "6.9"
      inclined links:
        is: alpha_cw * b_w * z * nu_1 * f_cd * (cot_theta + cot_alpha) / (1 + cot_theta**2)
        equation: "6.14"
  V_Rd_links:
    is: min(V_Rd_s, V_Rd_max)
    means: resistance of the truss; the cap keeps the steel that counts within 6.12
  V_ccd:
    is: abs(M_Ed) / z * taper
    means: shear carried by an inclined chord
    source: {document: "EN 1992-1-1:2004", clause: 6.2.1(2)}
    backing: unconfirmed
  V_Rd:
    means: shear resistance with links
    cases:
      inclined chord: {when: taper != 0, is: "max(V_Rd_c, V_Rd_links + V_ccd)"}
      parallel chords: {is: "max(V_Rd_c, V_Rd_links)"}
    source: {document: "EN 1992-1-1:2004", clause: 6.2.1(3) to (5)}
    backing: ruling
  alpha: {fallback: true, value: 90 deg}
  V_Rd_6_5:
    is: 0.5 * b_w * d * nu * f_cd
    means: crushing limit of a member without links
    equation: "6.5"
  z:
    fallback: true
    is: 0.9 * d
    means: lever arm, taken at this value under axial force too
    source: {document: "EN 1992-1-1:2004", clause: 6.2.3(1)}
    backing: ruling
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
    valid: &strengths 12[MPa] <= f_ck <= f_ck_max_shear
    require: abs(V_Ed) <= V_Rd_c
    examples:
      - given: {h: 1200 mm, d: 1100 mm, b: 1 m, A_sl: 8042 mm2, f_ck: 35 MPa, N_Ed: 1500 kN, V_Ed: 700 kN}
        expect: {V_Rd_c: 761.08 kN, status: pass}
        source: structuralcodes 0.7.2
      - given: {h: 1600 mm, d: 1500 mm, b: 1 m, A_sl: 2454 mm2, f_ck: 45 MPa, N_Ed: 800 kN, V_Ed: -700 kN}
        expect: {v_min: 0.374493 MPa, V_Rd_c: 674.24 kN, status: fail}
        source: structuralcodes 0.7.2
      - given: {h: 250 mm, d: 190 mm, b: 1 m, A_sl: 4909 mm2, f_ck: 55 MPa, N_Ed: 3000 kN, alpha_cc: 0.85, V_Ed: 300 kN}
        expect: {k: 2, rho_l: 0.02, V_Rd_c: 396.14 kN}
        source: structuralcodes 0.7.2
      - given: {h: 800 mm, d: 720 mm, b: 1 m, A_sl: 10000 mm2, f_ck: 30 MPa, N_Ed: -4200 kN, V_Ed: 1 kN}
        expect: {V_Rd_c: 0 kN, status: fail}
        source: structuralcodes 0.7.2
      - given: {h: 600 mm, d: 530 mm, b: 1 m, A_sl: 4021 mm2, f_ck: 35 MPa, N_Ed: 4000 kN, V_Ed: 800 kN, situation: accidental}
        expect: {V_Rd_c: 846.63 kN}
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
    valid:
      - *strengths
      - &struts not prestressed or r_cp < 1
      - 1 <= cot_theta <= cot_theta_max
      - 45[deg] <= alpha <= 90[deg]
    require: abs(V_Ed) <= V_Rd
    examples:
      - given: {h: 1200 mm, d: 1100 mm, b: 1 m, A_sl: 8042 mm2, A_sw: 804 mm2, s: 300 mm, f_ck: 35 MPa,
                f_yk: 500 MPa, N_Ed: 3000 kN, V_Ed: 3000 kN}
        expect: {cot_theta: 2.5, V_Rd_s: 2883.91 kN, V_Rd_max: 4110.21 kN, status: fail}
        source: structuralcodes 0.7.2
      - given: {h: 1000 mm, d: 910 mm, b: 1 m, A_sl: 0 mm2, A_sw: 1005 mm2, s: 250 mm, alpha: 45 deg, cot_theta: 1.5,
                f_ck: 45 MPa, f_yk: 500 MPa, N_Ed: 4500 kN, V_Ed: 2000 kN, prestressed: true}
        expect: {alpha_cw: 1.15, V_Rd_s: 2530.5 kN, V_Rd_max: 10693.6 kN, status: pass}
        source: structuralcodes 0.7.2
      - given: {h: 500 mm, d: 440 mm, b: 1 m, A_sl: 0 mm2, A_sw: 565 mm2, s: 200 mm, cot_theta: 2, f_ck: 70 MPa,
                f_yk: 500 MPa, N_Ed: 8000 kN, V_Ed: 800 kN, prestressed: true, links_at_80_percent: true}
        expect: {alpha_cw: 1.25, V_Rd_s: 894.96 kN, V_Rd_max: 5082 kN}
        source: structuralcodes 0.7.2
      - given: {h: 600 mm, d: 530 mm, b: 1 m, A_sl: 0 mm2, A_sw: 1608 mm2, s: 150 mm, f_ck: 40 MPa, f_yk: 500 MPa,
                N_Ed: 12000 kN, V_Ed: 2000 kN, prestressed: true}
        expect: {alpha_cw: 0.625, cot_theta: 1, V_Rd_links: 2003.4 kN}
        source: structuralcodes 0.7.2
      - given: {d: 1000 mm, b: 1 m, V_Rd_c: 500 kN, A_sw: 1000 mm2, s: 250 mm, f_ck: 45 MPa, f_yk: 500 MPa,
                links_at_80_percent: true, l_links: 720 mm, taper: 0.1, M_Ed: 900 kNm, V_Ed: 1200 kN}
        expect: {nu_1: 0.6, cot_theta: 1, V_Rd_s: 1152 kN, V_Rd: 1252 kN}
        source: "By hand: 4 × 720 × 400 N, and 900/0.9 × 0.1 kN in the chord"

  - id: ec2.shear-links-45
    title: Shear with links and struts at 45°
    source: {document: "EN 1992-1-1:2004", clause: 6.2.3(3)}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    purpose: comparison
    when: has_links and not near_support and alpha == 90[deg]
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
      - given: {d: 1000 mm, b: 1 m, V_Rd_c: 500 kN, A_sw: 1000 mm2, s: 250 mm, f_ck: 45 MPa, f_yk: 500 MPa,
                M_Ed: 0 kNm, V_Ed: 1200 kN, situation: accidental}
        expect: {V_Rd_45: 1800 kN, status: pass}
        source: "By hand: 4 × 900 × 500 N"

  - id: ec2.strut-crushing
    title: Crushing of the compression struts
    source: {document: "EN 1992-1-1:2004", clause: "6.2.2(6), 6.2.3(3)"}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    covers: crushing
    irreplaceable: true
    valid: [*strengths, *struts, not has_links or 1 <= cot_theta <= cot_theta_max]
    steps:
      V_Rd_crush:
        means: crushing limit
        cases:
          with links: {when: has_links, is: V_Rd_max}
          without links: {is: V_Rd_6_5}
    require: abs(V_Ed) <= V_Rd_crush
    examples:
      - given: {d: 1100 mm, b: 1 m, f_ck: 35 MPa, V_Ed: 700 kN}
        expect: {V_Rd_crush: 6622 kN, status: pass}
        source: structuralcodes 0.7.2
      - given: {h: 1200 mm, d: 1100 mm, b: 1 m, A_sw: 804 mm2, s: 300 mm, f_ck: 35 MPa, f_yk: 500 MPa, V_Ed: 4200 kN}
        expect: {V_Rd_crush: 4110.21 kN, status: fail}
        source: structuralcodes 0.7.2

  - id: ec2.high-thrust
    title: Thrust low enough for the struts to keep their strength
    note: Members without prestress take α_cw = 1. Above 0.6 f_cd equation 6.11N would give less than that.
    source: {document: "EN 1992-1-1:2004", clause: "6.2.3(3), note 3"}
    backing: ruling
    subject: concrete_section
    situations: *ultimate
    purpose: advice
    when: has_links and not prestressed
    require: r_cp <= 0.6
    examples:
      - given: {has_links: true, b: 1 m, h: 500 mm, f_ck: 45 MPa, N_Ed: 10500 kN}
        expect: {r_cp: 0.7, status: fail}
        source: "By hand: 21 MPa over 30 MPa"
      - given: {has_links: true, b: 1 m, h: 500 mm, f_ck: 45 MPa, N_Ed: 4500 kN}
        expect: {utilisation: 0.5}
        source: "By hand: 9 MPa over 0.6 × 30 MPa"
