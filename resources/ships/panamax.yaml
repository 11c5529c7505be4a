# A Panamax bulk carrier. Geometry is in m, scantlings in mm, masses in t and moments in kN·m.
# A point is [distance from the centreline, height above base]. docs/reference/ship-file.md lists every key.
format: 1
name: Panamax
notation: BC-A                  # BC-A, BC-B or BC-C; add "no MP" if not built for loading in several ports
notes:
  - >-
    The outline of the section is that of the worked example in the IACS Common Structural Rules for Bulk Carriers and
    Oil Tankers (January 2019), Pt 1 Ch 5 App 1. Everything else was chosen for this example. It is not an approved ship.

particulars:
  length: 217
  breadth: 32.26
  depth: 19.6
  block_coefficient: 0.87
  frame_spacing: 850            # mm
  floor_spacing: 2.55           # m, a whole number of frames
  holds_start: 30
  speed: 14.5                   # knots
  bilge_keels: true

draughts: {scantling: 13.9, deepest_ballast: 8.8, shallowest_ballast: 7.4, normal_ballast: 6.4}

moments:                        # permissible still-water moments, as magnitudes
  hogging: 1_550_000
  sagging: 1_700_000
  harbour_sagging: 2_300_000

# One half of the section. Ends within 20 mm of each other, or of another strake, are joined.
# `first` is the distance of the first longitudinal from the `from` end; without it they are centred on the strake.
# A longitudinal that falls on a girder is left out.
strakes:
  - {name: keel, role: bottom, from: [0, 0], to: [2.9, 0], thickness: 21.5, grade: AH32,
     longitudinals: {profile: T 300x11+130x16, spacing: 725}}
  - {name: bottom 1, role: bottom, from: [2.9, 0], to: [5.8, 0], thickness: 21, grade: AH32,
     longitudinals: {profile: T 300x11+130x16, spacing: 725}}
  - {name: bottom 2, role: bottom, from: [5.8, 0], to: [11.7, 0], thickness: 19.5, grade: AH32,
     longitudinals: {profile: T 300x11+130x16, spacing: 737.5}}
  - {name: bottom 3, role: bottom, from: [11.7, 0], to: [14.42, 0], thickness: 18, grade: AH32,
     longitudinals: {profile: T 300x11+130x16, spacing: 680, first: 680}}
  - {name: bilge, role: bilge, from: [14.42, 0], to: [16.13, 1.72], radius: 1.72, thickness: 18, grade: AH32}
  - {name: lower side, role: side, from: [16.13, 1.72], to: [16.13, 6.11], thickness: 18, grade: AH32,
     longitudinals: {profile: T 300x11+120x16, spacing: 732, first: 0}}
  - {name: side, role: side, from: [16.13, 6.11], to: [16.13, 14.15], thickness: 20.5, grade: AH36}
  - {name: upper side, role: side, from: [16.13, 14.15], to: [16.13, 19.6], thickness: 21, grade: AH36,
     longitudinals: {profile: T 350x11+130x16, spacing: 779}}
  - {name: deck, role: deck, from: [16.13, 19.6], to: [7.5, 20.25], thickness: 24, grade: DH36,
     longitudinals: {profile: T 300x13+130x18, spacing: 787}}
  - {name: hatch girder, role: hatch girder, from: [7.5, 20.25], to: [7.5, 19.63], thickness: 24, grade: DH36}
  - {name: topside slope, role: topside, from: [7.5, 19.63], to: [16.13, 14.15], thickness: 17, grade: AH36,
     longitudinals: {profile: T 300x11+120x14, spacing: 786}}
  - {name: hopper slope, role: hopper, from: [11.7, 1.68], to: [16.13, 6.11], thickness: 20, grade: AH32,
     longitudinals: {profile: T 350x12+150x18, spacing: 783}}
  - {name: inner bottom 1, role: inner bottom, from: [0, 1.68], to: [5.8, 1.68], thickness: 22, grade: AH32,
     longitudinals: {profile: T 350x12+150x20, spacing: 725},
     near_stools: {thickness: 44, grade: D}}   # thick, for the fatigue of the weld to the stool
  - {name: inner bottom 2, role: inner bottom, from: [5.8, 1.68], to: [11.7, 1.68], thickness: 22, grade: AH32,
     longitudinals: {profile: T 350x12+150x20, spacing: 737.5}, near_stools: {thickness: 44, grade: D}}
  - &girder                     # the other girders repeat this one and change what differs
    {name: centre girder, role: girder, from: [0, 0], to: [0, 1.68], thickness: 17, grade: AH36,
     longitudinals: {profile: FB 180x14, spacing: 560}, manhole: {width: 800, height: 550},
     near_stools: {bays: 3, thickness: 28}}   # thicker, and without manholes
  - {<<: *girder, name: girder 1, from: [2.9, 0], to: [2.9, 1.68]}
  - {<<: *girder, name: girder 2, from: [5.8, 0], to: [5.8, 1.68],
     longitudinals: {profile: FB 200x16, spacing: 560}}   # bounds the fuel tanks
  - {<<: *girder, name: girder 3, from: [8.75, 0], to: [8.75, 1.68]}
  - {<<: *girder, name: hopper girder, from: [11.7, 0], to: [11.7, 1.68], manhole: , near_stools: }

