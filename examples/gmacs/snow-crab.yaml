# Snow crab after the collapse: should the OFL count all mature males, or only the large ones?
# docs/learn/snow-crab.md says where to get the folder, and reads the results.
format: 1
name: snow-crab
stock: snow-2025
replicates: 50
years: 20
estimator: assessment

management:
  legal_size_mm: 100 # where the assessment's retention reaches half its height
  federal: {currency_from_mm: 95} # ASSUMED. Every rule is scored by the mature males from this size
  mortality_deviation_sd: 0.7 # ASSUMED: each refit estimates the new year's M, with this prior

scenarios: # both draw their recruits from the assessment's, of 1982 to 2023
  - {name: calm}
  - name: die-offs
    # Over 2018 and 2019 the assessment's M averages 3.1 times the usual for mature males, and 5.4 times for immature ones.
    # The chance is ASSUMED: its history has one such event in 43 years.
    mortality_change: {events: {probability: 0.1, factor: 4, years: 2}}

rules:
  - {name: all males, type: abc, federal: {currency_from_mm: 0}}
  - {name: large males, type: abc}
  - {name: bycatch only, type: formula, parameters: {tac_kt: 0}}

metrics:
  rebuilding: {years_running: 2} # ASSUMED
  shown: [mean_catch_kt, p_closure, median_mmb_kt, median_large_males_kt, p_overfished, p_catch_above_ofl]
