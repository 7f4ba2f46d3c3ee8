format: 1
ruleset: rok

parameters:
  v_anchor:
    means: speed of a falling anchor in water
    value: 9 m/s
    source: {document: ROK, clause: ROK-0711}
    backing: secondary

rules:
  - id: rok.anchor-punching
    title: Falling anchor, punching
    source: &force {document: ROK, clause: ROK-00900}
    backing: secondary
    subject: falling_anchor
    situations: [accidental]
    covers: impact
    valid:
      - 12[MPa] <= f_ck <= f_ck_max_shear
      - not punching_links or (links_throughout and s_r <= 0.75 * d and 45[deg] <= alpha <= 90[deg])
    steps:
      V_Rd_punching:
        is: min(v_Rd * u_1, v_Rd_max * u_0) * d
        means: resistance to punching and to crushing, by EN 1992-1-1, 6.4
    require: F_max + V_0 <= V_Rd_punching
    examples:
      - given: {F_max: 6000 kN, V_0: 750 kN, d: 800 mm, u_0: 4 m, u_1: 15 m, rho_ly: 0.008, rho_lz: 0.008, f_ck: 33.75 MPa}
        expect: {V_Rd_punching: 8100 kN, status: pass}
        source: "By hand: 0.15 × 1.5 × 3 MPa on 12 m²"
      - given: {F_max: 6000 kN, V_0: 0 kN, d: 800 mm, u_0: 1 m, rho_ly: 0.008, rho_lz: 0.008, f_ck: 30 MPa}
        expect: {V_Rd_punching: 4224 kN, status: fail}
        source: "By hand: 0.4 × 0.528 × 25 MPa on 0.8 m²"

  - id: rok.anchor-bending
    title: Falling anchor, bending
    note: Without a dynamic analysis, twice the peak force acts as a static load.
    source: *force
    backing: secondary
    subject: falling_anchor
    situations: [accidental]
    valid: ["12[MPa] <= f_ck <= f_ck_max", m_unit > 0]
    steps:
      M_anchor:
        is: (m_0 + 2 * F_max * m_unit) * 1[m]
        means: moment on a strip 1 m wide
      roof_state:
        call: bending_resistance
        with: {b: "1[m]", A_sl: "rho_ly * d * 1[m]", d_2: 0, A_s2: 0, N: "sigma_cy * h * 1[m]"}
        gives: {M_Rd: M_Rd}
    require: M_anchor <= M_Rd
    examples:
      - given: {F_max: 2000 kN, m_0: 1000 kNm/m, m_unit: 0.25, h: 1100 mm, d: 1 m, rho_ly: 0.006, f_ck: 36 MPa, f_yk: 500 MPa}
        expect: {M_anchor: 2000 kNm, M_Rd: 2846 kNm, status: pass}
        source: "By hand: 3000 kN × (1 − 0.5138 × 3000/30 000) m"
      - given: {F_max: 4000 kN, m_0: 1000 kNm/m, m_unit: 0.25, h: 1100 mm, d: 1 m, rho_ly: 0.006, f_ck: 36 MPa, f_yk: 500 MPa}
        expect: {M_anchor: 3000 kNm, status: fail}
        source: "By hand: 1000 + 2 × 4000 × 0.25"

  - id: rok.anchor-cover
    title: Falling anchor, stopped within the cover layer
    note: The penetration is input. It counts for no less than the path over which the peak force would stop the anchor.
    source: {document: ROK, clause: ROK-0711}
    backing: secondary
    subject: falling_anchor
    situations: [accidental]
    steps:
      E_anchor:
        is: m_anchor * v_anchor**2 / 2
        means: energy of the anchor
        unit: kJ
    unit: m
    require: max(penetration, E_anchor / F_max) <= t_cover
    examples:
      - given: {m_anchor: 10 t, F_max: 900 kN, penetration: 0.8 m, t_cover: 1 m}
        expect: {E_anchor: 405 kJ, utilisation: 0.8}
        source: "By hand: 10 × 81/2 kJ"
      - given: {m_anchor: 10 t, F_max: 270 kN, penetration: 0.8 m, t_cover: 1 m}
        expect: {utilisation: 1.5}
        source: "By hand: 405/270 m"
