# A school's sports hall in Bolivia, from its loads to its budget and its schedule.
format: 1
project:
  name: Coliseo de una unidad educativa
  location: San Blas, Tarija
  revision: A
  date: 2026-12-19
  description: >-
    Coliseo de 31,88 × 48,33 m, con quince cerchas de tubos a dos aguas sobre columnas de concreto
    armado, graderías prefabricadas sobre vigas propias y cimentación superficial.
  assumptions:
    - La planta, la pendiente, las cargas de gravedad, el viento, la lluvia, los materiales y la
      presión admisible son los de un proyecto de grado de Tarija, sin autor ni fecha.
    - Se suponen el orden de los vanos, la altura del alero, la forma de la cercha, los arriostres, el
      cerramiento, la disposición de las graderías, la fricción del suelo, su presión admisible a
      60 cm de profundidad y el trazado del drenaje.
    - El proyecto original no considera el sismo. Se suponen S₀ = 0,09 y un suelo S3, con R = 2 en X,
      donde las columnas trabajan en voladizo, y sin sobrecarga de cubierta en el peso sísmico.
    - Los tubos, las placas, los anclajes, los estribos y la canaleta publicados no cumplen o no
      corresponden a este modelo. Se dimensionaron de nuevo, igual que las vigas y las zapatas.
    - Las graderías están separadas de la nave. Sus gradas y sus vigas se calculan por estática, con
      las cargas de gravedad; sus apoyos y su diseño sísmico quedan fuera de esta memoria.
    - Las columnas se toman empotradas al nivel del terreno, sobre pedestales.
    - En los nudos de las cerchas se verifican las soldaduras, pero no las paredes de los cordones
      (capítulo K de AISC 360).
    - El presupuesto es de la obra gruesa, sin acabados ni instalaciones. Los precios y los
      rendimientos son ilustrativos.
language: es
units: mks
standards: {steel: AISC 360-16, cold_formed: AISI S100-16, concrete: ACI 318-19}

loads:
  gravity:
    code: direct
    hail: {depth: 5 cm, unit_weight: 800 kgf/m3}
    surfaces:
      - {name: Cubierta, occupancy: roof, live: 100 kgf/m2, layers: [{name: Calamina, weight: 20 kgf/m2}]}
      - {name: Gradería, occupancy: stands, live: 500 kgf/m2, dynamic_factor: 1.5,
         layers: [{name: Gradas, line_weight: 336 kgf/m, spacing: 70 cm}]}
    walls:
      - {name: Cerramiento, height: 8.2 m, layers: [{name: Calamina, weight: 10 kgf/m2}]}
      - {name: Muro de ladrillo, height: 3.65 m, layers: [{name: Ladrillo revocado, weight: 228 kgf/m2}]}
    members:
      - {name: Grada, surface: Gradería, width: 70 cm}
      - {name: Viga portagradas, surface: Gradería, width: 4 m, self_weight: 860 kgf/m}
  wind: {code: CIRSOC 102-2005, V: 120 km/h, exposure: B, category: III}
  earthquake: {code: NBDS-2023, S_0: 0.09, soil: S3, category: III, system: concrete_omf,
               override: {R_x: 2, psi_r: 0}}
  combinations: ACI 318

building:
  type: shed
  span: 31.88 m
  bays: [2.5 m, 2 x 3 m, 7 x 4 m, 3.33 m, 2 x 3 m, 2.5 m]
  eave: 8.2 m
  slope: 21 deg
  truss: {depth: 60 cm, panels: 8, bottom: level, seat: pinned}
  bases: fixed
  longitudinal: framed
  braced_bays: [2, 7, 13]
  purlins: 17
  girt_spacing: 1.65 m
  roof: Cubierta
  walls: Cerramiento

