format: 1
ruleset: eurocode-2023
title: EN 1992-1-1:2023, shear and crack width, with the recommended values
version: "1"
uses: eurocode
statement: >-
  Only shear without links, shear with vertical links (and its chord tension) and the calculated crack width follow the
  2023 edition. All other checks still come from EN 1992-1-1:2004: bending and axial force, the crushing limit, torsion, stress limits, creep,
  the limits and combination for the crack width, least steel, cover, detailing and the local checks. So do shear and
  crack width for inclined links and for tubes. No national annex to the 2023 edition is known, so its recommended
  values hold under every annex.
documents:
  EN 1992-1-1:2023: "Eurocode 2: Design of concrete structures – Part 1-1: General rules and rules for buildings, bridges and civil engineering structures. CEN, 2023."

parameters:
  gamma_C:
    means: partial factor for concrete, 2023
    cases:
      accidental: {when: situation == "accidental", is: 1.15}
      persistent or transient: {is: 1.5}
    source: &factors {document: "EN 1992-1-1:2023", clause: table 4.3}
    backing: secondary
  gamma_S:
    means: partial factor for reinforcement, 2023
    cases:
      accidental: {when: situation == "accidental", is: 1.0}
      persistent or transient: {is: 1.15}
    source: *factors
    backing: secondary
  gamma_V:
    means: partial factor for shear without links
    cases:
      accidental: {when: situation == "accidental", is: 1.15}
      persistent or transient: {is: 1.4}
    source: *factors
    backing: secondary
  k_tc:
    means: effect of sustained load; 1.0 if f_ck holds at 28 days and the load comes after 90 days
    value: 0.85
    valid: 0.85 <= k_tc <= 1
    set_by: project
    source: {document: "EN 1992-1-1:2023", clause: 5.1.6(1)}
    backing: secondary
  compression_method:
    means: how a thrust raises the shear strength
    value: k_vp
    one_of: [k_vp, k_1]
    set_by: project
    source: &no_links {document: "EN 1992-1-1:2023", clause: "8.2.1, 8.2.2"}
    backing: secondary
  nu_2023:
    means: strength factor of the compression field
    value: 0.5
    source: &links {document: "EN 1992-1-1:2023", clause: 8.2.3}
    backing: secondary
  k_w:
    means: calculated crack width over the mean one; one program gives 1.3
    value: 1.7
    source: &cracks {document: "EN 1992-1-1:2023", clause: 9.2.3}
    backing: unconfirmed
  k_b:
    means: "effect of bond on the crack spacing: 0.9 good, 1.2 poor"
    value: 1.2
    valid: 0.9 <= k_b <= 1.2
    set_by: project
    source: *cracks
    backing: unconfirmed

