# The source merges Intermediate and Extended; those tasks are under intermediate.
title: Information Technology (IT) Failure
nicknames: [IT outage, computer outage, computers down, network down, downtime, cyberattack, ransomware]
mission: Keep the hospital and its essential automated systems running through a major or lasting computer failure, breach or attack.
objectives:
  - Stay able to care for patients
  - Isolate and repair the affected computer systems
  - Tell the supervisors of affected users, and give them clear instructions on using the systems
  - Bring automated systems and services back
documents:
  - Emergency plan
  - Information technology failure plan
  - System diagnostics, such as antivirus, spyware and firewall tools
  - Process for system malfunction alerts
  - Business continuity plan
  - Memoranda of understanding with partners
  - Paper charts and downtime procedures for electronic medical records
  - Tracking procedures for patients, staff and equipment
  - Security plan
  - Utility failure plan
  - Discharge policy
  - Floor plans, maps and blueprints of the hospital and campus
  - Emergency purchasing policy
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
  business-continuity: [immediate, intermediate, extended, demobilization]
  planning: [immediate, intermediate, extended, demobilization]
  resources: [intermediate, extended, demobilization]
  situation: [immediate, intermediate, extended, demobilization]
  documentation: [immediate, intermediate, extended, demobilization]
  demobilization: [intermediate, extended, demobilization]
  logistics: [immediate, intermediate, extended, demobilization]
  service: [immediate, intermediate, extended, demobilization]
  support: [immediate, intermediate, extended, demobilization]
  finance: [intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]
  claims: [demobilization]
  cost: [intermediate, extended, demobilization]

# The source has no checklist. These steps are drawn from the guide's Immediate duties.
checklists:
  - id: downtime
    title: Computers down
    tasks:
      - {id: check-monitors, text: "Check on every patient who depends on a monitor or alarm", line: 1668, priority: life}
      - {id: check-automatic, text: "Check the areas where automated systems have stopped", line: 1660, priority: life}
      - {id: go-to-paper, text: "Record medications and care on paper", line: 1666, priority: life}

