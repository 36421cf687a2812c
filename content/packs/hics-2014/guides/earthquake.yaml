title: Earthquake
nicknames: [quake, tremor, aftershock, seismic]
counts_residents: true
mission: Keep patients, staff and visitors safe after an earthquake, whether they stay or evacuate, and go on caring for those here and those who come for help.
objectives:
  - Keep caring for and managing patients
  - Keep patients, staff, families and visitors safe
  - Keep the hospital running, or evacuate it safely
documents:
  - Emergency plan
  - Earthquake plan
  - Evacuation plan
  - Surge plan
  - Triage plan
  - Tracking procedures for patients, staff and equipment
  - Business continuity plan
  - Behavioral health support plan
  - Alternate care site plan
  - Search and rescue policy and procedure
  - Security plan
  - Fatality management plan
  - Volunteer plan
  - Utility failure plan
  - Emergency patient registration plan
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
  - Paper forms for when computers are down
  - Organization chart
  - Floor plans, maps and evacuation routes
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [evacuation, utility-failure]
activation:
  commander: [immediate, intermediate, extended, demobilization]
  information: [immediate, intermediate, extended, demobilization]
  liaison: [immediate, intermediate, extended, demobilization]
  safety: [immediate, intermediate, extended, demobilization]
  structural: [extended, demobilization]
  operations: [immediate, intermediate, extended, demobilization]
  medical-care: [immediate, intermediate, extended, demobilization]
  infrastructure: [immediate, intermediate, extended, demobilization]
  security: [immediate, intermediate, extended, demobilization]
  business-continuity: [demobilization]
  family-assistance: [intermediate, extended, demobilization]
  planning: [immediate, intermediate, extended, demobilization]
  resources: [immediate, intermediate, extended, demobilization]
  situation: [immediate, intermediate, extended, demobilization]
  documentation: [extended, demobilization]
  demobilization: [extended, demobilization]
  logistics: [immediate, intermediate, extended, demobilization]
  service: [immediate, intermediate, extended, demobilization]
  support: [immediate, intermediate, extended, demobilization]
  finance: [immediate, intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]
  procurement: [intermediate, extended, demobilization]
  claims: [intermediate, extended, demobilization]
  cost: [intermediate, extended, demobilization]

