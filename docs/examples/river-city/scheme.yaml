# An invented city with a river, a ring road and two cordons. docs/twin.md describes it.
name: river-city
currency: EUR
cordons:
  - name: centre
    polygon: centre.geojson
    threshold: 17000
  - name: harbour
    polygon: harbour.geojson
    threshold: 7000
method:
  name: pc
  first_toll: 1.00
  tolerance: 0.01
rules:
  increment: 0.05
  max_toll: 15
twin:
  network: link.csv
  nodes: node.csv
  trips: demand.csv
  length_unit: kilometres
  speed_unit: kph
  time_unit: minutes
  value_of_time: 15
  classes:
    - {name: commuters, share: 0.6}
    - {name: errands, share: 0.25, value_of_time: 9}
    - {name: business, share: 0.15, value_of_time: 40}
  route_choice: logit
  theta: 0.6
  precision: 1e-6
  demand_sensitivity: 0.015   # each minute's worth of extra cost deters 1.5% of a pair's trips
