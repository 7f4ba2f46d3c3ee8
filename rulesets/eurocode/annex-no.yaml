format: 1
ruleset: eurocode-no
title: Norwegian national annexes to the Eurocodes, as far as they are known
version: "1"
extends: eurocode
annex: "NO"
statement: >-
  Only the material values of the Norwegian annex were confirmed, and those against a secondary source. Values that
  are not known are asked of the project. Where the annex is not named as the origin, the recommended value is used,
  and it was not confirmed that the Norwegian one equals it.
documents:
  NS-EN 1990/NA: Norwegian national annex to EN 1990. Standard Norge.
  NS-EN 1992-1-1/NA: Norwegian national annex to EN 1992-1-1. Standard Norge, 2010.

parameters:
  uls_equations:
    value: 6.10a/b
    source: &factors {document: NS-EN 1990/NA, clause: table NA.A1.2(B)}
    backing: unconfirmed
  gamma_G_b: {is: 1.2 * K_FI, source: *factors, backing: unconfirmed}
  alpha_cc: {value: 0.85, source: &long_term {document: NS-EN 1992-1-1/NA, clause: NA.3.1.6}, backing: secondary}
  alpha_ct: {value: 0.85, source: *long_term, backing: secondary}
  # The annex allows B95, but the formulas of table 3.1 stop at 90 MPa, and so does f_ck_max.
  f_ck_max_shear: {value: 65 MPa, source: {document: NS-EN 1992-1-1/NA, clause: NA.3.1.2}, backing: secondary}
  k_ud: {value: 0.4, source: {document: NS-EN 1992-1-1/NA, clause: NA.3.2.7}, backing: secondary}
  k_rho_w: {value: 0.10, source: &links {document: NS-EN 1992-1-1/NA, clause: NA.9.2.2}, backing: unconfirmed}
  w_max_XC1: {value: 0.3 mm, means: limit of the crack width in XC1, source: &widths {document: NS-EN 1992-1-1/NA, clause: table NA.7.1N}, backing: unconfirmed}
  w_max_X0: {value: 0.4 mm, means: limit of the crack width in X0, source: *widths, backing: unconfirmed}
  extra_cover_counts:
    means: cover beyond that for durability raises the limit of the crack width
    value: false
    set_by: project
    source: *widths
    backing: unconfirmed
  # Not known, so asked of the project.
  k_1_stress:
    means: share of f_ck allowed in service, from NA.7.2(2) of the Norwegian annex; the recommended value is 0.6
    source: &stress {document: NS-EN 1992-1-1/NA, clause: NA.7.2}
    backing: unconfirmed
  k_2_stress:
    means: share of f_ck up to which creep is linear, from NA.7.2(3) of the Norwegian annex; the recommended value is 0.45
    source: *stress
    backing: unconfirmed
  k_3_stress:
    means: share of f_yk allowed in service, from NA.7.2(5) of the Norwegian annex; the recommended value is 0.8
    source: *stress
    backing: unconfirmed
  Delta_c_XM: {source: &cover {document: NS-EN 1992-1-1/NA, clause: NA.4.4.1}, backing: unconfirmed}
  c_min_dur_XC1: {means: "c_min,dur in X0 and XC1, for the design life", unit: mm, source: *cover, backing: unconfirmed}
  c_min_dur_XC: {means: "c_min,dur in XC2 to XC4", unit: mm, source: *cover, backing: unconfirmed}
  c_min_dur_XD: {means: "c_min,dur in XD1 to XD3", unit: mm, source: *cover, backing: unconfirmed}
  c_min_dur_XS: {means: "c_min,dur in XS1 to XS3", unit: mm, source: *cover, backing: unconfirmed}
  c_on_prepared_ground: {means: least cover on prepared ground, unit: mm, source: *cover, backing: unconfirmed}
  c_on_soil: {means: least cover on soil, unit: mm, source: *cover, backing: unconfirmed}
  s_l_max: {means: widest spacing of links along a beam, unit: mm, source: *links, backing: unconfirmed}
  s_t_max: {means: widest spacing of legs across a beam, unit: mm, source: *links, backing: unconfirmed}

steps:
  # These two are parameters in the base set; here they depend on the section.
  C_Rd_c:
    cases:
      aggregate under 16 mm: {when: "d_g < 16[mm]", is: 0.15 / gamma_c}
      coarser aggregate: {is: 0.18 / gamma_c}
    source: &shear {document: NS-EN 1992-1-1/NA, clause: NA.6.2.2}
    backing: unconfirmed
  k_1:
    cases:
      tension: {when: N_Ed < 0, is: 0.3}
      compression: {is: 0.15}
    source: *shear
    backing: unconfirmed
  crack_situation:
    cases:
      XD3 or XS3 at either face:
        when: exposure in ("XD3", "XS3") or (given(exposure_2) and exposure_2 in ("XD3", "XS3"))
        is: situation == "frequent"
      other exposures: {is: situation == crack_combination}
    source: *widths
    backing: unconfirmed
  w_max:
    table:
      by: exposure
      rows: {X0: w_max_X0, XC1: w_max_XC1, "XC2, XC3, XC4": w_max_XC, "XD1, XD2, XS1, XS2, XS3": w_max_XD_XS,
             XD3: w_max_XD3}
    source: *widths
    backing: unconfirmed
  k_x:
    cases:
      extra cover counts:
        when: extra_cover_counts and exposure != "X0"
        is: min(max(min(c, c_nom) / c_min_dur, 1), 1.3)
        backing: unconfirmed
      extra cover does not count: {is: 1}
    source: *widths
  c_min_dur:
    table:
      by: exposure
      rows: {"X0, XC1": c_min_dur_XC1, "XC2, XC3, XC4": c_min_dur_XC, "XD1, XD2, XD3": c_min_dur_XD, "XS1, XS2, XS3": c_min_dur_XS}
    source: *cover
  c_ground:
    table: {by: surface, rows: {prepared ground: c_on_prepared_ground, soil: c_on_soil}}
    source: *cover
  s_l_max_beam: {is: s_l_max, source: *links}
  s_t_max_beam: {is: s_t_max, source: *links}
