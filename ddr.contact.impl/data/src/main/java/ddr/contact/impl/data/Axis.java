package ddr.contact.impl.data;

/** Rising coordinates. One that is repeated marks a jump, and there the first holds. */
record Axis(double[] coordinates) {
    private static final double ROUNDING = 1e-9;

    /** The two coordinates around a value, the weight of the upper, and how far the value lies beyond the ends. */
    record Bracket(int lower, int upper, double weight, double excess) {}

    int size() {
        return coordinates.length;
    }

    /** Returns the first place whose coordinate is not below a value. */
    int ceiling(double value) {
        int low = 0;
        int high = coordinates.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (coordinates[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    Bracket bracket(double value) {
        int upper = ceiling(value);
        if (upper > 0 && upper < size()) {
            return new Bracket(
                    upper - 1,
                    upper,
                    (value - coordinates[upper - 1]) / (coordinates[upper] - coordinates[upper - 1]),
                    0);
        }
        int end = Math.min(upper, size() - 1);
        double excess = Math.abs(value - coordinates[end]);
        return new Bracket(
                end,
                end,
                0,
                excess > ROUNDING * Math.max(Math.abs(value), coordinates[size() - 1] - coordinates[0]) ? excess : 0);
    }
}
