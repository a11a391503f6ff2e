#NAME "Kleines Wörterbuch"
#INDEX_LANGUAGE "German"
#CONTENTS_LANGUAGE "Russian"

Arbeit
	[m0][p]сущ.[/p] [p]f[/p][/m]
	[m1][trn]раб[']о[/']та[/trn][/m]
	[m2][ex]Arbeit suchen — иск[']а[/']ть раб[']о[/']ту[/ex][/m]

Bildung
	[m0][p]сущ.[/p] [p]f[/p][/m]
	[m1][trn]образов[']а[/']ние[/trn][/m]

Familie
	[m0][p]сущ.[/p] [p]f[/p][/m]
	[m1][trn]семь[']я[/'][/trn][/m]

frei
	[m0][p]прил.[/p][/m]
	[m1]1) [trn]своб[']о[/']дный[/trn][/m]
	[m1]2) [trn]беспл[']а[/']тный[/trn][/m]
	[m2][ex]Eintritt frei — вход своб[']о[/']дный[/ex][/m]

Freiheit
	[m0][p]сущ.[/p] [p]f[/p][/m]
	[m1][trn]своб[']о[/']да[/trn][/m]
	[m1]см. [ref]frei[/ref][/m]

Gericht
	[m0][p]сущ.[/p] [p]n[/p][/m]
	[m1]1) [trn]суд[/trn][/m]
	[m2][ex]vor Gericht stehen — предст[']а[/']ть п[']е[/']ред суд[']о[/']м[/ex][/m]
	[m1]2) [trn]бл[']ю[/']до[/trn][/m]

Gesetz
	[m0][p]сущ.[/p] [p]n[/p][/m]
	[m1][trn]зак[']о[/']н[/trn][/m]

Land
	[m0][p]сущ.[/p] [p]n[/p][/m]
	[m1]1) [trn]земл[']я[/'][/trn][/m]
	[m1]2) [trn]с[']е[/']льская м[']е[/']стность[/trn][/m]
	[m2][ex]auf dem Land leben — жить в дер[']е[/']вне[/ex][/m]

Mensch
	[m0][p]сущ.[/p] [p]m[/p][/m]
	[m1][trn]челов[']е[/']к[/trn][/m]

Recht
	[m0][p]сущ.[/p] [p]n[/p][/m]
	[m1][trn]пр[']а[/']во[/trn][/m]
	[m2][ex]das Recht auf Arbeit — пр[']а[/']во на труд[/ex][/m]

Schutz
	[m0][p]сущ.[/p] [p]m[/p][/m]
	[m1][trn]охр[']а[/']на[/trn][/m]

Würde
	[m0][p]сущ.[/p] [p]f[/p][/m]
	[m1][trn]дост[']о[/']инство[/trn][/m]
