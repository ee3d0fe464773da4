/** {@code atoll compare}: reads an experiment, runs it, stores the runs and reports on them. */
@NullMarked
package atoll.internal.cli.experiment;

import org.jspecify.annotations.NullMarked;
