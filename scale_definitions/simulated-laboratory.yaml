title: Simulated laboratory
description: Every gauge, owner and measurement here is simulated. Seed 1, 15 years, depth 4, 305 calibrations.
gauges:
- id: SIM-P1
  name: Simulated gas primary
  role: primary
  medium: gas
  range: [100000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 240
- id: SIM-P2
  name: Simulated oil primary
  role: primary
  medium: liquid
  range: [5000000.0, 100000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 240
- id: SIM-G1A
  name: Simulated gas standard, level 1
  role: secondary
  medium: gas
  range: [100000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-G1B
  name: Simulated gas standard, level 1
  role: secondary
  medium: gas
  range: [100000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-G2A
  name: Simulated gas standard, level 2
  role: secondary
  medium: gas
  range: [200000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-G2B
  name: Simulated gas standard, level 2
  role: secondary
  medium: gas
  range: [200000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-G3A
  name: Simulated gas standard, level 3
  role: secondary
  medium: gas
  range: [350000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-G3B
  name: Simulated gas standard, level 3
  role: secondary
  medium: gas
  range: [350000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-O2A
  name: Simulated oil standard, level 2
  role: secondary
  medium: liquid
  range: [2000000.0, 100000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-O2B
  name: Simulated oil standard, level 2
  role: secondary
  medium: liquid
  range: [2000000.0, 100000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-O3A
  name: Simulated oil standard, level 3
  role: secondary
  medium: liquid
  range: [5000000.0, 100000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-O3B
  name: Simulated oil standard, level 3
  role: secondary
  medium: liquid
  range: [5000000.0, 100000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pressure Laboratory
  calibration_interval: 36
- id: SIM-C001
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Aerospace
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C002
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Aerospace
  calibration_interval: 60
  tolerance: 2.5e-05
- id: SIM-C003
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [5000000.0, 32000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Aerospace
  calibration_interval: 36
  tolerance: 5.0e-05
- id: SIM-C004
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 3500000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Aerospace
  calibration_interval: 36
  tolerance: 2.5e-05
- id: SIM-C005
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pipelines
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C006
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [6000000.0, 60000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pipelines
  calibration_interval: 60
  tolerance: 5.0e-05
- id: SIM-C007
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 3500000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pipelines
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C008
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pipelines
  calibration_interval: 60
  tolerance: 2.5e-05
- id: SIM-C009
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [6000000.0, 60000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Instruments
  calibration_interval: 60
  tolerance: 5.0e-05
- id: SIM-C010
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 3500000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Instruments
  calibration_interval: 36
  tolerance: 2.5e-05
- id: SIM-C011
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 3500000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Instruments
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C012
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [5000000.0, 32000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Instruments
  calibration_interval: 60
  tolerance: 5.0e-05
- id: SIM-C013
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Turbines
  calibration_interval: 48
  tolerance: 2.5e-05
- id: SIM-C014
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Turbines
  calibration_interval: 48
  tolerance: 2.5e-05
- id: SIM-C015
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [6000000.0, 60000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Turbines
  calibration_interval: 24
  tolerance: 5.0e-05
- id: SIM-C016
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Turbines
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C017
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 3500000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Hydraulics
  calibration_interval: 36
  tolerance: 2.5e-05
- id: SIM-C018
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [6000000.0, 60000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Hydraulics
  calibration_interval: 60
  tolerance: 5.0e-05
- id: SIM-C019
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Hydraulics
  calibration_interval: 36
  tolerance: 2.5e-05
- id: SIM-C020
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Hydraulics
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C021
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [6000000.0, 60000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pharma
  calibration_interval: 48
  tolerance: 5.0e-05
- id: SIM-C022
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pharma
  calibration_interval: 60
  tolerance: 2.5e-05
- id: SIM-C023
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 3500000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pharma
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C024
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [6000000.0, 60000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Pharma
  calibration_interval: 60
  tolerance: 5.0e-05
- id: SIM-C025
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Refinery
  calibration_interval: 60
  tolerance: 2.5e-05
- id: SIM-C026
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Refinery
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C027
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [6000000.0, 60000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Refinery
  calibration_interval: 60
  tolerance: 5.0e-05
- id: SIM-C028
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Refinery
  calibration_interval: 48
  tolerance: 2.5e-05
- id: SIM-C029
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Gas Meters
  calibration_interval: 60
  tolerance: 2.5e-05
- id: SIM-C030
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [10000000.0, 100000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Gas Meters
  calibration_interval: 24
  tolerance: 5.0e-05
- id: SIM-C031
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Gas Meters
  calibration_interval: 36
  tolerance: 2.5e-05
- id: SIM-C032
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Gas Meters
  calibration_interval: 36
  tolerance: 2.5e-05
- id: SIM-C033
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [5000000.0, 32000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Test House
  calibration_interval: 24
  tolerance: 5.0e-05
- id: SIM-C034
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 3500000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Test House
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C035
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Test House
  calibration_interval: 48
  tolerance: 2.5e-05
- id: SIM-C036
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [6000000.0, 60000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Test House
  calibration_interval: 24
  tolerance: 5.0e-05
- id: SIM-C037
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Shipyard
  calibration_interval: 24
  tolerance: 2.5e-05
- id: SIM-C038
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Shipyard
  calibration_interval: 60
  tolerance: 2.5e-05
- id: SIM-C039
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [5000000.0, 32000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Shipyard
  calibration_interval: 36
  tolerance: 5.0e-05
- id: SIM-C040
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Shipyard
  calibration_interval: 48
  tolerance: 2.5e-05
- id: SIM-C041
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Railways
  calibration_interval: 48
  tolerance: 2.5e-05
- id: SIM-C042
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [10000000.0, 100000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Railways
  calibration_interval: 36
  tolerance: 5.0e-05
- id: SIM-C043
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Railways
  calibration_interval: 36
  tolerance: 2.5e-05
- id: SIM-C044
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 1400000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Railways
  calibration_interval: 60
  tolerance: 2.5e-05
- id: SIM-C045
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [5000000.0, 32000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Valves
  calibration_interval: 24
  tolerance: 5.0e-05
- id: SIM-C046
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Valves
  calibration_interval: 48
  tolerance: 2.5e-05
- id: SIM-C047
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [350000.0, 3500000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Valves
  calibration_interval: 48
  tolerance: 2.5e-05
- id: SIM-C048
  name: Simulated oil pressure balance
  role: customer
  medium: liquid
  range: [6000000.0, 60000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Valves
  calibration_interval: 60
  tolerance: 5.0e-05
- id: SIM-C049
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Aerospace 2
  calibration_interval: 36
  tolerance: 2.5e-05
- id: SIM-C050
  name: Simulated gas pressure balance
  role: customer
  medium: gas
  range: [700000.0, 7000000.0]
  t_ref: 20
  thermal_expansion: {value: 9.1e-06, u: 2.0e-07}
  owner: Simulated Aerospace 2
  calibration_interval: 36
  tolerance: 2.5e-05
characterizations:
- id: SIM-P1-201106
  gauge: SIM-P1
  date: 2011-06-01
  a0: 0.000196117803
  b1: 1.4398e-12
  uncertainty: {c2: 3.0e-06, c4: 2.0e-13, k: 1}
- id: SIM-P2-201106
  gauge: SIM-P2
  date: 2011-06-01
  a0: 1.40022909e-05
  b1: 4.2807e-13
  uncertainty: {c2: 1.5e-05, c4: 6.0e-14, k: 1}
calibrations:
- id: SIM-G1A-201106
  gauge: SIM-G1A
  date: 2011-06-02
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250016264}
    - {p: 867000.0, ratio: 0.250016365}
    - {p: 1633000.0, ratio: 0.250017089}
    - {p: 2400000.0, ratio: 0.250017538}
    - {p: 3167000.0, ratio: 0.250018141}
    - {p: 3933000.0, ratio: 0.250018572}
    - {p: 4700000.0, ratio: 0.250019211}
    - {p: 5467000.0, ratio: 0.250019548}
    - {p: 6233000.0, ratio: 0.250020094}
    - {p: 7000000.0, ratio: 0.250020673}
- id: SIM-G1B-201106
  gauge: SIM-G1B
  date: 2011-06-02
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250023103}
    - {p: 867000.0, ratio: 0.250023835}
    - {p: 1633000.0, ratio: 0.250023657}
    - {p: 2400000.0, ratio: 0.250023893}
    - {p: 3167000.0, ratio: 0.25002401}
    - {p: 3933000.0, ratio: 0.250023996}
    - {p: 4700000.0, ratio: 0.250023925}
    - {p: 5467000.0, ratio: 0.250024422}
    - {p: 6233000.0, ratio: 0.250024336}
    - {p: 7000000.0, ratio: 0.250024624}
- id: SIM-G2A-201106
  gauge: SIM-G2A
  date: 2011-06-03
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.399851988}
    - {p: 956000.0, ratio: 0.399851689}
    - {p: 1711000.0, ratio: 0.399852152}
    - {p: 2467000.0, ratio: 0.399851357}
    - {p: 3222000.0, ratio: 0.399851957}
    - {p: 3978000.0, ratio: 0.399851283}
    - {p: 4733000.0, ratio: 0.399850907}
    - {p: 5489000.0, ratio: 0.399851019}
    - {p: 6244000.0, ratio: 0.399850915}
    - {p: 7000000.0, ratio: 0.399850796}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.39983931}
    - {p: 956000.0, ratio: 0.399839999}
    - {p: 1711000.0, ratio: 0.399839651}
    - {p: 2467000.0, ratio: 0.399840549}
    - {p: 3222000.0, ratio: 0.399841096}
    - {p: 3978000.0, ratio: 0.399842073}
    - {p: 4733000.0, ratio: 0.399841636}
    - {p: 5489000.0, ratio: 0.399842512}
    - {p: 6244000.0, ratio: 0.399842797}
    - {p: 7000000.0, ratio: 0.399843391}
- id: SIM-G2B-201106
  gauge: SIM-G2B
  date: 2011-06-03
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.399941206}
    - {p: 956000.0, ratio: 0.399940544}
    - {p: 1711000.0, ratio: 0.399940759}
    - {p: 2467000.0, ratio: 0.399940997}
    - {p: 3222000.0, ratio: 0.399940957}
    - {p: 3978000.0, ratio: 0.399940687}
    - {p: 4733000.0, ratio: 0.399941066}
    - {p: 5489000.0, ratio: 0.399940603}
    - {p: 6244000.0, ratio: 0.399941286}
    - {p: 7000000.0, ratio: 0.39994092}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.399928101}
    - {p: 956000.0, ratio: 0.399928635}
    - {p: 1711000.0, ratio: 0.399929395}
    - {p: 2467000.0, ratio: 0.399930245}
    - {p: 3222000.0, ratio: 0.399930433}
    - {p: 3978000.0, ratio: 0.399931021}
    - {p: 4733000.0, ratio: 0.399931893}
    - {p: 5489000.0, ratio: 0.399932187}
    - {p: 6244000.0, ratio: 0.399932632}
    - {p: 7000000.0, ratio: 0.399933884}
- id: SIM-O2A-201106
  gauge: SIM-O2A
  date: 2011-06-03
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.199967238}
    - {p: 2556000.0, ratio: 0.19996727}
    - {p: 3111000.0, ratio: 0.199966634}
    - {p: 3667000.0, ratio: 0.199966667}
    - {p: 4222000.0, ratio: 0.19996579}
    - {p: 4778000.0, ratio: 0.199965497}
    - {p: 5333000.0, ratio: 0.199965179}
    - {p: 5889000.0, ratio: 0.199964816}
    - {p: 6444000.0, ratio: 0.199964573}
    - {p: 7000000.0, ratio: 0.19996449}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.199961997}
    - {p: 2556000.0, ratio: 0.199961349}
    - {p: 3111000.0, ratio: 0.199961803}
    - {p: 3667000.0, ratio: 0.199961403}
    - {p: 4222000.0, ratio: 0.199961642}
    - {p: 4778000.0, ratio: 0.1999611}
    - {p: 5333000.0, ratio: 0.199960817}
    - {p: 5889000.0, ratio: 0.199961083}
    - {p: 6444000.0, ratio: 0.199960919}
    - {p: 7000000.0, ratio: 0.199960535}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700252923}
    - {p: 15556000.0, ratio: 0.700256218}
    - {p: 26111000.0, ratio: 0.700259477}
    - {p: 36667000.0, ratio: 0.700260868}
    - {p: 47222000.0, ratio: 0.700264385}
    - {p: 57778000.0, ratio: 0.700268532}
    - {p: 68333000.0, ratio: 0.70027179}
    - {p: 78889000.0, ratio: 0.700274217}
    - {p: 89444000.0, ratio: 0.700276263}
    - {p: 100000000.0, ratio: 0.700281956}
- id: SIM-O2B-201106
  gauge: SIM-O2B
  date: 2011-06-03
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.199964566}
    - {p: 2556000.0, ratio: 0.199964133}
    - {p: 3111000.0, ratio: 0.199963783}
    - {p: 3667000.0, ratio: 0.199963405}
    - {p: 4222000.0, ratio: 0.19996301}
    - {p: 4778000.0, ratio: 0.199962307}
    - {p: 5333000.0, ratio: 0.199962215}
    - {p: 5889000.0, ratio: 0.19996196}
    - {p: 6444000.0, ratio: 0.199961693}
    - {p: 7000000.0, ratio: 0.19996132}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.199958308}
    - {p: 2556000.0, ratio: 0.199958309}
    - {p: 3111000.0, ratio: 0.199958273}
    - {p: 3667000.0, ratio: 0.199958202}
    - {p: 4222000.0, ratio: 0.199957934}
    - {p: 4778000.0, ratio: 0.1999576}
    - {p: 5333000.0, ratio: 0.199957639}
    - {p: 5889000.0, ratio: 0.199957897}
    - {p: 6444000.0, ratio: 0.199957713}
    - {p: 7000000.0, ratio: 0.199957746}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700240475}
    - {p: 15556000.0, ratio: 0.700246078}
    - {p: 26111000.0, ratio: 0.700251496}
    - {p: 36667000.0, ratio: 0.700253412}
    - {p: 47222000.0, ratio: 0.700258462}
    - {p: 57778000.0, ratio: 0.700262283}
    - {p: 68333000.0, ratio: 0.700269009}
    - {p: 78889000.0, ratio: 0.700272327}
    - {p: 89444000.0, ratio: 0.700276127}
    - {p: 100000000.0, ratio: 0.700281045}
- id: SIM-G3A-201106
  gauge: SIM-G3A
  date: 2011-06-04
  model: linear
  components:
  - {name: crossfloat, c1: 0.35, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427952724}
    - {p: 1089000.0, ratio: 0.427953079}
    - {p: 1828000.0, ratio: 0.427953102}
    - {p: 2567000.0, ratio: 0.427953745}
    - {p: 3306000.0, ratio: 0.427954258}
    - {p: 4044000.0, ratio: 0.427954012}
    - {p: 4783000.0, ratio: 0.427954452}
    - {p: 5522000.0, ratio: 0.427954381}
    - {p: 6261000.0, ratio: 0.427955067}
    - {p: 7000000.0, ratio: 0.427955607}
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427856386}
    - {p: 1089000.0, ratio: 0.427856765}
    - {p: 1828000.0, ratio: 0.427857261}
    - {p: 2567000.0, ratio: 0.427857054}
    - {p: 3306000.0, ratio: 0.427857051}
    - {p: 4044000.0, ratio: 0.427856558}
    - {p: 4783000.0, ratio: 0.427857105}
    - {p: 5522000.0, ratio: 0.42785744}
    - {p: 6261000.0, ratio: 0.427857633}
    - {p: 7000000.0, ratio: 0.427857489}
- id: SIM-G3B-201106
  gauge: SIM-G3B
  date: 2011-06-04
  model: linear
  components:
  - {name: crossfloat, c1: 0.35, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427946395}
    - {p: 1089000.0, ratio: 0.427946477}
    - {p: 1828000.0, ratio: 0.427946797}
    - {p: 2567000.0, ratio: 0.427946216}
    - {p: 3306000.0, ratio: 0.427945632}
    - {p: 4044000.0, ratio: 0.427946043}
    - {p: 4783000.0, ratio: 0.427945002}
    - {p: 5522000.0, ratio: 0.42794548}
    - {p: 6261000.0, ratio: 0.427944799}
    - {p: 7000000.0, ratio: 0.427944694}
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427850794}
    - {p: 1089000.0, ratio: 0.427850405}
    - {p: 1828000.0, ratio: 0.427850246}
    - {p: 2567000.0, ratio: 0.427849488}
    - {p: 3306000.0, ratio: 0.427848957}
    - {p: 4044000.0, ratio: 0.427848426}
    - {p: 4783000.0, ratio: 0.427847778}
    - {p: 5522000.0, ratio: 0.427847523}
    - {p: 6261000.0, ratio: 0.427847505}
    - {p: 7000000.0, ratio: 0.427847016}
- id: SIM-O3A-201106
  gauge: SIM-O3A
  date: 2011-06-04
  model: linear
  components:
  - {name: crossfloat, c1: 5.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 0.500085639}
    - {p: 15556000.0, ratio: 0.500087903}
    - {p: 26111000.0, ratio: 0.500089328}
    - {p: 36667000.0, ratio: 0.500091055}
    - {p: 47222000.0, ratio: 0.500092003}
    - {p: 57778000.0, ratio: 0.500094001}
    - {p: 68333000.0, ratio: 0.500095075}
    - {p: 78889000.0, ratio: 0.500094982}
    - {p: 89444000.0, ratio: 0.500098086}
    - {p: 100000000.0, ratio: 0.500098571}
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 0.50009294}
    - {p: 15556000.0, ratio: 0.500093456}
    - {p: 26111000.0, ratio: 0.500093745}
    - {p: 36667000.0, ratio: 0.500093056}
    - {p: 47222000.0, ratio: 0.500093873}
    - {p: 57778000.0, ratio: 0.500095031}
    - {p: 68333000.0, ratio: 0.500096087}
    - {p: 78889000.0, ratio: 0.500096062}
    - {p: 89444000.0, ratio: 0.500098655}
    - {p: 100000000.0, ratio: 0.500098312}
- id: SIM-O3B-201106
  gauge: SIM-O3B
  date: 2011-06-04
  model: linear
  components:
  - {name: crossfloat, c1: 5.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 0.500286585}
    - {p: 15556000.0, ratio: 0.500285362}
    - {p: 26111000.0, ratio: 0.50028393}
    - {p: 36667000.0, ratio: 0.500282838}
    - {p: 47222000.0, ratio: 0.500282055}
    - {p: 57778000.0, ratio: 0.500279201}
    - {p: 68333000.0, ratio: 0.50027908}
    - {p: 78889000.0, ratio: 0.500278292}
    - {p: 89444000.0, ratio: 0.500275495}
    - {p: 100000000.0, ratio: 0.50027489}
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 0.500293123}
    - {p: 15556000.0, ratio: 0.500290507}
    - {p: 26111000.0, ratio: 0.50028958}
    - {p: 36667000.0, ratio: 0.500286627}
    - {p: 47222000.0, ratio: 0.500285323}
    - {p: 57778000.0, ratio: 0.500282695}
    - {p: 68333000.0, ratio: 0.500280092}
    - {p: 78889000.0, ratio: 0.500278243}
    - {p: 89444000.0, ratio: 0.500275657}
    - {p: 100000000.0, ratio: 0.500272708}
- id: SIM-C045-201106
  gauge: SIM-C045
  date: 2011-06-09
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.662093691}
    - {p: 8000000.0, ratio: 1.662102077}
    - {p: 11000000.0, ratio: 1.662097846}
    - {p: 14000000.0, ratio: 1.662101541}
    - {p: 17000000.0, ratio: 1.66210287}
    - {p: 20000000.0, ratio: 1.662103016}
    - {p: 23000000.0, ratio: 1.662102148}
    - {p: 26000000.0, ratio: 1.662101716}
    - {p: 29000000.0, ratio: 1.662103848}
    - {p: 32000000.0, ratio: 1.662101234}
- id: SIM-C034-201106
  gauge: SIM-C034
  date: 2011-06-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.857069293}
    - {p: 700000.0, ratio: 0.857074718}
    - {p: 1050000.0, ratio: 0.857070781}
    - {p: 1400000.0, ratio: 0.85707328}
    - {p: 1750000.0, ratio: 0.857073684}
    - {p: 2100000.0, ratio: 0.857075582}
    - {p: 2450000.0, ratio: 0.857072187}
    - {p: 2800000.0, ratio: 0.857069857}
    - {p: 3150000.0, ratio: 0.857074955}
    - {p: 3500000.0, ratio: 0.857074124}
- id: SIM-C042-201107
  gauge: SIM-C042
  date: 2011-07-11
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 10000000.0, ratio: 0.821804116}
    - {p: 20000000.0, ratio: 0.821804119}
    - {p: 30000000.0, ratio: 0.821804489}
    - {p: 40000000.0, ratio: 0.82180509}
    - {p: 50000000.0, ratio: 0.821806644}
    - {p: 60000000.0, ratio: 0.821806342}
    - {p: 70000000.0, ratio: 0.821806161}
    - {p: 80000000.0, ratio: 0.821806722}
    - {p: 90000000.0, ratio: 0.821806549}
    - {p: 100000000.0, ratio: 0.821808301}
- id: SIM-C033-201107
  gauge: SIM-C033
  date: 2011-07-12
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.662057603}
    - {p: 8000000.0, ratio: 1.662059346}
    - {p: 11000000.0, ratio: 1.662045567}
    - {p: 14000000.0, ratio: 1.662049592}
    - {p: 17000000.0, ratio: 1.66203311}
    - {p: 20000000.0, ratio: 1.662040765}
    - {p: 23000000.0, ratio: 1.66204205}
    - {p: 26000000.0, ratio: 1.662037539}
    - {p: 29000000.0, ratio: 1.662056137}
    - {p: 32000000.0, ratio: 1.662032039}
- id: SIM-C001-201107
  gauge: SIM-C001
  date: 2011-07-18
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283870533}
    - {p: 467000.0, ratio: 4.283867155}
    - {p: 583000.0, ratio: 4.283874025}
    - {p: 700000.0, ratio: 4.283868647}
    - {p: 817000.0, ratio: 4.283877368}
    - {p: 933000.0, ratio: 4.283873228}
    - {p: 1050000.0, ratio: 4.283868069}
    - {p: 1167000.0, ratio: 4.283874861}
    - {p: 1283000.0, ratio: 4.283878601}
    - {p: 1400000.0, ratio: 4.283871251}
- id: SIM-C005-201109
  gauge: SIM-C005
  date: 2011-09-16
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427938107}
    - {p: 1400000.0, ratio: 0.42793842}
    - {p: 2100000.0, ratio: 0.42793803}
    - {p: 2800000.0, ratio: 0.427937982}
    - {p: 3500000.0, ratio: 0.42793748}
    - {p: 4200000.0, ratio: 0.427937184}
    - {p: 4900000.0, ratio: 0.427937076}
    - {p: 5600000.0, ratio: 0.427937414}
    - {p: 6300000.0, ratio: 0.427937033}
    - {p: 7000000.0, ratio: 0.427936749}
- id: SIM-C043-201110
  gauge: SIM-C043
  date: 2011-10-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 0.999845136}
    - {p: 1400000.0, ratio: 0.999840231}
    - {p: 2100000.0, ratio: 0.999843068}
    - {p: 2800000.0, ratio: 0.99984029}
    - {p: 3500000.0, ratio: 0.999841997}
    - {p: 4200000.0, ratio: 0.99983689}
    - {p: 4900000.0, ratio: 0.999832282}
    - {p: 5600000.0, ratio: 0.999833845}
    - {p: 6300000.0, ratio: 0.999829551}
    - {p: 7000000.0, ratio: 0.999831671}
- id: SIM-C010-201110
  gauge: SIM-C010
  date: 2011-10-10
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 2.00208598}
    - {p: 700000.0, ratio: 2.002085873}
    - {p: 1050000.0, ratio: 2.002086376}
    - {p: 1400000.0, ratio: 2.002086675}
    - {p: 1750000.0, ratio: 2.002082531}
    - {p: 2100000.0, ratio: 2.002082725}
    - {p: 2450000.0, ratio: 2.002087183}
    - {p: 2800000.0, ratio: 2.002084721}
    - {p: 3150000.0, ratio: 2.002089407}
    - {p: 3500000.0, ratio: 2.002079611}
- id: SIM-C037-201110
  gauge: SIM-C037
  date: 2011-10-10
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428050581}
    - {p: 1400000.0, ratio: 0.428048667}
    - {p: 2100000.0, ratio: 0.428050664}
    - {p: 2800000.0, ratio: 0.428049461}
    - {p: 3500000.0, ratio: 0.42804978}
    - {p: 4200000.0, ratio: 0.428048015}
    - {p: 4900000.0, ratio: 0.428049336}
    - {p: 5600000.0, ratio: 0.428048415}
    - {p: 6300000.0, ratio: 0.428046984}
    - {p: 7000000.0, ratio: 0.428048405}
- id: SIM-C038-201111
  gauge: SIM-C038
  date: 2011-11-16
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 1.00014184}
    - {p: 1400000.0, ratio: 1.000140701}
    - {p: 2100000.0, ratio: 1.00014525}
    - {p: 2800000.0, ratio: 1.000146274}
    - {p: 3500000.0, ratio: 1.000144416}
    - {p: 4200000.0, ratio: 1.000146309}
    - {p: 4900000.0, ratio: 1.000146306}
    - {p: 5600000.0, ratio: 1.000148184}
    - {p: 6300000.0, ratio: 1.000146275}
    - {p: 7000000.0, ratio: 1.000148764}
- id: SIM-C002-201112
  gauge: SIM-C002
  date: 2011-12-05
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.281774349}
    - {p: 467000.0, ratio: 4.281778985}
    - {p: 583000.0, ratio: 4.281774751}
    - {p: 700000.0, ratio: 4.281783976}
    - {p: 817000.0, ratio: 4.281774553}
    - {p: 933000.0, ratio: 4.281772165}
    - {p: 1050000.0, ratio: 4.281775816}
    - {p: 1167000.0, ratio: 4.281768109}
    - {p: 1283000.0, ratio: 4.281774876}
    - {p: 1400000.0, ratio: 4.281777974}
- id: SIM-C036-201201
  gauge: SIM-C036
  date: 2012-01-10
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 6000000.0, ratio: 1.641943955}
    - {p: 12000000.0, ratio: 1.641947298}
    - {p: 18000000.0, ratio: 1.641945528}
    - {p: 24000000.0, ratio: 1.641950695}
    - {p: 30000000.0, ratio: 1.641949975}
    - {p: 36000000.0, ratio: 1.641951111}
    - {p: 42000000.0, ratio: 1.64195502}
    - {p: 48000000.0, ratio: 1.641956328}
    - {p: 54000000.0, ratio: 1.641958306}
    - {p: 60000000.0, ratio: 1.641958902}
- id: SIM-C030-201201
  gauge: SIM-C030
  date: 2012-01-16
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 10000000.0, ratio: 0.410933339}
    - {p: 20000000.0, ratio: 0.410932427}
    - {p: 30000000.0, ratio: 0.410936388}
    - {p: 40000000.0, ratio: 0.41093849}
    - {p: 50000000.0, ratio: 0.410931434}
    - {p: 60000000.0, ratio: 0.410938336}
    - {p: 70000000.0, ratio: 0.410940133}
    - {p: 80000000.0, ratio: 0.410935998}
    - {p: 90000000.0, ratio: 0.410930304}
    - {p: 100000000.0, ratio: 0.410935046}
- id: SIM-C032-201202
  gauge: SIM-C032
  date: 2012-02-20
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 10.004332073}
    - {p: 467000.0, ratio: 10.004273194}
    - {p: 583000.0, ratio: 10.004260304}
    - {p: 700000.0, ratio: 10.004213455}
    - {p: 817000.0, ratio: 10.004253667}
    - {p: 933000.0, ratio: 10.004264869}
    - {p: 1050000.0, ratio: 10.00419117}
    - {p: 1167000.0, ratio: 10.004262475}
    - {p: 1283000.0, ratio: 10.00424424}
    - {p: 1400000.0, ratio: 10.004218915}
- id: SIM-C021-201202
  gauge: SIM-C021
  date: 2012-02-25
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.822151558}
    - {p: 12000000.0, ratio: 0.822156935}
    - {p: 18000000.0, ratio: 0.822157352}
    - {p: 24000000.0, ratio: 0.822157758}
    - {p: 30000000.0, ratio: 0.822158001}
    - {p: 36000000.0, ratio: 0.822161078}
    - {p: 42000000.0, ratio: 0.822162006}
    - {p: 48000000.0, ratio: 0.822168266}
    - {p: 54000000.0, ratio: 0.822162682}
    - {p: 60000000.0, ratio: 0.822169848}
- id: SIM-C048-201203
  gauge: SIM-C048
  date: 2012-03-05
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 6000000.0, ratio: 0.82178942}
    - {p: 12000000.0, ratio: 0.821791161}
    - {p: 18000000.0, ratio: 0.821773621}
    - {p: 24000000.0, ratio: 0.821782961}
    - {p: 30000000.0, ratio: 0.821784695}
    - {p: 36000000.0, ratio: 0.821783049}
    - {p: 42000000.0, ratio: 0.821780741}
    - {p: 48000000.0, ratio: 0.821772848}
    - {p: 54000000.0, ratio: 0.821776476}
    - {p: 60000000.0, ratio: 0.821775662}
- id: SIM-C013-201203
  gauge: SIM-C013
  date: 2012-03-12
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 0.999885531}
    - {p: 1400000.0, ratio: 0.999884334}
    - {p: 2100000.0, ratio: 0.999881427}
    - {p: 2800000.0, ratio: 0.999878664}
    - {p: 3500000.0, ratio: 0.999877418}
    - {p: 4200000.0, ratio: 0.999875399}
    - {p: 4900000.0, ratio: 0.999873898}
    - {p: 5600000.0, ratio: 0.99987224}
    - {p: 6300000.0, ratio: 0.999868938}
    - {p: 7000000.0, ratio: 0.999868308}
- id: SIM-C035-201203
  gauge: SIM-C035
  date: 2012-03-13
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.427872512}
    - {p: 1400000.0, ratio: 0.427874276}
    - {p: 2100000.0, ratio: 0.427871162}
    - {p: 2800000.0, ratio: 0.427871695}
    - {p: 3500000.0, ratio: 0.427870486}
    - {p: 4200000.0, ratio: 0.427871556}
    - {p: 4900000.0, ratio: 0.427870074}
    - {p: 5600000.0, ratio: 0.427871944}
    - {p: 6300000.0, ratio: 0.427869278}
    - {p: 7000000.0, ratio: 0.427868264}
- id: SIM-C047-201203
  gauge: SIM-C047
  date: 2012-03-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856797388}
    - {p: 700000.0, ratio: 0.856798323}
    - {p: 1050000.0, ratio: 0.856798176}
    - {p: 1400000.0, ratio: 0.856797217}
    - {p: 1750000.0, ratio: 0.856797805}
    - {p: 2100000.0, ratio: 0.856797612}
    - {p: 2450000.0, ratio: 0.856797043}
    - {p: 2800000.0, ratio: 0.856797914}
    - {p: 3150000.0, ratio: 0.856798184}
    - {p: 3500000.0, ratio: 0.856798054}
- id: SIM-C019-201204
  gauge: SIM-C019
  date: 2012-04-02
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.427885658}
    - {p: 1400000.0, ratio: 0.427887781}
    - {p: 2100000.0, ratio: 0.427889777}
    - {p: 2800000.0, ratio: 0.427878641}
    - {p: 3500000.0, ratio: 0.427887779}
    - {p: 4200000.0, ratio: 0.427879972}
    - {p: 4900000.0, ratio: 0.427888473}
    - {p: 5600000.0, ratio: 0.427886853}
    - {p: 6300000.0, ratio: 0.427884702}
    - {p: 7000000.0, ratio: 0.427883207}
- id: SIM-C008-201204
  gauge: SIM-C008
  date: 2012-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 10.010404929}
    - {p: 467000.0, ratio: 10.01039415}
    - {p: 583000.0, ratio: 10.010409395}
    - {p: 700000.0, ratio: 10.010383311}
    - {p: 817000.0, ratio: 10.010402973}
    - {p: 933000.0, ratio: 10.010394161}
    - {p: 1050000.0, ratio: 10.010391799}
    - {p: 1167000.0, ratio: 10.01039938}
    - {p: 1283000.0, ratio: 10.010408559}
    - {p: 1400000.0, ratio: 10.010410252}
- id: SIM-C007-201204
  gauge: SIM-C007
  date: 2012-04-13
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.857047846}
    - {p: 700000.0, ratio: 0.857050593}
    - {p: 1050000.0, ratio: 0.857059315}
    - {p: 1400000.0, ratio: 0.857052926}
    - {p: 1750000.0, ratio: 0.857058831}
    - {p: 2100000.0, ratio: 0.857057501}
    - {p: 2450000.0, ratio: 0.857065058}
    - {p: 2800000.0, ratio: 0.857055115}
    - {p: 3150000.0, ratio: 0.8570625}
    - {p: 3500000.0, ratio: 0.857062732}
- id: SIM-C016-201204
  gauge: SIM-C016
  date: 2012-04-14
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.42780638}
    - {p: 1400000.0, ratio: 0.427806156}
    - {p: 2100000.0, ratio: 0.427806161}
    - {p: 2800000.0, ratio: 0.427806713}
    - {p: 3500000.0, ratio: 0.427805904}
    - {p: 4200000.0, ratio: 0.427805288}
    - {p: 4900000.0, ratio: 0.427805789}
    - {p: 5600000.0, ratio: 0.427804383}
    - {p: 6300000.0, ratio: 0.427804586}
    - {p: 7000000.0, ratio: 0.427804556}
- id: SIM-C017-201206
  gauge: SIM-C017
  date: 2012-06-05
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 2.000878852}
    - {p: 700000.0, ratio: 2.000904094}
    - {p: 1050000.0, ratio: 2.000887887}
    - {p: 1400000.0, ratio: 2.000896508}
    - {p: 1750000.0, ratio: 2.000890396}
    - {p: 2100000.0, ratio: 2.000905099}
    - {p: 2450000.0, ratio: 2.000902416}
    - {p: 2800000.0, ratio: 2.000890455}
    - {p: 3150000.0, ratio: 2.000902824}
    - {p: 3500000.0, ratio: 2.000900944}
