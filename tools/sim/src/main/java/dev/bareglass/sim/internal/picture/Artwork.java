package dev.bareglass.sim.internal.picture;

import java.util.List;

/** The outlines of a glass's elements, in their order, within a viewing area that is square-cornered or round. */
public record Artwork(int width, int height, List<List<Polygon>> outlines, boolean round) {
    Artwork(int width, int height, List<List<Polygon>> outlines) {
        this(width, height, outlines, false);
    }
}
