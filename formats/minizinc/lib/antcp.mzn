% What Ant-CP adds to MiniZinc. A model asks for it with: include "antcp.mzn";

% Constrains nothing. It tells the solver what the objective is made of.
predicate antcp_soft(array[int] of int: weights, array[int] of var int: counts);
annotation antcp_names(array[int] of string: names);

% The sum of each weight times its count. Minimise it, and the result gives each name's count and cost.
function var int: soft_costs(array[int] of string: names, array[int] of int: weights, array[int] of var int: counts) :: promise_total =
  let {
    constraint assert(length(names) = length(weights) /\ length(names) = length(counts),
                      "soft_costs needs one name and one weight for each count");
    constraint antcp_soft(array1d(weights), array1d(counts)) :: antcp_names([name | name in names]);
  } in sum(i in 1..length(counts))(array1d(weights)[i] * array1d(counts)[i]);
