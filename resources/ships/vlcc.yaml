# A double-hull VLCC of about 298,000 dwt. Geometry is in m, scantlings in mm and moments in kN·m.
# A point is [distance from the centreline, height above base]. docs/reference/ship-file.md lists every key.
format: 1
name: VLCC
type: tanker
notation: CSR-OT
notes:
  - >-
    Length, breadth, depth, design draught, block coefficient and speed are those of the tanker in "Stress Combination
    for Fatigue Analysis of Ship Structures" (J. Offshore Mech. Arct. Eng. 127, 2005, doi 10.1115/1.1924399).
  - Everything else was designed as an example for Midship. It is not an approved ship.

particulars:
  length: 317.69
  breadth: 60
  depth: 29.7
  block_coefficient: 0.81
  frame_spacing: 850            # mm
  floor_spacing: 5.1            # m between web frames, a whole number of frames
  holds_start: 50
  speed: 15
  bilge_keels: true

draughts: {scantling: 21.5, design: 19.2, normal_ballast: 10.4}

moments:                        # permissible still-water moments, as magnitudes
  hogging: 9_200_000
  sagging: 6_200_000
  harbour_sagging: 9_000_000

# One half of the section. Ends within 20 mm of each other, or of another strake, are joined.
# `first` is the distance of the first longitudinal from the `from` end; one that falls on a girder or stringer is left out.
# Longitudinal n lies 0.86 n m from the centreline in bottom, inner bottom and deck, and 3 + 0.87 (n - 33) m above base
# in side, inner hull and bulkhead.
strakes:
  - {name: bottom, role: bottom, from: [0, 0], to: [27.4, 0], thickness: 20.5, grade: AH32,
     longitudinals: {profile: T 650x13.5+200x25, spacing: 860, first: 860, count: 31}}
  - {name: bilge, role: bilge, from: [27.4, 0], to: [30, 2.6], radius: 2.6, thickness: 23, grade: AH32}
  - {name: lower side, role: side, from: [30, 2.6], to: [30, 9.96], thickness: 21, grade: AH32,
     longitudinals: {profile: T 650x13.5+200x25, spacing: 870, first: 400}}
  - {name: side, role: side, from: [30, 9.96], to: [30, 23.01], thickness: 21, grade: AH32,
     longitudinals: {profile: T 600x12.5+180x25, spacing: 870}}
  - {name: upper side, role: side, from: [30, 23.01], to: [30, 29.7], thickness: 21, grade: DH32,
     longitudinals: {profile: T 450x12+150x22, spacing: 870, first: 870}}
  - {name: wing deck, role: deck, from: [11.18, 30.9], to: [30, 29.7], thickness: 23.5, grade: DH32,
     longitudinals: {profile: T 425x14+180x24, spacing: 861.7, first: 861.7}}
  - {name: centre deck, role: deck, from: [0, 30.9], to: [11.18, 30.9], thickness: 23.5, grade: DH32,
     longitudinals: {profile: T 425x14+180x24, spacing: 860, first: 0}}
  - {name: inner bottom, role: inner bottom, from: [0, 3], to: [21.5, 3], thickness: 21, grade: AH32,
     longitudinals: {profile: T 625x13+200x25, spacing: 860}}
  - {name: hopper, role: hopper, from: [21.5, 3], to: [26.66, 9.96], thickness: 22, grade: AH32,
     longitudinals: {profile: T 600x12.5+180x25, spacing: 866.4}}
  - {name: lower inner hull, role: inner side, from: [26.66, 9.96], to: [26.66, 23.01], thickness: 18, grade: AH32,
     longitudinals: {profile: T 525x12+150x22, spacing: 870}}
  - {name: upper inner hull, role: inner side, from: [26.66, 23.01], to: [26.66, 29.913], thickness: 17, grade: AH32,
     longitudinals: {profile: T 450x12+150x22, spacing: 870, first: 870, count: 7}}
  - {name: lower bulkhead, role: longitudinal bulkhead, from: [11.18, 3], to: [11.18, 9.96], thickness: 19.5, grade: AH32,
     longitudinals: {profile: T 575x12+180x24, spacing: 870, first: 870}}
  - {name: middle bulkhead, role: longitudinal bulkhead, from: [11.18, 9.96], to: [11.18, 23.445], thickness: 18, grade: AH32,
     longitudinals: {profile: T 500x11.5+150x22, spacing: 870, first: 870}}
  - {name: upper bulkhead, role: longitudinal bulkhead, from: [11.18, 23.445], to: [11.18, 30.9], thickness: 17, grade: AH32,
     longitudinals: {profile: T 450x12+150x22, spacing: 870, first: 435, count: 8}}
  - &stringer                   # the other stringers repeat this one and change what differs
    {name: lower stringer, role: stringer, from: [26.66, 9.96], to: [30, 9.96], thickness: 15, grade: AH32,
     longitudinals: {profile: FB 250x18, spacing: 835}, manhole: {width: 800, height: 600}}
  - {<<: *stringer, name: middle stringer, from: [26.66, 16.05], to: [30, 16.05], thickness: 13.5}
  - {<<: *stringer, name: upper stringer, from: [26.66, 23.01], to: [30, 23.01], thickness: 13.5}
  - &girder                     # without a manhole, the centre girder divides the ballast tanks
    {name: centre girder, role: girder, from: [0, 0], to: [0, 3], thickness: 19, grade: AH32,
     longitudinals: {profile: T 450x12+150x20, spacing: 750}}
  - &open_girder
    {<<: *girder, name: bulkhead girder, from: [11.18, 0], to: [11.18, 3],
     longitudinals: {profile: FB 250x18, spacing: 750}, manhole: {width: 800, height: 600}}
  - {<<: *open_girder, name: hopper girder, from: [21.5, 0], to: [21.5, 3], thickness: 18}

