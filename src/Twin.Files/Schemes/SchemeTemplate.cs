namespace Twin.Files.Schemes;

/// <summary>A commented scheme to start from. It is valid as it stands, and with any of its keys uncommented.</summary>
public static class SchemeTemplate
{
    /// <param name="name">A valid campaign name.</param>
    public static string For(string name) => $$"""
        # A Twin scheme. Lines that start with # are comments; docs/scheme.md lists every key.

        name: "{{name}}"
        currency: USD
        time_zone: UTC                  # the city's own, such as America/New_York or Europe/Berlin

        cordons:
          - name: centre
            entries: ["5", "6", "7"]    # its inbound counting sites, named as in your count files
            threshold: 6000             # the inflow to hold, in vehicles an hour
            # hours: 16:00-19:00        # its own time band, in place of counting.hours

        # How the next toll is chosen.
        method:
          name: pc                      # pc (predictor-corrector) or fit (response fitting, usually fewer trials)
          first_toll: 1.00              # size of the first move: a rough guess at the toll
          tolerance: 0.02               # done when the inflow is within this share of the threshold
          max_trials: 40
          # start: {centre: 0}          # the tolls in force today

        # What may be levied, and how soon.
        rules:
          increment: 0.01               # tolls are multiples of this
          # max_toll: 15
          # max_change: 3               # the largest move from one trial to the next
          # notice_days: 7              # from announcing a toll to its first day
          # late_levies: refuse         # a first day in the past, which has had no notice; accept it to load past trials
          # approvals: 1                # people, other than whoever opens the campaign, who must approve each trial

        # Which readings count toward a trial.
        counting:
          hours: 07:00-10:00
          days: [mon, tue, wed, thu, fri]
          # settling_days: 7            # days at the start of each trial that do not count, while drivers adjust
          # counted_days: 10            # the fewest usable days that close a trial
          # min_coverage: 0.8           # a day is left out if working detectors saw less of its traffic
          # exclude: [2027-01-18]       # holidays
          # class_weights: {truck: 2}

        # A simulated city, to try tolls on. A live campaign needs none. See docs/twin.md.
        # twin:
        #   network: link.csv           # a link table or a TNTP file, found from this file's folder
        #   trips: demand.csv           # vehicles an hour
        #   time_unit: minutes
        #   value_of_time: 15           # money an hour
        #   route_choice: logit         # probit, logit or deterministic
        #   theta: 0.5                  # logit dispersion, per time unit

        """;
}
