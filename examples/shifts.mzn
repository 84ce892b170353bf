% Four nurses over a week. It has no solution, and "antcp solve examples/shifts.mzn --explain" says why.
int: OFF = 0; int: EARLY = 1; int: NIGHT = 2;
set of int: NURSE = 1..4;
set of int: DAY = 1..7;
array[NURSE, DAY] of var OFF..NIGHT: shift;

constraint forall(d in DAY, s in EARLY..NIGHT)(exists(n in NURSE)(shift[n, d] = s));
constraint forall(n in NURSE)(sum(d in DAY)(shift[n, d] = OFF) >= 2);
% A night is followed by another, or by two days off.
constraint forall(n in NURSE, d in 1..6)(shift[n, d] = NIGHT -> shift[n, d + 1] in {OFF, NIGHT});
constraint forall(n in NURSE, d in 1..5)(shift[n, d] = NIGHT /\ shift[n, d + 1] = OFF -> shift[n, d + 2] = OFF);
% What the second nurse has been promised.
constraint shift[2, 3] = NIGHT;
constraint shift[2, 5] = EARLY;

solve satisfy;
