// A block of height 1 with a lens in its middle, which a level fracture cuts in two.
// shape: 0 tetrahedra, 1 prisms, 2 hexahedra. n: cells along an edge. width: that of the block, and how flat its prisms and hexahedra are.
DefineConstant[ shape = 0, n = 16, width = 1 ];
For k In {0:1}
  r = width / (2 + 2 * k); h = width / n; p = 4 * k;
  Point(p + 1) = {-r, -r, 0, h}; Point(p + 2) = {r, -r, 0, h}; Point(p + 3) = {r, r, 0, h}; Point(p + 4) = {-r, r, 0, h};
  For i In {1:4}
    Line(p + i) = {p + i, p + i % 4 + 1};
  EndFor
  Curve Loop(k + 1) = {p + 1:p + 4};
EndFor
Plane Surface(1) = {1, 2}; Plane Surface(2) = {2};
If (shape == 2)
  Recombine Surface{1, 2};
EndIf

outer = 1; inner = 2;
For k In {0:3}
  If (shape == 0)
    made[] = Extrude{0, 0, 0.25}{ Surface{outer, inner}; };
  Else
    made[] = Extrude{0, 0, 0.25}{ Surface{outer, inner}; Layers{n / 4}; Recombine; };
  EndIf
  outer = made[0]; inner = made[10];
  If (k == 1)
    Physical Surface("fracture") = {inner};
  EndIf
  If (k == 1 || k == 2)
    lens[] += made[11];
  EndIf
EndFor
rock[] = Volume{:}; rock[] -= lens[];
Physical Volume("lens") = lens[];
Physical Volume("rock") = rock[];
Physical Surface("bottom") = {1, 2};
Physical Surface("top") = {outer, inner};
