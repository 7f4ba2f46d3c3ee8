format: 1
ruleset: tno-ibbc
title: TNO-IBBC shear method
version: "1"
uses: eurocode
statement: >-
  An empirical shear resistance of the concrete that credits arch action (Van den Beukel, 1985), as given by Van Lagen
  (2016). It has no material factor. By our ruling it counts no links, holds only for members with one wet face and
  never replaces the crushing limit.
documents:
  Van Lagen (2016): G. van Lagen, Immersed tunnels subjected to a sunken ship load. Thesis, TU Delft, 2016.

parameters:
  ibbc_strength:
    means: strength in accidental situations; the short-term one is a mean value without any margin
    value: long-term
    one_of: [long-term, short-term]
    set_by: project
    source: &method {document: Van Lagen (2016), clause: 7.4.1.1.3}
    backing: ruling
  d_0:
    means: reference depth of the size factor
    value: 300 mm
    source: *method
    backing: secondary

steps:
  d_1:
    means: effective depth that counts
    cases:
      haunch steeper than 1 in 3:
        when: given(n_haunch) and n_haunch < 3
        is: d - h_haunch * (1 - n_haunch / 3)
        backing: ruling
      whole depth: {is: d}
  omega_0:
    is: 100 * A_sl / (b * d_1)
    means: steel at the face in tension, in per cent
    source: *method
    backing: ruling
  k_d:
    means: size factor
    cases:
      up to five times the reference depth: {when: d_1 <= 5 * d_0, is: (d_1 / d_0)**-0.25}
      deeper, taken at five times: {is: 5**-0.25, backing: ruling}
  sigma_N:
    is: -N_Ed / (b * d_1)
    means: axial stress, with compression negative
  f_1:
    is: 1 - 0.12 * sigma_N / 1[MPa]
    means: axial force factor in the span
  f_2:
    is: 1 - 0.045 * sigma_N / 1[MPa]
    means: axial force factor at a clamped end
  f_h:
    means: haunch factor
    cases:
      in a haunch: {when: given(n_haunch), is: "1 - 1 / max(n_haunch, 3)", backing: ruling}
      prismatic: {is: 1}
  K_11_long:
    is: 0.17[MPa] * (1 + 0.0125 * f_ck_cube / 1[MPa]) * (1 + min(omega_0, 1)) * k_d * f_1
    means: long-term tau_11 without its arch term
  K_12_long:
    is: 0.45[MPa] * (1 + 0.06 * f_ck_cube / 1[MPa]) * (1 + min(omega_0, 1)) * f_h * k_d * f_2
    means: long-term tau_12 without its arch term
  K_11_short:
    means: mean short-term tau_11 without its arch term
    cases:
      steel up to 1 %: {when: omega_0 <= 1, is: "0.263[MPa] * (1 + 0.0125 * f_cm_cube / 1[MPa]) * (1 + omega_0) * k_d * f_1"}
      steel above 1 %: {is: "0.455[MPa] * (1 + 0.0125 * f_cm_cube / 1[MPa]) * (1 + 0.156 * omega_0) * k_d * f_1"}
  K_12_short:
    means: mean short-term tau_12 without its arch term
    cases:
      steel up to 1 %: {when: omega_0 <= 1, is: "0.739[MPa] * (1 + 0.06 * f_cm_cube / 1[MPa]) * (1 + omega_0) * f_h * k_d * f_2"}
      steel above 1 %: {is: "1.386[MPa] * (1 + 0.06 * f_cm_cube / 1[MPa]) * (1 + 0.067 * omega_0) * f_h * k_d * f_2"}
  short_term:
    is: situation == "accidental" and ibbc_strength == "short-term"
    means: the mean short-term strength was asked for
  K:
    means: shear strength without its arch term
    cases:
      span, mean short-term value without margin: {when: short_term and M_xu >= 0, is: K_11_short}
      clamped end, mean short-term value without margin: {when: short_term, is: K_12_short}
      span, long-term: {when: M_xu >= 0, is: K_11_long}
      clamped end, long-term: {is: K_12_long}
  branch:
    means: formula that applies
    cases:
      span: {when: M_xu >= 0, is: '"tau_11"'}
      clamped end: {is: '"tau_12"'}
  tau_1:
    means: shear strength
    cases:
      span: {when: branch == "tau_11", is: K * (1 + 1.213 * abs(V_xu * d_1 / M_xu))}
      clamped end: {is: K * abs(V_xu * d_1 / M_xu)}
  V_xu: {fallback: true, is: V_Ed, means: shear force that counts}
  M_xu: {fallback: true, is: M_Ed, means: moment that counts}
  f_cm_cube: {fallback: true, is: "f_ck_cube + 8[MPa]", source: *method, backing: ruling}

