# Toothed belts of neoprene with glass cords. Lengths are mm.
sources:
  # Also the height and the tooth, from its figure 19.
  working_tension: SDP/SI, Handbook of Timing Belts and Pulleys (D265), section 7, table 3
  # At 45 grooves, for one width, as a public parts catalogue converts it from pounds.
  highest_tension: Gates, Light Power and Precision Drive Design Manual, table 6
  installation_tension: Gates Unitta Asia, U-550 sonic tension meter manual, section 10
  # pitch_line: Transbelting's table after ISO 13050 for HTD; for GT2, the maker_cheatsheet's summary of SDP/SI.
  # Belts: dealers' lists, as public parts lists quote them. Their makers list many more.
profiles:
  GT2:
    also: [2GT, GT2-2M, GT2-2, 2MGT, 2MR]
    pitch: 2
    height: 1.52
    tooth: 0.76
    pitch_line: 0.254
    working_n_per_inch: 111
    highest_n: {6: 173}
    installation_n: {6: 15.8, 9: 25.2}   # in each span, by the belt's width
    dealer: McMaster-Carr
    teeth: [50, 56, 62, 63, 67, 68, 70, 76, 79, 80, 82, 86, 90, 93, 96, 100, 101, 106, 110, 116, 118, 120, 125, 126,
            129, 140, 150, 160, 166, 175, 185, 190, 200, 210, 228, 244, 252, 264, 276, 288, 300, 320, 348, 372, 424, 582]
  GT2-3M:
    also: [3GT, GT2-3, 3MGT, 3MR]
    pitch: 3
    height: 2.41
    tooth: 1.14
    pitch_line: 0.381
    working_n_per_inch: 507
    highest_n: {15: 734}
    installation_n: {6: 29, 9: 44, 15: 74}
    dealer: McMaster-Carr
    teeth: [33, 41, 55, 60, 61, 63, 67, 73, 75, 80, 81, 85, 89, 94, 97, 100, 113, 116, 119, 120, 125, 131, 138, 140,
            150, 158, 160, 161, 168, 179, 184, 188, 200, 210, 228, 245, 280, 315, 350, 360]
  HTD-3M:
    also: [3M, HTD-3]
    pitch: 3
    height: 2.41
    tooth: 1.22
    pitch_line: 0.381
    working_n_per_inch: 285
    highest_n: {15: 734}   # that of GT2-3M, the stronger belt of this pitch
    installation_n: {6: 29, 9: 44, 15: 74}
    dealer: V-Belt Guys
    teeth: [100, 105, 125, 135, 140, 155, 160, 170, 175, 190, 205]
  HTD-5M:
    also: [5M, HTD-5]
    pitch: 5
    height: 3.81
    tooth: 2.08
    pitch_line: 0.572
    working_n_per_inch: 454
    highest_n: {25: 921}
    installation_n: {9: 55, 15: 96, 25: 178}
    dealer: WestCoast Products and V-Belt Guys
    teeth: [45, 55, 60, 70, 75, 80, 85, 90, 100, 104, 110, 120, 130, 140, 150, 160, 170, 180, 200, 225, 250]
