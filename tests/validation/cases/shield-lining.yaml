# Reference cases for the shield lining. Sections and lines are those of Van der Waart van Gulik (2010); E-numbers mark its errata.
# Per metre of tunnel; compression positive; a positive moment stretches the inner face.
# calc      names the calculation.  b_j is the joint contact width per metre of ring width.
# tolerance relative, against `expected` (for `reproduced` cases it also covers `printed`).
# band      range in which any sound ring model should land; it includes the printed value, if any.
# Ring cases: 12 straight elements per segment, a joint at the crown, pressures of fixed direction on
# the centroid circle, linear springs, sigma_0 first and then sigma_2, spring laws at N_model
# (`local` = the acting force); sigma2_st is the first peak.
# `practical` asks for the first-order analyses (and the one-bar procedure) beside the full one.
# Key to names, by `calc`:
#   soil_load  t_1, gamma_1, t_2, gamma_2, t_3, gamma_3, ...: thickness and total unit weight of each layer, from the top.
#   mnk        states 3 and 4 use the bilinear concrete law and a level steel branch, with bars at a and d - a.
#   ring_at_load, ring_snap
#              `support` is springline or floating; kt_over_kr is the tangential over the radial spring stiffness and
#              shear_load_share the share eta of the tangential load, both 0 by default. theta_joint is the
#              largest joint rotation, as a magnitude. `practical` is linear, linear+janssen or linear+procedure.
cases:
- id: SHL-C01
  calc: basic
  what: Botlek derived quantities
  source: 3.2 lines 284-288; 4.3 line 572; table 4.1 line 635; app. C line 1373; app. E.1 line 1686
  inputs: {D_i: 8.65 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, f_cube: 45 MPa, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa}
  printed: {r: 4.525 m, E_c: 33500 MPa, f_cd: 27 MPa, EA: 13400000 kN/m, A_s: 648 mm2/m, k_r: 8.3978 MN/m3, N_0: 2262.5 kN/m}
  expected: {r: 4.525 m, E_c: 33500 MPa, f_cd: 27 MPa, EA: 13400000 kN/m, A_s: 648 mm2/m, k_r: 8.398 MN/m3, N_0: 2262.5 kN/m, k_bar: 26.87 MN/m/m}
  tolerance: 0.001
  status: reproduced
  note: The steel ratio applies per face to d - a = 360 mm. The thesis writes the unit of k_r as MN/m2 (per metre of tunnel).

- id: SHL-C02
  calc: soil_load
  what: Uniform and ovalising pressure from a soil profile
  source: 3.4.1 lines 394, 418, 424; table 2.1 lines 246-247
  inputs: {t_1: 30 m, gamma_1: 20 kN/m3, z_axis: 20 m, z_water: -15 m, K_0: 0.5 -, surcharge: 0 kPa, gamma_w: 10 kN/m3}
  printed: {sigma_0: 500 kPa, sigma_2: 50 kPa}
  expected: {sigma_v: 550 kPa, sigma_h: 450 kPa, sigma_0: 500 kPa, sigma_2: 50 kPa}
  tolerance: 0.001
  status: underspecified
  note: The thesis gives no profile. This one (15 m of river water, axis 20 m below the bed) is invented to give its two pressures.

- id: SHL-C03
  calc: load_components
  what: Radial and tangential pressure at 45 degrees
  source: 3.4.1 lines 406-410
  inputs: {sigma_v: 550 kPa, sigma_h: 450 kPa, phi: 45 deg}
  printed: {sigma_t: 500 kPa}
  expected: {sigma_r: 500 kPa, sigma_t: 50 kPa}
  tolerance: 0.001
  status: erratum
  note: E1. The printed value is what the printed formula, with sigma_v + sigma_h, gives; the difference is right.

- id: SHL-C04
  calc: janssen
  what: Botlek joint, closed branch, limits and friction
  source: 3.3 lines 341-349, 371-380; app. D lines 1607-1630
  inputs: {N: 2300 kN/m, l_t: 0.17 m, b_j: 1 -, E_c: 33500 MPa, M: 50 kNm/m, mu: 0.6 -}
  printed: {V_friction: 1400 kN/m}
  expected: {c_0: 80679 kNm/rad/m, theta_open: 0.8077 mrad, M_open: 65.17 kNm/m, M_limit: 195.5 kNm/m, theta: 0.6197 mrad, sigma_edge: 23.91 MPa, V_friction: 1380 kN/m}
  tolerance: 0.02
  status: reproduced
  note: Only the friction capacity is printed (rounded); the rest follows from the printed formulas.

