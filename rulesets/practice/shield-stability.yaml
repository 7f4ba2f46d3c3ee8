format: 1
ruleset: practice
documents:
  Van der Waart van Gulik (2010): >-
    T.G. van der Waart van Gulik, Snap through of large shield driven tunnels. Thesis, TU Delft, 2010.

parameters:
  n_first_order:
    means: least stability margin of a ring for a first-order analysis
    value: 10
    source: &classes {document: Van der Waart van Gulik (2010), clause: "6.3.4"}
    backing: secondary
  n_second_order:
    means: least stability margin of a ring for a second-order analysis
    value: 5
    source: *classes
    backing: secondary
  n_non_linear:
    means: stability margin that a ring must exceed even with a fully non-linear analysis
    value: 2
    source: *classes
    backing: secondary

steps:
  n_ring:
    means: margin that this level of analysis demands
    cases:
      fully non-linear: {when: level == "FNL+GNL", is: n_non_linear}
      second order: {when: level == "FL+GNL", is: n_second_order}
      first order: {is: n_first_order}

rules:
  - id: shield.snap-through
    title: Margin against snap-through
    note: The limit is the first peak of the fully non-linear ring, or a bifurcation or plateau before it.
    source: *classes
    backing: secondary
    subject: lining_stability
    situations: [characteristic]
    covers: snap-through
    require: n_ring * sigma_2 < sigma_2_st
    examples:
      - given: {level: FL+GL, sigma_2: 50 kPa, sigma_2_st: 322.87 kPa}
        expect: {utilisation: 1.549, status: fail}
        source: &margin "By hand: the class limit over n = 322.87/50 = 6.457"
      - given: {level: FL+GNL, sigma_2: 50 kPa, sigma_2_st: 322.87 kPa}
        expect: {utilisation: 0.7743, status: pass}
        source: *margin
      - given: {level: FNL+GNL, sigma_2: 50 kPa, sigma_2_st: 100 kPa}
        expect: {status: fail}
        source: A margin of exactly 2 is unacceptable
      - given: {level: FNL+GNL, sigma_2: 0 kPa, sigma_2_st: 0 kPa}
        expect: {status: fail}
        source: A ring that buckles under the uniform pressure has no margin

  - id: shield.snap-through-floating
    title: Margin against snap-through without the fictitious supports
    source: *classes
    backing: secondary
    subject: lining_stability
    situations: [characteristic]
    purpose: comparison
    when: restraint == "springline"
    require: n_ring * sigma_2 < sigma_2_fl
    examples:
      - given: {restraint: springline, level: FNL+GNL, sigma_2: 50 kPa, sigma_2_fl: 162 kPa}
        expect: {utilisation: 0.6173, status: pass}
        source: "By hand: 2 × 50/162"
      - given: {restraint: springline, level: FL+GNL, sigma_2: 50 kPa, sigma_2_fl: 162 kPa}
        expect: {utilisation: 1.543, status: fail}
        source: "By hand: 5 × 50/162"

  - id: shield.low-margin
    title: Margin against snap-through that is not discouraged
    note: A margin between 2 and 5 is accepted after a fully non-linear analysis, but discouraged.
    source: *classes
    backing: secondary
    subject: lining_stability
    situations: [characteristic]
    purpose: advice
    when: level == "FNL+GNL"
    require: n_second_order * sigma_2 <= sigma_2_st
    examples:
      - given: {level: FNL+GNL, sigma_2: 50 kPa, sigma_2_st: 162 kPa}
        expect: {utilisation: 1.543, status: fail}
        source: "By hand: 5 × 50/162"
      - given: {level: FNL+GNL, sigma_2: 50 kPa, sigma_2_st: 333 kPa}
        expect: {utilisation: 0.7508, status: pass}
        source: "By hand: 5 × 50/333"

  - id: shield.buckling
    title: Margin against buckling under the uniform pressure
    note: The margins for snap-through are applied to the eigenvalue too.
    source: *classes
    backing: ruling
    subject: lining_stability
    situations: [characteristic]
    covers: buckling
    require: n_ring * sigma_0 < p_cr
    examples:
      - given: {level: FL+GL, sigma_0: 500 kPa, p_cr: 8443 kPa}
        expect: {utilisation: 0.5922, status: pass}
        source: "By hand: 10 × 500/8443"
      - given: {level: SL+JNL+GL, sigma_0: 500 kPa, p_cr: 3744 kPa}
        expect: {utilisation: 1.335, status: fail}
        source: "By hand: 10 × 500/3744"

  - id: shield.equilibrium
    title: Ring that loses its stability under a combination
    note: Applies only where the ring snaps or buckles before the combination's load is reached.
    source: {document: Van der Waart van Gulik (2010), clause: "4.1"}
    backing: ruling
    subject: lining_ring
    when: snaps
    require: sigma_2 < sigma_2_st
    examples:
      - given: {snaps: true, sigma_2: 85 kPa, sigma_2_st: 68 kPa}
        expect: {utilisation: 1.25, status: fail}
        source: "By hand: 85/68"
      - given: {snaps: true, sigma_2: 34 kPa, sigma_2_st: 68 kPa}
        expect: {status: pass}
        source: "By hand: 34/68"
      - {given: {snaps: false}, expect: {status: not-applicable}, source: The ring carries the load}

  - id: shield.warning-before-collapse
    title: A section yields before the ring snaps
    note: Where γ is below 1 there is no warning before collapse. γ is no margin on the load.
    source: {document: Van der Waart van Gulik (2010), clause: "4.4"}
    backing: secondary
    subject: lining_reserve
    situations: [characteristic]
    purpose: advice
    require: 1 <= gamma
    examples:
      - {given: {gamma: 0.64}, expect: {utilisation: 1.5625, status: fail}, source: "By hand: 1/0.64"}
      - {given: {gamma: 1.25}, expect: {utilisation: 0.8, status: pass}, source: "By hand: 1/1.25"}

  - id: shield.linear-method
    title: A linear analysis reaches M_p before the ring snaps
    note: The utilisation is 1/λ. It qualifies the method of design, and is no margin on the load.
    source: &methods {document: Van der Waart van Gulik (2010), clause: "4.5"}
    backing: secondary
    subject: lining_reserve
    situations: [characteristic]
    purpose: advice
    when: level == "FL+GL"
    require: sigma_2_linear <= sigma_2_st
    examples:
      - given: {level: FL+GL, sigma_2_linear: 158.6 kPa, sigma_2_st: 320.2 kPa}
        expect: {utilisation: 0.4953, status: pass}
        source: "Van der Waart van Gulik (2010), 4.5: λ = 2.02"
      - given: {level: FL+GL, sigma_2_linear: 90 kPa, sigma_2_st: 75 kPa}
        expect: {utilisation: 1.2, status: fail}
        source: "By hand: 90/75"

  - id: shield.janssen-method
    title: A first-order analysis with Janssen joints reaches M_p before the ring snaps
    note: The utilisation is 1/λ. It qualifies the method of design, and is no margin on the load.
    source: *methods
    backing: secondary
    subject: lining_reserve
    situations: [characteristic]
    purpose: advice
    when: level == "SL+JNL+GL"
    require: sigma_2_janssen <= sigma_2_st
    examples:
      - given: {level: SL+JNL+GL, sigma_2_janssen: 324 kPa, sigma_2_st: 320.2 kPa}
        expect: {utilisation: 1.012, status: fail}
        source: "Van der Waart van Gulik (2010), 4.5: λ = 0.99"
      - given: {level: SL+JNL+GL, sigma_2_janssen: 288 kPa, sigma_2_st: 320 kPa}
        expect: {utilisation: 0.9, status: pass}
        source: "By hand: 288/320"

  - id: shield.linear-screening
    title: Thickness for which a linear analysis was found safe
    note: &near Holds only near the data of its source, and proves nothing. In soft soil it is unsafe.
    source: &screening {document: Van der Waart van Gulik (2010), clause: "5.4"}
    backing: secondary
    subject: lining_reserve
    situations: [characteristic]
    purpose: advice
    when: level == "FL+GL"
    valid:
      - n_seg == 7
      - 30[MPa] <= E_s_ring <= 46[MPa]
      - 400[kPa] <= sigma_0 <= 600[kPa]
    require: D_i / 40 < d
    examples:
      - given: {level: FL+GL, n_seg: 7, E_s_ring: 38 MPa, sigma_0: 500 kPa, D_i: 8.65 m, d: 0.4 m}
        expect: {utilisation: 0.5406, status: pass}
        source: "By hand: 8.65/(40 × 0.4)"
      - given: {level: FL+GL, n_seg: 7, E_s_ring: 38 MPa, sigma_0: 500 kPa, D_i: 8.85 m, d: 0.2 m}
        expect: {utilisation: 1.106, status: fail}
        source: "By hand: 8.85/(40 × 0.2)"
      - given: {level: FL+GL, n_seg: 7, E_s_ring: 10 MPa, sigma_0: 500 kPa, D_i: 8.65 m, d: 0.4 m}
        expect: {status: out-of-range}
        source: The source studied 38 MPa only

  - id: shield.janssen-screening
    title: Thickness for which a first-order analysis with Janssen joints was found safe
    note: *near
    source: *screening
    backing: secondary
    subject: lining_reserve
    situations: [characteristic]
    purpose: advice
    when: level == "SL+JNL+GL"
    valid: [n_seg == 7, "30[MPa] <= E_s_ring <= 46[MPa]", "400[kPa] <= sigma_0 <= 600[kPa]", "D_i + d <= 8[m]"]
    require: max(D_i / (38 * d), 22 * d / D_i) < 1
    examples:
      - given: {level: SL+JNL+GL, n_seg: 7, E_s_ring: 38 MPa, sigma_0: 500 kPa, D_i: 6 m, d: 0.24 m}
        expect: {utilisation: 0.88, status: pass}
        source: "By hand: 22/25"
      - given: {level: SL+JNL+GL, n_seg: 7, E_s_ring: 38 MPa, sigma_0: 500 kPa, D_i: 6 m, d: 0.15 m}
        expect: {utilisation: 1.053, status: fail}
        source: "By hand: 40/38"

  - id: shield.one-bar
    title: Margin against snap-through by the one-bar procedure
    note: >-
      Each of its two factors rests on one ring. Away from those data, and for a floating ring, the procedure can be
      twice too high.
    source: {document: Van der Waart van Gulik (2010), clause: "6.3.5"}
    backing: secondary
    subject: lining_reserve
    situations: [characteristic]
    purpose: comparison
    valid:
      - restraint == "springline"
      - n_seg == 7 and crown_joint
      - 30[MPa] <= E_s_ring <= 46[MPa]
      - 400[kPa] <= sigma_0 <= 600[kPa]
      - 10 <= D_i / d <= 23
    steps:
      sigma_2_cap:
        means: capacity of the weaker mode
        unit: kPa
        cases:
          joint failure: {when: sigma_2_joint < sigma_2_segment, is: sigma_2_joint}
          segment failure: {is: sigma_2_segment}
      n_bar: {is: sigma_2_cap / sigma_2, means: margin on the ovalising pressure}
    require: n_ring * sigma_2 < sigma_2_cap
    examples:
      - given: {level: FL+GL, restraint: springline, n_seg: 7, crown_joint: true, E_s_ring: 38 MPa, sigma_0: 500 kPa,
                D_i: 8.65 m, d: 0.4 m, sigma_2: 50 kPa, sigma_2_joint: 464 kPa, sigma_2_segment: 319.1 kPa}
        expect: {sigma_2_cap: 319.1 kPa, n_bar: 6.382, utilisation: 1.567, status: fail}
        source: "Van der Waart van Gulik (2010), 6.3.3; by hand 10 × 50/319.1"
      - given: {level: FL+GNL, restraint: springline, n_seg: 7, crown_joint: true, E_s_ring: 38 MPa, sigma_0: 500 kPa,
                D_i: 8.25 m, d: 0.8 m, sigma_2: 50 kPa, sigma_2_joint: 484.8 kPa, sigma_2_segment: 504 kPa}
        expect: {sigma_2_cap: 484.8 kPa, utilisation: 0.5157, status: pass}
        source: "Van der Waart van Gulik (2010), 6.3.3; by hand 5 × 50/484.8"
