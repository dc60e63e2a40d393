// A round fault of radius 100 m that dips 60 degrees, in a cube of rock 2 km wide. The plane y = 0 is a mirror.
// gmsh -3 fault.geo -o fault.msh      (add -setnumber h 4 for a finer rim)
SetFactory("OpenCASCADE");
DefineConstant[ h = 8 ];

Box(1) = {-1000, 0, -1000, 2000, 1000, 2000};
Disk(20) = {0, 0, 0, 100};
Rotate{ {0, 1, 0}, {0, 0, 0}, Pi / 3 }{ Surface{20}; }
half[] = BooleanIntersection{ Surface{20}; Delete; }{ Volume{1}; };
BooleanFragments{ Volume{1}; Delete; }{ Surface{half[]}; Delete; }

fault[] = Surface In BoundingBox{-200, -200, -200, 200, 200, 200};
mirror[] = Surface In BoundingBox{-1001, -1, -1001, 1001, 1, 1001};
walls[] = Surface{:};
walls[] -= {fault[], mirror[]};
Physical Surface("fault") = fault[];
Physical Surface("walls") = walls[];
Physical Surface("mirror") = mirror[];
Physical Volume("rock") = Volume{:};

// Cells have the size h on the fault's rim and grow with the distance from it.
Field[1] = MathEval;
Field[1].F = Sprintf("%g + 0.65 * Sqrt((Sqrt((x - Sqrt(3) * z)^2 / 4 + y^2) - 100)^2 + (Sqrt(3) * x + z)^2 / 4)", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