- id: SHL-C05
  calc: janssen
  what: Open joint of the 800 mm lining against the arctangent fit
  source: app. E.2 lines 1716-1721
  inputs: {N: 2262.5 kN/m, l_t: 0.34 m, b_j: 1 -, E_c: 33500 MPa, theta: 10 mrad}
  printed: {M: 329.9 kNm/m}
  expected: {c_0: 322720 kNm/rad/m, M: 333.52 kNm/m, c_secant: 33352 kNm/rad/m, c_tangent: 2555.4 kNm/rad/m, contact: 67.77 mm}
  tolerance: 0.015
  status: reproduced
  note: The printed value is the fit 220 atan(1400 theta) evaluated at the end of its plot.

- id: SHL-C06
  calc: janssen
  what: Contact stress of an open Botlek joint and the crushing moment
  source: 3.3 line 367; app. D lines 1644-1669
  inputs: {N: 2262.5 kN/m, l_t: 0.17 m, b_j: 1 -, E_c: 33500 MPa, M: 150 kNm/m, f_joint: 27 MPa}
  printed: {claim: ignoring joint plasticity makes no difference that matters}
  expected: {theta: 7.295 mrad, c_secant: 20562 kNm/rad/m, contact: 56.1 mm, sigma_edge: 80.65 MPa, M_limit: 192.31 kNm/m, M_crush: 97.52 kNm/m}
  tolerance: 0.002
  status: erratum
  note: E4. The edge stress is three times f_cd, and crushing halves the limit moment.

- id: SHL-C07
  calc: mnk
  what: Botlek M-N-kappa, states 1 and 2
  source: app. C lines 1390-1474, table C.1 lines 1566-1567
  inputs: {d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, N: 2262.5 kN/m}
  printed: {M_1: 153.47 kNm/m, kappa_1: 0.0008282 1/m, EI_1: 185305 kNm2/m, M_2: 184.39 kNm/m, kappa_2: 0.001023 1/m, EI_2: 180244 kNm2/m}
  expected: {M_1: 153.47 kNm/m, kappa_1: 0.0008282 1/m, EI_1: 185300 kNm2/m, M_2: 184.39 kNm/m, kappa_2: 0.001023 1/m, EI_2: 180300 kNm2/m}
  tolerance: 0.001
  status: reproduced

- id: SHL-C08
  calc: mnk
  what: Botlek M-N-kappa, states 3 and 4
  source: app. C lines 1476-1558, table C.1 lines 1568-1569
  inputs: {d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, N: 2262.5 kN/m}
  printed: {M_3: 399.44 kNm/m, kappa_3: 0.01012 1/m, x_3: 172.88 mm, M_4: 444.37 kNm/m, kappa_4: 0.03133 1/m, x_4: 111.72 mm}
  expected: {M_3: 399.44 kNm/m, kappa_3: 0.01012 1/m, x_3: 172.87 mm, M_4: 444.4 kNm/m, kappa_4: 0.03133 1/m, x_4: 111.73 mm}
  tolerance: 0.001
  status: reproduced
  note: These states use f_cd/0.00175 = 15429 MPa as the concrete modulus, not E_c.

- id: SHL-C09
  calc: mnk
  what: Botlek M-N-kappa at the highest normal force
  source: 4.3 lines 606-614, figure 4.7 (missing)
  inputs: {d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, N: 4200 kN/m}
  printed: {}
  expected: {M_1: 284.89 kNm/m, kappa_1: 0.001537 1/m, M_2: 342.3 kNm/m, kappa_2: 0.001899 1/m, M_3: 443.72 kNm/m, kappa_3: 0.005835 1/m, M_4: 591.44 kNm/m, kappa_4: 0.01688 1/m}
  tolerance: 0.002
  status: underspecified
  note: The values stood only in the figure. Both steel layers yield in state 4.

