package io.github.knapcount.sampler;

/**
 * Which of the paper's ideas a tree uses. Each can be turned off to measure its effect; the plan's variance and caps
 * follow, so the guarantee is the same under every setting.
 *
 * @param weightClasses a tree for each weight class, rather than one for all
 * @param caps tables cut by the balls-into-bins bound, rather than only at the capacity
 * @param levels the depths that round
 * @param partialSamples small items outside the trees, and tiny ones outside the samples
 */
public record TreeIdeas(boolean weightClasses, boolean caps, RoundingSchedule levels, boolean partialSamples) {
    public static final TreeIdeas ALL = new TreeIdeas(true, true, RoundingSchedule.CHEAPEST, true);
}
