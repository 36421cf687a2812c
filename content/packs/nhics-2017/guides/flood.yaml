title: Flood
nicknames: [flooding, flooded, flash flood, rising water, burst pipe, water leak]
counts_residents: true
unrelated: [casualties]
mission: Keep people safe and the facility running while water is in the building and until its systems are restored.
objectives:
  - Prevent flooding of the facility, or limit the harm it does
  - Keep residents' care and medical treatment safe
  - Keep staff, residents, the media, local officials and the state survey agency informed
  - Evacuate part or all of the facility if required
documents:
  - Emergency plan
  - Evacuation procedures
  - Flood procedures
  - Utility failure procedures
  - Business continuity plan
  - Damage assessment procedures
  - Communication plan
  - Behavioral health support procedures
  - Emergency purchasing policy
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
leads_to: [evacuation, shelter-in-place]

checklists:
  - id: flood
    title: Flood
    tasks:
      - {id: rescue, text: "Rescue anyone in immediate danger, keeping rescuers safe", line: 2738, priority: life}
      - id: call-911
        text: "If anyone is in danger, call 9-1-1 now"
        details:
          - "Give facility name, address, nearest cross street and what is flooded (basement, rooms)"
        line: 2739
        priority: life
        call_911: if-needed
      - {id: alert, text: "Alert residents, staff and visitors", line: 2741, priority: life}
      - {id: keep-devices-dry, text: "Keep electrical devices away from water", line: 2751, priority: life}
      - {id: check-leaks, text: "Check for gas leaks, burst water lines and sewage", line: 2743, priority: life}
      - {use: response.shut-off-gas, line: 2743}
      - {use: response.open-evacuation-guide, line: 2752}
      - {use: response.activate-plan, line: 2740}
      - {id: unplug, text: "Unplug non-essential appliances, equipment and computers", line: 2742}
      - {use: response.report-utility-problems, line: 2743}
      - {use: response.distrust-tap-water, line: 2748}
      - {use: response.obey-water-notices, line: 2748}
      - {id: avoid-flood-water, text: "Stay out of flood water: it is contaminated. Wash hands well after contact", line: 2748}
      - {id: discard-food, text: "Throw out food and drink that flood water may have touched, even if packaged", line: 2748}
      - {use: response.start-emergency-water, line: 2749}
      - id: gather-supplies
        text: "Pack for higher ground or evacuation: medications, drinking water, health records, key belongings, phones, blankets"
        line: 2750
      - {use: response.notify-survey-agency, line: 2753}

