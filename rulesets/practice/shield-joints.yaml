format: 1
ruleset: practice
documents:
  tunnelcheck, shield lining: The page "Shield lining" of the tunnelcheck manual, for criteria that have no other source.

parameters:
  gamma_jack:
    means: factor on the installed thrust of the jacks
    value: 1.2
    set_by: project
    valid: gamma_jack >= 1
    source: &own {document: "tunnelcheck, shield lining", clause: Checks}
    backing: ruling
  gamma_gasket:
    means: factor on the water pressure on a lining's gasket, for relaxation over its life
    value: 2.0
    set_by: project
    valid: gamma_gasket >= 1
    source: *own
    backing: ruling

rules:
  - id: shield.joint-friction
    title: Friction in a longitudinal joint
    source: &janssen {document: Van der Waart van Gulik (2010), clause: "3.3"}
    backing: secondary
    subject: lining_joint
    situations: &ultimate [persistent, transient, accidental]
    covers: friction
    steps:
      V_R: {is: mu * N_Ed, means: shear that friction carries, unit: kN/m}
    require: abs(V_Ed) <= V_R
    examples:
      - given: {N_Ed: 2300 kN/m, V_Ed: 72 kN/m, mu: 0.6}
        expect: {V_R: 1380 kN/m, status: pass}
        source: "Van der Waart van Gulik (2010), 3.3, rounds it to 1400 kN/m"
      - given: {N_Ed: 100 kN/m, V_Ed: -72 kN/m, mu: 0.6}
        expect: {utilisation: 1.2, status: fail}
        source: "By hand: 72/60"

  - id: shield.joint-crushing
    title: Crushing of a longitudinal joint
    note: The contact crushes over a block that is centred under the hoop force.
    source: *own
    backing: ruling
    subject: lining_joint
    situations: *ultimate
    covers: crushing
    valid: N_Ed > 0
    steps:
      M_j: {is: abs(M_Ed) + N_Ed * e_a, means: moment with the misalignment, unit: kNm/m}
      M_crush: {is: N_Ed / 2 * (l_t - N_Ed / (b_j * f_j)), means: moment at which the contact crushes, unit: kNm/m}
    require: M_j <= M_crush
    examples:
      - given: {N_Ed: 2262.5 kN/m, M_Ed: 150 kNm/m, l_t: 170 mm, b_j: 1, f_j: 27 MPa, e_a: 0 mm}
        expect: {M_crush: 97.52 kNm/m, status: fail}
        source: "By hand: 1131.25 × (0.170 − 0.0838)"
      - given: {N_Ed: 2000 kN/m, M_Ed: -100 kNm/m, l_t: 200 mm, b_j: 0.8, f_j: 50 MPa, e_a: 10 mm}
        expect: {M_j: 120 kNm/m, M_crush: 150 kNm/m, status: pass}
        source: "By hand: 1000 × (0.200 − 0.050)"

  - id: shield.joint-opening
    title: Longitudinal joint stays closed in service
    note: Applies where the project demands it. Otherwise the gasket limits the opening.
    source: *janssen
    backing: secondary
    subject: lining_joint
    situations: [characteristic]
    when: must_stay_closed
    valid: N_Ed > 0
    steps:
      M_open: {is: N_Ed * l_t / 6, means: moment at which the joint opens, unit: kNm/m}
      e: {is: abs(M_Ed) / N_Ed, means: eccentricity, unit: mm}
      x:
        means: height of the contact that is pressed
        unit: mm
        cases:
          closed: {when: e <= l_t / 6, is: l_t}
          open: {when: e < l_t / 2, is: 3 * (l_t / 2 - e)}
      sigma_edge:
        means: elastic stress at the edge
        cases:
          closed: {when: e <= l_t / 6, is: N_Ed * (1 + 6 * e / l_t) / (b_j * l_t)}
          open: {is: 2 * N_Ed / (b_j * x)}
    require: abs(M_Ed) <= M_open
    examples:
      - given: {must_stay_closed: true, N_Ed: 2300 kN/m, M_Ed: 50 kNm/m, l_t: 170 mm, b_j: 1}
        expect: {M_open: 65.17 kNm/m, sigma_edge: 23.91 MPa, status: pass}
        source: "By hand: 2300 × 0.17/6; 13.53 × (1 + 0.767)"
      - given: {must_stay_closed: true, N_Ed: 2262.5 kN/m, M_Ed: -150 kNm/m, l_t: 170 mm, b_j: 1}
        expect: {x: 56.1 mm, sigma_edge: 80.65 MPa, status: fail}
        source: "By hand: 3 × (85 − 66.3); 2 × 2262.5/56.1"

  - id: shield.gasket-gap
    title: Gap at the gasket
    source: *own
    backing: ruling
    subject: lining_gasket
    situations: [characteristic]
    covers: gap
    valid: N_Ed > 0
    steps:
      y:
        means: distance of the gasket from the middle of the contact, towards the side that opens
        cases:
          opens outward: {when: M_Ed < 0, is: y_g}
          opens inward: {is: -y_g}
      theta_0: {is: 2 * N_Ed / (E_c * b_j * l_t), means: rotation at which the joint opens, unit: mrad}
      delta:
        means: opening at the gasket, the rotation times its distance from the neutral axis
        cases:
          closed: {when: theta <= theta_0, is: theta * y - theta_0 * l_t / 2}
          open: {is: theta * (y + l_t / 2 - l_t * sqrt(theta_0 / theta))}
      gap: {is: "gap_0 + max(delta, 0[mm])", means: gap that the gasket must seal}
    require: gap <= gap_R
    examples:
      - given: {N_Ed: 3000 kN/m, M_Ed: -250 kNm/m, theta: 16 mrad, E_c: 30000 MPa, b_j: 1, l_t: 200 mm, y_g: 150 mm,
                gap_0: 2 mm, gap_R: 5 mm}
        expect: {theta_0: 1 mrad, delta: 3.2 mm, status: fail}
        source: "By hand: 50 mm is pressed, so the gasket lies 200 mm from the neutral axis"
      - given: {N_Ed: 3000 kN/m, M_Ed: 50 kNm/m, theta: 0.5 mrad, E_c: 30000 MPa, b_j: 1, l_t: 200 mm, y_g: 150 mm,
                gap_0: 2 mm, gap_R: 5 mm}
        expect: {delta: -0.175 mm, gap: 2 mm, status: pass}
        source: "By hand: the contact shortens by 0.1 mm and the gasket's side by 0.075 mm more"

  - id: shield.gasket-offset
    title: Offset of the gasket
    source: *own
    backing: ruling
    subject: lining_gasket
    situations: [characteristic]
    covers: offset
    require: offset <= offset_R
    examples:
      - {given: {offset: 10 mm, offset_R: 15 mm}, expect: {utilisation: 0.6667, status: pass}, source: "By hand: 10/15"}
      - {given: {offset: 18 mm, offset_R: 15 mm}, expect: {utilisation: 1.2, status: fail}, source: "By hand: 18/15"}

  - id: shield.gasket-pressure
    title: Water pressure on the gasket
    source: *own
    backing: ruling
    subject: lining_gasket
    situations: [characteristic]
    covers: pressure
    require: gamma_gasket * p_w <= p_R
    examples:
      - {given: {p_w: 400 kPa, p_R: 10 bar}, expect: {utilisation: 0.8, status: pass}, source: "By hand: 2 × 400/1000"}
      - {given: {p_w: 400 kPa, p_R: 5 bar}, expect: {utilisation: 1.6, status: fail}, source: "By hand: 2 × 400/500"}

  - id: shield.ovalisation
    title: Ovalisation
    source: *own
    backing: ruling
    subject: lining_ring
    situations: [characteristic]
    covers: ovalisation
    require: delta_D + delta_D_0 <= delta_D_lim
    examples:
      - given: {delta_D: 21 mm, delta_D_0: 19 mm, delta_D_lim: 50 mm}
        expect: {utilisation: 0.8, status: pass}
        source: "By hand: 40/50"
      - given: {delta_D: 41 mm, delta_D_0: 19 mm, delta_D_lim: 50 mm}
        expect: {utilisation: 1.2, status: fail}
        source: "By hand: 60/50"

  - id: shield.ground-contact
    title: The ground stays in contact with the ring
    note: A spring in tension stands for a drop in the ground's pressure, which cannot fall below zero.
    source: {document: Van der Waart van Gulik (2010), clause: "3.4.2"}
    backing: secondary
    subject: lining_ring
    covers: contact
    require: p_pull <= sigma_r
    examples:
      - {given: {p_pull: 45 kPa, sigma_r: 450 kPa}, expect: {utilisation: 0.1, status: pass}, source: "By hand: 45/450"}
      - {given: {p_pull: 60 kPa, sigma_r: 50 kPa}, expect: {utilisation: 1.2, status: fail}, source: "By hand: 60/50"}
