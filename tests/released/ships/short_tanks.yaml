# A tanker with short tanks and few longitudinals, so that its FE models are solved in seconds. No such ship would be built.
format: 1
name: Short tanks
type: tanker
notation: CSR-OT
particulars: {length: 150, breadth: 20, depth: 11, block_coefficient: 0.8, frame_spacing: 1000, floor_spacing: 4,
              holds_start: 45, speed: 14, bilge_keels: true}
draughts: {scantling: 8.5, design: 8, normal_ballast: 5}
moments: {hogging: 400_000, sagging: 350_000}

strakes:
  - {name: bottom, role: bottom, from: [0, 0], to: [9, 0], thickness: 16,
     longitudinals: {profile: T 300x11+100x14, spacing: 1000, first: 1000, count: 8}}
  - {name: bilge, role: bilge, from: [9, 0], to: [10, 1], radius: 1, thickness: 16}
  - {name: side, role: side, from: [10, 1], to: [10, 11], thickness: 15,
     longitudinals: {profile: T 300x11+100x14, spacing: 1000, first: 1000}}
  - {name: deck, role: deck, from: [0, 11], to: [10, 11], thickness: 16,
     longitudinals: {profile: T 200x11+100x14, spacing: 1000, first: 1000}}
  - {name: inner bottom, role: inner bottom, from: [0, 2], to: [6, 2], thickness: 18,
     longitudinals: {profile: T 300x11+100x14, spacing: 1000, first: 1000}}
  - {name: hopper, role: hopper, from: [6, 2], to: [8, 4], thickness: 17,
     longitudinals: {profile: T 300x11+100x14, spacing: 943, first: 943, count: 2}}
  - {name: inner hull, role: inner side, from: [8, 4], to: [8, 11], thickness: 14,
     longitudinals: {profile: T 250x11+100x14, spacing: 1000, first: 1000}}
  - {name: stringer, role: stringer, from: [8, 4], to: [10, 4], thickness: 12}
  - {name: centre girder, role: girder, from: [0, 0], to: [0, 2], thickness: 14}
  - {name: hopper girder, role: girder, from: [6, 0], to: [6, 2], thickness: 13}

webs:
  - {name: floor, zone: double bottom, thickness: 13, stiffeners: {profile: FB 150x12}}
  - {name: hopper web, zone: hopper, thickness: 13, stiffeners: {profile: FB 150x12},
     ring: {depth: 1100, radius: 500, face_plate: FB 150x14}}
  - {name: side web, zone: side, thickness: 12, stiffeners: {profile: FB 150x12}}
transverses:
  - {name: deck transverse, along: deck, depth: 1200, thickness: 12, face_plate: FB 250x18}
plane_bulkheads:
  - name: oil-tight
    thickness: 14
    stiffeners: {profile: T 350x11+120x16}
    stringers: [{height: 7, depth: 2000, thickness: 13, face_plate: FB 300x20}]

holds: [{number: 1, length: 16}, {number: 2, length: 16}, {number: 3, length: 16}]
tanks:
  - {name: cargo, kind: cargo, zones: [cargo], density: 0.85}
  - {name: ballast, zones: [double bottom, hopper, side]}
