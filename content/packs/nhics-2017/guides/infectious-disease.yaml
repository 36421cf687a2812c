title: Infectious Disease
nicknames: [outbreak, disease outbreak, infection, epidemic, pandemic, covid, covid-19, coronavirus, flu, influenza, norovirus, RSV]
unrelated: [damage, evacuation, utilities, casualties]
mission: Find, triage, isolate, treat and track a surge of residents and staff who may be infectious. Also look after people with no symptoms, families or guardians, and the media.
objectives:
  - Find the residents who are infectious, then triage, isolate and treat them
  - Keep residents and staff from being exposed or injured
  - Keep residents, staff, visitors and the facility safe and secure
  - Keep accurate track of residents everywhere in the facility
documents:
  - Emergency plan
  - Infectious disease procedures
  - Procedures for a surge of residents
  - Procedures for transporting infectious residents
  - Vaccination and preventive treatment procedures
  - Communication plan
  - Procedures for handling deaths
  - Procedures for tracking residents, staff and equipment
  - Procedures for monitoring and treating staff
  - Behavioral health support procedures
  - Centers for Disease Control and Prevention (CDC) guidelines on identifying and treating the disease
  - Infection control and isolation protocols
  - Security procedures
  - Business continuity plan
  - Action plan Quick Start (form 200)
  - Communications List (form 205)
  - Activity Log (form 214)
  - Safety Analysis (form 215A)
  - Facility System Status Report (form 251)
  - Emergency Admit Tracking (form 254)
  - Facility Casualty/Fatality Report (form 259)
  - Job Action Sheets
  - Paper forms for when computers are down
  - Organization chart
  - Floor plans, maps and evacuation routes
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)

checklists:
  - id: outbreak
    title: Infectious disease
    tasks:
      - {id: limit-exposure, text: "Limit contact between infected people and everyone else; consider isolating those who are ill", line: 2462, priority: life}
      - {id: infection-control, text: "Start the infection control policies and procedures that fit this disease", line: 2456, priority: life}
      - {id: sick-staff-stay-home, text: "Tell staff to check themselves for signs and symptoms, and not to work if sick", line: 2460}
      - {id: offer-masks, text: "Consider offering hand sanitizer and face masks, if practical", line: 2458}
      - {id: get-guidance, text: "Get guidance from your local health department and the CDC (Centers for Disease Control and Prevention)", line: 2455}
      - {id: activate-plan, text: "If the number or severity of cases seriously threatens daily work, activate the emergency plan and, if warranted, name an Incident Commander", line: 2452}
      - {use: response.notify-survey-agency, line: 2454}
      - {id: post-signs, text: "Post clear signs on covering coughs, washing hands and other hygiene where everyone will see them", line: 2457}
      - {id: delay-visits, text: "Consider asking visitors to put off visits, if that is needed to protect residents", line: 2459}
      - {id: emergency-staffing, text: "Use your emergency staffing plans as needed", line: 2460}
      - {id: disinfect, text: "Clean and decontaminate as recommended for this disease", line: 2468}

