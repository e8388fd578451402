title: The worked example of EURAMET cg-3, an oil balance to 500 MPa
description: |
  After EURAMET, "Calibration of Pressure Balances", cg-3 version 1.0, appendices B and C.

  Published: the 50 areas (B3), and every uncertainty, density, height and temperature (B4).

  Worked backwards: the guide gives areas and no loads. The pieces here are nominal, and each trim
  is the one that gives the published area by the guide's equation B.1. So the fit and the budget
  are a test of this software, and the reduction of the loads is not.

  Assumed: the date, standard gravity, a reference temperature of 20 °C, and weighing in air of
  0.8 kg/m³, which gives the guide's difference of 0.4 kg/m³.

gauges:
  - id: CG3-B
    name: Oil-operated balance of cg-3, appendix B
    role: customer
    medium: liquid
    range: [50 MPa, 500 MPa]
    t_ref: 20
    thermal_expansion: {value: 9.0e-6, U: 10 %, k: 2}
    owner: EURAMET cg-3 example

mass_sets:
  - id: CG3-MS
    date: 2011-03-01
    basis: true-mass
    air_density_at_weighing: 0.8
    pieces:
      - {id: piston, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2},
         always_loaded: true}
      - {id: W1, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2}}
      - {id: W2, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2}}
      - {id: W3, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2}}
      - {id: W4, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2}}
      - {id: W5, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2}}
      - {id: W6, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2}}
      - {id: W7, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2}}
      - {id: W8, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2}}
      - {id: W9, mass: {value: 10 kg, u: 2.6 ppm}, density: {value: 7920, U: 40, k: 2}}

calibrations:
  - id: CG3-B-2011
    gauge: CG3-B
    date: 2011-03-01
    model: linear
    type_a: single
    crossfloats:
      - stated_reference:
          name: reference balance
          uncertainty: {c1: 100 Pa, c2: 40 ppm, c4: 2.0e-7 /MPa, k: 2}
          includes_gravity: true
        mode: gauge
        mass_sets: {test: CG3-MS}
        gravity: {value: 9.80665, U: 40 ppm, k: 3}
        reference_above_test: {value: 5 cm, U: 2 mm, k: 2}
        fluid:
          density: {value: 915, U: 2 %, k: 2}
          surface_tension: {value: 31.2 mN/m, U: 10 %, k: 2}
        u_temperature: {limits: 0.5}
        u_air_density: {U: 0.006, k: 2}
        tilt: {test: {value: 0, limits: 5.8e-4}}
        observations:
          # Series 1
          - {air_density: 1.2, reference_pressure: 50 MPa,
             test: {pieces: [], trim: 0.438273 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 100 MPa,
             test: {pieces: [W1], trim: 2.148982 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 150 MPa,
             test: {pieces: [W1, W2], trim: 5.083557 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 200 MPa,
             test: {pieces: [W1, W2, W3], trim: 8.915631 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 250 MPa,
             test: {pieces: [W1, W2, W3, W4], trim: 13.650306 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 300 MPa,
             test: {pieces: [W1, W2, W3, W4, W5], trim: 19.333476 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 350 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6], trim: 25.934545 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 400 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7], trim: 33.463712 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 450 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8], trim: 41.905678 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 500 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8, W9], trim: 51.602106 g, temperature: 22}}
          # Series 2
          - {air_density: 1.2, reference_pressure: 50 MPa,
             test: {pieces: [], trim: 0.377079 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 100 MPa,
             test: {pieces: [W1], trim: 2.097988 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 150 MPa,
             test: {pieces: [W1, W2], trim: 4.945872 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 200 MPa,
             test: {pieces: [W1, W2, W3], trim: 8.793245 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 250 MPa,
             test: {pieces: [W1, W2, W3, W4], trim: 13.522820 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 300 MPa,
             test: {pieces: [W1, W2, W3, W4, W5], trim: 19.302880 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 350 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6], trim: 25.970241 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 400 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7], trim: 33.463712 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 450 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8], trim: 41.905678 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 500 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8, W9], trim: 51.602106 g, temperature: 22}}
          # Series 3
          - {air_density: 1.2, reference_pressure: 50 MPa,
             test: {pieces: [], trim: 0.494367 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 100 MPa,
             test: {pieces: [W1], trim: 2.220375 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 150 MPa,
             test: {pieces: [W1, W2], trim: 5.068258 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 200 MPa,
             test: {pieces: [W1, W2, W3], trim: 8.793245 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 250 MPa,
             test: {pieces: [W1, W2, W3, W4], trim: 13.624809 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 300 MPa,
             test: {pieces: [W1, W2, W3, W4, W5], trim: 19.394670 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 350 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6], trim: 25.827457 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 400 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7], trim: 33.382121 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 450 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8], trim: 41.676203 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 500 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8, W9], trim: 51.143156 g, temperature: 22}}
          # Series 4
          - {air_density: 1.2, reference_pressure: 50 MPa,
             test: {pieces: [], trim: 0.473969 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 100 MPa,
             test: {pieces: [W1], trim: 2.097988 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 150 MPa,
             test: {pieces: [W1, W2], trim: 4.945872 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 200 MPa,
             test: {pieces: [W1, W2, W3], trim: 8.691256 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 250 MPa,
             test: {pieces: [W1, W2, W3, W4], trim: 13.573815 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 300 MPa,
             test: {pieces: [W1, W2, W3, W4, W5], trim: 19.211090 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 350 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6], trim: 25.720369 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 400 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7], trim: 33.218939 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 450 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8], trim: 41.538518 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 500 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8, W9], trim: 51.245145 g, temperature: 22}}
          # Series 5
          - {air_density: 1.2, reference_pressure: 50 MPa,
             test: {pieces: [], trim: 0.504566 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 100 MPa,
             test: {pieces: [W1], trim: 2.148982 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 150 MPa,
             test: {pieces: [W1, W2], trim: 5.022363 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 200 MPa,
             test: {pieces: [W1, W2, W3], trim: 8.772847 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 250 MPa,
             test: {pieces: [W1, W2, W3, W4], trim: 13.624809 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 300 MPa,
             test: {pieces: [W1, W2, W3, W4, W5], trim: 19.149896 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 350 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6], trim: 25.684673 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 400 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7], trim: 33.014961 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 450 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8], trim: 41.217253 g, temperature: 22}}
          - {air_density: 1.2, reference_pressure: 500 MPa,
             test: {pieces: [W1, W2, W3, W4, W5, W6, W7, W8, W9], trim: 50.276251 g, temperature: 22}}