steps:
  f_cd:
    is: min((40[MPa] / f_ck)**(1 / 3), 1) * k_tc * f_ck / gamma_C
    means: design compressive strength
    equation: 5.3, 5.4
  f_yd:
    is: f_yk / gamma_S
    means: design yield strength
  f_ctm:
    fallback: true
    cases:
      up to C50/60: {when: "f_ck <= 50[MPa]", is: "0.3[MPa] * (f_ck / 1[MPa])**(2 / 3)"}
      high strength: {is: "1.1[MPa] * (f_ck / 1[MPa])**(1 / 3)"}
  E_cm: {fallback: true, is: "9500[MPa] * (f_cm / 1[MPa])**(1 / 3)"}
  D_lower: {fallback: true, is: d_g, source: *no_links, backing: ruling}
  d_dg:
    is: min(16[mm] + D_lower * min(1, (60[MPa] / f_ck)**2), 40[mm])
    means: roughness of the crack
  tau_Ed:
    is: abs(V_Ed) / (b_w * z)
    means: shear stress
    equation: "8.18"
  tau_Rdc_min:
    is: 11[MPa] / gamma_V * sqrt(f_ck * d_dg / (f_yd * d))
    means: least shear strength
    equation: "8.20"
  a_cs:
    is: max(abs(M_Ed / V_Ed), d)
    means: effective shear span
    equation: "8.30"
  a_v:
    means: length that sets the size effect
    cases:
      short span: {when: a_cs < 4 * d, is: sqrt(a_cs * d / 4), equation: "8.29"}
      long span: {is: d}
  k_vp:
    is: max(1 - N_Ed / abs(V_Ed) * d / (3 * a_cs), 0.1)
    means: effect of the axial force, which is positive in compression here
    equation: "8.31"
  tau_0:
    is: 0.66[MPa] / gamma_V * (100 * A_sl / (b_w * d) * f_ck / 1[MPa] * d_dg / d)**(1 / 3)
    means: shear strength of a long span without axial force
    equation: 8.27, 8.28
  k_1_thrust:
    is: min(0.5 * d / 3 / a_cs, 0.18) * A_c / (b_w * z)
    means: share of a centric thrust in the shear strength
    equation: "8.34"
  tau_Rd_c:
    means: shear strength of the concrete
    cases:
      thrust by k_1:
        when: compression_method == "k_1" and N_Ed > 0
        is: max(min(tau_0 + k_1_thrust * N_Ed / A_c, tau_0 * min(2.15 * (a_cs / d)**(1 / 6), 2.7)), tau_Rdc_min)
        equation: 8.32, 8.35
      axial force by k_vp: {is: "max(tau_0 * (d / (k_vp * a_v))**(1 / 3), tau_Rdc_min)", equation: "8.27"}
  V_Rd_c:
    is: tau_Rd_c * b_w * z
    means: shear resistance of the concrete
  cot_theta_axial:
    means: flattest compression field for steel of class B or C
    equation: "8.41"
    cases:
      tension: {when: N_Ed < 0, is: "max(2.5 + 0.1 * N_Ed / abs(V_Ed), 1)"}
      compression, shallow zone: {when: N_Ed > 0 and given(x_u) and x_u < 0.25 * d, is: "min(2.5 + 0.5 * sigma_mean / 3[MPa], 3)"}
      otherwise: {is: 2.5}
  cot_theta_limit:
    means: flattest compression field
    table: {by: ductility, rows: {A: "max(0.8 * cot_theta_axial, 1)", "B, C": cot_theta_axial}}
  sigma_w:
    is: A_sw / (b_w * s) * f_yd
    means: ρ_w f_ywd, the strength of the links spread over the web
  cot_theta_field:
    is: min(sqrt(max(nu_2023 * f_cd / sigma_w - 1, 1)), cot_theta_limit)
    means: best angle of the compression field
  cot_theta_links:
    means: length of the crack that has links, over z
    cases:
      links over a limited length: {when: given(l_links), is: "min(cot_theta_field, l_links / z)", backing: ruling}
      links throughout: {is: cot_theta_field}
  V_Rd_links:
    is: min(sigma_w * cot_theta_links, nu_2023 * f_cd / (cot_theta_field + 1 / cot_theta_field)) * b_w * z
    means: resistance of links and compression field
    equation: 8.42, 8.44
  links_count:
    is: rho_w >= rho_w_min and UC_spacing <= 1
    means: the links meet the least ratio and the widest spacing
  V_Rd:
    means: shear resistance with links
    cases:
      links too few or too far apart: {when: not links_count, is: V_Rd_c, backing: ruling}
      inclined chord: {when: taper != 0, is: "max(V_Rd_c, V_Rd_links + V_ccd)"}
      parallel chords: {is: "max(V_Rd_c, V_Rd_links)"}
  service_state:
    call: cracked_stresses
    with: {E_c: E_cm / (1 + phi_creep), N: N_Ed, M: M_t}
    gives: {x: x, sigma_s: sigma_s, eps_far: eps_far}
  a_y:
    is: c + phi / 2
    means: distance from the face to the axis of the outer bars
  h_c_bars:
    is: min(a_y + 5 * phi, 10 * phi, 3.5 * a_y) + 2 * max(h - d - a_y, 0)
    means: depth that the bars control; further layers add twice the shift of their centroid
    source: *cracks
    backing: unconfirmed
  h_c_eff:
    means: depth of the concrete that works with the bars
    cases:
      with a compression zone: {when: x > 0, is: "min(h_c_bars, h - x)"}
      wholly in tension: {is: "min(h_c_bars, h / 2)"}
  b_c_eff:
    is: b * min(10 * phi / spacing, 1)
    means: its width
    source: *cracks
    backing: unconfirmed
  rho_p_eff:
    is: A_sl / (b_c_eff * h_c_eff)
    means: steel ratio in that concrete
  Delta_eps:
    is: max(sigma_s - k_t * f_ctm * (1 + E_s / E_cm * rho_p_eff) / rho_p_eff, (1 - k_t) * sigma_s) / E_s
    means: mean strain of the bars less that of the concrete
    unit: ‰
    equation: "9.11"
  k_fl:
    means: distribution of the stress before cracking
    cases:
      with a compression zone: {when: x > 0, is: "max(0.5 * (1 + (h / 2 - h_c_eff) / (h / 2)), 0.5)", equation: "9.17"}
      wholly in tension: {is: 1, backing: ruling}
  s_r_m_cal:
    is: min(1.5 * c + k_fl * k_b * phi / (7.2 * rho_p_eff), 1.3 * (h - x) / k_w)
    means: mean crack spacing
    equation: "9.15"
  k_1_r:
    is: (h - x) / (h - a_y - x)
    means: widening of the crack from the bars to the face
    equation: "9.9"
  w_k_cal:
    means: calculated crack width
    unit: mm
    cases:
      bars in tension: {when: sigma_s > 0 and (not other_face or eps_far < 0), is: k_w * k_1_r * s_r_m_cal * Delta_eps, equation: "9.8"}
      bars not in tension: {is: 0}

