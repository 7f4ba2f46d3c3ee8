format: 1
ruleset: rok
title: Richtlijnen Ontwerp Kunstwerken (ROK), provisions for tunnels
version: "1"
extends: eurocode-nl
statement: >-
  This is not the whole ROK. Covered are the design life (ROK-0010), the consequence class, the factor on water
  (ROK-0635), the sunken ship (ROK-0715), the falling anchor (ROK-0711, ROK-00900), the need for an explosion load
  (ROK-0050), the assumptions for uplift (ROK-0404), leakage (ROK-0788), the additions to the cover (ROK-0091,
  ROK-0095), the variation of the bedding and the step at joints. They were confirmed against Rijkswaterstaat's public
  wiki, which has no contractual status. No tightness rule of the ROK was found, so EN 1992-3 is used.
documents:
  ROK: Richtlijnen Ontwerp Kunstwerken, RTD 1001. Rijkswaterstaat; requirement numbers are those of version 2.0.

parameters:
  water_level:
    means: >-
      the high water of the project: extreme, at a yearly exceedance of 3.9e-5 (CC2) or 1.3e-5 (CC3) with the trend
      over the design life, or ordinary
    value: ordinary
    one_of: [ordinary, extreme]
    set_by: project
    source: &water {document: ROK, clause: ROK-0635}
    backing: secondary
  gamma_G_water_b:
    cases:
      extreme level, CC3: {when: water_level == "extreme" and consequence_class == "CC3", is: 1.15}
      extreme level, CC2: {when: water_level == "extreme" and consequence_class == "CC2", is: 1.10}
      ordinary level: {is: gamma_G_b}
    source: *water
    backing: secondary
  design_life_min:
    means: least design life of the main structure
    value: 100 year
    source: &life {document: ROK, clause: ROK-0010}
    backing: secondary
  consequence_class_min:
    means: least consequence class, as a number
    value: 3
    source: &class {document: ROK, clause: commentary on the consequence class}
    backing: secondary
  adr_category:
    means: "tunnel category for dangerous goods: A to E"
    one_of: [A, B, C, D, E]
    source: &explosion {document: ROK, clause: ROK-0050}
    backing: secondary
  external_risk:
    means: "whether the risk to the surroundings calls for an explosion load: yes or no"
    one_of: ["yes", "no"]
    source: *explosion
    backing: secondary
  explosion_required:
    means: the traffic tubes must be designed for an explosion
    is: adr_category == "A" and external_risk == "yes"
    source: *explosion
    backing: secondary
  p_explosion:
    means: explosion pressure that the tubes are designed for; the ROK gives none
    unit: kPa
    valid: p_explosion >= 0
    source: *explosion
    backing: unconfirmed
  step_max:
    means: largest differential settlement between uncoupled elements
    value: 5 mm
    source: &step {document: ROK, clause: "version 1.3, as quoted in answer 213"}
    backing: secondary
  shipping:
    means: "ships that can come above the tunnel: none, inland or seagoing"
    one_of: [none, inland, seagoing]
    source: &ship {document: ROK, clause: ROK-0715}
    backing: secondary
  p_sunken_ship:
    means: pressure of a sunken ship on the roof, dynamic effect included
    unit: kPa
    table: {by: shipping, rows: {none: 0, inland: "50[kPa]", seagoing: "150[kPa]"}}
    source: *ship
    backing: secondary
  bed:
    means: "foundation bed of an immersed tunnel: gravel or sand"
    one_of: [gravel, sand]
    source: &bedding {document: ROK, clause: "version 1.2, p. 199"}
    backing: secondary
  alpha_bedding:
    means: factor on the bedding modulus of the soft parts
    table: {by: bed, rows: {gravel: 0.9, sand: 0.5}}
    source: *bedding
    backing: secondary

rules:
  - id: rok.design-life
    title: Design life
    source: *life
    backing: secondary
    subject: design_basis
    require: design_life_min <= design_life
    examples:
      - {given: {design_life: 100 year}, expect: {status: pass}, source: ROK-0010}
      - {given: {design_life: 50 year}, expect: {utilisation: 2, status: fail}, source: ROK-0010}

  - id: rok.consequence-class
    title: Consequence class
    source: *class
    backing: secondary
    subject: design_basis
    steps:
      CC:
        means: consequence class of the project
        table: {by: consequence_class, rows: {CC1: 1, CC2: 2, CC3: 3}}
    require: consequence_class_min <= CC
    examples:
      - {given: {consequence_class: CC3}, expect: {status: pass}, source: The ROK prescribes CC3}
      - {given: {consequence_class: CC2}, expect: {status: fail}, source: The ROK prescribes CC3}
      - {given: {consequence_class: CC1}, expect: {utilisation: 3}, source: The ROK prescribes CC3}

  - id: rok.joint-step
    title: Step at a joint
    source: *step
    backing: secondary
    subject: joint_step
    covers: step
    require: abs(step) <= step_max
    examples:
      - {given: {step: 4 mm}, expect: {utilisation: 0.8}, source: "By hand: 4 mm over 5 mm"}
      - {given: {step: -6 mm}, expect: {utilisation: 1.2}, source: "By hand: 6 mm over 5 mm"}

coverage:
  - {source: {document: ROK, clause: ROK-0010}, subject: Design life of replaceable parts}
  - source: {document: ROK, clause: "ROK-0634, ROK-0635"}
    subject: Water levels
    covered: partly
    note: The levels are input. Water counts as permanent; a controlled level with a variable range is not offered.
  - source: {document: ROK, clause: "ROK-0391, ROK-0399, ROK-0499"}
    subject: Factors and margins against uplift
    covered: partly
    note: They were not found, so the margin is asked of the project.
  - source: {document: ROK, clause: "ROK-0715, ROK-0050"}
    subject: Sunken ship, explosion, and the variation of the bedding
    covered: partly
    note: They are applied to an immersed box only. Other structures and imported forces do not get them.
  - source: {document: ROK, clause: "ROK-0712, ROK-00900"}
    subject: Falling anchor
    covered: partly
    note: Checked only where the project describes one under its details. Its mass and peak force are input.
  - source: {document: ROK, clause: ROK-0788}
    subject: Leakage, and the step at joints
    covered: partly
    note: Checked only where the project gives the expected values under its details.
  - source: {document: ROK, clause: ROK-0095}
    subject: Protection of an immersed roof
    covered: partly
    note: The shrinkage mesh, and the protective layer above CEMT class IV, are not checked.
  - {source: {document: ROK, clause: ROK-0016}, subject: Upper and lower values of the soil cover, note: The cover is taken as given.}
  - {source: {document: ROK, clause: ROK-0050}, subject: Embedded drain pipes under 800 kPa}
  - {source: {document: ROK, clause: ROK-0757}, subject: Fire resistance of 120 minutes}
  - {source: {document: ROK, clause: other requirements}, subject: "Dragging anchors, bored tunnels, and all else that is not named"}
