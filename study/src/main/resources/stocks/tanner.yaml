# Eastern Bering Sea Tanner crab, as assessed in 2018, with a SIMULATED history.
#
# Parameter values are those of Shipley (2020), Table AB.1, which prints two decimals. What that table lacks (bounds,
# phases, priors, effort, weights, sampling years and a few values) is taken from the assessment itself: scenario
# 2018AM17 of TCSAM02, by W. Stockhausen. The past data are not observations. They are what these parameters predict
# for the years that were really sampled, with no noise, at the precision of each series' last real sample.
# docs/reference/stock-keys.md explains every key, and docs/tasks/public-assessments.md how to get the real data.
format: 1
name: tanner
first_year: 1948
assessment_year: 2018
size_edges_mm: [24.5, 29.5, 34.5, 39.5, 44.5, 49.5, 54.5, 59.5, 64.5, 69.5, 74.5, 79.5, 84.5, 89.5, 94.5, 99.5, 104.5,
  109.5, 114.5, 119.5, 124.5, 129.5, 134.5, 139.5, 144.5, 149.5, 154.5, 159.5, 164.5, 169.5, 174.5, 179.5, 184.5]
timing: {fishery: 0.625, mating: 0.625}
reference_points: {recruitment_from: 1981, rate_average: tcsam02}

weights:
  - {sex: male, power: [0.00027, 3.022134]}
  - {sex: female, maturity: immature, power: [0.000562, 2.816928]}
  - {sex: female, maturity: mature, power: [0.000441, 2.898686]}

recruitment:
  - {years: 1948-1973, log_millions: [log_recruits_early, recruit_deviations_early], size_mean_mm: 11.5, size_scale_mm: 4}
  - {years: 1974-, log_millions: [log_recruits, recruit_deviations], size_mean_mm: 11.5, size_scale_mm: 4}

natural_mortality:
  - {maturity: immature, per_year: [0.23, m_immature]}
  - {sex: male, maturity: mature, per_year: [0.23, m_mature_males]}
  - {sex: female, maturity: mature, per_year: [0.23, m_mature_females]}
  - {years: 1980-1984, sex: male, maturity: mature, per_year: [0.23, m_mature_males, m_mature_males_1980s]}
  - {years: 1980-1984, sex: female, maturity: mature, per_year: [0.23, m_mature_females, m_mature_females_1980s]}

growth:
  - {sex: male, small_mm: 25, mean_at_small_mm: male_size_after_25, large_mm: 125, mean_at_large_mm: male_size_after_125,
     scale_mm: growth_scale, guard: &guard {extra_sizes_mm: [10, 185], margin_mm: 1, weight: 10000}}
  - {sex: female, small_mm: 25, mean_at_small_mm: female_size_after_25, large_mm: 100,
     mean_at_large_mm: female_size_after_100, scale_mm: growth_scale, guard: *guard}

maturity:
  - {sex: male, logits: male_maturity_logits}
  - {sex: female, logits: female_maturity_logits}

