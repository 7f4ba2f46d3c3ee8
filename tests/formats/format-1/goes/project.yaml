# The cycle underpass at Goes, Ringbaan West, as Beijer (2010) designs it, for realistic and for worst groundwater.
# The loads and the joint are worked out by the corrected methods, so the thesis's design does not pass.
format: 1
structure: urup

project:
  name: Goes, Ringbaan West
  subject: URUP underpass after Beijer (2010)
  document: EXAMPLE-GOES
  revision: A
  date: 2026-12-21
  author: Author
  checker: Checker
  illustration: true

basis:
  codes: [eurocode, practice]
  annex: recommended
  design_life: 100 year
  consequence_class: {value: CC2, assumed: true}

materials:
  concrete:
    class: C53/65
    E_cm: 38500 MPa
    creep: {value: 2, source: "Beijer (2010), 5.4.3, from the modular ratio"}
    aggregate: {value: 16 mm, assumed: true}
  reinforcement: B500B

clearance: {cycle_path: 3.5 m, two_way: true, footpath: 1.5 m, safety_strip: 0.5 m, height: 2.5 m}
section: {thickness: 0.4 m, allowance: 0.15 m, surfacing: 60 mm, overcut: 0.15 m}
ballast: {thickness: 0 m, unit_weight: 28 kN/m3}

alignment:
  cover: 1.5 m
  shield: &shield {grade: 5.94 %, radius: 750 m}
  path: &path {grade: 4 %, radius: 750 m}
  length: 142 m
  in_situ: 15 m

crossing:
  kind: road
  width: 4.4 m
  surfacing: {value: 5 kPa, assumed: true}
  psi: {value: {psi_0: 0.75, psi_1: 0.75, psi_2: 0}, assumed: true}

ground:
  layers:
    - {name: Loose sand, top: 0.8 m, unit_weight: 19 kN/m3, dry_unit_weight: 17 kN/m3, phi: 30 deg}
    - name: Sandy clay
      top: {value: -0.2 m, assumed: true}
      unit_weight: 18 kN/m3
      dry_unit_weight: 18 kN/m3
      phi: 22.5 deg
    - {name: Soft peat, top: {value: -2.7 m, assumed: true}, unit_weight: 12 kN/m3, phi: 15 deg}
    - {name: Clay, top: {value: -3.7 m, assumed: true}, unit_weight: 17 kN/m3, phi: 17.5 deg}
    - {name: Medium sand, top: {value: -5.2 m, assumed: true}, unit_weight: 20 kN/m3, phi: 32.5 deg}
water: {high: -0.38 m, low: {value: -0.9 m, assumed: true}}
foundation: {modulus: {value: 1000 kN/m3, assumed: true}}
uplift: {concrete_weight: {value: 24 kN/m3, assumed: true}}

ring:
  length: 1.0 m
  slab:
    value:
      inner: &main_inside {bars: Ø25-200, cover: 45 mm, exposure: XC3, secondary: Ø16-250}
      outer: {bars: Ø25-500, cover: 45 mm, exposure: XC2, secondary: Ø16-250}
    assumed: true
    source: the thesis gives the bars but not their face
  corner:
    value:
      inner: *main_inside
      outer: {bars: Ø25-200, cover: 45 mm, exposure: XC2, secondary: Ø16-250}
      links: Ø8-83x500
      links_length: 1 m
    assumed: true
    source: the thesis gives the bars but not their face
  handling: {value: {lift: centre, dynamic_factor: 1.5, f_ck: 20 MPa}, assumed: true}

layout:
  roof_joints: {value: [2.2 m, 5.2 m], source: "Beijer (2010), 5.5.3, from the shear at the joints"}
  wall_joints: {value: [1.025 m], assumed: true}

joints:
  boxes: 2
  rows: [335 mm, 170 mm]
  bolt: {class: "4.6", diameter: 30 mm, stress_area: 561 mm2}
  plate:
    thickness: 15 mm
    f_u: {value: 435 MPa, source: "as printed, although it is no grade of plate"}
    d_m: {value: 48 mm, assumed: true}
    k_1_alpha_b: {value: 1.0, assumed: true}
  stiffness: {value: 50000 kNm/rad, assumed: true}
  ring_bolts: {value: 18, assumed: true}
  ring_bolt: {value: {class: "4.6", diameter: 20 mm, stress_area: 245 mm2}, assumed: true}

gasket:
  rated_head: {value: 15 m, assumed: true}
  allowable_gap: 11.5 mm
  gap: {value: 4 mm, assumed: true}
  closing_force: 9.5 kN/m
  stress_left: 0.5
  flood_level: 0.8 m

shield:
  length: 7 m
  mass: 300 t
  installed_thrust: 10000 kN
  launch: {skin_friction: 7.5 kPa, on_lining: 1025 kN, cutting_wheels: 1250 kN, face_pressure: 10 kPa}
  deepest: {skin_friction: 15 kPa, on_lining: 1170 kN, cutting_wheels: 2500 kN, face_pressure: 90 kPa}
jacks:
  shoe: 300 mm
  eccentricity: {value: 10 mm, assumed: true}
  steering: {value: 1.2, assumed: true}
  splitting_steel: 1257 mm2
  splitting_steel_across: {value: 314 mm2, assumed: true}
face: {value: {muck_weight: 16 kN/m3, margin: 0 kPa}, assumed: true}
grout: {value: {unit_weight: 20 kN/m3, pressure: 20 kPa, unset_length: 2 m, hold_down: 1000 kN}, assumed: true}

settlement: {volume_loss: 0.5 %, trough_factor: {value: 0.5, assumed: true}}
drainage: {storage: 1.56 m3, sump: 1 m3, pump: 1.2 mm/min, area: 174 m2}

# The thesis's cost tables are lost, so the total only shows how the sum is made.
cost:
  shield: {value: 6000000, assumed: true}
  projects: 10
  rates: {segment_connection: 50, ring_connection: 10}
  sums: {Other direct costs: {value: 1500000, assumed: true}}
  finishing: 50000
  general: 8 %
  profit: 14 %

# Each situation is checked in full, with these blocks in the place of those above.
situations:
  realistic: {}
  worst:
    water: {high: 0.8 m, low: {value: -0.9 m, assumed: true}}
    ballast: {thickness: 1.05 m, unit_weight: 28 kN/m3}
    alignment: {cover: 1.5 m, shield: *shield, path: *path, length: 164 m, in_situ: 15 m}
    layout:
      roof_joints: [2.2 m, 5.2 m]
      wall_joints: {value: [0.8 m, 2.6 m], assumed: true}
      wall_jacks: {value: [0.4 m, 2.05 m, 3.7 m], assumed: true}

studies:
  - name: Ballast depth
    vary: {ballast.thickness: "0:1.2:0.2 m"}
    results: [realistic.uplift_ramps, realistic.uplift_closed, realistic.uplift_safety, realistic.spoil]
    in_report: false