- id: SIM-C022-201206
  gauge: SIM-C022
  date: 2012-06-25
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283241849}
    - {p: 467000.0, ratio: 4.283242441}
    - {p: 583000.0, ratio: 4.283296806}
    - {p: 700000.0, ratio: 4.283273415}
    - {p: 817000.0, ratio: 4.283307199}
    - {p: 933000.0, ratio: 4.283290771}
    - {p: 1050000.0, ratio: 4.283274131}
    - {p: 1167000.0, ratio: 4.283307131}
    - {p: 1283000.0, ratio: 4.283234916}
    - {p: 1400000.0, ratio: 4.28330003}
- id: SIM-C015-201207
  gauge: SIM-C015
  date: 2012-07-01
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 6000000.0, ratio: 0.822039466}
    - {p: 12000000.0, ratio: 0.822039755}
    - {p: 18000000.0, ratio: 0.822037941}
    - {p: 24000000.0, ratio: 0.822036834}
    - {p: 30000000.0, ratio: 0.822039489}
    - {p: 36000000.0, ratio: 0.822038914}
    - {p: 42000000.0, ratio: 0.822040431}
    - {p: 48000000.0, ratio: 0.822042878}
    - {p: 54000000.0, ratio: 0.822042213}
    - {p: 60000000.0, ratio: 0.822042377}
- id: SIM-C041-201207
  gauge: SIM-C041
  date: 2012-07-01
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.280358378}
    - {p: 467000.0, ratio: 4.280362494}
    - {p: 583000.0, ratio: 4.280349717}
    - {p: 700000.0, ratio: 4.280370049}
    - {p: 817000.0, ratio: 4.280356705}
    - {p: 933000.0, ratio: 4.280353386}
    - {p: 1050000.0, ratio: 4.280363758}
    - {p: 1167000.0, ratio: 4.280342965}
    - {p: 1283000.0, ratio: 4.280355974}
    - {p: 1400000.0, ratio: 4.28036758}
- id: SIM-C028-201208
  gauge: SIM-C028
  date: 2012-08-09
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999651934}
    - {p: 1400000.0, ratio: 0.99965315}
    - {p: 2100000.0, ratio: 0.999647899}
    - {p: 2800000.0, ratio: 0.99965}
    - {p: 3500000.0, ratio: 0.999653354}
    - {p: 4200000.0, ratio: 0.999650054}
    - {p: 4900000.0, ratio: 0.999660395}
    - {p: 5600000.0, ratio: 0.999654307}
    - {p: 6300000.0, ratio: 0.999650321}
    - {p: 7000000.0, ratio: 0.999654471}
- id: SIM-C023-201209
  gauge: SIM-C023
  date: 2012-09-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856718306}
    - {p: 700000.0, ratio: 0.856716812}
    - {p: 1050000.0, ratio: 0.856715609}
    - {p: 1400000.0, ratio: 0.856714222}
    - {p: 1750000.0, ratio: 0.856713556}
    - {p: 2100000.0, ratio: 0.856712771}
    - {p: 2450000.0, ratio: 0.856713361}
    - {p: 2800000.0, ratio: 0.856710288}
    - {p: 3150000.0, ratio: 0.856711046}
    - {p: 3500000.0, ratio: 0.856709163}
- id: SIM-C031-201210
  gauge: SIM-C031
  date: 2012-10-28
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 0.999752065}
    - {p: 1400000.0, ratio: 0.999750507}
    - {p: 2100000.0, ratio: 0.999749858}
    - {p: 2800000.0, ratio: 0.999751915}
    - {p: 3500000.0, ratio: 0.999751143}
    - {p: 4200000.0, ratio: 0.999750889}
    - {p: 4900000.0, ratio: 0.99975068}
    - {p: 5600000.0, ratio: 0.999750741}
    - {p: 6300000.0, ratio: 0.999751219}
    - {p: 7000000.0, ratio: 0.999750588}
- id: SIM-C020-201211
  gauge: SIM-C020
  date: 2012-11-15
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.282123202}
    - {p: 467000.0, ratio: 4.282116549}
    - {p: 583000.0, ratio: 4.282132507}
    - {p: 700000.0, ratio: 4.282078629}
    - {p: 817000.0, ratio: 4.282104621}
    - {p: 933000.0, ratio: 4.282090313}
    - {p: 1050000.0, ratio: 4.282107852}
    - {p: 1167000.0, ratio: 4.282108782}
    - {p: 1283000.0, ratio: 4.282121588}
    - {p: 1400000.0, ratio: 4.282089196}
- id: SIM-C049-201211
  gauge: SIM-C049
  date: 2012-11-17
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 0.999849558}
    - {p: 1400000.0, ratio: 0.999850538}
    - {p: 2100000.0, ratio: 0.999852343}
    - {p: 2800000.0, ratio: 0.9998506}
    - {p: 3500000.0, ratio: 0.999850732}
    - {p: 4200000.0, ratio: 0.999848907}
    - {p: 4900000.0, ratio: 0.999848262}
    - {p: 5600000.0, ratio: 0.999845167}
    - {p: 6300000.0, ratio: 0.999843907}
    - {p: 7000000.0, ratio: 0.999842343}
- id: SIM-C025-201211
  gauge: SIM-C025
  date: 2012-11-19
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427724121}
    - {p: 1400000.0, ratio: 0.427724356}
    - {p: 2100000.0, ratio: 0.427725241}
    - {p: 2800000.0, ratio: 0.427724137}
    - {p: 3500000.0, ratio: 0.427724878}
    - {p: 4200000.0, ratio: 0.427725293}
    - {p: 4900000.0, ratio: 0.427726293}
    - {p: 5600000.0, ratio: 0.427725207}
    - {p: 6300000.0, ratio: 0.427725995}
    - {p: 7000000.0, ratio: 0.42772493}
- id: SIM-C040-201302
  gauge: SIM-C040
  date: 2013-02-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.283885221}
    - {p: 467000.0, ratio: 4.283897765}
    - {p: 583000.0, ratio: 4.283889853}
    - {p: 700000.0, ratio: 4.283888532}
    - {p: 817000.0, ratio: 4.283893114}
    - {p: 933000.0, ratio: 4.283892506}
    - {p: 1050000.0, ratio: 4.283896537}
    - {p: 1167000.0, ratio: 4.283890546}
    - {p: 1283000.0, ratio: 4.283890687}
    - {p: 1400000.0, ratio: 4.283889909}
- id: SIM-C026-201303
  gauge: SIM-C026
  date: 2013-03-10
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 1.000079316}
    - {p: 1400000.0, ratio: 1.000079465}
    - {p: 2100000.0, ratio: 1.000084184}
    - {p: 2800000.0, ratio: 1.000084463}
    - {p: 3500000.0, ratio: 1.00007612}
    - {p: 4200000.0, ratio: 1.000074034}
    - {p: 4900000.0, ratio: 1.000066844}
    - {p: 5600000.0, ratio: 1.000065426}
    - {p: 6300000.0, ratio: 1.000065462}
    - {p: 7000000.0, ratio: 1.000067219}
- id: SIM-C011-201304
  gauge: SIM-C011
  date: 2013-04-09
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 2.00207904}
    - {p: 700000.0, ratio: 2.00208318}
    - {p: 1050000.0, ratio: 2.002082562}
    - {p: 1400000.0, ratio: 2.002079765}
    - {p: 1750000.0, ratio: 2.002081744}
    - {p: 2100000.0, ratio: 2.002088184}
    - {p: 2450000.0, ratio: 2.002088255}
    - {p: 2800000.0, ratio: 2.002085599}
    - {p: 3150000.0, ratio: 2.002086893}
    - {p: 3500000.0, ratio: 2.00208795}
- id: SIM-C027-201305
  gauge: SIM-C027
  date: 2013-05-07
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 6000000.0, ratio: 0.821922804}
    - {p: 12000000.0, ratio: 0.821921963}
    - {p: 18000000.0, ratio: 0.821921417}
    - {p: 24000000.0, ratio: 0.821918902}
    - {p: 30000000.0, ratio: 0.821917016}
    - {p: 36000000.0, ratio: 0.821914338}
    - {p: 42000000.0, ratio: 0.821912673}
    - {p: 48000000.0, ratio: 0.821913076}
    - {p: 54000000.0, ratio: 0.821911596}
    - {p: 60000000.0, ratio: 0.821910863}
- id: SIM-C046-201305
  gauge: SIM-C046
  date: 2013-05-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 1.000148286}
    - {p: 1400000.0, ratio: 1.000150006}
    - {p: 2100000.0, ratio: 1.000150138}
    - {p: 2800000.0, ratio: 1.000149558}
    - {p: 3500000.0, ratio: 1.000148945}
    - {p: 4200000.0, ratio: 1.000149113}
    - {p: 4900000.0, ratio: 1.000148584}
    - {p: 5600000.0, ratio: 1.00014766}
    - {p: 6300000.0, ratio: 1.000148554}
    - {p: 7000000.0, ratio: 1.000148232}
- id: SIM-C045-201306
  gauge: SIM-C045
  date: 2013-06-08
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.662095401}
    - {p: 8000000.0, ratio: 1.662095261}
    - {p: 11000000.0, ratio: 1.662098389}
    - {p: 14000000.0, ratio: 1.662094849}
    - {p: 17000000.0, ratio: 1.662097077}
    - {p: 20000000.0, ratio: 1.662094373}
    - {p: 23000000.0, ratio: 1.662096576}
    - {p: 26000000.0, ratio: 1.662093417}
    - {p: 29000000.0, ratio: 1.662100788}
    - {p: 32000000.0, ratio: 1.662095868}
- id: SIM-C034-201306
  gauge: SIM-C034
  date: 2013-06-11
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.857091598}
    - {p: 700000.0, ratio: 0.857094656}
    - {p: 1050000.0, ratio: 0.857084427}
    - {p: 1400000.0, ratio: 0.85709373}
    - {p: 1750000.0, ratio: 0.857091985}
    - {p: 2100000.0, ratio: 0.857090662}
    - {p: 2450000.0, ratio: 0.857088314}
    - {p: 2800000.0, ratio: 0.857088147}
    - {p: 3150000.0, ratio: 0.857092863}
    - {p: 3500000.0, ratio: 0.857085997}
- id: SIM-C033-201307
  gauge: SIM-C033
  date: 2013-07-11
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.662047441}
    - {p: 8000000.0, ratio: 1.662036369}
    - {p: 11000000.0, ratio: 1.66204604}
    - {p: 14000000.0, ratio: 1.66202639}
    - {p: 17000000.0, ratio: 1.662035289}
    - {p: 20000000.0, ratio: 1.662042857}
    - {p: 23000000.0, ratio: 1.66203089}
    - {p: 26000000.0, ratio: 1.662032289}
    - {p: 29000000.0, ratio: 1.662035631}
    - {p: 32000000.0, ratio: 1.662033286}
- id: SIM-C001-201307
  gauge: SIM-C001
  date: 2013-07-17
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283878919}
    - {p: 467000.0, ratio: 4.283882406}
    - {p: 583000.0, ratio: 4.283880443}
    - {p: 700000.0, ratio: 4.283876256}
    - {p: 817000.0, ratio: 4.283880693}
    - {p: 933000.0, ratio: 4.283875706}
    - {p: 1050000.0, ratio: 4.283871094}
    - {p: 1167000.0, ratio: 4.283867318}
    - {p: 1283000.0, ratio: 4.283878002}
    - {p: 1400000.0, ratio: 4.283876336}
- id: SIM-C014-201308
  gauge: SIM-C014
  date: 2013-08-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.009361327}
    - {p: 467000.0, ratio: 10.009356954}
    - {p: 583000.0, ratio: 10.009398446}
    - {p: 700000.0, ratio: 10.009400783}
    - {p: 817000.0, ratio: 10.009382928}
    - {p: 933000.0, ratio: 10.009392694}
    - {p: 1050000.0, ratio: 10.009366714}
    - {p: 1167000.0, ratio: 10.009390664}
    - {p: 1283000.0, ratio: 10.009394626}
    - {p: 1400000.0, ratio: 10.009381399}
- id: SIM-C005-201309
  gauge: SIM-C005
  date: 2013-09-15
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428034684}
    - {p: 1400000.0, ratio: 0.428034354}
    - {p: 2100000.0, ratio: 0.428033421}
    - {p: 2800000.0, ratio: 0.428033403}
    - {p: 3500000.0, ratio: 0.428033764}
    - {p: 4200000.0, ratio: 0.428033089}
    - {p: 4900000.0, ratio: 0.428033063}
    - {p: 5600000.0, ratio: 0.428033463}
    - {p: 6300000.0, ratio: 0.428033076}
    - {p: 7000000.0, ratio: 0.428033376}
- id: SIM-C004-201309
  gauge: SIM-C004
  date: 2013-09-22
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856849495}
    - {p: 700000.0, ratio: 0.856852994}
    - {p: 1050000.0, ratio: 0.856854785}
    - {p: 1400000.0, ratio: 0.856853881}
    - {p: 1750000.0, ratio: 0.856850963}
    - {p: 2100000.0, ratio: 0.856848639}
    - {p: 2450000.0, ratio: 0.85685089}
    - {p: 2800000.0, ratio: 0.856854866}
    - {p: 3150000.0, ratio: 0.856852893}
    - {p: 3500000.0, ratio: 0.856854125}
- id: SIM-C037-201310
  gauge: SIM-C037
  date: 2013-10-09
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428053099}
    - {p: 1400000.0, ratio: 0.428054101}
    - {p: 2100000.0, ratio: 0.428054628}
    - {p: 2800000.0, ratio: 0.428052651}
    - {p: 3500000.0, ratio: 0.428054334}
    - {p: 4200000.0, ratio: 0.428052547}
    - {p: 4900000.0, ratio: 0.428053435}
    - {p: 5600000.0, ratio: 0.428050487}
    - {p: 6300000.0, ratio: 0.428053179}
    - {p: 7000000.0, ratio: 0.428053909}
- id: SIM-C003-201310
  gauge: SIM-C003
  date: 2013-10-31
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 5000000.0, ratio: 3.324654503}
    - {p: 8000000.0, ratio: 3.32466698}
    - {p: 11000000.0, ratio: 3.324653572}
    - {p: 14000000.0, ratio: 3.324650059}
    - {p: 17000000.0, ratio: 3.324651722}
    - {p: 20000000.0, ratio: 3.324641654}
    - {p: 23000000.0, ratio: 3.32464236}
    - {p: 26000000.0, ratio: 3.324623976}
    - {p: 29000000.0, ratio: 3.324626353}
    - {p: 32000000.0, ratio: 3.32461227}
- id: SIM-C050-201312
  gauge: SIM-C050
  date: 2013-12-01
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427918714}
    - {p: 1400000.0, ratio: 0.427915278}
    - {p: 2100000.0, ratio: 0.427913724}
    - {p: 2800000.0, ratio: 0.427912439}
    - {p: 3500000.0, ratio: 0.427913133}
    - {p: 4200000.0, ratio: 0.427913762}
    - {p: 4900000.0, ratio: 0.427909869}
    - {p: 5600000.0, ratio: 0.427909954}
    - {p: 6300000.0, ratio: 0.427910038}
    - {p: 7000000.0, ratio: 0.427910012}
- id: SIM-C012-201312
  gauge: SIM-C012
  date: 2013-12-11
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 3.321507292}
    - {p: 8000000.0, ratio: 3.321507984}
    - {p: 11000000.0, ratio: 3.321509394}
    - {p: 14000000.0, ratio: 3.321508743}
    - {p: 17000000.0, ratio: 3.321512915}
    - {p: 20000000.0, ratio: 3.321512492}
    - {p: 23000000.0, ratio: 3.321521558}
    - {p: 26000000.0, ratio: 3.321516299}
    - {p: 29000000.0, ratio: 3.32152365}
    - {p: 32000000.0, ratio: 3.321518947}
- id: SIM-C009-201312
  gauge: SIM-C009
  date: 2013-12-25
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 6000000.0, ratio: 1.642135346}
    - {p: 12000000.0, ratio: 1.642141251}
    - {p: 18000000.0, ratio: 1.642147011}
    - {p: 24000000.0, ratio: 1.642151493}
    - {p: 30000000.0, ratio: 1.642149117}
    - {p: 36000000.0, ratio: 1.642156492}
    - {p: 42000000.0, ratio: 1.642162857}
    - {p: 48000000.0, ratio: 1.642165944}
    - {p: 54000000.0, ratio: 1.642167878}
    - {p: 60000000.0, ratio: 1.642177279}
- id: SIM-C039-201401
  gauge: SIM-C039
  date: 2014-01-02
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 1.661995483}
    - {p: 8000000.0, ratio: 1.661995599}
    - {p: 11000000.0, ratio: 1.661998472}
    - {p: 14000000.0, ratio: 1.662000307}
    - {p: 17000000.0, ratio: 1.661998932}
    - {p: 20000000.0, ratio: 1.661999062}
    - {p: 23000000.0, ratio: 1.661999893}
    - {p: 26000000.0, ratio: 1.661998445}
    - {p: 29000000.0, ratio: 1.662001889}
    - {p: 32000000.0, ratio: 1.662002915}
- id: SIM-C036-201401
  gauge: SIM-C036
  date: 2014-01-09
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 6000000.0, ratio: 1.642618996}
    - {p: 12000000.0, ratio: 1.642617293}
    - {p: 18000000.0, ratio: 1.642612319}
    - {p: 24000000.0, ratio: 1.642610587}
    - {p: 30000000.0, ratio: 1.642609526}
    - {p: 36000000.0, ratio: 1.642606326}
    - {p: 42000000.0, ratio: 1.642601689}
    - {p: 48000000.0, ratio: 1.64260044}
    - {p: 54000000.0, ratio: 1.642594855}
    - {p: 60000000.0, ratio: 1.642590426}
- id: SIM-C030-201401
  gauge: SIM-C030
  date: 2014-01-15
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 10000000.0, ratio: 0.410935811}
    - {p: 20000000.0, ratio: 0.410934583}
    - {p: 30000000.0, ratio: 0.410933181}
    - {p: 40000000.0, ratio: 0.410932318}
    - {p: 50000000.0, ratio: 0.410934084}
    - {p: 60000000.0, ratio: 0.410930184}
    - {p: 70000000.0, ratio: 0.410936177}
    - {p: 80000000.0, ratio: 0.410927968}
    - {p: 90000000.0, ratio: 0.410927811}
    - {p: 100000000.0, ratio: 0.410930647}
- id: SIM-G1A-201404
  gauge: SIM-G1A
  date: 2014-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250015284}
    - {p: 867000.0, ratio: 0.250016108}
    - {p: 1633000.0, ratio: 0.250016224}
    - {p: 2400000.0, ratio: 0.250016735}
    - {p: 3167000.0, ratio: 0.25001744}
    - {p: 3933000.0, ratio: 0.250018067}
    - {p: 4700000.0, ratio: 0.250018492}
    - {p: 5467000.0, ratio: 0.250019024}
    - {p: 6233000.0, ratio: 0.250019339}
    - {p: 7000000.0, ratio: 0.250020085}
- id: SIM-G1B-201404
  gauge: SIM-G1B
  date: 2014-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250023497}
    - {p: 867000.0, ratio: 0.250023471}
    - {p: 1633000.0, ratio: 0.250023802}
    - {p: 2400000.0, ratio: 0.250023541}
    - {p: 3167000.0, ratio: 0.250023904}
    - {p: 3933000.0, ratio: 0.250023886}
    - {p: 4700000.0, ratio: 0.250024133}
    - {p: 5467000.0, ratio: 0.250024234}
    - {p: 6233000.0, ratio: 0.250024391}
    - {p: 7000000.0, ratio: 0.250024732}
- id: SIM-C007-201404
  gauge: SIM-C007
  date: 2014-04-13
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.857053032}
    - {p: 700000.0, ratio: 0.857041432}
    - {p: 1050000.0, ratio: 0.857048366}
    - {p: 1400000.0, ratio: 0.857053925}
    - {p: 1750000.0, ratio: 0.857035532}
    - {p: 2100000.0, ratio: 0.857043694}
    - {p: 2450000.0, ratio: 0.857040328}
    - {p: 2800000.0, ratio: 0.857047869}
    - {p: 3150000.0, ratio: 0.857036937}
    - {p: 3500000.0, ratio: 0.857047568}
- id: SIM-C016-201404
  gauge: SIM-C016
  date: 2014-04-14
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427808328}
    - {p: 1400000.0, ratio: 0.4278071}
    - {p: 2100000.0, ratio: 0.427807545}
    - {p: 2800000.0, ratio: 0.427806891}
    - {p: 3500000.0, ratio: 0.427807122}
    - {p: 4200000.0, ratio: 0.427806246}
    - {p: 4900000.0, ratio: 0.427806056}
    - {p: 5600000.0, ratio: 0.427806477}
    - {p: 6300000.0, ratio: 0.42780555}
    - {p: 7000000.0, ratio: 0.427806077}
- id: SIM-C044-201406
  gauge: SIM-C044
  date: 2014-06-22
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283359412}
    - {p: 467000.0, ratio: 4.283350544}
    - {p: 583000.0, ratio: 4.283359114}
    - {p: 700000.0, ratio: 4.283359224}
    - {p: 817000.0, ratio: 4.283349759}
    - {p: 933000.0, ratio: 4.283368861}
    - {p: 1050000.0, ratio: 4.283369409}
    - {p: 1167000.0, ratio: 4.283362698}
    - {p: 1283000.0, ratio: 4.283346393}
    - {p: 1400000.0, ratio: 4.283364697}
- id: SIM-C015-201407
  gauge: SIM-C015
  date: 2014-07-01
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.822020125}
    - {p: 12000000.0, ratio: 0.822025323}
    - {p: 18000000.0, ratio: 0.822023272}
    - {p: 24000000.0, ratio: 0.822025499}
    - {p: 30000000.0, ratio: 0.822026661}
    - {p: 36000000.0, ratio: 0.822029277}
    - {p: 42000000.0, ratio: 0.82202851}
    - {p: 48000000.0, ratio: 0.822032656}
    - {p: 54000000.0, ratio: 0.822034399}
    - {p: 60000000.0, ratio: 0.822033788}
- id: SIM-C042-201407
  gauge: SIM-C042
  date: 2014-07-11
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 10000000.0, ratio: 0.821461479}
    - {p: 20000000.0, ratio: 0.821466561}
    - {p: 30000000.0, ratio: 0.821472037}
    - {p: 40000000.0, ratio: 0.821475546}
    - {p: 50000000.0, ratio: 0.821481283}
    - {p: 60000000.0, ratio: 0.821484736}
    - {p: 70000000.0, ratio: 0.821491449}
    - {p: 80000000.0, ratio: 0.821494593}
    - {p: 90000000.0, ratio: 0.821498961}
    - {p: 100000000.0, ratio: 0.821504574}
- id: SIM-C029-201409
  gauge: SIM-C029
  date: 2014-09-20
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.005530448}
    - {p: 467000.0, ratio: 10.005531412}
    - {p: 583000.0, ratio: 10.005527727}
    - {p: 700000.0, ratio: 10.005529524}
    - {p: 817000.0, ratio: 10.005579269}
    - {p: 933000.0, ratio: 10.005603518}
    - {p: 1050000.0, ratio: 10.005534011}
    - {p: 1167000.0, ratio: 10.005567683}
    - {p: 1283000.0, ratio: 10.005608952}
    - {p: 1400000.0, ratio: 10.005566482}
- id: SIM-C023-201409
  gauge: SIM-C023
  date: 2014-09-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.856913218}
    - {p: 700000.0, ratio: 0.856913618}
    - {p: 1050000.0, ratio: 0.856912199}
    - {p: 1400000.0, ratio: 0.856913675}
    - {p: 1750000.0, ratio: 0.856912215}
    - {p: 2100000.0, ratio: 0.856910494}
    - {p: 2450000.0, ratio: 0.856911387}
    - {p: 2800000.0, ratio: 0.856911479}
    - {p: 3150000.0, ratio: 0.856909011}
    - {p: 3500000.0, ratio: 0.856909269}
- id: SIM-C043-201410
  gauge: SIM-C043
  date: 2014-10-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999859948}
    - {p: 1400000.0, ratio: 0.999856242}
    - {p: 2100000.0, ratio: 0.999852641}
    - {p: 2800000.0, ratio: 0.999859496}
    - {p: 3500000.0, ratio: 0.99985595}
    - {p: 4200000.0, ratio: 0.999858294}
    - {p: 4900000.0, ratio: 0.999857103}
    - {p: 5600000.0, ratio: 0.999855477}
    - {p: 6300000.0, ratio: 0.999851059}
    - {p: 7000000.0, ratio: 0.999852682}
- id: SIM-C010-201410
  gauge: SIM-C010
  date: 2014-10-10
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 2.002125042}
    - {p: 700000.0, ratio: 2.002118909}
    - {p: 1050000.0, ratio: 2.002123581}
    - {p: 1400000.0, ratio: 2.002122687}
    - {p: 1750000.0, ratio: 2.00211603}
    - {p: 2100000.0, ratio: 2.002122028}
    - {p: 2450000.0, ratio: 2.002115489}
    - {p: 2800000.0, ratio: 2.002111164}
    - {p: 3150000.0, ratio: 2.002120604}
    - {p: 3500000.0, ratio: 2.002113797}
- id: SIM-G2A-201411
  gauge: SIM-G2A
  date: 2014-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.399850868}
    - {p: 956000.0, ratio: 0.399850404}
    - {p: 1711000.0, ratio: 0.399851045}
    - {p: 2467000.0, ratio: 0.399850884}
    - {p: 3222000.0, ratio: 0.399851098}
    - {p: 3978000.0, ratio: 0.399850706}
    - {p: 4733000.0, ratio: 0.39985052}
    - {p: 5489000.0, ratio: 0.399850452}
    - {p: 6244000.0, ratio: 0.399850089}
    - {p: 7000000.0, ratio: 0.39985006}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.39983806}
    - {p: 956000.0, ratio: 0.399839109}
    - {p: 1711000.0, ratio: 0.399839284}
    - {p: 2467000.0, ratio: 0.399839855}
    - {p: 3222000.0, ratio: 0.399840611}
    - {p: 3978000.0, ratio: 0.399841144}
    - {p: 4733000.0, ratio: 0.399841163}
    - {p: 5489000.0, ratio: 0.399842366}
    - {p: 6244000.0, ratio: 0.399842222}
    - {p: 7000000.0, ratio: 0.399843045}
- id: SIM-G2B-201411
  gauge: SIM-G2B
  date: 2014-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.399940876}
    - {p: 956000.0, ratio: 0.399940996}
    - {p: 1711000.0, ratio: 0.399940773}
    - {p: 2467000.0, ratio: 0.399940683}
    - {p: 3222000.0, ratio: 0.399940161}
    - {p: 3978000.0, ratio: 0.399940445}
    - {p: 4733000.0, ratio: 0.399940931}
    - {p: 5489000.0, ratio: 0.399940726}
    - {p: 6244000.0, ratio: 0.399940479}
    - {p: 7000000.0, ratio: 0.399940583}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.399928029}
    - {p: 956000.0, ratio: 0.399928612}
    - {p: 1711000.0, ratio: 0.399929149}
    - {p: 2467000.0, ratio: 0.399929928}
    - {p: 3222000.0, ratio: 0.399930129}
    - {p: 3978000.0, ratio: 0.399931203}
    - {p: 4733000.0, ratio: 0.399931487}
    - {p: 5489000.0, ratio: 0.399932179}
    - {p: 6244000.0, ratio: 0.39993331}
    - {p: 7000000.0, ratio: 0.399933556}
- id: SIM-O2A-201411
  gauge: SIM-O2A
  date: 2014-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.199968792}
    - {p: 2556000.0, ratio: 0.19996838}
    - {p: 3111000.0, ratio: 0.199967892}
    - {p: 3667000.0, ratio: 0.19996764}
    - {p: 4222000.0, ratio: 0.1999673}
    - {p: 4778000.0, ratio: 0.199967031}
    - {p: 5333000.0, ratio: 0.199965957}
    - {p: 5889000.0, ratio: 0.199966127}
    - {p: 6444000.0, ratio: 0.19996571}
    - {p: 7000000.0, ratio: 0.199965375}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.199962818}
    - {p: 2556000.0, ratio: 0.199962736}
    - {p: 3111000.0, ratio: 0.199962747}
    - {p: 3667000.0, ratio: 0.199962549}
    - {p: 4222000.0, ratio: 0.199962406}
    - {p: 4778000.0, ratio: 0.19996199}
    - {p: 5333000.0, ratio: 0.199961819}
    - {p: 5889000.0, ratio: 0.199961813}
    - {p: 6444000.0, ratio: 0.199961438}
    - {p: 7000000.0, ratio: 0.199961614}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700256063}
    - {p: 15556000.0, ratio: 0.700258368}
    - {p: 26111000.0, ratio: 0.700261335}
    - {p: 36667000.0, ratio: 0.700265655}
    - {p: 47222000.0, ratio: 0.700268647}
    - {p: 57778000.0, ratio: 0.700274046}
    - {p: 68333000.0, ratio: 0.700276029}
    - {p: 78889000.0, ratio: 0.70027773}
    - {p: 89444000.0, ratio: 0.700281051}
    - {p: 100000000.0, ratio: 0.700283705}
- id: SIM-O2B-201411
  gauge: SIM-O2B
  date: 2014-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.199964633}
    - {p: 2556000.0, ratio: 0.199964193}
    - {p: 3111000.0, ratio: 0.199964227}
    - {p: 3667000.0, ratio: 0.199963863}
    - {p: 4222000.0, ratio: 0.199963854}
    - {p: 4778000.0, ratio: 0.199962743}
    - {p: 5333000.0, ratio: 0.199962891}
    - {p: 5889000.0, ratio: 0.199962308}
    - {p: 6444000.0, ratio: 0.199961682}
    - {p: 7000000.0, ratio: 0.199961663}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.199958617}
    - {p: 2556000.0, ratio: 0.199958929}
    - {p: 3111000.0, ratio: 0.199959504}
    - {p: 3667000.0, ratio: 0.199959066}
    - {p: 4222000.0, ratio: 0.199959092}
    - {p: 4778000.0, ratio: 0.19995884}
    - {p: 5333000.0, ratio: 0.19995808}
    - {p: 5889000.0, ratio: 0.199958446}
    - {p: 6444000.0, ratio: 0.199958276}
    - {p: 7000000.0, ratio: 0.19995824}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700243003}
    - {p: 15556000.0, ratio: 0.700246668}
    - {p: 26111000.0, ratio: 0.70025444}
    - {p: 36667000.0, ratio: 0.700257994}
    - {p: 47222000.0, ratio: 0.700261565}
    - {p: 57778000.0, ratio: 0.700265207}
    - {p: 68333000.0, ratio: 0.700270085}
    - {p: 78889000.0, ratio: 0.7002732}
    - {p: 89444000.0, ratio: 0.700279358}
    - {p: 100000000.0, ratio: 0.700283}
- id: SIM-C020-201411
  gauge: SIM-C020
  date: 2014-11-15
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283001065}
    - {p: 467000.0, ratio: 4.28300965}
    - {p: 583000.0, ratio: 4.282993467}
    - {p: 700000.0, ratio: 4.282998864}
    - {p: 817000.0, ratio: 4.283005138}
    - {p: 933000.0, ratio: 4.282968317}
    - {p: 1050000.0, ratio: 4.283017821}
    - {p: 1167000.0, ratio: 4.282974361}
    - {p: 1283000.0, ratio: 4.282999397}
    - {p: 1400000.0, ratio: 4.283002225}
- id: SIM-C032-201502
  gauge: SIM-C032
  date: 2015-02-20
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.004273465}
    - {p: 467000.0, ratio: 10.004360665}
    - {p: 583000.0, ratio: 10.004313575}
    - {p: 700000.0, ratio: 10.004259051}
    - {p: 817000.0, ratio: 10.004349038}
    - {p: 933000.0, ratio: 10.004326095}
    - {p: 1050000.0, ratio: 10.004332835}
    - {p: 1167000.0, ratio: 10.004301339}
    - {p: 1283000.0, ratio: 10.004340192}
    - {p: 1400000.0, ratio: 10.004350272}
- id: SIM-C026-201503
  gauge: SIM-C026
  date: 2015-03-10
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 1.000107002}
    - {p: 1400000.0, ratio: 1.000100316}
    - {p: 2100000.0, ratio: 1.000105124}
    - {p: 2800000.0, ratio: 1.000099122}
    - {p: 3500000.0, ratio: 1.000092223}
    - {p: 4200000.0, ratio: 1.000104833}
    - {p: 4900000.0, ratio: 1.000089122}
    - {p: 5600000.0, ratio: 1.000090716}
    - {p: 6300000.0, ratio: 1.000099995}
    - {p: 7000000.0, ratio: 1.000097965}
- id: SIM-C019-201504
  gauge: SIM-C019
  date: 2015-04-03
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427811908}
    - {p: 1400000.0, ratio: 0.427809587}
    - {p: 2100000.0, ratio: 0.427812663}
    - {p: 2800000.0, ratio: 0.427815894}
    - {p: 3500000.0, ratio: 0.427805333}
    - {p: 4200000.0, ratio: 0.427810231}
    - {p: 4900000.0, ratio: 0.427809005}
    - {p: 5600000.0, ratio: 0.42781034}
    - {p: 6300000.0, ratio: 0.427811621}
    - {p: 7000000.0, ratio: 0.427810144}
- id: SIM-C011-201504
  gauge: SIM-C011
  date: 2015-04-09
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 2.002077987}
    - {p: 700000.0, ratio: 2.002088815}
    - {p: 1050000.0, ratio: 2.002083942}
    - {p: 1400000.0, ratio: 2.002082218}
    - {p: 1750000.0, ratio: 2.002087227}
    - {p: 2100000.0, ratio: 2.002091825}
    - {p: 2450000.0, ratio: 2.002091337}
    - {p: 2800000.0, ratio: 2.002093428}
    - {p: 3150000.0, ratio: 2.002095708}
    - {p: 3500000.0, ratio: 2.002096027}
