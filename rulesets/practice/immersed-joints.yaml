format: 1
ruleset: practice

parameters:
  joint_rotation_limit:
    means: indicative limit on the kink at a joint of an immersed tunnel
    value: 10 mrad
    valid: joint_rotation_limit > 0
    set_by: project
    source: &deformation {document: Van Lagen (2016), clause: "4.4"}
    backing: secondary
  gina_safety:
    means: least contact pressure of a Gina over the water pressure
    value: 2.5
    source: &gina {document: Van Lagen (2016), clause: 4.5.2.1.2}
    backing: secondary
  gina_least_compression:
    means: least compression of a Gina
    value: 30 mm
    source: *gina
    backing: secondary
  escape_speed:
    means: speed of people who flee
    value: 2.8 m/s
    valid: escape_speed > 0
    set_by: project
    source: &inflow {document: Van Lagen (2016), clause: A3.5}
    backing: secondary
  escape_depth:
    means: depth of water that ends the escape
    value: 1 m
    source: *inflow
    backing: secondary

steps:
  u_joint:
    is: u_0 + theta_v * z_v + theta_h * z_h
    means: opening of the joint at the seal

rules:
  - id: immersed.keys-vertical
    title: Shear keys under vertical load
    source: &keys {document: Van Lagen (2016), clause: 7.4.2}
    backing: secondary
    subject: tunnel_joint
    situations: &ultimate [persistent, accidental]
    covers: shear
    require: V_v <= V_Rd_v
    examples:
      - given: {V_v: 15000 kN, V_Rd_v: 18500 kN}
        expect: {utilisation: 0.8108, status: pass}
        source: Van Lagen (2016), 7.4.2.2
      - given: {V_v: 32380 kN, V_Rd_v: 19200 kN}
        expect: {utilisation: 1.686, status: fail}
        source: "By hand: 32.38/(3 × 6.4)"

  - id: immersed.keys-plan
    title: Shear keys under load in plan
    source: *keys
    backing: secondary
    subject: tunnel_joint
    situations: *ultimate
    when: V_h > 0
    require: V_h <= V_Rd_h
    examples:
      - given: {V_h: 3600 kN, V_Rd_h: 1990 kN}
        expect: {utilisation: 1.81, status: fail}
        source: Van Lagen (2016), 7.4.2.2
      - given: {V_h: 1500 kN, V_Rd_h: 3000 kN}
        expect: {utilisation: 0.5, status: pass}
        source: "By hand: 1.5/3"

  - id: immersed.joint-rotation
    title: Rotation of a joint
    source: *deformation
    backing: secondary
    subject: tunnel_joint
    situations: *ultimate
    covers: rotation
    require: sqrt(theta_v**2 + theta_h**2) <= joint_rotation_limit
    unit: mrad
    examples:
      - given: {theta_v: 9.746 mrad, theta_h: 0 mrad}
        expect: {utilisation: 0.9746, status: pass}
        source: Van Lagen (2016), A3.4, recomputed
      - given: {theta_v: 9 mrad, theta_h: 12 mrad}
        expect: {utilisation: 1.5, status: fail}
        source: "By hand: 15/10"

  - id: immersed.seal
    title: Elongation of the Omega seal or the waterstop
    note: An Omega stretches no further than its arc. A waterstop is taken to tear when the keys of its joint fail.
    source: {document: Van Lagen (2016), clause: "4.5.2, tables 2 and 3"}
    backing: secondary
    subject: tunnel_joint
    situations: *ultimate
    covers: watertightness
    steps:
      u_seal:
        fallback: true
        table:
          by: seal
          rows: {OS 240-40: "60[mm]", OS 300-70: "65[mm]", "OS 360-100, OS 400-100": "90[mm]", W10U: "38[mm]",
                 "W9U, W9U-I": "46[mm]", "W9CU, W9CU-I": "74[mm]"}
      r_omega:
        fallback: true
        table:
          by: seal
          rows: {OS 240-40: "40[mm]", OS 300-70: "70[mm]", "OS 360-100, OS 400-100": "100[mm]",
                 "W10U, W9U, W9U-I, W9CU, W9CU-I": "0[mm]"}
      u_arc:
        is: (pi - 2) * r_omega
        means: elongation that straightens the arc
      u_Rd:
        means: elongation that the seal can take
        cases:
          Omega seal: {when: immersion, is: "min(u_seal, u_arc)", backing: ruling}
          keys have failed: {when: V_v > V_Rd_v or (V_h > 0 and V_h > V_Rd_h), is: "0[mm]"}
          waterstop: {is: u_seal}
    require: u_joint <= u_Rd
    examples:
      - given: &omega {immersion: true, seal: OS 240-40, u_0: 10 mm, theta_v: 5 mrad, z_v: 7 m, theta_h: 0 mrad, z_h: 29 m}
        expect: {u_joint: 45 mm, u_Rd: 45.66 mm, utilisation: 0.9855, status: pass}
        source: Van Lagen (2016), A1.2.1.1, recomputed
      - given: {<<: *omega, seal: OS 300-70, theta_h: 1 mrad}
        expect: {u_joint: 74 mm, u_Rd: 65 mm, status: fail}
        source: "By hand: 10 + 35 + 29 mm against table 2"
      - given: {<<: *omega, seal: OS 400-100}
        expect: {u_Rd: 90 mm, u_arc: 114.2 mm}
        source: Van Lagen (2016), table 2
      - given: &waterstop {<<: *omega, immersion: false, seal: W9U-I, V_v: 5 MN, V_Rd_v: 9 MN, V_h: 0 MN}
        expect: {u_Rd: 46 mm, status: pass}
        source: Van Lagen (2016), table 3
      - given: {<<: *waterstop, seal: W10U}
        expect: {u_Rd: 38 mm, status: fail}
        source: Van Lagen (2016), table 3
      - given: {<<: *waterstop, seal: W9CU}
        expect: {u_Rd: 74 mm, status: pass}
        source: Van Lagen (2016), table 3
      - given: {<<: *waterstop, V_h: 3.6 MN, V_Rd_h: 2 MN}
        expect: {u_Rd: 0 mm, status: fail}
        source: Van Lagen (2016), 4.5.2.2

  - id: immersed.gina-compression
    title: Remaining compression of the Gina
    source: *gina
    backing: secondary
    subject: tunnel_joint
    situations: *ultimate
    when: immersion
    require: gina_least_compression <= c_0 - u_joint
    examples:
      - given: {immersion: true, c_0: 70 mm, u_joint: 13 mm}
        expect: {utilisation: 0.5263, status: pass}
        source: "By hand: 30/57"
      - given: {immersion: true, c_0: 70 mm, u_joint: 45 mm}
        expect: {utilisation: 1.2, status: fail}
        source: "By hand: 30/25"

  - id: immersed.gina-contact
    title: Contact pressure of the Gina
    source: *gina
    backing: secondary
    subject: tunnel_joint
    situations: *ultimate
    when: immersion
    require: gina_safety * p_water <= (1 - relaxation) * F_open / b_contact
    unit: kPa
    examples:
      - given: &contact {immersion: true, p_water: 240 kPa, relaxation: 0.4, F_open: 250 kN/m, b_contact: 200 mm}
        expect: {utilisation: 0.8, status: pass}
        source: "By hand: 600 against 0.6 × 1250 kPa"
      - given: {<<: *contact, F_open: 100 kN/m}
        expect: {utilisation: 2, status: fail}
        source: "By hand: 600 against 0.6 × 500 kPa"

  - id: immersed.gina-force
    title: Force in the Gina
    source: *gina
    backing: secondary
    subject: tunnel_joint
    situations: *ultimate
    when: immersion
    require: F_closed <= F_Rd_gina
    examples:
      - given: {immersion: true, F_closed: 900 kN/m, F_Rd_gina: 1500 kN/m}
        expect: {utilisation: 0.6, status: pass}
        source: "By hand: 900/1500"
      - given: {immersion: true, F_closed: 1800 kN/m, F_Rd_gina: 1500 kN/m}
        expect: {utilisation: 1.2, status: fail}
        source: "By hand: 1800/1500"

  - id: immersed.through-crack
    title: Cracking along the tunnel
    note: With the usual light steel along the tunnel, the cracking moment is also the ultimate moment.
    source: {document: Van Lagen (2016), clause: A3.3}
    backing: secondary
    subject: tunnel_beam
    situations: *ultimate
    covers: cracking
    steps:
      W_t:
        means: section modulus of the stretched slab
        cases:
          sagging: {when: M_v >= 0, is: W_bottom}
          hogging: {is: W_top}
      M_cr_v:
        is: f_ctm * W_t
        means: cracking moment in elevation
    require: abs(M_v) + abs(M_h) * W_t / W_side <= M_cr_v
    unit: MNm
    examples:
      - given: &study {M_v: 651700 kNm, M_h: 0 kNm, W_bottom: 245.2 m3, W_top: 200 m3, W_side: 500 m3, f_ctm: 3.8 MPa}
        expect: {M_cr_v: 931.8 MNm, utilisation: 0.6994, status: pass}
        source: Van Lagen (2016), A3.3, recomputed
      - given: {<<: *study, M_v: -651700 kNm, M_h: 400000 kNm}
        expect: {utilisation: 1.068, status: fail}
        source: "By hand: (651.7/200 + 400/500)/3.8"

  - id: immersed.escape
    title: Escape from a tube that floods
    note: The head stays constant, and the gap has no losses.
    source: *inflow
    backing: secondary
    subject: flooded_tube
    situations: [accidental]
    covers: escape
    valid: w_gap >= 1[mm]
    steps:
      v_in:
        is: sqrt(2 * Delta_p / 1000[kg/m3])
        means: speed of the water
      Q_in:
        is: v_in * w_gap * l_gap
        means: inflow
        unit: m3/s
      t_fill:
        is: V_tube / Q_in
        means: time to fill the tube
        unit: min
      t_water:
        is: min(escape_depth * A_floor / Q_in, t_fill)
        means: time until the water is too deep
        unit: min
    require: l_escape / escape_speed <= t_water
    unit: min
    examples:
      - given: &breach {Delta_p: 380 kPa, w_gap: 45 mm, l_gap: 30 m, V_tube: 148500 m3, A_floor: 27000 m2, l_escape: 500 m}
        expect: {v_in: 27.57 m/s, Q_in: 37.22 m3/s, t_fill: 66.5 min, t_water: 12.09 min, status: pass}
        source: Van Lagen (2016), A3.5, recomputed
      - given: {<<: *breach, A_floor: 2700 m2}
        expect: {utilisation: 2.461, status: fail}
        source: "By hand: 178.6 s against 2700/37.22 s"
      - given: {<<: *breach, w_gap: 0.5 mm}
        expect: {status: out-of-range}
        source: Van Lagen (2016), A3.5
