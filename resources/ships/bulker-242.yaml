# A 242 m single-side bulk carrier. Geometry is in m, scantlings in mm, masses in t and moments in kN·m.
# A point is [distance from the centreline, height above base]. docs/reference/ship-file.md lists every key.
format: 1
name: Bulker 242
notation: BC-A                  # assumed
notes:
  - >-
    The particulars, scantling and least draught, strakes, longitudinals and web spacings are those of a student design
    by Konstantinos Rekoumis (github.com/KonstantinosRekoumis/CSR, MIT licence, © 2022). It is not an approved ship.
  - >-
    Assumed, and no part of that design: the notation, the seven holds and their masses, frame spacing, webs, side
    frames, bulkheads, cross decks, coamings, the fuel tanks, the deepest ballast draught, the still-water moments
    and the lightship.
  - >-
    The double bottom's longitudinals are set on the girders' 820 mm grid. Profile sizes are rounded to 0.01 mm.

particulars:
  length: 237.805               # 242 m between perpendiculars
  breadth: 45
  depth: 22.5
  block_coefficient: 0.843
  frame_spacing: 920            # assumed
  floor_spacing: 2.76
  holds_start: 33               # assumed
  speed: 14.5                   # knots, assumed
  bilge_keels: true             # assumed

draughts: {scantling: 16, deepest_ballast: 10.9, shallowest_ballast: 7.5, normal_ballast: 7.5}

moments: {hogging: 2_950_000, sagging: 2_750_000, harbour_sagging: 4_200_000}   # assumed

# As published. Ends within 20 mm of each other, or of another strake, are joined: the deck's 9.70 meets 9.71.
# `first` is the distance of the first longitudinal from the `from` end. One that falls on a girder is left out.
strakes:
  - {name: keel, role: bottom, from: [0, 0], to: [2.7, 0], thickness: 19, grade: AH32,
     longitudinals: {profile: T 300x15+200x15, spacing: 820, first: 820}}
  - {name: bottom 1, role: bottom, from: [2.7, 0], to: [15.33, 0], thickness: 19, grade: AH32,
     longitudinals: {profile: T 350x15+200x15, spacing: 820, first: 580}}
  - {name: bottom 2, role: bottom, from: [15.33, 0], to: [20, 0], thickness: 19.5, grade: AH32,
     longitudinals: {profile: T 350x15+200x15, spacing: 820, first: 1070}}
  - {name: bilge, role: bilge, from: [20, 0], to: [22.5, 2.5], radius: 2.5, thickness: 19.5, grade: AH32}
  - {name: side 1, role: side, from: [22.5, 2.5], to: [22.5, 6], thickness: 19, grade: AH32,
     longitudinals: {profile: T 300x15+250x20, spacing: 820, first: 100}}
  - {name: side 2, role: side, from: [22.5, 6], to: [22.5, 8], thickness: 19, grade: AH32,
     longitudinals: {profile: T 300x15+200x15, spacing: 820, first: 700, count: 1}}
  - {name: side 3, role: side, from: [22.5, 8], to: [22.5, 10], thickness: 19, grade: DH32}
  - {name: side 4, role: side, from: [22.5, 10], to: [22.5, 16.2], thickness: 19, grade: AH32}
  - {name: side 5, role: side, from: [22.5, 16.2], to: [22.5, 20], thickness: 19, grade: AH36,
     longitudinals: {profile: T 450x15+220x20, spacing: 820, first: 1040}}
  - {name: sheer strake, role: side, from: [22.5, 20], to: [22.5, 22.5], thickness: 20, grade: AH36,
     longitudinals: {profile: T 450x15+220x20, spacing: 780, first: 780}}
  - {name: deck, role: deck, from: [22.5, 22.5], to: [9.7, 23.22], thickness: 28, grade: DH36,
     longitudinals: {profile: T 400x30+200x15, spacing: 800, first: 800, count: 15, grade: AH36}}
  - {name: hatch girder, role: hatch girder, from: [9.71, 22.17], to: [9.71, 23.22], thickness: 24, grade: AH36}
  - {name: topside slope, role: topside, from: [9.71, 22.17], to: [22.5, 15.22], thickness: 24.5, grade: AH32,
     longitudinals: {profile: T 400x15.2+200x17.65, spacing: 900, first: 900, count: 14}}
  - {name: hopper slope, role: hopper, from: [22.5, 8.763], to: [15.53, 2.5], thickness: 23, grade: AH32,
     longitudinals: {profile: T 300x15.07+200x17.65, spacing: 820, first: 2220}}
  - {name: inner bottom 1, role: inner bottom, from: [0, 2.5], to: [2.7, 2.5], thickness: 24.5, grade: AH32,
     longitudinals: {profile: T 300x15.8+200x17.65, spacing: 820, first: 820}}
  - {name: inner bottom 2, role: inner bottom, from: [2.7, 2.5], to: [15.53, 2.5], thickness: 24.5, grade: AH32,
     longitudinals: {profile: T 300x15.2+200x17.65, spacing: 820, first: 580}}
  - &girder                     # the other girders repeat this one and change what differs
    {name: girder 1, role: girder, from: [2.46, 0], to: [2.46, 2.5], thickness: 16, grade: AH32,
     longitudinals: {profile: FB 200x19, spacing: 820, first: 820, count: 2}}
  - {<<: *girder, name: girder 2, from: [5.74, 0], to: [5.74, 2.5]}
  - {<<: *girder, name: girder 3, from: [9.02, 0], to: [9.02, 2.5]}
  - {<<: *girder, name: girder 4, from: [12.3, 0], to: [12.3, 2.5]}
  - {<<: *girder, name: hopper girder, from: [15.53, 0], to: [15.53, 2.5]}

