/**
 * States a model again in the form that the daemon moves best in, whichever form its author chose. A recoded model may have
 * fewer solutions than the model, so nothing is proved on it, and what is found on it is checked on the model.
 *
 * <p>Each recoding belongs to one worker.
 */
@NullMarked
package org.antcp.engine.recode;

import org.jspecify.annotations.NullMarked;
