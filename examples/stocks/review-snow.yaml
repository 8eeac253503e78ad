# Bering Sea snow crab, as the crab tier system review models it (Appendix D(b)).
# It has no data, so it cannot be assessed. The model year begins at the molt, on 1 April.
#
# Values are the review's unless marked BORROWED or ASSUMED. The review does not print its selectivities: these come from
# the 2016 assessment. The bundled `snow` stock is that assessment's own model.
format: 1
name: review-snow
real_history: false
first_year: 1960
assessment_year: 2020
size_edges_mm: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135]
timing: {fishery: 0.792, mating: 0.083, molt: 1}
reference_points:
  # That only old shell males mate, counted on 1 May, is an ASSUMED reading: of eight tried, it is nearest the review.
  # So is an unfished level that allows for trawl bycatch.
  spawners: {measure: total_esb, mating_ratio: 2, old_shell_males_only: true, new_shell_female_weight: 0.8,
             unfished_with_bycatch: true}
  federal: {review_percent: 60, lag_years: 5} # the lag is the age at recruitment
  recruitment_from: 1990
  legal_size_mm: 102
  mature_size_mm: 90
  survey_time: 0.208 # 15 June
  # The review says that its yield includes discards. Retained yield, the default, is ASSUMED: it is nearer its Table 3.

weights:
  - {sex: male, power: [0.00023, 3.12948]}
  - {sex: female, power: [0.00253, 2.56427]}
natural_mortality: [{sex: male, per_year: 0.23}, {sex: female, per_year: 0.31}]
recruitment: # ASSUMED: 2000 million a year. The review works per recruit, so only the scale depends on this
  - {log_millions: 7.6009, sizes: recruits}
maturity:
  - {sex: male, chance: males_maturing}
  - {sex: female, chance: females_maturing}
fixed_growth:
  - {sex: male, shape: gamma, mean_increment_mm: [[8.47, 0.19]], spread_mm: 0.75}
  - {sex: female, shape: gamma, mean_increment_mm: [[12.29, 0.05]], spread_mm: 0.75}

fleets:
  - name: pots
    periods: # a past F of 0.6 is ASSUMED; females are caught at 0.0012 of it
      - {sex: male, log_rate: -0.5108, selectivity: pots, retention: kept, handling_mortality: 0.5, handled_once: true}
      - {sex: female, log_rate: [-0.5108, -6.7254], selectivity: pots_females, handling_mortality: 0.5,
         handled_once: true}
  - name: trawl
    periods: [{log_rate: -4.6052, selectivity: trawl, handling_mortality: 1}] # deaths at F = 0.01
curves:
  males_maturing: {shape: logistic, inputs: [88, 0.12]}
  females_maturing: {shape: logistic, inputs: [49, 0.16]}
  pots_females: {shape: logistic, inputs: [66.72, 0.3257]} # BORROWED
  trawl: {shape: logistic, inputs: [96.69, 0.0976]} # BORROWED
tables:
  # Gamma, with a mean of 32.5 mm and a scale of 1.5 mm
  recruits: [0.287, 0.323, 0.226, 0.11, 0.04, 0.012, 0.003, 0.001]
  # BORROWED: the bundled stock's dead crab, with discards divided by that assessment's handling mortality of 0.3
  pots: [0.0000024, 0.0000059, 0.0000144, 0.0000355, 0.0000872, 0.0002144, 0.000527, 0.001295, 0.003182, 0.007812,
    0.01913, 0.04654, 0.1101, 0.2278, 0.3138, 0.3906, 0.5711, 0.7599, 0.8854, 0.9499, 0.979, 0.9913]
  kept: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.0001, 0.0011, 0.0089, 0.0671, 0.3644, 0.8204, 0.9733, 0.9966, 0.9996, 0.9999,
    1, 1]
