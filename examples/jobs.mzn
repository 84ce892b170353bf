% A job shop: each job visits every machine once, and a machine does one job at a time.
include "disjunctive.mzn";

int: jobs = 4;
int: machines = 3;
array[1..jobs, 1..machines] of int: machine = [| 1, 2, 3 | 2, 1, 3 | 3, 2, 1 | 1, 3, 2 |];
array[1..jobs, 1..machines] of int: length = [| 3, 2, 4 | 4, 3, 1 | 2, 5, 2 | 2, 3, 3 |];

array[1..jobs, 1..machines] of var 0..sum(length): start;
var 0..sum(length): finish;

constraint forall(j in 1..jobs, k in 1..machines)(
    start[j, k] + length[j, k] <= if k < machines then start[j, k + 1] else finish endif);
constraint forall(m in 1..machines)(disjunctive(
    [start[j, k] | j in 1..jobs, k in 1..machines where machine[j, k] = m],
    [length[j, k] | j in 1..jobs, k in 1..machines where machine[j, k] = m]));

solve minimize finish;
