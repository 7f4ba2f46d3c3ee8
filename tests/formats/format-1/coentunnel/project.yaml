# The Second Coentunnel, as De Jong (2009) reinforces it for a static explosion load of +300 and -180 kPa. The thesis
# gives the bars of that design only for the roof of the large tube, so much is assumed: this is an illustration, and
# no assessment of the real tunnel.
format: 1
structure: immersed_box

project:
  name: Second Coentunnel
  subject: Cross-section with an explosion in a tube
  client: Example
  document: CT-CALC-001
  revision: A
  date: 2026-12-21
  author: {name: Author, organisation: Design office}
  checker: {name: Checker, organisation: Checking office}
  illustration: true

basis:
  codes: [eurocode, practice]
  annex: recommended
  design_life: 100 year
  consequence_class: CC2
  parameters:
    concrete_law: bilinear
    crack_tables: shown

materials:
  concrete:
    class: {value: C28/35, source: "De Jong (2009): B35, which is a cube strength"}
    E_cm: 31 GPa
    aggregate: {value: 32 mm, assumed: true}
    unit_weight: 25 kN/m3
  reinforcement: B500B

# The thesis has 50 mm of cover and class XC1; the classes here allow for brackish water and road salt. Its links have
# two legs at 900 mm, which is one leg at 450 mm. The lengths of the zones are assumed.
members:
  large roof:
    thickness: 0.9 m
    inner: &dry {bars: Ø40-100 + Ø32-80, cover: 50 mm, layer_gap: 50 mm, exposure: XD1}
    outer: &wet {bars: Ø20-100 + Ø20-150, cover: 50 mm, layer_gap: 50 mm, exposure: XS2}
    links: Ø16-200x450
    haunches: [{length: 1.0 m, depth: 0.2 m}]
    zones:
      - at: start
        length: {value: 3.0 m, assumed: true}
        inner: {<<: *dry, bars: Ø20-100 + Ø20-200}
        outer: {<<: *wet, bars: Ø40-150 + Ø40-120}
        links: Ø32-200x450
      - at: end
        length: {value: 3.5 m, assumed: true}
        inner: {<<: *dry, bars: Ø32-150 + Ø20-100}
        outer: {<<: *wet, bars: Ø40-100 + Ø40-100}
        links: Ø32-150x450
  gallery roof:
    thickness: 0.9 m
    inner: {<<: *dry, bars: {value: Ø32-100, assumed: true}}
    outer: {<<: *wet, bars: {value: Ø40-100 + Ø40-100, assumed: true}}
    links: {value: Ø25-100x450, assumed: true}
  small roof:
    thickness: 0.9 m
    inner: {<<: *dry, bars: {value: Ø32-100, assumed: true}}
    outer: {<<: *wet, bars: {value: Ø32-100, assumed: true}}
    links: {value: Ø20-200x450, assumed: true}
  large floor:
    thickness: 1.1 m
    inner: {<<: *dry, bars: {value: Ø32-100 + Ø32-150, assumed: true}}
    outer: {<<: *wet, bars: {value: Ø32-100 + Ø32-100, assumed: true}}
    links: {value: Ø20-150x450, assumed: true}
  gallery floor:
    thickness: 1.1 m
    inner: {<<: *dry, bars: {value: Ø32-100, assumed: true}}
    outer: {<<: *wet, bars: {value: Ø32-100 + Ø32-100, assumed: true}}
    links: {value: Ø20-100x450, assumed: true}
  small floor:
    thickness: 1.1 m
    inner: {<<: *dry, bars: {value: Ø32-125, assumed: true}}
    outer: {<<: *wet, bars: {value: Ø32-100, assumed: true}}
    links: {value: Ø16-200x450, assumed: true}
  left wall:
    thickness: 1.15 m
    inner: &splashed {bars: {value: Ø32-125, assumed: true}, cover: 50 mm, layer_gap: 50 mm, exposure: XD3}
    outer: {<<: *wet, bars: {value: Ø32-100 + Ø32-150, assumed: true}}
    links: {value: Ø16-200x450, assumed: true}
  inner wall:
    thickness: 0.6 m
    inner: {<<: *splashed, bars: {value: Ø32-100, assumed: true}}
    outer: {<<: *splashed, bars: {value: Ø32-100, assumed: true}}
    links: {value: Ø16-200x450, assumed: true}
  right wall:
    thickness: 0.9 m
    inner: {<<: *splashed, bars: {value: Ø25-125, assumed: true}}
    outer: {<<: *wet, bars: {value: Ø32-100, assumed: true}}
    links: {value: Ø16-200x450, assumed: true}

box:
  roof_level: -15.0 m
  height: 7.9 m
  walls: [left wall, inner wall, inner wall, right wall]
  cells:
    - name: large tube
      width: 15.75 m
      roof: large roof
      floor: large floor
      ballast: &ballast {thickness: 1.3 m, unit_weight: 22.5 kN/m3}
    - {name: gallery, width: 1.35 m, roof: gallery roof, floor: gallery floor, ballast: *ballast}
    - {name: small tube, width: 9.25 m, roof: small roof, floor: small floor, ballast: *ballast}