- id: SIM-C024-201504
  gauge: SIM-C024
  date: 2015-04-27
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 6000000.0, ratio: 1.642996752}
    - {p: 12000000.0, ratio: 1.643015593}
    - {p: 18000000.0, ratio: 1.642986143}
    - {p: 24000000.0, ratio: 1.643008174}
    - {p: 30000000.0, ratio: 1.643001776}
    - {p: 36000000.0, ratio: 1.643002552}
    - {p: 42000000.0, ratio: 1.642998913}
    - {p: 48000000.0, ratio: 1.642985747}
    - {p: 54000000.0, ratio: 1.642979673}
    - {p: 60000000.0, ratio: 1.64299192}
- id: SIM-C018-201505
  gauge: SIM-C018
  date: 2015-05-19
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 6000000.0, ratio: 0.821649192}
    - {p: 12000000.0, ratio: 0.821648202}
    - {p: 18000000.0, ratio: 0.821646834}
    - {p: 24000000.0, ratio: 0.821645403}
    - {p: 30000000.0, ratio: 0.821643066}
    - {p: 36000000.0, ratio: 0.821642197}
    - {p: 42000000.0, ratio: 0.82164014}
    - {p: 48000000.0, ratio: 0.821640597}
    - {p: 54000000.0, ratio: 0.821638214}
    - {p: 60000000.0, ratio: 0.821636415}
- id: SIM-C017-201506
  gauge: SIM-C017
  date: 2015-06-06
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 2.000821535}
    - {p: 700000.0, ratio: 2.000814173}
    - {p: 1050000.0, ratio: 2.000828275}
    - {p: 1400000.0, ratio: 2.000821865}
    - {p: 1750000.0, ratio: 2.00083178}
    - {p: 2100000.0, ratio: 2.000833065}
    - {p: 2450000.0, ratio: 2.000815674}
    - {p: 2800000.0, ratio: 2.000810769}
    - {p: 3150000.0, ratio: 2.000816379}
    - {p: 3500000.0, ratio: 2.000832453}
- id: SIM-C045-201506
  gauge: SIM-C045
  date: 2015-06-08
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 1.662068017}
    - {p: 8000000.0, ratio: 1.662069603}
    - {p: 11000000.0, ratio: 1.66207423}
    - {p: 14000000.0, ratio: 1.662076172}
    - {p: 17000000.0, ratio: 1.66207641}
    - {p: 20000000.0, ratio: 1.662079799}
    - {p: 23000000.0, ratio: 1.662077522}
    - {p: 26000000.0, ratio: 1.662084318}
    - {p: 29000000.0, ratio: 1.662079285}
    - {p: 32000000.0, ratio: 1.662080684}
- id: SIM-C034-201506
  gauge: SIM-C034
  date: 2015-06-11
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.857073424}
    - {p: 700000.0, ratio: 0.857073446}
    - {p: 1050000.0, ratio: 0.85707124}
    - {p: 1400000.0, ratio: 0.857076496}
    - {p: 1750000.0, ratio: 0.857075633}
    - {p: 2100000.0, ratio: 0.857070559}
    - {p: 2450000.0, ratio: 0.857067604}
    - {p: 2800000.0, ratio: 0.857065737}
    - {p: 3150000.0, ratio: 0.857067205}
    - {p: 3500000.0, ratio: 0.857072845}
- id: SIM-G3A-201506
  gauge: SIM-G3A
  date: 2015-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 0.35, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427956696}
    - {p: 1089000.0, ratio: 0.42795647}
    - {p: 1828000.0, ratio: 0.427956159}
    - {p: 2567000.0, ratio: 0.427956635}
    - {p: 3306000.0, ratio: 0.427957476}
    - {p: 4044000.0, ratio: 0.427957269}
    - {p: 4783000.0, ratio: 0.427957323}
    - {p: 5522000.0, ratio: 0.427957665}
    - {p: 6261000.0, ratio: 0.427957327}
    - {p: 7000000.0, ratio: 0.427957829}
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427859932}
    - {p: 1089000.0, ratio: 0.427859375}
    - {p: 1828000.0, ratio: 0.427860104}
    - {p: 2567000.0, ratio: 0.427860181}
    - {p: 3306000.0, ratio: 0.427859929}
    - {p: 4044000.0, ratio: 0.427860111}
    - {p: 4783000.0, ratio: 0.427859815}
    - {p: 5522000.0, ratio: 0.427860244}
    - {p: 6261000.0, ratio: 0.427860378}
    - {p: 7000000.0, ratio: 0.427860632}
- id: SIM-G3B-201506
  gauge: SIM-G3B
  date: 2015-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 0.35, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.42794875}
    - {p: 1089000.0, ratio: 0.42794784}
    - {p: 1828000.0, ratio: 0.427947533}
    - {p: 2567000.0, ratio: 0.427947534}
    - {p: 3306000.0, ratio: 0.427947223}
    - {p: 4044000.0, ratio: 0.427946794}
    - {p: 4783000.0, ratio: 0.42794693}
    - {p: 5522000.0, ratio: 0.427946386}
    - {p: 6261000.0, ratio: 0.427945942}
    - {p: 7000000.0, ratio: 0.427945608}
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.42785256}
    - {p: 1089000.0, ratio: 0.427851393}
    - {p: 1828000.0, ratio: 0.427850849}
    - {p: 2567000.0, ratio: 0.427850702}
    - {p: 3306000.0, ratio: 0.427849992}
    - {p: 4044000.0, ratio: 0.427849611}
    - {p: 4783000.0, ratio: 0.427849534}
    - {p: 5522000.0, ratio: 0.427848715}
    - {p: 6261000.0, ratio: 0.427848646}
    - {p: 7000000.0, ratio: 0.427847853}
- id: SIM-O3A-201506
  gauge: SIM-O3A
  date: 2015-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 5.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 0.50008539}
    - {p: 15556000.0, ratio: 0.500084571}
    - {p: 26111000.0, ratio: 0.500087638}
    - {p: 36667000.0, ratio: 0.500088909}
    - {p: 47222000.0, ratio: 0.500089812}
    - {p: 57778000.0, ratio: 0.500089995}
    - {p: 68333000.0, ratio: 0.500092762}
    - {p: 78889000.0, ratio: 0.500093739}
    - {p: 89444000.0, ratio: 0.500095462}
    - {p: 100000000.0, ratio: 0.500097051}
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 0.500090714}
    - {p: 15556000.0, ratio: 0.500091266}
    - {p: 26111000.0, ratio: 0.500091829}
    - {p: 36667000.0, ratio: 0.500093229}
    - {p: 47222000.0, ratio: 0.50009284}
    - {p: 57778000.0, ratio: 0.500094867}
    - {p: 68333000.0, ratio: 0.500093307}
    - {p: 78889000.0, ratio: 0.500094497}
    - {p: 89444000.0, ratio: 0.500095887}
    - {p: 100000000.0, ratio: 0.500094766}
- id: SIM-O3B-201506
  gauge: SIM-O3B
  date: 2015-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 5.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 0.500289545}
    - {p: 15556000.0, ratio: 0.500288238}
    - {p: 26111000.0, ratio: 0.500287957}
    - {p: 36667000.0, ratio: 0.500285427}
    - {p: 47222000.0, ratio: 0.50028454}
    - {p: 57778000.0, ratio: 0.500283312}
    - {p: 68333000.0, ratio: 0.50028246}
    - {p: 78889000.0, ratio: 0.500279176}
    - {p: 89444000.0, ratio: 0.500278217}
    - {p: 100000000.0, ratio: 0.50027698}
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 0.500296303}
    - {p: 15556000.0, ratio: 0.50029444}
    - {p: 26111000.0, ratio: 0.500292342}
    - {p: 36667000.0, ratio: 0.500289464}
    - {p: 47222000.0, ratio: 0.500288347}
    - {p: 57778000.0, ratio: 0.500285198}
    - {p: 68333000.0, ratio: 0.500283464}
    - {p: 78889000.0, ratio: 0.500280401}
    - {p: 89444000.0, ratio: 0.500279166}
    - {p: 100000000.0, ratio: 0.500276044}
- id: SIM-C033-201507
  gauge: SIM-C033
  date: 2015-07-11
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.661993621}
    - {p: 8000000.0, ratio: 1.661997633}
    - {p: 11000000.0, ratio: 1.661990044}
    - {p: 14000000.0, ratio: 1.661972707}
    - {p: 17000000.0, ratio: 1.66199011}
    - {p: 20000000.0, ratio: 1.661994006}
    - {p: 23000000.0, ratio: 1.661976401}
    - {p: 26000000.0, ratio: 1.662001684}
    - {p: 29000000.0, ratio: 1.66198474}
    - {p: 32000000.0, ratio: 1.661982478}
- id: SIM-C001-201507
  gauge: SIM-C001
  date: 2015-07-17
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.282923258}
    - {p: 467000.0, ratio: 4.282920754}
    - {p: 583000.0, ratio: 4.282925527}
    - {p: 700000.0, ratio: 4.282922026}
    - {p: 817000.0, ratio: 4.282922938}
    - {p: 933000.0, ratio: 4.28292297}
    - {p: 1050000.0, ratio: 4.282922962}
    - {p: 1167000.0, ratio: 4.282925174}
    - {p: 1283000.0, ratio: 4.282918335}
    - {p: 1400000.0, ratio: 4.282922269}
- id: SIM-C005-201509
  gauge: SIM-C005
  date: 2015-09-15
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428033617}
    - {p: 1400000.0, ratio: 0.42803271}
    - {p: 2100000.0, ratio: 0.428032989}
    - {p: 2800000.0, ratio: 0.42803334}
    - {p: 3500000.0, ratio: 0.428033099}
    - {p: 4200000.0, ratio: 0.42803282}
    - {p: 4900000.0, ratio: 0.428032677}
    - {p: 5600000.0, ratio: 0.428032}
    - {p: 6300000.0, ratio: 0.428033102}
    - {p: 7000000.0, ratio: 0.42803252}
- id: SIM-C037-201510
  gauge: SIM-C037
  date: 2015-10-09
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428047335}
    - {p: 1400000.0, ratio: 0.428046678}
    - {p: 2100000.0, ratio: 0.428049132}
    - {p: 2800000.0, ratio: 0.428049767}
    - {p: 3500000.0, ratio: 0.428049346}
    - {p: 4200000.0, ratio: 0.428047571}
    - {p: 4900000.0, ratio: 0.428050103}
    - {p: 5600000.0, ratio: 0.428049133}
    - {p: 6300000.0, ratio: 0.428047471}
    - {p: 7000000.0, ratio: 0.428049401}
- id: SIM-C031-201510
  gauge: SIM-C031
  date: 2015-10-29
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999757226}
    - {p: 1400000.0, ratio: 0.999755815}
    - {p: 2100000.0, ratio: 0.99975896}
    - {p: 2800000.0, ratio: 0.999760722}
    - {p: 3500000.0, ratio: 0.999761625}
    - {p: 4200000.0, ratio: 0.999761777}
    - {p: 4900000.0, ratio: 0.999763132}
    - {p: 5600000.0, ratio: 0.999765904}
    - {p: 6300000.0, ratio: 0.999767525}
    - {p: 7000000.0, ratio: 0.999768147}
- id: SIM-C049-201511
  gauge: SIM-C049
  date: 2015-11-18
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999856846}
    - {p: 1400000.0, ratio: 0.999856275}
    - {p: 2100000.0, ratio: 0.999855379}
    - {p: 2800000.0, ratio: 0.99985846}
    - {p: 3500000.0, ratio: 0.99985718}
    - {p: 4200000.0, ratio: 0.999856837}
    - {p: 4900000.0, ratio: 0.999858585}
    - {p: 5600000.0, ratio: 0.999858472}
    - {p: 6300000.0, ratio: 0.999858996}
    - {p: 7000000.0, ratio: 0.999859623}
- id: SIM-C036-201601
  gauge: SIM-C036
  date: 2016-01-09
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 6000000.0, ratio: 1.642624166}
    - {p: 12000000.0, ratio: 1.642618991}
    - {p: 18000000.0, ratio: 1.642614287}
    - {p: 24000000.0, ratio: 1.642611212}
    - {p: 30000000.0, ratio: 1.642609103}
    - {p: 36000000.0, ratio: 1.642604928}
    - {p: 42000000.0, ratio: 1.642600755}
    - {p: 48000000.0, ratio: 1.642598574}
    - {p: 54000000.0, ratio: 1.642597114}
    - {p: 60000000.0, ratio: 1.642593244}
- id: SIM-C030-201601
  gauge: SIM-C030
  date: 2016-01-15
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 10000000.0, ratio: 0.410936806}
    - {p: 20000000.0, ratio: 0.410931018}
    - {p: 30000000.0, ratio: 0.410932921}
    - {p: 40000000.0, ratio: 0.410934992}
    - {p: 50000000.0, ratio: 0.4109292}
    - {p: 60000000.0, ratio: 0.410933868}
    - {p: 70000000.0, ratio: 0.410931582}
    - {p: 80000000.0, ratio: 0.410932164}
    - {p: 90000000.0, ratio: 0.410932754}
    - {p: 100000000.0, ratio: 0.410932238}
- id: SIM-C006-201601
  gauge: SIM-C006
  date: 2016-01-24
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 6000000.0, ratio: 1.643190233}
    - {p: 12000000.0, ratio: 1.643180533}
    - {p: 18000000.0, ratio: 1.643189908}
    - {p: 24000000.0, ratio: 1.643152737}
    - {p: 30000000.0, ratio: 1.643177672}
    - {p: 36000000.0, ratio: 1.643163161}
    - {p: 42000000.0, ratio: 1.643166337}
    - {p: 48000000.0, ratio: 1.643200653}
    - {p: 54000000.0, ratio: 1.643169635}
    - {p: 60000000.0, ratio: 1.643162684}
- id: SIM-C021-201602
  gauge: SIM-C021
  date: 2016-02-25
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.822172976}
    - {p: 12000000.0, ratio: 0.822175311}
    - {p: 18000000.0, ratio: 0.82216908}
    - {p: 24000000.0, ratio: 0.822169543}
    - {p: 30000000.0, ratio: 0.822169117}
    - {p: 36000000.0, ratio: 0.822178671}
    - {p: 42000000.0, ratio: 0.822172491}
    - {p: 48000000.0, ratio: 0.822179991}
    - {p: 54000000.0, ratio: 0.822182588}
    - {p: 60000000.0, ratio: 0.822177256}
- id: SIM-C013-201603
  gauge: SIM-C013
  date: 2016-03-12
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 0.999878575}
    - {p: 1400000.0, ratio: 0.999880259}
    - {p: 2100000.0, ratio: 0.999876208}
    - {p: 2800000.0, ratio: 0.999874291}
    - {p: 3500000.0, ratio: 0.999874}
    - {p: 4200000.0, ratio: 0.999870773}
    - {p: 4900000.0, ratio: 0.999870323}
    - {p: 5600000.0, ratio: 0.999868278}
    - {p: 6300000.0, ratio: 0.999866267}
    - {p: 7000000.0, ratio: 0.999864513}
- id: SIM-C035-201603
  gauge: SIM-C035
  date: 2016-03-13
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427772338}
    - {p: 1400000.0, ratio: 0.427772342}
    - {p: 2100000.0, ratio: 0.427772461}
    - {p: 2800000.0, ratio: 0.427770468}
    - {p: 3500000.0, ratio: 0.42777}
    - {p: 4200000.0, ratio: 0.427768775}
    - {p: 4900000.0, ratio: 0.427769225}
    - {p: 5600000.0, ratio: 0.427769375}
    - {p: 6300000.0, ratio: 0.42776775}
    - {p: 7000000.0, ratio: 0.427768784}
- id: SIM-C047-201603
  gauge: SIM-C047
  date: 2016-03-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856795735}
    - {p: 700000.0, ratio: 0.856792737}
    - {p: 1050000.0, ratio: 0.856793395}
    - {p: 1400000.0, ratio: 0.856795344}
    - {p: 1750000.0, ratio: 0.856794583}
    - {p: 2100000.0, ratio: 0.856792729}
    - {p: 2450000.0, ratio: 0.856793751}
    - {p: 2800000.0, ratio: 0.856794997}
    - {p: 3150000.0, ratio: 0.85679331}
    - {p: 3500000.0, ratio: 0.856791525}
- id: SIM-C007-201604
  gauge: SIM-C007
  date: 2016-04-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.857022136}
    - {p: 700000.0, ratio: 0.857012929}
    - {p: 1050000.0, ratio: 0.857015303}
    - {p: 1400000.0, ratio: 0.857016811}
    - {p: 1750000.0, ratio: 0.857015094}
    - {p: 2100000.0, ratio: 0.857019317}
    - {p: 2450000.0, ratio: 0.857013225}
    - {p: 2800000.0, ratio: 0.857008488}
    - {p: 3150000.0, ratio: 0.857007142}
    - {p: 3500000.0, ratio: 0.857007368}
- id: SIM-C016-201604
  gauge: SIM-C016
  date: 2016-04-13
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427806265}
    - {p: 1400000.0, ratio: 0.427805902}
    - {p: 2100000.0, ratio: 0.427805854}
    - {p: 2800000.0, ratio: 0.427806197}
    - {p: 3500000.0, ratio: 0.427806158}
    - {p: 4200000.0, ratio: 0.427805484}
    - {p: 4900000.0, ratio: 0.427803808}
    - {p: 5600000.0, ratio: 0.427804025}
    - {p: 6300000.0, ratio: 0.427804734}
    - {p: 7000000.0, ratio: 0.427803584}
- id: SIM-C015-201606
  gauge: SIM-C015
  date: 2016-06-30
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 6000000.0, ratio: 0.822039622}
    - {p: 12000000.0, ratio: 0.822041207}
    - {p: 18000000.0, ratio: 0.822041449}
    - {p: 24000000.0, ratio: 0.822042355}
    - {p: 30000000.0, ratio: 0.822041839}
    - {p: 36000000.0, ratio: 0.822041758}
    - {p: 42000000.0, ratio: 0.822042306}
    - {p: 48000000.0, ratio: 0.822042983}
    - {p: 54000000.0, ratio: 0.822047356}
    - {p: 60000000.0, ratio: 0.822046226}
- id: SIM-C041-201607
  gauge: SIM-C041
  date: 2016-07-01
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.281342226}
    - {p: 467000.0, ratio: 4.281340899}
    - {p: 583000.0, ratio: 4.281315589}
    - {p: 700000.0, ratio: 4.281335041}
    - {p: 817000.0, ratio: 4.281344749}
    - {p: 933000.0, ratio: 4.281322388}
    - {p: 1050000.0, ratio: 4.281332212}
    - {p: 1167000.0, ratio: 4.281321101}
    - {p: 1283000.0, ratio: 4.281325444}
    - {p: 1400000.0, ratio: 4.281313423}
- id: SIM-C028-201608
  gauge: SIM-C028
  date: 2016-08-09
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999617004}
    - {p: 1400000.0, ratio: 0.999625658}
    - {p: 2100000.0, ratio: 0.999628715}
    - {p: 2800000.0, ratio: 0.999630373}
    - {p: 3500000.0, ratio: 0.999637597}
    - {p: 4200000.0, ratio: 0.999634726}
    - {p: 4900000.0, ratio: 0.999630057}
    - {p: 5600000.0, ratio: 0.999635502}
    - {p: 6300000.0, ratio: 0.999629775}
    - {p: 7000000.0, ratio: 0.99963387}
- id: SIM-C004-201609
  gauge: SIM-C004
  date: 2016-09-22
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856853598}
    - {p: 700000.0, ratio: 0.856854852}
    - {p: 1050000.0, ratio: 0.856854501}
    - {p: 1400000.0, ratio: 0.856851862}
    - {p: 1750000.0, ratio: 0.856857441}
    - {p: 2100000.0, ratio: 0.856860416}
    - {p: 2450000.0, ratio: 0.856853935}
    - {p: 2800000.0, ratio: 0.85685691}
    - {p: 3150000.0, ratio: 0.856859381}
    - {p: 3500000.0, ratio: 0.856852449}
- id: SIM-C023-201609
  gauge: SIM-C023
  date: 2016-09-25
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.85672272}
    - {p: 700000.0, ratio: 0.856719629}
    - {p: 1050000.0, ratio: 0.856718996}
    - {p: 1400000.0, ratio: 0.85671744}
    - {p: 1750000.0, ratio: 0.856716253}
    - {p: 2100000.0, ratio: 0.856714136}
    - {p: 2450000.0, ratio: 0.856715053}
    - {p: 2800000.0, ratio: 0.856714089}
    - {p: 3150000.0, ratio: 0.856713369}
    - {p: 3500000.0, ratio: 0.856711753}
- id: SIM-C003-201610
  gauge: SIM-C003
  date: 2016-10-31
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 5000000.0, ratio: 3.324666132}
    - {p: 8000000.0, ratio: 3.324624388}
    - {p: 11000000.0, ratio: 3.324640102}
    - {p: 14000000.0, ratio: 3.324637552}
    - {p: 17000000.0, ratio: 3.324622927}
    - {p: 20000000.0, ratio: 3.324607037}
    - {p: 23000000.0, ratio: 3.324617657}
    - {p: 26000000.0, ratio: 3.324604216}
    - {p: 29000000.0, ratio: 3.324606983}
    - {p: 32000000.0, ratio: 3.324613259}
- id: SIM-C020-201611
  gauge: SIM-C020
  date: 2016-11-14
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283124704}
    - {p: 467000.0, ratio: 4.283101078}
    - {p: 583000.0, ratio: 4.283123895}
    - {p: 700000.0, ratio: 4.283126736}
    - {p: 817000.0, ratio: 4.283118083}
    - {p: 933000.0, ratio: 4.283101264}
    - {p: 1050000.0, ratio: 4.283067364}
    - {p: 1167000.0, ratio: 4.283116928}
    - {p: 1283000.0, ratio: 4.283110585}
    - {p: 1400000.0, ratio: 4.283100767}
- id: SIM-C038-201611
  gauge: SIM-C038
  date: 2016-11-15
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 1.000120629}
    - {p: 1400000.0, ratio: 1.000119439}
    - {p: 2100000.0, ratio: 1.000116815}
    - {p: 2800000.0, ratio: 1.000116802}
    - {p: 3500000.0, ratio: 1.000115163}
    - {p: 4200000.0, ratio: 1.000114386}
    - {p: 4900000.0, ratio: 1.000114775}
    - {p: 5600000.0, ratio: 1.000114581}
    - {p: 6300000.0, ratio: 1.000113492}
    - {p: 7000000.0, ratio: 1.000112735}
- id: SIM-C050-201612
  gauge: SIM-C050
  date: 2016-12-01
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428008494}
    - {p: 1400000.0, ratio: 0.42801008}
    - {p: 2100000.0, ratio: 0.4280077}
    - {p: 2800000.0, ratio: 0.428004589}
    - {p: 3500000.0, ratio: 0.428006065}
    - {p: 4200000.0, ratio: 0.428007229}
    - {p: 4900000.0, ratio: 0.428007708}
    - {p: 5600000.0, ratio: 0.428003185}
    - {p: 6300000.0, ratio: 0.428006637}
    - {p: 7000000.0, ratio: 0.428005598}
- id: SIM-C002-201612
  gauge: SIM-C002
  date: 2016-12-04
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.280814107}
    - {p: 467000.0, ratio: 4.280826328}
    - {p: 583000.0, ratio: 4.28081878}
    - {p: 700000.0, ratio: 4.280813167}
    - {p: 817000.0, ratio: 4.280816458}
    - {p: 933000.0, ratio: 4.280815835}
    - {p: 1050000.0, ratio: 4.280811024}
    - {p: 1167000.0, ratio: 4.280814149}
    - {p: 1283000.0, ratio: 4.280816941}
    - {p: 1400000.0, ratio: 4.280819121}
- id: SIM-C039-201701
  gauge: SIM-C039
  date: 2017-01-02
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.662002568}
    - {p: 8000000.0, ratio: 1.661999164}
    - {p: 11000000.0, ratio: 1.662001448}
    - {p: 14000000.0, ratio: 1.66200041}
    - {p: 17000000.0, ratio: 1.661995613}
    - {p: 20000000.0, ratio: 1.661999252}
    - {p: 23000000.0, ratio: 1.662002397}
    - {p: 26000000.0, ratio: 1.662001184}
    - {p: 29000000.0, ratio: 1.66199417}
    - {p: 32000000.0, ratio: 1.662001496}
- id: SIM-C040-201702
  gauge: SIM-C040
  date: 2017-02-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.283879102}
    - {p: 467000.0, ratio: 4.28389091}
    - {p: 583000.0, ratio: 4.283876815}
    - {p: 700000.0, ratio: 4.283893408}
    - {p: 817000.0, ratio: 4.28388575}
    - {p: 933000.0, ratio: 4.283890904}
    - {p: 1050000.0, ratio: 4.283889109}
    - {p: 1167000.0, ratio: 4.28388884}
    - {p: 1283000.0, ratio: 4.283890819}
    - {p: 1400000.0, ratio: 4.2838834}
- id: SIM-C048-201703
  gauge: SIM-C048
  date: 2017-03-05
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 6000000.0, ratio: 0.821822054}
    - {p: 12000000.0, ratio: 0.821814216}
    - {p: 18000000.0, ratio: 0.82182202}
    - {p: 24000000.0, ratio: 0.82182572}
    - {p: 30000000.0, ratio: 0.821820952}
    - {p: 36000000.0, ratio: 0.82181239}
    - {p: 42000000.0, ratio: 0.821824852}
    - {p: 48000000.0, ratio: 0.821811466}
    - {p: 54000000.0, ratio: 0.8218143}
    - {p: 60000000.0, ratio: 0.82180439}
- id: SIM-C026-201703
  gauge: SIM-C026
  date: 2017-03-09
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 1.000061034}
    - {p: 1400000.0, ratio: 1.000054467}
    - {p: 2100000.0, ratio: 1.000049131}
    - {p: 2800000.0, ratio: 1.000052456}
    - {p: 3500000.0, ratio: 1.000047183}
    - {p: 4200000.0, ratio: 1.000047495}
    - {p: 4900000.0, ratio: 1.00005068}
    - {p: 5600000.0, ratio: 1.000043751}
    - {p: 6300000.0, ratio: 1.000049346}
    - {p: 7000000.0, ratio: 1.000037442}
- id: SIM-G1A-201704
  gauge: SIM-G1A
  date: 2017-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250016391}
    - {p: 867000.0, ratio: 0.250016757}
    - {p: 1633000.0, ratio: 0.250017388}
    - {p: 2400000.0, ratio: 0.250017413}
    - {p: 3167000.0, ratio: 0.250018341}
    - {p: 3933000.0, ratio: 0.250018878}
    - {p: 4700000.0, ratio: 0.250019178}
    - {p: 5467000.0, ratio: 0.250019942}
    - {p: 6233000.0, ratio: 0.250020296}
    - {p: 7000000.0, ratio: 0.25002052}
- id: SIM-G1B-201704
  gauge: SIM-G1B
  date: 2017-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.25002303}
    - {p: 867000.0, ratio: 0.250023252}
    - {p: 1633000.0, ratio: 0.250023584}
    - {p: 2400000.0, ratio: 0.250023532}
    - {p: 3167000.0, ratio: 0.250023631}
    - {p: 3933000.0, ratio: 0.250023813}
    - {p: 4700000.0, ratio: 0.250023602}
    - {p: 5467000.0, ratio: 0.250024179}
    - {p: 6233000.0, ratio: 0.25002395}
    - {p: 7000000.0, ratio: 0.250024297}
- id: SIM-C008-201704
  gauge: SIM-C008
  date: 2017-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 10.010444452}
    - {p: 467000.0, ratio: 10.010423102}
    - {p: 583000.0, ratio: 10.010432555}
    - {p: 700000.0, ratio: 10.010429366}
    - {p: 817000.0, ratio: 10.010414733}
    - {p: 933000.0, ratio: 10.010427464}
    - {p: 1050000.0, ratio: 10.010416861}
    - {p: 1167000.0, ratio: 10.010413654}
    - {p: 1283000.0, ratio: 10.010433785}
    - {p: 1400000.0, ratio: 10.010436546}
- id: SIM-C011-201704
  gauge: SIM-C011
  date: 2017-04-08
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 2.002058837}
    - {p: 700000.0, ratio: 2.002047526}
    - {p: 1050000.0, ratio: 2.002056736}
    - {p: 1400000.0, ratio: 2.002062637}
    - {p: 1750000.0, ratio: 2.002057113}
    - {p: 2100000.0, ratio: 2.002063106}
    - {p: 2450000.0, ratio: 2.00206147}
    - {p: 2800000.0, ratio: 2.00205844}
    - {p: 3150000.0, ratio: 2.002052447}
    - {p: 3500000.0, ratio: 2.002055206}
- id: SIM-C046-201705
  gauge: SIM-C046
  date: 2017-05-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 1.000120279}
    - {p: 1400000.0, ratio: 1.000124249}
    - {p: 2100000.0, ratio: 1.000120263}
    - {p: 2800000.0, ratio: 1.000119404}
    - {p: 3500000.0, ratio: 1.000119257}
    - {p: 4200000.0, ratio: 1.000118179}
    - {p: 4900000.0, ratio: 1.0001165}
    - {p: 5600000.0, ratio: 1.000114581}
    - {p: 6300000.0, ratio: 1.000113426}
    - {p: 7000000.0, ratio: 1.000112822}
- id: SIM-C045-201706
  gauge: SIM-C045
  date: 2017-06-07
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.662106594}
    - {p: 8000000.0, ratio: 1.662100987}
    - {p: 11000000.0, ratio: 1.662104626}
    - {p: 14000000.0, ratio: 1.662101699}
    - {p: 17000000.0, ratio: 1.662105259}
    - {p: 20000000.0, ratio: 1.66210539}
    - {p: 23000000.0, ratio: 1.662100629}
    - {p: 26000000.0, ratio: 1.662102412}
    - {p: 29000000.0, ratio: 1.662101059}
    - {p: 32000000.0, ratio: 1.662107198}
- id: SIM-C034-201706
  gauge: SIM-C034
  date: 2017-06-10
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856882875}
    - {p: 700000.0, ratio: 0.856876107}
    - {p: 1050000.0, ratio: 0.856877175}
    - {p: 1400000.0, ratio: 0.856875853}
    - {p: 1750000.0, ratio: 0.856876058}
    - {p: 2100000.0, ratio: 0.856879658}
    - {p: 2450000.0, ratio: 0.856881216}
    - {p: 2800000.0, ratio: 0.856875849}
    - {p: 3150000.0, ratio: 0.856878385}
    - {p: 3500000.0, ratio: 0.856877982}
- id: SIM-C022-201706
  gauge: SIM-C022
  date: 2017-06-25
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283440977}
    - {p: 467000.0, ratio: 4.283326327}
    - {p: 583000.0, ratio: 4.283415534}
    - {p: 700000.0, ratio: 4.283438528}
    - {p: 817000.0, ratio: 4.283392028}
    - {p: 933000.0, ratio: 4.283381049}
    - {p: 1050000.0, ratio: 4.283425021}
    - {p: 1167000.0, ratio: 4.283409081}
    - {p: 1283000.0, ratio: 4.283447033}
    - {p: 1400000.0, ratio: 4.283426715}
- id: SIM-C033-201707
  gauge: SIM-C033
  date: 2017-07-10
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 1.661995277}
    - {p: 8000000.0, ratio: 1.661991285}
    - {p: 11000000.0, ratio: 1.661983478}
    - {p: 14000000.0, ratio: 1.661987694}
    - {p: 17000000.0, ratio: 1.661995954}
    - {p: 20000000.0, ratio: 1.661998675}
    - {p: 23000000.0, ratio: 1.661985706}
    - {p: 26000000.0, ratio: 1.661983153}
    - {p: 29000000.0, ratio: 1.661997255}
    - {p: 32000000.0, ratio: 1.661991233}
- id: SIM-C042-201707
  gauge: SIM-C042
  date: 2017-07-11
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 10000000.0, ratio: 0.821462621}
    - {p: 20000000.0, ratio: 0.82146566}
    - {p: 30000000.0, ratio: 0.821470185}
    - {p: 40000000.0, ratio: 0.821475328}
    - {p: 50000000.0, ratio: 0.821479036}
    - {p: 60000000.0, ratio: 0.821484558}
    - {p: 70000000.0, ratio: 0.821489196}
    - {p: 80000000.0, ratio: 0.821493015}
    - {p: 90000000.0, ratio: 0.821497471}
    - {p: 100000000.0, ratio: 0.821503627}
- id: SIM-C001-201707
  gauge: SIM-C001
  date: 2017-07-16
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.282925675}
    - {p: 467000.0, ratio: 4.282922032}
    - {p: 583000.0, ratio: 4.282913562}
    - {p: 700000.0, ratio: 4.282914733}
    - {p: 817000.0, ratio: 4.282906498}
    - {p: 933000.0, ratio: 4.282904702}
    - {p: 1050000.0, ratio: 4.282908392}
    - {p: 1167000.0, ratio: 4.282911257}
    - {p: 1283000.0, ratio: 4.282908757}
    - {p: 1400000.0, ratio: 4.282918215}
- id: SIM-C014-201708
  gauge: SIM-C014
  date: 2017-08-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.009408916}
    - {p: 467000.0, ratio: 10.009397865}
    - {p: 583000.0, ratio: 10.009429629}
    - {p: 700000.0, ratio: 10.009418218}
    - {p: 817000.0, ratio: 10.009411144}
    - {p: 933000.0, ratio: 10.009418514}
    - {p: 1050000.0, ratio: 10.009391296}
    - {p: 1167000.0, ratio: 10.009417193}
    - {p: 1283000.0, ratio: 10.009422061}
    - {p: 1400000.0, ratio: 10.009404214}
- id: SIM-C005-201709
  gauge: SIM-C005
  date: 2017-09-14
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428036068}
    - {p: 1400000.0, ratio: 0.428036409}
    - {p: 2100000.0, ratio: 0.428036033}
    - {p: 2800000.0, ratio: 0.428036482}
    - {p: 3500000.0, ratio: 0.428035952}
    - {p: 4200000.0, ratio: 0.428035578}
    - {p: 4900000.0, ratio: 0.428036563}
    - {p: 5600000.0, ratio: 0.428034997}
    - {p: 6300000.0, ratio: 0.428035734}
    - {p: 7000000.0, ratio: 0.42803545}
- id: SIM-C043-201710
  gauge: SIM-C043
  date: 2017-10-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999885161}
    - {p: 1400000.0, ratio: 0.999885742}
    - {p: 2100000.0, ratio: 0.999882716}
    - {p: 2800000.0, ratio: 0.99988184}
    - {p: 3500000.0, ratio: 0.999877727}
    - {p: 4200000.0, ratio: 0.999881436}
    - {p: 4900000.0, ratio: 0.999878198}
    - {p: 5600000.0, ratio: 0.999877823}
    - {p: 6300000.0, ratio: 0.99988114}
    - {p: 7000000.0, ratio: 0.99987221}
