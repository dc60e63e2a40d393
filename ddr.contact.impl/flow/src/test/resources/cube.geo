// gmsh -3 cube.geo && gzip -9n cube.msh
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
Physical Volume("rock") = {1};
Mesh.MeshSizeMax = 0.17;
