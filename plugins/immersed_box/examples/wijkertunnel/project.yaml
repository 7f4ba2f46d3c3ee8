# The Wijkertunnel (North Sea Canal, 1996), after Van Lagen (2016). The thesis does not give the reinforcement or the
# haunches, so much is assumed: this is an illustration, and no assessment of the real tunnel.
format: 1
structure: immersed_box

project:
  name: Wijkertunnel
  subject: Cross-section under the North Sea Canal, with a sunken ship
  client: Example
  document: WT-CALC-001
  revision: A
  date: 2026-12-21
  author: {name: Author, organisation: Design office}
  checker: {name: Checker, organisation: Checking office}
  illustration: true

basis:
  codes: [eurocode, rok, tno-ibbc]
  annex: NL
  design_life: 100 year
  consequence_class: CC3
  parameters:
    shipping: seagoing
    bed: {value: sand, assumed: true}
    concrete_law: bilinear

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
  accidental:   # the thesis's ships, with its pressures recomputed
    - name: general cargo ship on the roof
      roof: [119 kPa, 40 kPa]
    - name: bulk carrier on the roof
      roof: [272 kPa, 91 kPa]
    - name: bulk carrier beside the tunnel
      left_wall: 136 kPa

report:
  paragraphs:
    - chapter: basis
      title: Purpose
      text: >-
        The Wijkertunnel carries a motorway under the North Sea Canal, which seagoing ships use. This calculation asks
        whether its cross-section would carry a ship that sinks on to it, by the Eurocode with the Dutch annex and
        by the TNO-IBBC method of its original design.
