name: nodal-two-strike
title: The nodal draft, with RRS disqualification at the second failed deployment in twelve months
extends: nodal

parameters:
  rrs-failures: { value: 2, unit: count, paragraph: 8.1.2.4.2(1)(e) }

readings:
  - paragraph: 8.1.2.4.2(1)(e)
    text: >-
      This rulebook takes paragraph (e) alone, so the second counted RRS failure within twelve months disqualifies, not the
      first.
