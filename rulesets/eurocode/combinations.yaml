format: 1
ruleset: eurocode

parameters:
  uls_equations:
    means: equations for the persistent situation
    value: "6.10"
    one_of: ["6.10", 6.10a/b]
    set_by: project
    source: {document: "EN 1990:2002", clause: 6.4.3.2(3)}
    backing: secondary
  K_FI:
    means: factor for the consequence class
    table: {by: consequence_class, rows: {CC1: 0.9, CC2: 1.0, CC3: 1.1}}
    source: {document: "EN 1990:2002", clause: table B3}
    backing: secondary
  gamma_G_sup:
    means: unfavourable permanent actions
    is: 1.35 * K_FI
    source: &set_b {document: "EN 1990:2002", clause: table A1.2(B)}
    backing: secondary
  xi:
    means: reduction of unfavourable permanent actions in 6.10b
    value: 0.85
    source: *set_b
    backing: secondary
  gamma_G_b:
    means: unfavourable permanent actions in 6.10b
    is: xi * gamma_G_sup
    source: *set_b
    backing: secondary
  gamma_G_water_b:
    means: unfavourable permanent water pressure in 6.10b
    is: gamma_G_b
    source: *set_b
    backing: secondary
  gamma_G_inf:
    means: favourable permanent actions
    value: 1.0
    source: *set_b
    backing: secondary
  gamma_Q:
    means: unfavourable variable actions
    is: 1.5 * K_FI
    source: *set_b
    backing: secondary
  accidental_leader:
    means: value of the leading variable action in the accidental situation
    value: frequent
    one_of: [frequent, quasi-permanent]
    source: {document: "EN 1990:2002", clause: 6.4.3.3(3)}
    backing: unconfirmed

steps:
  psi_A:
    means: factor on the leading variable action in the accidental situation
    table: {by: accidental_leader, rows: {frequent: psi_1, quasi-permanent: psi_2}}

combinations:
  - id: "6.10"
    title: Persistent situation
    source: {document: "EN 1990:2002", clause: "6.4.3.2, (6.10)"}
    backing: secondary
    situation: persistent
    when: uls_equations == "6.10"
    unfavourable: gamma_G_sup
    favourable: gamma_G_inf
    leading: gamma_Q
    accompanying: gamma_Q * psi_0
  - id: 6.10a
    title: Persistent situation, permanent actions dominant
    source: {document: "EN 1990:2002", clause: "6.4.3.2, (6.10a)"}
    backing: secondary
    situation: persistent
    when: uls_equations == "6.10a/b"
    unfavourable: gamma_G_sup
    favourable: gamma_G_inf
    leading: gamma_Q * psi_0
    accompanying: gamma_Q * psi_0
  - id: 6.10b
    title: Persistent situation, a variable action dominant
    source: {document: "EN 1990:2002", clause: "6.4.3.2, (6.10b)"}
    backing: secondary
    situation: persistent
    when: uls_equations == "6.10a/b"
    unfavourable: gamma_G_b
    water: gamma_G_water_b
    favourable: gamma_G_inf
    leading: gamma_Q
    accompanying: gamma_Q * psi_0
  - id: 6.11b
    title: Accidental situation
    source: {document: "EN 1990:2002", clause: "6.4.3.3, (6.11b)"}
    backing: unconfirmed
    situation: accidental
    unfavourable: 1
    favourable: 1
    accidental: 1
    leading: psi_A
    accompanying: psi_2
  - id: 6.14b
    title: Characteristic combination
    source: {document: "EN 1990:2002", clause: "6.5.3, (6.14b)"}
    backing: secondary
    situation: characteristic
    unfavourable: 1
    favourable: 1
    leading: 1
    accompanying: psi_0
  - id: 6.15b
    title: Frequent combination
    source: {document: "EN 1990:2002", clause: "6.5.3, (6.15b)"}
    backing: secondary
    situation: frequent
    unfavourable: 1
    favourable: 1
    leading: psi_1
    accompanying: psi_2
  - id: 6.16b
    title: Quasi-permanent combination
    source: {document: "EN 1990:2002", clause: "6.5.3, (6.16b)"}
    backing: secondary
    situation: quasi-permanent
    unfavourable: 1
    favourable: 1
    leading: psi_2
    accompanying: psi_2
