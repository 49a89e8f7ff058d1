package org.spectralgap.internal.contract;

/**
 * What a checked sampler offers on one side.
 *
 * @param hasDensity whether the conditional is a {@code Distribution}
 * @param fillsSpace whether that density was seen to be one over all of the side's coordinates
 * @param hasProposal whether the user gives a proposal
 * @param size how many numbers a value holds, or 0 if it cannot be read
 */
public record Offer(boolean hasDensity, boolean fillsSpace, boolean hasProposal, int size) {}
