# Figures printed in Slotnick (2013). Its Tables 4 to 6 are in published-tests.csv.
rSquared: 0.74
convergenceBound: 2.1038e-08
coefficients: # Table 2
  intercept: {value: 12.556811, t: 1062.5}
  a: {value: 0.1139498, t: 273.36}
  B: {value: 0.540971, t: 1362.8}
  T: {value: -0.014589, t: -352.2}
  alpha: {value: 0.5995489, t: 51.25}
  gamma: {value: -1.463842, t: -125.1}
  xi: {value: -22.46366, t: -2089}
  T*alpha: {value: 0.0032045, t: 16.14}
  T*gamma: {value: 0.0058725, t: 29.57}
  T*xi: {value: -0.047702, t: -261.2}
heuristics: # Table 3
  odp: {averageDeviation: 4.04, worstDeviation: 27.32, averageWorstDeviation: 11.49, timeShare: 34}
  bdp: {averageDeviation: 0.16, worstDeviation: 25.65, averageWorstDeviation: 2.01, timeShare: 43}
  tdp: {averageDeviation: 0.28, worstDeviation: 10.09, averageWorstDeviation: 1.37, timeShare: 66}
