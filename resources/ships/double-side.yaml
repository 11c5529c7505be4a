# A double-side Handymax bulk carrier. Geometry is in m, scantlings in mm, masses in t and moments in kN·m.
# A point is [distance from the centreline, height above base]. docs/reference/ship-file.md lists every key.
format: 1
name: Double side
notation: BC-A                  # BC-A, BC-B or BC-C; add "no MP" if not built for loading in several ports
notes:
  - Designed as an example for Midship. It is not an approved ship.

particulars:
  length: 180
  breadth: 30
  depth: 16.4
  block_coefficient: 0.84
  frame_spacing: 800            # mm
  floor_spacing: 2.4            # m, a whole number of frames
  holds_start: 32
  speed: 14.5                   # knots
  bilge_keels: true

draughts: {scantling: 11.6, deepest_ballast: 8.9, shallowest_ballast: 6.6, normal_ballast: 6.6}

moments:                        # permissible still-water moments, as magnitudes
  hogging: 950_000
  sagging: 1_020_000
  harbour_sagging: 1_450_000

# One half of the section. Ends within 20 mm of each other, or of another strake, are joined.
# `first` is the distance of the first longitudinal from the `from` end; without it they are centred on the strake.
# A longitudinal that falls on a girder or stringer is left out.
strakes:
  - {name: bottom, role: bottom, from: [0, 0], to: [13.2, 0], thickness: 20, grade: AH32,
     longitudinals: {profile: HP 300x12, spacing: 680, first: 680, count: 18}}
  - {name: bilge, role: bilge, from: [13.2, 0], to: [15, 1.8], radius: 1.8, thickness: 17, grade: AH32}
  - {name: lower side, role: side, from: [15, 1.8], to: [15, 5.2], thickness: 16, grade: AH32,
     longitudinals: {profile: HP 300x12, spacing: 680, first: 0}}
  - {name: side, role: side, from: [15, 5.2], to: [15, 12.4], thickness: 15, grade: AH32,
     longitudinals: {profile: HP 300x12, spacing: 800}}
  - {name: upper side, role: side, from: [15, 12.4], to: [15, 16.4], thickness: 18, grade: AH36,
     longitudinals: {profile: HP 260x12, spacing: 800}}
  - {name: deck, role: deck, from: [15, 16.4], to: [8, 16.8], thickness: 24, grade: DH36,
     longitudinals: {profile: HP 300x13, spacing: 779}}
  - {name: hatch girder, role: hatch girder, from: [8, 16.8], to: [8, 15.8], thickness: 24, grade: DH36}
  - {name: topside slope, role: topside, from: [8, 15.8], to: [13.6, 12.4], thickness: 17, grade: AH36,
     longitudinals: {profile: HP 260x12, spacing: 728}}
  - {name: inner side, role: inner side, from: [13.6, 5.2], to: [13.6, 12.4], thickness: 15, grade: AH32,
     longitudinals: {profile: HP 260x12, spacing: 800}}
  - {name: hopper slope, role: hopper, from: [10.2, 1.8], to: [13.6, 5.2], thickness: 18, grade: AH32,
     longitudinals: {profile: HP 320x13, spacing: 801}}
  - {name: inner bottom, role: inner bottom, from: [0, 1.8], to: [10.2, 1.8], thickness: 20, grade: AH32,
     longitudinals: {profile: HP 320x13, spacing: 680}}
  - &stringer                   # the other stringers repeat this one and change what differs
    {name: lower stringer, role: stringer, from: [13.6, 5.2], to: [15, 5.2], thickness: 13, grade: AH32,
     longitudinals: {profile: FB 180x14, spacing: 700}, manhole: {width: 800, height: 500}}
  - {<<: *stringer, name: middle stringer, from: [13.6, 8.4], to: [15, 8.4]}
  - {<<: *stringer, name: upper stringer, from: [13.6, 12.4], to: [15, 12.4], manhole: }
  - &girder
    {name: centre girder, role: girder, from: [0, 0], to: [0, 1.8], thickness: 16, grade: AH36,
     longitudinals: {profile: FB 160x12, spacing: 600}, manhole: {width: 800, height: 500},
     near_stools: {bays: 3, thickness: 18}}
  - {<<: *girder, name: girder 1, from: [3.4, 0], to: [3.4, 1.8],
     longitudinals: {profile: FB 220x16, spacing: 600}}   # bounds the fuel tanks
  - {<<: *girder, name: girder 2, from: [6.8, 0], to: [6.8, 1.8]}
  - {<<: *girder, name: hopper girder, from: [10.2, 0], to: [10.2, 1.8], manhole: , near_stools: }

