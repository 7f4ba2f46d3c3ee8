format: 1
ruleset: eurocode

parameters:
  rho_max:
    means: most longitudinal steel, as a share of the concrete
    value: 0.04
    source: &longitudinal {document: "EN 1992-1-1:2004", clause: 9.2.1.1}
    backing: secondary
  k_rho_w:
    means: coefficient of the least ratio of links
    value: 0.08
    source: {document: "EN 1992-1-1:2004", clause: "9.2.2(5), (9.5N)"}
    backing: secondary

steps:
  face_in_tension:
    is: M_t > N_Ed * h / 6
    means: moment and axial force together stretch this face
  A_s_9_1N:
    is: max(0.26 * f_ctm / f_yk, 0.0013) * b * d
    means: least tension steel
    unit: mm2
    equation: 9.1N
  A_s_min_bending:
    is: A_s_9_1N
    means: least tension steel under the chosen annex
    unit: mm2
  gap: {fallback: true, is: spacing - phi}
  rho_w:
    means: ratio of the links
    equation: "9.4"
    cases:
      with links: {when: has_links, is: A_sw / (s * b_w * sin(alpha))}
      without links: {is: 0}
  rho_w_min:
    is: k_rho_w * sqrt(f_ck / 1[MPa]) / (f_yk / 1[MPa])
    means: least ratio of the links
    equation: 9.5N
  s_l_max_beam:
    is: 0.75 * d * (1 + cot_alpha)
    means: widest spacing of the links along a beam
    equation: 9.6N
  s_t_max_beam:
    is: min(0.75 * d, 600[mm])
    means: widest spacing of the legs across a beam
    equation: 9.8N
  UC_spacing:
    means: spacing over its limit
    cases:
      without links: {when: not has_links, is: 0}
      hoops of a tube: {when: given(t_wall), is: s / s_l_max_beam}
      beam or column: {when: 'member_type in ("beam", "column")', is: "max(s / s_l_max_beam, s_t / s_t_max_beam)"}
      slab or wall: {is: "max(s / (0.75 * d * (1 + cot_alpha)), s_t / (1.5 * d), 200[mm] / h)", backing: unconfirmed}

