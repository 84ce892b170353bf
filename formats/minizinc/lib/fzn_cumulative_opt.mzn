include "antcp_decisions.mzn";
include "fzn_cumulative.mzn";

% A task that is absent has no height.
predicate fzn_cumulative_opt(array[int] of var opt int: start, array[int] of var int: duration,
    array[int] of var int: resource, var int: capacity) =
  antcp_decide_tasks(start) /\
  fzn_cumulative([deopt(one) | one in start], array1d(duration),
    [occurs(start[i]) * resource[i] | i in index_set(start)], capacity);
