include "fzn_count_eq.mzn";

predicate fzn_count_lt(array[int] of var int: x, var int: value, var int: n) =
    let { var 0..length(x): found } in fzn_count_eq(x, value, found) /\ n < found;