- id: SHL-C10
  calc: mnk
  what: The four-state recipe folds back for a 200 mm segment
  source: 5.2 table 5.1 lines 735-747, line 761
  inputs: {d: 0.2 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, N: 2262.5 kN/m}
  printed: {claim: the four states form the diagram}
  expected: {M_1: 75.52 kNm/m, M_2: 106.06 kNm/m, sigma_c_2: 27.83 MPa, M_3: 105.1 kNm/m, M_4: 140.49 kNm/m}
  tolerance: 0.002
  status: erratum
  note: E6. M_2 > M_3 because state 2 is stressed beyond f_cd; state 2 must be bypassed.

- id: SHL-C11
  calc: mnk
  what: Botlek capacity with the Eurocode strength of B45 (C35/45)
  source: app. C line 1373
  inputs: {d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 23.333 MPa, E_s: 200000 MPa, f_yd: 435 MPa, N: 2262.5 kN/m}
  printed: {M_4: 444.37 kNm/m}
  expected: {M_3: 366.64 kNm/m, M_4: 428.95 kNm/m}
  tolerance: 0.002
  status: erratum
  note: E5. The 45 MPa called f_ck is a cube strength; 27 MPa is right under the old Dutch code only.

- id: SHL-C12
  calc: ring_at_load
  what: Botlek ring at the service ovalising pressure
  source: 4.2-4.3 lines 542, 572
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 2262.5 kN/m, sigma_2: 50 kPa}
  printed: {N_min: 2300 kN/m}
  expected: {N_min: 2319.5 kN/m, N_max: 2378.9 kN/m, M_pos: 161.27 kNm/m, M_neg: -117.74 kNm/m, u_crown: 11.96 mm}
  tolerance: 0.03
  status: other-model
  band:
    N_min: [2250 kN/m, 2400 kN/m]
  note: The thesis reports a nearly uniform 2300 kN/m.

- id: SHL-C13
  calc: ring_snap
  what: Botlek snap-through at the lowest normal force
  source: 4.1-4.4 lines 528, 542, 604, 651-657
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 2262.5 kN/m}
  printed: {sigma2_st: 320.2 kPa, gamma: 'close to 1, just below'}
  expected: {sigma2_st: 332.8 kPa, gamma: 1.009 -, N_max: 3870 kN/m}
  tolerance: 0.03
  status: other-model
  band:
    sigma2_st: [305 kPa, 350 kPa]
    gamma: [0.93 -, 1.07 -]
  note: Crown settlement at the peak is about 0.25 m. Gamma changes definition at 1, so either side of 1 is acceptable.

- id: SHL-C14
  calc: ring_snap
  what: Botlek reserve of the two practical analyses, lowest normal force
  source: 4.5 lines 685, 701, 705
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 2262.5 kN/m, practical: linear+janssen}
  printed: {sigma2_Mp_linear: 158.6 kPa, sigma2_Mp_janssen: 324 kPa, lambda_linear: 2.02 -, lambda_janssen: 0.99 -}
  expected: {sigma2_Mp_linear: 149.61 kPa, sigma2_Mp_janssen: 288.03 kPa, lambda_linear: 2.225 -, lambda_janssen: 1.155 -}
  tolerance: 0.04
  status: other-model
  band:
    sigma2_Mp_linear: [143 kPa, 167 kPa]
    sigma2_Mp_janssen: [275 kPa, 340 kPa]
    lambda_linear: [1.9 -, 2.35 -]
    lambda_janssen: [0.95 -, 1.22 -]
  note: The printed lambda_linear is 320.2/158.6.

- id: SHL-C15
  calc: ring_snap
  what: Botlek snap-through at the highest normal force
  source: 3.5 line 495; 4.5 lines 701-705
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 4200 kN/m, practical: linear+janssen}
  printed: {N_max: 4200 kN/m, lambda_linear: 2 -, lambda_janssen: 1.29 -}
  expected: {sigma2_st: 431.45 kPa, gamma: 1.274 -, N_max: 4350.7 kN/m, lambda_linear: 2.153 -, lambda_janssen: 1.51 -}
  tolerance: 0.04
  status: other-model
  band:
    N_max: [4100 kN/m, 4550 kN/m]
    lambda_linear: [1.9 -, 2.3 -]
    lambda_janssen: [1.22 -, 1.6 -]

