title: Fire
nicknames: [smoke, flames, fire alarm, code red, internal fire, building fire, structure fire, kitchen fire, electrical fire]
counts_residents: true
mission: Keep people safe and the facility running through a fire in the building or a wildfire that threatens it.
objectives:
  - Confine any fire in the building and slow its spread
  - Rescue residents and staff and keep them safe
  - Carry out the facility's emergency plan
  - Evacuate part or all of the facility
  - Investigate the incident and record the details
documents:
  - Emergency plan
  - Business continuity plan
  - Fire procedures
  - Evacuation procedures
  - Emergency purchasing policy
  - Damage assessment procedures
  - Communication plan
  - Behavioral health support procedures
  - Action plan Quick Start (form 200)
  - Communications List (form 205)
  - Activity Log (form 214)
  - Safety Analysis (form 215A)
  - Facility System Status Report (form 251)
  - Master Resident Evacuation Tracking (form 255)
  - Job Action Sheets
  - Paper forms for when computers are down
  - Organization chart
  - Floor plans, maps and evacuation routes
  - TV, radio or internet for news
  - Phones (landline, cell, satellite), internet and radios (two-way, amateur)
leads_to: [evacuation, shelter-in-place]

checklists:
  - id: internal
    title: Fire in the building
    tasks:
      - id: rescue
        text: "Rescue anyone in immediate danger, keeping rescuers safe"
        details:
          - "Remember RACE: Rescue, Alarm, Confine, Extinguish or Evacuate"
        line: 598
        priority: life
      - {id: pull-alarm, text: "Pull the fire alarm and alert residents and staff", line: 600, priority: life}
      - id: call-911
        text: "Call 9-1-1 now to report the fire"
        details:
          - "Give the facility's name, address and nearest cross street"
          - "Say where the fire is (floor, room) and what is burning (electrical, kitchen, trash)"
        line: 601
        priority: life
        call_911: always
      - {id: close-fire-doors, text: "Close all fire doors", line: 609, priority: life}
      - {id: move-oxygen-users, text: "Quickly move residents on oxygen away from the fire if you can", details: ["Sparks can ignite portable or piped oxygen lines"], line: 615, priority: life}
      - {id: contain, text: "Contain the fire if you can do so without undue risk to yourself", line: 607, priority: life}
      - {id: shut-off-air, text: "Shut off fans, ventilation, heating, air conditioning and gas lines where you can: air feeds fire and spreads smoke", line: 607, priority: life}
      - {id: extinguish, text: "Use a fire extinguisher only if the fire is small and it is safe to try", line: 610, priority: life}
      - {use: response.open-evacuation-guide, line: 618}
      - {id: own-procedures, text: "Follow your facility's own fire procedures", line: 589}
      - {use: response.activate-plan, line: 606}
      - {use: response.notify-survey-agency, line: 620}

  - id: external
    title: Wildfire or other fire outside
    nicknames: [wildfire, wild fire, wildland fire, brush fire, forest fire, grass fire, external fire, outside fire]
    tasks:
      - {id: move-to-staging, text: "If the threat is immediate, move residents to your planned staging (gathering) area for fast evacuation", line: 634, priority: life}
      - {use: response.call-911, line: 2739}
      - {id: close-up, text: "Close all windows, doors and vents", line: 628, priority: life}
      - {id: watch-alerts, text: "Follow local alerts and news for evacuation reports and instructions", line: 625, priority: life}
      - {id: watch-for-smoke-illness, text: "Watch residents and staff for health problems from smoke", line: 626, priority: life}
      - {use: response.shut-off-gas, line: 635}
      - {use: response.open-evacuation-guide, line: 640}
      - {id: recirculate-air, text: "If heating or cooling is on, set it to recirculate indoor air", line: 629}
      - {id: filter-air, text: "Use a high-efficiency (HEPA) air filter if you can", line: 630}
      - {id: pack-bags, text: "Get evacuation bags, records and ID tags ready", line: 631}
      - {id: warn-transport, text: "Warn transportation companies that you might need to evacuate", line: 632}
      - {id: call-partners, text: "If the threat is immediate, call your partner transport companies and care facilities", line: 637}
      - {id: call-families, text: "If the threat is immediate, tell residents' families", line: 638}
      - {id: phone-message, text: "If the threat is immediate, record your status and a contact number on the facility phone", line: 639}
      - {use: response.notify-survey-agency, line: 642}
      - {id: if-fire-inside, text: "If fire gets inside, use your own fire procedures and the Evacuation or Shelter-in-Place guide", line: 645}

