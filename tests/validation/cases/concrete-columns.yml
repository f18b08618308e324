# Concrete columns. The format is described in ../harness.py.
title: Reinforced concrete columns (ACI 318, NEC-SE-HM)
cases:
  - id: column-diagram-60x40-weak
    source: "Zambrano (2022), Annex F"
    function: "tests.validation.columns:diagram"
    arguments:
      standard: ACI 318M-14
      column: {type: concrete_column, b: 600 mm, h: 400 mm, cover: 40 mm, concrete: {f_c: 240 kgf/cm2}, rebar: {f_y: 420 MPa}, bars: {along_b: 4, along_h: 4, diameter: 18 mm}, ties: Ø10@100 mm, length: 1.5 m, sway: false, demands: []}
      loads_kN: [4396.0, 3686.0, 2918.0, 2018.0, 1425.0, 794.7977, 105.0949, -732.5976]
    expected:
      - {of: "P_n, Axial cap", value: 4818.22 kN, published: 4818 kN, status: agrees}
      - {of: phi_P_n_max, value: 3131.84 kN, published: 3132 kN, status: agrees}
      - {of: "P_n, Pure tension", value: -1282.52 kN, published: -1281.8736 kN, status: agrees}
      - {of: "P_n, Balanced", value: 2017.82 kN, published: 2018 kN, status: agrees}
      - {of: "M_n, Balanced", value: 358.777 kN*m, published: 358.71 kN*m, status: agrees}
      - {of: "M_n, Pure bending", value: 201.644 kN*m, status: computed}
      - {of: "M_n, Axial cap", value: 176.414 kN*m, published: 145.43 kN*m, status: differs, note: "The published point is on the flat cap, before its corner."}
      - {of: M_n_1, value: 225.85 kN*m, published: 225.79 kN*m, status: agrees}
      - {of: phi_M_n_1, value: 146.802 kN*m, published: 146.74 kN*m, status: agrees}
      - {of: M_n_2, value: 287.598 kN*m, published: 287.57 kN*m, status: agrees}
      - {of: phi_M_n_2, value: 186.938 kN*m, published: 186.93 kN*m, status: agrees}
      - {of: M_n_3, value: 329.915 kN*m, published: 329.87 kN*m, status: agrees}
      - {of: phi_M_n_3, value: 214.445 kN*m, published: 214.45 kN*m, status: agrees}
      - {of: M_n_4, value: 358.772 kN*m, published: 358.71 kN*m, status: agrees}
      - {of: phi_M_n_4, value: 233.202 kN*m, published: 233.04 kN*m, status: agrees}
      - {of: M_n_5, value: 336.05 kN*m, published: 335.97 kN*m, status: agrees}
      - {of: phi_M_n_5, value: 255.378 kN*m, published: 255.34 kN*m, status: agrees}
      - {of: M_n_6, value: 290.236 kN*m, published: 290.16 kN*m, status: agrees}
      - {of: phi_M_n_6, value: 261.212 kN*m, published: 261.14 kN*m, status: agrees}
      - {of: M_n_7, value: 216.037 kN*m, published: 215.95 kN*m, status: agrees}
      - {of: phi_M_n_7, value: 194.433 kN*m, published: 194.35 kN*m, status: agrees}
      - {of: M_n_8, value: 94.7147 kN*m, published: 94.62 kN*m, status: agrees}
      - {of: phi_M_n_8, value: 85.2432 kN*m, published: 85.156 kN*m, status: agrees}

  - id: column-diagram-40x60-strong
    source: "Zambrano (2022), Annex F"
    function: "tests.validation.columns:diagram"
    arguments:
      standard: ACI 318M-14
      column: {type: concrete_column, b: 400 mm, h: 600 mm, cover: 40 mm, concrete: {f_c: 240 kgf/cm2}, rebar: {f_y: 420 MPa}, bars: {along_b: 4, along_h: 4, diameter: 18 mm}, ties: Ø10@100 mm, length: 1.5 m, sway: false, demands: []}
      loads_kN: [4422.0, 3742.0, 3012.0, 2169.0, 1602.0, 1013.0, 318.2053, -377.1862]
    expected:
      - {of: "P_n, Axial cap", value: 4818.22 kN, published: 4818 kN, status: agrees}
      - {of: phi_P_n_max, value: 3131.84 kN, published: 3132 kN, status: agrees}
      - {of: "P_n, Pure tension", value: -1282.52 kN, published: -1281.8736 kN, status: agrees}
      - {of: "P_n, Balanced", value: 2169.05 kN, published: 2169 kN, status: agrees}
      - {of: "M_n, Balanced", value: 569.336 kN*m, published: 569.22 kN*m, status: agrees}
      - {of: "M_n, Pure bending", value: 321.154 kN*m, status: computed}
      - {of: "M_n, Axial cap", value: 276.909 kN*m, published: 224.74 kN*m, status: differs, note: "The published point is on the flat cap, before its corner."}
      - {of: M_n_1, value: 349.626 kN*m, published: 349.52 kN*m, status: agrees}
      - {of: phi_M_n_1, value: 227.257 kN*m, published: 227.17 kN*m, status: agrees}
      - {of: M_n_2, value: 445.77 kN*m, published: 445.68 kN*m, status: agrees}
      - {of: phi_M_n_2, value: 289.75 kN*m, published: 289.66 kN*m, status: agrees}
      - {of: M_n_3, value: 516.119 kN*m, published: 516.0 kN*m, status: agrees}
      - {of: phi_M_n_3, value: 335.477 kN*m, published: 335.43 kN*m, status: agrees}
      - {of: M_n_4, value: 569.335 kN*m, published: 569.22 kN*m, status: agrees}
      - {of: phi_M_n_4, value: 370.073 kN*m, published: 370.03 kN*m, status: agrees}
      - {of: M_n_5, value: 548.749 kN*m, published: 548.64 kN*m, status: agrees}
      - {of: phi_M_n_5, value: 417.049 kN*m, published: 417.13 kN*m, status: agrees}
      - {of: M_n_6, value: 497.513 kN*m, published: 497.39 kN*m, status: agrees}
      - {of: phi_M_n_6, value: 447.762 kN*m, published: 447.68 kN*m, status: agrees}
      - {of: M_n_7, value: 390.015 kN*m, published: 389.87 kN*m, status: agrees}
      - {of: phi_M_n_7, value: 351.014 kN*m, published: 350.88 kN*m, status: agrees}
      - {of: M_n_8, value: 232.019 kN*m, published: 231.86 kN*m, status: agrees}
      - {of: phi_M_n_8, value: 208.817 kN*m, published: 208.68 kN*m, status: agrees}

  - id: column-diagram-30x30
    source: "Zambrano (2022), Annex F"
    function: "tests.validation.columns:diagram"
    arguments:
      standard: ACI 318M-14
      column: {type: concrete_column, b: 300 mm, h: 300 mm, cover: 40 mm, concrete: {f_c: 240 kgf/cm2}, rebar: {f_y: 420 MPa}, bars: {along_b: 3, along_h: 3, diameter: 14 mm}, ties: Ø10@100 mm, length: 1.5 m, sway: false, demands: []}
      loads_kN: [1659.0, 1379.0, 1068.0, 683.3049, 461.3757, 197.7587, -30.9244, -371.6151]
    expected:
      - {of: "P_n, Axial cap", value: 1834.48 kN, published: 1835 kN, status: agrees}
      - {of: phi_P_n_max, value: 1192.41 kN, published: 1193 kN, status: agrees}
      - {of: "P_n, Pure tension", value: -517.232 kN, published: -517.44 kN, status: agrees}
      - {of: "P_n, Balanced", value: 683.475 kN, published: 683.3049 kN, status: agrees}
      - {of: "M_n, Balanced", value: 97.754 kN*m, published: 97.7597 kN*m, status: agrees}
      - {of: "M_n, Pure bending", value: 57.7547 kN*m, status: computed}
      - {of: "M_n, Axial cap", value: 48.5813 kN*m, published: 40.7307 kN*m, status: differs, note: "The published point is on the flat cap, before its corner."}
      - {of: M_n_1, value: 63.671 kN*m, published: 63.6829 kN*m, status: agrees}
      - {of: phi_M_n_1, value: 41.3862 kN*m, published: 41.38 kN*m, status: agrees}
      - {of: M_n_2, value: 81.0138 kN*m, published: 81.0091 kN*m, status: agrees}
      - {of: phi_M_n_2, value: 52.659 kN*m, published: 52.668 kN*m, status: agrees}
      - {of: M_n_3, value: 92.4137 kN*m, published: 92.4263 kN*m, status: agrees}
      - {of: phi_M_n_3, value: 60.0689 kN*m, published: 60.053 kN*m, status: agrees}
      - {of: M_n_4, value: 97.7488 kN*m, published: 97.7597 kN*m, status: agrees}
      - {of: phi_M_n_4, value: 63.5438 kN*m, published: 63.544 kN*m, status: agrees}
      - {of: M_n_5, value: 89.2487 kN*m, published: 89.2606 kN*m, status: agrees}
      - {of: phi_M_n_5, value: 67.8302 kN*m, published: 67.833 kN*m, status: agrees}
      - {of: M_n_6, value: 75.4873 kN*m, published: 75.5053 kN*m, status: agrees}
      - {of: phi_M_n_6, value: 67.9386 kN*m, published: 67.955 kN*m, status: agrees}
      - {of: M_n_7, value: 54.7637 kN*m, published: 54.7837 kN*m, status: agrees}
      - {of: phi_M_n_7, value: 49.2874 kN*m, published: 49.305 kN*m, status: agrees}
      - {of: M_n_8, value: 20.076 kN*m, published: 20.1022 kN*m, status: agrees}
      - {of: phi_M_n_8, value: 18.0684 kN*m, published: 18.092 kN*m, status: agrees}

  - id: column-d11-30x30
    source: "Zambrano (2022), Table 4"
    note: "The section alone: a short length keeps the moment from being magnified."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 300 mm
      h: 300 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 3, along_h: 3, diameter: 14 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 195.85 kN, M_x: 0.08 kN*m}]
    expected:
      - {of: interaction/capacity, value: 69.3382 kN*m, status: computed}
      - {of: interaction/ratio, value: 0.00115377, status: computed}
      - {of: interaction/status, value: pass, published: pass, status: agrees}

  - id: column-b11-30x30
    source: "Zambrano (2022), Table 4"
    note: "The section alone: a short length keeps the moment from being magnified."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 300 mm
      h: 300 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 3, along_h: 3, diameter: 14 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 96.41 kN, M_x: 12.37 kN*m}]
    expected:
      - {of: interaction/capacity, value: 60.9443 kN*m, status: computed}
      - {of: interaction/ratio, value: 0.202972, status: computed}
      - {of: interaction/status, value: pass, published: pass, status: agrees}

  - id: column-h8-weak
    source: "Zambrano (2022), Table 5"
    note: "The section alone: a short length keeps the moment from being magnified."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 319.26 kN, M_x: 435.83 kN*m}]
    expected:
      - {of: interaction/capacity, value: 221.635 kN*m, status: computed}
      - {of: interaction/ratio, value: 1.96643, status: computed}
      - {of: interaction/status, value: fail, published: fail, status: agrees}

  - id: column-a8-weak
    source: "Zambrano (2022), Table 5"
    note: "The section alone: a short length keeps the moment from being magnified."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 252.13 kN, M_x: 542.14 kN*m}]
    expected:
      - {of: interaction/capacity, value: 214.593 kN*m, status: computed}
      - {of: interaction/ratio, value: 2.52637, status: computed}
      - {of: interaction/status, value: fail, published: fail, status: agrees}

  - id: column-h1-weak
    source: "Zambrano (2022), Table 5"
    note: "The section alone: a short length keeps the moment from being magnified."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 22.28 kN, M_x: 19.05 kN*m}]
    expected:
      - {of: interaction/capacity, value: 184.562 kN*m, status: computed}
      - {of: interaction/ratio, value: 0.103217, status: computed}
      - {of: interaction/status, value: pass, status: computed}

  - id: column-h2-weak
    source: "Zambrano (2022), Table 5"
    note: "The section alone: a short length keeps the moment from being magnified."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 137.3 kN, M_x: 66.52 kN*m}]
    expected:
      - {of: interaction/capacity, value: 200.162 kN*m, status: computed}
      - {of: interaction/ratio, value: 0.33233, status: computed}
      - {of: interaction/status, value: pass, status: computed}

  - id: column-a8-strong
    source: "Zambrano (2022), Table 5"
    note: "The section alone: a short length keeps the moment from being magnified."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 400 mm
      h: 600 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 252.13 kN, M_x: 542.14 kN*m}]
    expected:
      - {of: interaction/capacity, value: 343.973 kN*m, status: computed}
      - {of: interaction/ratio, value: 1.57611, status: computed}
      - {of: interaction/status, value: fail, status: computed}

  - id: column-f45-gravity
    source: "Zambrano (2022), Table 6"
    note: "The section alone: a short length keeps the moment from being magnified."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 400 mm
      h: 600 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 388.41 kN, M_x: 34.61 kN*m}]
    expected:
      - {of: interaction/capacity, value: 368.321 kN*m, status: computed}
      - {of: interaction/ratio, value: 0.093967, status: computed}
      - {of: interaction/status, value: pass, published: pass, status: agrees}

  - id: column-f45-seismic
    source: "Zambrano (2022), Table 6"
    note: "The section alone: a short length keeps the moment from being magnified."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 400 mm
      h: 600 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 220.54 kN, M_x: 136.24 kN*m}]
    expected:
      - {of: interaction/capacity, value: 337.382 kN*m, status: computed}
      - {of: interaction/ratio, value: 0.403815, status: computed}
      - {of: interaction/status, value: pass, published: pass, status: agrees}

  - id: column-axial-60x40
    source: "Zambrano (2022), Table 8"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 100 kN}]
    expected:
      - {of: A_st, value: 30.5363 cm2, published: 30.536 cm2, status: agrees}
      - {of: compression/capacity, value: 3118.95 kN, published: 3087.179 kN, status: erratum, rel_tol: 0.002, note: The thesis deducts the displaced concrete twice.}
      - {of: steel_ratio.greatest/status, value: pass, status: computed}

  - id: column-axial-30x30
    source: "Zambrano (2022), Table 8"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 300 mm
      h: 300 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 3, along_h: 3, diameter: 14 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 100 kN}]
    expected:
      - {of: A_st, value: 12.315 cm2, published: 12.315 cm2, status: agrees}
      - {of: compression/capacity, value: 1187.21 kN, published: 1174.398 kN, status: erratum, rel_tol: 0.002, note: The thesis deducts the displaced concrete twice.}
      - {of: steel_ratio.greatest/status, value: pass, status: computed}

  - id: column-shear-40x60
    source: "Zambrano (2022), Annex H"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 400 mm
      h: 600 mm
      cover: 40 mm
      concrete: {f_c: 24 MPa}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, V_y: 10 kN}]
    expected:
      - {of: d_y, value: 541 mm, status: computed}
      - {of: V_c, value: 180.224 kN, published: 180.22 kN, status: agrees}

  - id: column-shear-60x40
    source: "Zambrano (2022), Annex H"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 24 MPa}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, V_y: 138.13 kN}]
    expected:
      - {of: d_y, value: 341 mm, status: computed}
      - {of: V_c, value: 170.396 kN, published: 170.4 kN, status: agrees}

  - id: column-shear-30x30
    source: "Zambrano (2022), Annex H"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 300 mm
      h: 300 mm
      cover: 40 mm
      concrete: {f_c: 24 MPa}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 3, along_h: 3, diameter: 14 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, V_y: 22.86 kN}]
    expected:
      - {of: d_y, value: 243 mm, status: computed}
      - {of: V_c, value: 60.7131 kN, published: 60.71 kN, status: agrees}

  - id: column-shear-a8
    source: "Zambrano (2022), Table 5 and Annexes F and G"
    note: "Two legs are assumed. The thesis compares the shear with the concrete alone and omits φ; the ties are needed."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 252.13 kN, V_y: 138.13 kN}]
      middle_spacing: 150 mm
    expected:
      - {of: V_c, value: 181.403 kN, status: computed}
      - {of: V_s, value: 149.98 kN, status: computed}
      - {of: shear_y/capacity, value: 248.537 kN, status: computed}

  - id: column-shear-a8-2019
    source: "Zambrano (2022), Table 5 and Annexes F and G"
    standards: {concrete: ACI 318M-19}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 252.13 kN, V_y: 138.13 kN}]
      middle_spacing: 150 mm
    expected:
      - {of: V_c, value: 204.564 kN, status: computed}

  - id: column-slenderness-side-6m
    source: "Zambrano (2022), section 4.3"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 6 m
      sway: true
      demands: [{name: U, P: 100 kN}]
      k: 1
    expected:
      - {of: lambda_x, value: 50.0, published: 40.0, status: erratum, note: "The thesis takes k = 0.8, but with sway k is at least 1."}
      - {of: lambda_y, value: 33.3333, published: 26.0, status: erratum, note: "The thesis takes k = 0.8, but with sway k is at least 1."}

  - id: column-slenderness-side-3m
    source: "Zambrano (2022), section 4.3"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 3 m
      sway: true
      demands: [{name: U, P: 100 kN}]
      k: 1
    expected:
      - {of: lambda_x, value: 25.0, published: 20.0, status: erratum, note: "The thesis takes k = 0.8, but with sway k is at least 1."}
      - {of: lambda_y, value: 16.6667, published: 13.0, status: erratum, note: "The thesis takes k = 0.8, but with sway k is at least 1."}

  - id: column-slenderness-gable
    source: "Zambrano (2022), section 4.3"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 300 mm
      h: 300 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 3, along_h: 3, diameter: 14 mm}
      ties: Ø10@100 mm
      length: 3 m
      sway: true
      demands: [{name: U, P: 100 kN}]
      k: 1
    expected:
      - {of: lambda_x, value: 33.3333, published: 26.0, status: erratum, note: "The thesis takes k = 0.8, but with sway k is at least 1."}

  - id: column-slenderness-braced
    source: "Zambrano (2022), section 4.3"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 6 m
      sway: false
      demands: [{name: U, P: 100 kN}]
      k: 0.8
    expected:
      - {of: lambda_x, value: 40.0, published: 40.0, status: agrees}
      - {of: lambda_y, value: 26.6667, published: 26.0, status: differs, note: The thesis truncates it.}

  - id: column-confinement-60x40
    source: "Zambrano (2022), Annexes F and H"
    note: "The thesis gives no number of legs; every bar is taken as held."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 3000 mm
      sway: false
      demands: [{name: U, P: 100 kN}]
      seismic: NEC-SE-HM
      middle_spacing: 150 mm
      confined_length: 1 m
      legs: {x: 4, y: 4}
    expected:
      - {of: l_o, value: 600 mm, published: 600 mm, status: agrees}
      - {of: confinement.spacing/capacity, value: 100 mm, published: 100 mm, status: agrees}
      - {of: confinement.middle_spacing/capacity, value: 108 mm, status: computed}
      - {of: confinement.spacing/status, value: pass, status: computed}
      - {of: confinement.middle_spacing/status, value: fail, status: computed}
      - {of: A_shy, value: 386.662 mm2, status: computed}
      - {of: A_shx, value: 237.946 mm2, status: computed}

  - id: column-confinement-60x40-6m
    source: "Zambrano (2022), Annexes F and H"
    note: "The thesis gives no number of legs; every bar is taken as held."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 600 mm
      h: 400 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 4, along_h: 4, diameter: 18 mm}
      ties: Ø10@100 mm
      length: 6000 mm
      sway: false
      demands: [{name: U, P: 100 kN}]
      seismic: NEC-SE-HM
      middle_spacing: 150 mm
      confined_length: 2 m
      legs: {x: 4, y: 4}
    expected:
      - {of: l_o, value: 1000 mm, published: 600 mm, status: differs, note: "The thesis takes 3 m of clear height, which needs a beam at mid-height."}
      - {of: confinement.spacing/capacity, value: 100 mm, published: 100 mm, status: agrees}
      - {of: confinement.middle_spacing/capacity, value: 108 mm, status: computed}
      - {of: confinement.spacing/status, value: pass, status: computed}
      - {of: confinement.middle_spacing/status, value: fail, status: computed}
      - {of: A_shy, value: 386.662 mm2, status: computed}
      - {of: A_shx, value: 237.946 mm2, status: computed}

  - id: column-confinement-30x30
    source: "Zambrano (2022), Annexes F and H"
    note: "The thesis gives no number of legs; every bar is taken as held."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 300 mm
      h: 300 mm
      cover: 40 mm
      concrete: {f_c: 240 kgf/cm2}
      rebar: {f_y: 420 MPa}
      bars: {along_b: 3, along_h: 3, diameter: 14 mm}
      ties: Ø10@100 mm
      length: 3000 mm
      sway: false
      demands: [{name: U, P: 100 kN}]
      seismic: NEC-SE-HM
      middle_spacing: 150 mm
      confined_length: 1 m
      legs: {x: 3, y: 3}
    expected:
      - {of: l_o, value: 500 mm, published: 450 mm, status: erratum, note: The thesis computes a sixth of the height and then ignores it.}
      - {of: confinement.spacing/capacity, value: 84 mm, published: 84 mm, status: agrees}
      - {of: confinement.middle_spacing/capacity, value: 84 mm, status: computed}
      - {of: confinement.spacing/status, value: fail, status: computed}
      - {of: confinement.middle_spacing/status, value: fail, status: computed}
      - {of: A_shy, value: 317.888 mm2, status: computed}
      - {of: A_shx, value: 317.888 mm2, status: computed}

  - id: column-structurepoint
    source: "StructurePoint (2022), Interaction Diagram, Tied Reinforced Concrete Column (ACI 318-19); figures seen second-hand"
    note: "The cover is set to put the bars 2.5 in from the faces."
    function: "tests.validation.columns:diagram"
    arguments:
      standard: ACI 318-19
      column: {type: concrete_column, b: 16 in, h: 16 in, cover: 1.561 in, concrete: {f_c: 5000 psi}, rebar: {f_y: 60 ksi}, bars: {along_b: 4, along_h: 2, diameter: "#9"}, ties: "#3@16 in", length: 5 ft, sway: false, demands: []}
    expected:
      - {of: phi_P_n_max, value: 797.68 kip, published: 797.7 kip, status: agrees}
      - {of: "P_n, f_s = 0", value: 957.4 kip, published: 957.4 kip, status: agrees}
      - {of: "M_n, f_s = 0", value: 261.33 kip*ft, published: 261.33 kip*ft, status: agrees}
      - {of: "P_n, f_s = f_y/2", value: 649.09 kip, published: 649.1 kip, status: agrees}
      - {of: "M_n, f_s = f_y/2", value: 338.54 kip*ft, published: 338.54 kip*ft, status: agrees}
      - {of: "P_n, Balanced", value: 416.76 kip, published: 416.8 kip, status: agrees}
      - {of: "M_n, Balanced", value: 385.81 kip*ft, published: 385.81 kip*ft, status: agrees}
      - {of: "P_n, Tension limit", value: 190.71 kip, published: 190.7 kip, status: agrees}
      - {of: "M_n, Tension limit", value: 318.61 kip*ft, published: 318.61 kip*ft, status: agrees}
      - {of: "phi_M_n, Pure bending", value: 213.91 kip*ft, published: 213.96 kip*ft, status: agrees}

  - id: column-slender-braced
    source: "McCormac and Brown, Design of Reinforced Concrete, 9th ed., Example 11.3; figures seen second-hand"
    note: "The bars play no part in these figures. The other axis is taken as braced."
    standards: {concrete: ACI 318-14}
    check:
      type: concrete_column
      b: 12 in
      h: 15 in
      cover: 1.5 in
      concrete: {f_c: 4000 psi}
      rebar: {f_y: 60 ksi}
      bars: {along_b: 2, along_h: 2, diameter: "#8"}
      ties: "#3@12 in"
      length: 16 ft
      sway: false
      k: 0.83
      beta_dns: 0.32727
      about_y: {length: 4 ft}
      demands: [{name: U, P: 110 kip, M_x: 86 kip*ft, M_1x: 82 kip*ft}]
    expected:
      - {of: lambda_x, value: 35.413, published: 35.41, status: agrees}
      - {of: lambda_lim_x, value: 22.558, published: 22.56, status: agrees}
      - {of: EI_x, value: 3666700 kip*in2, published: 3.67e6 kip*in2, status: agrees}
      - {of: P_cx, value: 1425 kip, published: 1426 kip, status: agrees}
      - {of: C_mx, value: 0.9814, published: 0.981, status: agrees}
      - {of: delta_x, value: 1.094, published: 1.09, status: agrees}
      - {of: M_min_x, value: 9.625 kip*ft, published: 9.6 kip*ft, status: agrees}
      - {of: M_cx, value: 94.083 kip*ft, published: 93.7 kip*ft, status: agrees}

  - id: column-tarija-section
    source: "Tarija coliseum project, section 3.15"
    function: "tests.validation.columns:tarija"
    expected:
      - {of: "P_nx, c = 50", value: 371590 kgf, published: 392313.6 kgf, status: erratum, note: The source does not take the block as 0.85c deep.}
      - {of: "M_nx, c = 50", value: 1960000 kgf*cm, published: 1668618 kgf*cm, status: erratum, note: The source does not take the block as 0.85c deep.}
      - {of: "P_nx, c = 40", value: 290600 kgf, published: 268399.32 kgf, status: erratum, note: The source does not take the block as 0.85c deep.}
      - {of: "M_nx, c = 40", value: 3107800 kgf*cm, published: 3334772.7 kgf*cm, status: erratum, note: The source does not take the block as 0.85c deep.}
      - {of: "P_nx, c = 25", value: 149560 kgf, published: 157080 kgf, status: erratum, note: The source does not take the block as 0.85c deep.}
      - {of: "M_nx, c = 25", value: 4173900 kgf*cm, published: 4235280 kgf*cm, status: erratum, note: The source does not take the block as 0.85c deep.}
      - {of: "P_ny, c = 20", value: 149560 kgf, published: 151725 kgf, status: differs, note: The source does not deduct the displaced concrete.}
      - {of: "M_ny, c = 20", value: 3239500 kgf*cm, published: 3271957.5 kgf*cm, status: differs, note: The source does not deduct the displaced concrete.}
      - {of: "M_nx, bending", value: 2452100 kgf*cm, published: 2161947.23 kgf*cm, status: erratum, note: The published forces are not in equilibrium.}
      - {of: "M_ny, bending", value: 1886200 kgf*cm, published: 1803674 kgf*cm, status: differs, note: The source shows no working.}
      - {of: P_nx, value: 46173 kgf, published: 270410.16 kgf, status: erratum, note: The published load is not the one at this eccentricity.}
      - {of: P_ny, value: 463050 kgf, published: 474888.74 kgf, status: erratum, note: The published load exceeds pure compression.}
      - {of: Bresler, value: 46101 kgf, published: 272208.86 kgf, status: erratum, note: Follows from the two loads. At this low axial force the method does not apply.}
      - {of: contour, value: 0.61235, published: 0.3, status: erratum, note: The published uniaxial strengths exceed the peak of its own diagram.}
      - {of: exact, value: 0.77712, status: computed}
      - {of: magnified, value: 0.89808, status: computed}

  - id: column-tarija-restraint
    source: "Tarija coliseum project, section 3.15"
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 40 cm
      h: 50 cm
      cover: 3 cm
      concrete: {f_c: 210 kgf/cm2, E_c: 218820 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 3, along_h: 3, diameter: "#5", corners: "#8"}
      ties: Ø8@14 cm
      length: 365 cm
      sway: true
      about_x: {joint_top: {columns: [{I: 416666.7 cm4, length: 2.3 m}, {I: 416666.7 cm4, length: 4 m}], beams: [{I: 45000 cm4, length: 4 m}, {I: 45000 cm4, length: 4 m}, {I: 266666.7 cm4, length: 7.6 m}]}, joint_bottom: {columns: [{I: 416666.7 cm4, length: 4 m}, {I: 416666.7 cm4, length: 2.4 m}], beams: [{I: 106666.67 cm4, length: 4 m}, {I: 106666.67 cm4, length: 4 m}]}}
      about_y: {joint_top: {columns: [{I: 266666.67 cm4, length: 2.3 m}, {I: 266666.67 cm4, length: 4 m}], beams: [{I: 20000 cm4, length: 4 m}, {I: 20000 cm4, length: 4 m}, {I: 416666.67 cm4, length: 7.6 m}]}, joint_bottom: {columns: [{I: 266666.67 cm4, length: 4 m}, {I: 266666.67 cm4, length: 2.4 m}], beams: [{I: 26666.67 cm4, length: 4 m}, {I: 26666.67 cm4, length: 4 m}]}}
      demands: [{name: U, P: 30171.38 kgf, M_x: 2150027.64 kgf*cm, M_y: 7192.61 kgf*cm}]
    expected:
      - {of: psi_Ax, value: 9.9092, published: 4.95, note: The source uses gross inertias; cracking doubles ψ., status: erratum}
      - {of: psi_Bx, value: 10.417, published: 5.21, note: The source uses gross inertias; cracking doubles ψ., status: erratum}
      - {of: psi_Ay, value: 5.634, published: 2.82, note: The source uses gross inertias; cracking doubles ψ., status: erratum}
      - {of: psi_By, value: 26.666, published: 13.33, note: The source uses gross inertias; cracking doubles ψ., status: erratum}
      - {of: k_x, value: 3.0319, published: 2.22, note: The source uses gross inertias and 0.9√(1 + ψ) with the mean ψ; this is the alignment chart with cracked inertias., status: erratum}
      - {of: k_y, value: 3.0727, published: 2.71, note: The source uses gross inertias and 0.9√(1 + ψ) with the mean ψ; this is the alignment chart with cracked inertias., status: erratum}

  - id: column-tarija-sway
    source: "Tarija coliseum project, section 3.15"
    note: "The source magnifies nothing. k is given here as 0.9√(1 + ψ), and the columns of the storey are taken as alike."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 40 cm
      h: 50 cm
      cover: 3 cm
      concrete: {f_c: 210 kgf/cm2, E_c: 218820 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 3, along_h: 3, diameter: "#5", corners: "#8"}
      ties: Ø8@14 cm
      length: 365 cm
      sway: true
      about_x: {k: 3.007}
      about_y: {k: 3.7272}
      demands: [{name: U, P: 30171.38 kgf, M_x: 2150027.64 kgf*cm, M_y: 7192.61 kgf*cm}]
    expected:
      - {of: lambda_x, value: 73.17, status: computed}
      - {of: P_csx, value: 298800 kgf, status: computed}
      - {of: delta_sx, value: 1.1556, status: computed}
      - {of: M_2sx, value: 2484500 kgf*cm, status: computed}
      - {of: M_min_x, value: 90514 kgf*cm, status: computed}
      - {of: lambda_y, value: 113.37, status: computed}
      - {of: P_csy, value: 124470 kgf, status: computed}
      - {of: delta_sy, value: 1.4775, status: computed}
      - {of: M_2sy, value: 10627 kgf*cm, status: computed}
      - {of: M_min_y, value: 81463 kgf*cm, status: computed}

  - id: column-tarija-ties-interior
    source: "Tarija coliseum project, section 3.15"
    note: "The source gives a steel area that no set of these bars makes, so only its ties are compared."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 40 cm
      h: 50 cm
      cover: 3 cm
      concrete: {f_c: 210 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 2, along_h: 3, diameter: 20 mm}
      ties: Ø8@10 cm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 29471.64 kgf}]
    expected:
      - {of: ties.spacing/capacity, value: 32 cm, published: 14.4 cm, status: erratum, note: The source takes 18 tie diameters for 48.}
      - {of: ties.size/status, value: fail, status: computed}

  - id: column-tarija-ties-small
    source: "Tarija coliseum project, section 3.15"
    note: "The source gives a steel area that no set of these bars makes, so only its ties are compared."
    standards: {concrete: ACI 318M-14}
    check:
      type: concrete_column
      b: 25 cm
      h: 30 cm
      cover: 3 cm
      concrete: {f_c: 210 kgf/cm2}
      rebar: {f_y: 4200 kgf/cm2}
      bars: {along_b: 2, along_h: 2, diameter: 16 mm}
      ties: Ø6@10 cm
      length: 1.5 m
      sway: false
      demands: [{name: U, P: 19418.39 kgf}]
    expected:
      - {of: ties.spacing/capacity, value: 25 cm, published: 10.8 cm, status: erratum, note: The source takes 18 tie diameters for 48.}
      - {of: ties.size/status, value: fail, status: computed}
