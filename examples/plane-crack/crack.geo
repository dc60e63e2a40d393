// A crack 2 m long in a square of 200 m, in 2D, with fine cells at its tips. gmsh -2 crack.geo
Point(1) = {-100, -100, 0}; Point(2) = {100, -100, 0}; Point(3) = {100, 100, 0}; Point(4) = {-100, 100, 0};
Point(5) = {-1, 0, 0}; Point(6) = {0, 0, 0}; Point(7) = {1, 0, 0};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Line(5) = {5, 6}; Line(6) = {6, 7};
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};
Curve{5, 6} In Surface{1};
Field[1] = MathEval;
Field[1].F = "Min(0.01 + 0.35 * Sqrt((Abs(x) - 1)^2 + y^2), 40)";
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Physical Surface("rock") = {1};
Physical Curve("walls") = {1:4};
Physical Curve("crack") = {5, 6};
