format: 1
ruleset: practice

parameters:
  Ux_max:
    means: allowed movement along the tunnel of an end joint
    value: 2 m
    unit: mm
    valid: Ux_max > 0
    set_by: project
    source: &limits {document: Bakker (2019), clause: "7.2"}
    backing: secondary
  Uy_max:
    means: allowed sideways movement of an end joint
    unit: mm
    valid: Uy_max > 0
    set_by: project
    source: *limits
    backing: ruling
  Uz_max:
    means: allowed vertical movement of an end joint
    value: 0.1 m
    unit: mm
    valid: Uz_max > 0
    set_by: project
    source: *limits
    backing: secondary
  Rx_max:
    means: allowed roll of an end joint
    unit: mrad
    valid: Rx_max > 0
    set_by: project
    source: *limits
    backing: ruling
  Ry_max:
    means: allowed rotation in the vertical plane of an end joint
    value: 20 mrad
    unit: mrad
    valid: Ry_max > 0
    set_by: project
    source: &road {document: Bakker (2019), clause: 6.4.2}
    backing: ruling
    note: Chapter 7 of the source allows 5°, a kink of 8.7 %; its own road geometry gives 20 mrad.
  Rz_max:
    means: allowed rotation in plan of an end joint
    value: 1 deg
    unit: mrad
    valid: Rz_max > 0
    set_by: project
    source: *limits
    backing: secondary

steps:
  R_crest:
    means: least radius of a crest
    unit: m
    cases:
      up to 50 km/h: {when: "v_road <= 50[km/h]", is: "1100[m]"}
      up to 80 km/h: {when: "v_road <= 80[km/h]", is: "5000[m]"}
      up to 100 km/h: {is: "8300[m]"}
    source: *road
  R_sag:
    means: least radius of a sag
    unit: m
    cases:
      up to 50 km/h: {when: "v_road <= 50[km/h]", is: "200[m]"}
      up to 80 km/h: {when: "v_road <= 80[km/h]", is: "500[m]"}
      up to 100 km/h: {is: "850[m]"}
    source: *road
  W_caisson_d:
    is: gamma_G_stb * G_k - U_Ed
    means: design weight of the caisson less the uplift from the tubes
    unit: MN

