# Bristol Bay red king crab: how do the state's rule and two others fare if recruitment stays low and surveys are lost?
# docs/learn/bristol-bay.md says where to get the folder, and reads the results.
format: 1
name: bristol-bay
stock: bbrkc-2024
replicates: 30
years: 20
estimator: survey_and_assessment
yardstick: start # BMSY stays at that of 2024, and does not sink with the stock
rule_in_force: state

management:
  legal_size_mm: 135

scenarios:
  - {name: usual} # recruits are drawn from the assessment's, of 1983 to 2022
  - {name: low, recruitment: &low {years: 2013-2022}} # the last ten of those years
  - name: low and lost
    recruitment: *low
    sampling: {skips: {probability: 0.5}} # ASSUMED: a hard test, since the history lacks only 2020

rules:
  - name: state # 5 AAC 34.816, as the state's assessment reports describe it. It reads the survey
    type: spawner_steps
    parameters:
      steps:
        - {from_kt: 14.5 million lb, rate: 0.1}
        - {from_kt: 34.75 million lb, rate: 0.125}
        - {from_kt: 55 million lb, rate: 0.15}
      least_females_millions: 8.4
      cap_share: 0.5
      mating_ratio: 3 # ASSUMED for males of every size
  - {name: ABC, type: abc, estimates_from: assessment}
  - {name: ramp, type: ramp, parameters: {highest_rate: 0.15}, estimates_from: assessment} # the rate is ASSUMED

metrics:
  shown: [mean_catch_kt, p_closure, tac_aav, mmb_over_bmsy, p_overfished, p_catch_above_ofl]
