title: Explosive Incident
nicknames: [bomb, bomb threat, explosion, blast, suspicious package]
counts_residents: true
mission: Respond safely to a bomb or other explosive, before, during and after it goes off.
documents:
  - Emergency plan
  - Explosive incident plan
  - Evacuation, shelter-in-place and hospital abandonment plan
  - Search procedures
  - Hazardous materials plan
  - Surge plan
  - Triage plan
  - Tracking procedures for patients, staff and equipment
  - Business continuity plan
  - Behavioral health support plan
  - Alternate care site plan
  - Security plan
  - Fatality management plan
  - Volunteer plan
  - Utility failure plan
  - Emergency patient registration plan
  - Campus blueprints, grids and maps
  - Risk communication plan
  - Plan for communications between agencies
  - Demobilization plan
  - Action plan Quick Start
  - Action plan Cover Sheet (form 200)
  - Incident Briefing (form 201)
  - Incident Objectives (form 202)
  - Organization Assignment List (form 203)
  - Communications List (form 205A)
  - Activity Log (form 214)
  - Safety Analysis (form 215A)
  - Demobilization Check-Out (form 221)
  - Facility System Status Report (form 251)
  - Volunteer Registration (form 253)
  - Disaster Victim/Patient Tracking (form 254)
  - Master Patient Evacuation Tracking (form 255)
  - Job Action Sheets
  - Organization chart
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [evacuation]
activation:
  commander: [immediate, intermediate, extended, demobilization]
  information: [immediate, intermediate, extended, demobilization]
  liaison: [immediate, intermediate, extended, demobilization]
  safety: [immediate, intermediate, extended, demobilization]
  operations: [immediate, intermediate, extended, demobilization]
  medical-care: [immediate, intermediate, extended, demobilization]
  infrastructure: [immediate, intermediate, extended, demobilization]
  security: [immediate, intermediate, extended, demobilization]
  law-enforcement: [immediate, intermediate, extended, demobilization]
  hazmat: [immediate, intermediate, extended, demobilization]
  planning: [immediate, intermediate, extended, demobilization]
  resources: [immediate, intermediate, extended, demobilization]
  situation: [immediate, intermediate, extended, demobilization]
  documentation: [demobilization]
  logistics: [immediate, intermediate, extended, demobilization]
  service: [immediate, intermediate, extended, demobilization]
  support: [immediate, intermediate, extended, demobilization]
  finance: [intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]

# The source has no checklist. These steps are drawn from the guide's Immediate duties.
checklists:
  - id: bomb
    title: Bomb threat or explosion
    tasks:
      - {id: move-away, text: "Move everyone away from the blast or suspicious object; do not touch it", line: 996, priority: life}
      - {id: call-911, text: "Call 9-1-1 now", line: 987, priority: life, call_911: always}
      - {id: keep-out, text: "Close off the area, well back from the danger", line: 1009, priority: life}
      - {id: aid-injured, text: "Give first aid to anyone hurt, in a safe place", line: 1003, priority: life}
      - {id: weigh-leaving, text: "Decide with police and fire whether to evacuate", line: 986, priority: life}

