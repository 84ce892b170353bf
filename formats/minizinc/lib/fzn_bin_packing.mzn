include "fzn_bin_packing_load.mzn";

predicate fzn_bin_packing(int: capacity, array[int] of var int: bins, array[int] of int: sizes) =
    if length(bins) = 0 then true
    else let { array[lb_array(bins)..ub_array(bins)] of var 0..capacity: loads } in fzn_bin_packing_load(loads, bins, sizes)
    endif;
