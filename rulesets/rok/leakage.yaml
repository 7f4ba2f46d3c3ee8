format: 1
ruleset: rok

parameters:
  q_leak_max:
    means: most leakage for each square metre below the groundwater
    value: 0.6 litre/month/m2
    source: &leakage {document: ROK, clause: ROK-0788}
    backing: secondary

rules:
  - id: rok.leakage
    title: Leakage
    source: *leakage
    backing: secondary
    subject: leakage
    covers: leakage
    require: Q_leak <= q_leak_max * A_wet
    examples:
      - {given: {Q_leak: 3000 litre/month, A_wet: 10000 m2}, expect: {utilisation: 0.5}, source: "By hand: 3000 over 6000 litres"}
      - {given: {Q_leak: 240 litre/day, A_wet: 10000 m2}, expect: {utilisation: 1.217}, source: "By hand: 240 × 365/12 over 6000 litres"}
