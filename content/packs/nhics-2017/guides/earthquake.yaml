title: Earthquake
nicknames: [quake, earth quake, tremor, aftershock, aftershocks]
counts_residents: true
mission: Keep the facility running for at least 96 hours after a major earthquake that may have weakened the building, and keep caring for residents, visitors and the injured.
objectives:
  - Account for every resident, visitor and staff member; check who is hurt and who needs a hospital
  - Start assessing damage; decide whether to shelter in place, or evacuate part or all of the facility
  - Start tracking residents if you must evacuate
  - Judge whether the facility can manage on its own for at least 96 hours
documents:
  - Emergency plan
  - Evacuation procedures
  - Shelter-in-place procedures
  - Utility failure procedures
  - Business continuity plan
  - Damage assessment procedures
  - Discharge policy
  - Emergency purchasing policy
  - Earthquake procedures
  - Procedures for tracking residents, staff and equipment
  - Behavioral health support procedures
  - Search and rescue policy and procedure
  - Security procedures
  - Procedures for handling deaths
  - Procedures for using volunteers
  - Communication plan
  - Action plan Quick Start (form 200)
  - Communications List (form 205)
  - Activity Log (form 214)
  - Safety Analysis (form 215A)
  - Facility System Status Report (form 251)
  - Volunteer Registration (form 253)
  - Emergency Admit Tracking (form 254)
  - Master Resident Evacuation Tracking (form 255)
  - Job Action Sheets
  - Paper forms for when computers are down
  - Organization chart
  - Floor plans, maps and evacuation routes
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [evacuation, shelter-in-place]

checklists:
  - id: earthquake
    title: Earthquake
    tasks:
      - id: drop-cover-hold
        text: "If able, DROP, take COVER under a sturdy desk or chair, and HOLD ON until shaking stops"
        details:
          - "Cover head and neck; avoid glass, windows and things that can fall"
        line: 1895
        priority: life
      - {id: protect-in-wheelchair, text: "In a wheelchair: LOCK the wheels in a safe spot and COVER head and neck", line: 1902, priority: life}
      - {id: protect-in-bed, text: "In bed: PROTECT the head with a pillow and HOLD ON", line: 1905, priority: life}
      - {use: response.call-911, line: 1915}
      - {id: roll-call, text: "Have staff call the roll and check residents for urgent injuries", line: 1908, priority: life}
      - {id: shut-off-gas, text: "If you smell gas or hear hissing, shut off the gas; call the gas company to restore it", line: 1915, priority: life}
      - {id: no-flames, text: "Allow no flames until sure the gas lines are intact", line: 1915, priority: life}
      - {id: expect-aftershocks, text: "Be ready for aftershocks", line: 1901, priority: life}
      - {id: search-and-rescue, text: "Start search and rescue if needed", line: 1914, priority: life}
      - {id: find-urgent-damage, text: "Have staff look for urgent damage: gas leaks, fires, broken glass, spills", line: 1915, priority: life}
      - {id: small-fires, text: "Look for small fires; put them out, call 9-1-1, or both", line: 1915, priority: life}
      - id: cut-power
        text: "Look for sparks, damaged wires or a smell of hot insulation; if found, cut power at the main breaker or fuse box"
        details:
          - "If you must step in water to reach it, call an electrician first"
        line: 1915
        priority: life
      - {id: stay-or-go, text: "If the structure or utilities are damaged, consider sheltering in place or evacuating", line: 1916, priority: life}
      - {id: open-next-guide, text: "If you must evacuate or shelter in place, open that guide", line: 1918, priority: life}
      - {id: name-commander, text: "Name the Incident Commander", line: 1907}
      - {id: check-sewer, text: "Check sewer lines; if you suspect damage, avoid toilets and call a plumber", line: 1915}
      - {id: check-water, text: "Check water pipes; if damaged, avoid tap water and call the water company", line: 1915}
      - {use: response.obey-water-notices, line: 1915}
      - {use: flood.avoid-flood-water, line: 1915}
      - {use: flood.discard-food, line: 1915}
      - {use: response.report-utility-problems, line: 1915}
      - {id: emergency-water, text: "Start your emergency water procedures", line: 1915}
      - {use: response.notify-survey-agency, line: 1917}

