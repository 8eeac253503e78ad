# Eastern Bering Sea snow crab, with a SIMULATED history, for the study of Szuwalski and Punt (2013).
#
# That paper does not print its fitted values. Those here are BORROWED from the 2016 assessment (C. Szuwalski), unless
# marked. The past data are what they predict, with no noise. The years before 1978 build the stock up from ASSUMED
# constant recruitment and fishing. Bounds, priors, CVs and sample sizes are ASSUMED, and growth is not estimated.
format: 1
name: snow
first_year: 1960
assessment_year: 2011
size_edges_mm: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135]
timing: {fishery: 0.625, mating: 0.625, molt: 1}
reference_points:
  recruitment_from: 1978 # they enter from 1979 on
  abc_share: 1 # the paper takes the ABC to be the OFL
  legal_size_mm: 101 # the size that the industry prefers

weights:
  # 0.000267 g x mm^3.097253
  - {sex: male, kg: [0.007665, 0.01286, 0.02003, 0.02952, 0.04165, 0.05679, 0.07527, 0.09746, 0.1237, 0.1543, 0.1897,
    0.2303, 0.2763, 0.3282, 0.3863, 0.4511, 0.5228, 0.6018, 0.6886, 0.7834, 0.8868, 0.999]}
  # 0.001158 g x mm^2.708793
  - {sex: female, kg: [0.009174, 0.01442, 0.02125, 0.02983, 0.04032, 0.05288, 0.06765, 0.0848, 0.1045, 0.1268, 0.1519,
    0.1799, 0.211, 0.2452, 0.2828, 0.3238, 0.3684, 0.4167, 0.4688, 0.5249, 0.5849, 0.6492]}
recruitment:
  - {years: 1960-1977, log_millions: log_recruits_early, sizes: recruits}
  - {years: 1978-, log_millions: [log_recruits, recruit_deviations], sizes: recruits}
natural_mortality:
  - {maturity: immature, per_year: m_immature}
  - {sex: male, maturity: mature, per_year: m_mature_males}
  - {sex: female, maturity: mature, per_year: 0.23}
fixed_growth:
  - {sex: male, shape: gamma_density, mean_increment_mm: [[6.287, 0.1555]], spread_mm: 0.75, max_bins: 8}
  - {sex: female, shape: gamma_density, mean_increment_mm: [[-3.037, 0.4452], [9.772, 0.058]], spread_mm: 0.75, max_bins: 8}
maturity:
  - {sex: male, logits: male_maturity_logits}
  - {sex: female, logits: female_maturity_logits}

# These curves describe dead crab, so the handling mortality is 1.
fleets:
  - name: pots
    periods:
      - {years: 1960-1977, sex: male, log_rate: -1.5, selectivity: pots, retention: kept, handling_mortality: 1}
      - {years: 1978-, sex: male, log_rate: [pots_log_rate, pots_deviations], selectivity: pots, retention: kept,
         handling_mortality: 1}
  - name: pots-females # their deaths do not follow the directed rate
    periods: [{sex: female, log_rate: -6.5023, selectivity: pots_females, handling_mortality: 1}]
  - name: trawl
    periods: [{log_rate: [trawl_log_rate, trawl_deviations], selectivity: trawl, handling_mortality: 1}]
surveys:
  - name: NMFS
    periods: # the curves of the survey since 1989, ASSUMED for all years
      - {years: 1978-, sex: male, catchability: q_males, selectivity: survey_males}
      - {years: 1978-, sex: female, catchability: q_females, selectivity: survey_females}

data:
  totals:
    - {source: NMFS, kind: index, crab: {sex: male, maturity: mature}, likelihood: lognormal, simulate: {years: 1978-, cv: 0.12}}
    - {source: NMFS, kind: index, crab: {sex: female, maturity: mature}, likelihood: lognormal, simulate: {years: 1978-, cv: 0.2}}
    - {source: pots, kind: retained, crab: {sex: male}, likelihood: lognormal, simulate: {years: 1978-, cv: 0.02}}
    - {source: pots, kind: discarded, crab: {sex: male}, likelihood: lognormal, simulate: {years: 1992-, cv: 0.15}}
    - {source: trawl, kind: captured, likelihood: lognormal, simulate: {years: 1978-, cv: 0.15}}
  sizes:
    - {source: NMFS, kind: index, parts: [{sex: male, maturity: immature}, {sex: male, maturity: mature}],
       simulate: {years: 1978-, sample_size: 200}}
    - {source: NMFS, kind: index, parts: [{sex: female, maturity: immature}, {sex: female, maturity: mature}],
       simulate: {years: 1978-, sample_size: 200}}
    - {source: pots, kind: retained, parts: [{sex: male}], simulate: {years: 1978-, sample_size: 200}}
    - {source: pots, kind: captured, parts: [{sex: male}], simulate: {years: 1992-, sample_size: 200}}
    - {source: trawl, kind: captured, parts: [{sex: male}, {sex: female}], simulate: {years: 1991-, sample_size: 50}}

