name: released
stock: small.yaml
replicates: 2
years: 3
seed: 5
scenarios: [{name: base}, {name: deadlier, natural_mortality: [{per_year: 0.4}]}]
rules:
  - {name: A, type: ramp, parameters: {highest_rate: 0.2}}
  - {name: B, type: msy_catch}
