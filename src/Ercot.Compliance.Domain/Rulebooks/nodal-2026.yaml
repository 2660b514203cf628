name: nodal-2026
title: Nodal Protocols Section 8 of 2026-11-06, the rule since 2025-12-05. Some thresholds are unconfirmed.
in-force-from: 2025-12-05
services: [regulation, rrs, nonspin, ecrs]
rules: [energy-deployment, load-response, fast-frequency-response, offline-nonspin, regulation-test, capacity-fixed-times,
  load-portfolio, corrective-action-plans]

parameters:
  provisional-days: { value: 90, unit: days, paragraph: 8.1.1.1(3) }

  gredp-percent: { value: 8, unit: percent, paragraph: 8.1.1.4.1(6)(a), unconfirmed: true }
  gredp-mw: { value: 8, unit: MW, paragraph: 8.1.1.4.1(6)(a), unconfirmed: true }
  clredp-percent: { value: 8, unit: percent, paragraph: 8.1.1.4.1(8)(a), unconfirmed: true }
  clredp-mw: { value: 8, unit: MW, paragraph: 8.1.1.4.1(8)(a), unconfirmed: true }
  irr-gredp-percent: { value: 8, unit: percent, paragraph: 8.1.1.4.1(7)(a), unconfirmed: true }
  esredp-percent: { value: 3, unit: percent, paragraph: 8.1.1.4.1(9)(a), unconfirmed: true }
  esredp-mw: { value: 3, unit: MW, paragraph: 8.1.1.4.1(9)(a), unconfirmed: true }
  energy-month-percent: { value: 85, unit: percent, paragraph: 8.1.1.4.1(6)(a) }
  irr-month-percent: { value: 95, unit: percent, paragraph: 8.1.1.4.1(7)(a) }
  irr-curtailment-mw: { value: 2, unit: MW, paragraph: 8.1.1.4.1(7)(a) }
  eea-failed-intervals: { value: 3, unit: count, paragraph: 8.1.1.4.1(6)(b) }
  band-low: { value: 2.5, unit: percent or MW, paragraph: 8.1.1.4.1(4) }
  band-high: { value: 5, unit: percent or MW, paragraph: 8.1.1.4.1(4) }
  droop-percent: { value: 5, unit: percent, paragraph: 8.1.1.2.1.2(8) }
  combined-cycle-droop-percent: { value: 5.78, unit: percent, paragraph: 8.1.1.4.1(1) }
  deadband-hz: { value: 0.017, unit: Hz, paragraph: Operating Guide 2.2.7(3) }
  mechanical-deadband-hz: { value: 0.034, unit: Hz, paragraph: Operating Guide 2.2.7(3) }
  clr-deadband-hz: { value: 0.036, unit: Hz, paragraph: Operating Guide 2.2.7(3) }
  outage-deviation-hz: { value: 0.05, unit: Hz, paragraph: 8.1.1.4.1(5)(a) }
  outage-minutes: { value: 20, unit: minutes, paragraph: 8.1.1.4.1(5)(a) }
  clr-reserve-minutes: { value: 10, unit: minutes, paragraph: 8.1.1.4.1(8)(c) }
  clr-nonspin-minutes: { value: 30, unit: minutes, paragraph: 8.1.1.4.1(8)(c) }

  test-window-hours: { value: 8, unit: hours, paragraph: 8.1.1.2.1.2(11) }
  load-low-percent: { value: 95, unit: percent, paragraph: 8.1.1.1(8) }
  load-high-percent: { value: 150, unit: percent, paragraph: 8.1.1.1(8) }
  response-test-days: { value: 365, unit: days, paragraph: 8.1.1.1(8) }
  strike-limit: { value: 2, unit: count, paragraph: 8.1.1.1(9) }
  strike-window-days: { value: 365, unit: days, paragraph: 8.1.1.1(9) }
  reapply-months: { value: 6, unit: months, paragraph: 8.1.1.1(9) }
  ffr-low-percent: { value: 95, unit: percent, paragraph: 8.1.1.1(11) }
  ffr-high-percent: { value: 105, unit: percent, paragraph: 8.1.1.1(11) }

  offline-nonspin-minutes: { value: 25, unit: minutes, paragraph: 8.1.1.4.3(3)(a) }
  offline-nonspin-lsl-percent: { value: 90, unit: percent, paragraph: 8.1.1.4.3(3)(a), unconfirmed: true }
  nonspin-month-failures: { value: 1, unit: count, paragraph: 8.1.1.4.3(3) }
  nonspin-month-percent: { value: 5, unit: percent, paragraph: 8.1.1.4.3(3) }
  nonspin-sustained-hours: { value: 4, unit: hours, paragraph: 8.1.1.3.3(2) }

  regulation-test-minutes: { value: 60, unit: minutes, paragraph: 8.1.1.2.1.1(4) }
  regulation-leg-minutes: { value: 2, unit: minutes, paragraph: 8.1.1.2.1.1(4)(b) }
  regulation-full-leg-minutes: { value: 5, unit: minutes, paragraph: 8.1.1.2.1.1(4)(b) }
  regulation-full-leg-percent: { value: 3.5, unit: percent, paragraph: 8.1.1.2.1.1(4)(c)(i) }
  regulation-leg-percent: { value: 5, unit: percent, paragraph: 8.1.1.2.1.1(4)(c)(ii) }
  regulation-storage-leg-percent: { value: 3, unit: percent, paragraph: 8.1.1.2.1.1(4)(c)(iii) and (iv) }

  seasonal-hsl-days: { value: 15, unit: days, paragraph: 8.1.1.2(1) }
  seasonal-hsl-above-mw: { value: 10, unit: MW, paragraph: 8.1.1.2(1) }
  capacity-from-lsl-minutes: { value: 60, unit: minutes, paragraph: 8.1.1.2(2) }
  capacity-from-lsl-percent: { value: 90, unit: percent, paragraph: 8.1.1.2(2) }
  capacity-from-lsl-more-minutes: { value: 20, unit: minutes, paragraph: 8.1.1.2(2) }
  capacity-low-start-percent: { value: 50, unit: percent, paragraph: 8.1.1.2(2) }
  capacity-low-start-minutes: { value: 60, unit: minutes, paragraph: 8.1.1.2(2) }
  capacity-high-start-minutes: { value: 30, unit: minutes, paragraph: 8.1.1.2(2) }
  capacity-hold-minutes: { value: 30, unit: minutes, paragraph: 8.1.1.2(2) }
  capacity-tolerance-mw: { value: 0, unit: MW, paragraph: 8.1.1.2(2) }
  capacity-sample-gap-minutes: { value: 5, unit: minutes, paragraph: 8.1.1.2(2) }
  capacity-form-business-days: { value: 2, unit: days, paragraph: 8.1.1.2(2) }
  capacity-tests-at-once: { value: 2, unit: count, paragraph: 8.1.1.2(3) }
  capacity-retest-business-days: { value: 3, unit: days, paragraph: 8.1.1.2(4) }
  capacity-retests-per-month: { value: 2, unit: count, paragraph: 8.1.1.2(4) }
  load-telemetry-months: { value: 12, unit: months, paragraph: 8.1.1.2(11)(a) }
  load-relay-months: { value: 24, unit: months, paragraph: 8.1.1.2(11)(a) }