tasks:
  immediate:
    commander:
      - {use: response.activate-team, line: 2758}
      - {use: response.notify-leaders, line: 2758}
      # The source loses the rest of this duty, and perhaps others before it.
      - {id: ask-for-loans, text: "Find out who can lend the staff, equipment, supplies or medications you need", line: 2759}
      - {use: commander.hear-status, line: 2758}
      - {use: commander.set-period, line: 2758}
      - {use: response.schedule-briefings, line: 2758}
      - {use: commander.write-quick-start, line: 2758}
    liaison:
      - {id: inform-everyone, text: "Tell staff, residents and families what is happening and what is being done to stop or limit the flooding", line: 2766}
      - {use: response.start-communication-plan, line: 2767}
      - {use: response.answer-media, line: 2767}
      - {id: brief-media, text: "Brief the media regularly, working with the local emergency operations center or its joint information center", line: 2767}
    safety:
      - {id: check-low-areas, text: "Check how safe the low-lying flooded areas are, and the risks and effects for residents, staff and families", line: 2759, priority: life}
      - {id: secure-building, text: "Secure the building and limit who comes in and goes out", line: 2760}
    operations:
      - {use: response.consider-evacuation, line: 2770}
      - {use: response.stabilize-injured, line: 2772}
      - {id: start-flood-procedures, text: "Start the facility's procedures for a flood from inside or from outside, whichever this is", line: 2768}
      - {use: response.keep-care-going, line: 2769}
      - {use: response.census-for-discharge, line: 2773}
      - {use: response.protect-records, line: 2771}
      - {use: response.ready-outage-plans, line: 2774}
      - {use: response.limit-visits, line: 2775}
      - {use: response.family-shelter-area, line: 2776}
    resident-services:
      - {use: response.rank-evacuation-areas, line: 2779}
      - {use: response.keep-care-going, line: 2778}
    infrastructure:
      - {use: infrastructure.run-generator, line: 2780}
      - {id: assess-rising-water, text: "Assess the damage so far, and what rising flood water will do to the facility", line: 2781}
      - {id: hold-back-water, text: "Do what you can to keep water out and to protect the facility's equipment and supplies", line: 2782}
      - {use: response.assess-structure, line: 2783}
      - {use: response.system-status-report, line: 2784}
    planning:
      - {id: start-tracking, text: "Start tracking where residents and staff are, as needed", line: 2791}
      - {use: response.find-evacuation-sites, line: 2790}
      - {use: response.gather-inside-status, line: 2790}
      - {use: response.gather-outside-status, line: 2790}
      - {use: planning.set-objectives, line: 2790}
      - {use: planning.prepare-quick-start, line: 2790}
      - {use: response.update-status-boards, line: 2790}
    logistics:
      - {id: keep-utilities, text: "Keep utilities running; switch to backup systems if needed", line: 2792}
      - {use: response.keep-communications, line: 2796}
      - {use: response.generator-supplies, line: 2793}
      - {use: response.extra-staff, line: 2794}
      - {use: response.prepare-transport, line: 2795}
      - {use: response.get-supplies, line: 2792}
      - {id: recommend-spare-power, text: "Look into other sources of power, such as battery lights, and recommend what to use", line: 2792}

  intermediate:
    commander:
      - {use: response.reassess-evacuation, line: 2801}
      - {id: continuity-if-needed, text: "If necessary, put the business continuity plan into action", line: 2801}
    liaison:
      - id: notify-agencies
        text: "Tell local emergency management, the emergency operations center and the state survey agency how things stand"
        details:
          - "Include your critical needs and, if it applies, how you will evacuate"
        line: 2809
    safety:
      - {use: safety.secure-unsafe-areas, line: 2802}
      - {use: response.follow-injuries, line: 2808}
      - {use: response.staff-food-and-rest, line: 2802}
    operations:
      - {id: rethink-evacuation, text: "Judge again whether you need to evacuate, or get ready to do so", line: 2810, priority: life}
      - id: continuity-on-request
        text: "If the Incident Commander asks, start the business continuity plan"
        details:
          - "Protect records, and move business functions elsewhere if need be"
        line: 2811
    resident-services:
      - {use: response.watch-condition, line: 2814}
      - {use: resident-services.coordinate-care, line: 2813}
      - {use: resident-services.support-residents, line: 2815}
    infrastructure:
      - {use: response.close-off-areas, line: 2816}
      - {use: response.watch-building, line: 2820}
      - {use: response.facts-for-liaison, line: 2817}
      - {use: response.request-experts, line: 2818}
      - {id: start-cleanup, text: "Start the cleanup where appropriate", line: 2819}
    planning:
      - {use: threats.keep-tracking-beds, line: 2821}
      - {use: planning.confirm-tracking, line: 2821}
      - {use: response.keep-finding-sites, line: 2822}
      - {use: planning.revise-plan, line: 2823}
      - {id: send-plan, text: "Send the updated action plan to the command staff and section chiefs", line: 2823}
    logistics:
      - {id: staff-care-and-evacuation, text: "Keep supplying staff to care for residents and to evacuate them", line: 2825}
      - {id: extra-staff-and-resources, text: "Provide extra staff and resources wherever they are required", line: 2824}
      - {use: response.labor-pool, line: 2824}
      - {use: response.contact-vendors, line: 2825}
      - {use: response.shelter-and-feed, line: 2824}
    finance:
      - {id: help-purchasing, text: "Help buy supplies, equipment and medications, and arrange contracts for cleanup or repair", line: 2835}
      - {use: response.screen-volunteers, line: 2834}
      - {use: response.record-injuries-and-damage, line: 2835}
      - {use: response.track-costs-and-damage, line: 2834}

  extended:
    commander:
      - id: evacuate-or-return
        text: "Keep judging the facility's condition from Operations' reports; decide whether to evacuate or, if possible, move back in"
        line: 2841
        priority: life
      - {use: commander.keep-updating, line: 2840}
      - {use: response.update-leaders, line: 2842}
      - {use: response.prepare-stand-down, line: 2843}
    liaison:
      - {id: update-agencies, text: "Keep the state survey agency and the local emergency operations center up to date", line: 2846}
    safety:
      - {id: recheck-flooded-areas, text: "Keep checking that flooded areas are safe and the building is sound; correct any danger at once", line: 2844, priority: life}
      - {use: response.keep-secure, line: 2845}
    operations:
      - {use: response.weigh-long-term, line: 2847}
      - {use: response.prepare-recovery, line: 2848}
    resident-services:
      - {id: continue-evacuation, text: "If an evacuation is under way, carry on with it", line: 2851, priority: life}
      - {use: resident-services.keep-services-going, line: 2850}
      - {use: response.send-records, line: 2851}
      - {use: resident-services.support-residents, line: 2859}
    infrastructure:
      - {id: keep-assessing-damage, text: "Keep assessing the damage and whether the building is sound", line: 2860}
      - {id: maintain-utilities, text: "Keep the utilities running", line: 2860}
      - {id: start-repairs, text: "Get cleanup and repairs under way", line: 2860}
      - {id: continue-continuity, text: "Carry on with business continuity work, and with moving business services if that is needed", line: 2860}
    planning:
      - {use: planning.revise-plan, line: 2861}
      - {use: response.watch-supply-levels, line: 2861}
      - {id: start-recovery, text: "Start the procedures for winding down the response and bringing systems back to normal", line: 2861}
    logistics:
      - {use: response.extra-staff, line: 2862}
    finance:
      - {use: finance.keep-tracking-costs, line: 2863}
      - {use: response.keep-contracting, line: 2863}

  demobilization:
    commander:
      - {use: response.declare-end, line: 2867}
      - {id: final-briefing, text: "Hold a final briefing, and help tell staff, residents, families and others that the incident is over", line: 2869}
    liaison:
      - {use: response.send-final-status, line: 2884}
      - {use: response.announce-normal, line: 2884}
    safety:
      - {id: confirm-safe, text: "Make sure the facility is safe and normal activities have resumed", line: 2872}
      - {use: response.help-bring-back, line: 2871}
      - {id: confirm-repairs, text: "With the Operations and Logistics Section Chiefs, make sure repairs are finished", line: 2875}
      - {use: response.report-staff-injuries, line: 2873}
    operations:
      - {use: response.behavioral-health-access, line: 2885}
      - {use: response.damage-report, line: 2885}
    resident-services:
      - {use: response.bring-back, line: 2886}
      - {use: operations.restore-care, line: 2887}
    infrastructure:
      - {use: response.restore-utilities, line: 2888}
    planning:
      - {use: response.hold-debriefings, line: 2889}
      - {use: response.after-action-report, line: 2890}
      - {use: response.archive-documents, line: 2891}
    logistics:
      - {use: response.restock, line: 2892}
      - {id: restore-computers, text: "Make sure communications and computer systems are back to normal", line: 2893}
      - {use: common.hand-in-papers, line: 2893, priority: normal}
    finance:
      - {use: response.report-all-costs, line: 2901}
      - {use: response.seek-reimbursement, line: 2902}
      - {use: response.contact-insurers, line: 2903}
