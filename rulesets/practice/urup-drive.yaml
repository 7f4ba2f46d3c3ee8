format: 1
ruleset: practice

parameters:
  eta_face_earth:
    means: safety on the active earth pressure at the face
    value: 1.5
    source: &face {document: Beijer (2010), clause: "2.1 and 5.7.1, which raise the concern and give no check"}
    backing: unconfirmed
  eta_face_water: {means: safety on the water pressure at the face, value: 1.05, source: *face, backing: unconfirmed}
  eta_heave: {means: safety against lifting the cover, value: 1.1, source: *face, backing: unconfirmed}
  h_storm:
    means: rain of the design storm
    value: 23 mm
    set_by: project
    valid: h_storm > 0
    source: &rain {document: Beijer (2010), clause: "5.6, after Rijkswaterstaat 1988"}
    backing: secondary
  t_storm:
    means: duration of the design storm
    value: 10 min
    unit: min
    set_by: project
    valid: t_storm > 0
    source: *rain
    backing: secondary

rules:
  - id: urup.thrust
    title: Thrust of the shield
    source: &thrust {document: Beijer (2010), clause: 5.2.2}
    backing: secondary
    subject: urup_shield
    covers: thrust
    steps: &total
      W: {is: W_1 + W_2 + W_3 + W_4 + W_5, means: thrust needed}
    require: W <= W_installed
    examples:
      - given: {W_1: 2278.5 kN, W_2: 1170 kN, W_3: 2500 kN, W_4: 0 kN, W_5: 2396.25 kN, W_installed: 10000 kN}
        expect: {W: 8345 kN, status: pass}
        source: Beijer (2010), 5.2.2
      - {given: {W: 8345 kN, W_installed: 8000 kN}, expect: {status: fail}, source: "By hand: 8345 against 8000 kN"}

  - id: urup.cradle
    title: Thrust on the cradle at launch
    source: *thrust
    backing: ruling
    subject: urup_shield
    when: at_launch and given(R_cradle)
    steps: *total
    require: gamma_thrust * W <= R_cradle
    examples:
      - {given: {at_launch: true, W: 3681 kN, R_cradle: 6000 kN}, expect: {utilisation: 0.9203, status: pass}, source: "By hand: 1.5 × 3681/6000"}
      - {given: {at_launch: true, W: 3681 kN, R_cradle: 5000 kN}, expect: {status: fail}, source: "By hand: 5522 against 5000 kN"}

  - id: urup.shield-on-ground
    title: Pressure of the shield on the ground
    source: {document: Beijer (2010), clause: "3.4"}
    backing: ruling
    subject: urup_shield
    when: at_launch and given(p_allowed)
    require: p_shield <= p_allowed
    examples:
      - {given: {at_launch: true, p_shield: 61 kPa, p_allowed: 100 kPa}, expect: {status: pass}, source: "By hand: 300 t on 49 m²"}
      - {given: {at_launch: true, p_shield: 61 kPa, p_allowed: 50 kPa}, expect: {status: fail}, source: "By hand: 300 t on 49 m²"}

  - id: urup.face-window
    title: Window of face pressures
    note: Some pressure must hold the face without lifting the cover. This is a screening at the crown of the face. The ground is drained, with no cohesion, arching or traffic.
    source: *face
    backing: unconfirmed
    subject: urup_face
    covers: support
    steps:
      K_a: &K_a {is: "tan(45[deg] - phi_soil / 2)**2", means: active coefficient}
      p_min: &p_min
        is: eta_face_earth * K_a * sigma_v_eff + eta_face_water * u + p_margin - gamma_muck * dz
        unit: kPa
        means: least pressure at the crown that holds this depth
      p_max: &p_max {is: sigma_v_crown / eta_heave, unit: kPa, means: highest pressure at the crown}
    require: p_min <= p_max
    examples:
      - given: {dz: 0 m, sigma_v_eff: 21.42 kPa, u: 1.7 kPa, phi_soil: 22.5 deg, sigma_v_crown: 23.12 kPa, p_margin: 0 kPa, gamma_muck: 16 kN/m3}
        expect: {p_min: 16.13 kPa, p_max: 21.02 kPa, status: pass}
        source: "By hand: 1.5 × 0.4465 × 21.42 + 1.05 × 1.7 against 23.12/1.1 kPa"
      - given: {dz: 1 m, sigma_v_eff: 30 kPa, u: 20 kPa, phi_soil: 30 deg, sigma_v_crown: 30 kPa, p_margin: 10 kPa, gamma_muck: 16 kN/m3}
        expect: {p_min: 30 kPa, utilisation: 1.1, status: fail}
        source: "By hand: 15 + 21 + 10 − 16 against 30/1.1 kPa"

  - id: urup.face-collapse
    title: Planned face pressure holds the face
    source: *face
    backing: unconfirmed
    subject: urup_face
    when: given(p_mean)
    steps:
      K_a: *K_a
      p_min: *p_min
      p_crown: &p_crown {is: p_mean - gamma_muck * H_m / 2, unit: kPa, means: planned pressure at the crown}
    require: p_min <= p_crown
    examples:
      - given: {p_mean: 90 kPa, gamma_muck: 16 kN/m3, H_m: 3.75 m, p_min: 16.13 kPa}
        expect: {p_crown: 60 kPa, utilisation: 0.2688, status: pass}
        source: "By hand: 16.13/(90 − 30)"
      - given: {p_mean: 40 kPa, gamma_muck: 16 kN/m3, H_m: 3.75 m, p_min: 16.13 kPa}
        expect: {status: fail}
        source: "By hand: 16.13 against 10 kPa"

  - id: urup.face-blow-out
    title: Planned face pressure does not lift the cover
    source: *face
    backing: unconfirmed
    subject: urup_face
    when: given(p_mean)
    steps: {p_max: *p_max, p_crown: *p_crown}
    require: p_crown <= p_max
    examples:
      - {given: {p_mean: 90 kPa, gamma_muck: 16 kN/m3, H_m: 3.75 m, p_max: 21.02 kPa}, expect: {utilisation: 2.854, status: fail}, source: "By hand: 60/21.02"}
      - {given: {p_mean: 40 kPa, gamma_muck: 16 kN/m3, H_m: 3.75 m, p_max: 21.02 kPa}, expect: {status: pass}, source: "By hand: 10 against 21.02 kPa"}

  - id: urup.grout-fills
    title: Grout pressure above the pore pressure
    source: &grout {document: Beijer (2010), clause: "chapter 6, which prices the grout and gives no check"}
    backing: ruling
    subject: urup_grout
    covers: filling
    require: u < p_grout
    examples:
      - {given: {u: 3.2 kPa, p_grout: 20 kPa}, expect: {utilisation: 0.16, status: pass}, source: "By hand: 3.2/20"}
      - {given: {u: 15 kPa, p_grout: 15 kPa}, expect: {status: fail}, source: "By hand: no excess pressure"}

  - id: urup.grout-heave
    title: Grout does not lift the cover
    source: *grout
    backing: ruling
    subject: urup_grout
    covers: heave
    require: p_grout <= sigma_v / eta_heave
    examples:
      - {given: {p_grout: 20 kPa, sigma_v: 27.5 kPa}, expect: {utilisation: 0.8, status: pass}, source: "By hand: 20/25"}
      - {given: {p_grout: 26 kPa, sigma_v: 27.5 kPa}, expect: {status: fail}, source: "By hand: 26 against 25 kPa"}

  - id: urup.settlement
    title: Settlement of the route, by Peck
    note: Indicative only under so little cover. Consolidation is not included.
    source: &peck {document: Beijer (2010), clause: "3.5.2, 5.7.1"}
    backing: ruling
    subject: urup_crossing
    covers: settlement
    steps:
      V_s: &V_s {is: V_loss * B_m * H_m, unit: m3/m, means: volume of the trough}
      i: &i {is: K_trough * z_axis, unit: m, means: distance to the point of inflexion}
      s_peck: {is: V_s / (sqrt(2 * pi) * i), means: settlement over the axis}
      s_limit: &s_limit
        means: limit of settlement
        cases:
          set by the owner: {when: given(s_owner) or route == "rail", is: s_owner}
          from the width of the road: {is: b_route / 250}
    require: s_peck <= s_limit
    examples:
      - given: &road {V_loss: 0.5 %, B_m: 7.1 m, H_m: 3.75 m, K_trough: 0.5, z_axis: 3.225 m, route: road, b_route: 4.4 m}
        expect: {s_peck: 32.94 mm, s_limit: 17.6 mm, status: fail}
        source: "By hand: 0.1331/(2.507 × 1.6125) m"
      - given: &owner {V_loss: 0.5 %, B_m: 7.1 m, H_m: 3.75 m, K_trough: 0.5, z_axis: 3.225 m, route: rail, s_owner: 40 mm}
        expect: {utilisation: 0.8234, status: pass}
        source: "By hand: 32.94/40"

  - id: urup.settlement-wide
    title: Settlement, spread over the shield
    note: Never more than Peck's value. A project may let it govern, as a departure.
    source: *peck
    backing: ruling
    subject: urup_crossing
    purpose: comparison
    steps:
      V_s: *V_s
      i: *i
      spread: {call: urup_erf, with: {x: B_m / (2 * sqrt(2) * i)}, gives: {share: erf}}
      s_wide: {is: V_s / B_m * share, means: settlement with the loss spread over the width}
      s_limit: *s_limit
    require: s_wide <= s_limit
    examples:
      - {given: *road, expect: {s_wide: 18.23 mm, status: fail}, source: "By hand: 18.75 mm × erf 1.557"}
      - {given: *owner, expect: {utilisation: 0.4558, status: pass}, source: "By hand: 18.23/40"}

  - id: urup.rain
    title: Storage for rainwater
    source: *rain
    backing: secondary
    subject: urup_drainage
    covers: storage
    steps:
      V_rain: {is: "max(h_storm - q_pump * t_storm, 0) * A_ramp", means: water that the pump leaves}
    require: V_rain <= V_storage
    examples:
      - given: {q_pump: 1.2 mm/min, A_ramp: 174 m2, V_storage: 1.56 m3}
        expect: {V_rain: 1.914 m3, status: fail}
        source: "By hand: 11 mm × 174 m²"
      - {given: {q_pump: 1.2 mm/min, A_ramp: 174 m2, V_storage: 2 m3}, expect: {status: pass}, source: "By hand: 1.914 against 2 m³"}

  - id: urup.sump
    title: Storage at the low point
    source: *rain
    backing: secondary
    subject: urup_drainage
    require: 1[m3] <= V_sump
    examples:
      - {given: {V_sump: 1 m3}, expect: {status: pass}, source: "Beijer (2010), 5.6"}
      - {given: {V_sump: 0.5 m3}, expect: {utilisation: 2, status: fail}, source: "By hand: 1/0.5"}
