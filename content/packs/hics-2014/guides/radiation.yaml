title: Radiation Incident
nicknames: [radiological, radioactive, radiation leak, radiation exposure, nuclear, fallout]
unrelated: [damage, utilities]
mission: Keep patients, staff and visitors safe after a radiation incident, whether or not it harms the building or its services, and keep giving safe care to those here and those who come.
objectives:
  - Decontaminate arriving patients safely and thoroughly
  - Keep contamination away from patients, staff and the hospital, and return safely to normal
  - Keep in close touch with the local emergency operations center and response partners
documents:
  - Emergency plan
  - Radiation incident plan
  - Decontamination plan
  - Shelter-in-place plan
  - Evacuation plan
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
  - Organization chart
  - Local emergency plan's annexes on hazardous materials, terrorism, and chemical, biological, radiological, nuclear and explosive threats
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [evacuation]

activation:
  commander: [immediate, intermediate, extended, demobilization]
  information: [immediate, intermediate, extended, demobilization]
  liaison: [immediate, intermediate, extended, demobilization]
  safety: [immediate, intermediate, extended, demobilization]
  radiological: [immediate, intermediate, extended, demobilization]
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
  support: [immediate, intermediate, extended, demobilization]
  finance: [intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]
  procurement: [intermediate, extended, demobilization]
  claims: [intermediate, extended, demobilization]
  cost: [extended, demobilization]

# The source has no checklist. These steps are drawn from the guide's Immediate duties.
checklists:
  - id: radiation
    title: Radiation
    tasks:
      - {id: warn-emergency, text: "Warn the emergency department that casualties may be contaminated", line: 2147, priority: life}
      - {id: hold-doors, text: "Control the doors, so that nobody contaminated gets in or out", line: 2180, priority: life}
      - {id: protect-staff, text: "Put staff in protective equipment", line: 2163, priority: life}
      - {id: start-decon, text: "Set up triage and decontamination areas", line: 2183, priority: life}
      - {id: call-specialist, text: "Call the radiation safety officer", line: 2149, priority: life}

