# The source has no such guide. Its steps for gas are in the Earthquake and Flood checklists, and are gathered here.
title: Gas Leak
nicknames: [gas, gas smell, smell of gas, smell gas, smells like gas, smells of gas, gas odor, natural gas, natural gas leak, propane leak, leaking gas]
counts_residents: true
supplement: true
unrelated: [damage, casualties]
mission: Get everyone away from leaking gas, keep it from igniting, and have it shut off.
objectives:
  - Keep residents, staff and visitors away from the gas
  - Stop the leak, and have the building declared safe
leads_to: [evacuation, utility-failure]

checklists:
  - id: gas
    title: Smell of gas
    tasks:
      - {id: no-flames, text: "Allow no flame or spark: no smoking, and touch no switches", line: 1915, priority: life}
      - {id: move-away, text: "Move everyone away from the smell", line: 853, priority: life}
      - {id: call-911, text: "Call 9-1-1 now, from well away from the smell", line: 851, priority: life, call_911: always}
      - {id: shut-off, text: "Shut off the gas if it is safe to", details: ["Leave it off: restoring it is the gas company's job"], line: 2743, priority: life}
      - {id: call-company, text: "Call the gas company's emergency number", line: 1915, priority: life}
      - {use: hazardous-material.check-residents, line: 853}
      - {use: hazardous-material.ask-about-evacuation, line: 861}
      - {id: stay-out, text: "Let nobody back until the fire department or gas company says it is safe", line: 1915, priority: life}
      - {use: response.notify-survey-agency, line: 863}

tasks:
  immediate:
    commander:
      - {use: fire.decide-evacuation, line: 861}
      - {use: fire.unified-command, line: 861}
      - {use: response.notify-leaders, line: 653}
    safety:
      - {use: evacuation.recommend-areas, line: 861}
    infrastructure:
      - {use: infrastructure.fix-hazards, line: 1915}
