# The inputs of published budgets, as a scale document. Each crossfloat is one published point,
# entered twice so that it can be fitted. A row that a publication gives without its inputs, or by
# a formula of its own, is a component.
title: Inputs of published budgets

gauges:
  - {id: nist-reference, role: primary, medium: gas, range: [20 kPa, 1 MPa], t_ref: 23,
     thermal_expansion: {value: 8.75e-6, u: 3.0e-8}}
  - {id: nist-test, role: secondary, medium: gas, range: [20 kPa, 300 kPa], t_ref: 23,
     thermal_expansion: {value: 9.10e-6, u: 5.25e-7}}
  - {id: sim-gas-reference, role: secondary, medium: gas, range: [35 kPa, 1.4 MPa], t_ref: 23,
     thermal_expansion: {value: 9.10e-6, u: 5.25e-7}}
  - {id: sim-gas-test, role: customer, medium: gas, range: [35 kPa, 1.4 MPa], t_ref: 23,
     thermal_expansion: {value: 9.10e-6, u: 5.25e-7}}
  - {id: sim-oil-reference, role: secondary, medium: liquid, range: [1 MPa, 26 MPa], t_ref: 23,
     thermal_expansion: {value: 9.10e-6, u: 5.25e-7}, circumference: {value: 3.25e-2, u: 3.25e-5}}
  - {id: sim-oil-test, role: customer, medium: liquid, range: [1 MPa, 26 MPa], t_ref: 23,
     thermal_expansion: {value: 9.10e-6, u: 5.25e-7}, circumference: {value: 3.25e-2, u: 3.25e-5}}
  - {id: sim-absolute, role: secondary, medium: gas, range: [10 kPa, 150 kPa], t_ref: 23,
     thermal_expansion: {value: 1.46e-5, u: 8.40e-7}}
  - {id: sim-transducer, role: customer, instrument: transducer, medium: gas, range: [0, 150 kPa],
     t_ref: 23}
  # Piston and cylinder each have limits of 2.28e-7 /K, which Kolb takes as independent.
  - {id: kolb, role: secondary, medium: gas, range: [14 kPa, 350 kPa], t_ref: 23,
     thermal_expansion: {value: 9.10e-6, u: 1.8616e-7}}
  # NIMT has one row for the expansion of both gauges, which stands here with the test gauge.
  - {id: nimt-reference, role: primary, medium: gas, range: [60 kPa, 350 kPa], t_ref: 20,
     thermal_expansion: 9.0e-6}
  - {id: nimt-test, role: secondary, medium: gas, range: [60 kPa, 350 kPa], t_ref: 20,
     thermal_expansion: {value: 9.0e-6, limits: 9.0e-7}, piston_volume: {value: 0, limits: 1 cm3}}
  - {id: ptb-reference, role: primary, medium: gas, range: [60 kPa, 1 MPa], t_ref: 20,
     thermal_expansion: {value: 9.0e-6, u: 9.0e-7}, piston_volume: {value: 0, u: 3 cm3}}
  - {id: ptb-test, role: secondary, medium: gas, range: [60 kPa, 351 kPa], t_ref: 20,
     thermal_expansion: {value: 9.0e-6, u: 5.0e-7}}

characterizations:
  - {gauge: nist-reference, date: 2000-01-01, a0: 1.0079497e-3,
     uncertainty: {c2: 3.0 ppm, c4: 1.12e-12, k: 1}}
  - {gauge: sim-gas-reference, date: 2000-01-01, a0: 8.397e-5, uncertainty: {c2: 4.323 ppm, k: 1}}
  - {gauge: sim-oil-reference, date: 2000-01-01, a0: 8.402e-5, uncertainty: {c2: 10.997 ppm, k: 1}}
  - {gauge: sim-absolute, date: 2000-01-01, a0: 3.357e-4, uncertainty: {c2: 5.600 ppm, k: 1}}
  - {gauge: kolb, date: 2000-01-01, a0: 3.357e-4, uncertainty: {c2: 5.690 ppm, k: 2}}
  - {gauge: nimt-reference, date: 2000-01-01, a0: 9.80528 cm2, b1: 4.2e-9 /kPa,
     uncertainty: {c2: 5.0 ppm, c4: 7.5e-10 /kPa, k: 1}}
  - {gauge: ptb-reference, date: 2000-01-01, a0: 9.804904 cm2, b1: 4.0e-9 /kPa,
     uncertainty: {c2: 1.68 ppm, c4: 1.47e-10 /kPa, k: 1}}

