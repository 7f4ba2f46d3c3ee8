format: 1
ruleset: eurocode

parameters:
  k_CCC: {means: strength factor of a node without ties, value: 1.0, backing: secondary,
          source: &nodes {document: "EN 1992-1-1:2004", clause: 6.5.4(4)}}
  k_CCT: {means: strength factor of a node with ties in one direction, value: 0.85, backing: secondary, source: *nodes}
  k_CTT: {means: strength factor of a node with ties in more directions, value: 0.75, backing: secondary, source: *nodes}

steps:
  nu_prime:
    is: 1 - f_ck / 250[MPa]
    means: strength factor for struts and nodes
    equation: 6.57N
  sigma_CCC: {is: k_CCC * nu_prime * f_cd, means: strength of a node without ties, equation: "6.60"}
  sigma_CCT: {is: k_CCT * nu_prime * f_cd, means: strength of a node with ties in one direction, equation: "6.61"}
  sigma_CTT: {is: k_CTT * nu_prime * f_cd, means: strength of a node with ties in more directions, equation: "6.62"}
  H_corbel:
    is: max(-N_Ed, 0)
    means: pull on the bearing; a push is not counted on
  a_corbel:
    is: a_c + F_Ed / (2 * sigma_CCC * b)
    means: distance from the load to the middle of the lower node
  M_corbel:
    is: F_Ed * a_corbel + H_corbel * a_H
    means: moment about that node, at the level of the tie
  M_corbel_max:
    is: sigma_CCC * b * d**2 / 2
    means: moment at which the node takes up the whole depth
  z_0:
    is: d / 2 + sqrt(d**2 / 4 - M_corbel / (2 * sigma_CCC * b))
    means: lever arm