tasks:
  immediate:
    commander:
      - {id: warn-emergency-department, text: "On receiving word of the incident, warn the emergency department that arriving casualties may be contaminated with radiation", line: 2147, priority: life}
      - {id: judge-threat, text: "With the radiological specialist or radiation safety officer, judge the threat to the hospital and whether to shelter in place or evacuate", line: 2149, priority: life}
      - {id: activate-plan, text: "Activate the radiation incident plan and the decontamination plan", line: 2148, priority: life}
      - {use: common.activate-emergency-plan, line: 2148}
      - {use: common.activate-team, line: 2148}
      - {use: related.consider-diversion, line: 2153}
      - {use: common.limit-services, line: 2152}
      - {use: common.notify-ceo, line: 2150}
      - {use: common.set-periods, line: 2151}
      - {use: common.quick-start, line: 2151}
    hazmat:
      - {id: decontamination-areas, text: "Start the decontamination plan: set up triage (sorting) and decontamination areas, with a clear boundary and marked ways in and out", line: 2183, priority: life}
      - id: sort-arrivals
        text: "Quickly sort everyone who arrives and send them to the right place"
        details:
          - "Include patients who may be contaminated, patients who are not, the media and family members"
        line: 2183
        priority: life
      - {use: related.rotate-staff, line: 2183}
      - {use: related.move-antidotes, line: 2183}
      - {id: get-detectors, text: "Get radiation monitoring equipment for the decontamination work", line: 2183}
      - id: treatment-protocols
        text: "Find out the treatment protocols from the radiological specialist and other experts or agencies, inside and outside the hospital"
        details:
          - "Consult the Radiation Emergency Assistance Center/Training Site (REAC/TS)"
          - "Consult Radiation Emergency Medical Management (REMM)"
        line: 2183
      - {use: related.consider-evidence, line: 2183}
    information:
      - {use: common.response-messages, line: 2154}
      - {use: common.monitor-media, line: 2155}
      - {use: common.brief-on-media, line: 2156}
    liaison:
      - {id: contact-experts, text: "Give the relevant authorities and experts the hospital's status, and ask for their help and advice on radioactive contamination", line: 2159}
      - {use: common.notify-partners, line: 2157}
      - {use: related.request-resources, line: 2157}
    safety:
      - {id: contain-contamination, text: "Check whether contamination may have been carried into the hospital, and seal off any area where it is found", line: 2161, priority: life}
      - {use: common.monitor-ppe, line: 2163}
      - {id: safe-activation, text: "Check that the radiation incident plan and the decontamination plan are being started safely", line: 2160}
      - {use: common.analyze-safety, line: 2162}
      - {use: related.complete-safety-analysis, line: 2162}
    radiological:
      - {id: advise-on-threat, text: "Help the Incident Commander judge the radiation threat to the hospital and whether to shelter in place or evacuate", line: 2166, priority: life}
      - {id: research-agent, text: "Help get the facts on the radioactive material, such as antidotes, treatment and how to decontaminate", line: 2164, priority: life}
      - {use: common.expert-input, line: 2165}
    operations:
      - {id: shelter-or-evacuate, text: "Carry out the shelter-in-place plan or the evacuation plan, as the Incident Commander directs", line: 2171, priority: life}
      - {id: carry-out-plan, text: "Carry out the radiation incident plan", line: 2170}
    medical-care:
      - {use: common.evacuation-priorities, line: 2173}
      - {use: related.rank-discharges, line: 2172}
      - {id: surge-capacity, text: "Work out how much room is needed to handle a surge of patients while sheltering in place", line: 2174}
      - {id: prepare-for-deaths, text: "Prepare for deaths, including contaminated remains, with the medical examiner, the coroner and local emergency management", line: 2176}
    infrastructure:
      - {id: seal-building, text: "If directed, carry out the shelter-in-place plan: shut down heating, ventilation and air conditioning, and seal the hospital", line: 2177, priority: life}
      - {use: related.air-quality, line: 2179}
      - {use: related.assess-building, line: 2178}
    security:
      - {id: secure-hospital, text: "Secure the hospital so that no contaminated person gets in or out", line: 2180, priority: life}
      - {id: limit-routes, text: "Set up just a few routes in and out, and keep to them", line: 2181}
      - {use: related.belongings-area, line: 2182}
    planning:
      - {use: common.action-plan, line: 2184}
    resources:
      - {use: common.track-materials, line: 2185}
    situation:
      - {use: related.start-tracking-patients, line: 2187}
    logistics:
      - {use: related.activate-support, line: 2188}
    support:
      - {use: related.call-in-staff, line: 2190}
      - {id: labor-pool, text: "Manage the labor pool (spare staff) and volunteers, invited or not", line: 2189}
      - {use: related.count-supplies, line: 2191}
      - {use: related.get-more-supplies, line: 2192}

  intermediate:
    commander:
      - {use: related.reconsider-shelter, line: 2195}
      - {use: related.coordinate-with-hospitals, line: 2196}
      - {use: common.other-plans, line: 2197}
      - {use: common.send-representative, line: 2198}
    information:
      - {id: brief-status, text: "Brief the media, patients, staff, visitors and people seeking shelter on the incident and the hospital's status", line: 2199}
      - {use: common.coordinate-messages, line: 2200}
      - {use: common.help-notify-families, line: 2201}
    liaison:
      - id: keep-contact
        text: "Stay in touch with outside partners: report the hospital's status and critical needs, and get community updates"
        details:
          - "Include the local emergency operations center, emergency medical services, area hospitals and medical resources in the region"
        line: 2202
    safety:
      - {use: related.keep-checking-ppe, line: 2206}
      - {use: common.keep-protection, line: 2205}
    radiological:
      - {use: related.advise-operations, line: 2207}
      - {use: related.oversee-decontamination, line: 2207}
      - {use: common.expert-input, line: 2208}
    operations:
      - {use: related.monitor-medical-work, line: 2212}
    medical-care:
      - {id: monitor-exposure, text: "Keep checking patients, staff and the hospital for radiation exposure, and follow up as needed", line: 2213, priority: life}
      - {use: related.adjust-schedules, line: 2214}
      - {use: related.contaminated-remains, line: 2215}
    hazmat:
      - {id: review-decontamination, text: "From the current and expected situation, judge whether decontamination and monitoring must go on", line: 2216}
    family-assistance:
      - {use: related.information-center-with-liaison, line: 2217}
      - {id: notify-families, text: "With the Public Information Officer, help tell patients' families about the incident and, if needed, how likely an evacuation is", line: 2218}
    planning:
      - {use: related.revise-plan-for-needs, line: 2220}
    resources:
      - {use: common.keep-tracking-materials, line: 2221}
    situation:
      - {use: common.keep-tracking-patients, line: 2222}
    support:
      - {id: monitor-staff, text: "Start checking staff for radiation exposure, and arrange the follow-up care they need", line: 2225, priority: life}
      - {id: assess-surge, text: "With Operations, keep assessing room for a patient surge and the need for staff, equipment, blood products, medications and other supplies", line: 2224}
      - {use: related.obtain-or-ration, line: 2224}
      - {use: common.keep-calling-staff, line: 2227}
      - {use: common.staff-affected-areas, line: 2227}
      - {use: related.family-care-unit, line: 2226}
    time:
      - {use: common.track-hours, line: 2229}
    procurement:
      - {use: common.procure, line: 2230}
    claims:
      - {use: common.exposure-claims, line: 2231}

  extended:
    commander:
      - {use: common.reassess-mission, line: 2237}
      - {use: common.reassess-objectives, line: 2235}
      - {use: related.brief-team, line: 2236}
      - {use: common.plan-normal-services, line: 2239}
    information:
      - {use: common.scheduled-briefings, line: 2240}
      - {use: common.update-joint-center, line: 2241}
    liaison:
      - id: keep-contact-extended
        text: "Keep outside partners informed of the hospital's status and critical needs, and get incident and community updates"
        details:
          - "Include the local emergency operations center, regional medical resources and area hospitals"
        line: 2242
    safety:
      - {id: watch-exposures, text: "Keep watch on radiation exposures and the decontamination work", line: 2244, priority: life}
      - {id: oversee-protection, text: "Keep overseeing safety measures and the use of protective equipment for patients, staff and visitors", line: 2243}
      - {id: update-safety-analysis, text: "Update the Safety Analysis (form 215A) with changes to protective equipment and to access to the hospital and decontamination areas", line: 2245, forms: ["215A"]}
    radiological:
      - {use: related.advise-operations, line: 2246}
      - {use: common.expert-input, line: 2247}
    operations:
      - {use: related.monitor-care-and-hazmat, line: 2251}
      - {use: common.submit-damage-papers, line: 2252}
    medical-care:
      - {id: monitor-patients, text: "Keep checking patients for radiation exposure, and give follow-up care as needed", line: 2253, priority: life}
    infrastructure:
      - {id: keep-monitoring-air, text: "With the Safety Officer, keep monitoring the building's systems and its air", line: 2254}
      - {id: inspect-outside, text: "When it is safe, inspect the outside of the hospital with the radiological specialist for damage and any need to decontaminate", line: 2256}
      - {use: common.damage-report, line: 2257}
    security:
      - {use: common.keep-security, line: 2258}
      - {use: related.police-interviews, line: 2259}
    hazmat:
      - {use: related.decontaminate-building, line: 2260}
    planning:
      - {use: common.revise-plan-with-chiefs, line: 2261}
      - {use: common.plan-new-information, line: 2262}
      - {use: common.ready-demob-plan, line: 2262}
    situation:
      - {use: related.status-displays, line: 2263}
    support:
      - {use: related.decontamination-staff-health, line: 2265}
      - {use: related.restock-and-repair, line: 2266}
    procurement:
      - {use: common.procure, line: 2268}
    claims:
      - {use: common.exposure-claims, line: 2269}
    cost:
      - {use: common.track-costs, line: 2271}
      - {use: common.report-costs, line: 2271}

  demobilization:
    commander:
      - {use: related.all-clear, line: 2276}
      - {use: common.direct-demobilization, line: 2277}
      - {use: common.reimbursement-papers, line: 2278}
    information:
      - {use: common.final-media-briefing, line: 2279}
      - {use: common.announce-end, line: 2279}
    liaison:
      - {use: common.final-status, line: 2280}
    safety:
      - {use: common.waste-disposal, line: 2281}
      - {use: related.check-repairs, line: 2282}
      - {use: common.safe-return, line: 2283}
      - {id: safe-care-return, text: "Check safety practices as patient care and services return to normal", line: 2284}
    operations:
      - {use: related.submit-records, line: 2293}
    medical-care:
      - {use: related.normal-care, line: 2288}
    infrastructure:
      - {use: related.restore-ventilation, line: 2289}
      - {use: common.waste-disposal, line: 2290}
      - {use: related.make-repairs, line: 2291}
    security:
      - {use: related.normal-security, line: 2292}
    hazmat:
      - {use: related.final-decontamination, line: 2294}
      - {use: related.manage-decontamination, line: 2295}
    planning:
      - {use: common.finalize-demob-plan, line: 2296}
      - {use: common.debrief, line: 2297}
      - {use: common.after-action-report, line: 2298}
    documentation:
      - {use: related.archive-records, line: 2299}
      - {use: common.status-summary, line: 2301}
      - {use: common.send-status-summary, line: 2301}
    logistics:
      - {use: common.restock-command-center, line: 2302}
    support:
      - id: long-term-monitoring
        text: "Start long-term monitoring of staff who were exposed to radiation or took part in decontamination or patient care"
        details:
          - "Include mental health support as needed"
        line: 2303
    claims:
      - {use: common.contact-insurers, line: 2305}
      - {use: common.start-claims, line: 2305}
    cost:
      - {use: common.final-costs, line: 2306}
