# The Wijkertunnel (North Sea Canal, 1996), after Van Lagen (2016). The thesis does not give the reinforcement or the
# haunches, so much is assumed: this is an illustration, and no assessment of the real tunnel.
format: 1
structure: immersed_box

project:
  name: Wijkertunnel
  subject: Cross-section and joints under the North Sea Canal, with a sunken ship
  client: Example
  document: WT-CALC-001
  revision: A
  date: 2026-12-21
  author: {name: Author, organisation: Design office}
  checker: {name: Checker, organisation: Checking office}
  illustration: true

basis:
  codes: [eurocode, rok, tno-ibbc, practice]
  annex: NL
  design_life: 100 year
  consequence_class: CC3
  parameters:
    shipping: seagoing
    waterway: above CEMT IV
    bed: {value: sand, assumed: true}
    adr_category: {value: C, assumed: true}
    concrete_law: bilinear
    k_1_stress: {value: 0.6, assumed: true, source: &recommended the recommended value}
    k_2_stress: {value: 0.45, assumed: true, source: *recommended}
    k_3_stress: {value: 0.8, assumed: true, source: *recommended}
    uplift_margin: {value: 1.06, assumed: true}

materials:
  concrete:
    f_ck: {value: 28 MPa, source: &shear "Van Lagen (2016), 7.4.1"}
    f_ck_cube: {value: 35 MPa, source: *shear}
    f_cm_cube: {value: 43 MPa, assumed: true}
    E_cm: {value: 31000 MPa, assumed: true}
    aggregate: {value: 32 mm, assumed: true}
  reinforcement: {value: B500B, assumed: true}

members:
  roof:
    thickness: {value: 1.1 m, source: &plate "Van Lagen (2016), A2.1.5.2"}
    inner: &dry {value: {bars: Ø32-80, cover: 84 mm, exposure: XD1}, assumed: true}
    outer: &wet {value: {bars: Ø32-80, cover: 84 mm, exposure: XS2}, assumed: true}
    zones: &links
      value: [{length: 4 m, links: Ø16-450x500}]
      assumed: true
  floor:
    thickness: {value: 1.2 m, assumed: true}
    inner: *dry
    outer: *wet
    zones: *links
  outer wall:
    thickness: {value: 1.0 m, source: "Van Lagen (2016), 7.5.2"}
    inner: *dry
    outer: *wet
  inner wall:
    thickness: {value: 0.6 m, assumed: true}
    inner: *dry
    outer: *dry

box:
  roof_level: {value: -16.1 m, assumed: true, source: 15.1 m of water and 1 m of sand}
  height: {value: 8.0 m, source: "Van Lagen (2016), 7.3.4"}
  walls: [outer wall, inner wall, inner wall, outer wall]
  cells:   # these widths put the wall axes at 0, 14, 16 and 30 m
    - name: west tube
      width: &tube {value: 13.2 m, source: *plate}
      roof: roof
      floor: floor
      ballast: &ballast {value: {thickness: 0.5 m, unit_weight: 23 kN/m3}, assumed: true}
      traffic: &traffic {value: 10 kPa, source: "Van Lagen (2016), 6.3.1"}
    - name: gallery
      width: {value: 1.4 m, source: *plate}
      roof: roof
      floor: floor
      ballast: *ballast
    - name: east tube
      width: *tube
      roof: roof
      floor: floor
      ballast: *ballast
      traffic: *traffic

water:
  high: {value: 0 m, assumed: true}
  low: {value: -0.5 m, assumed: true}
  unit_weight: 10 kN/m3

ground:
  layers:
    - name: Sand
      top: -15.1 m
      unit_weight: {value: 20 kN/m3, assumed: true}
      K0: {value: 0.5, assumed: true}

foundation:
  modulus: {value: 30000 kN/m3, source: "Van Lagen (2016), 7.3.3"}

loads:
  traffic: {value: {psi_0: 0.6, psi_1: 0.4, psi_2: 0}, source: "Van Lagen (2016), A1.1"}

ships:
  vessels:
    - name: General cargo ship   # the SWE Carrier
      length: {value: 92.5 m, source: &coaster "Van Lagen (2016), 7.2.2.1"}
      cargo_length: {value: 85 m, source: *coaster}
      beam: {value: 13.8 m, source: *coaster}
      depth: {value: 7.4 m, source: *coaster}
      draught: {value: 5.7 m, source: *coaster}
      deadweight: {value: 4555 t, source: *coaster}
      displacement: {value: 6186 t, source: *coaster}
    - name: Bulk carrier   # the Nord Sun, with ore
      length: {value: 220 m, source: &bulk "Van Lagen (2016), 7.2.2.2"}
      cargo_length: {value: 200 m, source: *bulk}
      beam: {value: 32.3 m, source: *bulk}
      depth: {value: 17.3 m, source: *bulk}
      draught: {value: 14.4 m, source: *bulk}
      deadweight: {value: 82146 t, source: *bulk}
      displacement: {value: 90000 t, source: *bulk}
      cargo_share: {value: 0.90, source: *bulk}
  punching:
    value: {longitudinal_steel: 0.2 %, longitudinal_stress: 0.12 MPa}
    source: "Van Lagen (2016), A2.6"

longitudinal:
  elements: {value: [{count: 6, length: 95.68 m, segments: 4}], source: *plate}
  waterway: {value: {from: 187 m, to: 387 m}, assumed: true, source: about 200 m over elements 3 and 4}
  # The thesis gives the capacity of two sets of keys only, by their force and unity check. The other two are taken alike.
  immersion_joints:
    keys:
      vertical: {value: 18.5 MN, source: &keys "Van Lagen (2016), 7.4.2.2"}
      plan: {value: 1.99 MN, assumed: true}
    seal: {value: OS 240-40, assumed: true}
    gina:   # its curve is lost, so the contact pressure and the force stay unchecked
      compression: {value: 70 mm, assumed: true}
  segment_joints:
    keys:
      vertical: {value: 18.5 MN, assumed: true}
      plan: {value: 1.99 MN, source: *keys}
    seal: {value: W9U-I, source: "Van Lagen (2016), 7.4.2"}
  leak:   # through a failed wall key; the water gathers in the deepest 200 m
    value: {cell: west tube, length: 6 m, flooded_length: 200 m, escape_distance: 450 m}
    assumed: true

risk:
  ships:
    target: {value: 1.3e-5 1/year, source: ROK-0715}
    sinkings: {value: 12 1/year, source: &risk "Van Lagen (2016), 7.6"}
    region_share: {value: 0.008, source: *risk}
    local_share: {value: 0.1, source: *risk}
    reach: {value: 7 km, source: *risk}
    critical_length: {value: 300 m, source: *risk}
    passages: {value: 6850 1/year, source: *risk}
    ore_share: {value: 2 %, source: *risk}
    bulk_share: {value: 25 %, source: *risk}
    general_critical: {value: 10 %, source: *risk}
  road:
    value: {vehicles: 1400 1/h, length: 900 m, lorry_share: 10 %, tanker_share: 0.013 %}
    source: *risk

report:
  paragraphs:
    - chapter: basis
      title: Purpose
      text: >-
        The Wijkertunnel carries a motorway under the North Sea Canal, which seagoing ships use. This calculation asks
        whether its cross-section and its joints would carry a ship that sinks on to it, by the Eurocode with the Dutch annex and
        by the TNO-IBBC method of its original design.
