format: 1
ruleset: eurocode

parameters:
  gamma_EQU_dst: {means: permanent actions that tip a body, value: 1.1, backing: unconfirmed,
                  source: &set_a {document: "EN 1990:2002", clause: table A1.2(A)}}
  gamma_EQU_stb: {means: permanent actions that hold it, value: 0.9, backing: unconfirmed, source: *set_a}
  gamma_EQU_Q: {means: variable actions that tip it, value: 1.5, backing: unconfirmed, source: *set_a}

rules:
  - id: ec0.equilibrium
    title: Static equilibrium
    source: {document: "EN 1990:2002", clause: 6.4.2(1)}
    backing: unconfirmed
    subject: equilibrium
    situations: [persistent, transient]
    covers: equilibrium
    require: max(K_FI, 1) * (gamma_EQU_dst * M_G_dst + gamma_EQU_Q * M_Q_dst) <= gamma_EQU_stb * M_G_stb
    examples:
      - given: {M_G_dst: 300 kNm, M_Q_dst: 80 kNm, M_G_stb: 1000 kNm, consequence_class: CC2}
        expect: {utilisation: 0.5}
        source: "By hand: 330 + 120 over 900"
      - given: {M_G_dst: 300 kNm, M_Q_dst: 80 kNm, M_G_stb: 500 kNm, consequence_class: CC3}
        expect: {utilisation: 1.1}
        source: "By hand: 1.1 × 450 over 450"
