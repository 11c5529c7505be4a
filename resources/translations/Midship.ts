<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en">
  <context>
    <name>Midship</name>
    <message>
      <source>"{name}" cannot be split.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is not a sketch.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is not a strake.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is not part of a ship.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{name}" is {width:.3f} m wide. The distance is from its end at [{y:g}, {z:g}].</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"{ship}" was saved by a newer Midship. Update Midship to work on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(0.365 + 0.194 Cp) L</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>-0.18</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>-0.2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 leaves it out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.22</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.24</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.25</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.45 Tsc, and no more than Tbs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.5 Tsc, and no more than Tbd</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.55</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.57 × depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.6</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.6 × depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.65 Tsc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.65 × the hold's length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.67</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.77</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.8</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.85</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.85 t/m³ × capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.88</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.9</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0.9 asin[(0.45 + 0.1 L/B)(0.54 − L/1270)]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1, marked as unconfirmed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.025 for ballast, 1.0 for fuel, 0.9 for cargo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.05</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.21</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.38</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.55</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.75</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1.8 Mh if ore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>100.3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>130</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>190</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2.5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2.8</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>2000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>26</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>3</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>4.5</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>40</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>50</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>960</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A * marks a recalled rule value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A HydroStar .rao file, or a table as for `midship spectral`</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A bulk carrier's loading conditions and wave loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A bulk carrier's primary members</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A case that is switched off is off for every hold, and is reported as not run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A frame's bracket, and one behind its toe, run on to the slope's next longitudinal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A list for each station, with a value for each waterline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A loading condition of the rule's fatigue check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A run is under way in this document. Wait for it, or cancel it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A ship cannot do without "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A sketch holds one half, and this ship has strakes on one side only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A stiffener on plating of another steel: a curve for each steel, or one with an equivalent yield stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tanker's hopper knuckle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A tanker's loads and longitudinals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above the baseline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Access opening in a plate web, with semicircular ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Access opening in each bay of a girder or stringer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Actual still-water moment Ma at mid-hold in alternate loading, hogging positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Actual still-water moment Ma at mid-hold in block loading, hogging positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Actual still-water moment Ma at mid-hold in slack loading, hogging positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Actual still-water moment Ma at mid-hold in the deepest ballast condition, hogging positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a fine mesh at its corner {:.2f}, {:.2f}, {:.2f} m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a fine mesh place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a local model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a local model of a connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a part to the ship. The Delete key removes the selected one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a spectral analysis to the fatigue part. This is a key of the ship.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add bulkhead…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add cargo to the load case…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add hull girder bending to the stresses and deflections that are shown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add load case…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add longitudinals to the strake…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add ship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add strake…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add tank…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add to ship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add web…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add {item}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Along the strake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Alternate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Alternate moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Alternatives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>And {count} more, under Not run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle between web and flange</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle of repose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any of its tanks has a wash bulkhead, at the middle web frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>App. C 1.4.4.11</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Apply, and drop my edits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Approved density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arm length of a bracket at the flat bar's toe, as thick as the bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Arm length of the bracket at a vertical web's foot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assess</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Assumed: {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At bulkhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At mid-length of the holds that have one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Attachment length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Balancing forces: Lines C</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast far side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast holds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast holds that are full</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast is exchanged by flow-through (SDA 4.7)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast or fuel, up to {peak:.0f} kN/m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast sea</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ballast, fuel and cargo tanks; other cells are void</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bays</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beams</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bend radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bilge keels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block coeff.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block coefficient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block coefficient at the scantling draught</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block coefficient at this draught</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Block moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bottom modulus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bow pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bracket</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bracket length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bracket thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Breadth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Browse…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buckling stiffener</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buckling stiffeners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Buckling utilisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bulker, double side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bulker, single side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bulkhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bulkhead stringer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bulkheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By how much the brackets at its two ends together shorten a span (CSR-BC Ch 8 Sec 4 Fig 2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSR-BC Ch 4 Sec 2 Table 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSR-BC Ch 4 Sec 3 [2.2.2]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSR-OT Table 7.3.1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>C_WH + T_LC/T_S in case R1 (CSR-BC Ch 4 Sec 4 Table 3)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>C_WV + T_LC/T_S in case P1 (CSR-BC Ch 4 Sec 4 Table 3)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>C_ZH over T_LC/T_S in case H1 (CSR-BC Ch 4 Sec 4 Table 3)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cargo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cargo density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cargo of a slack hold, for case Slk.1; 0 if empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cargo, up to {peak:.0f} kN/m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Catalogue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centre of buoyancy of an estimated hull at Tsc, from the aft end of the rule length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centre x</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Centre z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Changes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check it by the simplified factor, without a local model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check the hull girder alone, which takes seconds and needs neither gmsh nor CalculiX</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checks that block a pass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the program</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Class notation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click a dot, or select a check, to see it worked out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click an element to see what it is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click an element, or select a check, to see it worked out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coaming</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Collars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Colour by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comments whose lines are gone were moved to the end of the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compartment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compartments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Component</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Conditions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connection constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connection factors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connections that replace this one in places; where several apply, the last one does</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Continuous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the section into a sketch, to reshape it there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corner constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corner radius of the opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corners that replace this one at some hatches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corrected GM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correction base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correction slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corrosion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corrosion additions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Corrugation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross deck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross tie</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross ties</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Curved efficiency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cut out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Damage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Damage constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Damage {damage}, life {life} years of {design:g}: {outcome}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decides which load cases take their moment Ma from it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deck between the hatches</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deck modulus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deep webs in the cargo tanks, at every floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deepest ballast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deepest ballast draught Tbd</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflection × {scale:.0f}, peak {peak:.1f} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delete from ship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Densities of heavier cargoes, for each of which the filling limit is given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density of heavy cargo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density of the contents; of cargo, that in homogeneous full load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth between the flanges' mid-planes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth of its web, which lies in the plane of the web frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth of the web from the bulkhead to the face plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth of the web from the plating to the face plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth of the web from the plating to the opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design draught at full load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design draughts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Design life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Designs that must be as good as this one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Details</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diaphragm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diaphragms, one in line with each girder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direct stress σ1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direct stress σ2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Discard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Displacement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance a</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance b</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance of the first one from the strake's `from` end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draught</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draught Ta of case Slk.1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draught Tsc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draught amidships</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draught in normal ballast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draught, m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draughts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw and export the starboard side too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawings that the description was taken from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dry cargo; holds not named are empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each click goes to the next of these elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edge clearance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edge restraint c of bulb flats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edge restraint c of flat bars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edge restraint c of floors and girders (SDA 6.8)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edge restraint c of tees and angles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit scantlings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit ship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit the ship in the tree or in the scantling table, then press Assess.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit the ship in the tree or in the scantling table. Look over its load cases and mesh, then choose the holds and press Assess.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Edit thicknesses, grades and longitudinals beside a drawing of the section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective bending span (Fig. C.1.5)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective breadth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effective share of the face plate where it is curved (SDA Fig. 2.2.7)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elements</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ellipse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty tanks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End connections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End connections of a bulk carrier's longitudinals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End connections of the longitudinals; a later one replaces an earlier one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End connections to assess on local models too</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Envelope of all cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every kind of hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Everything can be changed later in the property editor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exponent in C_NE and C_NI, near a moving surface (CSR-BC Ch 8 Sec 4 [2.3.3], [2.3.4])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exponent of the mean stress factor (CSR-BC Ch 8 Sec 2 [2.3.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export STEP</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export STEP…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FAIL, in {count} of the members</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FAILS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face plate of the hatch end beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face plate on each edge, as a flat bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face plate round the opening, as a flat bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Face plate, as a flat bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor f on vertical surfaces (SDA 7.3)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor of l0/b0 in that φ (CSR-BC Ch 5 Sec 1 [2.2.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor of the minimum inertia (CSR-BC Ch 5 Sec 1 [4.4.1])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor of the minimum modulus (CSR-BC Ch 5 Sec 1 [4.2.1])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor on S_e2 in ballast (CSR-OT App. C 2.4.2.7)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor on S_ix in S_i (CSR-OT App. B 4.5.2.4)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor on S_iy in S_i (CSR-OT App. B 4.5.2.4)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor on S_iz in S_i (CSR-OT App. B 4.5.2.4)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factor on the sea's stress in ballast (CSR-OT App. C 2.4.2.7)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Factors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fatigue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fatigue by the rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fatigue condition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fatigue details</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fatigue loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Faulty mesh: it cannot be assessed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File of a scatter diagram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File with the hull's table of offsets, as CSV or xlsx</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Filling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fine mesh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fine mesh models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First term of φ in ΔQc (CSR-BC Ch 5 Sec 1 [2.2.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flange</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flooded wave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floor spaces that it covers on each side of a stool</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floor spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floors and transverse webs, one or more for each zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flow through</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Follows the length until you change it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a sea pressure, its point [y to port, z] on the shell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Format</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Forward of the aft end of the rule length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frame spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frame spacing in the holds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From load to damage, with the shares</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the aft end of the rule length to the aft end of the last hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the attachment's face to the edge of a bulb's or angle's flange</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the end of the bending span to hot spot A (Fig. C.1.5)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From the end of the bending span to hot spot B (Fig. C.1.5)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {low:.10g} to {high:.10g} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fuel tanks are heated, which adds to plating between them and ballast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Full</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Full breadth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Full load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Full load at the design draught</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Further places; each takes the hold model's nearest node</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Further places; each takes the nearest such detail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generate load cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Generate the rule load cases for the notation, and show them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Girder constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grade, by yield stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest density approved for a full tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest effective breadth of plating over spacing (CSR-BC Ch 8 Sec 4 [2.3.3])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest effective share of the plating at a span's end (CSR-OT Sec 4/2.3.3.2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Greatest service speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Groups hidden: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Half breadths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Harbour sagging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Harbour wave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hash of the ship that was run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hatch coaming, on the deck's inboard edge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hatch corners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hatch end beam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hatch length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Have the next run of this hold assess this connection by FE too</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heaped ore; density and surface can be changed in the tree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heated fuel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heave in h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heave in r</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heavy densities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height above base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height above the deck at the hatch side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height from the inner bottom, or down from the deck at the hatch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of its axis above base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of its centre of gravity above base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of that part as a share of the span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the overflow above base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights above base, rising</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest utilisation {worst}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hogging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hold frames of a single side, one at every frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hold in the middle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hold models and their load cases are for bulk carriers. Press Assess.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hold {hold}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hold {hold}, draught {draught:.2f} m, {sea}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hold {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hold {number} ({kind})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holds in way of which it lies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holds in way of which the tank is so filled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Holds start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Homogeneous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hopper knuckle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal in r</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal stiffener along the top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal stiffeners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal stringers across each cargo tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hot spot constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hot spot detail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hot spot offset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hot spots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far it carries the inner bottom on along the hopper web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far it reaches along the girder, each side of the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far it reaches from the knuckle, and fore and aft of the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How hull girder bending enters the check (CSR-BC Ch 8 Sec 3); the other way is shown beside it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many places of each detail get a model in each hold; each is the worst that is built in its way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many there are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many there are in each panel, evenly spaced from web to web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hull</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hull from solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hull girder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hull girder bending</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hull girder strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hull girder, net</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hull, lightship and loading conditions, for the still-water loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ID 1 of Table C.1.7, without brackets or upgrade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If it is installed, give its path under Edit &gt; Preferences &gt; Midship.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a run of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In an outer half hold, which only its own model judges</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inertia</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Insert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inserts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inserts may be added near the stools and at hot spots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inserts, grinding and further places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install CalculiX (on Debian 12 or Ubuntu: apt install calculix-ccx; on Debian 13, ./run extras in a clone of Midship unpacks it as .venv/calculix/bin/ccx; otherwise from calculix.de).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install Python 3.10 or later with NumPy, SciPy and PyYAML.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install gmsh (on Debian or Ubuntu: apt install gmsh; otherwise from gmsh.info).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Internal name of the ship's object</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It can be left out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has a horizontal gusset or a longitudinal rib (simplified factor)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has transverse ribs (simplified factor)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is built the other way round, with the rule's point `a` forward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its ID in CSR-OT Table C.1.7</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its aft end, from the aft end of the rule length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its centre of gravity above base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its centre of gravity, from the aft end of the rule length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its fore end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its height above base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its load transfer functions: both moments, all six motions and the sea pressure round the section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its name in a table that has several</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its name in the rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its number, counted from the strake's `from` end as in the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its revision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its support</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its weld toes are ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K1 of a knuckle bent to 4 t or less (CSR-BC Ch 7 Sec 4 Table 2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K1 of a knuckle bent to 8 t or more (CSR-BC Ch 7 Sec 4 Table 2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K1 tight bend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K1 wide bend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K3 of a knuckle bent to 4 t or less (CSR-BC Ch 7 Sec 4 Table 2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K3 of a knuckle bent to 8 t or more (CSR-BC Ch 7 Sec 4 Table 2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K3 tight bend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K3 wide bend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K_d from an FE analysis of your own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K_dF and K_dA, on the stress from relative displacement; needed at bulkheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K_gh, on the hull girder stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>K_gl, on the stress from pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep as a draft, to finish in the tree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep edits that leave the ship unfinished, for a change that takes several steps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kinds of plane transverse bulkhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Kinds of transverse bulkhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Knee stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known values of the standard loading conditions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Knuckle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Knuckle alternative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Knuckle constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Knuckle insert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lambda oblique</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lambda square</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Large bracket</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lateral</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lateral pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lcb</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leading factor of P_1 (CSR-OT Sec 7/3.5.2.1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leading factor of P_2 (CSR-OT Sec 7/3.5.2.1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least mean factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least mean stress factor (CSR-BC Ch 8 Sec 2 [2.3.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least profile of a stiffener, frame or face plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least thickness of a plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Least thickness of the welded plates, over the panels that meet at the hot spot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave a path empty to use the program in FreeCAD's FEM settings, in its bundle or on PATH.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length between the bulkheads' mid-planes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length of each end bracket along the frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length of the hatch opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Length of the weld along the flange, with soft toes and without deducting a scallop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life in
years</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Life, years</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lightship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lightship lcg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lightship vcg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load cases of your own (SDA 4.3)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loaded mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loading condition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loading conditions of your own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loading conditions with loads or damping of their own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local models of the hopper knuckle, the lower stools and the places that you picked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local plates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Local plates at every web frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Locked</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitudinal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitudinal plating of one half of the section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitudinal rib</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitudinal share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitudinals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitudinals, primary members and hatch corners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower stool</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower the narrow-band damage by Wirsching's factor for the bandwidth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Main dimensions and framing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Major radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Major radius of an ellipse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make a complete bulk carrier or tanker from its main dimensions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Make strakes from the lines and arcs of the selected sketch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes it a ring web round one large opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manhole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass in the whole hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass of the empty ship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mass, spread evenly between its ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mblk, given for both holds of a block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean exponent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean over range of a detail that yields both ways (CSR-BC Ch 8 Sec 2 [2.3.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean stress factor in ballast (CSR-OT App. C 2.4.2.8)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean stress factor in full load (CSR-OT App. C 2.4.2.8)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Member</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Members</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Members may take steel as strong as this</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Members that may become lighter than they are given, with what the local rules ask of them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Members that stay as they are; the name of a strake, web or bulkhead locks all its parts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mesh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mesh quality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mesh test</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mesh the holds chosen in the Midship panel, and check the mesh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mesh: not assessed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metacentric height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mfull</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mh, the cargo in homogeneous loading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mhd; a ballast hold that has it is an ore hold too</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Midship analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Midship failed on it: {error!r}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Midship lacks a Python package.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Midship modelling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Midship stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum inertia</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum modulus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimums</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mirrored</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mixed steels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model both sides in Mesh and Assess. An unsymmetrical ship always has both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model the cargo region of a bulk carrier or tanker, and assess its strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moment at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most added</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most that is added to a plate's thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moulded breadth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moulded depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Moving the end of a strake moves the ends that are joined to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mss + 0.6 × the sagging wave moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>NOT CHECKED: no criterion applies to this element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name of a tank or compartment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name of the loading condition whose still-water moments apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name of the longitudinal's strake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name of the member, as in the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name of the ship or design</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name used in the results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name; there is one such tank in way of each of its holds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names of load cases to leave out; the report says so</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names of tanks that are empty, against the standard pattern</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names of the strakes whose longitudinals have it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names of the tanks that are full</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Near stools</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neutral axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New ship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New ship…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No changes: {verdict}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No load case can be shown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No web browser could be started. The report is {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No {kind} criterion applies here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Normal ballast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not run:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Notation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number in CSR-BC Ch 8 Sec 4 Tables 1 and 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number of the hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number, counted from forward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Numbers of the holds whose models it is for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of a welded knuckle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of dry cargo: 35 for iron ore, 25 for cement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the models: `net75` with net50 near the knuckle, or `net50` throughout with f_model = 0.95</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Offsets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One end: distance from the centreline, height above base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One set of longitudinals, or a list of sets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the worst of each member and kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open ship file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open ship file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Opening</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Openings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Or the actual still-water moment at each transverse bulkhead, from aft to forward, hogging positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ore density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Other plating, without manholes, under and beside the stools</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overflow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overrides of unconfirmed rule constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Owner's extra: a higher cargo density for the longitudinals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PASS, in the checks that ran</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs of holds that it divides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Panels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Panels along the hull in computed loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parcel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Particulars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Peak over R_eH from which condition 1 yields both ways (CSR-BC Ch 8 Sec 2 [2.3.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Peak over range at shakedown in condition 1 (CSR-BC Ch 8 Sec 2 [2.3.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Peak over range at shakedown in the other conditions (CSR-BC Ch 8 Sec 2 [2.3.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Peak {value}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Permeability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Permissible at sea, Msh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Permissible at sea, Mss (magnitude)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Permissible in harbour (magnitude)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Permissible still-water bending moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Permissible still-water shear force at sea, of either sign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick a strake in the drawing or the table, and type. Profiles: {examples}; empty for none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick any longitudinal, hot spot or hatch corner, and see it from load to damage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picked connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picked place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks the web nearest to this distance from the aft end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pitch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pitch angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Places</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Places of the sections, from the aft end of the rule length, rising</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane bulkhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plane bulkheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plans</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plate that carries the corrugation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plating below the lowest stringer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plating of the lowest part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points in further cells that it fills</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points in single cells of that zone, where this web replaces the general one</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points in the cargo cells that have it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure hf</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure p</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure r</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probability of exceedance of the long-term amplitudes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profile of added buckling stiffeners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profile, a tee or an angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profile, of the plate's grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Profile; it divides the panels for buckling, and is given no load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Programs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Propose the least added steel that passes the parts and holds chosen in the Midship panel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Put a seam in the selected strake; its longitudinals stay where they are</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radius of a bent knuckle, which only the simplified factor covers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radius of a bent knuckle, with the girder under the bend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radius of a curved strake, which bulges outboard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Radius of a round corner, or the minor radius of an ellipse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Range factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Re-solves after which the lightest ship that has passed is taken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read a ship file, or one of the examples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rec34 revision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recalled: {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remarks for the report, such as sources and assumptions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Required</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual stress of a stiffener's end over R_eH (CSR-BC Ch 8 Sec 2 [2.3.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restraint bulb</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restraint flanged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restraint flat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restraint girder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rests on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results (stale)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results or ship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reversal limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reversal mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reversed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Revision of IACS Rec. 34 that gives the spectrum, the spreading and the North Atlantic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Role</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roll angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roll angle θ of case Bal.4</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roll damping</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roll radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roll radius of gyration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rule length</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rule load cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rule sets to assess the ship by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rule wave moment to add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rules</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run the parts and holds chosen in the Midship panel, and write the report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run this case. The report lists one that is off as not run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SDA's fine meshes are for bulk carriers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SET APART, not judged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STALE</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STALE: no verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STALE: the ship has been changed since this report was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STALE: the ship has changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STALE: the ship has changed since these results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STALE: the ship has changed since this run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STALE: {label}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>STEP files (*.step *.stp)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sagging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save ship file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save ship file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scantling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scantling draught Tsc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scantlings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scantlings…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scarfing bracket</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scatter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sea, up to {peak:.0f} kN/m²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search solves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Second pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section from sketch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Section from sketch…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shakedown compression</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shakedown tension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shallowest ballast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shallowest draught with the ballast hold full, Tbs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape of the surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of its area that is open, in holes spread over it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of its volume that can flood; 0 for steel products</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of its volume that is filled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the wave loads in harbour (CSR-BC Ch 4 Sec 3 [3.1.3])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of the wave loads when flooded (CSR-BC Ch 4 Sec 3 [3.1.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear and each member's own stress are not among these. Hull girder checks them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear force</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear route</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear stress from the shear flow, or from the rule's shares of the sides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shear stress τ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shelf</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ship files (*.yaml *.yml)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Short stiffeners across the strake, from one longitudinal to the next</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shoulder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show in 3D</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show the plots of the hull girder and of fatigue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show the report of the last assessment in the web browser</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side of the ship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Side of the ship; anything but `both` makes the model full breadth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simplified</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size across the web's depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Size along the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sizing choices</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sketch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sketch from section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skipped cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slack</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slack draught</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slack moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sloping</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Slots for longitudinals that have no collars; each is taken as no smaller than its longitudinal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sniped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sniped ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sniped ends (SDA Table 2.2.1); none where there is pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Soft toe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing along the strake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing of floors and web frames, two frames or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spacing, a multiple of the floor spacing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Span</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Span reduction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Special corner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectral</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectral condition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spectral fatigue analysis, which runs only if this is given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Speed in a seaway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Split strake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Split the strake…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard conditions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Starting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel grade of the corner's plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steel: {before:.3f} t/m before, {after:.3f} t/m after ({share:+.1%}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffened side</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffeners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffeners across the web's depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffeners and longitudinals may be added, or set closer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffeners where it is tight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stiffness of the end springs over E A/l (CSR-OT App. B 2.6.2.1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Still water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Still water moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Still water moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Still-water loads, modulus, shear, ultimate strength and hold mass curves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Still-water moment in the midship holds, hogging positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Still-water moment, hogging positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stool</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop meshing, assessing or strengthening. Earlier results are kept.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strakes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strakes whose longitudinals have it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strengthen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Strengthen: {document}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stress and buckling in the hold models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stress range at the knee of the S-N curve (CSR-BC Ch 8 Sec 2 [3.3.1])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stress utilisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stringers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Structural role, which selects the criteria</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Struts across the cargo tanks, at every floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Supported: {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Supports: ends and Points E</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Surface exponent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch load case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch spectral analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch the 3D view between the results and the ship's shapes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switched off: this case is not run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Symmetry at the centre plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table with a column `profile`, in place of Midship's own catalogue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take the hull's offsets, for the still-water and wave loads, from the selected solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tank ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanker</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanker condition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanker connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanker constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanker fatigue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanker knuckle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanker, one bulkhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanker, two bulkheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanks and compartments; those not named are empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanks and stores outside the cargo area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tanks at {hold}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is not the top object of a ship.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The 0.3 in M_wv-h (CSR-OT Sec 7/3.4.2.1)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The 50 in the roll angle (CSR-OT Sec 7/3.2.2.2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The 960 in the pitch angle (CSR-OT Sec 7/3.2.3.2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bracket that continues the inner bottom into the hopper tank (Fig. C.2.2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cargo can be heated, which raises the corrosion additions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cargo holds; in a tanker, the lengths between transverse bulkheads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cells that it fills; in the double bottom it is a floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The changes did not fit the file's layout, so it was written afresh.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The detail; what follows holds wherever the hold has it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The divisor of L in M_WH (CSR-BC Ch 4 Sec 3 [3])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The document holds no mesh. Run Mesh first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The document holds no results. Run Assess first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The document holds no ship. Make one with New Ship, or open a ship file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The document holds several ships. Select one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The draft is not a whole ship yet:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The draught, in the rules' terms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The edit was refused, and the ship is as it was.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The factor from the stress amplitude of the rule's background document to the range (CSR-BC Ch 8 Sec 5 [2.1.1])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The factor on (V/C_B)^¼/L in the pitch angle (CSR-BC Ch 4 Sec 2 [2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The factor on the wave term of the sea pressure in R (CSR-BC Ch 4 Sec 5 [1])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file held something else, which is kept as {file}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first term of (0.3 + L/2000) in M_WH (CSR-BC Ch 4 Sec 3 [3])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flat bar that stands on the face plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hold in the middle of the model on which it runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hold in the middle of the model, for Mesh, Assess and Strengthen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hold or tank whose longitudinals are analysed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hold that the connection is in way of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The holds whose hatches have it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hull must be a solid or a shell that is no part of the ship.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hull now has the offsets of "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The hull's offsets, in place of a file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inner bottom and hopper have a continuous wood ceiling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The kind of hold, or pair of holds, that it loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The knuckle of inner bottom and hopper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The leading factor of M_WT1 (CSR-BC Ch 4 Sec 3 [3])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The leading factor of M_WT2 (CSR-BC Ch 4 Sec 3 [3])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The leading factor of the sea pressure in H and F (CSR-BC Ch 4 Sec 5 [1])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The leading factor of the sea pressure in P (CSR-BC Ch 4 Sec 5 [1])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The other end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The parts that ran, and the hold in the middle of each model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The path of {name} is "{path}", which is not a program that can be run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plate that it is let into</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plating that it supports</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The program {name} was not found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results are stale: the ship has changed since. Assess again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The run was cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same for the floors, webs, girders, diaphragms and brackets that meet there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The saved run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ship as it is has no load case "{name}" here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ship has been edited since Strengthen began, and this proposal knows nothing of that. To keep your edits, discard it and strengthen again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ship has changed since Strengthen began. Undo that, or strengthen again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ship has changed since these results. Assess again, or undo the change.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ship has changed since this run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ship of these load cases is gone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ship stays a draft until this is put right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ship that was sized has been deleted, or its document closed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The side of the web that the flat bar is on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The side that has the stiffeners and stringers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The slot of ID 32: `improved` is to Fig. C.1.11, `equivalent` is shown to be as good by a study of your own</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The spectral analysis has settings of its own. To drop them, delete it in the tree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standard condition that these values from the loading manual belong to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stool sides in line with which the tanks are plated over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The supports that have it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table that defines it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The toes of the weld between hopper and inner bottom are ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The vertical corrugations, with a flange centred on the centreline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wave at the hull</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The web in line with the stool sides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The welds have deep or full penetration and ground toes, but for frame ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The whole lightship in parts, in place of the three keys above</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Then start FreeCAD again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Then try to take back each change by one step, with a re-solve for each</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no "{name}" here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no element {element} in this model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no load case "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no plot with "{title}" in its title.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no room for another hold, so the aftmost one is halved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These results have no fatigue details. Assess with Fatigue ticked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These results have no plots. Assess the hull girder or fatigue.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>They stop at each web, so they divide the plating but carry no hull girder load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness as built</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness as built, without owner's extra</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness of a soft-toed bracket in the cargo tank, out to the first longitudinals (Fig. C.2.3)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness of its plating as built</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thickness of the end brackets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This deletes a part of a ship. Delete the whole ship in the tree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This element has no check of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This needs FreeCAD's window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This replaces the results ({covered}) with those of the hull girder alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thorough</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Title or number of the drawing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To port of the centreline</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Top</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Torsion 1</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Torsion 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transverse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transverse beams, one at every frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transverse rib</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transverse share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transverses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tsc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tsc with cargo, else normal or deepest ballast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type of ship; a tanker has a double hull</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Types 2 to 8: the bracket's size d is 1.5 dw or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ultimate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ultimate hogging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ultimate sagging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ultimate strength</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unconfirmed constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unconfirmed constants of a bulk carrier's damage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unconfirmed constants of the hull girder checks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unconfirmed constants of the wave loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upper stool</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Util.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Utilisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vcg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Version</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Version of the ship file format</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical in p</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical stiffeners</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical stiffeners on the sides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Viscous roll damping in computed loads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Viscous roll damping in it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Von Mises stress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warnings: {count}, under Not run.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wash bulkhead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Waterlines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wave load constants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wave moment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wave pressure on the hull</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Web insert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Web of the hatch end beam, as deep as the hatch girder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Web stiffener</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Webs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weld toe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What `midship size` may change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is in that hold or pair</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is in the other holds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is wrong with the draft, or why the last edit was refused.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What to install…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>When, and by which version of Midship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where along the ship M_WT is taken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where in each hold they have it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where it is allowed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether K_gh has the deck strip's breadth b once or twice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether a spectral damage over 1 fails the ship, besides the rule's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether an ellipse's verdict takes the rule's K_gh, or the much higher one of a fit to FE models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether its sign is opposite to Midship's: hogging, starboard in tension, x forward, y to port, z up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether sea states count by their stress cycles or by their time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether the ship has bilge keels, which lessen its roll</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether the side coamings run on past the hatch ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether the slots for longitudinals have collars; if not, they are `slots` or of the longitudinals' size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether the standard loading conditions are generated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whether this is a mesh or results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which sides slope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which transfer function it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whole section, gross</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width at the inner bottom or deck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Width of a flange</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wirsching</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With these changes: {verdict}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wood ceiling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the ship file, with the comments that it had</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the surfaces of the steel to a STEP file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Y</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your own factors in place of a type, for both sides of the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zones that it fills, less the cells that other tanks name by points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>`2b`, marked as unconfirmed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>`ore`: loaded in alternate loading (BC-A); `ballast`: can be filled with ballast; `empty`: any other</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>`peak`, marked as unconfirmed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a twentieth of the hatch's breadth, marked as unconfirmed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>about {minutes} min left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>about {seconds} s left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>aft, port</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all that the section allows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>and fatigue checks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as for all hot spots</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as it is worse than the standard detail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as many as fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as the cross deck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as the rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as the stool's sides</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as the stool's sides, unstiffened</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as the web</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as the web's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>assumed, unless `slots` are given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at a frame's end, as CSR-BC requires</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at every floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>by the IACS formula for curved face plates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>computed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>depth + 0.76 m</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>elements of {size:.0f} mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>empty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>envelope of {count} cases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>estimated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>estimated from the particulars</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>estimated: aft peak, engine room fuel, stores, fore peak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>every cargo cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>every kind of hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>every rule set that covers the ship's type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>f_V of P_1 at the fore end (CSR-OT Sec 7/3.5.2.3)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fatigue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fine mesh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>forward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the loading conditions, or the permissible moment if there is none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the permissible moments, by CSR-BC Ch 8 Sec 3 [3.2.2]</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>full breadth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>give `factors`</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>half breadth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hogging on a crest, sagging in a trough</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>holds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hull girder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hull girder, fine mesh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>it is welded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kept out of the verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>k·σ1,ALL at the ends (CSR-BC Ch 5 Sec 1 [3.1.1])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>k·σ1,ALL within 0.4 L (CSR-BC Ch 5 Sec 1 [3.1.1])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>local loads alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mid-hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>more than 150 mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>neutral axis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no bracket</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no criterion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no finding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no insert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>none: local loads alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not assessed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nothing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ore_density, with which flooding lets in the most water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>passes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>port</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>s (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>scantling draught</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>set apart: not judged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sketch "{name}", edge {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sketch "{name}": has no lines or arcs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>span / 8</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>starboard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>still water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>t (mm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tan²(45° − ψ/2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>that at Tsc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>that of the files, or 0.75 × the service speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>that of the standard detail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>that of the strake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>that of the whole analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the North Atlantic of IACS Rec. 34</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the cargo tank model has none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the corner is round</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the corrugation's depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the greater of Mh and 1 t/m³ × capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the holds end 0.05 L from the fore end</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the inner bottom's at the knuckle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the lesser of 15 t and 200 mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the name of the load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the one amidships</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the set is centred on the strake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the spacing of the webs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the weaker of the deck and the cross deck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the web's + 2 mm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the widest of the longitudinals next to it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this hold alone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>those of `loading_condition`, or for each detail the worse of the permissible moments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>those of the standard detail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>those of the type</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>three frames</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>to where the plates' faces meet, with nothing for the weld</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>told from the holds' contents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>toward the middle of the hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>warning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wave {wave}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>welded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wherever no other is named</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>with hull girder bending</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x of the centreline point that those motions are of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x_f, from the end of the span to the hot spot; the less of the two sides'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x_wt: from the intersection of the plates' mid-planes to the weld toe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{case} (off)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{clause}, case {case}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} holds of {length:g} m. The scantlings are a start: assess them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{edge}: is neither a line nor an arc of a circle. Redraw it, or make it construction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}: cannot be written: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{group}. Element {element} at x {x:.2f}, y {y:.2f}, z {z:.2f} m; {t:g} mm, σo {fy:g} MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{model}: {shells} shells, {triangles:.1%} of them triangles, and {rods} rods.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} cannot be written: {why}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{title}: least life {life} years</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{}. At x {:.2f}, y {:.2f}, z {:.2f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>λ for plates at 90° (CSR-BC Ch 7 Sec 4 [3.2.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>λ for plates at up to 75° (CSR-BC Ch 7 Sec 4 [3.2.2])</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>…and {count} more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>√L over C_ZH in case R1 (CSR-BC Ch 4 Sec 4 Table 3)</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