# Every cell of the section needs a web. `inside` picks single cells; `at_bulkhead` closes the tanks under the stools.
webs:
  - name: floor
    zone: double bottom
    thickness: 16.5
    grade: AH32
    stiffeners: {profile: FB 150x12}
    manhole: {width: 500, height: 600}
    collars: true               # in every slot for a longitudinal; otherwise give `slots`
    at_bulkhead: {thickness: 18, grade: AH32, stiffeners: {profile: HP 240x11}}
  - name: outer floor
    zone: double bottom
    inside: [10, 1]
    thickness: 16
    grade: AH32
    stiffeners: {profile: FB 150x12}
    collars: true
    at_bulkhead: {thickness: 18, grade: AH32, stiffeners: {profile: HP 240x11}}
  - name: hopper web
    zone: hopper
    thickness: 17
    grade: AH36
    ring: {depth: 950, radius: 600, face_plate: FB 200x18}
    stiffeners: {profile: FB 160x12, spacing: 520}
    collars: true
    at_bulkhead: {thickness: 16, grade: AH32, stiffeners: {profile: HP 300x12}}
  - name: topside web
    zone: topside
    spacing: 5.1
    thickness: 16.5
    grade: AH36
    ring: {depth: 950, radius: 600, face_plate: FB 220x25}
    stiffeners: {profile: FB 160x14, spacing: 450}   # without `spacing`, that of the longitudinals
    collars: true
    at_bulkhead: {thickness: 18, grade: AH36, stiffeners: {profile: HP 240x11}}

side_frames: {profile: T 600x13+200x22, grade: AH36, bracket_thickness: 16, bracket_length: 1.2}

bulkheads:
  - name: watertight            # wherever no other is named
    corrugation: {flange: 900, depth: 1000, angle: 65, thickness: 18, grade: AH32,
                  lower: {thickness: 21, grade: AH32}}
    lower_stool: {height: 3.32, width: 2.55, thickness: 19, grade: AH32,
                  shelf: {thickness: 22, grade: AH32}, stiffeners: {profile: HP 320x12, spacing: 730},
                  diaphragm: {thickness: 16, grade: AH32, stiffeners: {profile: FB 150x12}}}
    upper_stool: {height: 2.3, thickness: 15.5, grade: AH32, stiffeners: {profile: HP 200x10, spacing: 730}}
  - &deep_tank                  # its stool is upright toward the ballast hold, which is kinder in fatigue
    name: aft deep tank
    between: [[4, 5]]
    corrugation: {flange: 900, depth: 1100, angle: 65, thickness: 21, grade: AH36,
                  lower: {thickness: 26, grade: AH36}}
    lower_stool: &stool
                 {height: 3.32, width: 2.55, sloping: aft, thickness: 30, grade: AH36,
                  shelf: {thickness: 26, grade: AH36}, stiffeners: {profile: HP 320x12, spacing: 730},
                  diaphragm: {thickness: 22, grade: AH36, stiffeners: {profile: FB 150x12}}}
    upper_stool: {height: 2.3, thickness: 15.5, grade: AH32, stiffeners: {profile: HP 200x10, spacing: 730},
                  shelf: {thickness: 18, grade: AH32}}
  - {<<: *deep_tank, name: fore deep tank, between: [[3, 4]], lower_stool: {<<: *stool, sloping: fore}}

