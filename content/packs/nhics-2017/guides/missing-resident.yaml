title: Missing Resident
nicknames: [missing, missing person, missing patient, resident missing, lost resident, elopement, eloped, resident eloped, wandering, wandered off, abduction, silver alert]
search: true
unrelated: [damage, evacuation, utilities, contamination, casualties]
mission: Find a resident who is lost or has been taken from the facility, and bring them back.
objectives:
  - Start the search while keeping residents, staff and visitors safe
  - Work with law enforcement to find the missing person and bring them back
  - Give residents, staff and families behavioral health support
documents:
  - Emergency plan
  - Communication plan
  - Security procedures
  - Behavioral health support procedures
  - Lockdown procedures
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

checklists:
  - id: missing
    title: Missing resident
    tasks:
      - id: search
        text: "Search the building and grounds for the resident, noting each area searched"
        details:
          - "Check closets, storage rooms, walk-in refrigerators and freezers, under beds and behind furniture"
          - "Give searchers the resident's photo if they need it"
        line: 3221
        priority: life
      - {id: check-sign-out, text: "Check that they have not signed out; ask any family on site", line: 3219}
      - {id: record-times, text: "Write down when they were missed, and when and where last seen", line: 3218}
      - id: call-911
        text: "Call 9-1-1 if the missing resident has not been found after about 30 minutes"
        details:
          - "Give their name, description, clothing, how they get around and their mental (cognitive) state"
          - "Provide a photo if you have one"
        line: 3222
        priority: life
        call_911: always
        timing: {after: [30m]}
      - {use: response.activate-plan, line: 3220}
      - {id: tell-next-of-kin, text: "Tell the responsible party or next of kin that the resident is missing and you are searching", line: 3227}
      - {use: response.notify-survey-agency, line: 3227}
      - {id: search-with-police, text: "Coordinate the search with police and other public safety agencies", line: 3228}
      - {id: announce-found, text: "When the resident is found, tell the responsible party or next of kin, staff and your public safety contact", line: 3229}

