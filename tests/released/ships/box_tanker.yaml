# A flat-decked tanker with round figures, for results that can be worked out separately.
name: Box
type: tanker
notation: CSR-OT
particulars: {length: 200, breadth: 32, depth: 20, block_coefficient: 0.8, frame_spacing: 1000, floor_spacing: 4,
              holds_start: 28, speed: 15, bilge_keels: true}
draughts: {scantling: 14, design: 13, normal_ballast: 7}
moments: {hogging: 1_500_000, sagging: 1_200_000}
strakes:
  - {name: bottom, role: bottom, from: [0, 0], to: [16, 0], thickness: 18, longitudinals: &tees {profile: T 500x12+150x20, spacing: 1000}}
  - {name: side, role: side, from: [16, 0], to: [16, 20], thickness: 17, longitudinals: *tees}
  - {name: deck, role: deck, from: [0, 20], to: [16, 20], thickness: 20, longitudinals: *tees}
  - {name: inner bottom, role: inner bottom, from: [0, 2], to: [14, 2], thickness: 17, longitudinals: *tees}
  - {name: inner hull, role: inner side, from: [14, 2], to: [14, 20], thickness: 15, longitudinals: *tees}
  - {name: bulkhead, role: longitudinal bulkhead, from: [0, 2], to: [0, 20], thickness: 15, longitudinals: *tees}
  - {name: centre girder, role: girder, from: [0, 0], to: [0, 2], thickness: 15}
  - {name: side girder, role: girder, from: [14, 0], to: [14, 2], thickness: 15, longitudinals: {profile: FB 150x12, spacing: 1000}}
  - {name: stringer, role: stringer, from: [14, 6], to: [16, 6], thickness: 12}
webs:
  - {name: floor, zone: double bottom, thickness: 14}
  - {name: side web, zone: side, thickness: 13}
transverses:
  - {name: deck transverse, along: deck, depth: 1800, thickness: 13, face_plate: FB 300x20}
  - {name: vertical web, along: longitudinal bulkhead, depth: 1500, thickness: 13, face_plate: FB 300x20}
plane_bulkheads:
  - name: plane
    thickness: 14
    stiffeners: {profile: T 400x12+150x16}
    stringers: {height: 6, depth: 2000, thickness: 14, face_plate: FB 300x20}
holds:
  - {number: 1, length: 32}
  - {number: 2, length: 32}
  - {number: 3, length: 32}
  - {number: 4, length: 32}
  - {number: 5, length: 32}
tanks:
  - {name: cargo, kind: cargo, zones: [cargo]}
  - {name: ballast, zones: [double bottom, side]}
