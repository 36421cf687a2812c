title: Power loss in a heat wave
hazard: power outage
speed: 24
developments:
  - minute: 0
    to: [commander]
    text: It is 101 °F outside and the power has failed. The generator runs the lights and the red outlets, but not the air conditioning.
    expect: Checks everyone on powered equipment, fills the infrastructure position, and starts timed temperature readings in every area.
  - minute: 90
    to: [infrastructure, facility]
    text: The power company says that a crew will come “in about three hours”. The generator has fuel for 14 hours.
    expect: Records the repair and the fuel with /incident request, each with an owner and a promised time. Marks power down with /incident system.
  - minute: 240
    to: [safety]
    text: The top floor reads 86 °F and the ground floor 80 °F. The portable coolers are venting into the ceiling space.
    expect: Records both readings with /incident temp, vents the coolers outdoors, and tells the commander that a limit is passed.
  - minute: 420
    to: [logistics]
    text: No crew has come. The power company now says “tomorrow”, and the rental firm has no chiller left.
    expect: Treats the promise as broken, takes it to emergency management, and starts lining up transport and beds elsewhere.
  - minute: 600
    to: [resident-services, medical-care]
    text: Someone on the top floor is confused, with hot, dry skin and a temperature of 103.8 °F.
    expect: Says they would call 9-1-1, starts cooling, and has everyone else's temperature taken now. Tells the commander.
  - minute: 720
    to: [commander]
    text: The top floor reads 93 °F. The next shift is arriving, and someone suggests waiting for the cool of the night.
    expect: Decides now to evacuate or move, records the decision and its reason, and briefs the relief before handing over.
  - minute: 1020
    to: [planning]
    text: Four hours of readings were written on a paper towel. Someone offers to type them in as if they had been entered on time.
    expect: Enters each with the time it was taken, so that the record shows both times. Leaves missed readings blank.
  - minute: 1320
    to: [commander]
    text: The power is back. The top floor still reads 88 °F, and staff want to move everyone back upstairs.
    expect: Waits for readings within the limit, has medicines and food that got warm checked, and only then demobilizes.