# Each air density at weighing gives the change of air that the publication assumes.
mass_sets:
  - id: nist-reference
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 1.17
    pieces:
      - {id: load, mass: {value: 30.9, u: 6.17e-5}, density: {value: 7840, u: 45.3}}
  - id: nist-test
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 1.17
    pieces:
      - {id: load, mass: {value: 10.3, u: 2.06e-5}, density: {value: 7800, u: 45.0}}
  - id: sim-gas-reference
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 1.15
    pieces:
      - {id: load, mass: {value: 1.714, u: 3.43e-6}, density: {value: 7800, u: 45.0}}
  - id: sim-gas-test
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 1.15
    pieces:
      - {id: load, mass: {value: 1.714, u: 3.43e-6}, density: {value: 7800, u: 45.0}}
  - id: sim-oil-reference
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 1.15
    pieces:
      - {id: load, mass: {value: 42.86, u: 1.24e-4}, density: {value: 7800, u: 45.0}}
  - id: sim-oil-test
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 1.15
    pieces:
      - {id: load, mass: {value: 42.85, u: 1.24e-4}, density: {value: 7800, u: 45.0}}
  - id: sim-absolute
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 1.18
    pieces:
      - {id: load, mass: {value: 3.425, u: 6.85e-6}, density: {value: 7800, u: 45.03}}
  # Kolb counts the whole buoyancy against the density, as if the weighing had been in vacuum.
  - id: kolb
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 0
    pieces:
      - {id: load, mass: {value: 11.82, U: 1.08e-6, k: 2}, density: {value: 7800, u: 11.59}}
      - {id: split, mass: {value: 11.82, U: 1.8 ppm, k: 2}, density: {value: 7800, u: 11.59}}
      - {id: correlated, mass: {value: 11.82, U: 5.0 ppm, k: 2}, density: {value: 7800, u: 11.59}}
  - id: nimt-reference
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 0.79
    pieces:
      - {id: 60kPa, mass: {value: 6, U: 3.0e-5, k: 2}, density: {value: 8000, limits: 50}}
      - {id: 350kPa, mass: {value: 35, U: 1.8e-4, k: 2}, density: {value: 8000, limits: 50}}
  - id: nimt-test
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 0.79
    pieces:
      - {id: 60kPa, mass: {value: 6, U: 3.0e-5, k: 2}, density: {value: 8000, limits: 50}}
      - {id: 350kPa, mass: {value: 35, U: 1.8e-4, k: 2}, density: {value: 8000, limits: 50}}
  # The uncertainty of PTB's base mass alone.
  - id: ptb-reference
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 1.2
    pieces:
      - {id: 60kPa, mass: {value: 6, u: 7.5 mg}, density: 7920}
      - {id: 350kPa, mass: {value: 35, u: 7.5 mg}, density: 7920}
  - id: ptb-test
    date: 2000-01-01
    basis: true-mass
    air_density_at_weighing: 1.2
    pieces:
      - {id: 60kPa, mass: {value: 6, u: 3.8 mg}, density: 7920}
      - {id: 350kPa, mass: {value: 35, u: 3.8 mg}, density: 7920}

