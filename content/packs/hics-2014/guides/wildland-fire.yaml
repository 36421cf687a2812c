# Each `line` here is a line of the separately published Wildland Fire guide, a cleaner copy than the one in Appendix F.
# That copy leaves the section chiefs' activation blank, so theirs is from Appendix F.
title: Wildland Fire
nicknames: [wildfire, wild fire, brush fire, forest fire, grass fire, bushfire]
counts_residents: true
mission: Keep patients, staff, visitors and the hospital safe while a wildfire is in the area, whether or not it harms the building or its services, and keep giving safe care to those here and those who come.
objectives:
  - Keep patients, staff and visitors safe throughout
  - Keep patient care going during and after the fire, evacuating patients and staff if you must
  - Protect the buildings and grounds while the fire threatens the hospital and the region
documents:
  - Emergency plan
  - Wildland fire plan
  - Evacuation plan
  - Shelter-in-place plan
  - Tracking procedures for patients, staff and equipment
  - Business continuity plan
  - Behavioral health support plan
  - Alternate care site plan
  - Security plan
  - Discharge policy
  - Volunteer plan
  - Risk communication plan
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
  - Paper forms for when computers are down
  - Job Action Sheets
  - Organization chart
  - Floor plans, maps and evacuation routes for the hospital and campus
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [evacuation]

activation:
  commander: [immediate, intermediate, extended, demobilization]
  information: [immediate, intermediate, extended, demobilization]
  liaison: [immediate, intermediate, extended, demobilization]
  safety: [immediate, intermediate, extended, demobilization]
  operations: [immediate, intermediate, extended, demobilization]
  staging: [intermediate, extended, demobilization]
  medical-care: [immediate, intermediate, extended, demobilization]
  infrastructure: [immediate, intermediate, extended, demobilization]
  security: [intermediate, extended, demobilization]
  business-continuity: [extended, demobilization]
  family-assistance: [intermediate, extended, demobilization]
  planning: [immediate, intermediate, extended, demobilization]
  resources: [immediate, intermediate, extended, demobilization]
  situation: [immediate, intermediate, extended, demobilization]
  documentation: [intermediate, extended, demobilization]
  demobilization: [extended, demobilization]
  logistics: [immediate, intermediate, extended, demobilization]
  service: [intermediate, extended, demobilization]
  support: [immediate, intermediate, extended, demobilization]
  finance: [intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]
  cost: [intermediate, extended, demobilization]

