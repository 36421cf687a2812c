title: Active Shooter
nicknames: [shooter, shooting, gunman, gun, gunfire, gunshots, shots fired, armed intruder, lockdown, lock down, code silver]
unrelated: [damage, utilities, contamination]
mission: Keep residents, staff and visitors safe from someone shooting in or around the facility.
objectives:
  - Keep residents, staff and visitors safe
  - Warn law enforcement, staff, residents and visitors of the threat
  - Contain the scene, so that as few people as possible are in danger
  - Coordinate the facility's response with law enforcement
  - Get back to normal as soon as you can
documents:
  - Emergency plan
  - Communication plan
  - Security procedures
  - Lockdown procedures
  - Behavioral health support procedures
  - Procedures for monitoring and treating staff
  - Procedures for tracking residents, staff and equipment
  - Business continuity plan
  - Procedures for handling deaths
  - Action plan Quick Start (form 200)
  - Communications List (form 205)
  - Activity Log (form 214)
  - Safety Analysis (form 215A)
  - Facility Casualty/Fatality Report (form 259)
  - Job Action Sheets
  - Paper forms for when computers are down
  - Organization chart
  - Floor plans, maps and evacuation routes
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
quiet: true

checklists:
  - id: shooter
    title: Active shooter
    tasks:
      - id: run-hide-fight
        text: "If a shooter is in the building: RUN, HIDE and, only as a last resort, FIGHT"
        details:
          - "If your life is in immediate danger and you must fight, fight as hard as you can"
          - "If there is time, grab a fire extinguisher or other heavy object as a weapon"
        line: 2987
        priority: life
      - {id: announce-code, text: "Warn staff by announcing your facility's code, such as Code Silver", line: 2988, priority: life}
      - {id: lock-doors, text: "Hide behind doors, locked or barricaded with heavy furniture", line: 2989, priority: life}
      - {id: call-911, text: "When it is safe, call 9-1-1 and stay on the line", line: 2990, priority: life, call_911: always}
      - {id: go-silent, text: "Silence your cell phone, turn off radios, TVs and other noise, and stay quiet", line: 2989, priority: life}
      - {id: take-cover, text: "Help residents and visitors take cover behind doors or heavy furniture, or on the floor", line: 2989, priority: life}
      - {id: go-dark, text: "Turn off lights; if you can, cover windows with blinds or taped paper", line: 2989, priority: life}
      - {id: leave-wounded, text: "Do not try to move the wounded; tell police where they are as soon as it is safe", line: 2991, priority: life}
      - {id: lock-down, text: "Lock down the facility only if that is the right way to control who gets in", line: 2996, priority: life}
      - id: obey-police
        text: "When police arrive, do as they say"
        details:
          - "Empty your hands; keep them up and in sight at all times"
          - "Make no sudden moves toward officers; do not scream or yell"
        line: 2997
        priority: life

