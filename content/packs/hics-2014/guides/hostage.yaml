title: Hostage or Barricade Incident
nicknames: [hostages, hostage situation, barricade, barricaded, standoff]
unrelated: [damage, utilities, contamination]
mission: Safely manage an armed person who has taken hostages or is barricaded inside the hospital.
quiet: true
objectives:
  - Keep patients, staff and visitors safe
  - Keep staff, patients, visitors and the media informed
  - Agree with law enforcement on the response, what is made public and ongoing operations
  - Give patients, staff and visitors mental health support and help with stress
  - Get back to normal as soon as possible
documents:
  - Emergency plan
  - Hostage or barricade incident plan
  - Shelter-in-place plan
  - Evacuation plan
  - Lockdown plan
  - Employee health monitoring and treatment plan
  - Surge plan
  - Triage plan
  - Tracking procedures for patients, staff and equipment
  - Business continuity plan
  - Behavioral health support plan
  - Alternate care site plan
  - Security plan
  - Risk communication plan
  - Plan for communications between agencies
  - Demobilization plan
  - Discharge policy
  - Emergency purchasing policy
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
  - Door access control system
  - Security camera system
  - Floor plans, maps and blueprints of the hospital and campus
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
  security: [immediate, intermediate, extended, demobilization]
  law-enforcement: [immediate, intermediate, extended, demobilization]
  family-assistance: [intermediate, extended, demobilization]
  planning: [immediate, intermediate, extended, demobilization]
  resources: [intermediate, extended, demobilization]
  situation: [immediate, intermediate, extended, demobilization]
  documentation: [immediate, intermediate, extended, demobilization]
  demobilization: [extended, demobilization]
  logistics: [immediate, intermediate, extended, demobilization]
  support: [immediate, intermediate, extended, demobilization]
  finance: [immediate, intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]
  procurement: [extended, demobilization]
  claims: [demobilization]
  cost: [immediate, intermediate, extended, demobilization]

# The source has no checklist. These steps are drawn from the guide's Immediate duties.
checklists:
  - id: hostage
    title: Hostage or barricade
    tasks:
      - {id: move-away, text: "Quietly move everyone you can away from the area", line: 1236, priority: life}
      - {id: call-911, text: "When it is safe, call 9-1-1 and give the details", line: 1216, priority: life, call_911: always}
      - {id: lock-down, text: "Lock down, and let nobody near", line: 1214, priority: life}
      - {id: warn-off, text: "Warn staff, and anyone on their way in", line: 1237, priority: life}
      - {id: meet-police, text: "Send someone to meet the police", line: 1218, priority: life}

