// A fracture of length 2 at 20 degrees to the x axis, in a slice that is 80 wide and one prism thick.
// gmsh -3 inclined.geo -o inclined.msh      (add -setnumber h 0.005 for finer tips)
SetFactory("OpenCASCADE");
DefineConstant[ h = 0.02 ];
far = 40; thickness = 0.2; e = 1e-4;
dx = Cos(Pi / 9); dy = Sin(Pi / 9);

// The slice is cut in two along the fracture's line. Only the middle of the cut is named, and the rest stays bonded.
Rectangle(1) = {-far, -far, 0, 2 * far, 2 * far};
along[] = {-far / dx, -1, 1, far / dx};
For k In {0:3}
  Point(11 + k) = {along[k] * dx, along[k] * dy, 0};
EndFor
Line(11) = {11, 12}; Line(12) = {12, 13}; Line(13) = {13, 14};
BooleanFragments{ Surface{1}; Delete; }{ Curve{11:13}; Delete; }
Extrude{0, 0, thickness}{ Surface{:}; Layers{1}; Recombine; }

faces[] = Surface In BoundingBox{-far - e, -far - e, -e, far + e, far + e, e};
faces[] += Surface In BoundingBox{-far - e, -far - e, thickness - e, far + e, far + e, thickness + e};
walls[] = Abs(CombinedBoundary{ Volume{:}; });
walls[] -= faces[];
Physical Surface("fracture") = Surface In BoundingBox{-2, -2, -1, 2, 2, 1};
Physical Surface("faces") = faces[];
Physical Surface("walls") = walls[];
Physical Volume("rock") = Volume{:};

// Cells have the size h at the two tips and grow with the distance from them.
Field[1] = Distance;
Field[1].PointsList = {Point In BoundingBox{-2, -2, -e, 2, 2, e}};
Field[2] = MathEval;
Field[2].F = Sprintf("%g + 0.45 * F1", h);
Background Field = 2;
Mesh.MeshSizeExtendFromBoundary = 0;
