format: 1
ruleset: practice

steps:
  alpha_joint:
    is: M_Ed / k_phi
    means: rotation of one face of the joint against the other
    unit: mrad
  F_ring:
    is: (N_Ed + P_k + N_w) / (2 * pi * R_g)
    means: line load from the axial forces
  F_turn:
    is: k_0 * R_g * alpha_joint
    means: change of the line load at the edge from the rotation

rules:
  - id: sft.gasket-rotation
    title: Rotation of a gasket joint
    note: The joint turns about its centre, and the gasket stays on the straight part of its curve.
    source: &gasket {document: Bakker (2019), clause: "6.3"}
    backing: secondary
    subject: sft_gasket
    situations: [characteristic]
    covers: rotation
    steps:
      alpha_lim: {is: asin(Delta_u / R_g), means: allowed rotation, unit: mrad}
    require: alpha_joint <= alpha_lim
    unit: mrad
    examples:
      - given: {R_g: 6.3 m, Delta_u: 22 mm, M_Ed: 24.806 MNm, k_phi: 12403 MNm/rad}
        expect: {alpha_lim: 3.49 mrad, alpha_joint: 2 mrad, status: pass}
        source: Bakker (2019), 6.3
      - given: {R_g: 6.3 m, Delta_u: 22 mm, M_Ed: 40 MNm, k_phi: 10000 MNm/rad}
        expect: {utilisation: 1.145, status: fail}
        source: "By hand: 4 / 3.492"

  - id: sft.gasket-rotation-full
    title: Rotation of a gasket joint on its whole curve
    note: The joint turns about an axis at a third of its height. The frame's linear spring does not hold that far.
    source: *gasket
    backing: secondary
    subject: sft_gasket
    situations: [characteristic]
    purpose: comparison
    when: given(Delta_u_full)
    steps:
      alpha_lim: {is: asin(Delta_u_full / (4 * R_g / 3)), means: allowed rotation, unit: mrad}
    require: alpha_joint <= alpha_lim
    unit: mrad
    examples:
      - given: {R_g: 6.3 m, Delta_u_full: 41 mm, M_Ed: 40 MNm, k_phi: 10000 MNm/rad}
        expect: {alpha_lim: 4.881 mrad, status: pass}
        source: Bakker (2019), 6.3, recomputed for a diameter of 12.6 m
      - given: {R_g: 6.3 m, Delta_u_full: 41 mm, M_Ed: 50 MNm, k_phi: 10000 MNm/rad}
        expect: {status: fail}
        source: "By hand: 5 mrad is more than 41 / 8.4"

  - id: sft.gasket-sealing
    title: Gasket stays compressed all round
    note: Without this the joint leaks and is no longer the spring of the frame; tension needs couplers.
    source: &load {document: Bakker (2019), clause: 6.3.2}
    backing: ruling
    subject: sft_gasket
    situations: &both [persistent, transient, accidental, characteristic]
    covers: sealing
    require: F_least + F_turn <= F_0 + F_ring
    unit: kN/m
    examples:
      - given: {R_g: 5 m, k_0: 16000 kN/m2, F_0: 460 kN/m, F_least: 165 kN/m, k_phi: 6000 MNm/rad, M_Ed: 12 MNm,
                N_Ed: 0 MN, P_k: 0 MN, N_w: 0 MN}
        expect: {F_turn: 160 kN/m, utilisation: 0.7065, status: pass}
        source: "By hand: (165 + 16 000 × 5 × 0.002) / 460"
      - given: {R_g: 6.3 m, k_0: 15789 kN/m2, F_0: 460 kN/m, F_least: 165 kN/m, k_phi: 12403 MNm/rad, M_Ed: 0 MNm,
                N_Ed: -26632 kN, P_k: 0 MN, N_w: 0 MN}
        expect: {F_ring: -672.8 kN/m, status: fail}
        source: Bakker (2019), 6.3.2

  - id: sft.gasket-load
    title: Line load on a gasket
    source: *load
    backing: secondary
    subject: sft_gasket
    situations: *both
    covers: line load
    require: F_0 + F_ring + F_turn <= F_greatest
    unit: kN/m
    examples:
      - given: {R_g: 5 m, k_0: 16000 kN/m2, F_0: 460 kN/m, F_greatest: 900 kN/m, k_phi: 6000 MNm/rad, M_Ed: 12 MNm,
                N_Ed: 0 MN, P_k: 0 MN, N_w: 0 MN}
        expect: {utilisation: 0.6889, status: pass}
        source: "By hand: (460 + 160) / 900"
      - given: {R_g: 6.3 m, k_0: 15789 kN/m2, F_0: 460 kN/m, F_greatest: 900 kN/m, k_phi: 12403 MNm/rad, M_Ed: 0 MNm,
                N_Ed: 0 MN, P_k: 280 MN, N_w: 0 MN}
        expect: {F_ring: 7073.6 kN/m, status: fail}
        source: Bakker (2019), 6.3.2, recomputed
