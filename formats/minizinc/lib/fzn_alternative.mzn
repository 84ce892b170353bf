include "antcp_decisions.mzn";

% The task is whichever of its options occurs.
predicate fzn_alternative(var opt int: span_start, var int: span_duration,
    array[int] of var opt int: start, array[int] of var int: duration) =
  sum(i in index_set(start))(occurs(start[i])) = occurs(span_start) /\
  forall(i in index_set(start))(occurs(start[i]) -> deopt(start[i]) = deopt(span_start)) /\
  span_duration = sum(i in index_set(start))(occurs(start[i]) * duration[i]) /\
  antcp_decisions([bool2int(occurs(one)) | one in start] ++ [deopt(span_start)], [deopt(one) | one in start]);
