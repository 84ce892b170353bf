package org.antcp.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.antcp.formats.Resource.Task;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResourceTest {
    @TempDir
    Path folder;

    private List<Resource> resources(String text) throws IOException {
        return Texts.solve(Texts.read(folder, text)).resources();
    }

    @Test
    void tasksAreNamedAsTheAnswerShowsTheirStartsAndThoseThatTakeNothingAreLeftOut() throws IOException {
        List<Resource> resources = resources("""
                var 0..0: a; var 0..3: b; var 0..1: c; var 0..5: hidden; var 0..1: on; var 0..1: length; var 1..3: room;
                array [1..4] of var int: s :: output_array([0..1, 3..4]) = [a, 7, b, c];
                constraint fzn_cumulative([a, b, c, hidden], [3, 2, 2, 4], [1, 1, on, 1], 1);
                constraint fzn_cumulative([a, b, c], [5, 4, length], [1, 2, 3], room);
                constraint int_eq(c, 1);
                solve satisfy;""");

        assertThat(resources)
                .containsExactly(
                        new Resource(
                                1,
                                List.of(
                                        new Task("s[0,3]", 0, 3, 1),
                                        new Task("s[1,3]", 3, 2, 1),
                                        new Task("task 4", 5, 4, 1))),
                        new Resource(3, List.of(new Task("s[0,3]", 0, 5, 1), new Task("s[1,3]", 3, 4, 2))));
    }

    @Test
    void aChosenOptionIsNamedAfterTheTaskThatItStandsFor() throws IOException {
        List<Resource> resources = resources("""
                var 0..3: job :: output_var; var 0..9: made :: output_var; var 0..0: other :: output_var;
                var 0..1: on; var bool: chosen; var 0..1: off;
                constraint bool2int(chosen, on);
                constraint int_lin_eq([1, 1], [on, off], 1);
                constraint int_lin_le([1, -1], [off, on], 0);
                constraint int_eq_reif(made, job, chosen);
                constraint fzn_cumulative([other, made], [3, 2], [1, on], 1);
                solve satisfy;""");

        assertThat(resources)
                .containsExactly(new Resource(1, List.of(new Task("other", 0, 3, 1), new Task("job", 3, 2, 1))));
    }

    @Test
    void anXcspMachineHasItsTasksAndWithoutASolutionThereIsNothing() throws IOException {
        String machine = "<noOverlap><origins> x[] </origins><lengths> 1 2 3 </lengths></noOverlap>"
                + "<ordered><list> x[] </list><operator> lt </operator></ordered>";

        assertThat(resources(Texts.xcsp("<array id=\"x\" size=\"[3]\"> 0..3 </array>", machine, "")))
                .containsExactly(new Resource(
                        1, List.of(new Task("x[0]", 0, 1, 1), new Task("x[1]", 1, 2, 1), new Task("x[2]", 3, 3, 1))));
        assertThat(resources(Texts.xcsp("<array id=\"x\" size=\"[3]\"> 0..2 </array>", machine, "")))
                .isEmpty();
    }
}
