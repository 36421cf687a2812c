title: Active Shooter
nicknames: [lockdown, shooter, shooting, shots fired, gunman, gunfire, gun, armed intruder, code silver]
mission: Protect patients, staff and visitors from someone who is shooting.
quiet: true
phase_starts: {intermediate: 10m, extended: 2h, demobilization: 8h}
objectives:
  - Keep patients, staff and visitors safe
  - Alert law enforcement and warn staff, patients and visitors
  - Contain the scene so that as few people as possible are hurt
  - Work in step with law enforcement's incident command
  - Get back to normal as soon as possible
documents:
  - Emergency plan
  - Active shooter plan
  - Shelter-in-place plan
  - Evacuation plan
  - Lockdown plan
  - Employee health monitoring and treatment plan
  - Tracking procedures for patients, staff and equipment
  - Business continuity plan
  - Behavioral health support plan
  - Alternate care site plan
  - Security plan
  - Fatality management plan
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
  - Door access control system
  - Security camera system
  - Floor plans, maps and blueprints of the hospital and campus
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [evacuation]
activation:
  commander: [immediate, intermediate, extended, demobilization]
  information: [immediate, intermediate, extended, demobilization]
  liaison: [immediate, intermediate, extended, demobilization]
  safety: [immediate, intermediate, extended, demobilization]
  operations: [immediate, intermediate, extended, demobilization]
  medical-care: [immediate, intermediate, extended, demobilization]
  infrastructure: [intermediate, extended, demobilization]
  security: [immediate, intermediate, extended, demobilization]
  family-assistance: [extended, demobilization]
  planning: [immediate, intermediate, extended, demobilization]
  resources: [intermediate, extended, demobilization]
  situation: [immediate, intermediate, extended, demobilization]
  documentation: [extended, demobilization]
  demobilization: [demobilization]
  logistics: [intermediate, extended, demobilization]
  support: [intermediate, extended, demobilization]
  finance: [intermediate, extended, demobilization]
  time: [intermediate, extended, demobilization]
  claims: [demobilization]

