# The tethered design for the Bjørnafjord, after Bakker (2019). The thesis has only net buoyancy and
# current, and its tether lengths and bracing stood in figures, so much is assumed: this is an
# illustration, and no assessment.
format: 1
structure: sft

project:
  name: Bjørnafjord submerged floating tunnel
  subject: Twin tubes on tethers, and the choice of end joint
  client: Example
  document: BF-CALC-001
  revision: A
  date: 2026-12-21
  author: {name: Author, organisation: Design office}
  checker: {name: Checker, organisation: Checking office}
  illustration: true

basis:
  codes: [eurocode, practice]
  annex: recommended
  design_life: 100 year
  consequence_class: CC3
  parameters:
    uls_equations: 6.10a/b
    steel_branch: rising

materials:
  concrete:
    class: {value: C45/55, source: &report "Bakker (2019), appendix C"}
    aggregate: {value: 16 mm, source: *report}
    creep_from: {value: {humidity: 65 %, loaded_at: 28 day, cement: R}, source: *report}
    unit_weight: 23.5 kN/m3
  reinforcement: {value: B500B, source: *report}

alignment:
  spans:
    value: [224 m, {count: 25, length: 197 m}, 224 m]
    source: &layout "Bakker (2019), 3.1"
  radius: {value: 6400 m, source: *layout}
  axis_level: {value: -36.3 m, source: *layout}

tube:
  diameter: {value: 12.6 m, source: *layout}
  wall: {value: 0.8 m, source: *layout}
  stiffness_wall: {value: 0.946 m, source: &model "Bakker (2019), 4.2"}
  stiffness_modulus: {value: 34100 MPa, source: *model}
  net_share: {value: 6 %, source: &loads "Bakker (2019), 4.3"}
  outer: {value: {bars: Ø16-90.64, cover: 60 mm, exposure: XS3}, source: *report}   # 432 bars
  inner: {value: {bars: Ø16-97.18, cover: 60 mm, exposure: XD3}, source: *report}   # 360 bars
  prestress:
    force: {value: 280 MN, source: "Bakker (2019), 4.6.1"}
    variation: {value: 10 %, assumed: true}

twin:
  spacing: {value: 40 m, source: *layout}
  panels: {value: 4, assumed: true}
  diagonals: {value: {diameter: 3.5 m, wall: 0.4 m, net_buoyancy: 10 kN/m}, assumed: true}
  cross_tubes: {value: {diameter: 10 m, wall: 0.8 m, net_buoyancy: 150 kN/m}, assumed: true}

tethers:
  number: {value: 2, source: *layout}
  section: {value: {diameter: 1118 mm, wall: 38 mm}, source: *layout}
  f_y: {value: 235 MPa, source: *layout}
  lengths:
    assumed: true
    value: [100 m, 230 m, 370 m, 480 m, 535 m, 550 m, 550 m, 550 m, 545 m, 540 m, 530 m, 515 m, 495 m,
            470 m, 440 m, 405 m, 370 m, 335 m, 290 m, 260 m, 235 m, 215 m, 205 m, 190 m, 170 m, 140 m]
  sideways: {value: none, source: *model}

ends:   # the thesis sizes no caisson, bearing or seal, so those checks stay open
  start: {name: South, joint: fixed}
  end: {name: North, joint: fixed}

sea:
  density: {value: 1023 kg/m3, source: *model}
  depth: {value: 350 m, source: *loads}
  high: {value: 1.43 m, source: &site "Bakker (2019), 3.2"}
  low: {value: -1.21 m, source: *site}

loads:
  weight_variation: {value: 5 %, source: &variations "Bakker (2019), 7.1.2"}
  buoyancy_variation: {value: 2 %, source: *variations}
  current:
    speed: {value: 0.54 m/s, source: *site}
    C_d: {value: 0.9, source: *loads}
    psi_0: {value: 0.7, assumed: true}
    psi_1: {value: 0.6, assumed: true}
    psi_2: {value: 0.5, assumed: true}
  waves:
    seas:
      value:
        - {name: wind sea, H_s: 3.0 m, periods: [4 s, 6 s]}
        - {name: swell, H_s: 0.3 m, periods: [12 s, 16 s]}
      source: *site
    C_d: {value: 0.9, source: *loads}
    psi_0: {value: 0.7, assumed: true}
    psi_1: {value: 0.5, assumed: true}
    psi_2: {value: 0, assumed: true}
  temperature: {value: {rise: 10 K, fall: 10 K, psi_0: 0.6, psi_1: 0.6, psi_2: 0.5}, assumed: true}
  traffic: {value: {load: 43 kN/m, psi_0: 0.4, psi_1: 0.4, psi_2: 0}, assumed: true}
  shrinkage: {value: 0.1 ‰, assumed: true}
  marine_growth: {value: {thickness: 0.1 m, density: 1325 kg/m3}, assumed: true}

road:
  value: {speed: 100 km/h, sight_distance: 185 m, wall_clearance: 1.25 m}
  source: Bakker (2019), 6.4.2

studies:   # those of the thesis, 6.2 and 6.3; run one with `tunnelcheck sweep project.yaml --study 1`
  - name: Tether stiffness
    vary: {tethers.stiffness: "1.83, 18.3, 183, 1830, 18300 MN/m"}
    results: [w_net, M_net, My_start, Vz_start]
    in_report: false
  - name: Joint stiffness
    vary:
      segment_joints.rotational_stiffness: "1.97e2, 1.97e3, 1.97e4, 1.97e5, 1.97e6, 1.97e7, 1.97e8 MNm/rad"
    results: [w_net, M_net, My_start, joint_rotation]
    in_report: false

report:
  paragraphs:
    - chapter: basis
      title: Purpose
      text: >-
        Two braced concrete tubes cross the Bjørnafjord in an arch 5.4 km long, held down by tethers.
        This calculation asks which joint should connect them to the rock tunnels. It adds to the thesis
        the variation of weight and buoyancy, the inertia of the waves, traffic, temperature, shrinkage
        and marine growth.
