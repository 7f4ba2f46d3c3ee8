format: 1
ruleset: eurocode

documents:
  EN 1991-1-7:2006: "Eurocode 1: Actions on structures – Part 1-7: Accidental actions. CEN, 2006."

parameters:
  p_0_detonation:
    means: peak pressure of a detonation in a tunnel
    value: 2000 kPa
    source: &annex {document: "EN 1991-1-7:2006", clause: annex D}
    backing: secondary
  c_1_detonation:
    means: speed of its shock front
    value: 1800 m/s
    source: *annex
    backing: secondary
  c_2_detonation:
    means: speed of sound in the hot gases
    value: 800 m/s
    source: *annex
    backing: secondary
  t_0_detonation:
    means: time constant of its decay
    value: 10 ms
    source: *annex
    backing: secondary
  p_0_deflagration:
    means: peak pressure of a deflagration in a tunnel
    value: 100 kPa
    source: *annex
    backing: secondary
  t_0_deflagration:
    means: duration of a deflagration
    value: 100 ms
    source: *annex
    backing: secondary