fleets:
  - name: TCF # the directed pot fishery
    periods:
      - {years: 1948-1964, sex: male, log_rate: [-3],
         selectivity: tcf_males_1948, handling_mortality: 0.321, retention: retention_1948}
      - {years: "1965-1984, 1987-1990", sex: male, log_rate: [tcf_log_rate, tcf_deviations],
         selectivity: tcf_males_1948, handling_mortality: 0.321, retention: retention_1948, max_retention: max_retention_1965}
      - {years: 1991-1996, sex: male, log_rate: [tcf_log_rate, tcf_deviations],
         selectivity: tcf_males_1948, handling_mortality: 0.321, retention: retention_1991, max_retention: max_retention_1965}
      - {years: 2005-2009, sex: male, log_rate: [tcf_log_rate, tcf_deviations],
         selectivity: tcf_males_2005, handling_mortality: 0.321, retention: retention_2005, max_retention: max_retention_2005}
      - {years: "2013-2015, 2017", sex: male, log_rate: [tcf_log_rate, tcf_deviations],
         selectivity: tcf_males_2005, handling_mortality: 0.321, retention: retention_2013, max_retention: max_retention_2013}
      - {years: 1948-1964, sex: female, log_rate: [-3, tcf_female_offset],
         selectivity: tcf_females, handling_mortality: 0.321}
      - {years: "1965-1984, 1987-1996, 2005-2009, 2013-2015, 2017", sex: female, log_rate: [tcf_log_rate, tcf_deviations, tcf_female_offset],
         selectivity: tcf_females, handling_mortality: 0.321}

  - name: SCF # bycatch in the snow crab pot fishery
    effort: {1978: 190.746, 1979: 255.102, 1980: 435.742, 1981: 469.091, 1982: 287.127, 1983: 173.591, 1984: 370.082,
      1985: 542.346, 1986: 616.113, 1987: 747.395, 1988: 665.242, 1989: 912.718, 1990: 1382.91, 1991: 1278.5,
      1992: 969.209, 1993: 716.524, 1994: 507.603, 1995: 520.685, 1996: 754.14, 1997: 930.794, 1998: 945.533,
      1999: 182.634, 2000: 191.2, 2001: 326.977, 2002: 153.862, 2003: 123.709, 2004: 75.095, 2005: 117.375,
      2006: 86.288, 2007: 140.857, 2008: 163.537, 2009: 136.477, 2010: 147.244, 2011: 270.602, 2012: 225.489,
      2013: 225.245, 2014: 279.183, 2015: 199.133, 2016: 118.548, 2017: 118.034}
    periods:
      - {years: 1948-1977, sex: male, log_rate: [-4.61],
         selectivity: scf_males_1948, handling_mortality: 0.321}
      - {years: 1978-1991, sex: male, effort_calibration: 1992-2017,
         selectivity: scf_males_1948, handling_mortality: 0.321}
      - {years: 1992-1996, sex: male, log_rate: [scf_log_rate, scf_deviations],
         selectivity: scf_males_1948, handling_mortality: 0.321}
      - {years: 1997-2004, sex: male, log_rate: [scf_log_rate, scf_deviations],
         selectivity: scf_males_1997, handling_mortality: 0.321}
      - {years: 2005-, sex: male, log_rate: [scf_log_rate, scf_deviations],
         selectivity: scf_males_2005, handling_mortality: 0.321}
      - {years: 1948-1977, sex: female, log_rate: [-4.61, scf_female_offset],
         selectivity: scf_females_1948, handling_mortality: 0.321}
      - {years: 1978-1991, sex: female, effort_calibration: 1992-2017,
         selectivity: scf_females_1948, handling_mortality: 0.321}
      - {years: 1992-1996, sex: female, log_rate: [scf_log_rate, scf_deviations, scf_female_offset],
         selectivity: scf_females_1948, handling_mortality: 0.321}
      - {years: 1997-2004, sex: female, log_rate: [scf_log_rate, scf_deviations, scf_female_offset],
         selectivity: scf_females_1997, handling_mortality: 0.321}
      - {years: 2005-, sex: female, log_rate: [scf_log_rate, scf_deviations, scf_female_offset],
         selectivity: scf_females_2005, handling_mortality: 0.321}

  - name: GTF # bycatch in the groundfish fisheries
    periods:
      - {years: 1948-1986, sex: male, log_rate: [gtf_log_rate, gtf_deviations],
         selectivity: gtf_males_1948, handling_mortality: 0.8}
      - {years: 1987-1996, sex: male, log_rate: [gtf_log_rate, gtf_deviations],
         selectivity: gtf_males_1987, handling_mortality: 0.8}
      - {years: 1997-, sex: male, log_rate: [gtf_log_rate, gtf_deviations],
         selectivity: gtf_males_1997, handling_mortality: 0.8}
      - {years: 1948-1986, sex: female, log_rate: [gtf_log_rate, gtf_deviations, gtf_female_offset],
         selectivity: gtf_females_1948, handling_mortality: 0.8}
      - {years: 1987-1996, sex: female, log_rate: [gtf_log_rate, gtf_deviations, gtf_female_offset],
         selectivity: gtf_females_1987, handling_mortality: 0.8}
      - {years: 1997-, sex: female, log_rate: [gtf_log_rate, gtf_deviations, gtf_female_offset],
         selectivity: gtf_females_1997, handling_mortality: 0.8}

  - name: RKF # bycatch in the Bristol Bay red king crab pot fishery
    effort: {1953: 30.083, 1954: 17.122, 1955: 28.045, 1956: 41.629, 1957: 23.659, 1958: 27.932, 1959: 22.187,
      1960: 26.347, 1961: 72.646, 1962: 123.643, 1963: 181.799, 1964: 180.809, 1965: 127.973, 1966: 129.306,
      1967: 135.283, 1968: 184.666, 1969: 175.374, 1970: 168.059, 1971: 126.305, 1972: 208.469, 1973: 194.095,
      1974: 212.915, 1975: 205.096, 1976: 321.01, 1977: 451.273, 1978: 406.165, 1979: 315.226, 1980: 567.292,
      1981: 536.646, 1982: 140.492, 1983: 0, 1984: 107.406, 1985: 84.443, 1986: 175.753, 1987: 220.971, 1988: 146.179,
      1989: 205.528, 1990: 262.761, 1991: 227.555, 1992: 206.815, 1993: 254.389, 1994: 0, 1995: 0, 1996: 77.081,
      1997: 91.085, 1998: 145.689, 1999: 151.212, 2000: 104.056, 2001: 66.947, 2002: 72.514, 2003: 134.515,
      2004: 97.621, 2005: 116.32, 2006: 72.404, 2007: 113.948, 2008: 139.937, 2009: 118.521, 2010: 131.627,
      2011: 45.166, 2012: 38.159, 2013: 45.927, 2014: 57.725, 2015: 48.665, 2016: 33.165, 2017: 48.242}
    periods:
      - {years: 1948-1952, sex: male, log_rate: [-3.91],
         selectivity: rkf_males_1948, handling_mortality: 0.321}
      - {years: 1953-1991, sex: male, effort_calibration: 1992-2017,
         selectivity: rkf_males_1948, handling_mortality: 0.321}
      - {years: "1992-1993, 1996", sex: male, log_rate: [rkf_log_rate, rkf_deviations],
         selectivity: rkf_males_1948, handling_mortality: 0.321}
      - {years: 1997-2004, sex: male, log_rate: [rkf_log_rate, rkf_deviations],
         selectivity: rkf_males_1997, handling_mortality: 0.321}
      - {years: 2005-, sex: male, log_rate: [rkf_log_rate, rkf_deviations],
         selectivity: rkf_males_2005, handling_mortality: 0.321}
      - {years: 1948-1952, sex: female, log_rate: [-3.91, rkf_female_offset],
         selectivity: rkf_females_1948, handling_mortality: 0.321}
      - {years: 1953-1991, sex: female, effort_calibration: 1992-2017,
         selectivity: rkf_females_1948, handling_mortality: 0.321}
      - {years: "1992-1993, 1996", sex: female, log_rate: [rkf_log_rate, rkf_deviations, rkf_female_offset],
         selectivity: rkf_females_1948, handling_mortality: 0.321}
      - {years: 1997-2004, sex: female, log_rate: [rkf_log_rate, rkf_deviations, rkf_female_offset],
         selectivity: rkf_females_1997, handling_mortality: 0.321}
      - {years: 2005-, sex: female, log_rate: [rkf_log_rate, rkf_deviations, rkf_female_offset],
         selectivity: rkf_females_2005, handling_mortality: 0.321}

