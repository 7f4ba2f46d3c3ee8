# The cross-section of an immersed road tunnel with two tubes and an escape gallery.
#
#   tunnelcheck check project.yaml
#   tunnelcheck report project.yaml -o report.pdf
#
# Every quantity needs its unit. Levels point up. Any value can carry a note, which the report prints:
#   modulus: {value: 20000 kN/m3, assumed: true, source: Site investigation 2}
format: 1
structure: immersed_box

project:
  name: Example river crossing
  subject: Cross-section at the deepest point
  client: Client
  document: CALC-001
  revision: A
  date: 2026-12-21
  author: {name: Author, organisation: Design office}
  checker: {name: Checker, organisation: Checking office}

basis:
  codes: [eurocode, tno-ibbc]   # TNO-IBBC is shown beside the Eurocode; `governing: [tno-ibbc]` lets it decide
  annex: recommended            # or NL or NO; with NL and CC3, add `rok` to the codes for Rijkswaterstaat's provisions
  # An annex or the ROK asks for values that tunnelcheck does not know. These show the form; look up your own.
  # parameters:
  #   k_1_stress: 0.6           # NL and NO: the three stress limits of 7.2
  #   k_2_stress: 0.45
  #   k_3_stress: 0.8
  #   c_min_dur_XC: 35 mm       # NO: the cover for durability, for each exposure below
  #   c_min_dur_XD: 50 mm
  #   c_min_dur_XS: 50 mm
  #   shipping: inland          # rok: none, inland or seagoing
  #   waterway: above CEMT IV   # rok: none, up to CEMT IV or above CEMT IV
  #   bed: gravel               # rok: or sand
  #   adr_category: C           # rok: A to E
  #   uplift_margin: 1.05       # rok: least weight over buoyancy
  design_life: 100 year
  consequence_class: CC2

materials:
  concrete: {class: C35/45, aggregate: 32 mm, unit_weight: 25 kN/m3}
  reinforcement: B500B

# Kinds of member, which the box below uses by name. `inner` is the dry face. Cover is to the main bars.
# Zones and haunches are measured from the face of the support: `at` is start (left, or foot), end or both ends.
members:
  roof:
    thickness: 1.1 m
    inner: {bars: Ø32-125, cover: 70 mm, exposure: XD1}
    outer: {bars: Ø25-125, cover: 75 mm, exposure: XS2}
    haunches: [{length: 1.2 m, depth: 0.4 m}]
    zones:
      - length: 3.5 m
        outer: {bars: Ø32-125, cover: 75 mm, exposure: XS2}
        links: Ø16-300x375      # diameter, spacing along the member x spacing across it
  floor:
    thickness: 1.2 m
    inner: {bars: Ø32-125, cover: 70 mm, exposure: XD1}
    outer: {bars: Ø25-125, cover: 75 mm, exposure: XS2}
    zones:
      - length: 3.5 m
        outer: {bars: Ø32-125, cover: 75 mm, exposure: XS2}
        links: Ø16-300x375
  gallery roof:
    thickness: 1.5 m
    inner: {bars: Ø25-125, cover: 70 mm, exposure: XC3}
    outer: {bars: Ø32-125 + Ø20-125, cover: 75 mm, exposure: XS2}
  gallery floor:
    thickness: 1.2 m
    inner: {bars: Ø25-125, cover: 70 mm, exposure: XC3}
    outer: {bars: Ø32-125 + Ø25-125, cover: 75 mm, exposure: XS2}
    links: Ø16-300x375
  outer wall:
    thickness: 1.0 m
    inner: {bars: Ø25-125, cover: 75 mm, exposure: XD3}
    outer: {bars: Ø32-125, cover: 75 mm, exposure: XS2}
    links: Ø12-300x375
  inner wall:
    thickness: 0.6 m
    inner: {bars: Ø25-125, cover: 70 mm, exposure: XD3}
    outer: {bars: Ø25-125, cover: 70 mm, exposure: XD3}

box:
  roof_level: -12.0 m           # top of the roof
  height: 8.3 m
  walls: [outer wall, inner wall, inner wall, outer wall]   # left to right
  cells:
    - name: west tube
      width: 10.0 m
      roof: roof
      floor: floor
      ballast: {thickness: 0.7 m, unit_weight: 23 kN/m3}
      traffic: 10 kPa
    - name: gallery
      width: 1.5 m
      roof: gallery roof
      floor: gallery floor
    - name: east tube
      width: 10.0 m
      roof: roof
      floor: floor
      ballast: {thickness: 0.7 m, unit_weight: 23 kN/m3}
      traffic: 10 kPa

water:
  high: 2.5 m
  low: -1.0 m
  unit_weight: 10.25 kN/m3

ground:
  layers:                       # from the bed down, with saturated weights
    - {name: Rock protection, top: -11.0 m, unit_weight: 19 kN/m3, K0: 0.4}
    - {name: Sand backfill, top: -12.0 m, unit_weight: 20 kN/m3, K0: 0.5}

foundation:
  modulus: 20000 kN/m3

loads:
  traffic: {psi_0: 0.6, psi_1: 0.4, psi_2: 0}
  accidental:
    - name: sunken barge
      roof: [50 kPa]            # several values share the width equally, from left to right

report:
  detail: summary               # `full` works out every member, not only the one that governs
  paragraphs:
    - chapter: basis
      title: Scope
      text: This calculation covers the ordinary cross-section of the immersed part in its final state.
