format: 1
ruleset: practice

parameters:
  S_uplift_min:
    means: safety against uplift that the thesis asks for
    value: 1.1
    source: &uplift {document: Beijer (2010), clause: "3.3, after NEN 6702"}
    backing: secondary
  gamma_phi_wall: {means: partial factor on tan φ′ for wall friction, value: 1.2, source: *uplift, backing: secondary}
  gamma_heavy: {means: heaviest practical concrete, value: 28 kN/m3, source: *uplift, backing: secondary}

rules:
  - id: urup.uplift-literal
    title: Uplift by the inequality of the thesis
    note: Shear in the cover and soil wedges, which the thesis names and does not define, count as zero.
    source: *uplift
    backing: secondary
    subject: urup_uplift
    purpose: comparison
    require: F_6 <= (F_1 + F_2) / 1.1 + F_3 / 1.4 + F_held
    examples:
      - given: {F_1: 46.24 kN/m, F_2: 181.44 kN/m, F_3: 0 kN/m, F_6: 234.6 kN/m, F_held: 0 kN/m}
        expect: {utilisation: 1.133, status: fail}
        source: "By hand: 234.6 × 1.1/227.68"
      - given: {F_1: 46.24 kN/m, F_2: 378 kN/m, F_3: 14 kN/m, F_6: 306 kN/m, F_held: 0 kN/m}
        expect: {utilisation: 0.7734, status: pass}
        source: "By hand: 306/(385.67 + 10)"

  - id: urup.uplift-safety
    title: Uplift by the safety factor of the thesis
    note: The thesis's own derivation is lost. This reading of its factors fits its table 6 within 7 %.
    source: *uplift
    backing: ruling
    subject: urup_uplift
    purpose: comparison
    steps:
      F_stb:
        is: 0.9 * (F_1 + F_2) / 1.1 + F_3 / 1.4 + F_held
        means: factored resistance
      S:
        is: F_stb / F_6
        means: safety against uplift
      weight_ratio:
        is: (F_1 + F_2) / F_6
        means: weight over uplift, without factors
    require: S_uplift_min * F_6 <= F_stb
    examples:
      - given: {F_1: 46.24 kN/m, F_2: 181.44 kN/m, F_3: 0 kN/m, F_6: 234.6 kN/m, F_held: 0 kN/m}
        expect: {weight_ratio: 0.9705, S: 0.794, status: fail}
        source: Beijer (2010), table 6, which prints 0.80; recomputed
      - given: {F_1: 46.24 kN/m, F_2: 378 kN/m, F_3: 0 kN/m, F_6: 306 kN/m, F_held: 0 kN/m}
        expect: {S: 1.134, status: pass}
        source: Beijer (2010), table 6, which prints 1.10; recomputed

  - id: urup.lift-off
    title: "Uplift: the ring stays on its bed"
    note: A ring that lifts off has no equilibrium on its springs, and so no forces to check.
    source: {document: "EN 1997-1:2004", clause: 2.4.7.4}
    backing: ruling
    subject: urup_contact
    covers: contact
    require: F_up < F_down
    examples:
      - given: {F_up: 241.3 kN/m, F_down: 757.6 kN/m}
        expect: {utilisation: 0.3185, status: pass}
        source: "By hand: 37.7 × 6.4 against (92 + 13.5) × 6.4 + 2 × 13.5 × 3.05 kN/m"
      - {given: {F_up: 408 kN/m, F_down: 395.4 kN/m}, expect: {status: fail}, source: "By hand: 60 × 6.8 against 193.8 + 201.6 kN/m"}

  - id: urup.heavy-concrete
    title: Unit weight that can be made in practice
    source: *uplift
    backing: secondary
    subject: urup_layout
    purpose: advice
    require: gamma_heaviest <= gamma_heavy
    examples:
      - {given: {gamma_heaviest: 28 kN/m3}, expect: {status: pass}, source: "Beijer (2010), 3.3.4"}
      - {given: {gamma_heaviest: 36 kN/m3}, expect: {status: fail}, source: "Beijer (2010), 3.3.4"}