surveys:
  - name: NMFS
    periods:
      - {years: 1975-1981, sex: male, catchability: q_males_1975, selectivity: survey_males_1975}
      - {years: 1982-, sex: male, catchability: q_males_1982, selectivity: survey_males_1982}
      - {years: 1975-1981, sex: female, catchability: q_females_1975, selectivity: survey_females_1975}
      - {years: 1982-, sex: female, catchability: q_females_1982, selectivity: survey_females_1982}

data:
  totals:
    - {source: NMFS, kind: index, crab: {sex: male, maturity: mature}, likelihood: lognormal, weight: 1,
       simulate: {years: "1975-2018", cv: 0.104}}
    - {source: NMFS, kind: index, crab: {sex: female, maturity: mature}, likelihood: lognormal, weight: 1,
       simulate: {years: "1975-2018", cv: 0.203}}
    - {source: TCF, kind: retained, crab: {sex: male}, likelihood: squares, weight: 20,
       simulate: {years: "1965-1984, 1987-1996, 2005-2009, 2013-2015, 2017", cv: 0.05}}
    - {source: TCF, kind: captured, crab: {sex: male}, likelihood: squares, weight: 20,
       simulate: {years: "1992-1996, 2005-2009, 2013-2015, 2017", cv: 0.2}}
    - {source: TCF, kind: captured, crab: {sex: female}, likelihood: squares, weight: 20,
       simulate: {years: "1992-1996, 2005-2009, 2013-2015, 2017", cv: 0.2}}
    - {source: SCF, kind: captured, crab: {sex: male}, likelihood: squares, weight: 20,
       simulate: {years: "1992-2017", cv: 0.2}}
    - {source: SCF, kind: captured, crab: {sex: female}, likelihood: squares, weight: 20,
       simulate: {years: "1992-2017", cv: 0.2}}
    - {source: RKF, kind: captured, crab: {sex: male}, likelihood: squares, weight: 20,
       simulate: {years: "1992-1993, 1996-2017", cv: 0.2}}
    - {source: RKF, kind: captured, crab: {sex: female}, likelihood: squares, weight: 20,
       simulate: {years: "1992-1993, 1996-2017", cv: 0.2}}
    - {source: GTF, kind: captured, crab: {}, likelihood: squares, weight: 20,
       simulate: {years: "1973-2017", cv: 0.2}}
  sizes:
    - {source: NMFS, kind: index, parts: [{sex: male, maturity: immature}, {sex: male, maturity: mature},
         {sex: female, maturity: immature}, {sex: female, maturity: mature}],
       simulate: {years: "1975-2018", sample_size: 200}}
    - {source: TCF, kind: retained, parts: [{sex: male}],
       simulate: {years: "1980-1984, 1988-1996, 2005-2009, 2013-2015, 2017", sample_size: 25.5}}
    - {source: TCF, kind: captured, parts: [{sex: male}],
       simulate: {years: "1991-1996, 2005-2009, 2013-2015, 2017", sample_size: 138.04}}
    - {source: TCF, kind: captured, parts: [{sex: female, labelled_shell: new}],
       simulate: {years: "1991-1996, 2005-2009, 2013-2015, 2017", sample_size: 12.65}}
    - {source: SCF, kind: captured, parts: [{sex: male}],
       simulate: {years: "1992-2017", sample_size: 41.14}}
    - {source: SCF, kind: captured, parts: [{sex: female}],
       simulate: {years: "1992-2017", sample_size: 0.8}}
    - {source: RKF, kind: captured, parts: [{sex: male}],
       simulate: {years: "1992-1993, 1996-2017", sample_size: 27.79}}
    - {source: RKF, kind: captured, parts: [{sex: female}],
       simulate: {years: "1992-1993, 1996-2017", sample_size: 0.63}}
    - {source: GTF, kind: captured, parts: [{sex: male}, {sex: female}],
       simulate: {years: "1973-2017", sample_size: 98.61}}
  growth:
    - {sex: male, simulate: {year: 2016, count: 68, from_mm: 24, to_mm: 103}}
    - {sex: female, simulate: {year: 2016, count: 57, from_mm: 21, to_mm: 86}}