checks:
  - {id: CO, type: purlin, group: purlins, section: 2G125x50x15x2, steel: A36, sheeting: screwed}
  - {id: CP, type: purlin, group: girts, section: 2G125x50x15x2, steel: A36, sheeting: screwed}
  - {id: CC, type: steel_member, group: [top_chords, bottom_chords], section: SHS125x125x4.5,
     steel: A500-B, connection: &welded {connected: all, transverse_weld: true}}
  - {id: AL, type: steel_member, group: [diagonals, verticals], section: SHS110x110x3.5,
     steel: A500-B, connection: *welded}
  - {id: PT, type: steel_member, group: [struts, ties], section: SHS75x75x2.5, steel: A500-B,
     connection: *welded}
  - {id: AR, type: steel_member, group: roof_bracing, section: ROD19, steel: A36}
  - {id: PH, type: steel_member, group: gable_posts, section: RHS250x150x5, steel: A500-B}
  - {id: S, type: fillet_weld, group: [diagonals, verticals], joint: tee, length: 110 mm, lines: 4,
     both_faces: false, weld: {size: 4 mm, electrode: E60}, plate: {t: 3.5 mm, steel: A500-B},
     support: {t: 4.5 mm, steel: A500-B}}
  - id: C-1
    type: concrete_column
    group: columns
    <<: &reinforced {concrete: &concrete {f_c: 210 kgf/cm2}, rebar: &rebar {f_y: 4200 kgf/cm2}}
    b: 40 cm
    h: 50 cm
    cover: 4 cm
    bars: {along_b: 4, along_h: 4, diameter: 16 mm}
    ties: Ø10@20 cm
    legs: {x: 4, y: 4}
  - {id: V-1, type: concrete_beam, group: eave_struts, <<: *reinforced, b: 25 cm, h: 40 cm,
     top: 3Ø16, bottom: 3Ø16, stirrups: Ø8@15 cm}
  - id: PA
    type: base_plate
    description: Apoyo de las cerchas sobre las columnas
    group: top_chords
    overstrength: 2.5
    column: {footprint: box, d: 125 mm, b: 125 mm}
    plate: {N: 35 cm, B: 30 cm, t: 22 mm, steel: A36}
    anchors: {diameter: 1 in, steel: F1554-36, h_ef: 55 cm, edge: 5 cm, edge_B: 7 cm,
              reinforcement: {rebar: *rebar, tension: 1Ø16, distance: 12 cm, shear: 4Ø10}}
  - {id: Z-1, type: footing, group: columns, <<: *reinforced, B: 2 m, L: 2.6 m, h: 55 cm,
     pedestal: {B: 50 cm, N: 70 cm, h: 2.05 m}, bottom: Ø16@17.5 cm, top: Ø16@17.5 cm,
     hooks: true, dowels: 14Ø16,
     soil: &soil {q_a: 1.7 kgf/cm2, depth: 2.6 m, unit_weight: 1800 kgf/m3, friction: 0.3}}
  - {id: PB, type: base_plate, group: gable_posts, overstrength: 2.5,
     plate: {N: 40 cm, B: 30 cm, t: 16 mm, steel: A36},
     pedestal: &pedestal {N: 55 cm, B: 50 cm, h: 2.15 m, concrete: *concrete},
     anchors: {diameter: 3/4 in, steel: F1554-36, h_ef: 30 cm, edge: 4.5 cm}}
  - {id: Z-2, type: footing, group: gable_posts, <<: *reinforced, B: 1.4 m, L: 1.4 m, h: 45 cm,
     pedestal: *pedestal, bottom: Ø12@12 cm, top: Ø12@12 cm, hooks: true, dowels: 14Ø12, soil: *soil}

  - id: G
    type: concrete_beam
    description: Grada prefabricada en L, simplemente apoyada
    count: 264
    <<: *reinforced
    b: 20 cm
    h: 45 cm
    flange: {shape: L, b_f: 70 cm, h_f: 10 cm, isolated: true}
    bottom: 2Ø16
    top: 2Ø12
    side: 1Ø12
    stirrups: Ø8@10 cm
    length: 4 m
    support: simple
    deflection: {w_D: 336 kgf/m, w_L: 525 kgf/m}
    cases:   # wL²/8 and wL/2, with the load off the web's axis
      - {name: D, M_x: 672 kgf*m, V_y: 672 kgf, T: 84 kgf*m}
      - {name: L, M_x: 1050 kgf*m, V_y: 1050 kgf, T: 263 kgf*m}
  - id: V-2
    type: concrete_beam
    description: Viga portagradas, de 7,6 m de luz en planta y 3,8 m de desnivel
    count: 26
    <<: *reinforced
    b: 40 cm
    h: 80 cm
    bottom: 6Ø25
    top: 3Ø16
    stirrups: Ø10@17.5 cm
    length: 8.5 m
    support: simple
    deflection: {w_D: 2224 kgf/m, w_L: 2400 kgf/m, long_term_limit: 240}   # normal to the beam
    cases: [{name: D, M_x: 20.07 tonf*m, V_y: 10.56 tonf}, {name: L, M_x: 21.66 tonf*m, V_y: 11.4 tonf}]
  - {id: CM, type: strip_footing, description: Cimiento del muro de ladrillo, measured_length: 96 m,
     B: 40 cm, h: 40 cm, wall: {t: 20 cm, material: masonry}, concrete: *concrete,
     soil: {q_a: 1 kgf/cm2, depth: 60 cm, unit_weight: 1800 kgf/m3}, cases: [{name: D, P: 1000 kgf/m}]}

  - {id: CA, type: gutter, count: 2, measured_length: 48.33 m, b: 15 cm, h: 18 cm, depth: 13 cm,
     slope: 0.5 %, n: 0.011, outlets: 4, <<: &rain {catchment: 770.4 m2, intensity: 125 mm/h}}
  - {id: BA, type: downpipe, count: 2, measured_length: 8.2 m, D: 125 mm, head: 65 mm, pipes: 4, <<: *rain}
  - {id: CL, type: drain_pipe, count: 2, measured_length: 55 m, D: 200 mm, slope: 1 %, n: 0.01, <<: *rain}

