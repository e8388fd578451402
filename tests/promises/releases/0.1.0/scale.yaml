format: pressure-scale/1
gauges:
- id: P
  role: primary
  medium: gas
  range: [100000.0, 1000000.0]
  t_ref: 20.0
  thermal_expansion: {value: 9.1e-06}
  owner: Simulated Laboratory
- id: S
  role: secondary
  medium: gas
  range: [100000.0, 1000000.0]
  t_ref: 23.0
  thermal_expansion: {value: 9.1e-06}
  name: Prüfnormal ทดสอบ
- id: C
  role: customer
  medium: gas
  range: [100000.0, 1000000.0]
  t_ref: 23.0
  thermal_expansion: {value: 9.1e-06}
  tolerance: 3.0e-05
  serial: '0471'
  owner: Example Ltd
- id: RIVAL
  role: customer
  medium: gas
  range: [100000.0, 1000000.0]
  t_ref: 23.0
  thermal_expansion: {value: 9.1e-06}
  tolerance: 3.0e-05
  owner: Rival Ltd
- id: T
  role: customer
  medium: gas
  instrument: transducer
  range: [0.0, 1000000.0]
  t_ref: 23.0
  thermal_expansion: {value: 9.1e-06}
  owner: Example Ltd
- id: RIVAL-T
  role: customer
  medium: gas
  instrument: transducer
  range: [0.0, 1000000.0]
  t_ref: 23.0
  thermal_expansion: {value: 9.1e-06}
  owner: Rival Ltd
