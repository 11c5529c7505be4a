# A small bulk carrier with every kind of structure, which meshes and solves in seconds.
name: Small
notation: BC-A
particulars: {length: 95, breadth: 14, depth: 10, block_coefficient: 0.8, frame_spacing: 1000, floor_spacing: 2}
draughts: {scantling: 6.5, deepest_ballast: 4.5, shallowest_ballast: 4}
moments: {hogging: 100_000, sagging: 90_000, harbour_sagging: 150_000}
strakes:
  - {name: bottom, role: bottom, from: [0, 0], to: [6, 0], thickness: 15, longitudinals: {profile: HP 220x10, spacing: 1000}}
  - {name: bilge, role: bilge, from: [6, 0], to: [7, 1], radius: 1, thickness: 15}
  - {name: lower side, role: side, from: [7, 1], to: [7, 4.2], thickness: 16, longitudinals: {profile: HP 220x10, spacing: 1067}}
  - {name: side, role: side, from: [7, 4.2], to: [7, 7], thickness: 16}
  - {name: sheer strake, role: side, from: [7, 7], to: [7, 10], thickness: 16, longitudinals: {profile: FB 200x18, spacing: 1000}}
  - {name: deck, role: deck, from: [7, 10], to: [3, 10.2], thickness: 18, longitudinals: {profile: FB 200x18, spacing: 1000}}
  - {name: hatch girder, role: hatch girder, from: [3, 10.2], to: [3, 9.5], thickness: 18}
  - {name: topside, role: topside, from: [3, 9.5], to: [7, 7], thickness: 15, longitudinals: {profile: L 200x90x9x14, spacing: 943}}
  - {name: hopper, role: hopper, from: [4, 1.2], to: [7, 4.2], thickness: 16, longitudinals: {profile: T 250x10+100x14, spacing: 1061}}
  - {name: inner bottom, role: inner bottom, from: [0, 1.2], to: [4, 1.2], thickness: 17, longitudinals: {profile: T 250x10+100x14, spacing: 1000}}
  - {name: centre girder, role: girder, from: [0, 0], to: [0, 1.2], thickness: 15, manhole: {width: 600, height: 400}}
  - {name: side girder, role: girder, from: [4, 0], to: [4, 1.2], thickness: 15}
webs:
  - {name: floor, zone: double bottom, thickness: 13, stiffeners: {profile: FB 150x12}, manhole: {width: 600, height: 400}}
  - {name: hopper web, zone: hopper, thickness: 14, stiffeners: {profile: HP 200x10}, ring: {depth: 600, radius: 300, face_plate: FB 150x14}}
  - {name: topside web, zone: topside, spacing: 4, thickness: 13, stiffeners: {profile: HP 160x8}, ring: {depth: 550, radius: 300, face_plate: FB 150x14}}
side_frames: {profile: T 300x11+120x14}
bulkheads:
  - name: bulkhead
    corrugation: {flange: 800, depth: 800, angle: 60, thickness: 16}
    lower_stool: {height: 1.5, width: 2, thickness: 16, stiffeners: {profile: HP 180x9}}
    upper_stool: {height: 1.2, thickness: 14, stiffeners: {profile: HP 160x8}}
cross_deck: {thickness: 14}
holds:
  - {number: 1, kind: ore, length: 12, hatch_length: 6, homogeneous: 1000, alternate: 1600}
  - {number: 2, kind: empty, length: 12, hatch_length: 6, homogeneous: 1000}
  - {number: 3, kind: ore, length: 12, hatch_length: 6, homogeneous: 1000, alternate: 1600}
  - {number: 4, kind: ballast, length: 12, hatch_length: 6, homogeneous: 1000}
  - {number: 5, kind: ore, length: 12, hatch_length: 6, homogeneous: 1000, alternate: 1600}
tanks:
  - {name: bottom ballast, zones: [double bottom, hopper]}
  - {name: topside ballast, zones: [topside]}
  - {name: fuel, kind: fuel, inside: [1, 0.5], holds: [3]}