tasks:
  immediate:
    commander:
      - {id: decide-evacuation, text: "With advice from Operations, decide whether to evacuate part or all of the hospital", line: 492, priority: life}
      - {id: activate-plans, text: "Activate the emergency plan and the earthquake plan", line: 491}
      - {use: common.activate-team, line: 491}
      - {use: common.notify-ceo, line: 494}
      - {use: common.set-periods, line: 493}
      - {use: common.quick-start, line: 493}
    medical-care:
      - {id: assess-injuries, text: "Check current patients, visitors and staff for injuries", line: 508, priority: life}
      - {id: open-triage, text: "Open the triage and treatment areas and call out their teams", line: 508, priority: life}
      - {id: surge-plan, text: "Activate the surge plan for a rush of patients, and the treatment plans specific to this response", line: 508}
      - {id: discharge, text: "Start discharging patients, if the community's roads and services allow", line: 508}
      - {id: fatality-plan, text: "Activate the fatality management plan, for handling deaths", line: 508}
      - {id: review-appointments, text: "Review scheduled outpatient appointments and procedures to see which to postpone", line: 508}
    security:
      - {id: search-teams, text: "Send out search teams if needed, and join their work with that of local public safety crews", line: 517, priority: life}
      - {id: choose-closed-areas, text: "With the Safety Officer and Infrastructure Branch, pick the hospital and campus areas to close to patients, staff and visitors", line: 516, priority: life}
      - {id: secure-doors, text: "Secure every entrance and exit", line: 514}
      - {use: earthquake.report-closed-areas, line: 516}
      - {id: check-alarms, text: "Check all alarms, cameras and security systems, inside and outside the hospital", line: 515}
    information:
      - {id: ask-media, text: "Contact the media to learn what they know of the situation", line: 495}
      - {use: common.monitor-media, line: 496}
      - {use: common.brief-on-media, line: 496}
    liaison:
      - {use: common.notify-partners, line: 497}
      - {use: common.ask-partners, line: 497}
      - {use: common.resource-contacts, line: 497}
      - {use: common.ask-hospitals, line: 498}
    safety:
      - {id: find-hazards, text: "Use the assessment of the hospital to identify safety hazards and ways to reduce them", line: 499, priority: life}
      - {id: report-unsafe-areas, text: "Tell the Incident Commander and Operations Section Chief which areas, inside or outside, are unsafe to enter or use", line: 500, priority: life}
      - {id: block-unsafe-areas, text: "With the Infrastructure and Security Branch Directors, close off unsafe areas with signs, barrier tape or staff at the entrances", line: 502, priority: life}
      - {id: check-safe-searches, text: "Check that the Infrastructure Branch uses safety equipment and works safely while it assesses damage and searches", line: 503, priority: life}
      - {id: send-safety-analysis, text: "Fill in the Safety Analysis (form 215A) so that it can be sent out", line: 499, forms: ["215A"]}
    infrastructure:
      - id: assess-damage
        text: "Assess the damage to the hospital's buildings and systems"
        details:
          - "Check the state of every utility"
          - "Judge whether the hospital can keep operating with this damage to its buildings and utilities"
          - "Check the negative pressure isolation rooms"
        line: 509
        priority: life
      - {id: areas-to-close, text: "With the Safety Officer and Security Branch, pick the hospital and campus areas to close to patients, staff and visitors", line: 510, priority: life}
      - {id: utility-backups, text: "Activate the backup plans for utilities", line: 509, priority: life}
      - id: check-outside
        text: "Check whether outdoor sites and the rest of the campus are safe"
        details:
          - "Check landing zones, outdoor shelter sites, every campus building and parking structures"
          - "Check fences, gates, outdoor lighting, roads and sidewalks"
        line: 509
      - {id: call-on-agreements, text: "As needed, call on standing agreements for generators and fuel, water and sewage services, and medical gas deliveries", line: 509}
      - {id: report-closed-areas, text: "Tell the command staff which areas are closed, so that they can spread the word", line: 510}
      - {id: facts-for-staff, text: "Give the Public Information Officer the facts of the situation for messages to all staff", line: 512}
      - {id: request-experts, text: "Decide whether you need experts, such as a structural or seismic engineer, and ask for them", line: 513}
    planning:
      - {use: common.action-plan, line: 518}
    resources:
      - {use: common.gather-resource-status, line: 519}
    situation:
      - {use: sustaining.gather-census, line: 520}
      - {id: gather-for-plan, text: "Start gathering the situation, census figures and the state of buildings and systems for the action plan", line: 521}
    service:
      - {id: check-computers, text: "Check the computer systems; if needed, start repairs and the procedures for working without them", line: 523}
    support:
      - {use: common.coordinate-transport, line: 524}
      - {id: inspect-supplies, text: "Count all supplies and equipment on site, and check them for damage and repairs needed", line: 525}
      - {id: check-communications, text: "Check that all communications equipment on site works, and activate backup plans as needed", line: 527}
    finance:
      - {id: track-all-costs, text: "Track every cost, including staff time, lost revenue, repairs, supplies and equipment bought, and changed operations", line: 528}

  intermediate:
    commander:
      - {id: activate-evacuation, text: "If evacuation is needed, activate the evacuation plan", line: 532, priority: life}
      - {id: consider-care-changes, text: "Consider changing how patient care is provided", line: 533}
    information:
      - {id: keep-briefing, text: "Keep briefing patients, staff, visitors and the media as needed", line: 534}
    liaison:
      - {id: share-information, text: "Keep sharing information with local response partners and public safety and emergency management officials", line: 535}
      - {id: report-status, text: "Tell public safety and health care partners how the hospital is operating, as the Incident Commander approves", line: 536}
      - {id: outage-length, text: "If a utility is out, ask local emergency management and the utility company how long it is likely to last", line: 537}
    safety:
      - {id: check-chemicals, text: "Check the chemicals and other hazardous materials stored on site, and make any spill or damage safe", line: 540, priority: life}
      - {id: safe-work, text: "See that people work safely and wear protective equipment in search and rescue and at alternate care sites", line: 539, priority: life}
      - {id: monitor-safety, text: "Watch the work under way to keep patients, staff, visitors and responders safe", line: 538}
      - {id: update-safety-analysis, text: "Add what you found about hazardous materials to the Safety Analysis (form 215A)", line: 540, forms: ["215A"]}
    medical-care:
      - {use: related.rank-areas, line: 545}
      - {use: related.two-compartments, line: 545}
      - {id: keep-care, text: "Keep caring for patients, and enlarge the triage and treatment teams as needed", line: 546, priority: life}
      - {use: related.partial-send-records, line: 545}
      - {use: related.partial-share-information, line: 545}
      - {use: related.partial-reassign-staff, line: 545}
      - {use: related.full-holding-areas, line: 545}
      - {use: related.full-send-records, line: 545}
      - {use: related.full-confirm-transfer, line: 545}
      - {use: related.full-send-staff, line: 545}
      - {id: crisis-standards, text: "If needed, activate the crisis standards of care (guidelines for care when resources run short)", line: 547}
      - {use: common.fatality-plan, line: 548}
    infrastructure:
      - {id: watch-evacuation-need, text: "Keep judging whether part or all of the hospital must be evacuated", line: 549, priority: life}
      - {id: combine-damage-reports, text: "Bring the damage reports together and start repairs", line: 550}
    family-assistance:
      - {use: common.information-center, line: 551}
    planning:
      - {id: gather-status, text: "Keep gathering the status of the hospital and the community, and advise the command staff as needed", line: 553}
      - {id: project-96-hours, text: "Start forecasting the situation and its impact over at least 96 hours of running with no help from the community", line: 554}
    resources:
      - {id: project-resources, text: "Track staff and equipment, and forecast how they will be used", line: 555}
    situation:
      - {id: project-beds, text: "Track patients and beds, and forecast how beds will be used", line: 556}
    support:
      - {id: labor-pool, text: "Open the labor pool to see who is available, take in volunteers and send people where operations need them", line: 558}
      - {id: shelter-and-feed, text: "Set up shelter and meals for staff, family members and, if needed, people seeking shelter", line: 559}
    time:
      - {use: common.track-hours, line: 561}
    procurement:
      - {id: start-purchasing, text: "Activate the policy and procedures for buying extra supplies and equipment", line: 562}
    claims:
      - {id: document-damage, text: "Start documenting all damage", line: 563}
      - {id: prepare-claims, text: "Prepare the reports for insurance and other claims", line: 563}
      - {id: costs-with-partners, text: "Work with state and federal partners to record and track all costs", line: 563}
    cost:
      - {use: common.track-costs, line: 564}
      - {id: project-costs, text: "Forecast the cost of continuing to run with no help from the community", line: 564}

  extended:
    commander:
      - {id: evacuate-or-return, text: "Keep assessing the hospital from Operations' reports; decide whether to evacuate further or, if possible, move back into clinical areas", line: 570, priority: life}
      - {id: revise-plan, text: "Revise the action plan as you learn more about the hospital, patient care and the impact on the community", line: 568}
      - {use: common.start-continuity, line: 571}
    information:
      - {id: brief-media-and-staff, text: "Keep briefing the media and staff as needed", line: 572}
      - {use: common.social-media, line: 573}
    liaison:
      - id: community-outlook
        text: "Ask outside partners about the state of the community and its health services, the expected impact and what mutual aid is available"
        details:
          - "Include response partners, health care organizations, mutual aid providers and local officials"
        line: 574
    safety:
      - {id: recheck-after-aftershock, text: "After any aftershock, have the hospital and campus assessed again", line: 576, priority: life}
      - {id: site-safety, text: "Keep watching operations to be sure the site is safe", line: 575}
    structural:
      - {id: assess-structures, text: "Assess the whole hospital and campus for earthquake safety", line: 577, priority: life}
      - {id: report-findings, text: "Give the Incident Commander your findings, safety concerns, repairs needed and long-term impacts", line: 577}
    medical-care:
      - {id: monitor-care, text: "Keep monitoring patient care and whether it must be delivered differently", line: 582}
      - {id: further-needs, text: "Work out what more supplies, equipment and staff are needed to keep patient care going", line: 583}
    infrastructure:
      - {id: reassess-damage, text: "Continue or restart the damage assessment, according to the hospital's size, any aftershocks and the harm to its systems", line: 584}
    security:
      - {id: security-impact, text: "Assess how the earthquake has affected security systems, and whether operations can stay safe and secure", line: 585}
    family-assistance:
      - {id: still-needed, text: "Judge whether the help for patients' families must continue, given the long-term impact on the hospital and community", line: 587}
    planning:
      - {use: common.plan-new-information, line: 588}
      - {use: common.ready-demob-plan, line: 588}
    resources:
      - {use: common.keep-tracking-materials, line: 589}
    situation:
      - {use: common.keep-tracking-patients, line: 590}
      - {use: common.status-boards, line: 591}
    documentation:
      - {id: archive-records, text: "Collect and archive all data and paperwork from the response and recovery", line: 592}
    service:
      - {id: recheck-communications, text: "After any aftershock, check communications and computer services again", line: 594}
    support:
      - {id: supplies-96-hours, text: "Check the supplies and equipment on site, and whether they can sustain services for up to 96 hours with no help from the community", line: 595}
    finance:
      - {use: common.risk-management, line: 596}
    cost:
      - {id: track-spending, text: "Keep tracking costs and spending, such as on staff, equipment and supplies", line: 597}

  demobilization:
    commander:
      - {id: decide-normal, text: "Decide whether normal operations can resume, with advice from every section, community providers and regulators", line: 605}
      - {id: decide-services, text: "Decide whether earlier services can resume, including elective procedures and appointments", line: 602}
      - {id: clinical-recovery, text: "Order the recovery plans for clinical operations to begin", line: 602}
      - {id: bring-everyone-back, text: "Start bringing back all evacuated patients, staff and services", line: 601}
      - {use: common.activate-demob-plan, line: 603}
      - {id: start-recovery, text: "Start restoring the hospital's normal systems", line: 603}
    information:
      - {use: common.final-media-briefing, line: 606}
      - {id: announce-normal, text: "Tell patients, staff and visitors that operations are returning to normal", line: 607}
    liaison:
      - {id: tell-partners, text: "Tell outside partners and other interested parties the hospital's status, including the return of patients and of normal operations", line: 608}
    safety:
      - {id: keep-changes, text: "Decide whether any changes to operations must stay to keep the workplace safe", line: 610}
      - {id: check-expansion-areas, text: "Check that every area used for expanded services is safe to return to normal use", line: 611}
      - {id: final-briefing, text: "Give the command staff a final briefing", line: 609}
      - {id: final-safety-analysis, text: "Prepare the final Safety Analysis (form 215A) to go in the demobilization plan", line: 612, forms: ["215A"]}
    operations:
      - {use: common.submit-damage-papers, line: 616}
    medical-care:
      - {id: account-for-patients, text: "Make sure every patient has been brought back, discharged or transferred", line: 617}
      - {use: common.bring-back-patients, line: 621}
      - {id: close-support-sites, text: "Close every site used to support clinical care and restore it, cleaning and repairing as needed", line: 618}
      - {id: close-triage, text: "Close the triage and treatment areas and return them to normal use", line: 619}
      - {use: common.reschedule, line: 620}
    infrastructure:
      - {id: final-assessment, text: "Write a final report of the damage assessment and, if needed, a plan for repairs", line: 622}
      - {use: common.damage-report, line: 624}
    business-continuity:
      - {use: common.enter-paper-records, line: 625}
    family-assistance:
      - {id: update-families, text: "See that all family members are told the current status", line: 626}
      - {id: close-center, text: "Close the patient information center", line: 626}
    planning:
      - {use: common.finalize-demob-plan, line: 627}
      - {use: common.after-action-report, line: 629}
    documentation:
      - {use: common.status-summary, line: 632}
      - {use: common.send-status-summary, line: 632}
    demobilization:
      - {use: related.records-into-plan, line: 633}
    logistics:
      - {use: common.restock-command-center, line: 634}
    support:
      - {id: close-shelters, text: "Close the areas borrowed for shelter and meals, and return them to normal use", line: 636}
      - {id: check-equipment, text: "Check all supplies and equipment that were used for any repair, cleaning or restocking needed", line: 637}
      - {id: staff-injury-report, text: "Write a report of staff injuries and illnesses for the employee health provider to follow up", line: 638}
    finance:
      - {id: report-all-costs, text: "Record all costs and report them to the command staff, including claims, insurance reports, lost revenue and expanded services", line: 639}
