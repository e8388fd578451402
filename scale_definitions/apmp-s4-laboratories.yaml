title: The two laboratories of comparison APMP.M.P-S4, 60 to 350 kPa
description: |
  After Priruenrom, Sabuga and Konczak, "Results of the bilateral supplementary comparison on
  pressure measurements in the range (60 to 350) kPa of gauge pressure in gas media APMP.M.P-S4",
  2013. This is a reconstruction from the report, not either laboratory's own record.

  Published: both standards (Tables 2 to 6), the 84 areas of the transfer gauge (Tables 10 to 15),
  the model that each laboratory fitted (Table 19), and the budgets (Tables 20 to 22). The report
  gives no loads, so the budgets are entered as components, without the rows of the standard's area
  and distortion, which are propagated. Rows that fall with pressure are entered as c1, and the
  others as c2 at the larger of their two printed values.

  Inferred: the dates of the standards' values, the lower ends of the ranges, and the transfer
  gauge's thermal expansion. PTB's fitted b1 is the report's, which calls it unrealistic.

gauges:
  - id: APMP-NIMT
    name: NIMT laboratory standard, 10 cm²
    serial: "0693"
    role: primary
    medium: gas
    range: [60 kPa, 350 kPa]
    t_ref: 20
    thermal_expansion: {value: 9.0e-6, limits: 9.0e-7}
    owner: NIMT
  - id: APMP-PTB
    name: PTB laboratory standard, 10 cm²
    serial: "288"
    role: primary
    medium: gas
    range: [60 kPa, 1 MPa]
    t_ref: 20
    thermal_expansion: {value: 9.0e-6, u: 9.0e-7}
    owner: PTB
  - id: APMP-TS
    name: Transfer standard, 10 cm²
    serial: "1671"
    role: secondary
    medium: gas
    range: [60 kPa, 350 kPa]
    t_ref: 20
    thermal_expansion: {value: 9.0e-6, u: 5.0e-7}
    owner: NIMT

characterizations:
  - id: APMP-NIMT-2012
    gauge: APMP-NIMT
    date: 2012-01-01
    a0: 9.80528 cm2
    b1: 4.2e-9 /kPa
    uncertainty: {c2: 5.0 ppm, c4: 7.5e-10 /kPa, k: 1}
  - id: APMP-PTB-2012
    gauge: APMP-PTB
    date: 2012-01-01
    a0: 9.804904 cm2
    b1: 4.0e-9 /kPa
    uncertainty: {c2: 1.68 ppm, c4: 1.47e-10 /kPa, k: 1}

