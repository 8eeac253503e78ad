# The state's rule for Tanner crab on the survey's own numbers and on the assessment's, with every survey and with some lost.
name: tanner-survey
stock: tanner
replicates: 50
years: 40
burn_in_years: 10
seed: 2020
estimator: survey_and_assessment # the state's TAC from the survey, and the federal OFL from the model

scenarios:
  - name: every survey
  - name: a third lost
    sampling:
      skip_years: 2020 # this one really was cancelled
      skips: {probability: 0.33}

management:
  legal_size_mm: 127
  average_years: 1982-2017

rules: # HCR4_1 of Shipley (2020), the female dimmer
  - {name: survey, type: female_dimmer, parameters: &state {lowest_rate: 0.05, highest_rate: 0.2, cap_share: 0.5}}
  - {name: assessment, type: female_dimmer, parameters: *state, estimates_from: assessment}
