format: 1
ruleset: eurocode

parameters:
  tightness_class:
    means: tightness class of members with a wet face
    value: 2
    valid: tightness_class in (0, 1, 2, 3)
    set_by: project
    source: {document: "EN 1992-3:2006", clause: table 7.105}
    backing: ruling

steps:
  x_min:
    is: min(50[mm], 0.2 * h_tight)
    means: least compression zone that stops a through crack
    source: {document: "EN 1992-3:2006", clause: 7.3.1(112)}
    backing: unconfirmed
  reversed_service_state:
    call: cracked_stresses
    with: {E_c: E_c_eff, N: N_rev, M: -abs(M_rev)}
    gives: {x_rev: x}
  x_tight:
    means: compression zone between the water and the dry face
    cases:
      wall of a tube: {when: given(t_wall), is: "max(x - (h - t_wall), 0)", backing: ruling}
      the moment reverses: {when: given(M_rev), is: "max(x + x_rev - h, 0)", backing: unconfirmed}
      solid section: {is: x}
  h_tight:
    means: thickness that holds the water back
    cases:
      wall of a tube: {when: given(t_wall), is: t_wall}
      solid section: {is: h}

rules:
  - id: ec2-3.compression-zone
    title: Compression zone against through cracks
    note: Where the moment reverses, only the depth that stays compressed under both signs counts.
    source: {document: "EN 1992-3:2006", clause: 7.3.1(112)}
    backing: unconfirmed
    subject: concrete_section
    situations: [quasi-permanent]
    covers: tightness
    when: wet_face and tightness_class >= 2
    valid: tightness_class <= 2
    require: x_min <= x_tight
    examples:
      - given: {b: 1 m, h: 1000 mm, d: 900 mm, A_sl: 25900 mm2, d_2: 0 mm, A_s2: 0 mm2, E_cm: 30000 MPa,
                E_s: 210000 MPa, M_Ed: 4400 kNm, N_Ed: 0 kN, wet_face: true}
        expect: {x: 418 mm, utilisation: 0.1196}
        source: Van Lagen (2016), A3.1.2, recomputed
      - given: {h: 12 m, t_wall: 200 mm, x: 11820 mm, wet_face: true}
        expect: {x_tight: 20 mm, x_min: 40 mm, status: fail}
        source: "By hand: the neutral axis lies 20 mm into the far wall"
      - given: &reversing {b: 1 m, h: 600 mm, d: 550 mm, A_sl: 0 mm2, d_2: 50 mm, A_s2: 0 mm2, f_ck: 35 MPa, wet_face: true,
                           N_Ed: 1000 kN, M_Ed: 200 kNm, N_rev: 1000 kN, M_rev: -150 kNm}
        expect: {x: 300 mm, x_rev: 450 mm, x_tight: 150 mm, status: pass}
        source: "By hand: triangles of 3 × 100 and 3 × 150 mm from opposite faces"
      - given: {<<: *reversing, M_rev: -190 kNm}
        expect: {x_tight: 30 mm, status: fail}
        source: "By hand: 300 + 3 × 110 − 600 mm"
      - given: {h: 1 m, x: 500 mm, wet_face: true, tightness_class: 3}
        expect: {status: out-of-range}
        source: Class 3 needs special measures, which no calculation shows

  - id: ec2-3.through-crack
    title: Crack width in tightness classes 0 and 1
    source: {document: "EN 1992-3:2006", clause: 7.3.1(111)}
    backing: secondary
    subject: concrete_section
    situations: [quasi-permanent]
    covers: tightness
    when: wet_face and tightness_class <= 1
    valid: ["12[MPa] <= f_ck <= f_ck_max", sigma_s <= f_yk]
    steps:
      w_k1:
        is: min(max(0.2[mm] - 0.15[mm] * (h_D / h_tight - 5) / 30, 0.05[mm]), 0.2[mm])
        means: limit for the gradient of the water
      w_tight:
        means: limit of the crack width
        cases:
          through crack in class 1: {when: tightness_class == 1 and x_tight < x_min, is: w_k1}
          other cracks: {is: k_x * w_max, backing: unconfirmed}
    require: w_k <= w_tight
    examples:
      - given: {h: 300 mm, h_D: 6 m, x: 0 mm, w_k: 0.1 mm, sigma_s: 100 MPa, f_ck: 35 MPa, f_yk: 500 MPa,
                wet_face: true, tightness_class: 1}
        expect: {w_k1: 0.125 mm, utilisation: 0.8}
        source: "By hand: 0.20 − 0.15 × (20 − 5)/30 mm"
      - given: {h: 300 mm, h_D: 12 m, x: 0 mm, w_k: 0.1 mm, sigma_s: 100 MPa, f_ck: 35 MPa, f_yk: 500 MPa,
                wet_face: true, tightness_class: 1}
        expect: {w_k1: 0.05 mm, status: fail}
        source: "By hand: a gradient of 40 is above 35"
      - given: {h: 1 m, h_D: 3 m, x: 0 mm, w_k: 0.1 mm, sigma_s: 100 MPa, f_ck: 35 MPa, f_yk: 500 MPa,
                wet_face: true, tightness_class: 1}
        expect: {w_k1: 0.2 mm}
        source: "By hand: a gradient of 3 is below 5"
      - given: {h: 1 m, x: 200 mm, w_k: 0.15 mm, sigma_s: 100 MPa, f_ck: 35 MPa, f_yk: 500 MPa, exposure: XS2,
                wet_face: true, tightness_class: 1}
        expect: {utilisation: 0.5}
        source: "By hand: no through crack, so 0.15 mm over 0.3 mm"