- id: SIM-C037-201710
  gauge: SIM-C037
  date: 2017-10-08
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.42804953}
    - {p: 1400000.0, ratio: 0.428051102}
    - {p: 2100000.0, ratio: 0.428049282}
    - {p: 2800000.0, ratio: 0.428050732}
    - {p: 3500000.0, ratio: 0.428053213}
    - {p: 4200000.0, ratio: 0.428050718}
    - {p: 4900000.0, ratio: 0.428052143}
    - {p: 5600000.0, ratio: 0.428047882}
    - {p: 6300000.0, ratio: 0.428050777}
    - {p: 7000000.0, ratio: 0.428050741}
- id: SIM-C010-201710
  gauge: SIM-C010
  date: 2017-10-10
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 2.002124088}
    - {p: 700000.0, ratio: 2.002118463}
    - {p: 1050000.0, ratio: 2.00212167}
    - {p: 1400000.0, ratio: 2.002123015}
    - {p: 1750000.0, ratio: 2.002123917}
    - {p: 2100000.0, ratio: 2.002123114}
    - {p: 2450000.0, ratio: 2.002119439}
    - {p: 2800000.0, ratio: 2.002121307}
    - {p: 3150000.0, ratio: 2.002124403}
    - {p: 3500000.0, ratio: 2.002120804}
- id: SIM-G2A-201711
  gauge: SIM-G2A
  date: 2017-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.399850049}
    - {p: 956000.0, ratio: 0.399850423}
    - {p: 1711000.0, ratio: 0.399850249}
    - {p: 2467000.0, ratio: 0.399849957}
    - {p: 3222000.0, ratio: 0.399849695}
    - {p: 3978000.0, ratio: 0.399849766}
    - {p: 4733000.0, ratio: 0.399849362}
    - {p: 5489000.0, ratio: 0.399849354}
    - {p: 6244000.0, ratio: 0.399849207}
    - {p: 7000000.0, ratio: 0.399848996}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.399837807}
    - {p: 956000.0, ratio: 0.399838356}
    - {p: 1711000.0, ratio: 0.399838736}
    - {p: 2467000.0, ratio: 0.399838441}
    - {p: 3222000.0, ratio: 0.399839821}
    - {p: 3978000.0, ratio: 0.399840029}
    - {p: 4733000.0, ratio: 0.399840231}
    - {p: 5489000.0, ratio: 0.399840813}
    - {p: 6244000.0, ratio: 0.399841571}
    - {p: 7000000.0, ratio: 0.39984206}
- id: SIM-G2B-201711
  gauge: SIM-G2B
  date: 2017-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.399940739}
    - {p: 956000.0, ratio: 0.399940689}
    - {p: 1711000.0, ratio: 0.399940466}
    - {p: 2467000.0, ratio: 0.399940291}
    - {p: 3222000.0, ratio: 0.39994038}
    - {p: 3978000.0, ratio: 0.399940522}
    - {p: 4733000.0, ratio: 0.399940663}
    - {p: 5489000.0, ratio: 0.399941155}
    - {p: 6244000.0, ratio: 0.399940311}
    - {p: 7000000.0, ratio: 0.399940784}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.399927975}
    - {p: 956000.0, ratio: 0.399928445}
    - {p: 1711000.0, ratio: 0.39992931}
    - {p: 2467000.0, ratio: 0.399929916}
    - {p: 3222000.0, ratio: 0.399930219}
    - {p: 3978000.0, ratio: 0.399930764}
    - {p: 4733000.0, ratio: 0.399931213}
    - {p: 5489000.0, ratio: 0.399932166}
    - {p: 6244000.0, ratio: 0.399933125}
    - {p: 7000000.0, ratio: 0.399933407}
- id: SIM-O2A-201711
  gauge: SIM-O2A
  date: 2017-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.199967416}
    - {p: 2556000.0, ratio: 0.199967115}
    - {p: 3111000.0, ratio: 0.199966638}
    - {p: 3667000.0, ratio: 0.199966613}
    - {p: 4222000.0, ratio: 0.199966081}
    - {p: 4778000.0, ratio: 0.199965656}
    - {p: 5333000.0, ratio: 0.199965119}
    - {p: 5889000.0, ratio: 0.199965265}
    - {p: 6444000.0, ratio: 0.199964931}
    - {p: 7000000.0, ratio: 0.199964431}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.199961355}
    - {p: 2556000.0, ratio: 0.199961593}
    - {p: 3111000.0, ratio: 0.199961791}
    - {p: 3667000.0, ratio: 0.199961436}
    - {p: 4222000.0, ratio: 0.199961608}
    - {p: 4778000.0, ratio: 0.19996107}
    - {p: 5333000.0, ratio: 0.199961239}
    - {p: 5889000.0, ratio: 0.199961047}
    - {p: 6444000.0, ratio: 0.199960207}
    - {p: 7000000.0, ratio: 0.199960569}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700252821}
    - {p: 15556000.0, ratio: 0.700255606}
    - {p: 26111000.0, ratio: 0.700258472}
    - {p: 36667000.0, ratio: 0.700263644}
    - {p: 47222000.0, ratio: 0.700265293}
    - {p: 57778000.0, ratio: 0.700269142}
    - {p: 68333000.0, ratio: 0.700270437}
    - {p: 78889000.0, ratio: 0.7002729}
    - {p: 89444000.0, ratio: 0.700277333}
    - {p: 100000000.0, ratio: 0.700281157}
- id: SIM-O2B-201711
  gauge: SIM-O2B
  date: 2017-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.199965555}
    - {p: 2556000.0, ratio: 0.19996495}
    - {p: 3111000.0, ratio: 0.199964728}
    - {p: 3667000.0, ratio: 0.199964244}
    - {p: 4222000.0, ratio: 0.199964355}
    - {p: 4778000.0, ratio: 0.199964192}
    - {p: 5333000.0, ratio: 0.199963558}
    - {p: 5889000.0, ratio: 0.199962986}
    - {p: 6444000.0, ratio: 0.199962607}
    - {p: 7000000.0, ratio: 0.199962377}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.199959942}
    - {p: 2556000.0, ratio: 0.199959469}
    - {p: 3111000.0, ratio: 0.199959916}
    - {p: 3667000.0, ratio: 0.199959172}
    - {p: 4222000.0, ratio: 0.199959364}
    - {p: 4778000.0, ratio: 0.19995958}
    - {p: 5333000.0, ratio: 0.199959589}
    - {p: 5889000.0, ratio: 0.199958958}
    - {p: 6444000.0, ratio: 0.199959141}
    - {p: 7000000.0, ratio: 0.199959452}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700247344}
    - {p: 15556000.0, ratio: 0.700248967}
    - {p: 26111000.0, ratio: 0.700255379}
    - {p: 36667000.0, ratio: 0.70026146}
    - {p: 47222000.0, ratio: 0.700262801}
    - {p: 57778000.0, ratio: 0.700268857}
    - {p: 68333000.0, ratio: 0.700270647}
    - {p: 78889000.0, ratio: 0.700278046}
    - {p: 89444000.0, ratio: 0.700280312}
    - {p: 100000000.0, ratio: 0.70028601}
- id: SIM-C025-201711
  gauge: SIM-C025
  date: 2017-11-19
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.427820523}
    - {p: 1400000.0, ratio: 0.427821322}
    - {p: 2100000.0, ratio: 0.427821438}
    - {p: 2800000.0, ratio: 0.427821923}
    - {p: 3500000.0, ratio: 0.42782262}
    - {p: 4200000.0, ratio: 0.427822104}
    - {p: 4900000.0, ratio: 0.427822499}
    - {p: 5600000.0, ratio: 0.427822874}
    - {p: 6300000.0, ratio: 0.427823259}
    - {p: 7000000.0, ratio: 0.427823776}
- id: SIM-C036-201801
  gauge: SIM-C036
  date: 2018-01-08
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 6000000.0, ratio: 1.641939052}
    - {p: 12000000.0, ratio: 1.641941272}
    - {p: 18000000.0, ratio: 1.641940432}
    - {p: 24000000.0, ratio: 1.641944619}
    - {p: 30000000.0, ratio: 1.641944887}
    - {p: 36000000.0, ratio: 1.641948595}
    - {p: 42000000.0, ratio: 1.641951106}
    - {p: 48000000.0, ratio: 1.641951722}
    - {p: 54000000.0, ratio: 1.641951552}
    - {p: 60000000.0, ratio: 1.641956328}
- id: SIM-C030-201801
  gauge: SIM-C030
  date: 2018-01-14
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 10000000.0, ratio: 0.410936397}
    - {p: 20000000.0, ratio: 0.410932588}
    - {p: 30000000.0, ratio: 0.410932359}
    - {p: 40000000.0, ratio: 0.410935425}
    - {p: 50000000.0, ratio: 0.410928774}
    - {p: 60000000.0, ratio: 0.410933683}
    - {p: 70000000.0, ratio: 0.410928095}
    - {p: 80000000.0, ratio: 0.410933539}
    - {p: 90000000.0, ratio: 0.410941348}
    - {p: 100000000.0, ratio: 0.410930792}
- id: SIM-C032-201802
  gauge: SIM-C032
  date: 2018-02-20
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.004280651}
    - {p: 467000.0, ratio: 10.004284807}
    - {p: 583000.0, ratio: 10.004236264}
    - {p: 700000.0, ratio: 10.004204683}
    - {p: 817000.0, ratio: 10.004190512}
    - {p: 933000.0, ratio: 10.004243391}
    - {p: 1050000.0, ratio: 10.004393084}
    - {p: 1167000.0, ratio: 10.004220812}
    - {p: 1283000.0, ratio: 10.00422939}
    - {p: 1400000.0, ratio: 10.004286791}
- id: SIM-C019-201804
  gauge: SIM-C019
  date: 2018-04-03
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427788345}
    - {p: 1400000.0, ratio: 0.427780666}
    - {p: 2100000.0, ratio: 0.427775987}
    - {p: 2800000.0, ratio: 0.427780541}
    - {p: 3500000.0, ratio: 0.427779996}
    - {p: 4200000.0, ratio: 0.427781025}
    - {p: 4900000.0, ratio: 0.4277794}
    - {p: 5600000.0, ratio: 0.427782329}
    - {p: 6300000.0, ratio: 0.427779803}
    - {p: 7000000.0, ratio: 0.427775963}
- id: SIM-C007-201804
  gauge: SIM-C007
  date: 2018-04-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.857019928}
    - {p: 700000.0, ratio: 0.857010008}
    - {p: 1050000.0, ratio: 0.857007237}
    - {p: 1400000.0, ratio: 0.857016923}
    - {p: 1750000.0, ratio: 0.85700909}
    - {p: 2100000.0, ratio: 0.85700834}
    - {p: 2450000.0, ratio: 0.857004122}
    - {p: 2800000.0, ratio: 0.857015626}
    - {p: 3150000.0, ratio: 0.857015088}
    - {p: 3500000.0, ratio: 0.857004137}
- id: SIM-C016-201804
  gauge: SIM-C016
  date: 2018-04-13
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427809553}
    - {p: 1400000.0, ratio: 0.427809642}
    - {p: 2100000.0, ratio: 0.427809548}
    - {p: 2800000.0, ratio: 0.427809434}
    - {p: 3500000.0, ratio: 0.42780873}
    - {p: 4200000.0, ratio: 0.427807884}
    - {p: 4900000.0, ratio: 0.427807797}
    - {p: 5600000.0, ratio: 0.427807119}
    - {p: 6300000.0, ratio: 0.427807946}
    - {p: 7000000.0, ratio: 0.427807385}
- id: SIM-C027-201805
  gauge: SIM-C027
  date: 2018-05-07
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.821921413}
    - {p: 12000000.0, ratio: 0.821918366}
    - {p: 18000000.0, ratio: 0.821920543}
    - {p: 24000000.0, ratio: 0.821917956}
    - {p: 30000000.0, ratio: 0.82191844}
    - {p: 36000000.0, ratio: 0.821918101}
    - {p: 42000000.0, ratio: 0.821919267}
    - {p: 48000000.0, ratio: 0.821919412}
    - {p: 54000000.0, ratio: 0.821918386}
    - {p: 60000000.0, ratio: 0.821915735}
- id: SIM-C017-201806
  gauge: SIM-C017
  date: 2018-06-06
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 2.000856028}
    - {p: 700000.0, ratio: 2.000850254}
    - {p: 1050000.0, ratio: 2.000861615}
    - {p: 1400000.0, ratio: 2.000855179}
    - {p: 1750000.0, ratio: 2.000860319}
    - {p: 2100000.0, ratio: 2.0008641}
    - {p: 2450000.0, ratio: 2.000865235}
    - {p: 2800000.0, ratio: 2.000876642}
    - {p: 3150000.0, ratio: 2.000868816}
    - {p: 3500000.0, ratio: 2.000872957}
- id: SIM-G3A-201806
  gauge: SIM-G3A
  date: 2018-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 0.35, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427954177}
    - {p: 1089000.0, ratio: 0.427954739}
    - {p: 1828000.0, ratio: 0.427954517}
    - {p: 2567000.0, ratio: 0.427954263}
    - {p: 3306000.0, ratio: 0.42795501}
    - {p: 4044000.0, ratio: 0.42795524}
    - {p: 4783000.0, ratio: 0.427955093}
    - {p: 5522000.0, ratio: 0.427955496}
    - {p: 6261000.0, ratio: 0.42795602}
    - {p: 7000000.0, ratio: 0.427956471}
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427858678}
    - {p: 1089000.0, ratio: 0.427858318}
    - {p: 1828000.0, ratio: 0.427858267}
    - {p: 2567000.0, ratio: 0.427857365}
    - {p: 3306000.0, ratio: 0.427857856}
    - {p: 4044000.0, ratio: 0.427858138}
    - {p: 4783000.0, ratio: 0.427857451}
    - {p: 5522000.0, ratio: 0.427858392}
    - {p: 6261000.0, ratio: 0.427858477}
    - {p: 7000000.0, ratio: 0.427858105}
- id: SIM-G3B-201806
  gauge: SIM-G3B
  date: 2018-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 0.35, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427946726}
    - {p: 1089000.0, ratio: 0.427946554}
    - {p: 1828000.0, ratio: 0.427946307}
    - {p: 2567000.0, ratio: 0.427945779}
    - {p: 3306000.0, ratio: 0.427945869}
    - {p: 4044000.0, ratio: 0.427945408}
    - {p: 4783000.0, ratio: 0.427945465}
    - {p: 5522000.0, ratio: 0.427945026}
    - {p: 6261000.0, ratio: 0.427944289}
    - {p: 7000000.0, ratio: 0.427944024}
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427850507}
    - {p: 1089000.0, ratio: 0.427850025}
    - {p: 1828000.0, ratio: 0.427849841}
    - {p: 2567000.0, ratio: 0.427849486}
    - {p: 3306000.0, ratio: 0.427848839}
    - {p: 4044000.0, ratio: 0.427847955}
    - {p: 4783000.0, ratio: 0.427847633}
    - {p: 5522000.0, ratio: 0.427847638}
    - {p: 6261000.0, ratio: 0.427846772}
    - {p: 7000000.0, ratio: 0.427846877}
- id: SIM-O3A-201806
  gauge: SIM-O3A
  date: 2018-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 5.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 0.500086679}
    - {p: 15556000.0, ratio: 0.500086353}
    - {p: 26111000.0, ratio: 0.50008728}
    - {p: 36667000.0, ratio: 0.500089888}
    - {p: 47222000.0, ratio: 0.500091007}
    - {p: 57778000.0, ratio: 0.500091932}
    - {p: 68333000.0, ratio: 0.500092882}
    - {p: 78889000.0, ratio: 0.500095604}
    - {p: 89444000.0, ratio: 0.500095394}
    - {p: 100000000.0, ratio: 0.500097725}
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 0.500092761}
    - {p: 15556000.0, ratio: 0.500092144}
    - {p: 26111000.0, ratio: 0.500093065}
    - {p: 36667000.0, ratio: 0.500093622}
    - {p: 47222000.0, ratio: 0.500094236}
    - {p: 57778000.0, ratio: 0.500095073}
    - {p: 68333000.0, ratio: 0.500095392}
    - {p: 78889000.0, ratio: 0.500095339}
    - {p: 89444000.0, ratio: 0.500095391}
    - {p: 100000000.0, ratio: 0.500096524}
- id: SIM-O3B-201806
  gauge: SIM-O3B
  date: 2018-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 5.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 0.500290026}
    - {p: 15556000.0, ratio: 0.500288666}
    - {p: 26111000.0, ratio: 0.500286507}
    - {p: 36667000.0, ratio: 0.50028575}
    - {p: 47222000.0, ratio: 0.500284328}
    - {p: 57778000.0, ratio: 0.500282734}
    - {p: 68333000.0, ratio: 0.500282488}
    - {p: 78889000.0, ratio: 0.500280765}
    - {p: 89444000.0, ratio: 0.500279302}
    - {p: 100000000.0, ratio: 0.500277039}
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 0.500294275}
    - {p: 15556000.0, ratio: 0.500293445}
    - {p: 26111000.0, ratio: 0.500292424}
    - {p: 36667000.0, ratio: 0.500289439}
    - {p: 47222000.0, ratio: 0.500287374}
    - {p: 57778000.0, ratio: 0.500285048}
    - {p: 68333000.0, ratio: 0.500283311}
    - {p: 78889000.0, ratio: 0.500280831}
    - {p: 89444000.0, ratio: 0.500279679}
    - {p: 100000000.0, ratio: 0.50027639}
- id: SIM-C015-201806
  gauge: SIM-C015
  date: 2018-06-30
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.822031261}
    - {p: 12000000.0, ratio: 0.822031953}
    - {p: 18000000.0, ratio: 0.822032214}
    - {p: 24000000.0, ratio: 0.822035586}
    - {p: 30000000.0, ratio: 0.822033146}
    - {p: 36000000.0, ratio: 0.822036535}
    - {p: 42000000.0, ratio: 0.822035361}
    - {p: 48000000.0, ratio: 0.822040029}
    - {p: 54000000.0, ratio: 0.822038477}
    - {p: 60000000.0, ratio: 0.822040515}
- id: SIM-C023-201809
  gauge: SIM-C023
  date: 2018-09-25
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.856909238}
    - {p: 700000.0, ratio: 0.856907833}
    - {p: 1050000.0, ratio: 0.856906702}
    - {p: 1400000.0, ratio: 0.85690722}
    - {p: 1750000.0, ratio: 0.856905912}
    - {p: 2100000.0, ratio: 0.856905055}
    - {p: 2450000.0, ratio: 0.856905189}
    - {p: 2800000.0, ratio: 0.85690415}
    - {p: 3150000.0, ratio: 0.856904042}
    - {p: 3500000.0, ratio: 0.856903784}
- id: SIM-C031-201810
  gauge: SIM-C031
  date: 2018-10-29
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 0.999740541}
    - {p: 1400000.0, ratio: 0.999741888}
    - {p: 2100000.0, ratio: 0.999742286}
    - {p: 2800000.0, ratio: 0.999741304}
    - {p: 3500000.0, ratio: 0.999744688}
    - {p: 4200000.0, ratio: 0.999741753}
    - {p: 4900000.0, ratio: 0.999742715}
    - {p: 5600000.0, ratio: 0.999741888}
    - {p: 6300000.0, ratio: 0.999743168}
    - {p: 7000000.0, ratio: 0.99974404}
- id: SIM-C020-201811
  gauge: SIM-C020
  date: 2018-11-14
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283096599}
    - {p: 467000.0, ratio: 4.283097413}
    - {p: 583000.0, ratio: 4.283106599}
    - {p: 700000.0, ratio: 4.283068673}
    - {p: 817000.0, ratio: 4.283089699}
    - {p: 933000.0, ratio: 4.283084901}
    - {p: 1050000.0, ratio: 4.28308599}
    - {p: 1167000.0, ratio: 4.283106427}
    - {p: 1283000.0, ratio: 4.283066909}
    - {p: 1400000.0, ratio: 4.283032399}
- id: SIM-C049-201811
  gauge: SIM-C049
  date: 2018-11-18
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999866158}
    - {p: 1400000.0, ratio: 0.999865082}
    - {p: 2100000.0, ratio: 0.9998671}
    - {p: 2800000.0, ratio: 0.999866425}
    - {p: 3500000.0, ratio: 0.999867504}
    - {p: 4200000.0, ratio: 0.999864898}
    - {p: 4900000.0, ratio: 0.999865531}
    - {p: 5600000.0, ratio: 0.999868257}
    - {p: 6300000.0, ratio: 0.999866358}
    - {p: 7000000.0, ratio: 0.999867733}
- id: SIM-C012-201812
  gauge: SIM-C012
  date: 2018-12-11
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 3.321487308}
    - {p: 8000000.0, ratio: 3.321489195}
    - {p: 11000000.0, ratio: 3.321502848}
    - {p: 14000000.0, ratio: 3.321502839}
    - {p: 17000000.0, ratio: 3.321501843}
    - {p: 20000000.0, ratio: 3.321508441}
    - {p: 23000000.0, ratio: 3.321510264}
    - {p: 26000000.0, ratio: 3.321519537}
    - {p: 29000000.0, ratio: 3.321519272}
    - {p: 32000000.0, ratio: 3.321525059}
- id: SIM-C009-201812
  gauge: SIM-C009
  date: 2018-12-25
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 6000000.0, ratio: 1.642822462}
    - {p: 12000000.0, ratio: 1.642822842}
    - {p: 18000000.0, ratio: 1.642817721}
    - {p: 24000000.0, ratio: 1.642819723}
    - {p: 30000000.0, ratio: 1.642815342}
    - {p: 36000000.0, ratio: 1.642815737}
    - {p: 42000000.0, ratio: 1.64281616}
    - {p: 48000000.0, ratio: 1.642815943}
    - {p: 54000000.0, ratio: 1.642811418}
    - {p: 60000000.0, ratio: 1.642812293}
- id: SIM-C026-201903
  gauge: SIM-C026
  date: 2019-03-09
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 1.000056858}
    - {p: 1400000.0, ratio: 1.000054084}
    - {p: 2100000.0, ratio: 1.000053045}
    - {p: 2800000.0, ratio: 1.000049763}
    - {p: 3500000.0, ratio: 1.000055709}
    - {p: 4200000.0, ratio: 1.000050721}
    - {p: 4900000.0, ratio: 1.000051921}
    - {p: 5600000.0, ratio: 1.000049983}
    - {p: 6300000.0, ratio: 1.000044642}
    - {p: 7000000.0, ratio: 1.000041555}
- id: SIM-C011-201904
  gauge: SIM-C011
  date: 2019-04-08
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 2.002044345}
    - {p: 700000.0, ratio: 2.002042378}
    - {p: 1050000.0, ratio: 2.002037278}
    - {p: 1400000.0, ratio: 2.002040906}
    - {p: 1750000.0, ratio: 2.002045862}
    - {p: 2100000.0, ratio: 2.002047755}
    - {p: 2450000.0, ratio: 2.002049256}
    - {p: 2800000.0, ratio: 2.002045727}
    - {p: 3150000.0, ratio: 2.002045665}
    - {p: 3500000.0, ratio: 2.002040592}
- id: SIM-C045-201906
  gauge: SIM-C045
  date: 2019-06-07
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 1.662064808}
    - {p: 8000000.0, ratio: 1.662072399}
    - {p: 11000000.0, ratio: 1.662067847}
    - {p: 14000000.0, ratio: 1.662071178}
    - {p: 17000000.0, ratio: 1.662068593}
    - {p: 20000000.0, ratio: 1.662072486}
    - {p: 23000000.0, ratio: 1.662076218}
    - {p: 26000000.0, ratio: 1.66207199}
    - {p: 29000000.0, ratio: 1.662076513}
    - {p: 32000000.0, ratio: 1.662076522}
- id: SIM-C034-201906
  gauge: SIM-C034
  date: 2019-06-10
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.857080314}
    - {p: 700000.0, ratio: 0.857077358}
    - {p: 1050000.0, ratio: 0.857076419}
    - {p: 1400000.0, ratio: 0.857081619}
    - {p: 1750000.0, ratio: 0.85708425}
    - {p: 2100000.0, ratio: 0.857079653}
    - {p: 2450000.0, ratio: 0.857080053}
    - {p: 2800000.0, ratio: 0.85708057}
    - {p: 3150000.0, ratio: 0.857081178}
    - {p: 3500000.0, ratio: 0.857080782}
- id: SIM-C044-201906
  gauge: SIM-C044
  date: 2019-06-22
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283387866}
    - {p: 467000.0, ratio: 4.283387014}
    - {p: 583000.0, ratio: 4.283385445}
    - {p: 700000.0, ratio: 4.283390386}
    - {p: 817000.0, ratio: 4.283385986}
    - {p: 933000.0, ratio: 4.283383043}
    - {p: 1050000.0, ratio: 4.283398612}
    - {p: 1167000.0, ratio: 4.283381298}
    - {p: 1283000.0, ratio: 4.283385305}
    - {p: 1400000.0, ratio: 4.283386532}
- id: SIM-C033-201907
  gauge: SIM-C033
  date: 2019-07-10
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.662068764}
    - {p: 8000000.0, ratio: 1.662065798}
    - {p: 11000000.0, ratio: 1.662075579}
    - {p: 14000000.0, ratio: 1.662073157}
    - {p: 17000000.0, ratio: 1.66206474}
    - {p: 20000000.0, ratio: 1.662058131}
    - {p: 23000000.0, ratio: 1.662053951}
    - {p: 26000000.0, ratio: 1.662056253}
    - {p: 29000000.0, ratio: 1.662073364}
    - {p: 32000000.0, ratio: 1.662059475}
- id: SIM-C001-201907
  gauge: SIM-C001
  date: 2019-07-16
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.282892671}
    - {p: 467000.0, ratio: 4.282899386}
    - {p: 583000.0, ratio: 4.282892313}
    - {p: 700000.0, ratio: 4.28289945}
    - {p: 817000.0, ratio: 4.282898677}
    - {p: 933000.0, ratio: 4.282896416}
    - {p: 1050000.0, ratio: 4.282894135}
    - {p: 1167000.0, ratio: 4.282900017}
    - {p: 1283000.0, ratio: 4.282889914}
    - {p: 1400000.0, ratio: 4.282893583}
- id: SIM-C005-201909
  gauge: SIM-C005
  date: 2019-09-14
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427938424}
    - {p: 1400000.0, ratio: 0.42793846}
    - {p: 2100000.0, ratio: 0.427938557}
    - {p: 2800000.0, ratio: 0.427937436}
    - {p: 3500000.0, ratio: 0.42793897}
    - {p: 4200000.0, ratio: 0.427937875}
    - {p: 4900000.0, ratio: 0.427937167}
    - {p: 5600000.0, ratio: 0.42793724}
    - {p: 6300000.0, ratio: 0.427936318}
    - {p: 7000000.0, ratio: 0.427936428}
- id: SIM-C029-201909
  gauge: SIM-C029
  date: 2019-09-20
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.005564187}
    - {p: 467000.0, ratio: 10.005551372}
    - {p: 583000.0, ratio: 10.00556886}
    - {p: 700000.0, ratio: 10.005580194}
    - {p: 817000.0, ratio: 10.005553508}
    - {p: 933000.0, ratio: 10.005558079}
    - {p: 1050000.0, ratio: 10.005576279}
    - {p: 1167000.0, ratio: 10.00556996}
    - {p: 1283000.0, ratio: 10.005585443}
    - {p: 1400000.0, ratio: 10.005595723}
- id: SIM-C004-201909
  gauge: SIM-C004
  date: 2019-09-23
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856837937}
    - {p: 700000.0, ratio: 0.856842673}
    - {p: 1050000.0, ratio: 0.856830934}
    - {p: 1400000.0, ratio: 0.856841248}
    - {p: 1750000.0, ratio: 0.856842852}
    - {p: 2100000.0, ratio: 0.856846751}
    - {p: 2450000.0, ratio: 0.856842972}
    - {p: 2800000.0, ratio: 0.856847246}
    - {p: 3150000.0, ratio: 0.856836469}
    - {p: 3500000.0, ratio: 0.856845122}
- id: SIM-C037-201910
  gauge: SIM-C037
  date: 2019-10-08
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428049634}
    - {p: 1400000.0, ratio: 0.428048634}
    - {p: 2100000.0, ratio: 0.428049101}
    - {p: 2800000.0, ratio: 0.428050318}
    - {p: 3500000.0, ratio: 0.428050548}
    - {p: 4200000.0, ratio: 0.428050709}
    - {p: 4900000.0, ratio: 0.428047143}
    - {p: 5600000.0, ratio: 0.4280482}
    - {p: 6300000.0, ratio: 0.42804645}
    - {p: 7000000.0, ratio: 0.428046553}
- id: SIM-C003-201911
  gauge: SIM-C003
  date: 2019-11-01
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 3.323330555}
    - {p: 8000000.0, ratio: 3.323318762}
    - {p: 11000000.0, ratio: 3.323317222}
    - {p: 14000000.0, ratio: 3.323333365}
    - {p: 17000000.0, ratio: 3.323339116}
    - {p: 20000000.0, ratio: 3.323314206}
    - {p: 23000000.0, ratio: 3.323315125}
    - {p: 26000000.0, ratio: 3.323318373}
    - {p: 29000000.0, ratio: 3.323335865}
    - {p: 32000000.0, ratio: 3.323342241}
- id: SIM-C050-201912
  gauge: SIM-C050
  date: 2019-12-02
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427936444}
    - {p: 1400000.0, ratio: 0.427938097}
    - {p: 2100000.0, ratio: 0.427934842}
    - {p: 2800000.0, ratio: 0.427935303}
    - {p: 3500000.0, ratio: 0.427933234}
    - {p: 4200000.0, ratio: 0.427932868}
    - {p: 4900000.0, ratio: 0.427933847}
    - {p: 5600000.0, ratio: 0.427936552}
    - {p: 6300000.0, ratio: 0.427932527}
    - {p: 7000000.0, ratio: 0.427931542}
- id: SIM-C039-202001
  gauge: SIM-C039
  date: 2020-01-03
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 1.661986972}
    - {p: 8000000.0, ratio: 1.661988048}
    - {p: 11000000.0, ratio: 1.66198415}
    - {p: 14000000.0, ratio: 1.661989332}
    - {p: 17000000.0, ratio: 1.661990334}
    - {p: 20000000.0, ratio: 1.661989265}
    - {p: 23000000.0, ratio: 1.66199095}
    - {p: 26000000.0, ratio: 1.661989554}
    - {p: 29000000.0, ratio: 1.661993217}
    - {p: 32000000.0, ratio: 1.66199591}
- id: SIM-C036-202001
  gauge: SIM-C036
  date: 2020-01-08
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 6000000.0, ratio: 1.642623103}
    - {p: 12000000.0, ratio: 1.642616719}
    - {p: 18000000.0, ratio: 1.642616164}
    - {p: 24000000.0, ratio: 1.642613336}
    - {p: 30000000.0, ratio: 1.642605904}
    - {p: 36000000.0, ratio: 1.642605458}
    - {p: 42000000.0, ratio: 1.642604001}
    - {p: 48000000.0, ratio: 1.642604094}
    - {p: 54000000.0, ratio: 1.6425963}
    - {p: 60000000.0, ratio: 1.64259395}
- id: SIM-C030-202001
  gauge: SIM-C030
  date: 2020-01-14
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 10000000.0, ratio: 0.41094133}
    - {p: 20000000.0, ratio: 0.410940859}
    - {p: 30000000.0, ratio: 0.410935942}
    - {p: 40000000.0, ratio: 0.410941179}
    - {p: 50000000.0, ratio: 0.410942337}
    - {p: 60000000.0, ratio: 0.410939883}
    - {p: 70000000.0, ratio: 0.410940232}
    - {p: 80000000.0, ratio: 0.410939235}
    - {p: 90000000.0, ratio: 0.410945087}
    - {p: 100000000.0, ratio: 0.410941572}
- id: SIM-C021-202002
  gauge: SIM-C021
  date: 2020-02-25
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.82215095}
    - {p: 12000000.0, ratio: 0.822151046}
    - {p: 18000000.0, ratio: 0.822150321}
    - {p: 24000000.0, ratio: 0.822157443}
    - {p: 30000000.0, ratio: 0.822150206}
    - {p: 36000000.0, ratio: 0.822151722}
    - {p: 42000000.0, ratio: 0.82216415}
    - {p: 48000000.0, ratio: 0.822158637}
    - {p: 54000000.0, ratio: 0.822159761}
    - {p: 60000000.0, ratio: 0.822169826}
- id: SIM-C013-202003
  gauge: SIM-C013
  date: 2020-03-12
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 0.999876311}
    - {p: 1400000.0, ratio: 0.999871275}
    - {p: 2100000.0, ratio: 0.999870684}
    - {p: 2800000.0, ratio: 0.999869874}
    - {p: 3500000.0, ratio: 0.99986848}
    - {p: 4200000.0, ratio: 0.999865749}
    - {p: 4900000.0, ratio: 0.999863787}
    - {p: 5600000.0, ratio: 0.99986228}
    - {p: 6300000.0, ratio: 0.999859918}
    - {p: 7000000.0, ratio: 0.999859327}
- id: SIM-C035-202003
  gauge: SIM-C035
  date: 2020-03-13
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.427866464}
    - {p: 1400000.0, ratio: 0.427867619}
    - {p: 2100000.0, ratio: 0.427864629}
    - {p: 2800000.0, ratio: 0.427865294}
    - {p: 3500000.0, ratio: 0.42786447}
    - {p: 4200000.0, ratio: 0.427863593}
    - {p: 4900000.0, ratio: 0.42786332}
    - {p: 5600000.0, ratio: 0.427863236}
    - {p: 6300000.0, ratio: 0.427864678}
    - {p: 7000000.0, ratio: 0.427862614}
- id: SIM-C047-202003
  gauge: SIM-C047
  date: 2020-03-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856796623}
    - {p: 700000.0, ratio: 0.856796721}
    - {p: 1050000.0, ratio: 0.856793562}
    - {p: 1400000.0, ratio: 0.856793986}
    - {p: 1750000.0, ratio: 0.85679476}
    - {p: 2100000.0, ratio: 0.856795042}
    - {p: 2450000.0, ratio: 0.856795049}
    - {p: 2800000.0, ratio: 0.856795471}
    - {p: 3150000.0, ratio: 0.856794677}
    - {p: 3500000.0, ratio: 0.856794321}
