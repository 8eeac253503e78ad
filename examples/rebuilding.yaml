# The rebuilding analysis of the crab tier system review (section 5.2.7): red king crab from a quarter of BMSY, with the
# whole OFL taken each year. Each list of values makes a family of rules. docs/validation/tier-system-review.md compares the results.
format: 1
name: rebuilding
stock: red-king
replicates: 100
years: 100
estimator: perfect
yardstick: start # the review keeps BMSY fixed

# The review rebuilds to the ESB at each curve's own MSY, whatever the rule. It works per recruit, so the scale is free.
# We make that ESB 23.6 kt, which is Tier 4's BMSY for this stock, so that every rule has the same target.
management:
  federal: {system: review, recruits_millions: 23.087} # B50 is 23.6 kt

# Two curves of low productivity. The review's "steepness" is a label for tau, and is not ours. It does not say how it
# depletes the stock, so both starts are ASSUMED.
scenarios:
  - name: ricker # the review's 0.62, or tau 0.21; MSY is at 0.474 of the unfished ESB
    start: &long {status: 0.25} # the parents of the next recruits were as scarce
    recruitment: &ricker {type: ricker, steepness: 0.697, unfished_millions: 24.36, sigma: 0.7, autocorrelation: 0.5}
  - name: beverton-holt # the review's 0.51, or tau 0.3; MSY is at 0.530 of the unfished ESB
    start: *long
    recruitment: &holt {type: beverton_holt, steepness: 0.4545, unfished_millions: 21.76, sigma: 0.7, autocorrelation: 0.5}
  - name: ricker-sudden
    start: &sudden {status: 0.25, scale_past: false} # those parents were plentiful
    recruitment: *ricker
  - name: beverton-holt-sudden
    start: *sudden
    recruitment: *holt

# The true OFL is that of F50 with an alpha of 0.1 and a beta of 0.25, so a bolder rule exceeds it by design.
# The review starts each beta's stock at that beta; here all start at 0.25.
rules:
  - {name: F50, type: formula, parameters: &ofl {tac_kt: ofl_retained_kt}, federal: {alpha: [0, 0.05, 0.1], beta: [0.2, 0.25, 0.3]}}
  - {name: Fx, type: formula, parameters: *ofl, federal: {percent: [45, 55, 60]}}
  - {name: tier4, type: formula, parameters: *ofl, federal: {tier: 4, gamma: [0.4, 1, 2, 3]}}

metrics:
  shown: [rebuilding_years, rebuilding_years_low, rebuilding_years_high, rebuilding_years_mean, p_rebuilt_10_years,
    p_rebuilt, generation_years, mean_catch_kt, catch_cv, p_overfished]
