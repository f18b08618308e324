# Column bases and their anchors. The format is described in ../harness.py.
title: Base plates and anchor rods (AISC Design Guide 1, ACI 318 chapter 17)
cases:
  - id: base-plate-axial
    source: "Al Barakat (2021), section 5.3.1"
    note: "The thesis ignores confinement, so the pedestal is given the size of the plate."
    check:
      type: base_plate
      column: W12X96
      plate: {N: 22 in, B: 20 in, t: 1.625 in, steel: A36}
      pedestal: {N: 22 in, B: 20 in, concrete: {f_c: 3 ksi}}
      demands: [{name: U, P: 700 kip}]
    expected:
      - {of: bearing/capacity, value: 729.3 kip, published: 729.3 kip, status: agrees}
      - {of: m, value: 4.9675 in, published: 4.97 in, status: agrees}
      - {of: n, value: 5.12 in, published: 5.12 in, status: agrees}
      - {of: X, value: 0.95944, published: 0.84, status: erratum, note: "The printed inputs do not give the printed figure."}
      - {of: lambda, value: 1.0, published: 0.65, status: erratum, note: "The factor 2 of the numerator is missing."}
      - {of: l_i, value: 3.1119 in, published: 2.03 in, status: erratum, note: "Follows from λ, and does not govern."}
      - {of: t_req, value: 1.6045 in, published: 1.6 in, status: agrees}

  - id: base-plate-small-moment
    source: "Al Barakat (2021), section 5.3.2"
    note: "The thesis labels its moments kip-ft and computes with them as kip-in."
    check:
      type: base_plate
      column: W12X96
      plate: {N: 19 in, B: 19 in, t: 1.5 in, steel: A36}
      pedestal: {N: 19 in, B: 19 in, h: 30 in, concrete: {f_c: 4 ksi}}
      anchors: &light {diameter: 3/4 in, steel: F1554-36, h_ef: 12 in, edge: 2 in}
      demands: [{name: U, P: 376 kip, M_x: 940 kip*in}]
    expected:
      - {of: f_p_max, value: 2.21 ksi, published: 2.21 ksi, status: agrees}
      - {of: q_max, value: 41.99 kip/in, published: 41.99 kip/in, status: agrees}
      - {of: e_crit, value: 5.0227 in, published: 5.02 in, status: agrees}
      - {of: Y, value: 14 in, published: 14 in, status: agrees}
      - {of: f_p, value: 1.4135 ksi, published: 1.41 ksi, status: agrees}
      - {of: t_req, value: 1.3647 in, published: 1.37 in, status: agrees}

  - id: base-plate-large-moment
    source: "Al Barakat (2021), section 5.3.3"
    note: >-
      The thesis has no consistent layout: three rods at its 5.67 in spacing are taken. It treats
      the concrete as uncracked for breakout in tension only; the next case has the other modes.
    check: &thesis
      type: base_plate
      column: W12X96
      plate: {N: 20 in, B: 20 in, t: 2.5 in, steel: A36}
      pedestal: {N: 20 in, B: 20 in, h: 50 in, concrete: {f_c: 4 ksi}}
      anchors: {diameter: 1.75 in, steel: F1554-36, h_ef: 18 in, edge: 1.5 in, edge_B: 4.333 in, along_B: 3, A_brg: 9.64 in2, supplementary: true, cracked: false}
      demands: [{name: U, P: 376 kip, M_x: 3600 kip*in, V_y: 90 kip}]
    standards: {anchors: ACI 318-14}
    expected:
      - {of: e, value: 9.5745 in, published: 9.57 in, status: agrees}
      - {of: e_crit, value: 5.7466 in, published: 5.75 in, status: agrees}
      - {of: Y, value: 12.606 in, published: 12.61 in, status: agrees}
      - {of: T, value: 181.19 kip, published: 181.19 kip, status: agrees}
      - {of: t_req, value: 1.8911 in, published: 1.9 in, status: agrees}
      - {of: x_N, value: 2.6 in, published: 2.15 in, status: erratum, note: "Half the flange thickness is left out."}
      - {of: t_req_t, value: 1.9309 in, published: 1.55 in, status: erratum, note: "With the right lever arm the whole width gives 1.71 in. Each rod is spread at 45° here, which uses less width."}
      - {of: T_a, value: 60.397 kip, published: 60.4 kip, status: agrees}
      - {of: tension.rod/capacity, value: 78.472 kip, published: 78.63 kip, status: agrees}
      - {of: tension.steel/capacity, value: 82.626 kip, status: computed}
      - {of: h_ef_prime, value: 12.333 in, published: 18 in, status: erratum, note: "The depth is not reduced for the near edges."}
      - {of: A_Nco, value: 1369 in2, published: 2916 in2, status: erratum, note: "Follows from the depth."}
      - {of: A_Nc, value: 400 in2, published: 570 in2, status: erratum, note: "The printed area exceeds the pedestal."}
      - {of: N_b, value: 65.745 kip, published: 3665.64 kip, status: erratum, note: "An equation in psi and pounds is fed ksi and read as kip."}
      - {of: psi_ed_N, value: 0.72432, published: 0.72, status: agrees}
      - {of: tension.breakout/capacity, value: 13.044 kip, published: 355.4 kip, status: erratum, note: "Follows from the errors above."}
      - {of: tension.breakout/ratio, value: 13.89, status: computed}
      - {of: tension.breakout/status, value: fail, published: pass, status: erratum, note: "The cone carries a fourteenth of the tension."}
      - {of: /status, value: fail, published: pass, status: erratum, note: "The anchorage fails in tension and in shear."}

  - id: base-plate-large-moment-cracked
    source: "Al Barakat (2021), section 5.3.3, part 6"
    check:
      <<: *thesis
      anchors: {diameter: 1.75 in, steel: F1554-36, h_ef: 18 in, edge: 1.5 in, edge_B: 4.333 in, along_B: 3, A_brg: 9.64 in2, supplementary: true}
    standards: {anchors: ACI 318-14}
    expected:
      - {of: tension.pullout/capacity, value: 215.94 kip, published: 231.36 kip, status: erratum, note: "Pullout takes φ = 0.70, not 0.75."}
      - {of: N_sb_r1, value: 35.493 kip, status: computed, name: "Blowout of the row, per rod"}
      - {of: shear.steel/capacity, value: 34.373 kip, published: 62.9 kip, status: erratum, note: "The thesis uses the gross area, φ = 0.75 and no factor for grout."}
      - {of: "V_b#0", value: 1.0457 kip, published: 33.07 kip, status: erratum, note: "The same mistake of units."}
      - {of: "A_Vco#0", value: 10.125 in2, published: 6.75 in2, status: erratum, note: "The edge distance is not squared."}
      - {of: "A_Vc#0", value: 30.375 in2, published: 1075 in2, status: erratum, note: "Another face is measured, over its whole height."}
      - {of: shear.breakout/capacity, value: 2.3528 kip, published: 3949.8 kip, status: erratum, note: "Follows from the errors above."}
      - {of: shear.pryout/capacity, value: 19.479 kip, published: 533.09 kip, status: erratum, note: "Follows from the breakout in tension. Uncracked, it would be 24.35 kip."}

  - id: base-plate-large-moment-as-labelled
    source: "Al Barakat (2021), section 5.3.3, with the moment in its printed unit"
    check:
      <<: *thesis
      demands: [{name: U, P: 376 kip, M_x: 3600 kip*ft}]
    expected:
      - {of: bearing.moment/status, value: fail, status: computed}

  - id: dg1-axial-confined
    source: "AISC Design Guide 1, 3rd ed., Example 4.7-2, as quoted in the tests of OpenConex"
    note: "The pedestal is sized to give the guide's supporting area of 528 in²."
    check:
      type: base_plate
      column: W12X96
      plate: {N: 20 in, B: 18 in, t: 1.25 in, steel: A572-50}
      pedestal: {N: 24.221 in, B: 24 in, concrete: {f_c: 3 ksi}}
      demands: [{name: U, P: 700 kip}]
    expected:
      - {of: bearing/capacity, value: 722.64 kip, published: 723 kip, status: agrees}
      - {of: X, value: 0.96828, published: 0.968, status: agrees}
      - {of: l, value: 4.12 in, published: 4.12 in, status: agrees}
      - {of: t_req, value: 1.2112 in, published: 1.21 in, status: agrees}

  - id: dg1-large-moment
    source: "AISC Design Guide 1, 3rd ed., Example 4.7-11, as quoted in the tests of StruKit"
    check: &guide
      type: base_plate
      column: W12X96
      plate: {N: 24 in, B: 22 in, t: 2 in, steel: A572-50}
      pedestal: {N: 24 in, B: 22 in, h: 40 in, concrete: {f_c: 4 ksi}}
      anchors: {diameter: 1.25 in, steel: F1554-36, h_ef: 18 in, edge: 2.75 in, edge_B: 5 in, deep_embedment: true}
      demands: [{name: U, P: 376 kip, M_x: 3600 kip*in}]
    expected:
      - {of: e_crit, value: 8.1333 in, published: 8.13 in, status: agrees}
      - {of: Y, value: 8.5848 in, published: 8.60 in, status: agrees}
      - {of: T, value: 41.394 kip, published: 42.0 kip, status: agrees}
      - {of: x_N, value: 3.35 in, published: 3.35 in, status: agrees}
      - {of: t_req, value: 1.918 in, published: 1.92 in, status: agrees}
      - {of: t_req_t, value: 0.95910 in, published: 0.755 in, status: differs, note: "The guide spreads the rods over the whole width here. Its 45° rule for uplift is applied in every case, which is safer."}

  - id: dg1-large-moment-asd
    source: "AISC Design Guide 1, 3rd ed., Example 4.7-11, as quoted in the tests of StruKit"
    method: ASD
    check:
      <<: *guide
      demands: [{name: A, P: 260 kip, M_x: 2500 kip*in}]
    expected:
      - {of: f_p_max, value: 1.4719 ksi, published: 1.47 ksi, status: agrees}
      - {of: Y, value: 9.0596 in, published: 9.10 in, status: agrees}
      - {of: T, value: 33.357 kip, published: 33.9 kip, status: agrees}
      - {of: t_req, value: 1.919 in, published: 1.92 in, status: agrees}

  - id: dg1-large-moment-breakout
    source: "AISC Design Guide 1, 3rd ed., Example 4.7-11, as quoted in the tests of StruKit"
    note: "For breakout the guide has no near edge, so the footing is made wide and the moment enough to pull the rods."
    check:
      <<: *guide
      pedestal: {N: 100 in, B: 100 in, h: 40 in, concrete: {f_c: 4 ksi}}
      demands: [{name: U, M_x: 900 kip*in}]
    expected:
      - {of: A_Nc, value: 3564 in2, published: 3560 in2, status: agrees}
      - {of: N_b, value: 125.1 kip, published: 125 kip, status: agrees}
      - {of: tension.breakout/capacity, value: 107.03 kip, published: 106 kip, status: agrees}

  - id: dg1-uplift
    source: "AISC Design Guide 1, 3rd ed., Example 4.7-3, as quoted in the tests of OpenConex"
    note: "The rods are 4 in apart, between the flanges. The plate's size is assumed."
    check:
      type: base_plate
      column: W10X45
      plate: {N: 14 in, B: 14 in, t: 1 in, steel: A572-50}
      pedestal: {N: 100 in, B: 100 in, h: 30 in, concrete: {f_c: 4 ksi}}
      anchors: {diameter: 7/8 in, steel: F1554-36, h_ef: 15 in, edge: 5 in, deep_embedment: true}
      demands: [{name: U, P: -70 kip}]
    expected:
      - {of: x_B, value: 1.825 in, published: 1.83 in, status: agrees}
      - {of: t_req_t, value: 0.88192 in, published: 0.882 in, status: agrees}
      - {of: tension.steel/capacity, value: 20.085 kip, published: 20.1 kip, status: agrees}
      - {of: A_Nc, value: 2401 in2, published: 2400 in2, status: agrees}
      - {of: N_b, value: 92.32 kip, published: 92.3 kip, status: agrees}
      - {of: tension.breakout/capacity, value: 76.62 kip, published: 76.3 kip, status: agrees}

  - id: dg1-shear-near-an-edge
    source: "AISC Design Guide 1, 3rd ed., Example 4.7-4, as quoted in the tests of OpenConex"
    note: "The column, the plate and the embedment are assumed; none affects these figures."
    check:
      type: base_plate
      column: W10X45
      plate: {N: 14 in, B: 14 in, t: 1 in, steel: A572-50}
      pedestal: {N: 28 in, B: 60 in, h: 30 in, concrete: {f_c: 4 ksi}}
      anchors: {diameter: 3/4 in, steel: F1554-36, h_ef: 12 in, edge: 5 in}
      demands: [{name: U, V_y: 10 kip}]
    expected:
      - {of: shear.rod/capacity, value: 8.648 kip, published: 8.63 kip, status: agrees}
      - {of: "A_Vc#0", value: 720 in2, published: 720 in2, status: agrees}
      - {of: "V_b#0", value: 23.662 kip, published: 23.7 kip, status: agrees}
      - {of: shear.breakout/capacity, value: 18.404 kip, published: 18.4 kip, status: agrees}

  - id: dg1-rod-bending
    source: "AISC Design Guide 1, 3rd ed., Example 4.7-6, as quoted in the tests of OpenConex"
    note: "The guide's stresses, 20.3 and 32.6 ksi, are multiplied by the rod's area. The layout is assumed."
    check:
      type: base_plate
      column: W10X45
      plate: {N: 20 in, B: 16 in, t: 1 in, steel: A572-50}
      pedestal: {N: 100 in, B: 100 in, h: 40 in, concrete: {f_c: 4 ksi}}
      anchors: {diameter: 1.5 in, steel: F1554-36, h_ef: 20 in, edge: 3 in, shear: welded_washers, t_washer: 3/8 in}
      demands: [{name: U, P: -73.2 kip, V_y: 38 kip}]
    expected:
      - {of: l_b, value: 0.59375 in, published: 0.594 in, status: agrees}
      - {of: interaction.rod/demand, value: 36.02 kip, published: 35.9 kip, status: agrees}
      - {of: interaction.rod/capacity, value: 57.65 kip, published: 57.6 kip, status: agrees}

  - id: night-school-small-moment
    source: "AISC Night School, Geschwindner (2016), Example 4, as quoted in the tests of Kodestruct"
    check:
      type: base_plate
      column: W12X96
      plate: {N: 18.5 in, B: 16.5 in, t: 1.25 in, steel: A36}
      pedestal: {N: 18.5 in, B: 16.5 in, h: 30 in, concrete: {f_c: 4 ksi}}
      anchors: *light
      demands: [{name: U, P: 376 kip, M_x: 940 kip*in}]
    expected:
      - {of: t_req, value: 1.0878 in, published: 1.09 in, status: agrees}

  - id: tarija-base-plate
    source: "Tarija coliseum project, section 3.8"
    note: "The truss stands as an open footprint. The rods' position is assumed."
    check: &tarija
      type: base_plate
      column: {footprint: open, d: 50 cm, b: 8 cm}
      plate: {N: 50 cm, B: 40 cm, t: 12 mm, steel: {F_y: 2530 kgf/cm2}}
      pedestal: {N: 50 cm, B: 40 cm, h: 300 cm, concrete: {f_c: 210 kgf/cm2}}
      anchors: {diameter: 16 mm, steel: F1554-36, h_ef: 20 cm, edge: 5 cm}
      demands: [{name: U, P: 11307.17 kgf, M_x: 3745.82 kgf*m}]
    expected:
      - {of: m, value: 1.25 cm, published: 1.25 cm, status: agrees}
      - {of: n, value: 16.8 cm, published: 16.8 cm, status: agrees}
      - {of: e, value: 33.128 cm, published: 33.13 cm, status: agrees}
      - {of: e_crit, value: 23.782 cm, status: computed}
      - {of: Y, value: 2.9747 cm, status: computed}
      - {of: T, value: 2498.6 kgf, status: computed}
      - {of: t_req, value: 3.047 cm, published: 1.18 cm, status: erratum, note: "An eccentricity in metres is compared with a limit in centimetres, and the moment is dropped."}

  - id: tarija-anchors
    source: "Tarija coliseum project, section 3.9"
    note: >-
      Eight rods are assumed around the pedestal, 5 cm from its faces, with a small column between
      them. The uplift is the project's, which reuses its compressive reaction.
    check:
      <<: *tarija
      column: {footprint: box, d: 20 cm, b: 8 cm}
      anchors: {diameter: 16 mm, steel: F1554-36, h_ef: 20 cm, edge: 5 cm, along_N: 3, along_B: 3}
      demands: [{name: U, P: -11307.17 kgf}]
    expected:
      - {of: tension.steel/capacity, value: 4801.6 kgf, status: computed}
      - {of: h_ef_prime, value: 6.6667 cm, status: computed}
      - {of: psi_ed_N, value: 0.85, status: computed}
      - {of: A_Nc, value: 1800 cm2, status: computed, name: "Projected area, less the centre that no cone reaches"}
      - {of: tension.breakout/capacity, value: 6771 kgf, status: computed}
      - {of: tension.breakout/status, value: fail, published: pass, status: differs, note: "The project uses the superseded 45° cone, with no edges and no overlap."}