tasks:
  immediate:
    commander:
      - {id: confirm, text: "Confirm that someone has taken hostages or is barricaded in", line: 1213, priority: life}
      - {use: common.notify-police, line: 1216}
      - {id: activate-plans, text: "Activate the lockdown plan, the hostage or barricade plan and the emergency plan", line: 1214, priority: life}
      - {use: common.activate-team, line: 1214}
      - {use: common.police-link, line: 1218}
      - {id: suspend-services, text: "Suspend or postpone services that are not essential", line: 1217}
      - {use: common.notify-ceo, line: 1215}
      - {use: common.set-periods, line: 1219}
      - {use: common.quick-start, line: 1219}
    information:
      - {use: common.media-area, line: 1220}
      - {use: common.contact-media, line: 1221}
      - {use: common.brief-media, line: 1221}
      - {use: common.families-first, line: 1222}
      - {use: common.media-release, line: 1222}
      - {id: approved-messages, text: "Give out approved messages as directed, using social media to reach patients, staff, families and other interested parties", line: 1223}
      - {use: common.monitor-media, line: 1224}
      - {use: common.brief-on-media, line: 1224}
    liaison:
      - {use: common.notify-partners, line: 1226}
      - {use: common.ask-partners, line: 1226}
      - {use: common.resource-contacts, line: 1226}
      - {use: related.liaise-with-police, line: 1226}
    safety:
      - {use: common.safety-analysis, line: 1227}
    medical-care:
      - {id: divert, text: "Divert ambulances from the hospital, and tell the emergency medical services authority and the ambulance providers", line: 1233, priority: life}
      - {use: common.evacuation-priorities, line: 1234}
      - {id: send-mental-health, text: "Activate mental health services and send them where they are needed", line: 1232}
    security:
      - {id: clear-area, text: "Evacuate the area right around the incident", line: 1236, priority: life}
      - id: secure-campus
        text: "Secure the hospital and campus"
        details:
          - "Send anyone trying to leave to a designated safe holding area"
          - "Agree on any movement with law enforcement"
        line: 1237
        priority: life
      - {id: warn-arrivals, text: "With the Public Information Officer, warn everyone who may be arriving, including patients, visitors and vendors", line: 1237, priority: life}
      - {id: police-staging, text: "Open an area where law enforcement can gather and set up", line: 1235}
      - id: brief-police
        text: "Give law enforcement the key information"
        details:
          - "Include any restraining orders, and details of the employee or patient and of witnesses"
          - "Say which plans have been activated"
          - "Hand over campus and hospital blueprints, camera footage and anything else they ask for"
        line: 1240
      - {use: related.name-police-interface, line: 1238}
      - id: police-communications
        text: "Give law enforcement communications equipment that works with the hospital's"
        details:
          - "Make sure they can reach the Security Branch Director or the Law Enforcement Interface Unit Leader"
        line: 1241
    law-enforcement:
      - {use: related.give-police-access, line: 1242}
    planning:
      - {use: common.action-plan, line: 1243}
    situation:
      - {use: related.track-people, line: 1244}
      - {use: related.tracking-to-police, line: 1244}
    documentation:
      - {use: related.gather-for-plan, line: 1245}
    logistics:
      - {use: related.support-police, line: 1246}
    support:
      - {use: related.list-deliveries, line: 1247}
      - {use: related.postpone-deliveries, line: 1248}
    cost:
      - {id: record-losses, text: "See that activities, events and cancellations are recorded, so that the financial loss and impact can be tracked", line: 1250}

  intermediate:
    commander:
      - {id: assess-impact, text: "Keep assessing the impact on clinical and other operations, and consider canceling or postponing more", line: 1254}
    information:
      - {use: related.keep-briefing-media, line: 1255}
      - {use: related.approved-messages, line: 1255}
    liaison:
      - {id: update-officials, text: "Keep local officials and hospitals updated on the situation and how it affects operations", line: 1256}
    safety:
      - {use: common.analyze-safety, line: 1257}
      - {use: common.update-safety-analysis, line: 1257}
    operations:
      - {id: reassess-evacuation, text: "Review the evacuations so far, and whether they must be extended to keep people safe", line: 1261, priority: life}
    medical-care:
      - {id: keep-operating, text: "Keep clinical and other operations going within the current limits on movement and campus entry", line: 1262}
      - {id: keep-mental-health, text: "Keep providing mental health services to everyone affected", line: 1263}
    family-assistance:
      - {use: related.information-center-with-liaison, line: 1264}
      - {id: support-families, text: "Support patients' families as needed", line: 1264}
    planning:
      - {use: related.next-plan, line: 1265}
    resources:
      - {use: common.track-staff, line: 1266}
    situation:
      - {use: common.status-boards, line: 1267}
      - {use: common.keep-tracking-patients, line: 1269}
    support:
      - {id: supply-moved-services, text: "Make sure any relocated services keep getting the supplies and equipment they need", line: 1271}
      - id: delivery-impact
        text: "Assess how postponed deliveries and pickups affect clinical and other operations"
        details:
          - "Give your findings to Planning, for the record and to revise the action plan"
        line: 1272
      - {id: consider-labor-pool, text: "Consider opening the labor pool (spare staff and volunteers), given the staff needed now and later", line: 1273}
      - {id: next-shifts, text: "Consider how to staff the coming shifts if the campus stays locked down", line: 1273}
    time:
      - {use: common.track-hours, line: 1275}
    cost:
      - {use: related.repair-costs, line: 1276}
      - {use: common.track-costs-and-revenue, line: 1277}

  extended:
    commander:
      - {id: assess-response, text: "Keep watching and assessing what the hospital and law enforcement are doing", line: 1281}
      - {id: work-with-police, text: "Keep working with law enforcement", line: 1282}
    information:
      - id: scheduled-briefings
        text: "Keep up scheduled briefings and notices for patients, families, other interested parties and the media"
        details:
          - "Work within a Joint Information Center (the agencies' shared press office)"
        line: 1283
      - {use: common.social-media, line: 1284}
    safety:
      - {id: watch-response, text: "Keep watching the response so that patients, staff, visitors and response partners stay safe", line: 1285}
    medical-care:
      - {id: call-postponed, text: "Contact patients whose care was postponed, and find out how they are and how soon they must be seen", line: 1291}
      - {id: review-cancellations, text: "Review all canceled appointments and procedures; work out whether they can be rebooked and what any extra services would need", line: 1290}
    security:
      - {id: lockdown-staffing, text: "Work out the staff needed to keep up the added security and the campus lockdown", line: 1292}
    planning:
      - {use: common.plan-new-information, line: 1293}
      - {use: common.ready-demob-plan, line: 1293}
    demobilization:
      - {use: related.steps-to-normal, line: 1294}
    support:
      - {id: project-delivery-impact, text: "Keep forecasting how postponed deliveries and pickups will affect clinical and other operations", line: 1296}
      - {id: catch-up-supplies, text: "With Operations, list the supplies and equipment needed for routine work and for catching up on postponed appointments and procedures", line: 1297}
    finance:
      - {id: financial-impact, text: "Keep assessing the response's financial impact", line: 1298}
    procurement:
      - {id: other-vendors, text: "If deliveries cannot be rebooked, decide with Logistics whether to buy from vendors you do not normally use", line: 1299}
    cost:
      - {id: cancellation-costs, text: "Work out the cost of canceled or postponed services and deliveries", line: 1300}

  demobilization:
    commander:
      - {id: confirm-resolved, text: "Get law enforcement's confirmation that the hostage or barricade incident is over", line: 1304}
      - {id: tell-everyone, text: "See that all patients, staff and visitors are told where the incident stands", line: 1305}
      - {id: tell-team, text: "Tell all the command staff and section chiefs that the incident is over", line: 1306}
      - {id: choose-stand-down, text: "Start choosing which people can be released and which activities can stop", line: 1306}
    information:
      - {id: schedule-briefing, text: "Schedule a media briefing, working with law enforcement and the Joint Information Center (the agencies' shared press office)", line: 1307}
      - {id: choose-speakers, text: "Decide who will speak to the media, and coordinate the hospital's and law enforcement's speakers", line: 1308}
      - {id: post-resolved, text: "Tell patients, staff, visitors and other interested parties on social media that the incident is over", line: 1309}
    liaison:
      - {id: announce-resolved, text: "Tell all local hospitals, response partners and other interested parties that the incident is over", line: 1310}
    safety:
      - {id: undo-safety-changes, text: "See that operations go back to normal wherever they were changed to protect patients, staff, visitors or responders", line: 1311}
      - {use: common.update-safety-analysis, line: 1311}
    operations:
      - {use: related.restore-normal, line: 1315}
      - {use: related.restore-visiting, line: 1316}
      - {use: related.mental-health-available, line: 1316}
    medical-care:
      - {use: related.return-from-care-sites, line: 1317}
      - {use: common.reschedule, line: 1318}
      - {use: common.bring-back-patients, line: 1320}
    security:
      - {use: common.lift-lockdown, line: 1321}
    family-assistance:
      - {use: related.debrief-families, line: 1322}
    planning:
      - {use: common.finalize-demob-plan, line: 1323}
      - {use: common.debrief, line: 1324}
      - {use: common.after-action-report, line: 1325}
    documentation:
      - {use: related.records-for-review, line: 1326}
      - {use: common.status-summary, line: 1327}
      - {use: common.send-status-summary, line: 1327}
    demobilization:
      - {id: changed-services, text: "Work with every section to find the services that were postponed or changed, and deal with them", line: 1328}
      - {use: related.complete-demob-plan, line: 1329}
    logistics:
      - {use: common.restock-command-center, line: 1330}
    support:
      - id: interview-space
        text: "Provide enough space for law enforcement to interview affected patients and staff"
        details:
          - "Arrange it with the Security Branch Director or Law Enforcement Interface Unit Leader"
        line: 1331
      - {use: related.staff-mental-health, line: 1333}
      - {use: related.debrief-staff, line: 1334}
      - {id: rebook-deliveries, text: "Rebook all canceled deliveries and pickups", line: 1335}
      - {id: report-delays, text: "Tell Planning and Operations of any delivery delays that may affect services", line: 1335}
      - {id: buy-supplies, text: "With Finance, buy extra supplies and equipment, using emergency contracts or vendors without a contract as needed", line: 1336}
    claims:
      - {use: common.risk-management, line: 1338}
      - {id: investigate-claims, text: "See that claims arising from the incident are handled and investigated", line: 1339}
      - {id: report-claims, text: "Report all claims to the Incident Commander and other hospital services, as policy requires", line: 1339}
    cost:
      - {id: assess-costs, text: "Assess all the costs of the response, the revenue lost and the costs of recovery", line: 1340}
