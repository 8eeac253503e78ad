# The snow crab study of Szuwalski and Punt (2013): does a rule that tracks recruitment regimes do better?
# The assessment is refitted each year, on a simulated history. Values are the paper's unless marked, and recruits are
# of both sexes. docs/validation/szuwalski-punt-2013.md compares the results.
format: 1
name: snow
stock: snow
replicates: 65
years: 50
burn_in_years: 10
seed: 2013
estimator: assessment
# The paper's true BMSY follows the mean recruitment of the regime. `prevailing` is the nearest yardstick, but it follows
# the recruits themselves, so it lags and is noisy. snow-regimes.R scores a run against the paper's own BMSY.
yardstick: prevailing
prevailing_years: 10 # the length of the paper's regimes

scenarios:
  - name: status-quo # with no steepness given, it is that which makes FMSY equal F35
    recruitment: {type: beverton_holt, sigma: 0.75}
  - name: regimes
    recruitment:
      type: mean
      sigma: 0.75
      # That the high regime comes first is ASSUMED. Factors of 1 and 0.5 give a fall in catch nearer the paper's.
      regimes: [{years: 10, factor: 1.3333}, {years: 10, factor: 0.6667}]
  # The paper gives sigma, the cap and the form. Its coefficients and climate projections were not found, so the rest is
  # ASSUMED: from the winter Pacific Decadal Oscillation of 1901-2012, and the recruits of the 2016 assessment.
  - name: oscillating
    recruitment:
      type: mean
      mean_millions: 1508
      sigma: 0.41
      most_millions: 6000
      driver:
        sd: 0.87
        autocorrelation: 0.44
        slope: 0.28
        centre: 0.06
        high_phase: {above: 0.44, window_years: 10, millions: 4950, at_kt: 243, power: 0.5, july_females: true}

management:
  old_shell_share: 0.25 # BORROWED from the state's regulation: the paper does not say which legal males are exploitable
  partial_legal_bin: true

# The catch is the lower of the state's TAC and what the federal OFL allows.
rules:
  # The paper prints +0.35 for the ramp's intercept. The default of -0.35 is what gives the state's regulation.
  - {name: status-quo, type: total_biomass_ramp, parameters: {target_kt: 418, msy_rate: 0.3, cap_share: 0.58}}
  # Both rules take their targets from the present regime. The cut-off length is ASSUMED.
  - name: regime-based
    type: total_biomass_ramp
    parameters: {msy_proxy: f35, cap_share: 0.58} # F35 itself stands in for the state's FMSY of 0.3
    federal: {regimes: {length_years: 10, level: 0.1}}

metrics:
  shown: [median_catch_kt, catch_cv, mmb_over_bmsy, p_overfished, p_catch_above_ofl, mare_bmsy, mmre_bmsy, mare_ofl,
    mmre_ofl, mmre_fmsy, p_overfished_false_alarm, p_overfished_missed]
