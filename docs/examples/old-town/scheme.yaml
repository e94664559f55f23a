# An invented town. Its count files are generated, with the faults that real ones have.
name: old-town
currency: EUR
time_zone: Europe/Berlin
cordons:
  - name: centre
    entries: [north-gate, river-bridge, station-road]
    threshold: 2400
method:
  first_toll: 2.00
  tolerance: 0.03
rules:
  increment: 0.10
  max_toll: 8
  approvals: 1
counting:
  settling_days: 7
  counted_days: 8
