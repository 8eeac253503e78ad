# St. Matthew Island blue king crab, as the crab tier system review models it (Appendix D(e)).
# It has no data, so it cannot be assessed. The model year begins at the molt, on 1 April.
#
# Values are the review's unless marked BORROWED or ASSUMED.
format: 1
name: st-matthew-blue-king
real_history: false
first_year: 1960
assessment_year: 2020
size_edges_mm: [60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135, 140, 145, 150, 155]
timing: {fishery: 0.542, mating: 0.083, molt: 1}
reference_points:
  # That only old shell males mate, counted on 1 May, is an ASSUMED reading: of eight tried, it is nearest the review.
  # So is an unfished level that allows for trawl bycatch.
  spawners: {measure: female_esb, mating_ratio: 3, old_shell_males_only: true, new_shell_females_only: true,
             unfished_with_bycatch: true}
  federal: {review_percent: 60, lag_years: 6} # the lag is the age at recruitment
  recruitment_from: 1990
  legal_size_mm: 120
  mature_size_mm: 105
  survey_time: 0.208 # 15 June

weights:
  - {sex: male, power: [0.0004, 3.139]}
  - {sex: female, power: [0.02065, 2.27]}
natural_mortality: [{per_year: 0.18}]
recruitment: # ASSUMED: 3 million a year. The review works per recruit, so only the scale depends on this
  - {log_millions: 1.0986, sizes: male_recruits, female_sizes: female_recruits}
maturity:
  - {sex: male, chance: males_maturing}
  - {sex: female, chance: females_maturing}
fixed_growth:
  - {sex: male, shape: normal, mean_increment_mm: [[14.1, 0]], spread_mm: 3.1, molt_probability: molting,
     terminal_molt: false, immature_recruits: true}
  - {sex: female, shape: normal, mean_increment_mm: [[5.2, 0]], spread_mm: 1.04, terminal_molt: false,
     biennial_molt: true, immature_recruits: true}

fleets:
  - name: pots
    periods: # ASSUMED: a past F of 0.25, and that all legal males are kept
      - {sex: male, log_rate: -1.3863, selectivity: pots, retention: legal, handling_mortality: 0.2, handled_once: true}
      - {sex: female, log_rate: -1.3863, selectivity: pots, handling_mortality: 0.2, handled_once: true}
  - name: trawl
    periods: [{log_rate: -3.9120, selectivity: all_sizes, handling_mortality: 1}] # deaths at F = 0.02
curves:
  pots: {shape: logistic, inputs: [114.0782, 0.080993]}
  molting: {shape: logistic, inputs: [133.8334, -0.097]}
  females_maturing: {shape: logistic, inputs: [89.24575, 0.266642]}
  males_maturing: {shape: logistic, inputs: [103.9999, 0.290876]}
tables:
  legal: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1]
  all_sizes: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  # Normal, with a mean of 80 mm and a standard deviation of 6.6667 mm
  male_recruits: [0.011, 0.055, 0.16, 0.274, 0.274, 0.16, 0.055, 0.011, 0.001]
  # The same, at 65 and 5 mm
  female_recruits: [0.406, 0.406, 0.162, 0.025, 0.002]
