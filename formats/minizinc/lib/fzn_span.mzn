% A task that is absent counts as starting after all the others, and as ending before them.
predicate fzn_span(var opt int: span_start, var int: span_duration,
    array[int] of var opt int: start, array[int] of var int: duration) =
  (occurs(span_start) <-> exists(i in index_set(start))(occurs(start[i]))) /\
  (absent(span_start) -> span_duration = 0) /\
  if length(start) = 0 then true else
    let {
      array[int] of var int: begins = [deopt(start[i]) | i in index_set(start)];
      array[int] of var int: ends = [deopt(start[i]) + duration[i] | i in index_set(start)];
      array[int] of var int: picks = [1 + occurs(start[i]) | i in index_set(start)];
      int: late = ub_array(begins);
      int: early = lb_array(ends);
      var int: first = min(i in index_set(picks))([late, begins[i]][picks[i]]);
      var int: last = max(i in index_set(picks))([early, ends[i]][picks[i]]);
    } in
    occurs(span_start) -> (deopt(span_start) = first /\ span_duration = last - first)
  endif;