- id: SIM-G1A-202004
  gauge: SIM-G1A
  date: 2020-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250014811}
    - {p: 867000.0, ratio: 0.250015913}
    - {p: 1633000.0, ratio: 0.250016257}
    - {p: 2400000.0, ratio: 0.250016577}
    - {p: 3167000.0, ratio: 0.250017137}
    - {p: 3933000.0, ratio: 0.250017517}
    - {p: 4700000.0, ratio: 0.250018195}
    - {p: 5467000.0, ratio: 0.250018624}
    - {p: 6233000.0, ratio: 0.250019327}
    - {p: 7000000.0, ratio: 0.250019525}
- id: SIM-G1B-202004
  gauge: SIM-G1B
  date: 2020-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250023039}
    - {p: 867000.0, ratio: 0.250023446}
    - {p: 1633000.0, ratio: 0.250023482}
    - {p: 2400000.0, ratio: 0.250023671}
    - {p: 3167000.0, ratio: 0.250023881}
    - {p: 3933000.0, ratio: 0.250023995}
    - {p: 4700000.0, ratio: 0.250023736}
    - {p: 5467000.0, ratio: 0.250024141}
    - {p: 6233000.0, ratio: 0.250023916}
    - {p: 7000000.0, ratio: 0.250024289}
- id: SIM-C007-202004
  gauge: SIM-C007
  date: 2020-04-11
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.857043787}
    - {p: 700000.0, ratio: 0.857041193}
    - {p: 1050000.0, ratio: 0.857046766}
    - {p: 1400000.0, ratio: 0.857044399}
    - {p: 1750000.0, ratio: 0.857055993}
    - {p: 2100000.0, ratio: 0.857041062}
    - {p: 2450000.0, ratio: 0.857047948}
    - {p: 2800000.0, ratio: 0.857047503}
    - {p: 3150000.0, ratio: 0.857051491}
    - {p: 3500000.0, ratio: 0.857058444}
- id: SIM-C016-202004
  gauge: SIM-C016
  date: 2020-04-12
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427808295}
    - {p: 1400000.0, ratio: 0.427807991}
    - {p: 2100000.0, ratio: 0.427807747}
    - {p: 2800000.0, ratio: 0.427807262}
    - {p: 3500000.0, ratio: 0.427808363}
    - {p: 4200000.0, ratio: 0.427806488}
    - {p: 4900000.0, ratio: 0.427805775}
    - {p: 5600000.0, ratio: 0.427806657}
    - {p: 6300000.0, ratio: 0.427806236}
    - {p: 7000000.0, ratio: 0.427804822}
- id: SIM-C024-202004
  gauge: SIM-C024
  date: 2020-04-26
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 6000000.0, ratio: 1.642378499}
    - {p: 12000000.0, ratio: 1.642389462}
    - {p: 18000000.0, ratio: 1.642396358}
    - {p: 24000000.0, ratio: 1.642416312}
    - {p: 30000000.0, ratio: 1.642388232}
    - {p: 36000000.0, ratio: 1.64238282}
    - {p: 42000000.0, ratio: 1.642399672}
    - {p: 48000000.0, ratio: 1.642406462}
    - {p: 54000000.0, ratio: 1.642398205}
    - {p: 60000000.0, ratio: 1.642388704}
- id: SIM-C018-202005
  gauge: SIM-C018
  date: 2020-05-18
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.821635416}
    - {p: 12000000.0, ratio: 0.821634411}
    - {p: 18000000.0, ratio: 0.821633959}
    - {p: 24000000.0, ratio: 0.821634168}
    - {p: 30000000.0, ratio: 0.82163347}
    - {p: 36000000.0, ratio: 0.821633513}
    - {p: 42000000.0, ratio: 0.821632597}
    - {p: 48000000.0, ratio: 0.821631609}
    - {p: 54000000.0, ratio: 0.821632312}
    - {p: 60000000.0, ratio: 0.821629926}
- id: SIM-C015-202006
  gauge: SIM-C015
  date: 2020-06-29
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 6000000.0, ratio: 0.822033253}
    - {p: 12000000.0, ratio: 0.822032884}
    - {p: 18000000.0, ratio: 0.822033531}
    - {p: 24000000.0, ratio: 0.822033945}
    - {p: 30000000.0, ratio: 0.822035912}
    - {p: 36000000.0, ratio: 0.822036526}
    - {p: 42000000.0, ratio: 0.822037668}
    - {p: 48000000.0, ratio: 0.822038254}
    - {p: 54000000.0, ratio: 0.822037553}
    - {p: 60000000.0, ratio: 0.822038476}
- id: SIM-C041-202007
  gauge: SIM-C041
  date: 2020-07-01
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.280309522}
    - {p: 467000.0, ratio: 4.280346525}
    - {p: 583000.0, ratio: 4.280346291}
    - {p: 700000.0, ratio: 4.280338745}
    - {p: 817000.0, ratio: 4.280346598}
    - {p: 933000.0, ratio: 4.280341258}
    - {p: 1050000.0, ratio: 4.280340526}
    - {p: 1167000.0, ratio: 4.280337018}
    - {p: 1283000.0, ratio: 4.280328397}
    - {p: 1400000.0, ratio: 4.280334339}
- id: SIM-C042-202007
  gauge: SIM-C042
  date: 2020-07-11
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 10000000.0, ratio: 0.821796208}
    - {p: 20000000.0, ratio: 0.821796781}
    - {p: 30000000.0, ratio: 0.821798207}
    - {p: 40000000.0, ratio: 0.82179825}
    - {p: 50000000.0, ratio: 0.821800598}
    - {p: 60000000.0, ratio: 0.82179962}
    - {p: 70000000.0, ratio: 0.82180004}
    - {p: 80000000.0, ratio: 0.821800912}
    - {p: 90000000.0, ratio: 0.821801391}
    - {p: 100000000.0, ratio: 0.821801286}
- id: SIM-C028-202008
  gauge: SIM-C028
  date: 2020-08-09
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999634853}
    - {p: 1400000.0, ratio: 0.999635002}
    - {p: 2100000.0, ratio: 0.999639116}
    - {p: 2800000.0, ratio: 0.999628479}
    - {p: 3500000.0, ratio: 0.999637876}
    - {p: 4200000.0, ratio: 0.999633923}
    - {p: 4900000.0, ratio: 0.999634954}
    - {p: 5600000.0, ratio: 0.999639961}
    - {p: 6300000.0, ratio: 0.999635727}
    - {p: 7000000.0, ratio: 0.999639172}
- id: SIM-C023-202009
  gauge: SIM-C023
  date: 2020-09-24
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856716144}
    - {p: 700000.0, ratio: 0.856716124}
    - {p: 1050000.0, ratio: 0.856715174}
    - {p: 1400000.0, ratio: 0.856715189}
    - {p: 1750000.0, ratio: 0.856714083}
    - {p: 2100000.0, ratio: 0.856713326}
    - {p: 2450000.0, ratio: 0.856713581}
    - {p: 2800000.0, ratio: 0.856712916}
    - {p: 3150000.0, ratio: 0.856710825}
    - {p: 3500000.0, ratio: 0.856708175}
- id: SIM-C043-202010
  gauge: SIM-C043
  date: 2020-10-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 0.999857734}
    - {p: 1400000.0, ratio: 0.999857458}
    - {p: 2100000.0, ratio: 0.999854841}
    - {p: 2800000.0, ratio: 0.999855355}
    - {p: 3500000.0, ratio: 0.999851884}
    - {p: 4200000.0, ratio: 0.999844986}
    - {p: 4900000.0, ratio: 0.99984941}
    - {p: 5600000.0, ratio: 0.999852599}
    - {p: 6300000.0, ratio: 0.999839414}
    - {p: 7000000.0, ratio: 0.999838495}
- id: SIM-C010-202010
  gauge: SIM-C010
  date: 2020-10-10
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 2.002104238}
    - {p: 700000.0, ratio: 2.002100616}
    - {p: 1050000.0, ratio: 2.002101104}
    - {p: 1400000.0, ratio: 2.002090455}
    - {p: 1750000.0, ratio: 2.002092089}
    - {p: 2100000.0, ratio: 2.002088868}
    - {p: 2450000.0, ratio: 2.002083358}
    - {p: 2800000.0, ratio: 2.002094357}
    - {p: 3150000.0, ratio: 2.002090278}
    - {p: 3500000.0, ratio: 2.002087647}
- id: SIM-G2A-202011
  gauge: SIM-G2A
  date: 2020-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.399851308}
    - {p: 956000.0, ratio: 0.399851114}
    - {p: 1711000.0, ratio: 0.399850666}
    - {p: 2467000.0, ratio: 0.399850348}
    - {p: 3222000.0, ratio: 0.399850125}
    - {p: 3978000.0, ratio: 0.39985049}
    - {p: 4733000.0, ratio: 0.399850043}
    - {p: 5489000.0, ratio: 0.399849918}
    - {p: 6244000.0, ratio: 0.399850056}
    - {p: 7000000.0, ratio: 0.39984953}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.399838908}
    - {p: 956000.0, ratio: 0.3998389}
    - {p: 1711000.0, ratio: 0.399839066}
    - {p: 2467000.0, ratio: 0.39983951}
    - {p: 3222000.0, ratio: 0.399840395}
    - {p: 3978000.0, ratio: 0.399840327}
    - {p: 4733000.0, ratio: 0.399840934}
    - {p: 5489000.0, ratio: 0.399841567}
    - {p: 6244000.0, ratio: 0.399842092}
    - {p: 7000000.0, ratio: 0.399842525}
- id: SIM-G2B-202011
  gauge: SIM-G2B
  date: 2020-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.39994011}
    - {p: 956000.0, ratio: 0.39994035}
    - {p: 1711000.0, ratio: 0.399940218}
    - {p: 2467000.0, ratio: 0.399939979}
    - {p: 3222000.0, ratio: 0.399940526}
    - {p: 3978000.0, ratio: 0.399939665}
    - {p: 4733000.0, ratio: 0.399940192}
    - {p: 5489000.0, ratio: 0.399940361}
    - {p: 6244000.0, ratio: 0.399940464}
    - {p: 7000000.0, ratio: 0.399940287}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.399927314}
    - {p: 956000.0, ratio: 0.39992807}
    - {p: 1711000.0, ratio: 0.399928513}
    - {p: 2467000.0, ratio: 0.399929314}
    - {p: 3222000.0, ratio: 0.399929156}
    - {p: 3978000.0, ratio: 0.399930576}
    - {p: 4733000.0, ratio: 0.399930938}
    - {p: 5489000.0, ratio: 0.399931998}
    - {p: 6244000.0, ratio: 0.399932596}
    - {p: 7000000.0, ratio: 0.399933236}
- id: SIM-O2A-202011
  gauge: SIM-O2A
  date: 2020-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.19996542}
    - {p: 2556000.0, ratio: 0.199965448}
    - {p: 3111000.0, ratio: 0.199964624}
    - {p: 3667000.0, ratio: 0.199964613}
    - {p: 4222000.0, ratio: 0.199964023}
    - {p: 4778000.0, ratio: 0.199964208}
    - {p: 5333000.0, ratio: 0.199963402}
    - {p: 5889000.0, ratio: 0.199962944}
    - {p: 6444000.0, ratio: 0.199962959}
    - {p: 7000000.0, ratio: 0.199962739}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.199960092}
    - {p: 2556000.0, ratio: 0.199960029}
    - {p: 3111000.0, ratio: 0.199959926}
    - {p: 3667000.0, ratio: 0.199959543}
    - {p: 4222000.0, ratio: 0.199959236}
    - {p: 4778000.0, ratio: 0.199959511}
    - {p: 5333000.0, ratio: 0.199959162}
    - {p: 5889000.0, ratio: 0.199958784}
    - {p: 6444000.0, ratio: 0.199959184}
    - {p: 7000000.0, ratio: 0.199958951}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700246849}
    - {p: 15556000.0, ratio: 0.700249008}
    - {p: 26111000.0, ratio: 0.700252505}
    - {p: 36667000.0, ratio: 0.700256274}
    - {p: 47222000.0, ratio: 0.700259245}
    - {p: 57778000.0, ratio: 0.700261224}
    - {p: 68333000.0, ratio: 0.700264239}
    - {p: 78889000.0, ratio: 0.700268366}
    - {p: 89444000.0, ratio: 0.700271315}
    - {p: 100000000.0, ratio: 0.700274955}
- id: SIM-O2B-202011
  gauge: SIM-O2B
  date: 2020-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.199966011}
    - {p: 2556000.0, ratio: 0.19996553}
    - {p: 3111000.0, ratio: 0.199965031}
    - {p: 3667000.0, ratio: 0.199964903}
    - {p: 4222000.0, ratio: 0.199964058}
    - {p: 4778000.0, ratio: 0.199963937}
    - {p: 5333000.0, ratio: 0.199964213}
    - {p: 5889000.0, ratio: 0.199962998}
    - {p: 6444000.0, ratio: 0.199962784}
    - {p: 7000000.0, ratio: 0.199962929}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.199959797}
    - {p: 2556000.0, ratio: 0.199959759}
    - {p: 3111000.0, ratio: 0.199959549}
    - {p: 3667000.0, ratio: 0.199960134}
    - {p: 4222000.0, ratio: 0.199959491}
    - {p: 4778000.0, ratio: 0.199959474}
    - {p: 5333000.0, ratio: 0.199959006}
    - {p: 5889000.0, ratio: 0.199959524}
    - {p: 6444000.0, ratio: 0.199959234}
    - {p: 7000000.0, ratio: 0.199959252}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700248663}
    - {p: 15556000.0, ratio: 0.700251993}
    - {p: 26111000.0, ratio: 0.700255213}
    - {p: 36667000.0, ratio: 0.70025969}
    - {p: 47222000.0, ratio: 0.700264929}
    - {p: 57778000.0, ratio: 0.700270284}
    - {p: 68333000.0, ratio: 0.70027248}
    - {p: 78889000.0, ratio: 0.700277591}
    - {p: 89444000.0, ratio: 0.700281987}
    - {p: 100000000.0, ratio: 0.700286972}
- id: SIM-C020-202011
  gauge: SIM-C020
  date: 2020-11-13
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.282967495}
    - {p: 467000.0, ratio: 4.283025284}
    - {p: 583000.0, ratio: 4.282955848}
    - {p: 700000.0, ratio: 4.282953701}
    - {p: 817000.0, ratio: 4.282939054}
    - {p: 933000.0, ratio: 4.28298707}
    - {p: 1050000.0, ratio: 4.282976323}
    - {p: 1167000.0, ratio: 4.282945387}
    - {p: 1283000.0, ratio: 4.28297056}
    - {p: 1400000.0, ratio: 4.282941768}
- id: SIM-C006-202101
  gauge: SIM-C006
  date: 2021-01-23
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 6000000.0, ratio: 1.643179172}
    - {p: 12000000.0, ratio: 1.643183075}
    - {p: 18000000.0, ratio: 1.643209304}
    - {p: 24000000.0, ratio: 1.643180684}
    - {p: 30000000.0, ratio: 1.643207835}
    - {p: 36000000.0, ratio: 1.643176282}
    - {p: 42000000.0, ratio: 1.643198311}
    - {p: 48000000.0, ratio: 1.643189434}
    - {p: 54000000.0, ratio: 1.643192105}
    - {p: 60000000.0, ratio: 1.643191458}
- id: SIM-C032-202102
  gauge: SIM-C032
  date: 2021-02-20
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.004705832}
    - {p: 467000.0, ratio: 10.004752716}
    - {p: 583000.0, ratio: 10.004765928}
    - {p: 700000.0, ratio: 10.004716151}
    - {p: 817000.0, ratio: 10.004730923}
    - {p: 933000.0, ratio: 10.004709888}
    - {p: 1050000.0, ratio: 10.004765672}
    - {p: 1167000.0, ratio: 10.004694853}
    - {p: 1283000.0, ratio: 10.004664973}
    - {p: 1400000.0, ratio: 10.004815175}
- id: SIM-C040-202102
  gauge: SIM-C040
  date: 2021-02-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.284875755}
    - {p: 467000.0, ratio: 4.284862184}
    - {p: 583000.0, ratio: 4.284873775}
    - {p: 700000.0, ratio: 4.284866787}
    - {p: 817000.0, ratio: 4.284868493}
    - {p: 933000.0, ratio: 4.284864092}
    - {p: 1050000.0, ratio: 4.284876828}
    - {p: 1167000.0, ratio: 4.284875364}
    - {p: 1283000.0, ratio: 4.28486973}
    - {p: 1400000.0, ratio: 4.28488175}
- id: SIM-C026-202103
  gauge: SIM-C026
  date: 2021-03-08
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 1.000074133}
    - {p: 1400000.0, ratio: 1.000074374}
    - {p: 2100000.0, ratio: 1.000070957}
    - {p: 2800000.0, ratio: 1.000073006}
    - {p: 3500000.0, ratio: 1.000067558}
    - {p: 4200000.0, ratio: 1.000071069}
    - {p: 4900000.0, ratio: 1.000074002}
    - {p: 5600000.0, ratio: 1.000072738}
    - {p: 6300000.0, ratio: 1.000072978}
    - {p: 7000000.0, ratio: 1.000069966}
- id: SIM-C019-202104
  gauge: SIM-C019
  date: 2021-04-03
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427800435}
    - {p: 1400000.0, ratio: 0.427793708}
    - {p: 2100000.0, ratio: 0.427798661}
    - {p: 2800000.0, ratio: 0.427793438}
    - {p: 3500000.0, ratio: 0.427796565}
    - {p: 4200000.0, ratio: 0.427798129}
    - {p: 4900000.0, ratio: 0.42779424}
    - {p: 5600000.0, ratio: 0.42779336}
    - {p: 6300000.0, ratio: 0.427793612}
    - {p: 7000000.0, ratio: 0.42779259}
- id: SIM-C011-202104
  gauge: SIM-C011
  date: 2021-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 2.002070873}
    - {p: 700000.0, ratio: 2.002067402}
    - {p: 1050000.0, ratio: 2.002075377}
    - {p: 1400000.0, ratio: 2.002077048}
    - {p: 1750000.0, ratio: 2.002075155}
    - {p: 2100000.0, ratio: 2.002073907}
    - {p: 2450000.0, ratio: 2.002070649}
    - {p: 2800000.0, ratio: 2.002080778}
    - {p: 3150000.0, ratio: 2.002072591}
    - {p: 3500000.0, ratio: 2.002075746}
- id: SIM-C046-202105
  gauge: SIM-C046
  date: 2021-05-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 1.000133322}
    - {p: 1400000.0, ratio: 1.000128801}
    - {p: 2100000.0, ratio: 1.000128889}
    - {p: 2800000.0, ratio: 1.000129133}
    - {p: 3500000.0, ratio: 1.000125501}
    - {p: 4200000.0, ratio: 1.000125503}
    - {p: 4900000.0, ratio: 1.000123321}
    - {p: 5600000.0, ratio: 1.000121714}
    - {p: 6300000.0, ratio: 1.000120317}
    - {p: 7000000.0, ratio: 1.000119884}
- id: SIM-C017-202106
  gauge: SIM-C017
  date: 2021-06-06
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 2.000885418}
    - {p: 700000.0, ratio: 2.000888454}
    - {p: 1050000.0, ratio: 2.000878376}
    - {p: 1400000.0, ratio: 2.000905885}
    - {p: 1750000.0, ratio: 2.000894165}
    - {p: 2100000.0, ratio: 2.000900153}
    - {p: 2450000.0, ratio: 2.000893046}
    - {p: 2800000.0, ratio: 2.000908077}
    - {p: 3150000.0, ratio: 2.000913511}
    - {p: 3500000.0, ratio: 2.000911849}
- id: SIM-C045-202106
  gauge: SIM-C045
  date: 2021-06-06
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.662099313}
    - {p: 8000000.0, ratio: 1.662100448}
    - {p: 11000000.0, ratio: 1.662096909}
    - {p: 14000000.0, ratio: 1.662100901}
    - {p: 17000000.0, ratio: 1.662102635}
    - {p: 20000000.0, ratio: 1.662101516}
    - {p: 23000000.0, ratio: 1.662100529}
    - {p: 26000000.0, ratio: 1.662096159}
    - {p: 29000000.0, ratio: 1.6621019}
    - {p: 32000000.0, ratio: 1.662100716}
- id: SIM-C034-202106
  gauge: SIM-C034
  date: 2021-06-09
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.857084903}
    - {p: 700000.0, ratio: 0.857084126}
    - {p: 1050000.0, ratio: 0.857086478}
    - {p: 1400000.0, ratio: 0.857088044}
    - {p: 1750000.0, ratio: 0.857091189}
    - {p: 2100000.0, ratio: 0.857091395}
    - {p: 2450000.0, ratio: 0.857089845}
    - {p: 2800000.0, ratio: 0.857092075}
    - {p: 3150000.0, ratio: 0.857088744}
    - {p: 3500000.0, ratio: 0.857089393}
- id: SIM-G3A-202106
  gauge: SIM-G3A
  date: 2021-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 0.35, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.42795188}
    - {p: 1089000.0, ratio: 0.427952341}
    - {p: 1828000.0, ratio: 0.427951844}
    - {p: 2567000.0, ratio: 0.427952786}
    - {p: 3306000.0, ratio: 0.427953221}
    - {p: 4044000.0, ratio: 0.427953077}
    - {p: 4783000.0, ratio: 0.427953324}
    - {p: 5522000.0, ratio: 0.42795376}
    - {p: 6261000.0, ratio: 0.427954024}
    - {p: 7000000.0, ratio: 0.427954033}
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427857918}
    - {p: 1089000.0, ratio: 0.427857408}
    - {p: 1828000.0, ratio: 0.427858181}
    - {p: 2567000.0, ratio: 0.427857597}
    - {p: 3306000.0, ratio: 0.427857806}
    - {p: 4044000.0, ratio: 0.42785842}
    - {p: 4783000.0, ratio: 0.427857882}
    - {p: 5522000.0, ratio: 0.427857773}
    - {p: 6261000.0, ratio: 0.427858277}
    - {p: 7000000.0, ratio: 0.427858081}
- id: SIM-G3B-202106
  gauge: SIM-G3B
  date: 2021-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 0.35, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427944547}
    - {p: 1089000.0, ratio: 0.427944535}
    - {p: 1828000.0, ratio: 0.427944307}
    - {p: 2567000.0, ratio: 0.427944734}
    - {p: 3306000.0, ratio: 0.427943886}
    - {p: 4044000.0, ratio: 0.42794404}
    - {p: 4783000.0, ratio: 0.42794316}
    - {p: 5522000.0, ratio: 0.427943388}
    - {p: 6261000.0, ratio: 0.427942654}
    - {p: 7000000.0, ratio: 0.427942583}
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427850541}
    - {p: 1089000.0, ratio: 0.427850115}
    - {p: 1828000.0, ratio: 0.427849359}
    - {p: 2567000.0, ratio: 0.427849298}
    - {p: 3306000.0, ratio: 0.427848964}
    - {p: 4044000.0, ratio: 0.427848711}
    - {p: 4783000.0, ratio: 0.427847864}
    - {p: 5522000.0, ratio: 0.427847598}
    - {p: 6261000.0, ratio: 0.427847244}
    - {p: 7000000.0, ratio: 0.427846357}
- id: SIM-O3A-202106
  gauge: SIM-O3A
  date: 2021-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 5.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 0.500086413}
    - {p: 15556000.0, ratio: 0.500087914}
    - {p: 26111000.0, ratio: 0.500089274}
    - {p: 36667000.0, ratio: 0.500090386}
    - {p: 47222000.0, ratio: 0.500092047}
    - {p: 57778000.0, ratio: 0.500093626}
    - {p: 68333000.0, ratio: 0.500094814}
    - {p: 78889000.0, ratio: 0.500095068}
    - {p: 89444000.0, ratio: 0.500098467}
    - {p: 100000000.0, ratio: 0.500098797}
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 0.500092183}
    - {p: 15556000.0, ratio: 0.500092978}
    - {p: 26111000.0, ratio: 0.500093336}
    - {p: 36667000.0, ratio: 0.50009382}
    - {p: 47222000.0, ratio: 0.50009487}
    - {p: 57778000.0, ratio: 0.500096023}
    - {p: 68333000.0, ratio: 0.500095887}
    - {p: 78889000.0, ratio: 0.500096919}
    - {p: 89444000.0, ratio: 0.500096395}
    - {p: 100000000.0, ratio: 0.500098229}
- id: SIM-O3B-202106
  gauge: SIM-O3B
  date: 2021-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 5.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 0.500289193}
    - {p: 15556000.0, ratio: 0.500288349}
    - {p: 26111000.0, ratio: 0.500286715}
    - {p: 36667000.0, ratio: 0.500285424}
    - {p: 47222000.0, ratio: 0.500284755}
    - {p: 57778000.0, ratio: 0.500283001}
    - {p: 68333000.0, ratio: 0.500282146}
    - {p: 78889000.0, ratio: 0.500281653}
    - {p: 89444000.0, ratio: 0.500279155}
    - {p: 100000000.0, ratio: 0.50027816}
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 0.500296141}
    - {p: 15556000.0, ratio: 0.500294027}
    - {p: 26111000.0, ratio: 0.500292264}
    - {p: 36667000.0, ratio: 0.500290265}
    - {p: 47222000.0, ratio: 0.50028858}
    - {p: 57778000.0, ratio: 0.500285339}
    - {p: 68333000.0, ratio: 0.500283465}
    - {p: 78889000.0, ratio: 0.500281314}
    - {p: 89444000.0, ratio: 0.500279958}
    - {p: 100000000.0, ratio: 0.500276439}
- id: SIM-C033-202107
  gauge: SIM-C033
  date: 2021-07-09
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.661987411}
    - {p: 8000000.0, ratio: 1.661990474}
    - {p: 11000000.0, ratio: 1.66198099}
    - {p: 14000000.0, ratio: 1.661970073}
    - {p: 17000000.0, ratio: 1.661994004}
    - {p: 20000000.0, ratio: 1.661966109}
    - {p: 23000000.0, ratio: 1.661976308}
    - {p: 26000000.0, ratio: 1.661961774}
    - {p: 29000000.0, ratio: 1.661971354}
    - {p: 32000000.0, ratio: 1.661963946}
- id: SIM-C001-202107
  gauge: SIM-C001
  date: 2021-07-15
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283881975}
    - {p: 467000.0, ratio: 4.283880259}
    - {p: 583000.0, ratio: 4.283880794}
    - {p: 700000.0, ratio: 4.28387886}
    - {p: 817000.0, ratio: 4.283877617}
    - {p: 933000.0, ratio: 4.28387073}
    - {p: 1050000.0, ratio: 4.283876795}
    - {p: 1167000.0, ratio: 4.283872288}
    - {p: 1283000.0, ratio: 4.283880605}
    - {p: 1400000.0, ratio: 4.28388291}
- id: SIM-C014-202108
  gauge: SIM-C014
  date: 2021-08-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.009453275}
    - {p: 467000.0, ratio: 10.0094697}
    - {p: 583000.0, ratio: 10.009476532}
    - {p: 700000.0, ratio: 10.009464731}
    - {p: 817000.0, ratio: 10.009473034}
    - {p: 933000.0, ratio: 10.009456629}
    - {p: 1050000.0, ratio: 10.0094547}
    - {p: 1167000.0, ratio: 10.009447125}
    - {p: 1283000.0, ratio: 10.009446395}
    - {p: 1400000.0, ratio: 10.009430016}
- id: SIM-C005-202109
  gauge: SIM-C005
  date: 2021-09-13
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427941339}
    - {p: 1400000.0, ratio: 0.427941174}
    - {p: 2100000.0, ratio: 0.427940745}
    - {p: 2800000.0, ratio: 0.427939909}
    - {p: 3500000.0, ratio: 0.427939623}
    - {p: 4200000.0, ratio: 0.427939006}
    - {p: 4900000.0, ratio: 0.427939232}
    - {p: 5600000.0, ratio: 0.427938541}
    - {p: 6300000.0, ratio: 0.427937793}
    - {p: 7000000.0, ratio: 0.427938624}
- id: SIM-C037-202110
  gauge: SIM-C037
  date: 2021-10-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427954651}
    - {p: 1400000.0, ratio: 0.427954458}
    - {p: 2100000.0, ratio: 0.427957942}
    - {p: 2800000.0, ratio: 0.427955429}
    - {p: 3500000.0, ratio: 0.427953944}
    - {p: 4200000.0, ratio: 0.427953735}
    - {p: 4900000.0, ratio: 0.427954433}
    - {p: 5600000.0, ratio: 0.427956262}
    - {p: 6300000.0, ratio: 0.427948724}
    - {p: 7000000.0, ratio: 0.427954619}
- id: SIM-C031-202110
  gauge: SIM-C031
  date: 2021-10-29
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.99976062}
    - {p: 1400000.0, ratio: 0.999763056}
    - {p: 2100000.0, ratio: 0.999762858}
    - {p: 2800000.0, ratio: 0.99976474}
    - {p: 3500000.0, ratio: 0.999767717}
    - {p: 4200000.0, ratio: 0.999767627}
    - {p: 4900000.0, ratio: 0.999770963}
    - {p: 5600000.0, ratio: 0.999772297}
    - {p: 6300000.0, ratio: 0.999772455}
    - {p: 7000000.0, ratio: 0.999773105}
- id: SIM-C038-202111
  gauge: SIM-C038
  date: 2021-11-15
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 1.000140352}
    - {p: 1400000.0, ratio: 1.000141906}
    - {p: 2100000.0, ratio: 1.000142539}
    - {p: 2800000.0, ratio: 1.000141156}
    - {p: 3500000.0, ratio: 1.000141179}
    - {p: 4200000.0, ratio: 1.000142897}
    - {p: 4900000.0, ratio: 1.000144273}
    - {p: 5600000.0, ratio: 1.000146166}
    - {p: 6300000.0, ratio: 1.000146022}
    - {p: 7000000.0, ratio: 1.00014842}
- id: SIM-C049-202111
  gauge: SIM-C049
  date: 2021-11-18
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999869955}
    - {p: 1400000.0, ratio: 0.999869568}
    - {p: 2100000.0, ratio: 0.999869447}
    - {p: 2800000.0, ratio: 0.999868722}
    - {p: 3500000.0, ratio: 0.99986594}
    - {p: 4200000.0, ratio: 0.99986874}
    - {p: 4900000.0, ratio: 0.999868512}
    - {p: 5600000.0, ratio: 0.999870017}
    - {p: 6300000.0, ratio: 0.999867847}
    - {p: 7000000.0, ratio: 0.99987023}
- id: SIM-C002-202112
  gauge: SIM-C002
  date: 2021-12-04
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.280822461}
    - {p: 467000.0, ratio: 4.280823799}
    - {p: 583000.0, ratio: 4.280823954}
    - {p: 700000.0, ratio: 4.280827031}
    - {p: 817000.0, ratio: 4.280829728}
    - {p: 933000.0, ratio: 4.280827497}
    - {p: 1050000.0, ratio: 4.280830856}
    - {p: 1167000.0, ratio: 4.280826151}
    - {p: 1283000.0, ratio: 4.280830831}
    - {p: 1400000.0, ratio: 4.280827405}
- id: SIM-C036-202201
  gauge: SIM-C036
  date: 2022-01-07
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 6000000.0, ratio: 1.641944857}
    - {p: 12000000.0, ratio: 1.64194613}
    - {p: 18000000.0, ratio: 1.6419469}
    - {p: 24000000.0, ratio: 1.641952587}
    - {p: 30000000.0, ratio: 1.641953746}
    - {p: 36000000.0, ratio: 1.641951412}
    - {p: 42000000.0, ratio: 1.641955637}
    - {p: 48000000.0, ratio: 1.641958197}
    - {p: 54000000.0, ratio: 1.64196}
    - {p: 60000000.0, ratio: 1.641960781}
- id: SIM-C030-202201
  gauge: SIM-C030
  date: 2022-01-13
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 10000000.0, ratio: 0.410945025}
    - {p: 20000000.0, ratio: 0.410940776}
    - {p: 30000000.0, ratio: 0.410934421}
    - {p: 40000000.0, ratio: 0.4109353}
    - {p: 50000000.0, ratio: 0.410938799}
    - {p: 60000000.0, ratio: 0.410941129}
    - {p: 70000000.0, ratio: 0.410936671}
    - {p: 80000000.0, ratio: 0.410939408}
    - {p: 90000000.0, ratio: 0.410932247}
    - {p: 100000000.0, ratio: 0.41093863}
- id: SIM-C048-202203
  gauge: SIM-C048
  date: 2022-03-05
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.821806804}
    - {p: 12000000.0, ratio: 0.82180045}
    - {p: 18000000.0, ratio: 0.821811879}
    - {p: 24000000.0, ratio: 0.821805848}
    - {p: 30000000.0, ratio: 0.821815189}
    - {p: 36000000.0, ratio: 0.821812164}
    - {p: 42000000.0, ratio: 0.821800343}
    - {p: 48000000.0, ratio: 0.82179518}
    - {p: 54000000.0, ratio: 0.821802029}
    - {p: 60000000.0, ratio: 0.821806522}
- id: SIM-C008-202204
  gauge: SIM-C008
  date: 2022-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.010504587}
    - {p: 467000.0, ratio: 10.010511352}
    - {p: 583000.0, ratio: 10.01052458}
    - {p: 700000.0, ratio: 10.010533739}
    - {p: 817000.0, ratio: 10.010511389}
    - {p: 933000.0, ratio: 10.010540321}
    - {p: 1050000.0, ratio: 10.010525559}
    - {p: 1167000.0, ratio: 10.010536724}
    - {p: 1283000.0, ratio: 10.010538254}
    - {p: 1400000.0, ratio: 10.01054329}
- id: SIM-C007-202204
  gauge: SIM-C007
  date: 2022-04-11
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.857073964}
    - {p: 700000.0, ratio: 0.857070031}
    - {p: 1050000.0, ratio: 0.857063733}
    - {p: 1400000.0, ratio: 0.857067398}
    - {p: 1750000.0, ratio: 0.857067304}
    - {p: 2100000.0, ratio: 0.857069833}
    - {p: 2450000.0, ratio: 0.857071272}
    - {p: 2800000.0, ratio: 0.857064908}
    - {p: 3150000.0, ratio: 0.857064744}
    - {p: 3500000.0, ratio: 0.85706193}