curves:
  survey_males_1975:
    shape: logistic_span
    inputs: [survey_males_1975_size50, survey_males_1975_span]
    one_at_mm: 182
  survey_males_1982:
    shape: logistic_span
    inputs: [survey_males_1982_size50, survey_males_1982_span]
    one_at_mm: 182
  survey_females_1975:
    shape: logistic_span
    inputs: [survey_females_1975_size50, survey_females_1975_span]
    one_at_mm: 182
  survey_females_1982:
    shape: logistic_span
    inputs: [survey_females_1982_size50, survey_females_1982_span]
    one_at_mm: 182
  retention_1948:
    shape: logistic
    inputs: [retention_1948_size50, retention_1948_slope]
    one_at_mm: 182
  retention_1991:
    shape: logistic
    inputs: [retention_1991_size50, retention_1991_slope]
    one_at_mm: 182
  retention_2005:
    shape: logistic
    inputs: [retention_2005_size50, retention_2005_slope]
    one_at_mm: 182
  retention_2013:
    shape: logistic
    inputs: [retention_2013_size50, retention_2013_slope]
    one_at_mm: 182
  tcf_males_1948:
    shape: logistic_log_size
    inputs: [[tcf_males_log_size50, tcf_males_size_deviations], tcf_males_1948_slope]
    one_at_mm: 182
  tcf_males_2005:
    shape: logistic_log_size
    inputs: [[tcf_males_log_size50, tcf_males_size_deviations], tcf_males_2005_slope]
    one_at_mm: 182
  tcf_females:
    shape: logistic
    inputs: [tcf_females_size50, tcf_females_slope]
    one_at_mm: 182
  scf_males_1948:
    shape: double_logistic
    inputs: [scf_males_1948_size50, scf_males_1948_slope, scf_males_1948_log_width, scf_males_1948_fall]
  scf_males_1997:
    shape: double_logistic
    inputs: [scf_males_1997_size50, scf_males_1997_slope, scf_males_1997_log_width, scf_males_1997_fall]
  scf_males_2005:
    shape: double_logistic
    inputs: [scf_males_2005_size50, scf_males_2005_slope, scf_males_2005_log_width, scf_males_2005_fall]
  scf_females_1948:
    shape: logistic
    inputs: [scf_females_1948_size50, scf_females_1948_slope]
    one_at_mm: 182
  scf_females_1997:
    shape: logistic
    inputs: [scf_females_1997_size50, scf_females_1997_slope]
    one_at_mm: 182
  scf_females_2005:
    shape: logistic
    inputs: [scf_females_2005_size50, scf_females_2005_slope]
    one_at_mm: 182
  gtf_males_1948:
    shape: logistic
    inputs: [gtf_males_1948_size50, gtf_males_1948_slope]
    one_at_mm: 182
  gtf_males_1987:
    shape: logistic
    inputs: [gtf_males_1987_size50, gtf_males_1987_slope]
    one_at_mm: 182
  gtf_males_1997:
    shape: logistic
    inputs: [gtf_males_1997_size50, gtf_males_1997_slope]
    one_at_mm: 182
  gtf_females_1948:
    shape: logistic
    inputs: [gtf_females_1948_size50, gtf_females_1948_slope]
    one_at_mm: 182
  gtf_females_1987:
    shape: logistic
    inputs: [gtf_females_1987_size50, gtf_females_1987_slope]
    one_at_mm: 182
  gtf_females_1997:
    shape: logistic
    inputs: [gtf_females_1997_size50, gtf_females_1997_slope]
    one_at_mm: 182
  rkf_males_1948:
    shape: logistic_log_span
    inputs: [rkf_males_1948_size95, rkf_males_1948_log_span]
    one_at_mm: 182
  rkf_males_1997:
    shape: logistic_log_span
    inputs: [rkf_males_1997_size95, rkf_males_1997_log_span]
    one_at_mm: 182
  rkf_males_2005:
    shape: logistic_log_span
    inputs: [rkf_males_2005_size95, rkf_males_2005_log_span]
    one_at_mm: 182
  rkf_females_1948:
    shape: logistic_log_span
    inputs: [rkf_females_1948_size95, rkf_females_1948_log_span]
    one_at_mm: 140
  rkf_females_1997:
    shape: logistic_log_span
    inputs: [rkf_females_1997_size95, rkf_females_1997_log_span]
    one_at_mm: 140
  rkf_females_2005:
    shape: logistic_log_span
    inputs: [rkf_females_2005_size95, rkf_females_2005_log_span]
    one_at_mm: 140

