title: Hazardous Material/Waste
nicknames: [hazmat, hazardous materials, hazardous waste, chemical, chemical spill, chemical leak, chemical release, spill, toxic spill, toxic cloud, fumes]
counts_residents: true
unrelated: [damage]
mission: Keep residents, staff and visitors safe, and keep care going, after a spill or release of hazardous material or waste.
objectives:
  - Decontaminate contaminated or injured residents safely and thoroughly
  - Keep contamination away from residents, staff and the building, and get back to normal safely
  - Stay in good contact with responders and the local emergency operations center
documents:
  - Emergency plan
  - Evacuation procedures
  - Decontamination procedures
  - Business continuity plan
  - Procedures for handling deaths
  - Isolation protocols
  - Procedures for monitoring and treating staff
  - Procedures for tracking residents, staff and equipment
  - Communication plan
  - Behavioral health support procedures
  - Emergency purchasing policy
  - Action plan Quick Start (form 200)
  - Communications List (form 205)
  - Activity Log (form 214)
  - Safety Analysis (form 215A)
  - Job Action Sheets
  - Paper forms for when computers are down
  - Organization chart
  - Floor plans, maps and evacuation routes
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [shelter-in-place, evacuation]

checklists:
  - id: spill
    title: Hazardous spill or release
    tasks:
      - {id: keep-away, text: "Keep residents, staff and visitors away from the spill", line: 853, priority: life}
      - id: call-911
        text: "Call 9-1-1 now for a reportable spill or release on your property, or the threat of one"
        details:
          - "Give your name, the facility, and the exact place, date and time"
          - "Say what happened and, if known, the substance, chemical name, amount and isotope"
        line: 851
        priority: life
        call_911: if-needed
      - {id: check-residents, text: "Check residents for signs of distress", line: 853, priority: life}
      - {id: wear-protection, text: "Wear the right protective equipment if needed", line: 859, priority: life}
      - {id: read-data-sheet, text: "Check the material's Safety Data Sheet (on site, or else online) for health and safety risks", line: 858, priority: life}
      - id: close-up
        text: "Close windows, doors and ventilation as needed to stop fumes or smoke spreading"
        details:
          - "The release may be off site: authorities may warn you of one that could reach you"
        line: 860
        priority: life
      - {id: ask-about-evacuation, text: "Decide with fire, police and emergency management whether to evacuate", line: 861, priority: life}
      - {use: response.open-evacuation-guide, line: 862}
      - {id: call-spill-hotline, text: "Give the same report to your state's spill hotline, and to local authorities if required", line: 851}
      - {use: response.notify-survey-agency, line: 863}
      - {id: obey-health-advice, text: "Follow public health advice on air and water: Boil Water, Do Not Drink, Do Not Use", line: 864}