# Everything from here on is assumed, but for the webs' spacings, the ballast tanks and the void pipe duct.
webs:
  - name: floor
    zone: double bottom
    thickness: 16
    grade: AH32
    stiffeners: {profile: FB 200x14}
    manhole: {width: 600, height: 800}
    collars: true               # in every slot for a longitudinal; otherwise give `slots`
    at_bulkhead: {thickness: 19, grade: AH32, stiffeners: {profile: HP 280x12}}
  - name: hopper web
    zone: hopper
    thickness: 17
    grade: AH32
    ring: {depth: 1300, radius: 800, face_plate: FB 250x20}
    stiffeners: {profile: FB 200x14}
    collars: true
    at_bulkhead: {thickness: 17, grade: AH32, stiffeners: {profile: T 400x12+150x16}}
  - name: topside web
    zone: topside
    spacing: 5.52
    thickness: 16
    grade: AH32
    ring: {depth: 1300, radius: 800, face_plate: FB 250x20}
    stiffeners: {profile: FB 200x16}
    collars: true
    at_bulkhead: {thickness: 16, grade: AH32, stiffeners: {profile: HP 320x13}}

side_frames: {profile: T 600x14+200x22, grade: AH36}

bulkheads:
  - name: watertight            # wherever no other is named
    corrugation: {flange: 1000, depth: 1100, angle: 62, thickness: 21, grade: AH32, lower: {thickness: 24, grade: AH32}}
    lower_stool: {height: 4.24, width: 2.76, thickness: 21, grade: AH32,
                  shelf: {thickness: 25, grade: AH32}, stiffeners: {profile: HP 320x12, spacing: 820},
                  diaphragm: {thickness: 16, grade: AH32, stiffeners: {profile: FB 150x12}}}
    upper_stool: {height: 2.77, thickness: 16, grade: AH32, stiffeners: {profile: HP 220x10, spacing: 820}}
  - name: deep tank
    between: [[3, 4], [4, 5]]
    corrugation: {flange: 1000, depth: 1100, angle: 62, thickness: 24, grade: AH36, lower: {thickness: 29, grade: AH36}}
    lower_stool: {height: 4.24, width: 2.76, thickness: 25, grade: AH36,
                  shelf: {thickness: 29, grade: AH36}, stiffeners: {profile: HP 320x12, spacing: 820},
                  diaphragm: {thickness: 16, grade: AH36, stiffeners: {profile: FB 150x12}}}
    upper_stool: {height: 2.77, thickness: 17, grade: AH32, stiffeners: {profile: HP 220x10, spacing: 820}}

cross_deck: {thickness: 16, grade: AH32, beams: HP 300x13, hatch_end_beam: {thickness: 18, grade: AH32}}

coaming: {height: 0.9, thickness: 20, grade: DH36, top: FB 300x22}

holds:
  - {number: 1, kind: ore, length: 24.84, hatch_length: 16.56, homogeneous: 15_000, alternate: 26_000}
  - {number: 2, kind: empty, length: 27.6, hatch_length: 19.32, homogeneous: 18_000}
  - {number: 3, kind: ore, length: 27.6, hatch_length: 19.32, homogeneous: 18_000, alternate: 32_000}
  - {number: 4, kind: ballast, length: 27.6, hatch_length: 19.32, homogeneous: 18_000}
  - {number: 5, kind: ore, length: 27.6, hatch_length: 19.32, homogeneous: 18_000, alternate: 32_000}
  - {number: 6, kind: empty, length: 27.6, hatch_length: 19.32, homogeneous: 18_000}
  - {number: 7, kind: ore, length: 27.6, hatch_length: 19.32, homogeneous: 17_000, alternate: 32_000}

tanks:                          # each is repeated in way of every hold, or of its `holds`
  - {name: bottom ballast, zones: [hopper], inside: [[4, 1], [7, 1], [11, 1], [14, 1]], holds: [1, 2, 3, 4, 5]}
  - {name: aft bottom ballast, zones: [hopper], inside: [[11, 1], [14, 1]], holds: [6, 7]}
  - {name: fuel, kind: fuel, inside: [[4, 1], [7, 1]], holds: [6, 7]}
  - {name: topside ballast, zones: [topside]}

# For the still-water loads; all assumed. Without `offsets`, the hull is estimated from the particulars.
loading:
  lcb: 124
  lightship: 19_500
  lightship_lcg: 111
  compartments:                 # outside the cargo area; x from the aft end of the rule length
    - {name: aft peak, kind: ballast, aft: -3, fore: 10, mass: 1600}
    - {name: engine room fuel, kind: fuel, aft: 19, fore: 33, mass: 2400}
    - {name: stores, kind: stores, aft: 0, fore: 30, mass: 550}
    - {name: fore peak, kind: ballast, aft: 223.5, fore: 237, mass: 4200}

fatigue:
  hatch_corners: {radius: 1.2, major_radius: 2.4, grade: DH36}  # assumed
