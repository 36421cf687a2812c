title: Missing Person
nicknames: [elopement, abduction, missing patient, missing resident, missing child, infant abduction, child abduction, kidnapping, lost patient, code pink, eloped, wandering]
search: true
mission: Find and bring back an infant, child or adult who is lost or has been abducted from the hospital.
objectives:
  - Keep patients, staff and visitors safe as the search begins
  - Work with law enforcement to find and bring back the missing person
  - Give patients, staff and families mental health support
documents:
  - Emergency plan
  - Missing person, child abduction and infant abduction plans
  - Search policy and procedures
  - Behavioral health support plan
  - Lockdown plan
  - Security plan
  - Tracking procedures for patients, staff and equipment
  - Business continuity plan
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
  - Job Action Sheets
  - Organization chart
  - Security camera system
  - Floor plans, maps and blueprints of the hospital and campus
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)

activation:
  commander: [immediate, intermediate, extended, demobilization]
  information: [immediate, intermediate, extended, demobilization]
  liaison: [immediate, intermediate, extended, demobilization]
  safety: [immediate, intermediate, extended, demobilization]
  operations: [immediate, intermediate, extended, demobilization]
  medical-care: [immediate, intermediate, extended, demobilization]
  security: [immediate, intermediate, extended, demobilization]
  law-enforcement: [immediate, intermediate, extended, demobilization]
  family-assistance: [intermediate, extended, demobilization]
  planning: [immediate, intermediate, extended, demobilization]
  resources: [intermediate, extended, demobilization]
  situation: [immediate, intermediate, extended, demobilization]
  documentation: [intermediate, extended, demobilization]
  logistics: [immediate, intermediate, extended, demobilization]
  support: [immediate, intermediate, extended, demobilization]
  finance: [intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]