tasks:
  immediate:
    commander:
      - {use: commander.activate-plan, line: 1925}
      - {use: response.activate-team, line: 1931}
      - {id: transfer-command, text: "If warranted, hand over command to a new Incident Commander", line: 1925}
      - id: learn-outside-damage
        text: "Ask local and state authorities how badly critical infrastructure and services are damaged"
        details:
          - "Ask the local emergency operations center, your area's medical coordinator, local and regional officials and the state survey agency"
        line: 1932
      - {id: ask-who-can-receive, text: "Ask other health care facilities how they stand and whether they could take residents you transfer", line: 1942}
      - {use: response.notify-leaders, line: 1939}
      - {id: brief-everyone, text: "Get the facts from Planning, then brief residents, visitors and staff on the situation", line: 1937}
      - {id: work-with-peers, text: "Stay in touch and coordinate with facilities like yours, as appropriate", line: 1936}
      - {use: commander.hear-status, line: 1924}
      - {use: commander.set-period, line: 1924}
      - {use: response.schedule-briefings, line: 1924}
      - {use: commander.write-quick-start, line: 1924}
    resident-services:
      - {id: open-triage, text: "Set up areas and teams for triage (sorting the injured by urgency) and treatment", line: 1975, priority: life}
      - {id: treat-injuries, text: "Assess and treat injured residents, visitors and staff", line: 1975, priority: life}
      - {id: start-care-plans, text: "Start the resident care plans meant for this kind of emergency", line: 1975}
      - {id: census-by-care, text: "Take a census; note who can be discharged, who needs critical hospital care and who needs less care, such as assisted living or home", line: 1975}
      - {id: handle-deaths, text: "Start the facility's procedures for handling deaths", line: 1975}
    safety:
      - {id: send-search-teams, text: "Send out search teams if needed, and have them work together with local police, fire and rescue crews", line: 1959, priority: life}
      - {use: safety.report-unsafe-areas, line: 1961}
      - {id: block-unsafe-areas, text: "With the Operations Section Chief, close off unsafe areas with signs, barrier tape or staff posted at the ways in", line: 1963, priority: life}
      - {id: watch-searchers, text: "Check that staff who search or assess damage use their safety equipment and work safely", line: 1966}
      - {use: safety.identify-risks, line: 1956}
      - id: choose-closed-areas
        text: "With the Infrastructure Branch Director, choose which parts of the building and grounds to close to residents, staff and visitors"
        details:
          - "Tell the command staff, so they can spread the word"
        line: 1973
      - {id: limit-visits, text: "Put the policy on limited visits into effect, and tell the command staff so they can spread the word", line: 1973}
      - {id: check-alarms, text: "Check every alarm, camera and security system, inside and outside", line: 1973}
      - {use: safety.write-safety-analysis, line: 1957}
    liaison:
      - {use: threats.notify-partners, line: 1949}
      - {use: threats.partner-contacts, line: 1953}
      - {use: response.start-communication-plan, line: 1944}
      - {use: response.answer-media, line: 1944}
      - {use: liaison.monitor-news, line: 1946}
      - {use: movement.brief-on-news, line: 1947}
    operations:
      - {use: response.stabilize-injured, line: 1974}
      - {use: response.consider-evacuation, line: 1974}
      - {use: response.keep-care-going, line: 1974}
      - {use: response.census-for-discharge, line: 1974}
      - {use: response.ready-outage-plans, line: 1974}
      - {use: response.limit-visits, line: 1974}
      - {use: response.family-shelter-area, line: 1974}
    infrastructure:
      - {use: response.assess-structure, line: 1981}
      - id: check-outside-sites
        text: "Check whether every building on the grounds, and each outdoor area, is safe"
        details:
          - "Include outdoor shelter sites, parking structures, fences, gates, outside lights, roads and sidewalks"
        line: 1981
      - {use: response.close-off-areas, line: 1982}
      - {use: infrastructure.start-backup-plans, line: 1981}
      - {use: infrastructure.activate-agreements, line: 1981}
      - {use: response.request-experts, line: 1982}
      - {use: response.facts-for-liaison, line: 1982}
      - {use: response.system-status-report, line: 1981}
    planning:
      - {use: response.find-evacuation-sites, line: 1983}
      - {use: response.gather-inside-status, line: 1983}
      - {use: response.gather-outside-status, line: 1983}
      - {use: planning.set-objectives, line: 1983}
      - {use: planning.prepare-quick-start, line: 1983}
      - {use: response.update-status-boards, line: 1984}
    logistics:
      - {id: arrange-transport, text: "If residents must move, arrange ambulances, medical flights or other safe transportation with the Resident Services Branch Director", line: 1984}
      - {use: logistics.check-communications, line: 1994}
      - {use: response.keep-communications, line: 1995}
      - {id: inspect-supplies, text: "Inspect and count all supplies and equipment on site, noting damage and the repairs needed", line: 1990}
      - {use: response.get-supplies, line: 1992}
      - {use: logistics.check-computers, line: 1996}
      - {id: computer-downtime, text: "If computer systems are down, start repairs and switch to your downtime procedures", line: 1996}
    finance:
      - {id: track-all-costs, text: "Track every cost, including staff time, lost revenue, repairs, supplies, equipment and changes to operations", line: 1998}

  intermediate:
    commander:
      - {use: evacuation.start-procedures, line: 2005}
      - {id: consider-altered-care, text: "Consider changing how resident care services are provided", line: 2006}
    liaison:
      - {id: tell-families, text: "Tell families or guardians how their resident is and, in an evacuation, where they will go and how to reach them", line: 2008}
      - {use: liaison.update-everyone, line: 2007}
      - {use: liaison.issue-media-reports, line: 2007}
      - {id: share-with-responders, text: "Keep sharing news with local responders, public safety and emergency management officials, and the state survey agency", line: 2010}
      - {id: share-operating-status, text: "With the Incident Commander's approval, tell public safety and health care partners how well the facility is running", line: 2013}
      - {id: ask-outage-length, text: "If a utility is out, ask the utility company and local emergency management how long the outage should last", line: 2016}
    safety:
      - {id: check-chemicals, text: "Check the chemicals and other hazardous materials stored on site; start making any spill or damage safe", line: 2030, priority: life}
      - {id: watch-operations, text: "Watch the work under way, to keep residents, staff, visitors and responders safe", line: 2018}
      - {id: safe-rescue-work, text: "Make sure people work safely and wear protective equipment in search and rescue and at temporary care sites", line: 2022}
      - {use: response.follow-injuries, line: 2019}
      - {use: response.staff-food-and-rest, line: 2021}
      - {use: safety.update-safety-analysis, line: 2030}
    medical-director:
      - {id: advise-on-care, text: "Review the procedures for resident care, and give your recommendations", line: 2031}
    operations:
      - {use: response.watch-condition, line: 2032}
    resident-services:
      - {use: response.rank-evacuation-areas, line: 2035}
      - {use: evacuation.two-compartments, line: 2035}
      - {id: keep-assessing, text: "Keep assessing and caring for residents; add to the triage and treatment teams as needed", line: 2034, priority: life}
      - {use: evacuation.send-to-new-area, line: 2035}
      - {use: evacuation.hand-over, line: 2035}
      - {use: evacuation.staff-new-area, line: 2035}
      - {use: evacuation.holding-area, line: 2035}
      - {use: evacuation.send-to-holding-area, line: 2035}
      - {use: evacuation.confirm-transfer, line: 2035}
      - {use: evacuation.send-staff, line: 2035}
      - {id: crisis-standards, text: "If needed, switch resident services to your crisis standards of care (the guidelines for when resources run short)", line: 2035}
      - {id: handle-later-deaths, text: "If anyone has died, start the facility's procedures for handling deaths", line: 2035}
    infrastructure:
      - {id: watch-building, text: "Keep watch on the condition of the building and its systems", line: 2036}
      - {id: start-repairs, text: "Bring the damage reports together and start repairs", line: 2042}
      - {use: infrastructure.report-stock, line: 2036}
      - {use: response.keep-clean, line: 2042}
    planning:
      - {id: project-bed-use, text: "Track residents and beds, and project how many beds you will need", line: 2044}
      - {use: response.keep-finding-sites, line: 2043}
      - {use: threats.keep-gathering-status, line: 2043}
      - {use: threats.project-96-hours, line: 2043}
      - {use: threats.project-staff-use, line: 2044}
    logistics:
      - {use: flood.staff-care-and-evacuation, line: 2045}
      - {use: response.labor-pool, line: 2045}
      - {use: threats.provide-transport, line: 2045}
      - {use: response.contact-vendors, line: 2045}
      - {use: response.shelter-and-feed, line: 2045}
      - {id: watch-communications, text: "Keep checking communications equipment and computer systems; start repairing or replacing them as needed", line: 2045}
    finance:
      - {id: start-purchasing, text: "Put the policy and procedures for buying extra supplies and equipment into effect", line: 2046}
      - {use: response.screen-volunteers, line: 2046}
      - {use: movement.track-hours, line: 2046}
      - {id: record-damage, text: "Start recording all damage, and prepare the reports for insurance and other claims", line: 2046}
      - {id: costs-with-government, text: "Work with state and federal partners on recording and tracking every cost", line: 2046}
      - {id: project-costs, text: "Keep tracking every cost, and project what it will cost to carry on with no help from the community", line: 2046}

  extended:
    commander:
      - {id: evacuate-or-return, text: "Keep judging the facility's condition from Operations' reports; decide whether to evacuate more areas or, if possible, move back in", line: 2053, priority: life}
      - {use: commander.revise-plan, line: 2053}
      - {use: response.update-leaders, line: 2053}
      - {use: response.activate-continuity, line: 2053}
    liaison:
      - {use: liaison.update-on-recovery, line: 2054}
      - {use: liaison.news-conferences, line: 2054}
      - id: ask-about-community
        text: "Talk with outside responders, health care organizations, mutual aid partners and local officials about how the community stands"
        details:
          - "Cover the state of local health care, the effects to expect and what mutual aid (shared help) is available"
        line: 2054
      - {use: movement.social-media, line: 2054}
    safety:
      - {id: recheck-after-aftershock, text: "After any aftershock, have the building and grounds assessed again", line: 2055, priority: life}
      - {id: watch-site-safety, text: "Keep watching the work under way, so the site stays safe", line: 2055}
      - {id: assess-security, text: "Assess what the earthquake did to security systems, and whether the facility can stay safe and secure", line: 2055}
    medical-director:
      # The source gives this to a seismic specialist or structural engineer, who has no position of their own.
      - id: seismic-assessment
        text: "Have a seismic specialist or structural engineer check the whole building and grounds for earthquake safety"
        details:
          - "They give the Incident Commander their findings, the safety problems, the repairs needed and the long-term effects"
        line: 2058
      - {use: earthquake.advise-on-care, line: 2056}
    operations:
      - {use: response.weigh-long-term, line: 2058}
    resident-services:
      - {id: watch-care, text: "Keep watch on resident care, and on whether the way it is given must change", line: 2060}
      - {id: find-care-needs, text: "Work out what more supplies, equipment and staff you need to keep resident care going", line: 2060}
      - {use: resident-services.support-residents, line: 2060}
    infrastructure:
      - {id: reassess-damage, text: "Keep assessing damage, or start again, going by the facility's size, any aftershocks and the effects on its systems", line: 2066}
      - {id: keep-repairing, text: "Keep repairing the building, communications and utilities as needed", line: 2067}
    planning:
      - {use: threats.keep-tracking-beds, line: 2070}
      - {use: planning.confirm-tracking, line: 2070}
      - {use: planning.revise-plan, line: 2068}
      - {use: response.update-status-boards, line: 2071}
      - {use: planning.finalize-wind-down, line: 2069}
      - {use: response.archive-documents, line: 2072}
    logistics:
      - {id: recheck-communications, text: "After any aftershock, check communications and computer systems again", line: 2073}
      - {id: supplies-for-96-hours, text: "Check whether supplies and equipment on site can keep services going for up to 96 hours with no help from the community", line: 2074}
    finance:
      - {use: finance.consult-risk-management, line: 2075}
      - {use: finance.keep-tracking-costs, line: 2077}

  demobilization:
    commander:
      - {id: judge-return-to-normal, text: "Decide whether normal operations can resume, after hearing from every section, community providers and the state survey agency", line: 2087}
      - {id: restart-services, text: "Decide whether earlier services can restart, and order the recovery plans for clinical care put into action", line: 2083}
      - {id: start-return, text: "Start bringing back all evacuated residents, staff and services", line: 2082}
      - {id: start-recovery, text: "Keep following the business continuity plan, and start bringing systems back to normal", line: 2085}
    liaison:
      - {use: response.announce-normal, line: 2095}
      - {id: tell-partners, text: "Tell outside partners and other interested parties how the facility stands, including residents' return and the return to normal", line: 2096}
      - {use: response.final-media-briefing, line: 2094}
    safety:
      - {id: check-overflow-areas, text: "Check that every area used for extra services is safe to go back to its normal use", line: 2099}
      - {id: keep-changes, text: "Decide whether any changes to operations must stay, to keep the workplace safe", line: 2098}
      - {id: final-safety-briefing, text: "Give the command staff a last safety briefing", line: 2097}
      - {use: response.report-staff-injuries, line: 2100}
      - {id: final-safety-analysis, text: "Write the last Safety Analysis (form 215A), to go in the final action plan", line: 2101, forms: ["215A"]}
    operations:
      - {id: tell-all-families, text: "Make sure every family is told how things stand", line: 2104}
      - {use: response.behavioral-health-access, line: 2105}
      - {use: movement.enter-paper-records, line: 2103}
      - {use: utility-failure.papers-to-planning, line: 2102}
    resident-services:
      - {use: response.bring-back, line: 2112}
      - {id: account-for-residents, text: "Make sure every resident has been brought back, discharged or transferred", line: 2107}
      - {id: close-triage, text: "Close the triage and treatment areas, so they can go back to normal use", line: 2110}
      - {id: close-care-sites, text: "Close every site used to support clinical care and put it back as it was, cleaned and repaired as needed", line: 2108}
    infrastructure:
      - {use: infrastructure.coordinate-repairs, line: 2113}
    planning:
      - {use: threats.summarize-whereabouts, line: 2125}
      - {use: response.hold-debriefings, line: 2120}
      - {use: response.after-action-report, line: 2122}
      - {use: response.archive-documents, line: 2124}
    logistics:
      - {use: movement.count-supplies, line: 2126}
      - {use: response.restock, line: 2130}
      - {id: check-used-equipment, text: "Check all supplies and equipment that were put to use, for what needs repair, cleaning or restocking", line: 2128}
      - {use: movement.close-shelter-areas, line: 2127}
      - {use: movement.release-staff, line: 2129}
      - {use: common.hand-in-papers, line: 2132, priority: normal}
    finance:
      - {use: response.report-all-costs, line: 2133}
      - {use: response.seek-reimbursement, line: 2134}
      - {use: response.contact-insurers, line: 2140}
