# The base comparison of Siddeek et al. (2020), for the real assessment of eastern Aleutian golden king crab: the folder
# all_models/AIGKC_EAG_20250114 of github.com/GMACS-project/GMACS_Models. Pass it, and run both ways:
#   --stock AIGKC_EAG_20250114 --estimator assessment
#   --stock AIGKC_EAG_20250114
# Values are those of golden-king.yaml unless marked. docs/validation/studies/skipping-the-refit.md compares the results.
format: 1
name: golden-king-eag
stock: golden-king
replicates: 100
years: 30
burn_in_years: 20
seed: 2020
estimator: shortcut
yardstick: start

scenarios:
  - name: healthy # the stock as it was assessed
    recruitment: &curve # scaled to the assessment's own mean recruitment
      {type: ricker, steepness: 0.729, sigma: 0.274, autocorrelation: 0.455, lag_years: 8}
    shortcut: &errors
      biomass: {sigma: 0.214, autocorrelation: 0.7}
      abundance: {sigma: 0.216, autocorrelation: 0.7}
      enters: status
    cpue: &cpue {average: 31.7, crab_kg: 1.95} # today's stock gives that average
  - name: overfished
    recruitment: *curve
    shortcut: *errors
    cpue: *cpue
    # TUNED to leave half of MMB35. A refit sees these catches, as it would not see a stock that was scaled down.
    fishery: {fixed_catch_kt: {2024: 4, 2025: 3.4, 2026: 2.8}}

rules:
  - {name: HR0, type: abundance_ramp, parameters: {highest_rate: 0}}
  - {name: HR10, type: abundance_ramp, parameters: {highest_rate: 0.1, cap_share: 0.25}, limits: {abc_cap: retained}}
  - {name: HR15, type: abundance_ramp, parameters: {highest_rate: 0.15, cap_share: 0.25}, limits: {abc_cap: retained}}
  - {name: HR15U, type: abundance_ramp, parameters: {highest_rate: 0.15}, limits: {abc_cap: retained}}
  - {name: HR30, type: abundance_ramp, parameters: {highest_rate: 0.3, cap_share: 0.25}, limits: {abc_cap: retained}}

metrics:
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
