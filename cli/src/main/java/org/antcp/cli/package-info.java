/**
 * The {@code antcp} command. It is a program, not a library: its interface is its flags, its output and its exit codes.
 *
 * <p>A command runs on one thread; only {@link org.antcp.cli.Interruption} is touched by another.
 */
@NullMarked
package org.antcp.cli;

import org.jspecify.annotations.NullMarked;
