# Bristol Bay red king crab, as the crab tier system review models it (Appendix D(a)).
# It has no data, so it cannot be assessed. The model year begins at the molt, on 1 April.
#
# Values are the review's unless marked BORROWED or ASSUMED. The review does not print its selectivity, retention, growth
# scales or recruit sizes: these come from the 2024 GMACS assessment and, for recruit sizes, the 2014 assessment.
format: 1
name: red-king
real_history: false
first_year: 1960
assessment_year: 2020
size_edges_mm: [65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135, 140, 145, 150, 155, 160, 165, 170,
  175, 180, 185, 190, 195, 200]
timing: {fishery: 0.542, mating: 0.083, molt: 1}
reference_points:
  # That only old shell males mate, counted on 1 May, is an ASSUMED reading: of eight tried, it is nearest the review.
  # So is an unfished level that allows for trawl bycatch.
  spawners: {measure: female_esb, mating_ratio: 3, old_shell_males_only: true,
             unfished_with_bycatch: true}
  federal: {review_percent: 50, lag_years: 6, yield: male_deaths} # the lag is the age at recruitment
  recruitment_from: 1990
  legal_size_mm: 135
  mature_size_mm: 120
  survey_time: 0.208 # 15 June

weights:
  - {sex: male, power: [0.0003614, 3.16]}
  - {sex: female, power: [0.02286, 2.234]}
natural_mortality: [{per_year: 0.18}]
recruitment: # ASSUMED: 20 million a year. The review works per recruit, so only the scale depends on this
  - {log_millions: 2.9957, sizes: male_recruits, female_sizes: female_recruits}
maturity:
  - {sex: male, chance: males_maturing}
  - {sex: female, chance: females_maturing}
fixed_growth: # the spreads are BORROWED
  - {sex: male, shape: gamma, mean_increment_mm: [[17.542, -0.016]], spread_mm: 0.946, molt_probability: molting,
     terminal_molt: false, immature_recruits: true}
  - {sex: female, shape: gamma, mean_increment_mm: [[16.7, -0.098]], spread_mm: 1.378, largest_mm: 165,
     terminal_molt: false, immature_recruits: true}

fleets:
  - name: pots
    periods: # a past F of 0.25 is ASSUMED; females are caught at a BORROWED 0.067 of it
      - {sex: male, log_rate: -1.3863, selectivity: pots, retention: kept, handling_mortality: 0.2, handled_once: true}
      - {sex: female, log_rate: [-1.3863, -2.7031], selectivity: pots_females, handling_mortality: 0.2,
         handled_once: true}
  - name: trawl
    periods: [{log_rate: -4.6052, selectivity: trawl, handling_mortality: 1}] # deaths at F = 0.01
curves:
  males_maturing: {shape: logistic, inputs: [120, 0.5]}
  females_maturing: {shape: logistic, inputs: [89, 0.287]}
  molting: {shape: logistic, inputs: [134.113, -0.115]}
  kept: {shape: logistic, inputs: [137.34, 0.51653]} # BORROWED
  pots_females: {shape: logistic, inputs: [99.1, 0.09756]} # BORROWED
tables: # BORROWED
  male_recruits: [0.251, 0.349, 0.258, 0.109, 0.028, 0.005]
  female_recruits: [0.251, 0.36, 0.261, 0.104, 0.024]
  # Logistic, half at 118 mm with a scale of 9.279 mm, and 1 from 162.5 mm
  pots: [0.004346, 0.007426, 0.01266, 0.02151, 0.03632, 0.06069, 0.09974, 0.1597, 0.2459, 0.3589, 0.4906, 0.624,
    0.7418, 0.8336, 0.8984, 0.9411, 0.968, 0.9844, 0.9942, 1, 1, 1, 1, 1, 1, 1, 1]
  # The same, at 147.1 and 15.6 mm
  trawl: [0.008297, 0.01141, 0.01567, 0.02149, 0.02944, 0.04023, 0.05483, 0.07442, 0.1005, 0.1347, 0.179, 0.235,
    0.3042, 0.3867, 0.4816, 0.5859, 0.6951, 0.8039, 0.907, 1, 1, 1, 1, 1, 1, 1, 1]