laboratory:
- {id: details, name: Simulated Laboratory, country: DE}
thresholds:
- {id: usual, recall: 1.0, notify: 0.3, u_growth: 0.2}
mass_sets:
- id: MS-R
  date: 2010-01-01
  basis: true-mass
  pieces:
  - id: piston
    mass: {value: 0.2000131, u: 4.000262e-07}
    density: {value: 4400.0}
    always_loaded: true
  - id: '0.1'
    mass: {value: 0.10000070000000001, u: 2.0000140000000001e-07}
    density: {value: 7920.0}
    always_loaded: false
  - id: '0.2'
    mass: {value: 0.20000140000000002, u: 4.0000280000000003e-07}
    density: {value: 7920.0}
    always_loaded: false
  - id: '0.4'
    mass: {value: 0.40000280000000005, u: 8.000056000000001e-07}
    density: {value: 7920.0}
    always_loaded: false
  - id: '0.8'
    mass: {value: 0.8000056000000001, u: 1.6000112000000001e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '1.6'
    mass: {value: 1.6000112000000002, u: 3.2000224000000002e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '3.2'
    mass: {value: 3.2000224000000004, u: 6.4000448000000004e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '6.4'
    mass: {value: 6.400044800000001, u: 1.2800089600000001e-05}
    density: {value: 7920.0}
    always_loaded: false
  - id: '12.8'
    mass: {value: 12.800089600000002, u: 2.5600179200000002e-05}
    density: {value: 7920.0}
    always_loaded: false
  - id: '25.6'
    mass: {value: 25.600179200000003, u: 5.1200358400000004e-05}
    density: {value: 7920.0}
    always_loaded: false
- id: MS-T
  date: 2010-01-01
  basis: conventional
  pieces:
  - id: piston
    mass: {value: 0.19998854925511553, u: 3.99977098510231e-07}
    density: {value: 4400.0}
    always_loaded: true
  - id: '0.1'
    mass: {value: 0.10000054846105705, u: 2.0000109692211408e-07}
    density: {value: 7920.0}
    always_loaded: false
  - id: '0.2'
    mass: {value: 0.2000010969221141, u: 4.0000219384422815e-07}
    density: {value: 7920.0}
    always_loaded: false
  - id: '0.4'
    mass: {value: 0.4000021938442282, u: 8.000043876884563e-07}
    density: {value: 7920.0}
    always_loaded: false
  - id: '0.8'
    mass: {value: 0.8000043876884564, u: 1.6000087753769126e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '1.6'
    mass: {value: 1.6000087753769128, u: 3.2000175507538252e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '3.2'
    mass: {value: 3.2000175507538255, u: 6.4000351015076504e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '6.4'
    mass: {value: 6.400035101507651, u: 1.2800070203015301e-05}
    density: {value: 7920.0}
    always_loaded: false
  - id: '12.8'
    mass: {value: 12.800070203015302, u: 2.5600140406030602e-05}
    density: {value: 7920.0}
    always_loaded: false
  - id: '25.6'
    mass: {value: 25.600140406030604, u: 5.1200280812061204e-05}
    density: {value: 7920.0}
    always_loaded: false
mass_set_values:
- id: MS-R-2016
  date: 2016-01-01
  basis: true-mass
  pieces:
  - id: piston
    mass: {value: 0.2000131, u: 3.0001965e-07}
    density: {value: 4400.0}
    always_loaded: true
  - id: '0.1'
    mass: {value: 0.10000070000000001, u: 1.5000105000000002e-07}
    density: {value: 7920.0}
    always_loaded: false
  - id: '0.2'
    mass: {value: 0.20000140000000002, u: 3.0000210000000003e-07}
    density: {value: 7920.0}
    always_loaded: false
  - id: '0.4'
    mass: {value: 0.40000280000000005, u: 6.000042000000001e-07}
    density: {value: 7920.0}
    always_loaded: false
  - id: '0.8'
    mass: {value: 0.8000056000000001, u: 1.2000084000000001e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '1.6'
    mass: {value: 1.6000112000000002, u: 2.4000168000000003e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '3.2'
    mass: {value: 3.2000224000000004, u: 4.8000336000000005e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '6.4'
    mass: {value: 6.400044800000001, u: 9.600067200000001e-06}
    density: {value: 7920.0}
    always_loaded: false
  - id: '12.8'
    mass: {value: 12.800089600000002, u: 1.9200134400000002e-05}
    density: {value: 7920.0}
    always_loaded: false
  - id: '25.6'
    mass: {value: 25.600179200000003, u: 3.8400268800000004e-05}
    density: {value: 7920.0}
    always_loaded: false
  mass_set: MS-R
characterizations:
- id: P-2010
  a0: 0.0002
  b1: 4.0e-12
  gauge: P
  date: 2010-01-01
  uncertainty: {c2: 5.0e-06, k: 1.0}
- id: C-2011
  a0: 4.2e-05
  gauge: C
  date: 2011-01-01
  uncertainty: {c2: 5.0e-06, k: 1.0}
- id: RIVAL-2011
  a0: 2.1e-05
  gauge: RIVAL
  date: 2011-01-01
  uncertainty: {c2: 5.0e-06, k: 1.0}
changes:
- {id: R, date: 2022-01-01, reason: Simulated, kind: recharacterization, gauge: P, shift: 3.0e-05}
- {id: D, date: 2023-01-01, reason: Simulated, kind: drift, gauge: S, profile: linear, since: 2020-01-01, until: 2023-01-01, shift: 1.0e-06, u: 5.0e-07}
- id: STATED
  date: 2023-06-01
  reason: Simulated
  kind: recharacterization
  gauge: P
  a0: 0.0002000061
  b1: 4.0e-12
  uncertainty: {c2: 4.0e-06, k: 1.0}
- {id: USE, date: 2023-07-01, reason: Simulated, kind: recharacterization, gauge: C, since: 2018-01-01, use: C-2021}
- {id: M, date: 2024-01-01, reason: Simulated, kind: mass-correction, mass_set: MS-T, shift: 4.0e-07}
- id: W
  date: 2024-01-01
  reason: Simulated
  kind: withdrawal
  record: calibrations/S-2020
  replacement:
    id: S-2020b
    gauge: S
    date: 2020-01-01
    model: constant
    components:
    - {c2: 2.0e-06, k: 1.0, name: link}
    crossfloats:
    - reference: P
      points:
      - {p: 100000.0, ratio: 0.4200102185064845, u_rel: 1.0e-06}
      - {p: 250000.0, ratio: 0.42000981075530636, u_rel: 1.0e-06}
      - {p: 400000.0, ratio: 0.4200105054594112, u_rel: 1.0e-06}
      - {p: 550000.0, ratio: 0.42001033501275825, u_rel: 1.0e-06}
      - {p: 700000.0, ratio: 0.42000978217032425, u_rel: 1.0e-06}
      - {p: 850000.0, ratio: 0.4200104127442373, u_rel: 1.0e-06}
      - {p: 1000000.0, ratio: 0.4200104407639931, u_rel: 1.0e-06}
- {id: RIVAL-OUT, date: 2024-02-01, reason: Simulated, kind: status, gauge: RIVAL-T, status: retired}
- id: U
  date: 2024-02-01
  reason: Simulated
  kind: gauge-update
  gauge: C
  set: {name: Tester 2}
change_sets:
- id: SET
  changes:
  - {id: SET-P, date: 2024-03-01, reason: Simulated, kind: recharacterization, gauge: P, shift: 2.0e-07}
  - {id: SET-S, date: 2024-03-01, reason: Simulated, kind: recharacterization, gauge: S, shift: 2.0e-07}
calibrations:
- id: S-2012
  gauge: S
  date: 2012-01-01
  model: linear
  crossfloats:
  - fluid: {gas: nitrogen}
    ambient_pressure: 99000.0
    mass_sets: {reference: MS-R, test: MS-T}
    gravity: {value: 9.80123}
    reference_above_test: {value: 0.05}
    observations:
    - air_density: 1.17
      reference:
        temperature: 21.5
        pieces: [piston, '1.6', '0.2']
        trim: 0.04087719451229757
      test:
        temperature: 24.0
        pieces: [piston, '0.4', '0.2']
        trim: 0.0571764880627031
      dp: 0.25
    - air_density: 1.17
      reference:
        temperature: 21.5
        pieces: [piston, '3.2', '1.6', '0.4', '0.2', '0.1']
        trim: 0.014437521038358358
      test:
        temperature: 24.0
        pieces: [piston, '1.6', '0.4', '0.2']
        trim: 7.438055684733875e-05
      dp: 0.04
    - air_density: 1.17
      reference:
        temperature: 21.5
        pieces: [piston, '6.4', '1.6', '0.8', '0.2', '0.1']
        trim: 0.08800367472140543
      test:
        temperature: 24.0
        pieces: [piston, '3.2', '0.4', '0.1']
        trim: 0.04297615797201214
      dp: -0.29
    - air_density: 1.17
      reference:
        temperature: 21.5
        pieces: [piston, '12.8']
        trim: 0.06157455198730069
      test:
        temperature: 24.0
        pieces: [piston, '3.2', '1.6', '0.4']
        trim: 0.08588126805811139
      dp: 0.2
    - air_density: 1.17
      reference:
        temperature: 21.5
        pieces: [piston, '12.8', '3.2', '0.4', '0.1']
        trim: 0.03515070601956155
      test:
        temperature: 24.0
        pieces: [piston, '6.4', '0.4']
        trim: 0.028789158565062076
      dp: 0.12
    - air_density: 1.17
      reference:
        temperature: 21.5
        pieces: [piston, '12.8', '6.4', '0.8', '0.2']
        trim: 0.008732137759002456
      test:
        temperature: 24.0
        pieces: [piston, '6.4', '1.6', '0.2', '0.1']
        trim: 0.07170093399303067
      dp: -0.3
    reference: P
    mode: gauge
- id: C-2013
  gauge: C
  date: 2013-01-01
  model: constant
  reported: {a0: 4.20001e-05}
  components:
  - {c2: 2.0e-06, k: 1.0, name: link}
  crossfloats:
  - reference: S
    range: [100000.0, 1000000.0]
- id: S-2015
  gauge: S
  date: 2015-01-01
  model: constant
  type_a: single
  components:
  - {c2: 2.0e-06, k: 1.0, name: link}
  crossfloats:
  - reference: P
    points:
    - {p: 100000.0, ratio: 0.4200094028831506, u_rel: 1.0e-06}
    - {p: 250000.0, ratio: 0.4200098408929581, u_rel: 1.0e-06}
    - {p: 400000.0, ratio: 0.420010163081899, u_rel: 1.0e-06}
    - {p: 550000.0, ratio: 0.42000945691627445, u_rel: 1.0e-06}
    - {p: 700000.0, ratio: 0.42000972246451507, u_rel: 1.0e-06}
    - {p: 850000.0, ratio: 0.4200102076160191, u_rel: 1.0e-06}
    - {p: 1000000.0, ratio: 0.4200095382792512, u_rel: 1.0e-06}
- id: RIVAL-2017
  gauge: RIVAL
  date: 2017-01-01
  model: constant
  weighted: true
  components:
  - {c2: 2.0e-06, k: 1.0, name: link}
  crossfloats:
  - reference: C
    points:
    - {p: 100000.0, ratio: 0.5000000486809572, u_rel: 1.0e-06}
    - {p: 250000.0, ratio: 0.5000004322302706, u_rel: 1.0e-06}
    - {p: 400000.0, ratio: 0.4999995915765233, u_rel: 1.0e-06}
    - {p: 550000.0, ratio: 0.499999907698005, u_rel: 1.0e-06}
    - {p: 700000.0, ratio: 0.5000004852458432, u_rel: 1.0e-06}
    - {p: 850000.0, ratio: 0.49999968843494985, u_rel: 1.0e-06}
    - {p: 1000000.0, ratio: 0.49999977406777685, u_rel: 1.0e-06}
- id: S-2020
  gauge: S
  date: 2020-01-01
  model: auto
  components:
  - {c2: 2.0e-06, k: 1.0, name: link}
  crossfloats:
  - reference: P
    points:
    - {p: 100000.0, ratio: 0.4200100185064757, u_rel: 1.0e-06}
    - {p: 250000.0, ratio: 0.4200096107554917, u_rel: 1.0e-06}
    - {p: 400000.0, ratio: 0.42001030545926576, u_rel: 1.0e-06}
    - {p: 550000.0, ratio: 0.4200101350126939, u_rel: 1.0e-06}
    - {p: 700000.0, ratio: 0.4200095821705232, u_rel: 1.0e-06}
    - {p: 850000.0, ratio: 0.42001021274413597, u_rel: 1.0e-06}
    - {p: 1000000.0, ratio: 0.42001024076387844, u_rel: 1.0e-06}
- id: C-2021
  gauge: C
  date: 2021-01-01
  model: linear
  tare: uncertainty
  components:
  - {c2: 2.0e-06, k: 1.0, name: link}
  crossfloats:
  - reference: S
    points:
    - {p: 100000.0, ratio: 0.4999995915765233, u_rel: 1.0e-06}
    - {p: 250000.0, ratio: 0.499999907698005, u_rel: 1.0e-06}
    - {p: 400000.0, ratio: 0.5000004852458432, u_rel: 1.0e-06}
    - {p: 550000.0, ratio: 0.49999968843494985, u_rel: 1.0e-06}
    - {p: 700000.0, ratio: 0.49999977406777685, u_rel: 1.0e-06}
    - {p: 850000.0, ratio: 0.5000004996070101, u_rel: 1.0e-06}
    - {p: 1000000.0, ratio: 0.4999998101124697, u_rel: 1.0e-06}
- id: C-2016
  gauge: C
  date: 2016-01-01
  model: constant
  components:
  - {c2: 2.0e-06, k: 1.0, name: link}
  crossfloats:
  - reference: S
    points:
    - {p: 100000.0, ratio: 0.5000197075500613, u_rel: 1.0e-06}
    - {p: 250000.0, ratio: 0.5000205450569202, u_rel: 1.0e-06}
    - {p: 400000.0, ratio: 0.5000201220318797, u_rel: 1.0e-06}
    - {p: 550000.0, ratio: 0.5000196366060856, u_rel: 1.0e-06}
    - {p: 700000.0, ratio: 0.5000204636479432, u_rel: 1.0e-06}
    - {p: 850000.0, ratio: 0.5000202607320319, u_rel: 1.0e-06}
    - {p: 1000000.0, ratio: 0.5000196025758035, u_rel: 1.0e-06}
checks:
- id: K1
  gauge: S
  date: 2021-02-01
  crossfloats:
  - reference: P
    points:
    - {p: 100000.0, ratio: 0.42001035342622833, u_rel: 1.0e-06}
    - {p: 250000.0, ratio: 0.4200100592718146, u_rel: 1.0e-06}
    - {p: 400000.0, ratio: 0.42000959724221537, u_rel: 1.0e-06}
- id: K2
  gauge: C
  date: 2021-02-01
  crossfloats:
  - reference: P
    points:
    - {p: 100000.0, ratio: 0.21000517671311417, u_rel: 1.0e-06}
    - {p: 250000.0, ratio: 0.2100050296359073, u_rel: 1.0e-06}
    - {p: 400000.0, ratio: 0.21000479862110769, u_rel: 1.0e-06}
- id: RIVAL-K
  gauge: RIVAL
  date: 2021-03-01
  crossfloats:
  - reference: C
    points:
    - {p: 100000.0, ratio: 0.500050420777566, u_rel: 1.0e-06}
    - {p: 250000.0, ratio: 0.5000500705670601, u_rel: 1.0e-06}
    - {p: 400000.0, ratio: 0.5000495204899165, u_rel: 1.0e-06}
pressure_calibrations:
- id: T-2019
  fluid: {gas: nitrogen}
  ambient_pressure: 99000.0
  gauge: T
  date: 2019-03-01
  method: transducer
  reference: S
  mass_set: MS-T
  mode: gauge
  gravity: {value: 9.80123}
  tolerance: {of_span: 0.0001}
  observations:
  - air_density: 1.17
    reading: 250020.0
    reference:
      temperature: 21.5
      pieces: [piston, '1.6', '0.2', '0.1']
      trim: 0.04286407190535182
  - air_density: 1.17
    reading: 400021.0
    reference:
      temperature: 21.5
      pieces: [piston, '3.2']
      trim: 0.02857811400457885
  - air_density: 1.17
    reading: 550022.0
    reference:
      temperature: 21.5
      pieces: [piston, '3.2', '0.8', '0.4', '0.1']
      trim: 0.014294466181462377
  - air_density: 1.17
    reading: 700020.0
    reference:
      temperature: 21.5
      pieces: [piston, '3.2', '1.6', '0.8', '0.2']
      trim: 1.3128662120616866e-05
  - air_density: 1.17
    reading: 850021.0
    reference:
      temperature: 21.5
      pieces: [piston, '6.4', '0.4', '0.2']
      trim: 0.08573465392424559
- id: RIVAL-T-2019
  fluid: {gas: nitrogen}
  ambient_pressure: 99000.0
  gauge: RIVAL-T
  date: 2019-03-01
  method: transducer
  reference: S
  mass_set: MS-T
  mode: gauge
  gravity: {value: 9.80123}
  tolerance: {of_span: 0.0001}
  observations:
  - air_density: 1.17
    reading: 250020.0
    reference:
      temperature: 21.5
      pieces: [piston, '1.6', '0.2', '0.1']
      trim: 0.04286407190535182
  - air_density: 1.17
    reading: 400021.0
    reference:
      temperature: 21.5
      pieces: [piston, '3.2']
      trim: 0.02857811400457885
  - air_density: 1.17
    reading: 550022.0
    reference:
      temperature: 21.5
      pieces: [piston, '3.2', '0.8', '0.4', '0.1']
      trim: 0.014294466181462377
  - air_density: 1.17
    reading: 700020.0
    reference:
      temperature: 21.5
      pieces: [piston, '3.2', '1.6', '0.8', '0.2']
      trim: 1.3128662120616866e-05
  - air_density: 1.17
    reading: 850021.0
    reference:
      temperature: 21.5
      pieces: [piston, '6.4', '0.4', '0.2']
      trim: 0.08573465392424559
comparisons:
- id: X
  reference: weighted-mean
  participants:
  - name: A
    points:
    - {value: 8.40002e-05, u: 3.3600079999999997e-10, p: 500000.0}
  - name: B
    points:
    - {value: 8.40005e-05, u: 3.36002e-10, p: 500000.0}
  - name: C
    points:
    - {value: 8.39999e-05, u: 3.359996e-10, p: 500000.0}
uses:
- id: job-1
  gauge: S
  date: 2021-05-06
  job: Order 1
  pressures: [200000.0, 800000.0]
  tolerance: 5.0e-05
  owner: Rival Ltd
order: [laboratory/details, thresholds/usual, comparisons/X, mass-sets/MS-R, mass-sets/MS-T, characterizations/P-2010, characterizations/C-2011, characterizations/RIVAL-2011, calibrations/S-2012, calibrations/C-2013,
  calibrations/S-2015, mass-set-values/MS-R-2016, calibrations/RIVAL-2017, pressure-calibrations/T-2019, pressure-calibrations/RIVAL-T-2019, calibrations/S-2020, calibrations/C-2021, checks/K1, checks/K2,
  checks/RIVAL-K, uses/job-1, calibrations/C-2016, changes/R, changes/D, changes/STATED, changes/USE, changes/M, changes/W, changes/RIVAL-OUT, changes/U, change-sets/SET]
