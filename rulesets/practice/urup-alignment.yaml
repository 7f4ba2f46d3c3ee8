format: 1
ruleset: practice
documents:
  Beijer (2010): "A.J. Beijer, Ultra Rapid UnderPass: the adaptation of the URUP method for the Netherlands. Thesis, TU Delft, 2010."

parameters:
  b_two_way:
    means: width of a two-way cycle path
    value: 3.5 m
    source: &profile {document: Beijer (2010), clause: "3.2.1, after CROW and ASVV 2004"}
    backing: secondary
  b_one_way: {means: width of a one-way cycle path, value: 2.5 m, source: *profile, backing: secondary}
  b_safety: {means: safety strip at each wall, value: 0.5 m, source: *profile, backing: secondary}
  b_foot_min: {means: least width of a footpath, value: 1.0 m, source: *profile, backing: secondary}
  h_clear_min: {means: clear height for cyclists and pedestrians, value: 2.5 m, source: *profile, backing: secondary}
  g_cycle_max:
    means: steepest cycle path, for a rise of 3.5 m over 100 m in little wind
    value: 4.0 %
    source: &line {document: Beijer (2010), clause: 3.2.2}
    backing: secondary
  g_foot_max: {means: steepest footpath, value: 8.3 %, source: *line, backing: secondary}
  L_enclosed_max: {means: enclosed length above which the Dutch tunnel act applies, value: 250 m, source: *line, backing: secondary}
  c_route_open: {means: least cover under a route that stays open, value: 1.5 m, source: *line, backing: secondary}
  c_route_closed: {means: least cover under a route that is closed, value: 1.0 m, source: *line, backing: secondary}
  e_placing:
    means: tolerance on the placing of a segment
    value: 10 mm
    source: {document: Beijer (2010), clause: chapter 4}
    backing: secondary

rules:
  - id: urup.clear-width
    title: Clear width
    note: For cyclists and pedestrians only.
    source: *profile
    backing: secondary
    subject: urup_alignment
    covers: width
    steps:
      b_cycle:
        means: width of the cycle path
        unit: m
        cases:
          two-way: {when: two_way, is: b_two_way}
          one-way: {is: b_one_way}
      b_required:
        means: width of the clearance profile
        unit: m
        cases:
          with a footpath: {when: b_footpath > 0, is: "b_cycle + 2 * b_safety + max(b_footpath, b_foot_min)"}
          cyclists only: {is: b_cycle + 2 * b_safety}
    require: b_required <= b_clear
    examples:
      - given: {two_way: true, b_footpath: 1.5 m, b_clear: 6.0 m}
        expect: {b_required: 6.0 m, status: pass}
        source: Beijer (2010), 3.5.1
      - given: {two_way: false, b_footpath: 0 m, b_clear: 3.2 m}
        expect: {b_required: 3.5 m, status: fail}
        source: "By hand: 2.5 + 2 × 0.5 m"

  - id: urup.headroom
    title: Headroom along the path
    source: *profile
    backing: secondary
    subject: urup_path
    covers: headroom
    when: not open_air
    require: h_clear_min <= h_clear
    unit: m
    examples:
      - given: {open_air: false, h_clear: 2.59 m}
        expect: {utilisation: 0.9653, status: pass}
        source: "By hand: 2.5/(2.65 − 0.06)"
      - {given: {open_air: false, h_clear: 2.4 m}, expect: {status: fail}, source: "By hand: 2.5 m against 2.4 m"}

  - id: urup.path-in-box
    title: Path stays above the floor and ballast
    note: A path that is flatter than the bored box would cut into the ballast that the uplift check counts on.
    source: {document: Beijer (2010), clause: "5.3"}
    backing: ruling
    subject: urup_path
    covers: fit
    require: cut <= e_placing
    examples:
      - {given: {cut: 0 mm}, expect: {status: pass}, source: "By hand: the path follows the box"}
      - {given: {cut: 200 mm}, expect: {utilisation: 20, status: fail}, source: "By hand: 200/10"}

  - id: urup.cycle-grade
    title: Grade of the cycle path
    source: *line
    backing: secondary
    subject: urup_alignment
    covers: grade
    require: grade <= g_cycle_max
    examples:
      - {given: {grade: 4 %}, expect: {status: pass}, source: "Beijer (2010), 3.2.2"}
      - {given: {grade: 5.94 %}, expect: {utilisation: 1.485, status: fail}, source: "By hand: 5.94/4"}

  - id: urup.footpath-grade
    title: Grade of the footpath
    source: *line
    backing: secondary
    subject: urup_alignment
    when: b_footpath > 0
    require: grade <= g_foot_max
    examples:
      - {given: {grade: 4 %, b_footpath: 1.5 m}, expect: {utilisation: 0.4819, status: pass}, source: "By hand: 4/8.3"}
      - {given: {grade: 9 %, b_footpath: 1.5 m}, expect: {status: fail}, source: "By hand: 9 % against 8.3 %"}

  - id: urup.cover
    title: Cover under the crossed route
    note: Taken at the edge of the route, where the sag curve leaves the least.
    source: *line
    backing: secondary
    subject: urup_alignment
    covers: cover
    steps:
      cover_min:
        means: cover required
        unit: m
        cases:
          route closed: {when: route_closed, is: c_route_closed}
          route open: {is: c_route_open}
    require: cover_min <= cover
    examples:
      - {given: {cover: 1.2 m, route_closed: true}, expect: {utilisation: 0.8333, status: pass}, source: "By hand: 1.0/1.2"}
      - {given: {cover: 1.2 m, route_closed: false}, expect: {utilisation: 1.25, status: fail}, source: "By hand: 1.5/1.2"}

  - id: urup.enclosed-length
    title: Enclosed length
    source: *line
    backing: secondary
    subject: urup_alignment
    covers: length
    require: L_enclosed <= L_enclosed_max
    examples:
      - {given: {L_enclosed: 95 m}, expect: {utilisation: 0.38, status: pass}, source: "By hand: 95/250"}
      - {given: {L_enclosed: 260 m}, expect: {status: fail}, source: "By hand: 260 m against 250 m"}

  - id: urup.social-safety
    title: Enclosed length for social safety
    note: The thesis judges 88 m good, 144 m acceptable and 207 m insufficient.
    source: {document: Beijer (2010), clause: "3.6"}
    backing: ruling
    subject: urup_alignment
    purpose: advice
    require: L_enclosed <= 144[m]
    examples:
      - {given: {L_enclosed: 88 m}, expect: {status: pass}, source: "Beijer (2010), 3.6"}
      - {given: {L_enclosed: 207 m}, expect: {status: fail}, source: "Beijer (2010), 3.6"}

  - id: urup.closure
    title: Alignment closes within the site
    source: {document: Beijer (2010), clause: "5.3"}
    backing: ruling
    subject: urup_alignment
    when: given(L_available)
    require: L_needed <= L_available
    examples:
      - {given: {L_needed: 195.7 m, L_available: 142 m}, expect: {utilisation: 1.378, status: fail}, source: "By hand: 195.7/142"}
      - {given: {L_needed: 195.7 m, L_available: 200 m}, expect: {status: pass}, source: "By hand: 195.7 m against 200 m"}
