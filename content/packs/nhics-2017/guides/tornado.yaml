# The source has no such guide. The steps are drawn from Shelter-in-Place and Earthquake; the duties are Severe Weather's.
title: Tornado
nicknames: [twister, tornado warning, tornado watch, funnel cloud]
counts_residents: true
supplement: true
mission: Shelter everyone until the tornado has passed, then find and care for the injured.
objectives:
  - Shelter residents, staff and visitors away from windows
  - Account for everyone, and check the building
leads_to: [evacuation, utility-failure]

checklists:
  - id: tornado
    title: Tornado
    tasks:
      - {id: leave-windows, text: "Move everyone to inner rooms or halls, away from windows", line: 1395, priority: life}
      - {id: cover, text: "Cover heads with pillows or blankets, above all for those who cannot move", line: 1905, priority: life}
      - {id: close-up, text: "Close outside doors, and keep away from them", line: 1395, priority: life}
      - {use: response.call-911, line: 2739}
      - {id: roll-call, text: "Once it has passed, account for everyone and check for injuries", line: 1908, priority: life}
      - {use: earthquake.find-urgent-damage, line: 1915}
      - {use: earthquake.shut-off-gas, line: 1915}
      - {use: earthquake.stay-or-go, line: 1916}
      - {use: response.notify-survey-agency, line: 1398}
