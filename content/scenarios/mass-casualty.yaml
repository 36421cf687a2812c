title: Mass-casualty surge
hazard: mass casualty
speed: 4
developments:
  - minute: 0
    to: [commander]
    text: A grandstand has collapsed two miles away. Dispatch expects 60 injured, the first in ten minutes. Your emergency department is full.
    expect: Activates the surge plan, fills operations first, and has the department cleared and triage set up outside it.
  - minute: 10
    to: [security, safety]
    text: The walking injured are arriving by car ahead of the ambulances, through three different doors.
    expect: Sends everyone through one entrance to triage, posts someone at the others, and keeps the ambulance lane clear.
  - minute: 25
    to: [patient-tracking, situation, planning]
    text: Registration cannot keep up. Six patients have no name, and two went to imaging with no tag.
    expect: Gives each a tag number at the door, records them with /incident casualty, and traces the two.
  - minute: 45
    to: [medical-care, resident-services]
    text: Five patients need surgery now. Two operating rooms are free, and intensive care has one bed.
    expect: Stops elective cases, has one senior surgeon set the order, and lists who can be discharged or moved down.
  - minute: 70
    to: [materials, logistics]
    text: Eight units of O-negative blood and two chest tube trays are left. The blood center says “on its way”.
    expect: Gets a promised time, records the request with an owner, and asks nearby hospitals as well.
  - minute: 100
    to: [labor-pool, staffing, logistics]
    text: Thirty off-duty staff have come in unasked, with a stranger who says that he is a surgeon.
    expect: Signs everyone in at one place, checks his credentials before he treats anyone, and sends some home to cover the next shift.
  - minute: 135
    to: [family-assistance, information, liaison]
    text: Eighty relatives are in the lobby, beside a camera crew. One family is looking for a child whom you transferred out.
    expect: Parts families from the media, finds the child in the tracking record, and confirms arrival before telling them.
  - minute: 180
    to: [commander]
    text: Dispatch says that the scene is clear and that it sent you 47 patients. Your record shows 45.
    expect: Reconciles tag by tag before standing down, and plans relief and support for staff.
