predicate antcp_subcircuit(array[int] of var int: successors, int: first);

predicate fzn_subcircuit(array[int] of var int: x) =
    if length(x) = 0 then true else antcp_subcircuit(x, min(index_set(x))) endif;
