title: Utility Failure
nicknames: [utility, utilities, utility outage, outage, power, power outage, power failure, power cut, power out, power loss, no power, blackout, generator failure, water outage, no water, gas outage, sewer failure, phone outage]
unrelated: [damage, contamination, casualties]
mission: Keep caring for residents safely, and keep the facility running, while power, water or another major utility is out.
objectives:
  - Find out how far the outage reaches, and consider evacuating
  - Stay able to care for residents
  - Disrupt operations and clinical services as little as possible
  - Keep residents, staff and the public told of the situation
documents:
  - Emergency plan
  - Utility failure procedures
  - Communication plan
  - Security procedures
  - Business continuity plan
  - Evacuation procedures
  - Shelter-in-place procedures
  - Agreements with suppliers and partners (memorandums of understanding)
  - Discharge policy
  - Behavioral health support procedures
  - Action plan Quick Start (form 200)
  - Communications List (form 205)
  - Activity Log (form 214)
  - Safety Analysis (form 215A)
  - Facility System Status Report (form 251)
  - Job Action Sheets
  - Paper forms for when computers are down
  - Organization chart
  - Floor plans, maps and evacuation routes
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [shelter-in-place, evacuation, flood]

checklists:
  - id: outage
    title: Utility failure
    tasks:
      - {id: call-911, text: "Call 9-1-1 if the outage causes or threatens a medical emergency, such as a ventilator losing power", line: 1677, priority: life, call_911: if-needed}
      - {id: remove-danger, text: "If the outage endangers anyone, reduce or remove the danger without putting staff at risk", line: 1678, priority: life}
      - {id: backup-power, text: "Turn on backup power and emergency lights if needed", line: 1681, priority: life}
      - {use: movement.comfort-residents, line: 1682}
      - {id: account-for-residents, text: "Make sure you know where every resident is", line: 1683, priority: life}
      - {use: response.open-evacuation-guide, line: 1693}
      - {id: report-outage, text: "Report the outage to the utility company or repair vendor", line: 1679}
      - {use: response.activate-plan, line: 1680}
      - {use: response.notify-survey-agency, line: 1684}
      - {id: get-generators, text: "Get backup generators and their fuel in place, as far as you can", line: 1685}
      - {id: check-generators, text: "Ask maintenance and security to confirm that the generators work", line: 1686}
      - {id: protect-food-and-water, text: "Do all you reasonably can to protect food and water, and keep the building safe for residents and staff", line: 1687}
      - {id: open-cause-guide, text: "If another hazard, such as a flood, caused the outage, open its guide too", line: 1694}

