# The two example services beside a built-in rule. docs/tasks/rule-services.md shows how to run it.
name: outside-rules
stock: tanner
replicates: 10
years: 20
estimator: perfect
rules:
  - {name: built-in, type: ramp, parameters: {highest_rate: 0.2, cap_share: 0.5}}
  - {name: python, type: python_ramp, parameters: {highest_rate: 0.2, cap_share: 0.5}}
  - {name: java, type: steady_share, parameters: {share: 0.3, most_change: 0.15}}