paragraphs:
  term: 8.1.1.2.1(1)
  providing-unqualified: 8.1.1.1(1)
  ercot-decision: 8.4(2)
  request: 8.1.1.2.1(2)
  regulation-requalification: 8.1.1.2.1(2)
  rrs-requalification: 8.1.1.2.1(2)
  provisional: 8.1.1.1(3) to (5)
  qse-change: 8.1.1.2(15)
  rrs-test: 8.1.1.2.1.2(11)
  nonspin-test: 8.1.1.2.1.3(7)
  ecrs-test: 8.1.1.2.1.7(8)
  rrs-deployment: 8.1.1.4.2(7)
  nonspin-deployment: 8.1.1.4.3(3)
  ecrs-deployment: 8.1.1.4.4(1)(b)
  gredp: 8.1.1.4.1(6)
  irr-gredp: 8.1.1.4.1(7)
  clredp: 8.1.1.4.1(8)
  esredp: 8.1.1.4.1(9)
  load-test: 8.1.1.1(8)
  load-strikes: 8.1.1.1(9)
  nonspin-load-strikes: 8.1.1.4.3(5)
  ffr: 8.1.1.1(11)
  regulation-test: 8.1.1.2.1.1(4)
  ffr-sustained: 8.1.1.4.2(4)
  governor-test: 8.1.1.2.1.2(9)
  corrective-action-plan: 8.4(1)
  telemetry-validation: 8.1.1.2(11)(b)

