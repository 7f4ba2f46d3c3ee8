format: 1
ruleset: rok

parameters:
  v_anchor:
    means: speed of a falling anchor in water
    value: 9 m/s
    source: {document: ROK, clause: ROK-0711}
    backing: secondary
