format: 1
ruleset: eurocode

coverage:
  - source: {document: "EN 1992-1-1:2004", clause: 3.1.4}
    subject: Shrinkage, and creep above 0.45 f_ck
    note: Stresses in service use linear creep only.
  - {source: {document: "EN 1992-1-1:2004", clause: "5.2, 5.8"}, subject: Imperfections and second-order effects}
  - source: {document: "EN 1992-1-1:2004", clause: "5.10"}
    subject: Prestress
    covered: partly
    note: It is a given axial force. Losses, tendon stresses and anchorages are not checked.
  - source: {document: "EN 1992-1-1:2004", clause: "6.1"}
    subject: Bending
    covered: partly
    note: About one axis only.
  - source: {document: "EN 1992-1-1:2004", clause: "6.2.3(7), 9.2.1.3"}
    subject: Curtailment of the bars
    covered: partly
    note: The moment line is shifted only where the analysis gives its peak. All bars are taken as fully anchored.
  - source: {document: "EN 1992-1-1:2004", clause: "6.2.5, 6.4, 6.5, 6.7, 8.4, 8.7, J.3"}
    subject: Joints, punching, struts and ties, local loads, anchorage, laps and corbels
    covered: partly
    note: Checked only where the structure or the project's details describe one.
  - {source: {document: "EN 1992-1-1:2004", clause: 6.2.4}, subject: Shear between web and flanges}
  - {source: {document: "EN 1992-1-1:2004", clause: "6.8"}, subject: Fatigue}
  - {source: {document: "EN 1992-1-1:2004", clause: "7.4"}, subject: Deflection}
  - source: {document: "EN 1992-1-1:2004", clause: "8, 9"}
    subject: Detailing
    covered: partly
    note: Mandrels, bundles and the links of columns are not checked, and secondary bars only where they are given.
  - source: {document: "EN 1992-3:2006", clause: "7.3.1"}
    subject: Tightness
    covered: partly
    note: >-
      Cracks that meet when the moment reverses are found only where the quasi-permanent combinations give forces at
      the same place. The strain range for self-healing and class 3 are not checked.
  - source: {document: "EN 1997-1:2004", clause: "other than 2.4.7.4"}
    subject: Resistance of the ground
    note: A further resistance against uplift is given as a design value.
