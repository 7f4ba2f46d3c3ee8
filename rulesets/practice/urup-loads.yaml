format: 1
ruleset: practice
documents:
  EN 1991-2:2003: "Eurocode 1: Actions on structures – Part 2: Traffic loads on bridges. CEN, 2003."

parameters:
  Q_lane_1:
    means: tandem system of lane 1, both axles
    value: 600 kN
    source: &road {document: "EN 1991-2:2003", clause: "4.3.2, load model 1"}
    backing: unconfirmed
  Q_lane_2: {means: tandem system of lane 2, value: 400 kN, source: *road, backing: unconfirmed}
  Q_lane_3: {means: tandem system of lane 3, value: 200 kN, source: *road, backing: unconfirmed}
  q_lane: {means: distributed load of lane 1, value: 9 kPa, unit: kPa, source: *road, backing: unconfirmed}
  Q_rail:
    means: axle load of load model 71
    value: 250 kN
    source: {document: "EN 1991-2:2003", clause: 6.3.2}
    backing: unconfirmed

rules:
  - id: urup.road-traffic
    title: Road traffic spread through the cover
    note: >-
      The steps of this rule are the traffic pressures that load the ring. They hold from 1 m of cover. Lanes are 3 m
      wide, and where the patches of neighbouring lanes overlap, the ring takes all of them.
    source: {document: "EN 1991-2:2003", clause: "4.3.2, 4.9.1"}
    backing: unconfirmed
    subject: urup_crossing
    covers: load model
    when: route == "road"
    steps:
      a_patch: {is: "1.6[m] + 2 * cover * tan(30[deg])", unit: m, means: patch of a tandem along the span}
      b_patch: {is: "2.4[m] + 2 * cover * tan(30[deg])", unit: m, means: patch along the tunnel}
      Q_tandems:
        means: tandems that reach one ring
        cases:
          one lane: {when: "b_route < 5.4[m] or b_patch <= min(b_route / 2, 3[m])", is: Q_lane_1}
          two lanes: {when: "b_route < 9[m] or b_patch <= 6[m]", is: Q_lane_1 + Q_lane_2}
          three lanes: {is: Q_lane_1 + Q_lane_2 + Q_lane_3}
      q_peak: {is: Q_tandems / (a_patch * b_patch) + q_lane, unit: kPa, means: pressure on the patch}
      q_mean: {is: "Q_tandems / (max(a_patch, L) * b_patch) + q_lane", unit: kPa, means: mean over the span and surcharge beside the walls}
    require: 1[m] <= cover
    examples:
      - given: {route: road, cover: 1.5 m, L: 6.4 m, b_route: 4.4 m}
        expect: {a_patch: 3.332 m, q_peak: 52.58 kPa, q_mean: 31.69 kPa, status: pass}
        source: "By hand; Beijer (2010), 3.4, has the round value 30 kPa"
      - given: {route: road, cover: 0.8 m, L: 6.4 m, b_route: 7 m}
        expect: {q_peak: 128.2 kPa, status: fail}
        source: "By hand: 1000/(2.524 × 3.324) + 9 kPa"
      - given: {route: road, cover: 3.5 m, L: 6.4 m, b_route: 10 m}
        expect: {q_peak: 42.02 kPa}
        source: "By hand: 1200/(5.641 × 6.441) + 9 kPa"

  - id: urup.rail-traffic
    title: Rail traffic spread through the cover
    note: The steps of this rule are the traffic pressure that loads the ring. They hold from 1 m of cover.
    source: {document: "EN 1991-2:2003", clause: "6.3.2, 6.3.6.4, 6.4.5"}
    backing: unconfirmed
    subject: urup_crossing
    covers: load model
    when: route == "rail"
    steps:
      L_Phi: {is: "max(1.3 * (L + 2 * H_c) / 3, L, H_c)", unit: m, means: determinant length}
      Phi_bare: {is: "min(max(1.44 / (sqrt(L_Phi / 1[m]) - 0.2) + 0.82, 1), 1.67)", means: dynamic factor without cover}
      Phi_2: {is: "max(Phi_bare - max(cover - 1[m], 0) / 10[m], 1)", means: dynamic factor}
      q_rail: {is: "alpha_rail * Phi_2 * Q_rail / (1.6[m] * 3[m])", unit: kPa, means: pressure under the track and beside the walls}
    require: 1[m] <= cover
    examples:
      - given: {route: rail, cover: 1.5 m, L: 6.4 m, H_c: 3.05 m, alpha_rail: 1.21}
        expect: {Phi_2: 1.388, q_rail: 87.48 kPa, status: pass}
        source: "By hand; Beijer (2010), 3.4, has the round value 90 kPa"
      - given: {route: rail, cover: 0.8 m, L: 6.4 m, H_c: 3.05 m, alpha_rail: 1}
        expect: {q_rail: 74.90 kPa, status: fail}
        source: "By hand: 1.438 × 250/4.8 kPa"

  - id: urup.entered-wall-pressure
    title: Entered wall pressure no higher than at rest
    note: Wall pressure relieves the roof, the floor and the joints, so too much of it is unsafe.
    source: {document: "EN 1997-1:2004", clause: 9.5.2}
    backing: ruling
    subject: urup_pressures
    purpose: advice
    steps:
      p_most:
        means: highest pressure that the ground gives
        unit: kPa
        cases:
          factored: {when: 'situation in ("persistent", "transient")', is: gamma_Q * p_at_rest}
          without factors: {is: p_at_rest}
    require: p_entered <= p_most
    examples:
      - given: {p_entered: 236 kPa, p_at_rest: 42.07 kPa}
        expect: {utilisation: 3.74, status: fail}
        source: "Beijer (2010), 5.2.2, against 1.5 × 42.07 kPa by hand"
      - {given: {p_entered: 40 kPa, p_at_rest: 42.07 kPa, situation: characteristic}, expect: {status: pass}, source: "By hand: 40 against 42.07 kPa"}

  - id: urup.entered-equilibrium
    title: Entered floor pressure balances the load
    note: The frame does not use the entered value, since its bed takes whatever equilibrium asks.
    source: {document: "EN 1990:2002", clause: 5.1.1}
    backing: ruling
    subject: urup_pressures
    purpose: advice
    when: given(q_under)
    require: abs(q_under - q_down) <= 0.05 * q_down
    examples:
      - given: {q_under: 18 kPa, q_down: 118.4 kPa}
        expect: {utilisation: 16.96, status: fail}
        source: "Beijer (2010), 5.2.2; by hand: 100.4/5.92"
      - {given: {q_under: 120 kPa, q_down: 118.4 kPa}, expect: {status: pass}, source: "By hand: 1.6 against 5.92 kPa"}
