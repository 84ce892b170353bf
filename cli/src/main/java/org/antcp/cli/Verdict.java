package org.antcp.cli;

import java.util.List;
import java.util.OptionalLong;

/**
 * What {@code check} finds.
 *
 * @param faults none if the solution is valid
 * @param fields the JSON fields that only this kind of instance has
 * @param details the lines that follow the faults
 */
record Verdict(List<String> faults, OptionalLong objective, Json.Fields fields, String details) {}
