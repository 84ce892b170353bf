package org.antcp.carseq;

/**
 * A window with too many cars of one option. Options and positions are counted from 0.
 *
 * @param first the position of the window's first car; negative in a plant's previous day
 * @param last the position of its last car; past the end in a plant's last windows
 * @param excess how many cars it has too many
 */
public record Overload(int option, int first, int last, int excess) {}
