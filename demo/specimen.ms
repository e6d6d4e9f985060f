.\" The specimen that "make demo" sets. Try: galley view demo/specimen.ms
.EQ
delim $$
.EN
.nr PO 1.25i
.po 1.25i
.ND
.TL
Setting Type with Light
.AU
A Specimen of Galley
.AB
This page was made the way pages were made in 1979.
Three programs turned plain text into the byte code of a phototypesetter;
a fourth played the part of the machine.
.AE
.NH
The Machine
.PP
The C/A/T keeps its letters on four strips of film, wrapped round a spinning drum.
A lamp flashes as the right one passes, a lens enlarges it,
and a carriage brings the image to its place on a roll of photographic paper.
The carriage prints in both directions,
but changing lenses is slow,
so
.I troff
sets all of a line that is in one size before it turns to the next.\(dg
.FS
\(dg To watch it do so, run
.B "galley view --replay"
on this file.
.FE
.TS
center box;
cB | cB s
cB | cI cI
l | n n.
Distance	Steps of the motor
\^	across	down
_
one inch	432	144
one pica	72	24
one point	6	2
an em, at ten points	60	20
.TE
.NH
The Arithmetic
.PP
Every width is a whole number.
A letter that is $w$ units wide at six points is $left floor (w s + 3) / 6 right floor$ units wide at $s$ points,
and a line of $n$ words is justified by sharing what is left of the measure $lambda$ among its gaps:
.EQ (1)
delta ~=~ 1 over {n - 1} left ( lambda ~-~ sum from i=1 to n w sub i right )
.EN
Nothing in the machine knows about mathematics.
Tall brackets are stacked from pieces,
a radical is a hook and a row of rules,
and small motions hold the whole together:
.EQ (2)
int sub {- inf} sup inf e sup {- x sup 2} dx ~=~ sqrt pi
~~~~~~~~
left [ matrix { ccol { cos ^ theta above sin ^ theta } ccol { - sin ^ theta above cos ^ theta } } right ]
.EN
The film holds Greek from \(*a to \(*w, and ligatures for five difficult pairs and triples:
fine, flow, off, office, baffle.
