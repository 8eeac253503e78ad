# Bering Sea Tanner crab, as the crab tier system review models it (Appendix D(c)).
# It has no data, so it cannot be assessed. The model year begins at the molt, on 1 April.
#
# Values are the review's unless marked BORROWED or ASSUMED. The review prints no selectivity, legal size or growth scale,
# and calls its own results for this stock unreliable. The bundled `tanner` stock is the 2018 assessment's model.
format: 1
name: review-tanner
real_history: false
first_year: 1960
assessment_year: 2020
size_edges_mm: [50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135, 140, 145, 150, 155,
  160, 165, 170]
timing: {fishery: 0.542, mating: 0.083, molt: 1}
reference_points:
  # That only old shell males mate, counted on 1 May, is an ASSUMED reading: of eight tried, it is nearest the review.
  # So is an unfished level that allows for trawl bycatch.
  spawners: {measure: total_esb, mating_ratio: 2, old_shell_males_only: true, new_shell_female_weight: 0.7,
             unfished_with_bycatch: true}
  federal: {review_percent: 60, lag_years: 5} # the lag is the age at recruitment
  recruitment_from: 1990
  legal_size_mm: 138 # ASSUMED
  mature_size_mm: 115 # ASSUMED: where half of the molters mature
  survey_time: 0.208 # 15 June

weights:
  - {sex: male, power: [0.00019, 3.09894]}
  - {sex: female, power: [0.00182, 2.70462]}
natural_mortality: [{sex: male, per_year: 0.23}, {sex: female, per_year: 0.31}]
recruitment: # ASSUMED: 150 million a year. The review works per recruit, so only the scale depends on this
  - {log_millions: 5.0106, sizes: male_recruits, female_sizes: female_recruits}
maturity:
  - {sex: male, chance: males_maturing}
  - {sex: female, chance: females_maturing}
fixed_growth: # the spread is ASSUMED to be snow crab's
  - {sex: male, shape: gamma, mean_increment_mm: [[15.75, 0.07]], spread_mm: 0.75}
  - {sex: female, shape: gamma, mean_increment_mm: [[25.6, -0.1337]], spread_mm: 0.75}

fleets:
  - name: pots
    periods: # ASSUMED: a past F of 0.4, and that females meet the males' curve
      - {sex: male, log_rate: -0.9163, selectivity: pots, retention: legal, handling_mortality: 0.25, handled_once: true}
      - {sex: female, log_rate: -0.9163, selectivity: pots, handling_mortality: 0.25, handled_once: true}
  - name: trawl
    periods: [{log_rate: -3.9120, selectivity: all_sizes, handling_mortality: 1}] # deaths at F = 0.02
curves:
  males_maturing: {shape: logistic, inputs: [115, 0.12]}
  females_maturing: {shape: logistic, inputs: [78.24595, 0.129]}
  pots: {shape: logistic, inputs: [130, 0.12]} # ASSUMED
tables:
  legal: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1]
  all_sizes: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  # Gamma, with a mean of 72.5 mm and a scale of 1.023 mm
  male_recruits: [0.013, 0.052, 0.128, 0.206, 0.229, 0.183, 0.111, 0.052, 0.019, 0.006, 0.001]
  # The same, at 62.5 and 0.955 mm
  female_recruits: [0.127, 0.232, 0.265, 0.204, 0.11, 0.044, 0.014, 0.003, 0.001]