tasks:
  immediate:
    commander:
      - {use: missing-resident.start-search, line: 3221}
      - {id: confirm-missing, text: "Confirm that a resident really is missing", line: 3234, priority: life}
      - {id: lock-down, text: "Start the facility's lockdown procedures", line: 3235, priority: life}
      - {id: notify-police, text: "Tell law enforcement that a resident is missing, and give them the details", line: 3240, priority: life}
      - {use: response.activate-team, line: 3235}
      - {use: movement.open-command-center, line: 3235}
      - {use: response.notify-leaders, line: 3237}
      - {use: commander.hear-status, line: 3241}
      - {use: commander.set-period, line: 3241}
      - {use: response.schedule-briefings, line: 3241}
      - {use: commander.write-quick-start, line: 3242}
    safety:
      - {id: start-search, text: "With the Operations Section Chief, start the search procedure: assign staff to search every floor, room by room", line: 3265, priority: life}
      - {id: brief-searchers, text: "Give everyone who searches the basic facts about the missing or abducted resident", line: 3265, priority: life}
      - id: secure-exits
        text: "Secure the building and grounds: let nobody in or out except responders you know"
        details:
          - "Send anyone who tries to leave to a holding area"
          - "Coordinate people's movements with law enforcement"
        line: 3265
        priority: life
      - id: describe-resident
        text: "Give law enforcement a description of the missing resident, and any photos"
        details:
          - "Height, weight, hair color and distinguishing features"
          - "What they were wearing and carrying, and any medical equipment they use"
        line: 3265
        priority: life
      - {id: gather-results, text: "Bring all the search results together, and give them to law enforcement when they arrive", line: 3265}
      - {id: search-safely, text: "Keep residents, staff and visitors safe while the building and grounds are searched", line: 3265}
      - {use: threats.give-police-access, line: 3265, priority: normal}
      - {id: interview, text: "With law enforcement, interview staff and the family or guardian to gather information and evidence", line: 3265}
      - {use: safety.write-safety-analysis, line: 3265}
      - {use: movement.follow-safety-actions, line: 3265}
    liaison:
      - {id: silver-alert, text: "Work with law enforcement to issue a Silver Alert (a public alert for a missing older adult)", line: 3249, priority: life}
      - {id: family-first, text: "Make sure the missing resident's family or guardian knows before any information is released", line: 3247}
      - id: notify-partners
        text: "Notify community partners as local policy requires; ask for incident details and how the community stands"
        details:
          - "Consider the local emergency operations center, nearby nursing homes and emergency medical services"
          - "Also consider public safety officials and your health care coalition's coordinator"
        line: 3253
      - {use: threats.partner-contacts, line: 3257}
      - {use: response.start-communication-plan, line: 3244}
      - {id: write-release, text: "With law enforcement, prepare the information to give the media", line: 3246}
      - {use: response.answer-media, line: 3244}
      - {use: liaison.monitor-news, line: 3250}
      - {use: movement.brief-on-news, line: 3251}
    operations:
      - {id: support-search, text: "Help with the search, working with the Safety Officer", line: 3266, priority: life}
      - {use: response.keep-care-going, line: 3266}
      - {use: response.limit-visits, line: 3266}
    resident-services:
      - {id: watch-care, text: "Keep watch on the care that residents are getting", line: 3267}
    planning:
      - {id: start-tracking, text: "Start tracking residents, staff and visitors", line: 3281}
      - {id: share-tracking, text: "With the Safety Officer, give law enforcement your tracking records of residents, staff and visitors", line: 3281}
      - {id: gather-search-facts, text: "Collect the critical facts for the action plan, including the policies in effect, blueprints and search grids", line: 3277}
      - {id: gather-inside-status, text: "Find out how things stand inside: the number of staff and visitors, supplies and equipment", line: 3279}
      - {use: planning.set-objectives, line: 3274}
      - {use: planning.prepare-quick-start, line: 3274}
      - {use: hazardous-material.involve-chiefs, line: 3274}
    logistics:
      - {id: supply-searchers, text: "Get staff and law enforcement officers the supplies and support they need", line: 3283}
      - {id: list-deliveries, text: "Find out which deliveries and pickups are expected today, and tell the Safety Officer", line: 3285}
      - {id: postpone-deliveries, text: "Tell those making planned deliveries or pickups that they must postpone or reschedule", line: 3287}

  intermediate:
    commander:
      - {id: brief-everyone, text: "See that residents, staff, visitors and senior leaders are briefed on the incident and any changes to services", line: 3295}
      - {use: threats.decide-visiting-hours, line: 3293}
      - {id: appoint-specialist, text: "If needed, fill the Medical Director/Specialist position, for example with a risk management or legal expert", line: 3294}
    liaison:
      - {id: update-officials, text: "Keep local officials and other key parties up to date on the incident and the response", line: 3297}
      - {use: liaison.issue-media-reports, line: 3296}
      - {id: update-social-media, text: "Update any social media sites being used for this incident", line: 3296}
    safety:
      - {id: review-search, text: "With law enforcement, decide whether to keep searching and whether staff must stay at the entrances", line: 3305}
      - {id: safe-while-closed, text: "Keep residents, staff and visitors safe while entrances and exits are closed, working with law enforcement as needed", line: 3299}
      - {use: threats.keep-secure-with-police, line: 3305}
      - {id: brief-released-staff, text: "If staff are released from the search or the entrances, see that they are briefed", line: 3305}
      - {use: response.review-safety-practices, line: 3298}
      - {use: safety.update-safety-analysis, line: 3298}
    operations:
      - {use: response.keep-care-going, line: 3306}
    resident-services:
      - {use: response.watch-condition, line: 3308}
      - {id: move-family, text: "Consider moving the family or guardian from the missing resident's room to a secure place", line: 3308}
      - {id: family-contact, text: "Assign a staff member to check in with the family or guardian", line: 3308}
      - {id: family-room, text: "Give the family or guardian a safe, private place where they can get information and services", line: 3308}
      - {use: resident-services.support-residents, line: 3308}
      - {id: plan-reunion, text: "Plan how to reunite the missing resident with their family or guardian, safely and in private", line: 3308}
    infrastructure:
      - {use: response.watch-building, line: 3309}
      - {use: response.keep-clean, line: 3309}
    planning:
      - id: plan-next-period
        text: "Plan the next operational period and shift change"
        details:
          - "Cover staffing patterns, and where the labor pool (staff free to be assigned) is, if there is one"
          - "Cover how people get on and off the grounds during the lockdown"
        line: 3310
      - {use: threats.keep-tracking-beds, line: 3310}
      - {use: planning.confirm-tracking, line: 3310}
    logistics:
      - {id: weigh-lockdown, text: "If the lockdown goes on, consider what it means for scheduled deliveries and pickups", line: 3311}
      - {use: response.contact-vendors, line: 3311}
    finance:
      - {use: response.screen-volunteers, line: 3312}
      - {use: movement.track-hours, line: 3312}
      - {use: response.track-costs, line: 3312}

  extended:
    commander:
      - {id: weigh-wind-down, text: "Keep watch on the response, consider how long work on site will last, and decide whether to wind it down", line: 3318}
      - {id: prepare-to-speak, text: "With the Liaison/Public Information Officer, get ready to address residents, staff, visitors and other interested parties", line: 3319}
      - {use: response.update-leaders, line: 3319}
    liaison:
      - {use: threats.update-partners, line: 3323}
      - {use: liaison.news-conferences, line: 3321}
      - {use: movement.social-media, line: 3322}
    safety:
      - {id: adjust-security, text: "Change security procedures as needed, together with law enforcement", line: 3326}
      - {id: assess-closures, text: "With the Operations Section Chief, keep assessing how changes to entrances and exits affect clinical care", line: 3325}
      - {use: safety.update-safety-analysis, line: 3324}
    operations:
      - {id: report-closure-effects, text: "Watch how changes to entrances and exits affect clinical care, and report what you see", line: 3327}
    resident-services:
      - {id: assess-restrictions, text: "Assess how limits on movement, and late deliveries and pickups, affect clinical care", line: 3329}
      - {use: resident-services.support-residents, line: 3330}
    planning:
      - {use: planning.revise-plan, line: 3331}
      - {use: response.prepare-stand-down, line: 3331}
    logistics:
      - {id: assess-delays, text: "With Operations, assess how late deliveries and pickups affect clinical care", line: 3332}
      - {id: reschedule-deliveries, text: "Once the Incident Commander approves, set new times for all delayed deliveries and pickups", line: 3332}
    finance:
      - {use: utility-failure.record-costs, line: 3334}

  demobilization:
    commander:
      - {id: announce-outcome, text: "See that everyone affected is told how the missing person incident ended", line: 3344}
      - {id: approve-wind-down, text: "Approve the steps for winding down the response", line: 3345}
      - {use: response.oversee-restoration, line: 3346}
      - {use: utility-failure.prepare-for-media, line: 3347}
    liaison:
      - {id: tell-partners-outcome, text: "See that response partners, the state survey agency and all other interested parties are told how the incident ended", line: 3349}
      - {use: response.final-media-briefing, line: 3348}
    safety:
      - {use: movement.check-exits, line: 3351}
      - {use: movement.undo-measures, line: 3351}
      - {use: movement.check-doors-and-alarms, line: 3353}
      - {use: utility-failure.test-alarms, line: 3354}
      - {id: restore-security, text: "Put security back to normal, and release any other staff who were helping with it", line: 3355}
      - {use: response.report-staff-injuries, line: 3357}
    operations:
      - {id: restore-operations, text: "Start getting back to normal; work with Planning to list the activities that were changed and must be restored", line: 3359}
      - {id: restore-visits, text: "Restore visiting hours if they were stopped, and decide whether to make them longer than usual", line: 3362}
      - {use: response.behavioral-health-access, line: 3363}
    resident-services:
      - {id: reopen-care-areas, text: "See that any care areas closed for collecting evidence go back into use", line: 3366}
    planning:
      - {use: planning.finalize-wind-down, line: 3369}
      - {use: threats.summarize-whereabouts, line: 3378}
      - {use: response.hold-debriefings, line: 3376}
      - {use: response.after-action-report, line: 3377}
    logistics:
      - {id: resume-deliveries, text: "See that scheduled deliveries and pickups start again", line: 3379}
      - {id: report-delays, text: "Tell Operations and Planning about any late deliveries", line: 3379}
      - {id: sum-delay-costs, text: "Give the Finance/Administration Section Chief a summary of what late deliveries, extra charges, rescheduled pickups and the like cost", line: 3380}
      - {use: movement.count-supplies, line: 3381}
      - {use: common.hand-in-papers, line: 3382, priority: normal}
    finance:
      - {use: response.report-all-costs, line: 3383}
      - {use: response.seek-reimbursement, line: 3384}
      - {use: response.contact-insurers, line: 3385}
