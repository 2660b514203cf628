name: nodal
title: A draft of Nodal Protocols Section 8.1.2. It is not the rule in force today.
services: [regulation, rrs, nonspin]
rules: [term, exemption, regulation-hours, snapshots, governor-response, recalls, provisional-basis, capacity-ramp-time, settlement]

parameters:
  term-years: { value: 5, unit: years, paragraph: 8.1.2.2.1(2) }
  unannounced-tests-per-year: { value: 2, unit: count, paragraph: 8.1.2.2.1(2) }

  regulation-hour-tolerance-mw: { value: 5, unit: MW, paragraph: 8.1.2.4.1(4)(a) }
  regulation-month-percent: { value: 98, unit: percent, paragraph: 8.1.2.4.1(4)(b) }
  regulation-failed-months: { value: 3, unit: count, paragraph: 8.1.2.4.1(4)(d) }
  regulation-window-months: { value: 6, unit: months, paragraph: 8.1.2.4.1(4)(d) }
  regulation-week-percent: { value: 50, unit: percent, paragraph: 8.1.2.4.1(4)(e) }
  regulation-low-weeks: { value: 3, unit: count, paragraph: 8.1.2.4.1(4)(e) }

  rrs-tolerance-mw: { value: 5, unit: MW, paragraph: 8.1.2.4.2(1)(c) }
  rrs-load-percent: { value: 95, unit: percent, paragraph: 8.1.2.4.2(1)(k) }
  rrs-failures: { value: 1, unit: count, paragraph: 8.1.2.4.2(1)(e) }
  rrs-window-months: { value: 12, unit: months, paragraph: 8.1.2.4.2(1)(e) }
  rrs-schedule-update-seconds: { value: 10, unit: seconds, paragraph: 8.1.2.3.2(6) }

  governor-incident-failures: { value: 2, unit: count, paragraph: 8.1.2.4.2(1)(f) }
  governor-disqualifying-failures: { value: 3, unit: count, paragraph: 8.1.2.4.2(1)(f) }
  governor-window-months: { value: 12, unit: months, paragraph: 8.1.2.4.2(1)(f) }

  recall-minutes: { value: 10, unit: minutes, paragraph: 8.1.2.4.2(1)(h) }
  recall-low-percent: { value: 95, unit: percent, paragraph: 8.1.2.4.2(1)(h) }
  recall-high-percent: { value: 105, unit: percent, paragraph: 8.1.2.4.2(1)(h) }
  recall-load-hours: { value: 3, unit: hours, paragraph: 8.1.2.4.2(1)(j) }
  recall-load-percent: { value: 95, unit: percent, paragraph: 8.1.2.4.2(1)(j) }

  nonspin-tolerance-mw: { value: 5, unit: MW, paragraph: 8.1.2.4.3(3)(a) }
  nonspin-load-percent: { value: 95, unit: percent, paragraph: 8.1.2.4.3(3)(c) }

  request-wait-months: { value: 12, unit: months, paragraph: 8.1.2.2.1(3) }
  exemption-passes: { value: 5, unit: count, paragraph: 8.1.2.2.1(3) }
  exemption-results: { value: 6, unit: count, paragraph: 8.1.2.2.1(3) }
  exemption-years: { value: 5, unit: years, paragraph: 8.1.2.2.1(4) }
  provisional-days: { value: 90, unit: days, paragraph: 8.1.2.2.1(5) }

  test-window-hours: { value: 8, unit: hours, paragraph: 8.1.2.2.3(8) }
  test-tolerance-mw: { value: 5, unit: MW, paragraph: 8.1.2.2.3(8)(b) }
  test-load-low-percent: { value: 95, unit: percent, paragraph: 8.1.2.2.3(8)(d) }
  test-load-high-percent: { value: 105, unit: percent, paragraph: 8.1.2.2.3(8)(d) }
  test-rrs-schedule-seconds: { value: 10, unit: seconds, paragraph: 8.1.2.2.3(8)(b) }
  test-nonspin-schedule-minutes: { value: 25, unit: minutes, paragraph: 8.1.2.2.4(6)(b) }

  # Only the screening estimate reads these. The draft has no such marks, so the paragraphs are those of today's Protocols.
  gredp-percent: { value: 8, unit: percent, paragraph: 8.1.1.4.1(6)(a), unconfirmed: true }
  gredp-mw: { value: 8, unit: MW, paragraph: 8.1.1.4.1(6)(a), unconfirmed: true }
  irr-gredp-percent: { value: 8, unit: percent, paragraph: 8.1.1.4.1(7)(a), unconfirmed: true }
  esredp-percent: { value: 3, unit: percent, paragraph: 8.1.1.4.1(9)(a), unconfirmed: true }
  esredp-mw: { value: 3, unit: MW, paragraph: 8.1.1.4.1(9)(a), unconfirmed: true }
  energy-month-percent: { value: 85, unit: percent, paragraph: 8.1.1.4.1(6)(a) }
  irr-month-percent: { value: 95, unit: percent, paragraph: 8.1.1.4.1(7)(a) }

  offer-cap: { value: 1000, unit: $/MWh, paragraph: 6.5.7.3(3) }
  offer-floor-below-zero: { value: 250, unit: $/MWh, paragraph: 6.5.7.3(3) }
  trade-deadline-minutes: { value: 870, unit: minutes, paragraph: 4.4.1(2) }
  ruc-credit-hours: { value: 2, unit: hours, paragraph: 5.7.4.1.1(2) to (4) }
  seasonal-hsl-days: { value: 15, unit: days, paragraph: 8.1.1.2(1) }
  seasonal-hsl-above-mw: { value: 10, unit: MW, paragraph: 8.1.1.2(1) }
  capacity-time-percent: { value: 125, unit: percent, paragraph: 8.1.1.2(2) }
  rstd-minutes: { value: 30, unit: minutes, paragraph: 8.1.1.2(2) }
  capacity-hold-minutes: { value: 30, unit: minutes, paragraph: 8.1.1.2(2) }
  capacity-tolerance-mw: { value: 0, unit: MW, paragraph: 8.1.1.2(2) }
  capacity-sample-gap-minutes: { value: 5, unit: minutes, paragraph: 8.1.1.2(2) }
  capacity-form-business-days: { value: 2, unit: days, paragraph: 8.1.1.2(2) }
  capacity-tests-at-once: { value: 2, unit: count, paragraph: 8.1.1.2(3) }
  capacity-retest-hours: { value: 24, unit: hours, paragraph: 8.1.1.2(4) }
  load-telemetry-months: { value: 12, unit: months, paragraph: 8.1.1.2(10) }
  load-relay-months: { value: 24, unit: months, paragraph: 8.1.1.2(10) }

