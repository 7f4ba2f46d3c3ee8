format: 1
ruleset: nen6720
title: NEN 6720, the former Dutch concrete code
version: "1"
uses: eurocode
statement: >-
  Bending, shear, compression zone and deflection as Beijer (2010) applies them; this is not the whole code.
  Combinations and all other checks come from the Eurocode, which also takes over where a rule here is out of range.
documents:
  Beijer (2010): "A.J. Beijer, Ultra Rapid UnderPass: the adaptation of the URUP method for the Netherlands. Thesis, TU Delft, 2010."

parameters:
  gamma_m_s:
    means: material factor of the reinforcement
    value: 1.15
    source: &materials {document: Beijer (2010), clause: "5.1"}
    backing: secondary
  x_tight:
    means: least compression zone of a watertight member
    value: 100 mm
    source: &service {document: Beijer (2010), clause: 5.4.3}
    backing: secondary

steps:
  f_b_c:
    is: 0.6 * f_ck_cube
    means: design compressive strength
  f_b:
    is: 0.5 * (1.05[MPa] + 0.05 * f_ck_cube)
    means: design tensile strength
    note: The thesis gives only its value for B65, 2.15 MPa.
    source: *materials
    backing: unconfirmed
  E_b:
    is: 22250[MPa] + 250 * f_ck_cube
    means: modulus of the concrete
  f_s:
    is: f_yk / gamma_m_s
    means: design strength of the reinforcement
  omega:
    is: A_sl / (b * d)
    means: ratio of tension steel
    unit: "%"

rules:
  - id: nen6720.bending
    title: Bending to NEN 6720
    note: >-
      The formula ignores the axial force and takes the lever arm as 0.9 d. It is therefore used only without tension,
      with light reinforcement, and with a thrust small enough to help.
    source: {document: Beijer (2010), clause: 5.4.2}
    backing: secondary
    subject: concrete_section
    situations: &ultimate [persistent, transient, accidental]
    covers: bending
    alternative_to: ec2.bending
    when: not given(shape)
    valid: [N_Ed >= 0, "omega >= 0.27[%]", x_s <= 0.25 * d, x_s + N_Ed / (0.75 * f_b_c * b) <= 0.5 * d]
    steps:
      x_s:
        is: A_sl * f_s / (0.75 * f_b_c * b)
        means: compression zone that balances the bars
        backing: ruling
      A_s_req:
        is: abs(M_Ed) / (0.9 * d * f_s)
        means: steel needed
    require: A_s_req <= A_sl
    examples:
      - given: &slab {b: 1 m, d: 345 mm, A_sl: 2454.37 mm2, f_ck_cube: 65 MPa, f_s: 435 MPa, N_Ed: 0 kN, M_Ed: 282 kNm}
        expect: {A_s_req: 2088 mm2, utilisation: 0.8507, status: pass}
        source: Beijer (2010), 5.4.2
      - given: {<<: *slab, M_Ed: -340 kNm}
        expect: {A_s_req: 2517.3 mm2, status: fail}
        source: "By hand: 340e6 / (0.9 × 345 × 435) mm²"
      - given: {<<: *slab, N_Ed: -10 kN}
        expect: {status: out-of-range}
        source: The formula does not allow for tension

  - id: nen6720.shear
    title: Shear to NEN 6720
    note: Concrete and links add, with the struts at 45°.
    source: {document: Beijer (2010), clause: 5.4.3}
    backing: secondary
    subject: concrete_section
    situations: *ultimate
    covers: shear
    alternative_to: [ec2.shear-no-links, ec2.shear-links]
    when: not given(shape)
    valid: N_Ed >= 0
    steps:
      k_h:
        is: max(1.6 - h / 1[m], 1)
        means: size factor
      tau_1:
        is: 0.4 * f_b * max(k_h * (min(omega, 2[%]) / 1[%])**(1 / 3), 1)
        means: shear strength of the concrete
      V_b:
        is: tau_1 * b * d
        means: resistance of the concrete
      V_s:
        means: resistance of the links
        cases:
          with links: {when: has_links, is: A_sw / s * 0.9 * d * f_s}
          without links: {is: "0[kN]"}
      V_s_req:
        is: max(abs(V_Ed) - V_b, 0)
        means: what is left for links to carry
      s_req:
        is: A_sw * 0.9 * d * f_s / V_s_req
        means: widest spacing at which these links would do
    require: abs(V_Ed) <= V_b + V_s
    examples:
      - given: &wall {b: 1 m, h: 400 mm, d: 345 mm, A_sl: 2454.37 mm2, f_ck_cube: 65 MPa, f_s: 435 MPa, N_Ed: 0 kN, V_Ed: 480.5 kN}
        expect: {tau_1: 0.9213 MPa, V_b: 317.8 kN, status: fail}
        source: Beijer (2010), 5.4.3
      - given: {<<: *wall, A_sw: 100 mm2, s: 80 mm}
        expect: {V_s: 168.83 kN, s_req: 83.04 mm, status: pass}
        source: "Beijer (2010), 5.4.3; by hand, V_s is 100/80 × 0.9 × 345 × 435 N"
      - given: {<<: *wall, h: 1100 mm, d: 1000 mm}
        expect: {k_h: 1, tau_1: 0.86 MPa}
        source: "By hand: both floors act, which leaves 0.4 × 2.15 MPa"

  - id: nen6720.compression-zone
    title: Compression zone to NEN 6720
    note: The zone is that of pure bending, which a thrust only deepens.
    source: *service
    backing: secondary
    subject: concrete_section
    situations: [quasi-permanent]
    alternative_to: ec2-3.compression-zone
    when: not given(shape) and wet_face
    valid: N_Ed >= 0
    steps:
      n_b:
        is: E_s * (1 + phi_creep) / E_b
        means: modular ratio with creep
      x_b:
        is: d * (sqrt((n_b * omega)**2 + 2 * n_b * omega) - n_b * omega)
        means: depth of the compression zone
    require: x_tight <= x_b
    examples:
      - given: &roof {b: 1 m, d: 345 mm, A_sl: 2454.37 mm2, f_ck_cube: 65 MPa, phi_creep: 2, N_Ed: 0 kN, wet_face: true}
        expect: {n_b: 15.58, x_b: 128.6 mm, status: pass}
        source: Beijer (2010), 5.4.3, with its formula repaired
      - given: {<<: *roof, phi_creep: 0}
        expect: {x_b: 81.91 mm, status: fail}
        source: Beijer (2010), 5.4.3, with its formula repaired

  - id: nen6720.deflection
    title: Deflection to NEN 6702
    source: *service
    backing: secondary
    subject: urup_span
    situations: [characteristic]
    covers: deflection
    alternative_to: urup.deflection
    steps:
      w_limit:
        is: 0.004 * span
        means: limit of the deflection
    require: abs(w) <= w_limit
    examples:
      - given: {w: 24.1 mm, span: 6.4 m}
        expect: {w_limit: 25.6 mm, status: pass}
        source: Beijer (2010), 5.4.3
      - given: {w: 13 mm, span: 3.05 m}
        expect: {w_limit: 12.2 mm, status: fail}
        source: Beijer (2010), 5.4.3
