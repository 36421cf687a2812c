title: Chemical Incident
nicknames: [chemical spill, chemical release, chemical exposure, hazmat, hazardous material, toxic gas]
counts_residents: true
mission: Keep patients, staff and visitors safe after a chemical incident, and go on caring safely for those here and those who come for help.
objectives:
  - Decontaminate arriving patients safely and thoroughly
  - Keep contamination away from patients, staff and the hospital, and return safely to normal
  - Stay in close touch with the local emergency operations center and response partners
documents:
  - Emergency plan
  - Chemical incident plan
  - Evacuation, shelter-in-place and hospital abandonment plan
  - Decontamination plan
  - Surge plan
  - Triage plan
  - Tracking procedures for patients, staff and equipment
  - Employee health monitoring and treatment plan
  - Business continuity plan
  - Behavioral health support plan
  - Alternate care site plan
  - Security plan
  - Fatality management plan
  - Volunteer plan
  - Emergency patient registration plan
  - Risk communication plan
  - Isolation protocols
  - Plan for communications between agencies
  - CDC medical management guidelines for the chemical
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
  - Organization chart
  - The local emergency plan's annexes on hazardous materials, terrorism and chemical, biological, radiological, nuclear and explosive events
  - Floor plans and maps of the hospital and campus
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [evacuation]
activation:
  commander: [immediate, intermediate, extended, demobilization]
  information: [immediate, intermediate, extended, demobilization]
  liaison: [immediate, intermediate, extended, demobilization]
  safety: [immediate, intermediate, extended, demobilization]
  chemical: [immediate, intermediate, extended, demobilization]
  operations: [immediate, intermediate, extended, demobilization]
  medical-care: [immediate, intermediate, extended, demobilization]
  infrastructure: [immediate, intermediate, extended, demobilization]
  security: [immediate, intermediate, extended, demobilization]
  hazmat: [immediate, intermediate, extended, demobilization]
  family-assistance: [intermediate, extended, demobilization]
  planning: [immediate, intermediate, extended, demobilization]
  resources: [immediate, intermediate, extended, demobilization]
  situation: [immediate, intermediate, extended, demobilization]
  documentation: [demobilization]
  logistics: [immediate, intermediate, extended, demobilization]
  service: [intermediate, extended, demobilization]
  support: [immediate, intermediate, extended, demobilization]
  labor-pool: [immediate, intermediate, extended, demobilization]
  finance: [intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]
  procurement: [intermediate, extended, demobilization]
  claims: [extended, demobilization]
  cost: [intermediate, extended, demobilization]