water: {high: 0 m, low: 0 m, unit_weight: 10 kN/m3}

ground:
  layers:
    - name: Loose sand
      top: -14.0 m
      unit_weight: {value: 20 kN/m3, assumed: true}
      K0: {value: 0.5, assumed: true}

foundation:
  modulus: 8000 kN/m3

floating:
  tow: sea
  equipment: 30 kN/m
  ears: 0.5 m2
  afloat: {concrete: 25 kN/m3, water: 10 kN/m3}
  in_place: {concrete: 24 kN/m3, ballast: 22.5 kN/m3, water: 10.35 kN/m3}

# `design` is elastic (the default), plastic (the tube's members may yield) or comparison (shown, but does not govern).
# Other types: oosterweel, static-deflagration, detonation, bleve-340K, bleve-caland and gas.
explosion:
  tubes: [large tube, small tube]
  loads:
    - {name: static load, type: static, pressure: 300 kPa, suction: 180 kPa}
    - {name: deflagration, type: deflagration}
    - {name: distant BLEVE, type: bleve-326K-far}
    - {name: BLEVE, type: bleve-326K, design: comparison}
    - {name: Caland pulse, type: pulse, peak: 500 kPa, duration: 50 ms, tubes: [large tube], design: comparison}
  vessel:
    value: {pressure: 1800 kPa, volume: 50 m3, gamma: 1.13, sound_speed: 230 m/s, distance: 5 m, air_pressure: 100 kPa}
    assumed: true
    source: propane vapour near 326 K

variants:
  reference: no explosion
  cost_shares: {value: {concrete: 35 %, steel: 35 %, formwork: 30 %, of_project: 30 %}, assumed: true}
  gradient: 4 %
  enlarged: {tube: large tube, width: 20 m, height: 5.9 m}
  layouts:
    - name: no explosion
      height: 7.9 m
      walls: [1.15 m, 0.6 m, 0.6 m, 0.9 m]
      cells: [15.75 m, 1.35 m, 9.25 m]
      roofs: [0.9 m]
      floors: [1.1 m]
      ears: 0.5 m2
      steel: 10000 kg/m
    - name: +500/-300 kPa
      height: 9.6 m
      walls: [1.2 m, 0.8 m, 0.8 m, 1.2 m]
      cells: [15.75 m, 1.5 m, 10 m]
      roofs: [1.4 m]
      floors: [1.2 m]
      ears: 0.5 m2
      steel: 18613 kg/m
    - name: one special tube
      height: 8.3 m
      walls: [1.2 m, 0.6 m, 0.6 m, 1.3 m, 1.2 m]
      cells: [15.25 m, 1.35 m, 9.25 m, 7 m]
      roofs: [1.0 m, 1.0 m, 1.0 m, 1.5 m]
      floors: [1.1 m, 1.1 m, 1.1 m, 1.2 m]
    - name: two special tubes
      height: 8.2 m
      walls: [1.2 m, 1.3 m, 0.6 m, 0.6 m, 1.3 m, 1.2 m]
      cells: [7 m, 15.25 m, 1.35 m, 9.25 m, 7 m]
      roofs: [1.5 m, 0.9 m, 0.9 m, 0.9 m, 1.5 m]
      floors: [1.2 m, 1.1 m, 1.1 m, 1.1 m, 1.2 m]
    - name: two-lane special tube
      height: 9.2 m
      walls: [1.2 m, 0.6 m, 0.6 m, 1.3 m, 1.2 m]
      cells: [15.25 m, 1.35 m, 9.25 m, 9.7 m]
      roofs: [1.2 m, 1.2 m, 1.2 m, 1.8 m]
      floors: [1.1 m, 1.1 m, 1.1 m, 1.5 m]
    - name: sandwich
      height: 10.9 m
      walls: {value: [1.3 m, 1.0 m, 1.0 m, 1.3 m], assumed: true}
      cells: {value: [18.45 m, 1.35 m, 11.95 m], assumed: true}
      roofs: {value: [1.5 m], assumed: true}
      floors: {value: [1.6 m], assumed: true}
      lining: {value: {cells: [1, 3], wall: 0.5 m, roof: 1.0 m, wall_fill: 0.85 m, roof_fill: 1.0 m}, assumed: true}

report:
  paragraphs:
    - chapter: basis
      title: Differences from the source
      text: >-
        The thesis takes the cube strength of B35 as the cylinder strength, and exposure class XC1. Here the concrete is C28/35, and the
        classes are assumed for brackish water and road salt. The thesis's cover of 50 mm is kept.

studies:
  - name: Pulse duration and roof thickness
    vary:
      explosion.loads.4.duration: 10, 20, 50, 100, 300, 1000 ms
      members.large roof.thickness: 0.9, 1.2, 2.0 m
    results: [roof_u_out_4, roof_u_in_4, roof_DLF_out_4, roof_DLF_in_4]
    in_report: false