rules:
  - id: sft.joint-sliding
    title: "End joint: movement along the tunnel"
    source: *limits
    backing: secondary
    subject: sft_joint_movement
    situations: [characteristic]
    covers: movement
    when: frees_Ux
    require: Ux <= Ux_max
    unit: mm
    examples:
      - given: {frees_Ux: true, Ux: 1500 mm}
        expect: {utilisation: 0.75, status: pass}
        source: "By hand: 1500 mm over 2 m"
      - given: {frees_Ux: true, Ux: 6700 mm}
        expect: {status: fail}
        source: "By hand: 6700 mm is more than 2 m"

  - id: sft.joint-sway
    title: "End joint: sideways movement"
    note: The source keeps this direction fixed, so a project that frees it gives the limit.
    source: *limits
    backing: ruling
    subject: sft_joint_movement
    situations: [characteristic]
    covers: movement
    when: frees_Uy
    require: Uy <= Uy_max
    unit: mm
    examples:
      - given: {frees_Uy: true, Uy: 25 mm, Uy_max: 50 mm}
        expect: {utilisation: 0.5, status: pass}
        source: "By hand: 25 mm over 50 mm"
      - given: {frees_Uy: true, Uy: 60 mm, Uy_max: 50 mm}
        expect: {status: fail}
        source: "By hand: 60 mm is more than 50 mm"

  - id: sft.joint-step
    title: "End joint: vertical movement"
    source: *limits
    backing: secondary
    subject: sft_joint_movement
    situations: [characteristic]
    covers: movement
    when: frees_Uz
    require: Uz <= Uz_max
    unit: mm
    examples:
      - given: {frees_Uz: true, Uz: 80 mm}
        expect: {utilisation: 0.8, status: pass}
        source: "By hand: 80 mm over 0.1 m"
      - given: {frees_Uz: true, Uz: 120 mm}
        expect: {status: fail}
        source: "By hand: 120 mm is more than 0.1 m"

  - id: sft.joint-roll
    title: "End joint: roll"
    note: The source keeps this direction fixed, so a project that frees it gives the limit.
    source: *limits
    backing: ruling
    subject: sft_joint_movement
    situations: [characteristic]
    covers: movement
    when: frees_Rx
    require: Rx <= Rx_max
    unit: mrad
    examples:
      - given: {frees_Rx: true, Rx: 2 mrad, Rx_max: 5 mrad}
        expect: {utilisation: 0.4, status: pass}
        source: "By hand: 2 mrad over 5 mrad"
      - given: {frees_Rx: true, Rx: 6 mrad, Rx_max: 5 mrad}
        expect: {status: fail}
        source: "By hand: 6 mrad is more than 5 mrad"

  - id: sft.joint-pitch
    title: "End joint: rotation in the vertical plane"
    source: *road
    backing: ruling
    subject: sft_joint_movement
    situations: [characteristic]
    covers: movement
    when: frees_Ry
    require: Ry <= Ry_max
    unit: mrad
    examples:
      - given: {frees_Ry: true, Ry: 1.7 mrad}
        expect: {utilisation: 0.085, status: pass}
        source: "By hand: 1.7 mrad over 20 mrad"
      - given: {frees_Ry: true, Ry: 21 mrad}
        expect: {status: fail}
        source: "By hand: 21 mrad is more than 20 mrad"

  - id: sft.joint-yaw
    title: "End joint: rotation in plan"
    source: *limits
    backing: secondary
    subject: sft_joint_movement
    situations: [characteristic]
    covers: movement
    when: frees_Rz
    require: Rz <= Rz_max
    unit: mrad
    examples:
      - given: {frees_Rz: true, Rz: 9.2 mrad}
        expect: {utilisation: 0.527, status: pass}
        source: "By hand: 9.2 mrad over 1 deg"
      - given: {frees_Rz: true, Rz: 18 mrad}
        expect: {status: fail}
        source: "By hand: 18 mrad is more than 1 deg"

  - id: sft.road-step
    title: Road over a vertical step
    note: A crest and a sag of the least radii take up the step. More than 0.5 m is impractical.
    source: *road
    backing: secondary
    subject: sft_joint_movement
    situations: [characteristic]
    when: frees_Uz
    valid: [&speeds "v_road <= 100[km/h]", "Uz <= 0.5[m]"]
    steps:
      L_arcs: {is: sqrt(2 * Uz * (R_crest + R_sag)), means: length of the two arcs, unit: m}
      L_ramp: {is: Uz / i_road_max, means: length of a plain ramp, unit: m}
      i_step: {is: sqrt(2 * Uz / (R_crest + R_sag)), means: "gradient where the arcs meet, 2 Uz / L_arcs", unit: "%"}
    require: i_road + i_step <= i_road_max
    unit: "%"
    examples:
      - given: {frees_Uz: true, Uz: 0.5 m, v_road: 100 km/h, i_road: 0 %}
        expect: {L_arcs: 95.66 m, L_ramp: 11.11 m, i_step: 1.045 %, status: pass}
        source: Bakker (2019), table 21
      - given: {frees_Uz: true, Uz: 0.275 m, v_road: 80 km/h, i_road: 4 %}
        expect: {L_arcs: 55 m, i_step: 1 %, status: fail}
        source: "By hand: √(0.55 × 5500) m"
      - given: {frees_Uz: true, Uz: 0.26 m, v_road: 50 km/h, i_road: 0 %}
        expect: {L_arcs: 26 m, i_step: 2 %, status: pass}
        source: "By hand: √(0.52 × 1300) m"

  - id: sft.road-kink
    title: Road over a vertical kink
    source: *road
    backing: secondary
    subject: sft_joint_movement
    situations: [characteristic]
    when: frees_Ry and not locked
    valid: *speeds
    steps:
      L_plate: {is: R_sag * Ry, means: length that rounds off the kink, unit: m}
    require: L_plate <= l_plate
    unit: m
    examples:
      - given: {frees_Ry: true, locked: false, Ry: 20 mrad, v_road: 100 km/h, l_plate: 5 m}
        expect: {L_plate: 17 m, status: fail}
        source: Bakker (2019), 6.4.2
      - given: {frees_Ry: true, locked: false, Ry: 2 mrad, v_road: 100 km/h, l_plate: 5 m}
        expect: {L_plate: 1.7 m, status: pass}
        source: Bakker (2019), 6.4.2

  - id: sft.road-sight
    title: Sight past a kink in plan
    source: *road
    backing: secondary
    subject: sft_joint_movement
    situations: [characteristic]
    when: frees_Rz
    steps:
      R_H: {is: "l_sight**2 / (8 * (a_wall + 2[m]))", means: least radius in plan, unit: m}
      Rz_sight: {is: 2 * asin(l_sight / (2 * R_H)), means: kink that keeps the sight distance, unit: mrad}
    require: Rz <= Rz_sight
    unit: mrad
    examples:
      - given: {frees_Rz: true, Rz: 9.2 mrad, l_sight: 185 m, a_wall: 1.25 m}
        expect: {R_H: 1316 m, Rz_sight: 140.7 mrad, status: pass}
        source: Bakker (2019), 6.4.2
      - given: {frees_Rz: true, Rz: 9 deg, l_sight: 185 m, a_wall: 1.25 m}
        expect: {status: fail}
        source: Bakker (2019), 6.4.2, which allows 8°

  - id: sft.seal-stroke
    title: Stroke of the seal
    source: &concepts {document: Bakker (2019), clause: "7.1"}
    backing: ruling
    subject: sft_joint_movement
    situations: [characteristic]
    covers: seal
    when: not locked
    steps:
      u_axial: {is: Ux + r_seal * sqrt(Ry**2 + Rz**2), means: opening or closing at the edge}
      u_shear: {is: sqrt(Uy**2 + Uz**2) + r_seal * Rx, means: movement in the plane of the joint}
    require: sqrt(u_axial**2 + u_shear**2) <= u_seal
    examples:
      - given: {locked: false, Ux: 100 mm, Uy: 0 mm, Uz: 0 mm, Rx: 0 mrad, Ry: 3 mrad, Rz: 4 mrad, r_seal: 6 m, u_seal: 180 mm}
        expect: {u_axial: 130 mm, utilisation: 0.7222, status: pass}
        source: "By hand: 100 + 6 × 5 mm"
      - given: {locked: false, Ux: 80 mm, Uy: 30 mm, Uz: 40 mm, Rx: 2 mrad, Ry: 0 mrad, Rz: 0 mrad, r_seal: 5 m, u_seal: 80 mm}
        expect: {u_shear: 60 mm, utilisation: 1.25, status: fail}
        source: "By hand: √(80² + 60²) / 80"

  - id: sft.joint-bearings
    title: Force in a bearing or ram
    source: *concepts
    backing: ruling
    subject: sft_joint_bearings
    situations: &ultimate [persistent, transient, accidental]
    when: bears
    steps:
      F_Ed_b: {is: abs(N_Ed) / n_b + 2 * M_Ed / (n_b * r_b), means: force in the outermost one, unit: MN}
    require: F_Ed_b <= F_Rd_b
    unit: MN
    examples:
      - given: {bears: true, N_Ed: -26 MN, M_Ed: 39 MNm, n_b: 13, r_b: 6 m, F_Rd_b: 4 MN}
        expect: {F_Ed_b: 3 MN, status: pass}
        source: "By hand: 26/13 + 78/78 MN"
      - given: {bears: true, N_Ed: 26 MN, M_Ed: 702 MNm, n_b: 13, r_b: 6 m, F_Rd_b: 4 MN}
        expect: {F_Ed_b: 20 MN, status: fail}
        source: "By hand: 2 + 18 MN"

  - id: sft.shear-keys
    title: Shear keys of an end joint
    note: Torsion is a couple of two keys across the diameter, and is counted for both.
    source: *concepts
    backing: ruling
    subject: sft_joint_bearings
    situations: *ultimate
    covers: shear keys
    require: V_Ed + T_Ed / r_key <= V_Rd_key
    unit: MN
    examples:
      - given: {V_Ed: 10 MN, T_Ed: 12 MNm, r_key: 6 m, V_Rd_key: 15 MN}
        expect: {utilisation: 0.8, status: pass}
        source: "By hand: (10 + 2) / 15"
      - given: {V_Ed: 14 MN, T_Ed: 12 MNm, r_key: 6 m, V_Rd_key: 15 MN}
        expect: {status: fail}
        source: "By hand: 16 MN is more than 15 MN"

  - id: sft.caisson-sliding
    title: Sliding of the caisson
    note: >-
      Friction also resists the moment in plan, with which twin tubes clamp an arch. Its lever is a quarter of the
      longer side, which no evenly loaded base falls short of.
    source: *concepts
    backing: ruling
    subject: sft_caisson
    situations: *ultimate
    covers: sliding
    steps:
      H_eq: {is: "H_Ed + 4 * M_z / max(l_base, b_base)", means: horizontal force with the moment in plan, unit: MN}
    require: H_eq <= mu_d * W_caisson_d
    unit: MN
    examples:
      - given: {H_Ed: 50 MN, M_z: 500 MNm, U_Ed: 30 MN, G_k: 300 MN, mu_d: 0.5, l_base: 50 m, b_base: 40 m}
        expect: {H_eq: 90 MN, utilisation: 0.75, status: pass}
        source: "By hand: 90 / (0.5 × (270 − 30))"
      - given: {H_Ed: 1 MN, M_z: 0 MNm, U_Ed: 280 MN, G_k: 300 MN, mu_d: 0.5, l_base: 50 m, b_base: 40 m}
        expect: {status: fail}
        source: "By hand: the tubes lift the caisson"

  - id: sft.caisson-overturning
    title: Overturning of the caisson
    note: The two moments are added, which keeps the resultant inside the diamond between the middles of the edges.
    source: *concepts
    backing: ruling
    subject: sft_caisson
    situations: *ultimate
    covers: overturning
    steps:
      W_needed: {is: 2 * M_y / l_base + 2 * M_x / b_base, means: weight that balances the moments, unit: MN}
    require: W_needed <= W_caisson_d
    unit: MN
    examples:
      - given: {M_y: 2500 MNm, M_x: 400 MNm, U_Ed: 30 MN, G_k: 300 MN, l_base: 50 m, b_base: 40 m}
        expect: {utilisation: 0.5, status: pass}
        source: "By hand: (100 + 20) / 240"
      - given: {M_y: 6250 MNm, M_x: 0 MNm, U_Ed: 30 MN, G_k: 300 MN, l_base: 50 m, b_base: 40 m}
        expect: {status: fail}
        source: "By hand: 250 MN is more than 240 MN"