- id: SIM-C016-202204
  gauge: SIM-C016
  date: 2022-04-12
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427810087}
    - {p: 1400000.0, ratio: 0.427809223}
    - {p: 2100000.0, ratio: 0.427810466}
    - {p: 2800000.0, ratio: 0.42780963}
    - {p: 3500000.0, ratio: 0.42780912}
    - {p: 4200000.0, ratio: 0.42780804}
    - {p: 4900000.0, ratio: 0.427807791}
    - {p: 5600000.0, ratio: 0.427808565}
    - {p: 6300000.0, ratio: 0.427808202}
    - {p: 7000000.0, ratio: 0.427807462}
- id: SIM-C022-202206
  gauge: SIM-C022
  date: 2022-06-25
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283392079}
    - {p: 467000.0, ratio: 4.283378585}
    - {p: 583000.0, ratio: 4.283357897}
    - {p: 700000.0, ratio: 4.283318171}
    - {p: 817000.0, ratio: 4.28335506}
    - {p: 933000.0, ratio: 4.283345607}
    - {p: 1050000.0, ratio: 4.283298905}
    - {p: 1167000.0, ratio: 4.283323441}
    - {p: 1283000.0, ratio: 4.283344357}
    - {p: 1400000.0, ratio: 4.283321603}
- id: SIM-C015-202206
  gauge: SIM-C015
  date: 2022-06-29
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.822011331}
    - {p: 12000000.0, ratio: 0.822012857}
    - {p: 18000000.0, ratio: 0.82201285}
    - {p: 24000000.0, ratio: 0.822015378}
    - {p: 30000000.0, ratio: 0.822019164}
    - {p: 36000000.0, ratio: 0.822020585}
    - {p: 42000000.0, ratio: 0.822019437}
    - {p: 48000000.0, ratio: 0.822019734}
    - {p: 54000000.0, ratio: 0.822019569}
    - {p: 60000000.0, ratio: 0.822021635}
- id: SIM-C004-202209
  gauge: SIM-C004
  date: 2022-09-23
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.857055928}
    - {p: 700000.0, ratio: 0.857047078}
    - {p: 1050000.0, ratio: 0.857064268}
    - {p: 1400000.0, ratio: 0.857059117}
    - {p: 1750000.0, ratio: 0.857049941}
    - {p: 2100000.0, ratio: 0.857054736}
    - {p: 2450000.0, ratio: 0.857054053}
    - {p: 2800000.0, ratio: 0.857060766}
    - {p: 3150000.0, ratio: 0.857054761}
    - {p: 3500000.0, ratio: 0.857061703}
- id: SIM-C023-202209
  gauge: SIM-C023
  date: 2022-09-24
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.856899401}
    - {p: 700000.0, ratio: 0.85689993}
    - {p: 1050000.0, ratio: 0.856897154}
    - {p: 1400000.0, ratio: 0.856897752}
    - {p: 1750000.0, ratio: 0.856896187}
    - {p: 2100000.0, ratio: 0.856897795}
    - {p: 2450000.0, ratio: 0.856895545}
    - {p: 2800000.0, ratio: 0.856894005}
    - {p: 3150000.0, ratio: 0.856893304}
    - {p: 3500000.0, ratio: 0.856893101}
- id: SIM-C003-202211
  gauge: SIM-C003
  date: 2022-11-01
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 3.323382236}
    - {p: 8000000.0, ratio: 3.323345026}
    - {p: 11000000.0, ratio: 3.323370723}
    - {p: 14000000.0, ratio: 3.323369759}
    - {p: 17000000.0, ratio: 3.323339096}
    - {p: 20000000.0, ratio: 3.323348377}
    - {p: 23000000.0, ratio: 3.323347054}
    - {p: 26000000.0, ratio: 3.323362631}
    - {p: 29000000.0, ratio: 3.3234011}
    - {p: 32000000.0, ratio: 3.323342088}
- id: SIM-C020-202211
  gauge: SIM-C020
  date: 2022-11-13
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283051579}
    - {p: 467000.0, ratio: 4.283081631}
    - {p: 583000.0, ratio: 4.28305552}
    - {p: 700000.0, ratio: 4.283084676}
    - {p: 817000.0, ratio: 4.283056854}
    - {p: 933000.0, ratio: 4.283037035}
    - {p: 1050000.0, ratio: 4.283073462}
    - {p: 1167000.0, ratio: 4.283076398}
    - {p: 1283000.0, ratio: 4.283070179}
    - {p: 1400000.0, ratio: 4.283022474}
- id: SIM-C025-202211
  gauge: SIM-C025
  date: 2022-11-19
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.42772829}
    - {p: 1400000.0, ratio: 0.427726353}
    - {p: 2100000.0, ratio: 0.427726294}
    - {p: 2800000.0, ratio: 0.427726386}
    - {p: 3500000.0, ratio: 0.427727192}
    - {p: 4200000.0, ratio: 0.427727429}
    - {p: 4900000.0, ratio: 0.42772765}
    - {p: 5600000.0, ratio: 0.427726664}
    - {p: 6300000.0, ratio: 0.427727659}
    - {p: 7000000.0, ratio: 0.427728067}
- id: SIM-C050-202212
  gauge: SIM-C050
  date: 2022-12-02
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427925087}
    - {p: 1400000.0, ratio: 0.427922535}
    - {p: 2100000.0, ratio: 0.427922159}
    - {p: 2800000.0, ratio: 0.427922988}
    - {p: 3500000.0, ratio: 0.427922516}
    - {p: 4200000.0, ratio: 0.427923338}
    - {p: 4900000.0, ratio: 0.427920569}
    - {p: 5600000.0, ratio: 0.427918936}
    - {p: 6300000.0, ratio: 0.42791843}
    - {p: 7000000.0, ratio: 0.427914771}
- id: SIM-C039-202301
  gauge: SIM-C039
  date: 2023-01-03
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 1.661986966}
    - {p: 8000000.0, ratio: 1.661985778}
    - {p: 11000000.0, ratio: 1.661986476}
    - {p: 14000000.0, ratio: 1.661986646}
    - {p: 17000000.0, ratio: 1.661989851}
    - {p: 20000000.0, ratio: 1.661989366}
    - {p: 23000000.0, ratio: 1.661989617}
    - {p: 26000000.0, ratio: 1.661988608}
    - {p: 29000000.0, ratio: 1.661993469}
    - {p: 32000000.0, ratio: 1.661989001}
- id: SIM-C026-202303
  gauge: SIM-C026
  date: 2023-03-08
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 1.00006452}
    - {p: 1400000.0, ratio: 1.00006303}
    - {p: 2100000.0, ratio: 1.00005611}
    - {p: 2800000.0, ratio: 1.000057773}
    - {p: 3500000.0, ratio: 1.000050336}
    - {p: 4200000.0, ratio: 1.000056267}
    - {p: 4900000.0, ratio: 1.000055156}
    - {p: 5600000.0, ratio: 1.000059368}
    - {p: 6300000.0, ratio: 1.000044456}
    - {p: 7000000.0, ratio: 1.000046456}
- id: SIM-C011-202304
  gauge: SIM-C011
  date: 2023-04-07
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 2.002040706}
    - {p: 700000.0, ratio: 2.002041459}
    - {p: 1050000.0, ratio: 2.002041019}
    - {p: 1400000.0, ratio: 2.002043298}
    - {p: 1750000.0, ratio: 2.002036553}
    - {p: 2100000.0, ratio: 2.002040187}
    - {p: 2450000.0, ratio: 2.002040883}
    - {p: 2800000.0, ratio: 2.002041112}
    - {p: 3150000.0, ratio: 2.002043836}
    - {p: 3500000.0, ratio: 2.002044218}
- id: SIM-G1A-202304
  gauge: SIM-G1A
  date: 2023-04-08
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250015968}
    - {p: 867000.0, ratio: 0.250016134}
    - {p: 1633000.0, ratio: 0.250016593}
    - {p: 2400000.0, ratio: 0.250017094}
    - {p: 3167000.0, ratio: 0.250017481}
    - {p: 3933000.0, ratio: 0.250018262}
    - {p: 4700000.0, ratio: 0.250018741}
    - {p: 5467000.0, ratio: 0.250019083}
    - {p: 6233000.0, ratio: 0.25001967}
    - {p: 7000000.0, ratio: 0.25002023}
- id: SIM-G1B-202304
  gauge: SIM-G1B
  date: 2023-04-08
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.25002421}
    - {p: 867000.0, ratio: 0.250023957}
    - {p: 1633000.0, ratio: 0.250023941}
    - {p: 2400000.0, ratio: 0.250024141}
    - {p: 3167000.0, ratio: 0.250024484}
    - {p: 3933000.0, ratio: 0.250024595}
    - {p: 4700000.0, ratio: 0.250024588}
    - {p: 5467000.0, ratio: 0.250024599}
    - {p: 6233000.0, ratio: 0.250024849}
    - {p: 7000000.0, ratio: 0.250025171}
- id: SIM-C027-202305
  gauge: SIM-C027
  date: 2023-05-07
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 6000000.0, ratio: 0.821922431}
    - {p: 12000000.0, ratio: 0.821918188}
    - {p: 18000000.0, ratio: 0.821922359}
    - {p: 24000000.0, ratio: 0.821918338}
    - {p: 30000000.0, ratio: 0.821918834}
    - {p: 36000000.0, ratio: 0.821918721}
    - {p: 42000000.0, ratio: 0.821916013}
    - {p: 48000000.0, ratio: 0.821915145}
    - {p: 54000000.0, ratio: 0.821913393}
    - {p: 60000000.0, ratio: 0.82191555}
- id: SIM-C045-202306
  gauge: SIM-C045
  date: 2023-06-06
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 1.662079067}
    - {p: 8000000.0, ratio: 1.662081761}
    - {p: 11000000.0, ratio: 1.662083356}
    - {p: 14000000.0, ratio: 1.662086216}
    - {p: 17000000.0, ratio: 1.662085433}
    - {p: 20000000.0, ratio: 1.662087922}
    - {p: 23000000.0, ratio: 1.662088446}
    - {p: 26000000.0, ratio: 1.662090525}
    - {p: 29000000.0, ratio: 1.662089884}
    - {p: 32000000.0, ratio: 1.662092163}
- id: SIM-C034-202306
  gauge: SIM-C034
  date: 2023-06-09
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856905858}
    - {p: 700000.0, ratio: 0.856899377}
    - {p: 1050000.0, ratio: 0.856902626}
    - {p: 1400000.0, ratio: 0.856906964}
    - {p: 1750000.0, ratio: 0.856904996}
    - {p: 2100000.0, ratio: 0.856905423}
    - {p: 2450000.0, ratio: 0.856901173}
    - {p: 2800000.0, ratio: 0.856905506}
    - {p: 3150000.0, ratio: 0.856907728}
    - {p: 3500000.0, ratio: 0.856905028}
- id: SIM-C033-202307
  gauge: SIM-C033
  date: 2023-07-09
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 1.662027572}
    - {p: 8000000.0, ratio: 1.662022581}
    - {p: 11000000.0, ratio: 1.662036407}
    - {p: 14000000.0, ratio: 1.662036687}
    - {p: 17000000.0, ratio: 1.662027588}
    - {p: 20000000.0, ratio: 1.662025219}
    - {p: 23000000.0, ratio: 1.662029892}
    - {p: 26000000.0, ratio: 1.662017959}
    - {p: 29000000.0, ratio: 1.662034457}
    - {p: 32000000.0, ratio: 1.662027034}
- id: SIM-C042-202307
  gauge: SIM-C042
  date: 2023-07-12
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 10000000.0, ratio: 0.821460039}
    - {p: 20000000.0, ratio: 0.821465585}
    - {p: 30000000.0, ratio: 0.821469414}
    - {p: 40000000.0, ratio: 0.82147446}
    - {p: 50000000.0, ratio: 0.821479625}
    - {p: 60000000.0, ratio: 0.821485002}
    - {p: 70000000.0, ratio: 0.821489929}
    - {p: 80000000.0, ratio: 0.821494567}
    - {p: 90000000.0, ratio: 0.821499195}
    - {p: 100000000.0, ratio: 0.821503283}
- id: SIM-C001-202307
  gauge: SIM-C001
  date: 2023-07-15
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283799928}
    - {p: 467000.0, ratio: 4.283806828}
    - {p: 583000.0, ratio: 4.283802183}
    - {p: 700000.0, ratio: 4.283793925}
    - {p: 817000.0, ratio: 4.283798199}
    - {p: 933000.0, ratio: 4.283800586}
    - {p: 1050000.0, ratio: 4.283808014}
    - {p: 1167000.0, ratio: 4.283800876}
    - {p: 1283000.0, ratio: 4.283808596}
    - {p: 1400000.0, ratio: 4.283798902}
- id: SIM-C005-202309
  gauge: SIM-C005
  date: 2023-09-13
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427942391}
    - {p: 1400000.0, ratio: 0.427940932}
    - {p: 2100000.0, ratio: 0.427940846}
    - {p: 2800000.0, ratio: 0.427940337}
    - {p: 3500000.0, ratio: 0.427939962}
    - {p: 4200000.0, ratio: 0.427939734}
    - {p: 4900000.0, ratio: 0.427939509}
    - {p: 5600000.0, ratio: 0.427939078}
    - {p: 6300000.0, ratio: 0.427939028}
    - {p: 7000000.0, ratio: 0.42793864}
- id: SIM-C037-202310
  gauge: SIM-C037
  date: 2023-10-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428045483}
    - {p: 1400000.0, ratio: 0.428045962}
    - {p: 2100000.0, ratio: 0.428043241}
    - {p: 2800000.0, ratio: 0.42804178}
    - {p: 3500000.0, ratio: 0.428042976}
    - {p: 4200000.0, ratio: 0.42804404}
    - {p: 4900000.0, ratio: 0.428044353}
    - {p: 5600000.0, ratio: 0.428041901}
    - {p: 6300000.0, ratio: 0.428043401}
    - {p: 7000000.0, ratio: 0.428042844}
- id: SIM-C043-202310
  gauge: SIM-C043
  date: 2023-10-08
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999862161}
    - {p: 1400000.0, ratio: 0.99987319}
    - {p: 2100000.0, ratio: 0.999870078}
    - {p: 2800000.0, ratio: 0.999875385}
    - {p: 3500000.0, ratio: 0.999865631}
    - {p: 4200000.0, ratio: 0.99987091}
    - {p: 4900000.0, ratio: 0.999861772}
    - {p: 5600000.0, ratio: 0.999864165}
    - {p: 6300000.0, ratio: 0.999866365}
    - {p: 7000000.0, ratio: 0.9998639}
- id: SIM-C010-202310
  gauge: SIM-C010
  date: 2023-10-11
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 2.002090643}
    - {p: 700000.0, ratio: 2.002090225}
    - {p: 1050000.0, ratio: 2.002094736}
    - {p: 1400000.0, ratio: 2.002084741}
    - {p: 1750000.0, ratio: 2.002088382}
    - {p: 2100000.0, ratio: 2.002092361}
    - {p: 2450000.0, ratio: 2.002083985}
    - {p: 2800000.0, ratio: 2.002083686}
    - {p: 3150000.0, ratio: 2.002086501}
    - {p: 3500000.0, ratio: 2.002082619}
- id: SIM-G2A-202311
  gauge: SIM-G2A
  date: 2023-11-13
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.399859265}
    - {p: 956000.0, ratio: 0.399859391}
    - {p: 1711000.0, ratio: 0.399859186}
    - {p: 2467000.0, ratio: 0.39985888}
    - {p: 3222000.0, ratio: 0.399859431}
    - {p: 3978000.0, ratio: 0.399858996}
    - {p: 4733000.0, ratio: 0.399858195}
    - {p: 5489000.0, ratio: 0.399858768}
    - {p: 6244000.0, ratio: 0.399858085}
    - {p: 7000000.0, ratio: 0.399858228}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.399846477}
    - {p: 956000.0, ratio: 0.399847096}
    - {p: 1711000.0, ratio: 0.399847776}
    - {p: 2467000.0, ratio: 0.399848125}
    - {p: 3222000.0, ratio: 0.399848338}
    - {p: 3978000.0, ratio: 0.399849165}
    - {p: 4733000.0, ratio: 0.399849734}
    - {p: 5489000.0, ratio: 0.399850552}
    - {p: 6244000.0, ratio: 0.399850507}
    - {p: 7000000.0, ratio: 0.399850801}
- id: SIM-G2B-202311
  gauge: SIM-G2B
  date: 2023-11-13
  model: linear
  components:
  - {name: crossfloat, c1: 0.2, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 200000.0, ratio: 0.399940434}
    - {p: 956000.0, ratio: 0.399940623}
    - {p: 1711000.0, ratio: 0.399940973}
    - {p: 2467000.0, ratio: 0.399940873}
    - {p: 3222000.0, ratio: 0.399940962}
    - {p: 3978000.0, ratio: 0.39994079}
    - {p: 4733000.0, ratio: 0.399940774}
    - {p: 5489000.0, ratio: 0.399940926}
    - {p: 6244000.0, ratio: 0.399940997}
    - {p: 7000000.0, ratio: 0.399940985}
  - reference: SIM-G1B
    points:
    - {p: 200000.0, ratio: 0.399928017}
    - {p: 956000.0, ratio: 0.39992881}
    - {p: 1711000.0, ratio: 0.399929469}
    - {p: 2467000.0, ratio: 0.399930103}
    - {p: 3222000.0, ratio: 0.399930423}
    - {p: 3978000.0, ratio: 0.399931014}
    - {p: 4733000.0, ratio: 0.399932121}
    - {p: 5489000.0, ratio: 0.399932578}
    - {p: 6244000.0, ratio: 0.399933249}
    - {p: 7000000.0, ratio: 0.399933588}
- id: SIM-O2A-202311
  gauge: SIM-O2A
  date: 2023-11-13
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.199968065}
    - {p: 2556000.0, ratio: 0.199967552}
    - {p: 3111000.0, ratio: 0.199967209}
    - {p: 3667000.0, ratio: 0.199967044}
    - {p: 4222000.0, ratio: 0.199966694}
    - {p: 4778000.0, ratio: 0.199966512}
    - {p: 5333000.0, ratio: 0.199965605}
    - {p: 5889000.0, ratio: 0.199965811}
    - {p: 6444000.0, ratio: 0.199965112}
    - {p: 7000000.0, ratio: 0.199964544}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.19996211}
    - {p: 2556000.0, ratio: 0.199961858}
    - {p: 3111000.0, ratio: 0.199962002}
    - {p: 3667000.0, ratio: 0.199962188}
    - {p: 4222000.0, ratio: 0.199961285}
    - {p: 4778000.0, ratio: 0.199961422}
    - {p: 5333000.0, ratio: 0.19996177}
    - {p: 5889000.0, ratio: 0.199961392}
    - {p: 6444000.0, ratio: 0.199961532}
    - {p: 7000000.0, ratio: 0.199960899}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700254846}
    - {p: 15556000.0, ratio: 0.700255954}
    - {p: 26111000.0, ratio: 0.700260549}
    - {p: 36667000.0, ratio: 0.70026498}
    - {p: 47222000.0, ratio: 0.700268471}
    - {p: 57778000.0, ratio: 0.700271909}
    - {p: 68333000.0, ratio: 0.700273578}
    - {p: 78889000.0, ratio: 0.700275974}
    - {p: 89444000.0, ratio: 0.700279473}
    - {p: 100000000.0, ratio: 0.70028127}
- id: SIM-O2B-202311
  gauge: SIM-O2B
  date: 2023-11-13
  model: linear
  components:
  - {name: crossfloat, c1: 2.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1A
    points:
    - {p: 2000000.0, ratio: 0.199966077}
    - {p: 2556000.0, ratio: 0.19996634}
    - {p: 3111000.0, ratio: 0.199965203}
    - {p: 3667000.0, ratio: 0.199965299}
    - {p: 4222000.0, ratio: 0.199964616}
    - {p: 4778000.0, ratio: 0.199964042}
    - {p: 5333000.0, ratio: 0.199964207}
    - {p: 5889000.0, ratio: 0.199963489}
    - {p: 6444000.0, ratio: 0.19996371}
    - {p: 7000000.0, ratio: 0.199962865}
  - reference: SIM-G1B
    points:
    - {p: 2000000.0, ratio: 0.199960687}
    - {p: 2556000.0, ratio: 0.199960378}
    - {p: 3111000.0, ratio: 0.199960378}
    - {p: 3667000.0, ratio: 0.199960058}
    - {p: 4222000.0, ratio: 0.199960278}
    - {p: 4778000.0, ratio: 0.199960102}
    - {p: 5333000.0, ratio: 0.199959851}
    - {p: 5889000.0, ratio: 0.199959685}
    - {p: 6444000.0, ratio: 0.199960071}
    - {p: 7000000.0, ratio: 0.199959314}
  - transfers: distortion
    reference: SIM-P2
    points:
    - {p: 5000000.0, ratio: 0.700248389}
    - {p: 15556000.0, ratio: 0.700253458}
    - {p: 26111000.0, ratio: 0.700257059}
    - {p: 36667000.0, ratio: 0.700259983}
    - {p: 47222000.0, ratio: 0.700265533}
    - {p: 57778000.0, ratio: 0.700269631}
    - {p: 68333000.0, ratio: 0.700273421}
    - {p: 78889000.0, ratio: 0.700278726}
    - {p: 89444000.0, ratio: 0.700281912}
    - {p: 100000000.0, ratio: 0.700286963}
- id: SIM-C012-202312
  gauge: SIM-C012
  date: 2023-12-11
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 3.321510065}
    - {p: 8000000.0, ratio: 3.32151833}
    - {p: 11000000.0, ratio: 3.321518833}
    - {p: 14000000.0, ratio: 3.321527255}
    - {p: 17000000.0, ratio: 3.321527479}
    - {p: 20000000.0, ratio: 3.321532974}
    - {p: 23000000.0, ratio: 3.321529971}
    - {p: 26000000.0, ratio: 3.321532389}
    - {p: 29000000.0, ratio: 3.32153757}
    - {p: 32000000.0, ratio: 3.321536517}
- id: SIM-C009-202312
  gauge: SIM-C009
  date: 2023-12-25
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 6000000.0, ratio: 1.64280154}
    - {p: 12000000.0, ratio: 1.64280288}
    - {p: 18000000.0, ratio: 1.642803461}
    - {p: 24000000.0, ratio: 1.642797452}
    - {p: 30000000.0, ratio: 1.642798048}
    - {p: 36000000.0, ratio: 1.642798793}
    - {p: 42000000.0, ratio: 1.642798771}
    - {p: 48000000.0, ratio: 1.642793666}
    - {p: 54000000.0, ratio: 1.642797637}
    - {p: 60000000.0, ratio: 1.642788516}
- id: SIM-C036-202401
  gauge: SIM-C036
  date: 2024-01-07
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 6000000.0, ratio: 1.641944372}
    - {p: 12000000.0, ratio: 1.6419473}
    - {p: 18000000.0, ratio: 1.641952048}
    - {p: 24000000.0, ratio: 1.641951899}
    - {p: 30000000.0, ratio: 1.641956567}
    - {p: 36000000.0, ratio: 1.641956687}
    - {p: 42000000.0, ratio: 1.641959107}
    - {p: 48000000.0, ratio: 1.64195811}
    - {p: 54000000.0, ratio: 1.641961781}
    - {p: 60000000.0, ratio: 1.641965768}
- id: SIM-C030-202401
  gauge: SIM-C030
  date: 2024-01-13
  model: linear
  components:
  - {name: crossfloat, c1: 20.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 10000000.0, ratio: 0.410947125}
    - {p: 20000000.0, ratio: 0.410955633}
    - {p: 30000000.0, ratio: 0.41095342}
    - {p: 40000000.0, ratio: 0.410950161}
    - {p: 50000000.0, ratio: 0.410950647}
    - {p: 60000000.0, ratio: 0.410945688}
    - {p: 70000000.0, ratio: 0.410949859}
    - {p: 80000000.0, ratio: 0.410942619}
    - {p: 90000000.0, ratio: 0.4109505}
    - {p: 100000000.0, ratio: 0.410943717}
- id: SIM-C032-202402
  gauge: SIM-C032
  date: 2024-02-21
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.004439886}
    - {p: 467000.0, ratio: 10.004328472}
    - {p: 583000.0, ratio: 10.004485577}
    - {p: 700000.0, ratio: 10.004447839}
    - {p: 817000.0, ratio: 10.004412765}
    - {p: 933000.0, ratio: 10.004460264}
    - {p: 1050000.0, ratio: 10.004536336}
    - {p: 1167000.0, ratio: 10.00438264}
    - {p: 1283000.0, ratio: 10.004478248}
    - {p: 1400000.0, ratio: 10.00449518}
- id: SIM-C021-202402
  gauge: SIM-C021
  date: 2024-02-25
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 6000000.0, ratio: 0.8221373}
    - {p: 12000000.0, ratio: 0.822135524}
    - {p: 18000000.0, ratio: 0.822135204}
    - {p: 24000000.0, ratio: 0.82213693}
    - {p: 30000000.0, ratio: 0.82213594}
    - {p: 36000000.0, ratio: 0.822137031}
    - {p: 42000000.0, ratio: 0.822139166}
    - {p: 48000000.0, ratio: 0.82213721}
    - {p: 54000000.0, ratio: 0.822130218}
    - {p: 60000000.0, ratio: 0.822139045}
- id: SIM-C013-202403
  gauge: SIM-C013
  date: 2024-03-12
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 0.99988477}
    - {p: 1400000.0, ratio: 0.999878293}
    - {p: 2100000.0, ratio: 0.999879328}
    - {p: 2800000.0, ratio: 0.999876637}
    - {p: 3500000.0, ratio: 0.999874003}
    - {p: 4200000.0, ratio: 0.999872059}
    - {p: 4900000.0, ratio: 0.99987014}
    - {p: 5600000.0, ratio: 0.999868595}
    - {p: 6300000.0, ratio: 0.999865481}
    - {p: 7000000.0, ratio: 0.999865831}
- id: SIM-C035-202403
  gauge: SIM-C035
  date: 2024-03-13
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.427774783}
    - {p: 1400000.0, ratio: 0.427770716}
    - {p: 2100000.0, ratio: 0.427770155}
    - {p: 2800000.0, ratio: 0.427769242}
    - {p: 3500000.0, ratio: 0.427768798}
    - {p: 4200000.0, ratio: 0.427770248}
    - {p: 4900000.0, ratio: 0.427768631}
    - {p: 5600000.0, ratio: 0.427767537}
    - {p: 6300000.0, ratio: 0.427767563}
    - {p: 7000000.0, ratio: 0.427766759}
- id: SIM-C047-202403
  gauge: SIM-C047
  date: 2024-03-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856795624}
    - {p: 700000.0, ratio: 0.856793452}
    - {p: 1050000.0, ratio: 0.856792732}
    - {p: 1400000.0, ratio: 0.856793982}
    - {p: 1750000.0, ratio: 0.856793009}
    - {p: 2100000.0, ratio: 0.856792536}
    - {p: 2450000.0, ratio: 0.856792241}
    - {p: 2800000.0, ratio: 0.856791938}
    - {p: 3150000.0, ratio: 0.85679273}
    - {p: 3500000.0, ratio: 0.856791221}
- id: SIM-C019-202404
  gauge: SIM-C019
  date: 2024-04-03
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.427899875}
    - {p: 1400000.0, ratio: 0.427899433}
    - {p: 2100000.0, ratio: 0.427902178}
    - {p: 2800000.0, ratio: 0.427901642}
    - {p: 3500000.0, ratio: 0.427902813}
    - {p: 4200000.0, ratio: 0.427901712}
    - {p: 4900000.0, ratio: 0.427902116}
    - {p: 5600000.0, ratio: 0.427904992}
    - {p: 6300000.0, ratio: 0.427905273}
    - {p: 7000000.0, ratio: 0.427894278}
- id: SIM-C007-202404
  gauge: SIM-C007
  date: 2024-04-10
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.857223725}
    - {p: 700000.0, ratio: 0.857227993}
    - {p: 1050000.0, ratio: 0.857230293}
    - {p: 1400000.0, ratio: 0.857229646}
    - {p: 1750000.0, ratio: 0.857230688}
    - {p: 2100000.0, ratio: 0.857233938}
    - {p: 2450000.0, ratio: 0.857227596}
    - {p: 2800000.0, ratio: 0.857237803}
    - {p: 3150000.0, ratio: 0.857230075}
    - {p: 3500000.0, ratio: 0.857234922}
- id: SIM-C016-202404
  gauge: SIM-C016
  date: 2024-04-11
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.427895672}
    - {p: 1400000.0, ratio: 0.427894339}
    - {p: 2100000.0, ratio: 0.427895339}
    - {p: 2800000.0, ratio: 0.427895541}
    - {p: 3500000.0, ratio: 0.427894644}
    - {p: 4200000.0, ratio: 0.427894643}
    - {p: 4900000.0, ratio: 0.427894529}
    - {p: 5600000.0, ratio: 0.427894724}
    - {p: 6300000.0, ratio: 0.427894311}
    - {p: 7000000.0, ratio: 0.427894186}
- id: SIM-C017-202406
  gauge: SIM-C017
  date: 2024-06-06
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 2.00083225}
    - {p: 700000.0, ratio: 2.000829163}
    - {p: 1050000.0, ratio: 2.000835821}
    - {p: 1400000.0, ratio: 2.000831323}
    - {p: 1750000.0, ratio: 2.000834451}
    - {p: 2100000.0, ratio: 2.000824143}
    - {p: 2450000.0, ratio: 2.000859146}
    - {p: 2800000.0, ratio: 2.000835663}
    - {p: 3150000.0, ratio: 2.000856966}
    - {p: 3500000.0, ratio: 2.000847359}
