# The study of Shipley (2020) as its text describes it: resampled recruits, noisy data and corrected rules.
# tanner-2020.yaml is the same study as its program ran. For the real data, pass the assessment's folder with --stock.
format: 1
name: tanner
stock: tanner
replicates: 100
years: 100
burn_in_years: 10
seed: 2020
estimator: assessment
yardstick: history # the true B35 rests on all recruits so far

scenarios:
  - name: base
    recruitment: {type: resample, years: 1974-2017}
    sampling:
      precision: # Table 4 of the thesis
        - {sample_size: 100}
        - {kind: captured, cv: 0.2}
        - {kind: retained, cv: 0.05}
        - {kind: index, sex: male, cv: 0.0911}
        - {kind: index, sex: female, maturity: mature, cv: 0.2006}

management:
  legal_size_mm: 127
  average_years: 1982-2017

rules:
  - {name: HCR1, type: ramp, parameters: {driver: female, highest_rate: 0.2, cap_share: 0.5}}
  - {name: HCR2_1, type: ramp, parameters: {highest_rate: 0.1, cap_share: 0.5}}
  - {name: HCR2_2, type: ramp, parameters: {highest_rate: 0.15, cap_share: 0.5}}
  - {name: HCR2_3, type: ramp, parameters: {highest_rate: 0.2, cap_share: 0.5}}
  - {name: HCR2_4, type: ramp, parameters: {highest_rate: 0.225, cap_share: 0.5}}
  - {name: HCR3, type: abc, parameters: {portion: legal_males}}
  - {name: HCR4_1, type: female_dimmer, parameters: {lowest_rate: 0.05, highest_rate: 0.2, cap_share: 0.5}}
  - {name: HCR4_2, type: female_dimmer, parameters: {lowest_rate: 0.1, highest_rate: 0.2, cap_share: 0.5}}
  - {name: HCR4_3, type: female_dimmer, parameters: {lowest_rate: 0.1, highest_rate: 0.225, cap_share: 0.5}}
  - {name: HCR4_4, type: female_dimmer, parameters: {lowest_rate: 0.1, highest_rate: 0.225, cap_share: 0.3}}
  - name: HCR5
    type: female_steps
    parameters:
      steps: [{from: 0.3, rate: 0.1}, {from: 0.5, rate: 0.15}, {from: 0.7, rate: 0.2}]
      cap_share: 0.5
  - {name: HCR6_3, type: legal_share, parameters: {share: 0.3}}
  - {name: HCR6_4, type: legal_share, parameters: {share: 0.4}}
  - {name: HCR6_5, type: legal_share, parameters: {share: 0.5}}
  # The thesis prints max(male ratio, 1); this reads it as min, so that the TAC falls with the stock.
  - {name: HCR7, type: msy_catch, parameters: {male_scaling: at_most_one}}
