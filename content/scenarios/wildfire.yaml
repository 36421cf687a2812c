title: Wildfire evacuation
hazard: evacuation
speed: 6
developments:
  - minute: 0
    to: [commander]
    text: A wildfire is four miles upwind. The county has issued an evacuation warning for your zone, but no order yet.
    expect: Does not wait for the order. Names a trigger for leaving, calls the team, and has the census printed.
  - minute: 25
    to: [transportation, logistics]
    text: Your bus company has promised the same buses to three other facilities. It can send one, in two hours.
    expect: Asks emergency management for vehicles by type of need, and records the request with an owner and a promised time.
  - minute: 55
    to: [resident-services, medical-care]
    text: The order has come, and embers are landing in the parking lot. Deputies are loading people into any vehicle at hand.
    expect: Posts someone at the door to record each room, vehicle and destination with /incident evac. Medicines and records go with each person.
  - minute: 90
    to: [commander]
    text: A deputy says that the building is empty and tells you to leave. Nobody saw the people in the last two rooms go.
    expect: Checks /incident residents, gives no all-clear while anyone is open, and has every room, bathroom and closet searched.
  - minute: 130
    to: [patient-tracking, transfer, planning]
    text: The road is closed and the second van was turned back. Its driver is heading for a different shelter.
    expect: Records the new destination, and counts nobody as arrived until the receiving site confirms them by name.
  - minute: 175
    to: [planning]
    text: Two aides left in their own cars, perhaps with passengers. Neither has been heard from.
    expect: Calls the roll with /incident rollcall, phones both, and finds out whom they carried and where.
  - minute: 240
    to: [liaison]
    text: A son has been to the shelter that you named an hour ago. His mother is not there.
    expect: Finds her in the tracking record, tells him, and has every family told again whose relative has moved a second time.
