format: 1
ruleset: practice
documents:
  Bakker (2019): L. Bakker, Submerged floating tunnels – the design of the end joint. Thesis, TU Delft, 2019.
  tunnelcheck, floating tunnel: The page "Submerged floating tunnel" of the tunnelcheck manual, for criteria that have no other source.

parameters:
  gamma_SH_tube:
    means: partial factor for the shrinkage of a floating tube
    value: 1.0
    source: {document: "EN 1992-1-1:2004", clause: 2.4.2.1}
    backing: unconfirmed
  no_tension_under:
    means: severest combination under which a prestressed floating tube stays wholly compressed
    value: characteristic
    one_of: [frequent, characteristic, persistent]
    set_by: project
    source: &hand {document: Bakker (2019), clause: 4.6.1}
    backing: ruling
  span_divisor:
    means: span of a floating tube over its allowed deflection
    value: 600
    valid: span_divisor > 0
    set_by: project
    source: &deflection {document: Bakker (2019), clause: 4.6.1}
    backing: secondary
  i_road_max:
    means: greatest gradient of the road in a floating tunnel
    value: 4.5 %
    valid: i_road_max > 0
    set_by: project
    source: {document: Bakker (2019), clause: 6.4.2}
    backing: secondary

rules:
  - id: sft.decompression
    title: No tension in the tube
    note: >-
      Area and section modulus are those of one ring, and the axial force is concurrent with the moment. Bakker asks
      this under ultimate forces too; the parameter no_tension_under does the same when it is set to persistent.
    source: *hand
    backing: secondary
    subject: sft_tube
    situations: [characteristic, frequent, persistent]
    covers: decompression
    when: situation == no_tension_under or (situation == "characteristic" and no_tension_under == "persistent")
    steps:
      M_dec:
        is: (P_k + N_Ed) * W_ring / A_ring
        means: moment at which one face loses its compression
    require: M_Ed <= M_dec
    unit: MNm
    examples:
      - given: {A_ring: 29.657 m2, W_ring: 82.31 m3, P_k: 280 MN, N_Ed: 0 MN, M_Ed: 467 MNm}
        expect: {M_dec: 777.1 MNm, utilisation: 0.601, status: pass}
        source: Bakker (2019), 4.6.1, recomputed with one ring
      - given: {A_ring: 30 m2, W_ring: 90 m3, P_k: 280 MN, N_Ed: -80 MN, M_Ed: 620 MNm, situation: persistent,
                no_tension_under: persistent}
        expect: {M_dec: 600 MNm, status: fail}
        source: "By hand: (280 − 80) × 3 MNm"
      - given: {A_ring: 30 m2, W_ring: 90 m3, P_k: 280 MN, N_Ed: -281 MN, M_Ed: 0 MNm}
        expect: {status: fail}
        source: "By hand: the tension exceeds the prestress"

  - id: sft.crushing
    title: Elastic stress in the tube below the design strength
    source: *hand
    backing: secondary
    subject: sft_tube
    situations: [persistent, transient, accidental]
    covers: crushing
    steps:
      M_crush:
        is: (f_cd - (P_k + N_Ed) / A_ring) * W_ring
        means: moment at which the uncracked ring reaches f_cd
    require: M_Ed <= M_crush
    unit: MNm
    examples:
      - given: {A_ring: 29.657 m2, W_ring: 82.31 m3, P_k: 280 MN, N_Ed: 0 MN, M_Ed: 467 MNm, f_ck: 35 MPa}
        expect: {M_crush: 1143.5 MNm, status: pass}
        source: Bakker (2019), 4.6.1, recomputed with one ring
      - given: {A_ring: 30 m2, W_ring: 90 m3, P_k: 500 MN, N_Ed: 100 MN, M_Ed: 950 MNm, f_ck: 45 MPa}
        expect: {M_crush: 900 MNm, status: fail}
        source: "By hand: (30 − 20) × 90 MNm"

  - id: sft.hoop-stress
    title: Hoop stress from the water pressure
    note: >-
      The pressure at the invert is taken all round. The rule holds only while the ring is far from buckling, since it
      leaves out ovality and second-order bending.
    source: &own {document: "tunnelcheck, floating tunnel", clause: Rules}
    backing: ruling
    subject: sft_wall
    situations: [persistent, transient, accidental]
    covers: hoop stress
    valid: 10 * p_w <= 2 * E_ring * (t_ring / (D_ring - t_ring))**3
    steps:
      sigma_hoop: {is: gamma_G_sup * p_w * D_ring / (2 * t_ring), means: design value of the mean hoop stress}
    require: sigma_hoop <= f_cd
    examples:
      - given: {p_w: 364 kPa, D_ring: 12.6 m, t_ring: 0.8 m, f_ck: 45 MPa, E_ring: 36000 MPa}
        expect: {sigma_hoop: 3.87 MPa, utilisation: 0.129, status: pass}
        source: "By hand: 1.35 × 0.364 × 12.6 / 1.6, against 30 MPa"
      - given: {p_w: 4000 kPa, D_ring: 12 m, t_ring: 1 m, f_ck: 45 MPa, E_ring: 36000 MPa}
        expect: {utilisation: 1.08, status: fail}
        source: "By hand: 1.35 × 4 × 6 / 30"
      - given: {p_w: 364 kPa, D_ring: 12.6 m, t_ring: 0.3 m, f_ck: 45 MPa, E_ring: 36000 MPa}
        expect: {status: out-of-range}
        source: "By hand: the free ring buckles at 3 E I / r³ = 1045 kPa"

  - id: sft.omitted-action
    title: An action that is left out does not act
    note: >-
      This stays open for every action that the analysis lacks. Give the action, or exclude this check for it, with
      the reason why it does not act or where it is dealt with.
    source: *own
    backing: ruling
    subject: sft_omission
    situations: [characteristic]
    covers: absence
    require: q_omitted <= 0[kN/m]
    examples:
      - {given: {q_omitted: 0 kN/m}, expect: {status: pass}, source: Nothing is left out}
      - {given: {q_omitted: 43 kN/m}, expect: {status: fail}, source: Three lanes of traffic are left out}
      - {given: {}, expect: {status: not-checked}, source: Nobody has said how large it is}

  - id: sft.deflection
    title: Deflection of a span
    note: The limit is borrowed from railway bridges, so a project may set its own divisor.
    source: *deflection
    backing: secondary
    subject: sft_span
    situations: [characteristic]
    covers: deflection
    steps:
      w_lim: {is: l_span / span_divisor, means: allowed deflection}
    require: w_rel <= w_lim
    examples:
      - given: {l_span: 197 m, w_rel: 60 mm}
        expect: {w_lim: 328.3 mm, status: pass}
        source: Bakker (2019), 4.6.1
      - given: {l_span: 197 m, w_rel: 332 mm}
        expect: {status: fail}
        source: "By hand: 332 mm is more than 197 m / 600"

  - id: sft.road-gradient
    title: Gradient of the road in the deflected tube
    source: *deflection
    backing: secondary
    subject: sft_road
    situations: [characteristic]
    covers: gradient
    require: i_road + i_w <= i_road_max
    unit: "%"
    examples:
      - given: {i_road: 3.5 %, i_w: 0.1 %}
        expect: {utilisation: 0.8, status: pass}
        source: "By hand: 3.6 / 4.5"
      - given: {i_road: 4.45 %, i_w: 0.06 %}
        expect: {status: fail}
        source: "By hand: 4.51 % is more than 4.5 %"
