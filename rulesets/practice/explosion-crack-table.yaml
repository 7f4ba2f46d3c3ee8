format: 1
ruleset: practice

parameters:
  crack_tables:
    means: show crack control by the tables of bar size and spacing beside the calculated width
    value: hidden
    one_of: [hidden, shown]
    set_by: project
    source: &tables {document: "EN 1992-1-1:2004", clause: "7.3.3, tables 7.2N and 7.3N"}
    backing: ruling

rules:
  - id: practice.crack-table
    title: Crack control by table, for 0.3 mm
    note: >-
      The next higher stress row is read, and meeting either limit suffices. The bar size is not modified for the
      depth of the section. The calculated crack width governs.
    source: *tables
    backing: unconfirmed
    subject: concrete_section
    situations: [quasi-permanent, frequent]
    purpose: comparison
    when: crack_tables == "shown" and situation == crack_combination and sigma_s > 0
    steps:
      phi_table:
        means: largest bar
        cases:
          up to 160 MPa: {when: "sigma_s <= 160[MPa]", is: "32[mm]"}
          up to 200 MPa: {when: "sigma_s <= 200[MPa]", is: "25[mm]"}
          up to 240 MPa: {when: "sigma_s <= 240[MPa]", is: "16[mm]"}
          up to 280 MPa: {when: "sigma_s <= 280[MPa]", is: "12[mm]", backing: secondary}
          up to 320 MPa: {when: "sigma_s <= 320[MPa]", is: "10[mm]"}
          up to 360 MPa: {when: "sigma_s <= 360[MPa]", is: "8[mm]"}
          beyond the table: {is: "0[mm]"}
      s_table:
        means: largest spacing
        cases:
          up to 160 MPa: {when: "sigma_s <= 160[MPa]", is: "300[mm]"}
          up to 200 MPa: {when: "sigma_s <= 200[MPa]", is: "250[mm]"}
          up to 240 MPa: {when: "sigma_s <= 240[MPa]", is: "200[mm]"}
          up to 280 MPa: {when: "sigma_s <= 280[MPa]", is: "150[mm]", backing: secondary}
          up to 320 MPa: {when: "sigma_s <= 320[MPa]", is: "100[mm]"}
          up to 360 MPa: {when: "sigma_s <= 360[MPa]", is: "50[mm]"}
          beyond the table: {is: "0[mm]"}
      UC_table:
        means: the nearer of the two limits
        cases:
          within the table: {when: "sigma_s <= 360[MPa]", is: "min(phi / phi_table, spacing / s_table)"}
          beyond the table: {is: "sigma_s / 360[MPa]"}
    require: UC_table <= 1
    examples:
      - given: &bars {crack_tables: shown, sigma_s: 271 MPa, phi: 32 mm, spacing: 100 mm}
        expect: {phi_table: 12 mm, s_table: 150 mm, utilisation: 0.6667, status: pass}
        source: De Jong (2009), appendix D
      - given: {<<: *bars, sigma_s: 378 MPa}
        expect: {phi_table: 0 mm, s_table: 0 mm, utilisation: 1.05, status: fail}
        source: &rows The rows of the tables as they are commonly quoted
      - given: {<<: *bars, sigma_s: 150 MPa}
        expect: {phi_table: 32 mm, s_table: 300 mm}
        source: *rows
      - given: {<<: *bars, sigma_s: 190 MPa}
        expect: {phi_table: 25 mm, s_table: 250 mm}
        source: *rows
      - given: {<<: *bars, sigma_s: 230 MPa}
        expect: {phi_table: 16 mm, s_table: 200 mm}
        source: *rows
      - given: {<<: *bars, sigma_s: 310 MPa}
        expect: {phi_table: 10 mm, s_table: 100 mm}
        source: *rows
      - given: {<<: *bars, sigma_s: 350 MPa}
        expect: {phi_table: 8 mm, s_table: 50 mm}
        source: *rows
