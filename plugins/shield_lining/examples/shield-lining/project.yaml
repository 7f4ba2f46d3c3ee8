# One ring of a bored metro tunnel in dense sand.
#
#   tunnelcheck check project.yaml
#   tunnelcheck report project.yaml -o report.pdf
#
# Every quantity needs its unit. Levels point up. Any value can carry a note, which the report prints:
#   E_oed: {value: 80 MPa, assumed: true, source: Site investigation 2}
format: 1
structure: shield_lining

project:
  name: Example metro line
  subject: Segmental lining at the deepest point
  client: Client
  document: CALC-001
  revision: A
  date: 2026-12-21
  author: {name: Author, organisation: Design office}
  checker: {name: Checker, organisation: Checking office}

basis:
  codes: [eurocode, practice]   # `practice` has the criteria for stability, joints and gaskets
  annex: recommended
  design_life: 100 year
  consequence_class: CC2

materials:
  concrete: {class: C50/60, aggregate: 16 mm, unit_weight: 25 kN/m3}
  reinforcement: B500B

lining:
  inner_diameter: 6.0 m         # or `radius`, to the middle of the thickness
  thickness: 0.35 m
  ring_width: 1.5 m
  segments: 7
  # joint_positions: [0 deg]    # of one joint, from the crown; if left out, the ring is tried in several positions
  axis_level: -20 m
  inner: {bars: Ø12-100, cover: 45 mm, exposure: XC3}
  outer: {bars: Ø12-100, cover: 45 mm, exposure: XC2}
  ballast: 20 kN/m              # counts against uplift only

joints:                         # the longitudinal joints
  height_ratio: 0.6             # of the thickness; or `height: 210 mm`
  contact_width: 1.4 m
  friction: 0.5
  misalignment: 5 mm
  splitting_steel: 1600 mm2/m
  closed_in_service: false

soil:
  E_oed: 80 MPa                 # lower and upper values; each is run with each K0 and each water level
  E_oed_upper: 120 MPa
  K0_lower: 0.5
  K0_upper: 0.6
  alpha_s: 0.65                 # the springs are alpha_s E_oed / r
  bedded_arc: 90 deg            # at each side
  tangential_load: 0.25         # the share of the ground's shear stress that the grout passes on

ground:
  layers:                       # from the surface down, with saturated weights
    - {name: Clay, top: 0 m, unit_weight: 16 kN/m3, dry_unit_weight: 15 kN/m3, K0: 0.6}
    - {name: Dense sand, top: -10 m, unit_weight: 20 kN/m3, K0: 0.55}

water: {high: -0.5 m, low: -2 m}

loads:
  acting_on: outer face
  surcharge: {pressure: 10 kPa, psi_0: 0.7, psi_1: 0.5, psi_2: 0.3}
  grout_unit_weight: 21 kN/m3
  pressures:                    # further uniform and ovalising pressures, beside those of the ground
    - {name: grouting, sigma_0: 400 kPa, sigma_2: 40 kPa, situation: transient}

analysis:
  level: FNL+GNL                # physically and geometrically non-linear
  restraint: floating           # `springline` adds supports that do not exist, and needs a `reason`

jacks:
  thrust: 28000 kN
  shoes: 14
  shoe_length: 800 mm
  shoe_height: 180 mm
  eccentricity: 20 mm
  f_ck: 40 MPa                  # at the age of erection
  radial_steel: 800 mm2         # against splitting, behind one shoe
  hoop_steel: 800 mm2

gasket:
  depth: 45 mm                  # from the outer face
  gap_tolerance: 2 mm
  offset: 10 mm
  rated_gap: 5 mm               # the maker's test: it holds this pressure at this gap and offset
  rated_offset: 15 mm
  rated_pressure: 6 bar

ovalisation: {as_built: 15 mm, allowed: 40 mm}
