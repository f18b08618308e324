title: Steel members in flexure, shear, torsion and combined forces
# Al Barakat (2021) is "Diseño automatizado de conexiones empernadas en marcos de acero", a thesis
# of the Universidad de El Salvador. The AISC Design Examples were read as third parties quote
# them, at the address in each source; where no script recomputed one, its published figure is the
# value. Those of v16.0 follow AISC 360-22, and were chosen because 360-16 gives the same result.
cases:
  - id: beam-w24x76
    source: "Al Barakat (2021), section 4.3"
    note: "The source does not name the shape, which is identified by its properties."
    check:
      type: steel_member
      section: W24X76
      steel: A992
      length: 30 ft
      L_b: 15 ft
      C_b: 1.3
      loads: [{case: D, w: 1.25 kip/ft}, {case: L, w: 1.75 kip/ft}]
      deflection: {total_limit: 360}
    expected:
      - {of: w_u, value: 4.3 kip/ft, published: 4.3 kip/ft, status: agrees}
      - {of: M_rx, value: 483.75 kip*ft, published: 483.75 kip*ft, status: agrees}
      - {of: V_ry, value: 64.5 kip, published: 64.5 kip, status: agrees}
      - of: M_p
        value: 833.33 kip*ft
        published: 600 kip*ft
        status: erratum
        note: "The sheet still shows the result of an earlier run with a W21X62."
      - of: L_p
        value: 81.382 in
        published: 75.024 in
        status: erratum
        note: "The sheet still shows the result of an earlier run with a W21X62."
      - of: L_r
        value: 233.96 in
        published: 217.571 in
        status: erratum
        note: "The sheet still shows the result of an earlier run with a W21X62."
      - of: M_cx
        value: 733 kip*ft
        published: 36870 kip*ft
        status: erratum
        note: >-
          The source takes the elastic range although L_b is below L_r, and omits φ, the change
          from inches to feet and the cap at M_p. Unsafe.
      - of: V_cy
        value: 315.48 kip
        published: 86.0 kip
        status: erratum
        note: "The printed figure cannot be traced to its inputs. It errs on the safe side."
      - {of: Delta_T, value: 0.89778 in, published: 0.898 in, status: agrees}
      - {of: Delta_T_max, value: 1 in, published: 1 in, status: agrees}
      - of: "/status"
        value: pass
        published: fail
        status: erratum
        note: "The source rejects the beam although its deflection is within the limit."

  - id: beam-w21x62
    source: "Al Barakat (2021), section 4.5, Table 26"
    note: >-
      The source holds the total load to span/360; the live load alone would meet that limit.
    check:
      type: steel_member
      section: W21X62
      steel: A992
      length: 30 ft
      L_b: 15 ft
      C_b: 1.3
      loads: [{case: D, w: 1.25 kip/ft}, {case: L, w: 1.75 kip/ft}]
      deflection: {total_limit: 360}
    expected:
      - {of: M_p, value: 600 kip*ft, published: 600 kip*ft, status: agrees}
      - {of: L_p, value: 75.024 in, published: 75.024 in, status: agrees}
      - {of: L_r, value: 217.57 in, published: 217.571 in, status: agrees}
      - {of: M_cx, value: 504.19 kip*ft, published: 504.19 kip*ft, status: agrees}
      - {of: V_cy, value: 252 kip, published: 252 kip, status: agrees}
      - {of: Delta_T, value: 1.4176 in, published: 1.418 in, status: agrees}
      - {of: Delta_L, value: 0.82691 in, status: computed}
      - {of: flexure_x/status, value: pass, status: computed}
      - {of: deflection/status, value: fail, status: computed}

  - id: beam-column-braced-w14x120
    source: "Al Barakat (2021), section 4.4.1, Table 27"
    check:
      type: steel_member
      section: W14X120
      steel: A992
      length: 14 ft
      analysis: effective_length
      demands:
        - {name: U, P: 244 kip, M_x: 200 kip*ft, M_y: 144 kip*ft, end_ratio_x: -1, end_ratio_y: -1}
    expected:
      - {of: P_c, value: 1370.6 kip, published: 1370.61 kip, status: agrees}
      - {of: rho_P, value: 0.17802, published: "0.178", status: agrees}
      - {of: L_p, value: 13.21 ft, published: 13.21 ft, status: agrees}
      - {of: L_r, value: 51.895 ft, published: 52.04 ft, status: agrees}
      - {of: C_mx, value: 1.0, published: "1", status: agrees}
      - {of: P_e1x, value: 13995 kip, published: 13994.53 kip, status: agrees}
      - of: P_e1y
        value: 5019.8 kip
        published: 13994.53 kip
        status: erratum
        note: "The value for x is printed twice; the source's B_1y uses the right one."
      - {of: B_1x, value: 1.0177, published: "1.018", status: agrees}
      - {of: B_1y, value: 1.0511, published: "1.05", status: agrees}
      - {of: M_rx, value: 203.55 kip*ft, published: 203.55 kip*ft, status: agrees}
      - {of: M_ry, value: 151.36 kip*ft, published: 151.36 kip*ft, status: agrees}
      - {of: M_cx, value: 788.95 kip*ft, published: 788.98 kip*ft, status: agrees}
      - of: M_cy
        value: 382.5 kip*ft
        published: 378.33 kip*ft
        status: erratum
        note: >-
          The source applies lateral-torsional buckling to the minor axis, where F6 has none.
      - of: interaction/ratio
        value: 0.74272
        published: "0.84"
        status: erratum
        note: >-
          The source drops the 2 that divides the axial term of H1-1b. The textbook that it
          follows gives 0.743.
      - {of: "/status", value: pass, published: pass, status: agrees}

  - id: beam-column-sway-w10x39
    source: "Al Barakat (2021), section 4.4.2, Table 28"
    note: "The drift ratio of 0.0025 is taken as that of the model with reduced stiffness."
    check:
      type: steel_member
      section: W10X39
      steel: A992
      length: 14 ft
      analysis: direct
      demands:
        - name: U
          P: 130 kip
          P_lt: 25 kip
          M_x: 45 kip*ft
          M_ltx: 15 kip*ft
          C_mx: 0.85
          story_x: {P_story: 1604 kip, P_mf: 534.13 kip, H: 33.4 kip, Delta_H: 0.42 in, height: 14 ft}
    expected:
      - {of: tau_b, value: 1.0, published: "1", status: agrees}
      - {of: P_e1x, value: 1695.6 kip, published: 1695.57 kip, status: agrees}
      - {of: B_1x, value: 1.0, published: "1", status: agrees}
      - {of: R_M, value: 0.95005, published: "0.95", status: agrees}
      - {of: P_estory, value: 12693 kip, published: 12692.668 kip, status: agrees}
      - {of: B_2x, value: 1.1447, published: "1.14", status: agrees}
      - {of: P_r, value: 158.62 kip, published: 158.616 kip, status: agrees}
      - {of: M_rx, value: 62.17 kip*ft, published: 62.17 kip*ft, status: agrees}
      - {of: P_c, value: 305.7 kip, published: 305.704 kip, status: agrees}
      - {of: L_p, value: 6.9938 ft, published: 6.994 ft, status: agrees}
      - {of: L_r, value: 24.244 ft, published: 24.244 ft, status: agrees}
      - {of: M_cx, value: 149.1 kip*ft, published: 149.105 kip*ft, status: agrees}
      - {of: interaction/ratio, value: 0.88948, published: "0.889", status: agrees}
      - {of: "/status", value: pass, published: pass, status: agrees}

  - id: beam-column-sway-w10x39-minor-axis
    source: "Al Barakat (2021), section 4.4.2"
    note: "The source has no minor-axis moment; a token one brings out the values that it prints."
    check:
      type: steel_member
      section: W10X39
      steel: A992
      length: 14 ft
      analysis: direct
      demands:
        - name: U
          P: 130 kip
          P_lt: 25 kip
          M_x: 45 kip*ft
          M_ltx: 15 kip*ft
          C_mx: 0.85
          story_x: {P_story: 1604 kip, P_mf: 534.13 kip, H: 33.4 kip, Delta_H: 0.42 in, height: 14 ft}
          M_y: 1 kip*ft
          C_my: 0.85
    expected:
      - {of: P_e1y, value: 365.07 kip, published: 365.07 kip, status: agrees}
      - {of: B_1y, value: 1.4772, published: "1.477", status: agrees}
      - of: M_cy
        value: 64.5 kip*ft
        published: 50.351 kip*ft
        status: erratum
        note: >-
          The source applies lateral-torsional buckling to the minor axis, where F6 has none.

  - id: mks-to-us-factors
    source: "Al Barakat (2021), annex"
    note: "One metre, kgf/cm², kgf·m and kgf, as typed in a project file."
    function: tests.validation.conversions:one_of_each
    arguments: {}
    expected:
      - {of: length, value: 3.2808 ft, published: 3.28083990 ft, status: agrees, rel_tol: 0.0001}
      - {of: stress, value: 0.014223 ksi, published: 0.01422334 ksi, status: agrees, rel_tol: 0.0001}
      - {of: moment, value: 7.233 lbf*ft, published: 7.23301387 lbf*ft, status: agrees, rel_tol: 0.0001}
      - {of: force, value: 2.2046 lbf, published: 2.20462262 lbf, status: agrees, rel_tol: 0.0001}

  - id: smf-beam-w24x76
    source: "AISC 341-16 D1.1 and D1.2; no published counterpart"
    check:
      type: steel_member
      section: W24X76
      steel: A992
      length: 30 ft
      L_b: 7.5 ft
      ductility: {level: high, member: beam}
    expected:
      - {of: lambda_hdf, value: 7.348, status: computed}
      - {of: lambda_hdw, value: 59.013, status: computed}
      - {of: L_b_max, value: 96.175 in, status: computed}
      - {of: P_br, value: 9.4828 kip, status: computed}
      - {of: P_bh, value: 28.448 kip, status: computed}
      - {of: beta_br, value: 70.243 kip/in, status: computed}
      - {of: "/status", value: pass, status: computed}

  - id: imf-beam-w24x76
    source: "AISC 341-16 D1.1 and D1.2; no published counterpart"
    check:
      type: steel_member
      section: W24X76
      steel: A992
      length: 30 ft
      L_b: 7.5 ft
      ductility: {level: moderate, member: beam}
    expected:
      - {of: L_b_max, value: 192.35 in, status: computed}
      - {of: "/status", value: pass, status: computed}

  - id: smf-column-w14x120
    source: "AISC 341-16 D1.1 and D1.2; no published counterpart"
    check:
      type: steel_member
      section: W14X120
      steel: A992
      length: 14 ft
      ductility: {level: high, member: column}
      demands: [{name: U, P: 244 kip}]
    expected:
      - {of: C_a, value: 0.13964, status: computed}
      - {of: lambda_hdf, value: 7.348, status: computed}
      - {of: lambda_hdw, value: 51.333, status: computed}
      - {of: ductility.flange/status, value: fail, status: computed}

  - id: imf-column-w14x120
    source: "AISC 341-16 D1.1 and D1.2; no published counterpart"
    check:
      type: steel_member
      section: W14X120
      steel: A992
      length: 14 ft
      ductility: {level: moderate, member: column}
      demands: [{name: U, P: 244 kip}]
    expected:
      - {of: lambda_mdf, value: 9.185, status: computed}
      - {of: lambda_mdw, value: 58.661, status: computed}
      - {of: "/status", value: pass, status: computed}

  - id: aisc-f1-2b
    source: >-
      AISC Design Examples v16.0, Example F.1-2B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    check:
      type: steel_member
      section: W18X50
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 35 ft
      L_b: 11.7 ft
      C_b: 1.01
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: L_p, value: 69.938 in, published: 69.9 in, status: agrees}
      - {of: L_r, value: 203.35 in, published: 203 in, status: agrees}
      - {of: M_nx, value: 4066.4 kip*in, published: 4060 kip*in, status: agrees}
      - {of: M_cx, value: 304.98 kip*ft, published: 304 kip*ft, status: agrees}

  - id: aisc-f1-3b
    source: >-
      AISC Design Examples v16.0, Example F.1-3B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    check:
      type: steel_member
      section: W18X50
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 35 ft
      brace_interval: 17.5 ft
      loads: [{case: D, w: 0.45 kip/ft}, {case: L, w: 0.75 kip/ft}]
    expected:
      - {of: C_b, value: 1.30, published: "1.30", status: agrees}
      - {of: F_cr, value: 43.2 ksi, published: 43.2 ksi, status: agrees}
      - {of: M_nx, value: 3840 kip*in, published: 3840 kip*in, status: agrees}

  - id: aisc-f2-2b
    source: >-
      AISC Design Examples v16.0, Example F.2-2B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    check:
      type: steel_member
      section: C15X33.9
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 25 ft
      L_b: 5 ft
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: L_p, value: 3.18 ft, published: 3.18 ft, status: agrees}
      - {of: L_r, value: 11.2 ft, published: 11.2 ft, status: agrees}
      - {of: M_nx, value: 2300 kip*in, published: 2300 kip*in, status: agrees}

  - id: aisc-f3b
    source: >-
      AISC Design Examples v16.0, Example F.3B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    check:
      type: steel_member
      section: W21X48
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 20 ft
      L_b: 0 ft
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: M_nx, value: 5305.3 kip*in, published: 5310 kip*in, status: agrees}
      - {of: M_cx, value: 397.9 kip*ft, published: 398 kip*ft, status: agrees}
      - {of: flexure_x/clause, value: F3, status: computed}

  - id: aisc-f5
    source: >-
      AISC Design Examples v15.0, Example F.5, as quoted at
      https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-5889D07B-5567-D4E9-9147-09173F13E4C5.html
    check:
      type: steel_member
      section: W12X58
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 15 ft
      demands: [{name: U, M_y: 112.5 kip*ft}]
    expected:
      - {of: M_ny, value: 135.4 kip*ft, published: 135.4 kip*ft, status: agrees}
      - {of: M_cy, value: 121.9 kip*ft, published: 121.9 kip*ft, status: agrees}

  - id: aisc-f5-asd
    source: >-
      AISC Design Examples v15.0, Example F.5, as quoted at
      https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-5889D07B-5567-D4E9-9147-09173F13E4C5.html
    method: ASD
    check:
      type: steel_member
      section: W12X58
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 15 ft
      demands: [{name: U, M_y: 75.1 kip*ft}]
    expected:
      - {of: M_cy, value: 81.2 kip*ft, published: 81.2 kip*ft, status: agrees}

  - id: aisc-f6
    source: >-
      AISC Design Examples v15.0, Example F.6, as quoted at
      https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v15/en/GUID-5889D078-5567-D4E9-9147-09173F13E4C5.html
    check:
      type: steel_member
      section: HSS3-1/2X3-1/2X1/8
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 7.5 ft
      L_b: 0 ft
      loads: [{case: D, w: 0.145 kip/ft}, {case: L, w: 0.435 kip/ft}]
    expected:
      - {of: M_rx, value: 6.12 kip*ft, published: 6.12 kip*ft, status: agrees}
      - {of: M_cx, value: 7.21 kip*ft, published: 7.21 kip*ft, status: agrees}

  - id: aisc-f6-asd
    source: >-
      AISC Design Examples v15.0, Example F.6, as quoted at
      https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v15/en/GUID-5889D078-5567-D4E9-9147-09173F13E4C5.html
    method: ASD
    check:
      type: steel_member
      section: HSS3-1/2X3-1/2X1/8
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 7.5 ft
      L_b: 0 ft
      loads: [{case: D, w: 0.145 kip/ft}, {case: L, w: 0.435 kip/ft}]
    expected:
      - {of: M_rx, value: 4.08 kip*ft, published: 4.08 kip*ft, status: agrees}
      - {of: M_cx, value: 4.79 kip*ft, published: 4.79 kip*ft, status: agrees}

  - id: aisc-f7b
    source: >-
      AISC Design Examples v16.0, Example F.7B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    check:
      type: steel_member
      section: HSS10X6X3/16
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 21 ft
      C_b: 1.14
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: L_p, value: 210.14 in, published: 210 in, status: agrees}
      - {of: L_r, value: 5579.4 in, published: 5580 in, status: agrees}
      - {of: M_nx, value: 796.24 kip*in, published: 796 kip*in, status: agrees}
      - {of: M_nf, value: 796.24 kip*in, status: computed}
      - {of: M_cx, value: 59.718 kip*ft, status: computed}

  - id: aisc-f8b
    source: >-
      AISC Design Examples v15.0, Example F.8B, as quoted at
      https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-5889D07A-5567-D4E9-9147-09173F13E4C5.html
    check:
      type: steel_member
      section: HSS8X8X3/16
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 20 ft
      L_b: 0 ft
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: b_e, value: 6.33 in, published: 6.33 in, status: agrees}
      - {of: S_e, value: 12.1 in3, published: 12.1 in3, status: agrees}
      - {of: M_cx, value: 45.4 kip*ft, published: 45.4 kip*ft, status: agrees}

  - id: aisc-f8b-asd
    source: >-
      AISC Design Examples v15.0, Example F.8B, as quoted at
      https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-5889D07A-5567-D4E9-9147-09173F13E4C5.html
    method: ASD
    check:
      type: steel_member
      section: HSS8X8X3/16
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 20 ft
      L_b: 0 ft
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: M_cx, value: 30.2 kip*ft, published: 30.2 kip*ft, status: agrees}

  - id: aisc-f9b
    source: >-
      AISC Design Examples v16.0, Example F.9B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    check:
      type: steel_member
      section: Pipe8XS
      steel: {F_y: 35 ksi, F_u: 65 ksi}
      length: 16 ft
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: M_cx, value: 81.4 kip*ft, published: 81.4 kip*ft, status: agrees}

  - id: aisc-f10
    source: >-
      AISC Design Examples v16.0, Example F.10, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    check:
      type: steel_member
      section: WT5X6
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 20 ft
      L_b: 0 ft
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: M_nx, value: 97.6 kip*in, published: 97.6 kip*in, status: agrees}

  - id: aisc-f11a
    source: >-
      AISC Design Examples v16.0, Example F.11A, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    check:
      type: steel_member
      section: L4X4X1/4
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 6 ft
      C_b: 1.14
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: M_p, value: 77.3 kip*in, published: 77.3 kip*in, status: agrees}
      - {of: M_cr, value: 107 kip*in, published: 107 kip*in, status: agrees}
      - {of: M_nd, value: 53.0 kip*in, published: 53.0 kip*in, status: agrees}
      - {of: M_nx, value: 49.2 kip*in, published: 49.2 kip*in, status: agrees}

  - id: aisc-f11c
    source: >-
      AISC Design Examples v16.0, Example F.11C, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    note: "A token tension makes the angle work about its principal axes."
    check:
      type: steel_member
      section: L4X4X1/4
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 6 ft
      C_b: 1.14
      demands: [{name: U, P: -1 kip, M_x: 1 kip*ft}]
    expected:
      - {of: M_cr, value: 195 kip*in, published: 195 kip*in, status: agrees}
      - {of: M_nw, value: 99.8 kip*in, published: 99.8 kip*in, status: agrees}
      - {of: M_pz, value: 58.4 kip*in, published: 58.4 kip*in, status: agrees}
      - {of: M_nz, value: 55.1 kip*in, published: 55.1 kip*in, status: agrees}

  - id: aisc-f12
    source: >-
      AISC Design Examples v16.0, Example F.12, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/d8dba66f29cf59542a2c02ae193509d269bf30da/tests/test_US_flexure.py
    check:
      type: steel_member
      section: {shape: plate, d: 5 in, t: 3 in}
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 12 ft
      L_b: 6 ft
      demands: [{name: U, M_x: 1 kip*ft}]
    expected:
      - {of: lambda_LT, value: 40.0, published: "40.0", status: agrees}
      - {of: M_nx, value: 938 kip*in, published: 938 kip*in, status: agrees}

  - id: aisc-g1b
    source: >-
      AISC Design Examples v16.0, Example G.1B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/76e0e67828cdead81a603b767dba89a09fed67ac/tests/test_US_shear.py
    check:
      type: steel_member
      section: W24X62
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 20 ft
      demands: [{name: U, V_y: 290 kip}]
    expected:
      - {of: phi_v, value: 1.0, published: "1.0", status: agrees}
      - {of: V_cy, value: 305.73 kip, published: 306 kip, status: agrees}

  - id: aisc-g2b
    source: >-
      AISC Design Examples v16.0, Example G.2B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/76e0e67828cdead81a603b767dba89a09fed67ac/tests/test_US_shear.py
    check:
      type: steel_member
      section: C15X33.9
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      demands: [{name: U, V_y: 1 kip}]
    expected:
      - {of: V_ny, value: 180 kip, published: 180 kip, status: agrees}
      - {of: V_cy, value: 162 kip, published: 162 kip, status: agrees}

  - id: aisc-g3
    source: >-
      AISC Design Examples v16.0, Example G.3, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/76e0e67828cdead81a603b767dba89a09fed67ac/tests/test_US_shear.py
    check:
      type: steel_member
      section: L5X3X1/4
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      demands: [{name: U, V_y: 1 kip}]
    expected:
      - {of: V_cy, value: 33.8 kip, published: 33.8 kip, status: agrees}

  - id: aisc-g4
    source: >-
      AISC Design Examples v16.0, Example G.4, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/76e0e67828cdead81a603b767dba89a09fed67ac/tests/test_US_shear.py
    check:
      type: steel_member
      section: HSS6X4X3/8
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      demands: [{name: U, V_y: 1 kip}]
    expected:
      - {of: A_w, value: 3.46 in2, published: 3.46 in2, status: agrees}
      - {of: V_cy, value: 93.6 kip, published: 93.6 kip, status: agrees}

  - id: aisc-g5
    source: >-
      AISC Design Examples v16.0, Example G.5, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/76e0e67828cdead81a603b767dba89a09fed67ac/tests/test_US_shear.py
    check:
      type: steel_member
      section: HSS16.000X0.375
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      L_v: 16 ft
      demands: [{name: U, V_y: 1 kip}]
    expected:
      - {of: F_cr1, value: 112 ksi, published: 112 ksi, status: agrees}
      - {of: F_cr2, value: 73.0 ksi, published: 73.0 ksi, status: agrees}
      - {of: V_cy, value: 232 kip, published: 232 kip, status: agrees}

  - id: aisc-g6
    source: >-
      AISC Design Examples v16.0, Example G.6, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/76e0e67828cdead81a603b767dba89a09fed67ac/tests/test_US_shear.py
    check:
      type: steel_member
      section: W21X48
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      demands: [{name: U, V_x: 1 kip}]
    expected:
      - {of: V_cx, value: 189 kip, published: 189 kip, status: agrees}

  - id: aisc-g7
    source: >-
      AISC Design Examples v16.0, Example G.7, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/76e0e67828cdead81a603b767dba89a09fed67ac/tests/test_US_shear.py
    check:
      type: steel_member
      section: C9X20
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      demands: [{name: U, V_x: 1 kip}]
    expected:
      - {of: V_nx, value: 65.7 kip, published: 65.7 kip, status: agrees}

  - id: aisc-g8a
    source: >-
      AISC Design Examples v16.0, Example G.8A, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/76e0e67828cdead81a603b767dba89a09fed67ac/tests/test_US_shear.py
    check:
      type: steel_member
      section: {shape: welded_i, d: 36 in, b_f: 16 in, t_f: 1.5 in, t_w: 0.3125 in}
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      demands: [{name: U, V_y: 1 kip}]
    expected:
      - {of: V_cy, value: 176 kip, published: 176 kip, status: agrees}

  - id: aisc-g8b-stiffened
    source: >-
      AISC Design Examples v16.0, Example G.8B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/76e0e67828cdead81a603b767dba89a09fed67ac/tests/test_US_shear.py
    check:
      type: steel_member
      section: {shape: welded_i, d: 36 in, b_f: 16 in, t_f: 1.5 in, t_w: 0.3125 in}
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      stiffener_spacing: 42 in
      demands: [{name: U, V_y: 1 kip}]
    expected:
      - {of: k_v, value: 8.09, published: "8.09", status: agrees}
      - {of: V_ny, value: 241 kip, published: 241 kip, status: agrees}

  - id: aisc-h1b
    source: >-
      AISC Design Examples v16.0, Example H.1B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/ff9b22fe5482d07c0d2d06a62002e6dcf8c99d35/tests/test_US_combined.py
    check:
      type: steel_member
      section: W14X99
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 14 ft
      demands: [{name: U, P: 400 kip, M_x: 250 kip*ft, M_y: 80 kip*ft}]
    expected:
      - {of: P_c, value: 1127.2 kip, published: 1130 kip, status: agrees}
      - {of: M_cx, value: 642.16 kip*ft, published: 642 kip*ft, status: agrees}
      - {of: M_cy, value: 311.37 kip*ft, published: 311 kip*ft, status: agrees}
      - {of: interaction/ratio, value: 0.9293, published: "0.929", status: agrees}

  - id: aisc-h1b-asd
    source: >-
      AISC Design Examples v15.0, Example H.1B, as quoted at
      https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-AC54D87C-C436-406B-9FFB-360DD861343C.html
    method: ASD
    check:
      type: steel_member
      section: W14X99
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 14 ft
      demands: [{name: U, P: 267 kip, M_x: 167 kip*ft, M_y: 53.3 kip*ft}]
    expected:
      - {of: P_c, value: 751 kip, published: 751 kip, status: agrees}
      - {of: M_cx, value: 428 kip*ft, published: 428 kip*ft, status: agrees}
      - {of: M_cy, value: 207 kip*ft, published: 207 kip*ft, status: agrees}

  - id: aisc-h3
    source: >-
      AISC Design Examples v16.0, Example H.3, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/ff9b22fe5482d07c0d2d06a62002e6dcf8c99d35/tests/test_US_combined.py
    note: >-
      C_b is given with the example's increase for tension, which calcmemo does not apply by
      itself.
    check:
      type: steel_member
      section: W14X82
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 30 ft
      C_b: 1.41
      demands: [{name: U, P: -174 kip, M_x: 192 kip*ft, M_y: 67.6 kip*ft}]
    expected:
      - {of: M_nx, value: 6560 kip*in, published: 6560 kip*in, status: agrees}
      - {of: M_ny, value: 2240 kip*in, published: 2240 kip*in, status: agrees}
      - {of: interaction/ratio, value: 0.873, published: "0.873", status: agrees}

  - id: aisc-h5a
    source: >-
      AISC Design Examples v16.0, Example H.5A, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/ff9b22fe5482d07c0d2d06a62002e6dcf8c99d35/tests/test_US_combined.py
    check:
      type: steel_member
      section: HSS6X4X1/4
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      demands: [{name: U, T: 1 kip*ft}]
    expected:
      - {of: lambda_T, value: 22.8, published: "22.8", status: agrees}
      - {of: T_c, value: 273 kip*in, published: 273 kip*in, status: agrees}

  - id: aisc-h5b
    source: >-
      AISC Design Examples v16.0, Example H.5B, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/ff9b22fe5482d07c0d2d06a62002e6dcf8c99d35/tests/test_US_combined.py
    check:
      type: steel_member
      section: HSS5.000X0.250
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 14 ft
      demands: [{name: U, T: 1 kip*ft}]
    expected:
      - {of: F_crT1, value: 133 ksi, published: 133 ksi, status: agrees}
      - {of: F_crT2, value: 175 ksi, published: 175 ksi, status: agrees}
      - {of: T_c, value: 215 kip*in, published: 215 kip*in, status: agrees}

  - id: aisc-h5c
    source: >-
      AISC Design Examples v16.0, Example H.5C, as quoted at
      https://github.com/waynemaranga/steelsnakes/blob/ff9b22fe5482d07c0d2d06a62002e6dcf8c99d35/tests/test_US_combined.py
    check:
      type: steel_member
      section: HSS6X4X1/4
      steel: {F_y: 50 ksi, F_u: 65 ksi}
      length: 32 ft
      demands: [{name: U, V_y: 11.0 kip, T: 66.2 kip*in}]
    expected:
      - {of: V_cy, value: 66.7 kip, published: 66.7 kip, status: agrees}
      - {of: interaction/ratio, value: 0.166, published: "0.166", status: agrees}

  - id: tarija-purlin-torsion
    source: "Tarija coliseum project, section 3.7"
    note: "The purlin's welded box is checked as a tube, under the torque that the source states."
    check:
      type: steel_member
      section: {shape: rectangular_tube, H: 125 mm, B: 100 mm, t: 2 mm, t_des: 2 mm}
      steel: {F_y: 2530 kgf/cm2, F_u: 4080 kgf/cm2, E: 2100000 kgf/cm2}
      length: 4 m
      demands: [{name: U, T: 37441 kgf*cm}]
    expected:
      - {of: C, value: 48.185 cm3, status: computed}
      - of: F_crT
        value: 1518 kgf/cm2
        published: 3401032.79 kgf/cm2
        status: erratum
        note: >-
          The source takes a column's torsional buckling stress as the wall's shear strength.
          Unsafe.
      - {of: T_c, value: 65830 kgf*cm, status: computed}
      - {of: torsion/ratio, value: 0.56875, status: computed}

  - id: tarija-truss-member-a-moment-in-kgf-cm
    source: "Tarija coliseum project, section 3.7, member A"
    note: "The moment is read in kgf·cm, as the source's arithmetic does."
    check:
      type: steel_member
      section: {shape: square_tube, B: 80 mm, t: 2.5 mm, t_des: 2.5 mm}
      steel: {F_y: 2530 kgf/cm2, F_u: 4080 kgf/cm2, E: 2100000 kgf/cm2}
      length: 65.71 cm
      demands: [{name: U, P: 9238.97 kgf, M_x: 2252.09 kgf*cm}]
    expected:
      - {of: F_cr, value: 2474.4 kgf/cm2, published: 2474.60 kgf/cm2, status: agrees}
      - of: P_c
        value: 16925 kgf
        published: 15985.92 kgf
        status: differs
        note: >-
          The source follows the 1993 specification, with φ = 0.85 in compression; it is 0.90 now.
      - {of: lambda_pf, value: 32.268, published: "32.25", status: agrees}
      - {of: M_cx, value: 49912 kgf*cm, published: 49911.84 kgf*cm, status: agrees}
      - of: interaction/ratio
        value: 0.58599
        published: "0.62"
        status: differs
        note: >-
          The source follows the 1993 specification, with φ = 0.85 in compression; it is 0.90 now.
      - {of: "/status", value: pass, status: computed}

  - id: tarija-truss-member-a
    source: "Tarija coliseum project, section 3.7, member A"
    note: "The moment is read in kgf·m, as it is printed."
    check:
      type: steel_member
      section: {shape: square_tube, B: 80 mm, t: 2.5 mm, t_des: 2.5 mm}
      steel: {F_y: 2530 kgf/cm2, F_u: 4080 kgf/cm2, E: 2100000 kgf/cm2}
      length: 65.71 cm
      demands: [{name: U, P: 9238.97 kgf, M_x: 2252.09 kgf*m}]
    expected:
      - of: interaction/ratio
        value: 4.5567
        published: "0.62"
        status: erratum
        note: >-
          The source divides a moment in kgf·m by a strength in kgf·cm. The member fails if the
          printed unit is right.
      - of: "/status"
        value: fail
        published: pass
        status: erratum
        note: "The same slip of units."

  - id: tarija-truss-member-b-moment-in-kgf-cm
    source: "Tarija coliseum project, section 3.7, member B"
    note: "The moment is read in kgf·cm, as the source's arithmetic does."
    check:
      type: steel_member
      section: {shape: square_tube, B: 80 mm, t: 3.2 mm, t_des: 3.2 mm}
      steel: {F_y: 2530 kgf/cm2, F_u: 4080 kgf/cm2, E: 2100000 kgf/cm2}
      length: 103 cm
      demands: [{name: U, P: 3732.04 kgf, M_x: 1268.68 kgf*cm}]
    expected:
      - {of: F_cr, value: 2392.1 kgf/cm2, published: 2389.11 kgf/cm2, status: agrees}
      - of: P_c
        value: 20625 kgf
        published: 19454.50 kgf
        status: differs
        note: >-
          The source follows the 1993 specification, with φ = 0.85 in compression; it is 0.90 now.
      - {of: M_cx, value: 62208 kgf*cm, published: 62207.64 kgf*cm, status: agrees}
      - of: interaction/ratio
        value: 0.11087
        published: "0.21"
        status: erratum
        note: "The axial ratio is under 0.2, so H1-1b applies; the source uses H1-1a."
      - {of: "/status", value: pass, status: computed}

  - id: tarija-truss-member-b
    source: "Tarija coliseum project, section 3.7, member B"
    note: "The moment is read in kgf·m, as it is printed."
    check:
      type: steel_member
      section: {shape: square_tube, B: 80 mm, t: 3.2 mm, t_des: 3.2 mm}
      steel: {F_y: 2530 kgf/cm2, F_u: 4080 kgf/cm2, E: 2100000 kgf/cm2}
      length: 103 cm
      demands: [{name: U, P: 3732.04 kgf, M_x: 1268.68 kgf*m}]
    expected:
      - of: interaction/ratio
        value: 2.1299
        published: "0.21"
        status: erratum
        note: >-
          The source divides a moment in kgf·m by a strength in kgf·cm. The member fails if the
          printed unit is right.
      - of: "/status"
        value: fail
        published: pass
        status: erratum
        note: "The same slip of units."

  - id: tarija-truss-member-c-moment-in-kgf-cm
    source: "Tarija coliseum project, section 3.7, member C"
    note: "The moment is read in kgf·cm, as the source's arithmetic does."
    check:
      type: steel_member
      section: {shape: square_tube, B: 80 mm, t: 3.2 mm, t_des: 3.2 mm}
      steel: {F_y: 2530 kgf/cm2, F_u: 4080 kgf/cm2, E: 2100000 kgf/cm2}
      length: 102 cm
      demands: [{name: U, P: -5451.47 kgf, M_x: 1633.56 kgf*cm}]
    expected:
      - {of: P_t, value: 21814 kgf, published: 21813.66 kgf, status: agrees}
      - {of: M_cx, value: 62208 kgf*cm, published: 62207.64 kgf*cm, status: agrees}
      - of: interaction/ratio
        value: 0.27325
        published: "0.30"
        status: erratum
        note: "The source uses the compressive strength for a member in tension."
      - {of: "/status", value: pass, status: computed}

  - id: tarija-truss-member-c
    source: "Tarija coliseum project, section 3.7, member C"
    note: "The moment is read in kgf·m, as it is printed."
    check:
      type: steel_member
      section: {shape: square_tube, B: 80 mm, t: 3.2 mm, t_des: 3.2 mm}
      steel: {F_y: 2530 kgf/cm2, F_u: 4080 kgf/cm2, E: 2100000 kgf/cm2}
      length: 102 cm
      demands: [{name: U, P: -5451.47 kgf, M_x: 1633.56 kgf*m}]
    expected:
      - of: interaction/ratio
        value: 2.5841
        published: "0.30"
        status: erratum
        note: >-
          The source divides a moment in kgf·m by a strength in kgf·cm. The member fails if the
          printed unit is right.
      - of: "/status"
        value: fail
        published: pass
        status: erratum
        note: "The same slip of units."
