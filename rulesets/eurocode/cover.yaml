format: 1
ruleset: eurocode

parameters:
  Delta_c_dev:
    means: allowance on the cover for deviation
    value: 10 mm
    source: {document: "EN 1992-1-1:2004", clause: 4.4.1.3(1)}
    backing: secondary
  c_S4_XD3:
    means: cover for durability in XD3 and XS3, at structural class S4
    value: 45 mm
    source: {document: "EN 1992-1-1:2004", clause: table 4.4N}
    backing: unconfirmed
  Delta_c_dur:
    means: safety element on the cover, less the reductions for stainless steel and protection
    value: 0 mm
    source: {document: "EN 1992-1-1:2004", clause: 4.4.1.2(6) to (8)}
    backing: secondary
  Delta_c_XM:
    means: sacrificial cover for each class of abrasion
    value: 5 mm
    source: {document: "EN 1992-1-1:2004", clause: 4.4.1.2(13)}
    backing: secondary
  quality_control:
    means: special quality control of the concrete production is ensured
    value: false
    set_by: project
    source: &classes {document: "EN 1992-1-1:2004", clause: table 4.3N}
    backing: secondary

steps:
  phi_max: {fallback: true, is: phi}
  surface: {fallback: true, value: formed, one_of: [formed, unformed, uneven, prepared ground, soil]}
  abrasion: {fallback: true, value: none, one_of: [none, XM1, XM2, XM3]}
  S_life:
    means: classes added for the design life
    cases:
      100 years: {when: "design_life >= 100[year]", is: 2}
      shorter: {is: 0}
  f_ck_dense:
    means: strength from which a class is taken off
    table:
      by: exposure
      rows: {"X0, XC1": "30[MPa]", "XC2, XC3": "35[MPa]", "XC4, XD1, XD2, XS1": "40[MPa]", "XD3, XS2, XS3": "45[MPa]"}
  S_strength:
    means: classes taken off for the strength
    cases:
      dense concrete: {when: f_ck >= f_ck_dense, is: 1}
      other concrete: {is: 0}
  S_slab:
    means: classes taken off for slab geometry
    table: {by: member_type, rows: {"slab, wall": 1, "beam, column": 0}}
  S_control:
    means: classes taken off for quality control
    cases:
      special control: {when: quality_control, is: 1}
      normal control: {is: 0}
  structural_class:
    is: 4 + S_life - S_strength - S_slab - S_control
    means: structural class
    source: *classes
  c_S4:
    means: cover for durability at structural class S4
    table:
      by: exposure
      rows: {X0: "10[mm]", XC1: "15[mm]", "XC2, XC3": "25[mm]", XC4: "30[mm]", "XD1, XS1": "35[mm]", "XD2, XS2": "40[mm]",
             "XD3, XS3": c_S4_XD3}
    equation: table 4.4N
  c_min_dur:
    is: max(c_S4 + 5[mm] * (structural_class - 4), 10[mm])
    means: least cover for durability
  Delta_c_g:
    means: addition to the cover for bond
    unit: mm
    cases:
      aggregate over 32 mm: {when: "d_g > 32[mm]", is: "5[mm]"}
      aggregate up to 32 mm: {is: 0}
  Delta_c_abrasion:
    means: addition for abrasion
    unit: mm
    table: {by: abrasion, rows: {none: 0, XM1: Delta_c_XM, XM2: 2 * Delta_c_XM, XM3: 3 * Delta_c_XM}}
  Delta_c_surface:
    means: addition for the surface
    unit: mm
    table: {by: surface, rows: {uneven: "5[mm]", "formed, unformed, prepared ground, soil": 0}}
  Delta_c:
    is: Delta_c_surface + Delta_c_abrasion
    means: additions to the least cover
  c_ground:
    means: least cover of concrete cast on the ground
    unit: mm
    table: {by: surface, rows: {prepared ground: "40[mm]", soil: "75[mm]"}}
    source: {document: "EN 1992-1-1:2004", clause: 4.4.1.3(4)}
    backing: unconfirmed
  c_min:
    is: max(phi_max + Delta_c_g, c_min_dur + Delta_c_dur, 10[mm]) + Delta_c
    means: least cover of the main bars
    equation: "4.2"
  on_ground:
    is: surface in ("prepared ground", "soil")
    means: the face is cast on the ground
  c_nom:
    means: nominal cover of the main bars
    equation: "4.1"
    cases:
      cast on the ground: {when: on_ground, is: "max(c_min + Delta_c_dev, c_ground)"}
      other faces: {is: c_min + Delta_c_dev}
  c_nom_links:
    means: nominal cover of the links
    equation: "4.1, 4.2"
    cases:
      cast on the ground:
        when: on_ground
        is: max(max(phi_w + Delta_c_g, c_min_dur + Delta_c_dur, 10[mm]) + Delta_c + Delta_c_dev, c_ground)
      other faces: {is: "max(phi_w + Delta_c_g, c_min_dur + Delta_c_dur, 10[mm]) + Delta_c + Delta_c_dev"}
  c_needed:
    means: cover that the main bars need
    cases:
      with links: {when: has_links, is: "max(c_nom, c_nom_links + phi_w)"}
      without links: {is: c_nom}

rules:
  - id: ec2.cover
    title: Cover
    note: Links lie in the cover of the main bars. Secondary bars are taken to lie behind the main bars.
    source: {document: "EN 1992-1-1:2004", clause: 4.4.1}
    backing: secondary
    subject: concrete_section
    situations: [characteristic, frequent, quasi-permanent]
    covers: cover
    steps:
      delta:
        value: 0.000001 mm
        means: keeps a cover that is exactly enough from failing by a rounding error of the computer
    require: c_needed <= c + delta
    examples:
      - given: {exposure: XS2, design_life: 100 year, f_ck: 35 MPa, phi: 32 mm, d_g: 32 mm, c: 55 mm}
        expect: {structural_class: 5, c_min_dur: 45 mm, c_nom: 55 mm, status: pass}
        source: blue-prints 0.8.0
      - given: {exposure: XS3, design_life: 100 year, f_ck: 45 MPa, member_type: beam, phi: 25 mm, d_g: 16 mm, c: 70 mm,
                has_links: true, phi_w: 16 mm}
        expect: {structural_class: 5, c_nom: 60 mm, c_needed: 76 mm, status: fail}
        source: "By hand: 45 + 5 + 10 mm, and the link"
      - given: {exposure: XC1, design_life: 50 year, f_ck: 35 MPa, quality_control: true, phi: 32 mm, d_g: 40 mm, c: 60 mm,
                surface: uneven, abrasion: XM2}
        expect: {structural_class: 1, c_min_dur: 10 mm, c_nom: 62 mm}
        source: "By hand: 32 + 5 for bond, + 5 + 10 + 10 mm"
      - given: {exposure: XC2, design_life: 50 year, f_ck: 30 MPa, phi: 16 mm, d_g: 16 mm, c: 80 mm, surface: soil,
                has_links: true, phi_w: 10 mm}
        expect: {c_nom: 75 mm, c_needed: 85 mm}
        source: "By hand: 75 mm on soil, and the link"
