format: 1
ruleset: eurocode

parameters:
  k_1_punching:
    means: share of the axial stress in the punching resistance
    value: 0.1
    source: {document: "EN 1992-1-1:2004", clause: 6.4.4(1)}
    backing: unconfirmed
  k_max_punching:
    means: share of ν f_cd allowed at the loaded area; prints from before 2010 have 0.5
    value: 0.4
    source: &crushing {document: "EN 1992-1-1:2004", clause: 6.4.5(3)}
    backing: unconfirmed

steps:
  beta: {fallback: true, value: 1}
  sigma_cy: {fallback: true, value: 0 MPa}
  sigma_cz: {fallback: true, value: 0 MPa}
  links_throughout: {fallback: true, value: false}
  u_1: {fallback: true, is: u_0 + 4 * pi * d, equation: 6.4.2(1)}
  punching_links:
    is: given(A_sw) or given(phi_w) or given(s_r)
    means: the slab has links
  v_Ed:
    is: beta * abs(V_Ed) / (u_1 * d)
    means: shear stress on the control perimeter
    equation: "6.38"
  rho_punching:
    is: min(sqrt(rho_ly * rho_lz), 0.02)
    means: mean ratio of tension steel
  v_Rd_c:
    is: >-
      max(max(C_Rd_c * k * (100 * rho_punching * f_ck / 1[MPa])**(1 / 3) * 1[MPa], v_min)
      + k_1_punching * min((sigma_cy + sigma_cz) / 2, 0.2 * f_cd), 0)
    means: punching strength of the concrete
    equation: "6.47"
  A_sw_perimeter:
    means: area of the links on one perimeter
    unit: mm2
    cases:
      given: {when: given(A_sw), is: A_sw}
      from the spacing: {is: pi * phi_w**2 / 4 * u_1 / s_t}
  f_ywd_ef:
    is: min(250[MPa] + 0.25[MPa] * d / 1[mm], f_ywd)
    means: effective strength of the links
  v_Rd_cs:
    is: 0.75 * v_Rd_c + 1.5 * d / s_r * A_sw_perimeter * f_ywd_ef * sin(alpha) / (u_1 * d)
    means: punching strength with links
    equation: "6.52"
    source: {document: "EN 1992-1-1:2004", clause: 6.4.5(1)}
    backing: unconfirmed
  v_Rd:
    means: punching strength
    cases:
      with links: {when: punching_links, is: "max(v_Rd_c, v_Rd_cs)"}
      without links: {is: v_Rd_c}
  v_Rd_max:
    is: k_max_punching * nu * f_cd
    means: crushing stress at the loaded area

rules:
  - id: ec2.punching
    title: Punching
    note: A load is centric, with β = 1, unless β is given.
    source: {document: "EN 1992-1-1:2004", clause: "6.4.4, 6.4.5"}
    backing: secondary
    subject: punching
    situations: &ultimate [persistent, transient, accidental]
    covers: punching
    valid:
      - &strengths 12[MPa] <= f_ck <= f_ck_max_shear
      - &sizes beta >= 1 and d > 0
      - not punching_links or (s_r <= 0.75 * d and 45[deg] <= alpha <= 90[deg])
    require: v_Ed <= v_Rd
    examples:
      - given: {V_Ed: 5000 kN, d: 800 mm, u_0: 4 m, rho_ly: 0.016, rho_lz: 0.004, f_ck: 33.75 MPa, sigma_cy: 2 MPa}
        expect: {u_1: 14053 mm, v_Ed: 0.4447 MPa, v_Rd_c: 0.64 MPa, status: pass}
        source: "By hand: 0.12 × 1.5 × (0.8 × 33.75)^⅓ + 0.1 × 1 MPa"
      - given: {V_Ed: 12000 kN, d: 800 mm, u_1: 10 m, rho_ly: 0.008, rho_lz: 0.008, f_ck: 33.75 MPa, f_yk: 500 MPa,
                A_sw: 4600 mm2, s_r: 400 mm}
        expect: {v_Rd_cs: 1.155 MPa, status: fail}
        source: "By hand: 0.75 × 0.54 + 1.5 × 2 × 4600 × 434.8/8 000 000 MPa"
      - given: {V_Ed: 1000 kN, d: 200 mm, u_1: 4 m, rho_ly: 0.03, rho_lz: 0.03, f_ck: 32 MPa, f_yk: 500 MPa,
                phi_w: 10 mm, s_t: 200 mm, s_r: 150 mm}
        expect: {v_Rd_c: 0.96 MPa, f_ywd_ef: 300 MPa, v_Rd_cs: 1.898 MPa}
        source: "By hand: 0.12 × 2 × 64^⅓; 0.72 + 2 × 1571 × 300/800 000 MPa"

  - id: ec2.punching-outer
    title: Punching outside the links
    source: {document: "EN 1992-1-1:2004", clause: "6.4.5(4), (6.54)"}
    backing: unconfirmed
    subject: punching
    situations: *ultimate
    when: punching_links and not links_throughout and v_Ed > v_Rd_c
    valid: [*strengths, *sizes]
    require: beta * abs(V_Ed) <= v_Rd_c * u_out * d
    examples:
      - given: {V_Ed: 8000 kN, d: 800 mm, u_1: 10 m, u_out: 25 m, v_Rd_c: 0.5 MPa, f_ck: 35 MPa, s_r: 400 mm}
        expect: {utilisation: 0.8}
        source: "By hand: 8000 over 500 × 25 × 0.8"
      - given: {V_Ed: 8000 kN, d: 800 mm, u_1: 10 m, u_out: 16 m, v_Rd_c: 0.5 MPa, f_ck: 35 MPa, s_r: 400 mm}
        expect: {utilisation: 1.25}
        source: "By hand: 8000 over 500 × 16 × 0.8"

  - id: ec2.punching-crushing
    title: Crushing at the loaded area
    source: *crushing
    backing: unconfirmed
    subject: punching
    situations: *ultimate
    irreplaceable: true
    valid: [*strengths, *sizes]
    require: beta * abs(V_Ed) <= v_Rd_max * u_0 * d
    examples:
      - given: {V_Ed: 5000 kN, d: 800 mm, u_0: 4 m, f_ck: 30 MPa}
        expect: {v_Rd_max: 4.224 MPa, utilisation: 0.3699}
        source: "By hand: 0.4 × 0.528 × 20 MPa"
      - given: {V_Ed: 3000 kN, beta: 1.15, d: 800 mm, u_0: 1 m, f_ck: 30 MPa}
        expect: {utilisation: 1.021}
        source: "By hand: 3450 over 4224 × 0.8"
