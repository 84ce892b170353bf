% Builtins that MiniZinc would otherwise decompose.
predicate bool_clause_reif(array[int] of var bool: positive, array[int] of var bool: negative, var bool: truth);
predicate array_int_maximum(var int: largest, array[int] of var int: x);
predicate array_int_minimum(var int: smallest, array[int] of var int: x);

% These reach the solver, which refuses floats with its reason.
predicate array_float_maximum(var float: largest, array[int] of var float: x);
predicate array_float_minimum(var float: smallest, array[int] of var float: x);
