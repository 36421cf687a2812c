title: Staff Shortage
nicknames: [short staffed, understaffed, staffing shortage, staffing crisis, strike, walkout, work stoppage, sickout]
mission: Keep the hospital running when a strike, a surge of patients or a disease outbreak leaves it short of staff.
objectives:
  - Keep the hospital, patients, staff and visitors secure
  - Keep patient care going
  - Bring in extra staff from outside
  - Tell patients, staff and the public what is happening
documents:
  - Emergency plan
  - Staff shortage plan
  - Employee health monitoring and treatment plan
  - Tracking procedures for patients, staff and equipment
  - Business continuity plan
  - Behavioral health support plan
  - Security plan
  - Volunteer plan
  - Discharge policy
  - Agreements (memoranda of understanding) with other agencies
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
  - Job Action Sheets
  - Organization chart
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)

activation:
  commander: [immediate, intermediate, extended, demobilization]
  information: [immediate, intermediate, extended, demobilization]
  liaison: [immediate, intermediate, extended, demobilization]
  safety: [immediate, intermediate, extended, demobilization]
  operations: [immediate, intermediate, extended, demobilization]
  medical-care: [immediate, intermediate, extended, demobilization]
  infrastructure: [extended, demobilization]
  security: [immediate, intermediate, extended, demobilization]
  business-continuity: [immediate, intermediate, extended, demobilization]
  planning: [immediate, intermediate, extended, demobilization]
  resources: [intermediate, extended, demobilization]
  situation: [immediate, intermediate, extended, demobilization]
  documentation: [intermediate, extended, demobilization]
  demobilization: [extended, demobilization]
  logistics: [immediate, intermediate, extended, demobilization]
  service: [intermediate, extended, demobilization]
  support: [immediate, intermediate, extended, demobilization]
  finance: [immediate, intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]
  procurement: [intermediate, extended, demobilization]
  cost: [intermediate, extended, demobilization]

# The source has no checklist. These steps are drawn from the guide's Immediate duties.
checklists:
  - id: shortage
    title: Too few staff
    tasks:
      - {id: sickest-first, text: "Find the patients most at risk, and staff their care first", line: 2626, priority: life}
      - {id: call-in, text: "Call in staff, as the staff shortage plan directs", line: 2607}