paragraphs:
  term: 8.1.2.2.1(2)
  providing-unqualified: 8.1.2.2.1(2)
  ercot-decision: 8.1.2.2.1(1)
  regulation-month: 8.1.2.4.1(4)(b), (c)
  regulation-months: 8.1.2.4.1(4)(d)
  regulation-week: 8.1.2.4.1(4)(e)
  rrs-deployment: 8.1.2.4.2(1)(d)
  rrs-disqualification: 8.1.2.4.2(1)(d), (e)
  schedule-update: 8.1.2.3.2(6)
  governor-response: 8.1.2.4.2(1)(f)
  rrs-recall: 8.1.2.4.2(1)(h), (i)
  rrs-load-recall: 8.1.2.4.2(1)(j)
  nonspin-deployment: 8.1.2.4.3(3)
  nonspin-recall: 8.1.2.4.3(3)(b)
  request: 8.1.2.2.1(3)
  exemption: 8.1.2.2.1(3), (4)
  regulation-requalification: 8.1.2.4.1(4)(g)
  rrs-requalification: 8.1.2.4.2(1)(g)
  provisional: 8.1.2.2.1(5)
  qse-change: 8.1.1.2(13)
  rrs-test: 8.1.2.2.3(8)
  nonspin-test: 8.1.2.2.4(6)