readings:
  - paragraph: 8.1.1.4.1(1)
    text: >-
      Telemetry without frequency is scored with no frequency response, and telemetry without status as On-Line. A result
      says how many intervals had no frequency.
  - paragraph: 8.1.1.4.1(1)
    text: >-
      The frequency response is estimated at each sample, and scaled by the declared limits or else the interval's mean
      telemetered ones. If frequency leaves the deadband and there are no limits, the interval is not assessed.
  - paragraph: 8.1.1.4.1(5)
    text: >-
      An interval is left out when any part of it lies in an excluded time, or any of its samples has an excluded status. A
      Forced Outage counts from its recorded instant, and only if its recorded frequency is beyond the limit.
  - paragraph: 8.1.1.4.1(5)(b), (i)
    text: >-
      Emergency Base Points and lost links that are recorded for one Resource hold for every Resource that had the same QSE
      when they began.
  - paragraph: 8.1.1.4.1(5)(h)
    text: >-
      A controllable load's Base Point equals its snapshot when the interval's last Base Point equals its first telemetered
      consumption.
  - paragraph: 8.1.1.4.1(6)
    text: >-
      A month or an alert with intervals that are not assessed gets a verdict only if it would stand whichever way they had
      gone. A month is judged on the intervals that have telemetry; in an alert, those without any count as not assessed.
  - paragraph: 8.1.1.4.1(6)
    text: >-
      A month keeps the thresholds of its first day and the plant type of its last. Its verdict is filed under Regulation,
      whether or not the Resource provides it.
  - paragraph: 8.1.1.4.1(7)(a)
    text: >-
      Wind and solar are curtailed when any sample's Base Point, or without one its set point, is 2 MW or more under its
      telemetered HSL. They also count when any sample is marked not_to_exceed; without that column, no such instruction is
      assumed.
  - paragraph: 8.1.1.4.1(1), (7)
    text: >-
      An IRR Group is the sum of its members that are not Off-Line. An interval is left out when one member's is, and is
      missing when one member has no telemetry for it.
  - paragraph: 8.1.1.4.2(7), 8.1.1.4.3(3)(d)
    text: >-
      Each load is held to the band of 95% to 150%, by its consumption at minute 10 or 30 and its extremes from then until
      the recall. So is the sum of the deployments with one QSE, service and instant, from 2025-12-05. A miss is filed under
      the first load by name. The sum fails its hold only if it must have, whenever each extreme came.
  - paragraph: 8.1.1.4.2(10), 8.1.1.4.3(3)(e)
    text: >-
      A load's instructions overlap when one comes less than five minutes after another's recall, or without a recall its
      minute 10 or 30. Each adds to the floor from when it is due until its recall, and to the ceiling from when it is
      given. Together they are one deployment event, and at most one strike.
  - paragraph: 8.1.1.4.2(4), (7), 8.1.1.4.3(3)
    text: >-
      A response or start that is recalled before it is due passes if it had been delivered, and is otherwise not assessed.
      Without recalled_at, a row of the recalls table within an hour is the recall.
  - paragraph: 8.1.1.4.2(4)
    text: >-
      Fast Frequency Response must not fall under its band from its delivery until 15 minutes after the instruction, or the
      recall. A fall is an incident and no strike.
  - paragraph: 8.1.1.4.4(1)(e)
    text: >-
      This paragraph takes an ECRS load's response as a mean over the Settlement Interval, while (b) sets the band at ten
      minutes. We follow (b).
  - paragraph: 8.1.1.2.1.2(11), 8.1.1.2.1.3(7), 8.1.1.2.1.7(8)
    text: >-
      A load's readings that do not lie wholly inside the agreed eight-hour window are no test, and no strike. An
      unannounced test has no window.
  - paragraph: 8.1.1.1(9)
    text: >-
      A strike is a response under 95% when the time runs out: for RRS and ECRS, 95% of the lesser of award and request. Too
      much, or a response that is not held, is an incident and no strike. A failed test, even without readings, is a strike
      if the load is then fully qualified for that service, RRS or ECRS.
  - paragraph: 8.1.1.1(9)
    text: >-
      A load's RRS and ECRS strikes are counted together and disqualify it from both. One instruction that deploys both is
      one strike. Each service then needs its own passed test, and one plan serves both.
  - paragraph: 8.1.1.1(9), (11)
    text: >-
      Only a test passed six months or more after the disqualification counts. The Resource qualifies at the later of that
      test and its corrective action plan, and its strikes are then cleared.
      A strike between the test and the plan calls for another test.
  - paragraph: 8.1.1.1(5)
    text: >-
      ERCOT's revocation of a provisional qualification is recorded as disqualified, which a passed test lifts.
  - paragraph: 8.4(1), 8.1.1.2(11)(b)
    text: >-
      Any plan from the day of a demand answers it. A plan and a passed validation, in either order, restore what a
      disqualification over telemetry interrupted, unless it would have ended meanwhile.
  - paragraph: 8.1.1.2.1.2(9)
    text: >-
      Only a Governor test that is recorded as failed holds back a full RRS qualification. The Resource qualifies at the
      later of its passed test and a passed Governor test; if the provisional days end between the two, it needs another
      test.
  - paragraph: 8.1.1.4.3(3)
    text: >-
      Late Non-Spin starts, and misses by loads, are counted for each Resource against its own Non-Spin deployments of the
      month. A start during a recorded Startup Loading Failure is not counted.
  - paragraph: 8.1.1.4.3(4)
    text: >-
      A start that loses its status or output before the recall, and within four hours, counts as late. Without a recall it
      is watched for an hour, and a loss after minute 25 is not assessed.
  - paragraph: 8.1.1.2.1.1(4)
    text: >-
      A Regulation test that is too short, has a gap, or lacks a full-amount leg is no test. In each direction the best
      full-amount leg must meet the tighter limit. A leg that misses a set point of zero has no percentage and is not
      assessed.
  - paragraph: 8.1.1.2.1(1)
    text: >-
      Tests, grants and ERCOT's decisions from before 2025-12-05 set the state, which carries over with no last day.
      Performance before that day is not judged and gives no strike.
