format: 1
ruleset: eurocode-nl
title: Dutch national annexes to the Eurocodes
version: "1"
extends: eurocode
annex: NL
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

steps:
  w_max:
    table:
      by: exposure
      rows: {"X0, XC1": "0.4[mm]", "XC2, XC3, XC4": "0.3[mm]", "XD1, XD2, XD3, XS1, XS2, XS3": "0.2[mm]"}
    source: *widths
    backing: secondary
  s_r_close:
    is: min(s_r_bond, max(50 - 0.8 * f_ck / 1[MPa], 15) * phi)
    source: {document: NEN-EN 1992-1-1/NB, clause: 7.3.4(3)}
    backing: secondary