tables:
  recruits: [0.156, 0.35, 0.261, 0.141, 0.065, 0.027]
curves:
  pots: {shape: logistic, inputs: [pots_size50, pots_slope]}
  kept: {shape: logistic, inputs: [kept_size50, kept_slope]}
  pots_females: {shape: logistic, inputs: [66.72, 0.3257]}
  trawl: {shape: logistic, inputs: [trawl_size50, trawl_slope]}
  survey_males: {shape: logistic_span, inputs: [survey_males_size50, survey_males_span]}
  survey_females: {shape: logistic_span, inputs: [survey_females_size50, survey_females_span]}

parameters:
  # Recruits are of both sexes: twice the assessment's.
  log_recruits_early: {value: 7.6, bounds: [4, 12], phase: 1}
  log_recruits: {value: 7.5047, bounds: [4, 12], phase: 1}
  recruit_deviations:
    years: 1978-2010
    value: [0.619, 0.504, 0.126, -0.971, 0.392, 0.888, 1.114, 1.71, -0.265, 1.696, -1.374, -0.408, -0.237, 2.031,
      0.671, 0.108, -1.129, -1.816, -1.48, 0.002, 0.245, -0.969, -1.014, -0.265, 0.524, 0.921, -0.142, 0.076, -1.776,
      -1.209, 0.446, 0.758, 0.224]
    bounds: [-10, 10]
    phase: 1
    prior: {sd: 2}
    sum_penalty: 10000
  # Simulated data do not hold these as real data do, so their priors are centred on the values.
  m_immature: {value: 0.382, bounds: [0.1, 0.8], phase: 3, prior: {mean: 0.382, sd: 0.035}}
  m_mature_males: {value: 0.268, bounds: [0.1, 0.6], phase: 3, prior: {mean: 0.268, sd: 0.0125}}
  q_males: {value: 0.579, bounds: [0.2, 1.2], phase: 3, prior: {mean: 0.579, sd: 0.1}}
  q_females: {value: 0.521, bounds: [0.2, 1.2], phase: 3, prior: {mean: 0.521, sd: 0.1}}
  male_maturity_logits:
    value: [-6, -5.38, -4.68, -3.86, -3.03, -2.45, -2.08, -1.76, -1.65, -1.56, -1.46, -1.48, -1.49, -1.13, -0.58,
      1.02, 3.19]
    bounds: [-15, 15]
    phase: 3
    smoothness: 0.5
  female_maturity_logits:
    value: [-6, -4.65, -3.11, -1.43, 0.31, 2.48, 2.3, 1.96]
    bounds: [-15, 15]
    phase: 3
    smoothness: 0.5
  # As in the paper, yearly rates are all but free of penalty.
  pots_log_rate: {value: -0.5595, bounds: [-6, 3], phase: 1}
  pots_deviations:
    years: 1978-2010
    value: [-0.26, 0.348, 1.347, 0.975, -0.406, -1.357, -0.711, -0.223, 0.131, 0.824, 0.945, 0.651, 1.228, 1.512,
      1.351, 0.807, 0.466, 0.209, -0.061, 0.351, 0.404, -1.046, -1.082, -0.53, -0.627, -1.033, -1.082, -0.523, -0.44,
      -0.073, -0.496, -0.888, -0.711]
    bounds: [-10, 10]
    phase: 1
    prior: {sd: 10}
    sum_penalty: 10000
  trawl_log_rate: {value: -5.2873, bounds: [-10, 0], phase: 1}
  trawl_deviations:
    years: 1978-2010
    value: [1.978, 1.914, 1.945, 0.831, -0.68, -0.662, -0.708, -0.805, 0.882, -1.376, -0.367, -0.384, -0.799, 0.506,
      0.635, 0.82, 1.753, 0.458, -0.391, -0.027, -0.127, -0.323, -0.357, -0.625, -0.932, 0.111, 0.43, -0.705, 0.25,
      -0.656, -1.028, -0.405, -1.156]
    bounds: [-10, 10]
    phase: 2
    prior: {sd: 10}
    sum_penalty: 10000
  pots_size50: {value: 106.15, bounds: [80, 130], phase: 2}
  pots_slope: {value: 0.1799, bounds: [0.05, 0.8], phase: 2}
  kept_size50: {value: 95.94, bounds: [80, 120], phase: 2}
  kept_slope: {value: 0.4151, bounds: [0.05, 1.5], phase: 2}
  trawl_size50: {value: 96.69, bounds: [50, 130], phase: 2}
  trawl_slope: {value: 0.0976, bounds: [0.01, 0.5], phase: 2}
  survey_males_size50: {value: 38.39, bounds: [20, 70], phase: 2}
  survey_males_span: {value: 19.37, bounds: [3, 60], phase: 2}
  survey_females_size50: {value: 34.56, bounds: [20, 70], phase: 2}
  survey_females_span: {value: 11.6, bounds: [3, 60], phase: 2}
