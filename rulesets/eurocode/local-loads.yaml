format: 1
ruleset: eurocode

steps:
  strip: {fallback: true, value: false}
  A_c0:
    is: b_1 * d_1
    means: loaded area
    unit: mm2
  spread:
    means: width over which the load spreads, as a multiple of the loaded width
    source: {document: "EN 1992-1-1:2004", clause: "6.7(3), figure 6.29"}
    backing: unconfirmed
    cases:
      strip: {when: strip, is: "min(b_2 / b_1, 1 + H / b_1, 3)", backing: ruling}
      area of similar shape: {is: "min(b_2 / b_1, d_2 / d_1, 1 + H / max(b_1, d_1), 3)"}
  b_c1:
    is: spread * b_1
    means: width of the design distribution area
  d_c1:
    means: its length
    cases:
      strip: {when: strip, is: d_1}
      area of similar shape: {is: spread * d_1}
  A_c1:
    is: b_c1 * d_c1
    means: design distribution area
    unit: mm2
  F_Rdu:
    is: A_c0 * f_cd * min(sqrt(A_c1 / A_c0), 3.0)
    means: resistance of the loaded area
    equation: "6.63"
  T_b:
    means: splitting force in the direction of b
    cases:
      partial discontinuity: {when: b_2 <= H / 2, is: F_Ed * (b_2 - b_1) / (4 * b_2), equation: "6.58"}
      full discontinuity: {is: "F_Ed * max(1 - 0.7 * b_1 / (H / 2), 0) / 4", equation: "6.59"}
  T_d:
    means: splitting force in the direction of d
    cases:
      partial discontinuity: {when: d_2 <= H / 2, is: F_Ed * (d_2 - d_1) / (4 * d_2), equation: "6.58"}
      full discontinuity: {is: "F_Ed * max(1 - 0.7 * d_1 / (H / 2), 0) / 4", equation: "6.59"}
  needs_spread:
    is: F_Ed > A_c0 * f_cd
    means: the load is carried only by spreading

rules:
  - id: ec2.partial-area
    title: Partially loaded area
    source: {document: "EN 1992-1-1:2004", clause: 6.7(2)}
    backing: secondary
    subject: partial_area
    situations: &ultimate [persistent, transient, accidental]
    covers: bearing
    valid: ["12[MPa] <= f_ck <= f_ck_max", &sizes F_Ed >= 0 and b_1 > 0 and d_1 > 0 and H > 0, spread > 0.999]
    require: F_Ed <= F_Rdu
    examples:
      - given: &pad {b_1: 200 mm, d_1: 600 mm, b_2: 400 mm, d_2: 1200 mm, H: 1500 mm, F_Ed: 5000 kN, f_ck: 55 MPa,
                     f_yk: 500 MPa, A_s_b: 1500 mm2, A_s_d: 1000 mm2}
        expect: {F_Rdu: 8800 kN, status: pass}
        source: blue-prints 0.8.0
      - given: &bearing {b_1: 200 mm, d_1: 200 mm, b_2: 800 mm, d_2: 800 mm, H: 1200 mm, F_Ed: 2500 kN, f_ck: 35 MPa,
                         f_yk: 500 MPa, A_s_b: 1000 mm2}
        expect: {F_Rdu: 2800 kN}
        source: blue-prints 0.8.0
      - given: {b_1: 100 mm, d_1: 1 m, b_2: 225 mm, H: 1 m, strip: true, F_Ed: 5000 kN, f_ck: 45 MPa}
        expect: {F_Rdu: 4500 kN, status: fail}
        source: "By hand: 100 000 × 30 × √2.25 N"
      - given: {b_1: 100 mm, d_1: 1 m, b_2: 300 mm, d_2: 1200 mm, H: 1 m, F_Ed: 3000 kN, f_ck: 45 MPa}
        expect: {F_Rdu: 3600 kN}
        source: "By hand: the similar area is 1.2 times as long and as wide"

  - id: ec2.splitting
    title: Splitting behind a loaded area
    source: &splitting {document: "EN 1992-1-1:2004", clause: 6.5.3(3)}
    backing: secondary
    subject: partial_area
    situations: *ultimate
    when: b_2 > b_1 and (T_b != 0 or needs_spread)
    valid: *sizes
    steps:
      T_Ed:
        means: splitting force
        cases:
          by the equation: {when: T_b != 0, is: T_b}
          strut too short for equation 6.59: {is: F_Ed * (b_c1 - b_1) / (4 * b_c1), equation: "6.58", backing: ruling}
    require: T_Ed <= A_s_b * f_yd
    examples:
      - given: &squat {b_1: 500 mm, d_1: 500 mm, b_2: 1 m, d_2: 1 m, H: 600 mm, F_Ed: 12000 kN, f_ck: 45 MPa, f_yk: 500 MPa,
                       A_s_b: 0 mm2, A_s_d: 0 mm2}
        expect: {T_Ed: 1500 kN, status: fail}
        source: "By hand: 48 MPa needs the spread to 1 m; 12 000 × 500/(4 × 1000)"
      - {given: {<<: *squat, F_Ed: 7000 kN}, expect: {status: not-applicable}, source: "By hand: 28 MPa is less than f_cd"}
      - {given: *pad, expect: {T_b: 625 kN, status: pass}, source: blue-prints 0.8.0}
      - {given: *bearing, expect: {T_b: 479.17 kN, status: fail}, source: blue-prints 0.8.0}

  - id: ec2.splitting-across
    title: Splitting behind a loaded area, in the other direction
    source: *splitting
    backing: secondary
    subject: partial_area
    situations: *ultimate
    when: not strip and d_2 > d_1 and (T_d != 0 or needs_spread)
    valid: *sizes
    steps:
      T_Ed:
        means: splitting force
        cases:
          by the equation: {when: T_d != 0, is: T_d}
          strut too short for equation 6.59: {is: F_Ed * (d_c1 - d_1) / (4 * d_c1), equation: "6.58", backing: ruling}
    require: T_Ed <= A_s_d * f_yd
    examples:
      - {given: *squat, expect: {T_Ed: 1500 kN, status: fail}, source: "By hand: 12 000 × 500/(4 × 1000)"}
      - {given: *pad, expect: {T_d: 550 kN, status: fail}, source: "By hand: 5000 × (1 − 0.7 × 600/750)/4"}
      - given: {b_1: 200 mm, d_1: 200 mm, d_2: 400 mm, H: 1500 mm, F_Ed: 5000 kN, f_yk: 500 MPa, A_s_d: 1500 mm2}
        expect: {T_d: 625 kN, status: pass}
        source: blue-prints 0.8.0
