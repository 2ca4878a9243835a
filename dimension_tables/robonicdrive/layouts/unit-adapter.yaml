# DSF-MC and DSG-MC. The collet is that of the AC style; its outside is not charted here.
include: [cup-unit.yaml]
roles:
  pilot_diameter: C3
  output_diameter: C4
  output_bore: C5
  output_bore_depth: C6
  flange_z: B3
  flange_thickness: B5
  pilot_length: B6
  cover_length: B4
  adapter_pilot: C2
  adapter_thread: A7
  adapter_pcd: A8
  input: collet
  hub_end_z: B1 - A5
  hub_length: A6 - A5
  hub_diameter: assumed A1 + 15
  bore: A1
  key_width: A2
  key_height: A3
