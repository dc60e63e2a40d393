// Ten discs that cross at random in a cube of 1 km. Where they nearly touch, the cells are slivers.
// gmsh -3 network.geo && gzip -n network.msh
SetFactory("OpenCASCADE");
DefineConstant[ h = 170 ];
Box(1) = {0, 0, -1000, 1000, 1000, 1000};

// For each disc: its centre, its radius, the direction of its strike, and its dip in radians.
discs[] = {
   404,  574, -574,  263,   0.28,  0.67,  0.65,
   390,  594, -352,  228,   0.19,  0.81,  0.93,
   635,  543, -306,  200,   1.22,  1.61,  1.31,
   622,  631, -598,  274,   0.21, -0.74,  1.35,
   495,  602, -526,  217,  -0.70,  0.80,  0.81,
   347,  628, -619,  278,  -0.46, -1.18,  1.25,
   354,  571, -477,  189,   0.36,  1.16,  0.75,
   484,  542, -458,  184,  -0.73,  0.04,  0.74,
   378,  447, -329,  242,   0.95, -0.29,  1.22,
   673,  317, -357,  259,   0.75, -1.21,  0.66 };
For k In {0:9}
  d[] = discs[{7*k : 7*k + 6}];
  Disk(100 + k) = {d[0], d[1], d[2], d[3]};
  Rotate{ {d[4], d[5], 0}, {d[0], d[1], d[2]}, d[6] }{ Surface{100 + k}; }
EndFor
BooleanFragments{ Volume{1}; Delete; }{ Surface{100:109}; Delete; }

e = 1e-3;
network[] = Surface In BoundingBox{1, 1, -999, 999, 999, -1};
top[] = Surface In BoundingBox{-e, -e, -e, 1000 + e, 1000 + e, e};
rollers[] = Surface{:};
rollers[] -= {network[], top[]};
Physical Surface("network") = network[];
Physical Surface("top") = top[];
Physical Surface("rollers") = rollers[];
Physical Volume("rock") = Volume{:};
Mesh.MeshSizeMax = h;
