# Typical density (g/cm3) and a low-side tensile strength (MPa), for masses and thread stripping.
# They are handbook figures, not a certificate. A bare family name stands for a weak member of it.
materials:
  steel:      {family: steel,     density: 7.85, tensile: 360,  also: [S235, S235JR, SS400, Q235, A36, mild steel]}
  S355:       {family: steel,     density: 7.85, tensile: 470,  also: [S355J2, S355JR]}
  S45C:       {family: steel,     density: 7.85, tensile: 570,  also: [C45, C45E, "1045", AISI 1045, "1.0503", steel S45C]}
  42CrMo4:    {family: steel,     density: 7.85, tensile: 800,  also: ["4140", AISI 4140, SCM440, "1.7225"]}
  AISI 304:   {family: stainless, density: 7.9,  tensile: 500,  also: [stainless, stainless steel, "304", SUS304, "1.4301", "316", AISI 316]}
  GJL-250:    {family: cast-iron, density: 7.2,  tensile: 250,  also: [cast iron, EN-GJL-250, FC250]}
  6061-T6:    {family: aluminium, density: 2.7,  tensile: 260,  also: [aluminium, aluminum, "6061", EN AW-6061, aluminium 6061, aluminum 6061]}
  6082-T6:    {family: aluminium, density: 2.7,  tensile: 295,  also: ["6082", EN AW-6082]}
  7075-T6:    {family: aluminium, density: 2.81, tensile: 480,  also: ["7075", EN AW-7075]}
  Ti-6Al-4V:  {family: titanium,  density: 4.43, tensile: 895,  also: [titanium grade 5]}
  brass:      {family: brass,     density: 8.47, tensile: 360,  also: [CuZn39Pb3, C360]}
  POM:        {family: plastic,   density: 1.41, tensile: 60,   also: [acetal, POM-C]}
  PA12:       {family: plastic,   density: 1.01, tensile: 40,   also: [nylon]}
  PLA:        {family: plastic,   density: 1.24, tensile: 35,   also: []}
  PETG:       {family: plastic,   density: 1.27, tensile: 35,   also: []}
  NBR:        {family: rubber,    density: 1.25, tensile: 10,   also: [NBR 70]}