- id: SHL-C16
  calc: ring_snap
  what: Half-size tunnel
  source: 4.4 table 4.1 lines 628-657; 4.5 line 701
  inputs: {r: 2.2625 m, d: 0.2 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.085 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 1131.25 kN/m, practical: linear+janssen}
  printed: {gamma: 1 -, lambda_linear: 2 -}
  expected: {sigma2_st: 322.38 kPa, gamma: 1.04 -, lambda_linear: 2.322 -, lambda_janssen: 1.277 -}
  tolerance: 0.04
  status: other-model
  band:
    gamma: [0.93 -, 1.12 -]
    lambda_linear: [1.9 -, 2.45 -]
  note: The printed values are "about"; the curves stood in figures 4.9 and 4.12.

- id: SHL-C17
  calc: ring_snap
  what: Double-size tunnel
  source: 4.4 table 4.1 lines 628-657; 4.6 line 711
  inputs: {r: 9.05 m, d: 0.8 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.34 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 4525 kN/m, practical: linear+janssen}
  printed: {gamma: 1 -, lambda_linear: 2 -}
  expected: {sigma2_st: 339.8 kPa, gamma: 1.002 -, lambda_linear: 2.186 -, lambda_janssen: 1.105 -}
  tolerance: 0.04
  status: other-model
  band:
    gamma: [0.9 -, 1.06 -]
    lambda_linear: [1.9 -, 2.35 -]
  note: The printed values are "about". Both lambdas fall with the radius, as in the thesis.

- id: SHL-C18
  calc: ring_snap
  what: Botlek radius with 800 mm segments (joint failure)
  source: 5.2 line 769; 6.3.3 line 1146
  inputs: {r: 4.525 m, d: 0.8 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.34 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 2262.5 kN/m}
  printed: {sigma2_st: 483.6 kPa, gamma: below 1}
  expected: {sigma2_st: 481 kPa, gamma: 0.6381 -}
  tolerance: 0.03
  status: other-model
  band:
    sigma2_st: [455 kPa, 510 kPa]
    gamma: [0.55 -, 0.75 -]
  note: No section reaches state 3; the three upper joints act as hinges.

- id: SHL-C19
  calc: ring_snap
  what: Botlek radius with 200 mm segments
  source: 5.2 lines 761-767; 5.4 line 835
  inputs: {r: 4.525 m, d: 0.2 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.085 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 2262.5 kN/m, practical: linear+procedure}
  printed: {gamma: below 1, lambda_linear: below 1 when d < D_i/40}
  expected: {sigma2_st: 114.57 kPa, gamma: 0.8203 -, lambda_linear: 0.9072 -, sigma2_procedure: 251.23 kPa}
  tolerance: 0.05
  status: other-model
  band:
    gamma: [0.7 -, 0.99 -]
    lambda_linear: [0.8 -, 1.0 -]
  note: State 2 bypassed. The practical procedure gives more than twice the ring value here (E8).

- id: SHL-C20
  calc: thickness_sweep
  what: Thickness with the largest gamma at the Botlek radius
  source: 5.3 lines 791-801
  inputs: {r: 4.525 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 2262.5 kN/m, d_from: 0.3 m, d_to: 0.5 m, d_step: 0.025 m, lt_over_d: 0.425 -}
  printed: {d_opt: 0.395 m, Di_over_d: 21.9 -}
  expected: {d_opt: 0.425 m, Di_over_d: 20.29 -, gamma_max: 1.018 -}
  tolerance: 0.08
  status: other-model
  band:
    d_opt: [0.37 m, 0.45 m]
  note: 'The maximum is flat: gamma stays within 4 % from 0.35 to 0.45 m.'

- id: SHL-C21
  calc: ring_snap
  what: Botlek ring held by its radial side springs only
  source: 3.4.2 lines 447-462 (no other support is described)
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: floating, N_model: 2262.5 kN/m}
  printed: {sigma2_st: 320.2 kPa}
  expected: {sigma2_st: 162.14 kPa, gamma: 0.4407 -}
  tolerance: 0.03
  status: underspecified
  note: E2. The model exactly as the text describes it carries half the printed load.