rules:
  - id: ec2.minimum-steel
    title: Least longitudinal steel
    source: {document: "EN 1992-1-1:2004", clause: "9.2.1.1(1), 9.5.2(2), 9.6.2(1)"}
    backing: secondary
    subject: concrete_section
    situations: &ultimate [persistent, transient, accidental]
    covers: detailing
    steps:
      A_s_min_total:
        means: least steel at both faces together
        unit: mm2
        cases:
          column: {when: member_type == "column", is: "max(0.10 * N_Ed / f_yd, 0.002 * A_c)", equation: 9.12N}
          wall, or wholly compressed: {when: member_type == "wall" or not face_in_tension, is: 0.002 * A_c, backing: unconfirmed}
          slab or beam in bending: {is: 0}
      A_s_min:
        means: least steel at this face
        unit: mm2
        cases:
          in tension: {when: face_in_tension, is: "max(A_s_min_bending, A_s_min_total - A_s2)"}
          in compression: {is: "max(A_s_min_total - A_s2, 0)"}
    require: A_s_min <= A_sl
    examples:
      - given: {b: 1 m, h: 1400 mm, d: 1300 mm, f_ck: 35 MPa, f_yk: 500 MPa, A_sl: 2454 mm2, A_s2: 0 mm2, N_Ed: 0 kN, M_Ed: 1 kNm}
        expect: {A_s_min: 2169.93 mm2, status: pass}
        source: blue-prints 0.8.0
      - given: {b: 1 m, h: 500 mm, d: 440 mm, f_ck: 20 MPa, f_yk: 500 MPa, A_sl: 565 mm2, A_s2: 565 mm2, N_Ed: 0 kN,
                M_Ed: 1 kNm, member_type: wall}
        expect: {A_s_min: 572 mm2, A_s_min_total: 1000 mm2, status: fail}
        source: blue-prints 0.8.0; 0.002 × 500 000 mm² by hand
      - given: {b: 500 mm, h: 500 mm, f_yk: 500 MPa, A_sl: 600 mm2, A_s2: 600 mm2, N_Ed: 5000 kN, M_Ed: 0 kNm, member_type: column}
        expect: {A_s_min_total: 1150 mm2, A_s_min: 550 mm2}
        source: "By hand: 0.10 × 5 000 000/434.8"

  - id: ec2.maximum-steel
    title: Most longitudinal steel
    note: The limit is applied to both faces together.
    source: *longitudinal
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    covers: detailing
    unit: mm2
    require: A_sl + A_s2 <= rho_max * A_c
    examples:
      - {given: {b: 1 m, h: 500 mm, A_sl: 8000 mm2, A_s2: 2000 mm2}, expect: {utilisation: 0.5}, source: "By hand: 2 % of 4 %"}
      - {given: {b: 1 m, h: 250 mm, A_sl: 8000 mm2, A_s2: 4000 mm2}, expect: {utilisation: 1.2}, source: "By hand: 4.8 % of 4 %"}

  - id: ec2.bar-spacing
    title: Spacing of the main bars, and the secondary bars
    note: A face in tension takes the limit for the places of peak moment throughout.
    source: {document: "EN 1992-1-1:2004", clause: "8.2(2), 9.2.3(4), 9.3.1.1, 9.6.2(3), 9.6.3(1)"}
    backing: unconfirmed
    subject: concrete_section
    situations: [characteristic, frequent, quasi-permanent]
    steps:
      gap_min:
        is: max(phi_max, d_g + 5[mm], 20[mm])
        means: least clear distance between bars
      spacing_max:
        means: widest spacing
        cases:
          beam or column: {when: 'member_type in ("beam", "column")', is: "350[mm]"}
          slab in tension: {when: member_type == "slab" and face_in_tension, is: "min(2 * h, 250[mm])"}
          wall, or slab in compression: {is: "min(3 * h, 400[mm])"}
      UC_secondary:
        means: least secondary steel over that present
        cases:
          no secondary bars given: {when: not given(secondary_share), is: 0}
          wall: {when: member_type == "wall", is: "max(0.25, 0.0005 * A_c / A_sl) / secondary_share"}
          slab: {is: 0.20 / secondary_share}
      UC_secondary_spacing:
        means: spacing of the secondary bars over its limit
        cases:
          no secondary bars given: {when: not given(secondary_spacing), is: 0}
          wall: {when: member_type == "wall", is: "secondary_spacing / 400[mm]"}
          slab in tension: {when: face_in_tension, is: "secondary_spacing / min(3 * h, 400[mm])"}
          slab in compression: {is: "secondary_spacing / min(3.5 * h, 450[mm])"}
    require: max(gap_min / gap, spacing / spacing_max, UC_secondary, UC_secondary_spacing) <= 1
    examples:
      - given: {h: 1 m, phi: 32 mm, spacing: 100 mm, d_g: 32 mm, N_Ed: 0 kN, M_Ed: 1 kNm}
        expect: {gap_min: 37 mm, spacing_max: 250 mm, utilisation: 0.5441, status: pass}
        source: "By hand: 37 mm over 68 mm"
      - given: {h: 100 mm, phi: 8 mm, spacing: 330 mm, d_g: 8 mm, N_Ed: 100 kN, M_Ed: 0 kNm, secondary_share: 0.25}
        expect: {gap_min: 20 mm, UC_secondary: 0.8, utilisation: 1.1, status: fail}
        source: "By hand: 330 mm over 3 × 100 mm"
      - given: {b: 1 m, h: 500 mm, A_sl: 2000 mm2, phi: 20 mm, spacing: 150 mm, d_g: 16 mm, member_type: wall, secondary_share: 0.2}
        expect: {spacing_max: 400 mm, utilisation: 1.25}
        source: "By hand: 25 % over 20 %"
      - given: &sparse {h: 1 m, phi: 20 mm, spacing: 150 mm, d_g: 16 mm, N_Ed: 0 kN, M_Ed: 1 kNm, secondary_spacing: 500 mm}
        expect: {utilisation: 1.25, status: fail}
        source: "By hand: 500 mm over 400 mm"
      - {given: {<<: *sparse, N_Ed: 100 kN}, expect: {utilisation: 1.111}, source: "By hand: 500 mm over 450 mm"}
      - {given: {<<: *sparse, N_Ed: 100 kN, member_type: wall}, expect: {utilisation: 1.25}, source: "By hand: 500 mm over 400 mm"}
      - given: {phi: 40 mm, spacing: 175 mm, d_g: 16 mm, member_type: beam}
        expect: {gap_min: 40 mm, utilisation: 0.5}
        source: "By hand: 175 mm over 350 mm"

  - id: ec2.link-detailing
    title: Least ratio and widest spacing of the links
    note: A beam always needs links. Those of a slab, wall or column are checked where the concrete alone is too weak.
    source: {document: "EN 1992-1-1:2004", clause: "9.2.2, 9.3.2"}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    when: member_type == "beam" or (has_links and not near_support and abs(V_Ed) > V_Rd_c)
    require: max(rho_w_min, UC_spacing * rho_w) <= rho_w
    unit: "%"
    examples:
      - given: {member_type: beam, b: 1 m, d: 1100 mm, A_sw: 804 mm2, s: 300 mm, s_t: 250 mm, f_ck: 35 MPa, f_yk: 500 MPa}
        expect: {rho_w: 0.00268, rho_w_min: 0.000946573, s_l_max_beam: 825 mm, s_t_max_beam: 600 mm, status: pass}
        source: blue-prints 0.8.0
      - given: {member_type: beam, f_ck: 35 MPa, f_yk: 500 MPa}
        expect: {status: fail}
        source: A beam without links
      - given: {b: 1 m, h: 500 mm, d: 400 mm, A_sw: 804 mm2, s: 250 mm, s_t: 750 mm, f_ck: 35 MPa, f_yk: 500 MPa,
                V_Ed: 500 kN, V_Rd_c: 300 kN}
        expect: {utilisation: 1.25, status: fail}
        source: "By hand: 750 mm over 1.5 × 400 mm"
      - given: {member_type: beam, t_wall: 800 mm, b: 1600 mm, d: 11340 mm, A_sw: 1280 mm2, s: 200 mm, f_ck: 25 MPa, f_yk: 500 MPa}
        expect: {utilisation: 0.2}
        source: "By hand: 0.08 % over 0.4 %"
