format: 1
ruleset: eurocode
title: Eurocodes, with the recommended values
version: "1"
annex: recommended
statement: >-
  The rules were confirmed against secondary sources and other programs, not against the text of the standards.
documents:
  EN 1990:2002: Eurocode – Basis of structural design. CEN, 2002.
  EN 1992-1-1:2004: "Eurocode 2: Design of concrete structures – Part 1-1: General rules and rules for buildings. CEN, 2004."
  EN 1992-3:2006: "Eurocode 2: Design of concrete structures – Part 3: Liquid retaining and containment structures. CEN, 2006."
  EN 1993-1-8:2005: "Eurocode 3: Design of steel structures – Part 1-8: Design of joints. CEN, 2005."
  EN 1997-1:2004: "Eurocode 7: Geotechnical design – Part 1: General rules. CEN, 2004."