rules:
  - id: ibbc.shear
    title: Shear by TNO-IBBC
    note: >-
      At a clamped end the shear force cancels from |V| ≤ tau_12 b d, which leaves a limit on the moment. That form is
      always used, since it stays finite where V is zero.
    source: *method
    backing: secondary
    subject: concrete_section
    situations: [persistent, transient, accidental]
    covers: shear
    alternative_to: [ec2.shear-no-links, ec2.shear-links]
    when: wet_face and not given(shape)
    valid: -10[MPa] <= sigma_N <= 0
    steps:
      UC:
        means: shear force over its resistance
        cases:
          clamped end: {when: branch == "tau_12", is: abs(M_xu) / (K * b * d_1**2), backing: ruling}
          no shear or no moment: {when: V_xu == 0 or M_xu == 0, is: 0, backing: ruling}
          span: {is: abs(V_xu) / (tau_1 * b * d_1), backing: ruling}
    require: UC <= 1
    examples:
      - given: &span {b: 1 m, d: 1000 mm, A_sl: 8000 mm2, f_ck_cube: 35 MPa, M_Ed: 1500 kNm, V_Ed: 700 kN, N_Ed: 1000 kN, wet_face: true}
        expect: {tau_1: 0.571 MPa, utilisation: 1.226, status: fail}
        source: &recomputed Van Lagen (2016), 7.4.1.1.3, recomputed for an assumed section
      - given: {<<: *span, situation: accidental, ibbc_strength: short-term}
        expect: {tau_1: 0.9448 MPa, utilisation: 0.7409}
        source: *recomputed
      - given: {<<: *span, ibbc_strength: short-term}
        expect: {tau_1: 0.571 MPa}
        source: As the first example, since the short-term strength holds in accidental situations only
      - given: {<<: *span, A_sl: 15000 mm2, situation: accidental, ibbc_strength: short-term}
        expect: {K: 0.71552 MPa}
        source: "By hand: 0.455 × 1.5375 × 1.234 × 0.74008 × 1.12 MPa"
        tolerance: 0.0001
      - given: &end {<<: *span, d: 900 mm, A_sl: 6000 mm2, M_Ed: -1400 kNm, N_Ed: 1500 kN}
        expect: {tau_1: 0.8546 MPa, utilisation: 0.9101}
        source: *recomputed
      - given: {<<: *end, V_Ed: 0 kN}
        expect: {utilisation: 0.9101}
        source: As the example before, since V cancels
      - given: {<<: *end, situation: accidental, ibbc_strength: short-term}
        expect: {tau_1: 1.621 MPa, utilisation: 0.4799}
        source: *recomputed
      - given: &haunch {<<: *span, d: 1400 mm, A_sl: 21000 mm2, M_Ed: -4500 kNm, V_Ed: 1700 kN, N_Ed: 1100 kN, n_haunch: 3}
        expect: {tau_1: 0.693 MPa, utilisation: 1.752}
        source: *recomputed
      - given: {<<: *haunch, situation: accidental, ibbc_strength: short-term}
        expect: {tau_1: 1.356 MPa, utilisation: 0.8953}
        source: *recomputed
      - given: {<<: *haunch, d: 1600 mm, n_haunch: 1.5, h_haunch: 400 mm}
        expect: {d_1: 1400 mm, utilisation: 1.752}
        source: "By hand: 600 mm from the toe only 200 of the 400 mm count, which gives the haunch of 1 in 3 above"
      - given: {<<: *span, d: 1800 mm}
        expect: {k_d: 0.66874}
        source: "By hand: 5^(−1/4)"
      - given: {<<: *span, M_Ed: 0 kNm}
        expect: {utilisation: 0, status: pass}
        source: "By hand: the arch term grows without bound"
      - given: {<<: *span, N_Ed: -200 kN}
        expect: {sigma_N: 0.2 MPa, status: out-of-range}
        source: Van Lagen (2016), 7.4.1.1.3, range of the axial stress
      - given: {<<: *span, N_Ed: 10001 kN}
        expect: {status: out-of-range}
        source: Van Lagen (2016), 7.4.1.1.3, range of the axial stress
      - given: {<<: *span, wet_face: false}
        expect: {status: not-applicable}
        source: An inner wall has no defined sign of the moment
