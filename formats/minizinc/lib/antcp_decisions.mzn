% Constrains nothing. MiniZinc counts the parts of an optional variable as its own, and not the modeller's, so this
% names those that a search should decide, and those that it should not as they copy another.
predicate antcp_decisions(array[int] of var int: chosen, array[int] of var int: copies);

predicate antcp_decide_tasks(array[int] of var opt int: start) =
  antcp_decisions([bool2int(occurs(one)) | one in start] ++ [deopt(one) | one in start], []);