- id: SHL-C22
  calc: ring_snap
  what: Botlek ring with tangential springs in place of the vertical supports
  source: 3.4.2 lines 447-462
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: floating, N_model: 2262.5 kN/m, kt_over_kr: 0.33333 -}
  printed: {sigma2_st: 320.2 kPa}
  expected: {sigma2_st: 319.11 kPa, gamma: 0.9096 -}
  tolerance: 0.03
  status: underspecified
  note: E2. A second reading of the unstated restraint that also meets the printed load.

- id: SHL-C23
  calc: ring_snap
  what: Botlek ring with spring laws that follow the acting normal force
  source: 7.2 line 1262 (recommended, not carried out)
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: local}
  printed: {}
  expected: {sigma2_st: 442.13 kPa, gamma: 1.292 -, N_max: 4467.4 kN/m}
  tolerance: 0.04
  status: underspecified
  note: Slightly above the run at a constant 4200 kN/m, because the crown force passes that value.

- id: SHL-C24
  calc: ring_snap
  what: 'Botlek ring in soft soil: linear analysis and procedure are both unsafe'
  source: 4.6 line 711; 5.5 line 845; 6.3.5 line 1225
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 10 MPa, alpha_s: 1 -, sigma_0: 500 kPa, bedding_angle: 90 deg, support: springline, N_model: 2262.5 kN/m, practical: linear+procedure}
  printed: {lambda_linear: 2 -}
  expected: {sigma2_st: 74.2 kPa, gamma: 0.5813 -, lambda_linear: 0.8284 -, sigma2_procedure: 142.5 kPa}
  tolerance: 0.05
  status: erratum
  note: E3, E8. The thesis varied neither soil stiffness nor pressure; its general conclusion fails here.

- id: SHL-C25
  calc: bar
  what: One-bar model with the soil spring only
  source: 6.2 lines 975-979; app. B table B.1 lines 1348-1362
  inputs: {r: 10 m, phi: 0.25 pi rad, k: 9.5 MN/m/m}
  printed: {F_max: 16260.67 kN/m}
  expected: {F_max: 12589 kN/m, theta: 313.92 mrad, w: 3.577 m}
  tolerance: 0.002
  status: erratum
  note: E12. Table B.1 is a deliberate ten-step approximation (29 % high), not a benchmark.

- id: SHL-C26
  calc: bar_weakest
  what: Weakest chord, lower end of the range
  source: 6.2 lines 1037, 1061
  inputs: {r: 3 m, k: 0.95 MN/m/m, N: 1000 kN/m, l_t: 0.51 m, b_j: 1 -, E_c: 15000 MPa}
  printed: {beta: 0.22 pi rad}
  expected: {beta: 0.2149 pi rad, F_min: 241.23 kN/m}
  tolerance: 0.03
  status: reproduced

- id: SHL-C27
  calc: bar_weakest
  what: Weakest chord, upper end of the range
  source: 6.2 lines 1038, 1061
  inputs: {r: 30 m, k: 95 MN/m/m, N: 1000 kN/m, l_t: 0.1 m, b_j: 1 -, E_c: 15000 MPa}
  printed: {beta: 0.47 pi rad}
  expected: {beta: 0.4684 pi rad, F_min: 34.9 kN/m}
  tolerance: 0.01
  status: reproduced

- id: SHL-C28
  calc: bar_capacity
  what: One-bar model, joint failure, without and with the 1/1.2 on the soil reaction
  source: 6.3.3 lines 1146, 1160
  inputs: {r: 4.525 m, d: 0.8 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.34 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, mode: joint}
  printed: {sigma2_plain: 888.4 kPa, sigma2_shape: 751.4 kPa}
  expected: {sigma2_plain: 898.57 kPa, sigma2_shape: 763.29 kPa}
  tolerance: 0.02
  status: reproduced
  note: The thesis used an arctangent fit of the joint; its values equal round forces (F = 2010 and 1700 kN/m).

- id: SHL-C29
  calc: bar_capacity
  what: One-bar model, segment failure, without and with the 1.2 on the soil reaction
  source: 6.3.3 lines 1150, 1168
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, mode: segment}
  printed: {sigma2_plain: 258.1 kPa, sigma2_shape: 290.4 kPa}
  expected: {sigma2_plain: 261.15 kPa, sigma2_shape: 293.81 kPa}
  tolerance: 0.02
  status: reproduced

