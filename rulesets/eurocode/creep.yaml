format: 1
ruleset: eurocode

steps:
  phi_creep:
    fallback: true
    source: {document: "EN 1992-1-1:2004", clause: annex B.1}
    backing: secondary
    cases:
      from humidity and age: {when: given(RH), is: phi_RH * beta_fcm * beta_t0 * beta_c, equation: "B.1, B.2"}
      none is given, so none is taken: {is: 0, backing: ruling}
  alpha_fcm:
    is: min(35[MPa] / f_cm, 1)
    means: base of the three factors for the strength
    equation: B.8c
  phi_RH:
    is: (1 + alpha_fcm**0.7 * (1 - RH) / (0.1 * (h_0 / 1[mm])**(1 / 3))) * alpha_fcm**0.2
    means: effect of the humidity on creep
    equation: B.3
  beta_fcm:
    is: 16.8 / sqrt(f_cm / 1[MPa])
    means: effect of the strength on creep
    equation: B.4
  alpha_cement:
    means: exponent for the class of the cement
    table: {by: cement, rows: {S: -1, N: 0, R: 1}}
  t_0_adjusted:
    is: max(t_0 * (9 / (2 + (t_0 / 1[day])**1.2) + 1)**alpha_cement, 0.5[day])
    means: age at loading, adjusted for the cement
    unit: day
    equation: B.9
  beta_t0:
    is: 1 / (0.1 + (t_0_adjusted / 1[day])**0.2)
    means: effect of the age at loading on creep
    equation: B.5
  beta_H:
    is: min(1.5 * (1 + (1.2 * RH)**18) * h_0 / 1[mm] + 250 * sqrt(alpha_fcm), 1500 * sqrt(alpha_fcm))
    means: delay of creep, in days
    equation: B.8
  t_creep:
    is: design_life
    means: age at which creep is taken
    unit: day
  beta_c:
    is: ((t_creep - t_0) / (beta_H * 1[day] + t_creep - t_0))**0.3
    means: share of the final creep that is reached
    equation: B.7
