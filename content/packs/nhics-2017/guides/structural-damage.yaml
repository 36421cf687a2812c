# The source has no such guide. The steps are drawn from the Earthquake and Flood checklists.
title: Structural Damage
nicknames: [collapse, building collapse, roof collapse, roof collapsed, ceiling collapse, ceiling collapsed, wall collapse, building damage]
counts_residents: true
supplement: true
mission: Get everyone out of the damaged part of the building, and find out whether the rest is safe.
objectives:
  - Rescue and account for residents, staff and visitors
  - Close off what is unsafe, and decide whether to evacuate
leads_to: [evacuation, utility-failure]

checklists:
  - id: damage
    title: Collapse or damage
    tasks:
      - {use: flood.rescue, line: 2738}
      - {id: move-away, text: "Move everyone away from the damage, and keep them out", line: 1916, priority: life}
      - {use: response.call-911, line: 2739}
      - {use: earthquake.roll-call, line: 1908}
      - {use: earthquake.shut-off-gas, line: 1915}
      - {use: earthquake.no-flames, line: 1915}
      - {use: earthquake.cut-power, line: 1915}
      - {use: earthquake.stay-or-go, line: 1916}
      - {use: response.notify-survey-agency, line: 1917}

tasks:
  immediate:
    commander:
      - {use: fire.decide-evacuation, line: 1916}
      - {use: response.notify-leaders, line: 653}
    safety:
      - {use: earthquake.send-search-teams, line: 1914}
      - {use: earthquake.block-unsafe-areas, line: 1916}
    resident-services:
      - {use: earthquake.treat-injuries, line: 1908}