- id: SIM-G3A-202406
  gauge: SIM-G3A
  date: 2024-06-19
  model: linear
  components:
  - {name: reproducibility, c1: 0.35, c2: 1.36e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    mode: gauge
    mass_sets: {reference: SIM-MS-A, test: SIM-MS-B}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: -0.026, u: 0.0002}
    fluid: nitrogen
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.191
      reference:
        pieces: [200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.009645199
        temperature: 20.46
      test:
        pieces: [50g, 20ga, 20gb]
        trim: 0.009412396
        temperature: 20.74
    - air_density: 1.1848
      reference:
        pieces: ['1', 500g, 200ga, 200gb, 50g, 20ga]
        trim: 0.006962776
        temperature: 20.66
      test:
        pieces: [500g, 200ga, 20ga, 10g]
        trim: 0.001612449
        temperature: 20.64
    - air_density: 1.1857
      reference:
        pieces: ['2a', '1', 200ga, 200gb, 50g]
        trim: 0.004294565
        temperature: 20.74
      test:
        pieces: ['1', 200ga, 100g, 50g, 10g]
        trim: 0.003794383
        temperature: 20.54
    - air_density: 1.1876
      reference:
        pieces: ['2a', '2b', 500g, 200ga, 200gb, 20ga, 10g]
        trim: 0.001552468
        temperature: 20.6
      test:
        pieces: ['1', 500g, 200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.00600137
        temperature: 20.56
    - air_density: 1.1872
      reference:
        pieces: ['5', '1', 200ga, 200gb]
        trim: 0.008917629
        temperature: 20.61
      test:
        pieces: ['2a', 500g, 100g, 20ga]
        trim: 0.008238621
        temperature: 20.56
    - air_density: 1.1832
      reference:
        pieces: ['5', '2a', 500g, 200ga, 100g, 50g, 20ga, 10g]
        trim: 0.004273194
        temperature: 20.71
      test:
        pieces: ['2a', '1', 200ga, 50g]
        trim: 0.009589538
        temperature: 20.55
    - air_density: 1.1816
      reference:
        pieces: ['5', '2a', '2b', 200ga, 100g, 50g, 10g]
        trim: 0.00154932
        temperature: 20.56
      test:
        pieces: ['2a', '1', 500g, 200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.001803776
        temperature: 20.73
    - air_density: 1.1866
      reference:
        pieces: ['10', 500g, 200ga, 100g, 20ga, 10g]
        trim: 0.008733985
        temperature: 20.47
      test:
        pieces: ['2a', '2b', 500g, 20ga]
        trim: 0.004037348
        temperature: 20.52
    - air_density: 1.1818
      reference:
        pieces: ['10', '2a', 200ga, 100g, 10g]
        trim: 0.006135425
        temperature: 20.78
      test:
        pieces: ['5', 100g, 50g]
        trim: 0.006017007
        temperature: 20.45
    - air_density: 1.1874
      reference:
        pieces: ['10', '2a', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.003516049
        temperature: 20.73
      test:
        pieces: ['5', 500g, 200ga, 50g, 20ga, 10g]
        trim: 0.00826941
        temperature: 20.6
  - reference: SIM-G2B
    mode: gauge
    mass_sets: {reference: SIM-MS-A, test: SIM-MS-B}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: 0.086, u: 0.0002}
    fluid: nitrogen
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.1851
      reference:
        pieces: [200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.009778843
        temperature: 20.61
      test:
        pieces: [50g, 20ga, 20gb]
        trim: 0.009412077
        temperature: 20.69
    - air_density: 1.1853
      reference:
        pieces: ['1', 500g, 200ga, 200gb, 50g, 20ga]
        trim: 0.007377522
        temperature: 20.63
      test:
        pieces: [500g, 200ga, 20ga, 10g]
        trim: 0.001612054
        temperature: 20.54
    - air_density: 1.1821
      reference:
        pieces: ['2a', '1', 200ga, 200gb, 50g]
        trim: 0.004981609
        temperature: 20.45
      test:
        pieces: ['1', 200ga, 100g, 50g, 10g]
        trim: 0.003794337
        temperature: 20.61
    - air_density: 1.1913
      reference:
        pieces: ['2a', '2b', 500g, 200ga, 200gb, 20ga, 10g]
        trim: 0.002533353
        temperature: 20.51
      test:
        pieces: ['1', 500g, 200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.006007595
        temperature: 20.55
    - air_density: 1.1837
      reference:
        pieces: ['5', '1', 200ga, 200gb, 10g]
        trim: 0.000184865
        temperature: 20.64
      test:
        pieces: ['2a', 500g, 100g, 20ga]
        trim: 0.008242351
        temperature: 20.69
    - air_density: 1.1802
      reference:
        pieces: ['5', '2a', 500g, 200ga, 100g, 50g, 20ga, 10g]
        trim: 0.005817274
        temperature: 20.61
      test:
        pieces: ['2a', '1', 200ga, 50g]
        trim: 0.009589546
        temperature: 20.63
    - air_density: 1.1868
      reference:
        pieces: ['5', '2a', '2b', 200ga, 100g, 50g, 10g]
        trim: 0.003408479
        temperature: 20.68
      test:
        pieces: ['2a', '1', 500g, 200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.001798008
        temperature: 20.45
    - air_density: 1.1904
      reference:
        pieces: ['10', 500g, 200ga, 100g, 20ga, 20gb]
        trim: 0.000884794
        temperature: 20.61
      test:
        pieces: ['2a', '2b', 500g, 20ga]
        trim: 0.0040373
        temperature: 20.54
    - air_density: 1.191
      reference:
        pieces: ['10', '2a', 200ga, 100g, 10g]
        trim: 0.008533248
        temperature: 20.44
      test:
        pieces: ['5', 100g, 50g]
        trim: 0.006039583
        temperature: 20.71
    - air_density: 1.1841
      reference:
        pieces: ['10', '2a', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.006190772
        temperature: 20.47
      test:
        pieces: ['5', 500g, 200ga, 50g, 20ga, 10g]
        trim: 0.008259575
        temperature: 20.43
- id: SIM-G3B-202406
  gauge: SIM-G3B
  date: 2024-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 0.35, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427938008}
    - {p: 1089000.0, ratio: 0.427937779}
    - {p: 1828000.0, ratio: 0.427937825}
    - {p: 2567000.0, ratio: 0.427937205}
    - {p: 3306000.0, ratio: 0.427937202}
    - {p: 4044000.0, ratio: 0.427936801}
    - {p: 4783000.0, ratio: 0.427936705}
    - {p: 5522000.0, ratio: 0.427936176}
    - {p: 6261000.0, ratio: 0.42793557}
    - {p: 7000000.0, ratio: 0.427935576}
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427852292}
    - {p: 1089000.0, ratio: 0.427850689}
    - {p: 1828000.0, ratio: 0.427849825}
    - {p: 2567000.0, ratio: 0.427850361}
    - {p: 3306000.0, ratio: 0.427849459}
    - {p: 4044000.0, ratio: 0.427848733}
    - {p: 4783000.0, ratio: 0.427848281}
    - {p: 5522000.0, ratio: 0.427847586}
    - {p: 6261000.0, ratio: 0.427847708}
    - {p: 7000000.0, ratio: 0.42784711}
- id: SIM-O3A-202406
  gauge: SIM-O3A
  date: 2024-06-19
  model: linear
  components:
  - {name: reproducibility, c1: 5.0, c2: 3.72e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    mode: gauge
    mass_sets: {reference: SIM-MS-A, test: SIM-MS-B}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: -0.063, u: 0.0002}
    fluid:
      density: {value: 914.0, u: 2}
      surface_tension: {value: 0.031, u: 0.001}
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.1875
      reference:
        pieces: ['2a', '2b', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.009100092
        temperature: 20.6
      test:
        pieces: ['2a', 200ga, 50g, 20ga, 20gb]
        trim: 0.009713736
        temperature: 20.56
    - air_density: 1.1868
      reference:
        pieces: ['10', '5', 200ga, 100g, 50g]
        trim: 0.002124097
        temperature: 20.55
      test:
        pieces: ['5', '2a', 500g, 50g, 20ga]
        trim: 0.006966833
        temperature: 20.44
    - air_density: 1.1853
      reference:
        pieces: ['20a', '5', 500g, 200ga, 200gb]
        trim: 0.00438934
        temperature: 20.67
      test:
        pieces: ['10', '2a', 500g, 200ga, 100g, 50g]
        trim: 0.004362338
        temperature: 20.78
    - air_density: 1.1848
      reference:
        pieces: ['20a', '10', '5', '1', 200ga, 200gb, 50g]
        trim: 0.007758836
        temperature: 20.58
      test:
        pieces: ['10', '5', '2a', '1', 100g, 20ga, 10g]
        trim: 0.001862909
        temperature: 20.78
    - air_density: 1.1841
      reference:
        pieces: ['20a', '20b', '5', '2a', 10g]
        trim: 0.00062933
        temperature: 20.5
      test:
        pieces: ['20a', '2a', '1', 200ga, 200gb]
        trim: 0.009851419
        temperature: 20.75
    - air_density: 1.1832
      reference:
        pieces: ['50', '5', '2a', 500g, 50g, 10g]
        trim: 0.00277104
        temperature: 20.56
      test:
        pieces: ['20a', '5', '2a', '1', 500g, 100g, 50g, 20ga, 10g]
        trim: 0.007651046
        temperature: 20.82
    - air_density: 1.1817
      reference:
        pieces: ['50', '10', '5', '2a', '1', 100g, 10g]
        trim: 0.005837987
        temperature: 20.73
      test:
        pieces: ['20a', '10', '2a', '1', 500g, 200ga, 200gb, 50g, 10g]
        trim: 0.005395264
        temperature: 20.5
    - air_density: 1.1852
      reference:
        pieces: ['50', '20a', '5', '2a', '1', 500g, 100g, 50g, 20ga]
        trim: 2.9958e-05
        temperature: 20.64
      test:
        pieces: ['20a', '10', '5', '2a', '2b', 200ga, 20ga, 20gb]
        trim: 0.003642057
        temperature: 20.71
    - air_density: 1.1824
      reference:
        pieces: ['50', '20a', '10', '5', '2a', '2b', 200ga, 20ga]
        trim: 0.003245697
        temperature: 20.58
      test:
        pieces: ['20a', '20b', '2a', '2b', 500g, 20ga]
        trim: 0.002036156
        temperature: 20.61
    - air_density: 1.1887
      reference:
        pieces: ['50', '20a', '20b', '5', '2a', '2b', 500g, 200ga, 50g, 20ga]
        trim: 0.008086213
        temperature: 20.49
      test:
        pieces: ['20a', '20b', '5', '2a', '2b', 500g, 200ga, 100g]
        trim: 0.000370365
        temperature: 20.66
  - reference: SIM-O2B
    mode: gauge
    mass_sets: {reference: SIM-MS-A, test: SIM-MS-B}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: 0.052, u: 0.0002}
    fluid:
      density: {value: 914.0, u: 2}
      surface_tension: {value: 0.031, u: 0.001}
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.1883
      reference:
        pieces: ['2a', '2b', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008003316
        temperature: 20.55
      test:
        pieces: ['2a', 200ga, 50g, 20ga, 20gb]
        trim: 0.009710641
        temperature: 20.56
    - air_density: 1.1842
      reference:
        pieces: ['10', '5', 200ga, 100g, 50g]
        trim: 0.000924026
        temperature: 20.63
      test:
        pieces: ['5', '2a', 500g, 50g, 20ga]
        trim: 0.006993706
        temperature: 20.7
    - air_density: 1.183
      reference:
        pieces: ['20a', '5', 500g, 200ga, 200gb]
        trim: 0.003079732
        temperature: 20.58
      test:
        pieces: ['10', '2a', 500g, 200ga, 100g, 50g]
        trim: 0.004329891
        temperature: 20.44
    - air_density: 1.1842
      reference:
        pieces: ['20a', '10', '5', '1', 200ga, 200gb, 50g]
        trim: 0.006431283
        temperature: 20.56
      test:
        pieces: ['10', '5', '2a', '1', 100g, 20ga, 10g]
        trim: 0.001851635
        temperature: 20.41
    - air_density: 1.181
      reference:
        pieces: ['20a', '20b', '5', '2a']
        trim: 0.00929203
        temperature: 20.5
      test:
        pieces: ['20a', '2a', '1', 200ga, 200gb]
        trim: 0.009805047
        temperature: 20.57
    - air_density: 1.1839
      reference:
        pieces: ['50', '5', '2a', 500g, 50g, 10g]
        trim: 0.001462317
        temperature: 20.5
      test:
        pieces: ['20a', '5', '2a', '1', 500g, 100g, 50g, 20ga, 10g]
        trim: 0.007612326
        temperature: 20.49
    - air_density: 1.1835
      reference:
        pieces: ['50', '10', '5', '2a', '1', 100g, 10g]
        trim: 0.004669355
        temperature: 20.77
      test:
        pieces: ['20a', '10', '2a', '1', 500g, 200ga, 200gb, 50g, 10g]
        trim: 0.005388357
        temperature: 20.47
    - air_density: 1.1894
      reference:
        pieces: ['50', '20a', '5', '2a', '1', 500g, 100g, 50g, 10g]
        trim: 0.009002279
        temperature: 20.68
      test:
        pieces: ['20a', '10', '5', '2a', '2b', 200ga, 20ga, 20gb]
        trim: 0.003507771
        temperature: 20.53
    - air_density: 1.1856
      reference:
        pieces: ['50', '20a', '10', '5', '2a', '2b', 200ga, 20ga]
        trim: 0.002289382
        temperature: 20.53
      test:
        pieces: ['20a', '20b', '2a', '2b', 500g, 20ga]
        trim: 0.00216644
        temperature: 20.67
    - air_density: 1.1905
      reference:
        pieces: ['50', '20a', '20b', '5', '2a', '2b', 500g, 200ga, 50g, 20ga]
        trim: 0.007559536
        temperature: 20.73
      test:
        pieces: ['20a', '20b', '5', '2a', '2b', 500g, 200ga, 100g]
        trim: 0.000467845
        temperature: 20.68
- id: SIM-O3B-202406
  gauge: SIM-O3B
  date: 2024-06-19
  model: linear
  components:
  - {name: crossfloat, c1: 5.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 0.500288478}
    - {p: 15556000.0, ratio: 0.500286771}
    - {p: 26111000.0, ratio: 0.500285298}
    - {p: 36667000.0, ratio: 0.500283279}
    - {p: 47222000.0, ratio: 0.500282934}
    - {p: 57778000.0, ratio: 0.50028097}
    - {p: 68333000.0, ratio: 0.500278618}
    - {p: 78889000.0, ratio: 0.500279552}
    - {p: 89444000.0, ratio: 0.500276829}
    - {p: 100000000.0, ratio: 0.500276188}
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 0.500294189}
    - {p: 15556000.0, ratio: 0.500291299}
    - {p: 26111000.0, ratio: 0.500290093}
    - {p: 36667000.0, ratio: 0.500287822}
    - {p: 47222000.0, ratio: 0.500284668}
    - {p: 57778000.0, ratio: 0.500283058}
    - {p: 68333000.0, ratio: 0.500279913}
    - {p: 78889000.0, ratio: 0.500277278}
    - {p: 89444000.0, ratio: 0.500276974}
    - {p: 100000000.0, ratio: 0.500273437}
- id: SIM-C044-202406
  gauge: SIM-C044
  date: 2024-06-21
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 4.282422004}
    - {p: 467000.0, ratio: 4.282416527}
    - {p: 583000.0, ratio: 4.282406118}
    - {p: 700000.0, ratio: 4.282405045}
    - {p: 817000.0, ratio: 4.282407482}
    - {p: 933000.0, ratio: 4.282402143}
    - {p: 1050000.0, ratio: 4.282403057}
    - {p: 1167000.0, ratio: 4.282412093}
    - {p: 1283000.0, ratio: 4.282410531}
    - {p: 1400000.0, ratio: 4.282409088}
- id: SIM-C015-202406
  gauge: SIM-C015
  date: 2024-06-28
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.822021796}
    - {p: 12000000.0, ratio: 0.822024992}
    - {p: 18000000.0, ratio: 0.822025187}
    - {p: 24000000.0, ratio: 0.822027092}
    - {p: 30000000.0, ratio: 0.822025637}
    - {p: 36000000.0, ratio: 0.822027775}
    - {p: 42000000.0, ratio: 0.822030226}
    - {p: 48000000.0, ratio: 0.822032462}
    - {p: 54000000.0, ratio: 0.822035813}
    - {p: 60000000.0, ratio: 0.82203657}
- id: SIM-C041-202407
  gauge: SIM-C041
  date: 2024-07-01
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.281234348}
    - {p: 467000.0, ratio: 4.281260905}
    - {p: 583000.0, ratio: 4.281277324}
    - {p: 700000.0, ratio: 4.281270051}
    - {p: 817000.0, ratio: 4.281274951}
    - {p: 933000.0, ratio: 4.28125279}
    - {p: 1050000.0, ratio: 4.281234508}
    - {p: 1167000.0, ratio: 4.281273094}
    - {p: 1283000.0, ratio: 4.281270175}
    - {p: 1400000.0, ratio: 4.281239364}
- id: SIM-C028-202408
  gauge: SIM-C028
  date: 2024-08-09
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999637882}
    - {p: 1400000.0, ratio: 0.999644192}
    - {p: 2100000.0, ratio: 0.999649381}
    - {p: 2800000.0, ratio: 0.999640751}
    - {p: 3500000.0, ratio: 0.999643882}
    - {p: 4200000.0, ratio: 0.99964551}
    - {p: 4900000.0, ratio: 0.999642186}
    - {p: 5600000.0, ratio: 0.999647615}
    - {p: 6300000.0, ratio: 0.999639116}
    - {p: 7000000.0, ratio: 0.99963864}
- id: SIM-C029-202409
  gauge: SIM-C029
  date: 2024-09-19
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 350000.0, ratio: 10.005428038}
    - {p: 467000.0, ratio: 10.005426494}
    - {p: 583000.0, ratio: 10.005384423}
    - {p: 700000.0, ratio: 10.005398966}
    - {p: 817000.0, ratio: 10.005397857}
    - {p: 933000.0, ratio: 10.005434273}
    - {p: 1050000.0, ratio: 10.005399435}
    - {p: 1167000.0, ratio: 10.005419004}
    - {p: 1283000.0, ratio: 10.005397934}
    - {p: 1400000.0, ratio: 10.005401356}
- id: SIM-C023-202409
  gauge: SIM-C023
  date: 2024-09-23
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856717758}
    - {p: 700000.0, ratio: 0.85671683}
    - {p: 1050000.0, ratio: 0.856715607}
    - {p: 1400000.0, ratio: 0.856714988}
    - {p: 1750000.0, ratio: 0.856714611}
    - {p: 2100000.0, ratio: 0.856714126}
    - {p: 2450000.0, ratio: 0.856712447}
    - {p: 2800000.0, ratio: 0.856713149}
    - {p: 3150000.0, ratio: 0.856711475}
    - {p: 3500000.0, ratio: 0.856710415}
- id: SIM-C031-202410
  gauge: SIM-C031
  date: 2024-10-29
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999747702}
    - {p: 1400000.0, ratio: 0.999751877}
    - {p: 2100000.0, ratio: 0.999753335}
    - {p: 2800000.0, ratio: 0.999755776}
    - {p: 3500000.0, ratio: 0.999756784}
    - {p: 4200000.0, ratio: 0.999757774}
    - {p: 4900000.0, ratio: 0.999758653}
    - {p: 5600000.0, ratio: 0.999760198}
    - {p: 6300000.0, ratio: 0.99976185}
    - {p: 7000000.0, ratio: 0.999762419}
- id: SIM-C020-202411
  gauge: SIM-C020
  date: 2024-11-12
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283112623}
    - {p: 467000.0, ratio: 4.283054249}
    - {p: 583000.0, ratio: 4.283109831}
    - {p: 700000.0, ratio: 4.283098724}
    - {p: 817000.0, ratio: 4.283109664}
    - {p: 933000.0, ratio: 4.283078812}
    - {p: 1050000.0, ratio: 4.283068618}
    - {p: 1167000.0, ratio: 4.283107224}
    - {p: 1283000.0, ratio: 4.283122511}
    - {p: 1400000.0, ratio: 4.283118477}
- id: SIM-C049-202411
  gauge: SIM-C049
  date: 2024-11-18
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 0.999859396}
    - {p: 1400000.0, ratio: 0.999857501}
    - {p: 2100000.0, ratio: 0.99985587}
    - {p: 2800000.0, ratio: 0.999860049}
    - {p: 3500000.0, ratio: 0.99985943}
    - {p: 4200000.0, ratio: 0.999857079}
    - {p: 4900000.0, ratio: 0.999859244}
    - {p: 5600000.0, ratio: 0.999857857}
    - {p: 6300000.0, ratio: 0.999859348}
    - {p: 7000000.0, ratio: 0.999858925}
- id: SIM-C040-202502
  gauge: SIM-C040
  date: 2025-02-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.284715607}
    - {p: 467000.0, ratio: 4.284718766}
    - {p: 583000.0, ratio: 4.284714635}
    - {p: 700000.0, ratio: 4.284708121}
    - {p: 817000.0, ratio: 4.284712881}
    - {p: 933000.0, ratio: 4.284704234}
    - {p: 1050000.0, ratio: 4.284715178}
    - {p: 1167000.0, ratio: 4.284710194}
    - {p: 1283000.0, ratio: 4.284718347}
    - {p: 1400000.0, ratio: 4.284723775}
- id: SIM-C026-202503
  gauge: SIM-C026
  date: 2025-03-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G3A
    points:
    - {p: 700000.0, ratio: 1.000077052}
    - {p: 1400000.0, ratio: 1.000081297}
    - {p: 2100000.0, ratio: 1.000080776}
    - {p: 2800000.0, ratio: 1.000074221}
    - {p: 3500000.0, ratio: 1.000071858}
    - {p: 4200000.0, ratio: 1.000068685}
    - {p: 4900000.0, ratio: 1.000072625}
    - {p: 5600000.0, ratio: 1.000076329}
    - {p: 6300000.0, ratio: 1.000066313}
    - {p: 7000000.0, ratio: 1.000065336}
- id: SIM-C011-202504
  gauge: SIM-C011
  date: 2025-04-06
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 6.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 2.002092208}
    - {p: 700000.0, ratio: 2.00209815}
    - {p: 1050000.0, ratio: 2.002096726}
    - {p: 1400000.0, ratio: 2.00210353}
    - {p: 1750000.0, ratio: 2.00209753}
    - {p: 2100000.0, ratio: 2.002101634}
    - {p: 2450000.0, ratio: 2.002104282}
    - {p: 2800000.0, ratio: 2.002102046}
    - {p: 3150000.0, ratio: 2.002102735}
    - {p: 3500000.0, ratio: 2.002101586}
- id: SIM-C024-202504
  gauge: SIM-C024
  date: 2025-04-26
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 6000000.0, ratio: 1.642382487}
    - {p: 12000000.0, ratio: 1.642399876}
    - {p: 18000000.0, ratio: 1.642380275}
    - {p: 24000000.0, ratio: 1.642369827}
    - {p: 30000000.0, ratio: 1.642379224}
    - {p: 36000000.0, ratio: 1.642390002}
    - {p: 42000000.0, ratio: 1.64240991}
    - {p: 48000000.0, ratio: 1.642374689}
    - {p: 54000000.0, ratio: 1.642388119}
    - {p: 60000000.0, ratio: 1.642372784}
- id: SIM-C046-202505
  gauge: SIM-C046
  date: 2025-05-07
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 700000.0, ratio: 1.000143768}
    - {p: 1400000.0, ratio: 1.000143806}
    - {p: 2100000.0, ratio: 1.000143769}
    - {p: 2800000.0, ratio: 1.000143349}
    - {p: 3500000.0, ratio: 1.000143539}
    - {p: 4200000.0, ratio: 1.000142619}
    - {p: 4900000.0, ratio: 1.000144833}
    - {p: 5600000.0, ratio: 1.000141444}
    - {p: 6300000.0, ratio: 1.000141723}
    - {p: 7000000.0, ratio: 1.000142321}
- id: SIM-C018-202505
  gauge: SIM-C018
  date: 2025-05-18
  model: linear
  components:
  - {name: crossfloat, c1: 12.0, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 6000000.0, ratio: 0.821633501}
    - {p: 12000000.0, ratio: 0.821633924}
    - {p: 18000000.0, ratio: 0.821634356}
    - {p: 24000000.0, ratio: 0.821634231}
    - {p: 30000000.0, ratio: 0.821634359}
    - {p: 36000000.0, ratio: 0.821633472}
    - {p: 42000000.0, ratio: 0.821632462}
    - {p: 48000000.0, ratio: 0.821633147}
    - {p: 54000000.0, ratio: 0.821631921}
    - {p: 60000000.0, ratio: 0.821630499}
- id: SIM-C045-202506
  gauge: SIM-C045
  date: 2025-06-05
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 5000000.0, ratio: 1.662094235}
    - {p: 8000000.0, ratio: 1.662091605}
    - {p: 11000000.0, ratio: 1.662096107}
    - {p: 14000000.0, ratio: 1.662095275}
    - {p: 17000000.0, ratio: 1.662094082}
    - {p: 20000000.0, ratio: 1.662090975}
    - {p: 23000000.0, ratio: 1.662094214}
    - {p: 26000000.0, ratio: 1.662097465}
    - {p: 29000000.0, ratio: 1.662088579}
    - {p: 32000000.0, ratio: 1.662092868}
- id: SIM-C034-202506
  gauge: SIM-C034
  date: 2025-06-08
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.857055708}
    - {p: 700000.0, ratio: 0.857055998}
    - {p: 1050000.0, ratio: 0.857059661}
    - {p: 1400000.0, ratio: 0.857058382}
    - {p: 1750000.0, ratio: 0.857058423}
    - {p: 2100000.0, ratio: 0.857061686}
    - {p: 2450000.0, ratio: 0.857057815}
    - {p: 2800000.0, ratio: 0.857060524}
    - {p: 3150000.0, ratio: 0.857059862}
    - {p: 3500000.0, ratio: 0.857055172}
- id: SIM-C033-202507
  gauge: SIM-C033
  date: 2025-07-08
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    points:
    - {p: 5000000.0, ratio: 1.662014147}
    - {p: 8000000.0, ratio: 1.661991337}
    - {p: 11000000.0, ratio: 1.662001037}
    - {p: 14000000.0, ratio: 1.662010515}
    - {p: 17000000.0, ratio: 1.66200397}
    - {p: 20000000.0, ratio: 1.661999627}
    - {p: 23000000.0, ratio: 1.662006438}
    - {p: 26000000.0, ratio: 1.66199241}
    - {p: 29000000.0, ratio: 1.661995883}
    - {p: 32000000.0, ratio: 1.662017101}
- id: SIM-C001-202507
  gauge: SIM-C001
  date: 2025-07-14
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 4.283798998}
    - {p: 467000.0, ratio: 4.283789179}
    - {p: 583000.0, ratio: 4.283800574}
    - {p: 700000.0, ratio: 4.283797648}
    - {p: 817000.0, ratio: 4.283794149}
    - {p: 933000.0, ratio: 4.283795587}
    - {p: 1050000.0, ratio: 4.283791577}
    - {p: 1167000.0, ratio: 4.283800507}
    - {p: 1283000.0, ratio: 4.283802917}
    - {p: 1400000.0, ratio: 4.283794508}
- id: SIM-C014-202508
  gauge: SIM-C014
  date: 2025-08-26
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 4.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 10.009440662}
    - {p: 467000.0, ratio: 10.009435228}
    - {p: 583000.0, ratio: 10.009419945}
    - {p: 700000.0, ratio: 10.009419007}
    - {p: 817000.0, ratio: 10.009406694}
    - {p: 933000.0, ratio: 10.009436495}
    - {p: 1050000.0, ratio: 10.009421224}
    - {p: 1167000.0, ratio: 10.009424823}
    - {p: 1283000.0, ratio: 10.009424348}
    - {p: 1400000.0, ratio: 10.00942114}
- id: SIM-C005-202509
  gauge: SIM-C005
  date: 2025-09-12
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 3.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428025761}
    - {p: 1400000.0, ratio: 0.428025981}
    - {p: 2100000.0, ratio: 0.428025409}
    - {p: 2800000.0, ratio: 0.428026099}
    - {p: 3500000.0, ratio: 0.428025736}
    - {p: 4200000.0, ratio: 0.428025794}
    - {p: 4900000.0, ratio: 0.428025347}
    - {p: 5600000.0, ratio: 0.428025093}
    - {p: 6300000.0, ratio: 0.428025674}
    - {p: 7000000.0, ratio: 0.428025052}
- id: SIM-C004-202509
  gauge: SIM-C004
  date: 2025-09-23
  model: linear
  components:
  - {name: crossfloat, c1: 0.7, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.856862045}
    - {p: 700000.0, ratio: 0.856861932}
    - {p: 1050000.0, ratio: 0.856855114}
    - {p: 1400000.0, ratio: 0.856857868}
    - {p: 1750000.0, ratio: 0.856859023}
    - {p: 2100000.0, ratio: 0.856863123}
    - {p: 2450000.0, ratio: 0.856861551}
    - {p: 2800000.0, ratio: 0.85685612}
    - {p: 3150000.0, ratio: 0.85685707}
    - {p: 3500000.0, ratio: 0.856858725}
- id: SIM-C037-202510
  gauge: SIM-C037
  date: 2025-10-06
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.0e-05, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 700000.0, ratio: 0.42795403}
    - {p: 1400000.0, ratio: 0.4279519}
    - {p: 2100000.0, ratio: 0.427949016}
    - {p: 2800000.0, ratio: 0.427947712}
    - {p: 3500000.0, ratio: 0.427949845}
    - {p: 4200000.0, ratio: 0.427948503}
    - {p: 4900000.0, ratio: 0.427948601}
    - {p: 5600000.0, ratio: 0.427949128}
    - {p: 6300000.0, ratio: 0.427948626}
    - {p: 7000000.0, ratio: 0.427946638}