parameters:
  # Recruitment
  log_recruits_early: {value: 5.66, bounds: [0, 10], phase: 1}
  log_recruits: {value: 5.14, bounds: [0, 10], phase: 1}
  recruit_deviations_early:
    years: 1948-1973
    value: [-1.41, -1.41, -1.41, -1.41, -1.39, -1.37, -1.34, -1.28, -1.19, -1.05, -0.82, -0.44, 0.17, 0.97, 1.63, 1.8,
      1.62, 1.37, 1.21, 1.19, 1.25, 1.23, 1.08, 0.67, 0.25, 0.1]
    bounds: [-10, 10]
    phase: 1
    prior: {sd: 1, weight: 2, random_walk: true, final_zero: true}
    sum_penalty: 10000
  recruit_deviations:
    years: 1974-2017
    value: [1.33, 2, 1.74, 0.91, 0.06, -0.44, 0.06, -0.52, 1.07, 0.87, 1.17, 1.13, 1.13, 0.74, 0, -1.18, -1.4, -1.53,
      -1.53, -1.26, -1, -1.08, -0.01, -0.92, 0.29, -0.37, 0.82, -0.32, 0.78, 0.75, -0.56, -0.83, -1.08, -0.65, 1.22,
      1.08, 0.17, -1.43, -0.45, -0.83, -1.24, -0.89, 0.96, 1.24]
    bounds: [-10, 10]
    phase: 1
    prior: {sd: 1, weight: 0.002, final_zero: true}
    sum_penalty: 10000

  # Multipliers on a natural mortality of 0.23. The thesis prints the two labels for 1980-1984 the wrong way round.
  # CHANGED FROM THE ASSESSMENT: it centres these three priors on 1. Real data pull the estimates to the values here and
  # simulated data do not, so the priors are centred on the values. With the assessment's priors here and on the survey's
  # catchability, a fit to this history would put the OFL a third below the truth.
  m_immature: {value: 1, bounds: [0.2, 2], phase: 4, prior: {mean: 1, sd: 0.05}}
  m_mature_males: {value: 1.15, bounds: [0.1, 1.9], phase: 4, prior: {mean: 1.15, sd: 0.05}}
  m_mature_females: {value: 1.39, bounds: [0.1, 1.9], phase: 4, prior: {mean: 1.39, sd: 0.05}}
  m_mature_males_1980s: {value: 2.59, bounds: [0.1, 10], phase: 4}
  m_mature_females_1980s: {value: 1.31, bounds: [0.1, 10], phase: 4}

  # Growth and maturity
  male_size_after_25: {value: 33.09, bounds: [25, 40], phase: 4}
  female_size_after_25: {value: 34.46, bounds: [25, 40], phase: 4}
  male_size_after_125: {value: 166.96, bounds: [130, 180], phase: 4}
  female_size_after_100: {value: 115.1, bounds: [110, 150], phase: 4}
  growth_scale: {value: 0.81, bounds: [0.5, 1], phase: 5}
  male_maturity_logits:
    value: [-12, -10.85, -9.66, -8.48, -7.31, -6.16, -5.11, -4.49, -4.1, -3.46, -2.93, -2.5, -2.03, -1.44, -0.95,
      -0.68, -0.53, -0.06, 0.56, 1.44, 2.81, 5.06, 7.2, 9.01, 10.5, 11.69, 12.63, 13.36, 13.9, 14.35, 14.69, 15]
    bounds: [-15, 15]
    phase: 4
    smoothness: 1
  female_maturity_logits:
    value: [-15, -13.77, -12.48, -11.09, -9.53, -7.76, -5.75, -3.58, -1.77, -0.43, 0.31, 0.59, 1.28, 2.58, 4.03, 5.52]
    bounds: [-15, 15]
    phase: 4
    smoothness: 2

  # Survey catchability; the thesis prints its logarithm.
  # CHANGED FROM THE ASSESSMENT, for the same reason: it centres both priors on 0.88.
  q_males_1975: {value: 0.5016, bounds: [0.5, 1.001], phase: 5}
  q_males_1982: {value: 0.6376, bounds: [0.2, 2], phase: 5, prior: {mean: 0.6376, sd: 0.05}}
  q_females_1975: {value: 0.5016, bounds: [0.5, 1.001], phase: 5}
  q_females_1982: {value: 0.3985, bounds: [0.2, 1], phase: 5, prior: {mean: 0.3985, sd: 0.05}}

  # Capture rates
  tcf_log_rate: {value: -1.42, bounds: [-15, 15], phase: 1}
  tcf_female_offset: {value: -2.35, bounds: [-5, 5], phase: 1}
  tcf_deviations:
    years: 1965-1984, 1987-1996, 2005-2009, 2013-2015, 2017
    value: [-0.55, -0.77, 0.45, 0.29, 0.47, 0.33, 0.14, -0.03, -0.28, -0.09, 0.13, 0.91, 1.71, 2.04, 2.82, 2.02, 0.21,
      -0.79, -1.8, -0.78, -1.34, -0.53, 0.67, 1.35, 1.35, 2.05, 1.44, 0.93, 0.34, 0.05, -2.09, -1.49, -1.47, -1.83,
      -1.2, -1.82, -0.62, -0.36, -1.86]
    bounds: [-15, 15]
    phase: 1
    prior: {sd: 1, weight: 2, final_zero: true}
    sum_penalty: 10000
  scf_log_rate: {value: -2.86, bounds: [-15, 15], phase: 2}
  scf_female_offset: {value: -1.75, bounds: [-5, 5], phase: 2}
  scf_deviations:
    years: 1992-2017
    value: [1.94, 1.64, 1.24, 1.17, -0.27, 0.78, 1, -0.04, -0.98, -0.83, -0.61, -1.31, -1.65, -0.54, -0.25, -0.14,
      -0.73, -0.5, -0.33, 0.26, -0.39, -0.27, 0.65, 0.42, 0.2, -0.46]
    bounds: [-15, 15]
    phase: 2
    prior: {sd: 1, weight: 1, final_zero: true}
    sum_penalty: 10000
  gtf_log_rate: {value: -4.41, bounds: [-15, 15], phase: 2}
  gtf_female_offset: {value: -0.96, bounds: [-5, 5], phase: 2}
  gtf_deviations:
    years: 1973-2017
    value: [1.31, 1.7, 0.86, 0.32, 0.01, -0.25, 0.37, -0.01, -0.2, -0.97, -0.42, -0.2, -0.62, -0.46, -0.66, -1.07,
      -0.87, -0.53, 0.57, 0.87, 0.7, 1.17, 1.15, 1.44, 1.42, 1.19, 0.74, 0.82, 1.13, 0.46, -0.16, 0, -0.25, -0.23,
      -0.34, -0.59, -0.78, -0.9, -0.91, -1.07, -0.94, -0.91, -0.95, -0.89, -1.02]
    bounds: [-15, 15]
    phase: 2
    prior: {sd: 1, weight: 1, final_zero: true}
    sum_penalty: 10000
  rkf_log_rate: {value: -4.01, bounds: [-15, 15], phase: 2}
  rkf_female_offset: {value: -0.83, bounds: [-5, 5], phase: 2}
  rkf_deviations:
    years: 1992-1993, 1996-2017
    value: [0.84, 2.22, -0.04, 0.01, -0.01, -0.03, -0.04, -0.05, -0.06, -0.08, -0.13, -0.16, -0.22, -0.23, -0.13,
      -0.24, -0.28, -0.24, -0.2, -0.19, -0.14, -0.23, -0.22, -0.17]
    bounds: [-15, 15]
    phase: 2
    prior: {sd: 1, weight: 6, final_zero: true}
    sum_penalty: 10000

  # The top of the retention curve; the thesis prints the logits 15, 2.10 and 4.03
  max_retention_1965: {value: 0.9999997, bounds: [0.5, 0.9999997], phase: 3}
  max_retention_2005: {value: 0.8909, bounds: [0.5, 0.9999997], phase: 3}
  max_retention_2013: {value: 0.9825, bounds: [0.5, 0.9999997], phase: 3}

  # Selectivity and retention. A year in a name is the first to which it applies.
  survey_males_1975_size50: {value: 52.44, bounds: [0, 90], phase: 1}
  survey_males_1975_span: {value: 23.61, bounds: [0, 100], phase: 1}
  survey_males_1982_size50: {value: 34.26, bounds: [0, 69], phase: 1}
  survey_males_1982_span: {value: 75.23, bounds: [0, 100], phase: 1}
  survey_females_1975_size50: {value: 56.41, bounds: [-200, 100], phase: 1}
  survey_females_1975_span: {value: 40.09, bounds: [0, 100], phase: 1}
  survey_females_1982_size50: {value: -35.49, bounds: [-50, 69], phase: 1}
  survey_females_1982_span: {value: 100, bounds: [0, 100], phase: 1}
  retention_1948_size50: {value: 138.04, bounds: [85, 160], phase: 1}
  retention_1948_slope: {value: 0.69, bounds: [0.2, 1], phase: 1}
  retention_1991_size50: {value: 137.48, bounds: [85, 160], phase: 1}
  retention_1991_slope: {value: 0.95, bounds: [0.2, 2], phase: 1}
  retention_2005_size50: {value: 138.7995, bounds: [85, 160], phase: 1}
  retention_2005_slope: {value: 0.86, bounds: [0.2, 2], phase: 1}
  retention_2013_size50: {value: 125.2303, bounds: [85, 160], phase: 1}
  retention_2013_slope: {value: 0.56, bounds: [0.2, 2], phase: 1}
  tcf_males_log_size50: {value: 4.86, bounds: [4, 5], phase: 1}
  tcf_males_size_deviations:
    years: 1991-1996, 2005-2009, 2013-2015, 2017
    value: [0.04, 0.12, 0.11, 0.09, 0, 0.13, -0.08, -0.09, -0.12, 0.02, 0.19, -0.0405, -0.0999, -0.1384, -0.1251]
    bounds: [-0.5, 0.5]
    phase: 2
    sum_penalty: 10000
  tcf_males_1948_slope: {value: 0.12, bounds: [0.05, 0.75], phase: 1}
  tcf_males_2005_slope: {value: 0.16, bounds: [0.1, 0.4], phase: 1}
  tcf_females_size50: {value: 96.44, bounds: [80, 150], phase: 1}
  tcf_females_slope: {value: 0.19, bounds: [0.05, 0.75], phase: 1}
  scf_males_1948_size50: {value: 87.65, bounds: [40, 140], phase: 2}
  scf_males_1948_slope: {value: 0.38, bounds: [0.1, 0.5], phase: 2}
  scf_males_1948_log_width: {value: 3.96, bounds: [2, 4.5], phase: 2}
  scf_males_1948_fall: {value: 0.5, bounds: [0.1, 0.5], phase: 2}
  scf_males_1997_size50: {value: 95.65, bounds: [40, 140], phase: 2}
  scf_males_1997_slope: {value: 0.21, bounds: [0.1, 0.5], phase: 2}
  scf_males_1997_log_width: {value: 3.72, bounds: [2, 4.5], phase: 2}
  scf_males_1997_fall: {value: 0.13, bounds: [0.1, 0.5], phase: 2}
  scf_males_2005_size50: {value: 105.45, bounds: [40, 140], phase: 2}
  scf_males_2005_slope: {value: 0.18, bounds: [0.1, 0.5], phase: 2}
  scf_males_2005_log_width: {value: 3.45, bounds: [2, 4.5], phase: 2}
  scf_males_2005_fall: {value: 0.18, bounds: [0.1, 0.5], phase: 2}
  scf_females_1948_size50: {value: 70.33, bounds: [50, 150], phase: 2}
  scf_females_1948_slope: {value: 0.22, bounds: [0.05, 0.5], phase: 2}
  scf_females_1997_size50: {value: 76.37, bounds: [50, 120], phase: 2}
  scf_females_1997_slope: {value: 0.26, bounds: [0.05, 0.5], phase: 2}
  scf_females_2005_size50: {value: 84.94, bounds: [50, 120], phase: 2}
  scf_females_2005_slope: {value: 0.16, bounds: [0.05, 0.5], phase: 2}
  gtf_males_1948_size50: {value: 55.07, bounds: [40, 120], phase: 2}
  gtf_males_1948_slope: {value: 0.1, bounds: [0.01, 0.5], phase: 2}
  gtf_males_1987_size50: {value: 59.01, bounds: [40, 120], phase: 2}
  gtf_males_1987_slope: {value: 0.06, bounds: [0.01, 0.5], phase: 2}
  gtf_males_1997_size50: {value: 80.71, bounds: [40, 120], phase: 2}
  gtf_males_1997_slope: {value: 0.07, bounds: [0.01, 0.5], phase: 2}
  gtf_females_1948_size50: {value: 41.21, bounds: [40, 120], phase: 2}
  gtf_females_1948_slope: {value: 0.14, bounds: [0.01, 0.5], phase: 2}
  gtf_females_1987_size50: {value: 40, bounds: [40, 250], phase: 2}
  gtf_females_1987_slope: {value: 0.19, bounds: [0.01, 0.5], phase: 2}
  gtf_females_1997_size50: {value: 76.23, bounds: [40, 150], phase: 2}
  gtf_females_1997_slope: {value: 0.07, bounds: [0.01, 0.5], phase: 2}
  rkf_males_1948_size95: {value: 157.7841, bounds: [95, 180], phase: 3}
  rkf_males_1948_log_span: {value: 3.07, bounds: [2.5, 4], phase: 3}
  rkf_males_1997_size95: {value: 180, bounds: [95, 180], phase: 3}
  rkf_males_1997_log_span: {value: 3.55, bounds: [2.5, 4], phase: 3}
  rkf_males_2005_size95: {value: 180, bounds: [95, 180], phase: 3}
  rkf_males_2005_log_span: {value: 3.52, bounds: [2.5, 4], phase: 3}
  rkf_females_1948_size95: {value: 121.8697, bounds: [100, 140], phase: 3}
  rkf_females_1948_log_span: {value: 2.79, bounds: [2.5, 4], phase: 3}
  rkf_females_1997_size95: {value: 122.1027, bounds: [100, 140], phase: 3}
  rkf_females_1997_log_span: {value: 2.86, bounds: [2.5, 4], phase: 3}
  rkf_females_2005_size95: {value: 140, bounds: [100, 140], phase: 3}
  rkf_females_2005_log_span: {value: 2.98, bounds: [2.5, 4], phase: 3}
