format: 1
ruleset: rok
title: Richtlijnen Ontwerp Kunstwerken (ROK), provisions for tunnels
version: "1"
extends: eurocode-nl
statement: Only the sunken-ship pressure and the variation of the bedding are covered. This is not the whole ROK.
documents:
  ROK: Richtlijnen Ontwerp Kunstwerken, RTD 1001. Rijkswaterstaat; requirement numbers are those of version 2.0.

parameters:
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