readings:
  - paragraph: 8.1.2.2.1(2)
    text: A carried (attested or grandfathered) qualification runs for five years from its date.
  - paragraph: 8.1.2.2.1(2)
    text: A failed test is an incident and does not change the state.
  - paragraph: 8.1.2.2.1(2)
    text: >-
      The limit of two unannounced tests in "any year" counts by calendar year and by service. A test over the limit still has
      its effect.
  - paragraph: 8.1.2.4.1(4)(g), 8.1.2.4.2(1)(g)
    text: >-
      Strikes are wiped by the test that lifts a disqualification, and by nothing else. A failure at the instant of that test
      stays; a week or month is wiped if any of its hours was scored earlier. A failure while not active is a strike like any
      other.
  - paragraph: 8.1.2.4.1(4)
    text: An hour's score, computed or imported, is recorded to 0.001 MW, with halves away from zero.
  - paragraph: 8.1.1.2(8)
    text: >-
      Hours under a capacity test are an instructed deviation and are left out of Regulation. An hour is left out when any
      part of it lies in the deviation.
  - paragraph: 8.1.2.4.1(4)(e)
    text: >-
      Weeks run Monday to Sunday. "More than two weeks" is three calendar weeks in a row, and a week with no scored hour ends
      the run.
  - paragraph: 8.1.2.4.2(1)(k)
    text: >-
      A Load Resource that is not controllable passes an RRS deployment when baseline less load at minute 10 is at least 95%
      of the instruction. The draft sets no mark; this one is from ERCOT's 2010 Ancillary Services workshop (answer 10).
      Consumption may be given as positive or as negative, but not as both in one row.
  - paragraph: 8.1.2.4.2(1)(d), (e)
    text: >-
      One failed RRS deployment disqualifies a Resource of any kind. Paragraph (e) alone says more than one a year; the
      rulebook nodal-two-strike follows that.
  - paragraph: 8.1.2.4.2(1)(f)
    text: >-
      "Repeated" governor failure is an incident at the second counted failure within twelve months and disqualifies at the
      third. A governor pass cancels nothing.
  - paragraph: 8.1.2.4.2(1)(h), (i)
    text: >-
      "Subject to the Normal Ramp Rate" excuses a Resource that moved toward its Base Point at that rate for the whole ten
      minutes. A failed recall is an incident at the instant of the recall.
  - paragraph: 8.1.2.4.3(3)
    text: >-
      A Load Resource that is not controllable needs 95% of a Non-Spin instruction, as for RRS. After a Non-Spin recall only
      such a load is judged.
  - paragraph: 8.1.2.2.1(3), (4)
    text: >-
      A request that meets the criteria earns the exemption with no further decision. Paragraph (3) leaves approval to ERCOT's
      discretion, but (4) does not, and we follow (4).
  - paragraph: 8.1.2.2.1(3)
    text: A sixth deployment is not needed for the exemption when the first five all passed.
  - paragraph: 8.1.2.2.1(3)
    text: A disqualification does not wipe the results that decide an exemption.
  - paragraph: 8.1.2.2.1(3)(a)
    text: >-
      Each Resource earns its exemption on its own results. The draft also mentions the QSE's score but gives it no mark, so
      we do not use it.
  - paragraph: 8.1.2.2.1(5)
    text: A provisional qualification may also follow a change of QSE, and is then held to the same 90 days.
  - paragraph: 8.1.1.2(13)
    text: A change of QSE with capability demonstrated changes no state. Without it, each active service becomes unqualified.
  - paragraph: 8.1.2.2.3(8)
    text: >-
      An RRS test allows 10 seconds for the schedule update. Our sources also give 14 and 15, but only 10 appears as the line
      of unacceptable performance. If the test is recorded as deploying no energy, nothing but the schedule is judged.
  - paragraph: 8.1.2.2.3(8), 8.1.2.2.4(6)
    text: >-
      Readings that do not lie wholly inside the agreed eight-hour window are no test. They raise a warning and neither pass
      nor fail.
  - paragraph: 8.1.2.4.2(1), 8.1.2.4.3(3)
    text: >-
      A deployment, recall or test that lacks a figure which the Resource's kind needs raises a warning and is neither a pass
      nor a strike. Such a deployment still takes a place among the last six.
  - paragraph: 8.1.2.4.1(4)(c), 8.1.2.4.2(1)(d)
    text: >-
      Incidents for which the draft names nobody go to the QSE's Compliance Representative alone. A disqualification goes to
      the Compliance Representative, the Designated Officer, the Resource Entity and the TRE.
  - paragraph: 8.1.2.4.1(4)
    text: >-
      When a parameter changes on a date, a week or month is judged by the value on its first day, and anything else by the
      value on its own day.
