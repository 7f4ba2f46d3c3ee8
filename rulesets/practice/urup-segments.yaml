format: 1
ruleset: practice

parameters:
  gamma_thrust:
    means: load factor on the thrust
    is: gamma_Q
    source: &strength {document: Beijer (2010), clause: 5.4.2}
    backing: secondary

rules:
  - id: urup.jack-to-joint
    title: Jacks clear of the joints
    source: &concept {document: Beijer (2010), clause: chapter 4}
    backing: secondary
    subject: urup_layout
    covers: jacks
    require: 0.3[m] <= a_jack
    examples:
      - {given: {a_jack: 0.5 m}, expect: {utilisation: 0.6, status: pass}, source: "By hand: 0.3/0.5"}
      - {given: {a_jack: 0.2 m}, expect: {utilisation: 1.5, status: fail}, source: "By hand: 0.3/0.2"}

  - id: urup.jack-symmetry
    title: Jacks suit both mirrored rings
    source: *concept
    backing: secondary
    subject: urup_layout
    require: e_jacks <= e_placing
    examples:
      - {given: {e_jacks: 0 mm}, expect: {status: pass}, source: "By hand: a symmetric layout"}
      - {given: {e_jacks: 100 mm}, expect: {utilisation: 10, status: fail}, source: "By hand: 100/10"}

  - id: urup.joint-stagger
    title: Joints of adjacent rings do not line up
    note: The thesis rejects a shift of 0.4 m as too small.
    source: *concept
    backing: secondary
    subject: urup_layout
    covers: stagger
    require: 0.4[m] < stagger
    examples:
      - {given: {stagger: 1.0 m}, expect: {utilisation: 0.4, status: pass}, source: "By hand: 0.4/1.0"}
      - {given: {stagger: 0.4 m}, expect: {status: fail}, source: "Beijer (2010), chapter 4"}

  - id: urup.segment-weights
    title: Segments of similar weight
    note: The thesis gives no figure; the factor of two is ours.
    source: *concept
    backing: ruling
    subject: urup_layout
    purpose: advice
    require: l_longest <= 2 * l_shortest
    examples:
      - {given: {l_longest: 3.225 m, l_shortest: 3.0 m}, expect: {utilisation: 0.5375, status: pass}, source: "By hand: 3.225/6"}
      - {given: {l_longest: 3.2 m, l_shortest: 1.0 m}, expect: {status: fail}, source: "By hand: 3.2 m against 2 m"}

  - id: urup.segment-passes
    title: Segment passes through the finished ring
    note: It travels lengthwise, standing as it will be placed or lying on its side.
    source: *concept
    backing: ruling
    subject: urup_segment
    covers: size
    require: min(l_short, b) <= min(h_inner, b_inner)
    unit: m
    examples:
      - {given: {l_short: 1.4 m, b: 1 m, h_inner: 2.65 m, b_inner: 6 m}, expect: {utilisation: 0.3774, status: pass}, source: "By hand: 1/2.65"}
      - {given: {l_short: 2.8 m, b: 3 m, h_inner: 2.65 m, b_inner: 6 m}, expect: {status: fail}, source: "By hand: 2.8 m against 2.65 m"}

  - id: urup.segment-turns
    title: Segment turns in the shield
    note: Its diagonal in plan must fit the inner width.
    source: *concept
    backing: ruling
    subject: urup_segment
    require: sqrt(l_long**2 + b**2) <= b_inner
    unit: m
    examples:
      - {given: {l_long: 3 m, b: 1 m, b_inner: 6 m}, expect: {utilisation: 0.527, status: pass}, source: "By hand: √10/6"}
      - {given: {l_long: 6 m, b: 1 m, b_inner: 6 m}, expect: {status: fail}, source: "By hand: √37 m against 6 m"}

  - id: urup.handling
    title: Lifting a young segment
    source: *strength
    backing: ruling
    subject: urup_segment
    situations: [transient]
    covers: handling
    steps:
      M_lift: &lift
        means: static moment
        cases:
          held at the centre: {when: lift == "centre", is: g * l**2 / 8}
          held at one end: {is: g * l**2 / 2}
      F_s: {is: rho_s * b * d * f_yd, means: force in the bars}
      z_s: {is: "min(0.9 * d, d - F_s / (2 * b * f_cd))", means: lever arm}
      M_Rd: {is: F_s * z_s, means: moment of resistance}
    valid: z_s >= 0.75 * d
    require: gamma_G_sup * f_dynamic * M_lift <= M_Rd
    examples:
      - given: {g: 11.5 kN/m, l: 3 m, lift: end, f_dynamic: 1, rho_s: 0.27 %, b: 1 m, d: 345 mm, f_yd: 435 MPa, f_ck: 53 MPa}
        expect: {M_lift: 51.75 kNm, M_Rd: 125.8 kNm, status: pass}
        source: Beijer (2010), 5.4.2, which prints 52 and 126 kNm
      - given: {g: 20 kN/m, l: 6 m, lift: centre, f_dynamic: 1.5, rho_s: 0.27 %, b: 1 m, d: 345 mm, f_yd: 435 MPa, f_ck: 20 MPa}
        expect: {M_lift: 90 kNm, utilisation: 1.449, status: fail}
        source: "By hand: 1.35 × 1.5 × 90/125.8"

  - id: urup.handling-cracks
    title: A young segment is lifted without cracking
    source: {document: "EN 1992-1-1:2004", clause: "7.1(2)"}
    backing: ruling
    subject: urup_segment
    situations: [transient]
    steps:
      M_lift: *lift
      M_cr: {is: 0.7 * f_ctm * b * h**2 / 6, means: cracking moment at the lower tensile strength}
    require: f_dynamic * M_lift <= M_cr
    examples:
      - given: {g: 10 kN/m, l: 3 m, lift: centre, f_dynamic: 1.5, b: 1 m, h: 400 mm, f_ck: 20 MPa}
        expect: {M_cr: 41.26 kNm, status: pass}
        source: "By hand: 0.7 × 2.210 × 1000 × 400²/6 Nmm"
      - given: {g: 10 kN/m, l: 3 m, lift: end, f_dynamic: 1.5, b: 1 m, h: 400 mm, f_ck: 20 MPa}
        expect: {utilisation: 1.636, status: fail}
        source: "By hand: 67.5/41.26"

  - id: urup.shoe-on-lining
    title: Jack shoe stays on the lining
    note: A shoe that overhangs the ring or its neighbour bears with the rest of its area only.
    source: *strength
    backing: ruling
    subject: urup_jack
    covers: fit
    require: a_shoe <= min(h - 2 * e_shoe, pitch)
    examples:
      - {given: {a_shoe: 300 mm, e_shoe: 20 mm, h: 400 mm, pitch: 1050 mm}, expect: {utilisation: 0.8333, status: pass}, source: "By hand: 300/360"}
      - {given: {a_shoe: 300 mm, e_shoe: 60 mm, h: 400 mm, pitch: 1050 mm}, expect: {status: fail}, source: "By hand: 300 against 280 mm"}

  - id: urup.jack-bearing
    title: Stress under a jack shoe, without spreading
    source: *strength
    backing: secondary
    subject: urup_jack
    purpose: comparison
    steps:
      F_d: &jack {is: gamma_thrust * W / n_jacks, means: design force of one jack}
      sigma_c: {is: F_d / a_shoe**2, means: stress under the shoe}
    require: sigma_c <= f_cd
    examples:
      - given: {W: 8345 kN, n_jacks: 18, a_shoe: 300 mm, f_cd: 39 MPa}
        expect: {F_d: 695.4 kN, sigma_c: 7.727 MPa, status: pass}
        source: Beijer (2010), 5.4.2, which prints 695 kN and 7.7 MPa
      - {given: {W: 8345 kN, n_jacks: 18, a_shoe: 100 mm, f_cd: 39 MPa}, expect: {status: fail}, source: "By hand: 69.5 against 39 MPa"}

  - id: urup.jack-whole-force
    title: Splitting steel for the whole jack force
    note: The thesis's rule, which asks for four times the steel of a strut-and-tie model or more.
    source: *strength
    backing: secondary
    subject: urup_jack
    purpose: comparison
    steps:
      F_d: *jack
      A_required: {is: F_d / f_yd, means: steel required}
    require: A_required <= A_split
    examples:
      - given: {W: 8345 kN, n_jacks: 18, f_yd: 435 MPa, A_split: 1608 mm2}
        expect: {A_required: 1599 mm2, status: pass}
        source: Beijer (2010), 5.4.2, which prints 1597 mm²
      - {given: {W: 8345 kN, n_jacks: 18, f_yd: 435 MPa, A_split: 1257 mm2}, expect: {utilisation: 1.272, status: fail}, source: "By hand: 1599/1257"}

  - id: urup.deflection
    title: Deflection of the cracked ring
    note: The limit of the Eurocode is applied to the characteristic combination, as the thesis does, with creep on all loads.
    source: {document: "EN 1992-1-1:2004", clause: 7.4.1(4)}
    backing: ruling
    subject: urup_span
    situations: [characteristic]
    covers: deflection
    steps:
      w_limit: {is: span / 250, means: limit}
    require: w <= w_limit
    examples:
      - {given: {w: 24.1 mm, span: 6.4 m}, expect: {w_limit: 25.6 mm, status: pass}, source: "Beijer (2010), 5.4.3"}
      - {given: {w: 13 mm, span: 3.05 m}, expect: {w_limit: 12.2 mm, status: fail}, source: "Beijer (2010), 5.4.3"}

  - id: urup.compression-zone
    title: Compression zone of 100 mm in pure bending
    note: The thesis's rule for watertightness. The zone is taken before creep, when it is the smallest.
    source: {document: Beijer (2010), clause: "5.4.3, corrected"}
    backing: secondary
    subject: urup_span
    situations: [characteristic]
    purpose: comparison
    steps:
      n_long: {is: E_s / E_c_eff, means: modular ratio with creep}
      short_term:
        call: cracked_stresses
        with: {E_c: E_cm, N: "0[kN]", M: "100[kNm]", d_2: "0[mm]", A_s2: "0[mm2]"}
        gives: {x_short: x}
      long_term:
        call: cracked_stresses
        with: {E_c: E_c_eff, N: "0[kN]", M: "100[kNm]", d_2: "0[mm]", A_s2: "0[mm2]"}
        gives: {x_long: x}
    require: 100[mm] <= min(x_short, x_long)
    examples:
      - given: {b: 1 m, h: 400 mm, d: 345 mm, A_sl: 2454.4 mm2, E_cm: 38500 MPa, phi_creep: 2}
        expect: {n_long: 15.58, x_long: 128.65 mm, x_short: 81.91 mm, status: fail}
        source: "By hand: d (√((nρ)² + 2nρ) − nρ) for n = 15.58 and 5.195"
      - given: {b: 1 m, h: 600 mm, d: 500 mm, A_sl: 5000 mm2, E_cm: 40000 MPa, phi_creep: 0}
        expect: {x_short: 135.1 mm, status: pass}
        source: "By hand: 500 × (√0.1025 − 0.05) mm"
