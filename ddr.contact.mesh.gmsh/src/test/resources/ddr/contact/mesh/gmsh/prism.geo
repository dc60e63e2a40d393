// A unit cube of two prisms, from which Gmsh 4.8.4 saved the prism-*.msh files.
Point(1)={0,0,0};Extrude{1,0,0}{Point{1};Layers{1};}
Extrude{0,1,0}{Curve{1};Layers{1};}
Extrude{0,0,1}{Surface{5};Layers{1};Recombine;}
