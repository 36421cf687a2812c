title: Shelter-in-Place
nicknames: [shelter, sheltering, sheltering in place, shelter order, stay inside]
counts_residents: true
unrelated: [damage, casualties]
mission: Keep residents, staff and visitors safe inside the facility when an incident means they must shelter in place.
objectives:
  - Keep residents, staff, visitors and families or guardians safe
  - Keep caring for residents
  - Get everyone sheltered inside quickly and safely
  - Plan how services will be restored
documents:
  - Emergency plan
  - Communication plan
  - Shelter-in-place procedures
  - Security procedures
  - Business continuity plan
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
leads_to: [evacuation]

checklists:
  - id: shelter
    title: Shelter in place
    tasks:
      - {id: find-safe-areas, text: "Work out which areas are safe from this threat and which are not", line: 1393, priority: life}
      - {id: move-residents, text: "Move residents to the safe areas, with their medications and important belongings", line: 1394, priority: life}
      - {use: response.call-911, line: 2739}
      - {id: reduce-hazards, text: "Make the safe areas safer: close, lock and keep away from outside doors, other risky openings and, in extreme wind, windows", line: 1395, priority: life}
      - {use: movement.comfort-residents, line: 1397}
      - {id: reassess, text: "Keep judging if it is safe to stay; be ready to evacuate if staying becomes riskier than leaving", line: 1406, priority: life}
      - {use: response.activate-plan, line: 1392}
      - id: plan-supplies
        text: "Plan supplies for residents and staff for as long as you expect to shelter"
        details:
          - "You need water, food that keeps, and critical medications"
          - "Consider battery radios, flashlights, batteries, first aid supplies and extra blankets"
          - "Also consider plastic sheeting, duct tape, utensils and trash bags"
        line: 1396
      - {use: response.notify-survey-agency, line: 1398}
      - {id: update-survey-agency, text: "Tell the state survey agency whenever your status changes", line: 1406}