estimate:
  currency: BOB
  prices: tarija-coliseum-prices.csv
  illustrative: true
  scheme: {form: B-2, overhead: 10 %, profit: 7 %}
  start: 2027-04-05
  items:
    - {id: 1, measures: excavation, price: 60, output: 40}
    - {id: 2, measures: rebar, materials: {FIE: 1.08}, labour: {ALB: 0.05, AYU: 0.05}, output: 150, crews: 5}
    - {id: 3, measures: formwork, materials: {MAD: 4.5}, labour: {ALB: 1.2}, output: 12, crews: 5, after: 1}
    - {id: 4, measures: concrete, materials: {CEM: 350, ARE: 0.45, GRA: 0.92}, labour: {ALB: 6, AYU: 12},
       equipment: {MEZ: 1}, output: 5, crews: 2, after: [2, 3]}
    - {id: 5, measures: backfill, price: 65, output: 30, after: 4}
    - {id: 6, measures: anchor, price: 85, days: 4, after: 3}
    - {id: 7, measures: plate, price: 24, days: 3, after: [4, 6]}
    - {id: 8, measures: steel, materials: {TUB: 1.05, PIN: 0.01}, labour: {SOL: 0.06, AYU: 0.08},
       equipment: {MSO: 0.04, GRU: 0.002}, output: 400, crews: 3, after: [5, 7]}
    - {id: 9, measures: weld, price: 45, output: 20, after: 8}
    - {id: 10, measures: cold_formed, materials: {COS: 1.05, PIN: 0.015}, labour: {SOL: 0.06, AYU: 0.06},
       equipment: {MSO: 0.05}, output: 350, crews: 3, after: 9}
    - {id: 11, measures: roof, materials: {CAL: 1.12}, labour: {ALB: 0.4, AYU: 0.4}, output: 90, after: 10}
    - {id: 12, measures: wall, price: 120, output: 70, after: 10}
    - {id: 13, name: Muro de ladrillo revocado, unit: m², quantity: 2 x 48 x 3.65, price: 260, output: 20, after: 5}
    - {id: 14, measures: gutter, price: 150, output: 25, after: 11}
    - {id: 15, measures: downpipe, price: 90, days: 3, after: 14}
    - {id: 16, measures: drain_pipe, price: 190, output: 10, after: 5}
