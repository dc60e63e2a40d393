// A quarter of a level disc of radius 1, in a quarter of a box 30 wide. The planes x = 0 and y = 0 are mirrors.
// gmsh -3 penny.geo -o penny.msh      (add -setnumber h 0.03 for a finer rim)
SetFactory("OpenCASCADE");
DefineConstant[ h = 0.06 ];
far = 15; e = 1e-4;

Box(1) = {0, 0, -far, far, far, 2 * far};
Disk(20) = {0, 0, 0, 1};
quarter[] = BooleanIntersection{ Surface{20}; Delete; }{ Volume{1}; };
BooleanFragments{ Volume{1}; Delete; }{ Surface{quarter[]}; Delete; }

crack[] = Surface In BoundingBox{-2, -2, -e, 2, 2, e};
mirrors[] = Surface In BoundingBox{-e, -e, -far - e, e, far + e, far + e};
mirrors[] += Surface In BoundingBox{-e, -e, -far - e, far + e, e, far + e};
walls[] = Surface{:};
walls[] -= {crack[], mirrors[]};
Physical Surface("crack") = crack[];
Physical Surface("mirrors") = mirrors[];
Physical Surface("walls") = walls[];
Physical Volume("rock") = Volume{:};

// The stress is singular on the rim, so the cells are smallest there.
Field[1] = MathEval;
Field[1].F = Sprintf("%g + 0.6 * Sqrt((Sqrt(x^2 + y^2) - 1)^2 + z^2)", h);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