tasks:
  immediate:
    commander:
      - {id: decide, text: "Decide whether to shelter in place or evacuate, and start the procedures for it", line: 1700, priority: life}
      - {id: start-procedures, text: "Start the facility's utility failure procedures", line: 1700, priority: life}
      - {use: commander.activate-plan, line: 1700}
      - {use: response.activate-team, line: 1700}
      - {use: movement.open-command-center, line: 1700}
      - {id: limit-services, text: "Consider cutting back non-essential services", line: 1700}
      - {use: movement.ask-who-can-receive, line: 1701}
      - {use: response.notify-leaders, line: 1701}
      - {use: commander.hear-status, line: 1700}
      - {use: commander.set-period, line: 1700}
      - {use: response.schedule-briefings, line: 1700}
      - {use: commander.write-quick-start, line: 1700}
    resident-services:
      - {use: severe-weather.rank-by-risk, line: 1711}
      - {use: threats.census-for-transfer, line: 1711}
      - {use: movement.rank-evacuees, line: 1711}
      - {use: movement.use-paper, line: 1711}
    infrastructure:
      - {id: sustain-services, text: "Use the emergency procedures to keep power, water, medical gases and communications on until the utility is back", line: 1712, priority: life}
      - {id: assess-outage, text: "With the Safety Officer, assess the damage to learn how bad the outage is and what it affects", line: 1718}
      - {use: response.system-status-report, line: 1718}
    liaison:
      - {id: inform-everyone, text: "Keep residents, staff and families told of the situation and what is being done about it", line: 1702}
      - id: notify-partners
        text: "Notify community partners as local policy requires; ask about the incident and how the community stands"
        details:
          - "Consider the local emergency operations center, nearby health care facilities, ambulance services and the health care coalition coordinator"
          - "Find out whom to ask for supplies, equipment or staff that you lack"
        line: 1708
      - {use: response.start-communication-plan, line: 1702}
      - {use: response.answer-media, line: 1702}
      - {id: media-release, text: "Write a media release that tells the community about the outage", line: 1702}
      - {use: movement.post-online, line: 1702}
      - {use: liaison.monitor-news, line: 1702}
      - {use: movement.brief-on-news, line: 1702}
    safety:
      - {id: start-security, text: "Start the emergency procedures that keep the building and grounds secure in an outage", line: 1709}
      - {use: safety.write-safety-analysis, line: 1709}
      - {use: movement.follow-safety-actions, line: 1709}
    operations:
      - {use: response.consider-evacuation, line: 1710}
      - {use: movement.shelter-or-evacuate, line: 1710}
      - {use: response.keep-care-going, line: 1710}
      - {use: response.ready-outage-plans, line: 1710}
      - {use: response.census-for-discharge, line: 1710}
      - {use: response.limit-visits, line: 1710}
      - {use: response.family-shelter-area, line: 1710}
      - {use: response.activate-continuity, line: 1710}
    planning:
      - {use: response.gather-inside-status, line: 1720}
      - {use: response.gather-outside-status, line: 1722}
      - {use: response.find-evacuation-sites, line: 1719}
      - {id: ready-resident-tracking, text: "Get ready to track residents, including any who are transferred", line: 1727}
      - {id: ready-staff-tracking, text: "Get ready to track staff and equipment", line: 1725}
      - {use: planning.set-objectives, line: 1719}
      - {use: planning.prepare-quick-start, line: 1719}
      - {use: response.update-status-boards, line: 1723}
      - {use: response.record-decisions, line: 1726}
    logistics:
      - {use: movement.hand-out-equipment, line: 1731}
      - {use: logistics.process-requests, line: 1731}
      - {id: assess-systems, text: "Find out how the outage affects phones, other communications and computer systems", line: 1728}
      - {id: backup-records, text: "If electronic systems are down, start the backup way of keeping records", line: 1730}
      - {use: response.get-supplies, line: 1734}
    finance:
      - {id: activate-agreements, text: "Put your emergency agreements with vendors (memorandums of understanding) into effect", line: 1736}
      - {id: track-costs, text: "Track every cost of the response, and estimate the revenue and services lost", line: 1737}

  intermediate:
    commander:
      - {id: get-assessment, text: "Get a report on staff, equipment and supply needs, and on how the outage affects resident care, remaining staff and the facility", line: 1744}
      - {id: call-specialists, text: "If needed, bring in the Medical Director or specialists, such as risk management or legal advisers", line: 1744}
    liaison:
      - {id: update-emergency-management, text: "Keep local emergency management and its operations center updated on your status and critical problems; ask for help as needed", line: 1745}
      - {id: help-transfers, text: "Stay in touch with nearby health care facilities, and help arrange resident transfers", line: 1745}
      - {use: liaison.update-everyone, line: 1745}
      - {use: liaison.issue-media-reports, line: 1745}
      - {use: movement.post-online, line: 1745}
    safety:
      - {use: response.follow-injuries, line: 1746}
      - {use: response.review-safety-practices, line: 1746}
      - {id: adapt-security, text: "Keep the facility secure, and plan how security will change if phones or power are out", line: 1746}
      - {use: response.staff-food-and-rest, line: 1746}
      - {use: safety.update-safety-analysis, line: 1746}
    operations:
      - {use: response.keep-care-going, line: 1747}
    resident-services:
      - {id: evaluate-residents, text: "Keep checking on residents and the care they are getting", line: 1748, priority: life}
      - {id: rethink-services, text: "Decide again whether non-essential services must be cut back or canceled", line: 1748}
      - {id: rethink-staffing, text: "Work out again how many staff you need for resident care and essential services", line: 1748}
      - {id: check-extra-staff, text: "Check how extra staff, and staff working outside their usual roles, are doing", line: 1748}
    infrastructure:
      - {id: project-outage, text: "Keep assessing the damage or outage; if you can, tell the Incident Commander and section chiefs how long it should last", line: 1749}
      - {use: infrastructure.start-repairs, line: 1749}
      - {use: response.watch-building, line: 1753}
      - {use: response.keep-clean, line: 1749}
    planning:
      - {id: next-plan, text: "Write the action plan for the next operational period; get every section's updates on staffing and changes of approach", line: 1753}
      - {use: planning.confirm-tracking, line: 1753}
      - {id: record-cancellations, text: "Make sure every postponed or canceled appointment and procedure is written down", line: 1757}
    logistics:
      - {id: staff-essentials, text: "Keep supplying staff for essential work", line: 1758}
      - {use: response.labor-pool, line: 1758}
      - {use: response.contact-vendors, line: 1759}
      - {id: shelter-and-feed, text: "Set up shelter and meals for staff and for families or guardians", line: 1758}
    finance:
      - {id: help-contract, text: "Help arrange contracts for resources and services", line: 1761}
      - {use: response.screen-volunteers, line: 1762}
      - {use: movement.track-hours, line: 1761}
      - {use: response.track-costs, line: 1762}

  extended:
    commander:
      - {id: postpone-more, text: "Keep watching operations, weigh how long they will go on here, and decide whether more procedures must be postponed", line: 1767}
      - {id: prepare-to-speak, text: "With the Liaison/Public Information Officer, get ready to speak to residents, staff, visitors, the media and others with a stake", line: 1770}
      - {use: response.update-leaders, line: 1772}
    liaison:
      - {use: liaison.news-conferences, line: 1780}
      - {use: movement.social-media, line: 1780}
    safety:
      - {use: safety.update-safety-analysis, line: 1781}
    operations:
      - {id: judge-care, text: "Keep checking on residents, and on whether the facility can still care for them", line: 1782, priority: life}
      - {id: plan-restoration, text: "Start planning how the failed utilities will be restored", line: 1782}
      - {id: papers-to-planning, text: "See that Planning gets all documents, including damage assessments, repair costs and tracking records", line: 1782}
    resident-services:
      - {use: utility-failure.evaluate-residents, line: 1784}
      - {use: resident-services.support-residents, line: 1784}
      - {id: plan-normal-staffing, text: "Start planning the return to normal staffing and services", line: 1784}
    infrastructure:
      - {id: update-chiefs, text: "Update the section chiefs regularly on repairs, which services are back and which are still out", line: 1785}
    planning:
      - {use: movement.track-residents-and-beds, line: 1787}
      - {use: movement.track-staff-and-equipment, line: 1787}
      - {use: planning.revise-plan, line: 1786}
      - {use: planning.finalize-wind-down, line: 1786}
      - {use: response.record-decisions, line: 1788}
      - {use: planning.organize-documents, line: 1789}
    finance:
      - {use: flood.help-purchasing, line: 1790}
      - {id: record-costs, text: "Keep recording what the changes to operations cost now and are expected to cost", line: 1791}

  demobilization:
    commander:
      - {use: response.declare-end, line: 1798}
      - {use: response.order-reopening, line: 1800}
      - {use: response.oversee-restoration, line: 1799}
      - {id: prepare-for-media, text: "With the Liaison/Public Information Officer, get ready to speak to the media", line: 1800}
    liaison:
      - {use: movement.keep-partner-contact, line: 1801}
      - {id: watch-impact, text: "Keep watching how the outage affects the facility, and share what you learn with Operations", line: 1802}
      - {use: response.final-media-briefing, line: 1801}
    safety:
      - {use: movement.check-exits, line: 1803}
      - {use: movement.check-doors-and-alarms, line: 1804}
      - {use: movement.watch-safe-return, line: 1804}
      - {use: movement.keep-security, line: 1804}
      - {use: response.report-staff-injuries, line: 1804}
    operations:
      - {use: operations.restore-care, line: 1805}
      - {id: restore-services, text: "See that essential services are restored, including internet and communications", line: 1806}
      - {use: response.behavioral-health-access, line: 1807}
      - {use: movement.enter-paper-records, line: 1807}
      - {id: enter-data, text: "If needed, oversee entering other information and data into the electronic records", line: 1806}
    resident-services:
      - {use: response.bring-back, line: 1808}
      - {use: movement.restore-care, line: 1809}
    infrastructure:
      - {id: test-alarms, text: "Schedule a test of the facility's alarm systems, and oversee it", line: 1816}
      - {use: response.damage-report, line: 1810}
    planning:
      - {use: threats.summarize-whereabouts, line: 1819}
      - {use: response.hold-debriefings, line: 1817}
      - {use: response.after-action-report, line: 1818}
    logistics:
      - {use: movement.count-supplies, line: 1820}
      - {use: response.restock, line: 1820}
      - {use: movement.close-shelter-areas, line: 1821}
      - {use: movement.release-staff, line: 1821}
      - {use: common.hand-in-papers, line: 1821, priority: normal}
    finance:
      - {id: final-cost-summary, text: "Sum up all response and recovery costs and estimated lost revenue; give it to the Planning Section Chief for the after-action report", line: 1822}
      - {use: response.contact-insurers, line: 1822}
      - {use: finance.consult-risk-management, line: 1823}