- id: SHL-C30
  calc: procedure
  what: Practical procedure for Botlek and its stability class
  source: 6.3.5 lines 1206-1227; 6.3.3 line 1170
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, sigma_2: 50 kPa}
  printed: {sigma2_cap: 319.1 kPa, mode: segment}
  expected: {sigma2_joint: 464.05 kPa, sigma2_segment: 322.87 kPa, sigma2_cap: 322.87 kPa, mode: segment, n: 6.457 -, UC_first_order: 1.549 -}
  tolerance: 0.02
  status: reproduced
  note: The printed capacity is 290.4/0.91. With n below 10 Botlek itself needs a second-order analysis.

- id: SHL-C31
  calc: procedure
  what: Practical procedure for the 800 mm lining
  source: 6.3.5 lines 1206-1227; 6.3.3 line 1162
  inputs: {r: 4.525 m, d: 0.8 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.34 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, sigma_2: 50 kPa}
  printed: {sigma2_cap: 484.8 kPa, mode: joint}
  expected: {sigma2_joint: 492.45 kPa, sigma2_segment: 503.83 kPa, sigma2_cap: 492.45 kPa, mode: joint}
  tolerance: 0.02
  status: reproduced
  note: The printed capacity is 751.4/1.55. The two modes are only 2 % apart.

- id: SHL-C32
  calc: bar_capacity
  what: The 28 % overestimate fits a constant spring, not the fitted polynomial
  source: 6.3.1 lines 1101-1110
  inputs: {r: 4.525 m, d: 0.8 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.34 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, mode: joint, k: 18.098 MN/m/m}
  printed: {sigma2_plain: 619 kPa}
  expected: {sigma2_plain: 633.59 kPa}
  tolerance: 0.025
  status: erratum
  note: E9. Printed is 1.28 x 483.6. The constant term alone nearly meets it; no reading of the polynomial with a in mm does.

- id: SHL-C33
  calc: closed_form
  what: 'Botlek: free and bedded ring, joint stiffness factors'
  source: outside the thesis; closed forms for a thin ring
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, sigma_2: 50 kPa, nu: 0.3 -}
  printed: {}
  expected: {M_free: 341.26 kNm/m, u_winkler: 4.087 mm, M_winkler: 106.99 kNm/m, dN_winkler: 23.64 kN/m, M_winkler_2nd: 109.97 kNm/m, zeta: 0.6472 -, zeta_muir_wood: 0.4033 -}
  tolerance: 0.005
  status: reproduced
  note: Not in the thesis. Solid-ring EI, bedded all round; the numerical ring meets the formulas within 0.7 % (zeta_muir_wood is empirical).

- id: SHL-C34
  calc: closed_form
  what: 'Botlek: lining in an elastic continuum'
  source: outside the thesis; closed forms for a thin ring
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, sigma_2: 50 kPa, nu: 0.3 -}
  printed: {}
  expected: {E_soil: 28.23 MPa, N_mean: 2246 kN/m, M_bond: 227.39 kNm/m, dN_bond: 194.81 kN/m, M_slip: 265.02 kNm/m, dN_slip: 58.57 kN/m, M_muir_wood: 157.05 kNm/m}
  tolerance: 0.002
  status: reproduced
  note: Not in the thesis. Solid-ring EI; bond and slip values equal an independent Airy-function solution.

- id: SHL-C35
  calc: closed_form
  what: 'Botlek: buckling under uniform pressure'
  source: outside the thesis; closed forms for a thin ring
  inputs: {r: 4.525 m, d: 0.4 m, a: 40 mm, omega: 0.18 %, E_c: 33500 MPa, f_cd: 27 MPa, E_s: 200000 MPa, f_yd: 435 MPa, l_t: 0.17 m, b_j: 1 -, n_seg: 7 -, E_oed: 38 MPa, alpha_s: 1 -, sigma_0: 500 kPa, sigma_2: 50 kPa, nu: 0.3 -}
  printed: {}
  expected: {p_free: 3743.8 kPa, p_bedded: 14734 kPa, waves: 3 -, p_lower_bound: 13773 kPa}
  tolerance: 0.002
  status: reproduced
  note: Not in the thesis. Uses zeta EI. An eigenvalue analysis with seven discrete closed joints gives 12589 kPa bedded all round and 8443 kPa bedded at the sides.