tasks:
  immediate:
    commander:
      - {id: confirm, text: "Confirm that the report of the incident or threat is accurate and real", line: 984, priority: life}
      - {id: order-evacuation, text: "Approve and start the evacuation of part or all of the hospital, as needed to keep patients, staff and visitors safe", line: 986, priority: life}
      - {id: activate-plans, text: "Activate the emergency plan and the explosive incident plan", line: 985}
      - {use: common.activate-team, line: 985}
      - {id: responder-link, text: "Set up a point of contact with the law enforcement or public safety agencies that come to help", line: 987}
      - {use: common.notify-ceo, line: 988}
      - {use: common.set-periods, line: 989}
      - {use: common.quick-start, line: 989}
    information:
      - {use: common.keep-informed, line: 991}
      - {use: related.risk-communication, line: 990}
      - {use: common.families-first, line: 992}
      - {id: media-release, text: "Write a media release, agreeing with law enforcement or public safety officials on which details may be given out", line: 992}
      - {use: common.monitor-media, line: 993}
      - {use: common.brief-on-media, line: 993}
    liaison:
      - {use: common.notify-partners, line: 995}
      - {use: common.ask-partners, line: 995}
      - {use: common.resource-contacts, line: 995}
      - {use: related.liaise-with-police, line: 995}
    safety:
      - {id: move-from-danger, text: "Oversee moving patients, staff and visitors safely out of dangerous areas", line: 996, priority: life}
      - id: safe-distance
        text: "See that the sites chosen for the response are a safe distance from the incident"
        details:
          - "Check relocation sites, the command center, outside command posts, the media center and staging areas"
        line: 998
        priority: life
      - {id: warn-of-materials, text: "Share what you know if the incident involves hazardous materials or could reach anything on site that can burn or explode", line: 997, priority: life}
    medical-care:
      - {id: evacuate-care-areas, text: "When the Incident Commander orders it, start and oversee the evacuation of patient care areas", line: 1003, priority: life}
      - {use: common.evacuation-priorities, line: 1004}
      - {id: supplies-for-moved, text: "With Logistics, work out and get the supplies and equipment that relocated patients need", line: 1005}
      - {id: notify-affected, text: "With the Liaison Officer and Public Information Officer, see that all affected patients and visitors are told", line: 1007}
      - {id: affected-appointments, text: "List the procedures and appointments that a partial or full evacuation would affect", line: 1006}
    infrastructure:
      - {id: set-perimeter, text: "Mark out and secure a safe perimeter around the danger, such as a suspicious package or a hazardous leak", line: 1009, priority: life}
      - id: decide-shutdown
        text: "Decide whether building systems must be shut down, and what the effect would be"
        details:
          - "Consider medical gases, water, power, heating, ventilation and air conditioning"
        line: 1012
        priority: life
      - id: give-hazard-facts
        text: "Give the command center and public safety responders the facts that bear on this incident"
        details:
          - "Include the safety data sheets for the chemicals or gases identified, and how much of them is on site"
          - "Include life safety restrictions and the policies in place"
        line: 1010
      - {id: give-blueprints, text: "Give the command center and law enforcement full blueprints, grids and diagrams of the hospital for the search and response", line: 1011}
    security:
      - {id: secure-perimeter, text: "With the Safety Officer and Infrastructure Branch, make sure the perimeter is safe and secure", line: 1013, priority: life}
      - {id: secure-hospital, text: "Secure the hospital as the threat and the response require", line: 1014, priority: life}
      - {id: start-search, text: "See that the search procedures are started and the findings collected", line: 1015, priority: life}
      - {use: related.name-police-interface, line: 1016}
      - {id: give-records, text: "Let responders see camera footage, logs of visitors and bomb threat calls, threat reports, and the policies and procedures that apply", line: 1017}
      - {id: more-staff, text: "Work out whether the response needs more staff", line: 1018}
    hazmat:
      - {id: spill-risk, text: "Find out whether the area hit or threatened is at risk of a hazardous materials spill or explosion", line: 1020, priority: life}
      - {id: inform-responders, text: "Give responding agencies the information they need, such as safety data sheets and inventories", line: 1021}
      - {id: decontaminate, text: "Help with decontamination if it is needed", line: 1023}
      - {id: help-perimeter, text: "Help keep a safe perimeter if needed", line: 1024}
    planning:
      - {use: common.action-plan, line: 1025}
      - {use: related.project-staffing, line: 1026}
      - {use: related.review-appointments, line: 1027}
    resources:
      - {id: track-if-evacuating, text: "If a partial or full evacuation is ordered, start tracking staff and materials", line: 1028}
    situation:
      - {id: track-patients, text: "If a partial or full evacuation is ordered, start tracking patients and beds on the Disaster Victim/Patient Tracking form (form 254)", line: 1030, forms: ["254"]}
      - {id: combine-tracking, text: "Bring together the information from all tracking, and forecast what will be needed", line: 1029}
    service:
      - {id: shared-radios, text: "Issue communications equipment that lets the hospital talk with outside response agencies", line: 1032}
      - {id: backup-communications, text: "If the usual communications are suspended, choose other ways to communicate and start using them", line: 1033}
    support:
      - {id: help-evacuate, text: "Help evacuate patients to the areas chosen in advance", line: 1034, priority: life}
      - {use: related.evacuation-transport, line: 1035}
      - {id: labor-pool, text: "Open the labor pool (spare staff and volunteers) to find out who is available and what they can do", line: 1036}
      - {id: warn-deliveries, text: "If a lockdown is ordered, tell the suppliers who make regular deliveries", line: 1037}

  intermediate:
    commander:
      - {id: share-information, text: "Keep sharing information with law enforcement or public safety responders, so that you act together", line: 1041}
      - {use: related.plan-schedule, line: 1042}
      - {use: common.send-representative, line: 1043}
    information:
      - {id: keep-communicating, text: "Keep the media, staff, patients and visitors informed, following policy and working with law enforcement or other public safety officials", line: 1044}
      - {id: notify-outpatients, text: "See that everyone booked for outpatient services is notified", line: 1045}
    liaison:
      - {id: bed-availability, text: "Stay in touch with outside partners about local, regional and state beds, and update them on the hospital's status, critical issues and needs", line: 1046}
      - {use: related.liaise-with-police, line: 1047}
    safety:
      - {id: oversee-evacuation, text: "Oversee the evacuation under way and any widening of the evacuated area", line: 1048, priority: life}
      - {id: check-perimeter, text: "Check that a safe perimeter protects the response, staging and evacuation sites, and widen it if needed", line: 1049, priority: life}
    operations:
      - {id: prepare-wider-evacuation, text: "Get ready to widen the evacuation if that is ordered", line: 1053}
    medical-care:
      - {id: triage-waiting, text: "Keep patient care going, and triage and observe every patient who is waiting for more care", line: 1054, priority: life}
      - {id: crisis-standards, text: "If needed, work with Planning to issue crisis standards of care (guidelines for when resources run short) and set priorities for resources", line: 1054}
    security:
      - {id: finish-search, text: "Make sure the search is complete", line: 1056, priority: life}
      - {id: share-search-results, text: "Share all search data and results with law enforcement, hazardous materials responders and the Safety Officer", line: 1056}
    resources:
      - {use: common.keep-tracking-staff, line: 1058}
    situation:
      - {id: keep-picture, text: "Keep current information on the situation, the results of actions taken and the impact on clinical and other operations", line: 1059}
      - {use: common.keep-tracking-patients, line: 1060}
    logistics:
      - {id: support-evacuees, text: "Keep supporting and providing for the patients, visitors and staff who were evacuated", line: 1061}
    support:
      - {use: common.coordinate-transport, line: 1065}
      - {id: investigate-injuries, text: "Investigate and record employee injuries quickly, and follow them up", line: 1063}
      - {id: search-labor-pool, text: "Consider opening the labor pool (spare staff and volunteers), or keep it open, to help with the search", line: 1064}
      - {use: common.staff-food-rest, line: 1062}
    finance:
      - {use: common.track-costs-and-revenue, line: 1066}
      - {use: related.repair-costs, line: 1066}
    time:
      - {use: common.track-hours, line: 1067}

  extended:
    commander:
      - {id: decide-return, text: "Decide with law enforcement when to return to normal operations", line: 1071}
      - {id: bring-back, text: "Once it is judged safe, start bringing back patients and staff", line: 1072}
    information:
      - {id: keep-updating, text: "Keep patients, staff, visitors and the media informed, with law enforcement or the Joint Information Center (the agencies' shared press office)", line: 1074}
      - {use: common.social-media, line: 1075}
    liaison:
      - {id: keep-in-touch, text: "Stay in touch with outside partners and other key parties", line: 1076}
    safety:
      - {id: safe-practice, text: "With law enforcement, the hazardous materials team or other responders, keep work safe and decide whether operations must change for safety", line: 1077}
    operations:
      - {use: common.submit-damage-papers, line: 1081}
    medical-care:
      - {id: monitor-care, text: "Keep monitoring patient care, any disruption to services and whether the evacuation must be widened", line: 1082}
    infrastructure:
      - {use: common.reassess-building, line: 1083}
      - {use: common.start-repairs, line: 1083}
    security:
      - {id: keep-site-secure, text: "Keep the site and the response secure, adding security staff as needed", line: 1084}
      - {id: watch-clinical-impact, text: "Keep working with law enforcement and hazardous materials responders to watch how the response affects clinical services", line: 1085}
    planning:
      - {id: revise-plan, text: "Keep the action plan current as the response goes on and services change", line: 1086}
      - {use: common.plan-new-information, line: 1087}
      - {use: common.ready-demob-plan, line: 1087}
    logistics:
      - {id: rest-areas, text: "If the incident calls for it, give staff and visitors places to rest, food, drinks and ways to communicate", line: 1088}
    finance:
      - {id: track-all-costs, text: "Track all the incident's costs, including lost revenue, supplies and equipment bought, and services given in areas not meant for them", line: 1090}
      - {use: common.risk-management, line: 1091}

  demobilization:
    commander:
      - {id: can-resume, text: "Decide with law enforcement whether normal operations can resume", line: 1095}
      - {id: watch-effects, text: "Watch patients, staff and visitors for ill effects from the incident", line: 1098}
      - {use: sustaining.update-ceo, line: 1096}
      - {use: related.restoration-priorities, line: 1097}
    information:
      - {id: final-briefing, text: "Prepare and give a final briefing for patients, staff, visitors and the media", line: 1099}
    liaison:
      - {id: announce-resolved, text: "Tell all outside partners, response agencies, regulators and other interested parties that the incident is over", line: 1100}
    safety:
      - {id: safely-normal, text: "Make sure all operations are back to normal and are being run safely", line: 1101}
    medical-care:
      - {use: related.close-care-sites, line: 1106}
      - {use: common.reschedule, line: 1107}
      - {use: common.bring-back-patients, line: 1109}
    infrastructure:
      - {id: assess-and-restore, text: "Check how the incident may have affected the hospital, and start repairs and the return to normal operations", line: 1110}
      - {use: common.fire-doors, line: 1111}
      - {use: related.undo-measures, line: 1111}
      - {use: common.damage-surveys, line: 1112}
      - {id: finish-repairs, text: "See that the hospital's repairs are finished", line: 1113}
      - {use: common.damage-report, line: 1114}
    security:
      - {id: resume-security, text: "See that normal services and security systems are running again", line: 1115}
      - {id: police-debriefing, text: "Attend the debriefing and after-action review with the local police who responded", line: 1116}
    planning:
      - {use: common.finalize-demob-plan, line: 1117}
      - {use: common.debrief, line: 1118}
      - {use: common.after-action-report, line: 1119}
    documentation:
      - {use: common.file-records, line: 1120}
      - {use: common.status-summary, line: 1121}
      - {use: common.send-status-summary, line: 1121}
    logistics:
      - {use: common.restock-command-center, line: 1123}
    support:
      - {use: sustaining.staff-health, line: 1125}
      - {id: close-labor-pool, text: "Close the labor pool (spare staff and volunteers) when it is no longer needed", line: 1124}
      - {use: related.collect-supplies, line: 1126}
      - {use: related.redistribute, line: 1126}
      - {id: return-equipment, text: "Clean, disinfect and repair borrowed equipment, then return it", line: 1127}
    finance:
      - {use: common.contact-insurers, line: 1128}
      - {use: common.start-claims, line: 1128}
      - {use: related.finalize-expense-reports, line: 1129}
      - {use: related.costs-to-planning, line: 1129}
