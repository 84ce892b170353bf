include "antcp_decisions.mzn";

predicate antcp_disjunctive_strict_opt(array[int] of var int: start, array[int] of var int: duration,
    array[int] of var int: present);

predicate fzn_disjunctive_strict_opt(array[int] of var opt int: start, array[int] of var int: duration) =
  antcp_decide_tasks(start) /\
  antcp_disjunctive_strict_opt([deopt(one) | one in start], array1d(duration), [bool2int(occurs(one)) | one in start]);
