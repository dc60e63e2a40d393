// A seeded network of 20 to 100 eight-sided discs in a cube of 500 m. Even seeds have three joint sets, and odd ones any direction.
// gmsh -3 -setnumber seed 7 network.geo
SetFactory("OpenCASCADE");
DefineConstant[ seed = 0, h = 90 ];
Box(1) = {0, 0, -500, 500, 500, 500};

// Park and Miller's generator, so that every version of Gmsh draws the same discs.
state = 12345 + 7919 * seed;
For k In {0:609}
  state = Fmod(16807 * state, 2147483647);
  u[k] = state / 2147483647;
EndFor
count = 20 + Fmod(37 * seed, 81);
strikes[] = {15, 110, 200};
dips[] = {65, 82, 52};

For k In {0:count - 1}
  r[] = u[{10 + 6*k : 15 + 6*k}];
  centre[] = {125 + 250 * r[0], 125 + 250 * r[1], -375 + 250 * r[2]};
  radius = (55 + 55 * r[3]) * Sqrt(20 / count);
  strike = (seed % 2 == 0 ? strikes[k % 3] + 30 * (r[4] - 0.5) : 360 * r[4]) * Pi / 180;
  dip = seed % 2 == 0 ? (dips[k % 3] + 20 * (r[5] - 0.5)) * Pi / 180 : Acos(r[5]);
  p = newp; l = newl;
  For j In {0:7}
    Point(p + j) = {centre[0] + radius * Cos(j * Pi / 4), centre[1] + radius * Sin(j * Pi / 4), centre[2]};
  EndFor
  For j In {0:7}
    Line(l + j) = {p + j, p + (j + 1) % 8};
  EndFor
  loop = newll; Curve Loop(loop) = {l : l + 7};
  Plane Surface(1000 + k) = {loop};
  Rotate{ {Sin(strike), Cos(strike), 0}, {centre[0], centre[1], centre[2]}, dip }{ Surface{1000 + k}; }
EndFor
BooleanFragments{ Volume{1}; Delete; }{ Surface{1000 : 999 + count}; Delete; }

e = 1e-3;
network[] = Surface In BoundingBox{1, 1, -499, 499, 499, -1};
top[] = Surface In BoundingBox{-e, -e, -e, 500 + e, 500 + e, e};
rollers[] = Surface{:};
rollers[] -= {network[], top[]};
Physical Surface("network") = network[];
Physical Surface("top") = top[];
Physical Surface("rollers") = rollers[];
Physical Volume("rock") = Volume{:};
Mesh.MeshSizeMax = h;
Mesh.MeshSizeExtendFromBoundary = 0;
