title: NIST gas pressure scale, 10 kPa to 17 MPa
description: |
  After Olson, Driver and Bowers, "A Gas Pressure Scale Based on Primary Standard Piston Gauges",
  J. Res. NIST 115(6), 2010. This is a reconstruction from the paper, not NIST's own record.

  Published: each gauge's range, A0 and b1 at 23 °C (Table 1); the primaries' uncertainty
  (Table 3); which gauge was calibrated against which; the 2 ppm term for absolute mode; b1 of
  PG7601 and its uncertainty; the thermal expansion of the primaries and of PG28 (Table 2).

  Derived from Table 3: each secondary's link terms, as what is left of its published expression
  once its references' part is taken away. The rest of its uncertainty is propagated. Agreement
  with Table 3 therefore tests the propagation, and is no independent confirmation of NIST's
  figures. Only PG28's link has a published budget (Table 2: 2.946 ppm, against 2.954 ppm here).

  Inferred: all dates; full correlation between the primaries, and between the links of each pair
  of twins; the ranges of the crossfloats (those of PG13 and PG35 are chosen to give the published
  mean pressure); PG13 as the distortion reference of PG35; the range and nominal A0 of PG7601.
  The other gauges take PG28's thermal expansion as a placeholder. It does not enter the results at
  23 °C, and is too low for the steel pistons of PG22 and PG36.

