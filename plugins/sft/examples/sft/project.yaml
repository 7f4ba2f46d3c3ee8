# A single straight tube on tethers. Every quantity has its unit; any value may be written
# {value: ..., assumed: true, source: ...}. Run `tunnelcheck check project.yaml` after each change.
format: 1
structure: sft

project:
  name: Floating tunnel
  subject: Tube on tethers across a sound
  client: Client
  document: SFT-CALC-001
  revision: A
  date: 2026-12-21
  author: {name: Author, organisation: Design office}
  checker: {name: Checker, organisation: Checking office}

basis:
  codes: [eurocode, practice]   # practice has the rules for tethers, spans, joints and the road
  annex: recommended
  design_life: 100 year
  consequence_class: CC3

materials:
  concrete:
    class: C45/55
    aggregate: 22 mm
    creep_from: {humidity: 70 %, loaded_at: 28 day, cement: N}
  reinforcement: B500B

alignment:   # `radius` makes an arch in plan
  spans: [80 m, {count: 3, length: 90 m}, 80 m]   # tethers stand between the spans
  axis_level: -32 m

tube:   # add a block `twin` for two braced tubes
  diameter: 12.6 m
  wall: 0.8 m
  weight: 930 kN/m   # in air, with ballast and fittings; or give `net_buoyancy` or `net_share`
  outer: {bars: Ø25-100, cover: 100 mm, exposure: XS2}   # longitudinal bars; the cover includes the hoops
  inner: {bars: Ø25-100, cover: 100 mm, exposure: XD3}
  hoops: Ø20-125                                         # one at each face
  prestress: {force: 260 MN, variation: 10 %}            # after losses

tethers:   # or `pontoons`
  number: 4
  section: {diameter: 1000 mm, wall: 25 mm}
  f_y: 355 MPa
  lengths: [60 m, 110 m, 120 m, 70 m]

ends:   # a joint is fixed, hinged, sliding or two-stage; the report compares all four at the end named here
  compare: end
  start:
    name: West
    joint: fixed
    caisson: &caisson {weight: 200 MN, friction: 0.5, length: 40 m, width: 30 m, axis_height: 9 m}
  end:
    name: East
    joint: sliding   # `restraints` can fix, free or spring each direction: {Ux: 500 MN/m}
    caisson: *caisson
    # The capacities come from the suppliers. Without them, their checks stay open.
    seal: {radius: 6.3 m, stroke: 250 mm}
    shear_keys: {radius: 5.9 m, resistance: 30 MN}
    bearings: {number: 16, radius: 5.9 m, resistance: 8 MN}   # a sliding joint needs none
    transition_plate: 3 m

sea:
  density: 1025 kg/m3
  depth: 160 m
  high: 1.2 m
  low: -1.0 m

loads:   # EN 1990 has no ψ factors for tunnels: agree them with the client
  weight_variation: 3 %
  buoyancy_variation: 1 %
  current: {speed: 0.8 m/s, C_d: 0.9, psi_0: 0.7, psi_1: 0.6, psi_2: 0.5}
  waves:
    seas:
      - {name: wind sea, H_s: 1.5 m, periods: [3 s, 5 s]}
      - {name: swell, H_s: 0.15 m, periods: [10 s, 13 s]}
    C_d: 0.9
    psi_0: 0.7
    psi_1: 0.5
    psi_2: 0
  temperature: {rise: 10 K, fall: 10 K, psi_0: 0.6, psi_1: 0.6, psi_2: 0.5}
  traffic: {load: 43 kN/m, psi_0: 0.4, psi_1: 0.4, psi_2: 0}
  shrinkage: 0.25 ‰   # after the ends are fixed, with the creep under the prestress
  marine_growth: {thickness: 50 mm}

road:
  speed: 80 km/h
  sight_distance: 115 m
  wall_clearance: 1.25 m
