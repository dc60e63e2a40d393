// A fault 20 m long in a square of 600 m, in 2D. gmsh -2 fault.geo
Point(1) = {-300, -300, 0}; Point(2) = {300, -300, 0}; Point(3) = {300, 300, 0}; Point(4) = {-300, 300, 0};
Point(5) = {-10, 0, 0}; Point(6) = {-4, 0, 0}; Point(7) = {4, 0, 0}; Point(8) = {10, 0, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Line(5) = {5, 6}; Line(6) = {6, 7}; Line(7) = {7, 8};
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
Curve{5:7} In Surface{1};
Field[1] = MathEval;
Field[1].F = "Min(0.15 + 0.4 * Sqrt(Max(Abs(x) - 4, 0)^2 + y^2), 120)";
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Physical Surface("rock") = {1};
Physical Curve("walls") = {1:4};
Physical Curve("fault") = {5:7};
