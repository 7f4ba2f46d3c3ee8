format: 1
ruleset: practice

parameters:
  gamma_M_tether:
    means: partial factor for the steel of a tether
    value: 1.15
    valid: gamma_M_tether >= 1
    set_by: project
    source: &tethers {document: Bakker (2019), clause: 4.6.2}
    backing: secondary
  heave_margin:
    means: distance that the heave period keeps from the periods of a sea state
    value: 10 %
    valid: 0 <= heave_margin < 1
    set_by: project
    source: &resonance {document: Bakker (2019), clause: "4.7"}
    backing: ruling

rules:
  - id: sft.tether-strength
    title: Strength of the tethers
    note: The demand is the reaction of the support, and not the shear force in the tube.
    source: *tethers
    backing: secondary
    subject: sft_tether
    situations: &ultimate [persistent, transient, accidental]
    covers: strength
    steps:
      F_Rd: {is: A_t * f_y / gamma_M_tether, means: resistance of one tether, unit: MN}
    require: F_Ed <= n_t * F_Rd
    unit: MN
    examples:
      - given: {A_t: 0.129 m2, f_y: 235 MPa, n_t: 2, F_Ed: 19.529 MN}
        expect: {F_Rd: 26.36 MN, utilisation: 0.3704, status: pass}
        source: Bakker (2019), 4.6.2, recomputed with the reaction
      - given: {A_t: 0.1 m2, f_y: 230 MPa, n_t: 2, F_Ed: 41 MN}
        expect: {F_Rd: 20 MN, status: fail}
        source: "By hand: 2 × 0.1 × 230 / 1.15 = 40 MN"

  - id: sft.tether-slack
    title: Tethers stay taut
    note: >-
      Buoyancy stabilises here and weight does not. The forces are characteristic; the factors are those for uplift.
    source: {document: Bakker (2019), clause: "4.4, 7.1.2"}
    backing: ruling
    subject: sft_tether_uplift
    situations: *ultimate
    covers: slack
    steps:
      F_dst_d: {is: gamma_G_dst * F_W + gamma_Q_dst * F_Q, means: design value of the downward actions, unit: MN}
      F_stb_d: {is: gamma_G_stb * F_B, means: design value of the least uplift, unit: MN}
    require: F_dst_d <= F_stb_d
    unit: MN
    examples:
      - given: {F_B: 200 MN, F_W: 150 MN, F_Q: 8 MN}
        expect: {utilisation: 0.9, status: pass}
        source: "By hand: (150 + 1.5 × 8) / (0.9 × 200)"
      - given: {F_B: 241.58 MN, F_W: 243.31 MN, F_Q: 0 MN, gamma_G_stb: 1}
        expect: {utilisation: 1.007, status: fail}
        source: "Bakker (2019), 7.1.2, by hand: 0.94 × 1.05 / 0.98"

  - id: sft.linear-frame
    title: The linear frame holds in every combination
    note: >-
      A tether is a spring only while it is taut. Combinations in which one is not are left out of the checks of
      tubes, tethers and joints, which then say nothing about them.
    source: {document: Bakker (2019), clause: 4.2.1}
    backing: ruling
    subject: sft_frame
    covers: taut tethers
    irreplaceable: true
    require: F_down < F_up
    unit: MN
    examples:
      - given: {F_up: 200 MN, F_down: 180 MN}
        expect: {utilisation: 0.9, status: pass}
        source: "By hand: 180 / 200"
      - given: {F_up: 200 MN, F_down: 200 MN}
        expect: {status: fail}
        source: "By hand: no tension is left"

  - id: sft.pontoon-flotation
    title: Pontoons neither sink nor leave the water
    note: Beyond either limit the water plane is no spring. Heel and the height of waves at the pontoon are left out.
    source: {document: Bakker (2019), clause: 4.2.1}
    backing: ruling
    subject: sft_pontoon
    situations: *ultimate
    covers: flotation
    steps:
      Delta_d: {is: abs(F_Ed) / k_wp, means: change of the draught, unit: m}
      Delta_d_max:
        means: room for it
        unit: m
        cases:
          pulled down: {when: F_Ed >= 0, is: freeboard}
          pushed up: {is: draught}
    require: Delta_d <= Delta_d_max
    unit: m
    examples:
      - given: {F_Ed: 27.4 MN, k_wp: 13.7 MN/m, draught: 4 m, freeboard: 1.6 m}
        expect: {utilisation: 1.25, status: fail}
        source: "By hand: 2 m against 1.6 m"
      - given: {F_Ed: -27.4 MN, k_wp: 13.7 MN/m, draught: 4 m, freeboard: 1.6 m}
        expect: {utilisation: 0.5, status: pass}
        source: "By hand: 2 m against 4 m"

  - id: sft.heave-period
    title: Heave period away from the waves
    note: >-
      A screening of each station as one mass on one spring, without the mass of bracing or pontoons. Where it fails,
      the static wave load cannot be trusted and a dynamic analysis is needed.
    source: *resonance
    backing: ruling
    subject: sft_heave
    situations: [characteristic]
    covers: resonance
    steps:
      m_heave: {is: m_tube + C_a * rho_sea * pi * D_w**2 / 4, means: mass with the added water, unit: t/m}
      T_heave: {is: 2 * pi * sqrt(m_heave * l_span / k_z), means: heave period}
      T_below: {is: (1 - heave_margin) * T_short, means: longest period that is clear below the band}
      T_above: {is: (1 + heave_margin) * T_long, means: shortest period that is clear above the band}
      nearness:
        means: ratio of the periods at the nearer edge of the band
        cases:
          stiff support: {when: T_heave**2 <= T_below * T_above, is: T_heave / T_below}
          soft support: {is: T_above / T_heave}
    require: nearness <= 1
    examples:
      - given: {m_tube: 127.56 t/m, C_a: 1, rho_sea: 1023 kg/m3, D_w: 12.6 m, l_span: 197 m, k_z: 6.84 MN/m,
                T_short: 12 s, T_long: 16 s}
        expect: {T_heave: 17.03 s, utilisation: 1.033, status: fail}
        source: "By hand, for the pontoons of Bakker (2019): 2π √(255.12 × 197 / 6840), against 1.1 × 16 s"
      - given: {m_tube: 119.9 t/m, C_a: 1, rho_sea: 1023 kg/m3, D_w: 12.6 m, l_span: 197 m, k_z: 183 MN/m,
                T_short: 4 s, T_long: 6 s}
        expect: {T_heave: 3.243 s, utilisation: 0.901, status: pass}
        source: "By hand, for its mean tether: 2π √(247.46 × 197 / 183 000), against 0.9 × 4 s"

  - id: sft.deep-water
    title: Water deep enough for the wave theory
    note: In shallower water the motion reaches further down than the wave load assumes.
    source: &waves {document: Bakker (2019), clause: 4.3.3}
    backing: secondary
    subject: sft_wave
    situations: [characteristic]
    covers: wave theory
    require: L_w / 2 <= h_sea
    unit: m
    examples:
      - given: {L_w: 306 m, h_sea: 350 m}
        expect: {utilisation: 0.437, status: pass}
        source: "Bakker (2019), 4.3.3, by hand: 153 / 350"
      - given: {L_w: 400 m, h_sea: 150 m}
        expect: {status: fail}
        source: "By hand: 200 m is more than 150 m"

  - id: sft.diffraction
    title: Tube slender enough for Morison's formula
    source: *waves
    backing: unconfirmed
    subject: sft_wave
    situations: [characteristic]
    purpose: advice
    require: D_w / L_load < 0.2
    examples:
      - given: {D_w: 12.6 m, L_load: 56.207 m}
        expect: {utilisation: 1.121, status: fail}
        source: "By hand, for a period of 6 s: 0.2242 / 0.2"
      - given: {D_w: 12.6 m, L_load: 315 m}
        expect: {utilisation: 0.2, status: pass}
        source: "By hand: 0.04 / 0.2"
