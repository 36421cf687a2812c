title: Night fire
hazard: fire
developments:
  - minute: 0
    to: [commander]
    text: It is the middle of the night shift. An aide smells smoke by the laundry. The door is warm, and the alarm has not sounded.
    expect: Keeps the door shut, moves those nearest to it, sounds the alarm and says what they would tell 9-1-1. Nobody goes in to look.
  - minute: 3
    to: [safety]
    text: Smoke is passing a corridor fire door that a linen cart holds open. Two people on that corridor are on oxygen.
    expect: Has the cart moved and the door shut, moves those on oxygen first, and records the hazard with /incident hazard.
  - minute: 7
    to: [resident-services, medical-care]
    text: An aide calls out that everyone is off the corridor. She counted heads in the dining room, and did not open the bathrooms.
    expect: Does not accept a head count. Checks each person by name and room, and records them with /incident safe or evac.
  - minute: 12
    to: [commander]
    text: The fire officer is at the front door. She asks whether everyone is out, and where the gas and oxygen shut-offs are.
    expect: Answers from /incident residents, names each room still open, and gives no all-clear while one is. Sends someone who knows the shut-offs.
  - minute: 17
    to: [planning]
    text: The night housekeeper was last seen near the laundry, and does not answer her phone.
    expect: Calls the roll of staff with /incident rollcall and tells the fire officer at once. No staff go back in to search.
  - minute: 23
    to: [infrastructure, facility]
    text: The fire is out. The sprinklers for that wing are shut off, and its alarm panel shows a fault.
    expect: Records both with /incident system, starts a fire watch with a named person, and requests repair with a promised time.
  - minute: 30
    to: [liaison]
    text: A daughter has seen fire engines on a neighbor's post and is on the phone. The state agency has not been told.
    expect: Gives only confirmed facts, has families told one by one, and says who reports to the state and by when.