rules:
  - id: ec2-2023.shear-no-links
    title: Shear without links, 2023 edition
    source: *no_links
    backing: secondary
    subject: concrete_section
    situations: &ultimate [persistent, transient, accidental]
    alternative_to: ec2.shear-no-links
    covers: shear
    when: not has_links and not near_support and V_Ed != 0
    valid: &range ["12[MPa] <= f_ck <= 100[MPa]", not given(shape)]
    require: tau_Ed <= tau_Rd_c
    examples:
      - given: {b: 1 m, d: 1100 mm, A_sl: 12000 mm2, f_ck: 35 MPa, f_yk: 500 MPa, d_g: 16 mm, M_Ed: 3000 kNm, V_Ed: 600 kN, N_Ed: 0 kN}
        expect: {tau_Rd_c: 0.488226 MPa, V_Rd_c: 483.34 kN, status: fail}
        source: eurocodepy 2027.0.12
      - given: {b: 1 m, d: 1500 mm, A_sl: 3000 mm2, f_ck: 80 MPa, f_yk: 500 MPa, D_lower: 16 mm, M_Ed: 3500 kNm, V_Ed: 500 kN, N_Ed: 0 kN}
        expect: {d_dg: 25 mm, tau_Rd_c: 0.435109 MPa, status: pass}
        source: eurocodepy 2027.0.12
      - given: {b: 1 m, d: 440 mm, A_sl: 2094 mm2, f_ck: 55 MPa, f_yk: 500 MPa, D_lower: 32 mm, M_Ed: 150 kNm, V_Ed: 500 kN, N_Ed: 4000 kN}
        expect: {d_dg: 40 mm, a_v: 220 mm, k_vp: 0.1, V_Rd_c: 676.53 kN}
        source: eurocodepy 2027.0.12
      - given: {b: 1 m, d: 910 mm, A_sl: 9000 mm2, f_ck: 35 MPa, f_yk: 500 MPa, D_lower: 22 mm, M_Ed: 1200 kNm, V_Ed: 700 kN, N_Ed: -1000 kN}
        expect: {k_vp: 1.25278, V_Rd_c: 459.11 kN}
        source: eurocodepy 2027.0.12
      - given: {b: 1 m, h: 1200 mm, d: 1100 mm, A_sl: 12000 mm2, f_ck: 35 MPa, f_yk: 500 MPa, d_g: 16 mm, M_Ed: 3000 kNm,
                V_Ed: 600 kN, N_Ed: 2700 kN, compression_method: k_1}
        expect: {tau_Rd_c: 0.5882 MPa}
        source: "By hand: 0.4882 + 1100/(6 × 5000) × 2700/990 MPa"
      - given: {b: 1 m, h: 1200 mm, d: 1100 mm, A_sl: 12000 mm2, f_ck: 35 MPa, f_yk: 500 MPa, d_g: 16 mm, M_Ed: 1320 kNm,
                V_Ed: 600 kN, N_Ed: 990 kN, compression_method: k_1}
        expect: {tau_Rd_c: 0.5716 MPa}
        source: "By hand: 0.4882 + 1100/(6 × 2200) MPa; the short span replaces d in equation 8.27 alone"
      - given: {b: 1 m, d: 1100 mm, A_sl: 12000 mm2, f_ck: 35 MPa, f_yk: 500 MPa, d_g: 16 mm, M_Ed: 3000 kNm, V_Ed: 600 kN,
                N_Ed: 0 kN, situation: accidental}
        expect: {tau_Rd_c: 0.5944 MPa}
        source: "By hand: 0.4882 × 1.4/1.15 MPa"

  - id: ec2-2023.shear-links
    title: Shear with links, 2023 edition
    note: The best angle is always taken, whatever the project gives for the 2004 edition.
    source: *links
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    alternative_to: ec2.shear-links
    covers: shear
    when: has_links and not near_support and V_Ed != 0
    valid: ["12[MPa] <= f_ck <= 100[MPa]", not given(shape), "alpha == 90[deg]"]
    require: abs(V_Ed) <= V_Rd
    examples:
      - given: {b: 1 m, z: 990 mm, A_sw: 804 mm2, s: 300 mm, f_ck: 55 MPa, f_yk: 500 MPa, ductility: B, k_tc: 1,
                V_Ed: 1500 kN, N_Ed: -4500 kN, V_Rd_c: 0 kN, h: 1200 mm, d: 1100 mm, s_t: 250 mm}
        expect: {f_cd: 32.9739 MPa, cot_theta_field: 2.2, V_Rd: 2537.84 kN, status: pass}
        source: eurocodepy 2027.0.12
      - given: {b: 1 m, z: 1 m, sigma_w: 5 MPa, has_links: true, f_ck: 30 MPa, ductility: A, V_Ed: 5000 kN, N_Ed: 0 kN,
                V_Rd_c: 0 kN, situation: accidental, k_tc: 1, links_count: true}
        expect: {cot_theta_limit: 2, cot_theta_field: 1.2683, V_Rd: 6342 kN}
        source: "By hand: √(13.043/5 − 1), times 5 MPa on 1 m²"
      - given: {b: 1 m, h: 1200 mm, d: 1100 mm, z: 1 m, x_u: 200 mm, sigma_w: 0.5 MPa, has_links: true, f_ck: 30 MPa,
                ductility: B, V_Ed: 1500 kN, N_Ed: 1800 kN, M_Ed: 1000 kNm, V_Rd_c: 0 kN, l_links: 2 m, taper: 0.1,
                links_count: true}
        expect: {cot_theta_limit: 2.75, V_Rd: 1100 kN, status: fail}
        source: "By hand: halfway to 3 at 1.5 MPa; 500 × 2 kN, and 100 kN in the chord"
      - given: {b: 1 m, h: 1200 mm, d: 1100 mm, A_sl: 12000 mm2, A_sw: 2000 mm2, s: 2 m, s_t: 250 mm, f_ck: 35 MPa,
                f_yk: 500 MPa, ductility: B, d_g: 16 mm, M_Ed: 3000 kNm, V_Ed: 600 kN, N_Ed: 0 kN}
        expect: {V_Rd: 483.34 kN, status: fail}
        source: eurocodepy 2027.0.12 for the concrete alone, since the links stand further apart than 0.75 d

  - id: ec2-2023.chord-tension
    title: Bending with the extra chord tension from shear, 2023 edition
    note: Half of the extra tension |V_Ed| cot θ of equation 8.50 goes to the tension bars, up to the peak of the moment.
    source: *links
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    alternative_to: ec2.chord-tension
    when: given(M_Ed_max) and carries_N and has_links and V_Ed != 0 and abs(V_Ed) > V_Rd_c
    valid: ["12[MPa] <= f_ck <= f_ck_max", not given(shape), "alpha == 90[deg]"]
    steps:
      M_shifted:
        is: min(abs(M_Ed) + abs(V_Ed) * z * cot_theta_field / 2, max(M_Ed_max, abs(M_Ed)))
        means: moment for which the tension bars are needed
    require: M_shifted <= M_u
    examples:
      - given: &chord {carries_N: true, M_u: 3000 kNm, f_ck: 35 MPa, d: 1000 mm, M_Ed: 2000 kNm, V_Ed: 1000 kN,
                       M_Ed_max: 4000 kNm, has_links: true, V_Rd_c: 500 kN, cot_theta_field: 3}
        expect: {M_shifted: 3350 kNm, status: fail}
        source: "By hand: 2000 + 1000 × 0.9 × 3/2"
      - {given: {<<: *chord, M_Ed_max: 2500 kNm}, expect: {M_shifted: 2500 kNm, status: pass}, source: "By hand: the peak"}

  - id: ec2-2023.crack-width
    title: Crack width, 2023 edition
    source: *cracks
    backing: secondary
    subject: concrete_section
    situations: [quasi-permanent, frequent]
    alternative_to: ec2.crack-width
    covers: cracking
    when: crack_situation
    valid: ["12[MPa] <= f_ck <= 100[MPa]", not given(shape), sigma_s <= f_yk]
    require: w_k_cal <= k_x * w_max
    examples:
      - given: {b: 1 m, h: 1200 mm, d: 1124 mm, A_sl: 8042.5 mm2, c: 60 mm, phi: 32 mm, spacing: 100 mm, x: 273.4 mm,
                sigma_s: 240.6 MPa, f_ck: 35 MPa, f_yk: 500 MPa, k_b: 0.9, exposure: XS2}
        expect: {h_c_eff: 236 mm, s_r_m_cal: 184.29 mm, w_k_cal: 0.33311 mm, status: fail}
        source: structuralcodes 0.7.2
      - given: {b: 1 m, b_c_eff: 1 m, h: 300 mm, d: 244 mm, A_sl: 565.5 mm2, c: 50 mm, phi: 12 mm, x: 130 mm,
                sigma_s: 160 MPa, f_ck: 60 MPa, f_yk: 500 MPa, k_b: 0.9, exposure: XS2}
        expect: {s_r_m_cal: 130 mm, w_k_cal: 0.158189 mm, status: pass}
        source: structuralcodes 0.7.2
      - given: {b: 1 m, h: 300 mm, d: 250 mm, A_sl: 1256.6 mm2, c: 40 mm, phi: 20 mm, spacing: 250 mm, x: 0 mm,
                sigma_s: 100 MPa, f_ck: 35 MPa, f_yk: 500 MPa, exposure: XS2}
        expect: {b_c_eff: 800 mm, h_c_eff: 150 mm, w_k_cal: 0.1404 mm}
        source: "By hand: the cap 1.3 × 300 mm, times 1.2 × 0.3 ‰"
      - given: {sigma_s: -20 MPa, f_ck: 35 MPa, f_yk: 500 MPa, exposure: XS2}
        expect: {w_k_cal: 0 mm}
        source: The bars are in compression
