# An underpass for cyclists and pedestrians, bored under a road that stays open.
#
#   tunnelcheck check project.yaml
#   tunnelcheck report project.yaml -o report.pdf
#
# Every quantity needs its unit. Levels point up. Any value can carry a note, which the report prints:
#   modulus: {value: 15000 kN/m3, assumed: true, source: Site investigation 2}
format: 1
structure: urup

project:
  name: Example cycle underpass
  subject: Alignment, uplift and lining
  client: Client
  document: CALC-001
  revision: A
  date: 2026-12-21
  author: {name: Author, organisation: Design office}
  checker: {name: Checker, organisation: Checking office}

basis:
  codes: [eurocode, practice]   # `practice` holds the criteria that are in no code
  annex: recommended
  design_life: 100 year
  consequence_class: CC2

materials:
  concrete: {class: C50/60, creep: 1.5, aggregate: 16 mm, unit_weight: 25 kN/m3}
  reinforcement: B500B

# The box and the shield follow from the clearance profile, the section and the ballast.
clearance: {cycle_path: 3.5 m, two_way: true, footpath: 1.5 m, safety_strip: 0.5 m, height: 2.5 m}
section:
  thickness: 0.5 m
  allowance: 0.2 m              # on the height, for the paving and for steering errors
  side_allowance: 0.1 m
  surfacing: 60 mm
  overcut: 0.1 m
ballast: {thickness: 0.4 m, unit_weight: 23 kN/m3}   # the box grows by this thickness

alignment:
  cover: 2.0 m                  # at the low point
  shield: {grade: 3.8 %, radius: 600 m}   # the path follows it, unless `path` gives its own grade and radius
  length: 320 m                 # available
  in_situ: 20 m                 # at each end

crossing:
  kind: road                    # or rail
  width: 10 m
  surfacing: 4 kPa
  psi: {psi_0: 0.75, psi_1: 0.75, psi_2: 0}
  settlement_limit: 30 mm

ground:
  layers:                       # K0 is 1 - sin(phi) unless a layer gives it
    - {name: Silty sand, top: 0 m, unit_weight: 19 kN/m3, dry_unit_weight: 18 kN/m3, phi: 30 deg}
    - {name: Medium sand, top: -4.0 m, unit_weight: 20 kN/m3, phi: 32.5 deg}
water:
  high: -1.8 m
  low: -3.0 m
  construction: -2.3 m          # highest until the ballast is in; `head` gives a higher pressure under the floor
foundation: {modulus: 15000 kN/m3}
fill: {height: 1.5 m, unit_weight: 17 kN/m3}   # temporary, beside the road: it holds the face under little cover
uplift: {dug_away: 1.2 m}                      # the deepest that anyone may dig over the roof; by default all the cover
loads:
  earth_pressure: {low: 0.8, high: 1.1}        # bounds on K0

# `inner` is the dry face. Cover is to the main bars.
ring:
  length: 1.0 m
  slab:
    inner: {bars: Ø25-100, cover: 60 mm, exposure: XD1, secondary: Ø16-150}
    outer: {bars: Ø16-125, cover: 55 mm, exposure: XC2, secondary: Ø16-150}
    links: Ø10-250x250
  corner:
    inner: {bars: Ø25-125, cover: 60 mm, exposure: XD1, secondary: Ø16-150}
    outer: {bars: Ø25-125, cover: 55 mm, exposure: XC2, secondary: Ø16-150}
    links: Ø10-150x250          # diameter, spacing round the ring x spacing along the tunnel
  handling: {lift: centre, dynamic_factor: 1.5, f_ck: 20 MPa}

# One ring; the next is its mirror image. The floor and the right wall are the roof and the left wall, turned round.
layout:
  roof_joints: [1.4 m, 4.5 m]   # from the axis of the left wall
  wall_joints: [1.3 m]          # down from the axis of the roof
  # Jacks are spread between the joints of both rings; `roof_jacks` and `wall_jacks` place them instead.

joints:
  boxes: 3                      # in one joint of one ring, each with two bolts
  rows: [420 mm, 150 mm]        # depths from the outer face
  bolt: {class: "8.8", diameter: 30 mm, stress_area: 561 mm2}
  plate: {thickness: 25 mm, f_u: 490 MPa, d_m: 48 mm, k_1_alpha_b: 1.2}
  stiffness: 150000 kNm/rad     # per metre of tunnel; leave it out for a monolithic ring
  ring_bolts: 20
  ring_bolt: {class: "8.8", diameter: 24 mm, stress_area: 353 mm2}

gasket: {rated_head: 20 m, allowable_gap: 11.5 mm, gap: 4 mm, closing_force: 9.5 kN/m, stress_left: 0.5}

shield:
  length: 7 m
  mass: 320 t
  installed_thrust: 11000 kN
  launch: {skin_friction: 7.5 kPa, on_lining: 1000 kN, cutting_wheels: 1250 kN, face_pressure: 10 kPa}
  deepest: {skin_friction: 15 kPa, on_lining: 1200 kN, cutting_wheels: 2500 kN, face_pressure: 70 kPa}
  cradle_resistance: 7000 kN
  allowable_ground_pressure: 120 kPa
jacks: {shoe: 300 mm, eccentricity: 20 mm, steering: 1.25, splitting_steel: 804 mm2, splitting_steel_across: 452 mm2}
face: {muck_weight: 16 kN/m3, margin: 8 kPa, pressure: 62.5 kPa}
grout:
  unit_weight: 20 kN/m3
  pressure: 25 kPa
  unset_length: 2 m
  hold_down: 1200 kN            # from the shield and the rings that have set; without it the rings float in the grout

settlement: {volume_loss: 0.35 %, trough_factor: 0.45}
drainage: {storage: 8 m3, sump: 1.5 m3, pump: 1.2 mm/min}

# Made-up amounts: put in your own.
cost:
  currency: EUR
  shield: 6000000
  projects: 10
  rates: {segment_connection: 50, ring_connection: 10, concrete: 400, reinforcement: 1300, spoil: 25, grout: 150, ballast: 120}
  sums: {Cradle and assembly: 250000, Labour: 400000, Design: 150000}
  finishing: 50000
  general: 8 %
  profit: 14 %
  comparison: 3500000           # of a conventional underpass
