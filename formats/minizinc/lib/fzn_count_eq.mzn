predicate fzn_count_eq(array[int] of var int: x, var int: value, var int: n);