tasks:
  immediate:
    commander:
      - {id: activate-plans, text: "Activate the emergency plan and the information technology failure plan", line: 1649}
      - {use: common.activate-team, line: 1649}
      - {use: common.limit-services, line: 1651}
      - {use: common.notify-ceo, line: 1652}
      - {use: common.set-periods, line: 1650}
      - {use: common.quick-start, line: 1650}
    information:
      - id: notify-key-staff
        text: "Notify key staff of the computer disruption"
        details:
          - "Include house supervisors, the Chief of Staff, the Business Continuity Branch Director and support services"
          - "Include anyone else that the business continuity plan names for computer disruptions"
        line: 1655
      - {id: first-message, text: "Write a first message telling staff and patients what is wrong with the computer systems and what to do until they are back", line: 1653}
      - {use: related.post-status, line: 1654}
      - {use: common.monitor-media, line: 1656}
      - {use: common.brief-on-media, line: 1656}
    liaison:
      - {use: common.notify-partners, line: 1657}
      - {id: report-attack, text: "If it is a deliberate, targeted attack, contact local law enforcement, the FBI's Cyber Division and your state's cyber terrorism unit, as appropriate", line: 1658}
      - {use: sustaining.ask-details, line: 1657}
      - {use: common.resource-contacts, line: 1657}
    safety:
      - {id: protect-people, text: "Keep patients, staff and visitors safe in areas where automated systems have shut down", line: 1660, priority: life}
      - {use: common.safety-analysis, line: 1661}
    operations:
      - {use: common.check-resources, line: 1665}
    medical-care:
      - {id: keep-care, text: "Keep patient care going, and keep recording medications given, care provided and supplies used", line: 1666, priority: life}
      - {id: downtime-procedures, text: "Until systems are back, use the downtime (no-computer) procedures for patient records and for critical diagnostic and support systems", line: 1667}
    infrastructure:
      - {id: inspect-monitoring, text: "Order a check of the critical monitoring systems that the failure may affect", line: 1668, priority: life}
      - {id: assess-building-systems, text: "Assess the risks from affected building systems, such as heating, ventilation, air conditioning and utilities", line: 1669}
      - {id: sustain-building-systems, text: "Carry out the plans that keep the affected building systems supporting the hospital", line: 1669}
    security:
      - {id: patrol, text: "Keep the hospital secure, with patrols and manual control of entrances and exits", line: 1670}
    business-continuity:
      - {id: assess-disruption, text: "Assess how far the intrusion or disruption of the computer systems goes", line: 1672}
      - {id: recommend-fixes, text: "Recommend any stopgap measures and fixes", line: 1672}
      - {id: continuity-plan, text: "Carry out the business continuity plan, working closely with the Infrastructure Branch", line: 1671}
    planning:
      - {use: common.action-plan, line: 1673}
    situation:
      - {id: information-impact, text: "Work out how the outage affects your ability to gather and share information on the incident and its impact", line: 1675}
    documentation:
      - {id: collect-paper, text: "Collect the incident's paper records and put them in order", line: 1676}
    service:
      - {id: emergency-communications, text: "Start the emergency methods for communicating and reporting inside the hospital", line: 1678}
      - {id: isolate-systems, text: "Isolate the affected systems, and repair them, replace them or take them off the hospital network", line: 1679}
      - {id: protect-backups, text: "Make sure the backup data stays intact", line: 1680}
      - {id: restoration-order, text: "Set the order in which systems will be restored, following the business continuity plan", line: 1679}
      - {id: plan-restoration, text: "Start planning how to restore the systems", line: 1680}
    support:
      - {id: manual-inventory, text: "Switch to manual stock counts and resupply, including for distributing medications", line: 1681}
      - {use: common.coordinate-transport, line: 1682}
      - {id: get-supplies, text: "Get and hand out the supplies, equipment, medications, food and water needed to keep operating", line: 1683}

  intermediate:
    commander:
      - {id: brief-on-restoration, text: "Meet regularly with the command staff and section chiefs to learn the situation and when services will be restored", line: 1687}
      - {use: common.update-objectives, line: 1688}
    information:
      - {id: information-center, text: "If needed, set up one information center to handle all staff and patient care problems that the disruption causes", line: 1689}
      - {id: update-everyone, text: "Tell patients, staff and visitors the latest on the situation", line: 1691}
      - {use: common.social-media, line: 1692}
    liaison:
      - {id: update-officials, text: "Keep local emergency management and other officials updated on the situation and the hospital's status", line: 1693}
    safety:
      - {id: analyze-safety, text: "Keep checking the response for health and safety risks to patients, staff and the hospital, and recommend corrections", line: 1694}
      - {use: common.update-safety-analysis, line: 1694}
    operations:
      - {id: shelter-or-evacuate, text: "Judge whether patients must shelter in place or be evacuated to stay safe", line: 1699, priority: life}
      - {use: common.prepare-demobilization, line: 1697}
      - {use: common.recommend-resuming, line: 1698}
    medical-care:
      - {id: continue-care, text: "Keep caring for and managing patients", line: 1700}
      - {id: affected-care-systems, text: "Identify the patient care systems that are affected while restoration goes on", line: 1700}
    infrastructure:
      - {id: recheck-building-systems, text: "Check the affected building systems, such as heating and ventilation, and change the response as needed", line: 1701}
    security:
      - {use: common.keep-security, line: 1702}
    business-continuity:
      - {use: common.keep-continuity, line: 1703}
    planning:
      - {use: common.plan-new-information, line: 1704}
      - {id: demob-plan-under-way, text: "Check that the demobilization plan, for winding down the response, is being carried out", line: 1704}
    resources:
      - {use: common.track-staff, line: 1705}
    situation:
      - {use: common.revise-plan, line: 1707}
      - {use: related.start-tracking-patients, line: 1708}
    documentation:
      - {use: common.collect-records, line: 1709}
    demobilization:
      - {use: common.prepare-demobilization, line: 1710}
    logistics:
      - {use: common.recommend-resuming-with-ops, line: 1711}
    service:
      - {id: loan-equipment, text: "Provide other ways to keep records, and lend laptops and printers to affected areas until systems are fully back", line: 1712}
      - {id: watch-threats, text: "Watch the computer systems for new cyber threats", line: 1713}
      - {id: plan-data-entry, text: "Plan how paper records will be moved into the electronic systems once they are restored", line: 1714}
    support:
      - {id: keep-supplying, text: "Keep getting the supplies, equipment, medications, food and water that are needed", line: 1715}
      - {use: common.route-requests, line: 1715}
    time:
      - {id: payroll-backup, text: "Consider other ways to run payroll and record the hours worked", line: 1717}
      - {use: common.track-hours, line: 1718}
    cost:
      - {id: track-costs, text: "Track the costs of the computer disruption, including those of any compromised automated systems", line: 1719}

  demobilization:
    commander:
      - {use: common.declare-end, line: 1723}
      - {id: monitor-recovery, text: "Follow the full recovery of the systems and the return to normal operations", line: 1724}
    information:
      - {id: final-update, text: "With the Incident Commander, give the media a final update on the hospital's status and the disruption to services", line: 1726}
    liaison:
      - {use: common.final-status, line: 1727}
    safety:
      - {id: safe-restoration, text: "Check that services and systems are restored safely", line: 1728}
    operations:
      - {id: monitor-normal, text: "Monitor the return to normal operations", line: 1732}
      - {id: canceled-appointments, text: "With Planning, see that canceled procedures and appointments are dealt with", line: 1732}
    medical-care:
      - {use: common.restore-care, line: 1733}
      - {id: report-breach, text: "Tell risk management and legal services if protected health information was, or may have been, exposed or misused", line: 1734}
    security:
      - {id: restore-security, text: "Restore any security systems that the incident may have affected", line: 1735}
    business-continuity:
      - {id: help-restore, text: "Monitor and help with getting computer systems, utilities and communications back", line: 1736}
    planning:
      - {use: common.finalize-demob-plan, line: 1737}
      - {use: common.debrief, line: 1738}
      - {use: common.after-action-report, line: 1740}
    documentation:
      - {use: common.file-records, line: 1741}
      - {use: common.status-summary, line: 1742}
      - {use: common.send-status-summary, line: 1742}
    demobilization:
      - {use: common.relay-issues, line: 1743}
    logistics:
      - {id: monitor-with-planning, text: "Monitor the return to normal operations, working with Planning", line: 1744}
      - {use: common.restock-command-center, line: 1745}
    service:
      - {id: cyber-report, text: "Write a summary of the fixes made, with recommendations for updating and improving cyber diagnostics and protection", line: 1746}
    support:
      - {id: support-staff, text: "Offer staff mental health support and information on community services, as needed", line: 1747}
    finance:
      - {use: common.final-costs, line: 1748}
    time:
      - {id: collect-time-sheets, text: "Make sure you have every time sheet and the records needed to recover costs", line: 1749}
    claims:
      - {use: sustaining.claim-from-insurers, line: 1750}
