format: 1
ruleset: eurocode-nl
title: Dutch national annexes to the Eurocodes
version: "1"
extends: eurocode
annex: NL
statement: >-
  Where the Dutch annex is not named as the origin, the recommended value is used. That it equals the Dutch value was
  not confirmed for the accidental material factors, the steel strain limit, the nodes, punching, bolts and uplift.
  The rules for crack width, least steel and link spacing rest on one public calculation sheet.
documents:
  NEN-EN 1990/NB: Dutch national annex to EN 1990. NEN.
  NEN-EN 1992-1-1/NB: Dutch national annex to EN 1992-1-1. NEN.

parameters:
  uls_equations:
    value: 6.10a/b
    set_by: code
    source: &factors {document: NEN-EN 1990/NB, clause: tables NB.4 and NB.5}
    backing: secondary
  # These rows hold K_FI already.
  gamma_G_sup:
    table: {by: consequence_class, rows: {CC1: 1.2, CC2: 1.35, CC3: 1.5}}
    source: *factors
    backing: secondary
  gamma_G_b:
    table: {by: consequence_class, rows: {CC1: 1.1, CC2: 1.2, CC3: 1.3}}
    source: *factors
    backing: secondary
  gamma_G_inf: {value: 0.9, source: *factors, backing: secondary}
  gamma_Q:
    table: {by: consequence_class, rows: {CC1: 1.35, CC2: 1.5, CC3: 1.65}}
    source: *factors
    backing: secondary
  crack_combination:
    value: frequent
    source: &widths {document: NEN-EN 1992-1-1/NB, clause: table 7.1N}
    backing: secondary
  w_max_XD_XS: {value: 0.2 mm, source: *widths, backing: secondary}
  w_max_XD3: {is: w_max_XD_XS, source: *widths, backing: secondary}
  extra_cover_counts:
    means: cover beyond the nominal one raises the limit of the crack width
    value: false
    set_by: project
    source: &extra {document: NEN-EN 1992-1-1/NB, clause: 7.3.1(5)}
    backing: unconfirmed
  # The Dutch values are not known, so they are asked of the project.
  k_1_stress:
    means: share of f_ck allowed in service, from 7.2(2) of the Dutch annex; the recommended value is 0.6
    source: &stress {document: NEN-EN 1992-1-1/NB, clause: "7.2"}
    backing: unconfirmed
  k_2_stress:
    means: share of f_ck up to which creep is linear, from 7.2(3) of the Dutch annex; the recommended value is 0.45
    source: *stress
    backing: unconfirmed
  k_3_stress:
    means: share of f_yk allowed in service, from 7.2(5) of the Dutch annex; the recommended value is 0.8
    source: *stress
    backing: unconfirmed
  Delta_c_dev: {value: 5 mm, source: {document: NEN-EN 1992-1-1/NB, clause: 4.4.1.3(1)}, backing: secondary}
  c_S4_XD3: {value: 40 mm, source: {document: NEN-EN 1992-1-1/NB, clause: table 4.4N}, backing: secondary}
  Delta_c_XM: {value: 0 mm, source: {document: NEN-EN 1992-1-1/NB, clause: 4.4.1.2(13)}, backing: secondary}

steps:
  S_life:
    cases:
      100 years: {when: "design_life >= 100[year]", is: 2}
      75 years: {when: "design_life >= 75[year]", is: 1}
      shorter: {is: 0}
    source: {document: NEN-EN 1992-1-1/NB, clause: table 4.3N}
    backing: secondary
  c_ground:
    table: {by: surface, rows: {prepared ground: "c_min_dur + 10[mm]", soil: "c_min_dur + 50[mm]"}}
    source: {document: NEN-EN 1992-1-1/NB, clause: 4.4.1.3(4)}
    backing: secondary
  k_x:
    cases:
      extra cover counts: {when: extra_cover_counts, is: "min(max(c / c_needed, 1), 2)", backing: unconfirmed}
      extra cover does not count: {is: 1}
    source: *extra
  A_s_needed:
    is: max((abs(M_Ed) + N_Ed * (d - h / 2)) / z - N_Ed, 0) / f_yd
    means: tension steel that the design forces need, with the lever arm z
    unit: mm2
    source: &minimum {document: NEN-EN 1992-1-1/NB, clause: 9.2.1.1(1)}
    backing: ruling
  A_s_min_bending:
    cases:
      rectangle:
        when: not given(shape)
        is: min(f_ctm / (6 * abs(M_Ed) / (b * h**2) - sigma_mean), 1.25) * A_s_needed
      other shapes, as recommended: {is: A_s_9_1N, backing: ruling}
    means: the lesser of the steel for the forces that crack the section, and 1.25 times the steel needed
    source: *minimum
    backing: secondary
  s_l_max_beam:
    cases:
      links carry shear: {when: abs(V_Ed) > V_Rd_c, is: "min(0.75 * d, 300[mm])"}
      nominal links: {is: "300[mm]"}
    source: {document: NEN-EN 1992-1-1/NB, clause: 9.2.2(6)}
    backing: secondary
  s_t_max_beam:
    cases:
      high shear: {when: abs(V_Ed) > 0.5 * V_Rd_max, is: "min(0.75 * d, 500[mm])"}
      low shear: {is: "500[mm]"}
    source: {document: NEN-EN 1992-1-1/NB, clause: 9.2.2(8)}
    backing: secondary
  s_r_close:
    is: min(s_r_bond, max(50 - 0.8 * f_ck / 1[MPa], 15) * phi)
    source: {document: NEN-EN 1992-1-1/NB, clause: 7.3.4(3)}
    backing: secondary