gauges:
  - id: PG38
    name: Primary standard, 35.8 mm
    role: primary
    medium: gas
    range: [20 kPa, 1 MPa]
    t_ref: 23
    thermal_expansion: {value: 8.75e-6, u: 3.0e-8}
    owner: NIST
  - id: PG39
    name: Primary standard, 35.8 mm
    role: primary
    medium: gas
    range: [20 kPa, 1 MPa]
    t_ref: 23
    thermal_expansion: {value: 8.75e-6, u: 3.0e-8}
    owner: NIST
  - id: PG22
    name: Ruska 2465, TL series
    role: secondary
    medium: gas
    range: [10 kPa, 150 kPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG36
    name: Ruska 2465, TL series
    role: secondary
    medium: gas
    range: [10 kPa, 150 kPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG28
    name: Ruska 2465, TTL series
    role: secondary
    medium: gas
    range: [20 kPa, 300 kPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG29
    name: Ruska 2465, TTL series
    role: secondary
    medium: gas
    range: [20 kPa, 300 kPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG34
    name: Ruska 2465, C series
    role: secondary
    medium: gas
    range: [35 kPa, 1.4 MPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG37
    name: Ruska 2465, C series
    role: secondary
    medium: gas
    range: [35 kPa, 1.4 MPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG13
    name: Ruska 2465, V series
    role: secondary
    medium: gas
    range: [360 kPa, 7 MPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG35
    name: Ruska 2465, V series
    role: secondary
    medium: gas
    range: [360 kPa, 7 MPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG23
    name: Ruska 2465, D series
    role: secondary
    medium: gas
    range: [700 kPa, 17 MPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG32
    name: Ruska 2465, D series
    role: secondary
    medium: gas
    range: [700 kPa, 17 MPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    absolute_mode_u: 2 ppm
    owner: NIST
  - id: PG7601
    name: DH Instruments PG7601, for distortion only (its area is nominal)
    role: primary
    medium: gas
    range: [700 kPa, 7 MPa]
    t_ref: 23
    thermal_expansion: {value: 9.10e-6, u: 5.25e-7}
    owner: NIST

characterizations:
  - id: PG38-2003
    gauge: PG38
    date: 2003-06-01
    a0: 1.0079497e-3
    b1: 8.97e-12
    uncertainty: {c2: 3.0 ppm, c4: 1.12e-12, k: 1}
    correlation_group: nist-primaries
  - id: PG39-2003
    gauge: PG39
    date: 2003-06-01
    a0: 1.0079484e-3
    b1: 8.97e-12
    uncertainty: {c2: 3.0 ppm, c4: 1.12e-12, k: 1}
    correlation_group: nist-primaries
  # Only the slope is handed on. A0 is that of a 7.9 mm circle, and must not be used as a value.
  - id: PG7601-2003
    gauge: PG7601
    date: 2003-06-01
    a0: 4.90167e-5
    b1: -2.360e-12
    uncertainty: {c4: 1.12e-12, k: 1}

calibrations:
  - id: PG22-2005
    gauge: PG22
    date: 2005-03-01
    model: constant
    reported: {a0: 3.357224e-4}
    crossfloats:
      - {reference: PG38, range: [20 kPa, 150 kPa]}
      - {reference: PG39, range: [20 kPa, 150 kPa]}
    components:
      - {name: link, c1: 0.106 Pa, c2: 4.137 ppm, k: 1,
         correlation_group: nist-TL-series}
  - id: PG36-2005
    gauge: PG36
    date: 2005-03-01
    model: constant
    reported: {a0: 3.357388e-4}
    crossfloats:
      - {reference: PG38, range: [20 kPa, 150 kPa]}
      - {reference: PG39, range: [20 kPa, 150 kPa]}
    components:
      - {name: link, c1: 0.109 Pa, c2: 4.137 ppm, k: 1,
         correlation_group: nist-TL-series}
  - id: PG28-2005
    gauge: PG28
    date: 2005-05-01
    model: constant
    reported: {a0: 3.358209e-4}
    crossfloats:
      - {reference: PG38, range: [20 kPa, 300 kPa]}
      - {reference: PG39, range: [20 kPa, 300 kPa]}
    components:
      - {name: link, c1: 0.073 Pa, c2: 2.954 ppm, k: 1,
         correlation_group: nist-TTL-series}
  - id: PG29-2005
    gauge: PG29
    date: 2005-05-01
    model: constant
    reported: {a0: 3.357227e-4}
    crossfloats:
      - {reference: PG38, range: [20 kPa, 300 kPa]}
      - {reference: PG39, range: [20 kPa, 300 kPa]}
    components:
      - {name: link, c1: 0.147 Pa, c2: 2.968 ppm, k: 1,
         correlation_group: nist-TTL-series}
  - id: PG34-2005
    gauge: PG34
    date: 2005-09-01
    model: linear
    reported: {a0: 8.397281e-5, b1: 5.903e-12}
    crossfloats:
      - {reference: PG38, range: [35 kPa, 914 kPa]}
      - {reference: PG39, range: [35 kPa, 914 kPa]}
    components:
      - {name: link, c1: 0.133 Pa, c2: 2.939 ppm, c3: 2.33e-12, p_ave: 520335 Pa, k: 1,
         correlation_group: nist-C-series}
  - id: PG37-2005
    gauge: PG37
    date: 2005-09-01
    model: linear
    reported: {a0: 8.398156e-5, b1: 8.319e-12}
    crossfloats:
      - {reference: PG38, range: [35 kPa, 914 kPa]}
      - {reference: PG39, range: [35 kPa, 914 kPa]}
    components:
      - {name: link, c1: 0.144 Pa, c2: 2.954 ppm, c3: 2.36e-12, p_ave: 530847 Pa, k: 1,
         correlation_group: nist-C-series}
  - id: PG13-2006
    gauge: PG13
    date: 2006-03-01
    model: linear
    reported: {a0: 8.398145e-6, b1: 2.661e-12}
    crossfloats:
      - {reference: PG34, range: [360 kPa, 1297.408 kPa]}
      - {reference: PG37, range: [360 kPa, 1297.408 kPa]}
      - {reference: PG7601, transfers: distortion, range: [700 kPa, 7 MPa]}
    components:
      - {name: link, c1: 0.0933 Pa, c2: 3.847 ppm, k: 1,
         correlation_group: nist-V-series}
  - id: PG35-2006
    gauge: PG35
    date: 2006-04-01
    model: linear
    reported: {a0: 8.388724e-6, b1: 4.267e-12}
    crossfloats:
      - {reference: PG34, range: [360 kPa, 1297.408 kPa]}
      - {reference: PG37, range: [360 kPa, 1297.408 kPa]}
      - {reference: PG13, transfers: distortion, range: [700 kPa, 7 MPa]}
    components:
      - {name: link, c1: 1.1718 Pa, c2: 4.719 ppm, c3: 0.2126e-12, p_ave: 828704 Pa, k: 1,
         correlation_group: nist-V-series}
  - id: PG23-2007
    gauge: PG23
    date: 2007-03-01
    model: linear
    reported: {a0: 8.390295e-6, b1: -7.968e-13}
    crossfloats:
      - {reference: PG13, range: [700 kPa, 6.9 MPa]}
      - {reference: PG35, range: [700 kPa, 6.9 MPa]}
    components:
      - {name: link, c1: 1.169 Pa, c2: 3.111 ppm, c3: 0.262e-12, p_ave: 828704 Pa, k: 1,
         correlation_group: nist-D-series}
  - id: PG32-2007
    gauge: PG32
    date: 2007-03-01
    model: linear
    reported: {a0: 8.389404e-6, b1: -7.968e-13}
    crossfloats:
      - {reference: PG13, range: [700 kPa, 6.9 MPa]}
      - {reference: PG35, range: [700 kPa, 6.9 MPa]}
    components:
      - {name: link, c1: 1.169 Pa, c2: 3.155 ppm, c3: 0.262e-12, p_ave: 828704 Pa, k: 1,
         correlation_group: nist-D-series}