tasks:
  immediate:
    commander:
      - {id: decide, text: "Decide whether you need to shelter in place", line: 1412, priority: life}
      - {id: start-procedures, text: "Start the shelter-in-place procedures if they are needed", line: 1414, priority: life}
      - {use: commander.activate-plan, line: 1413}
      - {use: response.activate-team, line: 1413}
      - {use: movement.open-command-center, line: 1414}
      - {use: commander.appoint-directors, line: 1415}
      - {use: response.notify-leaders, line: 1419}
      - {use: movement.plan-service-stops, line: 1422}
      - {use: commander.hear-status, line: 1416}
      - {use: commander.set-period, line: 1416}
      - {use: response.schedule-briefings, line: 1416}
      - {use: commander.write-quick-start, line: 1417}
    liaison:
      - {use: movement.inform-everyone, line: 1428}
      - {use: movement.notify-partners, line: 1436}
      - {use: movement.update-agencies, line: 1441}
      - {use: movement.ask-who-can-receive, line: 1449}
      - {use: response.start-communication-plan, line: 1424}
      - {use: response.answer-media, line: 1424}
      - {use: liaison.draft-messages, line: 1426}
      - {use: movement.post-online, line: 1430}
      - {use: liaison.monitor-news, line: 1433}
      - {use: movement.brief-on-news, line: 1434}
    safety:
      - {id: recommend-areas, text: "Recommend which areas to shelter in right now, going by the danger to life", line: 1451, priority: life}
      - {id: help-move, text: "Help move residents, staff and visitors into the safe areas", line: 1452, priority: life}
      - {use: movement.stabilize-facility, line: 1452}
      - {use: movement.secure-and-limit-visits, line: 1452}
      - {use: movement.assembly-areas, line: 1452}
      - {use: safety.write-safety-analysis, line: 1452}
      - {use: movement.follow-safety-actions, line: 1452}
    operations:
      - {id: set-up-shelter, text: "If you must shelter in place, set up the shelter areas with the Incident Commander and Safety Officer", line: 1453, priority: life}
      - {id: check-everyone-in, text: "If sheltering, check that every resident, staff member and visitor is safely in a shelter area", line: 1453, priority: life}
      - {id: seal-shelter, text: "If sheltering, secure the shelter areas and seal them", line: 1453, priority: life}
      - {use: movement.treat-injured, line: 1453}
      - {id: consider-moving, text: "Consider moving residents and services to other parts of the building", line: 1453}
      - {use: response.keep-care-going, line: 1453}
      - {use: response.limit-visits, line: 1453}
      - {use: response.census-for-discharge, line: 1453}
      - {use: response.ready-outage-plans, line: 1453}
      - {use: response.family-shelter-area, line: 1453}
      - {use: response.activate-continuity, line: 1453}
    resident-services:
      - {use: movement.census-for-transfer, line: 1461}
      - {use: resident-services.notify-families, line: 1462}
      - {use: movement.use-paper, line: 1462}
    infrastructure:
      - {use: movement.shut-down-utilities, line: 1463}
      - {use: movement.stop-services, line: 1463}
    planning:
      - {use: response.gather-inside-status, line: 1466}
      - {use: response.gather-outside-status, line: 1467}
      - {use: response.find-evacuation-sites, line: 1465}
      - {use: planning.set-objectives, line: 1464}
      - {use: planning.prepare-quick-start, line: 1464}
      - {use: response.update-status-boards, line: 1468}
      - {use: response.record-decisions, line: 1469}
    logistics:
      - {id: sustain-services, text: "Use the emergency procedures to keep power, water, communications and other critical services on", line: 1470, priority: life}
      - {use: movement.hand-out-equipment, line: 1471}
      - {use: response.get-supplies, line: 1472}
      - {use: response.labor-pool, line: 1474}
      - {use: movement.move-hazardous-materials, line: 1473}
    finance:
      - {use: movement.pay-codes, line: 1475}

  intermediate:
    commander:
      - {id: weigh-evacuation, text: "Judge whether the facility can still care for residents safely, and whether you may need to evacuate", line: 1486, priority: life}
      - {use: commander.update-objectives, line: 1485}
      - {use: movement.keep-periods, line: 1485}
      - {use: commander.approve-plan, line: 1485}
    liaison:
      - {use: movement.keep-partner-contact, line: 1489}
      - {use: movement.get-outside-resources, line: 1490}
      - {use: liaison.update-everyone, line: 1487}
      - {use: liaison.issue-media-reports, line: 1487}
      - {use: movement.agree-risk-messages, line: 1488}
    safety:
      - {use: movement.keep-people-safe, line: 1491}
      - {use: response.follow-injuries, line: 1492}
      - {use: movement.control-crowds, line: 1494}
      - {use: response.staff-food-and-rest, line: 1493}
      - {use: safety.keep-assessing-risks, line: 1495}
      - {use: safety.update-safety-analysis, line: 1495}
    operations:
      - {id: shelter-or-evacuate, text: "Start or carry on with sheltering in place, evacuating or both, as the situation requires", line: 1496, priority: life}
      - {use: response.keep-care-going, line: 1497}
      - {use: movement.run-continuity, line: 1496}
      - {use: response.prepare-recovery, line: 1498}
    resident-services:
      - {use: response.watch-condition, line: 1501}
      - {use: movement.watch-health-and-stress, line: 1500}
      - {use: resident-services.update-families, line: 1502}
    infrastructure:
      - {use: movement.inspect-regularly, line: 1503}
      - {id: repair, text: "Keep an eye on the damage, and start any repairs that will not get in the way of sheltering", line: 1504}
      - {use: movement.salvage, line: 1512}
      - {use: movement.move-equipment, line: 1512}
      - {use: infrastructure.update-system-report, line: 1504}
    planning:
      - {use: threats.keep-tracking-beds, line: 1514}
      - {use: planning.confirm-tracking, line: 1514}
      - {use: planning.revise-plan, line: 1513}
      - {use: movement.plan-next-period, line: 1515}
      - {use: response.record-decisions, line: 1516}
    logistics:
      - {id: keep-sheltering, text: "Start or carry on with the shelter-in-place procedures", line: 1517, priority: life}
      - {id: staff-for-care, text: "Provide staff to care for residents", line: 1521}
      - {use: response.extra-staff, line: 1521}
      - {use: response.labor-pool, line: 1523}
      - {use: logistics.keep-connected, line: 1518}
      - {use: response.shelter-and-feed, line: 1520}
      - {use: movement.count-and-resupply, line: 1522}
      - {use: movement.route-requests, line: 1522}
      - {id: keep-transport, text: "Keep providing transportation for the facility's own work", line: 1524}
    finance:
      - {use: movement.help-purchasing, line: 1527}
      - {use: response.screen-volunteers, line: 1526}
      - {use: movement.track-hours, line: 1525}
      - {use: movement.track-spending, line: 1529}
      - {use: movement.document-damage, line: 1528}
      - {use: movement.start-claims, line: 1528}

  extended:
    commander:
      - {use: movement.keep-meeting, line: 1542}
      - {use: response.update-leaders, line: 1542}
    liaison:
      - {use: liaison.update-on-recovery, line: 1543}
      - {use: liaison.news-conferences, line: 1543}
      - {use: movement.keep-partner-contact, line: 1544}
      - {use: movement.update-information-center, line: 1543}
      - {use: movement.social-media, line: 1543}
    safety:
      - {use: movement.keep-people-safe, line: 1545}
    operations:
      - {use: movement.secure-evacuated-areas, line: 1546}
      - {use: movement.run-continuity, line: 1546}
      - {use: movement.recommend-resuming, line: 1546}
    resident-services:
      - {use: resident-services.keep-services-going, line: 1547}
      - {use: resident-services.support-residents, line: 1547}
      - {use: resident-services.notify-families, line: 1547}
    infrastructure:
      - {use: movement.secure-utilities, line: 1547}
      - {use: movement.reassess-building, line: 1548}
      - {use: movement.start-restoration, line: 1548}
    planning:
      - {use: movement.track-residents-and-beds, line: 1561}
      - {use: movement.track-staff-and-equipment, line: 1557}
      - {use: planning.revise-plan, line: 1556}
      - {use: movement.plan-next-period, line: 1562}
      - {use: movement.plan-for-cancellations, line: 1562}
      - {use: movement.discuss-pay, line: 1559}
      - {use: planning.finalize-wind-down, line: 1558}
      - {use: planning.organize-documents, line: 1563}
      - {use: movement.report-decisions, line: 1560}
    logistics:
      - {use: movement.recommend-with-operations, line: 1564}
      - {use: movement.computer-security, line: 1565}
      - {use: movement.return-supplies, line: 1566}
    finance:
      - {use: movement.help-purchasing, line: 1569}
      - {use: movement.track-hours, line: 1568}
      - {use: finance.keep-tracking-costs, line: 1571}
      - {use: response.contact-insurers, line: 1570}

  demobilization:
    commander:
      - {use: movement.check-reopening, line: 1580}
      - {use: response.oversee-restoration, line: 1580}
    liaison:
      - {use: movement.announce-end, line: 1581}
      - {use: movement.send-final-status, line: 1581}
      - {use: response.final-media-briefing, line: 1581}
    safety:
      - {use: movement.watch-safe-return, line: 1582}
      - {use: movement.check-exits, line: 1582}
      - {use: movement.check-doors-and-alarms, line: 1582}
      - {use: movement.keep-security, line: 1582}
      - {use: movement.undo-measures, line: 1582}
      - {use: movement.help-finish-repairs, line: 1582}
      - {use: safety.finish-injury-records, line: 1582}
      - {use: response.report-staff-injuries, line: 1582}
    operations:
      - {use: movement.help-restore-utilities, line: 1583}
      - {use: movement.resume-visits, line: 1583}
      - {use: response.behavioral-health-access, line: 1583}
      - {use: movement.enter-paper-records, line: 1583}
    resident-services:
      - {use: movement.restore-care, line: 1584}
      - {use: response.bring-back, line: 1584}
      - {use: movement.reschedule, line: 1584}
    infrastructure:
      - {use: response.damage-report, line: 1592}
    planning:
      - {use: planning.finalize-wind-down, line: 1593}
      - {use: threats.summarize-whereabouts, line: 1596}
      - {use: response.hold-debriefings, line: 1594}
      - {use: response.after-action-report, line: 1595}
      - {use: response.archive-documents, line: 1593}
    logistics:
      - {use: movement.count-supplies, line: 1597}
      - {use: response.restock, line: 1597}
      - {use: movement.close-shelter-areas, line: 1598}
      - {use: movement.release-staff, line: 1598}
      - {use: common.hand-in-papers, line: 1598, priority: normal}
    finance:
      - {use: finance.consult-risk-management, line: 1600}
      - {use: response.final-cost-summary, line: 1601}
