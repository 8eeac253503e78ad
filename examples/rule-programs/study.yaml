# One rule three ways: as a formula, in R and in Python. docs/tasks/rule-programs.md shows how to run it.
name: rule-programs
stock: tanner
replicates: 10
years: 20
estimator: shortcut
rules:
  - name: formula
    type: formula
    parameters: {tac_kt: "0.15 * mmb_kt * min(1, mmb_kt / mmb_average_kt)"}
  - {name: R, type: r_ramp, parameters: {rate: 0.15}}
  - {name: Python, type: python_ramp, parameters: {rate: 0.15}}