# Webs in the double hull, one for each zone. `at_bulkhead` closes the ballast tanks.
webs:
  - name: floor
    zone: double bottom
    thickness: 19
    grade: AH32
    stiffeners: {profile: FB 200x14}
    manhole: {width: 600, height: 800}
    at_bulkhead: {thickness: 20, grade: AH32, stiffeners: {profile: T 350x12+125x16}}
  - name: hopper web
    zone: hopper
    thickness: 20
    grade: AH32
    ring: {depth: 1900, radius: 900, face_plate: FB 250x20}
    stiffeners: {profile: FB 260x18}
    at_bulkhead: {thickness: 19, grade: AH32, stiffeners: {profile: T 550x12+150x22}}
  - name: side web
    zone: side
    thickness: 16
    grade: AH32
    stiffeners: {profile: FB 220x16}
    manhole: {width: 800, height: 600}
    at_bulkhead: {thickness: 16, grade: AH32, stiffeners: {profile: T 300x11+125x16}}

# Deep webs in the cargo tanks, at every floor. `inside` picks cargo cells by a point in each.
transverses:
  - {name: deck transverse, along: deck, depth: 2600, thickness: 15, grade: AH32, face_plate: FB 450x25,
     stiffeners: {profile: FB 220x16}}
  - {name: vertical web, along: longitudinal bulkhead, inside: [20, 15], depth: 2600, bracket: 3.44, thickness: 17,
     grade: AH32, face_plate: FB 600x30, stiffeners: {profile: FB 220x16}}

cross_ties:
  - {name: cross tie, inside: [5, 15], height: 16.05, depth: 1740, thickness: 20, grade: AH32, face_plate: FB 700x30}

plane_bulkheads:
  - name: oil-tight             # wherever no other is named
    thickness: 16
    grade: AH32
    lower: {thickness: 19.5, grade: AH32}
    stiffeners: {profile: T 650x14.5+200x25, spacing: 860}
    stringers:
      - {height: 9.96, depth: 4250, thickness: 20, grade: AH32, face_plate: FB 700x35}
      - {height: 16.05, depth: 3400, thickness: 18, grade: AH32, face_plate: FB 600x30}
      - {height: 23.01, depth: 3400, thickness: 15, grade: AH32, face_plate: FB 500x25}

# The lengths between transverse bulkheads, numbered from forward. Each has a centre tank and two wing tanks.
holds:
  - {number: 1, length: 51}
  - {number: 2, length: 51, wash_bulkhead: true}
  - {number: 3, length: 51, wash_bulkhead: true}
  - {number: 4, length: 51, wash_bulkhead: true}
  - {number: 5, length: 51}

tanks:                          # each is repeated in way of every hold, or of its `holds`
  - {name: centre cargo, kind: cargo, inside: [5, 15], density: 0.85, heavy_densities: [1.2]}
  - {name: wing cargo, kind: cargo, zones: [cargo], density: 0.85}
  - {name: ballast, zones: [double bottom, hopper, side]}

fatigue:
  tanker:
    # The mean stresses come from these standard loading conditions, which are estimates from the particulars.
    full_load: {loading_condition: "full load, departure"}
    ballast: {loading_condition: "normal ballast, departure"}
    connections:                # `sketch` is the ID in CSR-OT Table C.1.7; a later entry replaces an earlier one
      - {name: flat bar, at: web frames, sketch: 1, attachment_length: 200}
      - name: soft heel
        at: web frames
        strakes: [wing deck, centre deck, upper side, upper inner hull, upper bulkhead]
        sketch: 4
      - {name: backing bracket, at: web frames, strakes: [bottom, lower side, inner bottom, hopper], sketch: 5, span: 4.9}
      - {name: bulkhead brackets, at: bulkheads, sketch: 5, span: 4.6}
  knuckle:                      # standard detail B of CSR-OT Fig. C.2.3
    wash_bulkhead: {thickness: 16, openings: 0.2, inside: [20, 15]}
    bracket: 28
    scarfing_bracket: {length: 700, width: 700}
    inserts:
      - {plate: inner bottom, thickness: 26, reach: 1200}
      - {plate: floor, thickness: 25}
      - {plate: hopper web, thickness: 25}
