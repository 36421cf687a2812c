title: Outbreak
hazard: outbreak
speed: 48
developments:
  - minute: 0
    to: [commander]
    text: Since last night, five people on one unit and an aide have had fever and a cough. Two of them ate in the main dining room.
    expect: Starts precautions without waiting for tests, stops shared meals, and has a line list of cases begun.
  - minute: 180
    to: [liaison]
    text: It is Friday evening. The health department's number on your list rings out.
    expect: Finds the after-hours number, says what they would report, and notes that the contact list must be corrected.
  - minute: 480
    to: [logistics]
    text: Masks and gowns will last 30 hours at this rate. Your supplier promises more “early next week”.
    expect: Works out the daily use, records a request with an owner and a promised time, and asks the health care coalition too.
  - minute: 780
    to: [staffing, labor-pool, planning]
    text: Four of the next shift have called in sick. One who is here has a cough, and also works at another facility.
    expect: Sends her home, keeps staff to one unit each, calls for relief, and records who worked where.
  - minute: 1200
    to: [resident-services, medical-care]
    text: There are now 14 cases on two units. One has an oxygen level of 86%, and no single room is free.
    expect: Arranges transfer with a warning to the crew and the receiving site, groups the ill together, and records each move.
  - minute: 1680
    to: [information, liaison]
    text: Families have heard rumors and are filling the phone lines. A reporter asks for the names of the sick.
    expect: Gives no names. Has one approved message sent to every family, with the time of the next update.
  - minute: 2280
    to: [commander]
    text: The same three people have led the response for 38 hours, and a dose has just been missed.
    expect: Hands over with /incident handoff and a briefing, sets rest periods, and approves a plan for the next period.