rules:
  - id: ec2.strut
    title: Strut
    source: {document: "EN 1992-1-1:2004", clause: 6.5.2}
    backing: secondary
    subject: strut
    situations: &ultimate [persistent, transient, accidental]
    covers: strength
    valid: &strengths 12[MPa] <= f_ck <= f_ck_max
    steps:
      sigma_Rd_max:
        means: strength of the strut
        cases:
          cracked zone: {when: cracked, is: 0.6 * nu_prime * f_cd, equation: "6.56"}
          no tension across it: {is: f_cd, equation: "6.55", backing: unconfirmed}
    require: abs(F_Ed) <= sigma_Rd_max * A
    examples:
      - {given: {F_Ed: 2000 kN, A: 0.1 m2, cracked: true, f_ck: 55 MPa}, expect: {sigma_Rd_max: 17.16 MPa, status: fail}, source: blue-prints 0.8.0}
      - {given: {F_Ed: 1500 kN, A: 0.1 m2, cracked: false, f_ck: 45 MPa}, expect: {utilisation: 0.5}, source: "By hand: 15 over 30 MPa"}

  - id: ec2.tie
    title: Tie
    source: {document: "EN 1992-1-1:2004", clause: 6.5.3(1)}
    backing: unconfirmed
    subject: tie
    situations: *ultimate
    covers: strength
    require: abs(F_Ed) <= A_s * f_yd
    examples:
      - {given: {F_Ed: 500 kN, A_s: 2300 mm2, f_yk: 500 MPa}, expect: {utilisation: 0.5}, source: "By hand: 2300 × 500/1.15 N"}
      - {given: {F_Ed: 1100 kN, A_s: 2300 mm2, f_yk: 500 MPa}, expect: {utilisation: 1.1}, source: "By hand: 2300 × 500/1.15 N"}

  - id: ec2.node
    title: Node
    source: *nodes
    backing: secondary
    subject: node
    situations: *ultimate
    covers: strength
    valid: *strengths
    steps:
      sigma_Rd_max:
        means: strength of the node
        table: {by: node_type, rows: {CCC: sigma_CCC, CCT: sigma_CCT, CTT: sigma_CTT}}
    require: abs(F_Ed) <= sigma_Rd_max * A
    examples:
      - {given: {F_Ed: 2500 kN, A: 0.1 m2, node_type: CCC, f_ck: 55 MPa}, expect: {sigma_Rd_max: 28.6 MPa, status: pass}, source: blue-prints 0.8.0}
      - {given: {F_Ed: 2500 kN, A: 0.1 m2, node_type: CCT, f_ck: 55 MPa}, expect: {sigma_Rd_max: 24.31 MPa, status: fail}, source: blue-prints 0.8.0}
      - {given: {F_Ed: 2500 kN, A: 0.1 m2, node_type: CTT, f_ck: 55 MPa}, expect: {sigma_Rd_max: 21.45 MPa}, source: blue-prints 0.8.0}

  - id: ec2.corbel-strut
    title: Corbel, lower node
    source: &corbels {document: "EN 1992-1-1:2004", clause: annex J.3}
    backing: ruling
    subject: corbel
    situations: *ultimate
    covers: strength
    valid: &corbel_range [*strengths, F_Ed >= 0 and 0 < d < h]
    require: M_corbel <= M_corbel_max
    examples:
      - given: &short {F_Ed: 800 kN, N_Ed: -160 kN, a_c: 150 mm, a_H: 100 mm, b: 400 mm, h: 500 mm, d: 440 mm, f_ck: 35 MPa,
                       sigma_CCC: 20 MPa, f_yk: 500 MPa, A_sl: 1500 mm2, A_bearing: 60000 mm2, A_s_horizontal: 300 mm2}
        expect: {M_corbel: 176 kNm, M_corbel_max: 774.4 kNm, status: pass}
        source: "By hand: 800 × (0.15 + 0.05) + 160 × 0.1; 20 × 400 × 440²/2 Nmm"
      - given: &crushed {F_Ed: 4000 kN, N_Ed: 0 kN, a_c: 300 mm, a_H: 0 mm, b: 400 mm, h: 500 mm, d: 440 mm, f_ck: 35 MPa,
                         sigma_CCC: 20 MPa, f_yk: 500 MPa, A_sl: 1500 mm2, A_bearing: 60000 mm2, A_s_vertical: 5750 mm2}
        expect: {M_corbel: 2200 kNm, status: fail}
        source: "By hand: 4000 × (0.30 + 0.25)"

  - id: ec2.corbel-tie
    title: Corbel, tie
    source: *corbels
    backing: unconfirmed
    subject: corbel
    situations: *ultimate
    when: M_corbel <= M_corbel_max
    valid: [a_c < z_0, 1 <= z_0 / a_corbel <= 2.5]
    steps:
      F_td:
        is: M_corbel / z_0 + H_corbel
        means: force in the tie
    require: F_td <= A_sl * f_yd
    examples:
      - {given: *short, expect: {z_0: 413.4 mm, F_td: 585.7 kN, status: pass}, source: "By hand: 220 + √(48 400 − 11 000) mm; 176/0.4134 + 160"}
      - given: {F_Ed: 800 kN, N_Ed: 100 kN, a_c: 200 mm, a_H: 100 mm, b: 400 mm, d: 440 mm, sigma_CCC: 20 MPa, f_yk: 500 MPa, A_sl: 1000 mm2}
        expect: {F_td: 488.4 kN, status: fail}
        source: "By hand: 200 kNm over 220 + √(48 400 − 12 500) mm"

  - id: ec2.corbel-bearing
    title: Corbel, node under the bearing
    source: *corbels
    backing: ruling
    subject: corbel
    situations: *ultimate
    valid: *corbel_range
    steps:
      sigma_bearing:
        is: (F_Ed**2 + H_corbel**2) / (F_Ed * A_bearing)
        means: stress square to the inclined load
    require: sigma_bearing <= sigma_CCT
    examples:
      - {given: *short, expect: {sigma_bearing: 13.867 MPa, sigma_CCT: 17.0567 MPa, status: pass}, source: "By hand: 13.33 × (1 + 0.2²) MPa; the limit from blue-prints 0.8.0"}
      - {given: *crushed, expect: {sigma_bearing: 66.67 MPa, status: fail}, source: "By hand: 4000 kN on 0.06 m²"}

  - id: ec2.corbel-links
    title: Corbel, links
    source: *corbels
    backing: unconfirmed
    subject: corbel
    situations: *ultimate
    when: a_c <= 0.5 * h or F_Ed > V_Rd_c
    unit: mm2
    steps:
      A_s_needed:
        means: links that are needed
        unit: mm2
        cases:
          short corbel: {when: a_c <= 0.5 * h, is: 0.25 * A_sl}
          long corbel: {is: 0.5 * F_Ed / f_yd}
      A_s_links:
        means: links that count
        unit: mm2
        cases:
          short corbel: {when: a_c <= 0.5 * h, is: A_s_horizontal}
          long corbel: {is: A_s_vertical}
    require: A_s_needed <= A_s_links
    examples:
      - {given: *short, expect: {A_s_needed: 375 mm2, status: fail}, source: "By hand: a quarter of 1500 mm²"}
      - {given: *crushed, expect: {A_s_needed: 4600 mm2, status: pass}, source: "By hand: 2 000 000 × 1.15/500"}