tasks:
  immediate:
    commander:
      - {use: common.activate-emergency-plan, line: 2607}
      - {id: activate-plan, text: "Activate the staff shortage plan", line: 2607}
      - {use: common.activate-team, line: 2607}
      - {use: common.notify-ceo, line: 2609}
      - {use: common.set-periods, line: 2608}
      - {use: common.quick-start, line: 2608}
    information:
      - {use: common.response-messages, line: 2610}
      - {use: related.inform-regularly, line: 2611}
      - {use: related.warn-of-transfer, line: 2612}
      - {use: common.update-online, line: 2613}
      - {id: media-area, text: "If it is called for, set up an area for media briefings", line: 2614}
      - {use: common.monitor-media, line: 2615}
      - {use: common.brief-on-media, line: 2615}
    liaison:
      - id: notify-partners
        text: "Notify community partners, following local policy"
        details:
          - "Consider the local emergency operations center, area hospitals and emergency medical services"
          - "Also consider ambulance providers and the healthcare coalition coordinator"
        line: 2616
      - {use: sustaining.ask-details, line: 2616}
      - {id: help-contacts, text: "Set up outside contacts for requesting staff that the hospital lacks and, if needed, help with patient transfers", line: 2616}
      - {id: ask-hospitals, text: "Ask other hospitals about their situation, their room for a surge, their free beds and whether they can take transfers", line: 2618}
    safety:
      - {use: common.keep-safe, line: 2619}
      - {use: common.safety-analysis, line: 2620}
    medical-care:
      - {use: sustaining.assess-patients, line: 2626}
      - {id: match-skills, text: "Work out which skills are needed to keep caring for patients, and which remaining staff can take on other roles", line: 2629}
      - {id: divert-ambulances, text: "If you can, start diverting ambulances to other hospitals", line: 2628}
      - {use: common.review-census, line: 2625}
      - {id: transfer-priorities, text: "Work out which patients come first and what any transfers will need", line: 2627}
    security:
      - {id: safe-routes, text: "Secure the hospital, and set up safe routes in and out for patients, staff, visitors and vendors", line: 2630}
      - {use: related.control-crowds, line: 2631}
      - {id: prepare-for-protests, text: "Prepare for protests and civil unrest", line: 2632}
    business-continuity:
      - {use: common.start-continuity, line: 2633}
    planning:
      - {use: common.action-plan, line: 2634}
      - {id: fast-orientation, text: "Start a plan for screening and orienting new employees quickly, just before they begin work", line: 2635}
      - {id: house-new-staff, text: "If the situation calls for it, arrange temporary housing for new staff with Logistics", line: 2636}
    situation:
      - {use: sustaining.prepare-patient-tracking, line: 2637}
    support:
      - {id: pool-staff, text: "Have every department adjust its schedule, keep only the staff its critical work needs, and send the rest to the labor pool (spare staff)", line: 2640}
      - {id: get-staff, text: "Bring in extra staff", line: 2641}
      - {id: arrange-transport, text: "Arrange ambulance, air or other transport so that staff and patients can travel or relocate safely", line: 2643}
      - {id: other-deliveries, text: "Prepare another way to take vendor deliveries in case union workers will not cross a picket line", line: 2642}
    finance:
      - {id: start-accounting, text: "Start accounting for time and costs, and get ready to estimate lost revenue", line: 2644}
      - {id: temporary-staff-costs, text: "Keep watch on what temporary staff are costing", line: 2645}

  intermediate:
    commander:
      - {id: get-assessment, text: "Get a report on staffing, equipment and supply needs, and on how the shortage or work stoppage affects patient care, remaining staff and the hospital", line: 2649}
      - {use: sustaining.call-specialists, line: 2650}
      - {id: follow-negotiations, text: "Follow labor relations and how negotiations are going", line: 2651}
    information:
      - {use: sustaining.keep-briefing-media, line: 2652}
      - {use: sustaining.keep-briefing-people, line: 2653}
      - {id: manage-rumors, text: "Watch for rumors and correct them", line: 2653}
      - {use: sustaining.update-social-media, line: 2654}
    liaison:
      - {use: sustaining.help-transfers, line: 2655}
    safety:
      - {use: common.analyze-safety, line: 2657}
      - {use: common.update-safety-analysis, line: 2657}
    medical-care:
      - {use: sustaining.review-services, line: 2663}
      - {use: sustaining.review-staffing, line: 2665}
      - {use: sustaining.check-stand-in-staff, line: 2666}
      - {use: sustaining.review-diversion, line: 2664}
    security:
      - {id: keep-security, text: "Keep up hospital security and crowd control", line: 2667}
    planning:
      - id: plan-next-period
        text: "Plan for the next operational period and the change of shift"
        details:
          - "Cover staffing patterns and where the labor pool (spare staff and volunteers) will be"
          - "Cover ways in and out of the hospital and campus, given reduced services and possible demonstrators"
          - "Cover the effect of canceled procedures and appointments"
        line: 2668
    resources:
      - {use: common.keep-tracking-staff, line: 2669}
    situation:
      - {use: common.keep-tracking-patients, line: 2670}
    documentation:
      - {use: common.record-cancellations, line: 2671}
    logistics:
      - {id: support-staff, text: "See that staff who stay on the job and those working in other roles get mental health support", line: 2672}
    service:
      - {use: sustaining.keep-systems-working, line: 2673}
    finance:
      - {id: fill-section, text: "Fill more Finance/Administration positions as the state of operations requires", line: 2675}
    time:
      - {use: common.track-hours, line: 2676}
    procurement:
      - {use: sustaining.arrange-contracts, line: 2677}
    cost:
      - {use: common.track-costs-and-revenue, line: 2678}

  extended:
    commander:
      - {use: sustaining.review-postponements, line: 2682}
      - {use: sustaining.prepare-to-speak, line: 2683}
    information:
      - {id: scheduled-briefings, text: "Keep holding scheduled briefings for the media and for staff", line: 2684}
      - {id: post-approved, text: "Post approved information on social media", line: 2685}
      - {use: common.social-media, line: 2686}
    liaison:
      - {use: related.update-partners-for-commander, line: 2687}
    safety:
      - {id: oversee-safety, text: "Keep overseeing safety measures for a long incident, allowing for changes to entrances, exits, visiting hours and campus access", line: 2688}
    medical-care:
      - {use: sustaining.plan-normal-staffing, line: 2693}
    infrastructure:
      - {id: building-impact, text: "Assess how the lack of staff affects your ability to maintain the building and its systems and keep them safe", line: 2695}
    security:
      - {id: security-impact, text: "Assess how the lack of staff affects your ability to keep the hospital secure", line: 2696}
    business-continuity:
      - {id: business-impact, text: "Assess how the lack of staff affects your ability to keep business operations going", line: 2697}
    planning:
      - {use: common.plan-new-information, line: 2698}
    situation:
      - {id: record-activities, text: "See that ongoing work is recorded, including schedule changes, the use of outside resources and patient tracking", line: 2699}
    demobilization:
      - {use: common.ready-demob-plan, line: 2700}
    support:
      - {id: prepare-release, text: "Get ready to release temporary staff", line: 2702}
    cost:
      - {use: sustaining.record-ongoing-costs, line: 2704}

  demobilization:
    commander:
      - {id: declare-end, text: "Declare that the staff shortage has ended and the incident is over", line: 2708}
      - {use: common.activate-demob-plan, line: 2709}
      - {use: common.oversee-normal, line: 2710}
      - {id: formal-statement, text: "Prepare a formal statement for the media with the Public Information Officer", line: 2711}
    information:
      - {use: common.final-media-briefing, line: 2712}
      - {use: related.announce-over, line: 2712}
    liaison:
      - {use: related.final-status-to-ems, line: 2713}
    safety:
      - {use: common.safe-return, line: 2715}
      - {use: common.entrances-open, line: 2716}
      - {use: common.fire-doors, line: 2716}
    medical-care:
      - {id: plan-staff-return, text: "With Logistics and the Demobilization Unit, plan for regular staff to return and temporary staff to be released", line: 2721}
      - {use: common.end-diversion, line: 2722}
      - {use: common.reschedule, line: 2723}
      - {use: common.bring-back-patients, line: 2724}
    security:
      - {id: normal-security, text: "Return security to how it was before the incident", line: 2725}
    planning:
      - {use: common.finalize-demob-plan, line: 2726}
      - {use: common.relay-issues, line: 2727}
      - {id: thank-extra-staff, text: "Debrief the extra staff and thank them", line: 2728}
      - {use: common.debrief, line: 2729}
      - {use: common.after-action-report, line: 2730}
    documentation:
      - {use: common.file-records, line: 2732}
      - {use: common.status-summary, line: 2733}
      - {use: common.send-status-summary, line: 2733}
    logistics:
      - {use: common.restock-command-center, line: 2734}
    support:
      - {use: sustaining.release-staff, line: 2735}
    finance:
      - {use: related.finalize-expense-reports, line: 2736}
      - {use: related.costs-to-planning, line: 2736}
