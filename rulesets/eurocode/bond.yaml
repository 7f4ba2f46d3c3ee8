format: 1
ruleset: eurocode

steps:
  sigma_sd: {fallback: true, is: f_yd}
  alpha_bond: {fallback: true, value: 1}
  eta_1:
    means: factor for the bond conditions
    table: {by: bond, rows: {good: 1.0, poor: 0.7}}
  eta_2:
    is: min((132[mm] - phi) / 100[mm], 1)
    means: factor for large bars
  f_ctd_bond:
    is: min(f_ctd, alpha_ct * 0.7 * 2.12[MPa] * ln(1 + 6.8) / gamma_c)
    means: design tensile strength, at most that of C60/75
    source: &bond {document: "EN 1992-1-1:2004", clause: 8.4.2(2)}
    backing: unconfirmed
  f_bd:
    is: 2.25 * eta_1 * eta_2 * f_ctd_bond
    means: bond strength
    equation: "8.2"
  l_b_rqd:
    is: phi * sigma_sd / (4 * f_bd)
    means: basic anchorage length
    equation: "8.3"

rules:
  - id: ec2.anchorage
    title: Anchorage length
    source: {document: "EN 1992-1-1:2004", clause: 8.4.4}
    backing: secondary
    subject: anchorage
    situations: &ultimate [persistent, transient, accidental]
    covers: bond
    valid: [&strengths "12[MPa] <= f_ck <= f_ck_max", &bars "0 < phi <= 50[mm] and sigma_sd >= 0", 0.343 <= alpha_bond <= 1]
    steps:
      l_bd:
        is: max(alpha_bond * l_b_rqd, 0.3 * l_b_rqd, 10 * phi, 100[mm])
        means: design anchorage length
        equation: 8.4, 8.6
    require: l_bd <= l_provided
    examples:
      - given: {phi: 20 mm, bond: good, f_ck: 30 MPa, f_yk: 500 MPa, l_provided: 800 mm}
        expect: {f_bd: 3.041 MPa, l_bd: 714.8 mm, status: pass}
        source: "By hand: 2.25 × 0.7 × 2.8965/1.5 MPa; 5 × 434.8/3.041 mm"
      - given: {phi: 40 mm, bond: poor, f_ck: 90 MPa, sigma_sd: 100 MPa, l_provided: 390 mm}
        expect: {f_bd: 2.945 MPa, l_bd: 400 mm, status: fail}
        source: "By hand: 2.25 × 0.7 × 0.92 × 0.7 × 4.3547/1.5 MPa; 340 mm is less than 10 φ"

  - id: ec2.lap
    title: Lap length
    source: {document: "EN 1992-1-1:2004", clause: 8.7.3}
    backing: secondary
    subject: lap
    situations: *ultimate
    covers: bond
    valid: [*strengths, *bars, 0.49 <= alpha_bond <= 1, 0 < rho_1 <= 1]
    steps:
      alpha_6:
        is: min(max(sqrt(rho_1 / 25[%]), 1), 1.5)
        means: factor for the share of bars lapped
      l_0:
        is: max(alpha_bond * alpha_6 * l_b_rqd, 0.3 * alpha_6 * l_b_rqd, 15 * phi, 200[mm])
        means: design lap length
        equation: 8.10, 8.11
    require: l_0 <= l_provided
    examples:
      - given: {phi: 20 mm, bond: good, f_ck: 30 MPa, f_yk: 500 MPa, rho_1: 100 %, l_provided: 1000 mm}
        expect: {alpha_6: 1.5, l_0: 1072 mm, status: fail}
        source: "By hand: 1.5 × 714.8 mm"
      - given: {phi: 10 mm, bond: good, f_ck: 30 MPa, sigma_sd: 100 MPa, rho_1: 36 %, l_provided: 250 mm}
        expect: {alpha_6: 1.2, l_0: 200 mm, status: pass}
        source: "By hand: 1.2 × 82 mm is less than 200 mm"