tasks:
  immediate:
    commander:
      - {id: start-procedures, text: "Activate the facility's infectious disease procedures", line: 2476, priority: life}
      - {use: movement.open-command-center, line: 2476}
      - {use: response.activate-team, line: 2481}
      - {id: appoint-specialist, text: "Appoint a Medical Director/Specialist to advise on the infectious disease", line: 2481}
      - {use: response.notify-leaders, line: 2473}
      - {use: commander.hear-status, line: 2478}
      - {use: commander.set-period, line: 2478}
      - {use: response.schedule-briefings, line: 2478}
      - {use: commander.write-quick-start, line: 2479}
    liaison:
      - id: contact-partners
        text: "Contact local partners to identify the disease, and to learn incident details, how the community stands and casualty estimates"
        details:
          - "Contact the local emergency operations center, emergency medical services, your health care coalition's coordinator and nearby health care facilities"
        line: 2492
      - {id: request-resources, text: "Ask local partners, such as the emergency operations center, for the supplies, equipment and staff you need", line: 2495}
      - {use: response.start-communication-plan, line: 2483}
      - {use: liaison.draft-messages, line: 2486}
      - {use: response.answer-media, line: 2483}
      - {use: liaison.monitor-news, line: 2489}
      - {use: movement.brief-on-news, line: 2490}
      - {id: fit-local-response, text: "Talk regularly with the Incident Commander and section chiefs about what is needed and how the facility's work fits the local response", line: 2498}
    medical-director:
      - {use: medical-director.advise-isolation, line: 2512, priority: life}
      - id: verify-cases
        text: "Confirm the facts of the outbreak with the attending physician and local emergency medical services; report them to the Incident Commander"
        details:
          - "How many residents are affected and how they are, counting people who come forward with no symptoms"
          - "What the disease or biological agent is, and what counts as a case"
          - "What other medical problems they have"
          - "What has been done, such as cultures and supportive treatment"
          - "How easily and how far it could spread"
        line: 2512
    safety:
      - {use: hazardous-material.watch-protection, line: 2511}
      - {id: control-entry, text: "Start security procedures, so that infectious people can come in only by the route set for them", line: 2511}
      - {id: set-routes, text: "Set the routes into and out of the facility", line: 2511}
      - {use: threats.secure-and-limit-visits, line: 2504}
      - {id: control-traffic, text: "Start the procedures for traffic control", line: 2511}
      - {id: analyze-practices, text: "Using the Safety Analysis (form 215A), keep checking the response for health and safety risks to residents, staff and the facility; correct them", line: 2501, forms: ["215A"]}
    operations:
      - id: enforce-precautions
        text: "Have staff use infection precautions, and stricter ones for high-risk procedures such as suctioning or bronchoscopy"
        details:
          - "Follow the current guidelines of your local health department and the CDC (Centers for Disease Control and Prevention)"
        line: 2513
        priority: life
      - {id: triage-arrivals, text: "Quickly triage (sort by urgency) people who come asking to be checked, working with security if necessary", line: 2513, priority: life}
      - {id: watch-isolation, text: "See that isolation rooms and isolation procedures are properly monitored", line: 2513}
      - {id: limit-movement, text: "Move residents around the facility only when it is essential", line: 2513}
      - {id: train-staff, text: "Give all staff, clinical or not, on-the-spot training: what is happening, what precautions to take and how to stop rumors", line: 2513}
      - {use: response.keep-care-going, line: 2513}
      - {id: offsite-triage, text: "Follow the infectious disease procedures, including choosing a place off site for triage if appropriate", line: 2513}
      - {use: response.limit-visits, line: 2519}
      - {use: response.ready-outage-plans, line: 2519}
      - {use: response.family-shelter-area, line: 2519}
    resident-services:
      - id: protect-exposed-staff
        text: "Give protective equipment to staff at immediate risk of exposure"
        details:
          - "Such as those who work outside, screen or triage people, or deal with infectious residents"
        line: 2520
        priority: life
      - {id: screen-at-entry, text: "Check everyone's health before they come into the facility", line: 2520}
      - {use: threats.census-for-transfer, line: 2520}
      - {use: movement.rank-evacuees, line: 2520}
      - {id: prepare-for-deaths, text: "If necessary, get ready to handle deaths", line: 2520}
    infrastructure:
      - {use: response.watch-building, line: 2521}
    planning:
      - {use: threats.start-tracking-beds, line: 2522}
      - {id: start-tracking-materials, text: "Start tracking staff and materials", line: 2522}
      - {use: response.gather-inside-status, line: 2522}
      - {use: response.gather-outside-status, line: 2522}
      - {use: planning.set-objectives, line: 2522}
      - {use: planning.prepare-quick-start, line: 2522}
      - {use: response.update-status-boards, line: 2522}
    logistics:
      - {id: hand-out-prophylaxis, text: "Distribute preventive medication (prophylaxis) and vaccines for staff, their families and others", line: 2523}
      - id: expect-demand
        text: "Plan for needing more medical supplies, equipment and staff"
        details:
          - "Antivirals, intravenous fluids and other medications"
          - "Oxygen, ventilators, suction equipment, and masks or respirators"
          - "Respiratory therapists, transporters and other staff"
        line: 2529
      - {id: find-staffing-needs, text: "With Planning, work out how many extra staff are needed", line: 2529}

  intermediate:
    commander:
      - {id: review-impact, text: "Go over the incident's overall effect on the facility with the command staff and section chiefs", line: 2534}
      - {use: hazardous-material.start-other-plans, line: 2539}
      - {id: coordinate-decisions, text: "Check that messages and decisions are coordinated, as appropriate, with the local emergency operations center and nearby nursing homes", line: 2536}
    liaison:
      - {id: notify-families, text: "Help tell residents' families about the incident and, if it applies, how likely a transfer is", line: 2545}
      - {use: liaison.update-everyone, line: 2541}
      - {use: liaison.issue-media-reports, line: 2541}
      - id: keep-partner-contact
        text: "Stay in touch with local health and emergency partners, to pass on your status and critical needs and get community updates"
        details:
          - "The local emergency operations center, emergency medical services and health department"
          - "Your area's medical and health coordinator, and nearby health care facilities"
        line: 2547
      - {id: report-trends, text: "With your infection control staff, keep local emergency medical services told of health problems and trends you find", line: 2551}
      - {use: movement.agree-risk-messages, line: 2543}
    medical-director:
      - {id: inform-operations, text: "As needed, coordinate information for Operations on identifying and treating the disease, and on preventive treatment for staff", line: 2566}
      - {id: support-team, text: "Support the incident team as needed, consulting other experts inside and outside the facility", line: 2566}
    safety:
      - {id: watch-protection-and-isolation, text: "Keep checking that protective equipment and isolation procedures are used properly", line: 2565, priority: life}
      - {id: keep-protections, text: "Keep up the safety and personal protection measures for staff, residents, visitors and the facility", line: 2554}
      - {use: response.follow-injuries, line: 2557}
      - {use: response.staff-food-and-rest, line: 2559}
    operations:
      - {use: response.keep-care-going, line: 2567}
    resident-services:
      - {id: watch-exposure, text: "Keep watching residents, staff and the facility for exposure to the disease; give follow-up care where needed", line: 2568, priority: life}
      - {id: keep-isolating, text: "Keep grouping residents by infection status (cohorting), isolating them and using protective equipment", line: 2568, priority: life}
      - {id: count-cases, text: "Track the disease, including how many residents and staff are affected", line: 2568}
      - {id: watch-medical-care, text: "Check that the facility's medical care is carrying on", line: 2568}
      - {id: ask-how-to-disinfect, text: "Ask your infection control staff how equipment and the facility must be disinfected", line: 2568}
      - {id: handle-deaths, text: "If necessary, start the procedures for handling deaths, and check how many bodies you can keep refrigerated and secure", line: 2568}
    infrastructure:
      - {use: response.keep-clean, line: 2569}
      - {use: response.watch-building, line: 2569}
    planning:
      - {use: threats.keep-tracking-beds, line: 2570}
      - {use: planning.confirm-tracking, line: 2570}
      - {use: planning.revise-plan, line: 2570}
    logistics:
      - id: reassign-high-risk-staff
        text: "Move staff at high risk of flu complications, such as those pregnant or with weak immune systems, to low-risk duties"
        details:
          - "Low risk means no care of infectious residents, or office work only"
        line: 2571
      - {id: vaccinate-staff, text: "With Operations, arrange vaccines or preventive medication for staff", line: 2571}
      - {id: reassign-recovering-staff, text: "Consider giving staff who are recovering from flu other suitable duties for now", line: 2571}
      - {id: call-in-staff, text: "Keep calling in staff as needed, if it is safe, and send extra staff to the affected areas", line: 2577}
      - {id: assess-surge, text: "With Operations, keep judging how big a surge you can handle and what equipment, blood products, medications and supplies you need", line: 2577}
      - {id: get-or-ration, text: "Get the supplies you need where they are available, or keep rationing", line: 2577}
      - {id: help-procure, text: "Help obtain supplies, equipment and medications for the response and for resident care", line: 2577}
      - {use: utility-failure.shelter-and-feed, line: 2577}
    finance:
      - {use: hazardous-material.help-purchasing, line: 2578}
      - {use: response.screen-volunteers, line: 2578}
      - {id: track-absences, text: "Track staff illnesses and absences, and follow them up", line: 2578}
      - {id: start-exposure-claims, text: "Start risk management and claims procedures for any reported exposure or injury of staff or residents", line: 2578}
      - {use: movement.track-hours, line: 2578}
      - {id: track-spending, text: "Track what is being spent on the response", line: 2578}

  extended:
    commander:
      - {use: hazardous-material.reassess-care, line: 2591}
      - {use: commander.revise-plan, line: 2583}
      - {use: response.update-leaders, line: 2585}
      - id: plan-return-to-normal
        text: "Plan the return to normal services with the command staff and section chiefs"
        details:
          - "Consider asking emergency medical services and other local health care facilities about their status and plans"
        line: 2584
    liaison:
      - {use: liaison.update-on-recovery, line: 2592}
      - {use: liaison.news-conferences, line: 2592}
      - {id: keep-agency-contact, text: "Stay in touch with your contacts at outside agencies, to pass on your status and critical needs", line: 2593}
      - {use: infectious-disease.report-trends, line: 2594}
      - {use: movement.update-information-center, line: 2592}
      - {use: movement.social-media, line: 2593}
    medical-director:
      - {id: keep-informing-operations, text: "As needed, keep coordinating information for Operations on identifying and treating the infectious agent", line: 2597}
      - {id: project-impact, text: "Keep giving the incident team current information and the effects you expect", line: 2596}
      - {use: medical-director.advise-at-meetings, line: 2597}
    safety:
      - {id: oversee-protection, text: "Keep overseeing safety measures, and the use of protective equipment by residents, staff and visitors", line: 2595, priority: life}
      - {id: watch-cleaning-staff, text: "Watch the health of staff who did or helped with disinfection; see that they get medical care and follow-up", line: 2595}
      - {id: review-crowd-control, text: "Go over crowd control, and any other safety matters, with the staff concerned", line: 2595}
    operations:
      - {use: response.keep-care-going, line: 2598}
    resident-services:
      - {id: watch-resident-exposure, text: "Keep watching residents for exposure to the disease; give follow-up care where needed", line: 2600, priority: life}
      - {id: watch-care-and-isolation, text: "Check that medical care is carrying on, including resident care and isolation", line: 2600}
      - {use: resident-services.support-residents, line: 2600}
    infrastructure:
      - {id: dispose-of-waste, text: "See that infectious waste, including disposable supplies and equipment, is disposed of properly", line: 2601}
      - {id: watch-air-quality, text: "Keep maintaining the building and its systems, and keep checking its air quality", line: 2607}
    planning:
      - {use: planning.revise-plan, line: 2608}
      - {use: response.watch-supply-levels, line: 2609}
      - {use: planning.finalize-wind-down, line: 2610}
    logistics:
      - {use: infectious-disease.help-procure, line: 2611}
    finance:
      - {use: finance.keep-tracking-costs, line: 2614}
      - {id: report-costs, text: "Write regular reports on the response's costs for the Incident Commander", line: 2614}
      - {use: finance.consult-risk-management, line: 2613}

  demobilization:
    commander:
      - {id: decide-end, text: "Decide whether the incident is over and the facility can return to normal operations", line: 2619}
      - {id: direct-wind-down, text: "Direct the winding down of the response and the return of normal services", line: 2620}
      - {use: hazardous-material.start-paperwork, line: 2621}
    liaison:
      - {id: help-announce-end, text: "Help tell staff, residents, families or guardians and others that the incident is over and services are back to normal", line: 2622}
      - {id: tell-agencies-over, text: "Tell local emergency medical services, and your other outside contacts, the facility's final status and that the incident is over", line: 2623}
      - {use: response.final-media-briefing, line: 2622}
    safety:
      - {use: movement.watch-safe-return, line: 2624}
      - {id: restore-security, text: "Put traffic flow and security staffing back to normal", line: 2624}
      - {use: response.report-staff-injuries, line: 2630}
    operations:
      - {use: response.behavioral-health-access, line: 2631}
      - {use: common.hand-in-papers, line: 2631, priority: normal}
    resident-services:
      - {use: operations.restore-care, line: 2632}
      - {use: response.bring-back, line: 2633}
    infrastructure:
      - {id: undo-isolation, text: "See that portable isolation equipment, and any changes to air pressure and flow, are put back as they were", line: 2634}
    planning:
      - {use: threats.summarize-whereabouts, line: 2637}
      - {use: response.hold-debriefings, line: 2635}
      - {use: response.after-action-report, line: 2636}
    logistics:
      - {id: restock-protection, text: "Count the protective equipment left, and work with Finance/Administration to replace what is needed", line: 2638}
      - {use: movement.count-supplies, line: 2638}
      - {use: response.restock, line: 2638}
      - {use: movement.release-staff, line: 2638}
      - {use: common.hand-in-papers, line: 2639, priority: normal}
    finance:
      - {id: contact-insurers, text: "Ask your insurers what records they require of any damage or loss, and start claims for reimbursement", line: 2645}
      - {id: final-costs, text: "Finish all expense and time reports, and give Planning a summary of response and recovery costs for the after-action report", line: 2645}
      - {use: response.seek-reimbursement, line: 2645}
