# The golden king crab study of Siddeek et al. (2020): 53 scenarios, each from a healthy and an overfished start.
# The whole study is 16 million simulated years, so run it with --in-process, or choose a few:
#   --scenarios base-healthy,base-overfished
# Values are the paper's unless marked. docs/validation/siddeek-2020.md compares the results.
format: 1
name: golden-king
stock: golden-king
replicates: 1000
years: 30
burn_in_years: 20
seed: 2020
estimator: shortcut
yardstick: start # the paper keeps MMB35 and F35 fixed

scenarios:
  - name: base
    recruitment:
      type: ricker
      unfished_millions: 2.368 # TUNED: the paper prints 2.528, but this gives its unfished MMB of 18,862 t
      steepness: 0.729
      sigma: 0.274
      autocorrelation: 0.455
    # The paper's sigma C of 0.039 is an added error that its equation 14 divides by the whole catch. We INFER that it
    # is negligible: the paper finds catch variability insensitive to it, and read as a CV it is not.
    implementation: {cv: 0}
    shortcut:
      biomass: {sigma: 0.214, autocorrelation: 0.7}
      abundance: {sigma: 0.216, autocorrelation: 0.7}
      enters: status # the errors choose the rate, which is then applied to the true stock
    cpue:
      average: 31.7
      catchability: 14.61 # TUNED, to give that average in 2005-2018
      crab_kg: 1.95
      power: 1 # 0.5 is the paper's other choice, for which it also refitted the stock

grids:
  # The base, and each factor of Table 2 at its low and its high value: 17 scenarios.
  - singly:
      - {name: h, key: recruitment.steepness, values: [0.6, 1.2]}
      - {name: sigmaR, key: recruitment.sigma, values: [0.1, 0.8]}
      - {name: rhoR, key: recruitment.autocorrelation, values: [0, 0.9]}
      - {name: sigmaC, key: implementation.cv, values: [0.039, 0.1]} # not the paper's: its values, if they were CVs
      - {name: sigmaB, key: shortcut.biomass.sigma, values: [0, 0.3]}
      - {name: rhoB, key: shortcut.biomass.autocorrelation, values: [0, 0.9]}
      - {name: sigmaN, key: shortcut.abundance.sigma, values: [0, 0.3]}
      - {name: rhoN, key: shortcut.abundance.autocorrelation, values: [0, 0.9]}
    crossed:
      - &start
        name: start # the rate is ASSUMED; the paper's error in the starting numbers is not known, and left out
        levels:
          - {name: healthy, set: {start: {status: 1.55, at_rate: 0.476, scale_past: false}}}
          # The paper fishes the crab of 2018 down, by a rate that it does not print. Scaling them all, and their parents, is ASSUMED.
          - {name: overfished, set: {start: {status: 0.5, at_rate: 0.476}}}
  # The paper's other 36 scenarios are not listed in it. These combinations of its levels are ASSUMED.
  - crossed:
      - {name: h, key: recruitment.steepness, values: [0.6, 1.2]}
      - {name: sigmaR, key: recruitment.sigma, values: [0.1, 0.8]}
      - {name: rhoR, key: recruitment.autocorrelation, values: [0, 0.455, 0.9]}
      - name: errors
        levels:
          - {name: exact, set: {shortcut: {biomass: {sigma: 0}, abundance: {sigma: 0}}}}
          - {name: usual}
          - name: poor
            set:
              shortcut: {biomass: {sigma: 0.3, autocorrelation: 0.9}, abundance: {sigma: 0.3, autocorrelation: 0.9}}
      - *start

# ASSUMED: the catch in numbers is the rate times the mature males that it leaves at mating. Of five readings of the
# paper's equation 7, this is the nearest to its results.
rules:
  - {name: HR0, type: abundance_ramp, parameters: {highest_rate: 0}}
  - {name: HR10, type: abundance_ramp, parameters: {highest_rate: 0.1, cap_share: 0.25}, limits: {abc_cap: retained}}
  - {name: HR15, type: abundance_ramp, parameters: {highest_rate: 0.15, cap_share: 0.25}, limits: {abc_cap: retained}}
  - {name: HR15U, type: abundance_ramp, parameters: {highest_rate: 0.15}, limits: {abc_cap: retained}}
  - {name: HR30, type: abundance_ramp, parameters: {highest_rate: 0.3, cap_share: 0.25}, limits: {abc_cap: retained}}

metrics:
  most_rows: 400000
  # Tables 4 and 5. We INFER that the paper sets the catch against the managers' ABC, since it never exceeds it.
  shown: [p_overfished, p_severely_overfished, p_catch_above_ofl, p_catch_above_abc_estimate, p_mmb_below_bmsy,
    p_closure, mean_catch_kt, catch_aar, p_catch_below_average, mean_cpue, p_cpue_below_average, mean_effort,
    p_mma_below_average, rebuilding_years]
  # Table 6
  decision_matrix:
    - name: conservation
      metrics: [p_overfished, p_severely_overfished, p_catch_above_ofl, p_catch_above_abc_estimate, p_mmb_below_bmsy]
    - {name: catch, metrics: [mean_catch_kt], without: [HR0]}
    - name: catch stability
      metrics: [p_closure, catch_aar, p_catch_below_average, mean_cpue, p_cpue_below_average, mean_effort,
        p_mma_below_average]
      without: [HR0]
