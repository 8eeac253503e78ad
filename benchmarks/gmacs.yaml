# The study behind `benchmarks/run gmacs FOLDER`, which names the stock.
name: gmacs-benchmark
stock: tanner
replicates: 100
years: 50
burn_in_years: 0
estimator: assessment
check_refits: 0.004
scenarios:
  - {name: noisy}
  - {name: exact, sampling: {noise: false}}
rules:
  - {name: closing, type: formula, parameters: {tac_kt: "if(status < 0.9, 0, abc_retained_kt)"}}