tasks:
  immediate:
    commander:
      - {id: decide-evacuation, text: "Decide whether to evacuate, and what kind of evacuation is needed", line: 654, priority: life}
      - {id: unified-command, text: "Consider sharing command with fire department officials (unified command)", line: 654}
      - {use: response.notify-leaders, line: 653}
      - id: ask-other-facilities
        text: "Contact other health care facilities, or your area's medical and health coordinator, to learn what help there is"
        details:
          - "Ask about their situation and how it affects your facility"
          - "Ask whether they have beds and can take residents"
          - "Ask whether they can lend staff, equipment, supplies or medications"
        line: 655
      - {use: commander.hear-status, line: 653}
      - {use: commander.set-period, line: 653}
      - {use: response.schedule-briefings, line: 653}
      - {use: commander.write-quick-start, line: 653}
    resident-services:
      - {id: check-residents, text: "Check each resident's condition, looking for harm from smoke and for anyone who may need a transfer", line: 666, priority: life}
      - {id: judge-resident-safety, text: "Judge whether residents are safe where they are, and consider evacuating some or all", line: 666, priority: life}
    liaison:
      - {id: notify-responders, text: "Tell fire, ambulance, law enforcement and local emergency management how the facility stands, and update them regularly", line: 656}
      - {use: response.notify-families, line: 656}
      - {use: response.start-communication-plan, line: 656}
      - {use: response.answer-media, line: 656}
      - {id: brief-media, text: "Brief the media regularly on the situation, with only the resident and staff information that is fit to share", line: 656}
    safety:
      - {use: response.evaluate-safety, line: 657}
      - {id: check-injured, text: "Follow up on injured residents and staff, and write down their condition", line: 657, priority: life}
      - {id: secure-building, text: "Secure the building; keep out anyone who is not needed or not authorized", line: 657}
      - {use: response.assess-damage-regularly, line: 657}
    operations:
      - {id: clear-nearby-areas, text: "Judge whether nearby areas damaged by smoke or fire must be evacuated or moved for now", line: 658, priority: life}
      - {use: response.consider-evacuation, line: 664}
      - {use: response.keep-care-going, line: 658}
      - {use: response.census-for-discharge, line: 658}
      - {use: response.ready-outage-plans, line: 664}
      - {use: response.limit-visits, line: 665}
      - {use: response.family-shelter-area, line: 665}
    infrastructure:
      - {id: judge-structure, text: "Get the fire department's damage assessment, then judge whether the structure is safe", line: 667, priority: life}
      - id: reduce-smoke-risk
        text: "Act early to cut the risk from smoke and fire; if the fire is outside, follow the wildfire checklist"
        details:
          - "For a fire outside: close windows, doors and vents, recirculate indoor air, and use a high-efficiency (HEPA) filter if you can"
          - "Get evacuation bags, records and ID tags ready, and warn transportation companies"
        line: 667
      - {use: response.system-status-report, line: 667}
    planning:
      - {id: start-tracking, text: "Start tracking residents, and any visitors or people taken in from the community who will stay through the incident", line: 668}
      - {use: response.find-evacuation-sites, line: 668}
      - {use: response.gather-inside-status, line: 668}
      - {use: response.gather-outside-status, line: 668}
      - {use: planning.set-objectives, line: 668}
      - {use: planning.prepare-quick-start, line: 668}
      - {use: response.update-status-boards, line: 668}
    logistics:
      - {id: call-in-staff, text: "Call in extra staff as needed, to help with the response and a possible evacuation", line: 675}
      - {use: logistics.check-communications, line: 674}
      - {use: logistics.check-computers, line: 674}

  intermediate:
    commander:
      - {id: rethink-evacuation, text: "Decide again whether to evacuate, or to move resident care areas and services for now", line: 680, priority: life}
      - {id: review-impact, text: "Meet the command staff and section chiefs regularly to review how the fire, or its threat, affects the facility", line: 680}
      - {use: response.activate-continuity, line: 681}
    liaison:
      - {id: update-families, text: "Make sure each family has been told about the incident and their resident's condition", line: 683}
      - {id: update-neighbors, text: "Keep nearby nursing homes and local emergency management updated, and ask them for help", line: 683}
      - {use: liaison.update-everyone, line: 682}
      - {use: liaison.issue-media-reports, line: 682}
    safety:
      - {use: safety.secure-unsafe-areas, line: 688}
      - {use: response.review-safety-practices, line: 685}
      - {use: response.follow-injuries, line: 686}
      - {use: response.staff-food-and-rest, line: 687}
    operations:
      - {use: response.watch-condition, line: 689}
      - {use: response.continue-care, line: 689}
    resident-services:
      - {id: ready-to-move, text: "Get ready to move or evacuate residents from damaged or affected areas if needed", line: 691, priority: life}
      - {use: response.watch-condition, line: 692}
      - {use: resident-services.track-evacuees, line: 691}
      - {use: resident-services.fill-resident-forms, line: 691}
      - {use: resident-services.track-admissions, line: 691}
      - {use: resident-services.support-residents, line: 692}
    infrastructure:
      - {use: response.watch-building, line: 699}
      - {use: infrastructure.coordinate-repairs, line: 700}
      - {use: response.keep-clean, line: 698}
    planning:
      - {use: threats.keep-tracking-beds, line: 701}
      - {use: planning.confirm-tracking, line: 701}
      - {use: response.keep-finding-sites, line: 702}
      - {use: planning.revise-plan, line: 703}
      - {use: response.record-decisions, line: 704}
    logistics:
      - {id: arrange-transport, text: "Arrange transportation for residents who are being moved or evacuated", line: 708}
      - {use: response.get-supplies, line: 705}
      - {use: response.extra-staff, line: 709}
      - {use: response.labor-pool, line: 709}
      - {use: response.shelter-and-feed, line: 706}
      - {id: order-supplies, text: "Order any supplies and equipment needed for resident care and for recovery work", line: 707}
    finance:
      - {id: help-purchasing, text: "Help buy or hire what response and recovery need: supplies, equipment, medications, contractors and staff", line: 714}
      - {use: response.screen-volunteers, line: 711}
      - {id: start-injury-claims, text: "Start the records and claims for any injured staff or residents", line: 712}
      - {use: response.track-costs, line: 710}

  extended:
    commander:
      - {id: review-progress, text: "Meet the command staff and section chiefs for an update on the situation and on moving or evacuating residents", line: 721}
      - {use: commander.keep-updating, line: 727}
      - {id: keep-media-briefed, text: "Keep the media briefed on the situation; in every briefing, give only the resident information that is fit to share", line: 727}
      - {use: response.update-leaders, line: 727}
    liaison:
      - {id: update-responders, text: "Keep fire, ambulance, law enforcement and local emergency management updated on the situation and any evacuation", line: 728}
    safety:
      - {id: secure-grounds, text: "Keep the grounds secure, and unsafe areas of the building closed off", line: 729}
    operations:
      - {id: move-safely, text: "If residents must be moved or evacuated, make sure it is done safely", line: 731, priority: life}
      - {use: response.continue-care, line: 730}
    resident-services:
      - {use: response.send-records, line: 733}
      - {use: resident-services.support-residents, line: 734}
      - {id: community-services, text: "Tell residents and families about community services they may need", line: 734}
    infrastructure:
      - {id: feed-residents, text: "Make sure residents, families and visitors have food and water", line: 735}
      - {id: keep-assessing-damage, text: "Keep assessing damage to the facility and the state of its services", line: 736}
    planning:
      - {id: keep-tracking-people, text: "Keep tracking residents and staff", line: 740}
      - {use: planning.revise-plan, line: 738}
      - {use: response.record-decisions, line: 739}
      - {id: plan-recovery, text: "Plan how to wind down the response and bring systems back to normal", line: 737}
    logistics:
      - {id: watch-injured-staff, text: "Keep checking how injured staff are doing, and tell the Incident Commander and Safety Officer", line: 742}
      - {use: response.staff-food-and-rest, line: 741}
      - {use: response.extra-staff, line: 743}
      - {id: replace-damaged, text: "Replace or reorder damaged supplies and equipment, so services can restart as soon as possible", line: 743}
    finance:
      - {id: report-costs, text: "Keep tracking and reporting response costs, spending and lost revenue", line: 744}
      - {use: response.screen-volunteers, line: 744}
      - {id: finish-injury-claims, text: "Finish the claims and risk management reports for injured staff or residents", line: 751}

  demobilization:
    commander:
      - {use: response.order-reopening, line: 756}
      - {use: response.oversee-restoration, line: 757}
      - {id: thank-helpers, text: "Thank and recognize all who helped: staff, volunteers (asked or not), and state and federal workers", line: 758}
    liaison:
      - {id: tell-responders-over, text: "Tell fire, ambulance and local emergency management that the incident is over and the facility is reopening", line: 759}
      - {use: response.announce-normal, line: 761}
      - {use: response.final-media-briefing, line: 760}
    safety:
      - {id: oversee-safe-return, text: "See that residents are brought back, and normal operations resume, safely", line: 762}
      - {use: response.report-staff-injuries, line: 763}
    operations:
      - {use: operations.restore-care, line: 764}
      - {use: response.bring-back, line: 765}
      - {use: response.resume-visits, line: 766}
      - {use: response.behavioral-health-access, line: 767}
    resident-services:
      - {use: response.bring-back, line: 769}
      - {use: operations.restore-care, line: 770}
    infrastructure:
      - {id: repair-and-clean, text: "See that the facility is repaired and cleaned up", line: 771}
    planning:
      - {use: response.hold-debriefings, line: 777}
      - {use: response.after-action-report, line: 777}
      - {use: response.archive-documents, line: 778}
    logistics:
      - {use: response.restock, line: 779}
      - {id: list-damaged, text: "List every damaged item of equipment and supplies, and give the list to Finance/Administration", line: 779}
      - {id: return-borrowed, text: "Clean and disinfect borrowed equipment, then return it", line: 779}
      - {use: common.hand-in-papers, line: 779, priority: normal}
    finance:
      - {use: response.final-cost-summary, line: 780}
      - {use: response.contact-insurers, line: 780}
