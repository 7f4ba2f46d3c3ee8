format: 1
ruleset: eurocode

steps:
  dynamic: {fallback: true, value: false}

rules:
  - id: ec2.interface-shear
    title: Shear in a joint between concretes of different age
    source: {document: "EN 1992-1-1:2004", clause: 6.2.5}
    backing: secondary
    subject: interface
    situations: [persistent, transient, accidental]
    covers: shear
    valid: ["12[MPa] <= f_ck <= f_ck_max_shear", sigma_n < 0.6 * f_cd, "45[deg] <= alpha <= 90[deg]", 0 < beta <= 1]
    steps:
      v_Edi:
        is: beta * abs(V_Ed) / (z * b_i)
        means: shear stress in the joint
        equation: "6.24"
      c_i:
        means: cohesion factor; the lowest of its range for a very smooth joint
        table: {by: roughness, rows: {very smooth: 0.025, smooth: 0.20, rough: 0.40, indented: 0.50}}
        backing: unconfirmed
      mu:
        means: friction factor
        table: {by: roughness, rows: {very smooth: 0.5, smooth: 0.6, rough: 0.7, indented: 0.9}}
        backing: unconfirmed
      v_cohesion:
        means: cohesion
        unit: MPa
        cases:
          tension across the joint: {when: sigma_n < 0, is: 0}
          dynamic load: {when: dynamic, is: c_i / 2 * f_ctd, backing: unconfirmed}
          static load: {is: c_i * f_ctd}
      v_bars:
        means: share of the bars
        unit: MPa
        cases:
          no bars: {when: A_s == 0, is: 0}
          with bars: {is: A_s / A_i * f_yd * (mu * sin(alpha) + cos(alpha))}
      v_Rdi:
        is: max(min(v_cohesion + mu * sigma_n + v_bars, 0.5 * nu * f_cd), 0)
        means: shear strength of the joint
        equation: "6.25"
    require: v_Edi <= v_Rdi
    examples:
      - given: {roughness: indented, sigma_n: 6 MPa, A_s: 3000 mm2, A_i: 1 m2, f_ck: 35 MPa, f_yk: 500 MPa, V_Ed: 3000 kN, z: 1 m, b_i: 1 m}
        expect: {v_Rdi: 6.02 MPa, status: pass}
        source: blue-prints 0.8.0
      - given: {roughness: rough, sigma_n: -0.4 MPa, A_s: 4000 mm2, A_i: 1 m2, f_ck: 35 MPa, f_yk: 500 MPa, V_Ed: 1000 kN, z: 1 m, b_i: 1 m}
        expect: {v_Rdi: 0.937391 MPa, status: fail}
        source: blue-prints 0.8.0
      - given: {roughness: smooth, dynamic: true, sigma_n: 1 MPa, A_s: 0 mm2, f_ck: 35 MPa, f_ctd: 1.5 MPa, V_Ed: 1000 kN,
                beta: 0.6, z: 1 m, b_i: 1 m}
        expect: {v_Rdi: 0.75 MPa, utilisation: 0.8}
        source: "By hand: 0.1 × 1.5 + 0.6 × 1 MPa"
      - given: {roughness: very smooth, sigma_n: -1 MPa, A_s: 0 mm2, f_ck: 35 MPa, V_Ed: 1 kN, z: 1 m, b_i: 1 m}
        expect: {v_Rdi: 0 MPa, status: fail}
        source: "By hand: tension and no bars"