calibrations:
  - id: APMP-TS-NIMT
    gauge: APMP-TS
    date: 2012-11-28
    model: linear
    type_a: single
    b1: {value: 4.2e-9 /kPa, u: 7.4e-10 /kPa}
    components:
      - {name: masses of the standard, c2: 2.55 ppm, k: 1}
      - {name: masses of the transfer gauge, c2: 2.55 ppm, k: 1}
      - {name: density of the standard's masses, c2: 0.18 ppm, k: 1}
      - {name: density of the transfer gauge's masses, c2: 0.18 ppm, k: 1}
      - {name: temperature of the standard, c2: 1.33 ppm, k: 1}
      - {name: temperature of the transfer gauge, c2: 1.33 ppm, k: 1}
      - {name: thermal expansion, c2: 1.22 ppm, k: 1}
      - {name: air density, c2: 0.37 ppm, k: 1}
      - {name: height, c2: 0.13 ppm, k: 1}
      - {name: tilt, c2: 0.09 ppm, k: 1}
      - {name: piston volume, c2: 0.06 ppm, k: 1}
      - {name: sensitivity, c1: 0.029 Pa, k: 1}
    crossfloats:
      - reference: APMP-NIMT
        reference_used: {a0: 9.80528 cm2, b1: 4.2e-9 /kPa}
        points:
          # Series 1, 2012-11-26
          - {p: 60.00394 kPa, area: 9.805286 cm2}
          - {p: 100.00673 kPa, area: 9.805276 cm2}
          - {p: 150.03520 kPa, area: 9.805277 cm2}
          - {p: 200.01376 kPa, area: 9.805278 cm2}
          - {p: 249.99240 kPa, area: 9.805276 cm2}
          - {p: 300.02066 kPa, area: 9.805277 cm2}
          - {p: 349.99919 kPa, area: 9.805273 cm2}
          - {p: 349.99916 kPa, area: 9.805274 cm2}
          - {p: 300.02068 kPa, area: 9.805275 cm2}
          - {p: 249.99251 kPa, area: 9.805270 cm2}
          - {p: 200.01387 kPa, area: 9.805270 cm2}
          - {p: 150.03519 kPa, area: 9.805275 cm2}
          - {p: 100.00671 kPa, area: 9.805273 cm2}
          - {p: 60.00398 kPa, area: 9.805271 cm2}
          # Series 2, 2012-11-27
          - {p: 60.00402 kPa, area: 9.805273 cm2}
          - {p: 100.00671 kPa, area: 9.805278 cm2}
          - {p: 150.03521 kPa, area: 9.805276 cm2}
          - {p: 200.01384 kPa, area: 9.805275 cm2}
          - {p: 249.99247 kPa, area: 9.805273 cm2}
          - {p: 300.02072 kPa, area: 9.805275 cm2}
          - {p: 349.99914 kPa, area: 9.805277 cm2}
          - {p: 349.99927 kPa, area: 9.805272 cm2}
          - {p: 300.02085 kPa, area: 9.805270 cm2}
          - {p: 249.99258 kPa, area: 9.805268 cm2}
          - {p: 200.01393 kPa, area: 9.805270 cm2}
          - {p: 150.03525 kPa, area: 9.805271 cm2}
          - {p: 100.00674 kPa, area: 9.805271 cm2}
          - {p: 60.00397 kPa, area: 9.805272 cm2}
          # Series 3, 2012-11-28
          - {p: 60.00386 kPa, area: 9.805280 cm2}
          - {p: 100.00653 kPa, area: 9.805277 cm2}
          - {p: 150.03490 kPa, area: 9.805278 cm2}
          - {p: 200.01347 kPa, area: 9.805274 cm2}
          - {p: 249.99198 kPa, area: 9.805276 cm2}
          - {p: 300.02025 kPa, area: 9.805273 cm2}
          - {p: 349.99866 kPa, area: 9.805272 cm2}
          - {p: 349.99863 kPa, area: 9.805273 cm2}
          - {p: 300.02041 kPa, area: 9.805269 cm2}
          - {p: 249.99212 kPa, area: 9.805272 cm2}
          - {p: 200.01357 kPa, area: 9.805271 cm2}
          - {p: 150.03500 kPa, area: 9.805272 cm2}
          - {p: 100.00659 kPa, area: 9.805271 cm2}
          - {p: 60.00388 kPa, area: 9.805272 cm2}
  - id: APMP-TS-PTB
    gauge: APMP-TS
    date: 2012-12-12
    model: linear
    type_a: single
    components:
      - {name: gravity gradient, c2: 0.16 ppm, k: 1}
      - {name: height, c2: 0.04 ppm, k: 1}
      - {name: temperature of the standard, c2: 0.90 ppm, k: 1}
      - {name: temperature of the transfer gauge, c2: 0.90 ppm, k: 1}
      - {name: thermal expansion of the standard, c2: 0.13 ppm, k: 1}
      - {name: thermal expansion of the transfer gauge, c2: 0.55 ppm, k: 1}
      - {name: reading of the differential cell, c1: 0.08 Pa, k: 1}
      - {name: scatter of the differential cell, c1: 0.210 Pa, k: 1}
      - {name: piston volume, c2: 0.34 ppm, k: 1}
      - {name: tilt of the standard, c2: 0.50 ppm, k: 1}
      - {name: tilt of the transfer gauge, c2: 0.50 ppm, k: 1}
      - {name: base mass of the standard, c1: 0.075 Pa, k: 1}
      - {name: base mass of the transfer gauge, c1: 0.038 Pa, k: 1}
      - {name: density of the standard's base mass, c1: 0.016 Pa, k: 1}
      - {name: density of the transfer gauge's base mass, c1: 0.009 Pa, k: 1}
      - {name: masses of the standard, c2: 0.42 ppm, k: 1}
      - {name: masses of the transfer gauge, c2: 0.79 ppm, k: 1}
      - {name: density of the standard's masses, c2: 0.44 ppm, k: 1}
      - {name: density of the transfer gauge's masses, c2: 0.40 ppm, k: 1}
    crossfloats:
      - reference: APMP-PTB
        reference_used: {a0: 9.804904 cm2, b1: 4.0e-9 /kPa}
        points:
          # Series 1, 2012-12-10
          - {p: 60.03761 kPa, area: 9.805311 cm2}
          - {p: 100.06300 kPa, area: 9.805309 cm2}
          - {p: 150.09442 kPa, area: 9.805305 cm2}
          - {p: 200.12580 kPa, area: 9.805296 cm2}
          - {p: 250.15715 kPa, area: 9.805296 cm2}
          - {p: 300.18874 kPa, area: 9.805292 cm2}
          - {p: 350.22045 kPa, area: 9.805287 cm2}
          - {p: 350.22023 kPa, area: 9.805289 cm2}
          - {p: 300.18833 kPa, area: 9.805301 cm2}
          - {p: 250.15684 kPa, area: 9.805303 cm2}
          - {p: 200.12552 kPa, area: 9.805301 cm2}
          - {p: 150.09433 kPa, area: 9.805303 cm2}
          - {p: 100.06290 kPa, area: 9.805310 cm2}
          - {p: 60.03744 kPa, area: 9.805328 cm2}
          # Series 2, 2012-12-11
          - {p: 60.03743 kPa, area: 9.805321 cm2}
          - {p: 100.06275 kPa, area: 9.805316 cm2}
          - {p: 150.09392 kPa, area: 9.805323 cm2}
          - {p: 200.12534 kPa, area: 9.805304 cm2}
          - {p: 250.15673 kPa, area: 9.805300 cm2}
          - {p: 300.18813 kPa, area: 9.805300 cm2}
          - {p: 350.21979 kPa, area: 9.805294 cm2}
          - {p: 350.21986 kPa, area: 9.805290 cm2}
          - {p: 300.18811 kPa, area: 9.805299 cm2}
          - {p: 250.15688 kPa, area: 9.805291 cm2}
          - {p: 200.12544 kPa, area: 9.805296 cm2}
          - {p: 150.09418 kPa, area: 9.805305 cm2}
          - {p: 100.06279 kPa, area: 9.805312 cm2}
          - {p: 60.03747 kPa, area: 9.805313 cm2}
          # Series 3, 2012-12-12
          - {p: 60.03742 kPa, area: 9.805318 cm2}
          - {p: 100.06284 kPa, area: 9.805302 cm2}
          - {p: 150.09400 kPa, area: 9.805312 cm2}
          - {p: 200.12547 kPa, area: 9.805294 cm2}
          - {p: 250.15661 kPa, area: 9.805302 cm2}
          - {p: 300.18799 kPa, area: 9.805302 cm2}
          - {p: 350.21978 kPa, area: 9.805292 cm2}
          - {p: 350.21980 kPa, area: 9.805291 cm2}
          - {p: 300.18822 kPa, area: 9.805295 cm2}
          - {p: 250.15679 kPa, area: 9.805296 cm2}
          - {p: 200.12530 kPa, area: 9.805303 cm2}
          - {p: 150.09421 kPa, area: 9.805301 cm2}
          - {p: 100.06284 kPa, area: 9.805304 cm2}
          - {p: 60.03743 kPa, area: 9.805319 cm2}