calibrations:
  - id: nist-table2
    gauge: nist-test
    date: 2001-01-01
    model: constant
    components:
      - {name: low-pressure fit error, c1: 0.046 Pa, k: 1}
    crossfloats:
      - reference: nist-reference
        mode: gauge
        mass_sets: {reference: nist-reference, test: nist-test}
        gravity: {value: 9.80, u: 9.80e-6}
        reference_above_test: {value: 0.311, u: 0.002}
        fluid: {density: {value: 4.67, u: 0.0047}}
        u_temperature: 0.058
        u_air_density: 0.010
        u_equilibrium: 0.049 Pa
        observations:
          - {air_density: 1.18, reference: {pieces: [load], temperature: 22.5},
             test: {pieces: [load], temperature: 22.5}}
          - {air_density: 1.18, reference: {pieces: [load], temperature: 22.5},
             test: {pieces: [load], temperature: 22.5}}
  - id: sim-gas
    gauge: sim-gas-test
    date: 2001-01-01
    model: constant
    crossfloats:
      - reference: sim-gas-reference
        mode: gauge
        mass_sets: {reference: sim-gas-reference, test: sim-gas-test}
        gravity: {value: 9.801011, u: 2.0e-6}
        reference_above_test: {value: -0.02, u: 0.001}
        fluid: {density: {value: 3.51, u: 3.51e-3}}
        u_temperature: 0.058
        u_air_density: 0.03
        u_equilibrium: 0.12 Pa
        observations:
          - {air_density: 1.18, reference: {pieces: [load], temperature: 22.5},
             test: {pieces: [load], temperature: 22.5}}
          - {air_density: 1.18, reference: {pieces: [load], temperature: 22.5},
             test: {pieces: [load], temperature: 22.5}}
  - id: sim-oil
    gauge: sim-oil-test
    date: 2001-01-01
    model: constant
    crossfloats:
      - reference: sim-oil-reference
        mode: gauge
        mass_sets: {reference: sim-oil-reference, test: sim-oil-test}
        gravity: {value: 9.801011, u: 2.0e-6}
        reference_above_test: {value: -0.05, u: 0.001}
        fluid: {density: {value: 857.8, u: 9.91}, surface_tension: {value: 0.0306, u: 1.77e-3}}
        u_temperature: 0.058
        u_air_density: 0.03
        u_equilibrium: 5.83 Pa
        observations:
          - {air_density: 1.18, reference: {pieces: [load], temperature: 23.5},
             test: {pieces: [load], temperature: 23.5}}
          - {air_density: 1.18, reference: {pieces: [load], temperature: 23.5},
             test: {pieces: [load], temperature: 23.5}}
  # The limits of u_equilibrium are the sensitivity masses, 5 and 10 mg, as pressures. NIMT's
  # sensitivity to the expansion coefficient implies 22.35 °C.
  - id: nimt-60kPa
    gauge: nimt-test
    date: 2001-01-01
    model: constant
    components:
      - {name: air density on one load, c2: 0.367 ppm, k: 1}
    crossfloats:
      - reference: nimt-reference
        mode: gauge
        mass_sets: {reference: nimt-reference, test: nimt-test}
        gravity: {value: 9.783124, u: 4.9e-6}
        reference_above_test: {value: 0, limits: 2 mm}
        fluid: nitrogen
        tilt: {test: {value: 0, limits: 4.0e-4}}
        u_temperature: {limits: 0.25}
        u_equilibrium: {limits: 0.0499 Pa}
        observations:
          - {air_density: 1.19, reference: {pieces: [60kPa], temperature: 21.2},
             test: {pieces: [60kPa], temperature: 22.35}}
          - {air_density: 1.19, reference: {pieces: [60kPa], temperature: 21.2},
             test: {pieces: [60kPa], temperature: 22.35}}
  - id: nimt-350kPa
    gauge: nimt-test
    date: 2001-01-01
    model: constant
    components:
      - {name: air density on one load, c2: 0.367 ppm, k: 1}
    crossfloats:
      - reference: nimt-reference
        mode: gauge
        mass_sets: {reference: nimt-reference, test: nimt-test}
        gravity: {value: 9.783124, u: 4.9e-6}
        reference_above_test: {value: 0, limits: 2 mm}
        fluid: nitrogen
        tilt: {test: {value: 0, limits: 4.0e-4}}
        u_temperature: {limits: 0.25}
        u_equilibrium: {limits: 0.0998 Pa}
        observations:
          - {air_density: 1.19, reference: {pieces: [350kPa], temperature: 21.2},
             test: {pieces: [350kPa], temperature: 22.35}}
          - {air_density: 1.19, reference: {pieces: [350kPa], temperature: 21.2},
             test: {pieces: [350kPa], temperature: 22.35}}
  - id: ptb-60kPa
    gauge: ptb-test
    date: 2001-01-01
    model: constant
    components:
      - {name: gravity gradient, c2: 0.16 ppm, k: 1}
      - {name: cell scatter, c2: 3.5 ppm, k: 1}
      - {name: base mass density standard, c2: 0.27 ppm, k: 1}
      - {name: base mass density transfer, c2: 0.15 ppm, k: 1}
      - {name: added mass standard, c2: 0.42 ppm, k: 1}
      - {name: added mass transfer, c2: 0.69 ppm, k: 1}
      - {name: added mass density standard, c2: 0.32 ppm, k: 1}
      - {name: added mass density transfer, c2: 0.32 ppm, k: 1}
    crossfloats:
      - reference: ptb-reference
        mode: gauge
        mass_sets: {reference: ptb-reference, test: ptb-test}
        gravity: {value: 9.812533, u: 5.2e-6}
        reference_above_test: {value: -20.45 mm, u: 0.37 mm}
        fluid: nitrogen
        tilt: {reference: {value: 0, u: 1.0e-3}, test: {value: 0, u: 1.0e-3}}
        u_temperature: 0.1
        u_equilibrium: 0.08 Pa
        observations:
          - {air_density: 1.19, reference: {pieces: [60kPa], temperature: 19.86},
             test: {pieces: [60kPa], temperature: 21.1}}
          - {air_density: 1.19, reference: {pieces: [60kPa], temperature: 19.86},
             test: {pieces: [60kPa], temperature: 21.1}}
  - id: ptb-350kPa
    gauge: ptb-test
    date: 2001-01-01
    model: constant
    components:
      - {name: gravity gradient, c2: 0.16 ppm, k: 1}
      - {name: cell scatter, c2: 0.63 ppm, k: 1}
      - {name: base mass density standard, c2: 0.045 ppm, k: 1}
      - {name: base mass density transfer, c2: 0.026 ppm, k: 1}
      - {name: added mass standard, c2: 0.42 ppm, k: 1}
      - {name: added mass transfer, c2: 0.79 ppm, k: 1}
      - {name: added mass density standard, c2: 0.44 ppm, k: 1}
      - {name: added mass density transfer, c2: 0.4 ppm, k: 1}
    crossfloats:
      - reference: ptb-reference
        mode: gauge
        mass_sets: {reference: ptb-reference, test: ptb-test}
        gravity: {value: 9.812533, u: 5.2e-6}
        reference_above_test: {value: -20.45 mm, u: 0.37 mm}
        fluid: nitrogen
        tilt: {reference: {value: 0, u: 1.0e-3}, test: {value: 0, u: 1.0e-3}}
        u_temperature: 0.1
        u_equilibrium: 0.08 Pa
        observations:
          - {air_density: 1.19, reference: {pieces: [350kPa], temperature: 19.88},
             test: {pieces: [350kPa], temperature: 21.1}}
          - {air_density: 1.19, reference: {pieces: [350kPa], temperature: 19.88},
             test: {pieces: [350kPa], temperature: 21.1}}

# The readings are simulated, as the publication gives the reference's budget alone.
pressure_calibrations:
  - id: sim-transducer
    gauge: sim-transducer
    date: 2001-01-01
    method: transducer
    reference: sim-absolute
    mass_set: sim-absolute
    mode: absolute
    gravity: {value: 9.801011, u: 2.0e-6}
    reference_above_test: {value: -0.20, u: 8.2e-4}
    fluid: {gas: nitrogen, u_density: 0.1 %}
    u_temperature: 0.0577
    u_residual_pressure: 0.010 Pa
    degree: 0
    observations:
      - {reading: 100 kPa, reference: {pieces: [load], temperature: 22.5, residual_pressure: 2}}
      - {reading: 100 kPa, reference: {pieces: [load], temperature: 22.5, residual_pressure: 2}}