tasks:
  immediate:
    commander:
      - {id: warn-emergency-department, text: "Warn the emergency department that casualties are coming and may be contaminated", line: 239, priority: life}
      - {id: shelter-or-evacuate, text: "With the chemical specialist, judge the threat to the hospital and decide whether to shelter in place or evacuate", line: 242, priority: life}
      - {id: take-report, text: "Take the local officials' report of the incident", line: 239}
      - {id: activate-plans, text: "Activate the emergency plan and the chemical incident plan", line: 241}
      - {use: common.activate-team, line: 241}
      - {id: call-specialists, text: "Call in the medical and technical specialists", line: 241}
      - {use: related.consider-diversion, line: 245}
      - {use: common.notify-ceo, line: 240}
      - {use: common.limit-services, line: 244}
      - {use: common.set-periods, line: 243}
      - {use: common.quick-start, line: 243}
    hazmat:
      - {id: set-up-decontamination, text: "Following the chemical incident plan, set up triage and decontamination areas with a clear boundary and marked ways in and out", line: 266, priority: life}
      - {id: rapid-triage, text: "Quickly triage and direct everyone: patients who may be contaminated, those who are not, families, the media and others", line: 266, priority: life}
      - {use: related.move-antidotes, line: 266}
      - {use: related.rotate-staff, line: 266}
      - {id: treatment-protocols, text: "Ask the chemical specialist and consultants inside and outside the hospital which treatment protocols to use", line: 266}
      - {use: related.consider-evidence, line: 266}
    information:
      - {use: common.response-messages, line: 246}
      - {use: common.monitor-media, line: 247}
      - {use: common.brief-on-media, line: 247}
    liaison:
      - {use: common.notify-partners, line: 248}
      - {use: common.ask-partners, line: 248}
      - {use: common.resource-contacts, line: 248}
      - {id: ask-experts, text: "Give the relevant authorities and experts the hospital's status, and ask for help and advice on chemical decontamination", line: 250}
    safety:
      - {use: common.monitor-ppe, line: 252}
      - {id: safe-activation, text: "Check that the chemical incident and decontamination plans are put into action safely", line: 251}
      - {use: common.analyze-safety, line: 253}
      - {use: related.complete-safety-analysis, line: 253}
    chemical:
      - {id: identify-treatment, text: "Help find out the facts on the chemical, such as its antidotes, treatment and decontamination steps", line: 254, priority: life}
      - {id: advise-on-threat, text: "Help the Incident Commander judge the threat to the hospital and whether to shelter in place or evacuate", line: 256, priority: life}
      - {use: common.expert-input, line: 255}
    operations:
      - {id: carry-out-evacuation, text: "Carry out the plan to evacuate, shelter in place or abandon the hospital, as the Incident Commander directs", line: 260, priority: life}
      - {id: carry-out-plan, text: "Put the chemical incident plan into action", line: 259}
    medical-care:
      - {id: care-for-remaining, text: "Give safe medical care to the patients who stay in the hospital", line: 264, priority: life}
      - {use: common.evacuation-priorities, line: 262}
      - {use: related.rank-discharges, line: 261}
      - {id: surge-capacity, text: "Work out how much inpatient and outpatient capacity a surge of patients would need while sheltering in place", line: 263}
    security:
      - {id: secure-campus, text: "Secure the hospital and campus, following your security policy and procedures", line: 267, priority: life}
      - {use: related.set-routes, line: 267}
      - {use: related.control-crowds, line: 267}
      - {use: related.belongings-area, line: 267}
    infrastructure:
      - {id: seal-building, text: "As directed, carry out the shelter-in-place plan, including turning off heating, ventilation and air conditioning or sealing the hospital", line: 268, priority: life}
      - {use: related.air-quality, line: 270}
      - {use: related.assess-building, line: 269}
    planning:
      - {use: common.action-plan, line: 271}
    resources:
      - {use: common.track-materials, line: 272}
    situation:
      - {use: related.gather-reports, line: 273}
      - {use: related.track-with-operations, line: 274}
    logistics:
      - {use: related.activate-support, line: 276}
    support:
      - {id: activate-labor-pool, text: "Activate the Labor Pool and Credentialing Unit, which gathers and checks extra staff and volunteers", line: 277}
      - {use: related.call-in-staff, line: 278}
      - {use: related.count-supplies, line: 279}
      - {use: related.get-more-supplies, line: 280}
    labor-pool:
      - {id: count-staff, text: "Find out the numbers and skills of staff on site, staff called in, and volunteers, whether invited or not", line: 281}

  intermediate:
    commander:
      - {use: related.reconsider-shelter, line: 285}
      - {use: common.review-impact, line: 284}
      - {use: related.coordinate-with-hospitals, line: 286}
      - {use: common.other-plans, line: 287}
      - {use: common.send-representative, line: 288}
    information:
      - {use: common.brief-status, line: 289}
      - {use: common.coordinate-messages, line: 290}
      - {use: common.help-notify-families, line: 291}
    liaison:
      - {use: common.keep-contact, line: 293}
    safety:
      - {use: related.keep-checking-ppe, line: 297}
      - {use: common.keep-protection, line: 294}
      - {id: check-decontamination, text: "Check that victims are decontaminated according to established practice", line: 295}
      - {use: common.update-safety-analysis, line: 296}
    chemical:
      - {use: related.advise-operations, line: 298}
      - {use: related.oversee-decontamination, line: 298}
      - {use: common.expert-input, line: 299}
    operations:
      - {use: related.monitor-medical-work, line: 303}
    medical-care:
      - {id: monitor-exposure, text: "Keep checking patients, staff and the hospital for chemical exposure, and follow up as needed", line: 304, priority: life}
      - {use: related.adjust-schedules, line: 305}
      - {use: related.contaminated-remains, line: 306}
    infrastructure:
      - {id: keep-air-quality, text: "Keep monitoring the quality of the air in the hospital", line: 308, priority: life}
      - {id: ventilation-effects, text: "Check that changes to heating, ventilation and air conditioning still let the hospital work and stay comfortable", line: 309}
    security:
      - {id: keep-restrictions, text: "Keep the hospital secure, with limits on entry and exit, and traffic and crowd control", line: 311}
      - {id: valuables-and-evidence, text: "With law enforcement, start the procedures for handling patients' valuables and collecting evidence", line: 310}
    hazmat:
      - {id: project-needs, text: "Monitor the decontamination work, and estimate what further staff, supplies and equipment it will need", line: 312}
      - {id: check-disposal, text: "Check that wastewater and used disposable materials are disposed of properly", line: 313}
    family-assistance:
      - {use: related.information-center-with-liaison, line: 314}
    planning:
      - {use: related.revise-plan-for-needs, line: 315}
    resources:
      - {use: common.keep-tracking-staff, line: 316}
    situation:
      - {use: common.keep-tracking-patients, line: 317}
    service:
      - {id: food-and-water, text: "Provide food and water for patients, staff and visitors", line: 319}
    support:
      - {id: monitor-employees, text: "Start checking employees for chemical exposure, and give them the follow-up care they need", line: 320, priority: life}
      - {use: common.keep-calling-staff, line: 322}
      - {use: common.staff-affected-areas, line: 322}
      - {use: related.family-care-unit, line: 321}
    finance:
      - {id: insurance-needs, text: "Work with Risk Management on any further insurance and documentation needs", line: 323}
    time:
      - {use: common.track-hours, line: 324}
    procurement:
      - {use: common.procure, line: 326}
    cost:
      - {use: common.track-costs, line: 327}

  extended:
    commander:
      - {use: common.reassess-mission, line: 332}
      - {use: common.reassess-objectives, line: 330}
      - {use: related.brief-team, line: 331}
      - {use: common.plan-normal-services, line: 333}
    information:
      - {use: common.scheduled-briefings, line: 334}
      - {use: common.update-joint-center, line: 335}
      - {use: common.social-media, line: 336}
    liaison:
      - {use: common.keep-contact, line: 337}
    safety:
      - {id: safe-wind-down, text: "Keep overseeing safety measures and staff's protective equipment while decontamination winds down", line: 338}
    chemical:
      - {id: track-plume, text: "If there is a chemical plume (cloud), track where it is moving", line: 342, priority: life}
      - {id: advise-end-shelter, text: "Consult the local health department and emergency management, then tell the Incident Commander if it is safe outside to stop sheltering", line: 342}
      - {use: related.advise-operations, line: 339}
      - {use: common.expert-input, line: 340}
    operations:
      - {use: related.monitor-care-and-hazmat, line: 346}
    medical-care:
      - {id: monitor-patients, text: "Keep checking patients for chemical exposure, and give the follow-up care they need", line: 347, priority: life}
    infrastructure:
      - {use: chemical.keep-air-quality, line: 348}
      - {id: inspect-outside, text: "Once sheltering ends, inspect the outside of the hospital for damage with the chemical specialist, and decide if it needs decontaminating", line: 349}
      - {id: maintain-systems, text: "With the Safety Officer, keep monitoring and maintaining the building's systems and checking air quality", line: 350}
    security:
      - {use: common.keep-security, line: 351}
      - {use: related.police-interviews, line: 352}
    hazmat:
      - {use: related.decontaminate-building, line: 353}
    planning:
      - {use: common.revise-plan-with-chiefs, line: 354}
      - {use: common.plan-new-information, line: 355}
      - {use: common.ready-demob-plan, line: 355}
    situation:
      - {use: related.status-displays, line: 357}
    support:
      - {use: related.decontamination-staff-health, line: 359}
      - {use: related.restock-and-repair, line: 360}
    procurement:
      - {id: procure-with-support, text: "With the Logistics Support Branch, help buy supplies, equipment and medications for the response and patient care", line: 362}
    claims:
      - {use: common.exposure-claims, line: 363}
    cost:
      - {use: common.track-costs, line: 364}
      - {use: common.report-costs, line: 364}

  demobilization:
    commander:
      - {use: related.all-clear, line: 368}
      - {use: common.direct-demobilization, line: 369}
      - {use: common.reimbursement-papers, line: 370}
    information:
      - {use: common.final-media-briefing, line: 371}
      - {use: common.announce-end, line: 371}
    liaison:
      - {use: common.final-status, line: 373}
    safety:
      - {use: common.waste-disposal, line: 374}
      - {use: related.check-repairs, line: 375}
      - {use: common.safe-return, line: 376}
    operations:
      - {use: related.manage-decontamination, line: 380}
    medical-care:
      - {use: related.normal-care, line: 381}
      - {use: common.reschedule, line: 382}
      - {use: common.bring-back-patients, line: 383}
    infrastructure:
      - {use: related.restore-ventilation, line: 384}
      - {id: watch-waste, text: "With the Safety Officer, keep checking how contaminated waste and wastewater are disposed of", line: 385}
      - {use: related.make-repairs, line: 386}
      - {use: common.damage-report, line: 387}
    security:
      - {use: related.normal-security, line: 388}
    hazmat:
      - {use: related.final-decontamination, line: 390}
      - {use: related.manage-decontamination, line: 391}
    planning:
      - {use: common.finalize-demob-plan, line: 392}
      - {use: common.debrief, line: 393}
      - {use: common.after-action-report, line: 394}
    documentation:
      - {use: related.archive-records, line: 396}
      - {use: common.status-summary, line: 397}
      - {use: common.send-status-summary, line: 397}
    logistics:
      - {use: common.restock-command-center, line: 398}
    support:
      - id: long-term-monitoring
        text: "Begin long-term health checks for staff exposed to chemicals, and for those who worked in decontamination or patient care"
        details:
          - "Include mental health services as needed"
        line: 399
    claims:
      - {use: common.contact-insurers, line: 401}
      - {use: common.start-claims, line: 401}
    cost:
      - {use: common.final-costs, line: 403}