tasks:
  immediate:
    commander:
      - {id: get-fire-status, text: "Get the outside authorities' report on the fire, and judge what it means for the hospital", line: 22, priority: life}
      - {id: activate-plan, text: "Activate the wildland fire plan, the shelter-in-place plan and the evacuation plan", line: 23, priority: life}
      - {id: alter-operations, text: "Decide whether the hospital must change how it is working to protect patients, staff, visitors and the buildings", line: 27, priority: life}
      - {use: common.activate-emergency-plan, line: 23}
      - {use: common.activate-team, line: 24}
      - {use: common.service-stop-criteria, line: 26}
      - {use: common.notify-ceo, line: 28}
      - {use: common.set-periods, line: 25}
      - {use: common.quick-start, line: 25}
    information:
      - {use: common.monitor-media, line: 29}
      - {use: common.brief-on-media, line: 30}
      - {use: related.post-status, line: 31}
    liaison:
      - {id: contact-partners, text: "Contact the local emergency operations center, emergency medical services, the healthcare coalition coordinator and area hospitals", line: 32}
      - {use: common.ask-partners, line: 32}
      - {use: related.request-needs, line: 32}
    safety:
      - {use: sustaining.shelter-areas, line: 34}
      - {id: check-hazards, text: "Check the buildings and grounds for health hazards such as smoke, ash and debris", line: 35, priority: life}
      - {use: common.safety-analysis, line: 36}
    operations:
      - {id: care-outlook, text: "Assess current patient care, the patient census and what operations will need for the next 24 hours", line: 41}
    medical-care:
      - {id: health-hazards, text: "Work out what health hazards the wildfire may bring", line: 42}
      - {id: divert-ambulances, text: "If it is called for, divert ambulances to other hospitals", line: 43}
      - {id: outpatient-impact, text: "Assess how the fire affects outpatient services, and decide what to cancel or reschedule", line: 44}
      - {id: home-care-impact, text: "Assess how the fire affects home care: whether to cancel visits or move patients into a facility, and the effect on their health", line: 45}
    infrastructure:
      - {id: monitor-air, text: "Keep checking the air indoors, and how the fire outside affects heating, ventilation and air conditioning", line: 47, priority: life}
      - {id: watch-buildings, text: "Keep watch on the condition of the hospital and every building on campus", line: 46}
      - {use: sustaining.maintain-utilities, line: 48}
    planning:
      - {id: check-evacuation-sites, text: "Review the evacuation procedures, and check that the chosen sites will work given the fire, the routes and the means of moving people", line: 51}
      - {id: record-situation, text: "Follow the situation and keep a record of it", line: 49}
      - {use: common.action-plan, line: 50}
    resources:
      - {use: common.gather-resource-status, line: 53}
    situation:
      - {use: sustaining.gather-census, line: 54}
    support:
      - {use: related.evacuation-transport, line: 56}
      - {id: check-supplies, text: "Check current supplies, and record how they would stand if the fire stopped planned deliveries", line: 57}

  intermediate:
    commander:
      - {id: review-evacuation, text: "Decide again whether the evacuation plan needs to be activated", line: 64, priority: life}
      - {id: follow-fire, text: "Keep following the fire's spread and its threat to the hospital and the region", line: 62}
      - {id: ask-authorities, text: "Stay in touch with outside authorities for the latest on the fire and the progress in putting it out", line: 65}
      - {id: authorize-changes, text: "Keep watch on the fire, the hospital, and outpatient and home care; authorize changes to services to keep patients and staff safe", line: 63}
    information:
      - {id: announce-evacuation, text: "If an evacuation starts, tell staff and the media", line: 68}
      - {id: follow-news, text: "Keep following the news for the latest on the wildfire", line: 66}
      - {id: contact-joint-center, text: "Contact the Joint Information Center (the agencies' shared press office) to agree on messages for the public", line: 67}
    liaison:
      - {id: contact-hospitals, text: "Talk with local hospitals and healthcare partners about status and any plans to change services or evacuate", line: 69}
    safety:
      - {id: watch-hazards, text: "Keep checking the hospital for health and safety hazards, and update safety actions as needed", line: 70}
      - {id: check-staging-sites, text: "Inspect the staging sites where people will gather to evacuate, and identify any changes they need", line: 72}
      - {use: common.update-safety-analysis, line: 72}
    operations:
      - {id: pass-evacuation-order, text: "If a partial or complete evacuation is ordered, tell all clinical and support staff", line: 78, priority: life}
      - {id: evacuation-resources, text: "Identify the places, staff and equipment needed to evacuate patients, staff and visitors", line: 79}
      - {id: more-units, text: "If needed, activate more units for staff, vehicles and equipment", line: 79}
    staging:
      - {id: check-staging-areas, text: "Check that the staging areas, where people and equipment gather, are well placed, and confirm them with the Safety Officer", line: 80}
      - {id: support-evacuation, text: "When asked, send staff and equipment to help with the evacuation", line: 81}
    medical-care:
      - {use: related.rank-areas, line: 82}
      - {use: related.two-compartments, line: 82}
      - {id: move-people, text: "Move patients and staff to suitable places", line: 86, priority: life}
      - {use: related.partial-send-records, line: 82}
      - {use: related.partial-share-information, line: 82}
      - {use: related.partial-reassign-staff, line: 82}
      - {use: related.full-holding-areas, line: 82}
      - {use: related.full-send-records, line: 82}
      - {use: related.full-confirm-transfer, line: 82}
      - {use: related.full-send-staff, line: 84}
      - {id: discharge, text: "Discharge patients when it is safe and appropriate", line: 85}
      - {use: common.paper-records, line: 87}
    security:
      - {id: secure-hospital, text: "Secure the hospital, restrict visitors and limit entry by staff who are not essential", line: 88}
      - {id: guard-sites, text: "Send extra people to keep staging areas and evacuation sites secure", line: 89}
    family-assistance:
      - {use: common.help-notify-families, line: 90}
      - {id: family-shelter, text: "Decide whether patients' families need help with shelter", line: 91}
    planning:
      - {id: activate-tracking, text: "If the evacuation plan is activated, activate the units that track patients and materials", line: 92}
      - {use: common.revise-plan, line: 93}
    resources:
      - {id: track-staff, text: "Track staff and equipment", line: 94}
    situation:
      - {id: track-patients, text: "Track patients and beds", line: 95}
    documentation:
      - {use: common.monitor-records, line: 96}
    service:
      - {use: related.site-communications, line: 98}
      - {use: sustaining.keep-systems-working, line: 100}
    support:
      - {use: common.coordinate-transport, line: 101}
      - {use: sustaining.record-injuries, line: 102}
    finance:
      - {id: record-costs, text: "Start the procedure for recording the costs of the incident and of any evacuation", line: 103}
    time:
      - {use: common.track-hours, line: 104}
    cost:
      - {use: common.track-repair-costs, line: 105}

  extended:
    commander:
      - {use: common.keep-briefings, line: 110}
      - {use: sustaining.update-ceo, line: 111}
      - {id: decide-resuming, text: "If there was no evacuation, decide when normal activities and services will resume, and get ready to wind down and recover", line: 112}
      - {id: decide-return, text: "If patients were evacuated, decide when it is safe to bring them back", line: 113}
    information:
      - {use: related.regular-briefings, line: 114}
      - {use: common.update-joint-center, line: 115}
    liaison:
      - id: keep-contact
        text: "Stay in touch with outside partners, following local policy: report status and critical needs, and get incident and community updates"
        details:
          - "Include the local emergency operations center, emergency medical services, the healthcare coalition coordinator and area hospitals"
        line: 117
    safety:
      - {use: sustaining.report-unsafe, line: 119}
      - {use: common.keep-safe, line: 118}
      - {use: common.reassess-building, line: 120}
      - {id: watch-repairs, text: "Keep watch on the hospital's repairs", line: 120}
    medical-care:
      - {use: sustaining.watch-patients, line: 126}
      - {use: sustaining.maintain-care, line: 125}
    infrastructure:
      - {id: keep-monitoring-air, text: "Keep checking how smoke and ash affect the air, the heating, ventilation and air conditioning, and other filter systems", line: 131, priority: life}
      - {id: assess-damage, text: "Check the hospital for damage regularly", line: 130}
    security:
      - {id: keep-restricting, text: "Keep the hospital secure and visiting restricted", line: 128}
      - {use: related.secure-evacuated, line: 129}
    business-continuity:
      - {use: common.enter-paper-records, line: 132}
    family-assistance:
      - {id: keep-notifying-families, text: "Keep telling families about evacuations, transfers and early discharges", line: 127}
    planning:
      - {use: common.plan-new-information, line: 133}
      - {use: common.ready-demob-plan, line: 135}
    resources:
      - {id: track-sent-resources, text: "Keep tracking staff and equipment, including any sent to other hospitals or alternate care sites", line: 136}
    situation:
      - {id: status-boards, text: "Keep all the situation and status boards up to date", line: 137}
      - {use: sustaining.track-transferred-patients, line: 138}
    documentation:
      - {use: related.collate-records, line: 139}
    demobilization:
      - {use: common.prepare-demobilization, line: 140}
    service:
      - {id: watch-systems, text: "Keep watch on computer systems and communications, and on how the fire affects them", line: 141}
      - {use: common.staff-food-rest, line: 142}
    support:
      - {use: sustaining.staff-health, line: 143}
      - {id: move-supplies, text: "Help evacuate and transfer supplies, equipment, medications, food and water", line: 144}
    finance:
      - {use: common.risk-management, line: 145}

  demobilization:
    commander:
      - {use: sustaining.end-incident, line: 150}
      - {use: sustaining.approve-demob-plan, line: 153}
      - {use: sustaining.order-reopening, line: 152}
      - {use: common.oversee-normal, line: 151}
    information:
      - {use: sustaining.tell-families-moves, line: 155}
      - {use: common.final-media-briefing, line: 156}
      - {use: common.announce-end, line: 156}
    liaison:
      - id: final-status
        text: "Tell outside partners and officials that the incident is over, and give the hospital's status"
        details:
          - "Include the local emergency operations center, emergency medical services and the healthcare coalition coordinator"
          - "Include area hospitals and corporate offices"
        line: 157
      - {id: watch-impact, text: "Keep following the fire and where it affects the hospital and home care services, and share what you learn with Operations", line: 158}
    safety:
      - {use: common.safe-return, line: 159}
      - {use: sustaining.notify-regulators, line: 160}
    operations:
      - {id: bring-back-evacuated, text: "Bring back any patients who were evacuated", line: 165}
    medical-care:
      - {use: common.end-diversion, line: 166}
      - {id: reschedule, text: "With Planning, rebook the surgeries, procedures and outpatient appointments that were canceled", line: 167}
      - {use: common.bring-back-patients, line: 168}
      - {id: resume-home-care, text: "If you give home care, decide whether it can resume, from where the fire is, whether homes can be reached, and patient and staff safety", line: 169}
    security:
      - {use: common.security-and-traffic, line: 170}
    business-continuity:
      - {id: downtime, text: "Use the procedures for when computers are down, as the situation requires", line: 172}
    planning:
      - {use: common.finalize-demob-plan, line: 173}
      - {use: common.debrief, line: 174}
      - {use: common.after-action-report, line: 175}
    situation:
      - {id: end-tracking, text: "Close down patient and bed tracking, and give the Demobilization Unit a final report", line: 176}
    documentation:
      - {use: common.file-records, line: 177}
      - {use: common.status-summary, line: 178}
      - {use: related.share-status-summary, line: 178}
    demobilization:
      - {use: related.records-into-plan, line: 179}
    logistics:
      - {use: common.restock-command-center, line: 180}
    support:
      - {use: common.restock, line: 181}
    finance:
      - {use: common.final-costs, line: 183}
      - {use: sustaining.claim-from-insurers, line: 184}
    time:
      - {id: collect-time-sheets, text: "Make sure you have every staff time sheet and all the records needed to recover costs and lost revenue", line: 186}
    cost:
      - {use: sustaining.costs-to-finance, line: 185}