- id: SIM-C003-202511
  gauge: SIM-C003
  date: 2025-11-01
  model: linear
  components:
  - {name: crossfloat, c1: 10.0, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3A
    points:
    - {p: 5000000.0, ratio: 3.324664688}
    - {p: 8000000.0, ratio: 3.324648603}
    - {p: 11000000.0, ratio: 3.324645224}
    - {p: 14000000.0, ratio: 3.324631938}
    - {p: 17000000.0, ratio: 3.324646351}
    - {p: 20000000.0, ratio: 3.324634592}
    - {p: 23000000.0, ratio: 3.324637724}
    - {p: 26000000.0, ratio: 3.324650054}
    - {p: 29000000.0, ratio: 3.324609185}
    - {p: 32000000.0, ratio: 3.324629186}
- id: SIM-C050-202512
  gauge: SIM-C050
  date: 2025-12-02
  model: linear
  components:
  - {name: crossfloat, c1: 1.4, c2: 1.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 700000.0, ratio: 0.428001985}
    - {p: 1400000.0, ratio: 0.428005946}
    - {p: 2100000.0, ratio: 0.428005209}
    - {p: 2800000.0, ratio: 0.428003376}
    - {p: 3500000.0, ratio: 0.427999525}
    - {p: 4200000.0, ratio: 0.428003238}
    - {p: 4900000.0, ratio: 0.427999097}
    - {p: 5600000.0, ratio: 0.428004365}
    - {p: 6300000.0, ratio: 0.42800032}
    - {p: 7000000.0, ratio: 0.427998296}
- id: SIM-C039-202601
  gauge: SIM-C039
  date: 2026-01-03
  model: linear
  components:
  - {name: reproducibility, c1: 10.0, c2: 3.72e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    mode: gauge
    mass_sets: {reference: SIM-MS-A, test: SIM-MS-C}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: 0.048, u: 0.0002}
    fluid:
      density: {value: 914.0, u: 2}
      surface_tension: {value: 0.031, u: 0.001}
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.1827
      reference:
        pieces: ['2a', '2b', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008037858
        temperature: 20.6
      test:
        pieces: ['5', '2a', '1', 100g]
        trim: 0.007420765
        temperature: 20.7
    - air_density: 1.1856
      reference:
        pieces: ['5', '2a', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.00723109
        temperature: 20.51
      test:
        pieces: ['10', '2a', '1', 50g, 20ga, 20gb]
        trim: 0.001835628
        temperature: 20.66
    - air_density: 1.1857
      reference:
        pieces: ['10', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.00619791
        temperature: 20.68
      test:
        pieces: ['10', '5', '2a', '1', 50g, 20ga]
        trim: 0.006421967
        temperature: 20.61
    - air_density: 1.1867
      reference:
        pieces: ['10', '2a', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.005395617
        temperature: 20.49
      test:
        pieces: ['20a', '2a', '1', 50g, 10g]
        trim: 0.000913305
        temperature: 20.77
    - air_density: 1.1876
      reference:
        pieces: ['10', '5', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.004582296
        temperature: 20.51
      test:
        pieces: ['20a', '5', '2a', '1', 20ga, 20gb]
        trim: 0.005531628
        temperature: 20.54
    - air_density: 1.1813
      reference:
        pieces: ['10', '5', '2a', '2b', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.003744823
        temperature: 20.5
      test:
        pieces: ['20a', '10', '2a', '1', 20ga]
        trim: 0.009990186
        temperature: 20.55
    - air_density: 1.1837
      reference:
        pieces: ['20a', '2a', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.002899372
        temperature: 20.51
      test:
        pieces: ['20a', '10', '5', '2a', '1', 10g]
        trim: 0.004838208
        temperature: 20.57
    - air_density: 1.187
      reference:
        pieces: ['20a', '5', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.002137568
        temperature: 20.47
      test:
        pieces: ['20a', '20b', '2a', '1']
        trim: 9.8584e-05
        temperature: 20.7
    - air_density: 1.1901
      reference:
        pieces: ['20a', '5', '2a', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.0015016
        temperature: 20.64
      test:
        pieces: ['20a', '20b', '5', '2a', 500g, 200ga, 200gb, 50g, 20ga, 10g]
        trim: 0.004889474
        temperature: 20.65
    - air_density: 1.1807
      reference:
        pieces: ['20a', '10', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.000528274
        temperature: 20.57
      test:
        pieces: ['50', '2a', 500g, 200ga, 200gb, 50g, 10g]
        trim: 0.009112515
        temperature: 20.55
- id: SIM-C036-202601
  gauge: SIM-C036
  date: 2026-01-06
  model: linear
  components:
  - {name: reproducibility, c1: 12.0, c2: 2.62e-06, k: 1}
  crossfloats:
  - reference: SIM-O3A
    mode: gauge
    mass_sets: {reference: SIM-MS-B, test: SIM-MS-C}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: -0.03, u: 0.0002}
    fluid:
      density: {value: 914.0, u: 2}
      surface_tension: {value: 0.031, u: 0.001}
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.1872
      reference:
        pieces: ['2a', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.009783293
        temperature: 20.69
      test:
        pieces: ['2a', '2b', 500g, 200ga, 20ga]
        trim: 0.007135959
        temperature: 20.5
    - air_density: 1.186
      reference:
        pieces: ['5', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.009246339
        temperature: 20.7
      test:
        pieces: ['5', '2a', '2b', 500g, 100g, 50g]
        trim: 0.004406934
        temperature: 20.59
    - air_density: 1.1868
      reference:
        pieces: ['5', '2a', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008975419
        temperature: 20.53
      test:
        pieces: ['10', '2a', '2b', 500g, 50g, 20ga, 10g]
        trim: 0.001656477
        temperature: 20.63
    - air_density: 1.1879
      reference:
        pieces: ['10', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008982121
        temperature: 20.5
      test:
        pieces: ['10', '5', '2a', '2b', 500g]
        trim: 0.009027812
        temperature: 20.67
    - air_density: 1.1886
      reference:
        pieces: ['10', '2a', '2b', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008859038
        temperature: 20.68
      test:
        pieces: ['20a', '2a', '2b', 200ga, 200gb, 20ga, 10g]
        trim: 0.006349135
        temperature: 20.65
    - air_density: 1.1847
      reference:
        pieces: ['10', '5', '2a', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008491211
        temperature: 20.64
      test:
        pieces: ['20a', '5', '2a', '2b', 200ga, 100g, 50g, 10g]
        trim: 0.003768291
        temperature: 20.51
    - air_density: 1.1889
      reference:
        pieces: ['20a', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008973356
        temperature: 20.71
      test:
        pieces: ['20a', '10', '2a', '2b', 200ga, 50g, 20ga, 20gb]
        trim: 0.001260482
        temperature: 20.76
    - air_density: 1.1841
      reference:
        pieces: ['20a', '2a', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008896683
        temperature: 20.66
      test:
        pieces: ['20a', '10', '5', '2a', '2b', 200ga, 10g]
        trim: 0.008664475
        temperature: 20.42
    - air_density: 1.1864
      reference:
        pieces: ['20a', '5', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008614089
        temperature: 20.5
      test:
        pieces: ['20a', '20b', '2a', '2b', 100g, 20ga, 20gb]
        trim: 0.006923918
        temperature: 20.56
    - air_density: 1.1851
      reference:
        pieces: ['20a', '5', '2a', '2b', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008694975
        temperature: 20.61
      test:
        pieces: ['20a', '20b', '5', '2a', '2b', 50g, 20ga]
        trim: 0.004465381
        temperature: 20.38
- id: SIM-C030-202601
  gauge: SIM-C030
  date: 2026-01-12
  model: linear
  components:
  - {name: reproducibility, c1: 20.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O2A
    mode: gauge
    mass_sets: {reference: SIM-MS-A, test: SIM-MS-C}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: 0.091, u: 0.0002}
    fluid:
      density: {value: 914.0, u: 2}
      surface_tension: {value: 0.031, u: 0.001}
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.1882
      reference:
        pieces: ['5', '2a', '2b', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.006368713
        temperature: 20.56
      test:
        pieces: ['2a', '1', 500g, 200ga, 200gb]
        trim: 0.008226657
        temperature: 20.6
    - air_density: 1.182
      reference:
        pieces: ['10', '5', '2a', '2b', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.003599788
        temperature: 20.64
      test:
        pieces: ['5', '2a', '1', 10g]
        trim: 0.006490863
        temperature: 20.55
    - air_density: 1.1868
      reference:
        pieces: ['20a', '5', '2a', '2b', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.001071438
        temperature: 20.62
      test:
        pieces: ['10', '2a', 100g, 20ga]
        trim: 0.004714664
        temperature: 20.59
    - air_density: 1.1868
      reference:
        pieces: ['20a', '10', '5', '2a', '2b', 500g, 200ga, 50g, 20ga, 10g]
        trim: 0.008588754
        temperature: 20.44
      test:
        pieces: ['10', '5', '1', 200ga, 20ga, 10g]
        trim: 0.003284525
        temperature: 20.6
    - air_density: 1.1784
      reference:
        pieces: ['20a', '20b', '5', '2a', '2b', 500g, 200ga, 50g, 20ga, 10g]
        trim: 0.006631487
        temperature: 20.56
      test:
        pieces: ['20a', 200ga, 100g, 20ga, 20gb]
        trim: 0.00163651
        temperature: 20.61
    - air_density: 1.1854
      reference:
        pieces: ['50', '5', '2a', '2b', 500g, 200ga, 50g, 20ga, 10g]
        trim: 0.002946047
        temperature: 20.55
      test:
        pieces: ['20a', '2a', '2b', 200ga, 200gb, 50g]
        trim: 0.000475045
        temperature: 20.74
    - air_density: 1.1853
      reference:
        pieces: ['50', '10', '5', '2a', '2b', 500g, 200ga, 50g, 20ga, 10g]
        trim: 0.001084451
        temperature: 20.62
      test:
        pieces: ['20a', '5', '2a', '1', 500g, 50g]
        trim: 0.009152811
        temperature: 20.55
    - air_density: 1.1912
      reference:
        pieces: ['50', '20a', '5', '2a', '2b', 500g, 200ga, 50g, 20ga]
        trim: 0.009450292
        temperature: 20.59
      test:
        pieces: ['20a', '10', '2a', 500g, 100g, 50g, 10g]
        trim: 0.007299701
        temperature: 20.66
    - air_density: 1.1839
      reference:
        pieces: ['50', '20a', '10', '5', '2a', '2b', 500g, 200ga, 50g, 20ga]
        trim: 0.007918056
        temperature: 20.71
      test:
        pieces: ['20a', '10', '5', '1', 500g, 200ga, 50g, 20ga]
        trim: 0.006590686
        temperature: 20.64
    - air_density: 1.1807
      reference:
        pieces: ['50', '20a', '20b', '5', '2a', '2b', 500g, 200ga, 50g, 20ga]
        trim: 0.006770317
        temperature: 20.67
      test:
        pieces: ['20a', '20b', 500g, 200ga, 100g, 50g, 20ga, 10g]
        trim: 0.006264511
        temperature: 20.52
- id: SIM-C006-202601
  gauge: SIM-C006
  date: 2026-01-23
  model: linear
  components:
  - {name: reproducibility, c1: 12.0, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-O3B
    mode: gauge
    mass_sets: {reference: SIM-MS-B, test: SIM-MS-C}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: -0.058, u: 0.0002}
    fluid:
      density: {value: 914.0, u: 2}
      surface_tension: {value: 0.031, u: 0.001}
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.1853
      reference:
        pieces: ['2a', 500g, 200ga, 100g]
        trim: 0.001134306
        temperature: 20.63
      test:
        pieces: ['2a', '2b', 500g, 200ga, 20ga, 10g]
        trim: 0.000931105
        temperature: 20.53
    - air_density: 1.1833
      reference:
        pieces: ['5', 500g, 200ga, 100g]
        trim: 0.001801526
        temperature: 20.54
      test:
        pieces: ['5', '2a', '2b', 500g, 100g, 50g, 10g]
        trim: 0.001950949
        temperature: 20.68
    - air_density: 1.1879
      reference:
        pieces: ['5', '2a', '1', 500g, 200ga, 100g]
        trim: 0.002744631
        temperature: 20.63
      test:
        pieces: ['10', '2a', '2b', 500g, 50g, 20ga, 20gb]
        trim: 0.003154782
        temperature: 20.63
    - air_density: 1.1864
      reference:
        pieces: ['10', '1', 500g, 200ga, 100g]
        trim: 0.003931002
        temperature: 20.65
      test:
        pieces: ['10', '5', '2a', '2b', 500g, 20ga]
        trim: 0.004474194
        temperature: 20.56
    - air_density: 1.1838
      reference:
        pieces: ['10', '2a', '2b', 500g, 200ga, 100g]
        trim: 0.00491635
        temperature: 20.5
      test:
        pieces: ['20a', '2a', '2b', 200ga, 200gb, 50g]
        trim: 0.005221457
        temperature: 20.45
    - air_density: 1.1916
      reference:
        pieces: ['10', '5', '2a', 500g, 200ga, 100g]
        trim: 0.005692682
        temperature: 20.38
      test:
        pieces: ['20a', '5', '2a', '2b', 200ga, 100g, 50g, 20ga, 10g]
        trim: 0.006516187
        temperature: 20.58
    - air_density: 1.1858
      reference:
        pieces: ['20a', 500g, 200ga, 100g]
        trim: 0.007314048
        temperature: 20.72
      test:
        pieces: ['20a', '10', '2a', '2b', 200ga, 100g, 10g]
        trim: 0.007662619
        temperature: 20.61
    - air_density: 1.1904
      reference:
        pieces: ['20a', '2a', '1', 500g, 200ga, 100g]
        trim: 0.00836477
        temperature: 20.67
      test:
        pieces: ['20a', '10', '5', '2a', '2b', 200ga, 20ga, 20gb]
        trim: 0.008830352
        temperature: 20.63
    - air_density: 1.1885
      reference:
        pieces: ['20a', '5', '1', 500g, 200ga, 100g]
        trim: 0.009163801
        temperature: 20.56
      test:
        pieces: ['20a', '20b', '2a', '2b', 100g, 50g, 20ga, 10g]
        trim: 0.001321712
        temperature: 20.51
    - air_density: 1.1856
      reference:
        pieces: ['20a', '5', '2a', '2b', 500g, 200ga, 100g, 10g]
        trim: 0.00035804
        temperature: 20.87
      test:
        pieces: ['20a', '20b', '5', '2a', '2b', 100g, 10g]
        trim: 0.002162419
        temperature: 20.56
- id: SIM-G1A-202604
  gauge: SIM-G1A
  date: 2026-04-08
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250015631}
    - {p: 867000.0, ratio: 0.250015629}
    - {p: 1633000.0, ratio: 0.250016167}
    - {p: 2400000.0, ratio: 0.250016868}
    - {p: 3167000.0, ratio: 0.250017349}
    - {p: 3933000.0, ratio: 0.250017996}
    - {p: 4700000.0, ratio: 0.25001855}
    - {p: 5467000.0, ratio: 0.250018993}
    - {p: 6233000.0, ratio: 0.250019573}
    - {p: 7000000.0, ratio: 0.250019802}
- id: SIM-G1B-202604
  gauge: SIM-G1B
  date: 2026-04-08
  model: linear
  components:
  - {name: crossfloat, c1: 0.1, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-P1
    points:
    - {p: 100000.0, ratio: 0.250024021}
    - {p: 867000.0, ratio: 0.250024041}
    - {p: 1633000.0, ratio: 0.250023949}
    - {p: 2400000.0, ratio: 0.250024283}
    - {p: 3167000.0, ratio: 0.250024582}
    - {p: 3933000.0, ratio: 0.250024333}
    - {p: 4700000.0, ratio: 0.250024729}
    - {p: 5467000.0, ratio: 0.250024637}
    - {p: 6233000.0, ratio: 0.250025039}
    - {p: 7000000.0, ratio: 0.250025085}
- id: SIM-C007-202604
  gauge: SIM-C007
  date: 2026-04-10
  model: linear
  components:
  - {name: reproducibility, c1: 0.7, c2: 2.5e-05, k: 1}
  crossfloats:
  - reference: SIM-G2A
    mode: gauge
    mass_sets: {reference: SIM-MS-A, test: SIM-MS-C}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: -0.002, u: 0.0002}
    fluid: nitrogen
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.1834
      reference:
        pieces: [200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.009643541
        temperature: 20.6
      test:
        pieces: [200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.009766881
        temperature: 20.54
    - air_density: 1.1859
      reference:
        pieces: ['1', 100g, 50g, 20ga, 20gb]
        trim: 0.009335761
        temperature: 20.51
      test:
        pieces: [500g, 200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.009535545
        temperature: 20.56
    - air_density: 1.1881
      reference:
        pieces: ['1', 500g, 200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.009002367
        temperature: 20.49
      test:
        pieces: ['1', 500g, 50g, 20ga, 20gb]
        trim: 0.009317486
        temperature: 20.65
    - air_density: 1.1806
      reference:
        pieces: ['2a', 500g, 50g, 20ga, 20gb]
        trim: 0.008684692
        temperature: 20.6
      test:
        pieces: ['2a', 100g, 50g, 20ga, 20gb]
        trim: 0.009029412
        temperature: 20.71
    - air_density: 1.1833
      reference:
        pieces: ['2a', '1', 200ga, 50g, 20ga, 20gb]
        trim: 0.008365975
        temperature: 20.69
      test:
        pieces: ['2a', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.008832394
        temperature: 20.77
    - air_density: 1.1878
      reference:
        pieces: ['2a', '1', 500g, 200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.008037597
        temperature: 20.83
      test:
        pieces: ['2a', '1', 200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.00859772
        temperature: 20.55
    - air_density: 1.1855
      reference:
        pieces: ['2a', '2b', 500g, 100g, 50g, 20ga, 20gb]
        trim: 0.007657736
        temperature: 20.63
      test:
        pieces: ['2a', '1', 500g, 200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.008339808
        temperature: 20.41
    - air_density: 1.186
      reference:
        pieces: ['5', 200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.007351315
        temperature: 20.49
      test:
        pieces: ['2a', '2b', 500g, 50g, 20ga, 20gb]
        trim: 0.008080219
        temperature: 20.51
    - air_density: 1.1858
      reference:
        pieces: ['5', '1', 50g, 20ga, 20gb]
        trim: 0.007052516
        temperature: 20.61
      test:
        pieces: ['5', 100g, 50g, 20ga, 20gb]
        trim: 0.007945788
        temperature: 20.7
    - air_density: 1.1836
      reference:
        pieces: ['5', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.00672233
        temperature: 20.49
      test:
        pieces: ['5', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.007749734
        temperature: 20.63
- id: SIM-C016-202604
  gauge: SIM-C016
  date: 2026-04-11
  model: linear
  components:
  - {name: reproducibility, c1: 1.4, c2: 3.72e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    mode: gauge
    mass_sets: {reference: SIM-MS-A, test: SIM-MS-C}
    gravity: {value: 9.80943, u: 5.0e-06}
    reference_above_test: {value: -0.014, u: 0.0002}
    fluid: nitrogen
    u_temperature: 0.03
    u_air_density: 0.005
    observations:
    - air_density: 1.1838
      reference:
        pieces: ['1', 100g, 50g, 20ga, 20gb]
        trim: 0.009338806
        temperature: 20.63
      test:
        pieces: [200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.008747855
        temperature: 20.58
    - air_density: 1.1871
      reference:
        pieces: ['2a', 500g, 50g, 20ga, 20gb]
        trim: 0.008692812
        temperature: 20.68
      test:
        pieces: [500g, 200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.007514772
        temperature: 20.67
    - air_density: 1.1817
      reference:
        pieces: ['2a', '1', 500g, 200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.008024007
        temperature: 20.41
      test:
        pieces: ['1', 500g, 50g, 20ga, 20gb]
        trim: 0.006264509
        temperature: 20.6
    - air_density: 1.1796
      reference:
        pieces: ['5', 200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.00735744
        temperature: 20.55
      test:
        pieces: ['2a', 100g, 50g, 20ga, 20gb]
        trim: 0.004978826
        temperature: 20.73
    - air_density: 1.1867
      reference:
        pieces: ['5', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.006746024
        temperature: 20.67
      test:
        pieces: ['2a', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.003747873
        temperature: 20.55
    - air_density: 1.1887
      reference:
        pieces: ['5', '2a', '1', 100g, 50g, 20ga, 20gb]
        trim: 0.006134727
        temperature: 20.63
      test:
        pieces: ['2a', '1', 200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.002511012
        temperature: 20.6
    - air_density: 1.1861
      reference:
        pieces: ['5', '2a', '2b', 500g, 50g, 20ga, 20gb]
        trim: 0.005456936
        temperature: 20.71
      test:
        pieces: ['2a', '1', 500g, 200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.001293095
        temperature: 20.57
    - air_density: 1.1793
      reference:
        pieces: ['10', 500g, 200ga, 200gb, 50g, 20ga, 20gb]
        trim: 0.004638284
        temperature: 20.6
      test:
        pieces: ['2a', '2b', 500g, 50g, 20ga, 20gb]
        trim: 1.4137e-05
        temperature: 20.61
    - air_density: 1.1863
      reference:
        pieces: ['10', '2a', 200ga, 100g, 50g, 20ga, 20gb]
        trim: 0.004064479
        temperature: 20.58
      test:
        pieces: ['5', 100g, 50g, 20ga, 10g]
        trim: 0.008830276
        temperature: 20.53
    - air_density: 1.186
      reference:
        pieces: ['10', '2a', '1', 500g, 200ga, 50g, 20ga, 20gb]
        trim: 0.003490774
        temperature: 20.7
      test:
        pieces: ['5', 500g, 200ga, 50g, 20ga, 10g]
        trim: 0.007634068
        temperature: 20.72
changes:
- id: SIM-new-dimensions
  kind: recharacterization
  gauge: SIM-P1
  date: 2020-05-29
  reason: 'Simulated: the piston and cylinder were measured again.'
  a0: 0.000196118784
  b1: 1.4398e-12
  uncertainty: {c2: 2.0e-06, c4: 2.0e-13, k: 1}
- {id: SIM-drift, kind: drift, gauge: SIM-G2A, date: 2023-11-20, reason: 'Simulated: found at recalibration.', profile: linear, since: 2020-11-12, until: 2023-11-13, shift: 2.22e-05, u: 1.0e-06}
mass_sets:
- id: SIM-MS-A
  name: Simulated mass set
  date: 2011-06-01
  basis: true-mass
  pieces:
  - id: piston
    mass: {value: 0.199998015, u: 2.0e-07}
    density: {value: 7920.0, u: 20}
    always_loaded: true
  - id: '50'
    mass: {value: 50.001654, u: 5.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '20a'
    mass: {value: 20.0000913, u: 2.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '20b'
    mass: {value: 19.9998437, u: 2.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '10'
    mass: {value: 10.0000726, u: 1.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '5'
    mass: {value: 4.99993883, u: 5.0e-06}
    density: {value: 7920.0, u: 20}
  - id: '2a'
    mass: {value: 1.99995536, u: 2.0e-06}
    density: {value: 7920.0, u: 20}
  - id: '2b'
    mass: {value: 2.00002483, u: 2.0e-06}
    density: {value: 7920.0, u: 20}
  - id: '1'
    mass: {value: 0.999975848, u: 1.0e-06}
    density: {value: 7920.0, u: 20}
  - id: 500g
    mass: {value: 0.499991515, u: 5.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 200ga
    mass: {value: 0.200001093, u: 2.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 200gb
    mass: {value: 0.200009826, u: 2.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 100g
    mass: {value: 0.0999997456, u: 1.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 50g
    mass: {value: 0.0500028389, u: 5.0e-08}
    density: {value: 7920.0, u: 20}
  - id: 20ga
    mass: {value: 0.0200004835, u: 2.0e-08}
    density: {value: 7920.0, u: 20}
  - id: 20gb
    mass: {value: 0.0200000199, u: 2.0e-08}
    density: {value: 7920.0, u: 20}
  - id: 10g
    mass: {value: 0.00999984786, u: 1.0e-08}
    density: {value: 7920.0, u: 20}
- id: SIM-MS-B
  name: Simulated mass set
  date: 2011-06-01
  basis: true-mass
  pieces:
  - id: piston
    mass: {value: 0.200001201, u: 2.0e-07}
    density: {value: 7920.0, u: 20}
    always_loaded: true
  - id: '50'
    mass: {value: 49.998583, u: 5.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '20a'
    mass: {value: 19.9994393, u: 2.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '20b'
    mass: {value: 19.9994148, u: 2.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '10'
    mass: {value: 9.99988161, u: 1.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '5'
    mass: {value: 5.00017445, u: 5.0e-06}
    density: {value: 7920.0, u: 20}
  - id: '2a'
    mass: {value: 1.99996442, u: 2.0e-06}
    density: {value: 7920.0, u: 20}
  - id: '2b'
    mass: {value: 1.99998408, u: 2.0e-06}
    density: {value: 7920.0, u: 20}
  - id: '1'
    mass: {value: 1.00000781, u: 1.0e-06}
    density: {value: 7920.0, u: 20}
  - id: 500g
    mass: {value: 0.499999311, u: 5.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 200ga
    mass: {value: 0.199993444, u: 2.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 200gb
    mass: {value: 0.199995972, u: 2.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 100g
    mass: {value: 0.100003662, u: 1.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 50g
    mass: {value: 0.0500007595, u: 5.0e-08}
    density: {value: 7920.0, u: 20}
  - id: 20ga
    mass: {value: 0.0199994995, u: 2.0e-08}
    density: {value: 7920.0, u: 20}
  - id: 20gb
    mass: {value: 0.0199999146, u: 2.0e-08}
    density: {value: 7920.0, u: 20}
  - id: 10g
    mass: {value: 0.0099998721, u: 1.0e-08}
    density: {value: 7920.0, u: 20}
- id: SIM-MS-C
  name: Simulated mass set
  date: 2011-06-01
  basis: true-mass
  pieces:
  - id: piston
    mass: {value: 0.200006339, u: 2.0e-07}
    density: {value: 7920.0, u: 20}
    always_loaded: true
  - id: '50'
    mass: {value: 50.0007135, u: 5.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '20a'
    mass: {value: 20.000362, u: 2.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '20b'
    mass: {value: 19.9996606, u: 2.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '10'
    mass: {value: 10.0001862, u: 1.0e-05}
    density: {value: 7920.0, u: 20}
  - id: '5'
    mass: {value: 5.00003384, u: 5.0e-06}
    density: {value: 7920.0, u: 20}
  - id: '2a'
    mass: {value: 2.00004812, u: 2.0e-06}
    density: {value: 7920.0, u: 20}
  - id: '2b'
    mass: {value: 2.00005583, u: 2.0e-06}
    density: {value: 7920.0, u: 20}
  - id: '1'
    mass: {value: 1.00000248, u: 1.0e-06}
    density: {value: 7920.0, u: 20}
  - id: 500g
    mass: {value: 0.499995276, u: 5.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 200ga
    mass: {value: 0.199998815, u: 2.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 200gb
    mass: {value: 0.199998256, u: 2.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 100g
    mass: {value: 0.100001975, u: 1.0e-07}
    density: {value: 7920.0, u: 20}
  - id: 50g
    mass: {value: 0.0500015714, u: 5.0e-08}
    density: {value: 7920.0, u: 20}
  - id: 20ga
    mass: {value: 0.0199989344, u: 2.0e-08}
    density: {value: 7920.0, u: 20}
  - id: 20gb
    mass: {value: 0.0199994126, u: 2.0e-08}
    density: {value: 7920.0, u: 20}
  - id: 10g
    mass: {value: 0.00999980888, u: 1.0e-08}
    density: {value: 7920.0, u: 20}
checks:
- id: SIM-G1A-G1B-202403
  gauge: SIM-G1A
  date: 2024-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1B
    points:
    - {p: 100000.0, ratio: 0.999966562, u_rel: 6.0e-07}
    - {p: 1825000.0, ratio: 0.999969503, u_rel: 6.0e-07}
    - {p: 3550000.0, ratio: 0.999974242, u_rel: 6.0e-07}
    - {p: 5275000.0, ratio: 0.999977565, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999980303, u_rel: 6.0e-07}
- id: SIM-G2A-G2B-202403
  gauge: SIM-G2A
  date: 2024-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 200000.0, ratio: 0.999797461, u_rel: 6.0e-07}
    - {p: 1900000.0, ratio: 0.999795932, u_rel: 6.0e-07}
    - {p: 3600000.0, ratio: 0.999795432, u_rel: 6.0e-07}
    - {p: 5300000.0, ratio: 0.999793874, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999794576, u_rel: 6.0e-07}
- id: SIM-G3A-G3B-202403
  gauge: SIM-G3A
  date: 2024-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 1.00001446, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 1.000017146, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 1.00001879, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 1.000022576, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 1.000025997, u_rel: 6.0e-07}
- id: SIM-G3A-G2A-202403
  gauge: SIM-G3A
  date: 2024-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.42794403, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427944662, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427944823, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427946014, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427946638, u_rel: 6.0e-07}
- id: SIM-G3B-G2B-202403
  gauge: SIM-G3B
  date: 2024-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427851208, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.4278505, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427849487, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427848236, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427847371, u_rel: 6.0e-07}
- id: SIM-O2A-O2B-202403
  gauge: SIM-O2A
  date: 2024-03-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 2000000.0, ratio: 1.000012954, u_rel: 1.2e-06}
    - {p: 26500000.0, ratio: 1.000008034, u_rel: 1.2e-06}
    - {p: 51000000.0, ratio: 1.000004835, u_rel: 1.2e-06}
    - {p: 75500000.0, ratio: 1.000000745, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999997553, u_rel: 1.2e-06}
- id: SIM-O3A-O3B-202403
  gauge: SIM-O3A
  date: 2024-03-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 0.999589096, u_rel: 1.2e-06}
    - {p: 28750000.0, ratio: 0.999601962, u_rel: 1.2e-06}
    - {p: 52500000.0, ratio: 0.999614046, u_rel: 1.2e-06}
    - {p: 76250000.0, ratio: 0.999630077, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999640226, u_rel: 1.2e-06}
- id: SIM-G1A-G1B-202409
  gauge: SIM-G1A
  date: 2024-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1B
    points:
    - {p: 100000.0, ratio: 0.999966448, u_rel: 6.0e-07}
    - {p: 1825000.0, ratio: 0.999970346, u_rel: 6.0e-07}
    - {p: 3550000.0, ratio: 0.999974592, u_rel: 6.0e-07}
    - {p: 5275000.0, ratio: 0.999977897, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999981198, u_rel: 6.0e-07}
- id: SIM-G2A-G2B-202409
  gauge: SIM-G2A
  date: 2024-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 200000.0, ratio: 0.99979651, u_rel: 6.0e-07}
    - {p: 1900000.0, ratio: 0.999794704, u_rel: 6.0e-07}
    - {p: 3600000.0, ratio: 0.999794399, u_rel: 6.0e-07}
    - {p: 5300000.0, ratio: 0.9997926, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999792304, u_rel: 6.0e-07}
- id: SIM-G3A-G3B-202409
  gauge: SIM-G3A
  date: 2024-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 1.000012735, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 1.000016021, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 1.000018531, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 1.000021664, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 1.000024025, u_rel: 6.0e-07}
- id: SIM-G3A-G2A-202409
  gauge: SIM-G3A
  date: 2024-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427945035, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427945447, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427945658, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427946514, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427947231, u_rel: 6.0e-07}
- id: SIM-G3B-G2B-202409
  gauge: SIM-G3B
  date: 2024-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427851736, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427850519, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427849584, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427848663, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427847462, u_rel: 6.0e-07}
- id: SIM-O2A-O2B-202409
  gauge: SIM-O2A
  date: 2024-09-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 2000000.0, ratio: 1.000013079, u_rel: 1.2e-06}
    - {p: 26500000.0, ratio: 1.000008329, u_rel: 1.2e-06}
    - {p: 51000000.0, ratio: 1.000005205, u_rel: 1.2e-06}
    - {p: 75500000.0, ratio: 1.000002296, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999997313, u_rel: 1.2e-06}
- id: SIM-O3A-O3B-202409
  gauge: SIM-O3A
  date: 2024-09-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 0.999586433, u_rel: 1.2e-06}
    - {p: 28750000.0, ratio: 0.999597889, u_rel: 1.2e-06}
    - {p: 52500000.0, ratio: 0.999612332, u_rel: 1.2e-06}
    - {p: 76250000.0, ratio: 0.999623633, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999637171, u_rel: 1.2e-06}
- id: SIM-G1A-G1B-202503
  gauge: SIM-G1A
  date: 2025-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1B
    points:
    - {p: 100000.0, ratio: 0.999970269, u_rel: 6.0e-07}
    - {p: 1825000.0, ratio: 0.999972628, u_rel: 6.0e-07}
    - {p: 3550000.0, ratio: 0.999976578, u_rel: 6.0e-07}
    - {p: 5275000.0, ratio: 0.999979999, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.99998367, u_rel: 6.0e-07}
- id: SIM-G2A-G2B-202503
  gauge: SIM-G2A
  date: 2025-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 200000.0, ratio: 0.999796993, u_rel: 6.0e-07}
    - {p: 1900000.0, ratio: 0.999796409, u_rel: 6.0e-07}
    - {p: 3600000.0, ratio: 0.99979608, u_rel: 6.0e-07}
    - {p: 5300000.0, ratio: 0.999793952, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999794212, u_rel: 6.0e-07}
- id: SIM-G3A-G3B-202503
  gauge: SIM-G3A
  date: 2025-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 1.000014071, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 1.000015857, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 1.000018643, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 1.000021784, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 1.000024404, u_rel: 6.0e-07}
- id: SIM-G3A-G2A-202503
  gauge: SIM-G3A
  date: 2025-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427945051, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427944627, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427945465, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427946329, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427946349, u_rel: 6.0e-07}
- id: SIM-G3B-G2B-202503
  gauge: SIM-G3B
  date: 2025-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427851548, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427849992, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427849411, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427848075, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427846929, u_rel: 6.0e-07}
- id: SIM-O2A-O2B-202503
  gauge: SIM-O2A
  date: 2025-03-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 2000000.0, ratio: 1.000014557, u_rel: 1.2e-06}
    - {p: 26500000.0, ratio: 1.000009065, u_rel: 1.2e-06}
    - {p: 51000000.0, ratio: 1.000005289, u_rel: 1.2e-06}
    - {p: 75500000.0, ratio: 1.000000033, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.9999978, u_rel: 1.2e-06}
- id: SIM-O3A-O3B-202503
  gauge: SIM-O3A
  date: 2025-03-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 0.999587488, u_rel: 1.2e-06}
    - {p: 28750000.0, ratio: 0.999603311, u_rel: 1.2e-06}
    - {p: 52500000.0, ratio: 0.999614407, u_rel: 1.2e-06}
    - {p: 76250000.0, ratio: 0.999626969, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999638814, u_rel: 1.2e-06}
- id: SIM-G1A-G1B-202509
  gauge: SIM-G1A
  date: 2025-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1B
    points:
    - {p: 100000.0, ratio: 0.999966798, u_rel: 6.0e-07}
    - {p: 1825000.0, ratio: 0.999970693, u_rel: 6.0e-07}
    - {p: 3550000.0, ratio: 0.999974118, u_rel: 6.0e-07}
    - {p: 5275000.0, ratio: 0.999976774, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999981802, u_rel: 6.0e-07}
- id: SIM-G2A-G2B-202509
  gauge: SIM-G2A
  date: 2025-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 200000.0, ratio: 0.999797361, u_rel: 6.0e-07}
    - {p: 1900000.0, ratio: 0.999796711, u_rel: 6.0e-07}
    - {p: 3600000.0, ratio: 0.999795612, u_rel: 6.0e-07}
    - {p: 5300000.0, ratio: 0.999793625, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999792731, u_rel: 6.0e-07}
- id: SIM-G3A-G3B-202509
  gauge: SIM-G3A
  date: 2025-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 1.000013312, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 1.000016975, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 1.000019522, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 1.000021532, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 1.000024583, u_rel: 6.0e-07}
- id: SIM-G3A-G2A-202509
  gauge: SIM-G3A
  date: 2025-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427944874, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427946013, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427945751, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427946299, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427946716, u_rel: 6.0e-07}
- id: SIM-G3B-G2B-202509
  gauge: SIM-G3B
  date: 2025-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427850963, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427849467, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427848858, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427847843, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427847151, u_rel: 6.0e-07}
- id: SIM-O2A-O2B-202509
  gauge: SIM-O2A
  date: 2025-09-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 2000000.0, ratio: 1.000014246, u_rel: 1.2e-06}
    - {p: 26500000.0, ratio: 1.000009403, u_rel: 1.2e-06}
    - {p: 51000000.0, ratio: 1.000003365, u_rel: 1.2e-06}
    - {p: 75500000.0, ratio: 1.00000162, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999997311, u_rel: 1.2e-06}
- id: SIM-O3A-O3B-202509
  gauge: SIM-O3A
  date: 2025-09-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 0.999585232, u_rel: 1.2e-06}
    - {p: 28750000.0, ratio: 0.999597528, u_rel: 1.2e-06}
    - {p: 52500000.0, ratio: 0.999611214, u_rel: 1.2e-06}
    - {p: 76250000.0, ratio: 0.99962145, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999635634, u_rel: 1.2e-06}
- id: SIM-G1A-G1B-202603
  gauge: SIM-G1A
  date: 2026-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1B
    points:
    - {p: 100000.0, ratio: 0.999968303, u_rel: 6.0e-07}
    - {p: 1825000.0, ratio: 0.999972648, u_rel: 6.0e-07}
    - {p: 3550000.0, ratio: 0.999975533, u_rel: 6.0e-07}
    - {p: 5275000.0, ratio: 0.999980719, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999982898, u_rel: 6.0e-07}
- id: SIM-G2A-G2B-202603
  gauge: SIM-G2A
  date: 2026-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 200000.0, ratio: 0.999798488, u_rel: 6.0e-07}
    - {p: 1900000.0, ratio: 0.999796037, u_rel: 6.0e-07}
    - {p: 3600000.0, ratio: 0.999796355, u_rel: 6.0e-07}
    - {p: 5300000.0, ratio: 0.999793455, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999793348, u_rel: 6.0e-07}
- id: SIM-G3A-G3B-202603
  gauge: SIM-G3A
  date: 2026-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 1.000012555, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 1.000016218, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 1.000019045, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 1.000022653, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 1.000024702, u_rel: 6.0e-07}
- id: SIM-G3A-G2A-202603
  gauge: SIM-G3A
  date: 2026-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.42794339, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.42794345, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427944461, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.42794517, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427945678, u_rel: 6.0e-07}
- id: SIM-G3B-G2B-202603
  gauge: SIM-G3B
  date: 2026-03-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427851167, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427850609, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.427849275, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427848245, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.42784729, u_rel: 6.0e-07}
- id: SIM-O2A-O2B-202603
  gauge: SIM-O2A
  date: 2026-03-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 2000000.0, ratio: 1.000011512, u_rel: 1.2e-06}
    - {p: 26500000.0, ratio: 1.000007815, u_rel: 1.2e-06}
    - {p: 51000000.0, ratio: 1.00000251, u_rel: 1.2e-06}
    - {p: 75500000.0, ratio: 1.000001763, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999994997, u_rel: 1.2e-06}
- id: SIM-O3A-O3B-202603
  gauge: SIM-O3A
  date: 2026-03-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 0.999590333, u_rel: 1.2e-06}
    - {p: 28750000.0, ratio: 0.9996032, u_rel: 1.2e-06}
    - {p: 52500000.0, ratio: 0.999612955, u_rel: 1.2e-06}
    - {p: 76250000.0, ratio: 0.999626749, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999638207, u_rel: 1.2e-06}
- id: SIM-G1A-G1B-202609
  gauge: SIM-G1A
  date: 2026-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G1B
    points:
    - {p: 100000.0, ratio: 0.999968133, u_rel: 6.0e-07}
    - {p: 1825000.0, ratio: 0.999972298, u_rel: 6.0e-07}
    - {p: 3550000.0, ratio: 0.999976434, u_rel: 6.0e-07}
    - {p: 5275000.0, ratio: 0.999980718, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999982468, u_rel: 6.0e-07}
- id: SIM-G2A-G2B-202609
  gauge: SIM-G2A
  date: 2026-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 200000.0, ratio: 0.999797996, u_rel: 6.0e-07}
    - {p: 1900000.0, ratio: 0.999795015, u_rel: 6.0e-07}
    - {p: 3600000.0, ratio: 0.999795257, u_rel: 6.0e-07}
    - {p: 5300000.0, ratio: 0.999794203, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.999792103, u_rel: 6.0e-07}
- id: SIM-G3A-G3B-202609
  gauge: SIM-G3A
  date: 2026-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G3B
    points:
    - {p: 350000.0, ratio: 0.999999282, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 1.000001924, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 1.000004303, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 1.000007919, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 1.000009979, u_rel: 6.0e-07}
- id: SIM-G3A-G2A-202609
  gauge: SIM-G3A
  date: 2026-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2A
    points:
    - {p: 350000.0, ratio: 0.427944092, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427944354, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.42794511, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427945157, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.42794608, u_rel: 6.0e-07}
- id: SIM-G3B-G2B-202609
  gauge: SIM-G3B
  date: 2026-09-15
  components:
  - {name: crossfloat, c2: 1.0e-06, k: 1}
  crossfloats:
  - reference: SIM-G2B
    points:
    - {p: 350000.0, ratio: 0.427857751, u_rel: 6.0e-07}
    - {p: 2012000.0, ratio: 0.427856036, u_rel: 6.0e-07}
    - {p: 3675000.0, ratio: 0.42785567, u_rel: 6.0e-07}
    - {p: 5338000.0, ratio: 0.427854617, u_rel: 6.0e-07}
    - {p: 7000000.0, ratio: 0.427853214, u_rel: 6.0e-07}
- id: SIM-O2A-O2B-202609
  gauge: SIM-O2A
  date: 2026-09-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O2B
    points:
    - {p: 2000000.0, ratio: 1.000012672, u_rel: 1.2e-06}
    - {p: 26500000.0, ratio: 1.000008123, u_rel: 1.2e-06}
    - {p: 51000000.0, ratio: 1.00000499, u_rel: 1.2e-06}
    - {p: 75500000.0, ratio: 0.999999445, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.99999786, u_rel: 1.2e-06}
- id: SIM-O3A-O3B-202609
  gauge: SIM-O3A
  date: 2026-09-15
  components:
  - {name: crossfloat, c2: 2.0e-06, k: 1}
  crossfloats:
  - reference: SIM-O3B
    points:
    - {p: 5000000.0, ratio: 0.999586357, u_rel: 1.2e-06}
    - {p: 28750000.0, ratio: 0.999597516, u_rel: 1.2e-06}
    - {p: 52500000.0, ratio: 0.999611937, u_rel: 1.2e-06}
    - {p: 76250000.0, ratio: 0.999621525, u_rel: 1.2e-06}
    - {p: 100000000.0, ratio: 0.999635676, u_rel: 1.2e-06}