tasks:
  immediate:
    commander:
      - id: warn-everyone
        text: "See that all staff, patients and visitors are warned of the threat"
        details:
          - "Use mass notification, overhead paging, radios and phones, as the situation allows"
        line: 46
        priority: life
      - {use: common.notify-police, line: 47}
      - {id: safe-command-center, text: "Put the command center off site or in a secured area, with it and the routes to it out of the shooter's reach", line: 50, priority: life}
      - {id: activate-plans, text: "Activate the emergency plan and the active shooter plan", line: 49}
      - {use: common.activate-team, line: 50}
      - {use: common.police-link, line: 51}
      - {use: common.notify-ceo, line: 48}
      - {use: common.set-periods, line: 52}
      - {use: common.quick-start, line: 52}
    medical-care:
      - {id: tell-staff-routes, text: "Make sure all staff know where the shooter is now, the escape routes and the safe zones", line: 61, priority: life}
      - {id: shelter-patients, text: "Shelter all patients who cannot walk where they are", line: 63, priority: life}
      - {id: divert, text: "Divert ambulances away from the emergency department", line: 62, priority: life}
      - {id: help-evacuate-others, text: "Help evacuate other people as directed", line: 64, priority: life}
    security:
      - id: lock-down
        text: "Lock down the hospital's outside doors, as the Incident Commander approves"
        details:
          - "Let nobody in; send anyone seeking care to the nearest hospital"
          - "Let nobody out; send anyone trying to leave to a designated safe holding area"
          - "Agree on any movement on campus with law enforcement and the Incident Commander"
        line: 66
        priority: life
      - {id: reach-police, text: "Make contact with the responding law enforcement officers", line: 68, priority: life}
      - {id: describe-shooter, text: "Tell law enforcement what the shooter looks like, what weapons they have and where they were last seen", line: 69, priority: life}
      - id: keep-victims-informed
        text: "Coordinate the response so that word passes to and from people at risk inside the hospital"
        details:
          - "Pass on where the shooter is and, as directed, whether to shelter in place or evacuate"
        line: 74
        priority: life
      - {id: use-cameras, text: "As directed, use door controls and cameras to help police teams, and those sheltering or evacuating, according to where the shooter is", line: 71, priority: life}
      - {id: help-evacuate, text: "Help get patients, staff and visitors out safely, as directed", line: 72, priority: life}
      - {use: related.give-police-access, line: 70}
      - {id: consider-police-interface, text: "Consider naming a Law Enforcement Interface Unit Leader to coordinate actions and information with the police", line: 67}
    information:
      - {use: common.monitor-media, line: 53}
      - {use: common.brief-on-media, line: 53}
    liaison:
      - {use: common.notify-partners, line: 55}
      - {use: common.ask-partners, line: 55}
      - {use: common.resource-contacts, line: 55}
    safety:
      - {id: safe-evacuation, text: "Keep patients, families, visitors and staff safe during any evacuation", line: 56, priority: life}
    situation:
      - {id: gather-sightings, text: "Bring together every report of where the shooter is and what they look like", line: 76, priority: life}
      - {id: share-sightings, text: "Pass the shooter's location and description to all parties as it comes in, as directed", line: 76, priority: life}

  intermediate:
    commander:
      - {id: suspend-services, text: "Suspend every service that is not essential", line: 80}
      - {id: update-executives, text: "Update executives, the board, corporate headquarters and others who need to know on operations and the incident", line: 81}
    information:
      - {use: common.media-area, line: 82}
      - {use: common.contact-media, line: 83}
      - {use: common.brief-media, line: 83}
      - {use: related.approved-messages, line: 84}
    liaison:
      - {id: notify-regulators, text: "Report the incident to your state health department and licensing agencies", line: 85}
      - {use: common.update-partners, line: 87}
    safety:
      - {use: common.safety-analysis, line: 88}
    medical-care:
      - {id: treat-wounded, text: "Treat and evacuate the wounded as directed, once it is judged safe", line: 94, priority: life}
      - {id: keep-evacuating, text: "Keep coordinating the evacuation of patients and staff, as directed and needed", line: 93, priority: life}
    infrastructure:
      - {id: watch-systems, text: "Watch medical gases, water, electricity and other critical systems for damage from stray bullets", line: 95, priority: life}
    security:
      - {id: keep-lockdown, text: "Keep the hospital's outside doors locked down", line: 97, priority: life}
      - {id: help-clear, text: "As directed, use door controls and cameras to help law enforcement clear the hospital", line: 96}
    planning:
      - {use: common.action-plan, line: 98}
      - {id: plan-care-sites, text: "Start planning other care sites for evacuated patient areas that may not reopen soon", line: 99}
    resources:
      - {use: common.track-staff, line: 100}
    situation:
      - {id: record-victims, text: "Record details of victims and witnesses, and where patients are moved", line: 101}
      - {id: situation-reports, text: "Keep giving situation reports to everyone who asks for or needs them", line: 103}
      - {use: common.track-patients, line: 104}
    support:
      - id: coordinate-transport
        text: "If patients must move, arrange safe ambulance, air or other transport"
        details:
          - "Work with the Medical Care Branch and the outside incident command post or the authority in charge"
        line: 106
    time:
      - {use: common.track-hours, line: 108}

  extended:
    commander:
      - id: prepare-to-speak
        text: "With the Public Information Officer, prepare to address the media, patients, staff, visitors and other interested parties"
        details:
          - "Coordinate this with the field incident command post or the authority in charge"
        line: 112
    information:
      - {use: related.keep-briefing-media, line: 113}
      - {use: related.approved-messages, line: 113}
    liaison:
      - {use: common.update-partners, line: 114}
    safety:
      - {use: related.update-safety-plan, line: 115}
    operations:
      - {id: decide-cancellations, text: "Given the incident's likely length and impact, decide if procedures, appointments and visiting must be canceled or put off", line: 119}
    medical-care:
      - {id: return-patients, text: "Where approved, move evacuated patients back to their own care areas", line: 120}
      - {id: move-to-care-sites, text: "Arrange to move patients whose care areas cannot be used to approved alternate care sites", line: 121}
    security:
      - {id: ease-lockdown, text: "As directed, adjust the lockdown to allow limited access while keeping the crime scene intact", line: 122}
    family-assistance:
      - {use: related.debrief-families, line: 123}
    planning:
      - id: plan-next-period
        text: "Plan for the next operational period and any change of shift"
        details:
          - "Cover ways in and out of the hospital and campus under lockdown"
          - "Cover the effect on canceled procedures and appointments"
        line: 124
      - {use: related.security-with-police, line: 124}
      - {use: common.plan-new-information, line: 125}
      - {use: common.ready-demob-plan, line: 125}
    situation:
      - {id: track-people, text: "Keep tracking where patients, staff and visitors go and what happens to them", line: 126}
      - {id: keep-recording-victims, text: "Keep recording details of victims, witnesses and patients", line: 127}
    documentation:
      - {use: common.record-cancellations, line: 128}
    support:
      - {id: victim-support, text: "Arrange support services for victims, and set them up in a safe zone that the Incident Commander approves", line: 129}

  demobilization:
    commander:
      - {id: prepare-for-media, text: "Prepare to speak to the media, with the Public Information Officer and the agencies' joint information system", line: 133}
      - {id: mental-health-access, text: "Make sure patients, staff and visitors can get mental health services", line: 134}
    information:
      - {id: families-first, text: "Before anything is released to the media, make sure the family of each person wounded or killed has been told", line: 135}
      - {use: common.media-release, line: 135}
    liaison:
      - {id: announce-resolved, text: "Once the incident is over, see that everyone affected and community partners are told, following local policy", line: 136}
    safety:
      - {id: hand-in-records, text: "Give your incident records to the Documentation Unit Leader", line: 137}
    operations:
      - {use: common.oversee-normal, line: 140}
    medical-care:
      - {use: common.reschedule, line: 141}
      - {use: common.bring-back-patients, line: 142}
      - {use: related.return-from-care-sites, line: 143}
    infrastructure:
      - {id: repair-gunfire-damage, text: "Repair or replace any systems that stray bullets damaged", line: 144}
    security:
      - {use: common.lift-lockdown, line: 145}
    family-assistance:
      - {id: reunite-victims, text: "Plan how to reunite victims with their families safely and in private", line: 146}
    planning:
      - id: debrief
        text: "Hold debriefings and a quick review of how the response went, with first responders too"
        details:
          - "Include command staff, section staff, administrators, all other staff and all volunteers"
        line: 148
      - {use: common.after-action-report, line: 149}
    situation:
      - {use: active-shooter.hand-in-records, line: 150}
    documentation:
      - {use: related.records-for-review, line: 151}
      - {use: common.status-summary, line: 152}
      - {use: common.send-status-summary, line: 152}
    demobilization:
      - {use: related.steps-to-normal, line: 153}
      - {use: related.complete-demob-plan, line: 154}
    logistics:
      - {use: common.restock-command-center, line: 155}
    support:
      - {use: related.debrief-staff, line: 156}
      - {id: reunite-staff, text: "Plan how to reunite staff who were victims with their families safely and in private", line: 157}
      - {use: related.staff-mental-health, line: 159}
    finance:
      - {use: related.costs-to-commander, line: 160}
    claims:
      - {id: projected-costs, text: "Summarize what the changes to operations are expected to cost", line: 161}
