predicate antcp_bin_packing_load(array[int] of var int: loads, array[int] of var int: bins, array[int] of int: sizes, int: first);

predicate fzn_bin_packing_load(array[int] of var int: loads, array[int] of var int: bins, array[int] of int: sizes) =
    if length(loads) = 0 then length(bins) = 0
    else antcp_bin_packing_load(loads, bins, sizes, min(index_set(loads))) endif;
