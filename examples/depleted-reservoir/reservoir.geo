// A reservoir 225 m thick that the vertical fault x = 0 offsets by 75 m, in a slice one prism thick. y points up.
// gmsh -3 reservoir.geo -o reservoir.msh      (add -setnumber h 5 for finer corners)
SetFactory("OpenCASCADE");
DefineConstant[ h = 20 ];
a = 75; b = 150; wide = 6000; high = 4500; thickness = 100; e = 1e-2;

Rectangle(1) = {-wide, -high, 0, wide, 2 * high};
Rectangle(2) = {0, -high, 0, wide, 2 * high};
Rectangle(3) = {-wide, -b, 0, wide, a + b};
Rectangle(4) = {0, -a, 0, wide, a + b};
BooleanFragments{ Surface{1:4}; Delete; }{}
Extrude{0, 0, thickness}{ Surface{:}; Layers{1}; Recombine; }

X = wide + e; Y = high + e; Z = thickness + e;
reservoir[] = Volume In BoundingBox{-X, -b - e, -e, X, b + e, Z};
burden[] = Volume{:};
burden[] -= reservoir[];
middle[] = Surface In BoundingBox{-e, -a - e, -e, e, a + e, Z};
outer[] = Surface In BoundingBox{-e, -Y, -e, e, Y, Z};
outer[] -= middle[];
top[] = Surface In BoundingBox{-X, high - e, -e, X, Y, Z};
rollers[] = Abs(CombinedBoundary{ Volume{:}; });
rollers[] -= top[];
Physical Volume("reservoir") = reservoir[];
Physical Volume("burden") = burden[];
Physical Surface("fault_middle") = middle[];
Physical Surface("fault_outer") = outer[];
Physical Surface("top") = top[];
Physical Surface("rollers") = rollers[];

// Cells have the size h where the reservoir's corners touch the fault, and grow with the distance from there.
Field[1] = Distance;
Field[1].PointsList = {Point In BoundingBox{-e, -b - e, -e, e, b + e, e}};
Field[2] = MathEval;
Field[2].F = Sprintf("%g + 0.45 * F1", h);
Background Field = 2;
Mesh.MeshSizeExtendFromBoundary = 0;
