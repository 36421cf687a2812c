mission: Advise the Incident Commander and Operations on medical, infectious and chemical dangers, within your scope of practice. Oversee medical care, and help diagnose and treat residents and injured staff.
documents:
  - Action plan Quick Start (form 200)
  - Incident Management Team Chart (form 207)
  - Activity Log (form 214)
  - Safety Analysis (form 215A)
  - Emergency plan
  - Organization chart
  - Phone directory

tasks:
  immediate:
    - id: set-priorities
      text: "Set medical priorities, such as triage, once you are briefed"
      details:
        - "The first briefing comes from the Incident Commander or the Operations or Planning chief"
        - "Triage: sort injured residents, staff and anyone else on site by how urgently they need care"
        - "Judge how ill residents are, for admissions, transfers or evacuation"
        - "Identify the hazards involved: biological, environmental, radiation, chemical or infectious"
        - "Get current guidance on prevention, precautions and treatment for the medical problems those hazards cause"
      line: 3797
      priority: life
    - {id: judge-threat, text: "With the Incident Commander, judge any threat to the facility, such as hazardous materials, and whether to shelter in place or evacuate", line: 3822, priority: life}
    - {id: advise-isolation, text: "If an infectious disease or biological agent is involved, recommend isolation precautions, protective equipment and other staff protection; keep them in place", line: 3813}
    - id: secure-contaminated-areas
      text: "If chemicals are involved, confirm with the Safety Officer and Operations Section Chief that treatment areas and contaminated sites are closed off"
      details:
        - "Keep out the media and anyone else not authorized, while treatment or decontamination goes on"
      line: 3814
    - {id: advise-treatment, text: "Keep the Operations Section Chief informed of the exact decontamination and treatment procedures", line: 3820}
    - {id: consult-on-acuity, text: "Advise the Resident Services Branch Director on how residents' condition affects evacuation, admission, transfer and discharge", line: 3807}
    - {id: monitor-nursing, text: "Check on the delivery and quality of nursing care where residents are", line: 3807}
    - {id: track-critical-needs, text: "Stay in touch with the Operations Section Chief to spot critical resident problems and resource needs", line: 3805}
    - {use: common.assess-risks, line: 3806}
    - {use: common.advise-unsafe, line: 3806}
    - {id: identify-resources, text: "Help work out what medical resources are needed", line: 3804}
    - id: contact-public-health
      text: "With the Liaison/Public Information Officer, stay in touch with the public health department and send the reports it requires"
      details:
        - "Get the latest on the situation, precautions, and how to treat illness and injuries from this incident"
      line: 3815
    - {id: ask-if-outside-safe, text: "Ask the local health department and emergency management if it is safe outside to stop sheltering, as after a toxic cloud; tell the Incident Commander", line: 3821}
    - {id: join-planning, text: "As needed, join the Incident Commander's briefings and meetings, and give your expert advice in preparing the action plan", line: 3803}
    - {id: add-to-safety-analysis, text: "If asked, add to the Safety Analysis (form 215A): actual or possible hazards, how to reduce them and who will", line: 3818, forms: ["215A"]}
    - {use: common.accept-appointment, line: 3791}
    - {use: common.wear-id, line: 3792}
    - {use: common.read-sheet, line: 3793}
    - {use: common.tell-usual-supervisor, line: 3794}
    - {use: common.report-to-commander, line: 3795}
    - {use: common.keep-log, line: 3817}

  intermediate:
    - {id: consult-on-care, text: "Keep advising the Resident Services Branch Director on resident care", line: 3827}
    - {use: medical-director.monitor-nursing, line: 3827}
    - {id: oversee-physician-contact, text: "Oversee contact with attending, receiving and referring physicians and emergency medical crews; step in if needed to coordinate care", line: 3831}
    - {id: answer-medical-questions, text: "Answer the incident team's medical questions and requests", line: 3829}
    - {id: advise-on-ethics, text: "Weigh and advise on key ethical questions, such as standards of care and the use of scarce resources; recommend what to do", line: 3828}
    - {use: medical-director.advise-treatment, line: 3841}
    - id: keep-public-health-contact
      text: "Stay in touch with the public health department and send the reports it requires"
      details:
        - "Get the latest on the situation, precautions, and how to treat illness and injuries from this incident"
      line: 3836
    - {use: medical-director.ask-if-outside-safe, line: 3842}
    - {id: attend-meetings, text: "As needed, go to briefings and action plan meetings to collect and share key facts on the incident and residents", line: 3826}
    - {id: add-to-plan, text: "Give your expert advice, and any information needed, for the action plan and its goals", line: 3826}
    - {use: medical-director.add-to-safety-analysis, line: 3839}
    - {use: common.keep-log, line: 3838}

  extended:
    - {use: medical-director.consult-on-care, line: 3847}
    - {id: monitor-care-quality, text: "Check the quality of the medical and nursing care that residents get", line: 3847}
    - {id: keep-overseeing-contact, text: "As needed, keep overseeing contact with public health and attending physicians about the incident, and send the required reports", line: 3848}
    - {use: medical-director.advise-treatment, line: 3854}
    - {use: medical-director.ask-if-outside-safe, line: 3855}
    - {id: advise-at-meetings, text: "As needed, go to briefings and action plan meetings to give your expert medical advice, and to collect and share news of residents", line: 3846}
    - {use: medical-director.add-to-safety-analysis, line: 3851}
    - {use: common.keep-log, line: 3850}
    - {use: common.hand-in-papers, line: 3852}
