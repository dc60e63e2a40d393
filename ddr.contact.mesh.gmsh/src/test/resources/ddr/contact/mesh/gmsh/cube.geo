// A unit cube of tetrahedra with a buried square fracture.
// The .msh files beside this script were saved from it by Gmsh 4.8.4, with the options that their names tell.
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Rectangle(101) = {0.25, 0.25, 0.5, 0.5, 0.5};
BooleanFragments{ Volume{1}; Delete; }{ Surface{101}; Delete; }
Transfinite Curve{:} = 2;
Physical Surface("fault", 1) = {101};
Physical Surface("bottom", 2) = Surface In BoundingBox{-0.1, -0.1, -0.1, 1.1, 1.1, 0.1};
Physical Volume("rock", 1) = Volume{:};
Physical Volume("all", 2) = Volume{:};