tasks:
  immediate:
    commander:
      - {id: judge-threat, text: "With the Medical Director/Specialist, judge any threat to the facility, and decide whether to shelter in place or evacuate", line: 869, priority: life}
      - {use: response.activate-team, line: 869}
      - {id: call-medical-director, text: "Bring the Medical Director/Specialist onto the team", line: 869}
      - {use: movement.open-command-center, line: 869}
      - {use: response.notify-leaders, line: 869}
      - {id: limit-services, text: "Consider cutting back or stopping non-essential services", line: 869}
      - {use: commander.hear-status, line: 869}
      - {use: commander.set-period, line: 869}
      - {use: response.schedule-briefings, line: 869}
      - {id: brief-chiefs, text: "Pass on what you know to the section chiefs at regular briefings", line: 869}
      - {use: commander.write-quick-start, line: 869}
    operations:
      - {use: movement.shelter-or-evacuate, line: 886}
      - {id: set-up-triage, text: "In a large chemical incident, set up triage and decontamination areas with a clear boundary and marked ways in and out", line: 893, priority: life}
      - id: triage
        text: "In a large chemical incident, triage people quickly and send each to the right place"
        details:
          - "Include residents who may be contaminated, residents who are not, families or guardians, the media and others"
        line: 893
        priority: life
      - {use: response.stabilize-injured, line: 893}
      - {id: get-protocols, text: "In a large chemical incident, ask the Medical Director/Specialist and experts inside and outside which treatment protocols to use", line: 893}
      - {id: move-antidotes, text: "In a large chemical incident, move medications and antidotes to the care and decontamination areas", line: 893}
      - {id: rotate-staff, text: "In a large chemical incident, monitor the staff in the decontamination area and rotate them through it", line: 893}
      - {use: response.keep-care-going, line: 887}
      - {use: response.limit-visits, line: 893}
      - {use: response.census-for-discharge, line: 893}
      - {use: response.ready-outage-plans, line: 893}
      - {id: consider-evidence, text: "In a large chemical incident, consider whether evidence must be collected", line: 893}
      - {use: response.protect-records, line: 893}
    liaison:
      - {id: ask-experts, text: "Give the proper authorities and experts the facility's status; ask for their help and advice on decontamination", line: 879}
      - {use: threats.notify-partners, line: 878}
      - {use: threats.partner-contacts, line: 878}
      - {use: response.start-communication-plan, line: 870}
      - {use: response.answer-media, line: 870}
      - {use: liaison.draft-messages, line: 876}
      - {use: liaison.monitor-news, line: 877}
    safety:
      - {use: safety.watch-care-safety, line: 881, priority: life}
      - {id: watch-protection, text: "Check that staff use the right protective equipment, safely and every time", line: 882, priority: life}
      - id: start-security
        text: "Start the security procedures: secure the building and grounds, and control who comes and goes"
        details:
          - "Set the routes in and out"
          - "Start crowd and traffic control"
        line: 880
      - {id: belongings-area, text: "Set up secure areas to collect contaminated belongings and valuables", line: 881}
      - {use: response.review-safety-practices, line: 883}
      - {use: safety.write-safety-analysis, line: 883}
    medical-director:
      - {use: medical-director.judge-threat, line: 885}
      - {id: research-chemical, text: "If a chemical is involved, help find the facts on it: antidotes, treatment and how to decontaminate", line: 884, priority: life}
      - {use: medical-director.join-planning, line: 885}
    resident-services:
      - {id: care-for-remaining, text: "Give safe medical care to the residents who stay in the facility", line: 894, priority: life}
      - {id: census, text: "Take a census of residents; if any must leave, rank them for safe discharge or transfer", line: 894}
      - {use: movement.rank-evacuees, line: 894}
      - {id: shelter-capacity, text: "Work out what capacity you need to care for residents while sheltering in place", line: 894}
    infrastructure:
      - {id: seal-building, text: "If directed, start the shelter-in-place plan, including shutting off heating, ventilation and air conditioning or sealing the building", line: 895, priority: life}
      - {id: monitor-air, text: "Monitor the air in the facility, to be sure it is safe to stay in", line: 895, priority: life}
      - {use: response.assess-structure, line: 895}
      - {id: help-set-up, text: "When asked, help set up decontamination areas and move supplies", line: 895}
    planning:
      - {use: response.find-evacuation-sites, line: 901}
      - {id: track-residents, text: "With Operations, start tracking residents and beds (Emergency Admit Tracking, form 254)", line: 903, forms: ["254"]}
      - {id: track-staff, text: "Start tracking staff, equipment and supplies", line: 901}
      - {use: response.gather-inside-status, line: 902}
      - {use: response.gather-outside-status, line: 902}
      - {use: planning.set-objectives, line: 901}
      - {use: planning.prepare-quick-start, line: 901}
      - {id: involve-chiefs, text: "Bring the command staff and section chiefs into setting the objectives and operational period, and writing the Quick Start (form 200)", line: 901, forms: ["200"]}
      - {use: response.update-status-boards, line: 903}
    logistics:
      - {id: call-in-staff, text: "Start calling in staff, if you are told to and it is safe for them to come", line: 904}
      - {use: response.labor-pool, line: 904}
      - {id: support-operations, text: "See that staff and operations have the supplies and support they need", line: 904}
      - {id: count-and-ration, text: "Count the equipment, supplies and medications on hand, and get ready to ration them if needed", line: 904}
      - {use: response.get-supplies, line: 904}
      - {id: expect-demand, text: "Expect to need more medical supplies, medications and equipment, and get them when you can", line: 905}

  intermediate:
    commander:
      - {id: rethink-sheltering, text: "Decide again whether to shelter in place or evacuate", line: 910, priority: life}
      - {id: review-impact, text: "With the command staff and section chiefs, review how the incident is affecting the facility as a whole", line: 909}
      - {id: start-other-plans, text: "Order any other response plans this incident needs to be put into action", line: 917}
      - {id: check-coordination, text: "Check that messages and decisions are coordinated, where they should be, with outside agencies and nearby health care facilities", line: 911}
    liaison:
      - {id: tell-families, text: "Help tell residents' families about the incident and, if needed, how likely an evacuation is", line: 918}
      - {use: liaison.update-everyone, line: 918}
      - {use: liaison.issue-media-reports, line: 918}
      - {use: movement.keep-partner-contact, line: 918}
      - {use: movement.agree-risk-messages, line: 918}
    safety:
      - id: keep-protecting
        text: "Keep up the safety and protective measures for residents, staff, visitors and the building"
        details:
          - "Include limits on coming and going, and traffic and crowd control"
        line: 919
        priority: life
      - {id: monitor-staff-exposure, text: "Start checking staff for chemical exposure, and get them the follow-up care they need", line: 919, priority: life}
      - {id: check-decontamination, text: "Check that victims are being decontaminated by the established procedures", line: 919}
      - {id: keep-watching-protection, text: "Keep checking that protective equipment and decontamination procedures are used properly", line: 919}
      - {use: response.follow-injuries, line: 919}
      - {use: response.staff-food-and-rest, line: 919}
      - {id: valuables-and-evidence, text: "With law enforcement, start the procedures for handling residents' valuables and collecting evidence", line: 919}
      - {use: safety.update-safety-analysis, line: 919}
    medical-director:
      - {use: medical-director.advise-treatment, line: 920}
      - {id: oversee-decontamination, text: "If directed, oversee the decontamination work yourself", line: 920}
      - {use: medical-director.add-to-plan, line: 920}
    operations:
      - {id: check-care, text: "Check that the facility's medical care is carrying on", line: 921}
    resident-services:
      - {id: watch-exposure, text: "Keep checking residents, staff and the facility for chemical exposure, and follow up as needed", line: 922, priority: life}
      - {use: response.watch-condition, line: 928}
      - {id: adjust-schedules, text: "Review and change staff schedules so the decontamination team is staffed and supported", line: 929}
      - {id: handle-deaths, text: "If needed, start the plan for handling deaths, including contaminated remains", line: 929}
    infrastructure:
      - {id: keep-monitoring-air, text: "Keep monitoring the air quality in the facility", line: 931, priority: life}
      - {id: watch-ventilation, text: "Watch whether changes to heating, ventilation and air conditioning still let the facility run and stay comfortable", line: 932}
      - {use: response.watch-building, line: 934}
      - {use: response.keep-clean, line: 933}
    planning:
      - {use: threats.keep-tracking-beds, line: 937}
      - {use: planning.confirm-tracking, line: 937}
      - {use: response.keep-finding-sites, line: 936}
      - {use: planning.revise-plan, line: 935}
      - {id: plan-for-needs, text: "Plan for supplies, staffing and other needs, and put them in the action plan", line: 935}
    logistics:
      - {id: keep-calling-staff, text: "Keep calling in staff, if it is safe to", line: 939}
      - {id: staff-affected-areas, text: "Send extra staff to the affected areas", line: 939}
      - {use: response.contact-vendors, line: 938}
    finance:
      - {id: help-purchasing, text: "Help buy the supplies and equipment and hire the contractors that are needed", line: 943}
      - {use: response.screen-volunteers, line: 941}
      - {use: movement.track-hours, line: 942}
      - {use: infectious-disease.track-spending, line: 944}
      - {id: ask-risk-management, text: "Ask risk management what more is needed for insurance and records", line: 940}

  extended:
    commander:
      - {id: reassess-care, text: "Judge again whether the facility can keep providing medical care", line: 954}
      - {use: commander.revise-plan, line: 951}
      - {id: keep-briefing-team, text: "Keep briefing the command staff and section chiefs regularly", line: 953}
      - {use: response.update-leaders, line: 956}
      - {id: plan-return, text: "With the command staff and section chiefs, plan how to get services back to normal", line: 959}
    liaison:
      - {use: liaison.update-on-recovery, line: 961}
      - {use: liaison.news-conferences, line: 961}
      - {use: movement.keep-partner-contact, line: 968}
      - {use: movement.update-information-center, line: 963}
      - {use: movement.social-media, line: 966}
    safety:
      - {id: oversee-wind-down, text: "While decontamination winds down, keep overseeing safety measures and staff use of protective equipment", line: 972}
      - {use: movement.control-crowds, line: 975}
      - {id: watch-interviews, text: "When local, state or federal law enforcement interviews residents or collects evidence, see that staff cooperate and facility policy is followed", line: 977}
    medical-director:
      - {id: track-plume, text: "If there is a chemical cloud (plume), follow where it is moving; this falls to the chemical specialist if you have one", line: 985, priority: life}
      - {use: medical-director.ask-if-outside-safe, line: 986}
      - {use: medical-director.advise-treatment, line: 980}
      - {use: medical-director.advise-at-meetings, line: 983}
    operations:
      - {id: check-care-and-cleanup, text: "Check that medical work carries on, including resident care and dealing with the hazardous material", line: 994}
    resident-services:
      - {id: watch-resident-exposure, text: "Keep checking residents for exposure, and give the follow-up care they need", line: 996, priority: life}
      - {use: hazardous-material.keep-monitoring-air, line: 997}
      - {use: resident-services.support-residents, line: 998}
    infrastructure:
      - {id: monitor-with-safety, text: "With the Safety Officer, keep monitoring the air quality, and keep checking and maintaining the building's systems", line: 1002}
      - {id: inspect-outside, text: "Once sheltering in place is lifted, inspect the outside for damage with a chemical specialist, and decide if it needs decontaminating", line: 999}
    planning:
      - {use: planning.revise-plan, line: 1004}
      - {use: planning.confirm-tracking, line: 1008}
      - {id: keep-boards-current, text: "Keep status boards and other channels updated with the latest on the facility and the community", line: 1009}
      - {use: planning.finalize-wind-down, line: 1006}
    logistics:
      - {id: watch-staff-health, text: "Watch the health of all staff who did or helped with decontamination, and act on any problem", line: 1011}
      - {id: restock-and-repair, text: "Replace the supplies and repair the equipment that the response used", line: 1013}
    finance:
      - {id: buy-and-contract, text: "With the Logistics Section Chief, help buy supplies, equipment and medications, and arrange contracts for cleanup or repair", line: 1016}
      - {id: exposure-claims, text: "Review reported exposures or injuries of staff and residents, and start the risk management and claims procedures", line: 1019}
      - {use: finance.keep-tracking-costs, line: 1021}
      - {use: infectious-disease.report-costs, line: 1021}

  demobilization:
    commander:
      - {id: decide-all-clear, text: "Decide when to call the all clear, with the command staff, section chiefs, local law enforcement and hazardous materials officials", line: 1029}
      - {id: direct-recovery, text: "Direct the wind-down and the recovery of systems, until services are back to normal", line: 1029}
      - {id: start-paperwork, text: "See that work starts on finishing the response's paperwork, to submit for reimbursement", line: 1029}
    liaison:
      - {use: movement.announce-end, line: 1030}
      - {use: movement.send-final-status, line: 1030}
      - {use: response.final-media-briefing, line: 1030}
    safety:
      - {id: watch-disposal, text: "Check that contaminated waste and wastewater are disposed of properly", line: 1031}
      - {id: watch-repairs, text: "With Operations, help check that the facility's repairs and decontamination get finished", line: 1031}
      - {use: movement.watch-safe-return, line: 1031}
      - {id: lift-restrictions, text: "Put entrances, exits, traffic flow and security staff back to normal", line: 1031}
      - {use: response.report-staff-injuries, line: 1031}
    operations:
      - {use: response.keep-care-going, line: 1032}
      - {id: decontaminate-facility, text: "With the Infrastructure Branch, manage and check the decontamination of the facility", line: 1032}
      - {id: confirm-decontaminated, text: "Make sure all staff, supplies and equipment in the response are properly decontaminated, and the items stored", line: 1032}
      - id: long-term-monitoring
        text: "Start long-term monitoring of staff who were exposed to chemicals or took part in decontamination or resident care"
        details:
          - "Include behavioral health support where it is needed"
        line: 1032
    resident-services:
      - {use: operations.restore-care, line: 1033}
      - {use: response.bring-back, line: 1033}
    infrastructure:
      - {id: restore-ventilation, text: "Put heating, ventilation and air conditioning back into normal service", line: 1034}
      - {id: keep-watching-disposal, text: "With the Safety Officer, keep checking how contaminated waste and wastewater are disposed of", line: 1040}
      - {id: repair, text: "Make or arrange the repairs that get the facility working normally again", line: 1040}
      - {use: response.damage-report, line: 1040}
    planning:
      - {use: response.hold-debriefings, line: 1041}
      - {use: response.after-action-report, line: 1041}
      - {use: response.archive-documents, line: 1041}
    logistics:
      - {use: movement.count-supplies, line: 1042}
      - {use: response.restock, line: 1042}
      - {use: movement.close-shelter-areas, line: 1042}
      - {use: movement.release-staff, line: 1042}
      - {use: common.hand-in-papers, line: 1042, priority: normal}
    finance:
      - {use: response.report-all-costs, line: 1043}
      - {use: response.seek-reimbursement, line: 1043}
      - {use: response.contact-insurers, line: 1049}