tasks:
  immediate:
    commander:
      - {id: keep-to-checklist, text: "Until the threat is over, keep to the checklist: run, hide and, only as a last resort, fight", line: 3002, priority: life}
      - {id: warn-everyone, text: "See that all staff, residents and visitors are warned, by mass alert, overhead page, radio or phone as appropriate", line: 3003, priority: life}
      - id: brief-police
        text: "When law enforcement arrives, set up a point of contact with them and tell them what you know"
        details:
          - "What each shooter looks like, and where they were last seen"
          - "How many weapons there are, and what kind"
          - "How many people may be victims"
        line: 3009
        priority: life
      - {use: response.notify-leaders, line: 3006}
      - {id: open-command-center, text: "Once the threat is contained, open the command center and fill the incident team positions you need", line: 3015}
      - {use: commander.hear-status, line: 3017}
      - {use: commander.set-period, line: 3017}
      - {use: response.schedule-briefings, line: 3017}
      - {use: commander.write-quick-start, line: 3018}
    planning:
      - {id: gather-sightings, text: "Bring together every report of where the shooter is and what they look like", line: 3040, priority: life}
      - {id: share-sightings, text: "Pass the shooter's location and description to all parties the moment you learn it, as directed", line: 3040, priority: life}
    liaison:
      - {id: help-update, text: "Help keep residents, staff and families or guardians up to date", line: 3030}
      - {use: threats.notify-partners, line: 3030}
      - {use: threats.partner-contacts, line: 3030}
      - {use: response.start-communication-plan, line: 3020}
      - {use: response.answer-media, line: 3020}
      - {use: liaison.monitor-news, line: 3022}
      - {use: movement.brief-on-news, line: 3023}
    safety:
      - {id: safe-aftermath, text: "Once the shooting is over, make sure residents, families or guardians, visitors and staff are safe", line: 3031, priority: life}
      - {id: control-movement, text: "Treat the building and grounds as a possible crime scene: agree all movement with law enforcement and the Incident Commander", line: 3031}
    operations:
      - {use: response.consider-evacuation, line: 3032}
      - {use: response.keep-care-going, line: 3032}
      - {use: response.limit-visits, line: 3032}
      - {use: response.family-shelter-area, line: 3032}
      - {use: response.activate-continuity, line: 3032}
    resident-services:
      - {id: treat-or-transfer, text: "Treat or transfer people according to what your assessment finds", line: 3033, priority: life}
      - {id: move-safely, text: "When directed, help move residents, staff and visitors safely", line: 3033, priority: life}
      - {id: critical-services, text: "Keep critical resident services going, and keep things feeling as normal as you can", line: 3033}
      - {id: check-trauma, text: "Check residents, staff and visitors for signs of emotional distress or trauma", line: 3033}
    infrastructure:
      - {use: threats.give-police-access, line: 3034}
      - {id: leave-scene-alone, text: "Do not clean or repair any affected area until law enforcement clears it", line: 3034}
      - {id: keep-routine, text: "Restore housekeeping, meals and laundry, and keep them as close to routine as you can", line: 3034}

  intermediate:
    commander:
      - {id: suspend-services, text: "Stop all services that are not essential, for now", line: 3045}
      - {id: inform-executives, text: "Tell executives, the board, corporate headquarters and others who should know how the incident and the response stand", line: 3046}
    liaison:
      - {id: give-approved-messages, text: "Give approved messages to residents or their guardians, visitors and staff, as directed", line: 3050}
      - {id: notify-survey-agency, text: "Report the incident to the state survey agency", line: 3051}
      - {id: brief-media, text: "Make contact with the media and brief them, as directed", line: 3049}
    safety:
      - {id: keep-lockdown, text: "Keep up the lockdown of the facility's outside doors and entrances", line: 3054, priority: life}
      - {use: response.follow-injuries, line: 3052}
      - {use: safety.update-safety-analysis, line: 3055}
      - {use: movement.follow-safety-actions, line: 3055}
    operations:
      - {use: response.keep-care-going, line: 3057}
    resident-services:
      - {id: treat-wounded, text: "Treat and evacuate the wounded as directed, and only once it is judged safe", line: 3062, priority: life}
      - {id: watch-people, text: "Keep checking residents and staff for changes in condition, including emotional and mental effects, as directed and needed", line: 3059, priority: life}
      - {use: common.record-casualties, line: 3064}
    infrastructure:
      - {id: check-gunfire-damage, text: "Check medical gases, water, electricity and other critical systems for damage from stray bullets", line: 3066, priority: life}
      - {id: clean-except-scene, text: "Keep the facility clean, but leave crime scenes untouched until law enforcement clears them", line: 3069}
    planning:
      - {id: plan-care-sites, text: "Start planning other places for care, in case evacuated care areas cannot be used again right away", line: 3076}
      - {use: threats.start-tracking-beds, line: 3082}
      - {use: planning.confirm-tracking, line: 3079}
      - {use: response.gather-inside-status, line: 3077}
      - {id: record-victims, text: "Record details of victims and witnesses, where residents were moved, and the effects on the building", line: 3080}
      - {id: situation-reports, text: "Keep giving situation reports to everyone who asks for or needs them", line: 3081}
      - {id: update-boards-if-safe, text: "If there is time and it is safe, keep the status boards and other records accurate and up to date", line: 3078}
    logistics:
      - {id: set-up-meals, text: "Set up meals for staff, families or guardians and, if necessary, people who come for shelter", line: 3083}
      - {use: response.contact-vendors, line: 3084}
    finance:
      - {use: movement.track-hours, line: 3086}

  extended:
    commander:
      - id: prepare-to-speak
        text: "With the Liaison/Public Information Officer, get ready to address the media, staff, residents, visitors and other interested parties"
        details:
          - "Coordinate with the responders' command post at the scene, or the authority in charge"
        line: 3092
      - {use: response.update-leaders, line: 3095}
    liaison:
      - {id: keep-approved-messages, text: "Keep giving approved messages to the media, residents, visitors and staff", line: 3099}
      - {use: liaison.news-conferences, line: 3098}
      - {use: threats.update-partners, line: 3106}
    safety:
      - {id: ease-lockdown, text: "As directed, adjust the lockdown to allow limited access while keeping the crime scene intact", line: 3107}
      - {use: safety.update-safety-analysis, line: 3107}
    operations:
      - {use: response.keep-care-going, line: 3108}
      - {use: threats.decide-visiting-hours, line: 3108}
    resident-services:
      - {id: return-to-care-areas, text: "Where it is approved, take evacuated residents back to their own care areas", line: 3109}
      - {id: move-to-other-sites, text: "Arrange to transfer residents whose care areas cannot be used to other approved care sites", line: 3109}
      - {id: watch-delayed-distress, text: "Watch for emotional distress that shows up late", line: 3109}
      - {use: resident-services.support-residents, line: 3109}
    infrastructure:
      - {use: active-shooter.clean-except-scene, line: 3110}
    planning:
      - {id: keep-tracking-people, text: "Keep tracking where residents, staff and visitors go and where they end up", line: 3111}
      - {id: plan-next-period, text: "Plan the next operational period and any shift change, including how people get in and out of the building and grounds in lockdown", line: 3111}
      - {use: threats.keep-secure-with-police, line: 3111}
      - {id: keep-recording-victims, text: "Keep recording details of victims, witnesses and residents", line: 3111}
      - {use: planning.revise-plan, line: 3111}
      - {use: planning.finalize-wind-down, line: 3111}
    logistics:
      - {id: victim-support, text: "Organize support services for victims, and set them up in a safe zone that the Incident Commander approves", line: 3112}

  demobilization:
    commander:
      - {id: prepare-for-media, text: "Get ready to speak to the media, with the Liaison/Public Information Officer and the agencies' joint information staff", line: 3119}
    liaison:
      - {id: families-first, text: "Make sure the family or guardian of anyone wounded or killed is told before anything goes to the media", line: 3120}
      - {id: write-release, text: "Write a media release, agreeing with law enforcement which details can be given out", line: 3120}
      - {id: announce-resolution, text: "See that everyone affected, and community partners, are told the incident is over, as local policy requires", line: 3120}
    safety:
      - {id: end-lockdown, text: "End the lockdown as directed", line: 3121}
      - {use: response.report-staff-injuries, line: 3121}
      - {use: common.hand-in-papers, line: 3121, priority: normal}
    operations:
      - {id: plan-reunions, text: "Plan how to reunite victims with their families or guardians, safely and in private", line: 3122}
      - {use: response.behavioral-health-access, line: 3122}
      - {use: response.oversee-restoration, line: 3122}
    resident-services:
      - {use: response.bring-back, line: 3123}
      - {id: return-from-other-sites, text: "Arrange to move residents from temporary care sites back to the care areas that have reopened", line: 3123}
      - {id: support-families, text: "See that the families of affected residents are debriefed and supported", line: 3123}
    infrastructure:
      - {id: clean-when-cleared, text: "Once law enforcement releases the crime scene, start cleaning and repairing the affected areas", line: 3124}
      - {id: repair-gunfire-damage, text: "Repair or replace any system that stray bullets damaged", line: 3124}
    planning:
      - {use: threats.summarize-whereabouts, line: 3132}
      - {use: response.hold-debriefings, line: 3125}
      - {use: response.after-action-report, line: 3131}
    logistics:
      - {use: movement.count-supplies, line: 3133}
      - {use: response.restock, line: 3133}
      - {use: movement.close-shelter-areas, line: 3133}
      - {use: common.hand-in-papers, line: 3133, priority: normal}
    finance:
      - {id: final-costs, text: "Sum up the final costs and spending of response and recovery, and give the summary to the Incident Commander", line: 3134}
