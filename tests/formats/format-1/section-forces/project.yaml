# A strip of a tunnel roof, checked under forces that another program calculated.
#
#   tunnelcheck check project.yaml
#   tunnelcheck report project.yaml -o report.pdf
#
# Put your own table in place of forces.csv: CSV, TSV or XLSX, as your program exports it. Then check
# `forces.signs` below: SCIA Engineer and Plaxis count tension positive.
format: 1
structure: section_forces

project:
  name: Example roof strip
  subject: Sections under imported forces
  client: Client
  document: CALC-002
  revision: A
  date: 2026-12-21
  author: {name: Author, organisation: Design office}
  checker: {name: Checker, organisation: Checking office}

basis:
  codes: [eurocode]
  annex: recommended            # or NL
  design_life: 100 year
  consequence_class: CC2

materials:
  concrete: {class: C35/45, aggregate: 32 mm}
  reinforcement: B500B

# By the names that the table uses. `inner` is the dry face. Cover is to the main bars.
sections:
  Roof:
    thickness: 1.1 m
    type: slab                  # or wall, beam, column
    width: 1 m                  # on which the forces act; forces per metre are multiplied by it
    inner: {bars: Ø25-125, cover: 75 mm, exposure: XD1}
    outer: {bars: Ø32-100, cover: 80 mm, exposure: XS2}
    links: Ø16-300x375          # diameter, spacing along the member x spacing across it
    water_head: 15 m            # on the outer face; write `wet_face: false` for a dry member

forces:
  file: forces.csv
  origin: Made-up forces, for illustration
  signs:                        # of the table; look them up in your program's manual
    N: compression positive     # or: tension positive
    M: inner tension positive   # or: outer tension positive
  units: {location: m}          # for columns whose head has no unit
  # Without a column `situation`, one for all rows, or one by the name of each combination:
  # situation: persistent
  # situations: {"ULS*": persistent, "SLS-QP*": quasi-permanent}
  # Other heads than the usual ones:
  # columns: {section: Beam, V: Shear Z}
  # If the rows are load cases, which are to be factored and combined:
  # load_cases:
  #   Self-weight: {kind: permanent}
  #   Traffic: {kind: variable, psi: {psi_0: 0.6, psi_1: 0.4, psi_2: 0}}
