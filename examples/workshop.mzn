% A flexible shop with due dates. Each step of a job runs on one of two machines, and needs some of the crew.
include "cumulative.mzn";

int: crew = 7;
set of int: Jobs = 1..8;
set of int: Steps = 1..3;
set of int: Machines = 1..5;

% The data are generated. A length of 0 means that the machine cannot do the step.
array[Jobs, Steps, Machines] of int: length = array3d(Jobs, Steps, Machines,
    [if (j + 2 * s + m) mod 5 < 2 then 3 + (7 * j + 5 * s * m + j * s) mod 9 else 0 endif | j in Jobs, s in Steps, m in Machines]);
array[Jobs, Steps] of int: workers = array2d(Jobs, Steps, [1 + (j * j + s) mod 3 | j in Jobs, s in Steps]);
array[Jobs] of int: due = [14 + 3 * j | j in Jobs];

array[Jobs, Steps] of var 0..sum(length): start;
array[Jobs, Steps] of var Machines: machine;
array[Jobs, Steps] of var 1..max(length): takes =
    array2d(Jobs, Steps, [length[j, s, machine[j, s]] | j in Jobs, s in Steps]);

constraint forall(j in Jobs, s in Steps where s > 1)(start[j, s - 1] + takes[j, s - 1] <= start[j, s]);

% A step has height 1 on the machine that it runs on, and 0 on the other.
constraint forall(m in Machines)(cumulative(
    [start[j, s] | j in Jobs, s in Steps where length[j, s, m] > 0],
    [length[j, s, m] | j in Jobs, s in Steps where length[j, s, m] > 0],
    [bool2int(machine[j, s] = m) | j in Jobs, s in Steps where length[j, s, m] > 0], 1));
constraint cumulative(array1d(start), array1d(takes), array1d(workers), crew);

solve minimize sum(j in Jobs)(max(0, start[j, max(Steps)] + takes[j, max(Steps)] - due[j]));
