# The drawing sheets. Lengths are mm.
papers:  # ISO 5457, landscape; the first that holds the drawing is taken
  A3: [420, 297]
  A2: [594, 420]
  A1: [841, 594]
  A0: [1189, 841]
margins: {left: 20, others: 10}

# ISO 5455. The first is taken that draws the part at least so large.
scales:
  - {scale: "1:5", least: 140}
  - {scale: "1:2", least: 140}
  - {scale: "1:1", least: 80}
  - {scale: "2:1", least: 56}
  - {scale: "5:1", least: 0}
enlarge:  # on paper. Past 170, a part with two end views needs A1.
  - {for_steps_under: 1.1, up_to: 170}
  - {for_steps_under: 0.95, up_to: 270}

# Rows from the top; each cell is a field, its heading and its width. A row is left out where it `needs` a
# field that the sheet does not have.
title_block:
  - height: 13
    text: 4.5
    cells: [[title, Title, 110], [belongs_to, Belongs to, 70]]
  - height: 11
    text: 3
    cells: [[number, Number, 110], [revision, Revision, 30], [material, Material, 40]]
  - height: 11
    text: 3
    needs: quantity
    cells:
      - [treatment, Surface treatment, 75]
      - [hardness, Hardness, 55]
      - [mass, Mass, 25]
      - [quantity, Quantity per joint, 25]
  - height: 11
    text: 3
    cells:
      - [tolerances, General tolerances, 42]
      - [finish, Other surfaces, 28]
      - [units, Units, 18]
      - [scale, Scale, 22]
      - [paper, Sheet, 18]
      - [maker, Drawn with, 28]
      - [projection, "", 24]

machined_parts:
  tolerances: ISO 2768-mK
  finish: Ra 3.2
  notes:  # each stands only on a part that has what it is named after
    always: Positions along the axis count from the left face (0). Deburr, and break sharp edges by 0.2 at most.
    brackets: Figures in brackets are for reference.
    lead_ins: A lead-in's length is along the axis, and its angle is to the axis. Blend its edges.
    turned_in: Holes are turned into the cutting plane; their angles count from 0° towards 90°.
    blind: Depths are of the full diameter.
    pointed: Drill points are drawn at 118°. Do not drill deeper than stated.
    threads: Threads are ISO metric coarse, 6H.
    holes: Unless stated, holes lie within Ø0.2 of true position to {frame}.
    reamed: Reamed holes lie within Ø0.02 of true position to {frame}.
    keyways: Keyways are turned into the cutting plane, and are symmetrical to their diameter within 0.05.
    slit: Finish and inspect all fits and frames before cutting the slit.
    treated: Sizes and fits hold after the surface treatment.
  closing_note: Check the gear's dimensions against its vendor's drawing before machining.

gears:
  notes:
    - Letters are the marks of the vendor's size chart. Teeth and inner parts are simplified.
    - Holes are turned into the cutting plane; their angles count from 0° towards 90° in the end views.
  closing_note: This is not the vendor's drawing, which rules. Do not make parts of the gear from it.
