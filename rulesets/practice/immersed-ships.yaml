format: 1
ruleset: practice
documents:
  Van Lagen (2016): G. van Lagen, Immersed tunnels subjected to a sunken ship load. Thesis, TU Delft, 2016.

parameters:
  hard_spot_segmented:
    means: factor on a ship sunk level, for a buried segmented tunnel that is stiffer than the bed
    value: 1.6
    source: &spot {document: Van Lagen (2016), clause: A2.1.5.3}
    backing: secondary
  hard_spot_monolithic:
    means: factor on a ship sunk level, for a buried monolithic tunnel that is stiffer than the bed
    value: 1.8
    source: *spot
    backing: secondary

steps:
  C_block:
    is: Delta / (1[t/m3] * L * B * T)
    means: block coefficient
  C_wave:
    is: 10.75 - (max(300[m] - L, 0) / 100[m])**1.5
    means: wave coefficient
  M_still:
    is: 1[Pa] * C_wave * L**2 * B * (122.5 - 15 * C_block)
    means: moment in still water
  M_wave:
    is: 190[Pa] * C_wave * L**2 * B * C_block
    means: moment in waves
  M_Rd_hull:
    means: moment capacity of the hull
    cases:
      given: {when: given(M_own), is: M_own}
      by class: {is: M_still + M_wave}
  Q_Rd_hull:
    means: shear capacity of the hull
    cases:
      given: {when: given(Q_own), is: Q_own}
      by class: {is: "0.7 * 0.3[kPa] * C_wave * L * B * (C_block + 0.7) * (1 + M_still / M_wave)"}
  f_blocks:
    is: 2 - min(L_segment, B, L_s) / L_s
    means: from the triangle of the bow to one segment
  p_block_1:
    is: 0.75 * f_blocks * k_impact * sigma
    means: block away from the tip of the bow
    unit: kPa
  p_block_2:
    is: p_block_1 / 3
    means: block at the tip of the bow
    unit: kPa
  p_beside:
    is: 0.5 * p_block_1
    means: pressure on a wall from a ship beside it
    unit: kPa

rules:
  - id: immersed.ship-state
    title: Range and balance of the ship model
    note: >-
      The design load is that at which the hull gives way in shear, the bow counting double. This confirms that the
      analysis found that state, to 1 %, within the range of its formulas; it says nothing of the tunnel's strength.
    source: {document: Van Lagen (2016), clause: A2.1.2.2 and A2.1.3}
    backing: secondary
    subject: sunken_ship
    situations: [accidental]
    covers: ship load
    valid: [R > 0, at_limit, "given(Q_own) or 90[m] <= L <= 300[m]"]
    require: abs(Q / (2 * Q_Rd_hull) - 1) <= 1[%]
    unit: "%"
    examples:
      - given: &reference {L: 200 m, B: 28 m, T: 11.5 m, Delta: 54100 t, R: 118400 kN, Q: 86780 kN, at_limit: true}
        expect: {C_block: 0.8401, C_wave: 9.75, M_Rd_hull: 2943 MNm, Q_Rd_hull: 29.82 MN, status: fail}
        source: Van Lagen (2016), A2.1.2.2 and A2.1.3.2, where the hull is at 1.46 of its limit
      - given: {<<: *reference, Q: 59640 kN}
        expect: {status: pass}
        source: "By hand: 2 × 29820 kN"
      - given: {<<: *reference, L: 85 m}
        expect: {status: out-of-range}
        source: The class formulas start at 90 m
      - given: {<<: *reference, L: 85 m, M_own: 60 MNm, Q_own: 43390 kN}
        expect: {M_Rd_hull: 60 MNm, status: pass}
        source: "By hand: 2 × 43390 kN"
      - given: {<<: *reference, R: -1 kN}
        expect: {status: out-of-range}
        source: A ship that does not sink

  - id: immersed.prescribed-ship
    title: Prescribed ship pressure against the ship's own
    note: A failure means that the prescribed pressure alone would be unsafe. The structure is checked for both.
    source: {document: Van Lagen (2016), clause: 5.4.3.3 and A2.1.3.2.8}
    backing: secondary
    subject: sunken_ship
    situations: [accidental]
    purpose: advice
    when: given(p_prescribed)
    require: max(p_block_1, p_level) <= p_prescribed
    unit: kPa
    examples:
      - given: &blocks {sigma: 275 kPa, L_segment: 23.9 m, B: 32.3 m, L_s: 31.75 m, k_impact: 1, p_level: 100 kPa,
                        p_prescribed: 150 kPa}
        expect: {f_blocks: 1.247, p_block_1: 257.2 kPa, p_block_2: 85.75 kPa, p_beside: 128.6 kPa, status: fail}
        source: Van Lagen (2016), A2.1.3.2.8
      - given: {<<: *blocks, sigma: 120 kPa, B: 13.8 m, L_s: 15.875 m}
        expect: {p_block_1: 101.8 kPa, status: pass}
        source: Van Lagen (2016), 7.2.2.1

  - id: immersed.frequency
    title: Frequency of an accident
    note: The project sets the target. Meeting it excuses no other check.
    source: {document: Van Lagen (2016), clause: "7.6"}
    backing: secondary
    subject: hazard
    situations: [accidental]
    when: hazard == "ship" or given(f_target)
    steps:
      f_1:
        is: n_sinkings * s_region * s_local * min(d_crit / l_reach, 1)
        means: from the casualty record
        unit: 1/year
      f_2:
        is: f_reference * n_ships / n_reference
        means: scaled from the reference tunnel
        unit: 1/year
      s_heavy:
        is: s_ore * (s_bulk + (1 - s_bulk) * s_critical)
        means: share of ships that are too heavy
      f_hazard:
        means: frequency
        unit: 1/year
        table:
          by: hazard
          rows:
            ship: (f_1 + f_2) / 2 * s_heavy * s_bow
            fire: r_fire * n_vehicles * l_closed
            BLEVE: p_BLEVE * r_lorry_fire * n_vehicles * s_lorry * s_tanker * l_closed
    require: f_hazard <= f_target
    unit: 1/year
    examples:
      - given: {hazard: ship, n_sinkings: 12 1/year, s_region: 0.008, s_local: 0.1, d_crit: 300 m, l_reach: 7 km,
                f_reference: 1.7e-4 1/year, n_reference: 18700 1/year, n_ships: 6850 1/year, s_ore: 0.02, s_bulk: 0.25,
                s_critical: 0.1, s_bow: 0.5, f_target: 1.3e-5 1/year}
        expect: {f_1: 4.114e-4 1/year, f_2: 6.227e-5 1/year, f_hazard: 7.698e-7 1/year, status: pass}
        source: Van Lagen (2016), 7.6.1, recomputed
      - given: &road {hazard: fire, n_vehicles: 1400 1/h, l_closed: 0.9 km, r_fire: 1.5e-10 1/km, s_lorry: 0.1,
                      s_tanker: 0.00013, r_lorry_fire: 2.3e-8 1/km, p_BLEVE: 0.4, f_target: 1e-3 1/year}
        expect: {f_hazard: 1.656e-3 1/year, status: fail}
        source: Van Lagen (2016), 7.6.2, recomputed
      - given: {<<: *road, hazard: BLEVE}
        expect: {f_hazard: 1.32e-6 1/year, status: pass}
        source: Van Lagen (2016), 7.6.2
