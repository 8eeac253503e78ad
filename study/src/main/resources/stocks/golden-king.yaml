# Eastern Aleutian golden king crab, males only, after Siddeek et al. (2020). It has no data, so it cannot be assessed.
#
# The paper does not print most of its fitted values. Each value here is marked: PAPER; BORROWED from model 21.1e of the
# stock's later GMACS assessment; or TUNED to a figure of the paper.
format: 1
name: golden-king
real_history: false
first_year: 2011
assessment_year: 2018
sexes: [male]
size_edges_mm: [100.5, 105.5, 110.5, 115.5, 120.5, 125.5, 130.5, 135.5, 140.5, 145.5, 150.5, 155.5, 160.5, 165.5,
  170.5, 175.5, 180.5, 185.5]
timing: {fishery: 0.33, mating: 0.6274, molt: 1} # the fishery is BORROWED; mating on 15 February is the PAPER's
reference_points:
  abc_share: 0.75 # PAPER
  legal_size_mm: 136 # PAPER
  federal:
    lag_years: 8 # PAPER
    recruits_millions: 2.368 # TUNED: the paper prints R0 = 2.528, but this gives its unfished MMB of 18,862 t

weights:
  # BORROWED: 1.445e-7 x mm^3.28113, but for the last bin, which holds all larger crab
  - kg: [0.5811, 0.67888, 0.78756, 0.90778, 1.0402, 1.1855, 1.3443, 1.5174, 1.7053, 1.9089, 2.1287, 2.3656, 2.6203,
    2.8933, 3.1856, 3.4977, 3.994]
natural_mortality: [{per_year: 0.21}] # PAPER
recruitment: [{log_millions: 0.862046, sizes: recruits}] # the log of the TUNED R0
maturity: [{chance: mature}]
fixed_growth: # BORROWED
  - {shape: normal_with_tails, mean_increment_mm: [[25.071, -0.088827]], spread_mm: 3.6731, molt_probability: molting,
     terminal_molt: false}

fleets: # BORROWED, the handling mortalities from the author's model of the western stock
  - name: pots
    periods: [{log_rate: -0.7423, selectivity: pots, retention: kept, handling_mortality: 0.2}] # F = 0.476
  - name: groundfish
    periods: [{log_rate: -7.8240, selectivity: all_sizes, handling_mortality: 0.65}] # F = 0.0004
curves: # BORROWED
  pots: {shape: logistic, inputs: [136.37, 0.119749], one_at_mm: 183}
  kept: {shape: logistic, inputs: [136.47, 0.453659]}
  molting: {shape: logistic, inputs: [141.43, -0.081142]}
tables:
  recruits: [0.2179, 0.2347, 0.2218, 0.1859, 0.1397] # BORROWED
  mature: [0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] # PAPER: from 111 mm
  all_sizes: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]

recorded:
  numbers: # BORROWED
    - millions: [0.844, 0.928, 0.996, 1.206, 1.315, 0.863, 1.009, 0.973, 0.782, 0.647, 0.472, 0.301, 0.182, 0.099,
      0.048, 0.02, 0.01]
  mmb_kt: {2011: 8.459, 2012: 8.099, 2013: 7.649, 2014: 7.35, 2015: 7.372, 2016: 7.7, 2017: 8.284} # BORROWED
  # PAPER, Table 3. Each is a mean over many years (1985-2018 and 2005-2018), entered as the last year's value.
  mma_millions: {2017: 5.45}
  retained_kt: {2017: 1.49282}