cross_deck:
  thickness: 15.5
  grade: AH32
  beams: HP 260x12
  hatch_end_beam: {thickness: 16, grade: AH32}
  face_plate: FB 300x20

coaming: {height: 0.9, thickness: 18, grade: DH36, top: FB 300x22}

# Masses: `homogeneous` is Mh and `alternate` is Mhd. The actual still-water moments come from the loading conditions,
# unless a hold gives `alternate_moment` or `ballast_moment`.
holds:
  - {number: 1, kind: ore, length: 22.95, hatch_length: 15.3, homogeneous: 9_200, alternate: 16_000}
  - {number: 2, kind: empty, length: 25.5, hatch_length: 17.85, homogeneous: 10_600}
  - {number: 3, kind: ore, length: 25.5, hatch_length: 17.85, homogeneous: 10_600, alternate: 18_500}
  - {number: 4, kind: ballast, length: 25.5, hatch_length: 17.85, homogeneous: 10_600}
  - {number: 5, kind: ore, length: 25.5, hatch_length: 17.85, homogeneous: 10_600, alternate: 18_500}
  - {number: 6, kind: empty, length: 25.5, hatch_length: 17.85, homogeneous: 10_600}
  - {number: 7, kind: ore, length: 25.5, hatch_length: 17.85, homogeneous: 10_300, alternate: 18_500}

tanks:                          # each is repeated in way of every hold, or of its `holds`
  - {name: bottom ballast, kind: ballast, zones: [double bottom, hopper]}
  - {name: topside ballast, kind: ballast, zones: [topside]}
  - {name: fuel, kind: fuel, inside: [[1, 1], [4, 1]], holds: [5, 6, 7]}

# A load case of your own:
# cases:
#   - {name: Part.1, hold: 5, draught: 11, wave: trough, still_water_moment: -900_000,
#      cargo: [{hold: 5, mass: 15_000}], tanks: [fuel]}

# For the still-water loads; all assumed. Without `offsets`, the hull is estimated from the particulars.
loading:
  lcb: 114.2
  lightship: 11_250
  lightship_lcg: 101
  compartments:                 # outside the cargo area; x from the aft end of the rule length
    - {name: aft peak, kind: ballast, aft: -3, fore: 9, mass: 900}
    - {name: engine room fuel, kind: fuel, aft: 17, fore: 30, mass: 1200}
    - {name: stores, kind: stores, aft: 0, fore: 28, mass: 350}
    - {name: fore peak, kind: ballast, aft: 206, fore: 216, mass: 2100}

fatigue:
  longitudinals:                # end connections, by their numbers in CSR-BC Ch 8 Sec 4 Tables 1 and 2
    type: 1
    special:
      - {strakes: [upper side, topside slope, girder 2], type: 6, large_bracket: true}
      - {at: bulkheads, type: 6, large_bracket: true}
  hot_spots:                    # inserts are in mm, over the panels that meet at a hot spot
    ground: true
    details:
      - {name: inner bottom to hopper, insert: 30, web_insert: 24}
      - {name: inner bottom to lower stool, insert: 50, web_insert: 42}
      - {name: corrugation to lower stool, insert: 50}
      - {name: corrugation to upper stool, insert: 34, web_insert: 22}
      - {name: frame to hopper, insert: 32}
      - {name: frame to topside, insert: 40}
  hatch_corners: {radius: 0.75, major_radius: 1.5}   # an ellipse, in m across and along the ship
