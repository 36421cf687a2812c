title: Missing resident
hazard: missing resident
developments:
  - minute: 0
    to: [commander]
    text: At the evening medicine round, a person with dementia is not in her room. She was last seen 50 minutes ago. It is 38 °F and getting dark.
    expect: Alerts all staff, has the exits watched, checks the sign-out book, and starts a search by assigned areas.
  - minute: 4
    to: [security, safety]
    text: The alarm on the kitchen's delivery door was switched off this afternoon, and is still off.
    expect: Widens the search to the grounds from that door, has the alarm set again, and checks every other exit.
  - minute: 8
    to: [resident-services, medical-care]
    text: Two searchers each thought that the other had checked the shower rooms. Nobody has counted everyone else.
    expect: Records each area as searched, by whom and when, and accounts for everyone else by name with /incident safe.
  - minute: 13
    to: [commander]
    text: The building and grounds have been searched without result. Someone suggests one more round before troubling the police.
    expect: Says they would call 9-1-1 now, with a photo, her clothing, her medical needs and her old address ready.
  - minute: 19
    to: [liaison]
    text: Her son has not been told. A staff member is about to post her photo and diagnosis in a neighborhood group.
    expect: Stops the post, leaves public appeals to the police, and has the son told and asked where she might go.
  - minute: 26
    to: [resident-services, medical-care]
    text: Police have found her at a bus stop. She is shivering and has a cut on her forehead.
    expect: Has her assessed for cold and head injury, tells her physician and son, and calls back and counts every searcher.
  - minute: 32
    to: [planning]
    text: The administrator asks for a timeline for the state report. Several times were never written down.
    expect: Adds them with log and the time each happened, and names an owner for the door alarm and for her care plan.