tasks:
  immediate:
    commander:
      - {use: missing-person.search, line: 2006}
      - {id: confirm, text: "Confirm that the person really is missing", line: 1987, priority: life}
      - {use: common.notify-police, line: 1990}
      - {id: activate-plan, text: "Activate the missing person plan and the lockdown plan", line: 1988, priority: life}
      - {use: common.activate-emergency-plan, line: 1988}
      - {use: common.activate-team, line: 1988}
      - {use: common.notify-ceo, line: 1989}
      - {use: common.set-periods, line: 1991}
      - {use: common.quick-start, line: 1991}
    security:
      - id: secure-campus
        text: "Secure the hospital and campus: let nobody in or out except known responders"
        details:
          - "Anyone who tries to leave the building or the grounds must be sent to a holding area"
          - "Agree on any movement of people with law enforcement"
        line: 2006
        priority: life
      - {id: search, text: "Make sure the search has started: assign staff to search every floor, room by room", line: 2006, priority: life}
      - {id: brief-searchers, text: "Give everyone who is searching the basic facts about the missing or abducted patient", line: 2006, priority: life}
      - {id: search-results, text: "Collect all search results, and give them to law enforcement when they arrive", line: 2006}
      - {use: related.name-police-interface, line: 2006}
      - {id: interviews, text: "With law enforcement, interview staff and family to gather information and evidence", line: 2007}
      - id: police-communications
        text: "Link law enforcement into the hospital's communications, if the systems can work together"
        details:
          - "If not, lend them equipment to reach the Security Branch Director or the Law Enforcement Interface Unit Leader"
        line: 2008
    information:
      - {id: family-first, text: "Before any information is released, make sure the lost or abducted person's family knows", line: 1995}
      - {id: media-release, text: "With law enforcement, prepare the information to be given to the media", line: 1995}
      - {id: media-area, text: "Set up an area for the media, at a place chosen with law enforcement", line: 1992}
      - {id: joint-messages, text: "Arrange to release information and messages through the Joint Information Center (the agencies' shared press office)", line: 1993}
      - {id: inform-by-social-media, text: "Where it is called for, post updates on social media for patients, staff, families and other interested parties", line: 1994}
      - {use: common.monitor-media, line: 1996}
      - {use: common.brief-on-media, line: 1996}
    liaison:
      - {id: amber-alert, text: "Work with law enforcement to issue a public alert: an Amber Alert, if the missing person is a child", line: 1999, priority: life}
      - id: notify-partners
        text: "Notify community partners, following local policy"
        details:
          - "Consider the local emergency operations center, area hospitals and emergency medical services"
          - "Also consider public safety officials and the healthcare coalition coordinator"
        line: 1997
      - {use: sustaining.ask-details, line: 1997}
      - {use: common.resource-contacts, line: 1997}
    safety:
      - {id: safe-search, text: "Keep patients, staff and visitors safe while the hospital and campus are searched", line: 2000, priority: life}
      - {use: common.safety-analysis, line: 2001}
    medical-care:
      - {id: monitor-care, text: "Keep watch over patient care", line: 2005}
    law-enforcement:
      - id: describe-patient
        text: "Give law enforcement a description of the patient, with any photos you have"
        details:
          - "Height, weight, hair color and distinguishing features"
          - "What they were wearing and carrying"
          - "Any medical equipment they are using"
        line: 2010
        priority: life
      - {use: related.give-police-access, line: 2011}
    planning:
      - {id: action-plan, text: "With the command staff and section chiefs, set the operational periods (planning shifts) and objectives, and write the action plan", line: 2012}
    situation:
      - {use: related.gather-for-plan, line: 2013}
      - {use: related.track-people, line: 2014}
      - {use: related.tracking-to-police, line: 2014}
    logistics:
      - {use: related.support-police, line: 2015}
    support:
      - {use: related.list-deliveries, line: 2016}
      - {use: related.postpone-deliveries, line: 2017}

  intermediate:
    commander:
      - {id: decide-postponements, text: "Judge how long the incident may last, and decide whether procedures, appointments and visiting hours must be canceled or put off", line: 2021}
      - {use: sustaining.call-specialists, line: 2022}
      - {id: see-all-briefed, text: "See that patients, staff, visitors and senior leaders are told about the incident and any changes to services", line: 2023}
    information:
      - {id: keep-briefing-media, text: "Keep briefing and updating the media, through the Joint Information Center (the agencies' shared press office) if there is one", line: 2025}
      - {use: sustaining.update-social-media, line: 2026}
    liaison:
      - {id: update-officials, text: "Keep local officials and other key parties up to date on the incident and the response", line: 2027}
    safety:
      - {id: safe-closure, text: "Keep patients, staff and visitors safe while entrances and exits are closed, working with law enforcement as needed", line: 2029}
      - {use: common.analyze-safety, line: 2028}
      - {use: common.update-safety-analysis, line: 2028}
    medical-care:
      - {id: ready-to-examine, text: "Have clinical staff ready to examine the patient as soon as they are found", line: 2034, priority: life}
      - {id: plan-reunion, text: "Plan how to reunite the missing patient with their family, safely and in private", line: 2034}
      - {id: move-family, text: "If an infant or child is missing, consider taking the family out of the patient's room to a secure place", line: 2033}
    security:
      - {id: review-search, text: "With law enforcement, decide whether to go on searching and whether hospital staff are still needed at the entrances", line: 2035}
      - {id: brief-released-staff, text: "Brief any staff who are released from the search or the entrances", line: 2035}
      - {use: related.security-with-police, line: 2036}
    family-assistance:
      - {id: family-room, text: "With the Medical Care Branch, give the patient's family a safe, private place where they can get information and services", line: 2038}
      - {id: stay-with-family, text: "Assign a staff member to stay with the family", line: 2038}
      - {id: support-families, text: "Give mental health support to the patients' families who are affected", line: 2037}
    planning:
      - {use: common.revise-plan, line: 2040}
      - id: plan-next-period
        text: "Plan for the next operational period and the change of shift"
        details:
          - "Cover staffing patterns and, if there is one, where the labor pool (spare staff and volunteers) will be"
          - "Cover ways in and out of the campus during the lockdown"
          - "Cover the effect on canceled procedures and appointments"
        line: 2041
    resources:
      - {use: common.track-staff, line: 2043}
    situation:
      - {use: common.keep-tracking-patients, line: 2042}
    documentation:
      - {use: common.record-cancellations, line: 2044}
    logistics:
      - {id: lockdown-deliveries, text: "If the campus stays locked down, consider what that means for scheduled deliveries and pickups", line: 2045}
    finance:
      - {use: common.track-costs-and-revenue, line: 2046}
    time:
      - {use: common.track-hours, line: 2047}

  extended:
    commander:
      - {use: sustaining.review-postponements, line: 2051}
      - {id: prepare-to-speak, text: "Work with the Public Information Officer on what you will say to patients, staff, visitors and other interested parties", line: 2052}
    information:
      - {use: sustaining.joint-briefings, line: 2053}
      - {use: common.social-media, line: 2054}
    liaison:
      - {use: related.update-partners-for-commander, line: 2055}
    safety:
      - {use: related.update-safety-plan, line: 2057}
      - {use: sustaining.safety-into-plan, line: 2057}
    medical-care:
      - {id: care-impact, text: "Assess how restricted movement and delayed deliveries and pickups are affecting patient care", line: 2063}
    security:
      - {id: entrance-impact, text: "Keep assessing how the changes to entrances and exits affect patient care", line: 2064}
      - {id: adjust-security, text: "With law enforcement, adjust security procedures as needed", line: 2065}
    planning:
      - {use: common.plan-new-information, line: 2066}
      - {use: common.ready-demob-plan, line: 2066}
    logistics:
      - {id: delivery-impact, text: "With Operations, assess how delayed vendor deliveries and pickups are affecting patient care", line: 2067}
      - {id: rebook-deliveries, text: "Once the Incident Commander approves, rebook every delayed delivery and pickup", line: 2068}
    finance:
      - {id: record-costs, text: "Keep recording the current and expected costs of the changes to normal operations", line: 2069}

  demobilization:
    commander:
      - {id: tell-all-resolved, text: "See that everyone affected is told that the missing person incident is resolved", line: 2073}
      - {use: sustaining.approve-demob-plan, line: 2074}
      - {use: common.oversee-normal, line: 2075}
      - {id: prepare-for-media, text: "Prepare to speak to the media, with the Public Information Officer and the Joint Information Center (the agencies' shared press office)", line: 2076}
    information:
      - {use: sustaining.final-joint-briefing, line: 2077}
    liaison:
      - {id: tell-partners-resolved, text: "See that all response partners and other interested parties are told that the incident is resolved", line: 2079}
    safety:
      - {use: common.entrances-open, line: 2081}
      - {use: common.fire-doors, line: 2081}
      - {use: related.undo-measures, line: 2081}
      - {use: sustaining.test-alarms, line: 2082}
      - {id: tell-regulators, text: "Tell the relevant regulatory officials that the incident is over", line: 2080}
    operations:
      - {use: related.restore-normal, line: 2086}
      - {use: related.restore-visiting, line: 2087}
      - {use: related.mental-health-available, line: 2087}
    medical-care:
      - {id: reopen-care-areas, text: "See that care areas closed for the collection of evidence are put back in service", line: 2088}
    security:
      - {id: normal-security, text: "Return security to normal, and release any other staff who were helping with it", line: 2089}
    planning:
      - {use: common.finalize-demob-plan, line: 2090}
      - {use: common.relay-issues, line: 2091}
      - {use: common.debrief, line: 2092}
      - {use: common.after-action-report, line: 2094}
    documentation:
      - {use: common.status-summary, line: 2095}
      - {use: common.send-status-summary, line: 2095}
    logistics:
      - {id: resume-deliveries, text: "Oversee the restart of scheduled deliveries and pickups, and tell Operations and Planning of any delays", line: 2096}
      - {id: delivery-costs, text: "Give Finance a summary of the costs of late deliveries, extra charges and rescheduled pickups", line: 2097}
      - {use: common.restock-command-center, line: 2098}
    finance:
      - {use: related.costs-to-commander, line: 2099}