# Every cell of the section needs a web. `at_bulkhead` closes the tanks under the stools.
webs:
  - name: floor
    zone: double bottom
    thickness: 16
    grade: AH36
    stiffeners: {profile: FB 150x12}
    manhole: {width: 450, height: 600}
    collars: true               # in every slot for a longitudinal; otherwise give `slots`
    at_bulkhead: {thickness: 17, grade: AH32, stiffeners: {profile: HP 220x10}}
  - name: hopper web
    zone: hopper
    thickness: 17
    grade: AH32
    ring: {depth: 950, radius: 600, face_plate: FB 200x18}
    stiffeners: {profile: FB 180x14, spacing: 600}   # without `spacing`, that of the longitudinals
    collars: true
    at_bulkhead: {thickness: 15, grade: AH32, stiffeners: {profile: HP 300x12}}
  - name: side web
    zone: side
    thickness: 13
    grade: AH32
    stiffeners: {profile: FB 150x12}
    manhole: {width: 600, height: 450}
    collars: true
    at_bulkhead: {thickness: 15, grade: AH32, stiffeners: {profile: HP 160x8}}
  - name: topside web
    zone: topside
    thickness: 16
    grade: AH32
    ring: {depth: 800, radius: 500, face_plate: FB 150x16}
    stiffeners: {profile: FB 150x12}
    collars: true
    at_bulkhead: {thickness: 14, grade: AH32, stiffeners: {profile: HP 220x10}}

bulkheads:
  - name: watertight            # wherever no other is named
    corrugation: {flange: 800, depth: 900, angle: 60, thickness: 18, grade: AH32, lower: {thickness: 21, grade: AH32}}
    lower_stool: {height: 2.83, width: 2.4, thickness: 19, grade: AH32,
                  shelf: {thickness: 22, grade: AH32}, stiffeners: {profile: HP 280x11, spacing: 680},
                  diaphragm: {thickness: 16, grade: AH32, stiffeners: {profile: FB 150x12}}}
    upper_stool: {height: 2.13, thickness: 15, grade: AH32, stiffeners: {profile: HP 180x9, spacing: 680}}
  - name: deep tank
    between: [[2, 3], [3, 4]]
    corrugation: {flange: 800, depth: 900, angle: 60, thickness: 19, grade: AH36, lower: {thickness: 22, grade: AH36}}
    lower_stool: {height: 2.83, width: 2.4, thickness: 20, grade: AH36,
                  shelf: {thickness: 22, grade: AH36}, stiffeners: {profile: HP 260x11, spacing: 680},
                  diaphragm: {thickness: 16, grade: AH36, stiffeners: {profile: FB 150x12}}}
    upper_stool: {height: 2.13, thickness: 15, grade: AH32, stiffeners: {profile: HP 180x9, spacing: 680}}

cross_deck: {thickness: 15, grade: AH32, beams: HP 260x12, hatch_end_beam: {thickness: 15, grade: AH32}}

coaming: {height: 1.0, thickness: 17, grade: DH36, top: FB 300x22}

# Masses: `homogeneous` is Mh and `alternate` is Mhd. Hold 3 takes ore as well as ballast.
holds:
  - {number: 1, kind: ore, length: 26.4, hatch_length: 19.2, homogeneous: 7_800, alternate: 13_000}
  - {number: 2, kind: empty, length: 26.4, hatch_length: 19.2, homogeneous: 8_800}
  - {number: 3, kind: ballast, length: 26.4, hatch_length: 19.2, homogeneous: 8_800, alternate: 15_000}
  - {number: 4, kind: empty, length: 26.4, hatch_length: 19.2, homogeneous: 8_800}
  - {number: 5, kind: ore, length: 26.4, hatch_length: 19.2, homogeneous: 8_600, alternate: 14_800}

tanks:                          # each is repeated in way of every hold, or of its `holds`
  - {name: bottom and side ballast, zones: [double bottom, hopper, side]}
  - {name: topside ballast, zones: [topside]}
  - {name: fuel, kind: fuel, inside: [1, 1], holds: [4, 5]}

# For the still-water loads; all assumed. Without `offsets`, the hull is estimated from the particulars.
loading:
  lcb: 93.2
  lightship: 8_800
  lightship_lcg: 82
  compartments:                 # outside the cargo area; x from the aft end of the rule length
    - {name: aft peak, kind: ballast, aft: -2, fore: 8, mass: 600}
    - {name: engine room fuel, kind: fuel, aft: 18, fore: 32, mass: 900}
    - {name: stores, kind: stores, aft: 0, fore: 28, mass: 250}
    - {name: fore peak, kind: ballast, aft: 164, fore: 179, mass: 2200}

fatigue:
  longitudinals:                # end connections, by their numbers in CSR-BC Ch 8 Sec 4 Tables 1 and 2
    type: 6
    large_bracket: true
  hot_spots:                    # inserts are in mm, over the panels that meet at a hot spot
    ground: true
    details:
      - {name: inner bottom to hopper, insert: 28, web_insert: 22}
      - {name: inner bottom to lower stool, insert: 44, web_insert: 36}
      - {name: corrugation to lower stool, insert: 44}
      - {name: corrugation to upper stool, insert: 30, web_insert: 20}
      - {name: inner side to hopper, insert: 24, web_insert: 20}
  hatch_corners: {radius: 1, major_radius: 2, grade: DH36}   # an ellipse, cut in the deck's steel
