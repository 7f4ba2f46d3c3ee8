# The Botlek Railway Tunnel as Van der Waart van Gulik (2010) modelled it. The thesis gives no soil profile, and says
# nothing of jacks, gaskets or splitting steel, so those checks stay open.
#
# The joints and bars are given as ratios, so that `lining.thickness` and `lining.radius` can each be varied alone.
format: 1
structure: shield_lining

project:
  name: Botlek Railway Tunnel
  subject: Ring forces and snap-through of the segmental lining
  document: BRT-001
  revision: A
  date: 2026-12-21
  author: Author
  checker: Checker
  illustration: true

basis:
  codes: [eurocode, practice]
  annex: recommended
  design_life: {value: 100 year, assumed: true}
  consequence_class: {value: CC2, assumed: true}

materials:
  concrete:
    class: {value: C35/45, source: "B45 of the former Dutch code, which is a cube strength"}
    E_cm: {value: 33500 MPa, source: "Van der Waart van Gulik (2010), 3.2"}
    aggregate: {value: 16 mm, assumed: true}
  reinforcement: B500B

lining:
  radius: {value: 4.525 m, source: "Van der Waart van Gulik (2010), table 2.1"}
  thickness: 0.4 m
  ring_width: 1.5 m
  segments: 7
  joint_positions: [0 deg]
  axis_level: {value: -35 m, assumed: true}
  bars_by_ratio:
    ratio: {value: 0.18 %, source: "Van der Waart van Gulik (2010), appendix C"}
    diameter: 10 mm
    cover: 35 mm
    exposure: {value: XC2, assumed: true}

joints:
  height_ratio: 0.425
  contact_width: {value: 1.5 m, source: "As in the thesis's calculations; the real contact is 1.388 m wide"}
  friction: 0.6

soil:
  E_oed: {value: 38 MPa, source: "Van der Waart van Gulik (2010), table 2.1"}
  alpha_s: 1.0
  bedded_arc: 90 deg

# Chosen to give the published pressures: 500 kPa uniform and 50 kPa ovalising.
ground:
  layers:
    - name: Sand
      top: {value: -15 m, assumed: true}
      unit_weight: {value: 20 kN/m3, assumed: true}
      K0: {value: 0.5, assumed: true}

water:
  high: {value: 0 m, assumed: true}
  low: {value: 0 m, assumed: true}

analysis:
  restraint: springline
  joint_crushing: false
  reason: To retrace the published snap-through load, which the ring reaches only in this way.
  hoop_force: uniform           # the lower end of the thesis's bracket; `bracketed` adds the upper

studies:
  - name: Lining thickness      # the optimum is where gamma is largest
    vary: {lining.thickness: "0.2,0.3,0.35,0.4,0.45,0.5,0.6,0.8 m"}
    results: [sigma_2_springline, sigma_2_floating, gamma, lambda_linear, lambda_janssen]
  - name: Lining radius         # half to twice the size, with the thickness in proportion
    vary: {lining.radius: "2.2625,3.394,4.525,6.7875,9.05 m", lining.thickness: "0.2,0.3,0.4,0.6,0.8 m"}
    together: true
    results: [sigma_2_springline, sigma_2_floating, gamma, lambda_linear, lambda_janssen]
