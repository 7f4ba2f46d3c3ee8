format: 1
ruleset: eurocode

rules:
  - id: ec2-3.end-restraint
    title: Crack width under end restraint
    note: The member is a tie, so k_c = 1 and k_2 = 1. Give f_ctm at the age of cracking if that comes early.
    source: {document: "EN 1992-3:2006", clause: annex M.2}
    backing: secondary
    subject: end_restraint
    covers: cracking
    valid:
      - 12[MPa] <= f_ck <= f_ck_max
      - spacing <= 5 * (c + phi / 2)
      - k_depth * f_ctm / rho <= f_yk
    steps:
      rho:
        is: 2 * pi * phi**2 / (4 * spacing * h_tight)
        means: steel ratio of the whole thickness
      rho_face:
        is: rho * h_tight / (2 * min(2.5 * (c + phi / 2), h_tight / 2))
        means: steel ratio of the concrete that works with the bars
      Delta_eps_r:
        is: 0.5 * alpha_e * k_depth * f_ctm * (1 + 1 / (alpha_e * rho)) / E_s
        means: mean strain of the bars less that of the concrete
        unit: ‰
        equation: M.1
      w_r:
        is: (k_3 * c + 0.8 * k_4 * phi / rho_face) * Delta_eps_r
        means: crack width
        equation: 7.8, 7.11
      w_r_max:
        means: its limit
        cases:
          tighter limit: {when: given(w_limit), is: "min(w_limit, w_max)"}
          by exposure: {is: w_max}
    require: w_r <= w_r_max
    examples:
      - given: {h: 300 mm, phi: 20 mm, spacing: 100 mm, c: 40 mm, f_ck: 30 MPa, f_ctm: 2 MPa, E_cm: 25000 MPa, f_yk: 500 MPa, exposure: XC3}
        expect: {Delta_eps_r: 0.2787 ‰, w_r: 0.1133 mm, status: pass}
        source: "By hand: ρ = 0.020944; (8 + 47.75)/200 000; (136 + 270.6) mm"
      - given: {h: 300 mm, phi: 20 mm, spacing: 100 mm, c: 40 mm, f_ck: 30 MPa, f_ctm: 2 MPa, E_cm: 25000 MPa, f_yk: 500 MPa,
                exposure: XC3, w_limit: 0.1 mm}
        expect: {utilisation: 1.133}
        source: "By hand: as above, over 0.1 mm"

  - id: ec2.minimum-flange-steel
    title: Least steel for crack control in a flange
    source: {document: "EN 1992-1-1:2004", clause: 7.3.2(2)}
    backing: secondary
    subject: flange
    covers: cracking
    valid: 12[MPa] <= f_ck <= f_ck_max
    steps:
      k_c:
        is: max(0.9 * F_cr / (A_ct * f_ctm), 0.5)
        means: distribution of the stress before cracking
        equation: "7.3"
    unit: mm2
    require: k_c * k_depth * f_ctm * A_ct / f_yk <= A_s
    examples:
      - given: {h: 1 m, A_ct: 1 m2, F_cr: 2500 kN, f_ck: 30 MPa, f_ctm: 3 MPa, f_yk: 500 MPa, A_s: 3900 mm2}
        expect: {k_c: 0.75, utilisation: 0.75}
        source: "By hand: 0.75 × 0.65 × 3 × 10⁶/500 = 2925 mm²"
      - given: {h: 300 mm, A_ct: 1 m2, F_cr: 1000 kN, f_ck: 30 MPa, f_ctm: 3 MPa, f_yk: 500 MPa, A_s: 2000 mm2}
        expect: {k_c: 0.5, utilisation: 1.5}
        source: "By hand: 0.5 × 3 × 10⁶/500 = 3000 mm²"
